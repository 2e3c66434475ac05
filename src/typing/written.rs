//! From a type-inst as it is written to the type that it means.

use super::checker::{Checker, DUPLICATE, INVALID_DECLARATION};
use super::{Kind, Scalar, Target, Type};
use crate::finding::Finding;
use crate::library::{self, Sort};
use crate::source::Span;
use crate::syntax::{
    Ast, BinaryOp, DeclKind, ExprId, ExprKind, IndexType, Inst, Rewriter, Symbol, TypeId, TypeKind, UnaryOp,
    deeper,
};

/// Where a type appears decides what it may hold.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Place {
    Variable,
    Alias,
    Signature,
    /// A signature in the library's own tree, which has no domains to check.
    Library,
}

impl Checker<'_> {
    pub fn written_type(&mut self, ast: &Ast, id: TypeId, place: Place) -> Type {
        let written = &ast[id];
        let base = deeper(|| self.written_kind(ast, id, place));
        let base = self.bounded(base, written.span);
        let mut ty = match written.inst {
            Some(Inst::Var) => base.with_var(true),
            Some(Inst::Par) => base.with_var(false),
            _ => base,
        };
        if written.opt {
            ty = ty.with_opt(true);
        }
        let is_var = written.inst == Some(Inst::Var) || ty.var;
        match &ty.kind {
            _ if place == Place::Library => ty,
            Kind::Array(_) if written.inst == Some(Inst::Var) && !ty.element().can_be_var() => {
                self.no_such_variable(written.span, &ty)
            }
            Kind::Array(_) => ty,
            _ if is_var && !ty.can_be_var() => self.no_such_variable(written.span, &ty),
            _ if ty.opt && ty.is_struct() && ty.has_var() => {
                self.invalid(written.span, "an optional tuple or record cannot hold decision variables")
            }
            _ => ty,
        }
    }

    fn invalid(&mut self, span: Span, message: impl Into<String>) -> Type {
        self.error(INVALID_DECLARATION, span, message)
    }

    fn no_such_variable(&mut self, span: Span, ty: &Type) -> Type {
        self.invalid(span, format!("a decision variable cannot have the type `{}`", ty.with_var(false)))
    }

    fn written_kind(&mut self, ast: &Ast, id: TypeId, place: Place) -> Type {
        let written = &ast[id];
        let in_signature = matches!(place, Place::Signature | Place::Library);
        match &written.kind {
            TypeKind::Bool => Type::BOOL,
            TypeKind::Int => Type::INT,
            TypeKind::Float => Type::FLOAT,
            TypeKind::String => Type::STRING,
            TypeKind::Ann => Type::ANN,
            TypeKind::Inferred if place == Place::Variable => Type::ERROR,
            TypeKind::Inferred => {
                self.invalid(written.span, "`any` needs a type variable here, as in `any $T`")
            }
            &TypeKind::Variable(name) if in_signature => {
                Type::scalar(Scalar::Variable { name, any: written.inst == Some(Inst::Any) })
            }
            TypeKind::Variable(name) => {
                self.invalid(written.span, format!("`{name}` can only appear in a function's signature"))
            }
            &TypeKind::Domain(domain) if place == Place::Library => match ast[domain].kind {
                ExprKind::Name(name) => Type::scalar(Scalar::Enum(name)),
                _ => Type::INT,
            },
            // The library's enums are not declared in a function's own tree.
            &TypeKind::Domain(domain)
                if self.setting.is_library
                    && let ExprKind::Name(name) = ast[domain].kind
                    && library::named(name.as_str()).any(|it| it.sort() == Sort::Value)
                    && self.lookup(name).is_none() =>
            {
                Type::scalar(Scalar::Enum(name))
            }
            &TypeKind::Domain(domain) => self.domain(domain),
            &TypeKind::Set { element, cardinality } => {
                if let Some(cardinality) = cardinality {
                    self.cardinality(cardinality, place);
                }
                let member = self.written_type(ast, element, place);
                match member.kind {
                    Kind::Scalar(Scalar::Float) if cardinality.is_some() => {
                        self.invalid(written.span, "a set of floats cannot be given a size")
                    }
                    _ if written.opt && cardinality.is_some() => {
                        self.invalid(written.span, "an optional set cannot be given a size")
                    }
                    Kind::Scalar(scalar) => Type { kind: Kind::Set(scalar), ..member },
                    Kind::Error => member,
                    _ => self.invalid(written.span, format!("a set cannot hold `{member}`")),
                }
            }
            TypeKind::Array { indices, element } => self.written_array(ast, indices, *element, place),
            TypeKind::Tuple(fields) => Type::par(Kind::Tuple(
                fields.iter().map(|&field| self.written_type(ast, field, place)).collect(),
            )),
            TypeKind::Record(fields) => {
                let fields = fields
                    .iter()
                    .map(|&(name, field)| (name, self.written_type(ast, field, place)))
                    .collect();
                self.record_type(fields, written.span)
            }
            &TypeKind::Concat(left, right) => {
                let (left, right) =
                    (self.written_type(ast, left, place), self.written_type(ast, right, place));
                self.concatenated_types(&left, &right, written.span)
            }
        }
    }

    fn written_array(&mut self, ast: &Ast, indices: &[IndexType], element: TypeId, place: Place) -> Type {
        let scope = self.scopes.open();
        let mut scalars: Vec<Scalar> =
            indices.iter().map(|index| self.index_type(ast, index.ty, place)).collect();
        for (index, &scalar) in indices.iter().zip(&scalars) {
            if let Some(binder) = index.binder {
                if place != Place::Variable {
                    self.invalid(ast[binder].span, "an index can only be named where a variable is declared");
                }
                self.declare_local(scope, binder, Type::scalar(scalar));
            }
        }
        if let Some(unnamed) = indices.iter().find(|it| it.binder.is_none())
            && indices.iter().any(|it| it.binder.is_some())
            && !scalars.contains(&Scalar::Bottom)
        {
            self.invalid(ast[unnamed.ty].span, "name every index of this array, as in `j in S`, or none");
        }
        if scalars.is_empty() {
            scalars.push(Scalar::Int);
        }
        let element = match ast[element].kind {
            // The definition fills it in.
            TypeKind::Inferred if place == Place::Variable => Type::BOTTOM,
            _ => self.written_type(ast, element, place),
        };
        self.scopes.close(scope);
        Type::array(scalars, element)
    }

    /// `Bottom`, which any index fits, where it is in error or left open with `_`.
    fn index_type(&mut self, ast: &Ast, id: TypeId, place: Place) -> Scalar {
        if let TypeKind::Domain(domain) = ast[id].kind {
            match ast[domain].kind {
                ExprKind::Anonymous => return Scalar::Bottom,
                ExprKind::Binary(BinaryOp::Range, low, high)
                    if matches!(
                        (&ast[low].kind, &ast[high].kind),
                        (ExprKind::Int(..=0 | 2..) | ExprKind::Unary(UnaryOp::Minus, _), ExprKind::Infinity)
                    ) =>
                {
                    self.invalid(ast[id].span, "an unbounded index set must start at 1");
                }
                _ => {}
            }
        }
        let ty = self.written_type(ast, id, place);
        match ty.kind {
            Kind::Scalar(scalar @ (Scalar::Int | Scalar::Enum(_) | Scalar::Variable { .. }))
                if !ty.var && !ty.opt =>
            {
                scalar
            }
            Kind::Error => Scalar::Bottom,
            _ => {
                self.invalid(ast[id].span, format!("an index set must hold integers or an enum, not `{ty}`"));
                Scalar::Bottom
            }
        }
    }

    /// The type of the members of a set, or the type that an alias stands for.
    fn domain(&mut self, domain: ExprId) -> Type {
        let span = self.ast[domain].span;
        if let Some(ty) = self.aliased(domain) {
            return ty;
        }
        let ty = self.expr(domain);
        match ty.kind {
            Kind::Error => ty,
            Kind::Set(_) if ty.var => self.needs_fixed(
                domain,
                "a domain or an index set must be fixed, but this depends on a decision variable",
            ),
            Kind::Set(Scalar::Bottom | Scalar::Generic) => Type::INT,
            Kind::Set(Scalar::Bool) => {
                self.invalid(span, "a domain holds numbers or an enum; for Booleans, write `bool`")
            }
            Kind::Set(member) => Type::scalar(member),
            _ => {
                let message = format!("a domain or an index set must be a set, but this is `{ty}`");
                let mut finding = Finding::error(INVALID_DECLARATION, span, message);
                if ty == Type::INT {
                    let size = Rewriter::new(self.ast, self.sources).quote(domain);
                    finding = finding.help(format!("write a range, such as `1..{size}`"));
                }
                self.report(finding);
                Type::ERROR
            }
        }
    }

    fn aliased(&mut self, domain: ExprId) -> Option<Type> {
        let span = self.ast[domain].span;
        match self.ast[domain].kind {
            ExprKind::Name(name) => match self.lookup(name)? {
                target @ Target::Decl(alias) if self.ast[alias].kind == DeclKind::Alias => {
                    self.out.targets[domain] = target;
                    Some(self.declared_type(alias, span))
                }
                _ => None,
            },
            ExprKind::Binary(BinaryOp::Concat, left, right) => {
                let (left, right) = (deeper(|| self.aliased(left))?, self.domain(right));
                Some(self.concatenated_types(&left, &right, span))
            }
            _ => None,
        }
    }

    fn cardinality(&mut self, cardinality: ExprId, place: Place) {
        let given = self.expr(cardinality);
        if place != Place::Variable {
            self.invalid(
                self.ast[cardinality].span,
                "a set's size can only be given where a variable is declared",
            );
        }
        if given.is_bool() {
            self.invalid(self.ast[cardinality].span, "a set's size cannot be a Boolean");
        }
        let wanted = if given.is_set() { Type::set(Scalar::Int) } else { Type::INT };
        self.require(cardinality, &wanted.with_var(true), "a set's size must be an integer or a set of them");
    }

    fn concatenated_types(&mut self, left: &Type, right: &Type, span: Span) -> Type {
        self.concatenated(left, right, span).unwrap_or_else(|| {
            self.invalid(span, format!("`++` joins two tuples or two records, not `{left}` and `{right}`"))
        })
    }

    /// `++` of two tuples or two records.
    pub fn concatenated(&mut self, left: &Type, right: &Type, span: Span) -> Option<Type> {
        match (&left.kind, &right.kind) {
            (Kind::Error, _) | (_, Kind::Error) => Some(Type::ERROR),
            (Kind::Tuple(left), Kind::Tuple(right)) => {
                Some(Type::par(Kind::Tuple([&left[..], right].concat().into())))
            }
            (Kind::Record(left), Kind::Record(right)) => {
                Some(self.record_type([&left[..], right].concat(), span))
            }
            _ => None,
        }
    }

    pub fn record_type(&mut self, fields: Vec<(Symbol, Type)>, span: Span) -> Type {
        let record = Type::record(fields);
        let Kind::Record(sorted) = &record.kind else { return record };
        match sorted.windows(2).find(|pair| pair[0].0 == pair[1].0) {
            Some(pair) => {
                self.error(DUPLICATE, span, format!("this record has two fields named `{}`", pair[0].0))
            }
            None => record,
        }
    }
}
