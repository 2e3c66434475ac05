//! Writes terms as a flat model. Only what is needed is written, and a condition only in the
//! directions that it is needed in, which is half-reification.

use std::rc::Rc;
use std::sync::Arc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use crate::eval::{Limits, Meter, Outcome, Reason, Stop, Value};
use crate::flat::{self, Assigned, Constraint, Domain, Flat, Function, Literal, Relation, When};
use crate::int_set::IntSet;
use crate::terms::{Argument, Condition, FloatSum, Lit, Operand, Quantity, Range, Sum, Terms, Var};

/// The flat variable of each term that has one.
pub struct Mapping {
    conditions: Vec<Option<flat::Var>>,
    quantities: Vec<Option<flat::Var>>,
}

enum Task {
    /// Make the literal's variable imply it.
    Imply(Lit),
    Define(Var),
}

pub struct Flattener<'t> {
    terms: &'t Terms,
    pub flat: Flat,
    mapping: Mapping,
    /// For each condition, whether its negation and itself are implied already.
    implied: Vec<[bool; 2]>,
    /// For each condition, the constraint that holds one direction of it, which the other can complete.
    halves: Vec<Option<u32>>,
    /// By address, since the terms hold each array once.
    arrays: FxHashMap<*const Operand, Arc<[flat::Operand]>>,
    pending: Vec<Task>,
}

