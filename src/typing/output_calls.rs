//! Calls in output that MiniZinc cannot evaluate on a solution.
//!
//! Output calls the `par` version of each function. MiniZinc derives one from a function on decision variables,
//! unless the body needs a variable that is not among the arguments.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Target;
use super::checker::Checker;
use crate::finding::Finding;
use crate::library;
use crate::syntax::{DeclId, DeclKind, ExprId, ExprKind, FunctionId, ItemKind, LetItem};

const RULE: &str = "type/var-function-in-output";

impl Checker<'_> {
    pub fn check_output_calls(&mut self) {
        let ast = self.ast;
        if self.out.callers.is_empty() || self.setting.lacks_a_file {
            return;
        }
        let outputs = ast.items.iter().filter_map(|item| match item.kind {
            ItemKind::Output { value, .. } => Some(value),
            _ => None,
        });
        let mut pending: Vec<ExprId> = outputs.collect();
        let (mut seen, mut obstacles) = (FxHashSet::default(), None);
        while let Some(root) = pending.pop() {
            for expr in ast.subtree(root) {
                match self.out.target(expr) {
                    target @ Target::Decl(decl)
                        if ast.find_annotation(&ast[decl].annotations, "output_only").is_some()
                            && seen.insert(target) =>
                    {
                        pending.extend(self.out.value(decl));
                    }
                    target @ Target::Function(function) if seen.insert(target) => {
                        if self.is_par(function) {
                            pending.extend(ast[function].body);
                        } else if let Some(&variable) =
                            obstacles.get_or_insert_with(|| self.par_version_obstacles()).get(&function)
                        {
                            self.report(self.no_par_version(expr, function, variable));
                        }
                    }
                    _ => {}
                }
            }
        }
    }

    fn is_par(&self, function: FunctionId) -> bool {
        !self.out.result_of(function).is_some_and(|result| result.has_var())
            && self.ast[function].parameters.iter().all(|&parameter| !self.out.of_decl(parameter).has_var())
    }

    /// Whether output could call nothing but a derived version. Any `par` overload counts as a way out.
    fn needs_derived_version(&self, function: FunctionId) -> bool {
        let name = self.ast[function].name;
        !self.ast.unread_names.contains(&name)
            && self.functions.get(&name).is_some_and(|all| !all.iter().any(|&overload| self.is_par(overload)))
            && !library::named(name.as_str()).any(|overload| overload.is_visible(&self.setting.visibility))
    }

    /// For each function that gets no `par` version, a variable that prevents it.
    fn par_version_obstacles(&self) -> FxHashMap<FunctionId, DeclId> {
        let ast = self.ast;
        let (mut pending, mut callers) = (Vec::new(), FxHashMap::<FunctionId, Vec<FunctionId>>::default());
        for function in ast.function_ids().filter(|&function| self.needs_derived_version(function)) {
            let Some(body) = ast[function].body else { continue };
            let variable = ast.subtree(body).find_map(|expr| self.variable_without_value(expr));
            pending.extend(variable.map(|variable| (function, variable)));
            for expr in ast.subtree(body) {
                if let Target::Function(callee) = self.out.target(expr) {
                    callers.entry(callee).or_default().push(function);
                }
            }
        }
        let mut obstacles: FxHashMap<_, _> = pending.iter().copied().collect();
        while let Some((function, variable)) = pending.pop() {
            for caller in callers.remove(&function).unwrap_or_default() {
                pending.push((caller, *obstacles.entry(caller).or_insert(variable)));
            }
        }
        obstacles
    }

    /// The top-level variable that the expression names, or a local one that it declares and does not define.
    fn variable_without_value(&self, expr: ExprId) -> Option<DeclId> {
        let is_var = |decl: DeclId| self.out.of_decl(decl).has_var();
        match &self.ast[expr].kind {
            ExprKind::Let { items, .. } => items.iter().find_map(|item| match *item {
                LetItem::Decl(local) if is_var(local) && self.ast[local].value.is_none() => Some(local),
                _ => None,
            }),
            _ => self.out.decl(expr).filter(|&decl| self.ast[decl].kind == DeclKind::Global && is_var(decl)),
        }
    }

    fn no_par_version(&self, call: ExprId, function: FunctionId, variable: DeclId) -> Finding {
        let (name, variable) = (self.ast[function].name, &self.ast[variable]);
        let (which, help) = match variable.kind {
            DeclKind::Global => ("top-level", format!("pass `{}` as an argument", variable.name)),
            _ => ("free local", format!("give `{}` a definition", variable.name)),
        };
        let message = format!(
            "`{name}` cannot be called in output, because it uses the {which} variable `{}`",
            variable.name
        );
        Finding::error(RULE, self.ast[call].span, message)
            .label(variable.name_span, format!("`{}` is a decision variable", variable.name))
            .help(format!("{help}, or assign the call to a variable and show that"))
    }
}
