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
mod unimplemented;

pub(super) use arrays::append_in_place;
pub(super) use comparison::furthest;
pub(super) use sets::without_open_ends;
pub(super) use unimplemented::missing_for;

use super::budget::Exhausted;
use super::runtime::Runtime;
use super::value::{Array, Elements, Value};
use crate::core::Node;
use crate::diagnostics::Fault;
use crate::source::Span;
use crate::syntax::Known;
use crate::types::Ty;

/// One call of a primitive, with the values of its arguments. It evaluates and reports nothing.
pub(super) struct Invocation<'i, 'a> {
    pub(super) runtime: &'i Runtime<'a>,
    pub(super) call: &'i Node,
    pub(super) values: &'i [Value],
}

pub(super) enum PrimitiveError {
    /// The nearest Boolean is false.
    Undefined(Box<Fault>),
    /// MiniZinc stops, and this place is to blame.
    Stops(Span, Box<Fault>),
    Exhausted,
}

impl From<Exhausted> for PrimitiveError {
    fn from(_: Exhausted) -> PrimitiveError {
        PrimitiveError::Exhausted
    }
}

type Outcome<T = Value> = Result<T, PrimitiveError>;

fn undefined(fault: Fault) -> Outcome {
    Err(PrimitiveError::Undefined(Box::new(fault)))
}

/// The operations that make up most indices and constraints, where they cannot fail.
#[inline]
pub(super) fn quickly(operator: Known, left: &Value, right: &Value) -> Option<Value> {
    match (left, right) {
        (&Value::Int(left), &Value::Int(right)) => Some(match operator {
            Known::Plus => left.checked_add(right)?.into(),
            Known::Minus => left.checked_sub(right)?.into(),
            Known::Times => left.checked_mul(right)?.into(),
            Known::Div => left.checked_div(right)?.into(),
            Known::Mod => left.checked_rem(right)?.into(),
            _ => comparison::test_of(operator)?(left.cmp(&right)).into(),
        }),
        (Value::Decision(_) | Value::Int(_), Value::Decision(_) | Value::Int(_)) => {
            match operator {
                Known::Plus | Known::Minus | Known::Times => Some(Value::DECISION),
                _ => comparison::by_bounds(operator, left, right),
            }
        }
        _ => None,
    }
}

/// Whether the primitive may need the first or the last value of the type of its result.
pub(super) fn needs_whole_enum(known: Known) -> bool {
    use Known::*;
    is_range(known) || matches!(known, ToEnum | EnumNext | EnumPrev | EnumOf)
}

/// Whether the primitive takes the values of an enum as neighbours, or as indices.
pub(super) fn counts(known: Known) -> bool {
    needs_whole_enum(known)
        || known.reshaped_dimensions().or(known.index_set_dimension()).is_some()
        || matches!(known, Known::Row | Known::Col | Known::SetToRanges)
}

fn is_range(known: Known) -> bool {
    use Known::*;
    matches!(
        known,
        Range
            | RangeAbove
            | RangeBelow
            | RangeBetween
            | UpTo
            | UpToAbove
            | UpToBelow
            | UpToBetween
            | From
            | FromAbove
            | FromBelow
            | FromBetween
    )
}

impl Invocation<'_, '_> {
    pub(super) fn run(&self, known: Known) -> Outcome {
        use Known::*;
        match known {
            Plus | Minus | Times | Slash | Div | Mod | Power | Pow | WeakPlus | WeakMinus
            | WeakTimes | WeakSlash | WeakDiv => self.arithmetic(known),
            Count | CountEq if self.values.len() > 1 => self.occurrences(),
            Sum | Product | Count => self.total(known),
            Abs | Ceil | Floor | Round | Sqrt | Exp | Ln | Log10 | Log2 | Sin | Cos | Tan
            | Asin | Acos | Atan | Sinh | Cosh | Tanh | Asinh | Acosh | Atanh => {
                self.function_of_number(known)
            }
            Bool2Int | Bool2Float | Int2Float | Enum2Int | Index2Int | Set2Array => {
                self.conversion()
            }
            Equal | NotEqual | WeakEqual | WeakNotEqual | Less | LessEqual | Greater
            | GreaterEqual => self.comparison(known),
            Min | Max => self.extreme(known),
            Sort | SortBy => self.sort(known),
            Not | And | Or | Implies | ImpliedBy | Equivalent | Xor => {
                Ok(logic::connective(known, self.values))
            }
            Forall | Exists => self.quantifier(known),
            _ if is_range(known) => Ok(self.range(known)),
            In => self.membership(),
            Subset | Superset | Union | Intersect | Diff | SymDiff => self.set_operation(known),
            Card | ArrayUnion | SetToRanges => self.function_of_sets(known),
            Array1d | Array2d | Array3d | Array4d | Array5d | Array6d => self.reshape(),
            ArrayXd => self.reshape_like(),
            Concatenate => self.concatenate(),
            Row | Col => self.line(known),
            Length | IndexSetsAgree => Ok(arrays::measure(known, self.values)),
            ToEnum | EnumNext | EnumPrev | EnumOf => self.function_of_enum(known),
            Occurs | Absent | Deopt => self.optional(known),
            Fix | IsFixed | HasBounds | HasUbSet | Lb | Ub | LbArray | UbArray | Dom | DomArray
            | DomBoundsArray => self.reflection(known),
            Show | ShowDzn | ShowDznId | Format | FormatJustifyString | ShowInt | ShowFloat
            | ShowJson | Concat | Join | StringLength | StringSplit => self.text(known),
            Trace | TraceStdout => Ok(self.values.get(1).cloned().unwrap_or(Value::Bool(true))),
            _ => Ok(arrays::index_set(known, self.values).into()),
        }
    }

    /// The type of the argument at `position`.
    fn ty(&self, position: usize) -> Ty {
        self.runtime.core.ty(self.call.operands[position])
    }

    fn place(&self, position: usize) -> Span {
        self.runtime.core[self.call.operands[position]].span
    }

    fn name(&self) -> String {
        self.runtime.callee_name(self.call)
    }

    fn spend(&self, steps: usize) -> Outcome<()> {
        Ok(self.runtime.budget.spend(steps)?)
    }

    fn error(&self, fault: Fault) -> Outcome {
        Err(PrimitiveError::Stops(self.call.span, Box::new(fault)))
    }

    /// The elements of `array`, paid for. Of many unknown ones, one stands for all.
    fn paid_elements<'v>(
        &self,
        array: &'v Array,
    ) -> Outcome<impl Iterator<Item = Value> + use<'v>> {
        let count = if array.elements.are_unknown() { 1 } else { array.len() };
        self.spend(count)?;
        Ok(array.iter().take(count))
    }

    /// Applies `change` to a value, or to each element if it is an array.
    fn elementwise(&self, value: &Value, change: impl Fn(&Value) -> Outcome) -> Outcome {
        match value {
            Value::Array(array) if array.elements.are_unknown() => {
                Ok(array.without_bounds().into())
            }
            Value::Array(array) => {
                let changed = self.paid_elements(array)?.map(|element| change(&element));
                Ok(array.with_elements(changed.collect::<Outcome<Elements>>()?).into())
            }
            _ => change(value),
        }
    }

    /// Pays for reading all of `value`.
    fn spend_on(&self, value: &Value) -> Outcome<()> {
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
    fn empty(&self, what: &'static str) -> Fault {
        Fault::Empty { function: self.name(), what }
    }
}
