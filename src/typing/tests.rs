//! One line a case. Each verdict is the one that MiniZinc 2.10 gives.

mod refusals;

use std::sync::Arc;

use super::checker::Checker;
use super::coercion::{cost, least_cost};
use super::operators::usual_result;
use super::{Kind, Scalar, Setting, Target, Type};
use crate::finding::Severity;
use crate::library::{self, Sort};
use crate::model::{Inputs, Model};
use crate::source::{FileId, SourceFile, Span};
use crate::syntax::{BinaryOp, ItemKind, Symbol};

const DECLARATIONS: &str = "
    enum Day = {Mon, Tue}; enum Shift = {Off} ++ On(Day); type Pair = tuple(int, var bool);
    int: n; float: f; opt int: o; var 1..9: x; var bool: b; var opt 1..9: v; var Day: d; var set of Day: s;
    array[Day] of int: row; array[Day, 1..2] of var int: grid; Pair: pair; opt record(int: a): maybe;
    array[1..2] of record(int: a, Day: e): table;
    function $T: first(array[$$I] of $T: all) = all[min(index_set(all))];
    function any $T: same(any $T: it) = it;
    function $T: either(bool: which, $T: yes = 1) = yes;
";

fn load(text: &str, data: &[(&str, &str)]) -> Model {
    let file = |name: &str, text: &str| Arc::new(SourceFile::new(name.into(), text.into()));
    let data = data.iter().map(|it| file(it.0, it.1)).collect();
    Model::load(&Inputs {
        model: file("model.mzn", text),
        data,
        completeness: Default::default(),
        include_dirs: Vec::new(),
        target_version: Default::default(),
        overlay: Default::default(),
        solver_library: None,
    })
}

fn errors(model: &Model) -> Vec<&'static str> {
    model.findings.iter().filter(|it| it.severity == Severity::Error).map(|it| it.rule).collect()
}

/// The types of the definitions of `any` declarations, in order.
fn inferred(model: &Model) -> Vec<String> {
    let values = model.ast.items.iter().filter_map(|item| match item.kind {
        ItemKind::Decl(decl) if model.sources.text(item.span).starts_with("any") => model.ast[decl].value,
        _ => None,
    });
    values.map(|value| model.typing.of(value).to_string()).collect()
}

/// Runs lines of `input => expected`, and reports all that fail.
#[track_caller]
fn check(cases: &str, outcome: impl Fn(&str) -> String) {
    let failure = |line: &str| {
        let (input, expected) = line.rsplit_once(" => ").unwrap();
        let actual = outcome(input.trim());
        (actual != expected).then(|| format!("{}, but got {actual}", line.trim()))
    };
    let failures: Vec<String> = cases.trim().lines().filter_map(failure).collect();
    assert!(failures.is_empty(), "\n{}", failures.join("\n"));
}

#[track_caller]
fn check_types(cases: &str) {
    check(cases, |expr| {
        let model = load(&format!("{DECLARATIONS} any: it = {expr};"), &[]);
        errors(&model).first().map_or_else(|| inferred(&model).concat(), |rule| rule.to_string())
    });
}

#[test]
fn operators() {
    check_types(
        r#"
        n + true => int
        n / n => float
        f^-1 => float
        x * f => var float
        Mon + 1 => int
        v + 1 => var int
        v ~+ 1 => var opt int
        v default 0 => var int
        o < n => bool
        b -> true => var bool
        1..x => var set of int
        Mon..<Tue => set of Day
        s union {Mon} => var set of Day
        row ++ [1.5] => array[int] of float
        pair ++ ("a",) => tuple(int, var bool, string)
        "\(x)" => string
        "#,
    );
}

#[test]
fn collections() {
    check_types(
        "
        [1, <>, x] => array[int] of var opt int
        [_, 1] => array[int] of var int
        [Mon, Off] => array[int] of int
        [Mon: 1.5, Tue: 2] => array[Day] of float
        [| 1 | 2 |] => array[int, int] of int
        [(e, i): true | e in Day, i in 1..2] => array[Day, int] of bool
        [e | e in s] => array[int] of var opt Day
        [1 | i in 1..2 where b] => array[int] of var opt int
        {e | e in Day where b} => var set of Day
        [(1, 2), <>] => array[int] of opt tuple(int, int)
        (z: 1, a: x) => record(var int: a, int: z)
        ",
    );
}

#[test]
fn accesses() {
    check_types(
        "
        row[d] => var int
        [1, 2][o] => opt int
        grid[.., 1] => array[Day] of var int
        pair.2 => var bool
        maybe.a => opt int
        table.e => array[int] of Day
        table[x] => record(var int: a, var Day: e)
        ",
    );
}

