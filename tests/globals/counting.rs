//! Distinct values, counts, sets and channels.

use super::case::{ABSENT, Cases, Values, at, count, distinct, has, members, pairs, present};

pub fn add(cases: &mut Cases) {
    distinctness(cases);
    counts(cases);
    cardinalities(cases);
    sets(cases);
    channels(cases);
}

fn nvalue(xs: &[i64]) -> i64 {
    (-9..ABSENT).filter(|it| xs.contains(it)).count() as i64
}

fn distinct_but_0(v: &Values) -> bool {
    pairs(v.x.len(), |i, j| v.x[i] == 0 || v.x[i] != v.x[j])
}

fn distinctness(c: &mut Cases) {
    c.add("x[0..2] -1..1", "all_different|alldifferent|all_different_int(x)", |v| distinct(&v.x));
    c.add("x[1..2,0..0] -1..2", "all_different(x)", |v| distinct(&v.x));
    c.add("x[1..3] 1..2", "all_different(x); all_different([x[1], x[1]])", |_| false);
    c.add("x[0..2] opt -1..1", "all_different|alldifferent(x)", |v| distinct(&present(&v.x)));
    c.add("x[1..2] opt -2..3", "all_different(x)", |v| distinct(&present(&v.x)));
    c.add("x[0..2] set of 1..2", "all_different|alldifferent|all_different_set(x)", |v| distinct(&v.x));
    c.add("x[0..2] -1..1", "all_different|all_different_except|alldifferent_except(x, {0})", distinct_but_0);
    c.add("x[1..2] -2..3", "all_different_except_0|alldifferent_except_0(x)", distinct_but_0);
    c.add("x[1..0] 1..2, n bool", "all_different|all_equal|analyse_all_different(x)", |_| true);
    c.add("x[0..2] -1..1", "all_equal|all_equal_int(x)", |v| nvalue(&v.x) == 1);
    c.add("x[0..2] set of 1..2", "all_equal|all_equal_set(x)", |v| nvalue(&v.x) == 1);
    c.add("x[0..2] -1..1, n 1..3", "nvalue(n, x); nvalue(x ++ x) = n", |v| nvalue(&v.x) == v.n);
    c.add("x[0..1] opt -1..1, n 0..2", "nvalue(n, x); nvalue(x) = n", |v| nvalue(&v.x) == v.n);
    c.add("x[1..3] 0..2, n 1..3", "nvalue([1000 * e + x[1] | e in x]) = n", |v| nvalue(&v.x) == v.n);
    c.add("x[1..0] 1..2, n 0..1", "nvalue(n, x)", |v| v.n == 0);
    c.add("x[0..2] 0..3", "symmetric_all_different(x)", |v| points_back(&v.x, 0, &v.x, 0));
}

