//! The dimensions and units that a model declares.

use num_traits::{One, Signed};
use rustc_hash::FxHashMap;

use super::algebra::{Base, Factor, MAX_EXPONENT, Overflow, Unit, multiply, raise};
use super::graph::{EdgeError, Graph};
use crate::finding::{Edit, Finding};
use crate::library::{self, Sort};
use crate::source::Span;
use crate::spelling;
use crate::syntax::{Ast, ExprId, ExprKind, ItemKind, Symbol, UnitId, UnitItem, UnitKind, deeper};

pub(super) const UNKNOWN_UNIT: &str = "unit/unknown";
pub(super) const INVALID_DEFINITION: &str = "unit/invalid-definition";

/// Why a written unit has no value.
pub enum Unreadable {
    /// It rests on something that was reported.
    Silent,
    Unknown(Symbol, Span),
    Overflow(Span),
    InnerCoordinate(Span),
}

/// Works out a written unit with no `coord`. `name` gives the value of each name.
pub fn evaluate(
    ast: &Ast,
    id: UnitId,
    name: &mut impl FnMut(Symbol, Span) -> Result<Unit, Unreadable>,
) -> Result<Unit, Unreadable> {
    let span = ast[id].span;
    let mut inner = |id: UnitId| deeper(|| evaluate(ast, id, name));
    let value = match ast[id].kind {
        UnitKind::Error => return Err(Unreadable::Silent),
        UnitKind::Coordinate(_) => return Err(Unreadable::InnerCoordinate(span)),
        UnitKind::Name(symbol) | UnitKind::Variable(symbol) => return name(symbol, span),
        UnitKind::One => Ok(Unit::one()),
        UnitKind::Product(a, b) => inner(a)?.times(&inner(b)?),
        UnitKind::Quotient(a, b) => inner(a)?.over(&inner(b)?),
        UnitKind::Power(base, exponent) => inner(base)?.power(exponent),
    };
    value.map_err(|Overflow| Unreadable::Overflow(span))
}

#[derive(Default)]
pub struct Catalog {
    pub graph: Graph,
    has_usual_units: bool,
    /// Each dimension, as a product of the basic ones. None where its definition is in error.
    dimensions: FxHashMap<Symbol, Option<Unit>>,
    units: FxHashMap<Symbol, Option<Declared>>,
    /// Names of complex units, for messages. The model's own come first.
    names: Vec<(Symbol, Unit)>,
}

#[derive(Clone)]
struct Declared {
    unit: Unit,
    dimension: Symbol,
}

impl Catalog {
    pub fn new(ast: &Ast, findings: &mut Vec<Finding>) -> Catalog {
        let items = ast
            .items
            .iter()
            .filter_map(|item| if let ItemKind::Unit(unit) = &item.kind { Some(unit) } else { None });
        let mut items: Vec<&UnitItem> = items.collect();
        // The library's edges are laid first, so that a disagreement is the model's.
        items.sort_by_key(|item| !item.name_span.in_library());
        let mut builder = Builder { ast, catalog: Catalog::default(), items: FxHashMap::default(), findings };
        for &item in &items {
            builder.items.entry((item.dimension.is_some(), item.name)).or_default().push(item);
        }
        for item in items {
            match item.dimension {
                None => drop(builder.dimension(item.name, item.name_span)),
                Some(_) => drop(builder.unit(item.name, item.name_span)),
            }
        }
        builder.catalog.names.reverse();
        builder.catalog.has_usual_units =
            ast.items.iter().any(|item| matches!(item.kind, ItemKind::UsualUnits { .. }));
        builder.catalog
    }

    /// None if no unit has that name.
    pub(super) fn unit(&self, name: Symbol) -> Option<Result<Unit, Unreadable>> {
        self.units.get(&name).map(|it| it.as_ref().map(|it| it.unit.clone()).ok_or(Unreadable::Silent))
    }

    pub(super) fn unit_names(&self) -> impl Iterator<Item = &'static str> {
        let usual = library::all().filter(|it| self.has_usual_units && it.sort() == Sort::Unit);
        self.units.keys().map(|name| name.as_str()).chain(usual.map(|it| it.name()))
    }

    fn dimension_of(&self, unit: &Unit) -> Option<Unit> {
        unit.powers().iter().try_fold(Unit::one(), |product, &(base, exponent)| {
            let dimension = match base {
                Base::Basic(name) => {
                    self.dimensions.get(&self.units.get(&name)?.as_ref()?.dimension)?.clone()?
                }
                other => Unit::of(other),
            };
            product.times(&dimension.power(exponent).ok()?).ok()
        })
    }

    /// Whether they measure the same thing, as dollars and euros do, converting or not.
    pub fn share_dimension(&self, a: &Unit, b: &Unit) -> bool {
        self.dimension_of(a).is_some_and(|it| Some(it) == self.dimension_of(b))
    }

    /// The unit by the name that the model has for it, or as a product.
    pub fn show(&self, unit: &Unit) -> String {
        self.names.iter().find(|it| it.1 == *unit).map_or_else(|| spell(unit), |it| it.0.to_string())
    }
}

