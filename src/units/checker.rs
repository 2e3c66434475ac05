//! The checker's state and its passes.
//!
//! A plain declaration may meet its unit anywhere, so the model is walked until nothing more is learnt.
//! The last walk's findings count.

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::agreement::{Conflict, Members, fit, meet};
use super::algebra::{Factor, Unit};
use super::catalog::Catalog;
use super::measure::{Amount, Groups, Measure, Number, Place, is_portable};
use super::messages::Demand;
use crate::finding::Finding;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, BinaryOp, DeclId, ExprId, ExprKind, Field, FunctionId, ItemKind, Symbol, deeper};
use crate::typing::{Kind, Scalar, Typing};

/// Each walk but the last few learns something, and real models need three or four.
const MOST_PASSES: usize = 24;

#[derive(Clone, PartialEq)]
pub(super) struct Conversion {
    pub expr: ExprId,
    /// The expression with its brackets and with those of its unit tags that come before the conversion.
    pub span: Span,
    pub factor: Factor,
    pub from: Unit,
    pub to: Unit,
}

#[derive(Clone, Default)]
pub(super) struct Pass {
    pub findings: Vec<Finding>,
    pub conversions: Vec<Conversion>,
}

impl Pass {
    pub fn extend(&mut self, other: Pass) {
        self.findings.extend(other.findings);
        self.conversions.extend(other.conversions);
    }
}

/// A function, checked for the measures of its parameters.
pub(super) type Instance = (FunctionId, Vec<Measure>);

pub(super) struct Checker<'a> {
    pub ast: &'a Ast,
    pub typing: &'a Typing,
    pub sources: &'a Sources,
    pub catalog: &'a Catalog,
    /// Enums, named sets and aliases: the names that a unit may count.
    pub countable: FxHashMap<Symbol, DeclId>,
    pub units: Groups<Unit>,
    pub places: Groups<Place>,
    /// Until all else is learnt, a plain factor may yet turn out to have a unit.
    pub plain_factors_are_scalars: bool,
    /// What is found in the item or the instance at hand.
    pub pass: Pass,
    /// What is found in the declarations and functions that are done.
    pub whole: Pass,
    pub globals: FxHashMap<DeclId, Measure>,
    pub locals: FxHashMap<DeclId, Measure>,
    /// The number of the instance being checked; 0 outside any.
    pub frame: usize,
    pub frames: FxHashMap<Instance, usize>,
    /// The result of each instance in this pass, with what was found in it.
    pub instances: FxHashMap<usize, (Measure, Rc<Pass>)>,
    pub call_depth: usize,
    /// The expression behind each fine count's index.
    pub indices: FxHashMap<Symbol, ExprId>,
    /// Written units in error are reported once, though they are read in every pass.
    pub written_errors: Vec<Finding>,
    pub reported_units: FxHashSet<(Symbol, Option<Span>)>,
}

impl<'a> Checker<'a> {
    pub fn new(ast: &'a Ast, typing: &'a Typing, sources: &'a Sources, catalog: &'a Catalog) -> Self {
        let sets =
            ast.top_level_decls().filter(|&decl| typing.of_decl(decl).is_set() && !typing.of_decl(decl).var);
        Checker {
            ast,
            typing,
            sources,
            catalog,
            countable: sets.map(|decl| (ast[decl].name, decl)).collect(),
            units: Groups::default(),
            places: Groups::default(),
            plain_factors_are_scalars: false,
            pass: Pass::default(),
            whole: Pass::default(),
            globals: FxHashMap::default(),
            locals: FxHashMap::default(),
            frame: 0,
            frames: FxHashMap::default(),
            instances: FxHashMap::default(),
            call_depth: 0,
            indices: FxHashMap::default(),
            written_errors: Vec::new(),
            reported_units: FxHashSet::default(),
        }
    }

    pub fn run(&mut self) -> Pass {
        for passes in 1..=MOST_PASSES {
            let before = self.units.knowledge() + self.places.knowledge();
            self.plain_factors_are_scalars |= passes == MOST_PASSES;
            self.walk();
            let is_settled = before == self.units.knowledge() + self.places.knowledge();
            if is_settled && self.plain_factors_are_scalars {
                break;
            }
            self.plain_factors_are_scalars = is_settled;
        }
        self.pass.extend(std::mem::take(&mut self.whole));
        self.pass.findings.append(&mut self.written_errors);
        std::mem::take(&mut self.pass)
    }

