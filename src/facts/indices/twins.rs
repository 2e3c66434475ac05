//! `x[i]` for `x[j]`, where both run over one set. No type tells them apart, but the slip leaves marks.

use rustc_hash::FxHashMap;

use super::fit::{Access, Fit};
use super::{Slip, TwinEvidence};
use crate::facts::Facts;
use crate::facts::guards::Guard;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind};
use crate::typing::Target;

/// Terms and sibling comparisons are compared in pairs, and so only this many.
const MOST_SIBLINGS: usize = 24;
/// A comprehension larger than this was generated, not written.
const LARGEST_BODY: usize = 2000;

impl Facts<'_> {
    /// The most telling evidence comes first.
    pub(super) fn twin_slips(&self) -> Vec<Slip> {
        let loops: Vec<ExprId> = self
            .compounds()
            .filter(|&it| self.comprehension(it).is_some() && self.ast.subtree(it).len() <= LARGEST_BODY)
            .collect();
        let mut slips: Vec<Slip> = self.binaries().filter_map(|it| self.repeated_slip(it.0)).collect();
        slips.extend(loops.iter().filter_map(|&it| self.idle_slip(it)));
        slips.extend(loops.iter().filter_map(|&it| self.unmirrored_slip(it)));
        slips.extend(self.accesses().filter_map(|it| self.diagonal_slip(&it)));
        slips.extend(self.unpaired_slips());
        slips
    }

    /// Two operands that are the same, where that makes the operator pointless. Terms count on each side of a comparison.
    pub fn repeated_operands(&self, expr: ExprId) -> Option<[ExprId; 2]> {
        use BinaryOp::*;
        let (op, left, right) = self.binary(expr)?;
        let terms =
            |side: ExprId| match op.is_comparison() && self.ast.subtree(side).len() <= 4 * MOST_SIBLINGS {
                true => self.ast.operands(side, Add),
                false => vec![side],
            };
        if !(op.is_comparison()
            || op.is_logical()
            || matches!(op, Sub | Div | Slash | Mod | Subset | Superset | Union | Intersect | Diff | SymDiff))
        {
            return None;
        }
        let is_named = |it: ExprId| {
            self.mentions(it).next().is_some()
                && !self.typing.draws_at_random(self.ast, it)
                && !self.ast.subtree(it).any(|it| matches!(self.typing.target(it), Target::Function(_)))
        };
        let (lefts, rights) = (terms(left), terms(right));
        let is_whole = lefts.len() == 1 || rights.len() == 1;
        let pairs = lefts.iter().flat_map(|&a| rights.iter().map(move |&b| [a, b]));
        pairs
            .filter(|_| is_whole)
            .find(|&[a, b]| self.same(a, b) && is_named(a))
            .or_else(|| (self.same(left, right) && is_named(left)).then_some([left, right]))
    }

    /// The other generators that could stand where this name is an index.
    fn twins_of(&self, name: ExprId) -> Vec<DeclId> {
        let twins = || {
            let own = self.typing.decl(name).filter(|&it| self.ast[it].generator_source().is_some())?;
            let access = self.ancestors(name).take(2).find_map(|(parent, _)| self.access(parent))?;
            let at = access.indices.iter().position(|&it| self.running_name(it) == Some(name))?;
            let fit =
                |decl: DeclId| self.fit(self.extent_of_decl(decl).as_ref(), access.array, at, access.expr);
            let is_twin = |&other: &DeclId| {
                let sources = self.ast[own].generator_source().zip(self.ast[other].generator_source());
                other != own
                    && self.typing.of_decl(other) == self.typing.of_decl(own)
                    && (fit(other) >= Fit::Related || sources.is_some_and(|(a, b)| self.same(a, b)))
            };
            Some(self.generators_around(name).into_iter().map(|it| it.0).filter(is_twin).collect())
        };
        twins().unwrap_or_default()
    }

    /// Each index name in the expression with each of its twins, last first.
    fn substitutions(&self, expr: ExprId) -> impl Iterator<Item = (ExprId, DeclId)> {
        let names = self.ast.subtree(expr).rev().filter(|&it| matches!(self.ast[it].kind, ExprKind::Name(_)));
        names.flat_map(|name| self.twins_of(name).into_iter().map(move |twin| (name, twin)))
    }

    fn repeated_slip(&self, expr: ExprId) -> Option<Slip> {
        let is_term = |it: ExprId| self.access(it).is_some();
        let doubled = || {
            self.binary(expr)
                .filter(|&(op, a, b)| op == BinaryOp::Add && is_term(a) && self.same(a, b))
                .map(|it| [it.1, it.2])
        };
        let operands = self.repeated_operands(expr).or_else(doubled)?;
        // `x[k] + x[k] != x[i] + x[j]` has each name in its place already.
        let is_sum = self.repeated_operands(expr).is_none();
        let around = self.parent(expr).filter(|_| is_sum).unwrap_or(operands[1]);
        let lacking =
            self.substitutions(operands[1]).filter(|it| !self.mentions(around).any(|used| used == it.1));
        let readings: Vec<(ExprId, DeclId)> = lacking.collect();
        let &(name, better) = readings.iter().min_by_key(|(_, twin)| self.uses(*twin).len())?;
        Some(Slip::Twin {
            name,
            better,
            evidence: TwinEvidence::Repeated(operands),
            is_only_reading: readings.len() == 1,
        })
    }

    /// A generator that nothing uses, but for comparing it with other generators.
    fn idle_slip(&self, whole: ExprId) -> Option<Slip> {
        let comprehension = self.comprehension(whole)?;
        let only_orders = |usage: ExprId| {
            let is_counter = |it: ExprId| self.running_name(it).is_some();
            let compared = self.parent(usage).and_then(|it| self.binary(it));
            !self.ast.encloses(comprehension.body, usage)
                && compared.is_some_and(|(op, a, b)| op.is_comparison() && is_counter(a) && is_counter(b))
        };
        let names = comprehension.generators.iter().flat_map(|it| it.names.iter().copied());
        let is_reduced = self.parent(whole).is_some_and(|it| {
            self.typing.of(it).as_array().is_none() && self.typing.arguments(self.ast, it).len() == 1
        });
        names.filter(|&it| self.uses(it).iter().all(|&usage| only_orders(usage))).find_map(|idle| {
            let times_used =
                |name: ExprId| self.mentions(whole).filter(|&it| Some(it) == self.typing.decl(name)).count();
            // To replace the only use of another generator would leave that one idle.
            let is_spare = |name: ExprId| {
                let own = self.typing.decl(name);
                own.is_none_or(|own| self.uses(own).iter().any(|&it| it != name && !only_orders(it)))
            };
            let (name, better) = self
                .substitutions(whole)
                .filter(|it| it.1 == idle && is_spare(it.0))
                .max_by_key(|it| (self.is_on_diagonal(it.0), times_used(it.0), it.0))?;
            // A list may repeat one value on purpose.
            (is_reduced || times_used(name) > 1).then_some(Slip::Twin {
                name,
                better,
                evidence: TwinEvidence::Idle,
                is_only_reading: self.is_on_diagonal(name) && !self.would_repeat_an_operand(name, better),
            })
        })
    }

    fn is_on_diagonal(&self, name: ExprId) -> bool {
        let access = self.parent(name).and_then(|it| self.access(it));
        access.is_some_and(|it| it.indices.iter().any(|&other| other != name && self.same(other, name)))
    }

    /// Two comparisons that are mirror images, with `i` and `j` exchanged, in every place but one.
    fn unmirrored_slip(&self, whole: ExprId) -> Option<Slip> {
        let is_comparison = |&it: &ExprId| self.binary(it).is_some_and(|it| it.0.is_comparison());
        let siblings: Vec<ExprId> = self
            .ast
            .subtree(self.comprehension(whole)?.body)
            .filter(is_comparison)
            .take(MOST_SIBLINGS)
            .collect();
        let pairs =
            siblings.iter().enumerate().flat_map(|(at, &a)| siblings[at + 1..].iter().map(move |&b| (a, b)));
        pairs.into_iter().find_map(|(a, b)| {
            let generator =
                |it: ExprId| self.typing.decl(it).filter(|&it| self.ast[it].generator_source().is_some());
            let mut places: Vec<([ExprId; 2], [DeclId; 2])> = Vec::new();
            let mut note = |a: ExprId, b: ExprId| {
                generator(a).zip(generator(b)).map(|(i, j)| places.push(([a, b], [i, j]))).is_some()
            };
            self.same_but_for(a, b, &mut note).then_some(())?;
            let [i, j] = places.iter().find(|it| it.1[0] != it.1[1])?.1;
            let has = |pair: [DeclId; 2]| places.iter().any(|it| it.1 == pair);
            let stays = |it: &&([ExprId; 2], [DeclId; 2])| {
                it.1 != [i, j] && it.1 != [j, i] && (it.1[0] != it.1[1] || it.1[0] == i || it.1[0] == j)
            };
            let [&(names, [own, also])] = places.iter().filter(stays).collect::<Vec<_>>()[..] else {
                return None;
            };
            (own == also && has([j, i])).then_some(())?;
            // The one that disagrees with its neighbour in a sum is the odd one.
            let (name, sibling) =
                if self.mixed_neighbour(names[1]).is_some() { (names[1], a) } else { (names[0], b) };
            let better = if own == i { j } else { i };
            // A term in both names, such as `gap[i, j]` or `r[i] + r[j]`, is the same from either side.
            let has_both = self.parent(name).and_then(|access| self.access(access)).is_some_and(|access| {
                access.indices.iter().any(|&index| self.typing.decl(index) == Some(better))
            }) || self.would_repeat_an_operand(name, better);
            (!has_both && self.twins_of(name).contains(&better)).then_some(Slip::Twin {
                name,
                better,
                evidence: TwinEvidence::Unmirrored(sibling),
                is_only_reading: true,
            })
        })
    }

    /// `x[i, i]` among `x[i, j]`, where no other loop over both names reads that diagonal.
    fn diagonal_slip(&self, access: &Access<'_>) -> Option<Slip> {
        let repeated: Vec<ExprId> = access
            .indices
            .iter()
            .copied()
            .filter(|&it| self.typing.decl(it).is_some() && self.is_on_diagonal(it))
            .collect();
        let own = self
            .typing
            .decl(*repeated.first()?)
            .filter(|_| !self.opens_its_line(access) && !self.means_the_diagonal(access))?;
        let others = || {
            self.uses(access.array)
                .iter()
                .filter_map(|&it| self.access(self.parent(it)?))
                .filter(|it| it.expr != access.expr)
                .take(4 * MOST_SIBLINGS)
        };
        let generators = self.generators_around(access.expr);
        let on_diagonal = |other: &Access<'_>| {
            other
                .indices
                .iter()
                .copied()
                .find(|&it| self.typing.decl(it).is_some() && self.is_on_diagonal(it))
        };
        let is_beside = |other: &Access<'_>| generators.iter().any(|it| self.ast.encloses(it.1, other.expr));
        // A diagonal that means something elsewhere may be set against its row here, as in `x[i, j] <= x[j, j]`.
        let has_meaning = others().any(|other| on_diagonal(&other).is_some());
        if others().any(|other| {
            on_diagonal(&other).is_some_and(|it| !self.twins_of(it).is_empty())
                || (has_meaning && is_beside(&other))
        }) {
            return None;
        }
        let order = |decl: DeclId| generators.iter().position(|it| it.0 == decl);
        let options =
            repeated.iter().flat_map(|&name| self.twins_of(name).into_iter().map(move |twin| (name, twin)));
        // Outer generators tend to come first among the indices.
        let (name, better) = options
            .filter(|it| !access.indices.iter().any(|&index| self.typing.decl(index) == Some(it.1)))
            .filter(|&(name, twin)| !self.would_repeat_an_operand(name, twin))
            .max_by_key(|&(name, twin)| (order(twin) < order(own)) == (name != repeated[0]))?;
        Some(Slip::Twin {
            name,
            better,
            evidence: TwinEvidence::Diagonal(others().find(|it| on_diagonal(it).is_none())?.expr),
            is_only_reading: false,
        })
    }

    /// `x[i, i] = 0` or `not x[i, i]` is required, or a guard says `i = j`.
    fn means_the_diagonal(&self, access: &Access<'_>) -> bool {
        let is_constant = |side: ExprId| side != access.expr && self.mentions(side).next().is_none();
        let is_set = self.parent(access.expr).is_some_and(|parent| {
            self.is_asserted(parent)
                && match self.binary(parent) {
                    Some((op, left, right)) => {
                        op == BinaryOp::Eq && (is_constant(left) || is_constant(right))
                    }
                    None => matches!(self.ast[parent].kind, ExprKind::Unary(..)),
                }
        });
        let equates_names = |guard: &Guard| {
            self.binary(guard.condition).is_some_and(|(op, left, right)| {
                op == if guard.holds { BinaryOp::Eq } else { BinaryOp::Ne }
                    && [left, right].into_iter().all(|side| self.running_name(side) == Some(side))
            })
        };
        is_set || self.guards(access.expr).iter().any(equates_names)
    }

    /// `x[i, j] <= x[j, j]` and `x[i, j] -> x[j, j]` say that only a centre can serve.
    fn opens_its_line(&self, diagonal: &Access<'_>) -> bool {
        let sides = self.parent(diagonal.expr).and_then(|it| match self.binary(it)? {
            (BinaryOp::Le | BinaryOp::Implies, low, high)
            | (BinaryOp::Ge | BinaryOp::ImpliedBy, high, low) => Some((low, high)),
            _ => None,
        });
        sides.is_some_and(|(low, high)| {
            high == diagonal.expr && self.access(low).is_some_and(|it| it.array == diagonal.array)
        })
    }

    /// The neighbour of `a[i]` in `a[i] + b[j]`, if `name` is that `i`.
    fn mixed_neighbour(&self, name: ExprId) -> Option<ExprId> {
        let access = self.parent(name)?;
        let (_, [a, b]) = self.paired(self.parent(access)?)?;
        let other = if a.expr == access { b } else { a };
        (!self.same(name, *other.indices.last()?)).then_some(other.expr)
    }

    /// `a[..] + b[..]` or `a[..] * b[..]` of two different arrays, each indexed last by a generator.
    fn paired(&self, expr: ExprId) -> Option<((BinaryOp, DeclId, DeclId), [Access<'_>; 2])> {
        let (op @ (BinaryOp::Add | BinaryOp::Mul), left, right) = self.binary(expr)? else { return None };
        let left = self.binary(left).filter(|it| it.0 == op).map_or(left, |it| it.2);
        let (a, b) = (self.access(left)?, self.access(right)?);
        let runs = |it: &Access<'_>| it.indices.last().is_some_and(|&it| self.running_name(it) == Some(it));
        (a.array != b.array && runs(&a) && runs(&b)).then_some(((op, a.array, b.array), [a, b]))
    }

    /// `s[i] + d[j]`, where the model otherwise writes `s[i] + d[i]`.
    fn unpaired_slips(&self) -> Vec<Slip> {
        type Pairing = (ExprId, [ExprId; 2]);
        let mut pairings: FxHashMap<_, [Vec<Pairing>; 2]> = FxHashMap::default();
        for expr in self.compounds() {
            if let Some((key, accesses)) = self.paired(expr) {
                let last = accesses.map(|it| it.indices[it.indices.len() - 1]);
                pairings.entry(key).or_default()[usize::from(self.same(last[0], last[1]))].push((expr, last));
            }
        }
        let slip = |[mixed, matched]: &[Vec<(ExprId, [ExprId; 2])>; 2]| {
            let (&[(_, [first, name])], &[(precedent, _), ..]) = (&mixed[..], &matched[..]) else {
                return None;
            };
            let better = self.typing.decl(first).filter(|&twin| {
                self.twins_of(name).contains(&twin) && !self.would_repeat_an_operand(name, twin)
            })?;
            Some(Slip::Twin {
                name,
                better,
                evidence: TwinEvidence::Unpaired(precedent),
                is_only_reading: false,
            })
        };
        pairings.values().filter_map(slip).collect()
    }
}
