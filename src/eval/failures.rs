//! What becomes of a failure: an error, a warning, or nothing.

use super::value::Value;
use super::{Eval, Evaluator, Stop};
use crate::diagnostics::{Consequence, Fault, Finding, Problem, Related, ValueProblem};
use crate::source::{Origin, Span};
use crate::syntax::{Child, ExprId, PatternId};

/// How many generators and parameters a message names, and how many calls.
const BINDINGS_SHOWN: usize = 6;
const CALLS_SHOWN: usize = 4;

impl Evaluator<'_> {
    /// A fault at which MiniZinc stops, wherever it is. What failed is unknown from then on.
    pub(super) fn error(&mut self, at: ExprId, fault: Fault) -> Eval {
        self.report(self.finding(self.ast.span(at), fault), Consequence::Stops);
        Ok(Value::Unknown)
    }

    /// A fault that makes the nearest Boolean around it false.
    pub(super) fn undefined<T>(&mut self, at: ExprId, fault: Fault) -> Eval<T> {
        self.raise(self.finding(self.ast.span(at), fault))
    }

    pub(super) fn raise<T>(&mut self, finding: Finding) -> Eval<T> {
        let is_worth_reporting = self.is_worth_reporting();
        self.undefined = Some(Box::new(finding));
        self.is_undefined_silently = !is_worth_reporting;
        // Describing a failure costs as much as many steps do.
        self.spend(20)?;
        Err(Stop::Undefined)
    }

    /// The value of a Boolean with an undefined part.
    pub(super) fn become_false(&mut self) -> Value {
        // The library's definitions state requirements, and are not what MiniZinc evaluates.
        if self.frame.calls.last().is_some_and(|call| call.is_library) {
            return Value::Unknown;
        }
        let is_certain = self.is_certainly_undefined();
        if !self.frame.is_excused {
            self.report_undefined(Consequence::BecomesFalse);
        }
        is_certain.then_some(false).into()
    }

    /// Whether the failure on its way out happens here, and not just for some values of a symbol.
    pub(super) fn is_certainly_undefined(&self) -> bool {
        let problem = self.undefined.as_ref().map(|finding| &finding.problem);
        !self.frame.hypotheses.mode.is_trial
            && !matches!(problem, Some(Problem::Value(it)) if it.is_hypothetical)
    }

    pub(super) fn report_undefined(&mut self, consequence: Consequence) {
        if let Some(finding) = self.undefined.take().filter(|_| !self.is_undefined_silently) {
            self.report(*finding, consequence);
        }
    }

    pub(super) fn report(&mut self, mut finding: Finding, consequence: Consequence) {
        if let Problem::Value(problem) = &mut finding.problem {
            problem.consequence = match consequence {
                Consequence::Stops if self.frame.is_output => Consequence::StopsOutput,
                Consequence::Stops if self.frame.is_guarded => Consequence::MayStop,
                _ => consequence,
            };
        }
        let is_users = self.program.sources[finding.span.file].origin == Origin::User;
        if self.is_worth_reporting() && is_users && self.reported.insert(finding.span) {
            self.findings.push(finding);
        }
    }

    /// The fault with all that surrounds it now. One inside the library is put at the user's call.
    pub(super) fn finding(&self, mut span: Span, mut fault: Fault) -> Finding {
        let mut calls = &self.frame.calls[..];
        let mut bound = &self.frame.bound[..];
        if let Some(first) = calls.iter().position(|call| call.is_library) {
            let call = &calls[first];
            span = self.ast.span(call.expr);
            if let Fault::Assertion { message } = fault {
                span = self.argument_named_in(&message, call).map_or(span, |it| self.ast.span(it));
                fault = Fault::Requirement { function: self.callee_name(call.expr), message };
            }
            calls = &calls[..first];
            bound = &bound[..call.bound_before];
        }
        let mode = self.frame.hypotheses.mode;
        let is_hypothetical = mode.is_hypothetical || mode.is_inexact || self.frame.has_used_terms;
        let problem = ValueProblem {
            fault,
            consequence: Consequence::Stops,
            is_hypothetical,
            bindings: Vec::new(),
        };
        let mut finding = Finding::new(span, Problem::Value(Box::new(problem)));
        if mode.is_trial || self.reported.contains(&span) {
            return finding;
        }
        self.add_bindings(
            &mut finding,
            bound[bound.len().saturating_sub(BINDINGS_SHOWN)..].iter().copied(),
        );
        let mut places: Vec<Span> =
            calls.iter().rev().take(100).map(|call| self.ast.span(call.expr)).collect();
        places.dedup();
        // Of a long chain, the outermost call tells most.
        if places.len() > CALLS_SHOWN {
            places.drain(CALLS_SHOWN - 1..places.len() - 1);
        }
        finding.related.extend(places.into_iter().map(|place| (place, Related::Call)));
        finding
    }

    /// Names the numbers that `node` mentions, such as the `n` of `1..n`.
    pub(super) fn add_parameters(&self, finding: &mut Finding, node: Child) {
        let mentioned = self.ast.descendants([node]).take(50).filter_map(Child::expr);
        let names = mentioned.filter(|&expr| self.ast.identifier(expr).is_some());
        let declarations = names.filter_map(|name| self.tables.references.get(name));
        let mut patterns: Vec<PatternId> = declarations.map(|it| it.declaration).collect();
        patterns.reverse();
        self.add_bindings(finding, patterns.into_iter());
    }

    fn add_bindings(&self, finding: &mut Finding, patterns: impl Iterator<Item = PatternId>) {
        let Problem::Value(problem) = &mut finding.problem else { return };
        for pattern in patterns {
            let name = self.ast.binding_text(pattern);
            let is_brief = |value: &&Value| !matches!(value, Value::Array(_));
            let value = self.variables.get(pattern).filter(is_brief);
            let Some(value) = value.and_then(|it| self.brief(it, self.pattern_type(pattern)))
            else {
                continue;
            };
            let is_new = problem.bindings.iter().all(|(known, _)| known != name);
            if is_new && !name.is_empty() && name != value {
                problem.bindings.push((name.to_owned(), value));
            }
        }
    }
}
