//! From text to a tree. Parsing always gives a tree, and findings beside it.

mod ast;
mod enums;
mod foreign;
mod json;
mod known;
mod lexemes;
mod lexer;
mod literals;
mod name;
mod parser;
mod runs;
mod token;
mod tree;
mod walk;

pub(crate) use ast::*;
pub(crate) use enums::{EnumCase, enum_cases, json_member};
pub(crate) use foreign::Place;
pub(crate) use json::parse_json;
pub(crate) use known::Known;
pub(crate) use lexemes::{Lexeme, lexemes};
pub(crate) use literals::Literal;
pub(crate) use name::{ByName, Name, Names};
pub(crate) use parser::{Fragment, parse_fragment, parse_items};
pub(crate) use runs::Run;
pub(crate) use token::{KEYWORDS, is_plain_identifier};
pub(crate) use tree::{Ast, Failure, List, Text};
pub(crate) use walk::Child;
