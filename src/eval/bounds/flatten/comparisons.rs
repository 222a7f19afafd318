//! Comparisons, and the tests and operations on sets.

use std::rc::Rc;

use super::logic::not;
use super::{Flat, Flattener};
use crate::core::Node;
use crate::eval::bounds::conflict::Claim;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::solver_limits::Feature;
use crate::eval::bounds::store::Relation;
use crate::eval::value::{IntSet, Value};
use crate::syntax::Known;
use crate::types::Ty;

/// A set with more members that it may have is not understood.
pub(super) const LARGEST_SET: usize = 1_000;

/// A part of the left operand, and the same part of the right one.
type Pair = (Value, Value);

impl Flattener<'_, '_, '_> {
    /// A comparison that the model has, of two `values`.
    pub(super) fn comparison(
        &mut self,
        node: &Node,
        operator: Known,
        [left, right]: [&Value; 2],
        is_required: bool,
    ) -> Flat {
        let is_unequal = operator == Known::NotEqual;
        match operator {
            Known::NotEqual => self.note(node, Feature::Choice, &[left.clone(), right.clone()]),
            _ if is_required => {}
            Known::Less | Known::LessEqual => self.note_inequality(node, left, right),
            Known::Greater | Known::GreaterEqual => self.note_inequality(node, right, left),
            _ if left.is_variable() && right.is_variable() => {
                self.note(node, Feature::Choice, &[left.clone(), right.clone()])
            }
            _ => {}
        }
        if is_unequal && self.core.ty(node.operands[0]).base() == Ty::FLOAT {
            self.note(node, Feature::FloatsDiffer, &[left.clone(), right.clone()]);
        }
        self.note_numbers(node, [left, right]);
        self.compare(operator, left, right, is_required)
    }

    pub(super) fn compare(
        &mut self,
        operator: Known,
        left: &Value,
        right: &Value,
        is_required: bool,
    ) -> Flat {
        let (small, large, relation) = match operator {
            Known::Less | Known::LessEqual => (left, right, Relation::AtMost),
            Known::Greater | Known::GreaterEqual => (right, left, Relation::AtMost),
            Known::Equal | Known::Equivalent => (left, right, Relation::Equal),
            _ => (left, right, Relation::NotEqual),
        };
        if let Some(mut difference) = Linear::difference(small, large) {
            if matches!(operator, Known::Less | Known::Greater)
                && self.bounds().store.domains.is_integral(&difference)
            {
                difference.constant += 1.0;
            }
            let claim = is_required.then(|| Claim::Comparison([left.clone(), right.clone()]));
            return self.relate(difference, relation, claim);
        }
        match (relation, self.pairs(left, right)?) {
            (Relation::Equal | Relation::NotEqual, Some(pairs)) => {
                let is_equal = relation == Relation::Equal;
                let each = pairs.iter().map(|(left, right)| match left.compare(right) {
                    Some(order) if order.is_eq() || !is_required => Ok(order.is_eq().into()),
                    _ => self.compare(Known::Equal, left, right, is_required && is_equal),
                });
                let truths = each.collect::<Flat<Vec<_>>>()?;
                let all = self.all(&truths, false)?;
                Ok(if is_equal { all } else { not(&all) })
            }
            _ => self.opaque(&[left.clone(), right.clone()]),
        }
    }

    /// The parts that must be equal for two arrays, tuples or sets to be.
    fn pairs(&mut self, left: &Value, right: &Value) -> Flat<Option<Vec<Pair>>> {
        Ok(match (left, right) {
            (Value::Array(left), Value::Array(right)) if left.has_index_sets_of(right) => {
                self.spend(left.len())?;
                Some(left.iter().zip(right.iter()).collect())
            }
            (Value::Tuple(left), Value::Tuple(right)) => {
                Some(left.iter().cloned().zip(right.iter().cloned()).collect())
            }
            _ => self.memberships(left, right)?.map(|all| all.into_iter().map(|it| it.1).collect()),
        })
    }

    /// Each number that either set may have, and whether the one and the other has it.
    fn memberships(&mut self, left: &Value, right: &Value) -> Flat<Option<Vec<(i64, Pair)>>> {
        let either = upper_bound(left).zip(upper_bound(right)).map(|(a, b)| a.union(&b));
        let Some(either) = either.filter(|it| it.len() <= LARGEST_SET) else { return Ok(None) };
        self.spend(either.len())?;
        Ok(Some(either.iter().map(|it| (it, (has(left, it), has(right, it)))).collect()))
    }

    /// `value in set`.
    pub(super) fn membership(
        &mut self,
        node: &Node,
        value: &Value,
        set: &Value,
        is_required: bool,
    ) -> Flat {
        let is_integer = self.core.ty(node.operands[0]).base() != Ty::FLOAT;
        match (set, value.as_int()) {
            (Value::SetVariable(_), Some(number)) => Ok(has(set, number)),
            (Value::Set(set), _) if is_integer => {
                let claim = Claim::Within(node.operands[0], value.clone(), set.clone());
                self.within(value, set, is_required.then_some(claim))
            }
            (Value::SetVariable(members), None) if is_integer && is_required => {
                let all = Rc::new(members.iter().map(|it| it.0).collect());
                self.confine(node.operands[0], value, &all)?;
                self.opaque(&[value.clone(), set.clone()])
            }
            _ => self.opaque(&[value.clone(), set.clone()]),
        }
    }

    /// `subset`, `superset`, `union`, `intersect` or `diff`.
    pub(super) fn set_operation(
        &mut self,
        operator: Known,
        [left, right]: [&Value; 2],
        is_required: bool,
    ) -> Flat {
        let Some(memberships) = self.memberships(left, right)? else {
            return self.opaque(&[left.clone(), right.clone()]);
        };
        let mut members = Vec::new();
        for (number, (left, right)) in memberships {
            let truth = match operator {
                Known::Subset => self.any(&[not(&left), right], false)?,
                Known::Superset => self.any(&[left, not(&right)], false)?,
                Known::Union => self.any(&[left, right], false)?,
                Known::Intersect => self.all(&[left, right], false)?,
                _ => self.all(&[left, not(&right)], false)?,
            };
            members.push((number, truth));
        }
        if matches!(operator, Known::Subset | Known::Superset) {
            return self.all(&Vec::from_iter(members.into_iter().map(|it| it.1)), is_required);
        }
        Ok(Value::SetVariable(Rc::new(members)))
    }
}

/// The numbers that a set may have.
pub(super) fn upper_bound(set: &Value) -> Option<IntSet> {
    match set {
        Value::Set(set) => Some(IntSet::clone(set)),
        Value::SetVariable(members) => Some(members.iter().map(|it| it.0).collect()),
        _ => None,
    }
}

/// Whether a set that is known has `number`.
pub(super) fn has(set: &Value, number: i64) -> Value {
    match set {
        Value::SetVariable(members) => members
            .binary_search_by_key(&number, |it| it.0)
            .map_or(false.into(), |position| members[position].1.clone()),
        _ => set.as_set().is_some_and(|it| it.contains(number)).into(),
    }
}
