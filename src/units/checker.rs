//! The checker's state and its passes.
//!
//! A plain declaration may meet its unit anywhere, so the model is walked until nothing more is learnt.
//! The last walk's findings count.

use rustc_hash::{FxHashMap, FxHashSet};

use super::agreement::{Conflict, Members, fit, meet};
use super::algebra::Unit;
use super::catalog::Catalog;
use super::conversions::Conversion;
use super::functions::Outcome;
use super::measure::{Amount, Groups, Measure, Number, Place, is_portable};
use super::messages::Demand;
use crate::finding::Finding;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, DeclId, ExprId, FunctionId, ItemKind, Symbol, TypeId};
use crate::typing::Typing;

/// Each walk but the last few learns something, and real models need three or four.
const MOST_PASSES: usize = 24;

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
    /// Whether this walk has met a plain factor.
    pub has_plain_factor: bool,
    /// What is found in the item or the instance at hand.
    pub pass: Pass,
    /// What is found in the declarations and functions that are done.
    pub whole: Pass,
    pub globals: FxHashMap<DeclId, Measure>,
    /// Of the parameters' defaults.
    pub defaults: FxHashMap<ExprId, Measure>,
    pub locals: FxHashMap<DeclId, Measure>,
    /// The number of the instance being checked; 0 outside any.
    pub frame: usize,
    pub frames: FxHashMap<Instance, usize>,
    /// The instances that this walk has reached.
    pub instances: FxHashMap<usize, Outcome>,
    /// What each instance that calls itself gave in the walk before.
    pub recursive_results: FxHashMap<usize, Measure>,
    pub call_depth: usize,
    /// Numbers each use of an alias, by the use that it lies in and its own expression.
    pub alias_uses: FxHashMap<(usize, ExprId), usize>,
    /// Operands that have no unit but their siblings'.
    pub bare_operands: FxHashSet<ExprId>,
    /// The measure of each index set in an array's declaration.
    pub index_sets: FxHashMap<TypeId, Number>,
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
            defaults: FxHashMap::default(),
            locals: FxHashMap::default(),
            frame: 0,
            frames: FxHashMap::default(),
            instances: FxHashMap::default(),
            recursive_results: FxHashMap::default(),
            call_depth: 0,
            alias_uses: FxHashMap::default(),
            bare_operands: FxHashSet::default(),
            has_plain_factor: false,
            index_sets: FxHashMap::default(),
            indices: FxHashMap::default(),
            written_errors: Vec::new(),
            reported_units: FxHashSet::default(),
        }
    }

    pub fn run(&mut self) -> Pass {
        for passes in 1..=MOST_PASSES {
            let knowledge = |this: &Self| {
                (this.units.knowledge(), this.places.knowledge(), this.recursive_results.clone())
            };
            let before = knowledge(self);
            self.plain_factors_are_scalars |= passes == MOST_PASSES;
            self.walk();
            let is_settled = before == knowledge(self);
            // Only a last walk makes suggestions, so one with findings is repeated.
            let is_clean = self.pass.findings.is_empty() && self.whole.findings.is_empty();
            if is_settled && (self.plain_factors_are_scalars || (is_clean && !self.has_plain_factor)) {
                break;
            }
            self.plain_factors_are_scalars = is_settled;
        }
        self.pass.extend(std::mem::take(&mut self.whole));
        self.pass.findings.append(&mut self.written_errors);
        std::mem::take(&mut self.pass)
    }

    fn walk(&mut self) {
        (self.pass, self.whole, self.instances, self.has_plain_factor) = Default::default();
        self.globals.clear();
        self.defaults.clear();
        self.bare_operands.clear();
        for item in &self.ast.items {
            match item.kind {
                ItemKind::Decl(decl) => drop(self.global(decl)),
                ItemKind::Constraint(value) | ItemKind::Output { value, .. } => drop(self.expr(value)),
                ItemKind::Solve { goal, ref annotations } => {
                    annotations.iter().copied().chain(goal.objective()).for_each(|it| drop(self.expr(it)))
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
                    if is_portable(unit) || class.frame != 0 =>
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
        self.typing.of(expr).is_of_floats()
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
                Err(failure) => {
                    let (conflict, a, b) = *failure;
                    self.report_pair(whole, [(witness, &a), (*expr, &b)], conflict, demand);
                    return Measure::UNKNOWN;
                }
            }
        }
        for (expr, measure) in operands {
            self.convert_unchecked(*expr, measure, &common);
        }
        if let Measure::Number(common) = &common
            && let Some(unit) = common.unit()
        {
            self.give_unit_to_bare(operands, witness, unit);
        }
        common
    }

    /// Beside `euro/hour` times `minute`, a bare number would be in sixtieths of a euro, which nobody means.
    fn give_unit_to_bare(&mut self, operands: &[(ExprId, Measure)], witness: ExprId, unit: &Unit) {
        let is_bare = |it: &&(ExprId, Measure)| matches!(&it.1, Measure::Number(it) if it.unit().is_none());
        for (expr, measure) in operands.iter().filter(is_bare) {
            self.bare_operands.insert(*expr);
            if measure.number().amount == Amount::Literal
                && self.catalog.graph.cancelled(unit) != *unit
                && !self.is_alike_in_all_units(*expr)
                && !self.is_written_in(witness, unit)
            {
                self.report_unclear_number(*expr, witness, unit);
            }
        }
    }

    fn is_written_in(&mut self, expr: ExprId, unit: &Unit) -> bool {
        !self.ast.unit_tags(expr).is_empty()
            || self.quantities_in(expr).into_iter().any(|it| self.named(it.1).number().unit() == Some(unit))
    }

    fn meet_measures(
        &mut self,
        a: &Measure,
        b: &Measure,
        members: Members,
        span: Span,
    ) -> Result<Measure, Box<(Conflict, Number, Number)>> {
        match (a, b) {
            (Measure::Number(a), Measure::Number(b)) => {
                let common = meet(&self.catalog.graph, a, b, members)
                    .map_err(|conflict| Box::new((conflict, a.clone(), b.clone())))?;
                self.learn(a, b, span);
                Ok(Measure::Number(common))
            }
            (Measure::Fields(fields), Measure::Fields(_)) => {
                let met = fields.iter().map(|(field, it)| {
                    Ok((*field, self.meet_measures(it, &b.field(*field), members, span)?))
                });
                met.collect::<Result<_, _>>().map(Measure::Fields)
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
}
