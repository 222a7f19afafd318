//! A member of an enum, or of a union of enums, that becomes a number without `enum2int`.
//!
//! For an enum, the warning is given where MiniZinc gives its own.

use indexmap::IndexMap;

use super::Survey;
use crate::core::{Core, Node, NodeId, Op};
use crate::diagnostics::{Finding, TrapProblem};
use crate::overload::Signature;
use crate::program::{Format, Program, SymbolKind};
use crate::source::Span;
use crate::syntax::{Known, Name};
use crate::types::{Kind, Ty, VariableId};

pub(super) fn is_possible(program: &Program) -> bool {
    program.symbols.values().any(|(_, it)| it.kind == SymbolKind::Enum)
}

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let (core, types) = (survey.core, survey.core.types);
    let mut problems = IndexMap::new();
    for parent in survey.items.values().flat_map(|&tree| core.descendants(tree)) {
        for (position, node) in parent.operands.iter().map(|&it| &core[it]).enumerate() {
            let (Op::Convert, &[value]) = node.parts() else { continue };
            let from = core.ty(value);
            // A member that was only lifted to match another operand adds nothing to say.
            if core[value].op == Op::Convert
                || !types.erases_enum(from, node.ty)
                || parent.known() == Some(Known::Enum2Int)
            {
                continue;
            }
            if types.contains_union(from) {
                problems.insert(node.span, TrapProblem::UnionAsInt);
            } else if !is_json(core, core[value].span)
                && minizinc_warns(core, parent, position, from)
            {
                for part in numbered_parts(core, value, node.ty) {
                    let (from, wrapped) = (core.ty(part).into(), wrapped_part(core, part));
                    problems.insert(core[part].span, TrapProblem::EnumAsInt { from, wrapped });
                }
            }
        }
    }
    problems.sort_keys();
    problems.into_iter().map(|(place, problem)| Finding::new(place, problem)).collect()
}

/// The parts of `value` that become numbers in the type `to`. MiniZinc looks into tuples and
/// records only where they are literals.
fn numbered_parts(core: &Core, value: NodeId, to: Ty) -> Vec<NodeId> {
    let (node, types) = (&core[value], core.types);
    let targets = match node.op {
        _ if !types.erases_enum(node.ty, to) => return Vec::new(),
        _ if types.is_enumerable(types.leaf(node.ty).base()) => return vec![value],
        Op::Tuple => types.parts(to).to_vec(),
        Op::Array => vec![types.element(to).unwrap_or(to); node.operands.len()],
        _ => return Vec::new(),
    };
    let parts = node.operands.iter().zip(targets);
    parts.flat_map(|(&part, to)| numbered_parts(core, core.stripped(part), to)).collect()
}

/// What `enum2int(…)` can stand around, so that `value` holds numbers.
fn wrapped_part(core: &Core, value: NodeId) -> Span {
    match core[value].parts() {
        // In `sum(i in S)(x[i])`, the comprehension is no expression of its own.
        (Op::Comprehension, &[.., element]) => wrapped_part(core, element),
        _ => core[value].span,
    }
}

fn is_json(core: &Core, place: Span) -> bool {
    Format::of(core.program.sources[place.file].name.as_ref()) == Some(Format::Json)
}

/// `from` is the type of the operand of `parent` at `position`, before it becomes a number.
fn minizinc_warns(core: &Core, parent: &Node, position: usize, from: Ty) -> bool {
    let types = core.types;
    let index_of = |ty: Ty| types.is_array(ty).then(|| types.parts(ty)[0]);
    let is_over_enum = |ty: Ty| {
        index_of(ty).is_some_and(|it| types.dimensions(&it).iter().any(|&it| types.is_enum(it)))
    };
    let variable_in = |ty: Ty| match types.kind(ty) {
        Kind::Variable(variable) => Some(*variable),
        _ => None,
    };
    // MiniZinc says nothing where the result is an array over an enum.
    let Some((name, signature)) = signature_of(core, parent) else {
        return !matches!(parent.op, Op::Declare(_) | Op::Function(_)) || !is_over_enum(parent.ty);
    };
    let parameter = |signature: &Signature| signature.parameters.get(position).map(|it| it.ty);
    let Some(declared) = parameter(signature) else { return true };
    if is_over_enum(declared) {
        return false;
    }
    let Some(variable) = variable_in(types.leaf(declared)) else {
        // The search annotations have a generic twin, to which MiniZinc gives an enum.
        let twins =
            core.program.symbols.overloads(name).iter().filter_map(|&it| core.tables.signature(it));
        return parent.ty != Ty::ANN
            || !twins.filter_map(parameter).any(|it| types.is_generic(types.leaf(it)));
    };
    if is_over_enum(from)
        && index_of(declared)
            .and_then(variable_in)
            .is_some_and(|it| matches!(it.id, VariableId::General(_)))
    {
        return false;
    }
    // A type-inst variable keeps the enum, unless another argument is wider in a second way too.
    // An `any $T` takes the type of its first argument, if the later ones fit that.
    let others = parent.operands.iter().zip(&signature.parameters).enumerate();
    let mut others = others.filter(|(_, it)| variable_in(types.leaf(it.1.ty)) == Some(variable));
    let is_made_optional = name.is_operator()
        && position > 0
        && types.leaf(declared).is_opt()
        && !types.leaf(from).is_opt();
    is_made_optional
        || others.any(|(other_position, (&other, _))| {
            let other = core.ty(core.stripped(other));
            let [is_var, is_other_var] = [from, other].map(|it| types.has_decisions(it));
            let fits_first = variable.keeps_inst
                && other_position < position
                && (is_other_var || !is_var)
                && (types.leaf(other).is_opt() || !types.leaf(from).is_opt());
            match types.leaf(other).base() {
                _ if types.is_array(from) && is_over_enum(other) && !is_over_enum(from) => false,
                Ty::INT => fits_first || is_other_var && !is_var,
                Ty::FLOAT => is_other_var || !is_var,
                _ => false,
            }
        })
}

fn signature_of<'a>(core: &Core<'a>, call: &Node) -> Option<(Name, &'a Signature)> {
    let callable = match call.op {
        Op::Library(_, overload) => overload?,
        Op::Call(function) => core.program.symbols.function(core[function].item?)?,
        _ => return None,
    };
    Some((core.program.symbols.callables[callable].name, core.tables.signature(callable)?))
}
