//! Where a model speaks of units.

use super::*;
use crate::source::Span;

/// A unit on a type or an expression, an index's name, a unit item, or the include of the usual units.
#[derive(Clone, Copy)]
pub struct UnitMark {
    pub span: Span,
    pub in_comment: bool,
    pub is_item: bool,
}

impl Ast {
    /// In no order.
    pub fn unit_marks(&self) -> Vec<UnitMark> {
        let tags =
            self.types.iter().filter_map(|ty| ty.unit).chain(self.unit_tags.values().flatten().copied());
        let indices = self.types.iter().filter_map(|ty| {
            if let TypeKind::Array { indices, .. } = &ty.kind { Some(indices) } else { None }
        });
        let names = indices.flatten().filter_map(|index| index.unit_name);
        let inline = tags.map(|it| (it.span, it.in_comment)).chain(names.map(|it| (it.span, it.in_comment)));
        let items = self.items.iter().filter_map(|item| match item.kind {
            ItemKind::Unit(UnitItem { in_comment, .. }) | ItemKind::UsualUnits { in_comment } => {
                Some(UnitMark { span: item.span, in_comment, is_item: true })
            }
            _ => None,
        });
        inline.map(|(span, in_comment)| UnitMark { span, in_comment, is_item: false }).chain(items).collect()
    }

    /// The span with the expression's brackets and units.
    pub fn tagged_span(&self, expr: ExprId) -> Span {
        let outer = self.outer_span(expr);
        Span {
            end: self.unit_tags(expr).last().map_or(outer.end, |tag| tag.span.end.max(outer.end)),
            ..outer
        }
    }

    /// Every unit and dimension that is named or declared.
    pub fn unit_names(&self) -> impl Iterator<Item = Symbol> {
        let used = self
            .units
            .iter()
            .filter_map(|unit| if let UnitKind::Name(name) = unit.kind { Some(name) } else { None });
        let items = self
            .items
            .iter()
            .filter_map(|item| if let ItemKind::Unit(unit) = &item.kind { Some(unit) } else { None });
        used.chain(items.flat_map(|it| [Some(it.name), it.dimension.map(|it| it.0)]).flatten())
    }

    /// A written unit, and all the units inside it.
    pub fn unit_parts(&self, unit: UnitId) -> Vec<UnitId> {
        let (mut parts, mut pending) = (Vec::new(), vec![unit]);
        while let Some(unit) = pending.pop() {
            parts.push(unit);
            match self[unit].kind {
                UnitKind::Product(a, b) | UnitKind::Quotient(a, b) => pending.extend([a, b]),
                UnitKind::Power(inner, _) | UnitKind::Coordinate(inner) => pending.push(inner),
                UnitKind::Error | UnitKind::One | UnitKind::Name(_) | UnitKind::Variable(_) => {}
            }
        }
        parts
    }

    /// Whether the declaration is written with `@coord(...)`.
    pub fn has_coordinate_unit(&self, decl: DeclId) -> bool {
        self.unit_of(decl).is_some_and(|tag| matches!(self[tag.unit].kind, UnitKind::Coordinate(_)))
    }
}
