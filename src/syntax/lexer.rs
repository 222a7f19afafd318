//! A stream of tokens: `logos`, plus comments, strings and their interpolation.

use std::ops::Range;

use logos::Logos;
use smallvec::SmallVec;

use super::token::TokenKind;

#[derive(Clone, Copy, Debug)]
pub(super) struct Token {
    pub(super) kind: TokenKind,
    pub(super) start: u32,
    pub(super) end: u32,
}

/// Something between or inside tokens that the parser must hear of.
#[derive(Debug)]
pub(super) enum Aside {
    /// `/** */`, which belongs to the next item.
    DocComment(Range<u32>),
    /// `/*** */`, which may stand between any two items.
    FileComment(Range<u32>),
    /// Typographic text, read as if it were the replacement.
    Lookalike(Range<u32>, String),
}

/// Cloning is cheap, and is how the parser looks ahead.
#[derive(Clone)]
pub(super) struct Lexer<'a> {
    tokens: logos::Lexer<'a, TokenKind>,
    /// For each open `\(`, the brackets open inside it.
    interpolations: SmallVec<[u32; 4]>,
}

impl<'a> Lexer<'a> {
    pub(super) fn new(text: &'a str, range: Range<usize>) -> Lexer<'a> {
        let mut tokens = TokenKind::lexer(&text[..range.end]);
        tokens.bump(range.start);
        Lexer { tokens, interpolations: SmallVec::new() }
    }

    /// Goes on from a later offset.
    pub(super) fn skip_to(&mut self, offset: usize) {
        self.tokens.bump(offset - self.tokens.span().end);
    }

    /// Forgets the strings that a syntax error left open.
    pub(super) fn leave_strings(&mut self) {
        self.interpolations.clear();
    }

    #[inline]
    pub(super) fn next(&mut self, asides: &mut Vec<Aside>) -> Token {
        self.simple_token().unwrap_or_else(|| self.any_token(asides))
    }

    /// The separators, small integers and generated names of which large files mostly consist.
    /// Telling these by their first bytes costs a third of a run of the state machine.
    #[inline]
    fn simple_token(&mut self) -> Option<Token> {
        let text = self.tokens.source().as_bytes();
        let previous_end = self.tokens.span().end;
        let start = previous_end + usize::from(matches!(text.get(previous_end)?, b' ' | b'\n'));
        let rest = &text[start..];
        let (kind, length) = match rest {
            [b',', ..] => (TokenKind::Comma, 1),
            [b';', ..] => (TokenKind::Semicolon, 1),
            [b']', ..] => (TokenKind::CloseBracket, 1),
            [b'[', next, ..] if *next != b'|' => (TokenKind::OpenBracket, 1),
            [b'+', b' ', ..] => (TokenKind::Plus, 1),
            [b'-', b' ', ..] => (TokenKind::Minus, 1),
            [b'*', ..] => (TokenKind::Star, 1),
            [b':', b':', ..] => (TokenKind::DoubleColon, 2),
            [b'0'..=b'9', ..] => {
                let length = rest.iter().position(|byte| !byte.is_ascii_digit())?;
                let goes_on = rest[length] == b'.' || is_word(rest[length]);
                (!goes_on).then_some((TokenKind::Integer, length))?
            }
            // No keyword starts with a capital, or has only one letter.
            [b'A'..=b'Z', ..] => {
                (TokenKind::Identifier, rest.iter().position(|&byte| !is_word(byte))?)
            }
            [b'a'..=b'z', next, ..] if !is_word(*next) => (TokenKind::Identifier, 1),
            _ => return None,
        };
        self.tokens.bump(start + length - previous_end);
        Some(Token { kind, start: start as u32, end: (start + length) as u32 })
    }

    fn any_token(&mut self, asides: &mut Vec<Aside>) -> Token {
        loop {
            let kind = match self.tokens.next() {
                None => TokenKind::End,
                Some(Err(())) => TokenKind::Invalid,
                Some(Ok(TokenKind::LineCommentStart)) => {
                    let rest = self.tokens.remainder();
                    self.tokens.bump(rest.find('\n').unwrap_or(rest.len()));
                    continue;
                }
                Some(Ok(TokenKind::BlockCommentStart)) => {
                    asides.extend(self.block_comment());
                    continue;
                }
                Some(Ok(TokenKind::OddSpace)) => {
                    let is_visible = |character: &char| {
                        !matches!(
                            character,
                            '\u{200B}'..='\u{200D}' | '\u{2060}' | '\u{FEFF}' | '\u{AD}'
                        )
                    };
                    let width = self.tokens.slice().chars().filter(is_visible).count();
                    asides.push(Aside::Lookalike(self.range(), " ".repeat(width)));
                    continue;
                }
                Some(Ok(TokenKind::OddSymbol)) => self.odd_symbol(asides),
                Some(Ok(TokenKind::CurlyQuote)) => self.curly_string(asides),
                Some(Ok(TokenKind::Quote)) => self.string(TokenKind::Text, TokenKind::TextStart),
                Some(Ok(TokenKind::OpenParen)) => {
                    if let Some(depth) = self.interpolations.last_mut() {
                        *depth += 1;
                    }
                    TokenKind::OpenParen
                }
                Some(Ok(TokenKind::CloseParen)) => self.close_paren(),
                Some(Ok(kind)) => kind,
            };
            let Range { start, end } = self.range();
            return Token { kind, start, end };
        }
    }

    fn range(&self) -> Range<u32> {
        let range = self.tokens.span();
        range.start as u32..range.end as u32
    }

    /// As in MiniZinc, comments do not nest, and the end of the file closes one.
    fn block_comment(&mut self) -> Option<Aside> {
        let rest = self.tokens.remainder();
        let stars = rest.bytes().take(2).take_while(|&byte| byte == b'*').count();
        let length = rest[stars..].find("*/").map_or(rest.len(), |end| stars + end + 2);
        self.tokens.bump(length);
        match stars {
            0 => None,
            1 => Some(Aside::DocComment(self.range())),
            _ => Some(Aside::FileComment(self.range())),
        }
    }

    fn close_paren(&mut self) -> TokenKind {
        match self.interpolations.last_mut() {
            Some(0) => {
                self.interpolations.pop();
                return self.string(TokenKind::TextEnd, TokenKind::TextMiddle);
            }
            Some(depth) => *depth -= 1,
            None => {}
        }
        TokenKind::CloseParen
    }

    /// Reads a piece of a string: `closed` if it ends in a quote, `interpolated` if in `\(`.
    fn string(&mut self, closed: TokenKind, interpolated: TokenKind) -> TokenKind {
        let rest = self.tokens.remainder().as_bytes();
        let (mut length, mut valid) = (0, true);
        let kind = loop {
            match rest[length..] {
                [] | [b'\n' | b'\r', ..] => break TokenKind::UnterminatedText,
                [b'"', ..] => {
                    length += 1;
                    break closed;
                }
                [b'\\', b'(', ..] => {
                    length += 2;
                    self.interpolations.push(0);
                    break interpolated;
                }
                [b'\\', b'n' | b't' | b'"' | b'\'' | b'\\' | b'0'..=b'7', ..] => length += 2,
                [b'\\', b'x', digit, ..] if digit.is_ascii_hexdigit() => length += 3,
                [byte, ..] => {
                    valid &= byte != b'\\';
                    length += 1;
                }
            }
        };
        self.tokens.bump(length);
        if valid || kind == TokenKind::UnterminatedText { kind } else { TokenKind::InvalidEscape }
    }

    fn curly_string(&mut self, asides: &mut Vec<Aside>) -> TokenKind {
        let closers: &[char] = if matches!(self.tokens.slice(), "‘" | "’") {
            &['‘', '’', '\'', '\n']
        } else {
            &['“', '”', '"', '\n']
        };
        let rest = self.tokens.remainder();
        let inner = &rest[..rest.find(closers).unwrap_or(rest.len())];
        let closer = rest[inner.len()..].chars().next().filter(|&closer| closer != '\n');
        self.tokens.bump(inner.len() + closer.map_or(0, char::len_utf8));
        let closing = if closer.is_some() { "\"" } else { "" };
        asides.push(Aside::Lookalike(self.range(), format!("\"{inner}{closing}")));
        TokenKind::Text
    }

    fn odd_symbol(&self, asides: &mut Vec<Aside>) -> TokenKind {
        let (kind, replacement) = match self.tokens.slice() {
            "×" | "∗" => (TokenKind::Star, "*"),
            "⁄" => (TokenKind::Slash, "/"),
            "…" => (TokenKind::Range, ".."),
            "；" => (TokenKind::Semicolon, ";"),
            "，" => (TokenKind::Comma, ","),
            "ˆ" => (TokenKind::Caret, "^"),
            _ => (TokenKind::Minus, "-"),
        };
        asides.push(Aside::Lookalike(self.range(), replacement.to_owned()));
        kind
    }
}

/// A table, because a chain of comparisons for each byte is badly predicted.
#[inline]
fn is_word(byte: u8) -> bool {
    static IS_WORD: [bool; 256] = {
        let mut table = [false; 256];
        let mut byte = 0u8;
        while byte < 128 {
            table[byte as usize] = byte.is_ascii_alphanumeric() || byte == b'_';
            byte += 1;
        }
        table
    };
    IS_WORD[usize::from(byte)]
}
