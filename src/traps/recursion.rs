//! Recursion that only a `var` condition stops. MiniZinc compiles both outcomes of one.

use rustc_hash::{FxHashMap, FxHashSet};

use super::compiled::Flow;
use super::{DEPTH, Survey};
use crate::diagnostics::{Finding, TrapProblem};
use crate::syntax::{Child, Expr, ExprId, ItemId, ItemKind, Known};

/// A call that passes a decision on, and that no par condition can prevent.
struct Step {
    call: ExprId,
    callee: ItemId,
    /// The nearest `var` condition that is meant to prevent it.
    guard: Option<ExprId>,
}

/// Whether any function calls itself or a later one, as one in each cycle does.
pub(super) fn is_possible(survey: &Survey) -> bool {
    survey.items().any(|(item, kind)| {
        let ItemKind::Function(function) = kind else { return false };
        let mut exprs = function.body.into_iter().flat_map(|body| survey.ast.within(body));
        exprs.any(|expr| survey.users_callee(expr).is_some_and(|(callee, _)| callee >= item))
    })
}

pub(super) fn find(flow: &Flow) -> Vec<Finding> {
    let ast = flow.survey.ast;
    let steps: FxHashMap<_, _> =
        flow.reached.iter().map(|&item| (item, steps(flow, item))).collect();
    let endless = |(item, kind): (ItemId, &ItemKind)| {
        let ItemKind::Function(function) = kind else { return None };
        let mut guarded = steps.get(&item)?.iter().filter(|step| step.guard.is_some());
        let step = guarded.find(|step| leads_to(&steps, step.callee, item))?;
        let problem = TrapProblem::VarRecursion {
            function: ast[function.name].span,
            condition: ast.span(step.guard?),
        };
        Some(Finding::new(ast.span(step.call), problem))
    };
    flow.survey.items().filter_map(endless).collect()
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

fn steps(flow: &Flow, item: ItemId) -> Vec<Step> {
    let survey = flow.survey;
    let ast = survey.ast;
    let ItemKind::Function(function) = &ast[item].kind else { return Vec::new() };
    let mut steps = Vec::new();
    let mut pending = Vec::from_iter(function.body.map(|body| (body, None)));
    while let Some((expr, guard)) = pending.pop() {
        if let Expr::Call { arguments, .. } = ast[expr]
            && let Some((callee, _)) = survey.users_callee(expr)
            && ast[arguments].iter().any(|&argument| flow.is_decision(argument))
        {
            steps.push(Step { call: expr, callee, guard });
        }
        match (&ast[expr], survey.binary(expr)) {
            (Expr::If(conditional), _) => {
                let open =
                    conditional.branches.iter().take_while(|branch| flow.is_decision(branch.0));
                pending.extend(open.clone().map(|&(condition, value)| (value, Some(condition))));
                if open.count() == conditional.branches.len() {
                    let last = conditional.branches.last().map(|branch| branch.0);
                    pending.extend(conditional.otherwise.map(|value| (value, last)));
                }
            }
            (_, Some((left, Known::Or | Known::Implies | Known::And, right))) => {
                if flow.is_decision(left) {
                    pending.push((right, Some(left)));
                }
            }
            // A generator that runs out ends a recursion too.
            (Expr::Comprehension(_) | Expr::Case(_) | Expr::Lambda(_), _) => {}
            _ => {
                let parts = ast.children(Child::Expr(expr)).into_iter().filter_map(Child::expr);
                pending.extend(parts.map(|part| (part, guard)));
            }
        }
    }
    steps
}
