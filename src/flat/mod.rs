//! A flat model: what the flattener makes and a solver takes. It is FlatZinc in all but spelling.

mod builtins;
mod check;
mod flatzinc;
mod global;
mod uses;

use std::ops::Not;
use std::sync::Arc;

use serde::{Deserialize, Serialize};

pub use builtins::{BuiltinWriter, Dialect};
pub use check::FLOAT_TOLERANCE;
pub use global::Global;
pub use uses::Uses;

use crate::int_set::IntSet;

/// A position in `Flat::variables`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
pub struct Var(pub u32);

/// A Boolean variable or its negation.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub struct Literal {
    pub var: Var,
    pub is_positive: bool,
}

impl Not for Literal {
    type Output = Literal;
    fn not(self) -> Literal {
        Literal { is_positive: !self.is_positive, ..self }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Domain {
    /// It counts as 0 or 1 wherever a number may stand.
    Bool,
    /// Never empty. It may be infinite.
    Int(IntSet),
    Float(f64, f64),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Operand {
    Const(i64),
    Var(Var),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
pub enum Relation {
    Le,
    /// Only between floats.
    Lt,
    Eq,
    Ne,
}

/// When a constraint holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum When {
    Always,
    If(Literal),
    Iff(Literal),
}

/// Each is total on its arguments' domains: no divisor can be 0, no exponent is negative, and no
/// index can leave its array.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Function {
    Times(Operand, Operand),
    /// Rounds towards 0.
    Div(Operand, Operand),
    /// Has the sign of the dividend.
    Mod(Operand, Operand),
    Pow(Operand, Operand),
    Abs(Var),
    Min(Vec<Operand>),
    Max(Vec<Operand>),
    /// The first element has the index `first`.
    Element {
        index: Var,
        first: i64,
        array: Arc<[Operand]>,
    },
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Argument {
    Bool(bool),
    Int(i64),
    Float(f64),
    Set(IntSet),
    Var(Var),
    Array(Vec<Argument>),
}

impl From<Operand> for Argument {
    fn from(operand: Operand) -> Argument {
        match operand {
            Operand::Const(value) => Argument::Int(value),
            Operand::Var(var) => Argument::Var(var),
        }
    }
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Constraint {
    /// The empty clause makes the model unsatisfiable.
    Clause(Vec<Literal>),
    /// No variable stands twice, and no coefficient is 0.
    Linear {
        terms: Vec<(i64, Var)>,
        relation: Relation,
        constant: i64,
        when: When,
    },
    /// Its variables may be integers and Booleans too.
    FloatLinear {
        terms: Vec<(f64, Var)>,
        relation: Relation,
        constant: f64,
        when: When,
    },
    Member {
        var: Var,
        set: IntSet,
        when: When,
    },
    Defines {
        result: Var,
        function: Function,
    },
    /// A predicate with no body, passed on whole: a propagator, or a FlatZinc builtin such as `float_times`.
    Call {
        name: String,
        arguments: Vec<Argument>,
    },
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Goal {
    #[default]
    Satisfy,
    Minimize(Var),
    Maximize(Var),
}

/// One `int_search` or its kin. The choices have MiniZinc's names, such as `first_fail` and `indomain_min`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Phase {
    pub variables: Vec<Var>,
    pub variable_choice: String,
    pub value_choice: String,
    /// Only of a `float_search`.
    pub precision: Option<f64>,
}

/// An annotation of the solve item that only another solver may know, or an argument of one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Annotation {
    Call(String, Vec<Annotation>),
    List(Vec<Annotation>),
    Value(Argument),
}

/// After how many failures the annotated search starts again.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Restart {
    Constant(u64),
    Linear(u64),
    Luby(u64),
    Geometric { base: f64, scale: u64 },
}

/// A variable or an array of the model, for FlatZinc's output annotations.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Output {
    pub name: String,
    /// Empty for a single variable.
    pub index_sets: Vec<(i64, i64)>,
    pub values: Vec<Argument>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Flat {
    pub variables: Vec<Domain>,
    pub constraints: Vec<Constraint>,
    pub goal: Goal,
    /// In order. They need not cover all variables.
    pub search: Vec<Phase>,
    pub restart: Option<Restart>,
    /// Values to try first.
    pub warm_start: Vec<(Var, i64)>,
    pub annotations: Vec<Annotation>,
    /// What is read of a solution, ascending. Another solver is asked for no more.
    pub decisions: Vec<Var>,
    /// Two solutions are one if they agree on these.
    pub projection: Vec<Var>,
    pub outputs: Vec<Output>,
}

/// The value of one variable in a solution. A Boolean is 0 or 1.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Assigned {
    Int(i64),
    Float(f64),
}

impl Flat {
    pub fn has_floats(&self) -> bool {
        self.variables.iter().any(|domain| matches!(domain, Domain::Float(..)))
            || self.constraints.iter().any(|constraint| matches!(constraint, Constraint::FloatLinear { .. }))
    }
}
