//! What becomes of a failure: an error, a warning, or nothing.

use indexmap::IndexMap;
use rustc_hash::FxBuildHasher;

use super::context::{Context, Demand, Reporting};
use super::value::Value;
use super::{Eval, Evaluator, Stop};
use crate::core::{NodeId, SymbolId};
use crate::diagnostics::{Consequence, Fault, Finding, Findings, Problem, Related, ValueProblem};
use crate::source::{Origin, Span};
use crate::types::Ty;

/// How many generators and parameters a message names, and how many calls.
const BINDINGS_SHOWN: usize = 6;
const CALLS_SHOWN: usize = 4;

/// Describing a failure costs as much as so many steps do.
const STEPS: usize = 20;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) struct FailureId(u32);

#[derive(Default)]
pub(super) struct Failures {
    /// One place gives one diagnostic, however often it fails.
    recorded: IndexMap<Span, (Finding, State), FxBuildHasher>,
    reported: Findings,
    /// The undefined result that is on its way out to a Boolean.
    undefined: Option<Undefined>,
    /// How many there have been, reported or not.
    pub(super) count: u64,
    /// Whether one has been reported that leaves no solution.
    pub(super) has_found_unsatisfiable: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum State {
    Reported,
    /// It may never matter. The [`Value::Failed`] that stands for it tells whether it does.
    Withheld {
        is_undefined: bool,
    },
    /// Nothing is to be said of it.
    Dropped,
}

struct Undefined {
    finding: Finding,
    /// Whether some instance is known to come to the place.
    is_reached: bool,
    when_flattened: Option<Consequence>,
}

impl Failures {
    pub(super) fn get(&self, id: FailureId) -> &Finding {
        &self.recorded[id.0 as usize].0
    }

    /// The failures that have been reported since the last call. Their places may report again.
    pub(super) fn take(&mut self) -> Findings {
        self.recorded.values_mut().for_each(|entry| entry.1 = State::Dropped);
        std::mem::take(&mut self.reported)
    }

    /// The value of what has `error`, which an earlier phase has reported.
    pub(super) fn adopt(&mut self, error: Option<&Finding>) -> Value {
        error.map_or(Value::Failed(None), |error| self.record(error.clone(), State::Dropped))
    }

    /// Tells whose value is undefined, where that stands apart from its `declaration`.
    pub(super) fn point_to_declaration(&mut self, declaration: Span) {
        if let Some(undefined) = self.undefined.as_mut().filter(|it| it.finding.related.is_empty())
        {
            undefined.finding.related.push((declaration, Related::Declaration));
        }
    }

    pub(super) fn has_errors(&self) -> bool {
        self.reported.errors > 0
    }

    fn is_reported(&self, place: Span) -> bool {
        self.recorded.get(&place).is_some_and(|entry| entry.1 == State::Reported)
    }

    fn record(&mut self, finding: Finding, state: State) -> Value {
        let position = match self.recorded.get_index_of(&finding.span) {
            Some(position) if self.is_reported(finding.span) => position,
            _ => {
                if state == State::Reported {
                    self.reported.push(finding.clone());
                }
                self.recorded.insert_full(finding.span, (finding, state)).0
            }
        };
        Value::Failed(Some(FailureId(position as u32)))
    }
}

impl Evaluator<'_, '_> {
    /// A fault at which MiniZinc stops, wherever it is.
    pub(super) fn error(&mut self, place: Span, fault: Fault, context: Context) -> Value {
        self.report(self.finding(place, fault), Consequence::Stops, context)
    }

    /// Gives the value that stands for the failure from then on.
    pub(super) fn report(
        &mut self,
        mut finding: Finding,
        consequence: Consequence,
        context: Context,
    ) -> Value {
        self.failures.count += 1;
        if let Problem::Value(problem) = &mut finding.problem {
            problem.consequence = context.consequence(consequence);
        }
        let is_users = self.core.program.sources[finding.span.file].origin == Origin::User;
        let state = match (context.reporting, consequence) {
            _ if !is_users || !self.symbolic.is_reachable() => State::Dropped,
            (Reporting::Withheld | Reporting::ErrorsOnly, Consequence::BecomesFalse) => {
                State::Dropped
            }
            (Reporting::Withheld, _) => State::Withheld { is_undefined: false },
            _ => State::Reported,
        };
        self.failures.has_found_unsatisfiable |=
            state == State::Reported && consequence == Consequence::Unsatisfiable;
        self.failures.record(finding, state)
    }

    /// A fault that makes the nearest Boolean around it false.
    pub(super) fn raise<T>(&mut self, finding: Finding) -> Eval<T> {
        self.raise_with(finding, Some(Consequence::BecomesFalse))
    }

    /// As [`Evaluator::raise`]. Where that Boolean is a decision, MiniZinc does something else
    /// about some faults, or says nothing.
    pub(super) fn raise_with<T>(
        &mut self,
        finding: Finding,
        when_flattened: Option<Consequence>,
    ) -> Eval<T> {
        self.failures.count += 1;
        let is_reached = self.symbolic.is_reachable();
        self.failures.undefined = Some(Undefined { finding, is_reached, when_flattened });
        self.spend(STEPS)?;
        Err(Stop::Undefined)
    }

    /// Whether the undefined result is so here, and not just for some values of a term.
    pub(super) fn is_certainly_undefined(&self) -> bool {
        let problem = self.failures.undefined.as_ref().map(|it| &it.finding.problem);
        !matches!(problem, Some(Problem::Value(it)) if it.is_hypothetical)
    }