fn counts(c: &mut Cases) {
    const INTS: &str = "x[0..1] -1..1, m 0..1, n 0..2";
    const OPTS: &str = "x[0..1] opt 0..1, m 0..1, n 0..2";
    const BOOLS: &str = "x[0..1] bool, m bool, n 0..2";
    const SETS: &str = "x[0..1] set of 1..1, m set of 1..1, n 0..2";
    for variables in [INTS, OPTS, BOOLS, SETS] {
        c.add(variables, "count_eq(x, m, n)", |v| v.n == count(&v.x, v.m));
        c.add(variables, "count_neq(x, m, n)", |v| v.n != count(&v.x, v.m));
        c.add(variables, "count_geq(x, m, n)", |v| v.n >= count(&v.x, v.m));
        c.add(variables, "count_gt(x, m, n)", |v| v.n > count(&v.x, v.m));
        c.add(variables, "count_leq(x, m, n)", |v| v.n <= count(&v.x, v.m));
        c.add(variables, "count_lt(x, m, n)", |v| v.n < count(&v.x, v.m));
    }
    c.add(OPTS, "count(x, m, n); count|count_eq(x, m) = n", |v| v.n == count(&v.x, v.m));
    c.add("x[1..0] 1..2, n 0..1", "count(x, 1, n); among(n, x, {1})", |v| v.n == 0);
    c.add(INTS, "among(n, x, {-1, 1}); among(x, {-1, 1}) = n", |v| v.n == 2 - count(&v.x, 0));
    let ints = "x[0..2] -1..0";
    c.add(ints, "at_least|atleast|at_least_int(2, x, -1); count_leq(x, -1, 2)", |v| count(&v.x, -1) >= 2);
    c.add(ints, "at_most|atmost|at_most_int(1, x, -1); count_geq(x, -1, 1)", |v| count(&v.x, -1) <= 1);
    c.add(ints, "exactly|exactly_int(2, x, -1); count_eq(x, -1, 2)", |v| count(&v.x, -1) == 2);
    let sets = "x[0..1] set of 1..2";
    c.add(sets, "at_least|at_least_set(1, x, {1})", |v| count(&v.x, 2) >= 1);
    c.add(sets, "at_most|at_most_set(1, x, {1})", |v| count(&v.x, 2) <= 1);
    c.add(sets, "exactly|exactly_set(1, x, {1})", |v| count(&v.x, 2) == 1);
    c.add("x[0..1] 0..1, y[1..2] 0..1, z[1..2] 0..2", "distribute(z, y, x); distribute(y, x) = z", |v| {
        (0..2).all(|i| v.z[i] == count(&v.x, v.y[i]))
    });
    let one_in_two = |v: &Values| v.x.windows(2).all(|it| count(it, 1) == 1);
    c.add("x[0..3] -1..1", "sliding_among(1, 1, 2, x, {1})", one_in_two);
    c.add("x[0..3] bool", "sliding_among(1, 1, 2, x, true)", one_in_two);
    c.add("x[0..3] -1..1", "sliding_sum(-1, 0, 3, x)", |v| {
        v.x.windows(3).all(|it| (-1..=0).contains(&it.iter().sum::<i64>()))
    });
    c.add("x[0..1] -1..1", "sliding_sum(5, 6, 3, x)", |_| true);
}

fn counted(v: &Values) -> bool {
    v.y == [count(&v.x, 1), count(&v.x, 0)]
}

fn bounded(v: &Values) -> bool {
    count(&v.x, 1) == 1 && count(&v.x, 0) <= 2
}

fn cardinalities(c: &mut Cases) {
    for variables in
        ["x[0..1] -1..1, y[1..2] 0..2", "x[0..1] opt -1..1, y[1..2] 0..2", "x[1..0] 0..1, y[1..2] 0..1"]
    {
        c.add(variables, "global_cardinality(x, [1, 0], y); global_cardinality(x, [1, 0]) = y", counted);
        c.add(
            variables,
            "global_cardinality_closed(x, [1, 0], y); global_cardinality_closed(x, [1, 0]) = y",
            |v| counted(v) && !v.x.contains(&-1),
        );
    }
    let closed = |v: &Values| bounded(v) && !v.x.contains(&-1);
    let (ints, opts) = ("x[0..2] -1..1", "x[0..2] opt -1..1");
    c.add(ints, "global_cardinality|global_cardinality_low_up(x, [1, 0], [1, 0], [1, 2])", bounded);
    c.add(
        ints,
        "global_cardinality_closed|global_cardinality_low_up_closed(x, [1, 0], [1, 0], [1, 2])",
        closed,
    );
    c.add(opts, "global_cardinality(x, [1, 0], [1, 0], [1, 2])", bounded);
    c.add(opts, "global_cardinality_closed(x, [1, 0], [1, 0], [1, 2])", closed);
    let sets = "x[0..1] set of 1..2, n 0..2";
    c.add(sets, "global_cardinality(x, [1], [n])", |v| v.n == count(&v.x, 2) + count(&v.x, 6));
    c.add(sets, "global_cardinality(x, [1], [1], [1])", |v| count(&v.x, 2) + count(&v.x, 6) == 1);
    c.add(sets, "global_cardinality_closed(x, [1], [n])", |v| {
        v.n == count(&v.x, 2) && v.x.iter().all(|&it| it < 4)
    });
    c.add(sets, "global_cardinality_closed(x, [1], [1], [1])", |v| v.x == [0, 2] || v.x == [2, 0]);
}

