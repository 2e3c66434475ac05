//! Rewrites constraints as calls of FlatZinc's builtins.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Argument, Constraint, Domain, Function, Literal, Operand, Relation, Uses, Var, When};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};

/// A set with holes and more values than this is not written out.
const LARGEST_LISTED_SET: u64 = 10_000;
/// A power is decomposed into so many products at most.
const LARGEST_EXPONENT: i64 = 64;

/// The builtins that may be called. The default holds only those that nearly every solver has.
#[derive(Clone, Default)]
pub struct Dialect {
    /// Such as `array_int_maximum`, `int_pow` and `int_le_imp`. The others are avoided.
    pub optional: FxHashSet<&'static str>,
    /// As for a MIP solver: a Boolean is an integer in `0..1`, and a domain has no holes.
    pub is_linear: bool,
}

impl Dialect {
    /// For FlatZinc that is meant for no solver in particular.
    pub fn standard() -> Dialect {
        let optional = ["array_int_maximum", "array_int_minimum", "int_pow"].into_iter().collect();
        Dialect { optional, is_linear: false }
    }
}

/// FlatZinc has no coercions and no negative literals, so each takes a variable of its own.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Twin {
    Negation,
    Int,
    Float,
}

pub struct BuiltinWriter {
    pub dialect: Dialect,
    /// Those of the flat model, and then the new ones.
    pub variables: Vec<Domain>,
    /// Calls, and elements of constant arrays that start at 1. Those stay so that they can share the array.
    pub written: Vec<Constraint>,
    twins: FxHashMap<(Var, Twin), Var>,
}

pub(super) fn is_writable(set: &IntSet) -> bool {
    set.is_finite() && (set.ranges().len() == 1 || set.len() <= LARGEST_LISTED_SET)
}

fn variables(vars: impl IntoIterator<Item = Var>) -> Argument {
    Argument::Array(vars.into_iter().map(Argument::Var).collect())
}

fn suffix(relation: Relation) -> &'static str {
    match relation {
        Relation::Le => "le",
        Relation::Lt => "lt",
        Relation::Eq => "eq",
        Relation::Ne => "ne",
    }
}

impl BuiltinWriter {
    pub fn new(variables: Vec<Domain>, dialect: Dialect) -> BuiltinWriter {
        BuiltinWriter { dialect, variables, written: Vec::new(), twins: FxHashMap::default() }
    }

    /// `uses` is of the flat model that holds the constraint.
    pub fn add(&mut self, constraint: &Constraint, uses: &Uses) {
        match constraint {
            Constraint::Clause(literals) => self.clause(literals),
            Constraint::Linear { terms, relation, constant, when } => {
                let when = self.strengthened(*when, uses);
                self.linear(terms, *relation, *constant, when)
            }
            Constraint::FloatLinear { terms, relation, constant, when } => {
                self.float_linear(terms, *relation, *constant, *when)
            }
            Constraint::Member { var, set, when } => self.member(*var, set, self.strengthened(*when, uses)),
            Constraint::Defines { result, function } => self.define(*result, function),
            Constraint::Call { .. } => self.written.push(constraint.clone()),
        }
    }

    /// A full reification spares a clause and a variable, unless the solver has half reifications.
    fn strengthened(&self, when: When, uses: &Uses) -> When {
        if self.has("int_lin_le_imp") { when } else { uses.strengthened(when) }
    }

    fn has(&self, builtin: &str) -> bool {
        self.dialect.optional.contains(builtin)
    }

    pub(super) fn domain(&self, var: Var) -> &Domain {
        &self.variables[var.0 as usize]
    }

    fn values(&self, operand: Operand) -> IntSet {
        match operand {
            Operand::Const(value) => IntSet::range(value, value),
            Operand::Var(var) if let Domain::Int(set) = self.domain(var) => set.clone(),
            Operand::Var(_) => IntSet::range(0, 1),
        }
    }

    fn bounds(&self, operand: Operand) -> (i64, i64) {
        self.values(operand).bounds().unwrap_or((MINUS_INFINITY, INFINITY))
    }

    pub(super) fn post(&mut self, name: &str, arguments: impl Into<Vec<Argument>>) {
        self.written.push(Constraint::Call { name: name.into(), arguments: arguments.into() });
    }

    fn introduce(&mut self, domain: Domain) -> Var {
        self.variables.push(domain);
        Var(self.variables.len() as u32 - 1)
    }

    fn introduce_int(&mut self, low: i64, high: i64) -> Var {
        self.introduce(Domain::Int(IntSet::range(low, high)))
    }

