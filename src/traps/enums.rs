//! An enum that is built from a range and used as integers, which count from 1 whatever the range.

use rustc_hash::FxHashMap;

use super::Survey;
use crate::core::{Node, NodeId, Op};
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::Known;
use crate::types::{Kind, Ty};

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let enums: FxHashMap<_, _> =
        survey.trees().filter_map(|it| Some((it.ty, renumbered(survey, it)?))).collect();
    if enums.is_empty() {
        return Vec::new();
    }
    let problem = |node: NodeId| {
        Some(Finding::new(survey.core[node].span, enums.get(&member_type(survey, node))?.clone()))
    };
    survey.at_each_node(|node| used_as_integers(survey, node).into_iter().find_map(problem))
}

/// The problem with the enum that `item` declares, if it is made of one range that starts
/// elsewhere than at 1.
fn renumbered(survey: &Survey, item: &Node) -> Option<TrapProblem> {
    let core = survey.core;
    let (&Op::Enum(symbol), &[_, part]) = item.parts() else { return None };
    let (Op::Constructor(_), &[set]) = core[part].parts() else { return None };
    let range = survey.definition(set).unwrap_or(set);
    let (Known::Range, &[low, high]) = survey.library_call(range)? else { return None };
    let low = core[low].as_int().filter(|&low| low != 1)?;
    let size = core[high].as_int().and_then(|high| high.checked_sub(low)?.checked_add(1));
    Some(TrapProblem::RenumberedEnum { name: core[symbol].span?, range: core[range].span, size })
}

/// The operands of `node` that stand where integers do.
fn used_as_integers(survey: &Survey, node: &Node) -> Vec<NodeId> {
    let types = survey.core.types;
    match (node.parts(), node.known()) {
        ((Op::Index, [array, indices @ ..]), _)
            if let Kind::Array { index, .. } = types.kind(survey.core.ty(*array)) =>
        {
            let places = indices.iter().zip(types.dimensions(index));
            places.filter(|place| *place.1 == Ty::INT).map(|place| *place.0).collect()
        }
        ((_, &[list]), Some(Known::Sum | Known::Product)) => match survey.written(list).parts() {
            (Op::Comprehension, &[.., element]) => vec![element],
            _ => vec![list],
        },
        // A step from one member to the next is the same in both numberings.
        (_, Some(Known::Plus | Known::Minus)) => Vec::new(),
        ((Op::Library(name, _), &[one, other] | &[other, one]), _)
            if name.is_operator() && member_type(survey, other) == Ty::INT =>
        {
            vec![one]
        }
        _ => Vec::new(),
    }
}

/// The plain type that `node` is written with, or that of its members if it is a set.
fn member_type(survey: &Survey, node: NodeId) -> Ty {
    let ty = survey.written(node).ty;
    match survey.core.types.kind(ty) {
        Kind::Set(member) => member.base(),
        _ => ty.base(),
    }
}