    fn walk(&mut self) {
        (self.pass, self.whole, self.globals, self.instances) = Default::default();
        for item in &self.ast.items {
            match item.kind {
                ItemKind::Decl(decl) => drop(self.global(decl)),
                ItemKind::Constraint(value) | ItemKind::Output { value, .. } => drop(self.expr(value)),
                ItemKind::Solve { goal, .. } => {
                    goal.objective().into_iter().for_each(|it| drop(self.expr(it)))
                }
                ItemKind::Function(function) => self.function(function),
                _ => {}
            }
        }
    }

    /// Puts in what its plain declarations have met by now.
    pub fn refreshed(&mut self, measure: &Measure) -> Measure {
        let Number { mut amount, mut place } = match measure {
            Measure::Number(number) => number.clone(),
            Measure::Fields(fields) => {
                return Measure::Fields(fields.iter().map(|it| (it.0, self.refreshed(&it.1))).collect());
            }
        };
        if let Amount::Plain(class) = amount
            && let Some((unit, _)) = self.units.get(class)
        {
            amount = Amount::Taken(unit.clone(), class);
        }
        if let Place::Plain(class) = place
            && let Some(&(known, _)) = self.places.get(class)
        {
            place = known;
        }
        Measure::Number(Number { amount, place })
    }

    /// Plain declarations on either side take what the other side has.
    pub fn learn(&mut self, a: &Number, b: &Number, span: Span) {
        for (plain, other) in [(a, b), (b, a)] {
            match (&plain.amount, &other.amount) {
                (&Amount::Plain(class), &Amount::Plain(other)) => self.units.join(class, other),
                (&Amount::Plain(class), Amount::Known(unit) | Amount::Taken(unit, _))
                    if is_portable(unit) || class.1 != 0 =>
                {
                    self.units.give(class, unit.widened(), span);
                }
                _ => {}
            }
            match (plain.place, other.place) {
                (Place::Plain(class), Place::Plain(other)) => self.places.join(class, other),
                (Place::Plain(class), known @ (Place::Coordinate | Place::Difference)) => {
                    self.places.give(class, known, span)
                }
                _ => {}
            }
        }
    }

    pub fn is_float(&self, expr: ExprId) -> bool {
        matches!(self.typing.of(expr).element().kind, Kind::Scalar(Scalar::Float) | Kind::Set(Scalar::Float))
    }

    /// Brings operands to their meet, which is the result. `whole` is where a conflict is reported.
    pub fn unify(
        &mut self,
        whole: ExprId,
        operands: &[(ExprId, Measure)],
        members: Members,
        demand: Demand,
    ) -> Measure {
        let Some((first, mut common)) = operands.first().cloned() else { return Measure::LITERAL };
        let mut witness = first;
        for (expr, measure) in &operands[1..] {
            match self.meet_measures(&common, measure, members, self.ast[whole].span) {
                Ok(meet) => {
                    witness = if common.number().unit().is_some() { witness } else { *expr };
                    common = meet;
                }
                Err((conflict, a, b)) => {
                    self.report_pair(whole, [(witness, &a), (*expr, &b)], conflict, demand);
                    return Measure::UNKNOWN;
                }
            }
        }
        for (expr, measure) in operands {
            self.convert_unchecked(*expr, measure, &common);
        }
        common
    }

    fn meet_measures(
        &mut self,
        a: &Measure,
        b: &Measure,
        members: Members,
        span: Span,
    ) -> Result<Measure, (Conflict, Number, Number)> {
        match (a, b) {
            (Measure::Number(a), Measure::Number(b)) => {
                let common = meet(&self.catalog.graph, a, b, members)
                    .map_err(|conflict| (conflict, a.clone(), b.clone()))?;
                self.learn(a, b, span);
                Ok(Measure::Number(common))
            }
            (Measure::Fields(fields), Measure::Fields(_)) => {
                let met = fields.iter().map(|(field, it)| {
                    Ok((*field, self.meet_measures(it, &b.field(*field), members, span)?))
                });
                Ok(Measure::Fields(met.collect::<Result<_, _>>()?))
            }
            (fields @ Measure::Fields(_), _) | (_, fields) => Ok(fields.clone()),
        }
    }