/// A product of powers, as a model would write it.
pub fn spell(unit: &Unit) -> String {
    let show = |base: Base, exponent: i64| {
        let (Base::Basic(name) | Base::Count(name) | Base::Variable(name) | Base::Fine { index: name, .. }) =
            base;
        // A fine count's index is followed by what tells equal spellings apart.
        let name = name.as_str().split('\0').next().unwrap_or_default();
        if exponent == 1 { name.to_owned() } else { format!("{name}^{exponent}") }
    };
    let above = unit.powers().iter().filter(|it| it.1 > 0).map(|&(base, exponent)| show(base, exponent));
    let above: Vec<String> =
        (!unit.scale.is_one()).then(|| unit.scale.to_string()).into_iter().chain(above).collect();
    let below = unit
        .powers()
        .iter()
        .filter(|it| it.1 < 0)
        .map(|&(base, exponent)| format!("/{}", show(base, -exponent)));
    [if above.is_empty() { "1".to_owned() } else { above.join("*") }].into_iter().chain(below).collect()
}

/// `known` holds the names to suggest from.
pub(super) fn explain<'a>(
    problem: Unreadable,
    what: &str,
    known: impl Iterator<Item = &'a str>,
) -> Option<Finding> {
    Some(match problem {
        Unreadable::Silent => return None,
        Unreadable::Unknown(name, span) => {
            let known: Vec<&str> = known.collect();
            let problem = format!("there is no {what} `{name}`");
            let Some(near) = spelling::meant_by(name.as_str(), known.iter().copied()) else {
                let help = "declare it, or `include \"units.mzn\";` for the usual ones";
                return Some(Finding::error(UNKNOWN_UNIT, span, problem).help(help));
            };
            let finding = Finding::error(UNKNOWN_UNIT, span, format!("{problem}; did you mean `{near}`?"));
            match spelling::is_clearly(name.as_str(), near, known.into_iter()) {
                true => finding.corrective_fix(format!("write `{near}`"), vec![Edit::new(span, near)]),
                false => finding,
            }
        }
        Unreadable::Overflow(span) => Finding::error(
            INVALID_DEFINITION,
            span,
            format!("this {what} overflows: an exponent may be {MAX_EXPONENT} at most"),
        ),
        Unreadable::InnerCoordinate(span) => Finding::error(
            INVALID_DEFINITION,
            span,
            "`coord` can only be written around the whole unit of a value",
        ),
    })
}

/// Items come in any order, so each is worked out when it is first named.
struct Builder<'a> {
    ast: &'a Ast,
    catalog: Catalog,
    /// By whether they declare a unit, and by name. A unit declared again gets one more edge.
    items: FxHashMap<(bool, Symbol), Vec<&'a UnitItem>>,
    findings: &'a mut Vec<Finding>,
}

impl<'a> Builder<'a> {
    fn invalid<T>(&mut self, span: Span, message: String) -> Option<T> {
        if !span.in_library() {
            self.findings.push(Finding::error(INVALID_DEFINITION, span, message));
        }
        None
    }

    fn report<T>(&mut self, outcome: Result<T, Unreadable>, is_unit: bool) -> Option<T> {
        let problem = match outcome {
            Ok(value) => return Some(value),
            Err(problem) => problem,
        };
        if let Unreadable::Unknown(name, _) = problem {
            // Known from now on, as something in error.
            match is_unit {
                true => drop(self.catalog.units.insert(name, None)),
                false => drop(self.catalog.dimensions.insert(name, None)),
            }
        }
        let known = self.items.keys().filter(|it| it.0 == is_unit).map(|it| it.1.as_str());
        self.findings.extend(explain(problem, if is_unit { "unit" } else { "dimension" }, known));
        None
    }

