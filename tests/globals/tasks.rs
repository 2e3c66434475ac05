//! Scheduling and packing.

use super::case::{ABSENT, Cases, Values, pairs, present};

pub fn add(cases: &mut Cases) {
    unary(cases);
    cumulative(cases);
    spans(cases);
    bins(cases);
    boxes(cases);
    shapes(cases);
}

/// The demands of the tasks that run at `time`.
fn running(start: &[i64], duration: &[i64], demand: &[i64], time: i64) -> Vec<i64> {
    let runs = |&i: &usize| start[i] != ABSENT && (start[i]..start[i] + duration[i]).contains(&time);
    (0..start.len()).filter(runs).map(|i| demand[i]).collect()
}

fn fits(start: &[i64], duration: &[i64], demand: &[i64], capacity: i64) -> bool {
    (-9..ABSENT).all(|time| running(start, duration, demand, time).iter().sum::<i64>() <= capacity)
}

fn apart(start: &[i64], length: &[i64], i: usize, j: usize) -> bool {
    start[i] == ABSENT
        || start[j] == ABSENT
        || start[i] + length[i] <= start[j]
        || start[j] + length[j] <= start[i]
}

fn unary(c: &mut Cases) {
    for variables in ["x[0..1] -1..1, y[0..1] 0..2", "x[0..1] opt 0..1, y[0..1] -1..2"] {
        c.add(variables, "disjunctive(x, y)", |v| !v.y.contains(&-1) && fits(&v.x, &v.y, &[1, 1], 1));
        c.add(variables, "disjunctive_strict(x, y)", |v| !v.y.contains(&-1) && apart(&v.x, &v.y, 0, 1));
    }
    for variables in ["x[1..3] -1..1, n 0..1", "x[1..3] opt 0..2, n 0..1"] {
        c.add(variables, "disjunctive(x, [2, n, 1])", |v| fits(&v.x, &[2, v.n, 1], &[1; 3], 1));
        c.add(variables, "disjunctive_strict(x, [2, 0, 1])", |v| {
            pairs(3, |i, j| apart(&v.x, &[2, 0, 1], i, j))
        });
    }
    c.add("n 0..2", "disjunctive([n, n], [1, 1])", |_| false);
    c.add("x[1..0] 0..1, n -1..0", "disjunctive|disjunctive_strict(x, x); cumulative(x, x, x, n)", |_| true);
}

fn machines(v: &Values, holds: fn(i64) -> bool) -> bool {
    (0..2).all(|machine| {
        let start = [0, 1].map(|i| if v.y[i] == machine { v.x[i] } else { ABSENT });
        let loads = (-1..5).map(|time| running(&start, &[2, 1], &[2, -1], time));
        loads.filter(|it| !it.is_empty()).all(|it| holds(it.iter().sum::<i64>() - machine))
    })
}

fn cumulative(c: &mut Cases) {
    for variables in ["x[1..3] -1..1, n 1..3", "x[1..3] opt -1..0, n 1..3"] {
        c.add(variables, "cumulative(x, [2, 1, 2], [1, 2, 1], 2)", |v| fits(&v.x, &[2, 1, 2], &[1, 2, 1], 2));
        c.add(variables, "cumulative(x, [2, 1, 2], [1, 2, 1], n)", |v| {
            fits(&v.x, &[2, 1, 2], &[1, 2, 1], v.n)
        });
        c.add(variables, "cumulative(x, [1, 0, n], [2, 9, 2], 3)", |v| {
            fits(&v.x, &[1, 0, v.n], &[2, 9, 2], 3)
        });
        c.add(variables, "cumulative(x, [40, 1, 2], [1, n, 1], 2)", |v| {
            fits(&v.x, &[40, 1, 2], &[1, v.n, 1], 2)
        });
        c.add(variables, "cumulative(x, [1, 1, 1], [1, 3, 1], 2)", |v| v.x[1] == ABSENT);
    }
    c.add("x[0..1] 0..1, y[0..1] 0..1, z[0..1] 0..1, n -1..1", "cumulative(x, y, z, n)", |v| {
        fits(&v.x, &v.y, &v.z, v.n)
    });
    c.add("m 0..1, n -1..2", "cumulative([n, n, m], [1, 2, 1], [1, 1, 1], 2)", |v| v.m != v.n);
    for variables in ["x[1..2] -1..1, y[1..2] 0..1", "x[1..2] opt 0..1, y[1..2] 0..1"] {
        let tasks = "x, [2, 1], [2, -1], y";
        let calls = format!(
            "cumulatives({tasks}, upper_bound: [0: 1, 2]);
            cumulatives|cumulatives_helper({tasks}, [0: 1, 2], true)"
        );
        c.add(variables, &calls, |v| machines(v, |load| load <= 1));
        c.add(variables, &format!("cumulatives({tasks}, lower_bound: [0: 1, 2])"), |v| {
            machines(v, |load| load >= 1)
        });
    }
}

