//! Names, numbers, strings and array literals.

use super::*;
use crate::finding::Edit;
use crate::syntax::lexical;
use crate::syntax::look_alikes::STRAY_CHARACTER;

impl Reader<'_> {
    pub(super) fn leaf(&mut self, rule: &'static str, text: &str, span: Span) -> Option<Piece> {
        let inside = |opening: usize, closing: usize| &text[opening..text.len() - closing];
        let kind = match rule {
            "identifier" => return Some(Piece::Name(self.unquoted_name(text, span))),
            "quoted_identifier" if text == "''" => {
                self.report(span, "a name cannot be empty");
                return Some(Piece::Name(Symbol::new("")));
            }
            "quoted_identifier" | "backtick_operator" => return Some(Piece::Name(Symbol::new(inside(1, 1)))),
            "type_variable" => return Some(Piece::Token(Symbol::new(text).as_str())),
            "inverse_mark" => return Some(Piece::Token("^-1")),
            "integer" => match lexical::integer(text).map(i64::try_from) {
                Some(Ok(value)) => ExprKind::Int(value),
                // The least integer is written as a sign and a number that is one too large.
                Some(Err(_)) if text == "9223372036854775808" && self.follows_minus(span) => {
                    ExprKind::Int(i64::MIN)
                }
                _ => self.report(span, "this integer does not fit in 64 bits"),
            },
            "float" => match lexical::float(text) {
                Some(value) => ExprKind::Float(value),
                None => self.report(span, "this number is too large for a float"),
            },
            "string" => self.string(inside(1, 1), span, 1),
            "string_start" => self.string(inside(1, 2), span, 1),
            "string_middle" => self.string(inside(0, 2), span, 0),
            "string_end" => self.string(inside(0, 1), span, 0),
            "absent" => ExprKind::Absent,
            "anonymous" => ExprKind::Anonymous,
            _ => return None,
        };
        Some(Piece::Expr(self.add_leaf(kind, span)))
    }

    fn follows_minus(&self, span: Span) -> bool {
        self.text[..(span.start as usize).saturating_add_signed(-self.base)].ends_with('-')
    }

    fn unquoted_name(&mut self, text: &str, span: Span) -> Symbol {
        let name = Symbol::new(text);
        let is_keyword = matches!(text, "case" | "variant_record");
        // Only the first use is reported: the name is one mistake.
        if (is_keyword || !text.is_ascii()) && self.ast.unread_names.insert(name) {
            let finding = if is_keyword {
                Finding::error(INVALID, span, format!("`{text}` is a keyword, and cannot be a name"))
            } else {
                Finding::error(
                    STRAY_CHARACTER,
                    span,
                    format!("`{text}` is not ASCII, so it needs single quotes"),
                )
            };
            self.findings.push(finding.help(format!("write `'{text}'` wherever it appears")));
        }
        name
    }

    fn string(&mut self, escaped: &str, span: Span, opening: usize) -> ExprKind {
        let value = lexical::unescape(escaped).unwrap_or_else(|at| {
            let escape: String = escaped[at..].chars().take(2).collect();
            let start = span.start as usize + opening + at;
            let place = Span::new(span.file, start..start + escape.len());
            self.findings.push(
                Finding::error(INVALID, place, format!("`{escape}` is not an escape sequence in MiniZinc"))
                    .corrective_fix("double the backslash", vec![Edit::new(place.before(), "\\")]),
            );
            escaped.to_owned()
        });
        ExprKind::String(value.into())
    }

    pub(super) fn array(&mut self, members: &[Part], span: Span) -> ExprKind {
        let (mut indices, mut elements) = (Vec::new(), Vec::with_capacity(members.len()));
        let mut in_order = true;
        for member in members {
            if let Some([index, value]) = member.group("indexed") {
                in_order &= indices.len() == elements.len();
                indices.push(self.value(index));
                elements.push(self.value(value));
            } else {
                elements.push(self.value(member));
            }
        }
        let widths: Vec<usize> = indices.iter().map(|&index| self.index_width(index)).collect();
        let first_only = widths == [1];
        if !in_order || !(indices.is_empty() || first_only || indices.len() == elements.len()) {
            return self.report(span, "give an index to every element of this array, or only to the first");
        }
        if widths.windows(2).any(|pair| pair[0] != pair[1]) {
            return self.report(span, "the indices of this array differ in their number of dimensions");
        }
        let shape =
            if widths.first().is_some_and(|&width| width > 1) { vec![] } else { vec![elements.len()] };
        let indices = if indices.is_empty() { vec![] } else { vec![indices.into()] };
        array_literal(shape, indices, elements)
    }

    fn index_width(&self, index: ExprId) -> usize {
        if let ExprKind::Tuple(parts) = &self.ast[index].kind { parts.len() } else { 1 }
    }

    pub(super) fn array_2d(&mut self, parts: &[Part]) -> ExprKind {
        let (mut row_indices, mut column_indices, mut elements) = (Vec::new(), Vec::new(), Vec::new());
        let (mut rows, mut width) = (0, None);
        for (row, span) in parts.iter().filter_map(|part| Some((part.group("row")?, part.span))) {
            let labels = row.iter().filter_map(|cell| cell.group("row_index")?.first());
            let labels: Vec<ExprId> = labels.map(|label| self.value(label)).collect();
            let cells = self.values(row);
            if cells.is_empty() && width.is_none() {
                width = Some(labels.len());
                column_indices = labels;
                continue;
            }
            let expected = *width.get_or_insert(cells.len());
            if cells.len() != expected {
                return self.report(
                    span,
                    format!("this row has length {}, and the first has {expected}", cells.len()),
                );
            }
            if labels.len() > 1 || (rows > 0 && labels.is_empty() != row_indices.is_empty()) {
                return self.report(span, "give one index to every row of this array, or to none");
            }
            row_indices.extend(labels);
            elements.extend(cells);
            rows += 1;
        }
        let unindexed = row_indices.is_empty() && column_indices.is_empty();
        let indices = if unindexed { vec![] } else { vec![row_indices.into(), column_indices.into()] };
        array_literal(vec![rows, width.unwrap_or(0)], indices, elements)
    }

    pub(super) fn array_3d(&mut self, parts: &[Part], span: Span) -> ExprKind {
        let layers: Vec<&[Part]> = parts.iter().filter_map(|part| part.group("layer")).collect();
        let rows = || layers.iter().copied().flatten().filter_map(|row| row.group("row"));
        let height = layers.first().map_or(0, |layer| layer.len());
        let width = rows().next().map_or(0, <[Part]>::len);
        let elements: Vec<ExprId> = rows().flatten().map(|cell| self.value(cell)).collect();
        if layers.iter().any(|layer| layer.len() != height) || rows().any(|row| row.len() != width) {
            return self.report(span, "the layers of this array differ in shape");
        }
        if rows().flatten().any(|cell| !cell.is_value()) {
            return self.report(span, "a 3-d array literal cannot have indices");
        }
        array_literal(vec![layers.len(), height, width], vec![], elements)
    }
}

fn array_literal(shape: Vec<usize>, indices: Vec<Box<[ExprId]>>, elements: Vec<ExprId>) -> ExprKind {
    ExprKind::Array(Box::new(ArrayLiteral {
        shape: shape.into(),
        indices: indices.into(),
        elements: elements.into(),
    }))
}
