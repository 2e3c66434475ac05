//! The code that MiniZinc never compiles, because a parameter with a known value switches it off.

use super::Facts;
use super::guards::Guard;
use crate::source::Span;
use crate::syntax::{BinaryOp, ExprId, ExprKind};

/// A larger test is no switch.
const LARGEST_SWITCH: usize = 64;

/// Branches, and the bodies of functions that only those call. Sorted, and none lies inside another.
pub(super) struct SwitchedOff(Vec<Span>);

impl SwitchedOff {
    fn new(facts: &Facts<'_>) -> SwitchedOff {
        let ast = facts.ast;
        let branches = facts.compounds().flat_map(|expr| facts.unreached_parts(expr));
        let mut off = SwitchedOff::of(branches.map(|branch| ast[branch].span).collect());
        while !off.0.is_empty() {
            let bodies = ast.function_ids().filter_map(|function| {
                let body = ast[ast[function].body?].span;
                let calls = facts.typing.callers(function).iter().map(|&call| ast[call].span);
                let mut outside = calls.filter(|&call| !body.contains(call)).peekable();
                (!off.holds(body) && outside.peek().is_some() && outside.all(|call| off.holds(call)))
                    .then_some(body)
            });
            let bodies: Vec<Span> = bodies.collect();
            if bodies.is_empty() {
                break;
            }
            off = SwitchedOff::of([off.0, bodies].concat());
        }
        off
    }

    fn of(mut spans: Vec<Span>) -> SwitchedOff {
        spans.sort_by_key(|span| (span.file, span.start, u32::MAX - span.end));
        spans.dedup_by(|later, kept| kept.contains(*later));
        SwitchedOff(spans)
    }

    fn holds(&self, span: Span) -> bool {
        let after = self.0.partition_point(|off| (off.file, off.start) <= (span.file, span.start));
        self.0[..after].last().is_some_and(|off| off.contains(span))
    }
}

impl Facts<'_> {
    pub fn is_switched_off_at(&self, span: Span) -> bool {
        self.switched_off.get_or_init(|| SwitchedOff::new(self)).holds(span)
    }

    fn unreached_parts(&self, expr: ExprId) -> Vec<ExprId> {
        let unless = |test: ExprId, holds: bool, part: ExprId| self.is_never(test, holds).then_some(part);
        match (&self.ast[expr].kind, self.binary(expr)) {
            (ExprKind::If(choice), _) => {
                let mut parts = Vec::new();
                for (at, &(test, then)) in choice.branches.iter().enumerate() {
                    if self.is_never(test, false) {
                        let later = choice.branches[at + 1..].iter().flat_map(|&(test, then)| [test, then]);
                        parts.extend(later.chain(choice.otherwise));
                        break;
                    }
                    parts.extend(unless(test, true, then));
                }
                parts
            }
            (ExprKind::Comprehension(comprehension), _) => {
                let mut tests = comprehension.generators.iter().filter_map(|generator| generator.condition);
                tests.find_map(|test| unless(test, true, comprehension.body)).into_iter().collect()
            }
            (
                _,
                Some((BinaryOp::Implies, premise, conclusion) | (BinaryOp::ImpliedBy, conclusion, premise)),
            ) => unless(premise, true, conclusion).into_iter().collect(),
            (_, Some((op @ (BinaryOp::And | BinaryOp::Or), left, right))) => {
                let holds = op == BinaryOp::And;
                unless(left, holds, right).or_else(|| unless(right, holds, left)).into_iter().collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether top-level parameters alone keep the test from having this truth value.
    fn is_never(&self, condition: ExprId, holds: bool) -> bool {
        let mut parts = Vec::new();
        if self.ast.subtree(condition).len() <= LARGEST_SWITCH {
            self.split(Guard { condition, holds }, &mut parts);
        }
        parts.into_iter().any(|Guard { condition, holds }| {
            self.mentions(condition)
                .all(|decl| self.is_top_level(decl) && !self.typing.of_decl(decl).has_var())
                && self.exactly(|probe| probe.number(condition).truth()) == Some(Some(!holds))
        })
    }
}
