//! The state of the check, and its walk over the items.

use std::cell::OnceCell;
use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use super::coercion::fits;
use super::functions::Signature;
use super::names::Scopes;
use super::unknown_names::{Meaning, UnknownName};
use super::{Scalar, Setting, Target, Type, Typing};
use crate::finding::Finding;
use crate::source::{Sources, Span};
use crate::syntax::{Ast, DeclId, ExprId, FunctionId, ItemKind, NodeMap, Rewriter, Symbol, TOO_DEEP};

pub(super) const MISMATCH: &str = "type/mismatch";
pub(super) const NEEDS_FIXED: &str = "type/needs-fixed";
pub(super) const INVALID_DECLARATION: &str = "type/invalid-declaration";
pub const DUPLICATE: &str = "name/duplicate";
pub(super) const CIRCULAR: &str = "name/circular";

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Progress {
    Waiting,
    Running,
    Done,
}

pub(super) struct Checker<'a> {
    pub ast: &'a Ast,
    pub sources: &'a Sources,
    pub setting: &'a Setting,
    pub findings: &'a mut Vec<Finding>,
    pub out: Typing,
    pub globals: FxHashMap<Symbol, (Target, Span)>,
    pub scopes: Scopes,
    /// Items come in any order, so a declaration is checked when it is first named.
    pub progress: NodeMap<DeclId, Progress>,
    pub functions: FxHashMap<Symbol, Vec<FunctionId>>,
    pub constructors: FxHashMap<Symbol, Target>,
    /// None while the signature is being worked out.
    pub signatures: FxHashMap<Target, Option<Rc<Signature>>>,
    /// How many signatures are being worked out.
    pub open_signatures: usize,
    pub overloads_operators: bool,
    /// Data is never required, and it may give these enums members that the model names.
    pub enums_left_to_data: Vec<DeclId>,
    /// They are reported last, when guesses at their meaning can be tested.
    pub unknown_names: Vec<UnknownName>,
    /// The guess that this run tests.
    pub assumed: Option<(Symbol, Meaning)>,
    /// An unknown name is one mistake, however often it is used.
    pub reported_names: FxHashSet<Symbol>,
    /// Errors that an optional value causes. Its origin can only be told when all is typed.
    pub option_errors: Vec<(ExprId, Finding)>,
    pub constraint_places: OnceCell<NodeMap<ExprId, bool>>,
}

impl<'a> Checker<'a> {
    pub fn new(
        ast: &'a Ast,
        sources: &'a Sources,
        setting: &'a Setting,
        findings: &'a mut Vec<Finding>,
    ) -> Self {
        let mut values = NodeMap::decls(ast, None);
        ast.decl_ids().for_each(|decl| values[decl] = ast[decl].value);
        let out = Typing {
            types: NodeMap::exprs(ast, Type::ERROR),
            targets: NodeMap::exprs(ast, Target::Nothing),
            decl_types: NodeMap::decls(ast, Type::ERROR),
            values,
            callers: FxHashMap::default(),
            results: FxHashMap::default(),
            owners: FxHashMap::default(),
            old_forms: Vec::new(),
        };
        Checker {
            ast,
            sources,
            setting,
            findings,
            out,
            globals: FxHashMap::default(),
            scopes: Scopes::default(),
            progress: NodeMap::decls(ast, Progress::Waiting),
            functions: FxHashMap::default(),
            constructors: FxHashMap::default(),
            signatures: FxHashMap::default(),
            open_signatures: 0,
            overloads_operators: false,
            enums_left_to_data: Vec::new(),
            unknown_names: Vec::new(),
            assumed: None,
            reported_names: FxHashSet::default(),
            option_errors: Vec::new(),
            constraint_places: OnceCell::new(),
        }
    }

    pub fn run(mut self) -> Typing {
        let earlier = self.findings.len();
        self.check_items();
        self.report_unknown_names(self.findings.len() - earlier);
        self.out
    }

    pub fn check_items(&mut self) {
        self.declare_globals();
        let mut first_solve = None;
        for item in &self.ast.items {
            match &item.kind {
                &ItemKind::Decl(decl) => {
                    self.global(decl);
                    self.declaration_annotations(decl);
                }
                &ItemKind::Constraint(constraint) => self.constraint(constraint),
                &ItemKind::Function(function) => self.function(function),
                ItemKind::Solve { goal, annotations } => {
                    let first = *first_solve.get_or_insert(item.span);
                    if first != item.span {
                        let finding =
                            Finding::error(DUPLICATE, item.span, "a model can have only one solve item");
                        self.report(finding.label(first, "the first one"));
                    }
                    self.annotations(annotations);
                    if let Some(objective) = goal.objective() {
                        let number = Type { var: true, opt: true, ..Type::FLOAT };
                        self.expect_described(objective, &number, "an objective must be a number");
                    }
                }
                &ItemKind::Output { section, value } => self.output(section, value),
                ItemKind::Include { .. }
                | ItemKind::Assign { .. }
                | ItemKind::Unit(_)
                | ItemKind::UsualUnits { .. } => {}
            }
        }
        if !self.setting.is_library {
            self.check_overloads();
            self.check_output_calls();
        }
        for (culprit, finding) in std::mem::take(&mut self.option_errors) {
            let explained = self.out.explain_option_error(self.ast, self.sources, culprit, finding);
            self.report(explained);
        }
    }

