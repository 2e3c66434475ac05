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
    /// Of `array2d` and its kin.
    Length {
        call: ExprId,
        wanted: f64,
        actual: f64,
        witness: Witness,
    },
}

pub struct Shapes {
    pub witness: Witness,
    pub wanted: Dimensions,
    pub actual: Dimensions,
}

/// What an array's index sets must equal.
#[derive(Clone, Copy)]
enum Wanted {
    Type(TypeId),
    Array(ExprId),
}

impl Mismatch {
    pub fn places(&self, ast: &Ast) -> [Span; 2] {
        match *self {
            Mismatch::Definition { ty, value, .. } | Mismatch::Argument { ty, argument: value, .. } => {
                [ast[ty].span, ast[value].span]
            }
            Mismatch::Pair { whole, .. } | Mismatch::Length { call: whole, .. } => [ast[whole].span; 2],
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
    let witness = facts.witness(array, &differ).filter(|_| !facts.is_json(array))?;
    let (wanted, actual) = facts.at(&witness, |probe| both(probe, array, wanted))?;
    Some(Shapes { witness, wanted, actual })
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
    let lengths = |probe: &mut Probe| [call, elements].map(|it| probe.length(it));
    let witness = facts.witness(call, &|probe| {
        let [wanted, actual] = lengths(probe);
        wanted.apply(BinaryOp::Ne, actual)
    })?;
    let [wanted, actual] = facts.at(&witness, lengths).map(|it| it.low);
    Some(Mismatch::Length { call, wanted, actual, witness })
}
