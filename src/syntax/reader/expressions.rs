//! Operators and compound expressions.

use super::*;

impl Reader<'_> {
    /// None where the rule is no expression.
    pub(super) fn expression(&mut self, rule: &str, parts: &[Part], span: Span) -> Option<ExprId> {
        let kind = match (rule, parts) {
            ("infix" | "range", [left, operator, right]) => self.infix(left, operator, right),
            ("access", [array, indices @ ..]) => {
                ExprKind::Access { array: self.value(array), indices: self.values(indices).into() }
            }
            ("parenthesised", [inner]) => {
                let inner = self.value(inner);
                self.ast.brackets.insert(inner, span);
                return Some(inner);
            }
            ("call", _) => self.call(parts)?,
            ("generator_call", [name, arguments, body]) => {
                self.generator_call(name, arguments, body, span)?
            }
            ("range", [first, second]) => match BinaryOp::from_spelling(first.token()) {
                Some(op) => ExprKind::OpenRange { op, low: None, high: Some(self.value(second)) },
                None => {
                    let op = BinaryOp::from_spelling(second.token())?;
                    ExprKind::OpenRange { op, low: Some(self.value(first)), high: None }
                }
            },
            ("whole_range", [operator]) => {
                ExprKind::OpenRange { op: BinaryOp::from_spelling(operator.token())?, low: None, high: None }
            }
            ("prefix", [operator, operand]) => self.prefix(operator.token(), operand),
            ("reciprocal", [base, mark]) => {
                ExprKind::Binary(BinaryOp::Pow, self.value(base), self.add_leaf(ExprKind::Int(-1), mark.span))
            }
            ("annotated", [inner, ..]) => {
                let (inner, annotations) = (self.value(inner), self.annotations(parts));
                self.ast.annotations.entry(inner).or_default().extend(annotations);
                return Some(inner);
            }
            ("with_unit", [inner, ..]) => {
                let (inner, tag) = (self.value(inner), unit_tag(parts)?);
                self.ast.unit_tags.entry(inner).or_default().push(tag);
                return Some(inner);
            }
            ("field_access", [of, _, field]) => self.field_access(of, field),
            ("boolean", [word]) => ExprKind::Bool(word.token() == "true"),
            ("infinity", _) => ExprKind::Infinity,
            ("interpolated_string", _) => ExprKind::Interpolation(self.values(parts).into()),
            ("tuple", _) => ExprKind::Tuple(self.values(parts).into()),
            ("record", _) => ExprKind::Record(parts.iter().filter_map(|part| self.named(part)).collect()),
            ("set", _) => ExprKind::Set(self.values(parts).into()),
            ("array", _) => self.array(parts, span),
            ("array_2d", _) => self.array_2d(parts),
            ("array_3d", _) => self.array_3d(parts, span),
            ("set_comprehension" | "array_comprehension", [body, generators @ ..]) => {
                self.comprehension(rule == "set_comprehension", body, generators)
            }
            ("if", _) => {
                let values = self.values(parts);
                let pairs = values.chunks_exact(2);
                let otherwise = pairs.remainder().first().copied();
                ExprKind::If(Box::new(If { branches: pairs.map(|it| (it[0], it[1])).collect(), otherwise }))
            }
            ("let", [items @ .., body]) => ExprKind::Let {
                items: items.iter().filter_map(|item| self.let_item(item)).collect(),
                body: self.value(body),
            },
            _ => return None,
        };
        Some(self.add(kind, span))
    }

    fn infix(&mut self, left: &Part, operator: &Part, right: &Part) -> ExprKind {
        let (left, right) = (self.value(left), self.value(right));
        if let Some((name, name_span)) = operator.name() {
            let (arguments, named) = ([left, right].into(), Box::default());
            return ExprKind::Call(Box::new(Call {
                name,
                name_span,
                style: CallStyle::Infix,
                arguments,
                named,
            }));
        }
        let Some(op) = BinaryOp::from_spelling(operator.token()) else { return ExprKind::Error };
        let level = op.precedence();
        let chains =
            |operand: ExprId| self.ast.precedence(operand) == level && !self.ast.is_bracketed(operand);
        match level {
            Precedence::Comparison if chains(left) => {
                self.findings.push(
                    Finding::error(INVALID, operator.span, "comparisons cannot be chained")
                        .help("write `a < b /\\ b < c` for `a < b < c`"),
                );
                ExprKind::Error
            }
            Precedence::Membership | Precedence::Range if chains(left) || chains(right) => {
                self.report(operator.span, format!("`{}` cannot be chained without brackets", op.spelling()))
            }
            _ => ExprKind::Binary(op, left, right),
        }
    }

    fn prefix(&mut self, operator: &str, operand: &Part) -> ExprKind {
        let operand = self.value(operand);
        match (operator, &self.ast[operand].kind) {
            // The literal has taken the sign already.
            ("-", ExprKind::Int(i64::MIN)) | ("+", _) => ExprKind::Unary(UnaryOp::Plus, operand),
            ("-", _) => ExprKind::Unary(UnaryOp::Minus, operand),
            _ => ExprKind::Unary(UnaryOp::Not, operand),
        }
    }

    fn field_access(&mut self, of: &Part, field: &Part) -> ExprKind {
        let field = match field.name() {
            Some((name, _)) => Field::Name(name),
            None => Field::Position(self.take_integer(field).unwrap_or(0) as usize),
        };
        ExprKind::Field { of: self.value(of), field }
    }

    /// An integer token that is no expression here.
    pub(super) fn take_integer(&mut self, part: &Part) -> Option<i64> {
        let Piece::Expr(expr) = part.piece else { return None };
        match std::mem::replace(&mut self.ast[expr].kind, ExprKind::Blank) {
            ExprKind::Int(value) => Some(value),
            _ => None,
        }
    }

    pub(super) fn named(&mut self, part: &Part) -> Option<Named> {
        let [name, value] = part.group("named")? else { return None };
        let (name, name_span) = name.name()?;
        Some(Named { name, name_span, value: self.value(value) })
    }

    fn let_item(&mut self, part: &Part) -> Option<LetItem> {
        match part.piece {
            Piece::Decl(decl) => Some(LetItem::Decl(decl)),
            _ => self.constraint(part.group("constraint")?).map(LetItem::Constraint),
        }
    }
}

pub(super) fn unit_tag(parts: &[Part]) -> Option<UnitTag> {
    parts.iter().find_map(|part| match part.group("unit_suffix")? {
        [Part { piece: Piece::Unit(unit), .. }] => {
            Some(UnitTag { unit: *unit, span: part.span, in_comment: false })
        }
        _ => None,
    })
}
