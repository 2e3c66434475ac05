use super::Project;

#[test]
fn a_missing_include_is_one_finding_and_excuses_unknown_names() {
    let project = Project::with(&[("m.mzn", "include \"gone.mzn\";\nconstraint rule(x);\nint: n = 0.5;\n")]);
    assert_eq!(project.places("m.mzn"), ["m.mzn:1:9", "m.mzn:3:10"]);
}

#[test]
fn a_relative_path_reaches_the_library() {
    for path in ["./circuit.mzn", "../std/circuit.mzn", "experimental/../circuit.mzn"] {
        let model = format!("include \"{path}\"; constraint circuit([2, 1]);");
        assert_eq!(Project::with(&[("m.mzn", &model)]).places("--select name"), [""; 0], "{path}");
    }
}

#[test]
fn a_folder_or_a_binary_file_cannot_be_included() {
    let model = "include \"part\";\ninclude \"blob.mzn\";\n";
    let project = Project::with(&[("m.mzn", model), ("part/notes.txt", ""), ("blob.mzn", "\0\0\0\0\0")]);
    assert_eq!(project.places("m.mzn"), ["m.mzn:1:9", "m.mzn:2:9"]);
}

#[test]
fn a_file_is_read_once_however_it_is_reached() {
    let project = Project::with(&[
        ("m.mzn", "include \"m.mzn\"; include \"sub/a.mzn\"; int: n = a;"),
        ("sub/a.mzn", "include \"../m.mzn\"; include \"./a.mzn\"; int: a = 1;"),
    ]);
    assert_eq!(project.places("m.mzn"), [""; 0]);
}

#[test]
fn include_folders_come_in_order_and_before_the_models_own() {
    let project = Project::with(&[
        ("m.mzn", "include \"part.mzn\"; int: n = first;"),
        ("part.mzn", ""),
        ("one/part.mzn", "int: first = 1;"),
        ("two/part.mzn", ""),
    ]);
    assert_eq!(project.places("m.mzn -I one -I two"), [""; 0]);
    assert_eq!(project.places("m.mzn -I two -I one"), ["m.mzn:1:30"]);
    assert_eq!(project.places("m.mzn"), ["m.mzn:1:30"]);
}

#[test]
fn findings_in_json_data_point_at_the_value() {
    let project = Project::with(&[
        ("m.mzn", "int: n; array[1..2] of int: a;"),
        ("wrong.json", "{\"n\": 2,\n \"a\": [1, 2.5]}"),
        ("broken.json", "{\"n\": 2\n \"a\": []}"),
    ]);
    assert_eq!(project.places("m.mzn wrong.json"), ["wrong.json:2:7"]);
    assert_eq!(project.places("m.mzn broken.json"), ["broken.json:2:2"]);
}