    fn twin(&mut self, var: Var, twin: Twin) -> Var {
        if let Some(&known) = self.twins.get(&(var, twin)) {
            return known;
        }
        let (domain, link, source) = match twin {
            Twin::Negation => (Domain::Bool, "bool_not", var),
            Twin::Int => (Domain::Int(IntSet::range(0, 1)), "bool2int", var),
            Twin::Float => {
                let (low, high) = self.bounds(Operand::Var(var));
                let float = |bound: i64| match bound {
                    MINUS_INFINITY => f64::NEG_INFINITY,
                    INFINITY => f64::INFINITY,
                    _ => bound as f64,
                };
                (Domain::Float(float(low), float(high)), "int2float", self.int(var))
            }
        };
        let new = self.introduce(domain);
        match twin {
            Twin::Negation if self.dialect.is_linear => {
                self.linear(&[(1, var), (1, new)], Relation::Eq, 1, When::Always)
            }
            _ => self.post(link, [Argument::Var(source), Argument::Var(new)]),
        }
        self.twins.insert((var, twin), new);
        new
    }

    pub(super) fn int(&mut self, var: Var) -> Var {
        let needs_twin = *self.domain(var) == Domain::Bool && !self.dialect.is_linear;
        if needs_twin { self.twin(var, Twin::Int) } else { var }
    }

    pub(super) fn float(&mut self, var: Var) -> Var {
        if let Domain::Float(..) = self.domain(var) { var } else { self.twin(var, Twin::Float) }
    }

    fn boolean(&mut self, Literal { var, is_positive }: Literal) -> Var {
        if is_positive { var } else { self.twin(var, Twin::Negation) }
    }

    fn operand(&mut self, operand: Operand) -> Argument {
        match operand {
            Operand::Const(value) => Argument::Int(value),
            Operand::Var(var) => Argument::Var(self.int(var)),
        }
    }

    fn operands(&mut self, operands: &[Operand]) -> Argument {
        Argument::Array(operands.iter().map(|&operand| self.operand(operand)).collect())
    }

    fn clause(&mut self, literals: &[Literal]) {
        let side = |sign: bool| literals.iter().filter(move |it| it.is_positive == sign).map(|it| it.var);
        if !self.dialect.is_linear {
            self.post("bool_clause", [variables(side(true)), variables(side(false))]);
        } else if literals.is_empty() {
            self.post("int_le", [Argument::Int(1), Argument::Int(0)]);
        } else {
            let terms: Vec<_> =
                side(true).map(|var| (-1, var)).chain(side(false).map(|var| (1, var))).collect();
            self.linear(&terms, Relation::Le, side(false).count() as i64 - 1, When::Always);
        }
    }

    /// A Boolean that is true exactly where a constraint holds, unless it always does.
    fn control(&mut self, when: When) -> Option<Var> {
        match when {
            When::Always => None,
            When::Iff(literal) => Some(self.boolean(literal)),
            When::If(literal) => {
                let holds = self.introduce(Domain::Bool);
                self.clause(&[!literal, Literal { var: holds, is_positive: true }]);
                Some(holds)
            }
        }
    }

    fn post_when<const N: usize>(
        &mut self,
        [kind, relation]: [&str; 2],
        arguments: [Argument; N],
        when: When,
    ) {
        let (ending, control) = match when {
            When::Always => ("", None),
            When::If(literal) if self.has(&[kind, relation, "_imp"].concat()) => {
                ("_imp", Some(self.boolean(literal)))
            }
            _ => ("_reif", self.control(when)),
        };
        let arguments = arguments.into_iter().chain(control.map(Argument::Var)).collect();
        self.written.push(Constraint::Call { name: [kind, relation, ending].concat(), arguments });
    }

    fn linear(&mut self, terms: &[(i64, Var)], relation: Relation, constant: i64, when: When) {
        let (when, is_opposite) = oriented(when);
        let (relation, sign, constant) = match (relation, is_opposite) {
            (Relation::Lt, false) => (Relation::Le, 1, constant.saturating_sub(1)),
            (Relation::Lt, true) => (Relation::Le, -1, constant.saturating_neg()),
            (Relation::Le, true) => (Relation::Le, -1, !constant),
            (Relation::Eq, true) => (Relation::Ne, 1, constant),
            (Relation::Ne, true) => (Relation::Eq, 1, constant),
            (_, false) => (relation, 1, constant),
        };
        if let (&[(1, a), (-1, b)] | &[(-1, b), (1, a)], 0) = (terms, constant) {
            let sides = if sign == 1 { [a, b] } else { [b, a] }.map(|var| Argument::Var(self.int(var)));
            return self.post_when(["int_", suffix(relation)], sides, when);
        }
        let factors = terms.iter().map(|(factor, _)| Argument::Int(factor.saturating_mul(sign))).collect();
        let vars = variables(terms.iter().map(|&(_, var)| self.int(var)));
        let arguments = [Argument::Array(factors), vars, Argument::Int(constant)];
        self.post_when(["int_lin_", suffix(relation)], arguments, when);
    }

