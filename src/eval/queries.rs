//! The values that queries ask for. They leave the evaluator as text.

use super::budget::Budget;
use super::value::Value;
use super::{Evaluator, Frame};
use crate::check::Checked;
use crate::diagnostics::{Consequence, Finding, Problem};
use crate::program::Program;
use crate::source::Origin;
use crate::syntax::{ExprId, PatternId};

/// A value as `show` prints it, or the reasons why there is none.
pub(crate) type Evaluation = Result<String, Vec<Finding>>;

/// The value of each probe. For one that has a type error, no further reason is given.
pub(crate) fn evaluate_probes(program: &Program, checked: &Checked) -> Vec<Evaluation> {
    let mut evaluator = Evaluator::new(program, checked);
    // With the definitions done first, no probe pays for them or is blamed for their faults.
    let items = program.ast.items.iter().map(|(item, _)| item);
    let items = checked.tables.order.iter().copied().chain(items);
    for item in items.filter(|&item| program.origin(item) == Origin::User) {
        evaluator.define(item);
    }
    let probes = program.probes.iter().zip(&checked.answers);
    let evaluations = probes.map(|(probe, answer)| {
        let is_typed = answer.findings.errors == 0 && !answer.ty.is_error();
        if is_typed { evaluator.probe(probe.expr) } else { Err(Vec::new()) }
    });
    evaluations.collect()
}

/// What is known of a name, in short.
#[derive(Debug, Default)]
pub(crate) struct Summary {
    pub(crate) value: Option<String>,
    pub(crate) index_sets: Option<String>,
}

/// Evaluates the top-level name that `pattern` declares, and only what that needs.
pub(crate) fn summarise(program: &Program, checked: &Checked, pattern: PatternId) -> Summary {
    let Some(name) = program.ast.binding(pattern) else { return Summary::default() };
    let mut evaluator = Evaluator::new(program, checked);
    let value = evaluator.global(name, pattern);
    let ty = evaluator.pattern_type(pattern);
    let index_sets = value.as_array().map(|array| array.index_sets.iter().copied().map(Some));
    Summary {
        // A member of an enum is its own value.
        value: evaluator.brief(&value, ty).filter(|text| *text != program.ast.names.quoted(name)),
        index_sets: index_sets.map(|sets| evaluator.show_index_sets(sets, ty)),
    }
}

impl Evaluator<'_> {
    fn probe(&mut self, expr: ExprId) -> Evaluation {
        let steps = self.program.settings.budget();
        self.budget = Budget::new(steps);
        self.findings = Default::default();
        self.reported.clear();
        let span = self.ast.span(expr);
        let shown = self.at_top_level(
            span,
            span.len(),
            Frame::default(),
            Consequence::Stops,
            |evaluator| {
                let value = evaluator.eval(expr)?;
                let text = evaluator.show_within_budget(&value, evaluator.type_of(expr))?;
                Ok(Value::from(text))
            },
        );
        let mut errors = std::mem::take(&mut self.findings.listed);
        errors.retain(Finding::is_error);
        if !errors.is_empty() {
            return Err(errors);
        }
        let reason = match self.budget.unfinished {
            Some(_) => Problem::BudgetExhausted(steps),
            None => Problem::UnknownValue,
        };
        shown.as_str().map(str::to_owned).ok_or_else(|| vec![Finding::new(span, reason)])
    }
}