#[test]
fn branches_and_lets() {
    check_types(
        "
        if b then 1 else <> endif => var opt int
        if true then Mon else d endif => var Day
        if true then [1] else 1..2 endif => array[int] of int
        if b then true endif => var bool
        let { constraint b } in true => var bool
        let { any: y = f } in y => float
        ",
    );
}

#[test]
fn calls() {
    check_types(
        "
        sum(row) => int
        sum(e in s)(row[e]) => var int
        max(Day) => Day
        index_set(row) => set of Day
        fix(grid) => array[Day, int] of int
        first(table) => record(int: a, Day: e)
        same(v) => var opt int
        either(true) => int
        either(yes: 1.5, which: true) => float
        On(d) => var Shift
        On([Mon]) => array[int] of Shift
        On^-1({Off}) => set of Day
        'On⁻¹'(Off) => Day
        ",
    );
}

#[test]
fn the_short_cut_for_operators_agrees_with_the_library() {
    use Scalar::*;
    let day = Enum(Symbol::new("Day"));
    let scalars = [Bool, Int, day, Float, String].map(Type::scalar);
    let lists = scalars.clone().map(Type::list);
    let fixed = scalars.into_iter().chain(lists).chain([Int, day].map(Type::set));
    let operands: Vec<Type> = fixed
        .flat_map(|ty| [ty.with_var(true), ty.with_opt(true), ty])
        .filter(|ty| !ty.has_var() || ty.element().can_be_var())
        .collect();
    let spellings = r"<-> -> <- \/ xor /\ = != < <= > >= ~= ~!= in subset superset union diff symdiff intersect
        .. <.. ..< <..< + - ~+ ~- * / div mod ~* ~/ ~div ^ ++ default";
    let declare = |(at, ty): (usize, &Type)| match ty.kind {
        Kind::Set(Int) if ty.var => format!("var set of 1..2: x{at};"),
        _ => format!("{ty}: x{at};"),
    };
    let declarations = operands.iter().enumerate().map(declare).collect::<Vec<_>>().concat();
    for spelling in spellings.split_whitespace() {
        let op = BinaryOp::from_spelling(spelling).unwrap();
        // An overload of the model's own turns the short cut off.
        let mut text = format!("enum Day; {declarations} test '{spelling}'(tuple(ann): a, ann: b) = true;");
        let mut cases = Vec::new();
        for (i, a) in operands.iter().enumerate() {
            for (j, b) in operands.iter().enumerate() {
                if let Some(result) = usual_result(op, a, b) {
                    text += &format!("any: r{i}_{j} = x{i} {spelling} x{j};");
                    cases.push((a, b, result.to_string()));
                }
            }
        }
        let results = inferred(&load(&text, &[]));
        assert_eq!(results.len(), cases.len());
        let differing = cases.iter().zip(&results).filter(|(case, library)| case.2 != **library);
        let lines: Vec<_> = differing
            .map(|((a, b, ours), library)| format!("{a} {spelling} {b}: {ours}, not {library}"))
            .collect();
        assert!(lines.is_empty(), "\n{}", lines.join("\n"));
    }
}

#[test]
fn no_outline_hides_an_overload_that_fits() {
    use Scalar::*;
    let members = [Bottom, Bool, Int, Enum(Symbol::new("Day")), Float, String, Ann, Generic];
    let plain = members.map(Type::scalar).into_iter().chain(members.map(Type::set));
    let given: Vec<Type> = plain
        .flat_map(|ty| [ty.with_var(true), ty])
        .flat_map(|ty| [ty.with_opt(true), ty])
        .flat_map(|ty| [Type::list(ty.clone()), Type::array(vec![Int, Int], ty.clone()), ty])
        .collect();
    let (model, setting, mut findings) = (load("", &[]), Setting::default(), Vec::new());
    let mut checker = Checker::new(&model.ast, &model.sources, &setting, &mut findings);
    for declaration in library::all().filter(|it| it.sort() == Sort::Function) {
        let signature =
            checker.signature(Target::Library(declaration), Span::new(FileId::FIRST, 0..0)).unwrap();
        for (ty, wanted) in given.iter().flat_map(|ty| signature.parameters.first().map(|it| (ty, &it.ty))) {
            let (least, actual) = (least_cost(ty, declaration.first_parameter()), cost(ty, wanted));
            let is_bound = actual.is_none_or(|actual| least.is_some_and(|least| least <= actual));
            assert!(is_bound, "`{ty}` for `{wanted}` in `{}`: {least:?} > {actual:?}", declaration.name());
        }
    }
}
