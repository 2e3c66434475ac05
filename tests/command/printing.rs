//! What a solution prints. Each text is that of MiniZinc 2.10.

use super::Project;

#[track_caller]
fn assert_prints(model: &str, flags: &str, expected: &str) {
    let run = Project::with(&[("m.mzn", model)]).run(&format!("solve {flags} m.mzn"));
    assert_eq!(run.out, format!("{expected}\n----------\n"), "{run:?}");
}

#[test]
fn a_section_is_printed_whole_where_it_first_appears() {
    assert_prints(r#"output :: "a" ["1"]; output ["2"]; output :: "a" ["3"];"#, "", "132");
    assert_prints(r#"output ["1"]; output :: "a" ["2"]; output :: "default" ["3"];"#, "", "132");
    let model = r#"output :: "a" ["1"]; output :: "b" ["2"]; constraint output_to_section("b", "B");
        constraint output_to_section("z", "Z"); constraint output_to_section("a", "A");"#;
    assert_prints(model, "", "1A2BZ");
}

#[test]
fn only_json_section_makes_json_and_it_holds_one_value() {
    assert_prints(r#"output :: "vis_json" ["V"];"#, "", "V");
    assert_prints(r#"output :: json_section("j") ["V"]; output :: json_section("j") 4;"#, "", r#"["V"]"#);
}

#[test]
fn a_json_section_alone_follows_the_output_variables() {
    assert_prints(r#"var 1..1: x; output :: json_section("j") [x];"#, "", "x = 1;\n[1]");
    assert_prints(r#"var 1..1: x; constraint output_to_json_section("j", x);"#, "", "x = 1;\n1");
}

#[test]
fn an_interpolated_string_is_quoted() {
    let model = r#"string: s = "ab"; array[1..1] of string: a = ["cd"]; var 1..1: k;
        output ["\(s) \(a[fix(k)]) \(show(1))"];"#;
    assert_prints(model, "", r#""ab" "cd" "1""#);
}

#[test]
fn a_defined_array_is_printed_only_if_it_is_a_plain_literal_with_an_anonymous_variable() {
    let model = "array[1..2] of var 1..1: plain = [1, _];
        array[1..1, 1..2] of var 1..1: reshaped = array2d(1..1, 1..2, [1, _]);
        array[0..1] of var 1..1: indexed = [0: 1, _];
        array[1..3] of var 1..1: joined = [1] ++ [1, _];";
    assert_prints(model, "--output-mode json", "{\n  \"plain\" : [1, 1]\n}");
}

#[test]
fn an_anonymous_variable_is_optional_only_beside_an_optional_element() {
    let count = |model| Project::with(&[("m.mzn", model)]).run("solve -a m.mzn").out.matches("---\n").count();
    assert_eq!(count("array[1..2] of var opt 1..2: x = [1, _];"), 2);
    assert_eq!(count("array[1..3] of var opt 1..2: x = [1, <>, _];"), 3);
}