    fn float_linear(&mut self, terms: &[(f64, Var)], relation: Relation, constant: f64, when: When) {
        let factors = Argument::Array(terms.iter().map(|&(factor, _)| Argument::Float(factor)).collect());
        let vars = variables(terms.iter().map(|&(_, var)| self.float(var)));
        let arguments = [factors, vars, Argument::Float(constant)];
        if relation != Relation::Ne {
            return self.post_when(["float_lin_", suffix(relation)], arguments, when);
        }
        // Gecode has no `float_lin_ne`, and its library does not say so.
        let is_equal = match when {
            When::Iff(literal) => !literal,
            When::Always | When::If(_) => {
                let is_equal = Literal { var: self.introduce(Domain::Bool), is_positive: true };
                let escape = if let When::If(literal) = when { Some(!literal) } else { None };
                self.clause(&escape.into_iter().chain([!is_equal]).collect::<Vec<_>>());
                is_equal
            }
        };
        self.post_when(["float_lin_", "eq"], arguments, When::Iff(is_equal));
    }

    fn member(&mut self, var: Var, set: &IntSet, when: When) {
        let domain = self.values(Operand::Var(var));
        let ((when, is_opposite), number) = (oriented(when), Argument::Var(self.int(var)));
        let (inside, outside) = (domain.intersection(set), domain.difference(set));
        let (set, outside) = if is_opposite { (outside, inside) } else { (inside, outside) };
        let (name, arguments) = match set.bounds().zip(outside.bounds()) {
            Some(((low, high), _)) if low == high => (["int_", "eq"], [number, Argument::Int(low)]),
            Some((_, (low, high))) if low == high => (["int_", "ne"], [number, Argument::Int(low)]),
            Some(((_, high), (above, _))) if high < above => (["int_", "le"], [number, Argument::Int(high)]),
            Some(((low, _), (_, below))) if below < low => (["int_", "le"], [Argument::Int(low), number]),
            _ if is_writable(&set) => (["set_", "in"], [number, Argument::Set(set)]),
            _ => return self.member_by_gaps(var, &set, when),
        };
        self.post_when(name, arguments, when);
    }

    /// For a set that cannot be written out.
    fn member_by_gaps(&mut self, var: Var, set: &IntSet, when: When) {
        let number = Argument::Var(self.int(var));
        let mut in_gaps = Vec::new();
        for &(low, high) in set.complement().ranges() {
            let (name, arguments) = match (low, high) {
                (MINUS_INFINITY, _) => (["int_", "le"], [number.clone(), Argument::Int(high)]),
                (_, INFINITY) => (["int_", "le"], [Argument::Int(low), number.clone()]),
                _ => (["set_", "in"], [number.clone(), Argument::Set(IntSet::range(low, high))]),
            };
            let in_gap = Literal { var: self.introduce(Domain::Bool), is_positive: true };
            self.post_when(name, arguments, When::Iff(in_gap));
            in_gaps.push(in_gap);
        }
        let escape = if let When::If(holds) | When::Iff(holds) = when { Some(!holds) } else { None };
        for &in_gap in &in_gaps {
            self.clause(&escape.into_iter().chain([!in_gap]).collect::<Vec<_>>());
        }
        if let When::Iff(holds) = when {
            self.clause(&in_gaps.into_iter().chain([holds]).collect::<Vec<_>>());
        }
    }

    fn define(&mut self, result: Var, function: &Function) {
        let result = self.int(result);
        match *function {
            // A linear library takes a square for a power, which we would take for a product again.
            Function::Times(a, b) if a == b && self.dialect.is_linear && self.has("int_pow") => {
                self.binary("int_pow", a, Operand::Const(2), result)
            }
            Function::Times(a, b) => self.binary("int_times", a, b, result),
            Function::Div(a, b) => self.binary("int_div", a, b, result),
            Function::Mod(a, b) => self.binary("int_mod", a, b, result),
            Function::Pow(base, exponent) => self.power(base, exponent, result),
            Function::Abs(var) => {
                let arguments = [self.int(var), result].map(Argument::Var);
                self.post("int_abs", arguments);
            }
            Function::Min(ref operands) => self.extreme(["int_min", "array_int_minimum"], operands, result),
            Function::Max(ref operands) => self.extreme(["int_max", "array_int_maximum"], operands, result),
            Function::Element { index, first, ref array } => {
                let mut index = self.int(index);
                if first != 1 {
                    let position = self.introduce_int(1, array.len() as i64);
                    let offset = first.saturating_sub(1);
                    self.linear(&[(1, index), (-1, position)], Relation::Eq, offset, When::Always);
                    index = position;
                }
                if array.iter().all(|element| matches!(element, Operand::Const(_))) {
                    let function = Function::Element { index, first: 1, array: array.clone() };
                    return self.written.push(Constraint::Defines { result, function });
                }
                let arguments = [Argument::Var(index), self.operands(array), Argument::Var(result)];
                self.post("array_var_int_element", arguments);
            }
        }
    }

