//! A name in a `let` or a generator that hides another. A function's parameter may: that is usual.

use rustc_hash::FxHashMap;

use super::Survey;
use crate::diagnostics::{Finding, Related, TrapProblem};
use crate::source::Origin;
use crate::syntax::{Child, Expr, ItemId, ItemKind, Name, PatternId};

enum Step {
    Enter(Child),
    /// The end of a scope, before which so many names were declared.
    Leave(usize),
}

pub(super) fn find(survey: &Survey) -> Vec<Finding> {
    let items = survey.items().filter(|&(item, _)| !survey.is_data(item));
    items.flat_map(|(item, _)| in_item(survey, item)).collect()
}

fn in_item(survey: &Survey, item: ItemId) -> Vec<Finding> {
    let ast = survey.ast;
    let contents = survey.contents();
    let is_function = matches!(ast[item].kind, ItemKind::Function(_));
    let mut found = Vec::new();
    let mut visible: FxHashMap<Name, PatternId> = FxHashMap::default();
    // Each name in scope, with the local one that it hides.
    let mut declared: Vec<(Name, Option<PatternId>)> = Vec::new();
    let mut scopes = 0;
    let mut pending: Vec<Step> =
        ast.item_children(item).into_iter().rev().map(Step::Enter).collect();
    while let Some(step) = pending.pop() {
        match step {
            Step::Leave(count) => {
                scopes -= 1;
                for (name, hidden) in declared.drain(count..).rev() {
                    visible.remove(&name);
                    visible.extend(hidden.map(|hidden| (name, hidden)));
                }
            }
            Step::Enter(Child::Pattern(pattern)) => {
                let is_variable = contents.declarations.contains_key(&pattern)
                    || contents.generators.contains_key(&pattern);
                let Some(name) =
                    ast.binding(pattern).filter(|_| is_variable && (scopes > 0 || is_function))
                else {
                    continue;
                };
                let local = visible.insert(name, pattern);
                declared.push((name, local));
                if let Some(hidden) = local.or_else(|| global(survey, name)).filter(|_| scopes > 0)
                {
                    let finding = Finding::new(ast[pattern].span, TrapProblem::ShadowedName);
                    found.push(finding.related(ast[hidden].span, Related::FirstDefinition));
                }
            }
            Step::Enter(node) => {
                if node
                    .expr()
                    .is_some_and(|it| matches!(ast[it], Expr::Let(_) | Expr::Comprehension(_)))
                {
                    scopes += 1;
                    pending.push(Step::Leave(declared.len()));
                }
                pending.extend(ast.children(node).into_iter().rev().map(Step::Enter));
            }
        }
    }
    found
}

fn global(survey: &Survey, name: Name) -> Option<PatternId> {
    let symbol = survey.program.symbols.value(name)?;
    (survey.program.origin(symbol.item) == Origin::User).then_some(symbol.pattern)
}
