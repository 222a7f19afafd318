//! Indices and fields that a value does not have.

use super::Explainer;
use super::suggestions::misspelling;
use crate::diagnostics::{ExpressionProblem, Finding, Hint, Related};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    /// `expr` gives `found` indices to an array whose index type, `index`, takes another number.
    pub(in crate::check) fn index_count(
        &self,
        expr: ExprId,
        array: ExprId,
        index: Ty,
        found: usize,
    ) -> Finding {
        let needed = self.types.dimensions(&index).len();
        let dimensions = (!self.types.is_generic(index)).then_some(needed);
        let hint = self
            .joined_indices(expr, needed)
            .or_else(|| self.row_as_slice(expr, needed.saturating_sub(found)));
        Finding::new(self.span(expr), ExpressionProblem::IndexCount { dimensions, found })
            .related(self.declaration_of(array), Related::Declaration)
            .hint(hint)
    }

    pub(in crate::check) fn not_an_array(&self, value: ExprId, found: Ty) -> Finding {
        let finding = Finding::new(self.span(value), ExpressionProblem::NotAnArray(found.into()));
        let hint = self
            .narrowing_hint(value, found, |member| self.types.is_array(member))
            .or_else(|| self.key_as_field(value));
        finding.related(self.declaration_of(value), Related::Declaration).hint(hint)
    }

    pub(in crate::check) fn no_such_field(
        &self,
        expr: ExprId,
        value: ExprId,
        owner: Ty,
        lacking: Ty,
        name: Name,
    ) -> Finding {
        let types = self.types;
        let field = self.text(name);
        let length = match self.ast[expr] {
            Expr::Field { length, .. } => length,
            _ => 0,
        };
        let span = Span { start: self.span(expr).end - length, ..self.span(expr) };
        let mut fields = match types.kind(lacking) {
            _ if !self.wants_detail => Vec::new(),
            Kind::Tuple(fields) => (1..=fields.len()).map(|number| number.to_string()).collect(),
            Kind::Record(fields) => fields.iter().map(|field| self.text(field.0)).collect(),
            Kind::Nominal(id) => self.schema_field_names(*id),
            _ => Vec::new(),
        };
        fields.sort_by_key(|field| (field.parse::<usize>().ok(), field.clone()));
        let has_field = |ty: Ty| {
            types.record_field(ty, name).is_some()
                || types.nominal(ty).is_some_and(|id| {
                    self.tables.schema.member(types.hierarchy(), id, name).is_some()
                })
        };
        let narrow = self
            .narrowing_hint(value, owner, has_field)
            .or_else(|| self.subtype_with_field(value, lacking, name));
        let hint = narrow
            .or_else(|| self.qualified_member(expr, value, name))
            .or_else(|| self.method_as_call(expr, value, &field))
            .or_else(|| misspelling(&field, span, fields.iter().map(String::as_str)));
        let problem = if lacking == owner.base() {
            ExpressionProblem::NoSuchField {
                ty: (if fields.is_empty() { self.type_of(value) } else { owner }).into(),
                field,
                fields,
            }
        } else {
            ExpressionProblem::FieldNotOnMember { member: lacking.into(), field }
        };
        Finding::new(span, problem).hint(hint)
    }

    /// Where the name `expr` is declared.
    pub(in crate::check) fn declaration_of(&self, expr: ExprId) -> Option<Span> {
        self.ast
            .identifier(expr)
            .and(self.tables.references.get(expr))
            .map(|resolution| self.ast[resolution.declaration].span)
    }

    /// `a[i, j]`, where `expr` is the `a[i]` of `a[i][j]`.
    fn joined_indices(&self, mut expr: ExprId, dimensions: usize) -> Option<Hint> {
        let ast = self.ast;
        let Expr::Index { array, indices } = &ast[expr] else { return None };
        let mut all = ast[*indices].to_vec();
        while all.len() < dimensions {
            let outer = self.enclosing(expr)?;
            let more = match &ast[outer] {
                Expr::Index { array, indices } if *array == expr => indices,
                _ => return None,
            };
            all.extend(ast[*more].iter());
            expr = outer;
        }
        let text = |expr: &ExprId| self.program.sources.text(self.span(*expr));
        let joined =
            format!("{}[{}]", text(array), all.iter().map(text).collect::<Vec<_>>().join(", "));
        (all.len() == dimensions && matches!(ast[*array], Expr::Identifier(_) | Expr::Field { .. }))
            .then(|| Hint::JoinIndices { span: self.span(expr), joined })
    }
}