    fn binary(&mut self, name: &str, a: Operand, b: Operand, result: Var) {
        let arguments = [self.operand(a), self.operand(b), Argument::Var(result)];
        self.post(name, arguments);
    }

    fn extreme(&mut self, [of_two, of_array]: [&str; 2], operands: &[Operand], result: Var) {
        match *operands {
            [first, ref middle @ .., last] if middle.is_empty() || !self.has(of_array) => {
                let mut so_far = first;
                for &next in middle {
                    let ((low, high), (next_low, next_high)) = (self.bounds(so_far), self.bounds(next));
                    let partial = self.introduce_int(low.min(next_low), high.max(next_high));
                    self.binary(of_two, so_far, next, partial);
                    so_far = Operand::Var(partial);
                }
                self.binary(of_two, so_far, last, result);
            }
            [only] => self.binary(of_two, only, only, result),
            _ => {
                let arguments = [Argument::Var(result), self.operands(operands)];
                self.post(of_array, arguments);
            }
        }
    }

    /// Without `int_pow`, it is a product whose factor number `k` is the base if the exponent reaches `k`, or else 1.
    fn power(&mut self, base: Operand, exponent: Operand, result: Var) {
        let (least, greatest) = self.bounds(exponent);
        if matches!(exponent, Operand::Const(_)) && self.has("int_pow_fixed") {
            return self.binary("int_pow_fixed", base, exponent, result);
        }
        if self.has("int_pow") || greatest > LARGEST_EXPONENT {
            return self.binary("int_pow", base, exponent, result);
        }
        let magnitude = |(low, high): (i64, i64)| low.saturating_abs().max(high.saturating_abs()).max(1);
        let (low, high) = self.bounds(base);
        let (mut product, mut reach) = (Operand::Const(1), 1_i64);
        for count in 1..=greatest {
            let factor = match exponent {
                Operand::Var(exponent) if count > least => {
                    let reaches = Literal { var: self.introduce(Domain::Bool), is_positive: true };
                    self.member(exponent, &IntSet::range(count, INFINITY), When::Iff(reaches));
                    let factor = self.introduce_int(low.min(1), high.max(1));
                    let array = [Operand::Const(1), base].into();
                    self.define(factor, &Function::Element { index: reaches.var, first: 0, array });
                    Operand::Var(factor)
                }
                _ => base,
            };
            if count == 1 {
                (product, reach) = (factor, magnitude((low, high)));
                continue;
            }
            // No partial product is larger than the whole.
            reach = reach
                .saturating_mul(magnitude((low, high)))
                .min(magnitude(self.bounds(Operand::Var(result))));
            let floor = if reach == INFINITY { MINUS_INFINITY } else { -reach };
            let next = if count == greatest {
                result
            } else {
                self.introduce_int(if low < 0 { floor } else { 0 }, reach)
            };
            self.binary("int_times", product, factor, next);
            product = Operand::Var(next);
        }
        if greatest < 2 {
            let arguments = [self.operand(product), Argument::Var(result)];
            self.post("int_eq", arguments);
        }
    }

    /// Leaves only integers whose domains are ranges, and floats. False if a domain has holes and no bounds.
    pub fn linearise_domains(&mut self) -> bool {
        for at in 0..self.variables.len() {
            let var = Var(at as u32);
            if matches!(self.domain(var), Domain::Float(..)) {
                continue;
            }
            let (values, (low, high)) = (self.values(Operand::Var(var)), self.bounds(Operand::Var(var)));
            self.variables[at] = Domain::Int(IntSet::range(low, high));
            let ranges @ [_, _, ..] = values.ranges() else { continue };
            if !values.is_finite() {
                return false;
            }
            let (mut chosen, mut above_low, mut below_high) = (Vec::new(), vec![(-1, var)], vec![(1, var)]);
            for &(low, high) in ranges {
                let is_chosen = self.introduce_int(0, 1);
                chosen.push((1, is_chosen));
                above_low.extend((low != 0).then_some((low, is_chosen)));
                below_high.extend((high != 0).then_some((-high, is_chosen)));
            }
            self.linear(&chosen, Relation::Eq, 1, When::Always);
            self.linear(&above_low, Relation::Le, 0, When::Always);
            self.linear(&below_high, Relation::Le, 0, When::Always);
        }
        true
    }
}

/// Also says whether the opposite constraint is to be written, which spares a negated condition its variable.
fn oriented(when: When) -> (When, bool) {
    match when {
        When::Iff(literal) if !literal.is_positive => (When::Iff(!literal), true),
        other => (other, false),
    }
}
