//! Generators. What a decision filters out stays, under the condition that it is not.

use smallvec::smallvec;

use super::expressions::indexed;
use super::machine::Machine;
use super::show::Style;
use super::stop::{Outcome, Stop, error};
use super::value::{Value, members};
use crate::syntax::{BinaryOp, Comprehension, DeclId, ExprId, Generator, Symbol, deeper};
use crate::terms::Lit;

/// Is called with the generators bound, and with the condition that this turn counts.
type Turn<'a, 'm> = &'a mut dyn FnMut(&mut Machine<'m>, Lit) -> Outcome<()>;

impl<'m> Machine<'m> {
    pub(super) fn comprehension(&mut self, expr: ExprId, comprehension: &Comprehension) -> Outcome<Value> {
        let (mut elements, mut indices) = (Vec::new(), Vec::new());
        self.generate(&comprehension.generators, Lit::TRUE, &mut |machine, guard| {
            let value = match guard {
                Lit::FALSE => Value::Absent,
                _ => machine.guarded(guard, |it| it.eval(comprehension.body))?.unwrap_or(Value::Absent),
            };
            elements.push(if guard == Lit::TRUE { value } else { machine.only_if(guard, &value) });
            indices.extend(comprehension.index.map(|index| machine.eval(index)).transpose()?);
            Ok(())
        })?;
        match comprehension.index {
            _ if comprehension.is_set => self.typed_set_of(&elements, self.unit.typing.of(expr)),
            Some(_) => indexed(indices.into_iter().zip(elements).collect()),
            None => Ok(Value::list(elements)),
        }
    }

    #[inline]
    pub(super) fn generate(
        &mut self,
        generators: &[Generator],
        guard: Lit,
        turn: Turn<'_, 'm>,
    ) -> Outcome<()> {
        let Some((generator, rest)) = generators.split_first() else { return turn(self, guard) };
        self.run_generator(generator, rest, guard, turn)
    }

    #[inline(never)]
    fn run_generator(
        &mut self,
        generator: &Generator,
        rest: &[Generator],
        guard: Lit,
        turn: Turn<'_, 'm>,
    ) -> Outcome<()> {
        let mut source = self.eval(generator.source)?;
        let ty = self.unit.typing.of(generator.source);
        if ty.var
            && ty.is_set()
            && !generator.is_abbreviation
            && let Some(members) = self.own_members(generator.source, &source)?
        {
            source = members;
        }
        deeper(|| self.scoped(|it| it.bind_names(generator, &generator.names, &source, rest, guard, turn)))
    }

    fn bind_names(
        &mut self,
        generator: &Generator,
        names: &[DeclId],
        source: &Value,
        rest: &[Generator],
        guard: Lit,
        turn: Turn<'_, 'm>,
    ) -> Outcome<()> {
        let Some((&name, later)) = names.split_first() else {
            return self.filter(generator, rest, guard, turn);
        };
        self.bind(name, Value::Absent);
        let slot = self.unit.base + name.index();
        let mut visit = |machine: &mut Self, value: Value, guard: Lit| {
            machine.step()?;
            machine.values[slot] = Some(value);
            match later {
                [] => machine.filter(generator, rest, guard, turn),
                _ if machine.fails_early(generator, later, rest)? => Ok(()),
                _ => machine.bind_names(generator, later, source, rest, guard, turn),
            }
            .map_err(|stop| machine.within(stop, name))
        };
        match source {
            _ if generator.is_abbreviation => visit(self, source.clone(), guard),
            Value::Set(set) if !set.is_finite() => error("this generator ranges over an infinite set"),
            Value::Set(set) => members(set)?.try_for_each(|member| visit(self, Value::Int(member), guard)),
            Value::VarSet(members) => members.iter().try_for_each(|&(member, is_in)| {
                let guard = self.terms.and([guard, is_in]);
                visit(self, Value::Int(member), guard)
            }),
            _ => source.elements()?.iter().try_for_each(|element| visit(self, element.clone(), guard)),
        }
    }

    /// A model that defines `set2iter` says what a generator over a variable set gives.
    fn own_members(&mut self, expr: ExprId, set: &Value) -> Outcome<Option<Value>> {
        let unit = self.unit;
        let forms = self.overloads.get(&Symbol::new("set2iter")).filter(|_| unit.is_model());
        let Some(function) =
            forms.map(|it| &unit.ast[it[0]]).filter(|it| it.body.is_some() && it.parameters.len() == 1)
        else {
            return Ok(None);
        };
        let members = self.invoke(expr, unit, function, smallvec![Some(set.clone())])?.elements()?;
        let member = |it: &Value| Ok((it.parts().1.int()?, it.parts().0));
        Ok(Some(Value::VarSet(
            members.iter().filter(|it| **it != Value::Absent).map(member).collect::<Outcome<_>>()?,
        )))
    }

    #[inline]
    fn filter(
        &mut self,
        generator: &Generator,
        rest: &[Generator],
        guard: Lit,
        turn: Turn<'_, 'm>,
    ) -> Outcome<()> {
        let guard = match generator.condition {
            None => guard,
            // A `where` on decisions keeps its place in the array, even once they are settled.
            Some(condition) => match self.condition(condition)? {
                Lit::FALSE if !self.unit.typing.of(condition).var => return Ok(()),
                Lit::TRUE => guard,
                passes if self.is_ruled_out(condition, passes)? => return Ok(()),
                passes => self.terms.and([guard, passes]),
            },
        };
        match rest.split_first() {
            Some((next, rest)) if self.fails_early(next, &next.names, rest)? => Ok(()),
            _ => self.generate(rest, guard, turn),
        }
    }

    /// MiniZinc tests the fixed conjuncts of a `where` first, and they do remove an element.
    fn is_ruled_out(&mut self, condition: ExprId, passes: Lit) -> Outcome<bool> {
        if passes == Lit::FALSE {
            for part in self.unit.ast.operands(condition, BinaryOp::And) {
                if !self.unit.typing.of(part).var && self.condition(part)? == Lit::FALSE {
                    return Ok(true);
                }
            }
        }
        Ok(false)
    }

    fn within(&mut self, stop: Stop, name: DeclId) -> Stop {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let value = self.values[self.unit.base + name.index()]
            .clone()
            .filter(|it| matches!(it, Value::Int(_)) && !ast[name].span.in_library());
        match value.and_then(|it| self.show(&it, typing.of_decl(name), Style::Plain).ok()) {
            Some(shown) => stop.within(format!("{} = {shown}", ast[name].name)),
            None => stop,
        }
    }
}
