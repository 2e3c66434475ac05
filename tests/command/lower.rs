//! `lower --to plain`.

use std::fs;
use std::path::Path;

use super::Project;

fn erased(files: &[(&str, &str)], arguments: &str) -> String {
    let run = Project::with(files).run(&format!("lower --to plain {arguments}"));
    assert_eq!((run.code, run.err.as_str()), (0, ""));
    run.out
}

/// Each `.plain.mzn` asserts its own values, so MiniZinc can be run on it to confirm the factors.
#[test]
fn each_fixture_erases_to_its_plain_twin_with_either_line_end() {
    let folder = Path::new(env!("CARGO_MANIFEST_DIR")).join("fixtures/units/erasure");
    for entry in fs::read_dir(&folder).unwrap() {
        let twin = entry.unwrap().path();
        let Some(name) = twin.to_str().unwrap().strip_suffix(".plain.mzn") else { continue };
        for line_end in ["\n", "\r\n"] {
            let read =
                |path: &Path| fs::read_to_string(path).unwrap().replace("\r\n", "\n").replace('\n', line_end);
            let (model, plain) = (read(Path::new(&format!("{name}.mzn"))), read(&twin));
            assert_eq!(erased(&[("m.mzn", &model)], "m.mzn"), plain, "{name}");
            assert_eq!(erased(&[("m.mzn", &plain)], "m.mzn"), plain, "{name} erased twice");
        }
    }
}

#[test]
fn the_guide_shows_what_is_printed() {
    let guide = include_str!("../../docs/units.md").replace("\r\n", "\n");
    let blocks: Vec<&str> = guide.split_once("\n## Erasure").unwrap().1.split("```").collect();
    let [model, plain] = [blocks[1], blocks[3]].map(|block| block.split_once('\n').unwrap().1);
    assert_eq!(erased(&[("m.mzn", model)], "m.mzn"), plain);
}

#[test]
fn a_model_without_native_units_is_unchanged() {
    let commented = "%@ include \"units.mzn\";\ninclude \"part.mzn\";\nvar 0..9 /*@ kg */: x";
    for model in [include_str!("../../fixtures/language_tour.mzn"), commented] {
        assert_eq!(erased(&[("m.mzn", model), ("part.mzn", "int: n = 1;")], "m.mzn"), model);
    }
}

#[test]
fn includes_are_written_out_if_one_has_units() {
    let files = [
        ("m.mzn", "include \"a.mzn\";\ninclude \"table.mzn\";\nint@gram: y = x % last"),
        ("a.mzn", "include \"units.mzn\";\ninclude \"b.mzn\";\nint@kg: x = n;"),
        ("b.mzn", "include \"a.mzn\";\nint: n = 2;\n"),
    ];
    let plain = "include \"table.mzn\";\nint: y = 1000 * x % last\n;\nint: x = n;\nint: n = 2;\n";
    assert_eq!(erased(&files, "m.mzn"), plain);
}

#[test]
fn only_data_with_units_is_appended() {
    let files = [
        ("m.mzn", "include \"units.mzn\";\nint@gram: a;\nint@gram: b;"),
        ("a.dzn", "a = 2@kg;\n"),
        ("b.dzn", "b = 5;\n"),
    ];
    assert_eq!(erased(&files, "m.mzn a.dzn b.dzn"), "int: a;\nint: b;\na = 1000 * 2;\n");
}

#[test]
fn a_model_with_a_unit_error_is_not_printed() {
    let project = Project::with(&[("m.mzn", "include \"units.mzn\";\nint@kg: x = 1@hour;")]);
    let run = project.run("lower --to plain m.mzn");
    assert!(run.code == 1 && run.out.is_empty() && run.err.contains("unit/mismatch"), "{run:?}");
}
