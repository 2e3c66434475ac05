//! Array accesses: the units of indices, and the elements of arrays with fine counts.

use super::algebra::{Base, Unit};
use super::checker::Checker;
use super::measure::{Measure, Number};
use super::messages::Demand;
use super::written::LONGEST_ALIAS_CHAIN;
use crate::syntax::{DeclId, ExprId, IndexType, Rewriter, Symbol, TypeId, TypeKind};

impl<'a> Checker<'a> {
    pub fn access(&mut self, array: ExprId, indices: &[ExprId]) -> Measure {
        let whole = self.expr(array);
        let Some((decl, declared, element)) = self.declared_array(array) else {
            self.all(indices);
            return whole;
        };
        for (at, &index) in indices.iter().enumerate() {
            let given = self.expr(index).number();
            if let Some((written, unit)) = declared.get(at).zip(given.unit()) {
                let wanted = self.index_sets.get(&written.ty).cloned().unwrap_or(Number::UNKNOWN);
                if self.needs_factor(unit, &wanted) {
                    self.require(index, &given.anywhere(), &wanted.anywhere(), false, Demand::Index(decl));
                }
            }
        }
        self.fine_element(declared, element, indices).map(|fine| fine.or(&whole)).unwrap_or(whole)
    }

    fn declared_array(&self, array: ExprId) -> Option<(DeclId, &'a [IndexType], TypeId)> {
        let (ast, decl) = (self.ast, self.typing.decl(array)?);
        let TypeKind::Array { indices, element } = &ast[ast[decl].ty?].kind else { return None };
        Some((decl, indices, *element))
    }

    /// The measure of an element, if the array is declared with index names.
    fn fine_element(
        &mut self,
        declared: &[IndexType],
        element: TypeId,
        indices: &[ExprId],
    ) -> Option<Measure> {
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
        (!names.is_empty()).then(|| self.declared_with(element, &names, LONGEST_ALIAS_CHAIN))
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
