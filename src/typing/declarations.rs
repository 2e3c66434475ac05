//! Declarations, global and local, against their values.

use super::checker::{CIRCULAR, Checker, INVALID_DECLARATION, MISMATCH, Progress};
use super::coercion::fits;
use super::written::Place;
use super::{Kind, Scalar, Type};
use crate::finding::Finding;
use crate::source::{Span, has_extension};
use crate::syntax::{
    BinaryOp, DeclId, DeclKind, ExprId, ExprKind, LetItem, Rewriter, TypeId, TypeKind, deeper,
};

impl Checker<'_> {
    /// The type of a name that is used as a value at `usage`.
    pub fn type_of_decl(&mut self, decl: DeclId, usage: Span) -> Type {
        match self.ast[decl].kind {
            DeclKind::Alias => {
                self.error(MISMATCH, usage, format!("`{}` is a type, not a value", self.ast[decl].name))
            }
            DeclKind::Global | DeclKind::Enum => self.declared_type(decl, usage),
            _ => self.out.of_decl(decl).clone(),
        }
    }

    pub fn declared_type(&mut self, global: DeclId, usage: Span) -> Type {
        if self.progress[global] == Progress::Running {
            let (name, span) = (self.ast[global].name, self.ast[global].name_span);
            // A parameter's domain is not needed until the function is called.
            if self.open_signatures == 0 && self.reported_names.insert(name) {
                let finding =
                    Finding::error(CIRCULAR, usage, format!("`{name}` is defined in terms of itself"));
                self.report(finding.label(span, "its definition leads here"));
            }
            return Type::ERROR;
        }
        self.global(global);
        self.out.of_decl(global).clone()
    }

    pub fn global(&mut self, decl: DeclId) {
        if self.progress[decl] != Progress::Waiting {
            return;
        }
        self.progress[decl] = Progress::Running;
        let interrupted = std::mem::take(&mut self.scopes);
        self.out.decl_types[decl] = deeper(|| match (self.ast[decl].kind, self.ast[decl].ty) {
            (DeclKind::Alias, Some(ty)) => self.written_type(self.ast, ty, Place::Alias),
            (DeclKind::Enum, _) => self.enumeration(decl),
            _ => self.variable(decl),
        });
        self.scopes = interrupted;
        self.progress[decl] = Progress::Done;
    }

    fn variable(&mut self, decl: DeclId) -> Type {
        let ast = self.ast;
        let Some(written) = ast[decl].ty else { return Type::ERROR };
        let (name, name_span) = (ast[decl].name, ast[decl].name_span);
        let declared = self.written_type(ast, written, Place::Variable);
        let is_inferred = matches!(ast[ast.innermost_type(written)].kind, TypeKind::Inferred);
        if is_inferred && ast[decl].value.is_none() {
            return self.error(
                INVALID_DECLARATION,
                name_span,
                format!("`{name}` is declared `any`, so it needs a definition"),
            );
        }
        let Some(value) = self.out.values[decl] else {
            if declared.var && declared.is_set() && self.is_unbounded_set(written) {
                let message =
                    format!("`{name}` needs a finite domain for its members, as in `var set of 1..9`");
                self.error(INVALID_DECLARATION, ast[written].span, message);
            }
            return declared;
        };
        let given = self.expr(value);
        if is_inferred
            && matches!(given.element().kind, Kind::Scalar(Scalar::Bottom) | Kind::Set(Scalar::Bottom))
        {
            return self.error(
                INVALID_DECLARATION,
                name_span,
                format!("the definition of `{name}` does not determine its type"),
            );
        }
        let declared = match declared.as_array() {
            Some(array)
                if is_inferred
                    && given.as_array().is_some_and(|it| it.indices.len() == array.indices.len()) =>
            {
                Type::array(array.indices.clone(), given.element().clone())
            }
            _ if is_inferred => return given,
            _ => declared,
        };
        if self.numbers_enum_index(value, &declared) {
            let message = format!("`{name}` is declared `{declared}`, but its value is indexed by integers");
            self.error(MISMATCH, ast[value].span, message);
        } else if !fits(&given, &declared) && !self.is_flat_json(value, &declared) {
            let message = format!("`{name}` is declared `{declared}`, but its value is `{given}`");
            let finding = Finding::error(MISMATCH, ast[value].span, message)
                .label(ast[written].span, "the declared type");
            let finding = self.advise(finding, value, &declared);
            self.report_misfit(value, &declared, finding);
        }
        with_indices_of(&declared, &given)
    }

    fn is_unbounded_set(&self, written: TypeId) -> bool {
        let TypeKind::Set { element, .. } = self.ast[written].kind else { return false };
        matches!(self.ast[element].kind, TypeKind::Int)
    }

    /// A plain list takes any index set, but one that writes its indices out does not.
    fn numbers_enum_index(&self, value: ExprId, declared: &Type) -> bool {
        let (ExprKind::Array(literal), Some(declared)) = (&self.ast[value].kind, declared.as_array()) else {
            return false;
        };
        let ([Scalar::Enum(_)], [written]) = (&declared.indices[..], &literal.indices[..]) else {
            return false;
        };
        written.iter().all(|&it| *self.out.of(it) == Type::INT)
    }

    /// In JSON, one flat list may fill an array of any dimensions.
    fn is_flat_json(&self, value: ExprId, declared: &Type) -> bool {
        let file = self.ast[value].span.file;
        fits(self.out.of(value), &flattened_like(declared, self.out.of(value)))
            && has_extension(self.sources.file(file).path(), "json")
    }

    fn advise(&self, finding: Finding, value: ExprId, declared: &Type) -> Finding {
        let given = self.out.of(value);
        match (&self.ast[value].kind, given.as_array(), declared.as_array()) {
            (&ExprKind::Binary(BinaryOp::Slash, left, right), ..)
                if fits(self.out.of(left), declared) && fits(self.out.of(right), declared) =>
            {
                let edit = Rewriter::new(self.ast, self.sources).replace_operator(value, BinaryOp::Div);
                finding.corrective_fix("divide integers with `div`", edit.into_iter().collect())
            }
            (_, Some(rows), Some(array)) if rows.element.as_array().is_some() && array.indices.len() == 2 => {
                finding.help("a 2-d array is written `[| 1, 2 | 3, 4 |]`")
            }
            (_, Some(flat), Some(array)) if flat.indices.len() == 1 && array.indices.len() > 1 => {
                finding.help(format!("convert the list with `array{}d`", array.indices.len()))
            }
            _ => match (&given.element().kind, &declared.element().kind) {
                (Kind::Scalar(Scalar::Int), Kind::Scalar(Scalar::Enum(name))) => {
                    finding.help(format!("convert it with `to_enum({name}, ...)`"))
                }
                (Kind::Scalar(Scalar::Float), Kind::Scalar(Scalar::Int)) => {
                    finding.help("round it with `floor`, `ceil` or `round`")
                }
                _ => finding,
            },
        }
    }

    pub fn declaration_annotations(&mut self, decl: DeclId) {
        let written = &self.ast[decl];
        self.annotations(&written.annotations);
        if self.ast.find_annotation(&written.annotations, "output_only").is_some() {
            let problem = match self.out.values[decl] {
                None => "needs a definition",
                Some(value) if self.out.of(value).has_var() && self.out.of_decl(decl).has_var() => {
                    "must be fixed"
                }
                Some(_) => return,
            };
            self.error(
                INVALID_DECLARATION,
                written.name_span,
                format!("`{}` is `output_only`, so it {problem}", written.name),
            );
        }
    }

    pub fn let_expr(&mut self, items: &[LetItem], body: ExprId) -> Type {
        let scope = self.scopes.open();
        let mut constrains = false;
        for &item in items {
            match item {
                LetItem::Decl(decl) => {
                    let ty = self.variable(decl);
                    let written = &self.ast[decl];
                    if written.value.is_none() && !ty.has_var() && !ty.has_error() {
                        let message = format!("`{}` is a local parameter, so it needs a value", written.name);
                        self.error(INVALID_DECLARATION, written.name_span, message);
                    }
                    constrains |= ty.has_var();
                    self.declare_local(scope, decl, ty);
                    self.declaration_annotations(decl);
                }
                LetItem::Constraint(constraint) => {
                    self.constraint(constraint);
                    constrains |= self.out.of(constraint).var;
                }
            }
        }
        let ty = self.expr(body);
        self.scopes.close(scope);
        if constrains && ty.is_bool() { ty.with_var(true) } else { ty }
    }
}

