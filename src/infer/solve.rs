//! Solves the ties and products for a unit of each class of declarations.

use rustc_hash::{FxHashMap, FxHashSet};

use super::bridges::Bridges;
use super::terms;
use super::ties::{Node, Product, Ties};
use crate::facts::Facts;
use crate::syntax::{DeclId, Symbol, TypeKind, UnitKind, deeper};
use crate::units::algebra::{Base, Unit};
use crate::units::catalog::{self, Unreadable};

/// A product of more units than this is not worth reading, and would make solving slow.
const MOST_FACTORS: usize = 6;

/// Declarations that must have one unit.
pub struct Class {
    /// The top-level numbers among them.
    pub members: Vec<DeclId>,
    /// The variables of signatures that they are passed for.
    pub roles: Vec<Symbol>,
    /// The class's own unknown, which other units may be made of.
    pub unknown: Base,
    /// None where the annotations disagree, or count single members.
    pub unit: Option<Unit>,
}

/// The classes that have members, in the order of their first.
pub fn classes(facts: &Facts, has_points: impl Fn(&[DeclId]) -> bool) -> Vec<Class> {
    let ties = Ties::new(facts);
    let components = Bridges::new(&ties, std::iter::empty());
    let unknown = |node: Node| Base::Variable(Symbol::new(&format!("${}", components.component(node))));
    let mut classes = FxHashMap::<Base, Class>::default();
    for decl in facts.ast.top_level_decls().filter(|&it| terms::is_number(facts.typing.of_decl(it))) {
        if let Some(unknown) = ties.of_decl(decl).map(unknown) {
            let empty =
                || Class { members: Vec::new(), roles: Vec::new(), unknown, unit: Some(Unit::of(unknown)) };
            classes.entry(unknown).or_insert_with(empty).members.push(decl);
        }
    }
    for &(node, role) in &ties.roles {
        classes.entry(unknown(node)).and_modify(|it| it.roles.push(role));
    }
    let indices: FxHashSet<Base> = ties.indices.iter().map(|&it| unknown(it)).collect();
    let mut solver = Solver::default();
    for class in classes.values_mut() {
        match written(facts, &class.members) {
            Ok(Some(unit)) => drop(solver.values.insert(class.unknown, unit)),
            // What only picks an element names something, and measures nothing.
            Ok(None) if indices.contains(&class.unknown) && !has_points(&class.members) => {
                solver.values.insert(class.unknown, Unit::one());
            }
            Ok(None) => {}
            Err(_) => class.unit = None,
        }
        let decisions = class.members.iter().filter(|&&it| facts.typing.of_decl(it).has_var()).count();
        solver.support.insert(class.unknown, (class.members.len() + decisions, class.members[0]));
    }
    // A counter or a local that is tied to nothing is a plain number.
    let results: FxHashSet<Base> = ties.products.iter().map(|it| unknown(it.result)).collect();
    for factor in ties.products.iter().flat_map(|it| it.left.into_iter().chain([it.right])).map(unknown) {
        if !classes.contains_key(&factor) && !results.contains(&factor) {
            solver.values.insert(factor, Unit::one());
        }
    }
    for product in &ties.products {
        solver.equate(product, unknown);
    }
    let mut classes: Vec<Class> = classes.into_values().collect();
    classes.sort_by_key(|it| it.members[0]);
    for class in &mut classes {
        class.unit = class.unit.take().and_then(|it| solver.resolved(&it));
    }
    classes
}

/// The one unit that is written on members of a class.
fn written(facts: &Facts, members: &[DeclId]) -> Result<Option<Unit>, Unreadable> {
    let (ast, mut found) = (facts.ast, None);
    for &decl in members {
        let Some(tag) = facts.ast.unit_of(decl) else { continue };
        let counts_members = matches!(ast[decl].ty.map(|it| &ast[it].kind), Some(TypeKind::Array { indices, .. }) if indices.iter().any(|it| it.unit_name.is_some()));
        let id = if let UnitKind::Coordinate(inner) = ast[tag.unit].kind { inner } else { tag.unit };
        let unit = catalog::evaluate(ast, id, &mut |name, _| Ok(Unit::of(Base::Basic(name))))?;
        if counts_members || *found.get_or_insert_with(|| unit.clone()) != unit {
            return Err(Unreadable::Silent);
        }
    }
    Ok(found)
}

/// Gaussian elimination on exponents.
#[derive(Default)]
struct Solver {
    values: FxHashMap<Base, Unit>,
    /// The least supported class in an equation is expressed by the others, as a rate is.
    support: FxHashMap<Base, (usize, DeclId)>,
}

impl Solver {
    fn equate(&mut self, product: &Product, unknown: impl Fn(Node) -> Base) -> Option<()> {
        let powers = [(product.result, -1), (product.right, if product.divides { -1 } else { 1 })];
        let powers =
            powers.into_iter().chain(product.left.map(|it| (it, 1))).map(|(node, it)| (unknown(node), it));
        let one = self.resolved(&Unit::from_powers(1.into(), powers))?;
        let is_open = |it: &&(Base, i64)| {
            matches!(it.0, Base::Variable(_)) && (it.1.abs() == 1 || one.powers().len() == 1)
        };
        let rank = |it: &&(Base, i64)| {
            self.support.get(&it.0).map(|&(size, first)| (size, std::cmp::Reverse(first)))
        };
        let &(pivot, exponent) = one.powers().iter().filter(is_open).min_by_key(rank)?;
        let rest = Unit::from_powers(1.into(), one.powers().iter().copied().filter(|it| it.0 != pivot));
        self.values.insert(pivot, rest.power(-exponent.signum()).ok()?);
        Some(())
    }

    fn resolved(&mut self, unit: &Unit) -> Option<Unit> {
        let mut result = Unit::one();
        for &(base, exponent) in unit.powers() {
            let value = match self.values.remove(&base) {
                Some(value) => {
                    // Stored back so that no chain is walked twice. One that grew too long stays unknown.
                    let value = deeper(|| self.resolved(&value))?;
                    self.values.insert(base, value.clone());
                    value
                }
                None => Unit::of(base),
            };
            result = result.times(&value.power(exponent).ok()?).ok()?;
        }
        (result.powers().len() <= MOST_FACTORS).then_some(result)
    }
}
