//! Gives what MiniZinc no longer has its old meaning, where nothing current fits. `legacy` reports it.

use super::calls::{Candidate, Use};
use super::checker::Checker;
use super::{Target, Type, Typing};
use crate::library::{self, Declaration, Sort};
use crate::syntax::{Ast, Call, ExprId, ExprKind, FunctionKind, LetItem, NodeMap, Symbol, UnaryOp};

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

    /// Today's function gives an array, so it cannot be meant in place of a constraint.
    pub fn is_old_cardinality(&self, usage: &Use<'_>) -> bool {
        usage.arguments.len() == 2
            && usage.name == CARDINALITY.0
            && self.is_in_constraint_position(usage.expr)
    }

    fn is_in_constraint_position(&self, expr: ExprId) -> bool {
        self.constraint_places.get_or_init(|| constraint_places(self.ast))[expr]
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

/// Whether each expression appears where only a Boolean makes sense.
fn constraint_places(ast: &Ast) -> NodeMap<ExprId, bool> {
    let mut places = NodeMap::exprs(ast, false);
    let predicates = ast.function_ids().map(|it| &ast[it]).filter(|it| it.kind == FunctionKind::Predicate);
    ast.constraints().chain(predicates.filter_map(|it| it.body)).for_each(|it| places[it] = true);
    for parent in ast.expr_ids().rev() {
        let is_constraint = places[parent];
        ast.for_each_child(parent, &mut |child| {
            places[child] = match &ast[parent].kind {
                ExprKind::Binary(op, ..) => op.is_logical(),
                ExprKind::Unary(op, _) => *op == UnaryOp::Not,
                ExprKind::Comprehension(it) => it.body == child,
                ExprKind::Let { body, .. } => *body == child && is_constraint,
                ExprKind::If(_) => is_constraint,
                ExprKind::Call(call) => call.name.as_str().ends_with("_constraint"),
                _ => false,
            }
        });
        if let ExprKind::Let { items, .. } = &ast[parent].kind {
            for item in items {
                if let LetItem::Constraint(constraint) = *item {
                    places[constraint] = true;
                }
            }
        }
    }
    places
}
