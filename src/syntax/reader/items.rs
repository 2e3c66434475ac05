//! Items and declarations.

use super::*;

impl Reader<'_> {
    pub(super) fn item(&mut self, rule: &str, parts: &[Part], span: Span) -> Option<ItemKind> {
        Some(match (rule, parts) {
            ("declaration", _) => ItemKind::Decl(self.declaration(DeclKind::Global, parts, span)),
            ("enumeration", _) => ItemKind::Decl(self.declaration(DeclKind::Enum, parts, span)),
            ("type_alias", _) => ItemKind::Decl(self.declaration(DeclKind::Alias, parts, span)),
            ("constraint", _) => ItemKind::Constraint(self.constraint(parts)?),
            ("assignment", [name, _, value]) => {
                let (name, name_span) = name.name()?;
                ItemKind::Assign { name, name_span, value: self.value(value) }
            }
            ("include", [_, file]) => {
                let literal = self.value(file);
                let ExprKind::String(name) = std::mem::replace(&mut self.ast[literal].kind, ExprKind::Blank)
                else {
                    return None;
                };
                ItemKind::Include { name, name_span: file.span }
            }
            ("solve", [.., direction, last]) => {
                let goal = match direction.token() {
                    "minimize" => Goal::Minimize(self.value(last)),
                    "maximize" => Goal::Maximize(self.value(last)),
                    _ => Goal::Satisfy,
                };
                ItemKind::Solve { goal, annotations: self.annotations(parts) }
            }
            ("output", [.., value]) => ItemKind::Output {
                section: self.annotations(parts).first().copied(),
                value: self.value(value),
            },
            ("function", _) => ItemKind::Function(self.function(parts)?),
            ("dimension_item", [_, _, name, rest @ ..]) => ItemKind::Unit(self.unit_item(None, name, rest)?),
            ("unit_item", [_, dimension, name, rest @ ..]) => {
                ItemKind::Unit(self.unit_item(dimension.name(), name, rest)?)
            }
            _ => return None,
        })
    }

    pub(super) fn constraint(&mut self, parts: &[Part]) -> Option<ExprId> {
        let (value, name) = (self.value(parts.last()?), self.annotations(parts));
        if !name.is_empty() {
            self.ast.annotations.entry(value).or_default().extend(name);
        }
        Some(value)
    }

    pub(super) fn declaration(&mut self, kind: DeclKind, parts: &[Part], span: Span) -> DeclId {
        let (name, name_span) = parts.iter().find_map(Part::name).unwrap_or_else(|| (Symbol::new("_"), span));
        let ty = parts.iter().find_map(Part::type_id);
        let (annotations, value) = (self.annotations(parts), self.definition(parts));
        self.ast.add_decl(Decl { kind, name, name_span, span, ty, value, annotations })
    }

    fn definition(&mut self, parts: &[Part]) -> Option<ExprId> {
        match parts {
            [.., equals, value] if matches!(equals.token(), "=" | "==") && value.is_value() => {
                Some(self.value(value))
            }
            _ => None,
        }
    }

    fn function(&mut self, parts: &[Part]) -> Option<FunctionId> {
        let kind = match parts.first()?.token() {
            "predicate" => FunctionKind::Predicate,
            "test" => FunctionKind::Test,
            "annotation" => FunctionKind::Annotation,
            _ => FunctionKind::Returning(parts.iter().find_map(Part::type_id)?),
        };
        let (name, name_span) = parts.iter().find_map(Part::name)?;
        let parameters = parts.iter().find_map(|part| part.group("parameters")).unwrap_or_default();
        let parameters =
            parameters.iter().filter_map(|it| if let Piece::Decl(it) = it.piece { Some(it) } else { None });
        let capture = parts.iter().find_map(|part| Some((part.group("annotation_capture")?, part.span)));
        let function = Function {
            kind,
            name,
            name_span,
            parameters: parameters.collect(),
            capture: capture.map(|(parts, span)| self.declaration(DeclKind::Capture, parts, span)),
            annotations: self.annotations(parts),
            body: self.definition(parts),
        };
        Some(self.ast.add_function(function))
    }

    fn unit_item(
        &mut self,
        dimension: Option<(Symbol, Span)>,
        name: &Part,
        definition: &[Part],
    ) -> Option<UnitItem> {
        let (name, name_span) = name.name()?;
        let factor = if let [_, factor, _, _] = definition { Some(self.value(factor)) } else { None };
        let definition = definition.last().map(|unit| self.unit(unit));
        Some(UnitItem { name, name_span, dimension, factor, definition, in_comment: false })
    }
}
