//! Operators: which operands are evaluated, and where each is handled.

use smallvec::{SmallVec, smallvec};

use super::machine::Machine;
use super::shapes::element_count;
use super::stop::{Outcome, error, unsupported};
use super::value::{Value, size};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};
use crate::syntax::{BinaryOp, ExprId, ExprKind, Precedence, Symbol, UnaryOp};
use crate::terms::Lit;
use crate::typing::{Kind, Scalar, Target, Type};

impl Machine<'_> {
    pub(super) fn unary(&mut self, expr: ExprId, op: UnaryOp, operand: ExprId) -> Outcome<Value> {
        if let Target::Function(function) = self.unit.typing.target(expr)
            && self.unit.ast[function].body.is_some()
        {
            return self.own_call(expr, function);
        }
        let value = self.eval(operand)?;
        self.lifted(&value, |machine, value| match (op, value) {
            (UnaryOp::Not, _) => Ok((!value.lit()?).into()),
            (UnaryOp::Plus, _) => Ok(value.clone()),
            (_, Value::Int(INFINITY)) => Ok(Value::Int(MINUS_INFINITY)),
            (_, Value::Int(MINUS_INFINITY)) => Ok(Value::Int(INFINITY)),
            (_, Value::Float(value)) => Ok(Value::Float(-value)),
            _ => machine.arithmetic(BinaryOp::Sub, Value::Int(0), value),
        })
    }

    /// Applies a function to an optional value, which gives `<>` where it is absent.
    pub(super) fn lifted(
        &mut self,
        value: &Value,
        apply: impl FnOnce(&mut Self, &Value) -> Outcome<Value>,
    ) -> Outcome<Value> {
        match value.parts() {
            (Lit::FALSE, _) => Ok(Value::Absent),
            (Lit::TRUE, inner) => apply(self, inner),
            (occurs, inner) => Ok(self
                .guarded(occurs, |it| apply(it, inner))?
                .map_or(Value::Absent, |it| self.only_if(occurs, &it))),
        }
    }

    pub(super) fn binary(
        &mut self,
        expr: ExprId,
        op: BinaryOp,
        left: ExprId,
        right: ExprId,
    ) -> Outcome<Value> {
        let typing = self.unit.typing;
        if let Target::Function(function) = typing.target(expr)
            && self.unit.ast[function].body.is_some()
        {
            return self.own_call(expr, function);
        }
        match op {
            _ if op.is_logical() => return self.logical(op, left, right),
            BinaryOp::Default => return self.default(left, right),
            BinaryOp::Concat => return self.concatenation(expr),
            _ => {}
        }
        let (a, b) = (self.eval(left)?, self.eval(right)?);
        match op.precedence() {
            Precedence::Comparison => self.compare(op, &a, &b).map(Value::from),
            Precedence::Membership if op == BinaryOp::In => self.is_member(&a, &b).map(Value::from),
            Precedence::Membership | Precedence::Union | Precedence::Intersection => {
                self.set_operation(op, &a, &b)
            }
            Precedence::Range if typing.of(expr).kind == Kind::Set(Scalar::Float) => {
                self.range(op, &a.floated()?, &b)
            }
            Precedence::Range => self.range(op, &a, &b),
            _ if op == BinaryOp::Pow
                && typing.of(expr).has_float()
                && !a.is_optional()
                && !b.is_optional() =>
            {
                self.float_power(&a, &b)
            }
            // A float that was given as an integer must not overflow, nor be rounded.
            _ if typing.of(expr).as_scalar() == Some(Scalar::Float)
                && let Value::Int(_) = a =>
            {
                self.lifted_arithmetic(op, Value::Float(a.float()?), &b)
            }
            _ => self.lifted_arithmetic(op, a, &b),
        }
    }

    fn logical(&mut self, op: BinaryOp, left: ExprId, right: ExprId) -> Outcome<Value> {
        let (left, right) = if op == BinaryOp::ImpliedBy { (right, left) } else { (left, right) };
        if matches!(op, BinaryOp::And | BinaryOp::Or) {
            return self.chain(op, left, right);
        }
        let a = self.eval(left)?;
        if a == Value::Bool(false) && op.precedence() == Precedence::Implication {
            return Ok(Value::Bool(true));
        }
        let b = self.eval(right)?;
        let both_occur = self.terms.and([a.parts().0, b.parts().0]);
        let [x, y] = [&a, &b].map(|it| it.parts().1.lit().unwrap_or(Lit::FALSE));
        Ok(match op {
            // On optional values, 2.10 reads its own definition as `(absent(a) \/ absent(b) \/ a) xor b`.
            BinaryOp::Xor => {
                let (x, y) = (self.terms.or([!both_occur, x]), self.or_else(&b, false)?);
                !self.terms.iff(x, y)
            }
            BinaryOp::Iff => {
                let agree = self.terms.iff(x, y);
                self.terms.implies(both_occur, agree)
            }
            _ => self.terms.or([!both_occur, !x, y]),
        }
        .into())
    }

    /// A whole chain of `/\` or of `\/` is one condition, and stops at an operand that settles it.
    fn chain(&mut self, op: BinaryOp, left: ExprId, right: ExprId) -> Outcome<Value> {
        let is_conjunction = op == BinaryOp::And;
        let mut pending: SmallVec<[ExprId; 8]> = smallvec![right, left];
        let mut lits: SmallVec<[Lit; 8]> = SmallVec::new();
        while let Some(operand) = pending.pop() {
            if let ExprKind::Binary(inner, left, right) = self.unit.ast[operand].kind
                && inner == op
                && !matches!(self.unit.typing.target(operand), Target::Function(_))
            {
                pending.extend([right, left]);
                continue;
            }
            let value = self.eval(operand)?;
            match self.or_else(&value, is_conjunction)?.signed(is_conjunction) {
                Lit::FALSE => return Ok(Value::Bool(!is_conjunction)),
                Lit::TRUE => {}
                lit => lits.push(lit),
            }
        }
        Ok(self.terms.and(lits).signed(is_conjunction).into())
    }

    fn default(&mut self, left: ExprId, right: ExprId) -> Outcome<Value> {
        let (is_defined, value) = self.isolated(|it| it.compound_at(left))?;
        let value = value.unwrap_or(Value::Absent);
        let is_usable = self.terms.and([is_defined, value.parts().0]);
        if is_usable == Lit::TRUE {
            return Ok(value.parts().1.clone());
        }
        match self.guarded(!is_usable, |it| it.eval(right))? {
            Some(fallback) => self.choose(is_usable, value.parts().1, &fallback),
            None => Ok(value.parts().1.clone()),
        }
    }

    fn concatenation(&mut self, expr: ExprId) -> Outcome<Value> {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let operands = ast.operands(expr, BinaryOp::Concat);
        let values = self.eval_all(&operands)?;
        Ok(match &values[0] {
            Value::String(_) => values.iter().map(Value::text).collect::<Outcome<String>>()?.into(),
            Value::Fields(_) => {
                let mut fields: Vec<(Option<Symbol>, Value)> = Vec::new();
                for (&operand, value) in operands.iter().zip(&values) {
                    let name = |at: usize| {
                        if let Kind::Record(names) = &typing.of(operand).kind {
                            Some(names[at].0)
                        } else {
                            None
                        }
                    };
                    fields.extend(value.fields()?.iter().enumerate().map(|(at, it)| (name(at), it.clone())));
                }
                fields.sort_by_key(|field| field.0);
                Value::Fields(fields.into_iter().map(|field| field.1).collect())
            }
            _ => {
                let arrays: Vec<_> = values.iter().map(Value::as_array).collect::<Outcome<_>>()?;
                let filled = || arrays.iter().filter(|it| !it.elements.is_empty());
                let mut dimensions = filled().next().unwrap_or(&arrays[0]).dimensions.clone();
                if filled().any(|it| it.dimensions[1..] != dimensions[1..]) {
                    return error("these arrays differ in their later index sets, so they cannot be joined");
                }
                dimensions[0] = (1, filled().map(|it| size(it.dimensions[0]) as i64).sum());
                element_count(&dimensions)?;
                Value::array(dimensions, arrays.iter().flat_map(|it| it.elements.iter().cloned()).collect())
            }
        })
    }

    /// The least and the greatest value of an enum, or of the integers.
    pub(super) fn ends_of(&mut self, ty: &Type) -> Outcome<(i64, i64)> {
        match ty.element().kind {
            Kind::Set(Scalar::Enum(name)) | Kind::Scalar(Scalar::Enum(name)) => {
                Ok((1, self.layout(name)?.size))
            }
            _ => Ok((MINUS_INFINITY, INFINITY)),
        }
    }

    pub(super) fn open_range(
        &mut self,
        op: BinaryOp,
        low: Option<ExprId>,
        high: Option<ExprId>,
        (least, most): (i64, i64),
    ) -> Outcome<Value> {
        let low = low.map_or(Ok(Value::Int(least)), |it| self.eval(it))?;
        let high = high.map_or(Ok(Value::Int(most)), |it| self.eval(it))?;
        self.range(op, &low, &high)
    }

    pub(super) fn range(&mut self, op: BinaryOp, low: &Value, high: &Value) -> Outcome<Value> {
        if low.is_float() || high.is_float() {
            let (low, high) = (low.float()?, high.float()?);
            return Ok(Value::FloatSet(if low <= high { [(low, high)].into() } else { [].into() }));
        }
        if !low.is_fixed() || !high.is_fixed() {
            return if op == BinaryOp::Range {
                self.variable_range(low, high)
            } else {
                unsupported("a half-open range of decisions")
            };
        }
        let moved = |end: i64, by: bool, step: i64| {
            if by && !matches!(end, INFINITY | MINUS_INFINITY) { end + step } else { end }
        };
        let low = moved(low.int()?, matches!(op, BinaryOp::RangeAfter | BinaryOp::RangeBetween), 1);
        Ok(Value::Set(IntSet::range(
            low,
            moved(high.int()?, matches!(op, BinaryOp::RangeBefore | BinaryOp::RangeBetween), -1),
        )))
    }
}
