//! What the front end suggests, and when a suggestion is clear enough to be a fix.

use super::Project;

/// The only finding of the front end and the unit checker.
#[track_caller]
fn finding(model: &str) -> serde_json::Value {
    let run = Project::with(&[("m.mzn", model)])
        .run("m.mzn --select syntax,name,type,unit/mismatch,unit/other-member --format json");
    let [only] = &run.json()["findings"].as_array().unwrap().clone()[..] else { panic!("{model}: {run:?}") };
    only.clone()
}

fn has_fix(model: &str) -> bool {
    finding(model)["fixes"].as_array().is_some_and(|fixes| !fixes.is_empty())
}

#[track_caller]
fn assert_says(model: &str, text: &str) {
    let run = Project::with(&[("m.mzn", model)]).run("m.mzn --select syntax,name,type");
    assert!(run.out.contains(text) && run.out.ends_with("1 error.\n"), "{model}: {}", run.out);
}

#[test]
fn habits_from_other_languages_get_a_hint() {
    assert_says(r#"output ["at \(1, 2)"];"#, "takes one expression");
    assert_says(r#"output ["\(max(1, 2)) and \("a", 2)"];"#, "takes one expression");
    assert_says("int: tip = int(0.15 * 83);", "`floor`, `round` or `ceil`");
    assert_says("array[1..2] of var 0..1: on; var bool: b; constraint b -> on[1];", "`on[1] = 1`");
    assert_says("var 0..1: on; constraint if on then true endif;", "`on = 1`");
    assert_says("array[1..1, 1..2] of int: a = [ | 1, 2 |];", "no space in `[|`");
    assert_says("int: n = 3; array[n] of int: a;", "`1..n`");
    assert_says("solve search next();", "MiniSearch");
}

#[test]
fn a_wrong_field_is_named() {
    let job = "type Job = record(int: duration, int: deadline);";
    for (rest, text) in [
        ("Job: j = (duration: 1, dealine: 2);", "no field `dealine`; did you mean `deadline`?"),
        ("Job: j = (duration: 1);", "lacks the field `deadline`"),
        ("Job: j = (duration: 1, deadline: 2, cost: 3);", "no field `cost`"),
        (
            "array[1..2] of Job: j = [(duration: 1, deadline: 2), (duraton: 1, deadline: 2)];",
            "`duraton`; did",
        ),
        ("tuple(int, Job): j = (1, (duration: 1, dealine: 2));", "`dealine`; did"),
        ("test late(Job: j) = true; bool: b = late((duration: 1, dealine: 2));", "`dealine`; did"),
        ("Job: j; int: n = j.dealine;", "`dealine`; did"),
        ("Job: j; int: n = j.cost;", "only the fields `deadline` and `duration`"),
    ] {
        assert_says(&format!("{job} {rest}"), text);
    }
}

#[test]
fn a_typo_is_fixed_only_where_the_name_is_clear() {
    let model = |rest: &str| {
        format!(
            "int: limit; int: cost1; int: rate; int: rats; array[1..2] of var 0..9: load; solve satisfy; {rest}"
        )
    };
    for clear in ["constraint load[1] <= limt;", "constraint load[1] < laod[2];", "int: a = limt * 2 + limt;"]
    {
        assert!(has_fix(&model(clear)), "{clear}");
    }
    for unclear in [
        "constraint load[1] < laod[1];",
        "int: twice = limit + limt;",
        "constraint load[1] <= cost2;",
        "constraint load[1] <= ratz;",
        "constraint load[1] <= loads;",
        "int: total = totl + 1;",
        "int: a = limit; int: b = limt; int: c = limt;",
    ] {
        assert!(!has_fix(&model(unclear)), "{unclear}");
    }
}

#[test]
fn an_undeclared_name_is_a_note_only_where_an_enum_member_fits() {
    let severity = |rest: &str| {
        let model = format!(
            "enum Days; enum OVENS; int: limit; array[OVENS] of var 0..5: trays; solve satisfy; {rest}"
        );
        finding(&model)["severity"].as_str().unwrap().to_owned()
    };
    for member in [
        "constraint trays[Oven1] > trays[Oven2];",
        "output [show(Oven1)];",
        "constraint forall(oven in OVENS where oven != Oven1)(trays[oven] > 0);",
    ] {
        assert_eq!(severity(member), "note", "{member}");
    }
    for other in
        ["constraint sum(seat) > 0;", "constraint seat[1] > 0;", "constraint ready;", "int: n = limt;"]
    {
        assert_eq!(severity(other), "error", "{other}");
    }
}

#[test]
fn a_unit_error_is_fixed_only_with_a_name_that_is_never_used() {
    let model = |rest: &str| format!("include \"units.mzn\"; var int@kg: stock; var int@euro: wages; {rest}");
    assert!(has_fix(&model("var int@euro: rent; var int: cost = stock + wages;")));
    assert!(!has_fix(&model("var int: cost = stock + wages;")));
    assert!(!has_fix(&model("var int@euro: rent; constraint rent > 0; var int: cost = stock + wages;")));
    assert!(!has_fix(&model("var int@euro: rent; var int@euro: fees; var int: cost = stock + wages;")));
}

#[test]
fn a_fixed_index_does_not_repeat_a_product() {
    let model = "include \"units.mzn\"; enum Feed;
        array[f of Feed] of int@(gram/f): protein; array[f of Feed] of var (0..9)@f: sacks;
        constraint forall(a, b in Feed)(protein[a] * sacks[a] + protein[a] * sacks[b] >= 12);";
    assert!(!has_fix(model));
}
