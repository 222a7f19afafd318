//! The operations that cannot fail, or not with the operands that they get.

use super::{Estimate, Estimates, Prover};
use crate::core::{Node, NodeId, Op};
use crate::eval::access::is_slice;
use crate::eval::context::Context;
use crate::eval::logic::decisive_values;
use crate::eval::symbolic::{SymbolicRange, Term};
use crate::eval::value::{Interval, Value};
use crate::syntax::{Known, Name};
use crate::types::Ty;

impl Prover<'_, '_, '_> {
    /// What is neither a call nor a control structure.
    pub(super) fn other_operation(&mut self, id: NodeId, operands: Estimates) -> Option<Estimate> {
        let (core, node) = (self.core, &self.core[id]);
        Some(match (&node.op, &operands[..]) {
            (Op::Index, [array, indices @ ..]) => self.index(node, array, indices)?,
            (&Op::Field(position), [Estimate::Tuple(fields)]) => fields.get(position)?.clone(),
            (Op::Tuple, _) => Estimate::Tuple(operands.into_iter().collect()),
            (Op::Array, _) => {
                let has_runs = node
                    .operands
                    .iter()
                    .any(|&it| matches!(core[core.stripped(it)].op, Op::Run(_)));
                let length =
                    (!has_runs).then(|| vec![SymbolicRange::first((operands.len() as i64).into())]);
                let each = self.one_of(operands, core.element_of(id));
                Estimate::array(length, self.widened(each))
            }
            (Op::Set, _) => match self.one_of(operands, core.element_of(id)).as_term() {
                Some(member) => Estimate::Subset(self.reasoner.range_of(&member)),
                None => Estimate::Any,
            },
            (Op::Fix, [value]) => value.clone(),
            (Op::Convert, [value]) => self.convert(value, core.ty(node.operands[0]), node.ty),
            (
                Op::Field(_) | Op::Interpolation | Op::Is { .. } | Op::Matches | Op::Argument(_),
                _,
            )
            | (Op::Member(_) | Op::EdgeTest(_) | Op::Attribute | Op::AttributeValue, _) => {
                self.any(node.ty)
            }
            _ => return None,
        })
    }

    fn convert(&mut self, value: &Estimate, from: Ty, to: Ty) -> Estimate {
        let types = self.core.types;
        let is_number = |ty: Ty| types.leaf(ty).base() == Ty::INT || types.is_enum(types.leaf(ty));
        match (types.element(from), types.element(to)) {
            (Some(from_element), Some(to_element)) if types.is_array(to) => {
                let (member, count) = self.scoped(|it| it.member_of(value, from_element));
                let list = count.map(|count| vec![SymbolicRange::first(count)]);
                let each = self.convert(&member, from_element, to_element);
                let index_sets = if types.is_array(from) { value.index_sets() } else { list };
                Estimate::array(index_sets, self.widened(each))
            }
            _ if value.is_decision() => Estimate::Invariant(Value::DECISION),
            _ if is_number(from) && is_number(to) => value.clone(),
            _ if from == Ty::BOOL && to.base() == Ty::INT => {
                self.integer_in(Interval { low: 0, high: 1 })
            }
            _ => self.any(to),
        }
    }

    fn index(&mut self, node: &Node, array: &Estimate, indices: &[Estimate]) -> Option<Estimate> {
        let (core, whole) = (self.core, self.core.ty(node.operands[0]));
        // The interpreter checks no index into an array that it does not know.
        if array.as_invariant().is_some_and(Value::is_unknown) {
            return Some(self.decision_or_any(node.ty));
        }
        let index_sets = array.index_sets().filter(|it| it.len() == indices.len())?;
        let mut kept = Vec::new();
        for (dimension, (index, range)) in indices.iter().zip(index_sets).enumerate() {
            let (written, ty) =
                (node.operands[dimension + 1], self.evaluator.runtime.index_type(whole, dimension));
            if core[written].op == Op::WholeRange(Name::RANGE) {
                kept.push(range);
            } else if self.evaluator.runtime.is_keyed(ty) {
                let all = self.evaluator.all_values(ty).as_set()?.len() as i64;
                (!is_slice(core, written) && range == SymbolicRange::first(all.into()))
                    .then_some(())?;
            } else if is_slice(core, written) {
                let part = index.as_range()?;
                let margins = [part.low.minus(&range.low)?, range.high.minus(&part.high)?];
                margins.iter().all(|it| self.reasoner.proves(it)).then_some(())?;
                kept.push(part);
            } else if index.is_decision() {
                self.reasoner.proves(&range.high.minus(&range.low)?).then_some(())?;
            } else {
                self.reasoner.proves_within(&index.as_term()?, &range).then_some(())?;
            }
        }
        let each = self.element_of(array, core.types.scalar(whole));
        Some(match kept.is_empty() {
            true if node.ty.is_var() && indices.iter().any(Estimate::is_decision) => {
                Estimate::Invariant(Value::DECISION)
            }
            true => each,
            false => Estimate::array(Some(kept), each),
        })
    }

    pub(super) fn primitive(
        &mut self,
        call: &Node,
        known: Known,
        operands: &[Estimate],
        context: Context,
    ) -> Option<Estimate> {
        use Known::*;
        let (core, types) = (self.core, self.core.types);
        let has_arrays = call.operands.iter().any(|&it| types.is_array(core.ty(it)));
        let is_par_integer = call.ty.base() == Ty::INT && !call.ty.is_var();
        match (known, operands) {
            (Div | Mod | Slash, [_, divisor]) if !self.is_not_zero(divisor) => return None,
            (_, [left, right]) if let Some((left, right)) = left.as_term().zip(right.as_term()) => {
                if let Some(range) = self.range_of_result(known, &left, &right) {
                    // A result with no finite range may overflow.
                    range.is_finite().then_some(())?;
                    let exact = self.reasoned(call, known, operands, context);
                    return Some(
                        exact
                            .filter(|it| it.as_term().is_some())
                            .unwrap_or_else(|| self.integer_in(range)),
                    );
                }
            }
            _ => {}
        }
        let result = match (known, operands) {
            (Minus | Abs, [operand]) if let Some(term) = operand.as_term() => {
                let range = Some(self.reasoner.range_of(&term)).filter(|it| it.is_finite())?;
                match known {
                    Minus => Estimate::reasoned(term.times(-1)?),
                    _ => self.integer_in(Interval { low: 0, high: range.high.max(-range.low) }),
                }
            }
            (Sum | Count, [array]) if is_par_integer => {
                self.sum(array, core.element_of(call.operands[0]))?
            }
            (Plus | Minus | Times | Div | Mod | Abs | Sum | Product, _) if is_par_integer => {
                return None;
            }
            (Length, [array]) => match array.index_sets().and_then(|it| self.reasoner.size(&it)) {
                Some(length) => Estimate::reasoned(length),
                None => self.integer_in(Interval { low: 0, high: u32::MAX.into() }),
            },
            (Card, [set]) if let Some(hull) = self.hull_of(set).filter(|it| it.is_finite()) => {
                self.integer_in(Interval { low: 0, high: i64::try_from(hull.len()).ok()? })
            }
            (_, [array]) if let Some(dimension) = known.index_set_dimension() => {
                let is_numbered = !self.evaluator.runtime.is_keyed(types.leaf(call.ty));
                array
                    .index_sets()
                    .filter(|_| is_numbered)
                    .map_or(Estimate::Any, |it| Estimate::reasoned(it.get(dimension).cloned()))
            }
            (Min | Max, [array])
                if has_arrays && !types.leaf(core.ty(call.operands[0])).is_opt() =>
            {
                let size = self.reasoner.size(&array.index_sets()?)?;
                self.reasoner.proves(&size.plus(-1)?).then(|| self.element_of(array, call.ty))?
            }
            (Min | Max, [_])
                if types.leaf(core.ty(call.operands[0])).with_opt(false).is_var() && has_arrays =>
            {
                Estimate::Invariant(Value::DECISION)
            }
            (Concatenate, [left, right]) if has_arrays => {
                self.concatenation(call, [left, right])?
            }
            (Array1d, [array]) => {
                let length = array.index_sets().and_then(|it| self.reasoner.size(&it));
                let each = self.element_of(array, types.scalar(call.ty));
                Estimate::array(length.map(|it| vec![SymbolicRange::first(it)]), each)
            }
            (Intersect | Diff, [set, _]) if let Some(hull) = self.hull_of(set) => {
                Estimate::Subset(hull)
            }
            (Union | SymDiff, [_, _]) if !call.ty.is_var() => {
                self.one_of(operands.iter().cloned().collect(), call.ty)
            }
            (Bool2Int | Enum2Int, [value]) => {
                self.convert(value, core.ty(call.operands[0]), call.ty)
            }
            (Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual | Min | Max, [_, _])
                if !has_arrays =>
            {
                self.total(call, known, operands, context)
            }
            (
                Plus | Minus | Times | Div | Mod | Slash | Abs | Sum | Product | Count | Int2Float,
                _,
            )
            | (
                And | Or | Not | Implies | ImpliedBy | Equivalent | Xor | Forall | Exists | Clause,
                _,
            )
            | (Range | RangeAbove | RangeBelow | RangeBetween | In | Card, _)
            | (Subset | Superset | Union | Intersect | Diff | SymDiff | Occurs | Absent, _)
            | (Concatenate | Show | ShowInt | ShowFloat | Format | Concat | Join, _)
            | (Fix | Lb | Ub | Dom | IsFixed, _) => self.total(call, known, operands, context),
            _ => return None,
        };
        Some(result)
    }

    /// The result of a primitive that cannot fail.
    fn total(
        &mut self,
        call: &Node,
        known: Known,
        operands: &[Estimate],
        context: Context,
    ) -> Estimate {
        let is_decided = |it: &Estimate| match it {
            Estimate::Array(array) => array.1.is_decision(),
            _ => it.is_decision(),
        };
        let is_logical = decisive_values(known).is_some();
        match self.reasoned(call, known, operands, context) {
            Some(exact) if !is_logical || !call.ty.is_var() => exact,
            _ if operands.iter().any(is_decided) => self.decision_or_any(call.ty),
            _ => self.any(call.ty),
        }
    }

    fn reasoned(
        &mut self,
        call: &Node,
        known: Known,
        operands: &[Estimate],
        context: Context,
    ) -> Option<Estimate> {
        if self.evaluator.runtime.is_keyed(self.core.types.leaf(call.ty)) {
            return None;
        }
        let values = Vec::from_iter(
            operands.iter().map(|it| it.as_value().cloned().unwrap_or(Value::Missing)),
        );
        let context = Context { assertion: None, ..context };
        Some(Estimate::reasoned(
            self.reasoner.apply(self.core, call, known, &values, context).ok()??,
        ))
    }

    fn is_not_zero(&mut self, divisor: &Estimate) -> bool {
        match divisor.as_term() {
            Some(term) => self.reasoner.proves_not_zero(&term),
            None => divisor.as_invariant().is_some_and(|it| it.as_float() != Some(0.0)),
        }
    }

    /// The range of an arithmetic operation on integers. It is not finite if that may overflow.
    fn range_of_result(&mut self, known: Known, left: &Term, right: &Term) -> Option<Interval> {
        let [a, b] = [left, right].map(|term| self.reasoner.range_of(term));
        let corners = |combine: fn(i64, i64) -> Option<i64>| {
            let all = [(a.low, b.low), (a.low, b.high), (a.high, b.low), (a.high, b.high)];
            let all = all.map(|(a, b)| combine(a, b).map(|it| Interval { low: it, high: it }));
            let hull = all.into_iter().reduce(|a, b| Some(a?.hull(b?))).flatten();
            hull.filter(|_| a.is_finite() && b.is_finite()).unwrap_or(Interval::ALL)
        };
        let magnitude = |it: Interval| it.high.max(it.low.saturating_neg());
        Some(match known {
            Known::Plus => corners(i64::checked_add),
            Known::Minus => corners(i64::checked_sub),
            Known::Times => corners(i64::checked_mul),
            Known::Min => corners(|a, b| Some(a.min(b))),
            Known::Max => corners(|a, b| Some(a.max(b))),
            Known::Div if !b.contains(0) => corners(i64::checked_div),
            Known::Div => Interval { low: -magnitude(a), high: magnitude(a) },
            Known::Mod => {
                let high = magnitude(b) - 1;
                Interval { low: if self.reasoner.proves(left) { 0 } else { -high }, high }
            }
            _ => return None,
        })
    }

    fn sum(&mut self, array: &Estimate, element: Ty) -> Option<Estimate> {
        let each = match element.base() {
            Ty::BOOL => Interval { low: 0, high: 1 },
            _ => self.element_of(array, element).as_term().map(|it| self.reasoner.range_of(&it))?,
        };
        let length = array.index_sets().and_then(|it| self.reasoner.size(&it));
        // No list is longer than the budget lets it grow.
        let most = length.map_or(i64::from(u32::MAX), |it| self.reasoner.range_of(&it).high);
        let (low, high) = (each.low.min(0).checked_mul(most)?, each.high.max(0).checked_mul(most)?);
        Some(Interval { low, high })
            .filter(|it| it.is_finite() && each.is_finite())
            .map(|it| self.integer_in(it))
    }

    fn concatenation(&mut self, call: &Node, lists: [&Estimate; 2]) -> Option<Estimate> {
        let (types, element) = (self.core.types, self.core.types.scalar(call.ty));
        // Rows that are joined must have the same columns.
        (types.dimensions(&types.parts(call.ty)[0]).len() == 1).then_some(())?;
        let [left, right] = lists.map(|list| self.reasoner.size(&list.index_sets()?));
        let length = left.zip(right).and_then(|(left, right)| left.add_multiple(1, &right));
        let elements = lists.map(|list| self.element_of(list, element));
        let each = self.one_of(elements.into_iter().collect(), element);
        Some(Estimate::array(length.map(|it| vec![SymbolicRange::first(it)]), each))
    }
}
