//! Patterns. In a generator call they look like arguments until the body turns up, so they
//! are read as expressions first. Those of a `case` may hold types, and are read directly.

use super::{Parser, skip_to_closer};
use crate::diagnostics::{Extension, SyntaxProblem};
use crate::settings::with_stack;
use crate::source::Span;
use crate::syntax::token::TokenKind;
use crate::syntax::{Expr, ExprId, Field, Literal, Name, Node, Pattern, PatternId, TypeExpr};

impl Parser<'_> {
    pub(super) fn pattern(&mut self) -> PatternId {
        if self.token.kind.is_name() && self.peek() != TokenKind::OpenParen {
            return self.declared_name();
        }
        let expr =
            if self.at(TokenKind::Minus) { self.expression() } else { self.nested(Self::primary) };
        self.pattern_from(expr, SyntaxProblem::InvalidPattern)
    }

    /// A pattern of a `case`, in which any part may test a type.
    pub(super) fn arm_pattern(&mut self) -> PatternId {
        self.nested(|parser| {
            let start = parser.token.start;
            let kind = if parser.at_type_pattern() {
                let tested = parser.type_inst();
                parser.expect(TokenKind::Colon, "`:` and a name or `_`");
                Pattern::Typed { tested, inner: parser.arm_pattern() }
            } else if parser.at(TokenKind::OpenParen) {
                return parser.bracketed_pattern();
            } else {
                return parser.pattern();
            };
            parser.ast.add_pattern(kind, parser.span_from(start))
        })
    }

    /// Whether a type starts here: by its first word, or by the colon after it.
    fn at_type_pattern(&self) -> bool {
        use TokenKind::{Colon, Comma, FatArrow, Record, Semicolon, Tuple, Where};
        // After an error the parser stands still, though the lexer has more to give.
        if self.has_failed() {
            return false;
        }
        if self.token.kind.starts_only_a_type() || matches!(self.token.kind, Tuple | Record) {
            return true;
        }
        let mut tokens = std::iter::once(self.token).chain(self.lookahead());
        while let Some(token) = tokens.next() {
            match token.kind {
                Colon => return true,
                Comma | FatArrow | Where | Semicolon => return false,
                kind if kind.closes_bracket() => return false,
                kind if kind.opens_bracket() && !skip_to_closer(&mut tokens) => return false,
                _ => {}
            }
        }
        false
    }

    /// `(p)`, `(p, q)` or `(field: p)`. A name before a colon is a field if every part has one,
    /// and otherwise a type.
    fn bracketed_pattern(&mut self) -> PatternId {
        let opener = self.bump();
        if self.at(TokenKind::CloseParen) {
            self.unexpected("a pattern");
        }
        let parts = self.separated(TokenKind::CloseParen, |parser| {
            let label = parser.label();
            (label, parser.arm_pattern())
        });
        let has_last_comma = self.previous.kind == TokenKind::Comma;
        self.close(opener, TokenKind::CloseParen, "`,` or `)`");
        let as_field = |&(label, value): &(Option<(Name, Span)>, PatternId)| {
            label.map(|(name, span)| Field { name, span, value })
        };
        let kind = match (&parts[..], parts.iter().map(as_field).collect()) {
            ([], _) => Pattern::Missing,
            (&[(None, sole)], _) if !has_last_comma => return sole,
            (_, Some(fields)) => Pattern::Record(fields),
            (_, None) => Pattern::Tuple(
                parts.iter().map(|&(label, inner)| self.typed_by(label, inner)).collect(),
            ),
        };
        self.ast.add_pattern(kind, self.span_from(opener.start))
    }

    /// Takes `name:`, if that comes next.
    fn label(&mut self) -> Option<(Name, Span)> {
        if !self.token.kind.is_name() || self.peek() != TokenKind::Colon {
            return None;
        }
        let span = self.span_of(self.token);
        let name = self.name()?;
        self.bump();
        Some((name, span))
    }

    /// `inner`, behind a test for the type that `label` names.
    fn typed_by(&mut self, label: Option<(Name, Span)>, inner: PatternId) -> PatternId {
        let Some((name, span)) = label else { return inner };
        let name = self.ast.add_expr(Expr::Identifier(name), span.start, span.end);
        let tested = self.ast.types.alloc(Node { kind: TypeExpr::Domain(name), span });
        let whole = Span { end: self.ast[inner].span.end.max(span.end), ..span };
        self.ast.add_pattern(Pattern::Typed { tested, inner }, whole)
    }

    /// The pattern after the colon of a declaration.
    pub(super) fn declared_pattern(&mut self) -> PatternId {
        let may_destructure = self.token.kind.is_name()
            || matches!(self.token.kind, TokenKind::OpenParen | TokenKind::Underscore);
        let pattern = if may_destructure { self.pattern() } else { self.declared_name() };
        self.note_destructuring(pattern, false);
        pattern
    }

    pub(super) fn generator_pattern(&mut self) -> PatternId {
        let pattern =
            if self.token.kind.starts_expression() { self.pattern() } else { self.declared_name() };
        self.note_destructuring(pattern, true);
        pattern
    }

    /// MiniZinc has only names for patterns, and `_` in a generator.
    pub(super) fn note_destructuring(&mut self, pattern: PatternId, in_generator: bool) {
        match self.ast[pattern].kind {
            Pattern::Missing | Pattern::Name(_) => {}
            Pattern::Wildcard if in_generator => {}
            _ => self.uses(Extension::Pattern, self.ast[pattern].span),
        }
    }

    /// Rereads an expression as a pattern, or fails with `otherwise`.
    pub(super) fn pattern_from(&mut self, expr: ExprId, otherwise: SyntaxProblem) -> PatternId {
        let span = self.ast.span(expr);
        let part = |parser: &mut Self, part: ExprId| {
            with_stack(|| parser.pattern_from(part, otherwise.clone()))
        };
        let kind = match std::mem::replace(&mut self.ast.exprs[expr], Expr::Missing) {
            Expr::Identifier(name) => Pattern::Name(name),
            Expr::Anonymous => Pattern::Wildcard,
            Expr::Absent => Pattern::Absent,
            Expr::Literal(literal) => {
                let spelling = normal_spelling(literal, &self.text[span.range()]);
                Pattern::Literal(literal, self.ast.names.intern(&spelling))
            }
            Expr::Tuple(fields) => {
                let fields = self.ast[fields].to_vec();
                Pattern::Tuple(fields.into_iter().map(|field| part(self, field)).collect())
            }
            Expr::Record(fields) => Pattern::Record(
                fields
                    .iter()
                    .map(|&Field { name, span, value }| Field {
                        name,
                        span,
                        value: part(self, value),
                    })
                    .collect(),
            ),
            Expr::Call { callee, arguments }
                if arguments.len() == 1 && self.ast.identifier(callee).is_some() =>
            {
                Pattern::Constructor { name: callee, argument: part(self, self.ast[arguments][0]) }
            }
            _ => {
                self.fail_at(span, otherwise);
                Pattern::Missing
            }
        };
        self.ast.add_pattern(kind, span)
    }
}

/// One spelling for each number, so that `01` and `1.0` match what `1` does.
fn normal_spelling(literal: Literal, text: &str) -> String {
    match literal {
        Literal::Int(value) => value.to_string(),
        Literal::Float(value) => value.to_string(),
        Literal::Bool(_) | Literal::String(_) | Literal::Infinity { .. } => text.to_owned(),
    }
}
