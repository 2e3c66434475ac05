//! Function signatures and bodies, and overloads that cannot live together.

use std::rc::Rc;

use super::checker::{CIRCULAR, Checker, INVALID_DECLARATION};
use super::written::Place;
use super::{Kind, Scalar, Target, Type};
use crate::finding::Finding;
use crate::library::{self, Sort};
use crate::source::Span;
use crate::syntax::{Ast, DeclId, Function, FunctionId, FunctionKind, Symbol};

const CONFLICTING_OVERLOADS: &str = "type/conflicting-overloads";

pub(super) struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub has_body: bool,
    /// The first parameter is marked `annotated_expression`.
    pub takes_annotated: bool,
}

pub(super) struct Parameter {
    pub name: Symbol,
    pub ty: Type,
    pub has_default: bool,
}

/// Overloading does not tell enums from integers, nor one type variable from another.
fn erased(ty: &Type) -> Type {
    ty.map_scalars(&|scalar| match scalar {
        Scalar::Variable { any: true, .. } => Scalar::Variable { name: Symbol::new("$T"), any: true },
        Scalar::Variable { .. } if scalar.is_free_variable() => Scalar::Generic,
        Scalar::Enum(_) | Scalar::Variable { .. } | Scalar::Bottom => Scalar::Int,
        other => other,
    })
}

/// A parameter's type inside the body.
fn inner(ty: &Type) -> Type {
    ty.map_scalars(&|scalar| match scalar {
        Scalar::Variable { .. } if scalar.is_free_variable() => Scalar::Generic,
        Scalar::Variable { .. } => Scalar::Int,
        other => other,
    })
}

impl Signature {
    pub fn listed_parameters(&self) -> String {
        let listed = |it: &Parameter| {
            if it.name == "_" { it.ty.to_string() } else { format!("{}: {}", it.ty, it.name) }
        };
        self.parameters.iter().map(listed).collect::<Vec<_>>().join(", ")
    }

    fn agrees(&self, other: &Signature, alike: impl Fn(&Parameter, &Parameter) -> bool) -> bool {
        self.parameters.len() == other.parameters.len()
            && self.parameters.iter().zip(&other.parameters).all(|(a, b)| alike(a, b))
    }

    fn has_same_types(&self, other: &Signature) -> bool {
        self.agrees(other, |a, b| erased(&a.ty) == erased(&b.ty))
    }

    fn has_same_names(&self, other: &Signature) -> bool {
        let is_positional = |it: &Parameter| it.name.as_str().starts_with('_');
        self.agrees(other, |a, b| a.name == b.name || is_positional(a) || is_positional(b))
    }

    pub fn differs_only_in_names(&self, other: &Signature) -> bool {
        self.has_body && other.has_body && !self.has_same_names(other) && self.has_same_types(other)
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
        } else if self.has_same_types(other) {
            (self.has_same_names(other) && self.has_body && other.has_body)
                .then_some("is already defined for these parameter types")
        } else if self.has_same_names(other)
            && self.agrees(other, |a, b| plain(&a.ty) == plain(&b.ty))
            && plain(&self.result).with_opt(false) != plain(&other.result).with_opt(false)
        {
            Some("has another form that differs only in `var`, and returns another type")
        } else {
            self.is_confusable_with(other).then_some("has another form that the same call would fit")
        }
    }
}

