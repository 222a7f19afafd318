//! `isa`, and the tests that patterns become.

use super::Runtime;
use crate::eval::budget::Exhausted;
use crate::eval::value::Value;
use crate::types::{Kind, Ty};

/// `None` where it is not known.
type Verdict = Result<Option<bool>, Exhausted>;

impl Runtime<'_> {
    /// Whether `value`, which is declared as `ty`, is of the type `tested`, or else `exact`ly of it.
    pub(in crate::eval) fn passes_test(
        &self,
        value: &Value,
        ty: Ty,
        tested: Ty,
        exact: bool,
    ) -> Verdict {
        let passes = self.has_type(value, ty, tested)?;
        if !exact || passes != Some(true) {
            return Ok(passes);
        }
        Ok(self.exact_type(value, ty).map(|own| self.types.members(&tested).contains(&own)))
    }

    /// The type of `value` itself, which is declared as `ty`, if that is known.
    fn exact_type(&self, value: &Value, ty: Ty) -> Option<Ty> {
        let (bare, declared) = value.untagged(ty);
        match self.types.kind(declared) {
            _ if self.is_keyed(declared) => Some(self.behind_key(bare.as_int()?)?.0),
            Kind::Union(_) | Kind::Variable(_) | Kind::Error => None,
            _ if value.is_unknown() && (ty.is_opt() || self.types.is_attribute(ty)) => None,
            _ => Some(self.types.parify(declared).base()),
        }
    }

    /// As [`Runtime::passes_test`] for a subtype. The types of the value's parts count too.
    pub(in crate::eval) fn has_type(&self, value: &Value, ty: Ty, tested: Ty) -> Verdict {
        let (types, tested) = (self.types, self.types.parify(tested));
        let bare = value.untagged(ty).0;
        if matches!(bare, Value::Absent) {
            return Ok(Some(tested.is_opt()));
        }
        let Some(own) = self.exact_type(value, ty) else { return Ok(None) };
        if types.is_subtype(own, tested) {
            return Ok(Some(!types.stays_apart(ty, own, tested)));
        }
        let mut outcome = Some(false);
        for &wanted in types.members(&tested) {
            if !types.parts(own).is_empty() && types.overlap(own, wanted.base()).is_some() {
                outcome = either(outcome, self.parts_have_types(bare, own, wanted)?);
            }
        }
        Ok(outcome)
    }

    fn parts_have_types(&self, value: &Value, own: Ty, wanted: Ty) -> Verdict {
        let types = self.types;
        let mut outcome = Some(true);
        match (value, types.kind(own), types.kind(wanted)) {
            (Value::Tuple(fields), ..) => {
                self.budget.spend(fields.len())?;
                let typed = fields.iter().zip(types.parts(own)).zip(types.parts(wanted));
                for ((field, own), wanted) in typed {
                    outcome = both(outcome, self.has_type(field, own, wanted)?);
                }
            }
            (
                Value::Array(array),
                &Kind::Array { index, element },
                &Kind::Array { index: wanted_index, element: wanted },
            ) if !array.elements.are_unknown() => {
                self.budget.spend(array.len())?;
                outcome = Some(types.join_indices(index, wanted_index) == Some(wanted_index));
                for each in array.iter() {
                    outcome = both(outcome, self.has_type(&each, element, wanted)?);
                }
            }
            _ => return Ok(None),
        }
        Ok(outcome)
    }
}

/// A conjunction of what may be unknown.
fn both(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(false) || right == Some(false) { Some(false) } else { left.and(right) }
}

/// A disjunction of what may be unknown.
fn either(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(true) || right == Some(true) { Some(true) } else { left.and(right) }
}
