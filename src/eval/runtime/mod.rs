//! What can be done with values without evaluating any node: conversions, type tests and printing.
//!
//! A node, an edge, or a value of a union of enums, nodes and edges is *keyed*: it is an integer,
//! its *key*, which is the same in every type that has it. The high half tells the `spawn` or the
//! enum, and the low half counts within that. So keys sort as the values do, and their sets are
//! ordinary sets. Its *ordinal* is its number in one type, from 1, as an index and in arithmetic.

mod conversion;
mod show;
mod type_tests;
mod universe;

use std::rc::Rc;

pub(super) use universe::{Enum, Part, PartKind, Site, Spawned, Universe};

use super::budget::Budget;
use super::value::Value;
use crate::core::{Core, Node, Op};
use crate::diagnostics::Fault;
use crate::types::{Kind, Ty, Types};

pub(super) struct Runtime<'a> {
    pub(super) core: &'a Core<'a>,
    pub(super) types: &'a Types,
    pub(super) universe: Universe,
    pub(super) budget: Rc<Budget>,
}

impl<'a> Runtime<'a> {
    pub(super) fn new(core: &'a Core<'a>, budget: Rc<Budget>) -> Runtime<'a> {
        Runtime { core, types: core.types, universe: Universe::default(), budget }
    }

    #[inline]
    pub(super) fn is_keyed(&self, ty: Ty) -> bool {
        matches!(self.types.kind(ty), Kind::Union(_) | Kind::Nominal(_))
            && self.types.is_enumerable(ty)
    }

    /// The type of the indices of an array in one dimension.
    pub(super) fn index_type(&self, array: Ty, dimension: usize) -> Ty {
        match self.types.kind(array) {
            Kind::Array { index, .. } => {
                self.types.dimensions(index).get(dimension).copied().unwrap_or(Ty::INT)
            }
            _ => Ty::INT,
        }
    }

    /// The fault of a set, with members of type `ty`, that cannot index an array. It is for
    /// lowering to say whether some of the values of a keyed type can.
    pub(super) fn gaps(&self, set: &Value, ty: Ty) -> Option<Fault> {
        let [first, _, ..] = set.as_set().filter(|_| !self.is_keyed(ty))?.intervals() else {
            return None;
        };
        Some(Fault::Gaps {
            set: self.brief(set, self.types.set_of(ty)).unwrap_or_default(),
            missing: self.brief(&Value::Int(first.high + 1), ty).unwrap_or_default(),
        })
    }

    pub(super) fn callee_name(&self, call: &Node) -> String {
        match call.op {
            Op::Library(name, _) => self.core.text(name),
            _ => String::new(),
        }
    }
}
