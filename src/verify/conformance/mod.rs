//! Whether code keeps to the constructs on which the evaluator is shown to agree with MiniZinc.
//!
//! Users run MiniZinc, so a verdict is a claim about MiniZinc. A construct is accepted only if the differential test
//! generates it, in that context, and finds no disagreement. Anything else is named, and the verdict is "unknown".

mod calls;
mod constructs;

use rustc_hash::FxHashSet;

use crate::eval::sees_bounds;
use crate::facts::{Context, Facts};
use crate::library;
use crate::model::Model;
use crate::syntax::{DeclId, ExprId, ExprKind, Function, FunctionId, FunctionKind};
use crate::typing::{Target, Type};

/// What surrounds a function's body, by way of its call.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
struct Surroundings {
    context: Context,
    /// In a branch or an element that a variable selects, with no Boolean in between.
    is_selected: bool,
}

impl Surroundings {
    const ROOT: Surroundings = Surroundings { context: Context::Root, is_selected: false };
}

/// Walks code, and all the definitions and functions that it uses.
pub(super) struct Checker<'m> {
    facts: Facts<'m>,
    pending: Vec<(ExprId, Surroundings)>,
    seen_declarations: FxHashSet<DeclId>,
    seen_functions: FxHashSet<(FunctionId, Surroundings)>,
}

impl<'m> Checker<'m> {
    pub fn new(model: &'m Model) -> Checker<'m> {
        let (seen_declarations, seen_functions) = Default::default();
        Checker { facts: Facts::new(model), pending: Vec::new(), seen_declarations, seen_functions }
    }

    /// The reason to doubt a verdict on these constraints or objectives and these declarations, if there is one.
    pub fn doubt(
        mut self,
        roots: impl Iterator<Item = ExprId>,
        declarations: impl Iterator<Item = DeclId>,
    ) -> Option<String> {
        self.pending.extend(roots.map(|root| (root, Surroundings::ROOT)));
        declarations.for_each(|declaration| self.add_declaration(declaration));
        while let Some((root, outer)) = self.pending.pop() {
            let mut annotation: Option<ExprId> = None;
            for expr in self.facts.ast.subtree(root).rev() {
                if annotation.is_some_and(|annotation| self.facts.ast.encloses(annotation, expr)) {
                    continue;
                }
                let is_annotation = self.facts.typing.of(expr).element().kind == Type::ANN.kind;
                annotation = is_annotation.then_some(expr);
                let construct =
                    if is_annotation { self.untested_annotation(expr) } else { self.visit(expr, outer) };
                if let Some(construct) = construct {
                    let quote = self.facts.source.quote(expr);
                    return Some(format!("MiniZinc may read `{quote}` differently: it is {construct}"));
                }
            }
        }
        None
    }

    /// The reason why any change could alter what another item means: MiniZinc infers bounds and fixes variables as it
    /// goes, and two constraints with the same solutions can let it infer different things.
    pub fn dependence_on_inference(&self) -> Option<String> {
        let facts = &self.facts;
        let depends = |&expr: &ExprId| match facts.typing.target(expr) {
            Target::Function(function) => {
                facts.typing.of(expr).has_var() && self.has_fixed_form(function) && facts.is_live(expr)
            }
            _ => self.shows_a_variable(expr) && facts.is_live(expr),
        };
        let reflection = sees_bounds(facts.model).then(|| facts.bound_dependences().next()).flatten();
        let quote = facts
            .source
            .quote(reflection.map(|found| found.call).or_else(|| facts.compounds().find(depends))?);
        Some(format!("the solutions depend on what MiniZinc has inferred when it meets `{quote}`"))
    }

    fn visit(&mut self, expr: ExprId, outer: Surroundings) -> Option<&'static str> {
        match self.facts.typing.target(expr) {
            Target::Decl(declaration) if self.facts.is_top_level(declaration) => {
                self.add_declaration(declaration)
            }
            Target::Function(function) => self.add_function(function, self.surroundings(expr, outer)),
            _ => {}
        }
        self.untested(expr, outer)
    }

    fn add_declaration(&mut self, declaration: DeclId) {
        // A search strategy is no part of any constraint.
        let is_annotation = self.facts.typing.of_decl(declaration).element().kind == Type::ANN.kind;
        if !is_annotation && self.seen_declarations.insert(declaration) {
            let pending = &mut self.pending;
            self.facts
                .ast
                .for_each_in_decl(declaration, &mut |part| pending.push((part, Surroundings::ROOT)));
            let assigned =
                self.facts.typing.value(declaration).filter(|_| self.facts.ast[declaration].value.is_none());
            pending.extend(assigned.map(|value| (value, Surroundings::ROOT)));
        }
    }

    fn add_function(&mut self, function: FunctionId, call: Surroundings) {
        if self.seen_functions.insert((function, call)) {
            let (ast, pending) = (self.facts.ast, &mut self.pending);
            let mut add = |part: ExprId| pending.push((part, call));
            ast[function].parameters.iter().for_each(|&parameter| ast.for_each_in_decl(parameter, &mut add));
            if let FunctionKind::Returning(result) = ast[function].kind {
                ast.for_each_in_type(result, &mut add);
            }
            ast[function].body.into_iter().for_each(add);
        }
    }

    fn surroundings(&self, expr: ExprId, outer: Surroundings) -> Surroundings {
        let (facts, typing) = (&self.facts, self.facts.typing);
        let context = facts.local_context(expr).within(outer.context);
        let is_boolean = |expr: ExprId| typing.of(expr).is_bool() && !typing.of(expr).opt;
        for (parent, child) in facts.ancestors(expr) {
            let selects = match &facts.ast[parent].kind {
                _ if is_boolean(child) => return Surroundings { context, is_selected: false },
                ExprKind::If(choice) => choice.branches.iter().any(|&(test, _)| typing.of(test).var),
                ExprKind::Comprehension(_) => typing.filter_of(facts.ast, parent).is_some(),
                ExprKind::Access { array, indices } => {
                    *array == child && indices.iter().any(|&index| typing.of(index).var)
                }
                _ => false,
            };
            if selects {
                return Surroundings { context, is_selected: true };
            }
        }
        let top = facts.ancestors(expr).last().map_or(expr, |(parent, _)| parent);
        Surroundings { context, is_selected: outer.is_selected && !is_boolean(top) }
    }
}

/// Whether a call inside MiniZinc's library could resolve to this function. The library calls nothing deprecated.
pub(super) fn overloads_library(function: &Function) -> bool {
    library::named(function.name.as_str()).any(|declaration| {
        declaration.takes(function.parameters.len())
            && !declaration.is_removed()
            && declaration.trait_texts("deprecated").is_none()
    })
}