/// `declared`, with a list wherever `given` has one in place of an array.
fn flattened_like(declared: &Type, given: &Type) -> Type {
    let kind = match (&declared.kind, &given.kind) {
        (Kind::Array(declared), Kind::Array(given)) => {
            let indices = if given.indices.len() == 1 { &given.indices } else { &declared.indices };
            return Type::array(indices.clone(), flattened_like(&declared.element, &given.element));
        }
        (Kind::Tuple(declared), Kind::Tuple(given)) if declared.len() == given.len() => {
            Kind::Tuple(declared.iter().zip(given.iter()).map(|(a, b)| flattened_like(a, b)).collect())
        }
        (Kind::Record(declared), Kind::Record(given)) if declared.len() == given.len() => Kind::Record(
            declared.iter().zip(given.iter()).map(|(a, b)| (a.0, flattened_like(&a.1, &b.1))).collect(),
        ),
        _ => return declared.clone(),
    };
    Type { kind, ..*declared }
}

/// Fills in the indices that a declaration leaves open with `_`.
fn with_indices_of(declared: &Type, given: &Type) -> Type {
    match (declared.as_array(), given.as_array()) {
        (Some(array), Some(given)) if array.indices.contains(&Scalar::Bottom) => {
            let filled = |(at, &index): (usize, &Scalar)| {
                if index == Scalar::Bottom { *given.indices.get(at).unwrap_or(&index) } else { index }
            };
            Type::array(array.indices.iter().enumerate().map(filled).collect(), array.element.clone())
        }
        _ => declared.clone(),
    }
}
