//! Recursion that only a `var` condition stops. MiniZinc compiles both outcomes of one.

use rustc_hash::{FxHashMap, FxHashSet};

use super::compiled::Flow;
use super::{DEPTH, Survey};
use crate::core::{Node, NodeId, Op};
use crate::diagnostics::{Finding, TrapProblem};
use crate::source::Span;
use crate::syntax::{ItemId, Known};

/// A call that passes a decision on, and that no par condition can prevent.
struct Step {
    call: Span,
    callee: ItemId,
    /// The nearest `var` condition that is meant to prevent it.
    guard: Option<Span>,
}

/// Whether any function calls itself or a later one, as one in each cycle does.
pub(super) fn is_possible(survey: &Survey) -> bool {
    survey.items.iter().any(|(&item, &tree)| {
        let (Op::Function(_), &[_, body, ..]) = survey.core[tree].parts() else { return false };
        survey
            .core
            .descendants(body)
            .any(|it| survey.callee(it).is_some_and(|(callee, _)| callee >= item))
    })
}

pub(super) fn find(flow: &Flow) -> Vec<Finding> {
    let (core, items) = (flow.survey.core, &flow.survey.items);
    let steps: FxHashMap<_, _> =
        flow.reached.iter().map(|item| (*item, steps(flow, &core[items[item]]))).collect();
    let endless = |(&item, &tree): (&ItemId, &NodeId)| {
        let Op::Function(function) = core[tree].op else { return None };
        let mut guarded = steps.get(&item)?.iter().filter(|step| step.guard.is_some());
        let step = guarded.find(|step| leads_to(&steps, step.callee, item))?;
        let problem =
            TrapProblem::VarRecursion { function: core[function].span?, condition: step.guard? };
        Some(Finding::new(step.call, problem))
    };
    items.iter().filter_map(endless).collect()
}

fn leads_to(steps: &FxHashMap<ItemId, Vec<Step>>, start: ItemId, goal: ItemId) -> bool {
    let mut seen = FxHashSet::default();
    let mut pending = vec![start];
    while let Some(item) = pending.pop() {
        if item == goal {
            return true;
        }
        if seen.len() < DEPTH as usize && seen.insert(item) {
            pending.extend(steps.get(&item).into_iter().flatten().map(|step| step.callee));
        }
    }
    false
}

fn steps(flow: &Flow, function: &Node) -> Vec<Step> {
    let core = flow.survey.core;
    let mut steps = Vec::new();
    let (mut pending, mut seen) = (vec![(function.operands[1], None)], FxHashSet::default());
    while let Some((id, guard)) = pending.pop() {
        let node = &core[id];
        if let Some((callee, _)) = flow.survey.callee(node)
            && node.operands.iter().any(|&argument| flow.is_decision(argument))
        {
            steps.push(Step { call: node.span, callee, guard });
        }
        match (&node.op, node.known()) {
            (Op::If, _) => {
                let mut guard = None;
                for arm in node.operands.chunks(2) {
                    if let &[condition, _] = arm {
                        let Some(open) = flow.is_decision(condition).then_some(condition) else {
                            break;
                        };
                        guard = Some(core[open].span);
                    }
                    pending.push((arm[arm.len() - 1], guard));
                }
            }
            (_, Some(Known::Or | Known::Implies | Known::And)) => {
                let [left, right] = node.operands[..] else { continue };
                pending.extend(flow.is_decision(left).then_some((right, Some(core[left].span))));
            }
            // A generator that runs out ends a recursion too.
            (Op::Comprehension | Op::Lambda, _) => {}
            _ => pending
                .extend(node.operands.iter().filter(|&&it| seen.insert(it)).map(|&it| (it, guard))),
        }
    }
    steps
}
