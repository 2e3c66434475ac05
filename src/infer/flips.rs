//! Finds calls whose arguments fit the signature far better with two of them exchanged.

use rustc_hash::{FxHashMap, FxHashSet};

use super::leaning::{Leaning, Scales};
use super::places::{Ground, Partnership, Places};
use super::signature::{self, Place, Place::*, Slot};
use super::terms::{self, carriers};
use crate::facts::{Facts, Owner};
use crate::finding::Label;
use crate::source::Span;
use crate::syntax::{BinaryOp, DeclId, ExprId, ExprKind, FunctionId, Symbol};

/// By so much must the clues favour the exchange.
const MARGIN: i32 = 2;
/// The weight of one side being fixed while the other is decided.
const FIXED: i32 = 3;
const MOST_LABELS: usize = 2;
const MOST_SET_ASIDE: usize = 16;

/// A call with its parameters.
type Site = (ExprId, Vec<Slot>);

pub struct Flip {
    pub call: ExprId,
    pub swaps: Vec<Swap>,
}

pub struct Swap {
    pub parameters: [Symbol; 2],
    pub arguments: [ExprId; 2],
    pub evidence: Vec<Label>,
    /// Some use of the arguments, or a name, says so too, and not only which of them is a variable.
    pub is_corroborated: bool,
    margin: i32,
}

pub fn find(facts: &Facts, places: &Places) -> Vec<Flip> {
    let calls = facts.library_calls().map(|it| (it, signature::slots(facts, it)));
    let calls: Vec<Site> = calls.filter(|it| it.1.iter().any(|it| it.place == Some(Coordinate))).collect();
    let mut flips = flips_among(facts, places, &calls);
    let flipped: FxHashSet<ExprId> = flips.iter().map(|it| it.call).collect();
    let mut wrappers = FxHashMap::default();
    for (call, slots) in calls.iter().filter(|it| !flipped.contains(&it.0)) {
        if let Owner::Body(function) = facts.owner(*call) {
            wrappers.entry(function).or_insert(slots);
        }
    }
    let outer_calls = wrappers.into_iter().flat_map(|(function, inner)| {
        facts
            .typing
            .callers(function)
            .iter()
            .map(move |&call| (call, handed_on(facts, function, inner, call)))
    });
    flips.extend(flips_among(facts, places, &outer_calls.collect::<Vec<_>>()));
    flips
}

/// Two calls that disagree accuse each other, so the clearer one is settled first and then is no evidence.
fn flips_among(facts: &Facts, places: &Places, sites: &[Site]) -> Vec<Flip> {
    let judge = |(call, slots): &Site, wrong: &[Span]| {
        let swaps = swaps(facts, places, &[wrong, &[facts.ast[*call].span]].concat(), slots);
        (!swaps.is_empty()).then_some(Flip { call: *call, swaps })
    };
    let mut doubted: Vec<_> =
        sites.iter().filter_map(|it| Some((judge(it, &[])?.swaps[0].margin, it))).collect();
    doubted.sort_by_key(|(margin, site)| (-margin, site.0));
    let (mut flips, mut wrong) = (Vec::new(), Vec::new());
    for (_, site) in doubted {
        if let Some(flip) = judge(site, &wrong[..wrong.len().min(MOST_SET_ASIDE)]) {
            wrong.push(facts.ast[flip.call].span);
            flips.push(flip);
        }
    }
    flips
}

/// A predicate that hands its parameters to the library has the library's signature for them.
fn handed_on(facts: &Facts, function: FunctionId, inner: &[Slot], call: ExprId) -> Vec<Slot> {
    let parameters = facts.ast[function].parameters.iter().zip(facts.typing.arguments(facts.ast, call));
    let slot = |(&parameter, argument): (&DeclId, Option<ExprId>)| {
        let slot = inner.iter().find(|it| terms::sole_carrier(facts, it.argument) == Some(parameter))?;
        Some(Slot { name: facts.ast[parameter].name, argument: argument?, ..*slot })
    };
    parameters.filter_map(slot).collect()
}

fn swaps(facts: &Facts, places: &Places, doubted: &[Span], slots: &[Slot]) -> Vec<Swap> {
    let leanings: Vec<Leaning> =
        slots.iter().map(|it| Scales::of_argument(facts, places, doubted, it.argument)).collect();
    let with_place = |place: Place| (0..slots.len()).filter(move |&at| slots[at].place == Some(place));
    let mut candidates = Vec::new();
    for point in with_place(Coordinate) {
        for length in with_place(Difference).filter(|&it| same_shape(facts, &slots[point], &slots[it])) {
            let is_own_length = slots[point].is_point_of(&slots[length]);
            let margin = margin(facts, &leanings[point], &leanings[length], is_own_length);
            candidates
                .extend(margin.filter(|&it| it >= MARGIN).map(|it| (!is_own_length, -it, [point, length])));
        }
    }
    candidates.sort();
    let (mut found, mut moved) = (Vec::new(), Vec::new());
    for (_, rank, pair) in candidates {
        if !pair.iter().any(|it| moved.contains(it)) {
            moved.extend(pair);
            found.push(misplaced(facts, -rank, pair.map(|at| (&slots[at], &leanings[at]))));
        }
    }
    if found.is_empty() { crossed(facts, places, doubted, slots).into_iter().collect() } else { found }
}

fn same_shape(facts: &Facts, a: &Slot, b: &Slot) -> bool {
    let dimensions = |it: &Slot| facts.typing.of(it.argument).as_array().map(|it| it.indices.len());
    dimensions(a) == dimensions(b)
}

