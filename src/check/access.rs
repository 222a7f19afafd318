//! Indexing, slicing and field access.

use super::ascription::is_scalar;
use smallvec::SmallVec;

use super::expectation::Expected;
use super::{Checker, Generics};
use crate::diagnostics::{Chooser, ExpressionProblem, Situation};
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
            return if found.is_error() {
                Ty::ERROR
            } else {
                self.report(self.explain().not_an_array(array, found))
            };
        };
        let dimensions = types.dimensions(index);
        let is_any_number = types.is_generic(*index);
        // However many dimensions `$T` stands for, a value of it has an index for each.
        let is_whole_key = matches!(*indices, [key] if self.type_of(key) == *index);
        if is_whole_key && self.frame.generics.as_ref().is_some_and(Generics::are_bound) {
            return *element;
        }
        if is_any_number && !is_whole_key || dimensions.len() != indices.len() {
            return self.report(self.explain().index_count(expr, array, *index, indices.len()));
        }
        // Nearly every access has par indices of the very types of its dimensions.
        if indices
            .iter()
            .zip(dimensions)
            .all(|(&index, &dimension)| self.type_of(index) == dimension)
        {
            return *element;
        }
        let mut kept = SmallVec::<[Ty; 2]>::new();
        let mut decision = None;
        let mut optional = None;
        for (&index, &dimension) in indices.iter().zip(dimensions) {
            let found = self.type_of(index);
            let is_slice = matches!(self.ast[index], Expr::WholeRange(_))
                || matches!(types.kind(found), Kind::Set(_));
            let wanted = if is_slice {
                types.set_of(dimension)
            } else {
                dimension.with_opt(found.is_opt() && found != Ty::ABSENT)
            }
            .with_var(found.is_var());
            if !types.is_subtype(found, wanted) {
                let because = self.explain().declaration_of(array).filter(|_| dimension != Ty::INT);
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
            self.type_of(index).is_error() && !matches!(self.ast[index], Expr::WholeRange(_))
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
                is_scalar(self.types, *element) || types.element(*element).is_some(),
            ),
            (None, None) => *element,
        };
        if kept.is_empty() { element } else { types.array(types.index(&kept), element) }
    }

    /// The type of a value of type `ty` that is read through something that may be absent.
    fn optional_access(&mut self, through: ExprId, ty: Ty, is_supported: bool) -> Ty {
        let optional = self.types.optify(ty).filter(|_| is_supported);
        optional.unwrap_or_else(|| {
            self.error(self.span(through), ExpressionProblem::OptionalAccess(ty.into()))
        })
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
                None => {
                    return self
                        .report(self.explain().no_such_field(expr, value, owner, member, name));
                }
            }
        }
        let mut field = match found[..] {
            [sole] => sole,
            _ => *self.shared_fields.entry((owner, name)).or_insert(types.union(found)),
        };
        // One member's field may be a decision, and make the whole union one.
        if owner.is_var() || field.is_var() {
            field = self.chosen_by(value, Chooser::Operand, field.with_var(false), false);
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
}
