//! The values that queries ask for. They leave the evaluator as text.

use super::Evaluator;
use super::bounds::Reflection;
use super::context::Context;
use super::items::Unit;
use super::value::Value;
use crate::check::Checked;
use crate::core::{Builder, Core, NodeId};
use crate::diagnostics::{Finding, Problem};
use crate::program::Program;
use crate::syntax::PatternId;
use crate::types::Ty;

/// A value as `show` prints it, or the reasons why there is none.
pub(crate) type Evaluation = Result<String, Vec<Finding>>;

/// The value of each probe. For one that has a type error of its own, no further reason is given.
pub(crate) fn evaluate_probes(program: &Program, checked: &Checked) -> Vec<Evaluation> {
    let core = Core::new(program, checked);
    let mut builder = Builder::new(&core);
    let mut evaluator = Evaluator::new(&core, &mut builder);
    // With the definitions done first, no probe pays for them, or is blamed for one it does not need.
    evaluator.define_all();
    let mut has_bounds = false;
    let probes = program.probes.iter().zip(&checked.answers);
    let evaluations = probes.map(|(probe, answer)| {
        if answer.findings.errors > 0 {
            return Err(Vec::new());
        }
        let node = evaluator.builder.expression(probe.expr);
        let evaluation = evaluator.probe(node);
        if evaluation.is_ok() || std::mem::replace(&mut has_bounds, true) {
            return evaluation;
        }
        evaluator.learn_bounds();
        evaluator.probe(node)
    });
    evaluations.collect()
}

/// What is known of a name, in short.
#[derive(Debug, Default)]
pub(crate) struct Summary {
    pub(crate) value: Option<String>,
    pub(crate) index_sets: Option<String>,
    /// For a decision, or for each element of an array of them: a phrase such as "is in `1..5`".
    pub(crate) bounds: Option<String>,
}

/// Evaluates the top-level name that `pattern` declares, and only what that needs.
pub(crate) fn summarise(program: &Program, checked: &Checked, pattern: PatternId) -> Summary {
    let core = Core::new(program, checked);
    let mut builder = Builder::new(&core);
    let Some(node) = builder.global(pattern) else { return Summary::default() };
    let mut evaluator = Evaluator::new(&core, &mut builder);
    if core.has_decisions(node) {
        evaluator.define_all();
        evaluator.learn_bounds();
    }
    let unit = Unit { place: core[node].span, root: None, context: Context::default() };
    let (value, ty) =
        (evaluator.at_top_level(unit, |it| it.eval(node, unit.context)), core.ty(node));
    let index_sets = value.as_array().map(|array| array.index_sets.iter().copied().map(Some));
    // A member of an enum is its own value.
    let name = core[node].variable().map(|it| core.names().quoted(core[it].name).into_owned());
    let parts = Vec::from_iter(value.parts().filter(|it| it.as_array().is_none()).cloned());
    let has_bounds =
        parts.iter().any(Value::is_variable) && core.types.scalar(ty).base() != Ty::BOOL;
    Summary {
        bounds: has_bounds.then(|| evaluator.show_bounds(&parts, core.types.scalar(ty))).flatten(),
        value: evaluator.runtime.brief(&value, ty).filter(|text| Some(text) != name.as_ref()),
        index_sets: index_sets.map(|sets| evaluator.runtime.show_index_sets(sets, ty)),
    }
}

impl Evaluator<'_, '_> {
    /// Lets `lb` and its kin answer with all that the constraints tell.
    fn learn_bounds(&mut self) {
        self.narrow();
        self.bounds.reflection = Reflection::of_query();
    }

    fn probe(&mut self, node: NodeId) -> Evaluation {
        let (steps, place) = (self.core.program.settings.budget(), self.core[node].span);
        self.runtime.budget.refill(steps);
        self.failures.take();
        let unit = Unit { place, root: None, context: Context::default() };
        let shown = self.at_top_level(unit, |it| {
            let value = it.eval(node, unit.context)?;
            Ok(match it.runtime.show(&value, it.core.ty(node))? {
                Some(text) => text.into(),
                None => Value::Failed(value.find_failure(&it.runtime.budget, &|_| true)?),
            })
        });
        let mut findings = self.findings();
        findings.listed.retain(Finding::is_error);
        match shown {
            _ if !findings.listed.is_empty() => Err(findings.listed),
            Value::String(text) => Ok(text.to_string()),
            Value::Failed(Some(cause)) => Err(vec![self.failures.get(cause).clone()]),
            _ if findings.unfinished.is_some() => {
                Err(vec![Finding::new(place, Problem::BudgetExhausted(steps))])
            }
            _ => Err(vec![Finding::new(place, Problem::UnknownValue)]),
        }
    }
}
