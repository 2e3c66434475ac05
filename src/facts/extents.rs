//! The range that an integer, or the members of a set or an array, lie in, as symbols.
//!
//! An extent says which set a value belongs to. It ignores guards, and takes sizes to be positive.

use std::cell::RefCell;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::Facts;
use super::linear::{Atom, AtomId, Linear};
use crate::syntax::{BinaryOp, DeclId, DeclKind, ExprId, ExprKind, TypeId, TypeKind, UnaryOp, deeper};
use crate::typing::{Kind, Scalar, Target};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Extent {
    pub low: Option<Linear>,
    pub high: Linear,
    /// The set, as it is written, that this was taken from.
    pub set: Option<ExprId>,
}

/// What a bound is built from: `n` and `m` for `n * m - 1`. Sorted.
pub type Support = Rc<[AtomId]>;

struct AtomFacts {
    support: Support,
    value: Option<i64>,
    is_open: bool,
}

#[derive(Default)]
pub(super) struct Extents {
    ids: RefCell<FxHashMap<Atom, AtomId>>,
    atoms: RefCell<Vec<AtomFacts>>,
    of_decls: RefCell<FxHashMap<DeclId, Option<Extent>>>,
    of_dimensions: RefCell<FxHashMap<(DeclId, usize), Option<Extent>>>,
}

impl Extent {
    fn point(at: Linear) -> Extent {
        Extent { low: Some(at.clone()), high: at, set: None }
    }

    pub fn as_point(&self) -> Option<&Linear> {
        self.low.as_ref().filter(|&low| *low == self.high)
    }

    fn size(&self) -> Option<Linear> {
        self.high.plus(self.low.as_ref()?, -1)?.shifted(1)
    }

    fn scaled(&self, factor: i64) -> Option<Extent> {
        let (low, high) = (self.low.as_ref().and_then(|it| it.scaled(factor)), self.high.scaled(factor));
        let (low, high) = if factor < 0 { (high, low?) } else { (low, high?) };
        Some(Extent { low, high, set: None })
    }

    fn plus(&self, other: &Extent) -> Option<Extent> {
        let low = self.low.as_ref().zip(other.low.as_ref()).and_then(|(a, b)| a.plus(b, 1));
        Some(Extent { low, high: self.high.plus(&other.high, 1)?, set: self.set.or(other.set) })
    }
}

