//! The elements of a list, kept so that a million numbers need no million nodes.

use super::{Ast, Expr, ExprId, Primitive};
use crate::source::Span;

/// How many elements of a list always get a node of their own.
const KEPT_APART: u32 = 64;

#[derive(Default)]
pub(super) struct Elements {
    nodes: Vec<ExprId>,
    count: u32,
    /// The last node, if further literals of its type may join it.
    run: Option<(ExprId, Primitive)>,
}

impl Elements {
    pub(super) fn push(&mut self, element: ExprId) {
        self.nodes.push(element);
        self.count += 1;
        self.run = None;
    }

    pub(super) fn push_literal(&mut self, ast: &mut Ast, primitive: Primitive, span: Span) {
        match self.run {
            Some((node, of)) if of == primitive && self.count > KEPT_APART => {
                ast.exprs[node].span.end = span.end;
                self.count += 1;
            }
            _ => {
                let node = ast.add_expr(Expr::Literal(primitive), span);
                self.push(node);
                self.run = Some((node, primitive));
            }
        }
    }

    /// Adds the plain numbers that follow a comma at `offset` in `text`, as long as they continue
    /// the run and have a comma after them. Gives the offset after the last such comma.
    ///
    /// Large data is almost nothing else, and this reads it several times as fast as a lexer.
    pub(super) fn extend_run(&mut self, ast: &mut Ast, text: &str, mut offset: usize) -> u32 {
        if let Some((node, primitive @ (Primitive::Int | Primitive::Float))) =
            self.run.filter(|_| self.count > KEPT_APART)
        {
            let mut end = ast.exprs[node].span.end;
            while let Some((number_end, comma_end)) =
                number_and_comma(text.as_bytes(), offset, primitive == Primitive::Float)
            {
                (end, offset) = (number_end as u32, comma_end);
                self.count += 1;
            }
            ast.exprs[node].span.end = end;
        }
        offset as u32
    }

    /// The elements as written, however many nodes they take.
    pub(super) fn count(&self) -> u32 {
        self.count
    }

    pub(super) fn sole(&self) -> Option<ExprId> {
        (self.count == 1).then(|| self.nodes[0])
    }

    pub(super) fn into_nodes(self) -> Box<[ExprId]> {
        self.nodes.into()
    }
}

/// The ends of the number at `offset` and of the comma after it.
fn number_and_comma(text: &[u8], offset: usize, has_fraction: bool) -> Option<(usize, usize)> {
    let skip = |from: usize, wanted: fn(&u8) -> bool| {
        from + text[from..].iter().take_while(|byte| wanted(byte)).count()
    };
    // Longer numbers may be out of range, which is for the parser to tell.
    let digits = |from: usize| {
        Some(skip(from, u8::is_ascii_digit)).filter(|end| (1..18).contains(&(end - from)))
    };
    let is_space = |byte: &u8| matches!(byte, b' ' | b'\n' | b'\r' | b'\t');
    let start = skip(offset, is_space);
    let mut end = digits(start + usize::from(text.get(start) == Some(&b'-')))?;
    if has_fraction {
        end = text.get(end).filter(|&&byte| byte == b'.').and_then(|_| digits(end + 1))?;
    }
    let comma = skip(end, is_space);
    (text.get(comma) == Some(&b',')).then_some((end, comma + 1))
}
