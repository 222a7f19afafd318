//! The `length` of a list that a decision filters, which is that of the whole list.

use rustc_hash::FxHashSet;

use super::Survey;
use crate::core::{NodeId, Op};
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::Known;

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let core = survey.core;
    let is_var_filter = |&clause: &NodeId| matches!(core[clause].parts(), (Op::Generator(_) | Op::Filter, &[it]) if core.ty(it).is_var());
    // `1..length(xs)` is meant to cover the absent elements too.
    let ranges = survey.contents().nodes.iter().filter(|it| it.known() == Some(Known::Range));
    let bounds: FxHashSet<_> =
        ranges.flat_map(|it| &it.operands).map(|&it| core[it].span).collect();
    survey.at_each_node(|node| {
        let (Some(Known::Length), &[list]) = (node.known(), &node.operands[..]) else {
            return None;
        };
        let (Op::Comprehension, clauses) =
            survey.written(survey.definition(list).unwrap_or(list)).parts()
        else {
            return None;
        };
        (clauses.iter().any(is_var_filter) && !bounds.contains(&node.span))
            .then(|| Finding::new(node.span, TrapProblem::VarFilterLength))
    })
}
