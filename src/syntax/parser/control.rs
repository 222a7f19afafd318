//! `if`, `let`, `case` and `lambda`.

use super::{Parser, skip_to_closer};
use crate::diagnostics::{Extension, SyntaxProblem};
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{
    Arm, Case, Conditional, Declaration, Expr, ExprId, Lambda, Let, LetItem, Pattern, TypeExpr,
};

impl Parser<'_> {
    pub(super) fn conditional(&mut self) -> Expr {
        let opener = self.bump();
        let mut branches = Vec::new();
        loop {
            let condition = self.expression();
            self.expect(TokenKind::Then, "`then`");
            branches.push((condition, self.expression()));
            if !self.eat(TokenKind::ElseIf) {
                break;
            }
        }
        let otherwise = self.eat(TokenKind::Else).then(|| self.expression());
        self.close(
            opener,
            TokenKind::EndIf,
            if otherwise.is_some() { "`endif`" } else { "`elseif`, `else` or `endif`" },
        );
        Expr::If(Box::new(Conditional { branches: branches.into(), otherwise }))
    }

    pub(super) fn let_in(&mut self) -> Expr {
        self.bump();
        let items = self.block(|parser| {
            if parser.at(TokenKind::Constraint) {
                LetItem::Constraint(parser.constraint())
            } else {
                LetItem::Declaration(parser.local_declaration())
            }
        });
        self.expect(TokenKind::In, "`in`");
        Expr::Let(Box::new(Let { items: items.into(), body: self.expression() }))
    }

    /// Parses `{ element; element }`, where a comma separates too.
    pub(super) fn block<T>(&mut self, mut element: impl FnMut(&mut Self) -> T) -> Vec<T> {
        let opener = self.token;
        let mut elements = Vec::new();
        if !self.eat(TokenKind::OpenBrace) {
            self.unexpected("`{`");
            return elements;
        }
        self.open_blocks += 1;
        while !self.at(TokenKind::CloseBrace) && !self.has_failed() {
            elements.push(element(self));
            if !self.eat(TokenKind::Semicolon) && !self.eat(TokenKind::Comma) {
                break;
            }
        }
        self.close(opener, TokenKind::CloseBrace, "`;` or `}`");
        self.open_blocks -= u32::from(!self.has_failed());
        elements
    }

    pub(super) fn case(&mut self) -> Expr {
        let opener = self.bump();
        self.uses(Extension::Case, self.span_of(opener));
        let scrutinee = self.expression();
        self.expect(TokenKind::Of, "`of`");
        let mut arms = Vec::new();
        loop {
            let pattern = self.arm_pattern();
            let guard = self.eat(TokenKind::Where).then(|| self.expression());
            self.expect(TokenKind::FatArrow, "`=>`");
            arms.push(Arm { pattern, guard, value: self.expression() });
            if !self.eat(TokenKind::Comma) || self.at_word("endcase") {
                break;
            }
        }
        if !self.eat_word("endcase") {
            self.expected_one_of(&["endcase"], "`,` or `endcase`");
        }
        Expr::Case(Box::new(Case { scrutinee, arms: arms.into() }))
    }

    /// Tells the keyword from a name: only the keyword is followed by a type or by `(…) =>`.
    pub(super) fn at_lambda(&self) -> bool {
        let mut tokens = self.lookahead();
        let Some(next) = tokens.next() else { return false };
        if next.kind != TokenKind::OpenParen {
            return next.kind.starts_only_a_type()
                || next.kind == TokenKind::Integer
                || self.is_free_name(next);
        }
        let after_brackets = |tokens: &mut _| {
            skip_to_closer(tokens)
                .then(|| Iterator::next(tokens))
                .flatten()
                .map(|token: Token| token.kind)
        };
        match after_brackets(&mut tokens) {
            Some(TokenKind::Colon) => {
                tokens.next().is_some_and(|token| token.kind == TokenKind::OpenParen)
                    && after_brackets(&mut tokens) == Some(TokenKind::FatArrow)
            }
            after => after == Some(TokenKind::FatArrow),
        }
    }

    pub(super) fn lambda(&mut self) -> ExprId {
        let keyword = self.bump();
        self.uses(Extension::Lambda, self.span_of(keyword));
        let mut tokens = self.lookahead();
        let at_parameters = self.at(TokenKind::OpenParen)
            && skip_to_closer(&mut tokens)
            && tokens.next().is_some_and(|token| token.kind == TokenKind::FatArrow);
        let result = (!at_parameters).then(|| {
            let result = self.type_inst();
            self.expect(TokenKind::Colon, "`:`");
            result
        });
        let parameters = self.parenthesised(Self::lambda_parameter).into_boxed_slice();
        self.expect(TokenKind::FatArrow, "`=>`");
        let lambda = Lambda { result, parameters, body: self.expression() };
        self.expr(keyword.start, Expr::Lambda(Box::new(lambda)))
    }

    /// A pattern may stand without a type. A name alone is kept both as a type and as a pattern,
    /// since only the checker knows which it is.
    fn lambda_parameter(&mut self) -> Declaration {
        let mut parameter = self.parameter();
        let TypeExpr::Domain(expr) = self.ast[parameter.ty].kind else { return parameter };
        match self.ast[expr] {
            _ if !self.ast.is_bare(&parameter) => {}
            Expr::Identifier(name) => {
                self.ast.patterns[parameter.pattern].kind = Pattern::Name(name)
            }
            Expr::Tuple(_) | Expr::Record(_) => {
                parameter.pattern = self.pattern_from(expr, SyntaxProblem::InvalidPattern);
                self.ast.types[parameter.ty].kind = TypeExpr::Missing;
            }
            _ => {}
        }
        parameter
    }
}