    pub fn constraint(&mut self, constraint: ExprId) {
        self.expect_described(constraint, &Type::VAR_BOOL, "a constraint must be a `var bool`");
    }

    fn output(&mut self, section: Option<ExprId>, value: ExprId) {
        if let Some(section) = section
            && self.expr(section) != Type::STRING
        {
            self.require(section, &Type::ANN, "an output section must be a string");
        }
        let given = self.expr(value);
        // A section may hold JSON, and so any value.
        if section.is_none() && given != Type::STRING && given != Type::ANN {
            self.require(value, &Type::list(Type::STRING), "output must be a string or a list of strings");
        }
    }

    pub fn annotations(&mut self, annotations: &[ExprId]) {
        for &annotation in annotations {
            if self.annotation(annotation) != Type::STRING {
                self.require(annotation, &Type::ANN, "an annotation must be an `ann`");
            }
        }
    }

    pub fn expect_described(&mut self, expr: ExprId, wanted: &Type, demand: &str) {
        self.expr(expr);
        self.require(expr, wanted, demand);
    }

    /// Reports an expression, typed already, that does not fit.
    pub fn require(&mut self, expr: ExprId, wanted: &Type, demand: &str) {
        let given = self.out.of(expr);
        if !fits(given, wanted) {
            let mut finding =
                Finding::error(MISMATCH, self.ast[expr].span, format!("{demand}, but this is `{given}`"));
            if wanted.is_bool() {
                finding = self.suggest_comparison(finding, expr);
            }
            self.report_misfit(expr, wanted, finding);
        }
    }

    /// Advises on an integer that is used as a Boolean, as a 0/1 variable often is.
    pub fn suggest_comparison(&self, finding: Finding, expr: ExprId) -> Finding {
        if self.out.of(expr).as_scalar() != Some(Scalar::Int) {
            return finding;
        }
        let quoted = Rewriter::new(self.ast, self.sources).quote(expr);
        finding.help(format!("an integer is not a Boolean: write a comparison, such as `{quoted} = 1`"))
    }

    /// Sets aside a misfit that is only due to `opt`, and names one that is only due to `var`.
    pub fn report_misfit(&mut self, expr: ExprId, wanted: &Type, mut finding: Finding) {
        let given = self.out.of(expr).clone();
        if let Some(named) = self.wrong_field(finding.rule, expr, &given, wanted) {
            return self.report(named.labels(finding.related));
        }
        if fits(&given.with_opt(false), wanted) {
            return self.option_errors.push((expr, finding));
        }
        if fits(&given.with_opt(false).with_var(false), wanted) {
            finding.rule = NEEDS_FIXED;
            finding = self.label_decision(finding, expr);
        }
        self.report(finding);
    }

    /// Points at a decision that makes the expression `var`.
    pub fn label_decision(&self, finding: Finding, expr: ExprId) -> Finding {
        match self.out.first_decision(self.ast, expr) {
            Some(decl) => finding
                .label(self.ast[decl].name_span, format!("`{}` is a decision variable", self.ast[decl].name)),
            None => finding,
        }
    }

    pub fn report(&mut self, finding: Finding) {
        if self.setting.is_library || !finding.span.in_library() {
            self.findings.push(finding);
        }
    }

    /// Reports an error, and gives the type that stops it from spreading.
    pub fn error(&mut self, rule: &'static str, span: Span, message: impl Into<String>) -> Type {
        self.report(Finding::error(rule, span, message));
        Type::ERROR
    }

    /// Aliases and definitions can double a type with each line, and every pass walks types freely.
    pub fn bounded(&mut self, ty: Type, span: Span) -> Type {
        if ty.is_oversized() {
            return self.error(TOO_DEEP, span, "this type is too large or too deeply nested to be checked");
        }
        // Otherwise the type would grow around its error, and be reported again.
        if ty.has_error() { Type::ERROR } else { ty }
    }

    pub fn needs_fixed(&mut self, expr: ExprId, message: impl Into<String>) -> Type {
        let finding = self.label_decision(Finding::error(NEEDS_FIXED, self.ast[expr].span, message), expr);
        self.report(finding);
        Type::ERROR
    }
}
