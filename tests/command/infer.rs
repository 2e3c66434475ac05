//! `mzn-lint infer`.

use super::*;

const SHOP: &str = "\
include \"globals.mzn\";
% The crew, à la carte.
int: crew; int: jobs;
array[1..jobs] of int: duration;  % as measured
array[1..jobs] of int: needs;
array[1..jobs] of var 0..99: start;
constraint cumulative(start, duration, needs, crew);
solve minimize max(j in 1..jobs)(start[j] + duration[j]);
";

const ANNOTATED_SHOP: &str = "\
include \"globals.mzn\";
%@ unit type resource; unit resource: resource_unit;
%@ unit type time; unit time: time_unit;

% The crew, à la carte.
int: crew /*@ resource_unit */; int: jobs;
array[1..jobs] of int: duration;  %@ time_unit % as measured
array[1..jobs] of int: needs; %@ resource_unit
array[1..jobs] of var 0..99: start; %@ coord(time_unit)
constraint cumulative(start, duration, needs, crew);
solve minimize max(j in 1..jobs)(start[j] + duration[j]);
";

fn shown(model: &str, name: &str) -> Value {
    let report = Project::with(&[]).pipe(model, "infer - --format json").json();
    report["declarations"]
        .as_array()
        .unwrap()
        .iter()
        .find(|it| it["name"] == name)
        .cloned()
        .unwrap_or_default()
}

fn stored(project: &Project, name: &str) -> Vec<u8> {
    fs::read(project.path().join(name)).unwrap()
}

#[test]
fn the_table_shows_units_and_index_sets() {
    let expected = "\
name      unit              indexed by  indexes
crew      resource_unit
duration  time_unit         1..jobs
needs     resource_unit     1..jobs
start     coord(time_unit)  1..jobs
";
    assert_eq!(Project::with(&[("shop.mzn", SHOP)]).run("infer shop.mzn").out, expected);
}

#[test]
fn a_factor_is_a_rate() {
    let model = "int: budget; var int: cost; array[1..3] of int: price; array[1..3] of var 0..9: item;
        constraint cost = sum(p in 1..3)(price[p] * item[p]) /\\ cost <= budget;";
    assert_eq!(shown(model, "price")["unit"], "budget_unit/item_unit");
}

#[test]
fn an_index_has_a_set_and_no_unit() {
    let model = "int: n; array[1..n] of int: next; array[1..n] of var 0..9: x; constraint x[next[1]] > 0;";
    let next = shown(model, "next");
    assert_eq!((&next["unit"], &next["value_set"]), (&Value::Null, &"1..n".into()));
}

#[test]
fn written_units_are_facts() {
    let model =
        "include \"units.mzn\"; int@km: way; int@hour: trip; var int: speed; constraint speed * trip >= way;";
    assert_eq!(shown(model, "speed")["unit"], "km/hour");
    assert_eq!(shown(model, "way")["annotated"], true);
}

#[test]
fn writing_adds_comments_once() {
    let project = Project::with(&[("shop.mzn", SHOP)]);
    assert_eq!(project.run("infer --write shop.mzn").out, "Annotated 4 declarations in shop.mzn.\n");
    assert_eq!(project.run("infer --write shop.mzn").out, "Nothing to add to shop.mzn.\n");
    assert_eq!(String::from_utf8(stored(&project, "shop.mzn")).unwrap(), ANNOTATED_SHOP);
    assert_eq!(project.run("check shop.mzn").code, 0);
    assert_eq!(project.pipe(SHOP, "infer --write -").out, ANNOTATED_SHOP);
}

#[test]
fn what_the_checker_would_refuse_is_left_out() {
    let project =
        Project::with(&[("shop.mzn", &format!("{SHOP}constraint sum(start) + 2 * start[1] < 50;\n"))]);
    project.run("infer --write shop.mzn");
    let text = String::from_utf8(stored(&project, "shop.mzn")).unwrap();
    assert!(text.contains("%@ resource_unit") && !text.contains("coord"), "{text}");
    assert_eq!(project.run("check shop.mzn").code, 0);
}

#[test]
fn writing_does_not_hide_a_slip() {
    let project = Project::with(&[("shop.mzn", &SHOP.replace("(start, duration,", "(duration, start,"))]);
    assert!(project.run("infer --write shop.mzn").err.contains("probable slip"));
    assert!(project.run("check shop.mzn").out.contains("unit/swapped-arguments"));
}

#[test]
fn writing_keeps_the_encoding_and_the_line_ends() {
    let encodings: [fn(&str) -> Vec<u8>; 5] = [
        |text| text.replace('\n', "\r\n").into(),
        |text| format!("\u{FEFF}{text}").into(),
        |text| text.chars().map(|it| it as u8).collect(),
        |text| format!("\u{FEFF}{text}").encode_utf16().flat_map(u16::to_be_bytes).collect(),
        |text| [b"% caf\xE9 \xE2\x88\xA7\n", text.as_bytes()].concat(),
    ];
    for encode in encodings {
        let project = Project::with(&[]);
        project.write("shop.mzn", encode(SHOP));
        project.run("infer --write shop.mzn");
        assert_eq!(stored(&project, "shop.mzn"), encode(ANNOTATED_SHOP));
    }
}

#[cfg(unix)]
#[test]
fn writing_follows_a_link_and_keeps_permissions() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let project = Project::with(&[("real/shop.mzn", SHOP)]);
    let (real, link) = (project.path().join("real/shop.mzn"), project.path().join("link.mzn"));
    symlink(&real, &link).unwrap();

    fs::set_permissions(&real, fs::Permissions::from_mode(0o440)).unwrap();
    project.run("infer --write link.mzn").assert_refused("read-only");

    fs::set_permissions(&real, fs::Permissions::from_mode(0o640)).unwrap();
    project.run("infer --write link.mzn");
    assert_eq!(stored(&project, "real/shop.mzn"), ANNOTATED_SHOP.as_bytes());
    assert!(link.is_symlink());
    assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o640);
    assert_eq!(fs::read_dir(project.path().join("real")).unwrap().count(), 1);
}

#[test]
fn a_model_with_errors_is_left_alone() {
    let broken = format!("{SHOP}{BROKEN}");
    let project = Project::with(&[("shop.mzn", &broken)]);
    assert_eq!(project.run("infer --write shop.mzn").code, 1);
    assert_eq!(stored(&project, "shop.mzn"), broken.as_bytes());
}

#[test]
fn a_swap_that_the_checker_reports_is_not_reported_again() {
    let flipped = ANNOTATED_SHOP.replace("(start, duration,", "(duration, start,");
    let report = Project::with(&[]).pipe(&flipped, "check - --format json").json();
    let rules: Vec<&Value> = report["findings"].as_array().unwrap().iter().map(|it| &it["rule"]).collect();
    assert_eq!(rules, ["unit/flipped-arguments"]);
}

#[test]
fn past_the_budget_inference_stops_with_a_note() {
    let model = format!("int: a = 1;\narray[int] of int: b = [{}];\n", "a,".repeat(200_001));
    let run = Project::with(&[]).pipe(&model, "infer - --format json");
    assert!(run.code == 0 && run.err.contains("not inferred") && run.json()["complete"] == false, "{run:?}");
}
