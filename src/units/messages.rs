//! What the checker says: both units by the model's names, and where each came from.

use super::agreement::Conflict;
use super::algebra::MAX_EXPONENT;
use super::calls::Site;
use super::catalog::INVALID_DEFINITION;
use super::checker::Checker;
use super::measure::{Amount, Number, Place};
use super::signatures::{Failure, Parameter, Pattern};
use super::suggestions::suggest;
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{DeclId, ExprId, ExprKind, FunctionId, Rewriter, Symbol};

pub(super) const MISMATCH: &str = "unit/mismatch";
const UPCAST: &str = "unit/integer-upcast";
const COORDINATE: &str = "unit/coordinate";
const OTHER_MEMBER: &str = "unit/other-member";
const FLIPPED: &str = "unit/flipped-arguments";

/// So many declarations are labelled for one operand, among so many of its subexpressions.
const MOST_LABELS: usize = 2;
pub(super) const MOST_SEARCHED: usize = 64;
const LONGEST_QUOTED_CALL: usize = 70;

/// Why two units had to agree.
#[derive(Clone, Copy)]
pub(super) enum Demand {
    Added,
    Subtracted,
    Compared,
    Alike,
    Tag,
    Declared(DeclId),
    Index(DeclId),
    Result(FunctionId),
}

fn rule(conflict: Conflict) -> &'static str {
    match conflict {
        Conflict::Unrelated | Conflict::SecondUnit => MISMATCH,
        Conflict::Overflow => INVALID_DEFINITION,
        Conflict::Upcast => UPCAST,
        Conflict::DifferentMembers => OTHER_MEMBER,
        Conflict::Place => COORDINATE,
    }
}

