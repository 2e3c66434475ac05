//! A model or its data, and the one rule that refuses it.

use super::{check, errors, load};

fn verdict(text: &str, data: &[(&str, &str)]) -> String {
    match errors(&load(text, data)) {
        rules if rules.is_empty() => "ok".into(),
        rules => rules.join(" and "),
    }
}

#[track_caller]
fn check_models(cases: &str) {
    check(cases, |text| verdict(text, &[]));
}

#[test]
fn names() {
    check_models(
        "
        int: a = b + b; => name/undefined
        int: a = let { int: b = c; int: c = 1 } in b; => name/undefined
        int: a = sum(i in 1..2)(sum(i in i..2)(i)); => ok
        int: a = sum(i, i in 1..2)(i); => name/duplicate
        int: first_fail = 1; => name/duplicate
        any: r = (a: 1, a: 2); => name/duplicate
        solve satisfy; solve satisfy; => name/duplicate
        type A = B; type B = A; => name/circular
        function int: f(int: a = f()) = a; => name/circular
        int: a = f(1); function int: f(1..a: b) = 1; => ok
        int: n; function int: f(int: a) :: doc_comment(show(a)) = 1; => name/undefined
        function int: f(int: a) = a; int: b = f^-1(1); => name/undefined
        function int: 'f⁻¹'(int: a) = a; int: b = f^-1(1); => ok
        ",
    );
}

#[test]
fn declarations() {
    check_models(
        "
        var set of int: s; => type/invalid-declaration
        var set of int: s = {1}; => ok
        var opt set of 1..2: s; => type/invalid-declaration
        var false..true: b; => type/invalid-declaration
        predicate p(var string: s) = true; => type/invalid-declaration
        opt tuple(var int): t; => type/invalid-declaration
        enum E = {A}; array[E] of any: a = [1]; set of E: s = index_set(a); => ok
        any: s = {}; => type/invalid-declaration
        array[0..infinity] of int: a; => type/invalid-declaration
        array[i in 1..2, j in 1..2] of var i..j: a; => ok
        array[i in 1..2, 1..2] of var 1..i: a; => type/invalid-declaration
        var set(1..2) of 1..5: s; => ok
        var set(true) of 1..5: s; => type/invalid-declaration
        type S = var set(2) of 1..5; => type/invalid-declaration
        type A = tuple(int); var A ++ A: t = (1, 2); int: b = t.2; => ok
        type A = tuple(int); var A ++ A: t = (1, 2); int: b = t.1; => type/needs-fixed
        int: a = let { int: b } in b; => type/invalid-declaration
        enum E = {A} union {B}; => type/invalid-declaration
        enum E; E = 1..3; => ok
        ",
    );
}

#[test]
fn values() {
    check_models(
        r#"
        enum E = {A}; E: e = 1; => type/mismatch
        enum E = {A}; array[E] of int: a = [1]; => ok
        enum E = {A}; array[E] of int: a = [1: 1]; => type/mismatch
        enum E = {A}; enum F = {B}; constraint (A,) = (B,); => type/mixed-enums
        any: a = [1, "b"]; => type/mismatch
        any: a = if true then 1 endif; => type/mismatch
        var int: a = _; => type/mismatch
        array[1..2] of var int: a = [_, _]; => type/mismatch
        any: a = ["b", _]; => type/mismatch
        var 1..2: v; any: a = [<>, (1, 2), (1, v)]; => type/mismatch
        var 1..2: v; any: a = ["b", "c"][v]; => type/needs-fixed
        var set of 1..2: s; any: a = ["b" | i in s]; => type/hidden-option
        opt int: o; int: a = o; => type/mismatch
        any: a = (1, 2).3; => type/invalid-access
        "#,
    );
}

#[test]
fn generic_functions() {
    check_models(
        "
        function $T: f(int: a) = a; => type/invalid-declaration
        function int: f($T: a) = a; => type/mismatch
        function $T: f($T: a) = 1; => ok
        function $T: f(var $T: a) = a; => type/needs-fixed
        function $$E: f($$E: a) = a + 1; => ok
        function int: f(array[int] of $T: a) = sum(a); => type/no-overload
        function int: f(array[$X] of int: a) = a[1]; => type/invalid-access
        function int: f(array[$X] of int: a) = array1d(a)[1]; => ok
        ",
    );
}

#[test]
fn named_and_default_arguments() {
    check_models(
        r#"
        test t(int: a, int: b = 1) = true; bool: c = t(b: 2); => type/no-overload
        test t(int: a) = true; bool: c = t(1, a: 2); => type/no-overload
        test t(int: a = 1, int: b) = true; => type/invalid-declaration
        test t(int: a = "x") = true; => ok
        test t(int: a = "x") = true; bool: c = t() \/ t(); => type/mismatch
        predicate p(var int: a); constraint p(a: 1); => type/no-overload
        predicate p(var int: a); predicate p(var int: b) = true; constraint p(b: 1); => type/no-overload
        int: a = abs(x: 1); => type/no-overload
        any: a = max(x: 1, y: 2); => ok
        "#,
    );
}

