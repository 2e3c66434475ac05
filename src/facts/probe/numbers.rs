//! The range of a number, a Boolean or an enum's member.

use super::{Leaf, Probe, Range};
use crate::eval::Value;
use crate::int_set::IntSet;
use crate::syntax::{
    BinaryOp, Call, DeclId, DeclKind, ExprId, ExprKind, If, LetItem, TypeKind, UnaryOp, deeper,
};
use crate::typing::{Scalar, Target};

pub(super) fn range_of(value: &Value) -> Range {
    value.float().map_or(Range::ANY, Range::point)
}

impl Probe<'_, '_> {
    /// Where the expression is defined and not absent, its value lies in this.
    pub fn number(&mut self, expr: ExprId) -> Range {
        let ty = self.typing.of(expr);
        let unknown = if ty.is_bool() { Range::MAYBE } else { Range::ANY };
        let factors = &self.facts.model.units.factors;
        match self.ast[expr].kind {
            _ if let Some((_, value)) = self.supposed.filter(|it| it.0 == expr) => value.into(),
            _ if ty.as_scalar().is_none() || ty.opt || factors.contains_key(&expr) => unknown,
            ExprKind::Int(value) => value.into(),
            ExprKind::Float(value) => Range::point(value),
            ExprKind::Bool(value) => value.into(),
            _ => self.step().and_then(|()| deeper(|| self.compound(expr))?.meet(unknown)).unwrap_or(unknown),
        }
    }

    fn compound(&mut self, expr: ExprId) -> Option<Range> {
        let ast = self.ast;
        match (&ast[expr].kind, self.typing.target(expr)) {
            (ExprKind::Name(_), Target::Decl(decl)) => Some(self.named_number(decl, expr)),
            (ExprKind::Name(_), Target::EnumCase { .. }) => {
                self.facts.position_of_member(expr).map(Range::from)
            }
            (_, Target::Function(_)) => self.inside_call(expr, Self::number),
            (&ExprKind::Unary(op, operand), _) => Some(match (op, self.number(operand)) {
                (UnaryOp::Not, _) if self.typing.of(operand).opt => Range::MAYBE,
                (UnaryOp::Not, value) => value.not(),
                (UnaryOp::Minus, value) => value.negated(),
                (UnaryOp::Plus, value) => value,
            }),
            (&ExprKind::Binary(op, left, right), _) => self.operation(op, left, right),
            (ExprKind::Access { array, indices }, _) => {
                let position = self.position(*array, indices)?;
                Some(self.element(*array, position, expr))
            }
            (ExprKind::If(it), _) => self.choice(it),
            (ExprKind::Let { items, body }, _) => self.is_plain_let(items).then(|| self.number(*body)),
            (ExprKind::Call(call), Target::Library(_)) => self.library_number(call),
            _ => None,
        }
    }

    /// Whether it only names values.
    pub(super) fn is_plain_let(&self, items: &[LetItem]) -> bool {
        items.iter().all(|it| matches!(*it, LetItem::Decl(decl) if self.ast[decl].value.is_some()))
    }

    fn operation(&mut self, op: BinaryOp, left: ExprId, right: ExprId) -> Option<Range> {
        let types = [left, right].map(|it| self.typing.of(it));
        if types.iter().any(|it| it.opt) {
            return None;
        }
        if op == BinaryOp::In {
            let (value, members) = (self.number(left), self.members(right));
            self.note_side(value, Range::around(&members.possible));
            let is_float = types[0].as_scalar() == Some(Scalar::Float);
            return (!is_float).then(|| members.holds(value));
        }
        if types.iter().any(|it| it.as_scalar().is_none()) {
            return self.set_relation(op, left, right);
        }
        let had_demand = self.trace.demand.is_some();
        let a = self.number(left);
        match (op, a.truth()) {
            (BinaryOp::And, Some(false)) | (BinaryOp::Or, Some(true)) => return Some(a),
            (BinaryOp::Implies, Some(false)) => return Some(Range::TRUE),
            _ => {}
        }
        let b = self.number(right);
        if let Some(demand) = self.trace.demand.as_mut().filter(|_| !had_demand && op.is_comparison()) {
            demand.hints.extend(a.as_int().or(b.as_int()));
        }
        if matches!(op, BinaryOp::Eq | BinaryOp::Ne) {
            self.note_side(a, b);
        }
        Some(a.apply(op, b))
    }

