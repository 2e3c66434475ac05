//! VSIDS: the predicates that took part in recent conflicts, most active first.

use pumpkin_core::branching::SelectionContext;
use pumpkin_core::predicates::Predicate;
use rustc_hash::FxHashMap;

const DECAY: f64 = 0.95;
const RESCALE_ABOVE: f64 = 1e100;

#[derive(Debug)]
struct Entry {
    predicate: Predicate,
    activity: f64,
    place_in_heap: Option<usize>,
}

#[derive(Debug)]
pub struct Activity {
    ids: FxHashMap<Predicate, usize>,
    entries: Vec<Entry>,
    heap: Vec<usize>,
    /// Those that left the heap because they were decided, each with the depth at which that was seen.
    resting: Vec<(usize, usize)>,
    increment: f64,
}

impl Activity {
    pub fn new() -> Activity {
        let ids = FxHashMap::default();
        Activity { ids, entries: Vec::new(), heap: Vec::new(), resting: Vec::new(), increment: 1.0 }
    }

    pub fn bump(&mut self, predicate: Predicate) {
        // A predicate and its negation are one choice.
        let is_positive = predicate.is_lower_bound_predicate() || predicate.is_equality_predicate();
        let predicate = if is_positive { predicate } else { !predicate };
        let id = *self.ids.entry(predicate).or_insert(self.entries.len());
        if id == self.entries.len() {
            self.entries.push(Entry { predicate, activity: 0.0, place_in_heap: None });
            self.insert(id);
        }
        self.entries[id].activity += self.increment;
        if let Some(place) = self.entries[id].place_in_heap {
            self.rise(place);
        }
    }

    pub fn decay(&mut self) {
        self.increment /= DECAY;
        if self.increment > RESCALE_ABOVE {
            self.entries.iter_mut().for_each(|entry| entry.activity /= RESCALE_ABOVE);
            self.increment /= RESCALE_ABOVE;
        }
    }

    /// It is of the form `x >= v` or `x = v`.
    pub fn most_active(&mut self, context: &SelectionContext, depth: usize) -> Option<Predicate> {
        loop {
            let id = *self.heap.first()?;
            if !context.is_predicate_assigned(self.entries[id].predicate) {
                return Some(self.entries[id].predicate);
            }
            self.heap.swap_remove(0);
            self.entries[id].place_in_heap = None;
            self.sink(0);
            self.resting.push((id, depth));
        }
    }

    pub fn backtrack_to(&mut self, depth: usize) {
        while let Some((id, _)) = self.resting.pop_if(|resting| resting.1 > depth) {
            self.insert(id);
        }
    }

    fn insert(&mut self, id: usize) {
        self.heap.push(id);
        self.rise(self.heap.len() - 1);
    }

    fn activity_at(&self, place: usize) -> f64 {
        self.entries[self.heap[place]].activity
    }

    fn put(&mut self, id: usize, place: usize) {
        self.heap[place] = id;
        self.entries[id].place_in_heap = Some(place);
    }

    fn rise(&mut self, mut place: usize) {
        let (id, activity) = (self.heap[place], self.activity_at(place));
        while place > 0 && self.activity_at((place - 1) / 2) < activity {
            self.put(self.heap[(place - 1) / 2], place);
            place = (place - 1) / 2;
        }
        self.put(id, place);
    }

    fn sink(&mut self, mut place: usize) {
        let Some(&id) = self.heap.get(place) else { return };
        while 2 * place + 1 < self.heap.len() {
            let left = 2 * place + 1;
            let is_right = left + 1 < self.heap.len() && self.activity_at(left + 1) > self.activity_at(left);
            let child = left + usize::from(is_right);
            if self.activity_at(child) <= self.entries[id].activity {
                break;
            }
            self.put(self.heap[child], place);
            place = child;
        }
        self.put(id, place);
    }
}
