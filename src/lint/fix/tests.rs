//! Runs the engine on planted fixes, which no rule would make.

use std::time::Duration;

use super::*;
use crate::diagnostic::Resolver;
use crate::finding::{Edit, Finding};
use crate::model::Model;
use crate::solve::Engine;
use crate::source::Span;

/// In each edit, the first text is replaced by the second. An empty one inserts at the start of the file.
type Planted<'a> = &'a [(&'a str, &'a str)];

fn planted_findings(inputs: &Inputs, fixes: &[Planted]) -> Vec<Diagnostic> {
    let model = Model::load(inputs);
    let mut found = Vec::new();
    for (id, file) in model.sources.iter() {
        for fix in fixes {
            let edit = |&(old, new): &(&str, &str)| {
                file.text().find(old).map(|at| Edit::new(Span::new(id, at..at + old.len()), new))
            };
            if let Some(edits) = fix.iter().map(edit).collect::<Option<Vec<Edit>>>() {
                let finding = Finding::note("style/planted", edits[0].span, format!("{fix:?}"));
                found.push(Resolver::new(&model.sources).resolve(&finding.equivalent_fix("planted", edits)));
            }
        }
    }
    found
}

fn member(file: SourceFile, reach: Reach) -> Member {
    let model = Arc::new(file);
    Member {
        inputs: Inputs {
            model,
            data: Vec::new(),
            completeness: Default::default(),
            include_dirs: Vec::new(),
            overlay: Overlay::default(),
            solver_library: None,
            target_version: Default::default(),
        },
        reach,
    }
}

fn fix_members(members: &[Member], fixes: &[Planted], verification: Verification) -> Fixed {
    let fixer = Fixer {
        find: &|inputs| planted_findings(inputs, fixes),
        may_edit: &|_| Ok(()),
        applies_corrective: false,
        verification,
        budget: Budget { time: Some(Duration::from_secs(600)), engine: Engine::InProcess },
    };
    fixer.fix(members)
}

/// The text afterwards, and the outcomes.
fn fix(text: &str, fixes: &[Planted], verification: Verification) -> (String, Vec<Outcome>) {
    let model = member(SourceFile::new("model.mzn".into(), text.into()), Reach::All);
    let fixed = fix_members(&[model], fixes, verification);
    let text = fixed.changes.first().map_or(text, |it| it.new.text()).to_owned();
    (text, fixed.attempts.into_iter().map(|it| it.outcome).collect())
}

#[track_caller]
fn assert_refused_with_witness(text: &str, planted: Planted) {
    let (after, outcomes) = fix(text, &[planted], Verification::Try);
    assert!(after == text && matches!(outcomes[..], [Outcome::Differs(_)]), "{outcomes:?}");
}

#[test]
fn a_dropped_constraint_is_refused() {
    assert_refused_with_witness(
        "var 1..9: x; constraint x > 2; constraint x != 7;",
        &[("constraint x != 7;", "")],
    );
}

#[test]
fn a_strict_comparison_for_a_weak_one_is_refused_with_data_or_without() {
    assert_refused_with_witness("var 1..9: x; var 1..9: y; constraint x <= y;", &[("<=", "<")]);
    assert_refused_with_witness("int: n; var 0..n: x; constraint x <= n;", &[("<=", "<")]);
}

#[test]
fn a_lifted_partial_function_is_refused() {
    assert_refused_with_witness(
        "var 0..3: d; constraint d = 0 \\/ 6 div d > 2;",
        &[("d = 0 \\/ 6 div d > 2", "let { var int: q = 6 div d } in (d = 0 \\/ q > 2)")],
    );
}

#[test]
fn a_difference_beyond_32_bits_is_never_taken_for_none() {
    let text = "var 0..2000000000: x; var 0..2000000000: y; constraint x + y <= 3999999999;";
    let (after, outcomes) = fix(text, &[&[("3999999999", "4000000000")]], Verification::Require);
    assert!(
        after == text && matches!(outcomes[..], [Outcome::Differs(_) | Outcome::Refused(_)]),
        "{outcomes:?}"
    );
}

#[test]
fn a_sound_fix_is_applied_beside_an_unsound_one() {
    let text = "var 1..9: x; constraint x > 2; constraint x <= 7;";
    let (after, outcomes) = fix(text, &[&[("x > 2", "x >= 3")], &[("<= 7", "< 7")]], Verification::Try);
    assert_eq!(after, "var 1..9: x; constraint x >= 3; constraint x <= 7;");
    assert!(matches!(outcomes[..], [Outcome::Proved { .. }, Outcome::Differs(_)]), "{outcomes:?}");
}

#[test]
fn of_two_fixes_that_are_only_sound_alone_one_is_applied() {
    let text = "var 1..9: x; constraint x > 2; constraint 2 < x;";
    let (after, _) = fix(text, &[&[("x > 2", "true")], &[("2 < x", "true")]], Verification::Try);
    assert_eq!(after, "var 1..9: x; constraint true; constraint 2 < x;");
}

