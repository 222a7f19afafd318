//! Rewriting a slip that parses but has the wrong type.
//!
//! `--fix` applies each rewrite without asking, so one is offered only where the intent is clear.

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
use crate::source::Span;
use crate::syntax::ExprId;
use crate::types::Ty;

/// A span, and the text that replaces it.
type Edit = (Span, String);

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

fn rewrite(idiom: Idiom, edits: impl Into<Vec<Edit>>) -> Option<Hint> {
    Some(Hint::Rewrite { idiom, edits: edits.into() })
}

fn before(span: Span, text: &str) -> Edit {
    (Span { end: span.start, ..span }, text.to_owned())
}

fn after(span: Span, text: &str) -> Edit {
    (Span { start: span.end, ..span }, text.to_owned())
}

fn around(opening: &str, span: Span, closing: &str) -> [Edit; 2] {
    [before(span, opening), after(span, closing)]
}

/// Replaces the one-byte brackets at the two ends of `span`.
fn rebracket(opening: &str, span: Span, closing: &str) -> [Edit; 2] {
    [
        (Span { end: span.start + 1, ..span }, opening.to_owned()),
        (Span { start: span.end - 1, ..span }, closing.to_owned()),
    ]
}