fn disjoint(xs: &[i64]) -> bool {
    pairs(xs.len(), |i, j| xs[i] & xs[j] == 0)
}

fn sets(c: &mut Cases) {
    c.add("x[0..2] set of 0..1", "all_disjoint(x)", |v| disjoint(&v.x));
    c.add("x[0..1] set of 0..2", "disjoint(x[0], x[1])", |v| disjoint(&v.x));
    c.add("x[0..1] set of 0..2", "at_most1|atmost1(x)", |v| (v.x[0] & v.x[1]).count_ones() <= 1);
    c.add("x[0..1] set of 0..2", "partition_set(x, {0, 2})", |v| disjoint(&v.x) && v.x[0] | v.x[1] == 5);
    c.add("x[1..0] set of 0..2, n bool", "all_disjoint|at_most1(x); partition_set(x, {})", |_| true);
    let mapping = "x[0..1] 1..3, m set of 0..1, n set of 1..2";
    c.add(mapping, "range(x, m, n); range(x, m) = n", |v| {
        v.n == members(v.m).iter().fold(0, |image, &i| image | 1 << v.x[i as usize])
    });
    c.add(mapping, "roots(x, m, n); roots(x, n) = m", |v| {
        (0..2).all(|i| has(v.m, i) == has(v.n, v.x[i as usize]))
    });
    c.add("m -1..2, n -2..3", "sum_pred(m, [0: {1, 2}, {2}], [3, -2], n)", |v| {
        at(&[1, -2], 0, v.m) == Some(v.n)
    });
    c.add("m set of 0..2, n -2..3", "sum_set([2, 0], [3, -2], m, n)", |v| {
        v.n == 3 * i64::from(has(v.m, 2)) - 2 * i64::from(has(v.m, 0))
    });
    c.add("m set of 0..1, n -1..2", "member|set_member(m, n)", |v| has(v.m, v.n));
}

fn points_back(f: &[i64], f_first: i64, g: &[i64], g_first: i64) -> bool {
    (f_first..).zip(f).all(|(i, &j)| j == ABSENT || at(g, g_first, j) == Some(i))
}

fn inverse(v: &Values) -> bool {
    points_back(&v.x, -1, &v.y, 1) && points_back(&v.y, 1, &v.x, -1)
}

fn channels(c: &mut Cases) {
    c.add("x[-1..0] 1..3, y[1..2] -1..1", "inverse(x, y)", inverse);
    c.add("x[-1..0] 1..3, y[1..3] -1..0", "inverse(x, y)", inverse);
    c.add("x[-1..0] opt 1..2, y[1..2] opt -1..1", "inverse(x, y)", inverse);
    c.add("x[1..0] 1..2, y[1..0] 1..2, n bool", "inverse(x, y)", inverse);
    c.add("x[-1..0] 1..2, y[1..2] -1..0", "inverse(x) = y", inverse);
    c.add("x[0..2] 1..3", "inverse([1, 2, 0]) = x", |v| v.x == [3, 1, 2]);
    c.add("x[-1..0] 1..3, y[1..2] -1..1", "inverse_in_range(x, y)", |v| {
        (0..2).all(|i| (0..2).all(|j| (v.x[i] == j as i64 + 1) == (v.y[j] == i as i64 - 1)))
    });
    c.add("x[0..1] set of 1..2, y[1..1] set of 0..2", "inverse_set(x, y)", |v| {
        v.x.iter().all(|&it| it < 4) && v.y[0] == v.x[0] / 2 + v.x[1]
    });
    c.add("x[0..1] 1..3, y[1..2] set of 0..1", "int_set_channel(x, y)", |v| {
        let holds = |i: usize, j: usize| has(v.y[j], i as i64) == (v.x[i] == j as i64 + 1);
        !v.x.contains(&3) && (0..2).all(|i| (0..2).all(|j| holds(i, j)))
    });
    c.add("x[0..2] bool, n set of 1..2", "link_set_to_booleans(n, x)", |v| {
        v.n == v.x[0] + 2 * v.x[1] + 4 * v.x[2]
    });
}
