//! Indexing, slicing and field access.

use smallvec::SmallVec;

use super::Checker;
use super::expectation::Expected;
use super::suggestions::misspelling;
use crate::diagnostics::{Chooser, ExpressionProblem, Finding, Hint, Related, Situation};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::{Kind, Ty};

impl Checker<'_> {
    pub(super) fn index(&mut self, expr: ExprId, array: ExprId, indices: &[ExprId]) -> Ty {
        let types = self.types;
        let found = self.infer(array);
        self.infer_all(indices);
        let Some(Kind::Array { index, element }) =
            types.as_array(found).map(|array| types.kind(array))
        else {
            return if found.is_error() { Ty::ERROR } else { self.not_an_array(array, found) };
        };
        let (dimensions, is_any_number) = (types.dimensions(index), types.is_generic(*index));
        if is_any_number || dimensions.len() != indices.len() {
            let problem = ExpressionProblem::IndexCount {
                dimensions: (!is_any_number).then_some(dimensions.len()),
                found: indices.len(),
            };
            let finding = Finding::new(self.span(expr), problem)
                .related(self.declaration_of(array), Related::Declaration);
            let slice = || self.row_as_slice(expr, dimensions.len().saturating_sub(indices.len()));
            return self
                .report(finding.hint(self.joined_indices(expr, dimensions.len()).or_else(slice)));
        }
        let (mut kept, mut decision, mut optional) = (SmallVec::<[Ty; 2]>::new(), None, None);
        for (&index, &dimension) in indices.iter().zip(dimensions) {
            let found = self.type_of(index);
            let is_slice = matches!(self.ast[index], Expr::WholeRange)
                || matches!(types.kind(found), Kind::Set(_));
            let wanted = if is_slice {
                types.set_of(dimension)
            } else {
                dimension.with_opt(found.is_opt() && found != Ty::ABSENT)
            }
            .with_var(found.is_var());
            if !types.is_subtype(found, wanted) {
                let because = self.declaration_of(array).filter(|_| dimension != Ty::INT);
                self.require(
                    index,
                    found,
                    &Expected { ty: wanted, situation: Situation::Index, because },
                );
                return Ty::ERROR;
            }
            kept.extend(is_slice.then_some(dimension));
            decision = decision.or(found.is_var().then_some(index));
            optional = optional.or(found.is_opt().then_some(index));
        }
        if indices.iter().any(|&index| {
            self.type_of(index).is_error() && !matches!(self.ast[index], Expr::WholeRange)
        }) {
            return Ty::ERROR;
        }
        let element = match (decision, optional) {
            (Some(index), _) if !kept.is_empty() => {
                return self.error(self.span(index), ExpressionProblem::VarSlice);
            }
            (Some(index), _) => self.chosen_by(index, Chooser::Index, *element, optional.is_some()),
            (None, Some(index)) => self.optional_access(
                index,
                *element,
                self.is_scalar(*element) || types.element(*element).is_some(),
            ),
            (None, None) => *element,
        };
        if kept.is_empty() { element } else { types.array(types.index(&kept), element) }
    }

    /// The type of a value of type `ty` that is read through something that may be absent.
    fn optional_access(&mut self, through: ExprId, ty: Ty, is_supported: bool) -> Ty {
        let optional = self.types.optify(ty).filter(|_| is_supported);
        optional.unwrap_or_else(|| {
            self.error(self.span(through), ExpressionProblem::OptionalAccess(self.show(ty)))
        })
    }

    fn not_an_array(&mut self, value: ExprId, found: Ty) -> Ty {
        let finding =
            Finding::new(self.span(value), ExpressionProblem::NotAnArray(self.show(found)));
        let hint = self
            .narrowing_hint(value, found, |member| self.types.is_array(member))
            .or_else(|| self.key_as_field(value));
        self.report(finding.related(self.declaration_of(value), Related::Declaration).hint(hint))
    }

    /// Where the name `expr` is declared.
    pub(super) fn declaration_of(&self, expr: ExprId) -> Option<Span> {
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

    pub(super) fn field(&mut self, expr: ExprId, value: ExprId, name: Name) -> Ty {
        let types = self.types;
        let whole = self.infer(value);
        // A field of an array is the array of that field of each element.
        let owner = types.scalar(whole);
        let known = self.shared_fields.get(&(owner, name)).copied();
        let mut found = Vec::from_iter(known);
        for member in if known.is_some() { Vec::new() } else { self.alternatives(owner) } {
            match self.own_field(expr, member, name) {
                Some(field) => found.push(field),
                None => return self.no_such_field(expr, value, owner, member, name),
            }
        }
        let mut field = match found[..] {
            [sole] => sole,
            _ => *self.shared_fields.entry((owner, name)).or_insert(types.union(found)),
        };
        if owner.is_var() {
            field = self.chosen_by(value, Chooser::Operand, field, false);
        }
        if owner.is_opt() {
            field = self.optional_access(expr, field, true);
        }
        match *types.kind(whole) {
            Kind::Array { index, .. } => types.array(index, field),
            _ => field,
        }
    }

    fn own_field(&mut self, expr: ExprId, owner: Ty, name: Name) -> Option<Ty> {
        match self.types.kind(owner) {
            Kind::Error => Some(Ty::ERROR),
            Kind::Tuple(fields) => {
                fields.get(self.ast.names[name].parse::<usize>().ok()?.checked_sub(1)?).copied()
            }
            Kind::Record(_) => self.types.record_field(owner, name),
            Kind::Nominal(id) => self.schema_field(expr, *id, name),
            _ => None,
        }
    }

    fn no_such_field(
        &mut self,
        expr: ExprId,
        value: ExprId,
        owner: Ty,
        lacking: Ty,
        name: Name,
    ) -> Ty {
        let (types, field) = (self.types, self.text(name));
        let Expr::Field { length, .. } = self.ast[expr] else { return Ty::ERROR };
        let span = Span { start: self.span(expr).end - length, ..self.span(expr) };
        let mut fields = match types.kind(lacking) {
            _ if !self.wants_detail() => Vec::new(),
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
                ty: self.show(if fields.is_empty() { self.type_of(value) } else { owner }),
                field,
                fields,
            }
        } else {
            ExpressionProblem::FieldNotOnMember { member: self.show(lacking), field }
        };
        self.report(Finding::new(span, problem).hint(hint))
    }
}
