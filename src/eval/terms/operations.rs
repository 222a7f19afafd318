//! The primitives, where an argument is a term, or is a par value that a trial does not know.

use std::rc::Rc;

use super::conditions::{ANY_INTEGER, Condition};
use super::term::{Bounds, Shape, Term};
use crate::eval::calls::AssertionPart;
use crate::eval::primitives::Invocation;
use crate::eval::primitives::dimension_asked_by;
use crate::eval::value::{Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;
use crate::types::Ty;

impl Evaluator<'_> {
    /// `None` leaves the call to the primitive, which takes every term as unknown.
    pub(in crate::eval) fn symbolic(&mut self, known: Known, call: &Invocation) -> Option<Eval> {
        if self.frame.hypotheses.mode.is_trial && self.may_hide_a_fault(known, call) {
            self.doubt();
        }
        if !call.values.iter().any(Value::is_symbolic) {
            return None;
        }
        self.frame.has_used_terms |= !self.frame.hypotheses.mode.is_trial;
        if let [sets @ .., array] = call.values
            && (known.reshaped_dimensions() == Some(sets.len()) || known == Known::Array1d)
        {
            return Some(self.reshape_symbolic(call, sets, array));
        }
        let is_float = call.types.iter().any(|&ty| {
            self.types.element(ty).unwrap_or(ty).base() == Ty::FLOAT && !self.types.is_array(ty)
        });
        let result = match call.values {
            _ if is_float => None,
            [operand] => self.on_one(known, operand),
            [left, right] => {
                self.on_truths(known, call).or_else(|| self.on_two(known, left, right))
            }
            _ => None,
        };
        result.map(Ok)
    }

    /// Whether the call could fail in some iteration, with arguments that the trial does not know.
    fn may_hide_a_fault(&mut self, known: Known, call: &Invocation) -> bool {
        use Known::*;
        let takes_arrays = call.types.iter().any(|&ty| self.types.is_array(ty));
        let cannot_fail = match known {
            Forall | Exists | Sum | Product | Concatenate | Show | Fix | Length | IndexSet => true,
            Div | Mod | Slash => {
                let divisor = call.values.last().and_then(Value::as_term);
                divisor.is_some_and(|divisor| self.proves_nonzero(&divisor))
            }
            Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual | Min | Max => {
                call.values.len() == 2 && !takes_arrays
            }
            Plus | Minus | Times | Abs | Bool2Int | Int2Float | Range | In | Card => true,
            And | Or | Not | Implies | ImpliedBy | Equivalent | Xor => true,
            _ => false,
        };
        let is_hidden = |(value, &argument): (&Value, _)| match value {
            Value::Array(array) => {
                !self.is_var(argument)
                    && array.iter().take(64).any(|it| it.is_symbolic() || it.is_unknown())
            }
            Value::Unknown => !self.is_var(argument) || self.types.is_array(self.type_of(argument)),
            _ => value.is_symbolic(),
        };
        !cannot_fail && call.values.iter().zip(call.arguments).any(is_hidden)
    }

    /// A term or a range as text, which is good for the message of an `assert` and nothing else.
    pub(in crate::eval) fn show_symbolic(&self, value: &Value) -> Option<String> {
        match value {
            _ if self.frame.assertion != Some(AssertionPart::Message) => None,
            Value::Term(term) => Some(self.show_term(term)),
            Value::Range(bounds) => Some(self.show_bounds(bounds)),
            _ => None,
        }
    }

    fn on_one(&mut self, known: Known, operand: &Value) -> Option<Value> {
        Some(match (known, operand) {
            (Known::Show, _) => self.show_symbolic(operand)?.into(),
            (Known::Minus, Value::Term(term)) => term.times(-1)?.into(),
            (Known::Not, Value::Condition(condition)) => {
                Value::Condition(Condition::negated(condition.clone()))
            }
            (Known::Min, Value::Range(bounds)) => bounds.low.clone().into(),
            (Known::Max, Value::Range(bounds)) => bounds.high.clone().into(),
            (Known::Card, Value::Range(bounds)) if !self.parameters.may_have_gaps(bounds) => {
                self.size(std::slice::from_ref(bounds))?.into()
            }
            (Known::Length, Value::Shape(shape)) => self.size(&shape.0)?.into(),
            (_, Value::Shape(shape)) => shape.0.get(dimension_asked_by(known)?)?.clone().into(),
            _ => return None,
        })
    }

    /// The number of elements over these index sets. A trial has data, in which some may be empty.
    pub(super) fn size(&mut self, index_sets: &[Bounds]) -> Option<Term> {
        index_sets.iter().try_fold(Term::from(1), |size, bounds| {
            let length =
                bounds.len().filter(|length| !length.has_locals() || self.proves(length))?;
            self.parameters.multiply(&size, &length)
        })
    }

    /// A connective, of whose operands one is a condition and the left does not decide it.
    fn on_truths(&mut self, known: Known, call: &Invocation) -> Option<Value> {
        // Each is a conjunction, with the operands and the result negated or not.
        let [negates_left, negates_right, negates_result] = match known {
            Known::And => [false, false, false],
            Known::Or => [true, true, true],
            Known::Implies => [false, true, true],
            Known::ImpliedBy => [true, false, true],
            _ => return None,
        };
        let mut conjunction: Option<Rc<Condition>> = None;
        for ((value, &argument), negates) in
            call.values.iter().zip(call.arguments).zip([negates_left, negates_right])
        {
            match value.as_bool() {
                Some(holds) if holds == negates => return Some(Value::Bool(negates_result)),
                Some(_) => continue,
                None => {}
            }
            let operand = Condition::of(value, self.is_var(argument));
            let operand = if negates { Condition::negated(operand) } else { operand };
            conjunction = Some(match conjunction {
                Some(earlier) => Rc::new(Condition::both(earlier, operand)),
                None => operand,
            });
        }
        conjunction
            .map(|it| Value::Condition(if negates_result { Condition::negated(it) } else { it }))
    }

    fn on_two(&mut self, known: Known, left: &Value, right: &Value) -> Option<Value> {
        if let Some((left, right)) = left.as_term().zip(right.as_term()) {
            return self.on_terms(known, &left, &right);
        }
        Some(match known {
            Known::In => {
                let member = left.as_term()?;
                let set = right.as_bounds().filter(|it| !self.parameters.may_have_gaps(it))?;
                let ends = [member.minus(&set.low), set.high.minus(&member)]
                    .map(|it| self.at_least_zero(it));
                conjunction(ends)
            }
            Known::Equal => self.same_range(&left.as_bounds()?, &right.as_bounds()?)?,
            Known::Concatenate => {
                let first = self.size(&left.index_bounds()?)?;
                Shape(vec![Bounds::first(
                    first.add_multiple(1, &self.size(&right.index_bounds()?)?)?,
                )])
                .into()
            }
            _ => return None,
        })
    }

    /// Whether two ranges are equal, where an `assert` asks. There, ranges that differ are taken
    /// not to be empty.
    fn same_range(&mut self, left: &Bounds, right: &Bounds) -> Option<Value> {
        if self.parameters.may_have_gaps(left) || self.parameters.may_have_gaps(right) {
            return None;
        }
        let ends = [
            self.is_zero(left.low.minus(&right.low)?),
            self.is_zero(left.high.minus(&right.high)?),
        ];
        let same = conjunction(ends);
        if same.as_bool() == Some(false) {
            return (self.frame.assertion == Some(AssertionPart::Condition)).then_some(same);
        }
        Some(same)
    }

    fn is_zero(&mut self, term: Term) -> Value {
        match self.parameters.canonical(&term).as_constant() {
            Some(constant) => Value::Bool(constant == 0),
            None if self.proves_nonzero(&term) => Value::Bool(false),
            None => Value::Condition(Rc::new(Condition::Zero(term))),
        }
    }

    fn on_terms(&mut self, known: Known, left: &Term, right: &Term) -> Option<Value> {
        let range =
            |low: Option<Term>, high: Option<Term>| Some(Bounds { low: low?, high: high? }.into());
        Some(match known {
            Known::Plus => left.add_multiple(1, right)?.into(),
            Known::Minus => left.minus(right)?.into(),
            Known::Times => self.parameters.multiply(left, right)?.into(),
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
            _ => return self.estimate(known, left, right),
        })
    }

    /// What is not linear has only a range, which may be enough to prove an index right.
    fn estimate(&mut self, known: Known, left: &Term, right: &Term) -> Option<Value> {
        let [first, second] = [left, right].map(|term| self.frame.hypotheses.range_of(term));
        let divisor = right.as_constant().filter(|&divisor| divisor > 0);
        let range = match known {
            Known::Min => {
                Interval { low: first.low.min(second.low), high: first.high.min(second.high) }
            }
            Known::Max => {
                Interval { low: first.low.max(second.low), high: first.high.max(second.high) }
            }
            Known::Div if first.is_finite() => {
                Interval { low: first.low / divisor?, high: first.high / divisor? }
            }
            Known::Mod => Interval {
                low: if self.proves(left) { 0 } else { 1 - divisor? },
                high: divisor? - 1,
            },
            _ => ANY_INTEGER,
        };
        self.some_integer_in(range)
    }

    pub(super) fn some_integer_in(&mut self, range: Interval) -> Option<Value> {
        let hypotheses = &mut self.frame.hypotheses;
        (hypotheses.mode.is_trial && range != ANY_INTEGER)
            .then(|| hypotheses.add_local(None, range).into())
    }
}

fn conjunction(values: [Value; 2]) -> Value {
    match values {
        [Value::Bool(false), _] | [_, Value::Bool(false)] => Value::Bool(false),
        [Value::Bool(true), other] | [other, Value::Bool(true)] => other,
        [Value::Condition(left), Value::Condition(right)] => {
            Value::Condition(Rc::new(Condition::both(left, right)))
        }
        _ => Value::Unknown,
    }
}
