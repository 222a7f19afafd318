//! A recursive-descent parser.
//!
//! After the first error in an item the parser pretends that the file has ended, so every
//! production returns what it has so far. `recovery` then finds the start of the next item.

mod asides;
mod collections;
mod control;
mod items;
mod operands;
mod operators;
mod patterns;
mod recovery;
mod schema;
mod types;
mod unexpected;

use std::ops::Range;

use smallvec::SmallVec;

use super::lexer::{Aside, Lexer, Token};
use super::token::TokenKind;
use super::{Ast, Expr, ExprId, List, Name, Pattern, PatternId, TypeExprId};
use crate::diagnostics::{Extension, Finding, Findings, InputProblem, Related, SyntaxProblem};
use crate::settings::{limits, with_stack, with_stack_at};
use crate::source::{FileId, Span};

/// Parses the items in `range` of a file's text, and appends them to `ast.items`.
pub(crate) fn parse_items(
    file: FileId,
    text: &str,
    range: Range<usize>,
    ast: &mut Ast,
    findings: &mut Findings,
) {
    with_stack(|| Parser::new(file, text, range, ast, findings).items());
}

/// What the text of a query holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Fragment {
    Expression,
    /// A type, which becomes an [`Expr::OfType`].
    Type,
    /// A call or an operation whose arguments may be types.
    Call,
}

/// Parses the text of a query. Also gives the first syntax in it that MiniZinc lacks.
pub(crate) fn parse_fragment(
    fragment: Fragment,
    file: FileId,
    text: &str,
    ast: &mut Ast,
    findings: &mut Findings,
) -> (ExprId, Option<(Span, Extension)>) {
    let mut parser = Parser::new(file, text, 0..text.len(), ast, findings);
    let expr = match fragment {
        Fragment::Expression => parser.expression(),
        Fragment::Type => parser.type_as_value(),
        Fragment::Call => parser.queried_call(),
    };
    parser.eat(TokenKind::Semicolon);
    if !parser.at(TokenKind::End) {
        parser.unexpected("the end of the query");
    }
    parser.report_asides();
    (expr, parser.extension)
}

/// The parts of a list, which most often has few.
type Few<T> = SmallVec<[T; 4]>;

struct Parser<'a> {
    file: FileId,
    text: &'a str,
    ast: &'a mut Ast,
    findings: &'a mut Findings,
    lexer: Lexer<'a>,
    asides: Vec<Aside>,
    token: Token,
    previous: Token,
    /// After an error, the real token for which `token` stands in, and the error's place.
    stopped_at: Option<(Token, Span)>,
    depth: u32,
    /// The `let` blocks and field lists open at the current token, in which `;` ends no item.
    open_blocks: u32,
    extension: Option<(Span, Extension)>,
    /// Whether the file declares a function called `op`, once that has been looked up.
    declares_op: Option<bool>,
    /// Whether the text seems to hold a function type or a lambda, once that has been asked.
    spells_functions: Option<bool>,
}

