//! Ending an item, and finding the next one after an error.

use super::Parser;
use crate::diagnostics::{Finding, SyntaxProblem};
use crate::syntax::Failure;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;

impl Parser<'_> {
    /// Ends an item. A forgotten `;` before a new item costs no more than its own error.
    pub(super) fn end_item(&mut self) {
        if self.eat(TokenKind::Semicolon) || self.at(TokenKind::End) {
            return;
        }
        let kind = self.token.kind;
        let is_keyword = kind.starts_only_an_item()
            || kind == TokenKind::Constraint
            || kind.starts_only_a_type();
        let is_named =
            kind.is_name() && self.starts_line(self.token) && self.foreign_spelling().is_none();
        let starts_item = is_named
            || is_keyword && (self.follows_line_break() || self.peek() != TokenKind::OpenParen);
        if starts_item && self.percent_as_operator().is_none() {
            self.findings
                .push(Finding::new(self.span_of(self.previous), SyntaxProblem::MissingSemicolon));
        } else {
            self.unexpected("`;` or an operator");
        }
    }

    fn starts_line(&self, token: Token) -> bool {
        self.text[..token.start as usize].ends_with('\n')
    }

    fn follows_line_break(&self) -> bool {
        self.text[self.previous.end as usize..self.token.start as usize].contains('\n')
    }

    /// Skips the rest of an item that failed, noting the names that it may have declared.
    pub(super) fn recover(&mut self, item_start: u32, is_enum: bool) {
        let Some((stopped_at, reported)) = self.stopped_at.take() else { return };
        self.token = stopped_at;
        let mut blocks = std::mem::take(&mut self.open_blocks);
        while !self.at(TokenKind::End)
            && (self.token.start == item_start || !self.at_next_item(blocks))
        {
            let before = self.previous.kind;
            let token = self.bump();
            match token.kind {
                TokenKind::Semicolon if blocks == 0 => break,
                TokenKind::OpenBrace if before == TokenKind::Let || blocks > 0 => blocks += 1,
                TokenKind::CloseBrace => blocks = blocks.saturating_sub(1),
                TokenKind::Identifier => {
                    let ends_declaration = matches!(
                        self.token.kind,
                        TokenKind::Semicolon | TokenKind::Equal | TokenKind::DoubleColon
                    );
                    if is_enum
                        || before == TokenKind::Colon
                        || ends_declaration
                        || token.start == stopped_at.start
                    {
                        let name = self.ast.names.intern(self.spelling(token));
                        self.ast.possibly_declared.insert(name);
                    }
                }
                // An unclosed string has swallowed the `;` on its line.
                TokenKind::UnterminatedText
                    if blocks == 0 && self.spelling(token).trim_end().ends_with(';') =>
                {
                    break;
                }
                _ => {}
            }
        }
        self.lexer.leave_strings();
        self.ast.failures.push(Failure {
            item: self.span_from(item_start),
            stop: stopped_at.start,
            reported,
            is_extended: self.extension.is_some(),
        });
    }

    /// Items usually start in the first column, and the lines that continue them do not.
    fn at_next_item(&self, open_blocks: u32) -> bool {
        let kind = self.token.kind;
        let may_be_local = kind == TokenKind::Constraint || kind.starts_only_a_type();
        let follows_gap = || {
            self.text[self.previous.end as usize..self.token.start as usize].matches('\n').count()
                > 1
        };
        self.starts_line(self.token)
            && (kind.starts_only_an_item() || may_be_local && (open_blocks == 0 || follows_gap()))
    }
}
