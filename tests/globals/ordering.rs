//! Order, symmetry breaking, extremes and sorting.

use super::case::{ABSENT, Cases, Values, has, members, present};

pub fn add(cases: &mut Cases) {
    monotone(cases);
    precedence(cases);
    lexicographic(cases);
    matrices(cases);
    extremes(cases);
    sorting(cases);
}

fn steps(xs: &[i64], holds: fn(i64, i64) -> bool) -> bool {
    present(xs).windows(2).all(|it| holds(it[0], it[1]))
}

/// Sets compare as the lists of their members do.
fn lists(sets: &[i64]) -> Vec<Vec<i64>> {
    sets.iter().map(|&it| members(it)).collect()
}

const FLOATS: &str = "[int2float(e) | e in x]";

fn monotone(c: &mut Cases) {
    for (variables, x) in [
        ("x[0..2] -1..1", "x"),
        ("x[0..2] opt -1..1", "x"),
        ("x[0..1] bool", "x"),
        ("x[1..0] 1..2, n bool", "x"),
        ("x[0..2] -1..1", FLOATS),
        ("x[0..2] opt -1..1", FLOATS),
    ] {
        c.add(variables, &format!("increasing({x})"), |v| steps(&v.x, |a, b| a <= b));
        c.add(variables, &format!("decreasing({x})"), |v| steps(&v.x, |a, b| a >= b));
        c.add(variables, &format!("strictly_increasing({x})"), |v| steps(&v.x, |a, b| a < b));
        c.add(variables, &format!("strictly_decreasing({x})"), |v| steps(&v.x, |a, b| a > b));
    }
    let calls = format!("increasing_int|increasing_bool(x); increasing_float({FLOATS})");
    c.add("x[0..2] bool", &calls, |v| v.x.is_sorted());
    c.add("x[0..2] bool", &calls.replace("increasing", "decreasing"), |v| steps(&v.x, |a, b| a >= b));
    c.add("x[0..2] 0..1", "mincreasing([floor(int2float(fix(e))) | e in x])", |v| v.x.is_sorted());
    let sets = "x[0..1] set of 1..3";
    c.add(sets, "increasing|increasing_set(x)", |v| members(v.x[0]) <= members(v.x[1]));
    c.add(sets, "decreasing|decreasing_set(x)", |v| members(v.x[0]) >= members(v.x[1]));
    c.add(sets, "strictly_increasing(x)", |v| members(v.x[0]) < members(v.x[1]));
    c.add(sets, "strictly_decreasing(x)", |v| members(v.x[0]) > members(v.x[1]));
}

fn precedes(xs: &[i64], before: i64, after: i64) -> bool {
    xs.iter().find(|&&it| it == before || it == after) != Some(&after)
}

fn set_precedes(xs: &[i64], before: i64, after: i64) -> bool {
    xs.iter().find(|&&it| has(it, before) != has(it, after)).is_none_or(|&it| has(it, before))
}

fn precedence(c: &mut Cases) {
    let (ints, opts, sets) = ("x[0..3] -1..1", "x[0..2] opt -1..1", "x[0..1] set of 0..2");
    c.add(ints, "value_precede|value_precede_int(1, -1, x)", |v| precedes(&v.x, 1, -1));
    c.add(opts, "value_precede(1, 0, x)", |v| precedes(&v.x, 1, 0));
    c.add(sets, "value_precede|value_precede_set(2, 0, x)", |v| set_precedes(&v.x, 2, 0));
    let chain = |v: &Values| precedes(&v.x, 1, -1) && precedes(&v.x, -1, 0);
    c.add(ints, "value_precede_chain|value_precede_chain_int([1, -1, 0], x)", chain);
    c.add(opts, "value_precede_chain([1, -1, 0], x)", chain);
    c.add(ints, "value_precede_chain([0, 1], x); value_precede_chain([0, 1, 2], x)", |v| {
        precedes(&v.x, 0, 1)
    });
    c.add(ints, "value_precede_chain([-1, 0], x)", |v| precedes(&v.x, -1, 0));
    c.add(sets, "value_precede_chain|value_precede_chain_set([2, 0, 1], x)", |v| {
        set_precedes(&v.x, 2, 0) && set_precedes(&v.x, 0, 1)
    });
    c.add("x[0..2] -1..3", "seq_precede_chain(x)", |v| precedes(&v.x, 1, 2) && precedes(&v.x, 2, 3));
    c.add(sets, "seq_precede_chain(x)", |v| !has(v.x[0], 2) && (has(v.x[0], 1) || !has(v.x[1], 2)));
    c.add("x[1..0] 1..2, n bool", "seq_precede_chain(x); value_precede(1, 2, x)", |_| true);
}

