//! Patterns. In a generator call they look like arguments until the body turns up, so every
//! pattern is read as an expression first.

use super::Parser;
use crate::diagnostics::{Extension, SyntaxProblem};
use crate::settings::with_stack;
use crate::syntax::token::TokenKind;
use crate::syntax::{Expr, ExprId, Field, Literal, Pattern, PatternId};

impl Parser<'_> {
    pub(super) fn pattern(&mut self) -> PatternId {
        if self.token.kind.is_name() && self.peek() != TokenKind::OpenParen {
            return self.declared_name();
        }
        let expr =
            if self.at(TokenKind::Minus) { self.expression() } else { self.nested(Self::primary) };
        self.pattern_from(expr, SyntaxProblem::InvalidPattern)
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
