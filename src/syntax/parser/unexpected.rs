//! Saying what is wrong with a token, and what was probably meant.

use super::Parser;
use crate::diagnostics::{Finding, Hint, Idiom, SyntaxProblem};
use crate::source::Span;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{KEYWORDS, foreign};

/// The words and signs that may stand where `kind` is expected, as far as a repair needs them.
pub(super) fn alternatives(kind: TokenKind) -> &'static [&'static str] {
    match kind {
        TokenKind::Colon => &[":"],
        TokenKind::In => &["in"],
        TokenKind::Of => &["of"],
        TokenKind::Then => &["then"],
        TokenKind::EndIf => &["elseif", "else", "endif"],
        TokenKind::Satisfy => &["satisfy", "minimize", "maximize"],
        _ => &[],
    }
}

impl Parser<'_> {
    /// The finding for the current token, where `expected` should stand: perhaps one of `wanted`.
    pub(super) fn unexpected_token(
        &self,
        expected: &'static str,
        wanted: &'static [&'static str],
    ) -> Finding {
        if let Some(percent) = self.percent_as_operator() {
            let problem = SyntaxProblem::Unexpected { expected, wanted, found: "%".to_owned() };
            return Finding::new(percent, problem).hint(Hint::ForeignIdiom(Idiom::Percent));
        }
        let span = self.span_of(self.token);
        match self.token.kind {
            TokenKind::UnterminatedText => return self.unterminated_text(span),
            TokenKind::InvalidEscape => return Finding::new(span, SyntaxProblem::InvalidEscape),
            TokenKind::End => {
                let problem = SyntaxProblem::Unexpected { expected, wanted, found: String::new() };
                return Finding::new(self.span_of(self.previous), problem);
            }
            _ => {}
        }
        let hint = self
            .foreign_spelling()
            .or_else(|| self.foreign_idiom(wanted))
            .or_else(|| self.near_keyword(self.token, wanted.iter().copied()));
        let span = match hint {
            Some(Hint::Foreign { span, .. }) => span,
            _ => span,
        };
        let found = self.text[span.range()].chars().take(30).collect();
        Finding::new(span, SyntaxProblem::Unexpected { expected, wanted, found }).hint(hint)
    }

    /// A comment right after an operand that goes on like the rest of an expression: it starts
    /// with an operand, and holds the `;` or the bracket that the parser now misses.
    pub(super) fn percent_as_operator(&self) -> Option<Span> {
        let gap = self.text[self.previous.end as usize..].trim_start_matches([' ', '\t']);
        let comment = gap.strip_prefix('%')?.lines().next()?.trim();
        let follows_operand = self.previous.kind.is_name()
            || matches!(
                self.previous.kind,
                TokenKind::Integer | TokenKind::CloseParen | TokenKind::CloseBracket
            );
        let after_operand = comment
            .trim_start_matches(|character: char| character.is_alphanumeric() || character == '_')
            .trim_start();
        let is_prose = !after_operand
            .starts_with([';', '(', ')', '[', ']', ',', '=', '<', '>', '!', '+', '-', '*', '/']);
        let ends_something = comment.contains(';')
            || comment.ends_with(" then")
            || comment.matches([')', ']']).count() > comment.matches(['(', '[']).count();
        let start = (self.text.len() - gap.len()) as u32;
        (follows_operand
            && !is_prose
            && ends_something
            && comment.starts_with(|first: char| first.is_alphanumeric() || first == '('))
        .then_some(Span { file: self.file, start, end: start + 1 })
    }

    /// A string that a word processor closed with a curly quote has a certain repair.
    fn unterminated_text(&self, span: Span) -> Finding {
        match self.text[span.range()].find('”') {
            Some(offset) => {
                let start = span.start + offset as u32;
                let quote = Span { start, end: start + '”'.len_utf8() as u32, ..span };
                Finding::new(
                    quote,
                    SyntaxProblem::Lookalike { character: '”', replacement: "\"".to_owned() },
                )
            }
            None => Finding::new(span, SyntaxProblem::UnterminatedString),
        }
    }

    pub(super) fn expected_name(&mut self) {
        let word = self.spelling(self.token);
        let is_used_as_name = matches!(
            self.peek(),
            TokenKind::Semicolon
                | TokenKind::Equal
                | TokenKind::Comma
                | TokenKind::CloseParen
                | TokenKind::OpenParen
        );
        if KEYWORDS.contains(&word) && is_used_as_name {
            self.fail_at(self.span_of(self.token), SyntaxProblem::ReservedWord(word.to_owned()));
        }
        self.unexpected("a name");
    }

    pub(super) fn foreign_spelling(&self) -> Option<Hint> {
        // The first half of the spelling may have passed for a token of its own.
        [self.previous.start, self.token.start].into_iter().find_map(|start| {
            let rest = &self.text[start as usize..];
            let (foreign, own) = foreign::leading_token(rest)?;
            let span = Span { file: self.file, start, end: start + foreign.len() as u32 };
            // After an operand, and with the item's end still to come, `//` is no comment.
            let stop = || rest.chars().find(|character| ";)]\n".contains(*character));
            let divides = foreign == "//"
                && start == self.previous.start
                && stop().is_some_and(|stop| stop != '\n');
            let replacement = if divides { "div" } else { own };
            (span.end >= self.token.end).then_some(Hint::Foreign { span, replacement })
        })
    }

    fn foreign_idiom(&self, wanted: &[&str]) -> Option<Hint> {
        let follows_word = |word: &str| self.spelling(self.previous) == word;
        let follows_number = matches!(self.previous.kind, TokenKind::Integer | TokenKind::Real)
            && self.previous.end == self.token.start;
        let idiom = match (self.token.kind, self.peek()) {
            (TokenKind::Identifier | TokenKind::OpenParen, _) if follows_number => {
                Idiom::ImplicitProduct
            }
            (TokenKind::Int, TokenKind::OpenParen) => Idiom::IntCast,
            (TokenKind::Float, TokenKind::OpenParen) => Idiom::FloatCast,
            (TokenKind::Bool, TokenKind::OpenParen) => Idiom::BoolCast,
            (TokenKind::Int, TokenKind::CloseParen) if follows_word("(") => Idiom::IntCast,
            (TokenKind::Float, TokenKind::CloseParen) if follows_word("(") => Idiom::FloatCast,
            (TokenKind::String, TokenKind::OpenParen) => {
                return Some(Hint::Foreign { span: self.span_of(self.token), replacement: "show" });
            }
            (TokenKind::Not, TokenKind::In) => Idiom::NotIn,
            (TokenKind::Equal, _)
                if follows_word("+") || follows_word("-") || follows_word("*") =>
            {
                Idiom::Increment
            }
            _ if self.spelling(self.token) == "?" => Idiom::Ternary,
            _ if self.at_word("for") || follows_word("for") || follows_word("while") => Idiom::Loop,
            (
                TokenKind::Identifier,
                TokenKind::Semicolon
                | TokenKind::Equal
                | TokenKind::Comma
                | TokenKind::CloseParen
                | TokenKind::DoubleColon,
            ) if wanted == [":"] => Idiom::Declaration,
            _ => return None,
        };
        Some(Hint::ForeignIdiom(idiom))
    }

    /// `token` is nearly one of the `keywords` that could stand there.
    pub(super) fn near_keyword<'k>(
        &self,
        token: Token,
        keywords: impl IntoIterator<Item = &'k str>,
    ) -> Option<Hint> {
        let word = self.spelling(token);
        if token.kind != TokenKind::Identifier || !(3..=12).contains(&word.len()) {
            return None;
        }
        let word = word.to_lowercase();
        let keyword = keywords
            .into_iter()
            .find(|keyword| strsim::osa_distance(keyword, &word) <= keyword.len().div_ceil(5))?;
        Some(Hint::Misspelt { span: self.span_of(token), candidates: vec![keyword.to_owned()] })
    }
}
