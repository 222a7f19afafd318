//! Types as they are written.

use logos::Logos;

use super::{Parser, skip_to_closer};
use crate::diagnostics::Extension;
use crate::settings::limits;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{Expr, ExprId, Field, IndexSet, Inst, Name, Primitive, TypeExpr, TypeExprId};

impl Parser<'_> {
    pub(super) fn type_inst(&mut self) -> TypeExprId {
        let start = self.token.start;
        let first = self.union_member();
        self.rest_of_union(start, first)
    }

    fn rest_of_union(&mut self, start: u32, first: TypeExprId) -> TypeExprId {
        let union = self.chain(start, first, TokenKind::Bar, Self::union_member, TypeExpr::Union);
        if union != first {
            self.uses(Extension::Union, self.ast[union].span);
        }
        union
    }

    /// Parses `first separator part separator part`, if a separator follows.
    fn chain(
        &mut self,
        start: u32,
        first: TypeExprId,
        separator: TokenKind,
        part: fn(&mut Self) -> TypeExprId,
        kind: fn(Box<[TypeExprId]>) -> TypeExpr,
    ) -> TypeExprId {
        if !self.at(separator) {
            return first;
        }
        let mut parts = vec![first];
        while self.eat(separator) {
            parts.push(part(self));
        }
        self.type_expr(start, kind(parts.into()))
    }

    fn union_member(&mut self) -> TypeExprId {
        self.nested(|parser| {
            let start = parser.token.start;
            let indices = match parser.token.kind {
                TokenKind::Array => parser.index_sets(),
                TokenKind::List => {
                    parser.bump();
                    Box::default()
                }
                _ => {
                    let first = parser.modified_type();
                    return parser.chain(
                        start,
                        first,
                        TokenKind::Concat,
                        Self::modified_type,
                        TypeExpr::Concatenation,
                    );
                }
            };
            parser.expect(TokenKind::Of, "`of`");
            let element = parser.union_member();
            parser.type_expr(start, TypeExpr::Array { indices, element })
        })
    }

    fn index_sets(&mut self) -> Box<[IndexSet]> {
        self.bump();
        let opener = self.token;
        self.expect(TokenKind::OpenBracket, "`[` and the index sets");
        let mut indices = vec![self.index_set()];
        if self.eat(TokenKind::Comma) {
            indices.extend(self.separated(TokenKind::CloseBracket, Self::index_set));
        }
        self.close(opener, TokenKind::CloseBracket, "`,` or `]`");
        indices.into()
    }

    fn index_set(&mut self) -> IndexSet {
        let binder = (self.token.kind.is_name() && self.peek() == TokenKind::In).then(|| {
            let binder = self.declared_name();
            self.bump();
            binder
        });
        IndexSet { binder, set: self.type_inst() }
    }

    fn modified_type(&mut self) -> TypeExprId {
        let start = self.token.start;
        let inst = match self.token.kind {
            TokenKind::Var => Some(Inst::Var),
            TokenKind::Par => Some(Inst::Par),
            TokenKind::Any if self.peek() == TokenKind::TypeVariable => Some(Inst::Any),
            _ => None,
        };
        if inst.is_some() {
            self.bump();
        }
        let opt = self.eat(TokenKind::Opt);
        let inner = if self.eat(TokenKind::Set) { self.set_type() } else { self.base_type() };
        if inst.is_none() && !opt {
            return inner;
        }
        self.note_partial_hole(inner);
        self.type_expr(start, TypeExpr::Modified { inst, opt, inner })
    }

    fn set_type(&mut self) -> TypeExprId {
        let start = self.previous.start;
        let cardinality = self.at(TokenKind::OpenParen).then(|| self.primary());
        self.expect(TokenKind::Of, "`of`");
        let element = self.base_type();
        self.note_partial_hole(element);
        self.type_expr(start, TypeExpr::Set { cardinality, element })
    }

    /// MiniZinc's `any` takes no `var`, `opt` or `set of` before it.
    fn note_partial_hole(&mut self, inner: TypeExprId) {
        if matches!(self.ast[inner].kind, TypeExpr::Any) {
            self.uses(Extension::Hole, self.ast[inner].span);
        }
    }

    fn base_type(&mut self) -> TypeExprId {
        let Token { kind: first, start, .. } = self.token;
        let kind = match first {
            TokenKind::OpenParen if self.at_bracketed_type() => return self.bracketed_type(),
            TokenKind::Identifier if self.at_function_type() => self.function_type(),
            TokenKind::Tuple => TypeExpr::Tuple(self.fields(Self::type_inst).into()),
            TokenKind::Record => TypeExpr::Record(
                self.fields(Self::record_type_field).into_iter().flatten().collect(),
            ),
            _ => match self.one_word_type() {
                Some(kind) => kind,
                None if self.token.kind.starts_expression() => TypeExpr::Domain(self.domain()),
                None => {
                    self.unexpected("a type");
                    TypeExpr::Missing
                }
            },
        };
        // What is left of a list of fields would be held against every use of the type.
        let is_cut_short = self.has_failed() && !matches!(kind, TypeExpr::Domain(_));
        self.type_expr(start, if is_cut_short { TypeExpr::Missing } else { kind })
    }

    fn one_word_type(&mut self) -> Option<TypeExpr> {
        let kind = match self.token.kind {
            TokenKind::Bool => TypeExpr::Primitive(Primitive::Bool),
            TokenKind::Int => TypeExpr::Primitive(Primitive::Int),
            TokenKind::Float => TypeExpr::Primitive(Primitive::Float),
            TokenKind::String => TypeExpr::Primitive(Primitive::String),
            TokenKind::Ann => TypeExpr::Primitive(Primitive::Ann),
            TokenKind::Any => TypeExpr::Any,
            TokenKind::Underscore => TypeExpr::Underscore,
            TokenKind::TypeVariable => {
                TypeExpr::Variable(self.ast.names.intern(self.spelling(self.token)))
            }
            _ => return None,
        };
        self.bump();
        Some(kind)
    }

    /// The bracketed list, never empty, after `tuple` or `record`.
    fn fields<T>(&mut self, field: fn(&mut Self) -> T) -> Vec<T> {
        self.bump();
        if self.at(TokenKind::OpenParen) && self.peek() == TokenKind::CloseParen {
            self.bump();
            self.unexpected("a type");
        }
        self.parenthesised(field).into_vec()
    }

    fn record_type_field(&mut self) -> Option<Field<TypeExprId>> {
        let value = self.type_inst();
        self.expect(TokenKind::Colon, "`:`");
        let span = self.span_of(self.token);
        Some(Field { name: self.name()?, span, value })
    }

    /// Tells `(A | B)` and `(opt int)` from a domain such as `(1..n)`.
    fn at_bracketed_type(&self) -> bool {
        let mut tokens = self.lookahead();
        let mut depth = 1;
        while let Some(token) = tokens.next() {
            match token.kind {
                TokenKind::Bar => return true,
                kind if kind.starts_only_a_type() => return true,
                TokenKind::OpenParen if depth < limits::TYPE_DEPTH => depth += 1,
                TokenKind::CloseParen if depth > 1 => depth -= 1,
                TokenKind::OpenParen | TokenKind::CloseParen | TokenKind::Semicolon => {
                    return false;
                }
                kind if kind.opens_bracket() && !skip_to_closer(&mut tokens) => return false,
                _ => {}
            }
        }
        false
    }

    fn bracketed_type(&mut self) -> TypeExprId {
        let opener = self.bump();
        let inner = self.type_inst();
        self.close(opener, TokenKind::CloseParen, "`|` or `)`");
        self.uses(Extension::Union, self.span_from(opener.start));
        inner
    }

    /// Tells `op(R: (P))` from a call of a function named `op` that gives a domain.
    fn at_function_type(&mut self) -> bool {
        if !self.at_word("op") || self.peek() != TokenKind::OpenParen {
            return false;
        }
        let mut tokens = self.lookahead().skip(1);
        let Some(first) = tokens.next() else { return false };
        if first.kind.starts_only_a_type() {
            return true;
        }
        let mut token = first;
        while token.kind != TokenKind::Colon {
            let is_stuck = token.kind.opens_bracket() && !skip_to_closer(&mut tokens);
            match tokens.next() {
                Some(next)
                    if !is_stuck
                        && !matches!(
                            token.kind,
                            TokenKind::Comma | TokenKind::CloseParen | TokenKind::Semicolon
                        ) =>
                {
                    token = next
                }
                _ => return false,
            }
        }
        // `op(a: (b))` could also pass a named argument, but only to a function that exists.
        tokens.next().is_some_and(|token| token.kind == TokenKind::OpenParen)
            && !self.file_declares_op()
    }

    fn file_declares_op(&mut self) -> bool {
        *self.declares_op.get_or_insert_with(|| {
            self.text.match_indices("op").any(|(offset, _)| {
                let mut after = TokenKind::lexer(&self.text[offset + 2..]);
                self.text[..offset].trim_end().ends_with(':')
                    && after.next() == Some(Ok(TokenKind::OpenParen))
            })
        })
    }

    fn function_type(&mut self) -> TypeExpr {
        let keyword = self.bump();
        self.uses(Extension::FunctionType, self.span_of(keyword));
        let opener = self.bump();
        let result = self.type_inst();
        self.expect(TokenKind::Colon, "`:`");
        let parameters = self.parenthesised(Self::type_inst).into_boxed_slice();
        self.close(opener, TokenKind::CloseParen, "`)`");
        TypeExpr::Function { result, parameters }
    }

    /// What may follow `isa` or `plays`: one word, `edge.role`, or a type in brackets.
    pub(super) fn tested_type(&mut self) -> TypeExprId {
        let start = self.token.start;
        if self.at(TokenKind::OpenParen) {
            return self.bracketed_type();
        }
        let kind = self.one_word_type().unwrap_or_else(|| {
            let mut path = self.identifier();
            if self.eat(TokenKind::Dot)
                && let Some(name) = self.name()
            {
                path = self.expr(
                    start,
                    Expr::Field {
                        value: path,
                        name,
                        length: self.previous.end - self.previous.start,
                    },
                );
            }
            TypeExpr::Domain(path)
        });
        self.type_expr(start, kind)
    }

    pub(super) fn type_as_value(&mut self) -> ExprId {
        let start = self.token.start;
        let ty = self.type_inst();
        self.expr(start, Expr::OfType(ty))
    }

    /// `f(var int, x)`, `+(int, float)`, or any expression.
    pub(super) fn queried_call(&mut self) -> ExprId {
        let first = self.token;
        let operator = first
            .kind
            .infix()
            .map(|(name, _)| name)
            .or((first.kind == TokenKind::Not).then_some(Name::NOT));
        let mut tokens = self.lookahead();
        let opens = tokens.next().is_some_and(|token| token.kind == TokenKind::OpenParen);
        if !(opens
            && (operator.is_some() || first.kind.is_name())
            && skip_to_closer(&mut tokens)
            && tokens.next().is_none())
        {
            return self.expression();
        }
        let callee = match operator {
            Some(name) => {
                self.bump();
                self.expr(first.start, Expr::Identifier(name))
            }
            None => self.identifier(),
        };
        let arguments = self.parenthesised_list(|parser| {
            let start = parser.token.start;
            let argument = parser.type_or_expression();
            parser.named_argument(start, argument, Self::type_or_expression)
        });
        self.expr(first.start, Expr::Call { callee, arguments })
    }

    fn type_or_expression(&mut self) -> ExprId {
        let start = self.token.start;
        if self.token.kind.starts_only_a_type() || self.at_function_type() {
            return self.type_as_value();
        }
        let expr = self.expression();
        if !self.at(TokenKind::Bar) {
            return expr;
        }
        let first = self.type_expr(start, TypeExpr::Domain(expr));
        let union = self.rest_of_union(start, first);
        self.expr(start, Expr::OfType(union))
    }
}
