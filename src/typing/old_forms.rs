//! Gives what MiniZinc no longer has its old meaning, where nothing current fits. `legacy` reports it.

use super::calls::{Candidate, Use};
use super::checker::Checker;
use super::{Target, Type, Typing};
use crate::library::{self, Declaration, Sort};
use crate::syntax::{Call, ExprId, ExprKind, ItemKind, LetItem, Symbol, UnaryOp};

/// The form with two arguments shares its name with a function that came later.
const CARDINALITY: (&str, &str) = ("global_cardinality", "global_cardinality_old");

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum OldForm {
    /// A name or a call that means one of the library's `removed` declarations.
    Removed(ExprId, Declaration),
    /// A search annotation with a string for a strategy.
    StringSearch(ExprId),
    /// The model's function of this name, which the library has too. Calls mean the model's.
    Clash(Symbol),
}

impl Typing {
    pub fn old_forms(&self) -> &[OldForm] {
        &self.old_forms
    }

    pub fn old_string_strategy(&self, argument: ExprId) -> bool {
        *self.of(argument) == Type::STRING
    }
}

impl Call {
    /// The arguments of a search annotation that say how to search.
    pub fn strategies(&self) -> Option<&[ExprId]> {
        let first = match self.name.as_str() {
            "int_search" | "bool_search" | "set_search" => 1,
            "float_search" => 2,
            _ => return None,
        };
        self.arguments.get(first..).filter(|it| matches!(it.len(), 2 | 3) && self.named.is_empty())
    }
}

impl Checker<'_> {
    /// Whether the name might be declared in what could not be read.
    fn may_be_unread(&self, name: Symbol) -> bool {
        self.setting.lacks_a_file || self.ast.unread_names.contains(&name)
    }

    pub fn old_name(&mut self, expr: ExprId, name: Symbol) -> Option<Type> {
        let atom = library::named(name.as_str()).find(|it| it.sort() == Sort::Atom && it.is_removed())?;
        (!self.may_be_unread(name)).then(|| self.take_removed(expr, atom, Type::ANN))
    }

    /// For a call that nothing current fits.
    pub fn old_call(&mut self, usage: &Use<'_>) -> Option<Type> {
        let ExprKind::Call(call) = &self.ast[usage.expr].kind else { return None };
        if self.may_be_unread(usage.name) || !usage.named.is_empty() {
            return None;
        }
        if call.strategies().is_some_and(|it| it.iter().any(|&it| self.out.old_string_strategy(it))) {
            self.out.old_forms.push(OldForm::StringSearch(usage.expr));
            return Some(Type::ANN);
        }
        let name = if self.is_old_cardinality(usage) { CARDINALITY.1 } else { usage.name.as_str() };
        let mut fitting = Vec::new();
        for declaration in library::named(name).filter(|it| it.is_removed() && it.takes(usage.count())) {
            let signature = self.signature(Target::Library(declaration), usage.name_span)?;
            let price = self.price(usage, &signature, &Type::clone);
            fitting.extend(price.map(|price| (price, declaration, signature.result.clone())));
        }
        let (_, declaration, result) = fitting.into_iter().min_by_key(|it| it.0)?;
        Some(self.take_removed(usage.expr, declaration, result))
    }

    fn take_removed(&mut self, expr: ExprId, declaration: Declaration, ty: Type) -> Type {
        self.out.targets[expr] = Target::Library(declaration);
        self.out.old_forms.push(OldForm::Removed(expr, declaration));
        ty
    }

    /// Today's function gives an array, so it cannot be meant where a constraint stands.
    pub fn is_old_cardinality(&self, usage: &Use<'_>) -> bool {
        usage.arguments.len() == 2 && usage.name == CARDINALITY.0 && self.stands_as_constraint(usage.expr)
    }

    fn stands_as_constraint(&self, expr: ExprId) -> bool {
        let ast = self.ast;
        let is_parent = |&outer: &ExprId| {
            let mut found = false;
            ast.for_each_child(outer, &mut |child| found |= child == expr);
            found
        };
        let Some(parent) = ast.expr_ids().filter(|&it| it > expr && ast.encloses(it, expr)).find(is_parent)
        else {
            return ast.items.iter().any(|item| match item.kind {
                ItemKind::Constraint(constraint) => constraint == expr,
                ItemKind::Function(it) => {
                    ast[it].body == Some(expr) && ast[it].kind == crate::syntax::FunctionKind::Predicate
                }
                _ => false,
            });
        };
        match &ast[parent].kind {
            ExprKind::Binary(op, ..) => op.is_logical(),
            ExprKind::Unary(op, _) => *op == UnaryOp::Not,
            ExprKind::Comprehension(it) => it.body == expr,
            ExprKind::Let { items, body } => {
                items.iter().any(|it| matches!(*it, LetItem::Constraint(it) if it == expr))
                    || (*body == expr && self.stands_as_constraint(parent))
            }
            ExprKind::If(_) => self.stands_as_constraint(parent),
            ExprKind::Call(call) => call.name.as_str().ends_with("_constraint"),
            _ => false,
        }
    }

    /// Records that the library has the model's function too. False for an operator, which has no other name.
    pub fn note_clash(&mut self, name: Symbol) -> bool {
        let is_plain = crate::syntax::quoted_if_needed(name.as_str()) == name.as_str();
        if is_plain && !self.out.old_forms.contains(&OldForm::Clash(name)) {
            self.out.old_forms.push(OldForm::Clash(name));
        }
        is_plain
    }

    /// Whether a call that fits both twins means the model's own, as it did before the library had one.
    pub fn keeps_own(&mut self, name: Symbol, chosen: &Candidate, twin: &Candidate) -> bool {
        !chosen.signature.in_library && twin.signature.in_library && self.note_clash(name)
    }
}
