//! Arrays whose index sets are not those that their place demands.

use crate::facts::probe::{Dimensions, size};
use crate::facts::{Facts, Probe, Range, Witness};
use crate::source::Span;
use crate::syntax::{Ast, BinaryOp, DeclId, DeclKind, ExprId, FunctionKind, Symbol, TypeId, TypeKind};

pub enum Mismatch {
    /// The value of a declaration, or the result of a function.
    Definition {
        name: Symbol,
        is_result: bool,
        ty: TypeId,
        value: ExprId,
        shapes: Shapes,
    },
    Argument {
        name: Symbol,
        ty: TypeId,
        argument: ExprId,
        is_in_every_call: bool,
        shapes: Shapes,
    },
    /// Two arrays that are compared, or that a global takes side by side.
    Pair {
        whole: ExprId,
        arrays: [ExprId; 2],
        shapes: Shapes,
    },
    /// An array of a global, such as the transitions of `regular`, and the arguments that state its sizes.
    Stated {
        array: ExprId,
        sizes: [ExprId; 2],
        shapes: Shapes,
    },
    /// Of `array2d` and its kin.
    Length {
        call: ExprId,
        /// The wanted and the actual number, unless they are assumed.
        counts: Option<[i64; 2]>,
        is_short: bool,
        witness: Witness,
    },
}

pub struct Shapes {
    pub witness: Witness,
    pub wanted: Dimensions,
    pub actual: Dimensions,
    /// The dimension that differs.
    pub dimension: usize,
    /// Its wanted and its actual first index, if they differ for any size.
    pub starts: Option<[i64; 2]>,
    /// Whether the numbers in `wanted` and `actual` rest on an assumed size, and so must not be shown.
    pub is_assumed: bool,
}

/// What an array's index sets must equal.
#[derive(Clone, Copy)]
enum Wanted {
    Type(TypeId),
    Array(ExprId),
    /// For each dimension, a set or the upper end of a range from 1.
    Sizes([ExprId; 2]),
}

impl Mismatch {
    pub fn places(&self, ast: &Ast) -> [Span; 2] {
        match *self {
            Mismatch::Definition { ty, value, .. } | Mismatch::Argument { ty, argument: value, .. } => {
                [ast[ty].span, ast[value].span]
            }
            Mismatch::Pair { whole, .. }
            | Mismatch::Stated { array: whole, .. }
            | Mismatch::Length { call: whole, .. } => [ast[whole].span; 2],
        }
    }
}

impl Shapes {
    pub fn are_of_one_size(&self) -> bool {
        self.wanted.iter().copied().map(size).eq(self.actual.iter().copied().map(size))
    }
}

impl Facts<'_> {
    pub fn mismatches(&self) -> &[Mismatch] {
        self.mismatches.get_or_init(|| find(self))
    }
}

fn find(facts: &Facts) -> Vec<Mismatch> {
    let (ast, typing, mut found) = (facts.ast, facts.typing, Vec::new());
    for decl in ast.decl_ids().filter(|&it| typing.of_decl(it).as_array().is_some()) {
        found.extend(match (ast[decl].kind, ast[decl].ty.zip(typing.value(decl))) {
            (DeclKind::Parameter, _) => argument(facts, decl),
            (_, Some((ty, value))) => definition(facts, ast[decl].name, false, ty, value),
            _ => None,
        });
    }
    for function in ast.function_ids().map(|it| &ast[it]) {
        if let (FunctionKind::Returning(ty), Some(body)) = (function.kind, function.body) {
            found.extend(definition(facts, function.name, true, ty, body));
        }
    }
    for (whole, op, left, right) in facts.binaries() {
        if matches!(op, BinaryOp::Eq | BinaryOp::Ne) && typing.of(left).as_array().is_some() {
            found.extend(pair(facts, whole, [left, right]));
        }
    }
    for call in facts.compounds() {
        let Some(callee) = facts.library_callee(call) else { continue };
        found.extend(length(facts, call));
        found.extend(callee.parameter_groups("sized").iter().find_map(|group| stated(facts, call, group)));
        for group in callee.parameter_groups("parallel") {
            let arguments = typing.arguments(ast, call);
            let arrays: Vec<ExprId> = group.iter().filter_map(|&at| *arguments.get(at)?).collect();
            found.extend(arrays.iter().skip(1).find_map(|&other| pair(facts, call, [arrays[0], other])));
        }
    }
    found.retain(|mismatch| !facts.is_in_refused_data(mismatch.places(ast)[1]));
    found
}

fn both(probe: &mut Probe, array: ExprId, wanted: Wanted) -> Option<(Dimensions, Dimensions)> {
    let written =
        if let Wanted::Type(ty) = wanted { probe.written_dimensions(ty) } else { Default::default() };
    if matches!(wanted, Wanted::Type(_)) && written.iter().all(Option::is_none) {
        return None;
    }
    let actual = probe.dimensions(array)?;
    let wanted = match wanted {
        Wanted::Array(other) => probe.dimensions(other)?,
        Wanted::Sizes(sizes) => {
            let index_set =
                |size: ExprId| probe.index_set(size).or_else(|| Some((1, probe.number(size).as_int()?)));
            sizes.into_iter().map(index_set).collect::<Option<_>>()?
        }
        Wanted::Type(_) if written.len() != actual.len() => return None,
        Wanted::Type(_) => {
            written.iter().zip(&actual).map(|(written, &actual)| written.unwrap_or(actual)).collect()
        }
    };
    (wanted.len() == actual.len()).then_some((wanted, actual))
}

