//! JSON data. Each member of the top-level object becomes an assignment.
//!
//! What a JSON value means depends on the declared type, so the tree keeps JSON's own shapes.

mod slips;
mod token;

use logos::Logos;

use self::slips::Slips;
use self::token::JsonToken;
use super::runs::Elements;
use super::{Ast, Expr, ExprId, Field, Item, ItemKind, Literal, Name};
use crate::diagnostics::{
    Extension, Finding, Findings, InputProblem, JsonSlip, SyntaxProblem, Unportable,
};
use crate::settings::{Dialect, limits, with_stack};
use crate::source::{FileId, Span};

/// Parses a JSON file up to its first error that is no known slip, and appends its assignments to `ast.items`.
pub(crate) fn parse_json(
    file: FileId,
    text: &str,
    dialect: Dialect,
    ast: &mut Ast,
    findings: &mut Findings,
) {
    let mut parser = JsonParser {
        file,
        tokens: JsonToken::lexer(text),
        token: None,
        previous_end: 0,
        depth: 0,
        dialect,
        slips: Slips::default(),
        exponent_signs: Vec::new(),
        empty_object: None,
        ast,
    };
    parser.ast.enter_file(file);
    parser.bump();
    let outcome = parser.document();
    parser.slips.report(findings);
    if let Some(span) = parser.empty_object {
        findings.note_extension(span, Extension::LenientJson);
    }
    if let Some(&first) = parser.exponent_signs.first() {
        let cause = Unportable::PlusInExponent(parser.exponent_signs);
        findings.push(Finding::new(first, InputProblem::Unportable(cause)));
    }
    if let Err(finding) = outcome {
        findings.push(*finding);
    }
}

type Parsed<T> = Result<T, Box<Finding>>;

struct JsonParser<'a> {
    file: FileId,
    tokens: logos::Lexer<'a, JsonToken>,
    token: Option<JsonToken>,
    previous_end: u32,
    depth: u32,
    dialect: Dialect,
    slips: Slips,
    /// Each `+` in an exponent, if MiniZinc is to read the file.
    exponent_signs: Vec<Span>,
    /// The first `{}`, which MiniZinc cannot read.
    empty_object: Option<Span>,
    ast: &'a mut Ast,
}