    /// Checks a value against what its place asks for, and converts it.
    pub fn require(
        &mut self,
        expr: ExprId,
        given: &Measure,
        wanted: &Measure,
        is_float: bool,
        demand: Demand,
    ) {
        match (given, wanted) {
            (Measure::Number(given), Measure::Number(wanted)) => {
                match fit(&self.catalog.graph, given, wanted, is_float) {
                    Ok(_) => {
                        self.learn(given, wanted, self.ast[expr].span);
                        self.convert(expr, given, wanted);
                    }
                    Err(conflict) => self.report_misfit(expr, given, wanted, conflict, demand),
                }
            }
            (Measure::Fields(_), Measure::Fields(fields)) => {
                for (field, wanted) in fields.iter() {
                    let given = given.field(*field);
                    match self.written_fields(expr, *field) {
                        // The field of each literal has been brought to the unit that they share.
                        Some(values) => values
                            .into_iter()
                            .for_each(|it| self.require(it, &given, wanted, self.is_float(it), demand)),
                        None => self.require(expr, &given, wanted, false, demand),
                    }
                }
            }
            _ => {}
        }
    }

    fn convert_unchecked(&mut self, expr: ExprId, given: &Measure, wanted: &Measure) {
        match (given, wanted) {
            (Measure::Number(given), Measure::Number(wanted)) => self.convert(expr, given, wanted),
            _ if given != wanted => self.require(expr, given, wanted, false, Demand::Alike),
            _ => {}
        }
    }

    /// The expressions that give a field, if the tuples or records are written out.
    fn written_fields(&self, expr: ExprId, field: Field) -> Option<Vec<ExprId>> {
        match (&self.ast[expr].kind, field) {
            (ExprKind::Tuple(values), Field::Position(position)) => Some(vec![*values.get(position - 1)?]),
            (ExprKind::Record(values), Field::Name(name)) => {
                Some(vec![values.iter().find(|it| it.name == name)?.value])
            }
            _ => {
                let parts = self.parts(expr)?.into_iter().map(|it| deeper(|| self.written_fields(it, field)));
                Some(parts.collect::<Option<Vec<_>>>()?.concat())
            }
        }
    }

    /// The expressions that a collection or a choice takes its values from.
    fn parts(&self, expr: ExprId) -> Option<Vec<ExprId>> {
        match &self.ast[expr].kind {
            ExprKind::Array(array) => Some(array.elements.to_vec()),
            ExprKind::Set(members) => Some(members.to_vec()),
            ExprKind::Comprehension(it) => Some(vec![it.body]),
            ExprKind::If(it) => Some(it.branches.iter().map(|it| it.1).chain(it.otherwise).collect()),
            &ExprKind::Binary(BinaryOp::Range, low, high) => Some(vec![low, high]),
            _ => None,
        }
    }

    pub fn convert(&mut self, expr: ExprId, given: &Number, wanted: &Number) {
        if let (Some(from), Some(to)) = (given.unit(), wanted.unit())
            && from != to
        {
            self.convert_span(expr, self.ast.tagged_span(expr), &from.widened(), &to.widened());
        }
    }

    pub fn convert_span(&mut self, expr: ExprId, span: Span, from: &Unit, to: &Unit) {
        let Some(factor) =
            self.catalog.graph.factor(from, to).ok().filter(|it| *it != Factor::from_integer(1))
        else {
            return;
        };
        let ty = self.typing.of(expr);
        // A range in a finer unit holds all the values between its ends, so even a tagged one converts by them.
        match self.parts(expr).filter(|_| self.ast.unit_tags(expr).is_empty() || ty.is_set()) {
            Some(parts) => {
                let (given, wanted) = (Number::difference(from.clone()), Number::difference(to.clone()));
                parts.into_iter().for_each(|part| deeper(|| self.convert(part, &given, &wanted)));
            }
            None if matches!(
                self.ast[expr].kind,
                ExprKind::Infinity | ExprKind::Absent | ExprKind::Anonymous
            ) => {}
            None if ty.element().as_scalar().is_some()
                || (ty.is_set() && !ty.opt && !self.is_float(expr)) =>
            {
                self.pass.conversions.push(Conversion {
                    expr,
                    span,
                    factor,
                    from: from.clone(),
                    to: to.clone(),
                });
            }
            None => self.report_inconvertible(expr, from, to),
        }
    }
}
