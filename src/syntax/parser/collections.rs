//! Array and set literals, comprehensions and generators.

use super::Parser;
use crate::diagnostics::SyntaxProblem;
use crate::syntax::lexer::Token;
use crate::syntax::runs::Elements;
use crate::syntax::token::{Precedence, TokenKind};
use crate::syntax::{Comprehension, Expr, ExprId, Generator, Known, Name, ShapedArray};

/// The functions that people mean to call with generators, even where those are garbled.
const QUANTIFIERS: [Known; 6] =
    [Known::Forall, Known::Exists, Known::Sum, Known::Product, Known::Min, Known::Max];

impl Parser<'_> {
    pub(super) fn array(&mut self) -> Expr {
        let opener = self.bump();
        let (mut indices, mut elements) = (Vec::new(), Elements::default());
        while !self.at(TokenKind::CloseBracket) && !self.has_failed() {
            let start = self.token.start;
            let index = self.indexed_element(&mut elements);
            indices.extend(index);
            // Either every element has an index, or only the first has.
            let is_regular =
                indices.len() == elements.count() as usize || index.is_none() && indices.len() <= 1;
            if !is_regular {
                self.fail_at(self.span_from(start), SyntaxProblem::MixedIndices);
            }
            if let Some(body) = elements.sole()
                && self.eat(TokenKind::Bar)
            {
                return self.comprehension(opener, index, body);
            }
            if !self.eat(TokenKind::Comma) {
                break;
            }
        }
        self.close(opener, TokenKind::CloseBracket, "`,` or `]`");
        if indices.is_empty() {
            Expr::Array(elements.finish(self.ast))
        } else {
            self.shaped(vec![indices], vec![elements.count()], elements)
        }
    }

    pub(super) fn set(&mut self) -> Expr {
        let opener = self.bump();
        let mut elements = Elements::default();
        while !self.at(TokenKind::CloseBrace) && !self.has_failed() {
            if let Some(element) = self.element(&mut elements) {
                elements.push(element);
            }
            if let Some(body) = elements.sole()
                && self.eat(TokenKind::Bar)
            {
                return self.comprehension(opener, None, body);
            }
            if !self.eat(TokenKind::Comma) {
                break;
            }
        }
        self.close(opener, TokenKind::CloseBrace, "`,` or `}`");
        Expr::Set(elements.finish(self.ast))
    }

    /// Parses an element. A plain literal goes straight into `elements`; anything else is returned.
    fn element(&mut self, elements: &mut Elements) -> Option<ExprId> {
        let start = self.token.start;
        let is_negative_number = self.at(TokenKind::Minus)
            && self.text.as_bytes().get(self.token.end as usize).is_some_and(u8::is_ascii_digit)
            && self.lookahead().nth(1).is_none_or(|next| next.kind != TokenKind::Caret);
        if is_negative_number {
            self.bump();
        }
        let Some(literal) = self.literal(is_negative_number) else {
            return Some(self.expression());
        };
        if matches!(
            self.token.kind,
            TokenKind::Comma
                | TokenKind::Bar
                | TokenKind::CloseBracket
                | TokenKind::CloseBrace
                | TokenKind::CloseMatrix
        ) {
            let span = self.span_from(start);
            elements.push_literal(self.ast, literal, span);
            if self.at(TokenKind::Comma) {
                let end = elements.extend_run(self.ast, self.text, self.token.end as usize);
                self.skip_to(end, TokenKind::Comma);
            }
            return None;
        }
        let literal = self.expr(start, Expr::Literal(literal));
        let operand = self.suffixes(start, literal);
        Some(self.operators(start, operand, Precedence::Loosest, false))
    }

    /// Parses `value` or `index: value`, and returns the index.
    fn indexed_element(&mut self, elements: &mut Elements) -> Option<ExprId> {
        let first = self.element(elements)?;
        let index = self.eat(TokenKind::Colon).then_some(first);
        elements.push(if index.is_some() { self.expression() } else { first });
        index
    }

    /// `[| a, b | c, d |]`, with optional row and column indices, or its 3-d form.
    pub(super) fn matrix(&mut self) -> Expr {
        let opener = self.bump();
        let mut matrix = Matrix::default();
        let is_cube = self.at(TokenKind::Bar);
        if is_cube {
            self.planes(&mut matrix);
        } else {
            while !self.at(TokenKind::CloseMatrix) && !self.has_failed() {
                self.row(&mut matrix);
                if !self.eat(TokenKind::Bar) {
                    break;
                }
            }
        }
        self.close(opener, TokenKind::CloseMatrix, "`,`, `|` or `|]`");
        let mut dimensions = vec![matrix.row_indices, matrix.column_indices];
        let mut shape = vec![matrix.rows, matrix.width.unwrap_or(0)];
        if is_cube {
            dimensions.insert(0, Vec::new());
            shape.splice(..1, [matrix.planes, matrix.rows / matrix.planes]);
        }
        self.shaped(dimensions, shape, matrix.elements)
    }

    fn shaped(
        &mut self,
        dimensions: Vec<Vec<ExprId>>,
        shape: Vec<u32>,
        elements: Elements,
    ) -> Expr {
        let elements = elements.finish(self.ast);
        Expr::ShapedArray(Box::new(ShapedArray { dimensions, shape, elements }))
    }

    fn planes(&mut self, matrix: &mut Matrix) {
        let mut height = None;
        while self.at(TokenKind::Bar) {
            let (start, rows_before) = (self.bump().start, matrix.rows);
            matrix.planes += 1;
            while self.token.kind.starts_expression() {
                self.row(matrix);
                self.expect(TokenKind::Bar, "`,` or `|`");
            }
            if matrix.rows == rows_before {
                self.eat(TokenKind::Bar);
            }
            self.require_length(start, &mut height, matrix.rows - rows_before);
            if !self.eat(TokenKind::Comma) {
                break;
            }
        }
    }

    fn row(&mut self, matrix: &mut Matrix) {
        let (start, count_before) = (self.token.start, matrix.elements.count());
        let mut indices = Vec::new();
        loop {
            let element = self.element(&mut matrix.elements);
            if matrix.elements.count() == count_before && self.eat(TokenKind::Colon) {
                indices.extend(element);
            } else {
                element.into_iter().for_each(|element| matrix.elements.push(element));
                if !self.eat(TokenKind::Comma) {
                    break;
                }
            }
            if matches!(self.token.kind, TokenKind::Bar | TokenKind::CloseMatrix | TokenKind::End) {
                break;
            }
        }
        let length = matrix.elements.count() - count_before;
        if length == 0 && matrix.width.is_none() {
            matrix.width = Some(indices.len() as u32);
            matrix.column_indices = indices;
            return;
        }
        matrix.rows += 1;
        matrix.row_indices.extend(indices);
        if ![0, matrix.rows as usize].contains(&matrix.row_indices.len()) {
            self.fail_at(self.span_from(start), SyntaxProblem::MixedIndices);
        }
        if matches!(self.token.kind, TokenKind::Bar | TokenKind::CloseMatrix) {
            self.require_length(start, &mut matrix.width, length);
        }
    }

    /// The first row, or plane, sets the length of the others.
    fn require_length(&mut self, start: u32, length: &mut Option<u32>, found: u32) {
        let expected = *length.get_or_insert(found);
        if found != expected {
            self.fail_at(self.span_from(start), SyntaxProblem::RaggedRows { expected, found });
        }
    }

    fn comprehension(&mut self, opener: Token, index: Option<ExprId>, body: ExprId) -> Expr {
        let is_set = opener.kind == TokenKind::OpenBrace;
        let (closer, expected) = if is_set {
            (TokenKind::CloseBrace, "`,`, `where` or `}`")
        } else {
            (TokenKind::CloseBracket, "`,`, `where` or `]`")
        };
        let mut generators = vec![self.generator()];
        if self.eat(TokenKind::Comma) {
            generators.extend(self.separated(closer, Self::generator));
        }
        self.close(opener, closer, expected);
        Expr::Comprehension(Box::new(Comprehension { is_set, index, body, generators }))
    }

    fn generator(&mut self) -> Generator {
        let mut patterns = vec![self.generator_pattern()];
        while self.eat(TokenKind::Comma) {
            patterns.push(self.generator_pattern());
        }
        let assigns = patterns.len() == 1 && self.eat(TokenKind::Equal);
        if !assigns {
            self.expect(TokenKind::In, "`in`");
        }
        let source = self.expression();
        let condition = self.eat(TokenKind::Where).then(|| self.expression());
        Generator { patterns: patterns.into(), assigns, source, condition }
    }

    /// Whether what was read as arguments, each with its `where`, is meant as generators.
    pub(super) fn is_generator_call(
        &self,
        callee: ExprId,
        parts: &[(ExprId, Option<ExprId>)],
    ) -> bool {
        let generates =
            |&(part, _): &(ExprId, Option<ExprId>)| self.generator_parts(part).is_some();
        let is_quantifier =
            || self.ast.known(callee).is_some_and(|name| QUANTIFIERS.contains(&name));
        parts.iter().any(|(_, condition)| condition.is_some())
            || self.at(TokenKind::OpenParen) && (parts.iter().any(generates) || is_quantifier())
    }

    /// Splits `p in e` or `p = e`, and tells whether it was the latter.
    fn generator_parts(&self, part: ExprId) -> Option<(ExprId, ExprId, bool)> {
        match self.ast[part] {
            Expr::Binary { operator, left, right }
                if matches!(operator, Name::IN | Name::EQUAL) =>
            {
                Some((left, right, operator == Name::EQUAL))
            }
            _ => None,
        }
    }

    /// Rereads the arguments as generators, parses the body, and gives the comprehension.
    pub(super) fn generator_call(
        &mut self,
        start: u32,
        parts: &[(ExprId, Option<ExprId>)],
    ) -> ExprId {
        let (mut generators, mut patterns) = (Vec::new(), Vec::new());
        for (position, &(part, condition)) in parts.iter().enumerate() {
            let split = self.generator_parts(part);
            let pattern = self.pattern_from(
                split.map_or(part, |(pattern, ..)| pattern),
                SyntaxProblem::InvalidGenerator,
            );
            self.note_destructuring(pattern, true);
            patterns.push(pattern);
            match split {
                Some((_, source, assigns)) if !assigns || patterns.len() == 1 => {
                    generators.push(Generator {
                        patterns: std::mem::take(&mut patterns).into(),
                        assigns,
                        source,
                        condition,
                    });
                }
                None if condition.is_none() && position + 1 < parts.len() => {}
                _ => self.fail_at(self.ast.span(part), SyntaxProblem::InvalidGenerator),
            }
        }
        if parts.is_empty() {
            self.fail_at(self.span_from(start), SyntaxProblem::InvalidGenerator);
        }
        let opener = self.token;
        self.expect(TokenKind::OpenParen, "`(` and the expression to repeat");
        let body = self.expression();
        self.close(opener, TokenKind::CloseParen, "`)`");
        self.expr(
            start,
            Expr::Comprehension(Box::new(Comprehension {
                is_set: false,
                index: None,
                body,
                generators,
            })),
        )
    }
}

#[derive(Default)]
struct Matrix {
    elements: Elements,
    row_indices: Vec<ExprId>,
    column_indices: Vec<ExprId>,
    planes: u32,
    rows: u32,
    width: Option<u32>,
}
