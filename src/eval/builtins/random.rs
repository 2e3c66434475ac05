//! Samples from distributions. They are seeded, so that a model is the same in every run.

use rand::rngs::StdRng;
use rand::{RngExt, SeedableRng};
use rand_distr::weighted::WeightedIndex;
use rand_distr::{
    Bernoulli, Binomial, Cauchy, ChiSquared, Distribution, Exp, FisherF, Gamma, LogNormal, Normal, Poisson,
    StudentT, Weibull,
};

use super::{Eager, Site};
use crate::eval::machine::Machine;
use crate::eval::stop::{Outcome, error};
use crate::eval::value::Value;
use crate::library;

pub(super) fn named(name: &str) -> Option<Eager> {
    library::draws_at_random(name).then_some(sample)
}

fn sample(machine: &mut Machine<'_>, site: &Site<'_>, values: &[Value]) -> Outcome<Value> {
    let random = &mut StdRng::seed_from_u64(machine.random.u64(..));
    let floated = |it: &Value| if site.result_type().has_float() { it.floated() } else { Ok(it.clone()) };
    draw(site.name, &values.iter().map(floated).collect::<Outcome<Vec<_>>>()?, random)
        .map_or_else(|| error(format!("`{}` has nothing to draw from here", site.name)), Ok)
}

fn draw(name: &str, values: &[Value], random: &mut StdRng) -> Option<Value> {
    let number = |at: usize| values.get(at)?.float().ok().filter(|it| it.is_finite());
    let real = match (name, values) {
        ("uniform", &[Value::Int(low), Value::Int(high)]) => {
            return (low <= high).then(|| Value::Int(random.random_range(low..=high)));
        }
        ("uniform", [Value::Set(set)]) => {
            let at = (!set.is_empty() && set.is_finite()).then(|| random.random_range(..set.len()))?;
            return set.iter().nth(at as usize).map(Value::Int);
        }
        ("discrete_distribution", [Value::Array(weights)]) => {
            let weights: Vec<f64> =
                weights.elements.iter().map(|it| it.float().ok()).collect::<Option<_>>()?;
            return Some(Value::Int(WeightedIndex::new(weights).ok()?.sample(random) as i64));
        }
        ("bernoulli", _) => return Some(Value::Bool(Bernoulli::new(number(0)?).ok()?.sample(random))),
        ("binomial", [trials, _]) => {
            let trials = trials.int().ok()?.try_into().ok()?;
            return Some(Value::Int(Binomial::new(trials, number(1)?).ok()?.sample(random) as i64));
        }
        ("poisson", _) => return Some(Value::Int(Poisson::new(number(0)?).ok()?.sample(random) as i64)),
        ("uniform", _) => number(0)? + random.random::<f64>() * (number(1)? - number(0)?),
        ("normal", _) => Normal::new(number(0)?, number(1)?).ok()?.sample(random),
        ("lognormal", _) => LogNormal::new(number(0)?, number(1)?).ok()?.sample(random),
        ("cauchy", _) => Cauchy::new(number(0)?, number(1)?).ok()?.sample(random),
        ("chisquared", _) => ChiSquared::new(number(0)?).ok()?.sample(random),
        ("exponential", _) => Exp::new(number(0)?).ok()?.sample(random),
        ("fdistribution", _) => FisherF::new(number(0)?, number(1)?).ok()?.sample(random),
        ("gamma", _) => Gamma::new(number(0)?, number(1)?).ok()?.sample(random),
        ("tdistribution", _) => StudentT::new(number(0)?).ok()?.sample(random),
        ("weibull", _) => Weibull::new(number(1)?, number(0)?).ok()?.sample(random),
        _ => return None,
    };
    Some(Value::Float(real))
}
