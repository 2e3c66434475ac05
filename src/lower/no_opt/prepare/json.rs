//! JSON data with optional values becomes MiniZinc text, which can be lowered and appended.

use std::sync::Arc;

use crate::eval::{Limits, Machine, Style};
use crate::lower::no_opt::{Lowered, refuse};
use crate::model::{Inputs, Model};
use crate::source::{FileId, SourceFile, Span, has_extension};
use crate::syntax::quoted_if_needed;
use crate::terms::Terms;

/// The inputs with each JSON file among `places` as a .dzn file. None if there is no such file.
pub fn as_dzn(model: &Model, inputs: &Inputs, places: &[Span]) -> Lowered<Option<Inputs>> {
    let mut converted: Option<Inputs> = None;
    for (id, file) in model.sources.iter() {
        if has_extension(file.path(), "json")
            && places.iter().any(|place| place.file == id)
            && let Some(position) =
                inputs.data.iter().position(|data| Arc::ptr_eq(data, model.sources.file(id)))
        {
            let dzn = SourceFile::new(file.path().with_extension("dzn"), assignments(model, id)?);
            converted.get_or_insert_with(|| inputs.clone()).data[position] = Arc::new(dzn);
        }
    }
    Ok(converted)
}

/// They are evaluated, since JSON takes its index sets and enums from the declarations.
fn assignments(model: &Model, file: FileId) -> Lowered {
    let Model { ast, typing, .. } = model;
    let (mut machine, mut text) = (Machine::new(model, Terms::default(), Limits::default()), String::new());
    for decl in ast.top_level_decls() {
        let Some(span) = typing.value(decl).map(|it| ast[it].span).filter(|it| it.file == file) else {
            continue;
        };
        match machine.global(decl).and_then(|value| machine.show(&value, typing.of_decl(decl), Style::Exact))
        {
            Ok(shown) => text += &format!("{} = {shown};\n", quoted_if_needed(ast[decl].name.as_str())),
            Err(stop) => {
                return refuse(span, format!("JSON data that cannot be evaluated: {}", stop.message()));
            }
        }
    }
    Ok(text)
}