fn lexicographic(c: &mut Cases) {
    let floats = "([int2float(e) | e in x], [int2float(e) | e in y])";
    for (variables, kind, arguments) in [
        ("x[0..1] -1..0, y[1..3] -1..0", "int", "(x, y)"),
        ("x[0..1] bool, y[1..2] bool", "bool", "(x, y)"),
        ("x[0..2] -1..0, y[1..2] -1..0", "float", floats),
    ] {
        c.add(variables, &format!("lex_less|lex_lt|lex_less_{kind}|lex_lt_{kind}{arguments}"), |v| v.x < v.y);
        c.add(variables, &format!("lex_lesseq|lex_leq|lex_lesseq_{kind}|lex_leq_{kind}{arguments}"), |v| {
            v.x <= v.y
        });
        c.add(variables, &format!("lex_greater{arguments}"), |v| v.x > v.y);
        c.add(variables, &format!("lex_greatereq{arguments}"), |v| v.x >= v.y);
    }
    c.add("x[1..0] 0..1, y[1..1] 0..1", "lex_less(x, y); lex_lesseq(x, x); lex_lesseq(y, y)", |_| true);
    let sets = "x[0..1] set of 1..2, y[1..2] set of 2..2";
    c.add(sets, "lex_less|lex_less_set|lex_lt_set(x, y); lex_greater(y, x)", |v| lists(&v.x) < lists(&v.y));
    c.add(sets, "lex_lesseq|lex_lesseq_set|lex_leq_set(x, y); lex_greatereq(y, x)", |v| {
        lists(&v.x) <= lists(&v.y)
    });
}

/// Of a matrix with two rows and three columns.
fn columns(v: &Values) -> [[i64; 2]; 3] {
    [0, 1, 2].map(|j| [v.x[j], v.x[j + 3]])
}

fn matrices(c: &mut Cases) {
    let ints = "x[0..1,2..4] -1..0";
    for (variables, kind) in [(ints, "int"), ("x[0..1,2..4] bool", "bool")] {
        c.add(variables, &format!("lex_chain_lesseq|lex_chain|lex_chain_lesseq_{kind}(x)"), |v| {
            columns(v).is_sorted()
        });
        c.add(variables, &format!("lex_chain_less|lex_chain_less_{kind}(x)"), |v| {
            columns(v).is_sorted_by(|a, b| a < b)
        });
        c.add(variables, "lex_chain_greatereq(x)", |v| columns(v).is_sorted_by(|a, b| a >= b));
        c.add(variables, "lex_chain_greater(x)", |v| columns(v).is_sorted_by(|a, b| a > b));
    }
    c.add(ints, "lex2(x)", |v| columns(v).is_sorted() && v.x[..3] <= v.x[3..]);
    c.add(ints, "lex2_strict|strict_lex2(x)", |v| {
        columns(v).is_sorted_by(|a, b| a < b) && v.x[..3] < v.x[3..]
    });
    let bits = "x[0..1,2..4] 0..1";
    c.add(bits, "lex_chain_lesseq_orbitope(x, 0)", |v| columns(v).is_sorted());
    c.add(bits, "lex_chain_lesseq_orbitope(x, 1)", |v| {
        columns(v).is_sorted() && v.x.chunks(3).all(|row| row.iter().sum::<i64>() == 1)
    });
    c.add(bits, "lex_chain_greatereq_orbitope(x, 2)", |v| {
        columns(v).is_sorted_by(|a, b| a >= b) && v.x.chunks(3).all(|row| row.iter().sum::<i64>() <= 1)
    });
    c.add("x[1..3] -1..1", "var_perm_sym(x, [| 1, 2, 3 | 2, 3, 1 |])", |v| {
        v.x[..] <= [v.x[1], v.x[2], v.x[0]][..] && v.x[..] <= [v.x[2], v.x[0], v.x[1]][..]
    });
    c.add("x[0..1,0..1] -1..1", "var_sqr_sym(x)", |v| {
        let turn = |it: &[i64; 4]| Some([it[2], it[0], it[3], it[1]]);
        let mut turns = std::iter::successors(v.x[..].try_into().ok(), turn).take(4);
        turns.all(|it| v.x[..] <= it[..] && v.x[..] <= [it[1], it[0], it[3], it[2]][..])
    });
}

