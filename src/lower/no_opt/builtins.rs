//! Calls: of the model's own functions, and of the builtins that take optional values.

use super::lowering::Lowering;
use super::pairs::{any_shape, array_of, holds_option};
use super::{Lowered, refuse};
use crate::finding::Edit;
use crate::syntax::{Call, CallStyle, ExprId, ExprKind, FunctionId, quoted_if_needed};
use crate::typing::{Kind, Scalar, Target, Type};

/// What a builtin does with an optional argument.
#[derive(Clone, Copy)]
pub enum Lifting {
    /// Moves elements about without reading them.
    Structural,
    /// Skips absent elements.
    Fold,
    /// Reads the values, for their bounds or to search on them.
    Values,
    /// Gives an absent result for an absent argument.
    Pointwise,
    /// Has a body of its own on pairs.
    Special,
    /// Pointwise in its last argument, and partial, so that it must not read a hidden value.
    Partial,
    /// Holds if any element is absent.
    Weak,
    /// Turns its last argument into text.
    Printing,
}

pub fn lifting(call: &Call) -> Option<Lifting> {
    Some(match (call.name.as_str(), call.arguments.len()) {
        ("array1d" | "array2d" | "array3d" | "array4d" | "array5d" | "array6d" | "arrayXd", _)
        | ("length" | "reverse" | "row" | "col" | "fix" | "is_fixed" | "assert" | "trace", _) => {
            Lifting::Structural
        }
        ("sort_by" | "index2int" | "show_index_sets" | "trace_exp" | "trace_stdout", _)
        | ("trace_logstream" | "trace_to_section" | "assert_dbg" | "trace_dbg", _) => Lifting::Structural,
        (name, _) if name.starts_with("index_set") || name.starts_with("slice_") => Lifting::Structural,
        ("sum" | "product" | "forall" | "exists" | "count", 1) => Lifting::Fold,
        ("lb_array" | "ub_array" | "dom_array" | "lb" | "ub" | "dom" | "has_bounds", 1)
        | ("dom_bounds_array" | "enum_of" | "defines_var", 1)
        | ("int_search" | "bool_search" | "float_search", _) => Lifting::Values,
        ("abs" | "bool2int" | "bool2float" | "int2float" | "enum2int", 1) => Lifting::Pointwise,
        ("occurs" | "absent" | "deopt" | "array2set", 1)
        | ("is_same" | "warm_start", 2)
        | ("min" | "max" | "min_weak" | "max_weak", 1) => Lifting::Special,
        ("to_enum" | "enum_next" | "enum_prev" | "sqrt" | "exp" | "ln" | "log10" | "log2", _)
        | ("sin" | "cos" | "tan" | "asin" | "acos" | "atan", 1)
        | ("sinh" | "cosh" | "tanh" | "asinh" | "acosh" | "atanh", 1) => Lifting::Partial,
        ("xorall" | "iffall" | "clause", _) => Lifting::Weak,
        ("show" | "format" | "showDzn" | "showJSON" | "show2d", _) => Lifting::Printing,
        _ => return None,
    })
}