#[test]
fn overloads() {
    check_models(
        r#"
        test t(int: a) = true; test t(int: a) = false; => type/conflicting-overloads
        test t(int: _a) = true; test t(int: _b) = false; => ok
        test t(int: a, int: b) = true; test t(int: b, int: a) = false; => type/conflicting-overloads
        test t(int: a) = true; test t(int: a, int: b = 1) = false; => type/conflicting-overloads
        test t(int: a) = true; function var int: t(var int: b) = 1; => type/conflicting-overloads
        test t(int: a, int: b = 1) = true; test t(int: a, int: c) = false; bool: d = t(1); => type/ambiguous-call
        test t(opt int: a) = true; string: t(opt bool: a) = ""; any: b = t(<>); => type/ambiguous-call
        int: '+'(string: a, string: b) = 1; int: c = "a" + "b" + 1; => ok
        "#,
    );
}

const DATA_MODEL: &str = "
    enum Day; enum Shift = {Off} ++ On(1..2); type Offer = record(int: cost, Shift: shift);
    int: n; float: f; opt int: o; string: text; Shift: shift; set of int: s; set of Shift: shifts;
    array[1..2, 1..2] of int: grid; array[Day] of set of int: sets; tuple(int, bool): pair; list of Offer: offers;
    record(array[1..1, 1..2] of int: cells, opt int: limit): table;
";

#[test]
fn dzn_data() {
    let cases = "
        n = 1; f = 1; o = <>; s = 1..2; Day = {Mon}; sets = [{}]; offers = [(cost: 1, shift: On(1))] => ok
        Day = [Mon]; grid = array2d(1..2, 1..2, [1, 2, 3, 4]) => ok
        n = 1.5 => type/mismatch
        grid = [1, 2, 3, 4] => type/mismatch
        grid = [| 1, 2 | 3, 4.5 |] => type/mismatch
        grid = [| 1, 2 | 3 |] => syntax/invalid
        shift = 1 => type/mismatch
        shift = Of => name/undefined
        m = 1 => name/undefined
        n = 1; n = 2 => name/duplicate
        int: m = 1 => syntax/invalid
    ";
    check(cases, |data| verdict(DATA_MODEL, &[("data.dzn", data)]));
}

#[test]
fn json_data() {
    let cases = r#"
        {"n": 1, "f": 1, "o": null, "text": "Off", "pair": [1, true], "unknown": 1} => ok
        {"Day": ["Mon", {"e": "Tue"}], "sets": [{"set": [1]}, {"set": [[1, 3], 5]}]} => ok
        {"shift": {"c": "On", "e": 1}, "shifts": ["Off"], "offers": [{"cost": 1, "shift": "Off"}]} => ok
        {"grid": [[1, 2], [3, 4]]} => ok
        {"text": "\",]", "grid": [1, 2, 3, 4, ]} => ok
        {"grid": [[1, 2], [3]]} => syntax/invalid
        {"table": {"cells": [1, 2]}} => ok
        {"n": "1"} => type/mismatch
        {"n": 1.5} => type/mismatch
        {"n": null} => type/mismatch
        {"text": 1} => type/mismatch
        {"pair": [1]} => type/mismatch
        {"offers": [{"cost": 1}]} => type/mismatch
        {"shift": "Of"} => name/undefined
        {"n": 1,} => syntax/invalid
        [1] => syntax/invalid
    "#;
    check(cases, |data| verdict(DATA_MODEL, &[("data.json", data)]));
}

#[test]
fn annotations() {
    check_models(
        r#"
        annotation plan; plan = input_order; solve :: plan satisfy; => ok
        annotation plan; plan = input_order; plan = first_fail; => name/duplicate
        annotation plan; plan = 3; => type/mismatch
        include "gecode.mzn"; solve :: int_search([1], action_size_max, indomain_min) satisfy; => ok
        include "gecode.mzn"; solve :: int_assign([1], indomain_min) satisfy; => ok
        include "gecode.mzn"; annotation action_max; solve :: action_max satisfy; => ok
        include "cumulative.mzn"; constraint cumulative([1], [1], [1], 1) :: ttef_filt(true); => ok
        include "globals.mzn"; function string: name(string: s) = s; output [name("a")]; => ok
        include "globals.mzn"; annotation tt_filt(bool: on); constraint true :: tt_filt(true); => ok
        "#,
    );
}

#[test]
fn calls_in_output() {
    let cases = "
        function var int: f(var int: j) = x + j; output [show(f(x))]; => type/var-function-in-output
        predicate p(int: j) = x > j; output [show(p(1))]; => type/var-function-in-output
        function string: f(var int: j) = show(x + j); output [f(x)]; => type/var-function-in-output
        function var int: f(int: j) = fix(x); output [show(f(1))]; => type/var-function-in-output
        function var int: f(var int: j) = let { var 0..9: k } in k; output [show(f(x))]; => type/var-function-in-output
        function string: f(int: j) = show(plus(j)); output [f(1)]; => type/var-function-in-output
        function var int: f(var int: j) = j + plus(1); output [show(f(1))]; => type/var-function-in-output
        int: o :: output_only = fix(plus(1)); output [show(o)]; => type/var-function-in-output
        function var int: f(var int: j) = let { var int: k = j } in k; output [show(f(x))]; => ok
        function int: f(int: j) = fix(x) + j; output [show(f(1))]; => ok
        function var int: f(var int: j) = x; function int: f(int: j) = 1; output [show(f(x))]; => ok
        var int: o = plus(1); output [show(o)]; => ok
    ";
    check(cases, |text| {
        verdict(&format!("var 0..9: x; function var int: plus(int: j) = x + j; {text}"), &[])
    });
}
