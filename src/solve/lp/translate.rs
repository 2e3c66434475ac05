//! A flat model as a mixed integer program. The first columns are the model's variables.

use super::program::{Column, Program, Switch, Term};
use crate::flat::{
    Assigned, Constraint, Domain, Flat, Function, Global, Literal, Operand, Relation, Var, When,
};
use crate::int_set::{INFINITY, IntSet, MINUS_INFINITY};
use crate::solve::interval::UNBOUNDED;
use crate::solve::{Status, bounds, refuse_call};

/// An error is the answer, known without a search.
type Added = Result<(), Status>;

/// A product is written out for each value of one factor, if it has no more than these.
const MOST_CASES: f64 = 64.0;

pub fn program(flat: &Flat, wide_margin: bool) -> Result<Program, Status> {
    let mut program = Program::new(wide_margin);
    let end =
        |end: i128| if end.abs() == UNBOUNDED { f64::INFINITY.copysign(end as f64) } else { end as f64 };
    for (domain, range) in flat.variables.iter().zip(bounds::derive(flat, None).ok_or(Status::Complete)?) {
        program.columns.push(match *domain {
            Domain::Float(low, high) => Column { low, high, is_integer: false },
            _ => Column { low: end(range.low), high: end(range.high), is_integer: true },
        });
    }
    let (plain, switched): (Vec<_>, Vec<_>) = flat.constraints.iter().partition(|constraint| {
        matches!(constraint, Constraint::FloatLinear { when: When::Always, relation, .. }
            | Constraint::Linear { when: When::Always, relation, .. } if *relation != Relation::Ne)
    });
    plain.into_iter().try_for_each(|constraint| add(&mut program, constraint))?;
    // Integers have their bounds already, from exact arithmetic.
    if flat.has_floats() {
        program.derive_bounds();
    }
    for (at, domain) in flat.variables.iter().enumerate() {
        if let Domain::Int(set) = domain
            && set.ranges().len() > 1
        {
            member(&mut program, Var(at as u32), set, None)?;
        }
    }
    switched.into_iter().try_for_each(|constraint| add(&mut program, constraint))?;
    Ok(program)
}

/// Rules out these values of the projection's integers.
pub fn exclude(program: &mut Program, flat: &Flat, values: &[Assigned]) -> Added {
    let mut differences = Vec::new();
    for &var in &flat.projection {
        if let Assigned::Int(value) = values[var.0 as usize] {
            let differs = program.new_switch();
            program.require(&[(1.0, var.0 as usize)], Relation::Ne, value as f64, Some(differs))?;
            differences.push(differs);
        }
    }
    program.any_of(differences);
    Ok(())
}

fn switch(literal: Literal) -> Switch {
    Switch { column: literal.var.0 as usize, is_positive: literal.is_positive }
}

fn condition(when: When) -> Option<Switch> {
    if let When::If(literal) | When::Iff(literal) = when { Some(switch(literal)) } else { None }
}

fn add(program: &mut Program, constraint: &Constraint) -> Added {
    match constraint {
        Constraint::Clause(literals) => {
            program.any_of(literals.iter().copied().map(switch));
            Ok(())
        }
        Constraint::Linear { terms, relation, constant, when } => {
            let terms: Vec<Term> =
                terms.iter().map(|&(factor, var)| (factor as f64, var.0 as usize)).collect();
            linear(program, &terms, *relation, *constant as f64, *when)
        }
        Constraint::FloatLinear { terms, relation, constant, when } => {
            let terms: Vec<Term> = terms.iter().map(|&(factor, var)| (factor, var.0 as usize)).collect();
            linear(program, &terms, *relation, *constant, *when)
        }
        Constraint::Member { var, set, when } => {
            if let When::Iff(literal) = *when {
                member(program, *var, &set.complement(), Some(switch(literal).negated()))?;
            }
            member(program, *var, set, condition(*when))
        }
        Constraint::Defines { result, function } => define(program, Operand::Var(*result), function),
        Constraint::Call { name, arguments } => match Global::from_call(name, arguments) {
            Some(global) => add_global(program, &global),
            None => Err(refuse_call(name)),
        },
    }
}

fn linear(program: &mut Program, terms: &[Term], relation: Relation, limit: f64, when: When) -> Added {
    if let When::Iff(literal) = when {
        program.forbid(terms, relation, limit, switch(literal).negated())?;
    }
    program.require(terms, relation, limit, condition(when))
}

/// `condition -> terms relation 0`.
fn compare(
    program: &mut Program,
    terms: &[(i64, Operand)],
    relation: Relation,
    condition: Option<Switch>,
) -> Added {
    let (mut columns, mut limit) = (Vec::new(), 0.0);
    for &(factor, operand) in terms.iter().filter(|term| term.0 != 0) {
        match operand {
            Operand::Const(value) => {
                let product = factor as f64 * value as f64;
                program.note_number(product);
                limit -= product;
            }
            Operand::Var(var) => columns.push((factor as f64, var.0 as usize)),
        }
    }
    program.require(&columns, relation, limit, condition)
}

/// Under the condition, what `add_case` adds for at least one of the cases holds.
fn any_case<T>(
    program: &mut Program,
    condition: Option<Switch>,
    cases: impl IntoIterator<Item = T>,
    add_case: impl Fn(&mut Program, T, Option<Switch>) -> Added,
) -> Added {
    let mut switches: Vec<Switch> = condition.map(Switch::negated).into_iter().collect();
    for case in cases {
        let chosen = program.new_switch();
        add_case(program, case, Some(chosen))?;
        switches.push(chosen);
    }
    program.any_of(switches);
    Ok(())
}

