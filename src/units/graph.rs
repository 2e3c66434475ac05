//! The conversion graph of basic units, and from it the factors and meets of all units.

use num_integer::Integer;
use num_traits::{One, Zero};
use rustc_hash::{FxHashMap, FxHashSet};

use super::algebra::{Base, Factor, Overflow, Unit, multiply, raise};
use crate::syntax::Symbol;

#[derive(Default)]
pub struct Graph {
    nodes: FxHashMap<Symbol, Node>,
    /// The units that convert into each other, by one of them.
    families: FxHashMap<Symbol, Vec<Symbol>>,
}

struct Node {
    family: Symbol,
    /// In units of `family`.
    size: Factor,
    /// The edges with whole factors, along which integers convert.
    finer: Vec<Symbol>,
    coarser: Vec<Symbol>,
}

#[derive(Debug, PartialEq, Eq)]
pub enum EdgeError {
    /// Another path gives this factor.
    Disagrees(Factor),
    Overflow,
}

/// Why two units do not convert.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum NoConversion {
    Unrelated,
    Overflow,
}

impl From<Overflow> for EdgeError {
    fn from(_: Overflow) -> EdgeError {
        EdgeError::Overflow
    }
}

impl From<Overflow> for NoConversion {
    fn from(_: Overflow) -> NoConversion {
        NoConversion::Overflow
    }
}

/// MiniZinc must be able to write the factor down.
fn fits_64_bits(factor: Factor) -> Result<Factor, Overflow> {
    (i64::try_from(*factor.numer()).is_ok() && i64::try_from(*factor.denom()).is_ok())
        .then_some(factor)
        .ok_or(Overflow)
}

impl Graph {
    /// Records `coarse = factor @ fine`. On an error the graph converts as before.
    pub fn add_edge(&mut self, coarse: Symbol, factor: Factor, fine: Symbol) -> Result<(), EdgeError> {
        debug_assert!(!factor.is_zero());
        for unit in [coarse, fine] {
            self.nodes.entry(unit).or_insert_with(|| {
                self.families.insert(unit, vec![unit]);
                Node { family: unit, size: Factor::one(), finer: Vec::new(), coarser: Vec::new() }
            });
        }
        let (from, to) = (&self.nodes[&coarse], &self.nodes[&fine]);
        let known = multiply(from.size, to.size.recip())?;
        if from.family != to.family {
            self.merge(from.family, multiply(factor, known.recip())?, to.family)?;
        } else if known != factor {
            return Err(EdgeError::Disagrees(known));
        }
        if factor.is_integer() || factor.recip().is_integer() {
            let (coarse, fine) = if factor.is_integer() { (coarse, fine) } else { (fine, coarse) };
            self.nodes.entry(coarse).and_modify(|node| node.finer.push(fine));
            self.nodes.entry(fine).and_modify(|node| node.coarser.push(coarse));
        }
        Ok(())
    }

    /// Joins two families, where `one = ratio @ other`.
    fn merge(&mut self, one: Symbol, ratio: Factor, other: Symbol) -> Result<(), Overflow> {
        if self.families[&one].len() > self.families[&other].len() {
            return self.merge(other, ratio.recip(), one);
        }
        let resized = |unit: &Symbol| multiply(self.nodes[unit].size, ratio).and_then(fits_64_bits);
        let sizes: Vec<Factor> = self.families[&one].iter().map(resized).collect::<Result<_, _>>()?;
        let moved = self.families.remove(&one).unwrap_or_default();
        for (unit, size) in moved.iter().zip(sizes) {
            self.nodes.entry(*unit).and_modify(|node| (node.family, node.size) = (other, size));
        }
        self.families.entry(other).or_default().extend(moved);
        Ok(())
    }

    fn node(&self, base: Base) -> Option<&Node> {
        if let Base::Basic(name) = base { self.nodes.get(&name) } else { None }
    }

    fn family(&self, base: Base) -> Base {
        self.node(base).map_or(base, |node| Base::Basic(node.family))
    }

