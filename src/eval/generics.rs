//! What `$T` and `$$E` stand for in a call of one of the model's generic functions.
//!
//! A body is typed once, with `$$E` as an integer. To show a member by its name or to step through its enum, the
//! type is traced back from the expression to the caller's argument.

use super::machine::Machine;
use crate::syntax::{
    Ast, BinaryOp, DeclKind, ExprId, ExprKind, Function, FunctionKind, Precedence, Symbol, TypeId, TypeKind,
};
use crate::typing::{Kind, Scalar, Type};

/// Each type variable with its type.
pub(super) type Instantiation = Vec<(Symbol, Type)>;

/// A longer trace is given up, and leaves the type as it was.
const DEEPEST_TRACE: usize = 8;

/// The type inside any array and set.
fn core(ty: &Type) -> Type {
    if ty.element().is_set() { ty.element().member_type() } else { ty.element().clone() }
}

fn core_variable(ast: &Ast, ty: TypeId) -> Option<Symbol> {
    match ast[ty].kind {
        TypeKind::Variable(name) => Some(name),
        TypeKind::Set { element, .. } | TypeKind::Array { element, .. } => core_variable(ast, element),
        _ => None,
    }
}

fn index_variable(ast: &Ast, ty: TypeId, at: usize) -> Option<Symbol> {
    let TypeKind::Array { indices, .. } = &ast[ty].kind else { return None };
    core_variable(ast, indices.get(at)?.ty)
}

/// The type with what a declared one says of it, given its variables.
fn refined(ty: &Type, ast: &Ast, declared: TypeId, variables: &[(Symbol, Type)]) -> Type {
    let find = |name: Option<Symbol>| variables.iter().find(|it| Some(it.0) == name).map(|it| &it.1);
    let ty = find(core_variable(ast, declared)).map_or_else(|| ty.clone(), |core| with_core(ty, core));
    let Some(array) = ty.as_array() else { return ty };
    let index = |(at, &index): (usize, &Scalar)| {
        let actual = find(index_variable(ast, declared, at)).and_then(Type::as_scalar);
        actual.filter(|_| index == Scalar::Int).unwrap_or(index)
    };
    Type::array(array.indices.iter().enumerate().map(index).collect(), array.element.clone())
}

fn with_core(ty: &Type, core: &Type) -> Type {
    match (&ty.kind, core.as_scalar()) {
        (Kind::Array(array), _) => Type::array(array.indices.clone(), with_core(&array.element, core)),
        (Kind::Scalar(Scalar::Generic), _) | (Kind::Scalar(Scalar::Int), Some(Scalar::Enum(_))) => {
            Type { kind: core.kind.clone(), ..ty.clone() }
        }
        (Kind::Set(Scalar::Int | Scalar::Generic), Some(member @ Scalar::Enum(_))) => {
            Type { kind: Kind::Set(member), ..ty.clone() }
        }
        _ => ty.clone(),
    }
}

impl Machine<'_> {
    /// For a call in the tree at hand.
    pub(super) fn instantiate(
        &self,
        call: ExprId,
        home: &Ast,
        function: &Function,
        depth: usize,
    ) -> Instantiation {
        let is_generic = |ty: &TypeId| core_variable(home, *ty).or(index_variable(home, *ty, 0)).is_some();
        let mut variables = Instantiation::new();
        if !function.parameters.iter().any(|&it| home[it].ty.as_ref().is_some_and(is_generic)) {
            return variables;
        }
        for (argument, &parameter) in
            self.unit.typing.arguments(self.unit.ast, call).into_iter().zip(&function.parameters)
        {
            let (Some(argument), Some(declared)) = (argument, home[parameter].ty) else { continue };
            let actual = self.traced(argument, depth);
            let whole = matches!(home[declared].kind, TypeKind::Variable(_));
            let element = matches!(home[declared].kind, TypeKind::Array { element, .. } if matches!(home[element].kind, TypeKind::Variable(_)));
            let bound = if whole || element { actual.element().clone() } else { core(&actual) };
            variables.extend(core_variable(home, declared).map(|name| (name, bound)));
            for (at, &index) in actual.as_array().iter().flat_map(|it| &it.indices).enumerate() {
                variables.extend(index_variable(home, declared, at).map(|name| (name, Type::scalar(index))));
            }
        }
        variables
            .retain(|it| !matches!(it.1.kind, Kind::Scalar(Scalar::Int | Scalar::Bottom | Scalar::Generic)));
        variables
    }

    /// Whether `actual_type` can say more than the typing does.
    pub(super) fn is_in_generic_call(&self) -> bool {
        self.unit.is_model() && !self.instantiation.is_empty()
    }

    pub(super) fn actual_type(&self, expr: ExprId) -> Type {
        self.traced(expr, 0)
    }

    pub(super) fn enum_behind(&self, variable: Symbol) -> Option<Symbol> {
        match self.instantiation.iter().find(|it| it.0 == variable && self.unit.is_model())?.1.as_scalar()? {
            Scalar::Enum(name) => Some(name),
            _ => None,
        }
    }

    fn traced(&self, expr: ExprId, depth: usize) -> Type {
        let (ast, typing) = (self.unit.ast, self.unit.typing);
        let ty = typing.of(expr);
        if !self.is_in_generic_call() || depth > DEEPEST_TRACE {
            return ty.clone();
        }
        let like = |source: Option<ExprId>| match source.map(|it| self.traced(it, depth + 1)) {
            Some(source) if ty.element().kind == Kind::Scalar(Scalar::Generic) => {
                with_core(ty, source.element())
            }
            Some(source) => with_core(ty, &core(&source)),
            None => ty.clone(),
        };
        match &ast[expr].kind {
            ExprKind::Name(_) if let Some(decl) = typing.decl(expr).map(|it| &ast[it]) => match decl.ty {
                _ if decl.kind == DeclKind::Global => ty.clone(),
                Some(declared) if !matches!(ast[declared].kind, TypeKind::Inferred) => {
                    refined(ty, ast, declared, &self.instantiation)
                }
                _ => like(decl.generator_source().or(decl.value)),
            },
            &(ExprKind::Access { array: inner, .. } | ExprKind::Let { body: inner, .. }) => like(Some(inner)),
            ExprKind::Array(literal) => like(literal.elements.first().copied()),
            ExprKind::Set(members) => like(members.first().copied()),
            ExprKind::Comprehension(comprehension) => like(Some(comprehension.body)),
            ExprKind::If(conditional) => like(conditional.branches.first().map(|it| it.1)),
            &ExprKind::Binary(op, left, _)
                if matches!(op, BinaryOp::Concat | BinaryOp::Default)
                    || matches!(
                        op.precedence(),
                        Precedence::Range | Precedence::Union | Precedence::Intersection
                    ) =>
            {
                like(Some(left))
            }
            ExprKind::Call(_)
                if let Some((home, function)) = typing.callee(ast, expr)
                    && let FunctionKind::Returning(result) = function.kind =>
            {
                refined(ty, home, result, &self.instantiate(expr, home, function, depth + 1))
            }
            _ => ty.clone(),
        }
    }
}
