//! A pair needs a known type, so a generic function that meets options gets a copy for each list of types.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Preparation;
use crate::finding::Edit;
use crate::lower::no_opt::pairs::{common_scalar, holds_option, original_text};
use crate::lower::no_opt::{Lowered, optional_places, refuse, splice};
use crate::lower::plain::remove_item;
use crate::model::Model;
use crate::source::Span;
use crate::syntax::{Ast, ExprId, ExprKind, FunctionId, Inst, ItemKind, Symbol, TypeId, TypeKind};
use crate::typing::{Kind, Scalar, Type};

/// A function with type variables beyond its index sets.
struct Generic {
    function: FunctionId,
    item: Span,
    /// The variables that stand for a value's type, and for an index set that shares one of them.
    variables: Vec<(TypeId, Symbol)>,
}

type Bindings = FxHashMap<Symbol, Type>;

impl Preparation<'_> {
    /// The originals go once only generic functions call them.
    pub(super) fn specialise_generics(&mut self, model: &Model) -> Lowered<Vec<Edit>> {
        let Model { ast, typing, sources, .. } = model;
        let all = generics(model);
        let (chosen, mut edits) = (meeting_options(model, &all), Vec::new());
        for generic in &chosen {
            let function = &ast[generic.function];
            let is_concrete = |call: &&ExprId| !all.iter().any(|it| it.item.contains(ast[**call].span));
            for &caller in typing.callers(generic.function).iter().filter(is_concrete) {
                let ExprKind::Call(call) = &ast[caller].kind else {
                    return refuse(ast[caller].span, "a generic operator that the model overloads");
                };
                let mut types = substitutions(model, generic, caller);
                let key =
                    (sources.text(generic.item).to_owned(), types.iter().map(|it| it.text.clone()).collect());
                if !self.copies.contains_key(&key) {
                    let name = self.fresh_name(function.name.as_str());
                    types.push(Edit::new(function.name_span, &name));
                    let copy = splice(sources, generic.item, types);
                    let line_end = sources.file(generic.item.file).line_end();
                    edits.push(Edit::new(generic.item.before(), format!("{copy};{line_end}")));
                    self.copies.insert(key.clone(), name);
                }
                edits.push(Edit::new(call.name_span, &self.copies[&key]));
            }
        }
        if edits.is_empty() {
            edits.extend(chosen.iter().map(|generic| remove_item(model, generic.item)));
        }
        Ok(edits)
    }
}

fn generics(model: &Model) -> Vec<Generic> {
    let ast = &model.ast;
    let (mut indices, mut all) = (FxHashSet::default(), Vec::new());
    for ty in ast.type_ids() {
        match &ast[ty].kind {
            TypeKind::Array { indices: written, .. } => indices.extend(written.iter().map(|index| index.ty)),
            &TypeKind::Variable(name) => all.push((ty, name)),
            _ => {}
        }
    }
    let generic = |item: Span, function: FunctionId| {
        let mut variables: Vec<_> =
            all.iter().copied().filter(|&(ty, _)| item.contains(ast[ty].span)).collect();
        let of_values: FxHashSet<Symbol> =
            variables.iter().filter(|(ty, _)| !indices.contains(ty)).map(|&(_, name)| name).collect();
        variables.retain(|(_, name)| of_values.contains(name));
        (!variables.is_empty()).then_some(Generic { function, item, variables })
    };
    let own = ast.items.iter().filter(|item| !item.span.in_library());
    own.filter_map(|item| match item.kind {
        ItemKind::Function(function) if ast[function].body.is_some() => generic(item.span, function),
        _ => None,
    })
    .collect()
}

/// Those that hold an option, are passed one, or call such a function.
fn meeting_options<'g>(model: &Model, all: &'g [Generic]) -> Vec<&'g Generic> {
    let Model { ast, typing, .. } = model;
    let places = optional_places(model);
    let passes_option = |&call: &ExprId| {
        typing.arguments(ast, call).into_iter().flatten().any(|it| holds_option(typing.of(it)))
    };
    let (mut chosen, mut rest): (Vec<&Generic>, Vec<&Generic>) = all.iter().partition(|generic| {
        places.iter().any(|&place| generic.item.contains(place))
            || typing.callers(generic.function).iter().any(passes_option)
    });
    let mut done = 0;
    while let Some(callee) = chosen.get(done) {
        let calls = typing.callers(callee.function);
        chosen
            .extend(rest.extract_if(.., |caller| calls.iter().any(|&it| caller.item.contains(ast[it].span))));
        done += 1;
    }
    chosen
}

