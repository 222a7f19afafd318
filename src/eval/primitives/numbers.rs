//! Arithmetic on integers and floats.

use super::Invocation;
use crate::diagnostics::Fault;
use crate::eval::value::Value;
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;
use crate::types::Ty;

impl Evaluator<'_> {
    pub(super) fn arithmetic(&mut self, operator: Known, call: &Invocation) -> Eval {
        let strong = match operator {
            Known::WeakPlus => Known::Plus,
            Known::WeakMinus => Known::Minus,
            Known::WeakTimes => Known::Times,
            Known::WeakSlash => Known::Slash,
            Known::WeakDiv => Known::Div,
            _ => operator,
        };
        match call.values {
            [Value::Absent] => Ok(Value::Absent),
            [value] if operator == Known::Minus => self.negated(value, call),
            [Value::Absent, _] | [_, Value::Absent]
                if strong != operator || operator == Known::Mod =>
            {
                Ok(Value::Absent)
            }
            [Value::Absent, Value::Absent] if matches!(strong, Known::Plus | Known::Times) => {
                Ok(identity(strong, call.result))
            }
            [Value::Absent, right] if matches!(strong, Known::Plus | Known::Times) => {
                Ok(right.clone())
            }
            [left @ Value::Absent, _] | [left, Value::Absent] => Ok(left.clone()),
            // It may be absent, and is then not divided.
            [Value::Unknown, _] if call.types[0].is_opt() => Ok(Value::Unknown),
            [left, right] => self.operation(strong, left, right, call),
            _ => Ok(Value::Unknown),
        }
    }

    fn negated(&mut self, value: &Value, call: &Invocation) -> Eval {
        match *value {
            Value::Int(value) => self.checked_int(value.checked_neg(), call),
            Value::Float(value) => Ok((-value).into()),
            Value::Infinity { is_negative } => Ok(Value::Infinity { is_negative: !is_negative }),
            _ => Ok(Value::Unknown),
        }
    }

    fn operation(
        &mut self,
        operator: Known,
        left: &Value,
        right: &Value,
        call: &Invocation,
    ) -> Eval {
        let divides = matches!(operator, Known::Div | Known::Mod | Known::Slash);
        if divides && right.as_float() == Some(0.0) {
            return self.undefined(call.expr, Fault::DivisionByZero);
        }
        if let Some((left, right)) = left.as_int().zip(right.as_int()) {
            return self.int_operation(operator, left, right, call);
        }
        let Some((left, right)) = left.as_float().zip(right.as_float()) else {
            return Ok(Value::Unknown);
        };
        if left.is_infinite() || right.is_infinite() {
            let fails = matches!(operator, Known::Plus | Known::Minus | Known::Times);
            return if fails { self.overflow(Fault::Overflow, call) } else { Ok(Value::Unknown) };
        }
        let result = match operator {
            Known::Plus => left + right,
            Known::Minus => left - right,
            Known::Times => left * right,
            Known::Slash => left / right,
            Known::Power | Known::Pow => left.powf(right),
            _ => return Ok(Value::Unknown),
        };
        self.checked_float(result, call)
    }

    fn int_operation(&mut self, operator: Known, left: i64, right: i64, call: &Invocation) -> Eval {
        let result = match operator {
            Known::Plus => left.checked_add(right),
            Known::Minus => left.checked_sub(right),
            Known::Times => left.checked_mul(right),
            Known::Div => left.checked_div(right),
            Known::Mod => Some(left.wrapping_rem(right)),
            Known::Power | Known::Pow if left == 0 && right < 0 => {
                return self.undefined(call.expr, Fault::DivisionByZero);
            }
            Known::Power | Known::Pow => power(left, right),
            _ => return Ok(Value::Unknown),
        };
        self.checked_int(result, call)
    }

    fn checked_int(&mut self, result: Option<i64>, call: &Invocation) -> Eval {
        result.map_or_else(|| self.overflow(Fault::Overflow, call), |value| Ok(value.into()))
    }

    fn checked_float(&mut self, result: f64, call: &Invocation) -> Eval {
        match result {
            _ if result.is_finite() => Ok(result.into()),
            _ if result.is_nan() => {
                self.overflow(Fault::NotANumber { function: self.callee_name(call.expr) }, call)
            }
            _ => self.overflow(Fault::Overflow, call),
        }
    }

    /// MiniZinc may leave an operation on decisions to the solver, even if they are fixed.
    fn overflow(&mut self, fault: Fault, call: &Invocation) -> Eval {
        if call.result.is_var() { Ok(Value::Unknown) } else { self.error(call.expr, fault) }
    }

    /// `sum`, `product` and `count`, which skip what is absent.
    pub(super) fn total(&mut self, known: Known, call: &Invocation) -> Eval {
        let [Value::Array(array)] = call.values else { return Ok(Value::Unknown) };
        let operator = if known == Known::Product { Known::Times } else { Known::Plus };
        let mut total = identity(operator, call.result);
        for element in self.paid_elements(array)?.filter(|it| !matches!(it, Value::Absent)) {
            total = self.operation(operator, &total, &element, call)?;
            if total.is_unknown() {
                break;
            }
        }
        Ok(total)
    }

    pub(super) fn function_of_number(&mut self, known: Known, call: &Invocation) -> Eval {
        let number = match (known, call.values) {
            (_, [Value::Absent]) => return Ok(Value::Absent),
            (Known::Abs, &[Value::Int(value)]) => {
                return self.checked_int(value.checked_abs(), call);
            }
            (_, &[Value::Float(number)]) if number.is_finite() => number,
            _ => return Ok(Value::Unknown),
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
            _ => return Ok(Value::Unknown),
        };
        self.checked_float(result, call)
    }

    /// The functions that spell out a coercion.
    pub(super) fn conversion(&mut self, call: &Invocation) -> Eval {
        let [value] = call.values else { return Ok(Value::Unknown) };
        self.coerce(value.clone(), call.types[0], call.result)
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