impl Checker<'_> {
    pub fn show(&self, number: &Number) -> String {
        match (&number.amount, number.place) {
            (Amount::Tally(enums), _) => format!("a count of `{}`", enums[0]),
            (amount, Place::Coordinate) => amount
                .unit()
                .map_or("a coordinate".into(), |it| format!("`coord({})`", self.catalog.show(it))),
            (amount, _) => match amount.unit() {
                Some(unit) if unit.is_one() => "a plain number".into(),
                Some(unit) => format!("`{}`", self.catalog.show(unit)),
                None => "a difference".into(),
            },
        }
    }

    fn span_with_unit(&self, expr: ExprId) -> Span {
        if self.ast.unit_tags(expr).is_empty() { self.ast[expr].span } else { self.ast.tagged_span(expr) }
    }

    /// Labels the declarations that an operand's unit comes from.
    pub fn with_sources(&mut self, mut finding: Finding, operand: ExprId) -> Finding {
        let ast = self.ast;
        let mut labelled = 0;
        for decl in self.quantities_in(operand).into_iter().map(|it| it.1) {
            let (number, name) = (self.named(decl).number(), ast[decl].name);
            let tag = ast.unit_of(decl);
            let (span, message) = match (&number.amount, tag) {
                (_, Some(tag)) => (
                    ast[decl].name_span,
                    format!("`{name}` is in `{}`", self.sources.text(ast[tag.unit].span)),
                ),
                (&Amount::Taken(_, class), _) if let Some(span) = self.units.get(class).map(|it| it.1) => {
                    (span, format!("`{name}` has no unit of its own, and takes {} here", self.show(&number)))
                }
                _ => (ast[decl].name_span, format!("`{name}` is in {}", self.show(&number))),
            };
            if labelled < MOST_LABELS && !finding.related.iter().any(|it| it.span == span) {
                finding = finding.label(span, message);
                labelled += 1;
            }
        }
        finding
    }

    fn advised(&self, finding: Finding, conflict: Conflict, [a, b]: [&Number; 2]) -> Finding {
        match (conflict, a.unit().zip(b.unit())) {
            // Help would take the place of the suggestion.
            _ if !finding.fixes.is_empty() => finding,
            (Conflict::Upcast, Some((_, to))) => {
                let to = self.catalog.show(to);
                finding.help(format!("use the finer unit, or round on purpose: `(... div 1@{to})@{to}`"))
            }
            (Conflict::Overflow, _) => finding.help("the factor between them overflows 64 bits"),
            (Conflict::SecondUnit, _) => {
                finding.help("add a unit to the declaration that has none, so that it can be converted")
            }
            (Conflict::Place, _) => {
                finding.help("a point in time or space is declared `@coord(...)`, and a length without it")
            }
            (Conflict::DifferentMembers, _) => {
                finding.help("if that is intended, write the enum as the unit of one side, as in `x[a]@Enum`")
            }
            (Conflict::Unrelated, Some((a, b))) if self.catalog.share_dimension(a, b) => {
                finding.help("no conversion factor between them is declared")
            }
            _ => finding,
        }
    }

    pub fn report_pair(
        &mut self,
        whole: ExprId,
        sides: [(ExprId, &Number); 2],
        conflict: Conflict,
        demand: Demand,
    ) {
        let [a, b] = sides.map(|it| self.show(it.1));
        let message = match demand {
            _ if conflict == Conflict::DifferentMembers => {
                format!("this compares amounts of different members, {a} and {b}")
            }
            Demand::Added => format!("this adds {b} to {a}"),
            Demand::Subtracted => format!("this subtracts {b} from {a}"),
            Demand::Compared => format!("this compares {a} with {b}"),
            _ => format!("these must have the same unit, but are {a} and {b}"),
        };
        let mut finding = Finding::error(rule(conflict), self.ast[whole].span, message);
        for ((expr, _), shown) in sides.into_iter().zip([a, b]) {
            finding = self.with_sources(finding.label(self.span_with_unit(expr), shown), expr);
        }
        let mut candidates = self.better_names(sides[0], sides[1].1);
        candidates.extend(self.better_names(sides[1], sides[0].1));
        let finding = suggest(finding, &candidates);
        let finding = self.advised(finding, conflict, sides.map(|it| it.1));
        self.pass.findings.push(finding);
    }

    pub fn report_misfit(
        &mut self,
        expr: ExprId,
        given: &Number,
        wanted: &Number,
        conflict: Conflict,
        demand: Demand,
    ) {
        let (subject, declaration) = match demand {
            Demand::Declared(decl) => {
                (format!("`{}` is in", self.ast[decl].name), Some(self.ast[decl].name_span))
            }
            Demand::Index(it) => (format!("`{}` is indexed in", self.ast[it].name), None),
            Demand::Result(it) => (format!("`{}` returns", self.ast[it].name), Some(self.ast[it].name_span)),
            _ => ("this should be in".to_owned(), None),
        };
        let mut finding = self.misfit(expr, &subject, given, wanted, conflict);
        if matches!(demand, Demand::Tag) {
            finding.span = self.ast[expr].span;
        }
        if let Amount::Taken(_, class) = wanted.amount
            && let Some(span) = self.units.get(class).map(|it| it.1)
        {
            finding = finding.label(span, format!("it takes {} here", self.show(wanted)));
        } else if let Some(span) = declaration {
            finding = finding.label(span, format!("declared in {}", self.show(wanted)));
        }
        self.pass.findings.push(finding);
    }

    fn misfit(
        &mut self,
        expr: ExprId,
        subject: &str,
        given: &Number,
        wanted: &Number,
        conflict: Conflict,
    ) -> Finding {
        let consequence = match conflict {
            Conflict::Upcast => ", and an integer would have to be rounded",
            Conflict::Overflow => ", and the factor overflows",
            _ => "",
        };
        let message =
            format!("{subject} {}, but the value is {}{consequence}", self.show(wanted), self.show(given));
        let finding =
            self.with_sources(Finding::error(rule(conflict), self.span_with_unit(expr), message), expr);
        let finding = suggest(finding, &self.better_names((expr, given), wanted));
        self.advised(finding, conflict, [given, wanted])
    }

    pub fn report_argument(&mut self, site: &Site<'_>, failure: &Failure) {
        let Some(argument) = site.arguments[failure.argument] else { return };
        let (name, given) = (site.function.name, site.measures[failure.argument].number());
        let parameter = site.home[site.function.parameters[failure.argument]].name;
        let mut finding = if failure.conflict == Conflict::Place
            && site.arguments.len() == 1
            && given.place == Place::Coordinate
        {
            let message = format!("`{name}` cannot take coordinates");
            self.with_sources(Finding::error(COORDINATE, self.ast[site.expr].span, message), argument)
                .help(ORIGIN_HELP)
        } else {
            self.misfit(
                argument,
                &format!("`{parameter}` of `{name}` must be"),
                &given,
                &failure.wanted,
                failure.conflict,
            )
        };
        if let Some(other) = failure.other.and_then(|at| site.arguments[at]) {
            finding = finding.label(
                self.ast[other].span,
                format!("it must have the same unit as this, which is {}", self.show(&failure.wanted)),
            );
            finding = self.with_sources(finding, other);
        }
        self.pass.findings.push(finding);
    }

    pub fn report_flipped(&mut self, site: &Site<'_>, parameters: &[Parameter], pair: [usize; 2]) {
        let [Some(first), Some(second)] = pair.map(|at| site.arguments[at]) else { return };
        let [a, b] = pair.map(|at| site.home[site.function.parameters[at]].name);
        let message = format!("the `{a}` and `{b}` arguments of `{}` are swapped", site.function.name);
        let mut finding = Finding::error(FLIPPED, self.ast[site.expr].span, message);
        for (at, argument) in pair.into_iter().zip([first, second]) {
            let belongs = match &parameters[at].pattern {
                Pattern::Number(it) if it.place == Place::Coordinate => "a coordinate".to_owned(),
                _ => format!("`{}`", site.home[site.function.parameters[at]].name),
            };
            let label = format!("{}, where {belongs} is expected", self.show(&site.measures[at].number()));
            finding = self.with_sources(finding.label(self.ast[argument].span, label), argument);
        }
        let edits = Rewriter::new(self.ast, self.sources).swap(first, second);
        let title =
            self.as_edited(site.expr, &edits).map_or("swap them".into(), |call| format!("write `{call}`"));
        self.pass.findings.push(finding.corrective_fix(title, edits));
    }

    /// The expression after the edits, if it is short enough to quote.
    fn as_edited(&self, expr: ExprId, edits: &[Edit]) -> Option<String> {
        let span = self.ast[expr].span;
        let mut text = self.sources.text(span).to_owned();
        let mut edits: Vec<&Edit> = edits.iter().collect();
        edits.sort_by_key(|edit| edit.span);
        for edit in edits.into_iter().rev().filter(|edit| span.contains(edit.span)) {
            let [start, end] = [edit.span.start, edit.span.end].map(|it| (it - span.start) as usize);
            text.replace_range(start..end, &edit.text);
        }
        (text.len() <= LONGEST_QUOTED_CALL && !text.contains(['\n', '\r'])).then_some(text)
    }

    pub fn report_coordinate(&mut self, expr: ExprId, operands: &[ExprId], message: String) {
        let finding = Finding::error(COORDINATE, self.ast[expr].span, message).help(ORIGIN_HELP);
        let finding = operands.iter().fold(finding, |finding, &it| self.with_sources(finding, it));
        self.pass.findings.push(finding);
    }

    pub fn report_two_members(&mut self, expr: ExprId, operands: [ExprId; 2], keys: [Symbol; 2]) {
        let (ast, text) = (self.ast, Rewriter::new(self.ast, self.sources));
        let [a, b] = keys.map(|key| text.quote(self.indices[&key]));
        let mut finding = Finding::error(
            OTHER_MEMBER,
            ast[expr].span,
            format!("this product mixes amounts of `{a}` and of `{b}`"),
        );
        // The amount, which has fewer indices than the rate, is the likelier to be wrong.
        let indices_in = |operand: ExprId| {
            ast.subtree(operand).rev().find_map(|it| match &ast[it].kind {
                ExprKind::Access { indices, .. } => Some(indices),
                _ => None,
            })
        };
        if let Some(indices) = operands.into_iter().rev().filter_map(indices_in).min_by_key(|it| it.len())
            && let Some((wrong, right)) = indices.iter().find_map(|&it| {
                [(&a, &b), (&b, &a)]
                    .into_iter()
                    .find(|(own, _)| **own == text.quote(it))
                    .map(|(_, other)| (it, other))
            })
        {
            let edits = vec![Edit::new(ast[wrong].span, right)];
            // If that product is there already, the other index was the wrong one.
            let item = self.sources.text(self.item_around(expr));
            if !self.as_edited(expr, &edits).is_some_and(|product| item.contains(&product)) {
                finding = finding.corrective_fix(format!("index it with `{right}`"), edits);
            }
        }
        let finding = operands.iter().fold(finding, |finding, &it| self.with_sources(finding, it));
        self.pass.findings.push(finding);
    }

    pub fn report_overflow(&mut self, expr: ExprId) {
        let message = format!("the unit of this overflows: an exponent may be {MAX_EXPONENT} at most");
        self.pass.findings.push(Finding::error(INVALID_DEFINITION, self.ast[expr].span, message));
    }

    pub fn report_in_body(&mut self, site: &Site<'_>, inner: &Finding) {
        let message =
            format!("the units of this call do not match how `{}` uses its parameters", site.function.name);
        let mut finding = Finding::error(inner.rule, self.ast[site.expr].span, message)
            .label(inner.span, inner.message.clone());
        for (argument, measure) in
            site.arguments.iter().zip(&site.measures).filter(|it| it.1.number().unit().is_some())
        {
            finding = argument
                .iter()
                .fold(finding, |finding, &it| finding.label(self.ast[it].span, self.show(&measure.number())));
        }
        self.pass.findings.push(finding);
    }
}

const ORIGIN_HELP: &str = "subtract an origin first, as in `t - 0@coord(...)`, to get a difference";
