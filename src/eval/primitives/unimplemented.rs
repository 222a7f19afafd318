//! The par operations that MiniZinc 2.10 declares, and stops at when it comes to evaluate them.

use crate::core::{Core, Node, NodeId, Op};
use crate::diagnostics::Unimplemented;
use crate::syntax::Known;
use crate::types::{Kind, Ty};

/// What MiniZinc lacks to evaluate `call`, if anything.
pub(in crate::eval) fn missing_for(
    core: &Core,
    call: &Node,
    known: Known,
) -> Option<Unimplemented> {
    use Known::*;
    let is_set_of =
        |ty: Ty, member: Ty| matches!(core.types.kind(ty), Kind::Set(it) if *it == member);
    let becomes_floats = |&operand: &NodeId| match core[operand].parts() {
        (Op::Convert, &[set]) => {
            is_set_of(core.ty(operand), Ty::FLOAT)
                && !is_set_of(core.ty(set), Ty::FLOAT)
                && !is_set_of(core.ty(set), Ty::BOTTOM)
        }
        _ => false,
    };
    // An `in` that may mention a decision is flattened and not evaluated, and that works.
    let is_evaluated = |&operand: &NodeId| {
        !core.ty(operand).is_opt()
            && core
                .descendants(operand)
                .all(|it| !core.types.has_decisions(it.ty) && !matches!(it.op, Op::Call(_)))
    };
    match known {
        Min | Max if call.ty == Ty::BOOL => Some(Unimplemented::ExtremeOfBooleans),
        Union | Intersect | Diff | SymDiff if is_set_of(call.ty, Ty::BOOL) => {
            Some(Unimplemented::SetsOfBooleans)
        }
        Union | Intersect | Diff | SymDiff | Subset | Superset | In
            if call.operands.iter().any(becomes_floats)
                && call.operands.iter().all(is_evaluated) =>
        {
            Some(Unimplemented::IntegersAsFloats)
        }
        _ => None,
    }
}
