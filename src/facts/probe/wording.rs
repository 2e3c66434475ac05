//! A witness in words.

use super::{Pin, Probe, Witness};
use crate::facts::{Context, Facts, Failure, Owner};
use crate::finding::{Finding, Label, Severity};
use crate::syntax::{DeclId, ExprId};

impl Facts<'_> {
    /// Such as ", with `i` = 12, if `n` is 12", to end a message. It is empty where there is nothing to say.
    pub fn circumstances(&self, witness: &Witness) -> String {
        const MOST_SHOWN: usize = 4;
        self.at(witness, |probe| {
            let matters = |it: &(usize, &Pin)| {
                witness.causes >> it.0 & 1 == 1 || !self.typing.of_decl(it.1.leaf.decl).has_var()
            };
            let shown = witness.pins.iter().enumerate().filter(matters).take(MOST_SHOWN);
            let values: Vec<String> = shown.map(|it| probe.describe(it.1)).collect();
            let sizes =
                witness.stand_ins.iter().take(MOST_SHOWN).filter_map(|&it| probe.describe_stand_in(it));
            let lists = [(", with ", values), (", if for example ", sizes.collect())];
            lists
                .iter()
                .filter(|it| !it.1.is_empty())
                .map(|(lead, list)| format!("{lead}{}", list.join(" and ")))
                .collect()
        })
    }

    /// A finding on the operation, with the values that make it fail. It is a note if a guard may prevent them.
    pub fn failure_finding(&self, rule: &'static str, failure: &Failure, problem: String) -> Finding {
        let Failure { operation, witness, .. } = failure;
        let severity = if witness.may_be_guarded { Severity::Note } else { Severity::Warning };
        Finding::new(rule, severity, self.ast[*operation].span, problem + &self.circumstances(witness))
            .labels(self.consequences(*operation, witness))
    }

    /// Evidence for a finding: what the undefined value does to the model, and the call that leads to it.
    pub fn consequences(&self, operation: ExprId, witness: &Witness) -> Vec<Label> {
        let places = [operation].into_iter().chain(witness.calls.iter().copied());
        let boolean = places.clone().find_map(|it| self.nearest_boolean(it));
        let item = places.last().unwrap_or(operation);
        let effect = match (witness.context, witness.decisions.is_empty()) {
            _ if boolean.is_none()
                && (self.owner(item) == Owner::Output || !self.typing.of(operation).var) =>
            {
                "MiniZinc stops here"
            }
            (Context::Root, true) => "this cannot hold, so the model has no solution",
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

impl Probe<'_, '_> {
    fn describe(&mut self, pin: &Pin) -> String {
        let name = self.ast[pin.leaf.decl].name;
        let indices = self
            .typing
            .of_decl(pin.leaf.decl)
            .as_array()
            .and_then(|_| self.indices_at(pin.leaf.decl, pin.leaf.element));
        let indices =
            indices.map(|it| format!("[{}]", it.iter().map(i64::to_string).collect::<Vec<_>>().join(", ")));
        format!("`{name}{}` = {}", indices.unwrap_or_default(), self.facts.spell(pin.read_at, pin.value))
    }

    fn describe_stand_in(&mut self, decl: DeclId) -> Option<String> {
        let (name, ty) = (self.ast[decl].name, self.typing.of_decl(decl));
        let (first, last) = self.stand_in(decl, true)?;
        Some(match ty.as_scalar() {
            Some(_) => format!("`{name}` is {}", self.stand_in_number(decl, true)?.as_int()?),
            None if ty.is_set() => format!("`{name}` is {first}..{last}"),
            None => format!("`{name}` runs over {first}..{last}"),
        })
    }
}