    fn choice(&mut self, choice: &If) -> Option<Range> {
        let mut found: Option<Range> = None;
        let mut add = |value: Range| *found.insert(found.map_or(value, |it| it.hull(value)));
        for &(test, then) in &choice.branches {
            match self.number(test).truth() {
                Some(true) => return Some(add(self.number(then))),
                Some(false) => {}
                None => _ = add(self.number(then)),
            }
            self.step()?;
        }
        Some(add(self.number(choice.otherwise?)))
    }

    /// The branch that is sure to be taken.
    pub(super) fn taken_branch(&mut self, choice: &If) -> Option<ExprId> {
        for &(test, then) in &choice.branches {
            if self.number(test).truth()? {
                return Some(then);
            }
        }
        choice.otherwise
    }

    fn library_number(&mut self, call: &Call) -> Option<Range> {
        let is_set = |it: ExprId| self.typing.of(it).is_set();
        let name = call.name.as_str();
        Some(match (name, &call.arguments[..]) {
            ("bool2int" | "int2float" | "enum2int" | "fix", &[inner]) | ("to_enum", &[_, inner]) => {
                self.number(inner)
            }
            ("assert", &[_, _, inner]) => self.number(inner),
            ("abs", &[inner]) => self.number(inner).abs(),
            ("floor", &[inner]) => self.number(inner).map(f64::floor),
            ("ceil", &[inner]) => self.number(inner).map(f64::ceil),
            ("round", &[inner]) => self.number(inner).map(f64::round),
            ("pow", &[base, power]) => self.number(base).apply(BinaryOp::Pow, self.number(power)),
            ("min", &[a, b]) => self.number(a).min(self.number(b)),
            ("max", &[a, b]) => self.number(a).max(self.number(b)),
            ("enum_next" | "enum_prev", &[.., member]) => {
                self.number(member).apply(BinaryOp::Add, if name == "enum_next" { 1 } else { -1 }.into())
            }
            ("card", &[set]) => self.members(set).size(),
            ("length", &[array]) => self.length(array),
            ("min" | "max", &[set]) if is_set(set) => {
                let members = self.members(set);
                let (least, greatest) = members.possible.bounds()?;
                match members.exact() {
                    Some(_) => if name == "min" { least } else { greatest }.into(),
                    None => Range::around(&members.possible),
                }
            }
            ("sum" | "count", &[array]) => self.total(array)?,
            ("count", &[array, value]) => {
                let (value, mut count) = (self.number(value), Range::FALSE);
                self.each_element(array, &mut |element| {
                    count = count.apply(BinaryOp::Add, element.apply(BinaryOp::Eq, value))
                })?;
                count
            }
            ("forall", &[array]) => self.fold(array, Range::TRUE, Range::min)?,
            ("exists", &[array]) => self.fold(array, Range::FALSE, Range::max)?,
            ("min" | "max", &[array]) => {
                self.extremum(array, if name == "min" { Range::min } else { Range::max })
            }
            _ => return None,
        })
    }

    fn named_number(&mut self, decl: DeclId, name: ExprId) -> Range {
        let leaf = Leaf { decl, element: 0 };
        if let Some(value) = self.pinned(leaf) {
            return value;
        }
        let (written, ty) = (&self.ast[decl], self.typing.of_decl(decl));
        match (written.kind, self.definition(decl)) {
            (DeclKind::Generator { source }, _) => self.generated(leaf, name, source),
            (DeclKind::Global, _) if !ty.var => {
                self.remembered(decl, |it| &mut it.numbers, || Range::ANY, |it| it.parameter(decl))
            }
            (_, Some(definition)) => {
                self.note_data(decl, definition);
                let value = self.number(definition);
                self.within_domain(decl, value)
            }
            (_, None) if ty.var => self.decision(leaf, name),
            (_, None) => self.parameter(decl),
        }
    }

