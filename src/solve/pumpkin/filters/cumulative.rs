//! A shared resource, by time-tabling: the parts of tasks that must run build a profile, which others avoid.

use pumpkin_core::predicates::Predicate;
use pumpkin_core::propagation::Priority;

use super::{Filter, Filtered, Store, Wake};
use crate::solve::pumpkin::view::View;

/// Duration and demand are above 0, and the demand is within the capacity.
#[derive(Clone, Copy)]
pub struct Task {
    pub start: View,
    pub duration: i128,
    pub demand: i128,
}

impl Task {
    /// The task with time running backwards.
    fn mirrored(&self) -> Task {
        Task { start: self.start.plus(self.duration).negated(), ..*self }
    }
}

#[derive(Clone)]
pub struct Cumulative {
    pub tasks: Box<[Task]>,
    pub capacity: i128,
}

/// A time from `from` up to but not including `to`.
#[derive(Clone, Copy)]
struct Span {
    from: i128,
    to: i128,
}

impl Span {
    fn covers(self, other: Span) -> bool {
        self.from <= other.from && other.to <= self.to
    }

    fn mirrored(self) -> Span {
        Span { from: -self.to, to: -self.from }
    }
}

/// What is sure to be in use, in one direction of time.
struct Profile {
    /// Each task, with the time in which it runs wherever it starts.
    tasks: Vec<(Task, Span)>,
    /// Each with its load, in order.
    steps: Vec<(Span, i128)>,
}

impl Profile {
    fn new(tasks: &[Task], store: &Store) -> Profile {
        let sure =
            |task: &Task| Span { from: task.start.high(store), to: task.start.low(store) + task.duration };
        let tasks: Vec<(Task, Span)> = tasks.iter().map(|task| (*task, sure(task))).collect();
        let mut changes = Vec::new();
        for (task, sure) in tasks.iter().filter(|(_, sure)| sure.from < sure.to) {
            changes.extend([(sure.from, task.demand), (sure.to, -task.demand)]);
        }
        changes.sort_unstable();
        let (mut steps, mut load) = (Vec::new(), 0);
        for pair in changes.windows(2) {
            load += pair[0].1;
            if load > 0 && pair[0].0 < pair[1].0 {
                steps.push((Span { from: pair[0].0, to: pair[1].0 }, load));
            }
        }
        Profile { tasks, steps }
    }

    fn mirrored(&self) -> Profile {
        Profile {
            tasks: self.tasks.iter().map(|(task, sure)| (task.mirrored(), sure.mirrored())).collect(),
            steps: self.steps.iter().rev().map(|&(span, load)| (span.mirrored(), load)).collect(),
        }
    }

    /// Why more than `room` is in use throughout `span`.
    fn explain(&self, span: Span, mut room: i128) -> Vec<Predicate> {
        let mut reason = Vec::new();
        for (task, sure) in &self.tasks {
            if room >= 0 && sure.covers(span) {
                room -= task.demand;
                reason.extend([task.start.at_most(span.from), task.start.at_least(span.to - task.duration)]);
            }
        }
        reason
    }

    fn delay_tasks(&self, capacity: i128, store: &mut Store) -> Filtered {
        for (task, sure) in self.tasks.iter().filter(|(task, sure)| sure.to - sure.from < task.duration) {
            let room = capacity - task.demand;
            let mut earliest = task.start.low(store);
            for &(step, load) in &self.steps[self.steps.partition_point(|step| step.0.to <= earliest)..] {
                if step.from >= earliest + task.duration {
                    break;
                }
                if load > room && step.to > earliest && !sure.covers(step) {
                    let blocked = Span { from: step.to.min(earliest + task.duration) - 1, to: step.to };
                    let reaches = task.start.at_least(blocked.from + 1 - task.duration);
                    store.post(task.start.at_least(step.to), |_| {
                        self.explain(blocked, room).into_iter().chain([reaches])
                    })?;
                    earliest = task.start.low(store);
                }
            }
        }
        Ok(())
    }
}

impl Filter for Cumulative {
    const PRIORITY: Priority = Priority::Low;

    fn watches(&self) -> Vec<(View, Wake)> {
        self.tasks.iter().map(|task| (task.start, Wake::Bounds)).collect()
    }

    fn filter(&self, store: &mut Store) -> Filtered {
        let profile = Profile::new(&self.tasks, store);
        if let Some((step, _)) = profile.steps.iter().find(|step| step.1 > self.capacity) {
            let middle = step.from + (step.to - step.from) / 2;
            return store.fail(profile.explain(Span { from: middle, to: middle + 1 }, self.capacity));
        }
        profile.delay_tasks(self.capacity, store)?;
        profile.mirrored().delay_tasks(self.capacity, store)
    }
}
