//! The primitives, where an argument is symbolic.

use std::rc::Rc;

use super::term::{SymbolicArray, SymbolicRange, Term};
use super::{Condition, Reasoner};
use crate::core::{Core, Node, Op};
use crate::diagnostics::Fault;
use crate::eval::context::{AssertionPart, Context};
use crate::eval::logic::decisive_values;
use crate::eval::value::Value;
use crate::syntax::Known;
use crate::types::Ty;

/// So many lengths are remembered for one item.
const MOST_LENGTHS: usize = 32;

impl Reasoner {
    /// The value of the primitive `call`, if terms can express it.
    pub(in crate::eval) fn apply(
        &mut self,
        core: &Core,
        call: &Node,
        known: Known,
        values: &[Value],
        context: Context,
    ) -> Result<Option<Value>, Box<Fault>> {
        self.assumptions.has_used_terms = true;
        let (types, each) = (core.types, || Value::unknown_of(core.types, call.ty));
        if let (Op::Library(name, _), [sets @ .., array]) = (&call.op, values)
            && (known.reshaped_dimensions() == Some(sets.len()) || known == Known::Array1d)
        {
            return self.reshape(core.text(*name), sets, array, each()).map(Some);
        }
        let is_float = |ty: Ty| types.leaf(ty).base() == Ty::FLOAT && !types.is_array(ty);
        Ok(match (known, values) {
            _ if call.operands.iter().any(|&it| is_float(core.ty(it))) => None,
            (Known::Concatenate, [left, right]) => self
                .joined_length(left, right)
                .map(|length| SymbolicArray::list(length, each()).into()),
            (_, [operand]) => self.unary(known, operand, context),
            (_, [left, right]) => match decisive_values(known) {
                Some(decisive) => {
                    let is_var = [0, 1].map(|side| core.has_decisions(call.operands[side]));
                    connective(known, decisive, [left, right], is_var)
                }
                None => self.binary(known, left, right, context),
            },
            _ => None,
        })
    }

    /// A term or a range as text, which is good for the message of an `assert` and nothing else.
    pub(in crate::eval) fn show_in(&self, value: &Value, context: Context) -> Option<String> {
        match value {
            _ if context.assertion != Some(AssertionPart::Message) => None,
            Value::Term(term) => Some(self.show_term(term)),
            Value::SymbolicRange(range) => Some(self.show_range(range)),
            _ => None,
        }
    }

    fn unary(&mut self, known: Known, operand: &Value, context: Context) -> Option<Value> {
        Some(match (known, operand) {
            (Known::Show, _) => self.show_in(operand, context)?.into(),
            (Known::Minus, Value::Term(term)) => term.times(-1)?.into(),
            (Known::Enum2Int, Value::Term(_) | Value::SymbolicRange(_)) => operand.clone(),
            (Known::Not, Value::Condition(it)) => Value::Condition(Condition::negated(it.clone())),
            (Known::Min, Value::SymbolicRange(range)) => range.low.clone().into(),
            (Known::Max, Value::SymbolicRange(range)) => range.high.clone().into(),
            (Known::Card, Value::SymbolicRange(range)) if !self.inputs.may_have_gaps(range) => {
                self.length(range)?.into()
            }
            (Known::Length, Value::SymbolicArray(array)) => self.size(&array.index_sets)?.into(),
            (_, Value::SymbolicArray(array)) => {
                array.index_sets.get(known.index_set_dimension()?)?.clone().into()
            }
            _ => return None,
        })
    }

    /// The number of members of `range`. Data is taken not to make that negative, but what rests on
    /// that must prove it later.
    pub(in crate::eval) fn length(&mut self, range: &SymbolicRange) -> Option<Term> {
        let length = range.len()?;
        if let Some(constant) = length.as_constant() {
            return Some(constant.max(0).into());
        }
        if !self.proves(&length) {
            let lengths = &mut self.assumptions.lengths;
            (!length.has_counters() && lengths.len() < MOST_LENGTHS).then_some(())?;
            if !lengths.contains(&length) {
                lengths.push(length.clone());
            }
        }
        Some(length)
    }

    /// The number of elements over these index sets.
    pub(in crate::eval) fn size(&mut self, index_sets: &[SymbolicRange]) -> Option<Term> {
        index_sets.iter().try_fold(Term::from(1), |size, range| {
            let length = self.length(range)?;
            self.inputs.multiply(&size, &length)
        })
    }

