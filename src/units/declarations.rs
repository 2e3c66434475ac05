//! Declarations against their definitions and domains, and the elements of arrays with fine counts.

use super::algebra::{Base, Unit};
use super::checker::Checker;
use super::measure::{Amount, Measure, Number, Place};
use super::messages::Demand;
use crate::syntax::{DeclId, DeclKind, ExprId, Rewriter, Symbol, TypeId, TypeKind, deeper};
use crate::typing::{Kind, Scalar};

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
        self.domains(ty, decl);
        let Some(value) = self.typing.value(decl) else { return declared };
        let given = self.expr(value);
        // Numbers in data say nothing, so that a model checks alike with its data and without.
        if self.ast[decl].value.is_none() && given == Measure::LITERAL {
            return declared;
        }
        let is_float = matches!(
            self.typing.of_decl(decl).element().kind,
            Kind::Scalar(Scalar::Float) | Kind::Set(Scalar::Float)
        );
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
        let annotated = declared.map(&|it| if it.unit().is_some() { it.clone() } else { Number::UNKNOWN });
        self.require(value, given, &annotated, is_float, demand);
        filled(declared, given)
    }

    /// Bare numbers in a domain are in the declaration's unit. Bounds that have a unit must fit it.
    pub fn domains(&mut self, ty: TypeId, decl: DeclId) {
        let ast = self.ast;
        ast.for_each_type(ty, &mut |inner| {
            if let TypeKind::Array { indices, .. } = &ast[inner].kind {
                self.locals.extend(indices.iter().filter_map(|it| it.binder).map(|it| (it, Measure::LITERAL)));
            }
            let TypeKind::Domain(domain) = ast[inner].kind else { return };
            let given = self.expr(domain).number();
            let is_fine = |it: TypeId| matches!(&ast[it].kind, TypeKind::Array { indices, .. } if indices.iter().any(|it| it.unit_name.is_some()));
            let wanted = if inner == ast.innermost_type(ty) { self.declared(ty) } else if is_fine(ty) { Measure::UNKNOWN } else { self.declared(inner) };
            if let (Amount::Known(_), Some(unit)) = (&given.amount, wanted.number().unit()) {
                let [given, wanted] = [given.amount, Amount::Known(unit.clone())].map(|amount| Measure::Number(Number { amount, place: Place::Unknown }));
                self.require(domain, &given, &wanted, self.is_float(domain), Demand::Declared(decl));
            }
        });
    }

    /// The measure of `array[indices]`, if the array is declared with index names.
    pub fn fine_element(&mut self, array: ExprId, indices: &[ExprId]) -> Option<Measure> {
        let ast = self.ast;
        let TypeKind::Array { indices: declared, element } = &ast[ast[self.typing.decl(array)?].ty?].kind
        else {
            return None;
        };
        let mut names = Vec::new();
        for (written, &index) in declared.iter().zip(indices) {
            let Some(name) = written.unit_name else { continue };
            let base = match self.counted_by(written) {
                Base::Count(of) if !self.typing.of(index).is_set() => {
                    Base::Fine { of, index: self.index_key(index) }
                }
                whole => whole,
            };
            names.push((name.name, Unit::of(base)));
        }
        let measure = (!names.is_empty()).then(|| self.declared_with(*element, &names, 1))?;
        (matches!(measure, Measure::Fields(_)) || measure.number().unit().is_some()).then_some(measure)
    }

    /// The index as it is written, and after a NUL the declarations that it names.
    fn index_key(&mut self, index: ExprId) -> Symbol {
        let text: String = Rewriter::new(self.ast, self.sources).text(index).split_whitespace().collect();
        let names: Vec<DeclId> = self.ast.subtree(index).filter_map(|it| self.typing.decl(it)).collect();
        let key = Symbol::new(&format!("{text}\0{names:?}"));
        self.indices.insert(key, index);
        key
    }

    /// Widens the fine counts whose index names something that `is_local` picks.
    pub fn escaped(&self, measure: &Measure, is_local: impl Fn(DeclId) -> bool) -> Measure {
        let escapes = |key: Symbol| {
            self.ast.subtree(self.indices[&key]).filter_map(|it| self.typing.decl(it)).any(&is_local)
        };
        measure.map_unit(&|unit| unit.widened_where(|_, key| escapes(key)))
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