/// Replaces each type variable with what it stands for in the call.
fn substitutions(model: &Model, generic: &Generic, call: ExprId) -> Vec<Edit> {
    let Model { ast, typing, .. } = model;
    let mut bindings = Bindings::default();
    for (&parameter, argument) in ast[generic.function].parameters.iter().zip(typing.arguments(ast, call)) {
        if let Some((written, argument)) = ast[parameter].ty.zip(argument.or(ast[parameter].value)) {
            bind(ast, written, typing.of(argument), &mut bindings);
        }
    }
    let substitution = |&(written, name): &(TypeId, Symbol)| {
        let (written, bound) = (&ast[written], bindings.get(&name).cloned().unwrap_or(Type::INT));
        let ty = match written.inst {
            Some(Inst::Any) => bound,
            inst => bound.with_var(inst == Some(Inst::Var)).with_opt(written.opt),
        };
        Edit::new(written.span, original_text(&ty))
    };
    generic.variables.iter().map(substitution).collect()
}

fn bind(ast: &Ast, written: TypeId, given: &Type, bindings: &mut Bindings) {
    match (&ast[written].kind, &given.kind) {
        (&TypeKind::Variable(name), _) => {
            let is_coerced = name.as_str().starts_with("$$") && given.is_bool();
            let given = if is_coerced { Type { kind: Type::INT.kind, ..*given } } else { given.clone() };
            let joined = bindings.get(&name).map_or_else(|| given.clone(), |earlier| join(earlier, &given));
            bindings.insert(name, joined);
        }
        (TypeKind::Array { indices, element }, Kind::Array(array)) => {
            for (index, &scalar) in indices.iter().zip(&array.indices) {
                bind(ast, index.ty, &Type::scalar(scalar), bindings);
            }
            bind(ast, *element, &array.element, bindings);
        }
        (TypeKind::Array { element, .. } | TypeKind::Set { element, .. }, Kind::Set(_)) => {
            bind(ast, *element, &given.member_type(), bindings);
        }
        (TypeKind::Tuple(fields), Kind::Tuple(types)) => {
            fields.iter().zip(types.iter()).for_each(|(&field, ty)| bind(ast, field, ty, bindings));
        }
        (TypeKind::Record(fields), Kind::Record(types)) => {
            for &(name, field) in fields {
                if let Some((_, ty)) = types.iter().find(|(other, _)| *other == name) {
                    bind(ast, field, ty, bindings);
                }
            }
        }
        _ => {}
    }
}

/// The type that both coerce to.
fn join(a: &Type, b: &Type) -> Type {
    let kind = match (&a.kind, &b.kind) {
        (Kind::Scalar(Scalar::Bottom), other) | (other, Kind::Scalar(Scalar::Bottom)) => other.clone(),
        (&Kind::Scalar(a), &Kind::Scalar(b)) => Kind::Scalar(common_scalar(a, b)),
        (&Kind::Set(a), &Kind::Set(b)) => Kind::Set(common_scalar(a, b)),
        (Kind::Array(a), Kind::Array(b)) => Type::array(a.indices.clone(), join(&a.element, &b.element)).kind,
        (Kind::Tuple(a), Kind::Tuple(b)) => {
            Kind::Tuple(a.iter().zip(b.iter()).map(|(a, b)| join(a, b)).collect())
        }
        (Kind::Record(a), Kind::Record(b)) => {
            Kind::Record(a.iter().zip(b.iter()).map(|((name, a), (_, b))| (*name, join(a, b))).collect())
        }
        (other, _) => other.clone(),
    };
    Type { var: a.var || b.var, opt: a.opt || b.opt, kind }
}
