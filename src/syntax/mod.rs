//! From text to a tree. Parsing always gives a tree, and findings beside it.

mod ast;
mod enums;
mod json;
mod lexemes;
mod lexer;
mod literals;
mod name;
mod parser;
mod repeats;
mod token;

pub(crate) use ast::*;
pub(crate) use enums::{EnumCase, enum_cases, json_member};
pub(crate) use json::parse_json;
pub(crate) use lexemes::{Lexeme, lexemes};
pub(crate) use name::{Name, Names};
pub(crate) use parser::{Fragment, parse_distinct_items, parse_fragment, parse_items};
pub(crate) use token::{KEYWORDS, is_plain_identifier};
