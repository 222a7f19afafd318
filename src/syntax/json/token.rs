//! The tokens of JSON, and those that people bring to it from other languages.

use logos::Logos;

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\n]+")]
pub(super) enum JsonToken {
    #[token("{")]
    OpenBrace,
    #[token("}")]
    CloseBrace,
    #[token("[")]
    OpenBracket,
    #[token("]")]
    CloseBracket,
    #[token(",")]
    Comma,
    #[token(":")]
    Colon,
    #[token("null")]
    Null,
    #[token("true")]
    #[token("false")]
    Bool,
    #[regex("-?[0-9]+")]
    Integer,
    #[regex(r"-?[0-9]+(\.[0-9]+([eE][+-]?[0-9]+)?|[eE][+-]?[0-9]+)")]
    // MiniZinc also takes `1.`.
    #[regex(r"-?[0-9]+\.")]
    Real,
    #[regex(r#""([^"\\]|\\[^\n])*""#)]
    Text,
    #[regex(r#"'([^'\\\n]|\\[^\n])*'"#)]
    SingleQuoted,
    #[regex("-?[A-Za-z_][A-Za-z0-9_]*")]
    #[token("<>")]
    Word,
    #[regex(r"-?\.[0-9]+|\+[0-9]+(\.[0-9]+)?")]
    LooseNumber,
    #[regex(r"-?[0-9]+\.\.-?[0-9]+")]
    Range,
    #[token("(")]
    OpenParen,
    #[token(")")]
    CloseParen,
    #[token("=")]
    Equals,
    #[token("//")]
    #[token("#")]
    #[token("%")]
    LineComment,
    #[token("/*")]
    BlockComment,
    #[regex("```[a-z]*")]
    Fence,
    Invalid,
}