impl Lowering<'_> {
    pub fn call(&mut self, expr: ExprId, call: &Call) -> Lowered {
        let (span, typing, mut edits) = (self.ast[expr].span, self.typing, Vec::new());
        let arguments = self.children(expr);
        let is_lifted = arguments.iter().chain([&expr]).any(|&it| holds_option(typing.of(it)));
        match (typing.target(expr), lifting(call)) {
            (Target::Function(function), _) => self.own_call(expr, function, &mut edits)?,
            (Target::Library(_), Some(Lifting::Partial)) | (Target::EnumCase { .. }, _) if is_lifted => {
                return self.partial_call(expr, call);
            }
            (Target::Library(_), _)
                if is_lifted
                    && call.name == "int2float"
                    && let [number] = call.arguments[..] =>
            {
                let text = self.lower(number)?;
                return self.convert(text, typing.of(number), typing.of(expr), span);
            }
            (Target::Library(_), Some(Lifting::Weak)) if is_lifted => return self.weak_call(expr, call),
            (Target::Library(_), Some(Lifting::Special)) if is_lifted && call.arguments.len() == 2 => {
                return self.call_on_two(expr, call);
            }
            (Target::Library(_), Some(lifting)) if is_lifted && call.named.is_empty() => {
                self.builtin(expr, call, lifting, &mut edits)?;
            }
            _ if !is_lifted => {
                arguments.into_iter().try_for_each(|it| self.edit_as_it_is(it, &mut edits))?;
            }
            _ => return refuse(span, format!("a call of `{}`", call.name)),
        }
        Ok(self.splice(span, edits))
    }

    pub fn own_call(&mut self, expr: ExprId, function: FunctionId, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (ast, typing) = (self.ast, self.typing);
        for (&parameter, argument) in ast[function].parameters.iter().zip(typing.arguments(ast, expr)) {
            let Some(argument) = argument else { continue };
            self.edit(argument, typing.of_decl(parameter), edits)?;
        }
        Ok(())
    }

    fn builtin(&mut self, expr: ExprId, call: &Call, lifting: Lifting, edits: &mut Vec<Edit>) -> Lowered<()> {
        let (name, result) = (call.name.as_str(), self.typing.of(expr));
        let Some((&first, rest)) = call.arguments.split_first() else { return Ok(()) };
        let (span, given) = (self.ast[first].span, self.typing.of(first));
        let is_array = given.as_array().is_some();
        let mut element = given.element().with_opt(true);
        let shaped = |element: Type| if is_array { array_of(element) } else { element };
        let each = |part: &str| {
            if is_array { format!("arrayXd(a, [{part} | e in a])") } else { part.replace("e.", "a.") }
        };
        let body = match (lifting, name) {
            (Lifting::Structural, _) => {
                return call.arguments.iter().try_for_each(|&it| self.edit_as_it_is(it, edits));
            }
            (Lifting::Printing, _) => return self.printing_call(call, *rest.last().unwrap_or(&first), edits),
            _ if !holds_option(given) && !result.opt => {
                return refuse(span, format!("`{name}` of `{given}`"));
            }
            (Lifting::Values, _) if !rest.is_empty() => {
                let values = shaped(element.with_opt(false));
                let helper = self.helpers.define("values", &[shaped(element)], &values, &each("e.2"));
                edits.push(Edit::new(span, format!("{helper}({})", self.lower(first)?)));
                return rest.iter().try_for_each(|&it| self.edit_plain(it, edits));
            }
            (Lifting::Values, _) => format!("{name}({})", each("e.2")),
            (Lifting::Fold, _) => {
                element.kind = if name == "count" { Kind::Scalar(Scalar::Bool) } else { result.kind.clone() };
                let identity = identity(name, &element);
                if let ExprKind::Comprehension(it) = &self.ast[first].kind {
                    edits.push(Edit::new(span, self.filled(first, it, &element, identity)?));
                    return Ok(());
                }
                match identity {
                    "true" => format!("{name}(e in a)(e.1 -> e.2)"),
                    "false" => format!("{name}(e in a)(e.1 /\\ e.2)"),
                    _ => format!("{name}(e in a)(if e.1 then e.2 else {identity} endif)"),
                }
            }
            (Lifting::Pointwise, _) => each(&format!("(e.1, {name}(e.2))")),
            (_, "occurs") => each("e.1"),
            (_, "absent") => each("not e.1"),
            (_, "deopt") if !element.var && is_array => {
                format!("let {{ constraint forall(e in a)(e.1) }} in {}", each("e.2"))
            }
            (_, "deopt") if !element.var => "let { constraint a.1 } in a.2".into(),
            // MiniZinc hides a 0 in an absent integer decision, and `deopt` shows it.
            (_, "deopt") if element.as_scalar() == Some(Scalar::Int) => each("if e.1 then e.2 else 0 endif"),
            (_, "deopt") => each("e.2"),
            (_, "array2set") => "{e.2 | e in a where e.1}".into(),
            _ => {
                element.kind = result.kind.clone();
                extremum(name, element.var, &format!("(false, {})", self.filler(result, span)?))
            }
        };
        let result = any_shape(result);
        let parameter = shaped(element);
        self.edit(first, &parameter, edits)?;
        edits.push(Edit::new(call.name_span, self.helpers.define(name, &[parameter], &result, &body)));
        Ok(())
    }

    /// On an array, it is applied to each element.
    fn partial_call(&mut self, expr: ExprId, call: &Call) -> Lowered {
        let (span, typing) = (self.ast[expr].span, self.typing);
        let (whole, result) = (typing.of(expr), typing.of(expr).element());
        let (set, last) = match call.arguments[..] {
            [last] if result.opt => (None, last),
            [set, last] if result.opt => (Some(set), last),
            _ => return refuse(span, format!("this call of `{}`", call.name)),
        };
        let mut element = typing.of(last).element().with_var(result.var).with_opt(true);
        match result.as_scalar() {
            _ if call.name == "to_enum" => element.kind = Type::INT.kind,
            Some(Scalar::Float) => element.kind = result.kind.clone(),
            _ => {}
        }
        let (lead, pair) = if set.is_some() { ("a, ", "b") } else { ("", "a") };
        let (filler, absent) = (self.filler(result, span)?, self.absent(result, span)?);
        let inverse = if call.style == CallStyle::Inverse { "^-1" } else { "" };
        let callee = format!("{}{inverse}", quoted_if_needed(call.name.as_str()));
        let mut body = match call.name.as_str() {
            "to_enum" => format!(
                "if card(a) = 0 then let {{ constraint not b.1 }} in {absent} else\n  \
                 (b.1, to_enum(a, if b.1 then b.2 else min(a) endif)) endif"
            ),
            _ => format!("({pair}.1, if {pair}.1 then {callee}({lead}{pair}.2) else {filler} endif)"),
        };
        let purpose =
            if matches!(typing.target(expr), Target::Library(_)) { call.name.as_str() } else { "case" };
        let mut parameters: Vec<Type> = set.iter().map(|&set| typing.of(set).clone()).collect();
        if whole.as_array().is_some() {
            let one = self.helpers.define(
                purpose,
                &[parameters.clone(), vec![element.clone()]].concat(),
                result,
                &body,
            );
            (body, element) = (format!("arrayXd({pair}, [{one}({lead}e) | e in {pair}])"), array_of(element));
        }
        parameters.push(element);
        let arguments: Vec<(ExprId, Type)> = call.arguments.iter().copied().zip(parameters).collect();
        self.apply(expr, purpose, &arguments, &body)
    }

    fn weak_call(&mut self, expr: ExprId, call: &Call) -> Lowered {
        let pairs = array_of(self.typing.of(expr).with_opt(true));
        let arguments: Vec<(ExprId, Type)> = call.arguments.iter().map(|&it| (it, pairs.clone())).collect();
        let (mut tests, mut values) = (String::new(), Vec::new());
        for name in ('a'..).take(arguments.len()) {
            tests += &format!("exists(e in {name})(not e.1) \\/ ");
            values.push(format!("[e.2 | e in {name}]"));
        }
        self.apply(
            expr,
            call.name.as_str(),
            &arguments,
            &format!("{tests}{}({})", call.name, values.join(", ")),
        )
    }

    /// `is_same` and `warm_start`.
    fn call_on_two(&mut self, expr: ExprId, call: &Call) -> Lowered {
        let mut arguments: Vec<(ExprId, Type)> =
            call.arguments.iter().map(|&it| (it, any_shape(self.typing.of(it)))).collect();
        if call.name == "warm_start" {
            arguments.iter_mut().for_each(|(_, ty)| *ty = Type::list(ty.element().clone()));
            let given = "i in 1..min(length(x), length(v)) where v[i].1";
            let body = format!(
                "let {{ any: x = array1d(a); any: v = array1d(b) }} in\n  \
                 warm_start([x[i] | {given}], [v[i].2 | {given}])"
            );
            return self.apply(expr, "warm_start", &arguments, &body);
        }
        if arguments.iter().any(|(_, ty)| ty.as_scalar().is_none()) {
            return refuse(self.ast[expr].span, "`is_same` of more than a scalar");
        }
        arguments.iter_mut().for_each(|(_, ty)| ty.opt = true);
        self.apply(expr, "is_same", &arguments, "is_same(a.1, b.1) /\\ is_same(a.2, b.2)")
    }
}

