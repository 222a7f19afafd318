//! What a written type tells of a value that is not known: the index sets of its arrays.

use smallvec::SmallVec;

use super::Subject;
use crate::diagnostics::{Consequence, Fault};
use crate::eval::value::{Array, Elements, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::{Child, IndexSet, TypeExpr, TypeExprId};
use crate::types::Ty;

impl Evaluator<'_> {
    /// The value of a decision, or of a parameter that waits for data.
    pub(in crate::eval) fn without_value(&mut self, subject: Subject) -> Eval {
        let shape = self.shape_of(subject.written)?;
        let element = match self.unaliased(subject.written).map(|it| &self.ast[it].kind) {
            Some(TypeExpr::Array { indices, element }) => {
                let has_elements = shape.as_array().is_some_and(|array| array.len() > 0);
                if !has_elements || indices.iter().any(|index| index.binder.is_some()) {
                    return Ok(shape);
                }
                *element
            }
            _ => subject.written,
        };
        let ty = self.written_type(element);
        let domain = match self.unaliased(element).map(|it| &self.ast[it].kind) {
            // A set over no values is empty, and that is a value.
            Some(&TypeExpr::Set { element, .. }) => self.domain(element).map(|_| Value::Unknown)?,
            _ => self.domain(element)?,
        };
        let is_empty = domain.as_set().is_some_and(|set| set.is_empty());
        // Inside an expression, an empty domain only makes that false.
        let is_top_level = self.written_type_of_global(subject.name).is_some();
        if is_empty && is_top_level && ty.is_var() && !ty.is_opt() {
            let fault = Fault::EmptyDomain { name: self.ast.binding_text(subject.name).to_owned() };
            let mut finding = self.finding(self.ast[element].span, fault);
            self.add_parameters(&mut finding, Child::Type(element));
            self.report(finding, Consequence::Unsatisfiable);
        }
        Ok(shape)
    }

    /// Holds a value that is not known to what can be told of it.
    pub(super) fn conform_unknown(&mut self, value: Value, subject: Subject) -> Eval {
        let Some(written) = self.unaliased(subject.written) else { return Ok(Value::Unknown) };
        match self.ast[written].kind {
            TypeExpr::Domain(_) if self.is_decision(subject) => {}
            TypeExpr::Domain(_) if self.frame.hypotheses.mode.is_trial => {
                let domain = self.domain(written)?;
                self.doubt_unless_within(&value, &domain);
            }
            _ if self.restricts(written) => self.doubt(),
            _ => {}
        }
        if matches!(value, Value::Shape(_)) && !self.fits_open_shape(&value, subject)? {
            return Ok(Value::Unknown);
        }
        let declared = self.shape_of(written)?;
        Ok(if declared.is_unknown() { value } else { declared })
    }

    /// Whether a written type has a domain or an index set in it.
    fn restricts(&self, written: TypeExprId) -> bool {
        self.frame.hypotheses.mode.is_trial
            && self.ast.descendants([Child::Type(written)]).any(|node| node.expr().is_some())
    }

    /// Whether an array fits the declared index sets, where those or its own have terms in them.
    pub(super) fn fits_open_shape(&mut self, value: &Value, subject: Subject) -> Eval<bool> {
        let Some(TypeExpr::Array { indices, .. }) =
            self.unaliased(subject.written).map(|it| &self.ast[it].kind)
        else {
            return Ok(true);
        };
        if self.parameters.is_empty() && !value.is_symbolic() {
            return Ok(true);
        }
        let declared = self.open_shape(indices)?;
        Ok(match subject.given {
            Some(given) if value.is_symbolic() || declared.is_symbolic() => {
                self.fits_shape(value, &declared, |it| it.path_text(&[], subject), given)
            }
            _ => true,
        })
    }

    /// An array of unknown elements over index sets that may have terms in them.
    fn open_shape(&mut self, indices: &[IndexSet]) -> Eval {
        let sets = indices.iter().map(|index| self.domain(index.set)).collect::<Eval<Vec<_>>>()?;
        let is_numbered =
            indices.iter().all(|index| !self.is_unnumbered(self.written_type(index.set)));
        Ok(if is_numbered && !sets.is_empty() { self.shape_over(&sets) } else { Value::Unknown })
    }

    /// An unknown value with the index sets that `written` gives it.
    pub(super) fn shape_of(&mut self, written: TypeExprId) -> Eval {
        let Some(written) = self.unaliased(written) else { return Ok(Value::Unknown) };
        self.spend(1)?;
        match &self.ast[written].kind {
            TypeExpr::Array { indices, element } if !indices.is_empty() => {
                let declared = self.index_sets(indices)?.into_iter();
                let finite = declared.map(|set| set.filter(|set| set.is_finite()));
                let Some(index_sets) = finite.collect::<Option<SmallVec<_>>>() else {
                    return self.open_shape(indices);
                };
                let size = Array::size(&index_sets);
                if size > u32::MAX as usize {
                    return Ok(Value::Unknown);
                }
                let varies = indices.iter().any(|index| index.binder.is_some());
                let each =
                    if varies || size == 0 { Value::Unknown } else { self.shape_of(*element)? };
                Ok(Array { index_sets, elements: Elements::Repeated(each, size).into() }.into())
            }
            TypeExpr::Tuple(_) | TypeExpr::Record(_) if !self.written_type(written).is_opt() => {
                let fields =
                    self.written_fields(written).into_iter().map(|(_, it)| self.shape_of(it));
                let fields = fields.collect::<Eval<Vec<_>>>()?;
                Ok(Some(fields).filter(|fields| !fields.iter().all(Value::is_unknown)).into())
            }
            _ => Ok(Value::Unknown),
        }
    }

    /// Each index set that is written and known. One with gaps is reported.
    pub(in crate::eval) fn index_sets(
        &mut self,
        indices: &[IndexSet],
    ) -> Eval<Vec<Option<Interval>>> {
        let mut sets = Vec::with_capacity(indices.len());
        for index in indices {
            let value = self.domain(index.set)?;
            let ty = self.written_type(index.set);
            if self.is_unnumbered(ty) {
                let value = match self.unaliased(index.set).map(|it| &self.ast[it].kind) {
                    Some(TypeExpr::Union(_)) => self.admitted_values(index.set)?,
                    _ => value,
                };
                // An array that is keyed by nodes has a position for each, in their order.
                sets.push(value.as_set().map(|keys| Interval::first(keys.len())));
                continue;
            }
            let set = value.as_set();
            if let Some(fault) = set.and(self.gaps(&value, ty)) {
                let finding = self.finding(self.ast[index.set].span, fault);
                self.report(finding, Consequence::Stops);
            }
            sets.push(set.and_then(|set| set.as_interval()));
        }
        Ok(sets)
    }

    /// The fault of a set, with members of type `ty`, that cannot index an array.
    pub(in crate::eval) fn gaps(&self, set: &Value, ty: Ty) -> Option<Fault> {
        let [first, _, ..] = set.as_set()?.intervals() else { return None };
        Some(Fault::Gaps {
            set: self.brief(set, self.types.set_of(ty)).unwrap_or_default(),
            missing: self.brief(&Value::Int(first.high + 1), ty).unwrap_or_default(),
        })
    }
}
