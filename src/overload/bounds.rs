//! What is known of a class of variables that have become one.

use ena::unify::{NoError, UnifyKey, UnifyValue};

use crate::types::{Ty, Types};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct Key(u32);

impl UnifyKey for Key {
    type Value = Bounds;

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Key {
        Key(index)
    }

    fn tag() -> &'static str {
        "type-inst variable"
    }
}

/// The value of a class.
#[derive(Clone, Copy, Debug, Default)]
pub(super) struct Bounds {
    /// The join of the types that must fit the class.
    pub(super) lower: Option<Ty>,
    /// The meet of the types that the class must fit.
    pub(super) upper: Option<Ty>,
    /// The narrowest lower bound that is the index of an array, which does not coerce as a value does.
    pub(super) index: Option<Ty>,
    /// Whether some lower bound is no index.
    pub(super) has_value: bool,
    /// Whether some variable of the class is a `$$E`.
    pub(super) is_enumerable: bool,
}

impl UnifyValue for Bounds {
    type Error = NoError;

    /// `ena` cannot reach the types, so the newer value always has the older merged into it.
    fn unify_values(_: &Bounds, merged: &Bounds) -> Result<Bounds, NoError> {
        Ok(*merged)
    }
}

impl Bounds {
    /// Two upper bounds whose meet is `bot` are no failure: a lower bound may still fit both.
    pub(super) fn below(self, types: &Types, upper: Ty) -> Bounds {
        let meet = |earlier: Ty| match types.meet(earlier, upper) {
            meet if meet.base() == Ty::BOTTOM && upper.base() != Ty::BOTTOM => earlier,
            meet => meet,
        };
        Bounds { upper: Some(self.upper.map_or(upper, meet)), ..self }
    }

    /// The bounds of two classes as one, unless that would widen either.
    pub(super) fn merged(self, types: &Types, other: Bounds) -> Option<Bounds> {
        if self.lower.zip(other.lower).is_some_and(|(own, other)| own != other) {
            return None;
        }
        let merged = Bounds {
            lower: self.lower.or(other.lower),
            upper: self.upper,
            index: self.index.or(other.index),
            has_value: self.has_value || other.has_value,
            is_enumerable: self.is_enumerable || other.is_enumerable,
        };
        Some(other.upper.map_or(merged, |upper| merged.below(types, upper)))
    }

    /// The lower bound; the upper one counts only where there is none.
    pub(super) fn value(self, types: &Types) -> Ty {
        let ty = self.lower.or(self.upper).unwrap_or(Ty::BOTTOM);
        if !self.is_enumerable || ty.base() != Ty::BOTTOM && types.is_enumerable(ty) {
            return ty;
        }
        let upper = self.upper.filter(|&upper| types.is_enumerable(upper));
        upper.map_or(Ty::INT, Ty::base).with_bits_of(ty)
    }
}
