//! What a fix must know before it rewrites an expression.

use rustc_hash::FxHashSet;

use super::{Facts, Owner};
use crate::finding::{Edit, Severity};
use crate::legacy::has_comment;
use crate::library::{self, Visibility};
use crate::source::Span;
use crate::syntax::{
    BinaryOp, DeclId, DeclKind, ExprId, ExprKind, FunctionId, ItemKind, Precedence, quoted_if_needed,
};
use crate::typing::{Definedness, Scalar, Target, Type};

/// Longer text gets no fix, so that the fixes of nested expressions cannot take quadratic space.
const LONGEST_REWRITE: usize = 4096;

/// A global constraint that a fix may call.
pub struct Global {
    /// The include that the model lacks for it.
    missing: Option<&'static str>,
}

impl Facts<'_> {
    pub fn is_total(&self, expr: ExprId) -> bool {
        self.typing.definedness(self.ast, expr) == Definedness::Always
    }

    pub fn is_short(&self, expr: ExprId) -> bool {
        !self.ast[expr].span.in_library() && self.ast[expr].span.range().len() <= LONGEST_REWRITE
    }

    /// Whether the expression's text can be taken apart without losing a comment, an annotation or a unit.
    pub fn is_bare(&self, expr: ExprId) -> bool {
        self.is_short(expr) && self.is_bare_text(self.ast[expr].span)
    }

    pub fn is_bare_text(&self, span: Span) -> bool {
        let text = self.model.sources.text(span);
        !has_comment(text) && !text.contains("::") && !text.contains('@')
    }

    /// Whether the model has a function or an operator of one of these names, which could capture a call.
    pub fn defines_any(&self, names: &[&str]) -> bool {
        names.iter().any(|name| self.model.upgrader().defines(name))
    }

    /// An integer or a member of an enum, which cannot be absent.
    pub fn is_discrete(&self, expr: ExprId) -> bool {
        let ty = self.typing.of(expr);
        !ty.opt && ty.as_scalar().is_some_and(Scalar::is_discrete)
    }

    /// A Boolean that cannot be absent.
    pub fn is_condition(&self, expr: ExprId) -> bool {
        self.typing.of(expr).is_bool() && !self.typing.of(expr).opt
    }

    /// The three parts of an `if` with an `else` and no `elseif`.
    pub fn two_way_choice(&self, expr: ExprId) -> Option<[ExprId; 3]> {
        let ExprKind::If(it) = &self.ast[expr].kind else { return None };
        let [(test, then)] = it.branches[..] else { return None };
        Some([test, then, it.otherwise?])
    }

    /// The integer that a literal, or a parameter declared as one, stands for.
    pub fn literal(&self, expr: ExprId) -> Option<i64> {
        if let ExprKind::Int(value) = self.ast[self.spelt_out(expr)].kind { Some(value) } else { None }
    }

    /// The ends of the range that a name, or the array of an access, is declared with.
    pub fn declared_range(&self, expr: ExprId) -> Option<(ExprId, ExprId)> {
        let decl = self.typing.decl(self.accessed(expr))?;
        let (op, low, high) = self.binary(self.spelt_out(self.ast.domain_of(decl)?))?;
        (op == BinaryOp::Range && self.ast[decl].kind != DeclKind::Parameter).then_some((low, high))
    }

    /// A decision, or an element of an array of them, that is declared `0..1`.
    pub fn is_zero_or_one(&self, expr: ExprId) -> bool {
        let ends = self.declared_range(expr).map(|(low, high)| [low, high].map(|it| self.literal(it)));
        self.typing.of(expr).var && self.is_discrete(expr) && ends == Some([Some(0), Some(1)])
    }

    pub fn without_bool2int(&self, expr: ExprId) -> ExprId {
        self.argument_of(expr, "bool2int").unwrap_or(expr)
    }

    /// The parts of `if test then term else 0 endif`, where only the test is a decision and the term is defined.
    pub fn fixed_term_or_zero(&self, expr: ExprId) -> Option<(ExprId, ExprId)> {
        let [test, term, otherwise] = self.two_way_choice(expr)?;
        let fits = matches!(self.ast[otherwise].kind, ExprKind::Int(0))
            && self.typing.of(test).var
            && self.is_condition(test)
            && *self.typing.of(term) == Type::INT
            && self.owner(expr) != Owner::Output
            && self.is_short(expr)
            && !self
                .ast
                .subtree(term)
                .any(|it| matches!(self.ast[self.spelt_out(it)].kind, ExprKind::Infinity))
            && self.is_total(term);
        fits.then_some((test, term))
    }

    /// Whether no data can make a fixed integer `infinity`.
    pub fn is_finite_for_any_data(&self, expr: ExprId) -> bool {
        let (mut pending, mut seen) = (vec![expr], FxHashSet::default());
        while let Some(part) = pending.pop() {
            match (&self.ast[part].kind, self.typing.target(part)) {
                (ExprKind::Infinity, _) | (_, Target::Function(_)) => return false,
                (&ExprKind::Access { array, .. }, _) => pending.push(array),
                (_, Target::Decl(decl)) if seen.insert(decl) => {
                    let declared = &self.ast[decl];
                    // A loop runs only over a finite set, and an enum is one.
                    let source = declared.generator_source();
                    if declared.kind != DeclKind::Enum
                        && !source.is_some_and(|source| self.typing.of(source).is_set())
                    {
                        let Some(bound) = declared
                            .value
                            .filter(|_| declared.kind != DeclKind::Parameter)
                            .or(source)
                            .or(self.ast.domain_of(decl))
                        else {
                            return false;
                        };
                        pending.push(bound);
                    }
                }
                _ => self.ast.for_each_child(part, &mut |child| pending.push(child)),
            }
        }
        true
    }

    /// Whether some parameter or enum gets its value from outside the model's own file. Data may use any name.
    pub fn takes_data(&self) -> bool {
        let (ast, main) = (self.ast, self.model.main_file());
        let is_given = |decl: DeclId| {
            ast[decl].value.is_some()
                || ast[decl].kind == DeclKind::Alias
                || ast[decl].span.in_library()
                || (self.typing.value(decl))
                    .map_or(self.typing.of_decl(decl).has_var(), |value| ast[value].span.file == main)
        };
        !ast.top_level_decls().all(is_given)
    }

    /// The `x` of `x[i]`. Any other expression is itself.
    pub fn accessed(&self, expr: ExprId) -> ExprId {
        if let ExprKind::Access { array, .. } = self.ast[expr].kind { array } else { expr }
    }

    /// None if its file declares a name that the model has too.
    pub fn global(&self, name: &str, arguments: usize) -> Option<Global> {
        let declaration = library::named(name).find(|it| it.takes(arguments) && !it.is_removed())?;
        let (core, mut brought, mut included) = (Visibility::core(), Visibility::core(), Visibility::core());
        brought.include(declaration.file_name());
        let clashes = |own: &str| {
            own == name
                || own.starts_with("fzn_")
                || library::named(own).any(|it| it.is_visible(&brought) && !it.is_visible(&core))
        };
        if self.ast.function_ids().any(|it| clashes(self.ast[it].name.as_str())) {
            return None;
        }
        self.model.upgrader().includes().for_each(|include| included.include(include.0));
        Some(Global { missing: (!declaration.is_visible(&included)).then(|| declaration.file_name()) })
    }

    /// Puts a call in place of the expression, and includes the global's file if the model does not.
    pub fn call_in_place(&self, global: &Global, expr: ExprId, call: String) -> Option<Vec<Edit>> {
        self.with_include(global, self.replacement(expr, call, Precedence::Atom))
    }

    pub fn with_include(&self, global: &Global, edit: Edit) -> Option<Vec<Edit>> {
        Some(match global.missing {
            Some(file) => vec![self.model.upgrader().inclusion(file, edit.span)?, edit],
            None => vec![edit],
        })
    }

    /// Removes an item, unless a comment follows it on its line.
    pub fn removal(&self, item: Span) -> Option<Edit> {
        let after = &self.model.sources.file(item.file).text()[item.end as usize..];
        let next = after.trim_start().strip_prefix(';')?.trim_start_matches([' ', '\t']);
        (!next.starts_with(['%', '/'])).then(|| self.model.upgrader().removal(item))
    }

    /// Whether MiniZinc may call it where the model does not: as an operator, a hook or a reified form.
    pub fn may_be_called_unseen(&self, function: FunctionId) -> bool {
        let name = self.ast[function].name.as_str();
        quoted_if_needed(name) != name
            || library::named(name).next().is_some()
            || ["_", "fzn_", "mzn_"].iter().any(|it| name.starts_with(it))
            || ["_reif", "_imp"].iter().any(|it| name.ends_with(it))
    }

    /// Whether no use of anything can be hidden: in an item that was not read, or a file that includes this one.
    pub fn is_whole_model(&self) -> bool {
        self.ast.items.iter().any(|it| matches!(it.kind, ItemKind::Solve { .. }))
            && self.model.findings.iter().all(|it| it.severity != Severity::Error)
    }
}