/// In an array whose indices start at 2.
fn place(xs: &[i64], value: Option<i64>) -> i64 {
    xs.iter().position(|&it| Some(it) == value).map_or(ABSENT, |it| it as i64 + 2)
}

fn greatest(v: &Values) -> i64 {
    place(&v.x, present(&v.x).into_iter().max())
}

fn least(v: &Values) -> i64 {
    place(&v.x, present(&v.x).into_iter().min())
}

fn extremes(c: &mut Cases) {
    let floats = "array1d(2..3, [int2float(e) | e in x])";
    for (plain, optional, kind, x) in [
        ("x[2..4] -1..1, n 2..4", "x[2..3] opt -1..0, n opt 2..3", "int", "x"),
        ("x[2..4] bool, n 2..4", "x[2..3] opt bool, n opt 2..3", "bool", "x"),
        ("x[2..3] -1..1, n 2..3", "x[2..3] opt -1..0, n opt 2..3", "float", floats),
    ] {
        let calls = format!("maximum_arg|maximum_arg_{kind}({x}, n); arg_max|arg_max_total({x}) = n");
        c.add(plain, &calls, |v| v.n == greatest(v));
        c.add(plain, &calls.replace("max", "min"), |v| v.n == least(v));
        let calls = format!("arg_max_weak|arg_max_weak_{kind}({x}) = n");
        c.add(optional, &calls, |v| v.n == greatest(v));
        c.add(optional, &calls.replace("max", "min"), |v| v.n == least(v));
        c.add(optional, &format!("arg_max({x}) = 3"), |v| greatest(v) == 3);
        c.add(optional, &format!("arg_min({x}) = 2"), |v| least(v) != 3);
    }
    for (plain, optional, kind, arguments) in [
        ("x[2..3] -1..0, m -1..0, n opt 2..3", "x[2..3] opt 0..1, m opt 0..1, n opt 2..3", "int", "x, m"),
        ("x[2..3] bool, m bool, n opt 2..3", "x[2..3] opt bool, m opt bool, n opt 2..3", "bool", "x, m"),
        (
            "x[2..3] -1..0, m -1..0, n opt 2..3",
            "x[2..3] opt 0..1, m 0..1, n opt 2..3",
            "float",
            &format!("{floats}, int2float(m)"),
        ),
    ] {
        let weak = |v: &Values| v.n == place(&v.x, Some(v.m));
        c.add(plain, &format!("arg_val_weak|arg_val_weak_{kind}({arguments}) = n"), weak);
        c.add(optional, &format!("arg_val_weak|arg_val_weak_opt_{kind}({arguments}) = n"), weak);
        c.add(plain, &format!("arg_val|arg_val_total({arguments}) = 3"), |v| place(&v.x, Some(v.m)) == 3);
        c.add(optional, &format!("arg_val({arguments}) = 3"), |v| place(&v.x, Some(v.m)) == 3);
    }
    let calls = format!("maximum(n, x); maximum(int2float(n), {FLOATS})");
    c.add("x[0..1] -1..1, n -1..1", &calls, |v| v.n == v.x[0].max(v.x[1]));
    c.add("x[0..1] -1..1, n -1..1", &calls.replace("max", "min"), |v| v.n == v.x[0].min(v.x[1]));
}

fn sorted(v: &Values) -> bool {
    let mut xs = v.x.clone();
    xs.sort_unstable();
    xs == v.y
}

fn sorting(c: &mut Cases) {
    c.add("x[0..2] -1..0, y[0..2] -1..1", "sort(x, y); sort(x) = y", sorted);
    c.add("x[1..0] 0..1, y[1..0] 0..1, n bool", "sort(x, y); arg_sort(x, y)", |_| true);
    c.add("x[1..7] 0..1", "sort(x) = [0, 0, 0, 0, 1, 1, 1]", |v| v.x.iter().sum::<i64>() == 3);
    let floats = "array1d(0..2, [int2float(e) | e in x])";
    let calls = format!(
        "arg_sort|arg_sort_int(x, y); arg_sort|arg_sort_int(x) = y; arg_sort_int(x, y, true);
        arg_sort|arg_sort_float({floats}, y); arg_sort|arg_sort_float({floats}) = y"
    );
    c.add("x[0..2] -1..0, y[1..3] 0..2", &calls, |v| {
        let mut order = [0, 1, 2];
        order.sort_by_key(|&i| v.x[i as usize]);
        v.y == order
    });
}
