//! Calls of deprecated functions.

use super::Survey;
use crate::core::Op;
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::Span;

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let (core, program) = (survey.core, survey.core.program);
    survey.at_each_node(|node| {
        let (name, item) = match node.op {
            Op::Library(name, Some(overload)) => (name, program.symbols.callables[overload].item),
            Op::Call(function) => (core[function].name, core[function].item?),
            _ => return None,
        };
        let advice = program.deprecation(item)?;
        let is_infix =
            node.operands.first().is_some_and(|&it| core[it].span.start == node.span.start);
        let length = core.names().quoted(name).len() as u32;
        let end =
            if is_infix { node.span.end } else { node.span.end.min(node.span.start + length) };
        let function = core.text(name);
        Some(Finding::new(
            Span { end, ..node.span },
            TrapProblem::DeprecatedFunction { function, advice },
        ))
    })
}
