//! Readies the comprehensions whose generators will become guards in their bodies.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Preparation;
use crate::finding::Edit;
use crate::lower::no_opt::Lowered;
use crate::model::Model;
use crate::syntax::{Ast, Comprehension, DeclId, ExprKind, Generator, ItemKind};

fn comprehensions(ast: &Ast) -> impl Iterator<Item = &Comprehension> {
    ast.expr_ids().filter(|&it| !ast[it].span.in_library()).filter_map(|it| match &ast[it].kind {
        ExprKind::Comprehension(comprehension) => Some(&**comprehension),
        _ => None,
    })
}

fn is_over_variable_set(model: &Model, generator: &Generator) -> bool {
    let source = model.typing.of(generator.source);
    source.var && source.is_set() && !generator.is_abbreviation
}

impl Preparation<'_> {
    /// In the body, a guard would read the generator's name in place of the one that it shadows.
    pub(super) fn rename_shadowing_generators(&mut self, model: &Model) -> Lowered<Vec<Edit>> {
        let Model { ast, typing, .. } = model;
        let mut renamed: FxHashMap<DeclId, String> = FxHashMap::default();
        for comprehension in comprehensions(ast) {
            let mut guarded = FxHashSet::default();
            let names_in = |expr| ast.subtree(expr).filter_map(|it| ast.head_name(it));
            for generator in &comprehension.generators {
                let has_guard = is_over_variable_set(model, generator);
                if has_guard {
                    guarded.extend(names_in(generator.source));
                }
                for &decl in generator.names.iter().filter(|&&it| ast[it].name != "_") {
                    if guarded.contains(&ast[decl].name) {
                        renamed.insert(decl, self.fresh_name(ast[decl].name.as_str()));
                    }
                    guarded.extend(has_guard.then_some(ast[decl].name));
                }
                guarded.extend(
                    generator.condition.filter(|&it| typing.of(it).var).into_iter().flat_map(names_in),
                );
            }
        }
        let declarations = renamed.iter().map(|(&decl, name)| Edit::new(ast[decl].name_span, name));
        let uses =
            ast.expr_ids().filter_map(|it| Some(Edit::new(ast[it].span, renamed.get(&typing.decl(it)?)?)));
        Ok(declarations.chain(uses).collect())
    }

    /// A model that defines `set2iter` says what a generator over a variable set gives.
    pub(super) fn call_own_set2iter(&mut self, model: &Model) -> Lowered<Vec<Edit>> {
        let Model { ast, typing, sources, .. } = model;
        let own = ast.items.iter().filter(|item| !item.span.in_library()).find_map(|item| match item.kind {
            ItemKind::Function(it) if ast[it].name == "set2iter" && ast[it].parameters.len() == 1 => {
                ast[it].body.map(|_| it)
            }
            _ => None,
        });
        let Some(function) = own else { return Ok(Vec::new()) };
        let name = self.fresh_name("set2iter");
        let mut edits = vec![Edit::new(ast[function].name_span, &name)];
        for &caller in typing.callers(function) {
            if let ExprKind::Call(call) = &ast[caller].kind {
                edits.push(Edit::new(call.name_span, &name));
            }
        }
        let generators = comprehensions(ast).flat_map(|it| &it.generators);
        for generator in generators.filter(|it| is_over_variable_set(model, it)) {
            let (mut tests, mut values) = (Vec::new(), String::new());
            for &decl in &generator.names {
                let member = self.fresh_name("member");
                tests.push(format!("occurs({member})"));
                let written = match ast[decl].name == "_" {
                    true => self.fresh_name("unused"),
                    false => sources.text(ast[decl].name_span).into(),
                };
                values += &format!(", {written} = deopt({member})");
                edits.push(Edit::new(ast[decl].name_span, member));
            }
            let source = ast.outer_span(generator.source);
            edits.push(Edit::new(source.before(), format!("{name}(")));
            edits.push(Edit::new(source.after(), format!(") where {}{values}", tests.join(" /\\ "))));
        }
        Ok(edits)
    }
}