    /// A top-level variable that is simply given its value is data, which the next instance will change.
    pub(super) fn note_data(&mut self, decl: DeclId, definition: ExprId) {
        let declared = &self.ast[decl];
        self.reliance.on_data |= declared.kind == DeclKind::Global
            && !self.typing.of(definition).has_var()
            && (declared.value.is_none() || self.facts.mentions(definition).next().is_none());
    }

    /// A value that is outside leaves nothing to reason about.
    pub(super) fn within_domain(&mut self, decl: DeclId, value: Range) -> Range {
        let domain = self.domain_range(decl);
        value.meet(domain).unwrap_or(domain)
    }

    fn generated(&mut self, leaf: Leaf, name: ExprId, source: ExprId) -> Range {
        if self.typing.of(source).as_array().is_some() && self.typing.of(source).has_var() {
            return self.element(source, None, name);
        }
        let members = self.members(source);
        if members.can_each_occur() {
            self.demand(leaf, name, &members.possible);
        }
        let is_float = self.typing.of(name).as_scalar() == Some(Scalar::Float);
        if is_float { Range::ANY } else { Range::around(&members.possible) }
    }

    /// Of a float's domain, only the integers are tried.
    pub(super) fn decision(&mut self, leaf: Leaf, read_at: ExprId) -> Range {
        let (range, domain) = (self.domain_range(leaf.decl), self.domain(leaf.decl));
        match self.typing.of_decl(leaf.decl).element().as_scalar() {
            Some(Scalar::Bool) => self.demand(leaf, read_at, &IntSet::range(0, 1)),
            Some(Scalar::Float) if range.is_finite() => self.demand(leaf, read_at, &range.integers()),
            _ if let Some(values) = domain.exact().filter(|it| it.is_finite()) => {
                self.demand(leaf, read_at, values)
            }
            _ => {}
        }
        range
    }

    fn parameter(&mut self, decl: DeclId) -> Range {
        let is_discrete = self.typing.of_decl(decl).as_scalar().is_some_and(Scalar::is_discrete);
        let Some(definition) = self.definition(decl) else {
            let assumed = is_discrete.then(|| self.assumed_number(decl, true)).flatten();
            return assumed.unwrap_or_else(|| self.domain_range(decl));
        };
        match self.ast[definition].kind {
            ExprKind::Int(value) if is_discrete => self.assumed_number(decl, false).unwrap_or(value.into()),
            _ => {
                self.reliance.on_data |= self.facts.mentions(definition).next().is_none();
                let value = self.number(definition);
                match value.as_point() {
                    None if let Some(given) = self.given(decl) => range_of(&given),
                    _ => self.within_domain(decl, value),
                }
            }
        }
    }

    /// The ends of the domain that is written for a declaration, its elements or its members.
    pub fn domain_range(&mut self, decl: DeclId) -> Range {
        let ast = self.ast;
        match self.typing.of_decl(decl).element().as_scalar() {
            Some(Scalar::Bool) => Range::MAYBE,
            Some(Scalar::Float) => match ast[decl].ty.map(|it| &ast[ast.innermost_type(it)].kind) {
                Some(&TypeKind::Domain(domain))
                    if let ExprKind::Binary(BinaryOp::Range, low, high) = ast[domain].kind =>
                {
                    Some(Range { low: self.number(low).low, high: self.number(high).high })
                        .filter(|it| it.low <= it.high)
                        .unwrap_or(Range::ANY)
                }
                _ => Range::ANY,
            },
            _ => Range::around(&self.domain(decl).possible),
        }
    }
}