fn span(v: &Values) -> bool {
    let ends = (0..v.x.len()).filter(|&i| v.x[i] != ABSENT).map(|i| v.x[i] + v.y[i]);
    let first = v.x.iter().copied().min().unwrap_or(ABSENT);
    v.m == first && v.n == ends.max().map_or(0, |last| last - first)
}

fn spans(c: &mut Cases) {
    for variables in [
        "x[0..1] opt -1..0, y[0..1] 1..2, m opt -1..0, n 0..2",
        "x[1..0] opt 0..1, y[1..0] 0..1, m opt 0..1, n 0..1",
    ] {
        c.add(variables, "span(m, n, x, y)", span);
        c.add(variables, "alternative(m, n, x, y)", |v| span(v) && present(&v.x).len() <= 1);
    }
}

fn load(v: &Values, bin: i64) -> i64 {
    v.x.iter().zip([2, 1, 1]).filter(|it| *it.0 == bin).map(|it| it.1).sum()
}

fn bins(c: &mut Cases) {
    for variables in ["x[0..2] -1..1, n 1..2", "x[0..2] opt -1..1, n 1..2"] {
        let calls = "bin_packing(2, x, [0: 2, 1, 1]); bin_packing(2, [100 ~* e | e in x], [2, 1, 1])";
        c.add(variables, calls, |v| (-1..2).all(|bin| load(v, bin) <= 2));
        c.add(variables, "bin_packing_capa([-1: 3, 1], x, [0: 2, 1, 1])", |v| {
            load(v, -1) <= 3 && load(v, 0) <= 1 && load(v, 1) == 0
        });
        c.add(variables, "bin_packing_load([-1: n, 2], x, [0: 2, 1, 1])", |v| {
            [-1, 0, 1].map(|bin| load(v, bin)) == [v.n, 2, 0]
        });
        c.add(variables, "max(bin_packing_load(x, [0: 2, 1, 1]) ++ [0]) = n", |v| {
            (-1..2).map(|bin| load(v, bin)).max() == Some(v.n)
        });
    }
    c.add("x[1..0] 0..1, n 0..1", "bin_packing_load([n], x, [])", |v| v.n == 0);
    c.add("x[0..1] -1..1, m 0..3, n 0..2", "knapsack([0: 2, 1], [0: 1, 1], x, m, n)", |v| {
        !v.x.contains(&-1) && v.m == 2 * v.x[0] + v.x[1] && v.n == v.x[0] + v.x[1]
    });
}

fn boxes_apart(v: &Values) -> bool {
    apart(&v.x, &[2, v.n], 0, 1) || apart(&v.y, &[1, 2], 0, 1)
}

fn boxes(c: &mut Cases) {
    let variables = "x[0..1] -1..1, y[0..1] 0..1, n 0..1";
    let calls =
        "diffn(x, y, [0: 2, n], [0: 1, 2]); diffn_k([| x[0], y[0] | x[1], y[1] |], [| 2, 1 | n, 2 |])";
    c.add(variables, calls, boxes_apart);
    c.add(variables, &calls.replace("diffn", "diffn_nonstrict"), |v| v.n == 0 || boxes_apart(v));
    c.add(variables, "geost_nonoverlap_k([x[0], y[0]], [2, 1], [x[1], y[1]], [1, 2])", |v| {
        boxes_apart(&Values { n: 1, ..v.clone() })
    });
}

/// The cells of two objects: a corner at the origin, and a cell or a domino at `x`.
fn cells(v: &Values) -> Vec<[i64; 2]> {
    let moved = (0..v.n - 1).map(|step| [v.x[0] + step, v.x[1]]);
    [[0, 0], [1, 0], [0, 1]].into_iter().chain(moved).collect()
}

fn no_overlap(v: &Values) -> bool {
    let cells = cells(v);
    pairs(cells.len(), |i, j| cells[i] != cells[j])
}

fn inside(v: &Values) -> bool {
    no_overlap(v) && cells(v).iter().all(|it| it[0] >= 0 && it[1] >= 0 && it[0] < v.m && it[1] < 2)
}

fn shapes(c: &mut Cases) {
    let variables = "x[0..1] -1..1, m 2..3, n 2..3";
    let objects = "[| 2, 1 | 1, 1 | 1, 1 |], [| 0, 0 | 0, 1 | 0, 0 |], [{1, 2}, {3}, {1}],
        [| 0, 0 | x[0], x[1] |], [1, n]";
    let calls = |name: &str, rest: &str| format!("{name}({objects}{rest}); {name}(2, {objects}{rest})");
    c.add(variables, &calls("geost", ""), no_overlap);
    c.add(variables, &calls("geost_bb", ", [0, 0], [m, 2]"), inside);
    c.add(variables, &calls("geost_smallest_bb", ", [0, 0], [m, 2]"), |v| {
        inside(v) && cells(v).iter().any(|it| it[0] == v.m - 1)
    });
}
