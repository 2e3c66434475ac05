use crate::facts::Facts;
use crate::finding::{Edit, Finding};
use crate::source::Span;
use crate::syntax::{ExprId, TypeKind};

const RULE: &str = "legacy/list-index-set";

pub fn check(facts: &Facts, out: &mut Vec<Finding>) {
    let ast = facts.ast;
    for decl in ast.decl_ids() {
        let Some(ty) = ast[decl].ty.map(|ty| &ast[ty]).filter(|ty| !ty.span.in_library()) else { continue };
        if !matches!(&ty.kind, TypeKind::Array { indices, .. } if indices.is_empty()) {
            continue;
        }
        let mut given = facts.typing.value(decl).into_iter().chain(facts.typing.arguments_for(ast, decl));
        let Some((array, start)) = given.find_map(|it| Some((it, other_start(facts, it)?))) else { continue };
        let Some(offset) = facts.model.sources.text(ty.span).find("list") else { continue };
        let at = ty.span.start as usize + offset;
        let keyword = Span::new(ty.span.file, at..at + "list".len());
        let message =
            format!("a `list` must start at 1 since MiniZinc 2.10, and `{}` does not", ast[decl].name);
        out.push(
            Finding::warning(RULE, keyword, message)
                .label(ast[array].span, format!("this starts at {start}"))
                .equivalent_fix("write `array[int]`", vec![Edit::new(keyword, "array[int]")]),
        );
    }
}

fn other_start(facts: &Facts, array: ExprId) -> Option<i64> {
    facts.value_of(&facts.dimension(array, 0)?.low?).filter(|&start| start != 1)
}
