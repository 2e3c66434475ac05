//! Declarations against their definitions and domains.

use num_traits::One;

use super::algebra::{Base, Unit};
use super::checker::Checker;
use super::expressions::counter;
use super::measure::{Amount, Measure, Number};
use super::messages::Demand;
use crate::syntax::{DeclId, DeclKind, ExprId, Field, TypeId, TypeKind, deeper};

impl Checker<'_> {
    pub fn named(&mut self, decl: DeclId) -> Measure {
        let measure = match self.ast[decl].kind {
            DeclKind::Global => self.global(decl),
            DeclKind::Enum | DeclKind::Alias => Measure::LITERAL,
            _ => self.locals.get(&decl).cloned().unwrap_or(Measure::UNKNOWN),
        };
        self.refreshed(&measure)
    }

    pub fn global(&mut self, decl: DeclId) -> Measure {
        if let Some(known) = self.globals.get(&decl) {
            return known.clone();
        }
        self.globals.insert(decl, Measure::UNKNOWN);
        // What is found belongs to the declaration, not to the call that happened to reach it first.
        let interrupted = (std::mem::take(&mut self.frame), std::mem::take(&mut self.pass));
        let measure = deeper(|| self.declaration(decl));
        let found = std::mem::replace(&mut self.pass, interrupted.1);
        self.frame = interrupted.0;
        self.whole.extend(found);
        self.globals.insert(decl, measure.clone());
        measure
    }

    pub fn declaration(&mut self, decl: DeclId) -> Measure {
        let Some(ty) = self.ast[decl].ty else { return Measure::LITERAL };
        let declared = self.declared(ty);
        self.index_domains(ty);
        let measure = match self.typing.value(decl) {
            Some(value) => self.definition(decl, value, declared),
            None => declared,
        };
        let known = self.refreshed(&measure);
        self.domains(ty, &known, Demand::Declared(decl));
        measure
    }

    fn definition(&mut self, decl: DeclId, value: ExprId, declared: Measure) -> Measure {
        let given = self.expr(value);
        // Numbers in data say nothing, so that a model checks alike with its data and without.
        if self.ast[decl].value.is_none() && given.all(&|it| *it == Number::LITERAL) {
            return declared;
        }
        // In `int@Job: n; set of int: Job = 1..n`, the members name jobs and do not count them.
        let counts_itself = |it: &Unit| it.as_base() == Some(Base::Count(self.ast[decl].name));
        if declared.number().unit().is_none() && given.number().unit().is_some_and(counts_itself) {
            return Measure::LITERAL;
        }
        let is_float = self.typing.of_decl(decl).is_of_floats();
        self.defined(value, &given, &declared, is_float, Demand::Declared(decl))
    }

    /// Checks a definition against the units that are declared. Where there are none, it gives its own.
    pub fn defined(
        &mut self,
        value: ExprId,
        given: &Measure,
        declared: &Measure,
        is_float: bool,
        demand: Demand,
    ) -> Measure {
        let annotated = declared.or(&Measure::UNKNOWN);
        self.require(value, given, &annotated, is_float, demand);
        filled(declared, given)
    }

    /// Comes before the definition, which may name the binders of `array[i in S]`.
    pub fn index_domains(&mut self, ty: TypeId) {
        let ast = self.ast;
        ast.for_each_type(ty, &mut |inner| {
            let TypeKind::Array { indices, .. } = &ast[inner].kind else { return };
            for index in indices {
                let TypeKind::Domain(set) = ast[index.ty].kind else { continue };
                let members = self.expr(set);
                let member = match ast[index.ty].unit {
                    Some(_) => {
                        let wanted = self.declared(index.ty);
                        let [from, to] = [&members, &wanted].map(|it| it.number().anywhere());
                        self.require(set, &from, &to, false, Demand::Tag);
                        wanted
                    }
                    None => counter(members),
                };
                self.index_sets.insert(index.ty, member.number());
                self.locals.extend(index.binder.map(|binder| (binder, member)));
            }
        });
    }

    /// Bare numbers in a domain are in the declaration's unit. Bounds that have a unit must fit it.
    pub fn domains(&mut self, ty: TypeId, measure: &Measure, demand: Demand) {
        let ast = self.ast;
        let leaf = &ast[ast.innermost_type(ty)];
        let mut inner = |ty: TypeId, measure: &Measure| deeper(|| self.domains(ty, measure, demand));
        match &leaf.kind {
            TypeKind::Tuple(fields) => {
                (1..).zip(fields).for_each(|(at, &it)| inner(it, &measure.field(Field::Position(at))))
            }
            TypeKind::Record(fields) => {
                fields.iter().for_each(|it| inner(it.1, &measure.field(Field::Name(it.0))))
            }
            &TypeKind::Concat(left, right) => {
                for side in [left, right] {
                    let declared = self.declared(side);
                    deeper(|| self.domains(side, &declared, demand));
                }
            }
            &TypeKind::Domain(domain) => {
                let (given, wanted) = (self.expr(domain).number(), measure.number());
                let Some(unit) = given.unit() else { return };
                // Where either side is plain, the domain may be a loose bound, and only a missing factor matters.
                let is_stated = leaf.unit.is_some() && matches!(given.amount, Amount::Known(_));
                if is_stated || self.needs_factor(unit, &wanted) {
                    let is_float = self.is_float(domain);
                    self.require(domain, &given.anywhere(), &wanted.anywhere(), is_float, demand);
                }
            }
            _ => {}
        }
    }

    /// Whether the two measure one thing in different sizes.
    pub fn needs_factor(&self, given: &Unit, wanted: &Number) -> bool {
        let factor = wanted.unit().map(|to| self.catalog.graph.factor(&given.widened(), &to.widened()));
        matches!(factor, Some(Ok(factor)) if !factor.is_one())
    }
}

/// The declared measure, with the definition's in place of each plain part.
fn filled(declared: &Measure, given: &Measure) -> Measure {
    match declared {
        Measure::Fields(fields) => Measure::Fields(
            fields.iter().map(|(field, it)| (*field, filled(it, &given.field(*field)))).collect(),
        ),
        Measure::Number(Number { amount: Amount::Plain(_), .. }) => given.clone(),
        Measure::Number(_) => declared.clone(),
    }
}
