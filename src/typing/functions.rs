//! Function signatures and bodies.

use std::rc::Rc;

use super::checker::{CIRCULAR, Checker, INVALID_DECLARATION, Progress};
use super::written::Place;
use super::{Kind, Scalar, Target, Type};
use crate::source::Span;
use crate::syntax::{Ast, DeclId, ExprId, Function, FunctionId, FunctionKind, Symbol};

pub(super) struct Signature {
    pub parameters: Vec<Parameter>,
    pub result: Type,
    pub has_body: bool,
    pub in_library: bool,
    /// The first parameter is marked `annotated_expression`.
    pub takes_annotated: bool,
}

pub(super) struct Parameter {
    pub name: Symbol,
    pub ty: Type,
    pub has_default: bool,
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
}

impl<'a> Checker<'a> {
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
        self.open_signatures += 1;
        let signature = Rc::new(self.read_signature(ast, function, target));
        self.open_signatures -= 1;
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
            in_library: place == Place::Library,
            takes_annotated: function.parameters.first().is_some_and(is_marked),
        }
    }

    pub fn function(&mut self, id: FunctionId) {
        let (ast, function) = (self.ast, &self.ast[id]);
        let Some(signature) = self.signature(Target::Function(id), function.name_span) else { return };
        self.out.results.insert(id, inner(&signature.result));
        if let Some(problem) =
            self.flaw(function, &signature).or_else(|| self.propagator_flaw(function, &signature))
        {
            self.error(INVALID_DECLARATION, function.name_span, format!("`{}` {problem}", function.name));
        }
        function.parameters.iter().for_each(|&it| drop(self.default_type(it, function.name_span)));
        // The library's annotations are traits, which nothing declares.
        let is_library = self.setting.is_library;
        let annotations = |all: &'a [ExprId]| if is_library { &[] } else { all };
        self.annotations(annotations(&function.annotations));
        let scope = self.scopes.open();
        for (&decl, parameter) in function.parameters.iter().zip(&signature.parameters) {
            self.declare_local(scope, decl, inner(&parameter.ty));
        }
        if let Some(capture) = function.capture {
            self.declare_local(scope, capture, Type::list(Type::ANN));
        }
        function.parameters.iter().for_each(|&it| self.annotations(annotations(&ast[it].annotations)));
        if let Some(body) = function.body {
            let demand = format!("`{}` is declared to return `{}`", function.name, signature.result);
            self.expect_described(body, &signature.result, &demand);
        }
        self.scopes.close(scope);
    }

    /// A default sees only the top level, and a call may need it before its function is checked.
    pub fn default_type(&mut self, parameter: DeclId, usage: Span) -> Type {
        let Some(default) = self.ast[parameter].value else { return Type::ERROR };
        match self.progress[parameter] {
            Progress::Done => {}
            Progress::Running => {
                let message =
                    format!("the default of `{}` is defined in terms of itself", self.ast[parameter].name);
                return self.error(CIRCULAR, usage, message);
            }
            Progress::Waiting => {
                self.progress[parameter] = Progress::Running;
                let interrupted = std::mem::take(&mut self.scopes);
                self.expr(default);
                self.scopes = interrupted;
                self.progress[parameter] = Progress::Done;
            }
        }
        self.out.of(default).clone()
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
        if function.name == "mzn_reverse_map_var"
            && (parameters.len() != 1 || signature.result != Type::VAR_BOOL)
        {
            return Some("must be a predicate with one parameter".into());
        }
        let is_symmetric = match &parameters[..] {
            [] => false,
            [only] => only.ty.as_array().is_some(),
            many => many.windows(2).all(|pair| pair[0].ty == pair[1].ty),
        };
        (!is_symmetric && ast.find_annotation(&function.annotations, "promise_commutative").is_some()).then(
            || "is promised to be commutative, so it must take one array, or parameters of one type".into(),
        )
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
