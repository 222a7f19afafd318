//! The uses of `any` that MiniZinc parses and cannot type.

use rustc_hash::FxHashMap;

use crate::check::Checker;
use crate::diagnostics::{DeclarationProblem, Extension, Finding, Related};
use crate::source::Span;
use crate::syntax::{
    Declaration, EnumCase, Expr, ExprId, FunctionResult, ItemId, ItemKind, LetItem, PatternId,
    TypeExpr, TypeExprId,
};

/// The written type of each variable.
type Written = FxHashMap<PatternId, TypeExprId>;

impl Checker<'_> {
    pub(super) fn report_unfilled_holes(&mut self) {
        let ast = self.ast;
        if !ast.types.values().any(|ty| matches!(ty.kind, TypeExpr::Any)) {
            return;
        }
        let entry = |declaration: &Declaration| (declaration.pattern, declaration.ty);
        let top_level = ast.items.values().filter_map(|item| match &item.kind {
            ItemKind::Declaration(declaration) => Some(entry(declaration)),
            _ => None,
        });
        let mut written: Written = top_level.collect();
        self.report_early_mentions(&written);
        for expr in ast.exprs.values() {
            let Expr::Let(block) = expr else { continue };
            written.extend(block.items.iter().filter_map(|item| match item {
                LetItem::Declaration(declaration) => Some(entry(declaration)),
                LetItem::Constraint(_) => None,
            }));
        }
        self.report_open_fields(&written);
    }

    /// MiniZinc types the top-level types and enums before it fills any `any`.
    fn report_early_mentions(&mut self, written: &Written) {
        let ast = self.ast;
        let intact = ast.items.iter().filter(|(_, item)| !item.is_broken);
        let mut early: Vec<Span> = intact.flat_map(|(item, _)| self.typed_early(item)).collect();
        early.sort_unstable();
        for (expr, node) in ast.exprs.iter() {
            let Expr::Identifier(name) = node else { continue };
            let Some(ty) = self.written_type(expr, written) else { continue };
            let before = early.partition_point(|span| {
                (span.file, span.start) <= (ast.span(expr).file, ast.span(expr).start)
            });
            if self.is_inferred(ty)
                && early[..before].last().is_some_and(|span| span.encloses(ast.span(expr)))
            {
                self.report_hole(expr, ty, DeclarationProblem::InferredTooLate(self.text(*name)));
            }
        }
    }

    fn typed_early(&self, item: ItemId) -> Vec<Span> {
        let ast = self.ast;
        match &ast[item].kind {
            ItemKind::Declaration(Declaration { ty, .. }) | ItemKind::Alias { ty, .. } => {
                vec![ast[*ty].span]
            }
            ItemKind::Function(function) => {
                let result = match function.result {
                    FunctionResult::Written(result) => Some(result),
                    _ => None,
                };
                let parameters = function.parameters.iter().map(|parameter| parameter.ty);
                parameters.chain(result).map(|ty| ast[ty].span).collect()
            }
            ItemKind::Enum { .. } => {
                let argument = |case: &EnumCase| match *case {
                    EnumCase::Member(_) => None,
                    EnumCase::Constructor { set: argument, .. }
                    | EnumCase::AnonymousOver(argument)
                    | EnumCase::AnonymousSized(argument) => Some(ast.span(argument)),
                };
                self.program
                    .symbols
                    .enum_cases(item)
                    .unwrap_or_default()
                    .iter()
                    .filter_map(argument)
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    /// Whether a type is `any`, or an array of it.
    fn is_inferred(&self, ty: TypeExprId) -> bool {
        let element = match self.ast[ty].kind {
            TypeExpr::Array { element, .. } => element,
            _ => ty,
        };
        matches!(self.ast[element].kind, TypeExpr::Any)
    }

    /// MiniZinc never fills an `any` in a tuple or a record, so only generic code can use it.
    fn report_open_fields(&mut self, written: &Written) {
        let ast = self.ast;
        let operands = ast.exprs.values().flat_map(|expr| match *expr {
            Expr::Unary { operand, .. } => [Some(operand), None],
            Expr::Binary { operator, left, right }
                if matches!(
                    &ast.names[operator],
                    "+" | "-" | "*" | "/" | "div" | "mod" | "^" | ".."
                ) =>
            {
                [Some(left), Some(right)]
            }
            Expr::Binary { operator, left, right }
                if matches!(&ast.names[operator], "=" | "!=" | "<" | "<=" | ">" | ">=")
                    && matches!(ast[right], Expr::Literal(_)) =>
            {
                [Some(left), None]
            }
            _ => [None, None],
        });
        let values = ast.items.values().filter_map(|item| match &item.kind {
            ItemKind::Declaration(declaration) if !self.is_inferred(declaration.ty) => {
                declaration.value
            }
            _ => None,
        });
        let fields = operands
            .flatten()
            .chain(values)
            .filter(|&expr| matches!(ast[expr], Expr::Field { .. }));
        for field in fields.collect::<Vec<_>>() {
            if let Some(ty) = self.written_type(field, written)
                && matches!(ast[ty].kind, TypeExpr::Any)
            {
                self.report_hole(field, ty, DeclarationProblem::UnfilledField);
            }
        }
    }

    /// The part of a variable's written type that `x`, `x.a` or `x[i].1` stands for.
    fn written_type(&self, expr: ExprId, written: &Written) -> Option<TypeExprId> {
        let ast = self.ast;
        let mut steps = Vec::new();
        let mut root = expr;
        while let Expr::Field { value: inner, .. } | Expr::Index { array: inner, .. } = ast[root] {
            steps.push(root);
            root = inner;
        }
        ast.identifier(root)?;
        let whole = *written.get(&self.tables.references.get(root)?.declaration)?;
        steps.into_iter().rev().try_fold(whole, |ty, step| match (&ast[step], &ast[ty].kind) {
            (Expr::Index { .. }, TypeExpr::Array { element, .. }) => Some(*element),
            (Expr::Field { name, .. }, TypeExpr::Tuple(fields)) => {
                fields.get(ast.names[*name].parse::<usize>().ok()?.checked_sub(1)?).copied()
            }
            (Expr::Field { name, .. }, TypeExpr::Record(fields)) => {
                fields.iter().find(|field| field.name == *name).map(|field| field.value)
            }
            _ => None,
        })
    }

    fn report_hole(&mut self, mention: ExprId, hole: TypeExprId, problem: DeclarationProblem) {
        if !self.type_of(mention).is_error() {
            let finding = Finding::new(self.span(mention), problem)
                .related(self.ast[hole].span, Related::Declaration);
            self.report_unless_extended(finding, Extension::Hole);
        }
    }
}
