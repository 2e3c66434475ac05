use super::{audit, fixtures, rows};
use crate::command::{CLEAN, Project, TRAP};

const PAIR: [&str; 3] = ["/model", "/data/0", "/data/1"];

#[test]
fn each_model_gets_the_data_beside_and_below_it() {
    let results = audit(&fixtures(), "archive", "out");
    let expected = [
        "2023 picnic 2023/picnic/large.json",
        "2023 picnic 2023/picnic/small.dzn",
        "2023 shop 2023/shop/three.dzn",
        "2024 bakery 2024/bakery/data/monday.dzn",
        "2024 parcels",
        "2025 lockers",
        "2025 queens 2025/queens/3.dzn",
        "2025 queens 2025/queens/5.dzn",
    ];
    assert_eq!(rows(&results, &["/year", "/problem", "/data/0"]), expected);
    assert_eq!(results["left_out"][0]["path"], "2023/picnic/metadata.json");
}

#[test]
fn models_that_share_a_folder_get_the_data_that_fits_them() {
    let project = Project::with(&[
        ("p/a.mzn", "int: n;"),
        ("p/b.mzn", "int: n; int: m;"),
        ("p/c.mzn", "int: k;"),
        ("p/both.dzn", "n = 1; m = 2;"),
        ("p/K.DZN", "k = 1;"),
        ("p/stray.dzn", "z = 1;"),
    ]);
    let run = project.run("audit p -o out");
    assert!(run.err.contains("`stray.dzn` is left out"), "{run:?}");
    assert_eq!(rows(&audit(&project, "p", "out"), &PAIR), ["a.mzn", "b.mzn both.dzn", "c.mzn K.DZN"]);
}

#[test]
fn data_that_lacks_a_name_is_still_checked_with_its_only_model() {
    let project = Project::with(&[("p/a.mzn", "int: n;"), ("p/typo.dzn", "m = 1;")]);
    let found = rows(&audit(&project, "p", "out"), &["/data/0", "/findings/0/rule", "/findings/1/rule"]);
    assert_eq!(found, ["typo.dzn data/missing-parameter name/undefined"]);
}

#[test]
fn the_configuration_overrules_the_layout() {
    let project = Project::with(&[
        ("p/mzn-lint.toml", "exclude = ['old/']\n[data]\n'a.mzn' = [['x/n.dzn', 'x/m.dzn']]"),
        ("p/a.mzn", "int: n; int: m;"),
        ("p/x/n.dzn", "n = 1;"),
        ("p/x/m.dzn", "m = 1;"),
        ("p/old/b.mzn", TRAP),
    ]);
    assert_eq!(rows(&audit(&project, "p", "out"), &PAIR), ["a.mzn x/n.dzn x/m.dzn"]);
}

#[test]
fn an_audit_does_not_take_its_own_results_for_data() {
    let project = Project::with(&[("a.mzn", "int: version; int: jobs;")]);
    for _ in 0..2 {
        let run = project.run("audit .");
        assert!(run.code == 0 && !run.err.contains("warning"), "{run:?}");
        assert_eq!(rows(&super::results_in(&project, "mzn-lint-audit"), &PAIR), ["a.mzn"]);
    }
}

#[test]
fn what_is_no_archive_is_refused() {
    let project = Project::with(&[("a.mzn", CLEAN), ("empty/a.dzn", "")]);
    project.run("audit a.mzn").assert_refused("`a.mzn` is not a folder");
    project.run("audit empty").assert_refused("no model");
    project.run("audit . -o a.mzn").assert_refused("`a.mzn` is not a folder");
    assert!(!project.path().join("mzn-lint-audit").exists());
}
