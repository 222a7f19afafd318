//! The coercions that change a value: to `int`, to `float`, and from a set to an array.

use super::value::{Array, Elements, FloatSet, Value};
use super::{Eval, Evaluator};
use crate::types::{Kind, Ty};

impl Evaluator<'_> {
    /// `value`, of type `from`, as a value of its supertype `to`.
    #[inline]
    pub(super) fn coerce(&mut self, value: Value, from: Ty, to: Ty) -> Eval {
        if from.base() == to.base() || value.is_unknown() || !self.changes_values(from, to) {
            return Ok(value);
        }
        self.convert(value, from, to)
    }

    fn changes_values(&self, from: Ty, to: Ty) -> bool {
        let types = self.types;
        match (types.kind(from), types.kind(to)) {
            _ if from.base() == to.base() => false,
            (Kind::Bottom | Kind::Error, _) | (_, Kind::Error) => false,
            (Kind::Bool | Kind::Nominal(_), Kind::Int)
            | (_, Kind::Float)
            | (Kind::Set(_), Kind::Array { .. }) => true,
            (Kind::Set(_), Kind::Set(Ty::FLOAT)) => true,
            (&Kind::Set(from), &Kind::Set(to)) => self.is_tagged(from) || self.is_tagged(to),
            (Kind::Array { element: from, .. }, Kind::Array { element: to, .. }) => {
                self.changes_values(*from, *to)
            }
            (Kind::Tuple(_) | Kind::Record(_), Kind::Tuple(_) | Kind::Record(_)) => {
                let mut fields = types.parts(from).into_iter().zip(types.parts(to));
                fields.any(|(from, to)| self.changes_values(from, to))
            }
            (Kind::Union(_), _) | (_, Kind::Union(_) | Kind::Function { .. }) => true,
            _ => false,
        }
    }

    fn convert(&mut self, value: Value, from: Ty, to: Ty) -> Eval {
        let types = self.types;
        let from_element = types.element(from).unwrap_or(Ty::ERROR);
        Ok(match (&value, types.kind(to)) {
            (Value::Absent, _) => value,
            (_, Kind::Int | Kind::Float)
                if self.is_unnumbered(from) && types.is_enumerable(from) =>
            {
                let place = self.place_in(&value, from.base()).into();
                self.coerce(place, Ty::INT, to)?
            }
            (Value::Member(_), _) | (_, Kind::Union(_)) => self.coerce_member(&value, from, to)?,
            (Value::Closure(closure), Kind::Function { .. }) => self.coerce_closure(closure, to)?,
            (_, Kind::Int) => value.as_int().map_or(value, Value::Int),
            (_, Kind::Float) => value.as_float().into(),
            (Value::Set(set), &Kind::Set(element))
                if self.is_tagged(from_element) || self.is_tagged(element) =>
            {
                if !set.is_finite() {
                    return Ok(Value::Unknown);
                }
                let members = self.members_as(set, from_element, element)?;
                self.set_from(&members, element)
            }
            (Value::Set(set), Kind::Set(_)) => FloatSet::from(&**set).into(),
            (Value::Set(set), &Kind::Array { element, .. }) => {
                Array::list(self.members_as(set, from_element, element)?).into()
            }
            (Value::Array(array), &Kind::Array { element, .. }) => {
                let elements = if let Elements::Repeated(each, count) = &*array.elements {
                    Elements::Repeated(self.coerce(each.clone(), from_element, element)?, *count)
                } else {
                    self.spend(array.len())?;
                    let converted = array.iter().map(|it| self.coerce(it, from_element, element));
                    converted.collect::<Eval<Elements>>()?
                };
                array.with_elements(elements).into()
            }
            (Value::Tuple(fields), Kind::Tuple(_) | Kind::Record(_)) => {
                let typed = fields.iter().zip(types.parts(from)).zip(types.parts(to));
                let converted =
                    typed.map(|((field, from), to)| self.coerce(field.clone(), from, to));
                converted.collect::<Eval<Vec<_>>>()?.into()
            }
            _ => value,
        })
    }
}
