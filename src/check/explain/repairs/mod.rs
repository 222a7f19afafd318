//! Rewriting a slip that parses but has the wrong type.
//!
//! `repair` grades each rewrite by its idiom, and tries it before it is offered.

mod conversions;
mod declared;
mod foreign;
mod generators;
mod lists;
mod literals;
mod operations;
mod surroundings;

use super::Explainer;
use crate::check::expectation::Expected;
use crate::diagnostics::{Hint, Idiom};
use crate::source::TextEdit;
use crate::syntax::ExprId;
use crate::types::Ty;

impl Explainer<'_> {
    /// The rewrite after which `value`, of type `found`, is as expected.
    pub(super) fn rewrite_to_fit(
        &self,
        value: ExprId,
        found: Ty,
        expected: &Expected,
    ) -> Option<Hint> {
        self.range_behind_name(value)
            .or_else(|| self.respelt_literals(value, expected.ty))
            .or_else(|| self.rebracketed(value, found, expected))
            .or_else(|| self.redeclared(value, found, expected))
            .or_else(|| self.converted(value, found, expected))
    }
}

fn rewrite(idiom: Idiom, edits: impl Into<Vec<TextEdit>>) -> Option<Hint> {
    Some(Hint::Rewrite { idiom, edits: edits.into() })
}
