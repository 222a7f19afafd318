//! Spells out what MiniZinc would not infer, in the items that are printed anyway.
//!
//! To MiniZinc `array [Day] of int` has *every* day as an index, so a parameter that takes any
//! array over days is printed as `array [int] of int`. Where it is passed on, `days` then becomes
//! `array1d(to_enum(Day, index_set(days)), days)`.

use rustc_hash::FxHashSet;

use super::model::{Context, Item};
use crate::core::{Core, Domain, NodeId, Op, SymbolId};
use crate::types::{Kind, Ty};

pub(super) fn run(context: &Context, items: &mut Vec<Item>) {
    for item in items.iter_mut().filter(|item| item.is_changed()) {
        item.root = visit(context.core, item.root, &mut FxHashSet::default());
    }
}

/// `parameters` are those whose index sets are not written.
fn visit(core: &Core, id: NodeId, parameters: &mut FxHashSet<SymbolId>) -> NodeId {
    let node = &core[id];
    if let (Op::Function(_), [_, _, _, _, declared @ ..]) = node.parts() {
        let has_no_sets = |&&it: &&NodeId| {
            core.descendants(core[it].operands[0])
                .take(2)
                .any(|it| it.op == Op::Domain(Domain::Any))
        };
        parameters.extend(declared.iter().filter(has_no_sets).filter_map(|&it| core[it].binder()));
    }
    // These read the elements, whatever the type of the indices.
    let is_indifferent = match node.op {
        Op::Index => {
            !core.types.is_array(node.ty) || core.types.is_array(core.element_of(node.operands[0]))
        }
        Op::Generator(_) | Op::Call(_) | Op::Function(_) => true,
        _ => false,
    };
    core.map(id, |operand| {
        let new = visit(core, operand, parameters);
        let has_lost_indices = match core[new].op {
            Op::Variable(symbol) => parameters.contains(&symbol),
            Op::Field(_) | Op::Call(_) => true,
            Op::Index => core.types.is_array(core.element_of(core[new].operands[0])),
            _ => false,
        };
        // MiniZinc does not make a tuple `var` to suit another branch.
        let is_uneven = node.op == Op::If
            && matches!(core.types.kind(core.ty(new)), Kind::Tuple(_) | Kind::Record(_))
            && core.has_decisions(id);
        match () {
            () if has_lost_indices && !is_indifferent => with_indices(core, new),
            () if is_uneven => core.bind_as("branch", core.unbounded(node.ty), new, |it| it),
            () => new,
        }
    })
}

fn with_indices(core: &Core, array: NodeId) -> NodeId {
    let Kind::Array { index, .. } = core.types.kind(core.ty(array)) else { return array };
    let dimensions = core.types.dimensions(index);
    if dimensions.iter().all(|&it| it == Ty::INT) || dimensions.len() > 6 {
        return array;
    }
    core.bind(array, |array| {
        let set = |(position, &ty): (usize, &Ty)| match core.index_set(array, position) {
            set if ty == Ty::INT => set,
            set => core.call_as("to_enum", core.ty(set), &[core.all_values(ty), set]),
        };
        let arguments: Vec<_> = dimensions.iter().enumerate().map(set).chain([array]).collect();
        core.call_as(&format!("array{}d", dimensions.len()), core.ty(array), &arguments)
    })
}
