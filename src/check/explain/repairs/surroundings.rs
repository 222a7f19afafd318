//! What stands round an expression.

use crate::check::explain::Explainer;
use crate::source::Span;
use crate::syntax::{Declaration, Expr, ExprId, ItemKind, LetItem, Lexeme, Name, lexemes};

/// How many levels a search goes outward.
const LEVELS: usize = 12;

impl<'a> Explainer<'a> {
    pub(super) fn source(&self, expr: ExprId) -> &'a str {
        self.program.sources.text(self.span(expr))
    }

    /// The rest of the file after `span`, without the leading white space.
    pub(super) fn text_after(&self, span: Span) -> &'a str {
        self.program.sources[span.file].text()[span.end as usize..].trim_start()
    }

    pub(super) fn tokens(&self, span: Span) -> impl Iterator<Item = (Lexeme, Span)> + use<'a> {
        lexemes(self.program.sources.text(span)).map(move |(lexeme, range)| {
            let start = span.start + range.start as u32;
            (lexeme, Span { start, end: start + range.len() as u32, ..span })
        })
    }

    /// The smallest expression that holds `expr`.
    pub(in crate::check) fn enclosing(&self, expr: ExprId) -> Option<ExprId> {
        self.ast.parent(expr)
    }

    /// The expressions that hold `expr`, from the inside out.
    pub(super) fn ancestors(&self, expr: ExprId) -> impl Iterator<Item = ExprId> {
        std::iter::successors(self.enclosing(expr), |&inner| self.enclosing(inner)).take(LEVELS)
    }

    /// The name of the function that `expr` calls, and the arguments.
    pub(super) fn as_call(&self, expr: ExprId) -> Option<(&'a str, &'a [ExprId])> {
        let ast = self.ast;
        let Expr::Call { callee, arguments } = &ast[expr] else { return None };
        Some((&ast.names[ast.identifier(*callee)?], &ast[*arguments]))
    }

    pub(super) fn is_argument_of(&self, expr: ExprId, function: &str) -> bool {
        self.enclosing(expr)
            .and_then(|call| self.as_call(call))
            .is_some_and(|call| call.0 == function)
    }

    /// The variables of the top level, and then those of every `let`.
    pub(super) fn variables(&self) -> impl Iterator<Item = &'a Declaration> + use<'a> {
        let global = self.ast.items.values().filter_map(|item| match &item.kind {
            ItemKind::Declaration(declaration) => Some(declaration),
            _ => None,
        });
        let local = self.ast.exprs.values().flat_map(|node| match node {
            Expr::Let(block) => &block.items[..],
            _ => &[],
        });
        global.chain(local.filter_map(LetItem::as_declaration))
    }

    /// The variable that has `value` as its definition, in place or by an assignment.
    pub(super) fn variable_defined_as(&self, value: ExprId) -> Option<&'a Declaration> {
        let target = self.ast.items.values().find_map(|item| match item.kind {
            ItemKind::Assignment { target, value: assigned, .. } if assigned == value => {
                Some(target)
            }
            _ => None,
        });
        match target {
            Some(name) => self.global_declaration(name),
            None => self.variables().find(|variable| variable.value == Some(value)),
        }
    }

    /// The declaration of the top-level variable that the expression `name` refers to.
    pub(in crate::check) fn global_declaration(&self, name: ExprId) -> Option<&'a Declaration> {
        let name = self.ast.identifier(name).filter(|&name| self.scopes.get(name).is_none())?;
        match &self.ast[self.program.symbols.value(name)?.item].kind {
            ItemKind::Declaration(declaration) => Some(declaration),
            _ => None,
        }
    }

    /// Names for a generator that hide nothing in scope.
    pub(super) fn unused_names(&self) -> impl Iterator<Item = &'static str> {
        let is_taken = |text| self.ast.names.find(text).is_some_and(|name| self.is_defined(name));
        ["i", "j", "k", "p", "q", "member"].into_iter().filter(move |&text| !is_taken(text))
    }

    /// Whether anything named `name` is indexed.
    pub(super) fn is_indexed(&self, name: Name) -> bool {
        self.ast.exprs.values().any(|node| {
            matches!(node, Expr::Index { array, .. } if self.ast.identifier(*array) == Some(name))
        })
    }

    /// Whether a range in `scope` mentions `name`, which then most likely has to be a fixed int.
    pub(super) fn bounds_a_range(&self, name: Name, scope: Span) -> bool {
        let ast = self.ast;
        ast.exprs
            .iter()
            .filter(|&(expr, _)| self.is_range(expr) && scope.encloses(ast.span(expr)))
            .flat_map(|(range, _)| ast.within(range).take(50))
            .any(|inner| ast.identifier(inner) == Some(name))
    }

    pub(super) fn is_range(&self, expr: ExprId) -> bool {
        matches!(self.ast[expr], Expr::Binary { operator, .. } if operator == Name::RANGE)
    }

    /// The brackets that a range needs if it is to replace `expr`.
    pub(super) fn range_brackets(&self, expr: ExprId) -> [&'static str; 2] {
        let is_operand = self.enclosing(expr).is_some_and(|parent| match self.ast[parent] {
            Expr::Binary { operator, .. } => !matches!(operator, Name::IN | Name::EQUAL),
            Expr::Index { array, .. } => array == expr,
            Expr::Unary { .. } | Expr::Annotated { .. } => true,
            _ => false,
        });
        let span = self.span(expr);
        let text = self.program.sources[span.file].text();
        let touches_a_word = text[..span.start as usize].ends_with(char::is_alphanumeric)
            || text[span.end as usize..].starts_with(char::is_alphanumeric);
        if is_operand || touches_a_word { ["(", ")"] } else { ["", ""] }
    }
}
