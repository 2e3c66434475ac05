//! The expression syntax of `regular`, compiled to a deterministic automaton.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::allowance::spend;
use super::limits::Meter;
use super::stop::{Outcome, error, unsupported};
use crate::int_set::IntSet;

const MOST_STATES: usize = 100_000;
const MOST_TRANSITIONS: u64 = 1 << 24;
const DEEPEST_GROUP: usize = 200;

/// States count from 1, which is the start.
pub(super) struct Automaton {
    pub states: usize,
    /// By state, then by member of the alphabet. 0 rejects.
    pub next: Vec<i64>,
    pub accepting: IntSet,
}

enum Pattern {
    OneOf(IntSet),
    Sequence(Vec<Pattern>),
    Choice(Vec<Pattern>),
    Repeat(Box<Pattern>, usize, Option<usize>),
}

/// `member` gives the position of an enum's member by its name.
pub(super) fn compile(
    text: &str,
    alphabet: &IntSet,
    meter: &mut Meter,
    member: &mut dyn FnMut(&str) -> Option<i64>,
) -> Outcome<Automaton> {
    let mut reader = Reader { rest: text, member };
    let pattern = reader.choice(0)?;
    if reader.peek().is_some() {
        return reader.unexpected();
    }
    let mut graph = Graph(Vec::new());
    let start = graph.state()?;
    let end = graph.add(&pattern, start)?;
    graph.determinise(start, end, alphabet, meter)
}

struct Reader<'a> {
    rest: &'a str,
    member: &'a mut dyn FnMut(&str) -> Option<i64>,
}

impl Reader<'_> {
    fn peek(&mut self) -> Option<char> {
        self.rest = self.rest.trim_start();
        self.rest.chars().next()
    }

    fn takes(&mut self, mark: char) -> bool {
        let is_next = self.peek() == Some(mark);
        self.rest = &self.rest[usize::from(is_next)..];
        is_next
    }

    fn expect(&mut self, mark: char) -> Outcome<()> {
        if self.takes(mark) { Ok(()) } else { self.unexpected() }
    }

    fn unexpected<T>(&mut self) -> Outcome<T> {
        match self.peek() {
            Some(found) => error(format!("the regular expression has an unexpected `{found}`")),
            None => error("the regular expression ends too soon"),
        }
    }

    fn choice(&mut self, depth: usize) -> Outcome<Pattern> {
        let mut options = Vec::new();
        while options.is_empty() || self.takes('|') {
            let mut parts = vec![self.repeated(depth)?];
            while !matches!(self.peek(), None | Some('|' | ')')) {
                parts.push(self.repeated(depth)?);
            }
            options.push(Pattern::Sequence(parts));
        }
        Ok(Pattern::Choice(options))
    }

    fn repeated(&mut self, depth: usize) -> Outcome<Pattern> {
        let atom = self.atom(depth)?;
        let (least, most) = if self.takes('*') {
            (0, None)
        } else if self.takes('+') {
            (1, None)
        } else if self.takes('?') {
            (0, Some(1))
        } else if self.takes('{') {
            let least = self.value()? as usize;
            let most = match self.takes(',') {
                false => Some(least),
                true if self.peek() == Some('}') => None,
                true => Some(self.value()? as usize),
            };
            self.expect('}')?;
            (least, most)
        } else {
            return Ok(atom);
        };
        if most.is_some_and(|most| most < least) {
            return error("the regular expression has a repeat whose most is below its least");
        }
        Ok(Pattern::Repeat(Box::new(atom), least, most))
    }

    fn atom(&mut self, depth: usize) -> Outcome<Pattern> {
        if depth > DEEPEST_GROUP {
            return unsupported(format!("a regular expression over {DEEPEST_GROUP} groups deep"));
        }
        if self.takes('(') {
            let inner = self.choice(depth + 1)?;
            return self.expect(')').map(|()| inner);
        }
        if self.takes('.') {
            return Ok(Pattern::OneOf(IntSet::all()));
        }
        if !self.takes('[') {
            return self.value().map(|it| Pattern::OneOf(IntSet::range(it, it)));
        }
        let (is_negated, mut ranges) = (self.takes('^'), Vec::new());
        while !self.takes(']') {
            let first = self.value()?;
            let last = if self.takes('-') { self.value()? } else { first };
            ranges.push((first.min(last), first.max(last)));
        }
        let listed = IntSet::from_ranges(ranges);
        Ok(Pattern::OneOf(if is_negated { listed.complement() } else { listed }))
    }

    fn value(&mut self) -> Outcome<i64> {
        let is_number = self.peek().is_some_and(|it| it.is_ascii_digit());
        let belongs =
            |it: char| if is_number { it.is_ascii_digit() } else { it.is_alphanumeric() || it == '_' };
        let (word, rest) = match self.rest.strip_prefix('\'') {
            Some(quoted) => quoted.split_once('\'').unwrap_or_default(),
            None => self.rest.split_at(self.rest.find(|it| !belongs(it)).unwrap_or(self.rest.len())),
        };
        if word.is_empty() {
            return self.unexpected();
        }
        self.rest = rest;
        match if is_number { word.parse().ok() } else { (self.member)(word) } {
            Some(value) => Ok(value),
            None => error(format!("`{word}` in the regular expression is no integer and no enum's member")),
        }
    }
}