    /// Takes the items that declare a name. Finding them taken means that the definition is circular.
    fn begin(&mut self, key: (bool, Symbol), usage: Span) -> Result<Vec<&'a UnitItem>, Unreadable> {
        let items = self.items.get_mut(&key).ok_or(Unreadable::Unknown(key.1, usage))?;
        if items.is_empty() {
            self.invalid::<()>(usage, format!("`{}` is defined in terms of itself", key.1));
            return Err(Unreadable::Silent);
        }
        Ok(std::mem::take(items))
    }

    fn dimension(&mut self, name: Symbol, usage: Span) -> Result<Unit, Unreadable> {
        if !self.catalog.dimensions.contains_key(&name) {
            let mut value = None;
            for (at, item) in self.begin((false, name), usage)?.into_iter().enumerate() {
                let this = match item.definition {
                    None => Some(Unit::of(Base::Basic(name))),
                    Some(definition) => {
                        let outcome = evaluate(self.ast, definition, &mut |name, span| {
                            deeper(|| self.dimension(name, span))
                        });
                        self.report(outcome, false)
                    }
                };
                if at == 0 {
                    value = this;
                } else if this.is_some() && value.is_some() && this != value {
                    self.invalid::<()>(
                        item.name_span,
                        format!("the dimension `{name}` is already declared as something else"),
                    );
                }
            }
            self.catalog.dimensions.insert(name, value);
        }
        self.catalog.dimensions[&name].clone().ok_or(Unreadable::Silent)
    }

    fn unit(&mut self, name: Symbol, usage: Span) -> Result<Unit, Unreadable> {
        if !self.catalog.units.contains_key(&name) {
            let mut value: Option<Declared> = None;
            let items = self.begin((true, name), usage)?;
            for item in &items {
                value = self.definition(item, value.as_ref());
                if value.is_none() {
                    break;
                }
            }
            if let Some(declared) =
                value.as_ref().filter(|it| it.unit.as_base().is_none() && !it.unit.is_one())
            {
                self.catalog.names.push((name, declared.unit.clone()));
            }
            self.catalog.units.insert(name, value);
        }
        self.catalog.unit(name).unwrap_or(Err(Unreadable::Silent))
    }

    fn definition(&mut self, item: &UnitItem, earlier: Option<&Declared>) -> Option<Declared> {
        let (name, span, (dimension, dimension_span)) = (item.name, item.name_span, item.dimension?);
        let wanted = self.dimension(dimension, dimension_span);
        let wanted = self.report(wanted, false)?;
        if let Some(earlier) = earlier.filter(|it| it.dimension != dimension) {
            return self.invalid(span, format!("`{name}` is already a unit of `{}`", earlier.dimension));
        }
        let own = earlier.cloned().unwrap_or(Declared { unit: Unit::of(Base::Basic(name)), dimension });
        let Some(definition) = item.definition else { return Some(own) };
        let target = evaluate(self.ast, definition, &mut |name, span| deeper(|| self.unit(name, span)));
        let target = self.report(target, true)?;
        let actual = self.catalog.dimension_of(&target)?;
        if actual != wanted {
            let message = format!(
                "`{name}` is declared a unit of `{dimension}`, but its definition measures `{}`",
                spell(&actual)
            );
            return self.invalid(self.ast[definition].span, message);
        }
        let factor = match item.factor {
            Some(written) => self.factor(written)?,
            None => Factor::one(),
        };
        let outcome = match (own.unit.as_base(), target.as_base()) {
            (Some(Base::Basic(coarse)), Some(Base::Basic(fine))) if !factor.is_one() || earlier.is_some() => {
                self.catalog.graph.add_edge(coarse, factor, fine).map(|()| own)
            }
            _ if earlier.is_some() => match self.catalog.graph.factor(&own.unit, &target) {
                Ok(known) if known == factor => Ok(own),
                Ok(known) => Err(EdgeError::Disagrees(known)),
                Err(_) => {
                    return self.invalid(
                        span,
                        format!("`{name}` is already declared, and does not convert to this"),
                    );
                }
            },
            _ => multiply(target.scale, factor)
                .map(|scale| Declared {
                    unit: Unit::from_powers(scale, target.powers().iter().copied()),
                    dimension,
                })
                .map_err(EdgeError::from),
        };
        let target = self.catalog.show(&target);
        match outcome {
            Ok(declared) => Some(declared),
            Err(EdgeError::Overflow) => self.invalid(
                span,
                format!("a conversion factor between `{name}` and another unit overflows 64 bits"),
            ),
            Err(EdgeError::Disagrees(known)) => self.invalid(
                span,
                format!("this makes `{name}` {factor} `{target}`, but the other definitions make it {known}"),
            ),
        }
    }

    /// A float is taken at the decimal digits that it is written with.
    fn factor(&mut self, written: ExprId) -> Option<Factor> {
        let decimal = |value: f64| {
            let text = format!("{value:e}");
            let (digits, exponent) = text.split_once('e')?;
            let places = digits.split_once('.').map_or(0, |it| it.1.len()) as i64;
            let whole = Factor::from_integer(digits.replace('.', "").parse().ok()?);
            multiply(whole, raise(Factor::from_integer(10), exponent.parse::<i64>().ok()? - places).ok()?)
                .ok()
        };
        let factor = match self.ast[written].kind {
            ExprKind::Int(value) => Some(Factor::from_integer(value.into())),
            ExprKind::Float(value) => decimal(value),
            _ => return None,
        };
        match factor {
            Some(factor) if factor.is_positive() => Some(factor),
            Some(_) => self.invalid(self.ast[written].span, "a unit's factor must be above 0".into()),
            None => self.invalid(self.ast[written].span, "this factor overflows 64 bits".into()),
        }
    }
}
