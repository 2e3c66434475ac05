//! Calls, generator calls and comprehensions.

use super::*;

impl Reader<'_> {
    pub(super) fn call(&mut self, parts: &[Part]) -> Option<ExprKind> {
        let (name, name_span) = self.name_or_anonymous(parts.first()?);
        let style = if parts.len() == 3 { CallStyle::Inverse } else { CallStyle::Plain };
        let (mut arguments, mut named): (Vec<ExprId>, Vec<Named>) = (Vec::new(), Vec::new());
        for argument in parts.last()?.group("arguments")? {
            if let Some(it) = self.named(argument) {
                if it.name.as_str().starts_with('_') {
                    let message =
                        format!("`{}` starts with `_`, so it can only be passed by position", it.name);
                    return Some(self.report(it.name_span, message));
                }
                named.push(it);
            } else if !argument.is_value() {
                return Some(self.report(argument.span, "this generator needs a body in brackets after it"));
            } else if !named.is_empty() {
                return Some(
                    self.report(argument.span, "an argument with no name cannot follow a named one"),
                );
            } else {
                arguments.push(self.value(argument));
            }
        }
        // `'+'(a, b)` is `a + b`.
        Some(match (BinaryOp::from_spelling(name.as_str()), &arguments[..], name.as_str()) {
            (Some(op), &[left, right], _) if named.is_empty() => ExprKind::Binary(op, left, right),
            (_, &[operand], "-") => ExprKind::Unary(UnaryOp::Minus, operand),
            (_, &[operand], "+") => ExprKind::Unary(UnaryOp::Plus, operand),
            (_, &[operand], "not") => ExprKind::Unary(UnaryOp::Not, operand),
            _ => ExprKind::Call(Box::new(Call {
                name,
                name_span,
                style,
                arguments: arguments.into(),
                named: named.into(),
            })),
        })
    }

    /// The grammar reads `i, j in S` as the two arguments `i` and `j in S`.
    pub(super) fn generator_call(
        &mut self,
        name: &Part,
        arguments: &Part,
        body: &Part,
        span: Span,
    ) -> Option<ExprKind> {
        let (name, name_span) = name.name()?;
        let (mut generators, mut names) = (Vec::new(), Vec::new());
        let written = arguments.group("arguments")?;
        for argument in written {
            let (head, condition) = match argument.group("filtered") {
                Some([head, _, condition]) => (self.value(head), Some(self.value(condition))),
                _ => (self.value(argument), None),
            };
            let (bound, range) = match self.ast[head].kind {
                ExprKind::Binary(op @ (BinaryOp::In | BinaryOp::Eq), bound, source) => {
                    (bound, Some((op, source)))
                }
                _ => (head, None),
            };
            let is_last = argument.span == written[written.len() - 1].span;
            match self.take_name(bound) {
                Some(bound) if range.is_some() || (condition.is_none() && !is_last) => names.push(bound),
                _ => return Some(self.report(argument.span, "expected a generator, such as `i in 1..n`")),
            }
            if let Some((op, source)) = range {
                self.ast[head].kind = ExprKind::Blank;
                generators.push(self.generator(
                    &std::mem::take(&mut names),
                    op == BinaryOp::Eq,
                    source,
                    condition,
                ));
            }
        }
        if generators.is_empty() {
            return Some(self.report(arguments.span, "expected a generator, such as `i in 1..n`"));
        }
        let it = Comprehension {
            is_set: false,
            index: None,
            body: self.value(body),
            generators: generators.into(),
        };
        let argument = self.add(ExprKind::Comprehension(Box::new(it)), arguments.span.to(span));
        let (arguments, named) = ([argument].into(), Box::default());
        Some(ExprKind::Call(Box::new(Call {
            name,
            name_span,
            style: CallStyle::Generator,
            arguments,
            named,
        })))
    }

    pub(super) fn comprehension(&mut self, is_set: bool, body: &Part, generators: &[Part]) -> ExprKind {
        let generators =
            generators.iter().filter_map(|it| self.written_generator(it.group("generator")?)).collect();
        let (index, body) = match body.group("indexed") {
            Some([index, body]) => (Some(self.value(index)), self.value(body)),
            _ => (None, self.value(body)),
        };
        ExprKind::Comprehension(Box::new(Comprehension { is_set, index, body, generators }))
    }

    fn written_generator(&mut self, parts: &[Part]) -> Option<Generator> {
        let (names, rest) = parts.split_at(parts.iter().position(|part| !part.is_value())?);
        let names: Vec<(Symbol, Span)> = names.iter().map(|name| self.name_or_anonymous(name)).collect();
        let values = self.values(rest);
        Some(self.generator(&names, rest[0].token() == "=", *values.first()?, values.get(1).copied()))
    }

    fn generator(
        &mut self,
        names: &[(Symbol, Span)],
        is_abbreviation: bool,
        source: ExprId,
        condition: Option<ExprId>,
    ) -> Generator {
        let names = names.iter().map(|&name| self.generator_name(name, is_abbreviation, source)).collect();
        Generator { names, source, is_abbreviation, condition }
    }

    pub(super) fn generator_name(
        &mut self,
        name: (Symbol, Span),
        is_abbreviation: bool,
        source: ExprId,
    ) -> DeclId {
        self.ast.add_decl(Decl {
            kind: if is_abbreviation { DeclKind::Abbreviation } else { DeclKind::Generator { source } },
            name: name.0,
            name_span: name.1,
            span: name.1.to(self.ast.outer_span(source)),
            ty: None,
            value: is_abbreviation.then_some(source),
            annotations: Box::default(),
        })
    }

    fn name_or_anonymous(&mut self, part: &Part) -> (Symbol, Span) {
        let anonymous = if let Piece::Expr(expr) = part.piece { self.take_name(expr) } else { None };
        part.name().or(anonymous).unwrap_or_else(|| (Symbol::new("_"), part.span))
    }

    /// An expression that turns out to declare a name.
    pub(super) fn take_name(&mut self, expr: ExprId) -> Option<(Symbol, Span)> {
        let name = match self.ast[expr].kind {
            ExprKind::Name(name) => name,
            ExprKind::Anonymous => Symbol::new("_"),
            _ => return None,
        };
        self.ast[expr].kind = ExprKind::Blank;
        Some((name, self.ast[expr].span))
    }
}
