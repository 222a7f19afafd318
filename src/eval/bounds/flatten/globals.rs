//! The global constraints that narrow domains. Any other is left free.

use std::rc::Rc;

use super::{Flat, Flattener, TRUE};
use crate::core::{NodeId, Op};
use crate::eval::bounds::conflict::Claim;
use crate::eval::bounds::solver_limits::Feature;
use crate::eval::bounds::store::Constraint;
use crate::eval::value::{Array, Value};
use crate::syntax::Known;
use crate::types::Ty;

impl Flattener<'_, '_, '_> {
    /// Requires what is known to follow from the call `id` of the library.
    pub(super) fn global_constraint(&mut self, id: NodeId, values: &[Value]) -> Flat {
        let (core, node) = (self.core, &self.core[id]);
        let (&Op::Library(name, _), [Value::Array(array), rest @ ..]) = (&node.op, values) else {
            return self.other_call(id, values);
        };
        let element = core.element_of(node.operands[0]);
        if !self.is_number(element) || element.is_opt() || element.base() == Ty::FLOAT {
            return self.other_call(id, values);
        }
        let neighbours = match (&*core.text(name), rest) {
            ("all_different" | "alldifferent", []) => {
                return self.all_different(id, array).map(|()| TRUE);
            }
            ("all_equal", []) => Known::Equal,
            ("increasing", []) => Known::LessEqual,
            ("decreasing", []) => Known::GreaterEqual,
            ("strictly_increasing", []) => Known::Less,
            ("strictly_decreasing", []) => Known::Greater,
            ("circuit" | "subcircuit", []) | ("inverse", [Value::Array(_)]) => {
                self.other_call(id, values)?;
                return self.permutation(id, array, rest.first().and_then(Value::as_array));
            }
            _ => return self.other_call(id, values),
        };
        for (left, right) in array.iter().zip(array.iter().skip(1)) {
            self.spend(1)?;
            self.compare(neighbours, &left, &right, true)?;
        }
        Ok(TRUE)
    }

    fn all_different(&mut self, id: NodeId, array: &Array) -> Flat<()> {
        self.spend(array.len())?;
        let mut variables = Vec::new();
        for element in array.iter() {
            variables.extend(self.variable_for(&element)?);
            self.note(&self.core[id], Feature::Enumeration, &[element]);
        }
        self.post(Constraint::AllDifferent(variables), Some(Claim::Holds))
    }

    /// The elements differ, and are indices of the `inverse` array, or else of their own.
    fn permutation(&mut self, id: NodeId, array: &Array, inverse: Option<&Array>) -> Flat {
        let [indices] = inverse.unwrap_or(array).index_sets[..] else { return Ok(TRUE) };
        let (operand, indices) = (self.core[id].operands[0], Rc::new(indices.into()));
        self.all_different(id, array)?;
        array.iter().try_for_each(|it| self.confine(operand, &it, &indices)).map(|()| TRUE)
    }

    /// How many elements of `array` are equal to `wanted`.
    pub(super) fn occurrences(&mut self, array: &Array, wanted: &Value) -> Flat {
        self.spend(array.len())?;
        let mut matches = Vec::with_capacity(array.len());
        for element in array.iter() {
            let truth = self.compare(Known::Equal, &element, wanted, false)?;
            matches.push((TRUE, self.known_truth(&truth)));
        }
        self.sum(matches)
    }
}
