//! What the lexer finds between tokens: doc comments and typographic characters.

use super::Parser;
use crate::diagnostics::{Finding, SyntaxProblem};
use crate::source::Span;
use crate::syntax::lexer::Aside;

impl Parser<'_> {
    /// Reports typographic characters and stray doc comments up to the current token, and gives
    /// the doc comment that stands right before it.
    pub(super) fn report_asides(&mut self) -> Option<Span> {
        let mut doc = None;
        for aside in std::mem::take(&mut self.asides) {
            let (Aside::DocComment(range) | Aside::FileComment(range) | Aside::Lookalike(range, _)) =
                &aside;
            let span = Span { file: self.file, start: range.start, end: range.end };
            let is_between_items = span.start >= self.previous.end;
            let misplaced = match aside {
                Aside::Lookalike(_, replacement) => {
                    let character = self.text[span.range()].chars().next().unwrap_or_default();
                    self.findings.push(Finding::new(
                        span,
                        SyntaxProblem::Lookalike { character, replacement },
                    ));
                    None
                }
                Aside::DocComment(_) if is_between_items => doc.replace(span),
                Aside::FileComment(_) if is_between_items => None,
                _ => Some(span),
            };
            self.misplaced_doc(misplaced);
        }
        doc
    }

    pub(super) fn misplaced_doc(&mut self, doc: Option<Span>) {
        if let Some(span) = doc {
            let opener = Span {
                end: span.start
                    + self.text[span.range()]
                        .bytes()
                        .skip(1)
                        .take_while(|&byte| byte == b'*')
                        .count() as u32
                    + 1,
                ..span
            };
            self.findings.push(Finding::new(opener, SyntaxProblem::MisplacedDocComment));
        }
    }
}
