//! Small random flat models, with negative values, holes, repeated variables and values near 2^31.

use fastrand::Rng;

use crate::flat::{
    Argument, Constraint, Domain, Flat, Function, Goal, Literal, Operand, Phase, Relation, Restart, Var, When,
};
use crate::int_set::IntSet;

#[derive(Clone, Copy, Debug)]
pub enum Kind {
    Clause,
    Linear,
    Member,
    Times,
    Div,
    Mod,
    Pow,
    Abs,
    Extremum,
    Element,
    AllDifferent,
    Table,
    Cumulative,
    Disjunctive,
}

impl Kind {
    pub const ALL: [Kind; 14] = {
        use Kind::*;
        [
            Clause,
            Linear,
            Member,
            Times,
            Div,
            Mod,
            Pow,
            Abs,
            Extremum,
            Element,
            AllDifferent,
            Table,
            Cumulative,
            Disjunctive,
        ]
    };
}

pub struct Generator {
    pub rng: Rng,
    pub flat: Flat,
    /// The free integers lie near it.
    centre: i64,
    integers: Vec<Var>,
    booleans: Vec<Var>,
}

impl Generator {
    pub fn new(seed: u64, centre: i64, integers: usize, booleans: usize) -> Generator {
        let rng = Rng::with_seed(seed);
        let mut new =
            Generator { rng, flat: super::Flat::default(), centre, integers: vec![], booleans: vec![] };
        for _ in 0..integers {
            let domain = new.set();
            let var = new.variable(Domain::Int(domain));
            new.integers.push(var);
        }
        new.booleans = (0..booleans).map(|_| new.variable(Domain::Bool)).collect();
        new
    }

    /// With a random goal, projection and search.
    pub fn finish(mut self) -> Flat {
        let count = self.flat.variables.len() as u32;
        let projects_all = self.rng.bool();
        self.flat.projection = (0..count).filter(|_| projects_all || self.rng.bool()).map(Var).collect();
        self.flat.goal = match self.rng.u8(..6) {
            0 => Goal::Minimize(self.number()),
            1 => Goal::Maximize(self.number()),
            _ => Goal::Satisfy,
        };
        self.flat.decisions = self.flat.projection.clone();
        self.flat.restart = self.rng.bool().then_some(Restart::Constant(1));
        self.flat.warm_start = self.some(0..=2, |this| (this.number(), this.rng.i64(-1..=2)));
        self.flat.search = self.some(0..=2, |this| Phase {
            precision: None,
            variables: this.some(0..=3, Self::number),
            variable_choice: this
                .pick(&[
                    "input_order",
                    "first_fail",
                    "anti_first_fail",
                    "smallest",
                    "largest",
                    "max_regret",
                    "dom_w_deg",
                ])
                .into(),
            value_choice: format!(
                "indomain_{}",
                this.pick(&["min", "max", "split", "reverse_split", "median", "middle", "random"])
            ),
        });
        self.flat
    }

    pub fn add(&mut self, kind: Kind) {
        let constraint = match kind {
            Kind::Clause => Constraint::Clause(self.some(1..=3, Self::literal)),
            Kind::Linear => self.linear(),
            Kind::Member => {
                let (low, length) = (self.value(), self.pick(&[0, 0, 3, 9]));
                let set = if self.rng.bool() { self.set() } else { IntSet::range(low, low + length) };
                let set = if self.rng.bool() { set } else { set.complement() };
                Constraint::Member { var: self.number(), set, when: self.when() }
            }
            Kind::AllDifferent => {
                call("mznlint_all_different", vec![operands(self.some(0..=4, Self::operand))])
            }
            Kind::Table => {
                let columns = self.some(1..=3, Self::operand);
                let cells = self.rng.usize(0..=12) * columns.len();
                let rows = self.some(cells..=cells, Self::value);
                call("mznlint_table", vec![operands(columns), constants(rows)])
            }
            Kind::Cumulative | Kind::Disjunctive => self.tasks(kind),
            _ => self.definition(kind),
        };
        self.flat.constraints.push(constraint);
    }

    fn linear(&mut self) -> Constraint {
        let mut vars = self.some(1..=4, Self::number);
        vars.sort();
        vars.dedup();
        let scale = if self.centre != 0 && self.rng.u8(..4) == 0 { 1_000_000 } else { 1 };
        let terms: Vec<(i64, Var)> =
            vars.iter().map(|&var| (scale * self.pick(&[-3, -2, -1, -1, 1, 1, 2, 5]), var)).collect();
        let near = terms
            .iter()
            .map(|&(factor, var)| factor.saturating_mul(self.value_of(var)))
            .fold(0, i64::saturating_add);
        let relation = self.pick(&[Relation::Le, Relation::Le, Relation::Eq, Relation::Ne]);
        Constraint::Linear {
            terms,
            relation,
            constant: near.saturating_add(self.rng.i64(-1..=1)),
            when: self.when(),
        }
    }

