//! From units and types as they are written to measures.

use super::agreement::{Members, meet};
use super::algebra::{Base, Unit};
use super::catalog::{Unreadable, evaluate, explain};
use super::checker::Checker;
use super::measure::{Amount, Class, Measure, Number, Place};
use crate::source::Span;
use crate::syntax::{
    Ast, BinaryOp, DeclKind, ExprId, ExprKind, Field, IndexType, Symbol, TypeId, TypeKind, UnitId, UnitKind,
    deeper,
};
use crate::typing::{Kind, Scalar};

/// Aliases and sets that name each other are followed this far. Circular ones are type errors.
pub(super) const LONGEST_ALIAS_CHAIN: usize = 32;

impl Checker<'_> {
    /// Unknown, and reported once, if the unit is in error.
    pub fn written_unit(&mut self, ast: &Ast, id: UnitId, index_names: &[(Symbol, Unit)]) -> Number {
        let (id, place) = match ast[id].kind {
            UnitKind::Coordinate(inner) => (inner, Place::Coordinate),
            _ => (id, Place::Difference),
        };
        let mut lookup = |name: Symbol, span: Span| match index_names.iter().rfind(|it| it.0 == name) {
            Some((_, unit)) => Ok(unit.clone()),
            None if name.as_str().starts_with('$') => Ok(Unit::of(Base::Variable(name))),
            None => self
                .catalog
                .unit(name)
                .or_else(|| self.countable.contains_key(&name).then(|| Ok(Unit::of(Base::Count(name)))))
                .unwrap_or(Err(Unreadable::Unknown(name, span))),
        };
        let problem = match evaluate(ast, id, &mut lookup) {
            Ok(unit) => return Number { amount: Amount::Known(unit), place },
            Err(problem) => problem,
        };
        let key = match problem {
            Unreadable::Unknown(name, _) => (name, None),
            _ => (Symbol::new(""), Some(ast[id].span)),
        };
        if !self.ast.unread_names.contains(&key.0) && self.reported_units.insert(key) {
            let known = self.catalog.unit_names().chain(self.countable.keys().map(|it| it.as_str()));
            self.written_errors.extend(explain(problem, "unit", known));
        }
        Number::UNKNOWN
    }

    /// What a fine count over this index widens to: the enum, or the set as it is written.
    pub fn counted_by(&self, index: &IndexType) -> Base {
        match self.ast[index.ty].kind {
            TypeKind::Variable(name) => Base::Variable(name),
            TypeKind::Domain(set) => match self.typing.of(set).kind {
                Kind::Set(Scalar::Enum(name)) => Base::Count(name),
                _ => Base::Count(Symbol::new(
                    &self.sources.text(self.ast[set].span).split_whitespace().collect::<String>(),
                )),
            },
            _ => Base::Count(Symbol::new("int")),
        }
    }

    /// The measure that a type declares, with fine counts widened. A number with no unit is plain.
    pub fn declared(&mut self, ty: TypeId) -> Measure {
        self.declared_with(ty, &[], LONGEST_ALIAS_CHAIN)
    }

    pub fn declared_with(
        &mut self,
        ty: TypeId,
        index_names: &[(Symbol, Unit)],
        aliases_left: usize,
    ) -> Measure {
        let ast = self.ast;
        if let Some(tag) = ast[ty].unit {
            return Measure::Number(self.written_unit(ast, tag.unit, index_names));
        }
        let class = Class { ty, frame: self.frame, alias_use: 0 };
        let plain = Measure::plain(class);
        let inner =
            |this: &mut Self, ty: TypeId| deeper(|| this.declared_with(ty, index_names, aliases_left));
        match &ast[ty].kind {
            TypeKind::Bool | TypeKind::String | TypeKind::Ann => Measure::LITERAL,
            TypeKind::Int | TypeKind::Float | TypeKind::Inferred | TypeKind::Variable(_) => plain,
            &TypeKind::Set { element, .. } => inner(self, element),
            TypeKind::Array { indices, element } => {
                let named =
                    indices.iter().filter_map(|it| Some((it.unit_name?.name, Unit::of(self.counted_by(it)))));
                let index_names: Vec<(Symbol, Unit)> = index_names.iter().cloned().chain(named).collect();
                deeper(|| self.declared_with(*element, &index_names, aliases_left))
            }
            TypeKind::Tuple(fields) => Measure::Fields(
                fields
                    .iter()
                    .enumerate()
                    .map(|(at, &it)| (Field::Position(at + 1), inner(self, it)))
                    .collect(),
            ),
            TypeKind::Record(fields) => {
                Measure::Fields(fields.iter().map(|it| (Field::Name(it.0), inner(self, it.1))).collect())
            }
            &TypeKind::Concat(left, right) => concatenated(&inner(self, left), &inner(self, right)),
            &TypeKind::Domain(domain) => self.unit_of_domain(domain, aliases_left).unwrap_or(plain),
        }
    }

    /// A domain hands on a unit that is written on it, on its set's declaration, or in its alias.
    fn unit_of_domain(&mut self, domain: ExprId, aliases_left: usize) -> Option<Measure> {
        let ast = self.ast;
        if matches!(self.typing.of(domain).kind, Kind::Set(Scalar::Enum(_) | Scalar::Bool)) {
            return Some(Measure::LITERAL);
        }
        if let ExprKind::Binary(BinaryOp::Range, low, high) = ast[domain].kind {
            let tags = [low, high].into_iter().filter_map(|end| ast.unit_tags(end).last());
            let ends: Vec<Number> = tags.map(|tag| self.written_unit(ast, tag.unit, &[])).collect();
            let finer = |a, b| meet(&self.catalog.graph, &a, &b, Members::Pooled).unwrap_or(Number::UNKNOWN);
            return ends.into_iter().reduce(finer).map(Measure::Number);
        }
        let named = self.typing.decl(domain)?;
        let measure = self.declared_with(ast[named].ty?, &[], aliases_left.checked_sub(1)?);
        match &measure {
            Measure::Fields(_) if ast[named].kind == DeclKind::Alias => {
                Some(self.alias_use(&measure, domain))
            }
            _ => measure.number().unit().is_some().then_some(measure),
        }
    }

    /// Gives the plain fields of an alias classes of their own, for one place that names it.
    fn alias_use(&mut self, measure: &Measure, usage: ExprId) -> Measure {
        match measure {
            Measure::Fields(fields) => {
                Measure::Fields(fields.iter().map(|it| (it.0, self.alias_use(&it.1, usage))).collect())
            }
            &Measure::Number(Number { amount: Amount::Plain(class), .. }) => {
                let next = self.alias_uses.len() + 1;
                let alias_use = *self.alias_uses.entry((class.alias_use, usage)).or_insert(next);
                Measure::plain(Class { alias_use, ..class })
            }
            Measure::Number(_) => measure.clone(),
        }
    }
}

/// `++` of two tuples or two records.
pub(super) fn concatenated(left: &Measure, right: &Measure) -> Measure {
    let (Measure::Fields(left), Measure::Fields(right)) = (left, right) else { return Measure::UNKNOWN };
    let shifted = right.iter().map(|(field, it)| match *field {
        Field::Position(position) => (Field::Position(left.len() + position), it.clone()),
        named => (named, it.clone()),
    });
    Measure::Fields(left.iter().cloned().chain(shifted).collect())
}
