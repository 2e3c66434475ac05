use serde_json::{Value, json};

use super::editor::{Editor, range};

fn opened(text: &str) -> Editor {
    let mut editor =
        Editor::able_to(json!({ "textDocument": { "hover": { "contentFormat": ["markdown"] } } }), &[]);
    editor.open("m.mzn", text);
    editor
}

fn hover(editor: &mut Editor, line: u32, character: u32) -> String {
    editor.at("hover", "m.mzn", line, character)["contents"]["value"].as_str().unwrap_or_default().into()
}

#[test]
fn hover_gives_the_type_and_the_unit() {
    let mut editor = opened("include \"units.mzn\";\nvar (0..9)@kg: load;\nconstraint load > 2@kg;\n");
    assert_eq!(hover(&mut editor, 2, 12), "```minizinc\nvar int: load\n```\n\nUnit: `kg`");
    assert_eq!(hover(&mut editor, 3, 0), "");
}

#[test]
fn hover_says_why_a_value_is_optional() {
    let mut editor =
        opened("var set of 1..9: picked;\nany: kept = [i | i in picked];\nvar opt 1..3: maybe;\n");
    let hidden = hover(&mut editor, 1, 6);
    assert!(
        hidden.contains("var opt int: kept") && hidden.contains("a decision variable filters"),
        "{hidden}"
    );
    assert!(hidden.contains("- line 2: ") && hidden.contains("`picked`"), "{hidden}");
    assert!(hover(&mut editor, 2, 15).contains("Optional:\n- line 3: "));
}

#[test]
fn a_models_text_cannot_leave_the_code_of_a_hover() {
    let mut editor = opened("string: s = \"```[link](x)\";\n");
    assert_eq!(hover(&mut editor, 0, 14), "````minizinc\nstring: \"```[link](x)\"\n````");
}

#[test]
fn inferred_units_are_hinted_where_they_would_be_written() {
    let mut editor = opened(include_str!("../../../fixtures/audit/archive/2023/shop/shop.mzn"));
    let hints = editor.about("inlayHint", "m.mzn", range([0, 0], [4, 99]));
    let (duration, start) = (&hints[0], &hints[1]);
    assert_eq!(duration["position"], json!({ "line": 3, "character": 21 }));
    let unit = duration["label"].as_str().unwrap().strip_prefix('@').unwrap();
    assert_eq!((&start["label"], &hints[2]), (&json!(format!("@coord({unit})")), &Value::Null));
}

#[test]
fn definitions_are_found_through_scopes() {
    let mut editor = opened(
        "enum Colour = {Red, Blue};
int: i = 1;
predicate bright(var Colour: c) = c = Red;
constraint forall(i in Colour)(bright(i));",
    );
    let mut start = |line, character| {
        let start = &editor.at("definition", "m.mzn", line, character)["range"]["start"];
        start["line"].as_u64().zip(start["character"].as_u64())
    };
    let found = [start(2, 39), start(2, 34), start(3, 32), start(3, 38), start(3, 12)];
    assert_eq!(found, [Some((0, 15)), Some((2, 29)), Some((2, 10)), Some((3, 18)), None]);
}
