//! A union of enums that is used as a number, which is then its place in the union.

use indexmap::IndexSet;

use crate::check::Checked;
use crate::core::{Builder, Core, Node, Op};
use crate::diagnostics::{Finding, TrapProblem};
use crate::program::Program;
use crate::syntax::TypeExpr;

pub(super) fn find(program: &Program, checked: &Checked) -> Vec<Finding> {
    if !program.ast.types.values().any(|it| matches!(it.kind, TypeExpr::Union(_))) {
        return Vec::new();
    }
    let (core, types) = (Core::new(program, checked), &checked.types);
    let mut builder = Builder::new(&core);
    let is_explicit = |parent: &Node| match parent.op {
        Op::Library(name, _) => &core.names()[name] == "enum2int",
        _ => false,
    };
    let mut places = IndexSet::new();
    for (item, _) in program.users_items() {
        let parents = core.descendants(builder.item(item)).filter(|it| !is_explicit(it));
        for node in parents.flat_map(|parent| &parent.operands).map(|&it| &core[it]) {
            // A member that was only lifted to match another operand adds nothing to say.
            if let (Op::Convert, &[value]) = node.parts()
                && core[value].op != Op::Convert
                && types.is_enum_union(types.leaf(core.ty(value)))
                && types.erases_enum(core.ty(value), node.ty)
            {
                places.insert(node.span);
            }
        }
    }
    places.into_iter().map(|place| Finding::new(place, TrapProblem::UnionAsInt)).collect()
}
