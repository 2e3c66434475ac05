//! Type-insts and unit expressions.

use super::expressions::unit_tag;
use super::*;
use crate::syntax::unit_comments::MALFORMED;

impl Reader<'_> {
    /// None where the rule is neither a type nor a unit.
    pub(super) fn type_or_unit(&mut self, rule: &str, parts: &[Part], span: Span) -> Option<Piece> {
        let unit = match (rule, parts) {
            ("unit_suffix", [_, atom]) => {
                let unit = Part { piece: Piece::Unit(self.unit(atom)), span: atom.span };
                return Some(Piece::Group("unit_suffix", vec![unit]));
            }
            ("unit_group", [inner]) => return Some(Piece::Unit(self.unit(inner))),
            ("coordinate", [_, inner]) => UnitKind::Coordinate(self.unit(inner)),
            ("unit_product", [left, operator, right]) => match operator.token() {
                "*" => UnitKind::Product(self.unit(left), self.unit(right)),
                _ => UnitKind::Quotient(self.unit(left), self.unit(right)),
            },
            ("unit_power", [base, .., sign, exponent]) => match self.take_integer(exponent) {
                Some(it) => UnitKind::Power(self.unit(base), if sign.token() == "-" { -it } else { it }),
                None => UnitKind::Error,
            },
            _ => return self.type_expr(rule, parts, span).map(Piece::Type),
        };
        Some(Piece::Unit(self.ast.add_unit(UnitExpr { span, kind: unit })))
    }

    pub(super) fn unit(&mut self, part: &Part) -> UnitId {
        let kind = match part.piece {
            Piece::Unit(unit) => return unit,
            Piece::Name(name) => UnitKind::Name(name),
            Piece::Token(variable) => UnitKind::Variable(Symbol::new(variable)),
            _ if self.take_integer(part) == Some(1) => UnitKind::One,
            _ => {
                self.findings.push(Finding::error(MALFORMED, part.span, "the only number in a unit is `1`"));
                UnitKind::Error
            }
        };
        self.ast.add_unit(UnitExpr { span: part.span, kind })
    }

    fn type_expr(&mut self, rule: &str, parts: &[Part], span: Span) -> Option<TypeId> {
        let kind = match (rule, parts) {
            ("base_type", _) => return self.base_type(parts, span),
            ("array_type" | "list_type", [indices @ .., element]) => TypeKind::Array {
                indices: indices.iter().filter_map(|index| self.index_type(index)).collect(),
                element: element.type_id()?,
            },
            ("tuple_type", _) => TypeKind::Tuple(parts.iter().filter_map(Part::type_id).collect()),
            ("record_type", _) => {
                let field = |part: &Part| match part.group("field_type")? {
                    [ty, name] => Some((name.name()?.0, ty.type_id()?)),
                    _ => None,
                };
                TypeKind::Record(parts.iter().filter_map(field).collect())
            }
            ("concatenated_type", [left, _, right]) => {
                TypeKind::Concat(self.element_type(left), self.element_type(right))
            }
            _ => return None,
        };
        Some(self.plain_type(kind, span))
    }

    fn plain_type(&mut self, kind: TypeKind, span: Span) -> TypeId {
        self.ast.add_type(TypeExpr { span, inst: None, opt: false, kind, unit: None })
    }

    fn base_type(&mut self, parts: &[Part], span: Span) -> Option<TypeId> {
        let core = parts.iter().rfind(|part| part.group("unit_suffix").is_none())?;
        let mut ty = self.element_type(core);
        if let Some(tag) = unit_tag(parts) {
            self.ast[ty].unit = Some(tag);
        }
        if let Some(set_of) = parts.iter().find_map(|part| part.group("set_of")) {
            let cardinality = self.values(set_of).pop();
            ty = self.plain_type(TypeKind::Set { element: ty, cardinality }, span);
        }
        self.ast[ty].span = span;
        let qualified = self.first_joined(ty);
        let written = &mut self.ast[qualified];
        written.opt = parts.iter().any(|part| part.token() == "opt");
        written.inst = match parts[0].token() {
            "par" => Some(Inst::Par),
            "var" => Some(Inst::Var),
            "any" => Some(Inst::Any),
            _ => None,
        };
        Some(ty)
    }

    /// In `var A ++ B`, which the grammar reads as one domain, `var` belongs to `A` alone.
    fn first_joined(&mut self, mut ty: TypeId) -> TypeId {
        loop {
            match self.ast[ty].kind {
                TypeKind::Concat(left, _) => ty = left,
                TypeKind::Domain(domain)
                    if let ExprKind::Binary(BinaryOp::Concat, left, right) = self.ast[domain].kind
                        && !self.ast.is_bracketed(domain) =>
                {
                    self.ast[domain].kind = ExprKind::Blank;
                    let [left, right] =
                        [left, right].map(|it| self.plain_type(TypeKind::Domain(it), self.ast[it].span));
                    self.ast[ty].kind = TypeKind::Concat(left, right);
                }
                _ => return ty,
            }
        }
    }

    fn element_type(&mut self, part: &Part) -> TypeId {
        let kind = match part.piece {
            Piece::Type(ty) => return ty,
            Piece::Token("bool") => TypeKind::Bool,
            Piece::Token("int") => TypeKind::Int,
            Piece::Token("float") => TypeKind::Float,
            Piece::Token("string") => TypeKind::String,
            Piece::Token("ann") => TypeKind::Ann,
            Piece::Token("any") => TypeKind::Inferred,
            Piece::Token(variable) => TypeKind::Variable(Symbol::new(variable)),
            _ => {
                // A unit after a domain belongs to the type.
                let domain = self.value(part);
                let ty = self.plain_type(TypeKind::Domain(domain), part.span);
                self.ast[ty].unit = self.ast.unit_tags.get_mut(&domain).and_then(Vec::pop);
                return ty;
            }
        };
        self.plain_type(kind, part.span)
    }

    fn index_type(&mut self, part: &Part) -> Option<IndexType> {
        let (ty, unit_name) = match part.group("named_index") {
            Some([name, _, ty]) => {
                let span = name.span.to(ty.span.before());
                (ty.type_id()?, Some(UnitName { name: name.name()?.0, span, in_comment: false }))
            }
            _ => (part.type_id()?, None),
        };
        let mut binder = None;
        if let TypeKind::Domain(written) = self.ast[ty].kind
            && let ExprKind::Binary(BinaryOp::In, name, set) = self.ast[written].kind
            && let Some(name) = self.take_name(name)
        {
            self.ast[written].kind = ExprKind::Blank;
            self.ast[ty].kind = TypeKind::Domain(set);
            binder = Some(self.generator_name(name, false, set));
        }
        Some(IndexType { ty, binder, unit_name })
    }
}