#[test]
fn a_shared_include_is_checked_against_each_model() {
    let folder = tempfile::tempdir().unwrap();
    let write = |(name, text): (&str, &str)| {
        std::fs::write(folder.path().join(name), text).unwrap();
        folder.path().join(name)
    };
    write(("shared.mzn", "constraint x != 0;"));
    let models = [
        ("a.mzn", "include \"shared.mzn\"; var 0..3: x;"),
        ("b.mzn", "include \"shared.mzn\"; var -3..3: x;"),
        ("alone.mzn", "var 0..3: x;"),
    ]
    .map(write);
    let groups = sharing_groups(&models.each_ref().map(|model| crate::lint::Root {
        model,
        data: &[],
        include_dirs: &[],
    }));
    assert_eq!(groups.iter().map(Vec::len).collect::<Vec<_>>(), [2, 1]);
    let members: Vec<Member> = groups[0]
        .iter()
        .map(|(index, reach)| member(SourceFile::read(&models[*index]).unwrap(), reach.clone()))
        .collect();
    let planted: &[Planted] = &[&[("!= 0", "> 0")]];
    assert_eq!(fix_members(&members[..1], planted, Verification::Try).changes.len(), 1);
    let fixed = fix_members(&members, planted, Verification::Try);
    assert!(fixed.changes.is_empty());
    assert!(matches!(&fixed.attempts[0].outcome, Outcome::Differs(it) if it.0 == models[1]));
}

#[test]
fn a_fix_that_adds_an_error_is_left_out_whole_even_without_checks() {
    let text = "var 1..9: x; constraint x > 2; constraint x < 8; constraint x != 5;";
    let fixes: &[Planted] = &[&[("> 2", ">= 3"), ("!= 5", "!= nobody")], &[("< 8", "<= 7")]];
    let (after, outcomes) = fix(text, fixes, Verification::Off);
    assert_eq!(after, text.replace("< 8", "<= 7"));
    assert!(matches!(&outcomes[0], Outcome::Refused(why) if why.contains("new error")), "{outcomes:?}");
}

#[test]
fn a_comment_may_move_but_not_go() {
    let text = "var 1..9: x; constraint x /* why */ > 2;";
    let after = |old, new| fix(text, &[&[(old, new)]], Verification::Off).0;
    assert_eq!(after("x /* why */ > 2", "x >= 3"), text);
    assert_eq!(after("x /* why */ > 2", "3 <= x /* why */"), "var 1..9: x; constraint 3 <= x /* why */;");
}

#[test]
fn one_include_serves_two_fixes_and_has_the_line_end_of_the_file() {
    let text = "var 1..9: x;\r\nconstraint x != 1;\r\nconstraint x != 2;\r\n";
    let include = ("", "include \"all_different.mzn\";\n");
    let fixes: &[Planted] =
        &[&[("x != 1", "all_different([x, 1])"), include], &[("x != 2", "all_different([x, 2])"), include]];
    let (after, outcomes) = fix(text, fixes, Verification::Off);
    assert!(after.starts_with("include \"all_different.mzn\";\r\nvar") && outcomes.len() == 2, "{after}");
}

#[test]
fn an_overlapping_fix_waits_for_the_next_pass() {
    let text = "var 1..9: x; constraint not not (x > 1 + 1);";
    let fixes: &[Planted] = &[&[("not not (x > 1 + 1)", "x > 1 + 1")], &[("1 + 1", "2")]];
    assert_eq!(fix(text, fixes, Verification::Try).0, "var 1..9: x; constraint x > 2;");
}

#[test]
fn fixes_that_never_settle_stop_at_the_limit() {
    let model = member(SourceFile::new("model.mzn".into(), "constraint true;".into()), Reach::All);
    let fixed = fix_members(&[model], &[&[("true", "(true)")]], Verification::Off);
    assert!(fixed.is_unsettled && fixed.attempts.len() == MOST_PASSES);
}

#[test]
fn a_corrective_fix_that_never_settles_is_left_out() {
    let fixer = Fixer {
        find: &|inputs| {
            let mut found = planted_findings(inputs, &[&[("true", "(true)")]]);
            found[0].fixes[0].kind = FixKind::Corrective;
            found
        },
        may_edit: &|_| Ok(()),
        applies_corrective: true,
        verification: Verification::Off,
        budget: Budget { time: None, engine: Engine::InProcess },
    };
    let fixed =
        fixer.fix(&[member(SourceFile::new("model.mzn".into(), "constraint true;".into()), Reach::All)]);
    assert!(fixed.changes.is_empty() && !fixed.is_unsettled);
    assert!(
        matches!(&fixed.attempts[..], [Attempt { outcome: Outcome::Refused(why), .. }] if why == ENDLESS)
    );
}

#[test]
fn fixes_that_undo_each_other_are_left_out_and_the_others_made() {
    let text = "var 1..9: x; constraint x > 2; constraint x < 4 + 4;";
    let fixes: &[Planted] = &[&[("x > 2", "x >= 3")], &[("x >= 3", "x > 2")], &[("4 + 4", "8")]];
    let (after, outcomes) = fix(text, fixes, Verification::Try);
    assert_eq!(after, "var 1..9: x; constraint x > 2; constraint x < 8;");
    assert!(matches!(&outcomes[..], [Outcome::Refused(why), Outcome::Proved { .. }] if why == ENDLESS));
}

#[test]
fn a_panic_while_fixing_is_a_finding_and_changes_nothing() {
    let fixer = Fixer {
        find: &|inputs| {
            let found = planted_findings(inputs, &[&[("2", "1 + 1")]]);
            assert!(!found.is_empty(), "the second pass");
            found
        },
        may_edit: &|_| Ok(()),
        applies_corrective: false,
        verification: Verification::Off,
        budget: Budget { time: None, engine: Engine::InProcess },
    };
    let fixed = fixer.fix(&[member(SourceFile::new("model.mzn".into(), "int: n = 2;".into()), Reach::All)]);
    assert!(fixed.changes.is_empty() && fixed.attempts.is_empty());
    assert!(fixed.failure.unwrap().message.ends_with("the second pass, while fixing"));
}
