//! What each operator means on pairs.

use super::lowering::Lowering;
use super::pairs::{any_shape, array_of, choice, common_scalar, holds_option, optional};
use super::structs::{equal, unequal};
use super::{Lowered, refuse};
use crate::syntax::{BinaryOp, ExprId, ExprKind, UnaryOp};
use crate::typing::{Kind, Scalar, Type};

const EQUAL: &str = "a.1 = b.1 /\\ (a.1 -> a.2 = b.2)";
const BOTH: &str = "a.1 /\\ b.1";

/// The name and the body of an operator with a Boolean result.
fn relation(op: BinaryOp) -> Option<(&'static str, String)> {
    let unless_absent = |name, op: &str| (name, format!("{BOTH} -> (a.2 {op} b.2)"));
    Some(match op {
        BinaryOp::Eq => ("eq", EQUAL.into()),
        BinaryOp::Ne => ("ne", format!("a.1 != b.1 \\/ ({BOTH} /\\ a.2 != b.2)")),
        BinaryOp::And => ("and", "(a.1 -> a.2) /\\ (b.1 -> b.2)".into()),
        BinaryOp::Or => ("either", "(a.1 /\\ a.2) \\/ (b.1 /\\ b.2)".into()),
        BinaryOp::WeakEq | BinaryOp::Iff => unless_absent("weak_eq", "="),
        BinaryOp::WeakNe => unless_absent("weak_ne", "!="),
        BinaryOp::Lt => unless_absent("lt", "<"),
        BinaryOp::Le => unless_absent("le", "<="),
        BinaryOp::Gt => unless_absent("gt", ">"),
        BinaryOp::Ge => unless_absent("ge", ">="),
        BinaryOp::Implies => unless_absent("implies", "->"),
        BinaryOp::ImpliedBy => unless_absent("implied_by", "<-"),
        _ => return None,
    })
}

/// The name of an arithmetic operator, when its result occurs, and its value.
fn arithmetic(op: BinaryOp, is_float: bool) -> Option<(&'static str, &'static str, String)> {
    let (zero, one) = if is_float { ("0.0", "1.0") } else { ("0", "1") };
    let or = |pair: &str, identity: &str| format!("if {pair}.1 then {pair}.2 else {identity} endif");
    // A hidden value must not divide by zero.
    let divided = |op: &str| format!("a.2 {op} if {BOTH} then b.2 else {one} endif");
    Some(match op {
        BinaryOp::Add => ("add", "true", format!("{} + {}", or("a", zero), or("b", zero))),
        BinaryOp::Mul => ("times", "true", format!("{} * {}", or("a", one), or("b", one))),
        BinaryOp::Sub => ("minus", "a.1", format!("a.2 - {}", or("b", zero))),
        BinaryOp::Div => ("div", "a.1", divided("div")),
        BinaryOp::Slash => ("divide", "a.1", divided("/")),
        BinaryOp::Mod => ("mod", BOTH, divided("mod")),
        BinaryOp::WeakAdd => ("weak_add", BOTH, "a.2 + b.2".into()),
        BinaryOp::WeakSub => ("weak_minus", BOTH, "a.2 - b.2".into()),
        BinaryOp::WeakMul => ("weak_times", BOTH, "a.2 * b.2".into()),
        BinaryOp::WeakDiv => ("weak_div", BOTH, divided("div")),
        BinaryOp::WeakSlash => ("weak_divide", BOTH, divided("/")),
        _ => return None,
    })
}

