//! Gives every value a type that MiniZinc has. `layout` says which, and the other files rewrite
//! the conversions, the tests and the calls that depend on it.
//!
//! ```text
//! type Duty = Shift | Leave;   constraint d = Night \/ d isa Leave;
//! ```
//! becomes
//! ```text
//! enum Duty = Duty_of_Leave(Leave) ++ Duty_of_Shift(Shift);
//! constraint d = Duty_of_Shift(Night) \/ is_Leave[d];
//! ```

mod calls;
mod convert;
mod enums;
mod layout;
mod type_tests;

use std::cell::RefCell;

use layout::Layout;
use rustc_hash::FxHashMap;

use super::model::{Context, Item};
use super::numbering::Numbering;
use crate::core::{Core, Domain, NodeId, Op, SymbolId};
use crate::types::{Ty, Types};

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let encoder = Encoder {
        context,
        core,
        types: core.types,
        numbering: context.numbering(),
        enums: enums::Enums::default(),
        sorters: RefCell::default(),
    };
    for item in items {
        item.root = core.at(core[item.root].span, || encoder.node(item.root));
    }
}

/// Its methods take and give nodes that are encoded already, and the types of the source.
struct Encoder<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    types: &'a Types,
    numbering: Numbering<'a>,
    enums: enums::Enums,
    /// For each type of member, the function that makes a set of a list.
    sorters: RefCell<FxHashMap<Ty, SymbolId>>,
}

impl Encoder<'_> {
    fn node(&self, id: NodeId) -> NodeId {
        let (core, node) = (self.core, &self.core[id]);
        let operands = core.map_operands(id, |operand| self.node(operand));
        let from = node.operands.first().map_or(Ty::BOTTOM, |&first| core.ty(first));
        match (&node.op, &operands[..]) {
            (Op::Convert, &[value]) if !self.is_implicit(from, node.ty) => {
                self.convert(value, from, node.ty)
            }
            (&Op::Is { tested, exact }, &[value]) => self.is(value, from, tested, exact),
            (Op::Matches, &[value, pattern]) => core.test(
                if self.types.element(core.ty(pattern)).is_some() { "in" } else { "=" },
                value,
                pattern,
            ),
            (&Op::Argument(inverse), _) => {
                core.add(Op::Library(inverse, None), self.ty(node.ty), operands)
            }
            (Op::Attribute, &[value]) => self.attribute(value, node.ty),
            (Op::AttributeValue, &[attribute]) if self.layout(from) == Layout::TaggedAttribute => {
                core.field(attribute, 1)
            }
            (Op::AttributeValue, &[attribute]) => attribute,
            (Op::AllValues, _) if !core.is_plain(node.ty) || core.element_of(id) == Ty::BOOL => {
                self.all_values(core.element_of(id))
            }
            (Op::Set | Op::Comprehension, _) if self.layout(node.ty) == Layout::SortedList => {
                self.sorted_literal(id, operands)
            }
            (Op::Generator(_), &[source]) if from.base() == self.types.set_of(Ty::BOOL) => {
                core.rebuild(id, node.ty, vec![self.truth_values(source)])
            }
            // MiniZinc converts nothing in the rows of an array.
            (Op::Array, rows)
                if self.types.is_array(core.element_of(id))
                    && node.operands.iter().any(|&it| {
                        core[it].op == Op::Convert || core.ty(it) != core.element_of(id)
                    }) =>
            {
                let domain = core.unbounded(self.ty(core.element_of(id)));
                core.rebuild(
                    id,
                    self.ty(node.ty),
                    rows.iter().map(|&row| core.bind_as("row", domain, row, |it| it)).collect(),
                )
            }
            (Op::Library(..), _) => self.library_call(id, operands),
            (&Op::Domain(kind), _) => self.domain(id, kind, operands),
            _ => core.rebuild(id, self.ty(node.ty), operands),
        }
    }

    fn domain(&self, id: NodeId, kind: Domain, operands: Vec<NodeId>) -> NodeId {
        let (core, source) = (self.core, self.core.ty(id));
        let ty = self.ty(source);
        match (kind, self.layout(source)) {
            (Domain::Set, Layout::SortedList) => core.unbounded(ty),
            (Domain::Attribute, Layout::TaggedAttribute) => {
                let tags = core.add(
                    Op::Set,
                    self.types.set_of(Ty::INT),
                    self.tags(source).into_iter().map(|it| it.1),
                );
                core.add(
                    Op::Domain(Domain::Fields),
                    ty,
                    [core.within(Ty::VAR_INT, tags), operands[0]],
                )
            }
            (Domain::Attribute, _) => operands[0],
            // A plain number has no bounds of its own.
            (Domain::Any, Layout::Numbered) if ty.base() == Ty::INT && ty.is_var() => {
                core.within(ty, self.all_values(source))
            }
            _ => core.rebuild(id, ty, operands),
        }
    }
}
