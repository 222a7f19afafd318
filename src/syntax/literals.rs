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