impl Checker<'_> {
    /// None where the signature's own domains call the function, at `usage`.
    pub fn signature(&mut self, target: Target, usage: Span) -> Option<Rc<Signature>> {
        let (ast, function) = target.function(self.ast)?;
        match self.signatures.get(&target) {
            Some(Some(known)) => return Some(Rc::clone(known)),
            Some(None) => {
                if self.reported_names.insert(function.name) {
                    self.error(
                        CIRCULAR,
                        usage,
                        format!("the signature of `{}` is defined in terms of itself", function.name),
                    );
                }
                return None;
            }
            None => self.signatures.insert(target, None),
        };
        let interrupted = std::mem::take(&mut self.scopes);
        let signature = Rc::new(self.read_signature(ast, function, target));
        self.scopes = interrupted;
        self.signatures.insert(target, Some(Rc::clone(&signature)));
        Some(signature)
    }

    fn read_signature(&mut self, ast: &Ast, function: &Function, target: Target) -> Signature {
        let (place, has_body) = match target {
            Target::Library(declaration) => (Place::Library, !declaration.has_trait("primitive")),
            _ => (Place::Signature, function.body.is_some()),
        };
        let parameters = function.parameters.iter().map(|&it| Parameter {
            name: ast[it].name,
            ty: ast[it].ty.map_or(Type::ERROR, |ty| self.written_type(ast, ty, place)),
            has_default: ast[it].value.is_some(),
        });
        let parameters = parameters.collect();
        let result = match function.kind {
            FunctionKind::Returning(ty) => self.written_type(ast, ty, place),
            FunctionKind::Predicate => Type::VAR_BOOL,
            FunctionKind::Test => Type::BOOL,
            FunctionKind::Annotation => Type::ANN,
        };
        let is_marked =
            |&first: &DeclId| ast.find_annotation(&ast[first].annotations, "annotated_expression").is_some();
        Signature {
            parameters,
            result,
            has_body,
            takes_annotated: function.parameters.first().is_some_and(is_marked),
        }
    }

    pub fn function(&mut self, id: FunctionId) {
        let (ast, function) = (self.ast, &self.ast[id]);
        let Some(signature) = self.signature(Target::Function(id), function.name_span) else { return };
        if let Some(problem) =
            self.flaw(function, &signature).or_else(|| self.propagator_flaw(function, &signature))
        {
            self.error(INVALID_DECLARATION, function.name_span, format!("`{}` {problem}", function.name));
        }
        function
            .parameters
            .iter()
            .filter_map(|&it| ast[it].value)
            .for_each(|default| drop(self.expr(default)));
        let scope = self.scopes.open();
        for (&decl, parameter) in function.parameters.iter().zip(&signature.parameters) {
            self.declare_local(scope, decl, inner(&parameter.ty));
        }
        if let Some(capture) = function.capture {
            self.declare_local(scope, capture, Type::list(Type::ANN));
        }
        function.parameters.iter().for_each(|&it| self.annotations(&ast[it].annotations));
        self.annotations(&function.annotations);
        if let Some(body) = function.body {
            let demand = format!("`{}` is declared to return `{}`", function.name, signature.result);
            let takes_any = signature
                .result
                .contains(&|it| matches!(it.kind, Kind::Scalar(Scalar::Variable { any: true, .. })));
            let wanted = if takes_any { Type::ERROR } else { inner(&signature.result) };
            self.expect_described(body, &wanted, &demand);
        }
        self.scopes.close(scope);
    }

    fn flaw(&self, function: &Function, signature: &Signature) -> Option<String> {
        let (ast, parameters) = (self.ast, &signature.parameters);
        if let Some(pair) = parameters.windows(2).find(|pair| pair[0].has_default && !pair[1].has_default) {
            return Some(format!(
                "needs a default for `{}`, since an earlier parameter has one",
                pair[1].name
            ));
        }
        let (mut elements, mut dimensions) = (Vec::new(), Vec::new());
        parameters.iter().for_each(|it| variables(&it.ty, &mut elements, &mut dimensions));
        let bound = [&elements[..], &dimensions].concat();
        variables(&signature.result, &mut elements, &mut dimensions);
        if let Some(free) = elements.iter().chain(&dimensions).find(|it| !bound.contains(it)) {
            return Some(format!("returns `{free}`, which no parameter has"));
        }
        if let Some(both) = dimensions.iter().find(|it| elements.contains(it)) {
            return Some(format!("uses `{both}` both for an array's dimensions and for a value"));
        }
        if function
            .parameters
            .iter()
            .skip(1)
            .any(|&it| ast.find_annotation(&ast[it].annotations, "annotated_expression").is_some())
        {
            return Some("can take the annotated expression only as its first parameter".into());
        }
        let is_symmetric = match &parameters[..] {
            [only] => only.ty.as_array().is_some(),
            many => many.windows(2).all(|pair| pair[0].ty == pair[1].ty),
        };
        (!is_symmetric && ast.find_annotation(&function.annotations, "promise_commutative").is_some()).then(
            || "is promised to be commutative, so it must take one array, or parameters of one type".into(),
        )
    }

    pub fn check_overloads(&mut self) {
        let ast = self.ast;
        for id in ast.function_ids() {
            let (name, span) = (ast[id].name, ast[id].name_span);
            let earlier = self.functions.get(&name).into_iter().flatten().take_while(|&&other| other < id);
            let is_rival = |it: &library::Declaration| {
                it.sort() == Sort::Function
                    && it.is_visible(&self.setting.visibility)
                    && it.takes(ast[id].parameters.len())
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

/// Collects the type variables. Those that stand for all of an array's dimensions go apart.
fn variables(ty: &Type, elements: &mut Vec<Symbol>, dimensions: &mut Vec<Symbol>) {
    let name = |scalar: &Scalar| if let Scalar::Variable { name, .. } = scalar { Some(*name) } else { None };
    match &ty.kind {
        Kind::Scalar(scalar) | Kind::Set(scalar) => elements.extend(name(scalar)),
        Kind::Array(array) => {
            let names = array.indices.iter().filter_map(name);
            if array.has_any_dimensions() {
                dimensions.extend(names)
            } else {
                elements.extend(names)
            }
            variables(&array.element, elements, dimensions);
        }
        Kind::Tuple(fields) => fields.iter().for_each(|field| variables(field, elements, dimensions)),
        Kind::Record(fields) => fields.iter().for_each(|field| variables(&field.1, elements, dimensions)),
        Kind::Error => {}
    }
}
