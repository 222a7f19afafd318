//! Items, and the declarations and constraints that also stand in a `let`.

use super::Parser;
use crate::diagnostics::{Finding, Hint, Idiom, SyntaxProblem};
use crate::source::Span;
use crate::syntax::lexer::Token;
use crate::syntax::token::TokenKind;
use crate::syntax::{
    Constraint, Declaration, Expr, ExprId, Function, FunctionResult, Goal, Item, ItemKind, List,
    Pattern, PatternId, TypeExpr, TypeExprId,
};

const ITEM_KEYWORDS: [&str; 10] = [
    "constraint",
    "solve",
    "output",
    "include",
    "predicate",
    "function",
    "enum",
    "array",
    "var",
    "set",
];

impl Parser<'_> {
    pub(super) fn items(&mut self) {
        loop {
            let doc = self.report_asides();
            if self.at(TokenKind::End) {
                return self.misplaced_doc(doc);
            }
            let first = self.token;
            let kind = self.item();
            let span = self.span_from(first.start);
            self.end_item();
            let is_broken = self.has_failed();
            self.recover(
                first.start,
                first.kind == TokenKind::Enum || matches!(kind, Some(ItemKind::Assignment { .. })),
            );
            let extension = self.extension.take().map(Box::new);
            let Some(kind) = kind else { continue };
            if matches!(
                kind,
                ItemKind::Include { .. }
                    | ItemKind::Assignment { .. }
                    | ItemKind::Constraint(_)
                    | ItemKind::Solve { .. }
                    | ItemKind::Output { .. }
            ) {
                self.misplaced_doc(doc);
            }
            self.ast.items.alloc(Item { kind, span, doc: doc.map(Box::new), is_broken, extension });
        }
    }

    fn item(&mut self) -> Option<ItemKind> {
        Some(match self.token.kind {
            TokenKind::Include => self.include()?,
            TokenKind::Constraint => ItemKind::Constraint(self.constraint()),
            TokenKind::Solve => self.solve(),
            TokenKind::Output => self.output(),
            TokenKind::Enum => self.enumeration(),
            TokenKind::Type => self.alias(),
            TokenKind::Predicate => self.keyword_function(FunctionResult::Predicate),
            TokenKind::Test => self.keyword_function(FunctionResult::Test),
            TokenKind::Annotation => self.keyword_function(FunctionResult::Annotation),
            TokenKind::Function => {
                self.bump();
                let result = self.type_inst();
                self.expect(TokenKind::Colon, "`:`");
                self.function(FunctionResult::Written(result))
            }
            kind if kind.is_name() && self.peek() == TokenKind::Equal => {
                let target = self.identifier();
                self.bump();
                ItemKind::Assignment { target, value: self.expression(), is_json: false }
            }
            _ if self.at_schema_type() => ItemKind::Schema(Box::new(self.schema_type())),
            kind if kind.starts_only_a_type() || kind.starts_expression() => self.typed_item()?,
            _ => {
                self.unexpected("an item, such as a declaration or a constraint");
                return None;
            }
        })
    }

    fn include(&mut self) -> Option<ItemKind> {
        self.bump();
        let token = self.token;
        self.expect(TokenKind::Text, "a file name in double quotes");
        let name = self.spelling(token).trim_matches(['"', '“', '”', '„', '‘', '’']);
        let file = self.ast.add_texts([name.replace("\\\\", "\\").into()]);
        (!self.has_failed()).then(|| ItemKind::Include { file, span: self.span_of(token) })
    }

    /// A declaration, or a function without its keyword.
    fn typed_item(&mut self) -> Option<ItemKind> {
        let first = self.token;
        let ty = self.type_inst();
        if !self.eat(TokenKind::Colon) {
            self.missing_colon(first, ty);
            return None;
        }
        let is_hole = matches!(self.ast[ty].kind, TypeExpr::Any);
        if self.token.kind.is_name() && self.peek() == TokenKind::OpenParen && !is_hole {
            return Some(self.function(FunctionResult::Written(ty)));
        }
        let pattern = self.declared_pattern();
        if self.at(TokenKind::OpenBracket) {
            // In `int: a[3]` the rest of the type follows, and no use may be held to this part.
            self.ast.types[ty].kind = TypeExpr::Missing;
        }
        Some(ItemKind::Declaration(self.rest_of_declaration(ty, pattern)))
    }

    /// Anything that starts with no keyword reads as a type, so this is where it fails.
    fn missing_colon(&mut self, first: Token, ty: TypeExprId) {
        if self.has_failed() {
            return;
        }
        let mut finding = self.unexpected_token("`:`", &[":"]);
        if let TypeExpr::Domain(domain) = self.ast[ty].kind {
            let found = self.spelling(first).chars().take(30).collect();
            let not_an_item = SyntaxProblem::Unexpected {
                expected: "an item, such as a declaration or a constraint",
                wanted: &[],
                found,
            };
            let is_statement = matches!(self.ast[domain], Expr::Call { .. } | Expr::If(_))
                && self.at(TokenKind::Semicolon)
                || self.token.kind.infix().is_some();
            let hint = match self.spelling(first) {
                "import" => {
                    Some(Hint::Foreign { span: self.span_of(first), replacement: "include" })
                }
                "print" | "println" | "printf" => Some(Hint::ForeignIdiom(Idiom::Print)),
                "for" | "while" => Some(Hint::ForeignIdiom(Idiom::Loop)),
                _ => self
                    .near_keyword(first, ITEM_KEYWORDS)
                    .or(is_statement.then_some(Hint::ForeignIdiom(Idiom::BareConstraint))),
            };
            if hint.is_some() {
                finding = Finding::new(self.span_of(first), not_an_item).hint(hint);
            }
        }
        self.fail(finding);
    }

    pub(super) fn local_declaration(&mut self) -> Declaration {
        let ty = self.type_inst();
        self.expect(TokenKind::Colon, "`:`");
        let pattern = self.declared_pattern();
        self.rest_of_declaration(ty, pattern)
    }

    pub(super) fn parameter(&mut self) -> Declaration {
        let ty = self.type_inst();
        if matches!(self.token.kind, TokenKind::Comma | TokenKind::CloseParen) {
            let pattern = self.ast.add_pattern(Pattern::Missing, self.ast[ty].span);
            return Declaration { ty, pattern, annotations: List::default(), value: None };
        }
        self.expect(TokenKind::Colon, "`:`");
        let pattern = self.declared_pattern();
        self.rest_of_declaration(ty, pattern)
    }

    fn rest_of_declaration(&mut self, ty: TypeExprId, pattern: PatternId) -> Declaration {
        Declaration { ty, pattern, annotations: self.annotations(), value: self.definition() }
    }

    fn definition(&mut self) -> Option<ExprId> {
        self.eat(TokenKind::Equal).then(|| self.expression())
    }

    pub(super) fn constraint(&mut self) -> Constraint {
        self.bump();
        let name = self.eat(TokenKind::DoubleColon).then(|| self.string());
        Constraint { name, condition: self.expression() }
    }

    fn solve(&mut self) -> ItemKind {
        let keyword = self.bump();
        let annotations = self.annotations();
        let goal = if self.eat(TokenKind::Minimize) {
            Goal::Minimize(self.expression())
        } else if self.eat(TokenKind::Maximize) {
            Goal::Maximize(self.expression())
        } else {
            self.expect(TokenKind::Satisfy, "`satisfy`, `minimize` or `maximize`");
            Goal::Satisfy
        };
        let objective_name = goal.objective().map(|_| {
            let name = self.ast.names.intern("_objective");
            self.ast.add_pattern(
                Pattern::Name(name),
                Span { end: keyword.start, ..self.span_of(keyword) },
            )
        });
        ItemKind::Solve { annotations, goal, objective_name }
    }

    fn output(&mut self) -> ItemKind {
        self.bump();
        // The value follows with nothing between, so a section takes no index and no second call.
        let section = self.eat(TokenKind::DoubleColon).then(|| match self.token.kind {
            TokenKind::OpenParen => self.primary(),
            TokenKind::Identifier => {
                let start = self.token.start;
                let callee = self.identifier();
                let arguments = self.parenthesised_list(Self::expression);
                self.expr(start, Expr::Call { callee, arguments })
            }
            _ => self.string(),
        });
        ItemKind::Output { section, value: self.expression() }
    }

    fn enumeration(&mut self) -> ItemKind {
        self.bump();
        ItemKind::Enum {
            name: self.declared_name(),
            annotations: self.annotations(),
            definition: self.definition(),
        }
    }

    fn alias(&mut self) -> ItemKind {
        self.bump();
        let (name, annotations) = (self.declared_name(), self.annotations());
        self.expect(TokenKind::Equal, "`=`");
        ItemKind::Alias { name, annotations, ty: self.type_inst() }
    }

    fn keyword_function(&mut self, result: FunctionResult) -> ItemKind {
        self.bump();
        self.function(result)
    }

    fn function(&mut self, result: FunctionResult) -> ItemKind {
        let name = self.declared_name();
        if let Some(plain) = self.ast.binding(name)
            && self.eat_inverse()
        {
            self.ast.patterns[name].kind = Pattern::Name(self.ast.names.intern_inverse(plain));
        }
        let parameters = if self.at(TokenKind::OpenParen) {
            self.parenthesised(Self::parameter).into_boxed_slice()
        } else {
            Box::default()
        };
        let call_annotations =
            (self.at(TokenKind::Ann) && !matches!(result, FunctionResult::Annotation)).then(|| {
                self.bump();
                self.expect(TokenKind::Colon, "`:`");
                self.declared_name()
            });
        ItemKind::Function(Box::new(Function {
            result,
            name,
            parameters,
            call_annotations,
            annotations: self.annotations(),
            body: self.definition(),
        }))
    }
}