/// The moves out of each state. One with no set reads nothing.
struct Graph<'p>(Vec<Vec<(Option<&'p IntSet>, usize)>>);

fn too_large<T>() -> Outcome<T> {
    unsupported("a regular expression with so large an automaton")
}

impl<'p> Graph<'p> {
    fn state(&mut self) -> Outcome<usize> {
        self.0.push(Vec::new());
        if self.0.len() > MOST_STATES { too_large() } else { Ok(self.0.len() - 1) }
    }

    /// Returns the state in which a match that starts in `from` ends.
    fn add(&mut self, pattern: &'p Pattern, mut from: usize) -> Outcome<usize> {
        let end = self.state()?;
        match pattern {
            Pattern::OneOf(values) => self.0[from].push((Some(values), end)),
            Pattern::Sequence(parts) => {
                let last = parts.iter().try_fold(from, |at, part| self.add(part, at))?;
                self.0[last].push((None, end));
            }
            Pattern::Choice(options) => {
                for option in options {
                    let last = self.add(option, from)?;
                    self.0[last].push((None, end));
                }
            }
            Pattern::Repeat(body, least, most) => {
                for done in 0..most.unwrap_or(*least) {
                    self.0[from].extend((done >= *least).then_some((None, end)));
                    from = self.add(body, from)?;
                }
                if most.is_none() {
                    let hub = self.state()?;
                    let last = self.add(body, hub)?;
                    self.0[from].push((None, hub));
                    self.0[last].push((None, hub));
                    from = hub;
                }
                self.0[from].push((None, end));
            }
        }
        Ok(end)
    }

    fn closure(&self, mut pending: Vec<usize>) -> Vec<usize> {
        let mut reached = std::collections::BTreeSet::new();
        while let Some(state) = pending.pop() {
            if reached.insert(state) {
                pending.extend(self.0[state].iter().filter(|it| it.0.is_none()).map(|it| it.1));
            }
        }
        reached.into_iter().collect()
    }

    fn determinise(
        &self,
        start: usize,
        end: usize,
        alphabet: &IntSet,
        meter: &mut Meter,
    ) -> Outcome<Automaton> {
        let mut subsets: IndexSet<Vec<usize>, FxBuildHasher> =
            [self.closure(vec![start])].into_iter().collect();
        let (mut next, mut done, mut size) = (Vec::new(), 0, 0u64);
        while let Some(subset) = subsets.get_index(done).cloned() {
            size = size.saturating_add(alphabet.len().saturating_mul(subset.len() as u64));
            if size > MOST_TRANSITIONS {
                return too_large();
            }
            for value in alphabet.iter() {
                let moves = subset.iter().flat_map(|&it| &self.0[it]);
                let read = moves.filter(|it| it.0.is_some_and(|set| set.contains(value)));
                let reached = self.closure(read.map(|it| it.1).collect());
                // Both count, since moves that read nothing can lead from one state to thousands.
                let visited = subset.len() + reached.len();
                spend(visited as u64 / 4)?;
                meter.charge(visited)?;
                next.push(if reached.is_empty() { 0 } else { subsets.insert_full(reached).0 as i64 + 1 });
            }
            done += 1;
        }
        let accepting = (1..).zip(&subsets).filter(|it| it.1.contains(&end)).map(|it| (it.0, it.0));
        Ok(Automaton { states: done, next, accepting: IntSet::from_ranges(accepting) })
    }
}
