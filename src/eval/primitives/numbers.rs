//! Arithmetic on integers and floats.

use super::{Invocation, Outcome, undefined};
use crate::diagnostics::Fault;
use crate::eval::value::Value;
use crate::syntax::Known;
use crate::types::Ty;

impl Invocation<'_, '_> {
    pub(super) fn arithmetic(&self, operator: Known) -> Outcome {
        let strong = match operator {
            Known::WeakPlus => Known::Plus,
            Known::WeakMinus => Known::Minus,
            Known::WeakTimes => Known::Times,
            Known::WeakSlash => Known::Slash,
            Known::WeakDiv => Known::Div,
            _ => operator,
        };
        match self.values {
            [Value::Absent] => Ok(Value::Absent),
            [value] if operator == Known::Minus => self.negated(value),
            [Value::Absent, _] | [_, Value::Absent]
                if strong != operator || operator == Known::Mod =>
            {
                Ok(Value::Absent)
            }
            [Value::Absent, Value::Absent] if matches!(strong, Known::Plus | Known::Times) => {
                Ok(identity(strong, self.call.ty))
            }
            [Value::Absent, right] if matches!(strong, Known::Plus | Known::Times) => {
                Ok(right.clone())
            }
            [left @ Value::Absent, _] | [left, Value::Absent] => Ok(left.clone()),
            // It may be absent, and is then not divided.
            [left, _] if left.is_unknown() && self.ty(0).is_opt() => Ok(Value::Missing),
            [left, right] => self.operation(strong, left, right),
            _ => Ok(Value::Missing),
        }
    }

    fn negated(&self, value: &Value) -> Outcome {
        match *value {
            Value::Int(value) => self.checked_int(value.checked_neg()),
            Value::Float(value) => Ok((-value).into()),
            Value::Infinity { is_negative } => Ok(Value::Infinity { is_negative: !is_negative }),
            _ => Ok(Value::Missing),
        }
    }

    fn operation(&self, operator: Known, left: &Value, right: &Value) -> Outcome {
        let divides = matches!(operator, Known::Div | Known::Mod | Known::Slash);
        if divides && right.as_float() == Some(0.0) {
            return undefined(Fault::DivisionByZero);
        }
        if let Some((left, right)) = left.as_int().zip(right.as_int()) {
            return self.int_operation(operator, left, right);
        }
        let Some((left, right)) = left.as_float().zip(right.as_float()) else {
            return Ok(Value::Missing);
        };
        if left.is_infinite() || right.is_infinite() {
            let fails = matches!(operator, Known::Plus | Known::Minus | Known::Times);
            return if fails { self.overflow(Fault::Overflow) } else { Ok(Value::Missing) };
        }
        let result = match operator {
            Known::Plus => left + right,
            Known::Minus => left - right,
            Known::Times => left * right,
            Known::Slash => left / right,
            Known::Power | Known::Pow => left.powf(right),
            _ => return Ok(Value::Missing),
        };
        self.checked_float(result)
    }

    fn int_operation(&self, operator: Known, left: i64, right: i64) -> Outcome {
        let result = match operator {
            Known::Plus => left.checked_add(right),
            Known::Minus => left.checked_sub(right),
            Known::Times => left.checked_mul(right),
            Known::Div => left.checked_div(right),
            Known::Mod => Some(left.wrapping_rem(right)),
            Known::Power | Known::Pow if left == 0 && right < 0 => {
                return undefined(Fault::DivisionByZero);
            }
            Known::Power | Known::Pow => power(left, right),
            _ => return Ok(Value::Missing),
        };
        self.checked_int(result)
    }

    fn checked_int(&self, result: Option<i64>) -> Outcome {
        result.map_or_else(|| self.overflow(Fault::Overflow), |value| Ok(value.into()))
    }

    fn checked_float(&self, result: f64) -> Outcome {
        match result {
            _ if result.is_finite() => Ok(result.into()),
            _ if result.is_nan() => self.overflow(Fault::NotANumber { function: self.name() }),
            _ => self.overflow(Fault::Overflow),
        }
    }

    /// MiniZinc may leave an operation on decisions to the solver, even if they are fixed.
    fn overflow(&self, fault: Fault) -> Outcome {
        if self.call.ty.is_var() { Ok(Value::Missing) } else { self.error(fault) }
    }

    /// `sum`, `product` and `count`, which skip what is absent.
    pub(super) fn total(&self, known: Known) -> Outcome {
        let [Value::Array(array)] = self.values else { return Ok(Value::Missing) };
        let operator = if known == Known::Product { Known::Times } else { Known::Plus };
        let mut total = identity(operator, self.call.ty);
        for element in self.paid_elements(array)?.filter(|it| !matches!(it, Value::Absent)) {
            total = self.operation(operator, &total, &element)?;
            if total.is_unknown() {
                break;
            }
        }
        Ok(total)
    }

    pub(super) fn function_of_number(&self, known: Known) -> Outcome {
        let number = match (known, self.values) {
            (_, [Value::Absent]) => return Ok(Value::Absent),
            (Known::Abs, &[Value::Int(value)]) => {
                return self.checked_int(value.checked_abs());
            }
            (_, &[Value::Float(number)]) if number.is_finite() => number,
            _ => return Ok(Value::Missing),
        };
        let result = match known {
            Known::Ceil => return Ok(whole(number.ceil())),
            Known::Floor => return Ok(whole(number.floor())),
            Known::Round => return Ok(whole(number.round())),
            Known::Abs => number.abs(),
            Known::Sqrt => number.sqrt(),
            Known::Exp => number.exp(),
            Known::Ln => number.ln(),
            Known::Log10 => number.log10(),
            Known::Log2 => number.log2(),
            Known::Sin => number.sin(),
            Known::Cos => number.cos(),
            Known::Tan => number.tan(),
            Known::Asin => number.asin(),
            Known::Acos => number.acos(),
            Known::Atan => number.atan(),
            Known::Sinh => number.sinh(),
            Known::Cosh => number.cosh(),
            Known::Tanh => number.tanh(),
            Known::Asinh => number.asinh(),
            Known::Acosh => number.acosh(),
            Known::Atanh => number.atanh(),
            _ => return Ok(Value::Missing),
        };
        self.checked_float(result)
    }

    /// The functions that spell out a coercion.
    pub(super) fn conversion(&self) -> Outcome {
        let [value] = self.values else { return Ok(Value::Missing) };
        Ok(self.runtime.convert(value, self.ty(0), self.call.ty)?)
    }
}

/// The sum or the product of nothing.
fn identity(operator: Known, ty: Ty) -> Value {
    let identity = i64::from(operator == Known::Times);
    if ty.base() == Ty::FLOAT { Value::Float(identity as f64) } else { Value::Int(identity) }
}

fn whole(number: f64) -> Value {
    (number.abs() < i64::MAX as f64).then_some(number as i64).into()
}

/// With a negative exponent it is `1 div` the power.
fn power(base: i64, exponent: i64) -> Option<i64> {
    match (base, exponent) {
        (_, 0) | (1, _) => Some(1),
        (-1, _) => Some(if exponent % 2 == 0 { 1 } else { -1 }),
        (0, _) | (_, ..0) => Some(0),
        _ => base.checked_pow(exponent.try_into().ok()?),
    }
}
