//! Circuits, paths, trees and flows. `x` chooses the nodes of one small graph, and `y` its edges.

use super::case::{ABSENT, Cases, Values, at};

pub fn add(cases: &mut Cases) {
    circuits(cases);
    subgraphs(cases);
    weighted(cases);
    flows(cases);
}

/// The nodes, counted from -1, that `takes_part` picks by index and successor form one cycle of two or more.
fn one_cycle(next: &[i64], takes_part: fn(i64, i64) -> bool) -> bool {
    let nodes: Vec<i64> = (-1..).zip(next).filter(|&(i, &j)| takes_part(i, j)).map(|it| it.0).collect();
    let walk = std::iter::successors(nodes.first().copied(), |&node| at(next, -1, node));
    let mut visited: Vec<i64> = walk.skip(1).take(nodes.len()).collect();
    visited.sort_unstable();
    nodes.len() != 1 && visited == nodes
}

fn circuits(c: &mut Cases) {
    for variables in ["x[-1..2] -1..2", "x[-1..1] -1..2", "x[-1..-1] -1..0", "x[1..0] 0..1, n bool"] {
        c.add(variables, "circuit(x)", |v| one_cycle(&v.x, |_, _| true));
        c.add(variables, "subcircuit(x)", |v| one_cycle(&v.x, |i, j| i != j));
    }
    c.add("x[-1..1] opt -1..1", "circuit(x)", |v| one_cycle(&v.x, |_, j| j != ABSENT));
    // Five nodes have room for two cycles, of which the first may start at the second node.
    c.add("x[1..3] -1..3", "subcircuit([-1: x[1], 1, x[2], x[3], 2])", |v| {
        one_cycle(&[v.x[0], 1, v.x[1], v.x[2], 2], |i, j| i != j)
    });
}

const EDGES: [(usize, usize); 4] = [(0, 1), (1, 2), (2, 0), (2, 1)];
const ENDS: &str = "[1, 2, 3, 3], [2, 3, 1, 2]";
const WEIGHTS: [i64; 4] = [1, 0, -1, 1];

fn nodes(v: &Values) -> Vec<usize> {
    (0..3).filter(|&node| v.x.get(node) != Some(&0)).collect()
}

fn edges(v: &Values) -> Vec<(usize, usize)> {
    EDGES.into_iter().zip(&v.y).filter(|it| *it.1 == 1).map(|it| it.0).collect()
}

fn both_ways(v: &Values) -> Vec<(usize, usize)> {
    edges(v).into_iter().flat_map(|(a, b)| [(a, b), (b, a)]).collect()
}

fn subgraph(v: &Values) -> bool {
    both_ways(v).iter().all(|it| nodes(v).contains(&it.0))
}

fn leads(arcs: &[(usize, usize)], from: usize, to: usize, steps: usize) -> bool {
    from == to || steps > 0 && arcs.iter().any(|arc| arc.0 == from && leads(arcs, arc.1, to, steps - 1))
}

/// The root is counted from 1.
fn reaches(v: &Values, arcs: &[(usize, usize)], root: i64) -> bool {
    let root = root as usize - 1;
    subgraph(v) && nodes(v).contains(&root) && nodes(v).iter().all(|&node| leads(arcs, root, node, 2))
}

fn tree(v: &Values, arcs: &[(usize, usize)], root: i64) -> bool {
    reaches(v, arcs, root) && edges(v).len() + 1 == nodes(v).len()
}

fn path(v: &Values, arcs: &[(usize, usize)], source: i64, sink: i64) -> bool {
    let (source, sink, length) = (source as usize - 1, sink as usize - 1, edges(v).len());
    let is_shortest = length == 0 || !leads(arcs, source, sink, length - 1);
    tree(v, arcs, source as i64 + 1) && leads(arcs, source, sink, length) && is_shortest
}

/// Each global with the sizes of the graph first, and without them on nodes that start at 0.
fn both_forms(name: &str, rest: &str) -> String {
    let shifted = rest.replace('m', "m - 1").replace('n', "n - 1").replace("x,", "array1d(0..2, x),");
    format!("{name}(3, 4, {ENDS}, {rest}); {name}([0, 1, 2, 2], [1, 2, 0, 1], {shifted})")
}

