//! The parts of the search space that are still open, and the order in which they are searched.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use ordered_float::OrderedFloat;

use super::branching::Branch;
use crate::solve::interval::Interval;

/// Past so many stored bounds, the search goes depth first, which needs no more memory.
const MOST_STORED: usize = 1 << 20;

#[derive(Default)]
pub struct Node {
    /// The bounds that are narrower than the root's.
    pub bounds: Vec<(usize, Interval)>,
    /// The objective of the parent's relaxation, to be minimised. It only orders the search.
    pub estimate: f64,
    pub branch: Option<Branch>,
    /// How many nodes in a row led here, each a child of the last.
    pub dive: usize,
}

#[derive(Default)]
pub struct OpenNodes {
    next: Vec<Node>,
    /// The best estimate first, and among equals the newest.
    waiting: BTreeMap<(OrderedFloat<f64>, Reverse<u64>), Node>,
    added: u64,
    stored: usize,
}

impl OpenNodes {
    pub fn push_next(&mut self, node: Node) {
        self.next.push(node);
    }

    pub fn push(&mut self, node: Node) {
        if self.stored > MOST_STORED {
            return self.push_next(node);
        }
        self.added += 1;
        self.stored += node.bounds.len();
        self.waiting.insert((node.estimate.into(), Reverse(self.added)), Node { dive: 0, ..node });
    }

    pub fn pop(&mut self) -> Option<Node> {
        self.next.pop().or_else(|| {
            let (_, node) = self.waiting.pop_first()?;
            self.stored -= node.bounds.len();
            Some(node)
        })
    }

    /// Whether even depth first has run out of room, as it does in a dive with no end.
    pub fn is_full(&self, columns: usize) -> bool {
        self.next.len() * columns > 4 * MOST_STORED
    }
}
