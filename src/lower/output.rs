//! Par output, and the output of a model that has no output item.

use std::rc::Rc;

use super::{Context, Lowerer};
use crate::syntax::{Declaration, ExprId, ItemKind, Known};

impl Lowerer<'_> {
    pub(super) fn as_output(&mut self, is_output: bool, body: impl FnOnce(&mut Self)) {
        self.within(Rc::new(Context { is_output, ..Context::default() }), body);
    }

    pub(super) fn is_output_only(&self, declaration: &Declaration) -> bool {
        self.ast.has_annotation(declaration.annotations, Known::OutputOnly)
    }

    /// Whether `expr` names a top-level decision that output reads as a parameter.
    pub(super) fn needs_fix(&self, expr: ExprId) -> bool {
        let reference = self.ast.identifier(expr).and(self.tables.references.get(expr));
        self.context.is_output
            && !self.types.has_decisions(self.tables.type_of(expr))
            && reference.is_some_and(|it| {
                self.is_top_level(it.declaration) && self.types.has_decisions(it.ty)
            })
    }

    /// MiniZinc would print the numbers that stand for nodes and for the values of unions.
    pub(super) fn add_default_output(&mut self) {
        let ast = self.ast;
        let mut marked = Vec::new();
        let mut others = Vec::new();
        for (id, item) in self.program.users_items() {
            let declaration = match &item.kind {
                ItemKind::Output { .. } => return,
                ItemKind::Declaration(declaration) => declaration,
                _ => continue,
            };
            let has = |annotation| ast.has_annotation(declaration.annotations, annotation);
            let is_decided = self.types.has_decisions(self.pattern_type(declaration.pattern))
                && declaration.value.is_none()
                && self.program.symbols.assignment(id).is_none();
            if has(Known::AddToOutput) {
                marked.push(declaration.pattern);
            } else if has(Known::Output) || is_decided && !has(Known::NoOutput) {
                others.push(declaration.pattern);
            }
        }
        let shown = if marked.is_empty() { others } else { marked };
        if shown
            .iter()
            .all(|&it| ast.binding(it).is_some() && !self.prints_otherwise(self.pattern_type(it)))
        {
            return;
        }
        let mut lines = Vec::new();
        for (name, pattern) in shown.into_iter().flat_map(|it| ast.bindings(it)) {
            let name = ast.names.quoted(name);
            let ty = self.held_by(pattern);
            let value = if self.prints_otherwise(ty) {
                self.shown(&name, ty, ast[pattern].span)
            } else {
                format!("showDzn({name})")
            };
            lines.push(format!("{:?} ++ {value} ++ \";\\n\"", format!("{name} = ")));
        }
        self.helpers.declarations.push(format!("output [{}]", lines.join(", ")));
    }
}
