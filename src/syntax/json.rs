//! JSON data. Each member of the top-level object becomes an assignment.
//!
//! What a JSON value means depends on the declared type, so the tree keeps JSON's own shapes.

use logos::Logos;

use super::literals::Elements;
use super::{Ast, Expr, ExprId, Field, Item, ItemKind, Name, Primitive};
use crate::diagnostics::{Finding, Findings, InputProblem, SyntaxProblem};
use crate::settings::{limits, with_stack};
use crate::source::{FileId, Span};

/// Parses a JSON file up to its first error, and appends its assignments to `ast.items`.
pub(crate) fn parse_json(file: FileId, text: &str, ast: &mut Ast, findings: &mut Findings) {
    let mut parser = JsonParser {
        file,
        tokens: JsonToken::lexer(text),
        token: None,
        previous_end: 0,
        depth: 0,
        ast,
    };
    parser.bump();
    if let Err(finding) = parser.document() {
        findings.push(*finding);
    }
}

#[derive(Logos, Clone, Copy, Debug, PartialEq, Eq)]
#[logos(skip r"[ \t\r\n]+")]
enum JsonToken {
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
    Real,
    #[regex(r#""([^"\\]|\\[^\n])*""#)]
    Text,
    Invalid,
}

type Parsed<T> = Result<T, Box<Finding>>;

struct JsonParser<'a> {
    file: FileId,
    tokens: logos::Lexer<'a, JsonToken>,
    token: Option<JsonToken>,
    previous_end: u32,
    depth: u32,
    ast: &'a mut Ast,
}

impl JsonParser<'_> {
    fn document(&mut self) -> Parsed<()> {
        self.members(|ast, field| {
            let target = ast.add_expr(Expr::Identifier(field.name), field.span);
            let kind = ItemKind::Assignment { target, value: field.value, is_json: true };
            let span = field.span.to(ast[field.value].span);
            ast.items.alloc(Item { kind, span, doc: None, is_broken: false, extension: None });
        })?;
        if self.token.is_some() { Err(self.unexpected("the end of the file")) } else { Ok(()) }
    }

    fn members(&mut self, mut accept: impl FnMut(&mut Ast, Field<ExprId>)) -> Parsed<()> {
        self.expect(JsonToken::OpenBrace, "`{`")?;
        if self.eat(JsonToken::CloseBrace) {
            return Ok(());
        }
        loop {
            let span = self.span();
            let name = self.text()?;
            self.expect(JsonToken::Colon, "`:`")?;
            let value = self.value()?;
            accept(self.ast, Field { name, span, value });
            if !self.eat(JsonToken::Comma) {
                return self.expect(JsonToken::CloseBrace, "`,` or `}`");
            }
        }
    }

    fn value(&mut self) -> Parsed<ExprId> {
        let first = self.span();
        self.depth += 1;
        if self.depth > limits::NESTING {
            return Err(Box::new(Finding::new(first, InputProblem::NestedTooDeeply)));
        }
        let kind = match self.token {
            Some(JsonToken::OpenBracket) => with_stack(|| self.array())?,
            Some(JsonToken::OpenBrace) => {
                let mut fields = Vec::new();
                with_stack(|| self.members(|_, field| fields.push(field)))?;
                Expr::JsonObject(fields.into())
            }
            Some(JsonToken::Text) => Expr::JsonString(self.text()?),
            Some(JsonToken::Null) => {
                self.bump();
                Expr::Absent
            }
            _ => Expr::Literal(self.literal()?.ok_or_else(|| self.unexpected("a value"))?),
        };
        self.depth -= 1;
        Ok(self.ast.add_expr(kind, Span { end: self.previous_end, ..first }))
    }

    fn array(&mut self) -> Parsed<Expr> {
        self.bump();
        let mut elements = Elements::default();
        while self.token != Some(JsonToken::CloseBracket) {
            let span = self.span();
            match self.literal()? {
                Some(primitive) => elements.push_literal(self.ast, primitive, span),
                None => elements.push(self.value()?),
            }
            if self.token == Some(JsonToken::Comma) {
                let offset = self.tokens.span().end;
                self.tokens.bump(
                    elements.extend_run(self.ast, self.tokens.source(), offset) as usize - offset,
                );
            }
            if !self.eat(JsonToken::Comma) {
                break;
            }
        }
        self.expect(JsonToken::CloseBracket, "`,` or `]`")?;
        Ok(Expr::JsonArray { length: elements.count(), elements: elements.into_nodes() })
    }

    fn literal(&mut self) -> Parsed<Option<Primitive>> {
        let primitive = match self.token {
            Some(JsonToken::Integer)
                if self.tokens.slice().len() > 18
                    && self.tokens.slice().parse::<i64>().is_err() =>
            {
                return Err(Box::new(Finding::new(self.span(), SyntaxProblem::NumberOutOfRange)));
            }
            Some(JsonToken::Integer) => Primitive::Int,
            Some(JsonToken::Real) => Primitive::Float,
            Some(JsonToken::Bool) => Primitive::Bool,
            _ => return Ok(None),
        };
        self.bump();
        Ok(Some(primitive))
    }

    fn text(&mut self) -> Parsed<Name> {
        let quoted = self.tokens.slice();
        self.expect(JsonToken::Text, "a name in double quotes")?;
        let unescaped =
            quoted.contains('\\').then(|| serde_json::from_str::<String>(quoted).ok()).flatten();
        Ok(self.ast.names.intern(unescaped.as_deref().unwrap_or(&quoted[1..quoted.len() - 1])))
    }

    fn bump(&mut self) {
        self.previous_end = self.tokens.span().end as u32;
        self.token = self.tokens.next().map(|token| token.unwrap_or(JsonToken::Invalid));
    }

    fn eat(&mut self, token: JsonToken) -> bool {
        let found = self.token == Some(token);
        if found {
            self.bump();
        }
        found
    }

    fn expect(&mut self, token: JsonToken, expected: &'static str) -> Parsed<()> {
        if self.eat(token) { Ok(()) } else { Err(self.unexpected(expected)) }
    }

    fn unexpected(&self, expected: &'static str) -> Box<Finding> {
        Box::new(Finding::new(self.span(), SyntaxProblem::InvalidJson { expected }))
    }

    fn span(&self) -> Span {
        let range = self.tokens.span();
        let (start, end) = if self.token.is_some() {
            (range.start as u32, range.end as u32)
        } else {
            (self.previous_end, self.previous_end)
        };
        Span { file: self.file, start, end }
    }
}