fn differing(facts: &Facts, array: ExprId, wanted: Wanted) -> Option<Shapes> {
    let differ = |probe: &mut Probe| match both(probe, array, wanted) {
        Some((wanted, actual)) => {
            (wanted != actual && [wanted, actual].iter().any(|it| it.iter().all(|&it| size(it) > 0))).into()
        }
        None => Range::MAYBE,
    };
    let sifted = facts.witness(array, &differ).filter(|_| !facts.is_json(array))?;
    let count = facts.at(&sifted, |probe| both(probe, array, wanted))?.0.len();
    let (dimension, witness) =
        (0..count).flat_map(|at| [(at, true), (at, false)]).find_map(|(at, is_start)| {
            let ends = |probe: &mut Probe| {
                let (wanted, actual) = both(probe, array, wanted)?;
                Some(
                    [*wanted.get(at)?, *actual.get(at)?]
                        .map(|(first, last)| if is_start { first } else { last }),
                )
            };
            Some((at, unequal(facts, array, &ends)?))
        })?;
    let starts = |probe: &mut Probe| {
        let (wanted, actual) = both(probe, array, wanted)?;
        Some([wanted.get(dimension)?.0, actual.get(dimension)?.0]).filter(|[wanted, actual]| wanted != actual)
    };
    let starts = facts.for_any_size(&witness, starts);
    let is_assumed = facts.for_any_size(&witness, |probe| both(probe, array, wanted)).is_none();
    let (wanted, actual) = facts.at(&witness, |probe| both(probe, array, wanted))?;
    Some(Shapes { witness, wanted, actual, dimension, starts, is_assumed })
}

/// Values at which two numbers differ. A known number that must equal a missing size only restricts the data.
fn unequal(facts: &Facts, site: ExprId, numbers: &dyn Fn(&mut Probe) -> Option<[i64; 2]>) -> Option<Witness> {
    let witness = facts.witness(site, &|probe| {
        let Some([one, other]) = numbers(probe) else { return Range::MAYBE };
        probe.note_side(one.into(), other.into());
        (one != other).into()
    })?;
    let [one, other] =
        [0, 1].map(|at| facts.for_any_size(&witness, |probe| Some(numbers(probe)?[at])).is_some());
    (one == other).then_some(witness)
}

fn stated(facts: &Facts, call: ExprId, group: &[usize]) -> Option<Mismatch> {
    let arguments = facts.typing.arguments(facts.ast, call);
    let [array, rows, columns] =
        <[usize; 3]>::try_from(group).ok()?.map(|at| arguments.get(at).copied().flatten());
    let (array, sizes) = (array?, [rows?, columns?]);
    Some(Mismatch::Stated { array, sizes, shapes: differing(facts, array, Wanted::Sizes(sizes))? })
}

fn definition(facts: &Facts, name: Symbol, is_result: bool, ty: TypeId, value: ExprId) -> Option<Mismatch> {
    matches!(facts.ast[ty].kind, TypeKind::Array { .. }).then_some(())?;
    Some(Mismatch::Definition {
        name,
        is_result,
        ty,
        value,
        shapes: differing(facts, value, Wanted::Type(ty))?,
    })
}

fn argument(facts: &Facts, parameter: DeclId) -> Option<Mismatch> {
    let (ty, name) = (facts.ast[parameter].ty?, facts.ast[parameter].name);
    let TypeKind::Array { indices, .. } = &facts.ast[ty].kind else { return None };
    indices.iter().find(|it| matches!(facts.ast[it.ty].kind, TypeKind::Domain(_)))?;
    let arguments = facts.typing.arguments_for(facts.ast, parameter);
    let mut misfits = arguments.iter().filter_map(|&it| Some((it, differing(facts, it, Wanted::Type(ty))?)));
    let (argument, shapes) = misfits.next()?;
    Some(Mismatch::Argument {
        name,
        ty,
        argument,
        is_in_every_call: 1 + misfits.count() == arguments.len(),
        shapes,
    })
}

fn pair(facts: &Facts, whole: ExprId, arrays: [ExprId; 2]) -> Option<Mismatch> {
    Some(Mismatch::Pair { whole, arrays, shapes: differing(facts, arrays[1], Wanted::Array(arrays[0]))? })
}

fn length(facts: &Facts, call: ExprId) -> Option<Mismatch> {
    let (_, elements) = facts.reshaping(call).filter(|it| !it.0.is_empty())?;
    let counts = |probe: &mut Probe| Some([probe.length(call).as_int()?, probe.length(elements).as_int()?]);
    let witness = unequal(facts, call, &counts)?;
    let [wanted, actual] = facts.at(&witness, counts)?;
    Some(Mismatch::Length {
        call,
        counts: facts.for_any_size(&witness, counts),
        is_short: actual < wanted,
        witness,
    })
}