/// How much better the two arguments fit when they are exchanged. None where only names say so.
fn margin(facts: &Facts, as_point: &Leaning, as_length: &Leaning, is_own_length: bool) -> Option<i32> {
    // Tasks of fixed times may well use amounts that are decided, so another axis must speak for itself.
    if !is_own_length
        && (as_point.weight_without_names() > -MARGIN || as_length.weight_without_names() < MARGIN)
    {
        return None;
    }
    let freedom = match [as_point, as_length].map(|it| choices(facts, it)) {
        // A length of 0 or 1 switches a task on, and says nothing of where that is.
        [Some(1), Some(1 | 2)] | [Some(2), Some(1)] => 0,
        [Some(1), _] => FIXED,
        [_, Some(1)] => -FIXED,
        // Points range over a whole horizon, and lengths over a part of it.
        [Some(point), Some(length)] => i32::from(length > 2 * point) - i32::from(point > 2 * length),
        _ => 0,
    };
    let from_uses = freedom + as_length.weight_without_names() - as_point.weight_without_names();
    (from_uses > 0).then(|| freedom + as_length.weight() - as_point.weight())
}

/// How many values the freest of the decisions can take. 1 for what is fixed.
fn choices(facts: &Facts, leaning: &Leaning) -> Option<i128> {
    leaning.decisions.iter().try_fold(1, |most, &it| Some(domain_size(facts, it)?.max(most)))
}

fn domain_size(facts: &Facts, decl: DeclId) -> Option<i128> {
    if facts.typing.of_decl(decl).element().is_bool() {
        return Some(2);
    }
    let (BinaryOp::Range, low, high) = facts.binary(facts.ast.domain_of(decl)?)? else { return None };
    let value = |bound: ExprId| {
        let defined = facts.typing.decl(bound).and_then(|it| facts.ast[it].value).unwrap_or(bound);
        if let ExprKind::Int(value) = facts.ast[defined].kind { Some(i128::from(value)) } else { None }
    };
    Some(value(high)? - value(low)? + 1)
}

fn misplaced(facts: &Facts, margin: i32, mut pair: [(&Slot, &Leaning); 2]) -> Swap {
    let is_fixed_against_decided = pair[0].1.decisions.is_empty() && !pair[1].1.decisions.is_empty();
    let mut evidence = Vec::new();
    for ((slot, leaning), wanted) in pair.into_iter().zip([Coordinate, Difference]) {
        let what = match wanted {
            Coordinate if is_fixed_against_decided => "this is a parameter, as a length usually is",
            Difference if is_fixed_against_decided => "this is a variable, as a point usually is",
            _ => wanted.opposite().in_words(),
        };
        let message = format!("{what}, but {} belongs here", wanted.in_words());
        evidence.push(Label { span: facts.ast[slot.argument].span, message });
        let mut clues: Vec<_> =
            leaning.clues.iter().filter(|it| it.place != wanted && it.ground != Ground::Constant).collect();
        clues.sort_by_key(|it| (it.ground == Ground::Named, -it.weight().abs()));
        let labels = clues.iter().map(|it| Label { span: it.span, message: it.in_words(facts) });
        evidence.extend(labels.take(MOST_LABELS));
    }
    let is_corroborated = pair[1].1.weight() > pair[0].1.weight();
    pair.sort_by_key(|it| facts.ast[it.0.argument].span);
    Swap {
        parameters: pair.map(|it| it.0.name),
        arguments: pair.map(|it| it.0.argument),
        evidence,
        is_corroborated,
        margin,
    }
}

/// Two lengths on different axes, where a point goes with the other one everywhere else: `diffn(x, y, dy, dx)`.
fn crossed(facts: &Facts, places: &Places, doubted: &[Span], slots: &[Slot]) -> Option<Swap> {
    let elsewhere = |point: &Slot, length: &Slot| -> Vec<Partnership> {
        let lengths = carriers(facts, length.argument);
        let points = carriers(facts, point.argument);
        let pairs = points.iter().flat_map(|&a| lengths.iter().flat_map(move |&b| places.partnerships(a, b)));
        let mut found: Vec<Partnership> =
            pairs.copied().filter(|it| !doubted.iter().any(|call| call.contains(it.span))).collect();
        found.sort();
        found.dedup();
        found
    };
    let of = |place: Place| slots.iter().filter(move |it| it.place == Some(place));
    let pairs = of(Difference).flat_map(|a| of(Difference).map(move |b| [a, b]));
    let mut pairs =
        pairs.filter(|[a, b]| a.argument < b.argument && a.variable != b.variable && same_shape(facts, a, b));
    pairs.find_map(|lengths| {
        let (mut evidence, mut support) = (Vec::new(), 0);
        for (own, other) in [(lengths[0], lengths[1]), (lengths[1], lengths[0])] {
            let Some(point) = of(Coordinate).find(|it| it.variable == own.variable) else { continue };
            if !elsewhere(point, own).is_empty() {
                return None;
            }
            let [point_text, other_text] = [point, other].map(|it| facts.source.quote(it.argument));
            let partnerships = elsewhere(point, other);
            // One other call might itself be the one that is wrong. A sum is independent evidence.
            support += partnerships.iter().map(|it| if it.is_call { 1 } else { 2 }).sum::<i32>();
            let message = format!("`{point_text}` goes with `{other_text}` here");
            evidence.extend(
                partnerships
                    .into_iter()
                    .take(MOST_LABELS)
                    .map(|it| Label { span: it.span, message: message.clone() }),
            );
        }
        (support >= MARGIN).then(|| Swap {
            parameters: lengths.map(|it| it.name),
            arguments: lengths.map(|it| it.argument),
            evidence,
            is_corroborated: true,
            margin: support,
        })
    })
}