    /// What a number in `from` is multiplied by to be in `to`. It is whole where integers convert.
    pub fn factor(&self, from: &Unit, to: &Unit) -> Result<Factor, NoConversion> {
        if from == to {
            return Ok(Factor::one());
        }
        let quotient = from.over(to)?;
        if !quotient.map(|base| self.family(base)).powers().is_empty() {
            return Err(NoConversion::Unrelated);
        }
        let mut factor = quotient.scale;
        for &(base, exponent) in quotient.powers() {
            factor =
                multiply(factor, raise(self.node(base).map_or(Factor::one(), |node| node.size), exponent)?)?;
        }
        Ok(fits_64_bits(factor)?)
    }

    /// The coarsest unit that both downcast to. Where the graph names none, it is a fraction of one that it does.
    pub fn meet(&self, a: &Unit, b: &Unit) -> Result<Unit, NoConversion> {
        if a == b {
            return Ok(a.clone());
        }
        self.factor(a, b)?;
        let common = a
            .powers()
            .iter()
            .map(|&(base, exponent)| (self.common_base(base, a, b, false).unwrap_or(base), exponent));
        let named = Unit::from_powers(Factor::one(), common);
        let (from_a, from_b) = (self.factor(a, &named)?, self.factor(b, &named)?);
        let is_whole = from_a.is_integer() && from_b.is_integer();
        if is_whole && a.scale.is_one() && b.scale.is_one() {
            return Ok(named);
        }
        let divisor = Factor::new(from_a.numer().gcd(from_b.numer()), from_a.denom().lcm(from_b.denom()));
        Ok(match [(a, from_a), (b, from_b)].into_iter().find(|it| it.1 == divisor) {
            Some((finer, _)) => finer.clone(),
            None if is_whole => named,
            None => Unit::from_powers(divisor, named.powers().iter().copied()),
        })
    }

    /// Before a product or a quotient: both, with any two units of one dimension brought to their meet.
    /// Integers are left alone where that would divide one, as in `euro/hour` times `minute`.
    pub fn aligned(&self, a: &Unit, b: &Unit, may_divide: bool) -> (Unit, Unit) {
        let align = |own: &Unit, other: &Unit| {
            own.map(|base| self.common_base(base, own, other, may_divide).unwrap_or(base))
        };
        (align(a, b), align(b, a))
    }

    /// The unit without the parts that cancel but for a factor: `euro` for `euro*minute/hour`.
    pub fn cancelled(&self, unit: &Unit) -> Unit {
        let net = unit.map(|base| self.family(base));
        let scale = if net.powers().is_empty() { Factor::one() } else { unit.scale };
        Unit::from_powers(
            scale,
            unit.powers().iter().copied().filter(|it| net.exponent(self.family(it.0)) != 0),
        )
    }

    /// What `base` of `own` becomes to agree with `other`. A unit such as `gram/kg` is left as written.
    fn common_base(&self, base: Base, own: &Unit, other: &Unit, may_divide: bool) -> Option<Base> {
        let only_relative = |unit: &Unit| {
            let mut relatives = unit.powers().iter().filter(|it| self.family(it.0) == self.family(base));
            relatives.next().copied().filter(|_| relatives.next().is_none())
        };
        let ((Base::Basic(a), own), (Base::Basic(b), other)) = (only_relative(own)?, only_relative(other)?)
        else {
            return None;
        };
        if a == b {
            return None;
        }
        // Below the line, integers convert towards the coarser unit.
        let common = self.nearest_common(vec![a, b], own > 0 || other > 0)?;
        let below = if own < 0 { a } else { b };
        (own.signum() == other.signum() || may_divide || common == below).then_some(Base::Basic(common))
    }

    /// The nearest unit that all of these reach. Where several are equally near, the nearest that those reach.
    fn nearest_common(&self, mut units: Vec<Symbol>, downwards: bool) -> Option<Symbol> {
        let next =
            |unit: &Symbol| if downwards { &self.nodes[unit].finer } else { &self.nodes[unit].coarser };
        let reached = |start: Symbol| {
            let (mut seen, mut pending) = (FxHashSet::default(), vec![start]);
            while let Some(unit) = pending.pop() {
                if seen.insert(unit) {
                    pending.extend(next(&unit));
                }
            }
            seen
        };
        while units.len() > 1 {
            let common = units.iter().map(|&unit| reached(unit)).reduce(|all, more| &all & &more)?;
            let passed: FxHashSet<Symbol> = common.iter().flat_map(next).copied().collect();
            units = common.difference(&passed).copied().collect();
        }
        units.pop()
    }
}
