//! Operators, by precedence climbing, and annotations.

use super::{Few, Parser};
use crate::diagnostics::{Extension, SyntaxProblem};
use crate::syntax::lexer::Token;
use crate::syntax::token::{Precedence, TokenKind};
use crate::syntax::{Expr, ExprId, List, Literal, Name, literals};

impl Parser<'_> {
    pub(super) fn expression(&mut self) -> ExprId {
        self.expression_above(Precedence::Loosest)
    }

    /// An expression whose operators all bind tighter than `floor`.
    fn expression_above(&mut self, floor: Precedence) -> ExprId {
        let start = self.token.start;
        let left = match self.leaf() {
            Some(leaf) => leaf,
            None => self.nested(Self::prefixed),
        };
        if self.token.kind.ends_expression() {
            left
        } else {
            self.operators(start, left, floor, false)
        }
    }

    /// Takes a number or a name, if the text after it shows that nothing more belongs to it.
    /// Most operands are such, and this spares them the descent through every production.
    #[inline]
    fn leaf(&mut self) -> Option<ExprId> {
        let Token { kind, start, end } = self.token;
        let spelling = self.spelling(self.token);
        let expr = match (kind, &self.text.as_bytes()[end as usize..]) {
            (TokenKind::Integer, [b' ', b' ' | b':' | b'%' | b'/' | ..b' ' | 0x80.., ..]) => {
                return None;
            }
            (TokenKind::Integer, [b',' | b']' | b')' | b';' | b' ', ..]) => {
                Expr::Literal(Literal::Int(literals::integer(spelling, false)?))
            }
            (TokenKind::Identifier, [b',' | b']' | b')' | b';', ..]) => {
                Expr::Identifier(self.ast.names.intern(spelling))
            }
            _ => return None,
        };
        self.bump();
        Some(self.ast.add_expr(expr, start, end))
    }

    /// An expression in the place of a type, where `++` joins types.
    pub(super) fn domain(&mut self) -> ExprId {
        let start = self.token.start;
        let left = self.prefixed();
        self.operators(start, left, Precedence::Membership, true)
    }

    /// Continues from a first operand. Chains lean left, `++` too, so their length costs no stack.
    pub(super) fn operators(
        &mut self,
        start: u32,
        mut left: ExprId,
        floor: Precedence,
        in_type: bool,
    ) -> ExprId {
        let mut last = Precedence::Loosest;
        loop {
            let token = self.token;
            let (name, precedence) = match token.kind {
                TokenKind::Identifier if floor < Precedence::TypeTest && self.at_word("isa") => {
                    left = self.type_test(start, left);
                    continue;
                }
                TokenKind::Backquoted => (
                    self.ast.names.intern(self.spelling(token).trim_matches('`')),
                    Precedence::Backquoted,
                ),
                TokenKind::Concat if in_type => return left,
                kind => match kind.infix() {
                    Some(operator) => operator,
                    None => return left,
                },
            };
            if precedence <= floor {
                return left;
            }
            if precedence == last && precedence.forbids_chains() {
                self.fail_at(self.span_of(token), SyntaxProblem::ChainedOperator);
                return left;
            }
            if token.kind == TokenKind::Caret && self.at_inverse_before_digits() {
                self.fail_at(self.span_of(token), SyntaxProblem::InverseBeforeDigits);
                return left;
            }
            last = precedence;
            self.bump();
            let kind = match token.kind.open_ranges() {
                Some((_, unbounded)) if !self.token.kind.starts_expression() => {
                    Expr::Unary { operator: unbounded, operand: left }
                }
                _ => {
                    Expr::Binary { operator: name, left, right: self.expression_above(precedence) }
                }
            };
            left = self.expr(start, kind);
        }
    }

    /// Whether the `^` at hand starts `^-1`, and the number goes on after that.
    fn at_inverse_before_digits(&self) -> bool {
        self.text[self.token.start as usize..].starts_with("^-1")
            && self.lookahead().nth(1).is_some_and(|number| self.spelling(number) != "1")
    }

    fn prefixed(&mut self) -> ExprId {
        let token = self.token;
        let (name, floor) = match token.kind {
            TokenKind::Not => (Name::NOT, Precedence::Prefix),
            // `-k^2` is `-(k^2)`.
            TokenKind::Minus => (Name::MINUS, Precedence::Product),
            TokenKind::Plus => (Name::PLUS, Precedence::Prefix),
            kind => match kind.open_ranges() {
                Some((unbounded, _)) => (unbounded, Precedence::Range),
                None => return self.annotated(),
            },
        };
        self.bump();
        if matches!(token.kind, TokenKind::Minus | TokenKind::Plus)
            && matches!(self.token.kind, TokenKind::Integer | TokenKind::Real | TokenKind::Infinity)
            && self.peek() != TokenKind::Caret
        {
            let kind =
                self.literal(token.kind == TokenKind::Minus).map_or(Expr::Missing, Expr::Literal);
            let number = self.expr(token.start, kind);
            return self.suffixes(token.start, number);
        }
        let operand_start = self.token.start;
        let mut operand = self.expression_above(floor);
        if name == Name::NOT && self.at_word("isa") {
            operand = self.type_test(operand_start, operand);
        }
        self.expr(token.start, Expr::Unary { operator: name, operand })
    }

    fn annotated(&mut self) -> ExprId {
        let start = self.token.start;
        let value = self.accessed();
        self.suffixes(start, value)
    }

    /// `⁻¹` and annotations, which may follow any operand.
    #[inline]
    pub(super) fn suffixes(&mut self, start: u32, mut value: ExprId) -> ExprId {
        while self.at(TokenKind::Inverse) {
            let token = self.bump();
            let right = self.expr(token.start, Expr::Literal(Literal::Int(-1)));
            value = self.expr(start, Expr::Binary { operator: Name::POWER, left: value, right });
        }
        if !self.at(TokenKind::DoubleColon) {
            return value;
        }
        let annotations = self.annotations();
        self.expr(start, Expr::Annotated { value, annotations })
    }

    pub(super) fn annotations(&mut self) -> List {
        let mut annotations = Few::new();
        while self.eat(TokenKind::DoubleColon) {
            let start = self.token.start;
            annotations.push(if self.eat(TokenKind::Output) {
                let name = self.ast.names.intern("output");
                self.expr(start, Expr::Identifier(name))
            } else {
                self.leaf().unwrap_or_else(|| self.nested(Self::accessed))
            });
        }
        self.ast.add_list(&annotations)
    }

    fn type_test(&mut self, start: u32, value: ExprId) -> ExprId {
        let keyword = self.bump();
        self.uses(Extension::TypeTest, self.span_of(keyword));
        let exact = self.eat(TokenKind::Bang);
        let kind = Expr::TypeTest { value, tested: self.tested_type(), exact };
        self.expr(start, kind)
    }
}
