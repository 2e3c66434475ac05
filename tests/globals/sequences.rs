//! Array access, tables, automata, decision diagrams and functions of floats.

use super::case::{ABSENT, Cases, Values, at};

pub fn add(cases: &mut Cases) {
    arrays(cases);
    tables(cases);
    automata(cases);
    diagrams(cases);
    functions(cases);
}

/// The array `[0: 5, 6]` after writing the values of `z` at the indices in `x`.
fn written(v: &Values) -> Vec<i64> {
    let latest = |i| v.x.iter().rposition(|&it| it == i).map_or(5 + i, |k| v.z[k]);
    vec![latest(0), latest(1)]
}

fn arrays(c: &mut Cases) {
    let floats = "array1d(0..1, [int2float(e) | e in x])";
    for (variables, kind, arguments) in [
        ("x[0..1] -1..0, m -1..1, n -1..0", "int", "x, n"),
        ("x[0..1] bool, m 0..1, n bool", "bool", "x, n"),
        ("x[0..1] set of 1..1, m -1..1, n set of 1..1", "set", "x, n"),
        ("x[0..1] -1..0, m 0..1, n -1..0", "float", &format!("{floats}, int2float(n)")),
    ] {
        let element = |v: &Values| at(&v.x, 0, v.m) == Some(v.n);
        c.add(variables, &format!("element|element_{kind}(m, {arguments})"), element);
        c.add(variables, &format!("member|member_{kind}({arguments})"), |v| v.x.contains(&v.n));
    }
    c.add("x[1..0] 0..1, n 0..1", "member(x, n)", |_| false);
    let one = "x[1..1] 0..2, z[1..1] 5..6, y[0..1] 5..6";
    c.add(one, "write([0: 5, 6], x[1], z[1], y); write([0: 5, 6], x[1], z[1]) = y", |v| v.y == written(v));
    let two = "x[1..2] 0..2, z[1..2] 5..6, y[0..1] 5..6";
    c.add(two, "writes_seq([0: 5, 6], x, z, y); writes_seq([0: 5, 6], x, z) = y", |v| v.y == written(v));
    c.add(two, "writes([0: 5, 6], x, z, y); writes([0: 5, 6], x, z) = y", |v| {
        v.y == written(v) && (0..2).all(|k| at(&v.y, 0, v.x[k]) == Some(v.z[k]))
    });
}

fn tables(c: &mut Cases) {
    let rows = "array2d(2..4, 0..1, [-1, 0, 1, 1, 5, 0])";
    c.add("x[0..1] -1..1", &format!("table|table_int(x, {rows})"), |v| v.x == [-1, 0] || v.x == [1, 1]);
    c.add("n -1..1", "table([n, n], [| -1, 0 | 1, 1 |])", |v| v.n == 1);
    c.add("x[1..2] bool", "table|table_bool(x, [| true, false | true, true |])", |v| v.x[0] == 1);
    c.add("x[1..2] 0..1", "table(x, array2d(1..0, 1..2, [i | i in 1..0]))", |_| false);
    c.add("x[1..2] opt 0..1", "table(x, [| 0, <> | 1, 1 |])", |v| {
        v.x[0] != 1 || [1, ABSENT].contains(&v.x[1])
    });
}

/// No 1 follows a 1, and the last is a 2.
fn spaced(xs: &[i64]) -> bool {
    xs.iter().all(|it| (1..=2).contains(it)) && !xs.windows(2).any(|it| it == [1, 1]) && xs.last() != Some(&1)
}