impl<'t> Flattener<'t> {
    pub fn new(terms: &'t Terms) -> Flattener<'t> {
        let (conditions, quantities) = terms.counts();
        let mapping = Mapping { conditions: vec![None; conditions], quantities: vec![None; quantities] };
        Flattener {
            terms,
            flat: Flat::default(),
            mapping,
            implied: vec![[false; 2]; conditions],
            halves: vec![None; conditions],
            arrays: FxHashMap::default(),
            pending: Vec::new(),
        }
    }

    /// Writes what the terms require, and all that has been asked for.
    pub fn finish(mut self, limits: Limits) -> Outcome<(Flat, Mapping)> {
        let (terms, mut meter) = (self.terms, Meter::new(limits));
        self.flat.decisions.sort_unstable();
        self.flat.decisions.dedup();
        if terms.has_failed {
            self.flat.constraints.push(Constraint::Clause(Vec::new()));
        }
        terms.narrowed.iter().for_each(|&var| _ = self.variable(var));
        for &lit in &terms.required {
            meter.charge(1)?;
            self.write(lit, None)?;
        }
        for (name, arguments) in &terms.calls {
            // Our own propagators take a Boolean for a number.
            let argument = if name.starts_with("mznlint_") { Self::argument } else { Self::typed_argument };
            let arguments = arguments.iter().map(|it| argument(&mut self, it)).collect();
            self.flat.constraints.push(Constraint::Call { name: name.clone(), arguments });
        }
        while let Some(task) = self.pending.pop() {
            meter.charge(1)?;
            match task {
                Task::Imply(lit) => {
                    let control = self.plain_literal(lit);
                    self.write(lit, Some(control))?;
                }
                Task::Define(var) => self.define(var),
            }
        }
        Ok((self.flat, self.mapping))
    }

    fn new_variable(&mut self, domain: Domain) -> flat::Var {
        self.flat.variables.push(domain);
        flat::Var(self.flat.variables.len() as u32 - 1)
    }

    fn plain_literal(&mut self, lit: Lit) -> Literal {
        let var = self.mapping.conditions[lit.index()].unwrap_or_else(|| {
            let var = self.new_variable(Domain::Bool);
            if let Some(is_positive) = self.terms.truth(lit.positive()) {
                self.flat.constraints.push(Constraint::Clause(vec![Literal { var, is_positive }]));
            }
            var
        });
        self.mapping.conditions[lit.index()] = Some(var);
        Literal { var, is_positive: lit.is_positive() }
    }

    /// A literal that implies `lit`.
    fn implying(&mut self, lit: Lit) -> Literal {
        let is_known =
            std::mem::replace(&mut self.implied[lit.index()][usize::from(lit.is_positive())], true);
        if !is_known && self.terms.truth(lit).is_none() {
            self.pending.push(Task::Imply(lit));
        }
        self.plain_literal(lit)
    }

    /// Requires a condition of this flat model alone, beyond what the terms require.
    pub fn require(&mut self, lit: Lit) {
        self.clause(None, [lit]);
    }

    /// A literal that is equivalent to `lit`.
    pub fn literal(&mut self, lit: Lit) -> Literal {
        self.implying(!lit);
        self.implying(lit)
    }

    pub fn variable(&mut self, var: Var) -> flat::Var {
        if let &Quantity::Indicator(lit) = self.terms.quantity(var) {
            return self.literal(lit).var;
        }
        let flat = self.mapping.quantities[var.index()].unwrap_or_else(|| {
            self.pending.push(Task::Define(var));
            self.new_variable(self.domain(var))
        });
        *self.mapping.quantities[var.index()].insert(flat)
    }

    fn operand(&mut self, operand: Operand) -> flat::Operand {
        match operand {
            Operand::Const(value) => flat::Operand::Const(value),
            Operand::Var(var) => flat::Operand::Var(self.variable(var)),
        }
    }

    fn array(&mut self, array: &Rc<[Operand]>) -> Arc<[flat::Operand]> {
        let written = self.arrays.get(&array.as_ptr()).cloned();
        let written = written.unwrap_or_else(|| array.iter().map(|&it| self.operand(it)).collect());
        self.arrays.insert(array.as_ptr(), Arc::clone(&written));
        written
    }

    pub fn argument(&mut self, argument: &Argument) -> flat::Argument {
        match argument {
            &Argument::Bool(lit) if let Some(truth) = self.terms.truth(lit) => flat::Argument::Bool(truth),
            &Argument::Bool(lit) => {
                let literal = self.literal(lit);
                if literal.is_positive {
                    return flat::Argument::Var(literal.var);
                }
                let var = self.new_variable(Domain::Bool);
                let both = |is_positive: bool| {
                    Constraint::Clause([var, literal.var].map(|var| Literal { var, is_positive }).into())
                };
                self.flat.constraints.extend([both(true), both(false)]);
                flat::Argument::Var(var)
            }
            &Argument::Int(Operand::Const(value)) => flat::Argument::Int(value),
            &(Argument::Int(Operand::Var(var)) | Argument::FloatVar(var)) => {
                flat::Argument::Var(self.variable(var))
            }
            &Argument::Float(value) => flat::Argument::Float(value),
            Argument::Set(set) => flat::Argument::Set(set.clone()),
            Argument::Array(elements) => {
                flat::Argument::Array(elements.iter().map(|it| self.argument(it)).collect())
            }
        }
    }

    /// For another solver, to which a Boolean is no integer.
    pub fn typed_argument(&mut self, argument: &Argument) -> flat::Argument {
        match *argument {
            Argument::Int(Operand::Var(var))
                if matches!(self.terms.quantity(var), Quantity::Indicator(_)) =>
            {
                let number = self.new_variable(Domain::Int(IntSet::range(0, 1)));
                self.equation(number, &var.into(), When::Always);
                flat::Argument::Var(number)
            }
            Argument::Array(ref elements) => {
                flat::Argument::Array(elements.iter().map(|it| self.typed_argument(it)).collect())
            }
            _ => self.argument(argument),
        }
    }

    /// Takes a free variable of the terms for one that `flat` has already, and passes on what the terms know of it.
    pub fn identify(&mut self, free: &Argument, known: flat::Var) {
        match *free {
            Argument::Bool(lit) => {
                self.mapping.conditions[lit.index()] = Some(known);
                let unit = |is_positive| Constraint::Clause(vec![Literal { var: known, is_positive }]);
                self.flat.constraints.extend(self.terms.truth(lit).map(unit));
            }
            Argument::Int(Operand::Var(var)) | Argument::FloatVar(var) => {
                self.mapping.quantities[var.index()] = Some(known);
                self.flat.variables[known.0 as usize] = self.domain(var);
            }
            _ => {}
        }
    }

    fn domain(&self, var: Var) -> Domain {
        match self.terms.range(var) {
            Range::Int(domain) => Domain::Int(domain.clone()),
            &Range::Float(low, high) => Domain::Float(low, high),
        }
    }

    /// Asks for the value in each solution, and gives the flat variables that it is made of.
    pub fn decision(&mut self, value: &Value) -> Vec<flat::Var> {
        let mut found = Vec::new();
        self.variables_of(value, &mut found);
        self.flat.decisions.extend(&found);
        found
    }

    fn variables_of(&mut self, value: &Value, found: &mut Vec<flat::Var>) {
        match value {
            &Value::VarBool(lit) => found.push(self.literal(lit).var),
            Value::VarInt(sum) => found.extend(sum.terms.iter().map(|term| self.variable(term.1))),
            Value::VarFloat(sum) => found.extend(sum.terms.iter().map(|term| self.variable(term.1))),
            Value::VarSet(members) => found.extend(members.iter().map(|member| self.literal(member.1).var)),
            Value::Optional(parts) => {
                found.push(self.literal(parts.0).var);
                self.variables_of(&parts.1, found);
            }
            Value::Array(array) => array.elements.iter().for_each(|it| self.variables_of(it, found)),
            Value::Fields(fields) => fields.iter().for_each(|it| self.variables_of(it, found)),
            _ => {}
        }
    }

    fn clause(&mut self, control: Option<Literal>, lits: impl IntoIterator<Item = Lit>) {
        let terms = self.terms;
        let lits: SmallVec<[Lit; 8]> =
            lits.into_iter().filter(|&it| terms.truth(it) != Some(false)).collect();
        if lits.iter().all(|&it| terms.truth(it).is_none()) {
            let escape = control.map(|it| Literal { is_positive: !it.is_positive, ..it });
            let literals = escape.into_iter().chain(lits.into_iter().map(|it| self.implying(it))).collect();
            self.flat.constraints.push(Constraint::Clause(literals));
        }
    }

    /// Writes that the literal holds wherever `control` does.
    fn write(&mut self, lit: Lit, control: Option<Literal>) -> Outcome<()> {
        let (holds, when) = (lit.is_positive(), control.map_or(When::Always, When::If));
        let constraint = match self.terms.condition(lit) {
            &Condition::Witnessed(span) if !holds => {
                return Err(Stop::new(
                    Reason::Error,
                    "a free local variable cannot stand in a negative or mixed context",
                )
                .at(span));
            }
            Condition::True | Condition::Free | Condition::Witnessed(_) => return Ok(()),
            Condition::And(parts) => {
                match holds {
                    true => parts.iter().for_each(|&part| self.clause(control, [part])),
                    false => self.clause(control, parts.iter().map(|&part| !part)),
                }
                return Ok(());
            }
            &Condition::Iff(a, b) => {
                self.clause(control, [!a, b.signed(holds)]);
                self.clause(control, [a, b.signed(!holds)]);
                return Ok(());
            }
            Condition::In(var, set) => Constraint::Member {
                var: self.variable(*var),
                set: if holds { set.clone() } else { set.complement() },
                when,
            },
            Condition::Linear(Relation::Le, terms, limit) => {
                let sign = if holds { 1 } else { -1 };
                // A term that counts a condition needs only the direction that could break the bound.
                let terms = terms.iter().map(|&(coefficient, var)| match *self.terms.quantity(var) {
                    Quantity::Indicator(counted) => {
                        (sign * coefficient, self.implying(counted.signed(sign * coefficient < 0)).var)
                    }
                    _ => (sign * coefficient, self.variable(var)),
                });
                Constraint::Linear {
                    terms: terms.collect(),
                    relation: Relation::Le,
                    constant: if holds { *limit } else { !limit },
                    when,
                }
            }
            Condition::Linear(_, terms, constant) => {
                let terms =
                    terms.iter().map(|&(coefficient, var)| (coefficient, self.variable(var))).collect();
                Constraint::Linear {
                    terms,
                    relation: if holds { Relation::Eq } else { Relation::Ne },
                    constant: *constant,
                    when,
                }
            }
            Condition::Float(relation, sum) => match (relation, holds) {
                (Relation::Le, false) => {
                    self.float_linear(&FloatSum::default().plus(-1.0, sum), Relation::Lt, when)
                }
                (_, false) => self.float_linear(sum, Relation::Ne, when),
                _ => self.float_linear(sum, *relation, when),
            },
        };
        let other_half = control.and_then(|_| self.halves[lit.index()].take());
        match other_half.map(|at| &mut self.flat.constraints[at as usize]) {
            Some(
                Constraint::Linear { when, .. }
                | Constraint::Member { when, .. }
                | Constraint::FloatLinear { when, .. },
            ) => {
                *when = if let When::If(control) = *when { When::Iff(control) } else { *when };
            }
            _ => {
                self.halves[lit.index()] = control.map(|_| self.flat.constraints.len() as u32);
                self.flat.constraints.push(constraint);
            }
        }
        Ok(())
    }

    fn float_linear(&mut self, sum: &FloatSum, relation: Relation, when: When) -> Constraint {
        let terms = sum.terms.iter().map(|&(coefficient, var)| (coefficient.0, self.variable(var))).collect();
        Constraint::FloatLinear { terms, relation, constant: -sum.constant.0, when }
    }

    /// `result = sum`, where the sum is normalised and does not hold the result.
    fn equation(&mut self, result: flat::Var, sum: &Sum, when: When) {
        let terms = sum
            .terms
            .iter()
            .map(|&(coefficient, var)| (-coefficient, self.variable(var)))
            .chain([(1, result)])
            .collect();
        self.flat.constraints.push(Constraint::Linear {
            terms,
            relation: Relation::Eq,
            constant: sum.constant,
            when,
        });
    }

    fn define(&mut self, var: Var) {
        let (terms, result) = (self.terms, self.variable(var));
        let mut operands = |all: &[Operand]| all.iter().map(|&it| self.operand(it)).collect::<Vec<_>>();
        let function = match terms.quantity(var) {
            Quantity::Free | Quantity::Indicator(_) => return,
            Quantity::Sum(sum) => return self.equation(result, sum, When::Always),
            &Quantity::Choice(test, then, otherwise) => {
                for (test, value) in [(test, then), (!test, otherwise)] {
                    let when = When::If(self.literal(test));
                    self.equation(result, &value.into(), when);
                }
                return;
            }
            Quantity::Min(all) => Function::Min(operands(all)),
            Quantity::Max(all) => Function::Max(operands(all)),
            &Quantity::Element { index, first, ref array } => {
                Function::Element { array: self.array(array), index: self.variable(index), first }
            }
            &Quantity::Times(a, b) => Function::Times(self.operand(a), self.operand(b)),
            &Quantity::Div(a, b) => Function::Div(self.operand(a), self.operand(b)),
            &Quantity::Mod(a, b) => Function::Mod(self.operand(a), self.operand(b)),
            &Quantity::Pow(a, b) => Function::Pow(self.operand(a), self.operand(b)),
            &Quantity::Abs(inner) => Function::Abs(self.variable(inner)),
            Quantity::FloatSum(sum) => return self.float_equation(var, sum, When::Always),
            Quantity::FloatChoice(test, values) => {
                for (test, value) in [*test, !*test].into_iter().zip(values.iter()) {
                    let when = When::If(self.literal(test));
                    self.float_equation(var, value, when);
                }
                return;
            }
            Quantity::FloatCall(name, arguments) => {
                let arguments = arguments
                    .iter()
                    .chain([&var])
                    .map(|&it| flat::Argument::Var(self.variable(it)))
                    .collect();
                return self.flat.constraints.push(Constraint::Call { name: (*name).to_owned(), arguments });
            }
        };
        self.flat.constraints.push(Constraint::Defines { result, function });
    }

    fn float_equation(&mut self, result: Var, sum: &FloatSum, when: When) {
        let constraint = self.float_linear(&sum.clone().plus(-1.0, &result.into()), Relation::Eq, when);
        self.flat.constraints.push(constraint);
    }
}

impl Mapping {
    /// The value in a solution. Its variables must have been asked for with `decision`.
    pub fn resolve(&self, terms: &Terms, value: &Value, solution: &[Assigned]) -> Value {
        let assigned = |var: Option<flat::Var>| var.map_or(Assigned::Int(0), |it| solution[it.0 as usize]);
        let holds =
            |lit: Lit| (assigned(self.conditions[lit.index()]) == Assigned::Int(1)) == lit.is_positive();
        let number = |var: Var| match *terms.quantity(var) {
            Quantity::Indicator(lit) => Assigned::Int(holds(lit).into()),
            _ => assigned(self.quantities[var.index()]),
        };
        let int = |var: Var| if let Assigned::Int(value) = number(var) { value } else { 0 };
        let float = |var: Var| if let Assigned::Float(value) = number(var) { value } else { int(var) as f64 };
        let each =
            |values: &[Value]| values.iter().map(|it| self.resolve(terms, it, solution)).collect::<Vec<_>>();
        match value {
            &Value::VarBool(lit) => Value::Bool(holds(lit)),
            Value::VarInt(sum) => Value::Int(
                sum.terms
                    .iter()
                    .fold(sum.constant, |total, it| total.saturating_add(it.0.saturating_mul(int(it.1)))),
            ),
            Value::VarFloat(sum) => {
                Value::Float(sum.terms.iter().fold(sum.constant.0, |total, it| total + it.0.0 * float(it.1)))
            }
            Value::VarSet(members) => {
                Value::Set(members.iter().filter(|it| holds(it.1)).map(|it| it.0).collect())
            }
            Value::Optional(parts) if holds(parts.0) => self.resolve(terms, &parts.1, solution),
            Value::Optional(_) => Value::Absent,
            Value::Array(array) => Value::array(array.dimensions.clone(), each(&array.elements)),
            Value::Fields(fields) => Value::Fields(Rc::from(each(fields))),
            fixed => fixed.clone(),
        }
    }
}
