//! What rules ask about a model. Each fact is computed once, when it is first asked for.

use crate::model::Model;

pub struct Facts<'m> {
    pub model: &'m Model,
}

impl<'m> Facts<'m> {
    pub fn new(model: &'m Model) -> Facts<'m> {
        Facts { model }
    }
}