    fn joined_length(&mut self, left: &Value, right: &Value) -> Option<Term> {
        let ([left], [right]) = (&left.index_ranges()?[..], &right.index_ranges()?[..]) else {
            return None;
        };
        self.length(left)?.add_multiple(1, &self.length(right)?)
    }

    fn binary(
        &mut self,
        known: Known,
        left: &Value,
        right: &Value,
        context: Context,
    ) -> Option<Value> {
        if let Some((left, right)) = left.as_term().zip(right.as_term()) {
            return self.arithmetic(known, &left, &right);
        }
        let set = right.as_range().filter(|it| !self.inputs.may_have_gaps(it))?;
        match known {
            Known::In => {
                let member = left.as_term()?;
                let margins = [member.minus(&set.low), set.high.minus(&member)];
                Some(conjunction(margins.map(|it| self.at_least_zero(it))))
            }
            Known::Equal => {
                let other = left.as_range().filter(|it| !self.inputs.may_have_gaps(it))?;
                let ends = [other.low.minus(&set.low)?, other.high.minus(&set.high)?];
                let same = conjunction(ends.map(|it| self.is_zero(it)));
                // Ranges with other ends may both be empty, though not where an `assert` asks.
                let is_asserted = context.assertion == Some(AssertionPart::Condition);
                (same.as_bool() != Some(false) || is_asserted).then_some(same)
            }
            _ => None,
        }
    }

    fn is_zero(&mut self, term: Term) -> Value {
        match self.inputs.canonical(&term).as_constant() {
            Some(constant) => Value::Bool(constant == 0),
            None if self.proves_not_zero(&term) => Value::Bool(false),
            None => Value::Condition(Rc::new(Condition::Zero(term))),
        }
    }

    /// A sum, a product, a comparison or a range.
    fn arithmetic(&mut self, known: Known, left: &Term, right: &Term) -> Option<Value> {
        let range = |low: Option<Term>, high: Option<Term>| {
            Some(SymbolicRange { low: low?, high: high? }.into())
        };
        Some(match known {
            Known::Plus => left.add_multiple(1, right)?.into(),
            Known::Minus => left.minus(right)?.into(),
            Known::Times => self.inputs.multiply(left, right)?.into(),
            Known::GreaterEqual => self.at_least_zero(left.minus(right)),
            Known::LessEqual => self.at_least_zero(right.minus(left)),
            Known::Greater => self.at_least_zero(left.minus(right)?.plus(-1)),
            Known::Less => self.at_least_zero(right.minus(left)?.plus(-1)),
            Known::Equal => self.is_zero(left.minus(right)?),
            Known::NotEqual => match self.is_zero(left.minus(right)?) {
                Value::Condition(zero) => Value::Condition(Condition::negated(zero)),
                decided => decided.as_bool().map(|is_zero| !is_zero).into(),
            },
            Known::Range => range(left.plus(0), right.plus(0))?,
            Known::RangeAbove => range(left.plus(1), right.plus(0))?,
            Known::RangeBelow => range(left.plus(0), right.plus(-1))?,
            Known::RangeBetween => range(left.plus(1), right.plus(-1))?,
            _ => return None,
        })
    }
}

/// Each connective is a conjunction of its operands not being `decisive`, or the opposite of that.
fn connective(
    known: Known,
    decisive: [bool; 2],
    operands: [&Value; 2],
    is_var: [bool; 2],
) -> Option<Value> {
    let mut all: Option<Rc<Condition>> = None;
    for side in 0..2 {
        match operands[side].as_bool() {
            Some(holds) if holds == decisive[side] => {
                return Some(Value::Bool(known != Known::And));
            }
            Some(_) => continue,
            None => {}
        }
        let operand = operands[side].to_condition(is_var[side]);
        let operand = if decisive[side] { Condition::negated(operand) } else { operand };
        all = Some(all.map_or(operand.clone(), |earlier| Condition::both(earlier, operand)));
    }
    all.map(|it| Value::Condition(if known == Known::And { it } else { Condition::negated(it) }))
}

fn conjunction(values: [Value; 2]) -> Value {
    match values {
        [Value::Bool(false), _] | [_, Value::Bool(false)] => Value::Bool(false),
        [Value::Bool(true), other] | [other, Value::Bool(true)] => other,
        [Value::Condition(left), Value::Condition(right)] => {
            Value::Condition(Condition::both(left, right))
        }
        _ => Value::Missing,
    }
}
