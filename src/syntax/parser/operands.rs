//! Operands: literals, names, calls, brackets, indices and fields.

use smallvec::smallvec;

use super::{Few, Parser};
use crate::diagnostics::{Extension, Finding, InputProblem, SyntaxProblem};
use crate::settings::limits;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{Expr, ExprId, Field, Literal, literals};

impl Parser<'_> {
    /// A primary expression with its indices, fields and calls.
    pub(super) fn accessed(&mut self) -> ExprId {
        let Token { kind: first, start, .. } = self.token;
        let mut value = self.primary();
        let is_constant =
            matches!(self.ast[value], Expr::Literal(_) | Expr::Absent | Expr::Interpolation { .. });
        if is_constant && first != TokenKind::OpenParen {
            return value;
        }
        for _ in 0..limits::NESTING {
            let next = self.token.kind;
            let kind = match next {
                TokenKind::OpenBracket => {
                    let opener = self.bump();
                    let mut indices = self.separated(TokenKind::CloseBracket, Self::index);
                    if indices.is_empty() {
                        indices.push(self.expression());
                    }
                    self.close(opener, TokenKind::CloseBracket, "`,` or `]`");
                    Expr::Index { array: value, indices: self.ast.add_list(&indices) }
                }
                TokenKind::Dot | TokenKind::TupleField => self.field(value),
                TokenKind::OpenParen if self.may_be_function(value) => {
                    let opener = self.token;
                    let arguments = self.parenthesised_list(Self::argument);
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
    fn may_be_function(&mut self, callee: ExprId) -> bool {
        let is_comprehension = |&it: &ExprId| matches!(self.ast[it], Expr::Comprehension(_));
        match &self.ast[callee] {
            Expr::Call { arguments, .. } if !self.ast[*arguments].iter().any(is_comprehension) => {
                true
            }
            Expr::Call { .. }
            | Expr::Unary { .. }
            | Expr::Binary { .. }
            | Expr::Annotated { .. } => self.may_have_function_values(),
            Expr::Identifier(_)
            | Expr::Index { .. }
            | Expr::Field { .. }
            | Expr::Lambda(_)
            | Expr::If(_)
            | Expr::Let(_)
            | Expr::Case(_) => true,
            _ => false,
        }
    }

    /// Whether a function type or a lambda has been read, or may be further on in this file.
    fn may_have_function_values(&mut self) -> bool {
        let text = self.text;
        let starts_word =
            |at: usize| !text[..at].ends_with(|it: char| it.is_alphanumeric() || it == '_');
        self.ast.has_function_values
            || *self.spells_functions.get_or_insert_with(|| {
                text.contains("lambda") && text.contains("=>")
                    || text.match_indices("op(").any(|(at, _)| starts_word(at))
            })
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
            && let Some((operator, _)) = self.token.kind.infix()
        {
            let token = self.bump();
            return self.expr(token.start, Expr::WholeRange(operator));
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
            _ => self.literal(false).map_or_else(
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
    #[inline]
    pub(super) fn literal(&mut self, is_negative: bool) -> Option<Literal> {
        let spelling = self.spelling(self.token);
        let literal = match self.token.kind {
            TokenKind::Integer => literals::integer(spelling, is_negative).map(Literal::Int),
            TokenKind::Real => literals::float(spelling, is_negative).map(Literal::Float),
            TokenKind::Infinity => Some(Literal::Infinity { is_negative }),
            TokenKind::True | TokenKind::False => Some(Literal::Bool(self.at(TokenKind::True))),
            TokenKind::Text => Some(self.text_literal(self.token)),
            _ => return None,
        };
        let literal = literal.unwrap_or_else(|| self.out_of_range());
        self.bump();
        Some(literal)
    }

    /// Reports the number, and gives one of its type to go on with.
    #[cold]
    fn out_of_range(&mut self) -> Literal {
        let stand_in = if self.at(TokenKind::Real) { Literal::Float(0.0) } else { Literal::Int(0) };
        self.fail_at(self.span_of(self.token), SyntaxProblem::NumberOutOfRange);
        stand_in
    }

    fn text_literal(&mut self, token: Token) -> Literal {
        Literal::String(self.ast.add_texts([literals::string_piece(self.spelling(token))]))
    }

    pub(super) fn string(&mut self) -> ExprId {
        let opener = self.token;
        if !self.eat(TokenKind::TextStart) {
            self.expect(TokenKind::Text, "a string");
            let literal = self.text_literal(opener);
            return self.expr(opener.start, Expr::Literal(literal));
        }
        let mut pieces = vec![opener];
        let mut parts = Vec::new();
        loop {
            parts.push(self.expression());
            pieces.push(self.token);
            if !self.eat(TokenKind::TextMiddle) {
                break;
            }
        }
        self.close(opener, TokenKind::TextEnd, "`)`");
        let texts: Vec<_> =
            pieces.into_iter().map(|piece| literals::string_piece(self.spelling(piece))).collect();
        let first_piece = self.ast.add_texts(texts);
        let parts = self.ast.add_list(&parts);
        self.expr(opener.start, Expr::Interpolation { parts, first_piece })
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
                arguments: self.parenthesised_list(Self::argument),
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
        let arguments: Few<ExprId> = if self.is_generator_call(callee, &parts) {
            smallvec![self.generator_call(start, &parts)]
        } else {
            parts.iter().map(|&(argument, _)| argument).collect()
        };
        Expr::Call { callee, arguments: self.ast.add_list(&arguments) }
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
                    length: self.ast.span(label).end - start,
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
                    vec![Field { name, span: self.ast.span(first), value: self.expression() }];
                if self.eat(TokenKind::Comma) {
                    fields.extend(
                        self.separated(TokenKind::CloseParen, Self::record_field)
                            .into_iter()
                            .flatten(),
                    );
                }
                Expr::Record(fields.into())
            }
            _ if self.eat(TokenKind::Comma) => {
                let mut fields = self.separated(TokenKind::CloseParen, Self::expression);
                fields.insert(0, first);
                Expr::Tuple(self.ast.add_list(&fields))
            }
            _ => {
                self.close(opener, TokenKind::CloseParen, "`)`");
                self.ast.note_brackets(first, opener.start, self.previous.end);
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
