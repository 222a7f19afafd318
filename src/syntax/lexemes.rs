//! A coarse view of the tokens, for text that is too unfinished to have a tree.

use std::ops::Range;

use super::lexer::Lexer;
use super::token::TokenKind;

/// What matters of a token to someone who follows brackets and lists.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Lexeme {
    Name,
    OpenParen,
    OpenBrace,
    /// Any other opening bracket, the start of an interpolation among them.
    Open,
    Close,
    Comma,
    Colon,
    Semicolon,
    Other,
}

/// The tokens of `text` with their bytes. Comments are left out.
pub(crate) fn lexemes(text: &str) -> impl Iterator<Item = (Lexeme, Range<usize>)> {
    let mut lexer = Lexer::new(text, 0..text.len());
    std::iter::from_fn(move || {
        let token = lexer.next(&mut Vec::new());
        let lexeme = match token.kind {
            TokenKind::End => return None,
            TokenKind::OpenParen => Lexeme::OpenParen,
            TokenKind::OpenBrace => Lexeme::OpenBrace,
            TokenKind::Comma => Lexeme::Comma,
            TokenKind::Colon => Lexeme::Colon,
            TokenKind::Semicolon => Lexeme::Semicolon,
            kind if kind.is_name() => Lexeme::Name,
            kind if kind.opens_bracket() => Lexeme::Open,
            kind if kind.closes_bracket() => Lexeme::Close,
            _ => Lexeme::Other,
        };
        Some((lexeme, token.start as usize..token.end as usize))
    })
}
