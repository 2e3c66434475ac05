//! A witness in words.

use super::{Pin, Probe, Witness};
use crate::facts::{Context, Facts, Failure};
use crate::finding::{Finding, Label};
use crate::syntax::{BinaryOp, ExprId};

const MOST_SHOWN: usize = 4;
/// A value that is further than this from an end of its set is not named by that end.
const FARTHEST_FROM_END: u64 = 3;

impl Facts<'_> {
    /// Such as " when `i` is `n`", to end a message. It is empty where there is nothing to say.
    pub fn circumstances(&self, witness: &Witness) -> String {
        self.listed_circumstances(witness, None)
    }

    /// The same, for a message that gives the value of `subject` itself.
    pub fn circumstances_besides(&self, witness: &Witness, subject: ExprId) -> String {
        self.listed_circumstances(witness, Some(subject))
    }

    fn listed_circumstances(&self, witness: &Witness, subject: Option<ExprId>) -> String {
        // Any element would do, so the generator that picks one says nothing.
        let only_picks_an_element = |pin: &Pin| {
            let mut uses =
                self.uses(pin.leaf.decl).iter().filter(|&&usage| self.ast.encloses(witness.site, usage));
            !witness.decisions.is_empty()
                && uses.all(|&usage| {
                    witness.decisions.iter().any(|&(_, read_at, _)| self.ast.encloses(read_at, usage))
                })
        };
        // The terms of a sum are too many to list, and some of them alone would mislead.
        let is_term = |pin: &Pin| {
            witness.pins.iter().any(|other| other.read_at == pin.read_at && other.leaf != pin.leaf)
        };
        let matters = |&(at, pin): &(usize, &Pin)| {
            let is_cause = match self.typing.of_decl(pin.leaf.decl).has_var() {
                true => witness.causes >> at & 1 == 1 && !is_term(pin),
                false => !only_picks_an_element(pin),
            };
            is_cause && !subject.is_some_and(|subject| self.same(subject, pin.read_at))
        };
        let pins = witness.pins.iter().enumerate().filter(matters).take(MOST_SHOWN);
        let values: Vec<String> = pins.filter_map(|(at, _)| self.describe(witness, at)).collect();
        if values.is_empty() { String::new() } else { format!(" when {}", values.join(" and ")) }
    }

    /// None if the pin cannot be told without an assumed size.
    fn describe(&self, witness: &Witness, at: usize) -> Option<String> {
        let pin = &witness.pins[at];
        let shifted =
            witness.shifted_pins.as_ref()?.get(at).filter(|other| other.leaf.decl == pin.leaf.decl)?;
        let lacks_members = self.enum_of(pin.read_at).is_some_and(|decl| self.typing.value(decl).is_none());
        let value = match pin.value == shifted.value && !lacks_members {
            true => self.spell(pin.read_at, pin.value),
            false => format!("`{}`", self.named_by_nearest_end(witness, [pin, shifted])?),
        };
        let name = self.ast[pin.leaf.decl].name;
        if self.typing.of_decl(pin.leaf.decl).as_array().is_none() {
            return Some(format!("`{name}` is {value}"));
        }
        if self.typing.of(pin.read_at).as_scalar().is_some() {
            return Some(format!("`{}` is {value}", self.source.quote(pin.read_at)));
        }
        let indices = |probe: &mut Probe| probe.indices_at(pin.leaf.decl, probe.pins.get(at)?.leaf.element);
        let indices: Vec<String> = self.for_any_size(witness, indices)?.iter().map(i64::to_string).collect();
        Some(format!("`{name}[{}]` is {value}", indices.join(", ")))
    }

    /// Such as `n - 1`, for the last value but one of `1..n`.
    fn named_by_nearest_end(&self, witness: &Witness, [pin, shifted]: [&Pin; 2]) -> Option<String> {
        let set = self.ast[pin.leaf.decl].generator_source().or(self.ast.domain_of(pin.leaf.decl))?;
        let offsets = |probe: &mut Probe, value: i64| {
            let (low, high) = probe.members(set).possible.bounds()?;
            Some([value.checked_sub(low)?, value.checked_sub(high)?])
        };
        let usual = self.at(witness, |probe| offsets(probe, pin.value))?;
        let other = self.at_shifted(witness, |probe| offsets(probe, shifted.value))??;
        let ends =
            (0..2).filter(|&end| usual[end] == other[end] && usual[end].unsigned_abs() <= FARTHEST_FROM_END);
        let end = ends.min_by_key(|&end| usual[end].abs())?;
        let text = match self.binary(self.spelt_out(set)) {
            Some((BinaryOp::Range, low, high)) => self.source.quote([low, high][end]),
            _ => format!("{}({})", ["min", "max"][end], self.source.quote(set)),
        };
        Some(match usual[end] {
            0 => text,
            offset => format!("{text} {} {}", if offset < 0 { '-' } else { '+' }, offset.abs()),
        })
    }

    /// A finding on the operation. It is a note if other constraints may prevent the values that make it fail.
    pub fn failure_finding(&self, rule: &'static str, failure: &Failure, message: String) -> Finding {
        let Failure { operation, witness, .. } = failure;
        Finding::new(rule, witness.severity(), self.ast[*operation].span, message)
            .labels(self.consequences(*operation, witness))
    }

    /// Evidence for a finding: what the undefined value does to the model, and the call that leads to it.
    pub fn consequences(&self, operation: ExprId, witness: &Witness) -> Vec<Label> {
        let places = [operation].into_iter().chain(witness.calls.iter().copied());
        let boolean = places.clone().find_map(|it| self.nearest_boolean(it));
        let item = places.last().unwrap_or(operation);
        let effect = match (witness.context, witness.decisions.is_empty()) {
            _ if boolean.is_none() && (self.is_in_output(item) || !self.typing.of(operation).var) => {
                "MiniZinc stops here"
            }
            _ if self.is_in_output(item) => "this is then false",
            (Context::Root, true) => "this cannot hold, so the model has no solution",
            (Context::Root, false) if witness.may_be_excluded => {
                "such solutions are lost, unless other constraints exclude them"
            }
            (Context::Root, false) => "such solutions are lost, with no message",
            (Context::Positive, _) => "this is then false",
            (Context::Negative, _) => "this is then false, which makes its negation true",
            (Context::Mixed, _) => "this silently becomes false",
        };
        let label = |at: ExprId, message: &str| Label { span: self.ast[at].span, message: message.into() };
        let call = witness.calls.last().map(|&it| label(it, "when it is called from here"));
        let cause = boolean.filter(|&it| it != operation).map(|_| label(operation, "undefined"));
        [label(boolean.unwrap_or(operation), effect)].into_iter().chain(cause).chain(call).collect()
    }
}
