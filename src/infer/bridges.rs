//! Finds, in one search of the ties, each use that alone joins two classes of declarations.

use std::ops::Range;

use super::ties::{Node, Ties};
use crate::syntax::DeclId;

const UNSEEN: usize = usize::MAX;

pub struct Bridges {
    /// When the search entered each node. A subtree's nodes have consecutive times.
    entered: Vec<usize>,
    left: Vec<usize>,
    /// The parent of each node that hangs from it by a bridge.
    hangs_from: Vec<Option<Node>>,
    roots: Vec<Node>,
    /// The declarations that support a class, by the time at which they were entered.
    members: Vec<(usize, DeclId)>,
}

/// One side of a bridge.
pub struct Side<'a> {
    bridges: &'a Bridges,
    component: Range<usize>,
    subtree: Range<usize>,
    is_subtree: bool,
}

impl Bridges {
    pub fn new(ties: &Ties, members: impl Iterator<Item = (Node, DeclId)>) -> Bridges {
        let mut neighbours = vec![Vec::new(); ties.nodes];
        for (edge, &[a, b]) in ties.edges.iter().enumerate() {
            neighbours[a].push((b, edge));
            neighbours[b].push((a, edge));
        }
        let unseen = vec![UNSEEN; ties.nodes];
        let (mut entered, mut left, mut lowest, mut roots) =
            (unseen.clone(), unseen.clone(), unseen.clone(), unseen);
        let (mut hangs_from, mut time) = (vec![None; ties.nodes], 0);
        for root in 0..ties.nodes {
            let mut path = if entered[root] == UNSEEN { vec![(root, UNSEEN)] } else { continue };
            while let Some(&(node, arrival)) = path.last() {
                if entered[node] == UNSEEN {
                    (entered[node], lowest[node], roots[node]) = (time, time, root);
                    time += 1;
                }
                match neighbours[node].pop() {
                    Some((_, edge)) if edge == arrival => {}
                    Some((next, edge)) if entered[next] == UNSEEN => path.push((next, edge)),
                    Some((next, _)) => lowest[node] = lowest[node].min(entered[next]),
                    None => {
                        left[node] = time;
                        path.pop();
                        if let Some(&(parent, _)) = path.last() {
                            lowest[parent] = lowest[parent].min(lowest[node]);
                            hangs_from[node] = (lowest[node] > entered[parent]).then_some(parent);
                        }
                    }
                }
            }
        }
        let mut members: Vec<_> = members.map(|(node, decl)| (entered[node], decl)).collect();
        members.sort();
        Bridges { entered, left, hangs_from, roots, members }
    }

    /// The same for all nodes that are tied, by bridges or otherwise.
    pub fn component(&self, node: Node) -> Node {
        self.roots[node]
    }

    /// The classes of `a` and of `b` without the edge between them, if nothing else joins them.
    pub fn sides(&self, a: Node, b: Node) -> Option<[Side<'_>; 2]> {
        let (child, _) =
            [(a, b), (b, a)].into_iter().find(|&(it, other)| self.hangs_from[it] == Some(other))?;
        let times = |node: Node| self.entered[node]..self.left[node];
        Some([a, b].map(|end| Side {
            bridges: self,
            component: times(self.roots[child]),
            subtree: times(child),
            is_subtree: end == child,
        }))
    }
}

impl Side<'_> {
    pub fn holds(&self, node: Node) -> bool {
        let time = self.bridges.entered[node];
        self.component.contains(&time) && self.subtree.contains(&time) == self.is_subtree
    }

    pub fn support(&self) -> usize {
        self.runs().iter().map(|it| it.len()).sum()
    }

    pub fn members(&self) -> impl Iterator<Item = DeclId> {
        self.runs().into_iter().flatten().map(|it| it.1)
    }

    fn runs(&self) -> [&[(usize, DeclId)]; 2] {
        let members = &self.bridges.members;
        let [first, from, to, last] =
            [self.component.start, self.subtree.start, self.subtree.end, self.component.end]
                .map(|time| members.partition_point(|it| it.0 < time));
        if self.is_subtree { [&members[from..to], &[]] } else { [&members[first..from], &members[to..last]] }
    }
}