impl<'a> Parser<'a> {
    fn new(
        file: FileId,
        text: &'a str,
        range: Range<usize>,
        ast: &'a mut Ast,
        findings: &'a mut Findings,
    ) -> Parser<'a> {
        let previous = Token {
            kind: TokenKind::Semicolon,
            start: range.start as u32,
            end: range.start as u32,
        };
        let (mut lexer, mut asides) = (Lexer::new(text, range), Vec::new());
        let token = lexer.next(&mut asides);
        ast.enter_file(file);
        Parser {
            file,
            text,
            ast,
            findings,
            lexer,
            asides,
            token,
            previous,
            stopped_at: None,
            depth: 0,
            open_blocks: 0,
            extension: None,
            declares_op: None,
            spells_functions: None,
        }
    }

    fn at(&self, kind: TokenKind) -> bool {
        self.token.kind == kind
    }

    /// Whether the token is a contextual keyword.
    fn at_word(&self, word: &str) -> bool {
        self.at(TokenKind::Identifier) && self.spelling(self.token) == word
    }

    #[inline]
    fn bump(&mut self) -> Token {
        let token = self.token;
        if token.kind != TokenKind::End {
            self.previous = token;
            self.token = self.lexer.next(&mut self.asides);
        }
        token
    }

    /// Jumps ahead to the one-byte token that ends at `end`.
    fn skip_to(&mut self, end: u32, kind: TokenKind) {
        self.lexer.skip_to(end as usize);
        self.token = Token { kind, start: end - 1, end };
    }

    fn eat(&mut self, kind: TokenKind) -> bool {
        let found = self.at(kind);
        if found {
            self.bump();
        }
        found
    }

    fn eat_word(&mut self, word: &str) -> bool {
        self.at_word(word) && self.eat(TokenKind::Identifier)
    }

    fn expect(&mut self, kind: TokenKind, expected: &'static str) {
        if !self.eat(kind) {
            self.expected_one_of(unexpected::alternatives(kind), expected);
        }
    }

    /// Expects the token that closes `opener`.
    fn close(&mut self, opener: Token, kind: TokenKind, expected: &'static str) {
        if !self.eat(kind) && !self.has_failed() {
            let finding = self.unexpected_token(expected, unexpected::alternatives(kind));
            self.fail(finding.related(self.span_of(opener), Related::Opening));
        }
    }

    /// The tokens after the current one.
    fn lookahead(&self) -> impl Iterator<Item = Token> + use<'a> {
        let mut lexer = self.lexer.clone();
        std::iter::repeat_with(move || lexer.next(&mut Vec::new()))
            .take_while(|token| token.kind != TokenKind::End)
    }

    fn peek(&self) -> TokenKind {
        self.lookahead().next().map_or(TokenKind::End, |token| token.kind)
    }

    /// Parses `element, element` up to `closer`, which it leaves. A last comma is allowed.
    fn separated<T>(
        &mut self,
        closer: TokenKind,
        mut element: impl FnMut(&mut Self) -> T,
    ) -> Few<T> {
        let mut elements = Few::new();
        while !self.at(closer) && !self.has_failed() {
            elements.push(element(self));
            if !self.eat(TokenKind::Comma) {
                break;
            }
        }
        elements
    }

    /// Parses `(element, element)`.
    fn parenthesised<T>(&mut self, element: impl FnMut(&mut Self) -> T) -> Few<T> {
        let opener = self.token;
        self.expect(TokenKind::OpenParen, "`(`");
        let elements = self.separated(TokenKind::CloseParen, element);
        self.close(opener, TokenKind::CloseParen, "`,` or `)`");
        elements
    }

    /// Parses `(expression, expression)` into a list.
    fn parenthesised_list(&mut self, element: fn(&mut Self) -> ExprId) -> List {
        let elements = self.parenthesised(element);
        self.ast.add_list(&elements)
    }

    /// Runs a production that may contain itself.
    fn nested<T>(&mut self, production: impl FnOnce(&mut Self) -> T) -> T {
        self.depth += 1;
        if self.depth > limits::NESTING {
            self.fail(Finding::new(self.span_of(self.token), InputProblem::NestedTooDeeply));
        }
        let result = with_stack_at(self.depth, || production(self));
        self.depth -= 1;
        result
    }

    fn spelling(&self, token: Token) -> &'a str {
        &self.text[token.start as usize..token.end as usize]
    }

    fn span_of(&self, token: Token) -> Span {
        Span { file: self.file, start: token.start, end: token.end }
    }

    /// From `start` to the end of the last token taken.
    fn span_from(&self, start: u32) -> Span {
        Span { file: self.file, start, end: self.previous.end.max(start) }
    }

    fn expr(&mut self, start: u32, kind: Expr) -> ExprId {
        self.ast.add_expr(kind, start, self.previous.end.max(start))
    }

    fn type_expr(&mut self, start: u32, kind: super::TypeExpr) -> TypeExprId {
        let span = self.span_from(start);
        self.ast.types.alloc(super::Node { kind, span })
    }

    fn name(&mut self) -> Option<Name> {
        let spelling = self.spelling(self.token);
        let text = match self.token.kind {
            TokenKind::Identifier => spelling,
            TokenKind::QuotedIdentifier if spelling == "'=='" => "=",
            TokenKind::QuotedIdentifier => &spelling[1..spelling.len() - 1],
            _ => {
                self.expected_name();
                return None;
            }
        };
        self.bump();
        Some(self.ast.names.intern(text))
    }

    /// A name that is being used.
    fn identifier(&mut self) -> ExprId {
        let start = self.token.start;
        let kind = self.name().map_or(Expr::Missing, Expr::Identifier);
        self.expr(start, kind)
    }

    /// A name that is being declared.
    fn declared_name(&mut self) -> PatternId {
        let start = self.token.start;
        let kind = self.name().map_or(Pattern::Missing, Pattern::Name);
        self.ast.add_pattern(kind, self.span_from(start))
    }

    fn uses(&mut self, extension: Extension, span: Span) {
        self.ast.has_function_values |=
            matches!(extension, Extension::Lambda | Extension::FunctionType);
        self.extension.get_or_insert((span, extension));
    }

    fn has_failed(&self) -> bool {
        self.stopped_at.is_some()
    }

    /// Reports the item's one error, and stops reading it.
    fn fail(&mut self, finding: Finding) {
        if !self.has_failed() {
            self.stopped_at = Some((self.token, finding.span));
            self.findings.push(finding);
            self.token =
                Token { kind: TokenKind::End, start: self.previous.end, end: self.previous.end };
        }
    }

    fn fail_at(&mut self, span: Span, problem: SyntaxProblem) {
        self.fail(Finding::new(span, problem));
    }

    fn unexpected(&mut self, expected: &'static str) {
        self.expected_one_of(&[], expected);
    }

    fn expected_one_of(&mut self, wanted: &'static [&'static str], expected: &'static str) {
        if !self.has_failed() {
            self.fail(self.unexpected_token(expected, wanted));
        }
    }
}

/// Takes tokens up to the one that closes a bracket just opened. Tells whether there was one.
fn skip_to_closer(tokens: &mut impl Iterator<Item = Token>) -> bool {
    let mut depth = 1;
    for token in tokens {
        depth += u32::from(token.kind.opens_bracket());
        depth -= u32::from(token.kind.closes_bracket());
        // The bounds keep a look ahead from running through the rest of a broken file.
        if depth == 0 || depth > limits::TYPE_DEPTH || token.kind == TokenKind::Semicolon {
            break;
        }
    }
    depth == 0
}
