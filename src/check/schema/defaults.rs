//! The defaults of fields.

use super::Fallback;
use crate::check::Checker;
use crate::check::expectation::Expected;
use crate::diagnostics::Situation;
use crate::syntax::{Child, ExprId, ItemId, SchemaType};
use crate::types::NominalId;

impl Checker<'_> {
    pub(in crate::check) fn check_defaults(&mut self, syntax: &SchemaType) {
        for field in &syntax.fields {
            let Some(default) = field.default else { continue };
            let expected = Expected {
                ty: self.pattern_type(field.name),
                situation: Situation::Default(self.pattern_text(field.name)),
                because: Some(self.ast[field.ty].span),
            };
            self.check(default, &expected);
        }
    }

    /// Notes the defaults that the `spawn` of `id` at `head` leaves its fields to.
    pub(super) fn note_defaults_used(&mut self, id: NominalId, head: ExprId) {
        let Some((dependent, call)) = self.frame.dependent.zip(self.tables.call(head)) else {
            return;
        };
        let slots = self.tables.schema.slots(self.types.hierarchy(), id);
        for (position, slot) in slots.iter().enumerate() {
            if let Some(Fallback::Default(default)) = slot.fallback
                && !call.instance.positions.contains(&position)
            {
                self.defaults_used.push((dependent, default));
            }
        }
    }

    /// A definition needs what the defaults that it uses mention. That is known only once all of
    /// them are checked.
    pub(in crate::check) fn depend_on_defaults(&mut self) {
        for (dependent, default) in std::mem::take(&mut self.defaults_used) {
            self.depend_on_names_in(dependent, Child::Expr(default));
        }
    }

    /// Makes `dependent` need the top-level names in `node`, which is checked and stands elsewhere.
    pub(super) fn depend_on_names_in(&mut self, dependent: ItemId, node: Child) {
        let ast = self.ast;
        for expr in ast.descendants([node]).filter_map(Child::expr) {
            let symbol = ast.identifier(expr).and_then(|name| self.program.symbols.value(name));
            let declaration = self.tables.references.get(expr).map(|it| it.declaration);
            if let Some(symbol) = symbol.filter(|symbol| Some(symbol.pattern) == declaration) {
                self.dependencies.entry(dependent).or_default().push((symbol.item, expr));
            }
        }
    }
}
