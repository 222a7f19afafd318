//! The same value in another type.

use super::Runtime;
use crate::eval::budget::Exhausted;
use crate::eval::value::{Array, Closure, Elements, FloatSet, IntSet, Interval, Value};
use crate::types::{Kind, Ty};

type Converted<T = Value> = Result<T, Exhausted>;

impl Runtime<'_> {
    /// `value`, of type `from`, as a `to`. If that is narrower and lacks the value, it is unknown.
    #[inline]
    pub(in crate::eval) fn convert(&self, value: &Value, from: Ty, to: Ty) -> Converted {
        if from.base() == to.base() || self.keeps_values(from, to) {
            Ok(value.clone())
        } else {
            self.change(value, from, to)
        }
    }

    /// Whether the two types hold their values alike.
    fn keeps_values(&self, from: Ty, to: Ty) -> bool {
        use Kind::*;
        let types = self.types;
        match (types.kind(from), types.kind(to)) {
            _ if from.base() == to.base() => true,
            (Bottom | Error | Variable(_), _) | (_, Error | Variable(_) | Ann) => true,
            (Int | Enum(_), Int | Enum(_)) => true,
            (&Set(Ty::BOOL), &Set(Ty::INT)) => true,
            (&Set(from), &Set(to)) | (&Array { element: from, .. }, &Array { element: to, .. }) => {
                self.keeps_values(from, to)
            }
            _ if types.have_same_shape(from, to) && !matches!(types.kind(to), Function { .. }) => {
                let mut fields = types.parts(from).into_iter().zip(types.parts(to));
                fields.all(|(from, to)| self.keeps_values(from, to))
            }
            _ => {
                self.is_keyed(from) && self.is_keyed(to)
                    || types.is_attribute(from) && types.is_attribute(to)
            }
        }
    }

    fn change(&self, value: &Value, from: Ty, to: Ty) -> Converted {
        let types = self.types;
        let from_element = types.element(from).unwrap_or(Ty::ERROR);
        Ok(match (value, types.kind(to)) {
            (Value::Absent, _) => Value::Absent,
            _ if value.is_unknown() => value.without_bounds(),
            (Value::SymbolicArray(_), Kind::Array { .. }) => value.clone(),
            _ if value.is_symbolic() => Value::Missing,
            (Value::Tagged(tagged), _) if types.is_attribute(tagged.0) => value.clone(),
            (Value::Tagged(tagged), _) => self.convert(&tagged.1, tagged.0, to)?,
            (&Value::Int(key), Kind::Int | Kind::Float) if self.is_keyed(from) => {
                let ordinal = self.keys(from).and_then(|all| all.ordinal_of(key));
                self.convert(&ordinal.into(), Ty::INT, to)?
            }
            (&Value::Int(key), _) if self.is_keyed(from) => match self.behind_key(key) {
                Some((own, value))
                    if types.is_enum(own) && types.members(&to).contains(&own)
                        || own == to.base() =>
                {
                    self.convert(&value.into(), own, to)?
                }
                Some((own, _))
                    if matches!(types.kind(to), Kind::Union(_)) && !types.is_enum(own) =>
                {
                    Value::tagged(own, value.clone())
                }
                _ => Value::Missing,
            },
            (&Value::Int(number), _) if self.is_keyed(to) => match types.is_enum(from) {
                true => self.key_of(number, from).into(),
                false => self.keys(to).and_then(|all| all.nth(number)).into(),
            },
            (_, Kind::Union(_)) => self.tag(value, from.base(), to)?,
            (Value::Closure(_), Kind::Function { .. }) => {
                Closure::Converted { function: value.clone(), from, to }.into()
            }
            (_, Kind::Int | Kind::Enum(_)) => value.as_int().into(),
            (_, Kind::Float) => value.as_float().into(),
            (Value::Set(set), &Kind::Set(element)) => {
                self.convert_set(set, from_element, element)?
            }
            (Value::Set(set), &Kind::Array { element, .. }) => {
                self.budget.spend(set.len())?;
                let is_bool = from_element.base() == Ty::BOOL;
                let members =
                    set.iter().map(|it| if is_bool { (it != 0).into() } else { it.into() });
                let members = members.map(|it| self.convert(&it, from_element, element));
                Array::list(members.collect::<Converted<_>>()?).into()
            }
            (Value::Array(array), &Kind::Array { element, .. } | &Kind::Set(element)) => {
                self.map_elements(array, |it| self.convert(it, from_element, element))?
            }
            (Value::Tuple(fields), Kind::Tuple(_) | Kind::Record(_))
                if types.have_same_shape(from, to) =>
            {
                self.budget.spend(fields.len())?;
                let typed = fields.iter().zip(types.parts(from)).zip(types.parts(to));
                let fields = typed.map(|((field, from), to)| self.convert(field, from, to));
                fields.collect::<Converted<Vec<_>>>()?.into()
            }
            _ => Value::Missing,
        })
    }

    /// A value that has the type `own`, in a union that is not keyed.
    fn tag(&self, value: &Value, own: Ty, union: Ty) -> Converted {
        let types = self.types;
        if types.members(&union).contains(&own) {
            return Ok(Value::tagged(own, value.clone()));
        }
        let members = types.members_in_order(union, &self.core.names());
        let fitting =
            members.iter().find(|&&it| types.is_subtype(own, types.erase_index_enums(it)));
        let Some(&member) = fitting else { return Ok(Value::Missing) };
        Ok(Value::tagged(member, self.convert(value, own, member)?))
    }

    fn convert_set(&self, set: &IntSet, from: Ty, to: Ty) -> Converted {
        if to == Ty::FLOAT && !self.is_keyed(from) {
            return Ok(FloatSet::from(set).into());
        }
        self.budget.spend(set.intervals().len())?;
        // Ordinals are neighbours where their keys are not.
        if self.is_keyed(to) && !self.types.is_enum(from) {
            self.budget.spend(set.len())?;
            return Ok(set.iter().map(|it| self.as_key(it, to)).collect::<Option<IntSet>>().into());
        }
        let mut intervals = Vec::new();
        for interval in set.intervals() {
            let low = self.convert(&interval.low.into(), from, to)?.as_int();
            let high = self.convert(&interval.high.into(), from, to)?.as_int();
            let Some((low, high)) = low.zip(high) else { return Ok(Value::Missing) };
            intervals.push(Interval { low, high });
        }
        Ok(IntSet::from_iter(intervals).into())
    }

    fn map_elements(&self, array: &Array, change: impl Fn(&Value) -> Converted) -> Converted {
        let elements = match &*array.elements {
            Elements::Repeated(each, count) => Elements::Repeated(change(each)?, *count),
            _ => {
                self.budget.spend(array.len())?;
                array.iter().map(|it| change(&it)).collect::<Converted<_>>()?
            }
        };
        Ok(array.with_elements(elements).into())
    }

    /// A value of `ty`, in which ordinals may stand for keys.
    pub(in crate::eval) fn ordinals_to_keys(&self, value: &Value, ty: Ty) -> Converted {
        let leaf = self.types.leaf(ty);
        match value {
            &Value::Int(number) => Ok(self.as_key(number, leaf).into()),
            Value::Set(set) => self.convert_set(set, Ty::INT, leaf),
            Value::Array(array) => self.map_elements(array, |it| self.ordinals_to_keys(it, leaf)),
            _ if value.is_symbolic() => Ok(Value::Missing),
            _ => Ok(value.without_bounds()),
        }
    }
}