fn equate(program: &mut Program, a: Operand, b: Operand, condition: Option<Switch>) -> Added {
    compare(program, &[(1, a), (-1, b)], Relation::Eq, condition)
}

fn member(program: &mut Program, var: Var, set: &IntSet, condition: Option<Switch>) -> Added {
    any_case(program, condition, set.ranges(), |program, &(low, high), chosen| {
        for (sign, end) in [(-1, low), (1, high)] {
            if end != INFINITY && end != MINUS_INFINITY {
                compare(
                    program,
                    &[(sign, Operand::Var(var)), (-sign, Operand::Const(end))],
                    Relation::Le,
                    chosen,
                )?;
            }
        }
        Ok(())
    })
}

fn define(program: &mut Program, result: Operand, function: &Function) -> Added {
    match function {
        Function::Max(operands) => maximum(program, (1, result), operands.iter().map(|&x| (1, x)).collect()),
        Function::Min(operands) => {
            maximum(program, (-1, result), operands.iter().map(|&x| (-1, x)).collect())
        }
        Function::Abs(var) => {
            maximum(program, (1, result), [1, -1].map(|sign| (sign, Operand::Var(*var))).into())
        }
        Function::Element { index, first, array } => {
            any_case(program, None, (*first..).zip(array.iter()), |program, (at, &element), chosen| {
                equate(program, Operand::Var(*index), Operand::Const(at), chosen)?;
                equate(program, result, element, chosen)
            })
        }
        Function::Times(a, b) => {
            let by_cases = |(factor, other)| Some((few_values(program, factor)?, factor, other));
            let (values, factor, other) = [(*a, *b), (*b, *a)]
                .into_iter()
                .find_map(by_cases)
                .ok_or_else(|| refuse("a product of variables"))?;
            any_case(program, None, values, |program, value, chosen| {
                equate(program, factor, Operand::Const(value), chosen)?;
                compare(program, &[(value, other), (-1, result)], Relation::Eq, chosen)
            })
        }
        &Function::Div(dividend, divisor) => {
            let remainder = no_larger_than(program, divisor);
            divide(program, dividend, divisor, result, remainder)
        }
        &Function::Mod(dividend, divisor) => {
            let quotient = no_larger_than(program, dividend);
            divide(program, dividend, divisor, quotient, result)
        }
        Function::Pow(..) => Err(refuse("`pow`")),
    }
}

/// A new integer.
fn no_larger_than(program: &mut Program, operand: Operand) -> Operand {
    let size = match operand {
        Operand::Const(value) => (value as f64).abs(),
        Operand::Var(Var(at)) => program.columns[at as usize].high.max(-program.columns[at as usize].low),
    };
    Operand::Var(Var(program.new_integer(-size, size) as u32))
}

/// The remainder is smaller than the divisor, and has the sign of the dividend.
fn divide(
    program: &mut Program,
    dividend: Operand,
    divisor: Operand,
    quotient: Operand,
    remainder: Operand,
) -> Added {
    let divisors = few_values(program, divisor).ok_or_else(|| refuse("division by a variable"))?;
    let cases = divisors.filter(|&value| value != 0).flat_map(|value| [(value, 1), (value, -1)]);
    any_case(program, None, cases, |program, (value, sign), chosen| {
        equate(program, divisor, Operand::Const(value), chosen)?;
        compare(program, &[(value, quotient), (1, remainder), (-1, dividend)], Relation::Eq, chosen)?;
        compare(program, &[(-sign, dividend)], Relation::Le, chosen)?;
        compare(program, &[(-sign, remainder)], Relation::Le, chosen)?;
        compare(program, &[(sign, remainder), (-value.signum(), Operand::Const(value))], Relation::Lt, chosen)
    })
}

fn few_values(program: &Program, operand: Operand) -> Option<std::ops::RangeInclusive<i64>> {
    match operand {
        Operand::Const(value) => Some(value..=value),
        Operand::Var(var) => {
            let Column { low, high, .. } = program.columns[var.0 as usize];
            (high - low < MOST_CASES).then_some(low as i64..=high as i64)
        }
    }
}

fn maximum(program: &mut Program, (sign, result): (i64, Operand), members: Vec<(i64, Operand)>) -> Added {
    any_case(program, None, members, |program, member, chosen| {
        compare(program, &[member, (-sign, result)], Relation::Le, None)?;
        compare(program, &[member, (-sign, result)], Relation::Eq, chosen)
    })
}

fn add_global(program: &mut Program, global: &Global) -> Added {
    let pairs = |count: usize| (0..count).flat_map(|a| (0..a).map(move |b| (a, b)));
    match global {
        Global::AllDifferent(members) => pairs(members.len()).try_for_each(|(a, b)| {
            compare(program, &[(1, members[a]), (-1, members[b])], Relation::Ne, None)
        }),
        Global::Table { columns, rows } => {
            any_case(program, None, rows.chunks(columns.len()), |program, row, chosen| {
                columns
                    .iter()
                    .zip(row)
                    .try_for_each(|(&x, &value)| equate(program, x, Operand::Const(value), chosen))
            })
        }
        Global::Disjunctive { starts, durations, present } => pairs(starts.len()).try_for_each(|(a, b)| {
            let ends_before =
                |a: usize, b: usize| vec![(1, starts[a]), (1, Operand::Const(durations[a])), (-1, starts[b])];
            let cases = [ends_before(a, b), ends_before(b, a), vec![(1, present[a])], vec![(1, present[b])]];
            any_case(program, None, cases, |program, terms, chosen| {
                compare(program, &terms, Relation::Le, chosen)
            })
        }),
        Global::Cumulative { .. } => Err(refuse("`cumulative`")),
    }
}

fn refuse(what: &str) -> Status {
    Status::Refused(format!("the embedded solver does not support {what} in a model with floats"))
}