impl Lowering<'_> {
    pub fn unary(&mut self, expr: ExprId, op: UnaryOp, operand: ExprId) -> Lowered {
        let result = self.typing.of(expr);
        let name = match op {
            UnaryOp::Minus if result.opt => "negate",
            UnaryOp::Not if result.opt => "not",
            _ => return refuse(self.ast[expr].span, format!("this `{}`", op.spelling())),
        };
        self.apply(expr, name, &[(operand, result.clone())], &format!("(a.1, {} a.2)", op.spelling()))
    }

    pub fn binary(&mut self, expr: ExprId, op: BinaryOp, operands: [ExprId; 2]) -> Lowered {
        let result = self.typing.of(expr);
        let [left, right] = operands.map(|it| self.typing.of(it));
        let pairs = |scalar| operands.map(|it| (it, optional(scalar, self.typing.of(it).has_var())));
        let scalars = left.element().as_scalar().zip(right.element().as_scalar());
        let common = scalars.map(|(a, b)| common_scalar(a, b));
        let has_array = left.as_array().is_some() || right.as_array().is_some();
        let is_on_decided_bools = common == Some(Scalar::Bool) && result.var;
        let whole_operands = operands.map(|it| (it, any_shape(self.typing.of(it))));
        match (op, common, &right.kind) {
            // MiniZinc makes `!=` on optional Boolean decisions weak.
            (BinaryOp::Ne, ..) if is_on_decided_bools && !has_array => {
                return self.binary(expr, BinaryOp::WeakNe, operands);
            }
            (BinaryOp::Ne, ..) if is_on_decided_bools || common.is_none() => {
                return self.apply(expr, "ne", &whole_operands, &unequal(("a", left), ("b", right)));
            }
            (BinaryOp::Xor, ..) => {
                return refuse(
                    self.ast[expr].span,
                    "`xor`, whose result in MiniZinc depends on the hidden value",
                );
            }
            (BinaryOp::Concat, ..) if !has_array => {
                return Ok(format!("(({}) ++ ({}))", self.lower(operands[0])?, self.lower(operands[1])?));
            }
            // An array cannot be absent, so this catches only an undefined one.
            (BinaryOp::Default, ..) if has_array || left.is_struct() && !left.opt => {
                let (left, right) =
                    (self.lower_as(operands[0], result)?, self.lower_as(operands[1], result)?);
                return Ok(format!("(({left}) default ({right}))"));
            }
            (BinaryOp::Eq, None, _) => {
                return self.apply(expr, "eq", &whole_operands, &equal(("a", left), ("b", right)));
            }
            (BinaryOp::In, None, Kind::Array(array)) => {
                let body = format!("exists(e in b)({})", equal(("a", left), ("e", &array.element)));
                return self.apply(expr, "in", &whole_operands, &body);
            }
            (BinaryOp::Concat, ..) => {
                let (left, right) =
                    (self.lower_as(operands[0], result)?, self.lower_as(operands[1], result)?);
                return Ok(format!("(({left}) ++ ({right}))"));
            }
            (BinaryOp::Default, ..) => return self.default(expr, operands),
            (BinaryOp::In, _, &Kind::Set(member)) if !right.opt => {
                let scalar = common_scalar(left.as_scalar().unwrap_or(member), member);
                let set = Type { var: right.var, ..Type::set(scalar) };
                let arguments = [(operands[0], optional(scalar, left.var)), (operands[1], set)];
                return self.apply(expr, "in", &arguments, "a.1 /\\ a.2 in b");
            }
            (BinaryOp::In, Some(scalar), Kind::Array(_)) => {
                let [member, (array, element)] = pairs(scalar);
                let body = format!("exists(e in b)({})", EQUAL.replace("b.", "e."));
                return self.apply(expr, "in", &[member, (array, array_of(element))], &body);
            }
            (BinaryOp::Eq | BinaryOp::Ne, Some(scalar), Kind::Array(_)) => {
                let filler = self.filler(&Type::scalar(scalar), self.ast[expr].span)?;
                let compare = |part: &str| {
                    format!("arrayXd(a, [{part} | e in a]) {} arrayXd(b, [{part} | e in b])", op.spelling())
                };
                let (name, join) = if op == BinaryOp::Eq { ("eq", "/\\") } else { ("ne", "\\/") };
                let values = compare(&format!("if e.1 then e.2 else {filler} endif"));
                let arguments = pairs(scalar).map(|(it, element)| (it, array_of(element)));
                return self.apply(expr, name, &arguments, &format!("{} {join}\n  {values}", compare("e.1")));
            }
            (_, Some(scalar), _) if !has_array => {
                if let Some((name, body)) = relation(op) {
                    let scalar = if op.is_logical() { Scalar::Bool } else { scalar };
                    return self.apply(expr, name, &pairs(scalar), &body);
                }
                if let Some(scalar @ (Scalar::Int | Scalar::Float)) = result.as_scalar()
                    && let Some((name, occurs, value)) = arithmetic(op, scalar == Scalar::Float)
                {
                    let body = if result.opt { format!("({occurs}, {value})") } else { value };
                    return self.apply(expr, name, &pairs(scalar), &body);
                }
            }
            _ => {}
        }
        refuse(self.ast[expr].span, format!("`{}` on `{left}` and `{right}`", op.spelling()))
    }

    /// `default` also catches an undefined left side, which makes the test here false.
    fn default(&mut self, expr: ExprId, [left, right]: [ExprId; 2]) -> Lowered {
        let (result, given) = (self.typing.of(expr), self.typing.of(left));
        let pair = Type { var: given.var, ..result.with_opt(true) };
        let (first, fallback) = (self.lower_as(left, &pair)?, self.lower_as(right, result)?);
        let is_name = matches!(self.ast[left].kind, ExprKind::Name(_)) && *given == pair;
        let occurs = if is_name {
            format!("{first}.1")
        } else {
            let test = Type::BOOL.with_var(pair.var);
            format!("{}({first})", self.helpers.define("occurs", &[pair], &test, "a.1"))
        };
        if result.opt {
            return Ok(choice(&[(occurs, first)], &fallback));
        }
        let value = if is_name { format!("{first}.2") } else { format!("({first}).2") };
        Ok(format!("if {occurs} then {value} else {fallback} endif"))
    }

    /// An absent index gives an absent element.
    pub fn optional_access(&mut self, expr: ExprId, array: ExprId, indices: &[ExprId]) -> Lowered {
        let (span, result, whole) = (self.ast[expr].span, self.typing.of(expr), self.typing.of(array));
        let Some(shape) = whole.as_array().filter(|it| result.opt && it.indices.len() == indices.len())
        else {
            return refuse(span, "a slice with an optional index");
        };
        let mut arguments = vec![(array, whole.clone())];
        let (mut tests, mut positions) = (Vec::new(), Vec::new());
        for ((&index, &scalar), name) in indices.iter().zip(&shape.indices).zip('b'..) {
            let given = self.typing.of(index);
            arguments.push((index, Type { kind: Kind::Scalar(scalar), ..*given }));
            tests.extend(given.opt.then(|| format!("{name}.1")));
            positions.push(if given.opt { format!("{name}.2") } else { name.to_string() });
        }
        let element = self.convert(format!("a[{}]", positions.join(", ")), &shape.element, result, span)?;
        let (occurs, absent) = (tests.join(" /\\ "), self.absent(result, span)?);
        // MiniZinc crashes on a decision that indexes an empty array of tuples.
        let empty = format!("if length(a) = 0 then let {{ constraint not ({occurs}) }} in {absent}");
        let body = format!("{empty} else\n  {} endif", choice(&[(occurs, element)], &absent));
        self.apply(expr, "element", &arguments, &body)
    }

    /// A call, in place of `expr`, of a new function with that body.
    pub fn apply(
        &mut self,
        expr: ExprId,
        purpose: &str,
        arguments: &[(ExprId, Type)],
        body: &str,
    ) -> Lowered {
        let types: Vec<Type> = arguments.iter().map(|it| it.1.clone()).collect();
        if types.iter().any(|ty| holds_option(ty) && ty.element().as_scalar() == Some(Scalar::Generic)) {
            return refuse(self.ast[expr].span, "a value whose type is a type variable");
        }
        let name = self.helpers.define(purpose, &types, &any_shape(self.typing.of(expr)), body);
        let texts: Lowered<Vec<String>> = arguments.iter().map(|(it, ty)| self.lower_as(*it, ty)).collect();
        Ok(format!("{name}({})", texts?.join(", ")))
    }
}