fn automata(c: &mut Cases) {
    let calls = "regular(x, 2, 2, [| 2, 1 | 0, 1 |], 1, {1});
        regular([e - 2 | e in x], 2, -1..0, array2d(1..2, -1..0, [2, 1, 0, 1]), 1, {1});
        regular(x, array2d(0..1, 1..2, [1, 0, <>, 0]), 0, {0})";
    c.add("x[0..3] 1..3", calls, |v| spaced(&v.x));
    c.add("x[1..0] 1..2, n bool", calls, |_| true);
    c.add("x[0..3] 1..3", "regular(x, \"(1? 2)*\")", |v| spaced(&v.x));
    c.add("x[1..3] 0..2", "regular(x, \"[^1] .{1,2} (0|1)\")", |v| v.x[0] != 1 && v.x[2] != 2);
    c.add("x[1..2] 1..2", "regular(x ++ x, 2, 2, [| 2, 1 | 0, 1 |], 1, {1})", |v| spaced(&v.x.repeat(2)));
    let calls = "regular_nfa(x, 3, 2, [| {1, 2}, {1} | {3}, {3} | {}, {} |], 1, {3});
        regular_nfa(x, 3, 1..2, [| {1, 2}, {1} | {3}, {3} | {}, {} |], 1, {3});
        regular_nfa(x, array2d(0..2, 1..2, [{0, 1}, {0}, {2}, {2}, {}, {}]), 0, {2})";
    c.add("x[0..2] 0..2", calls, |v| !v.x.contains(&0) && v.x[1] == 1);
    let call = "cost_regular(x, 2, 2, [| 2, 1 | 0, 1 |], 1, {1}, [| 2, 0 | 9, -1 |], n)";
    c.add("x[0..2] 1..3, n 0..1", call, |v| spaced(&v.x) && v.n == i64::from(v.x.contains(&1)));
    c.add("x[1..0] 1..3, n 0..1", call, |v| v.n == 0);
}

fn diagrams(c: &mut Cases) {
    let (nodes, labels) = ("3, [1, 2, 2], 4, [1, 1, 2, 3]", "[{-1}, {0, 1}, {0, 1}, {-1}]");
    c.add("x[1..2] -1..2", &format!("mdd|mdd_nondet(x, {nodes}, {labels}, [2, 3, 0, 0])"), |v| {
        matches!(v.x[..], [-1, 0 | 1] | [0 | 1, -1])
    });
    let call = format!("mdd_nondet(x, {nodes}, [{{0}}, {{0, 1}}, {{1}}, {{2}}], [2, 3, 0, 0])");
    c.add("x[1..2] -1..2", &call, |v| matches!(v.x[..], [0, 1] | [0 | 1, 2]));
    let call = format!("cost_mdd(x, {nodes}, {labels}, [1, 3, 0, -1], [2, 3, 0, 0], n)");
    c.add("x[1..2] -1..2, n 1..2", &call, |v| matches!((&v.x[..], v.n), ([-1, 0 | 1], 1) | ([0 | 1, -1], 2)));
}

fn functions(c: &mut Cases) {
    let point = "m -2..3, n -1..2";
    let calls = |pieces: &str| {
        format!(
            "piecewise_linear(int2float(m), int2float(n), {pieces});
            piecewise_linear(int2float(m), {pieces}) = n"
        )
    };
    c.add(point, &calls("[-1.0, 0.0, 2.0], [1.0, 0.0, 2.0]"), |v| {
        (-1..=2).contains(&v.m) && v.n == v.m.abs()
    });
    c.add(point, &calls("[-2.0, 1.0], [-1.0, 3.0], [2.0, -1.0], [2.0, 1.0]"), |v| {
        v.m != 0 && v.n == if v.m < 0 { 2 } else { v.m - 2 }
    });
    let net = "neural_net([int2float(m)], [1], [int2float(n)], [3],
        [0.0, -1.0, 0.0], [1.0, 2.0], [1, 2], [1, 1, 2]";
    c.add(point, &format!("{net}); {net}, NT_RELU)"), |v| v.n == 2 * (v.m - 1).max(0));
    c.add(point, &format!("{net}, NT_LINEAR)"), |v| v.n == 2 * (v.m - 1));
    c.add(point, &format!("{net}, NT_STEP)"), |v| v.n == 1);
}