fn identity(fold: &str, element: &Type) -> &'static str {
    match (fold, element.as_scalar() == Some(Scalar::Float)) {
        ("sum", false) => "0",
        ("sum", true) => "0.0",
        ("product", false) => "1",
        ("product", true) => "1.0",
        ("forall", _) => "true",
        _ => "false",
    }
}

/// `min` and `max` are undefined when no element occurs; their weak forms are then absent.
fn extremum(name: &str, is_var: bool, absent: &str) -> String {
    let strong = name.trim_end_matches("_weak");
    let bound = if strong == "min" { "ub_array" } else { "lb_array" };
    let (any, worst) = ("exists(e in a)(e.1)", format!("any: worst = {bound}([e.2 | e in a])"));
    let filled = format!("{strong}(e in a)(if e.1 then e.2 else worst endif)");
    let fixed = format!("{strong}(e in a where e.1)(e.2)");
    match (name == strong, is_var) {
        (true, true) => format!("let {{ constraint {any}; {worst} }} in\n  {filled}"),
        (true, false) => format!("let {{ constraint {any} }} in {fixed}"),
        (false, true) => {
            format!("if length(a) = 0 then {absent} else let {{ {worst} }} in\n  ({any}, {filled}) endif")
        }
        (false, false) => format!("if {any} then (true, {fixed}) else {absent} endif"),
    }
}