    fn tasks(&mut self, kind: Kind) -> Constraint {
        let starts = self.some(0..=5, Self::operand);
        let each = starts.len()..=starts.len();
        if let Kind::Cumulative = kind {
            let size = |this: &mut Self| match this.rng.u8(..4) {
                0 => this.small_operand(&[0, 1, 2, 3]),
                _ => Operand::Const(this.rng.i64(1..=3)),
            };
            let [durations, demands] = [(); 2].map(|()| operands(self.some(each.clone(), size)));
            let capacity = match self.small_operand(&[2, 3, 4, 5]) {
                Operand::Var(var) => Argument::Var(var),
                Operand::Const(value) => Argument::Int(value),
            };
            return call("mznlint_cumulative", vec![operands(starts), durations, demands, capacity]);
        }
        let durations = constants(self.some(each.clone(), |this| this.rng.i64(1..=3)));
        let present = self.some(each, |this| match this.rng.u8(..8) {
            0 => Argument::Bool(false),
            1..=3 => Argument::Bool(true),
            _ => Argument::Var(this.literal().var),
        });
        call("mznlint_disjunctive", vec![operands(starts), durations, Argument::Array(present)])
    }

    fn definition(&mut self, kind: Kind) -> Constraint {
        let function = match kind {
            Kind::Times => Function::Times(self.operand(), self.operand()),
            Kind::Div => Function::Div(self.operand(), self.small_operand(&[-3, -2, -1, 1, 2, 3])),
            Kind::Mod => Function::Mod(self.operand(), self.small_operand(&[-3, -2, -1, 1, 2, 3])),
            Kind::Pow => Function::Pow(self.operand(), self.small_operand(&[0, 1, 2, 3])),
            Kind::Abs => Function::Abs(self.number()),
            Kind::Extremum if self.rng.bool() => Function::Min(self.some(1..=4, Self::operand)),
            Kind::Extremum => Function::Max(self.some(1..=4, Self::operand)),
            _ => {
                let (first, length) = (self.rng.i64(-1..=2), self.rng.usize(1..=4));
                let index = self.variable(Domain::Int(IntSet::range(first, first + length as i64 - 1)));
                let is_fixed = self.rng.bool();
                let element =
                    |this: &mut Self| if is_fixed { Operand::Const(this.value()) } else { this.operand() };
                Function::Element { index, first, array: self.some(length..=length, element).into() }
            }
        };
        let result =
            if self.rng.bool() { self.number() } else { self.variable(Domain::Int(IntSet::range(-9, 9))) };
        Constraint::Defines { result, function }
    }

    fn variable(&mut self, domain: Domain) -> Var {
        self.flat.variables.push(domain);
        Var(self.flat.variables.len() as u32 - 1)
    }

    fn pick<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.rng.usize(..choices.len())]
    }

    fn some<T>(
        &mut self,
        count: std::ops::RangeInclusive<usize>,
        mut make: impl FnMut(&mut Self) -> T,
    ) -> Vec<T> {
        (0..self.rng.usize(count)).map(|_| make(self)).collect()
    }

    fn value(&mut self) -> i64 {
        self.centre + self.rng.i64(-3..=4)
    }

    fn value_of(&mut self, var: Var) -> i64 {
        let values = super::values_of(&self.flat.variables[var.0 as usize]);
        self.pick(&values)
    }

    fn set(&mut self) -> IntSet {
        let mut values = self.some(1..=7, Self::value);
        if self.rng.u8(..8) == 0 {
            values.push(self.centre + self.pick(&[-40, 40]));
        }
        values.into_iter().collect()
    }

    fn number(&mut self) -> Var {
        if self.rng.u8(..6) == 0 {
            return Var(self.rng.u32(..self.flat.variables.len() as u32));
        }
        self.integers[self.rng.usize(..self.integers.len())]
    }

    fn operand(&mut self) -> Operand {
        if self.rng.u8(..6) == 0 { Operand::Const(self.value()) } else { Operand::Var(self.number()) }
    }

    fn small_operand(&mut self, allowed: &[i64]) -> Operand {
        let values = self.some(1..=4, |this| this.pick(allowed));
        match values[..] {
            [only] => Operand::Const(only),
            _ => Operand::Var(self.variable(Domain::Int(values.into_iter().collect()))),
        }
    }

    fn literal(&mut self) -> Literal {
        Literal { var: self.booleans[self.rng.usize(..self.booleans.len())], is_positive: self.rng.bool() }
    }

    fn when(&mut self) -> When {
        match self.rng.u8(..3) {
            0 => When::Always,
            1 => When::If(self.literal()),
            _ => When::Iff(self.literal()),
        }
    }
}

pub fn call(name: &str, arguments: Vec<Argument>) -> Constraint {
    Constraint::Call { name: name.into(), arguments }
}

pub fn operands(operands: Vec<Operand>) -> Argument {
    let argument = |operand| match operand {
        Operand::Const(value) => Argument::Int(value),
        Operand::Var(var) => Argument::Var(var),
    };
    Argument::Array(operands.into_iter().map(argument).collect())
}

pub fn constants(values: Vec<i64>) -> Argument {
    Argument::Array(values.into_iter().map(Argument::Int).collect())
}