    /// The value of a Boolean with an undefined part.
    #[cold]
    pub(super) fn become_false(&mut self, is_var: bool, context: Context) -> Value {
        // The library's definitions state requirements, and are not what MiniZinc evaluates.
        if self.environment.trace.is_in_library() {
            return Value::Missing;
        }
        let is_certain = self.is_certainly_undefined();
        let consequence = match &self.failures.undefined {
            Some(undefined) if is_var => undefined.when_flattened,
            _ => Some(Consequence::BecomesFalse),
        };
        let failed = consequence.map(|it| self.report_undefined(it, context));
        match (consequence, failed) {
            (Some(Consequence::Stops), Some(failed)) => failed,
            _ if is_certain => Value::Bool(false),
            _ => {
                if is_var {
                    Value::DECISION
                } else {
                    Value::Missing
                }
            }
        }
    }

    /// Reports an undefined result that has met no Boolean.
    pub(super) fn report_uncaught(&mut self, is_flattened: bool, context: Context) -> Value {
        let when_flattened = self.failures.undefined.as_ref().and_then(|it| it.when_flattened);
        let stops = !is_flattened || when_flattened == Some(Consequence::Stops);
        let consequence = if stops { Consequence::Stops } else { Consequence::Unsatisfiable };
        self.report_undefined(consequence, context)
    }

    fn report_undefined(&mut self, consequence: Consequence, context: Context) -> Value {
        match self.failures.undefined.take().filter(|it| it.is_reached) {
            Some(undefined) => self.report(undefined.finding, consequence, context),
            None => Value::Failed(None),
        }
    }

    /// Evaluates an element that MiniZinc leaves alone until it is read. See [`Evaluator::force`].
    pub(super) fn eval_ahead(&mut self, element: NodeId, context: Context) -> Eval {
        match self.eval(element, context.argument().withheld().demanding(Demand::Part)) {
            Err(Stop::Undefined) => Ok(match self.failures.undefined.take() {
                Some(Undefined { finding, is_reached: true, .. }) => {
                    self.failures.record(finding, State::Withheld { is_undefined: true })
                }
                _ => Value::Failed(None),
            }),
            result => result,
        }
    }

    /// Lets the first withheld failure in `value` happen.
    pub(super) fn force(&mut self, value: &Value, context: Context) -> Eval<()> {
        let recorded = &self.failures.recorded;
        let is_withheld =
            |id: FailureId| matches!(recorded[id.0 as usize].1, State::Withheld { .. });
        let Some(id) = value.find_failure(&self.runtime.budget, &is_withheld)? else {
            return Ok(());
        };
        match recorded[id.0 as usize].clone() {
            (finding, State::Withheld { is_undefined: true }) => return self.raise(finding),
            (finding, _) => {
                let Problem::Value(problem) = &finding.problem else { return Ok(()) };
                let consequence = problem.consequence;
                self.report(finding, consequence, context);
            }
        }
        Ok(())
    }

    /// The fault with all that surrounds it now. One inside the library is put at the user's call.
    pub(super) fn finding(&self, mut place: Span, fault: Fault) -> Finding {
        let trace = &self.environment.trace;
        let (mut calls, mut bindings) = (&trace.calls[..], &trace.bindings[..]);
        if let Some(first) = calls.iter().position(|call| call.is_library) {
            place = self.core[calls[first].call].span;
            bindings = &bindings[..calls[first].bindings_before];
            calls = &calls[..first];
        }
        let problem = ValueProblem {
            fault,
            consequence: Consequence::Stops,
            is_hypothetical: self.symbolic.has_reasoned(),
            bindings: Vec::new(),
        };
        let mut finding = Finding::new(place, Problem::Value(Box::new(problem)));
        if self.failures.is_reported(place) {
            return finding;
        }
        self.add_bindings(&mut finding, &bindings[bindings.len().saturating_sub(BINDINGS_SHOWN)..]);
        let mut places: Vec<Span> =
            calls.iter().rev().take(100).map(|frame| self.core[frame.call].span).collect();
        places.dedup();
        // Of a long chain, the outermost call tells most.
        if places.len() > CALLS_SHOWN {
            places.drain(CALLS_SHOWN - 1..places.len() - 1);
        }
        finding.related.extend(places.into_iter().map(|place| (place, Related::Call)));
        finding
    }

    /// Names the numbers that `node` mentions, such as the `n` of `1..n`.
    pub(super) fn explain_with(&self, mut finding: Finding, node: NodeId) -> Finding {
        if !self.failures.is_reported(finding.span) && !self.environment.trace.is_in_library() {
            let mentioned = self.core.descendants(node).take(50);
            let names = mentioned.filter_map(|it| Some((it.variable()?, it.ty)));
            self.add_bindings(&mut finding, &Vec::from_iter(names));
        }
        finding
    }

    fn add_bindings(&self, finding: &mut Finding, variables: &[(SymbolId, Ty)]) {
        let Problem::Value(problem) = &mut finding.problem else { return };
        for &(symbol, ty) in variables.iter().filter(|it| self.core[it.0].span.is_some()) {
            let name = self.core.text(self.core[symbol].name);
            let value = self.environment.get(symbol).filter(|it| it.as_array().is_none());
            let Some(value) = value.and_then(|it| self.runtime.brief(it, ty)) else { continue };
            if name != value && problem.bindings.iter().all(|(known, _)| *known != name) {
                problem.bindings.push((name, value));
            }
        }
    }
}
