//! Overloads that cannot live together.

use super::checker::Checker;
use super::functions::{Parameter, Signature};
use super::{Scalar, Target, Type};
use crate::finding::Finding;
use crate::library::{self, Sort};
use crate::syntax::Symbol;

pub const CONFLICTING_OVERLOADS: &str = "type/conflicting-overloads";

/// Overloading does not tell enums from integers.
fn with_enums_erased(ty: &Type) -> Type {
    ty.map_scalars(&|scalar| match scalar {
        Scalar::Variable { any, .. } if any || scalar.is_free_variable() => scalar,
        Scalar::Enum(_) | Scalar::Variable { .. } | Scalar::Bottom => Scalar::Int,
        other => other,
    })
}

/// Nor can a call tell one type variable from another.
fn erased(ty: &Type) -> Type {
    with_enums_erased(ty).map_scalars(&|scalar| match scalar {
        Scalar::Variable { any: true, .. } => Scalar::Variable { name: Symbol::new("$T"), any: true },
        Scalar::Variable { .. } => Scalar::Generic,
        other => other,
    })
}

impl Signature {
    fn agrees(&self, other: &Signature, alike: impl Fn(&Parameter, &Parameter) -> bool) -> bool {
        self.parameters.len() == other.parameters.len()
            && self.parameters.iter().zip(&other.parameters).all(|(a, b)| alike(a, b))
    }

    fn has_same_types(&self, other: &Signature) -> bool {
        self.agrees(other, |a, b| erased(&a.ty) == erased(&b.ty))
    }

    fn has_same_names(&self, other: &Signature) -> bool {
        let meets_library = self.in_library || other.in_library;
        let is_positional =
            |it: &Parameter| it.name == "_" || (meets_library && it.name.as_str().starts_with('_'));
        self.agrees(other, |a, b| a.name == b.name || is_positional(a) || is_positional(b))
    }

    pub fn differs_only_in_names(&self, other: &Signature) -> bool {
        self.has_body && other.has_body && !self.has_same_names(other) && self.has_same_types(other)
    }

    /// Whether the parameters differ at most in `var` and `opt`.
    pub fn is_variant_of(&self, other: &Signature) -> bool {
        let plain = |ty: &Type| erased(ty).with_var(false).with_opt(false);
        self.agrees(other, |a, b| plain(&a.ty) == plain(&b.ty))
    }

    /// Whether some call fits both equally, by names or by leaving defaults out.
    fn is_confusable_with(&self, other: &Signature) -> bool {
        let has_twin = |wanted: &Parameter, among: &Signature| {
            among.parameters.iter().any(|it| {
                it.name == wanted.name
                    && !it.name.as_str().starts_with('_')
                    && erased(&it.ty) == erased(&wanted.ty)
            })
        };
        let covered =
            |a: &Signature, b: &Signature| a.parameters.iter().all(|it| it.has_default || has_twin(it, b));
        let required = |it: &Signature| it.parameters.iter().filter(|it| !it.has_default).count();
        let given = required(self).max(required(other));
        let prefix = |it: &Signature| {
            it.parameters.get(..given).map(|it| it.iter().map(|it| erased(&it.ty)).collect::<Vec<_>>())
        };
        (covered(self, other) && covered(other, self))
            || (self.parameters.len() != other.parameters.len()
                && prefix(self).is_some()
                && prefix(self) == prefix(other))
    }

    fn conflict_with(&self, other: &Signature) -> Option<&'static str> {
        let plain = |ty: &Type| erased(ty).with_var(false);
        let mut types = self
            .parameters
            .iter()
            .chain(&other.parameters)
            .map(|it| &it.ty)
            .chain([&self.result, &other.result]);
        if types.any(Type::has_error) {
            None
        } else if self.has_same_types(other) && self.has_same_names(other) {
            let has_same_variables =
                self.agrees(other, |a, b| with_enums_erased(&a.ty) == with_enums_erased(&b.ty));
            (self.has_body && other.has_body && (has_same_variables || other.in_library))
                .then_some("is already defined for these parameter types")
        } else if !self.has_same_types(other)
            && (self.has_same_names(other) || !other.in_library)
            && self.agrees(other, |a, b| plain(&a.ty) == plain(&b.ty))
            && plain(&self.result).with_opt(false) != plain(&other.result).with_opt(false)
        {
            Some("has another overload that differs only in `var`, and returns another type")
        } else {
            self.is_confusable_with(other).then_some("has another overload that the same call would match")
        }
    }
}

impl Checker<'_> {
    pub fn check_overloads(&mut self) {
        let ast = self.ast;
        for id in ast.function_ids().filter(|_| !self.setting.is_solver_library) {
            let (name, span) = (ast[id].name, ast[id].name_span);
            let earlier = self.functions.get(&name).into_iter().flatten().take_while(|&&other| other < id);
            let is_rival = |it: &library::Declaration| {
                it.sort() == Sort::Function
                    && it.is_visible(&self.setting.visibility)
                    && it.takes(ast[id].parameters.len())
                    && !it.is_solver_dependent()
            };
            let rivals = earlier
                .copied()
                .map(Target::Function)
                .chain(library::named(name.as_str()).filter(is_rival).map(Target::Library));
            let rivals: Vec<Target> = rivals.collect();
            let Some(own) = self.signature(Target::Function(id), span) else { continue };
            for rival in rivals {
                let Some(other) = self.signature(rival, span) else { continue };
                // A model may give the library's predicate a simpler form of its own.
                let is_tolerated =
                    matches!(rival, Target::Library(_)) && own.parameters.len() != other.parameters.len();
                let Some(conflict) = own.conflict_with(&other).filter(|_| !is_tolerated) else { continue };
                if other.in_library && self.note_clash(name) {
                    break;
                }
                let finding = Finding::error(CONFLICTING_OVERLOADS, span, format!("`{name}` {conflict}"));
                self.report(match rival {
                    Target::Function(other) => finding.label(ast[other].name_span, "the other one"),
                    _ => finding.help("the other one is the library's: rename this one, or remove it"),
                });
                break;
            }
        }
    }
}