impl Facts<'_> {
    /// `related` are bounds that the atom is known to depend on.
    fn atom(&self, atom: Atom, value: Option<i64>, related: &[&Linear]) -> Linear {
        let mut support: Vec<AtomId> = related.iter().flat_map(|it| self.support(it).to_vec()).collect();
        let mut atoms = self.extents.atoms.borrow_mut();
        let (is_opaque, is_open) = (matches!(atom, Atom::Opaque(..)), matches!(atom, Atom::Last(..)));
        let id = *self.extents.ids.borrow_mut().entry(atom).or_insert_with(|| {
            support.extend((!is_opaque).then_some(AtomId(atoms.len())));
            support.sort_unstable();
            support.dedup();
            atoms.push(AtomFacts { support: support.into(), value, is_open });
            AtomId(atoms.len() - 1)
        });
        Linear::of(id)
    }

    pub fn support(&self, bound: &Linear) -> Support {
        let atoms = self.extents.atoms.borrow();
        let mut support: Vec<AtomId> =
            bound.terms().iter().flat_map(|term| atoms[term.0.0].support.iter().copied()).collect();
        support.sort_unstable();
        support.dedup();
        support.into()
    }

    /// The bound's value, if the model's own text fixes all that it is built from.
    pub fn value_of(&self, bound: &Linear) -> Option<i64> {
        let atoms = self.extents.atoms.borrow();
        bound.terms().iter().try_fold(bound.constant, |sum, term| {
            sum.checked_add(atoms[term.0.0].value?.checked_mul(term.1)?)
        })
    }

    pub fn extent(&self, expr: ExprId) -> Option<Extent> {
        let extent = deeper(|| self.unnamed_extent(expr))?;
        let is_set = self.typing.of(expr).is_set()
            && matches!(
                self.ast[expr].kind,
                ExprKind::Name(_) | ExprKind::Binary(BinaryOp::Range, ..) | ExprKind::Call(_)
            );
        Some(Extent { set: if is_set { Some(expr) } else { extent.set }, ..extent })
    }

    fn unnamed_extent(&self, expr: ExprId) -> Option<Extent> {
        match &self.ast[expr].kind {
            &ExprKind::Int(value) => Some(Extent::point(Linear::constant(value))),
            ExprKind::Name(_) => self.extent_of_decl(self.typing.decl(expr)?),
            &ExprKind::Unary(UnaryOp::Minus, operand) => self.extent(operand)?.scaled(-1),
            &ExprKind::Binary(op, left, right) => self.binary_extent(op, left, right),
            ExprKind::Access { array, .. } => self.extent(*array),
            ExprKind::Comprehension(it) => self.extent(it.body),
            &ExprKind::Let { body, .. } => self.extent(body),
            ExprKind::Set(members) => self.hull(members.iter().copied()),
            ExprKind::If(it) => self.hull(it.branches.iter().map(|it| it.1).chain(it.otherwise)),
            ExprKind::Call(call) if matches!(self.typing.target(expr), Target::Library(_)) => {
                self.call_extent(call.name.as_str(), &call.arguments)
            }
            _ => None,
        }
    }

    fn binary_extent(&self, op: BinaryOp, left: ExprId, right: ExprId) -> Option<Extent> {
        match op {
            BinaryOp::Range | BinaryOp::RangeAfter | BinaryOp::RangeBefore | BinaryOp::RangeBetween => {
                let is_after = matches!(op, BinaryOp::RangeAfter | BinaryOp::RangeBetween);
                let is_before = matches!(op, BinaryOp::RangeBefore | BinaryOp::RangeBetween);
                let low = self.extent(left).and_then(|it| it.low?.shifted(is_after.into()));
                Some(Extent {
                    low,
                    high: self.extent(right)?.high.shifted(-i64::from(is_before))?,
                    set: None,
                })
            }
            BinaryOp::Add => self.extent(left)?.plus(&self.extent(right)?),
            BinaryOp::Sub => self.extent(left)?.plus(&self.extent(right)?.scaled(-1)?),
            BinaryOp::Mod => Some(Extent {
                low: Some(Linear::default()),
                high: self.extent(right)?.high.shifted(-1)?,
                set: None,
            }),
            BinaryOp::Mul | BinaryOp::Div | BinaryOp::Pow => {
                let (a, b) = (self.extent(left)?, self.extent(right)?);
                let constant = |it: &Extent| it.as_point()?.as_constant().filter(|_| op == BinaryOp::Mul);
                if let Some((factor, other)) =
                    constant(&a).map(|it| (it, &b)).or(constant(&b).map(|it| (it, &a)))
                {
                    return other.scaled(factor);
                }
                let high =
                    self.opaque(op, &a.high, if op == BinaryOp::Div { b.low.as_ref()? } else { &b.high })?;
                let is_point = a.as_point().is_some() && b.as_point().is_some();
                Some(Extent { low: is_point.then(|| high.clone()), high, set: None })
            }
            BinaryOp::Diff => self.extent(left),
            BinaryOp::Intersect => self.extent(left).or_else(|| self.extent(right)),
            BinaryOp::Union => self.hull([left, right].into_iter()),
            _ => None,
        }
    }

    fn opaque(&self, op: BinaryOp, a: &Linear, b: &Linear) -> Option<Linear> {
        let value = self.value_of(a).zip(self.value_of(b)).and_then(|(a, b)| match op {
            BinaryOp::Mul => a.checked_mul(b),
            BinaryOp::Div => a.checked_div(b),
            _ => a.checked_pow(u32::try_from(b).ok()?),
        });
        match a.as_constant().and(b.as_constant()) {
            Some(_) => value.map(Linear::constant),
            None => Some(self.atom(Atom::Opaque(op, a.clone(), b.clone()), value, &[a, b])),
        }
    }

    /// The extent of several values, if their upper ends can be compared. A symbol outweighs a number.
    fn hull(&self, parts: impl Iterator<Item = ExprId>) -> Option<Extent> {
        let widest = |a: Option<Extent>, b: Option<Extent>| {
            let (a, b) = (a?, b?);
            let lead = |a: &Linear, b: &Linear| a.plus(b, -1)?.as_constant();
            let low = a
                .low
                .clone()
                .zip(b.low.clone())
                .and_then(|(a, b)| Some(if lead(&a, &b)? <= 0 { a } else { b }));
            let a_is_higher = match lead(&a.high, &b.high) {
                Some(lead) => lead >= 0,
                None => b.high.as_constant().map(|_| true).or(a.high.as_constant().map(|_| false))?,
            };
            Some(Extent { low, ..if a_is_higher { a } else { b } })
        };
        parts.map(|part| self.extent(part)).reduce(widest)?
    }

    fn call_extent(&self, name: &str, arguments: &[ExprId]) -> Option<Extent> {
        let is_named_set = |it: ExprId| {
            self.typing.of(it).is_set() && !self.typing.of(it).var && self.typing.decl(it).is_some()
        };
        match (name, arguments) {
            ("min", &[set]) if is_named_set(set) => self.extent(set)?.low.map(Extent::point),
            ("max", &[set]) if is_named_set(set) => Some(Extent::point(self.extent(set)?.high)),
            (
                "min" | "max" | "fix" | "deopt" | "dom" | "enum2int" | "array1d" | "set2array" | "ub",
                &[inner],
            ) => self.extent(inner),
            ("max", &[a, b]) => self.hull([a, b].into_iter()),
            ("min", &[a, b]) => self.hull([a, b].into_iter()).map(|it| Extent { set: None, ..it }),
            ("card", &[set]) if !self.typing.of(set).var => self.extent(set)?.size().map(Extent::point),
            ("length", &[array]) if self.typing.of(array).as_array()?.indices.len() == 1 => {
                self.dimension(array, 0)?.size().map(Extent::point)
            }
            ("index_set", &[array]) => self.dimension(array, 0),
            (_, &[array]) => self.dimension(
                array,
                name.strip_prefix("index_set_")?.get(..1)?.parse::<usize>().ok()?.checked_sub(1)?,
            ),
            _ => None,
        }
    }

    pub(super) fn extent_of_decl(&self, decl: DeclId) -> Option<Extent> {
        if let Some(known) = self.extents.of_decls.borrow().get(&decl) {
            return known.clone();
        }
        self.extents.of_decls.borrow_mut().insert(decl, None);
        let extent = self.declared_extent(decl);
        self.extents.of_decls.borrow_mut().insert(decl, extent.clone());
        extent
    }

    /// The domain that is written for the declaration, its members or its elements.
    pub(super) fn written_domain(&self, decl: DeclId) -> Option<Extent> {
        self.type_extent(self.ast.innermost_type(self.ast[decl].ty?))
    }

    fn type_extent(&self, ty: TypeId) -> Option<Extent> {
        if let TypeKind::Domain(domain) = self.ast[ty].kind { self.extent(domain) } else { None }
    }

    fn declared_extent(&self, decl: DeclId) -> Option<Extent> {
        let (written, ty) = (&self.ast[decl], self.typing.of_decl(decl));
        let defined = || self.extent(written.value?);
        match written.kind {
            DeclKind::Generator { source } => self.extent(source),
            DeclKind::Parameter => {
                self.written_domain(decl).or_else(|| self.agreed(decl, |argument| self.extent(argument)))
            }
            DeclKind::Enum => Some(Extent {
                low: Some(Linear::constant(1)),
                high: self.atom(Atom::Greatest(decl), None, &[]),
                set: None,
            }),
            DeclKind::Global if !ty.has_var() && ty.as_array().is_none() => {
                self.parameter_extent(decl, defined())
            }
            _ => self.written_domain(decl).or_else(defined),
        }
    }

    /// A name for a number is a symbol of its own: `1..jobs` is not `1..machines`, even if both are 4.
    fn parameter_extent(&self, decl: DeclId, defined: Option<Extent>) -> Option<Extent> {
        let value = defined.as_ref().and_then(|it| it.high.as_constant());
        let symbolic = defined.clone().filter(|_| value.is_none());
        let domain = self.written_domain(decl);
        match self.typing.of_decl(decl).kind {
            Kind::Scalar(Scalar::Int) if symbolic.as_ref().is_some_and(|it| it.as_point().is_some()) => {
                symbolic
            }
            Kind::Scalar(Scalar::Int) => {
                // It depends on its domain, and on every size that its definition mentions.
                let mentioned = self.ast[decl].value.into_iter().flat_map(|it| self.mentions(it)).take(32);
                let sizes = mentioned.filter(|&it| {
                    self.ast[it].kind != DeclKind::Parameter && self.typing.of_decl(it).as_array().is_none()
                });
                let related: Vec<Extent> =
                    domain.into_iter().chain(sizes.filter_map(|it| self.extent_of_decl(it))).collect();
                let value = value.filter(|_| defined.is_some_and(|it| it.as_point().is_some()));
                Some(Extent::point(self.atom(
                    Atom::Parameter(decl),
                    value,
                    &related.iter().map(|it| &it.high).collect::<Vec<_>>(),
                )))
            }
            Kind::Set(Scalar::Int) => symbolic.or(domain).or_else(|| {
                let low =
                    defined.and_then(|it| it.low).unwrap_or_else(|| self.atom(Atom::Least(decl), None, &[]));
                Some(Extent { low: Some(low), high: self.atom(Atom::Greatest(decl), value, &[]), set: None })
            }),
            _ => domain.or(defined),
        }
    }

    /// What the calls of a function pass for a parameter, if they agree.
    fn agreed(&self, parameter: DeclId, ask: impl Fn(ExprId) -> Option<Extent>) -> Option<Extent> {
        let mut answers = self.typing.arguments_for(self.ast, parameter).into_iter().map(ask);
        let first = answers.next()??;
        let support = self.support(&first.high);
        (!support.is_empty() && answers.all(|it| it.is_some_and(|it| self.support(&it.high) == support)))
            .then_some(first)
    }

    /// The index set of one of an array's dimensions, counted from 0.
    pub fn dimension(&self, array: ExprId, at: usize) -> Option<Extent> {
        match &self.ast[array].kind {
            ExprKind::Name(_) => self.dimension_of_decl(self.typing.decl(array)?, at),
            ExprKind::Comprehension(it)
                if let [only] = &it.generators[..]
                    && only.names.len() == 1
                    && only.condition.is_none()
                    && it.index.is_none() =>
            {
                let size = if self.typing.of(only.source).is_set() {
                    self.extent(only.source)
                } else {
                    self.dimension(only.source, 0)
                }?;
                let starts_at_one = size.low == Some(Linear::constant(1));
                Some(Extent {
                    low: Some(Linear::constant(1)),
                    high: size.size()?,
                    set: size.set.filter(|_| starts_at_one),
                })
            }
            ExprKind::Call(call)
                if self.reshaping(array).is_some()
                    && call.arguments.len() == self.typing.of(array).as_array()?.indices.len() + 1 =>
            {
                self.extent(call.arguments[at])
            }
            _ => None,
        }
    }

    pub(super) fn dimension_of_decl(&self, decl: DeclId, at: usize) -> Option<Extent> {
        if let Some(known) = self.extents.of_dimensions.borrow().get(&(decl, at)) {
            return known.clone();
        }
        self.extents.of_dimensions.borrow_mut().insert((decl, at), None);
        let written = match self.ast[decl].ty.map(|ty| &self.ast[ty].kind) {
            Some(TypeKind::Array { indices, .. }) => {
                indices.get(at).and_then(|index| self.type_extent(index.ty))
            }
            _ => None,
        };
        let extent = written.or_else(|| match self.ast[decl].kind {
            DeclKind::Parameter => self.agreed(decl, |argument| self.dimension(argument, at)),
            _ => deeper(|| self.dimension(self.ast[decl].value?, at)),
        });
        let open = || Extent {
            low: Some(self.atom(Atom::First(decl, at), None, &[])),
            high: self.atom(Atom::Last(decl, at), None, &[]),
            set: None,
        };
        let extent = Some(extent.unwrap_or_else(open));
        self.extents.of_dimensions.borrow_mut().insert((decl, at), extent.clone());
        extent
    }

    /// Whether the bound is an end of an index set that the model leaves open.
    pub fn is_open(&self, bound: &Linear) -> bool {
        self.support(bound).iter().any(|id| self.extents.atoms.borrow()[id.0].is_open)
    }
}
