use super::{CLEAN, Project, TRAP};

#[test]
fn a_walk_finds_models_in_any_case_and_skips_the_rest() {
    let skipped = [".cache/a.mzn", "._a.mzn", "a.mzc.mzn", "a.mzc", "a.dzn", "notes.txt"];
    let names = ["b/deep/c.mzn", "a.mzn", "B.MZN"].into_iter().chain(skipped);
    let project = Project::with(&names.map(|name| (name, TRAP)).collect::<Vec<_>>());
    assert_eq!(project.places(""), ["B.MZN:2:12", "a.mzn:2:12", "b/deep/c.mzn:2:12"]);
    assert_eq!(project.places(".cache"), [".cache/a.mzn:2:12"]);
}

#[test]
fn an_included_file_is_checked_only_as_part_of_its_model() {
    let project = Project::with(&[
        ("a_part.mzn", "constraint ready;\n"),
        ("m.mzn", "var bool: ready;\ninclude \"a_part.mzn\";\n"),
    ]);
    assert_eq!(project.run("").out, "Checked 1 model: no findings.\n");
    assert_eq!(project.places("m.mzn a_part.mzn"), ["a_part.mzn:1:12"], "a named file is a model of its own");
}

#[test]
fn a_shared_file_is_reported_once() {
    let include = "include \"../lib/shared.mzn\";\n";
    let project = Project::with(&[("a/m.mzn", include), ("b/m.mzn", include), ("lib/shared.mzn", TRAP)]);
    assert_eq!(project.places(""), ["lib/shared.mzn:2:12"]);
    assert_eq!(project.places("a b/m.mzn ./a/m.mzn"), ["lib/shared.mzn:2:12"]);
}

#[test]
fn an_include_cycle_is_checked_once() {
    let second = format!("{TRAP}include \"a.mzn\";\n");
    let project = Project::with(&[("a.mzn", "include \"b.mzn\";\n"), ("b.mzn", &second)]);
    assert!(project.run("").out.ends_with("Checked 1 model: 1 warning.\n"));
    project.write("z.mzn", "include \"b.mzn\";\n");
    assert!(project.run("").out.ends_with("Checked 1 model: 1 warning.\n"));
}

#[cfg(unix)]
#[test]
fn links_neither_loop_nor_repeat_a_model() {
    let project = Project::with(&[("models/m.mzn", TRAP)]);
    std::os::unix::fs::symlink("..", project.path().join("models/up")).unwrap();
    std::os::unix::fs::symlink("models/m.mzn", project.path().join("alias.mzn")).unwrap();
    assert_eq!(project.places(""), ["models/m.mzn:2:12"]);
}

#[test]
fn the_order_does_not_depend_on_threads() {
    let project = Project::with(&[]);
    for n in 0..40 {
        project.write(&format!("{n}.mzn"), if n % 3 == 0 { CLEAN } else { TRAP });
    }
    let with_threads = |count| project.command("").env("RAYON_NUM_THREADS", count).output().unwrap().stdout;
    assert_eq!(with_threads("1"), with_threads("8"));
    assert!(project.places("").is_sorted());
}