fn subgraphs(c: &mut Cases) {
    let (graph, rooted) = ("x[1..3] bool, y[1..4] bool", "x[1..3] bool, y[1..4] bool, m 2..3");
    c.add(graph, &both_forms("subgraph", "x, y"), subgraph);
    c.add(graph, &format!("connected({ENDS}, x, y)"), |v| (1..4).any(|root| reaches(v, &both_ways(v), root)));
    c.add(graph, &format!("dconnected({ENDS}, x, y)"), |v| (1..4).any(|root| reaches(v, &edges(v), root)));
    c.add(graph, &format!("dag({ENDS}, x, y)"), |v| {
        edges(v).iter().all(|&(from, to)| v.x[to] == 1 && !leads(&edges(v), to, from, 2))
    });
    c.add(rooted, &both_forms("reachable", "m, x, y"), |v| reaches(v, &both_ways(v), v.m));
    c.add(rooted, &both_forms("dreachable", "m, x, y"), |v| reaches(v, &edges(v), v.m));
    c.add(rooted, &both_forms("tree", "m, x, y"), |v| tree(v, &both_ways(v), v.m));
    c.add(rooted, &both_forms("dtree", "m, x, y"), |v| tree(v, &edges(v), v.m));
    let ends = "x[1..3] bool, y[1..4] bool, m 2..3, n 2..2";
    c.add(ends, &both_forms("path", "m, n, x, y"), |v| path(v, &both_ways(v), v.m, v.n));
    c.add(ends, &both_forms("dpath", "m, n, x, y"), |v| path(v, &edges(v), v.m, v.n));
}

fn weight(v: &Values) -> i64 {
    WEIGHTS.iter().zip(&v.y).map(|(weight, chosen)| weight * chosen).sum()
}

fn weighted(c: &mut Cases) {
    let (graph, edges_only) = ("x[1..3] bool, y[1..4] bool", "y[1..4] bool, n 0..1");
    let both = |name: &str, rest: &str| {
        format!("{name}(3, 4, {ENDS}, {WEIGHTS:?}, {rest}); {name}({ENDS}, {WEIGHTS:?}, {rest})")
    };
    c.add(graph, &both("bounded_path", "1, 3, x, y, 1"), |v| path(v, &both_ways(v), 1, 3) && weight(v) == 1);
    c.add(graph, &both("bounded_dpath", "3, 2, x, y, 0"), |v| path(v, &edges(v), 3, 2) && weight(v) == 0);
    c.add(edges_only, &both("weighted_spanning_tree", "y, n"), |v| {
        tree(v, &both_ways(v), 1) && weight(v) == v.n
    });
    c.add(edges_only, &both("d_weighted_spanning_tree", "3, y, n"), |v| {
        tree(v, &edges(v), 3) && weight(v) == v.n
    });
    c.add(graph, &format!("steiner(3, 4, {ENDS}, {WEIGHTS:?}, x, y, 0)"), |v| {
        (1..4).any(|root| tree(v, &both_ways(v), root)) && weight(v) == 0
    });
    c.add(graph, &format!("dsteiner(3, 4, {ENDS}, {WEIGHTS:?}, 3, x, y, 0)"), |v| {
        tree(v, &edges(v), 3) && weight(v) == 0
    });
}

fn balanced(v: &Values) -> bool {
    v.x[0] + v.x[2] == 1 && v.x[0] == v.x[1]
}

fn flows(c: &mut Cases) {
    let (variables, network) = ("x[1..3] -1..1, n 1..2", "[| 0, 1 | 1, 2 | 0, 2 |], [0: 1, 0, -1]");
    c.add(variables, &format!("network_flow({network}, x)"), balanced);
    c.add(variables, &format!("network_flow_cost({network}, [2, -1, 2], x, n)"), |v| {
        balanced(v) && v.n == 2 * v.x[0] - v.x[1] + 2 * v.x[2]
    });
}