impl JsonParser<'_> {
    fn document(&mut self) -> Parsed<()> {
        self.members(|ast, field, is_broken| {
            // Such keys are for remarks, even where the model declares the name.
            if ast.names[field.name].starts_with('_') {
                return;
            }
            let target =
                ast.add_expr(Expr::Identifier(field.name), field.span.start, field.span.end);
            let kind = ItemKind::Assignment { target, value: field.value, is_json: true };
            let span = field.span.to(ast.span(field.value));
            ast.items.alloc(Item { kind, span, doc: None, is_broken, extension: None });
        })?;
        if self.token.is_some() { Err(self.unexpected("the end of the file")) } else { Ok(()) }
    }

    /// Hands each member to `accept`, with whether its value has a slip.
    fn members(&mut self, mut accept: impl FnMut(&mut Ast, Field<ExprId>, bool)) -> Parsed<()> {
        let opener = self.span();
        self.expect(JsonToken::OpenBrace, "`{`")?;
        if self.token == Some(JsonToken::CloseBrace) {
            if self.dialect == Dialect::MiniZinc {
                self.slips.note(JsonSlip::EmptyObject, opener.to(self.span()));
            } else if self.empty_object.is_none() {
                self.empty_object = Some(opener.to(self.span()));
            }
            self.bump();
            return Ok(());
        }
        loop {
            let span = self.span();
            let name = self.key()?;
            if !self.eat_equals_sign() {
                self.expect(JsonToken::Colon, "`:`")?;
            }
            let slips = self.slips.count();
            let value = self.value()?;
            accept(self.ast, Field { name, span, value }, self.slips.count() > slips);
            let comma = self.span();
            if !self.eat(JsonToken::Comma) && !self.supply_comma() {
                return self.expect(JsonToken::CloseBrace, "`,` or `}`");
            }
            if self.eat(JsonToken::CloseBrace) {
                self.slips.mend(JsonSlip::TrailingComma, comma, "");
                return Ok(());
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
            Some(JsonToken::OpenBracket) => with_stack(|| self.array(JsonToken::CloseBracket))?,
            Some(JsonToken::OpenParen) => with_stack(|| self.round_array())?,
            Some(JsonToken::OpenBrace) => {
                let mut fields = Vec::new();
                with_stack(|| self.members(|_, field, _| fields.push(field)))?;
                Expr::JsonObject(fields.into())
            }
            Some(JsonToken::Text | JsonToken::SingleQuoted) => Expr::JsonString(self.text()?),
            Some(JsonToken::Null) => {
                self.bump();
                Expr::Absent
            }
            Some(JsonToken::Word | JsonToken::LooseNumber | JsonToken::Range) => {
                self.foreign_value()
            }
            _ => Expr::Literal(self.literal().ok_or_else(|| self.unexpected("a value"))?),
        };
        self.depth -= 1;
        Ok(self.ast.add_expr(kind, first.start, self.previous_end))
    }

    fn array(&mut self, closer: JsonToken) -> Parsed<Expr> {
        self.bump();
        let mut elements = Elements::default();
        while self.token != Some(closer) {
            let span = self.span();
            match self.literal() {
                Some(literal) => elements.push_literal(self.ast, literal, span),
                None => elements.push(self.value()?),
            }
            if self.token == Some(JsonToken::Comma) {
                let offset = self.tokens.span().end;
                self.tokens.bump(
                    elements.extend_run(self.ast, self.tokens.source(), offset) as usize - offset,
                );
            }
            if !self.eat(JsonToken::Comma) && !self.supply_comma() {
                break;
            }
        }
        self.expect(closer, "`,` or `]`")?;
        Ok(Expr::JsonArray { length: elements.count(), elements: elements.finish(self.ast) })
    }

    fn literal(&mut self) -> Option<Literal> {
        let spelling = self.tokens.slice();
        let float = || Literal::Float(spelling.parse().unwrap_or(f64::NAN));
        let literal = match self.token? {
            // Too large for an int, it is still good for a float or under an ignored key.
            JsonToken::Integer => spelling.parse().map_or_else(|_| float(), Literal::Int),
            JsonToken::Real => {
                self.note_exponent_sign();
                float()
            }
            JsonToken::Bool => Literal::Bool(spelling == "true"),
            _ => return None,
        };
        self.bump();
        Some(literal)
    }

    fn note_exponent_sign(&mut self) {
        if self.dialect == Dialect::MiniZinc
            && let Some(offset) = self.tokens.slice().find('+')
        {
            let start = self.span().start + offset as u32;
            self.exponent_signs.push(Span { file: self.file, start, end: start + 1 });
        }
    }

    fn key(&mut self) -> Parsed<Name> {
        self.unquoted_key().map_or_else(|| self.text(), Ok)
    }

    fn text(&mut self) -> Parsed<Name> {
        let quoted = self.tokens.slice();
        if !self.eat_single_quoted() {
            self.expect(JsonToken::Text, "a name in double quotes")?;
        }
        let unescaped =
            quoted.contains('\\').then(|| serde_json::from_str::<String>(quoted).ok()).flatten();
        Ok(self.ast.names.intern(unescaped.as_deref().unwrap_or(&quoted[1..quoted.len() - 1])))
    }

    fn bump(&mut self) {
        self.previous_end = self.tokens.span().end as u32;
        loop {
            self.token = self.tokens.next().map(|token| token.unwrap_or(JsonToken::Invalid));
            match self.token {
                Some(JsonToken::LineComment | JsonToken::BlockComment) => self.skip_comment(),
                Some(JsonToken::Fence) => self.slips.mend(JsonSlip::MarkdownFence, self.span(), ""),
                _ => return,
            }
        }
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
