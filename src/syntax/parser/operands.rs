//! Operands: literals, names, calls, brackets, indices and fields.

use super::Parser;
use crate::diagnostics::{Extension, Finding, InputProblem, SyntaxProblem};
use crate::settings::limits;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{Expr, ExprId, Field, Primitive};

impl Parser<'_> {
    /// A primary expression with its indices, fields and calls.
    pub(super) fn accessed(&mut self) -> ExprId {
        let Token { kind: first, start, .. } = self.token;
        let mut value = self.primary();
        let is_constant = matches!(
            self.ast[value].kind,
            Expr::Literal(_) | Expr::Absent | Expr::Interpolation(_)
        );
        if is_constant && first != TokenKind::OpenParen {
            return value;
        }
        for _ in 0..limits::NESTING {
            let kind = match self.token.kind {
                TokenKind::OpenBracket => {
                    let opener = self.bump();
                    let mut indices = self.separated(TokenKind::CloseBracket, Self::index);
                    if indices.is_empty() {
                        indices.push(self.expression());
                    }
                    self.close(opener, TokenKind::CloseBracket, "`,` or `]`");
                    Expr::Index { array: value, indices: indices.into() }
                }
                TokenKind::Dot | TokenKind::TupleField => self.field(value),
                TokenKind::OpenParen if self.may_be_function(value) => {
                    let opener = self.token;
                    let arguments = self.parenthesised(Self::argument).into();
                    self.uses(Extension::CallThroughValue, self.span_from(opener.start));
                    Expr::Call { callee: value, arguments }
                }
                _ => return value,
            };
            value = self.expr(start, kind);
        }
        self.fail(Finding::new(self.span_of(self.previous), InputProblem::NestedTooDeeply));
        value
    }

    /// Rules out the callees after which `(` is far more likely a forgotten operator.
    fn may_be_function(&self, callee: ExprId) -> bool {
        match &self.ast[callee].kind {
            Expr::Call { arguments, .. } => !arguments
                .iter()
                .any(|&argument| matches!(self.ast[argument].kind, Expr::Comprehension(_))),
            Expr::Identifier(_)
            | Expr::Index { .. }
            | Expr::Field { .. }
            | Expr::Lambda(_)
            | Expr::If { .. }
            | Expr::Let { .. }
            | Expr::Case { .. } => true,
            _ => false,
        }
    }

    fn field(&mut self, value: ExprId) -> Expr {
        let dot = self.bump();
        let mut start = self.token.start;
        let name = if dot.kind == TokenKind::TupleField {
            start = dot.start + 1;
            Some(self.ast.names.intern(&self.spelling(dot)[1..]))
        } else if self.eat(TokenKind::Integer) {
            Some(self.ast.names.intern(self.spelling(self.previous)))
        } else {
            self.name()
        };
        // With no name yet, an editor still wants to know the type before the dot.
        let name = name.unwrap_or_else(|| self.ast.names.intern(""));
        Expr::Field { value, name, length: self.previous.end.saturating_sub(start) }
    }

    fn index(&mut self) -> ExprId {
        if self.token.kind.open_ranges().is_some()
            && matches!(self.peek(), TokenKind::Comma | TokenKind::CloseBracket)
        {
            let token = self.bump();
            return self.expr(token.start, Expr::WholeRange);
        }
        self.expression()
    }

    pub(super) fn primary(&mut self) -> ExprId {
        let start = self.token.start;
        let kind = match self.token.kind {
            TokenKind::Identifier | TokenKind::QuotedIdentifier => return self.named(),
            TokenKind::OpenParen => return self.bracketed(),
            TokenKind::TextStart => return self.string(),
            TokenKind::OpenBracket => self.array(),
            TokenKind::OpenMatrix => self.matrix(),
            TokenKind::OpenBrace => self.set(),
            TokenKind::If => self.conditional(),
            TokenKind::Let => self.let_in(),
            TokenKind::Case => self.case(),
            TokenKind::Absent => {
                self.bump();
                Expr::Absent
            }
            TokenKind::Underscore => {
                self.bump();
                if self.at(TokenKind::OpenParen) {
                    let name = self.ast.names.intern("_");
                    let callee = self.expr(start, Expr::Identifier(name));
                    self.call(callee)
                } else {
                    Expr::Anonymous
                }
            }
            _ => self.literal().map_or_else(
                || {
                    self.unexpected("an expression");
                    Expr::Missing
                },
                Expr::Literal,
            ),
        };
        self.expr(start, kind)
    }

    /// Takes the token if it is a literal.
    pub(super) fn literal(&mut self) -> Option<Primitive> {
        let (primitive, in_range) = match self.token.kind {
            TokenKind::Integer => (
                Primitive::Int,
                fits_64_bits(self.spelling(self.token), self.previous.kind == TokenKind::Minus),
            ),
            TokenKind::Real => {
                let digits = self.spelling(self.token);
                let may_overflow = digits.len() > 300 || digits.contains(['e', 'E']);
                (Primitive::Float, !may_overflow || !digits.parse().is_ok_and(f64::is_infinite))
            }
            TokenKind::Infinity => (Primitive::Int, true),
            TokenKind::True | TokenKind::False => (Primitive::Bool, true),
            TokenKind::Text => (Primitive::String, true),
            _ => return None,
        };
        if !in_range {
            self.fail_at(self.span_of(self.token), SyntaxProblem::NumberOutOfRange);
        }
        self.bump();
        Some(primitive)
    }

    pub(super) fn string(&mut self) -> ExprId {
        let opener = self.token;
        if !self.eat(TokenKind::TextStart) {
            self.expect(TokenKind::Text, "a string");
            return self.expr(opener.start, Expr::Literal(Primitive::String));
        }
        let mut parts = vec![self.expression()];
        while self.eat(TokenKind::TextMiddle) {
            parts.push(self.expression());
        }
        self.close(opener, TokenKind::TextEnd, "`)`");
        self.expr(opener.start, Expr::Interpolation(parts.into()))
    }

    /// An expression that starts with a name.
    fn named(&mut self) -> ExprId {
        let start = self.token.start;
        if self.at_word("lambda") && self.at_lambda() {
            return self.lambda();
        }
        if self.at_word("spawn")
            && self.lookahead().next().is_some_and(|next| self.is_free_name(next))
        {
            let keyword = self.bump();
            self.uses(Extension::Schema, self.span_of(keyword));
            let kind = Expr::Spawn {
                name: self.identifier(),
                arguments: self.parenthesised(Self::argument).into(),
            };
            return self.expr(start, kind);
        }
        let Some(mut name) = self.name() else { return self.expr(start, Expr::Missing) };
        if self.eat_inverse() {
            name = self.ast.names.intern_inverse(name);
        }
        let identifier = self.expr(start, Expr::Identifier(name));
        if !self.at(TokenKind::OpenParen) {
            return identifier;
        }
        let call = self.call(identifier);
        self.expr(start, call)
    }

    /// A name that cannot be the contextual keyword that follows an expression.
    pub(super) fn is_free_name(&self, token: Token) -> bool {
        token.kind.is_name() && !matches!(self.spelling(token), "isa" | "endcase")
    }

    /// Takes `⁻¹` or `^-1` where it makes a function's name that of its inverse.
    pub(super) fn eat_inverse(&mut self) -> bool {
        let rest: &[&str] = match self.token.kind {
            TokenKind::Inverse => &["("],
            TokenKind::Caret => &["-", "1", "("],
            _ => return false,
        };
        let found = self
            .lookahead()
            .take(rest.len())
            .map(|token| self.spelling(token))
            .eq(rest.iter().copied());
        if found {
            for _ in rest {
                self.bump();
            }
        }
        found
    }

    /// `f(a, b)` or `f(i in S)(body)`, from the first bracket.
    fn call(&mut self, callee: ExprId) -> Expr {
        let start = self.token.start;
        let parts = self.parenthesised(|parser| {
            (parser.argument(), parser.eat(TokenKind::Where).then(|| parser.expression()))
        });
        let arguments = if self.is_generator_call(callee, &parts) {
            Box::from([self.generator_call(start, &parts)])
        } else {
            parts.iter().map(|&(argument, _)| argument).collect()
        };
        Expr::Call { callee, arguments }
    }

    pub(super) fn argument(&mut self) -> ExprId {
        let start = self.token.start;
        let value = self.expression();
        self.named_argument(start, value, Self::expression)
    }

    /// Makes `label` the name of the value after it, if a colon follows.
    pub(super) fn named_argument(
        &mut self,
        start: u32,
        label: ExprId,
        value: fn(&mut Self) -> ExprId,
    ) -> ExprId {
        match self.ast.identifier(label) {
            Some(name) if self.eat(TokenKind::Colon) => {
                let kind = Expr::Named {
                    name,
                    length: self.ast[label].span.end - start,
                    value: value(self),
                };
                self.expr(start, kind)
            }
            _ => label,
        }
    }

    /// `(e)`, a tuple or a record.
    fn bracketed(&mut self) -> ExprId {
        let opener = self.bump();
        let first = self.expression();
        let kind = match self.ast.identifier(first) {
            Some(name) if self.eat(TokenKind::Colon) => {
                let mut fields =
                    vec![Field { name, span: self.ast[first].span, value: self.expression() }];
                if self.eat(TokenKind::Comma) {
                    fields.extend(
                        self.separated(TokenKind::CloseParen, Self::record_field)
                            .into_iter()
                            .flatten(),
                    );
                }
                Expr::Record(fields.into())
            }
            _ if self.eat(TokenKind::Comma) => Expr::Tuple(
                std::iter::once(first)
                    .chain(self.separated(TokenKind::CloseParen, Self::expression))
                    .collect(),
            ),
            _ => {
                self.close(opener, TokenKind::CloseParen, "`)`");
                return first;
            }
        };
        self.close(opener, TokenKind::CloseParen, "`,` or `)`");
        self.expr(opener.start, kind)
    }

    fn record_field(&mut self) -> Option<Field<ExprId>> {
        let span = self.span_of(self.token);
        let name = self.name()?;
        self.expect(TokenKind::Colon, "`:`");
        Some(Field { name, span, value: self.expression() })
    }
}

fn fits_64_bits(digits: &str, is_negated: bool) -> bool {
    if digits.len() < 18 {
        return true;
    }
    let value = match digits.split_at(2) {
        ("0x" | "0X", digits) => u64::from_str_radix(digits, 16),
        ("0o", digits) => u64::from_str_radix(digits, 8),
        _ => digits.parse(),
    };
    value.is_ok_and(|value| value <= i64::MAX as u64 + u64::from(is_negated))
}
