//! The functions of the library that are written in Rust. `stdlib/` defines the others with these.
//!
//! A primitive is chosen by its name alone, so each one matches on the values that it understands
//! and gives unknown for all others.

mod arrays;
mod comparison;
mod enums;
mod logic;
mod numbers;
mod optional;
mod reflection;
mod sets;
mod strings;

pub(super) use arrays::dimension_asked_by;

use super::value::{Array, Elements, Value};
use super::{Eval, Evaluator};
use crate::diagnostics::Fault;
use crate::syntax::{ExprId, Known};
use crate::types::Ty;

/// One call of a primitive. Its values are coerced to the `types` of the overload's parameters.
pub(super) struct Invocation<'c> {
    pub(super) expr: ExprId,
    pub(super) arguments: &'c [ExprId],
    pub(super) values: &'c [Value],
    pub(super) types: &'c [Ty],
    pub(super) result: Ty,
}

impl Evaluator<'_> {
    pub(super) fn primitive(&mut self, known: Known, call: &Invocation) -> Eval {
        use Known::*;
        match known {
            Plus | Minus | Times | Slash | Div | Mod | Power | Pow | WeakPlus | WeakMinus
            | WeakTimes | WeakSlash | WeakDiv => self.arithmetic(known, call),
            Count | CountEq if call.values.len() > 1 => self.occurrences(call),
            Sum | Product | Count => self.total(known, call),
            Abs | Ceil | Floor | Round | Sqrt | Exp | Ln | Log10 | Log2 | Sin | Cos | Tan
            | Asin | Acos | Atan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh => {
                self.function_of_number(known, call)
            }
            Bool2Int | Bool2Float | Int2Float | Enum2Int | Index2Int | Set2Array => {
                self.conversion(call)
            }
            Equal | NotEqual | WeakEqual | WeakNotEqual | Less | LessEqual | Greater
            | GreaterEqual => self.comparison(known, call),
            Min | Max => self.extreme(known, call),
            Sort | SortBy => self.sort(known, call),
            Not | And | Or | Implies | ImpliedBy | Equivalent | Xor => {
                Ok(logic::connective(known, call.values))
            }
            Forall | Exists => self.quantifier(known, call),
            Range | RangeAbove | RangeBelow | RangeBetween | UpTo | UpToAbove | UpToBelow
            | UpToBetween | From | FromAbove | FromBelow | FromBetween => {
                Ok(self.range(known, call))
            }
            In => self.membership(call),
            Subset | Superset | Union | Intersect | Diff | SymDiff => {
                self.set_operation(known, call)
            }
            Card | ArrayUnion | SetToRanges => self.function_of_sets(known, call),
            Array1d | Array2d | Array3d | Array4d | Array5d | Array6d => self.reshape(call),
            ArrayXd => self.reshape_like(call),
            Concatenate => self.concatenate(call),
            Row | Col => self.line(known, call),
            Length | IndexSetsAgree => Ok(arrays::measure(known, call.values)),
            ToEnum | EnumNext | EnumPrev | EnumOf => self.function_of_enum(known, call),
            Occurs | Absent | Deopt => self.optional(known, call),
            Fix | IsFixed | HasBounds | HasUbSet | Lb | Ub | LbArray | UbArray | Dom | DomArray
            | DomBoundsArray => self.reflection(known, call),
            Show | Format | FormatJustifyString | ShowInt | ShowFloat | ShowJson | Concat
            | Join | StringLength | StringSplit => self.text(known, call),
            Trace | TraceStdout => Ok(call.values.get(1).cloned().unwrap_or(Value::Bool(true))),
            _ => Ok(arrays::index_set(known, call.values).into()),
        }
    }

    /// The elements of `array`, paid for. Of many unknown ones, one stands for all.
    fn paid_elements<'v>(
        &mut self,
        array: &'v Array,
    ) -> Eval<impl Iterator<Item = Value> + use<'v>> {
        let count = if array.elements.are_unknown() { 1 } else { array.len() };
        self.spend(count)?;
        Ok(array.iter().take(count))
    }

    /// Applies `change` to a value, or to each element if it is an array.
    fn elementwise(
        &mut self,
        value: &Value,
        mut change: impl FnMut(&mut Self, &Value) -> Eval,
    ) -> Eval {
        match value {
            Value::Array(array) if array.elements.are_unknown() => Ok(value.clone()),
            Value::Array(array) => {
                let changed = self.paid_elements(array)?.map(|element| change(self, &element));
                Ok(array.with_elements(changed.collect::<Eval<Elements>>()?).into())
            }
            _ => change(self, value),
        }
    }

    /// Pays for reading all of `value`.
    fn spend_on(&mut self, value: &Value) -> Eval<()> {
        match value {
            Value::String(text) => self.spend(text.len() / 16),
            Value::Set(set) => self.spend(set.intervals().len()),
            Value::FloatSet(set) => self.spend(set.ranges().len()),
            Value::Array(array) => self.paid_elements(array)?.try_for_each(|it| self.spend_on(&it)),
            Value::Tuple(fields) => {
                self.spend(fields.len())?;
                fields.iter().try_for_each(|field| self.spend_on(field))
            }
            _ => Ok(()),
        }
    }

    /// The fault of a function that needs at least one element of a "set" or an "array".
    fn empty(&self, call: &Invocation, what: &'static str) -> Fault {
        Fault::Empty { function: self.callee_name(call.expr), what }
    }
}
