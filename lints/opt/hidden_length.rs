use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::syntax::{BinaryOp, ExprId, ExprKind};

const RULE: &str = "opt/hidden-length";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let lengths = facts.calls_of("length").map(|(call, array)| (call, array, true));
    for (call, array, is_length) in
        lengths.chain(facts.calls_of("index_set").map(|(call, array)| (call, array, false)))
    {
        let Some(origin) = facts.hidden_option(array).filter(|_| !only_sets_up_indexing(facts, call, array))
        else {
            continue;
        };
        let size = facts.parent(call).filter(|&it| facts.argument_of(it, "card").is_some());
        let whole = size.unwrap_or(call);
        let message = if is_divisor(facts, whole) {
            "this average also divides by the elements that the filter leaves out"
        } else if is_length || size.is_some() {
            "this length never changes: it also counts the elements that the filter leaves out"
        } else {
            "this index set never changes: it also holds the positions that the filter leaves out"
        };
        let span = facts.ast[whole].span;
        let finding = Finding::warning(RULE, span, message).labels(facts.origin_labels(&origin));
        out.push(match is_length || size.is_some() {
            true => finding
                .corrective_fix("count the elements that occur", vec![Edit::new(span, count(facts, array))]),
            false => finding.help("keep the positions whose element `occurs`"),
        });
    }
}

/// `i in index_set(a)` or `1..length(a)` rightly visits every position, absent ones too, when `a[i]` is
/// then read. The same goes for the index set of another array.
fn only_sets_up_indexing(facts: &Facts, call: ExprId, array: ExprId) -> bool {
    let is_arithmetic =
        |it: ExprId| facts.binary(it).is_some_and(|(op, ..)| op.is_range() || op == BinaryOp::Sub);
    let Some((user, set)) = facts.ancestors(call).find(|&(parent, _)| !is_arithmetic(parent)) else {
        return facts
            .ancestors(call)
            .last()
            .map_or(facts.typing.of(call), |it| facts.typing.of(it.0))
            .is_set();
    };
    let reads_array = |it: ExprId| matches!(facts.ast[it].kind, ExprKind::Access { array: read, .. } if facts.same(read, array));
    let asks_shape = facts.ast.head_name(user).is_some_and(|it| it == "array1d")
        || matches!(facts.ast[user].kind, ExprKind::Let { .. });
    let is_beside_array = || {
        let arguments =
            facts.parent(user).map(|call| facts.typing.arguments(facts.ast, call)).unwrap_or_default();
        arguments.into_iter().flatten().any(|it| facts.same(it, array))
    };
    let is_parallel = || facts.ast.subtree(user).any(reads_array) || is_beside_array();
    facts.typing.of(set).is_set() && (asks_shape || (facts.comprehension(user).is_some() && is_parallel()))
}

fn is_divisor(facts: &Facts, size: ExprId) -> bool {
    let size = facts.parent(size).filter(|&it| facts.argument_of(it, "int2float").is_some()).unwrap_or(size);
    let quotient = facts.parent(size).and_then(|it| facts.binary(it));
    matches!(quotient, Some((BinaryOp::Div | BinaryOp::Slash, _, divisor)) if divisor == size)
}

fn count(facts: &Facts, array: ExprId) -> String {
    let (ast, text) = (facts.ast, facts.source);
    if let Some(comprehension) = facts.comprehension(array)
        && let [generator] = &comprehension.generators[..]
        && !facts.typing.of(comprehension.body).opt
    {
        let heading =
            facts.model.sources.text(ast[generator.names[0]].name_span.to(ast.outer_span(generator.source)));
        match generator.condition {
            Some(condition) => return format!("count({heading})({})", text.text(condition)),
            None if generator.names.len() == 1 => return format!("card({})", text.text(generator.source)),
            None => {}
        }
    }
    format!("count(element in {})(occurs(element))", text.text(array))
}
