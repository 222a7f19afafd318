//! Where findings go, and how much work the next one deserves.

use rustc_hash::FxHashSet;

use super::Checker;
use crate::diagnostics::{Extension, Finding, Findings, Hint, InputProblem, Problem};
use crate::settings::{Dialect, limits};
use crate::source::Span;
use crate::syntax::{ExprId, Name};
use crate::types::Ty;

/// What will become of the next error.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub(super) enum Gate {
    /// It is in a broken item, whose one error is reported already.
    Dropped,
    /// Its list is full.
    Counted,
    /// It is kept, but so many came before it that its cause is not sought.
    Listed,
    /// It is kept, with its likely cause.
    Explained,
}

/// Where findings go.
#[derive(Default)]
pub(super) enum Destination {
    #[default]
    Program,
    /// The list of a query, or of an attempt that may be thrown away.
    Aside(Findings),
    Nowhere,
}

/// The one way by which the checker's findings leave it.
#[derive(Default)]
pub(super) struct Reporter {
    /// The program's findings.
    pub(super) findings: Findings,
    destination: Destination,
    /// How many queries have had errors.
    failed_queries: usize,
    /// The library names whose missing `include` has been reported.
    missing_includes: FxHashSet<Name>,
}

impl Reporter {
    pub(super) fn gate(&self) -> Gate {
        let list = match &self.destination {
            Destination::Program => &self.findings,
            Destination::Aside(findings) => findings,
            Destination::Nowhere => return Gate::Dropped,
        };
        if list.is_full() {
            Gate::Counted
        } else if self.findings.is_full() || self.failed_queries >= limits::LISTED {
            Gate::Listed
        } else {
            Gate::Explained
        }
    }

    /// Sends further findings to `destination`, and gives the one before it.
    pub(super) fn redirect(&mut self, destination: Destination) -> Destination {
        std::mem::replace(&mut self.destination, destination)
    }

    fn send(&mut self, add: impl FnOnce(&mut Findings)) {
        match &mut self.destination {
            Destination::Program => add(&mut self.findings),
            Destination::Aside(findings) => add(findings),
            Destination::Nowhere => {}
        }
    }

    pub(super) fn append(&mut self, captured: &Findings) {
        self.send(|findings| findings.append(captured));
    }

    pub(super) fn note_extension(&mut self, span: Span, extension: Extension) {
        self.send(|findings| findings.note_extension(span, extension));
    }

    /// Stands in for an error that the gate would not list.
    pub(super) fn count_error(&mut self) {
        self.send(|findings| findings.errors += 1);
    }

    pub(super) fn count_failed_query(&mut self) {
        self.failed_queries += 1;
    }
}

impl Checker<'_> {
    /// Reports a finding, and gives the type of whatever it is about.
    pub(super) fn report(&mut self, finding: Finding) -> Ty {
        self.reporter.send(|findings| findings.push(finding));
        Ty::ERROR
    }

    pub(super) fn error(&mut self, span: Span, problem: impl Into<Problem>) -> Ty {
        self.report(Finding::new(span, problem))
    }

    /// Whether the next error will be read, so that a search for its cause is worth the time.
    pub(super) fn wants_detail(&self) -> bool {
        self.reporter.gate() == Gate::Explained
    }

    /// Runs `check`, and returns its findings instead of reporting them.
    pub(super) fn capturing<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> (R, Findings) {
        let inner = match self.reporter.destination {
            Destination::Nowhere => Destination::Nowhere,
            _ => Destination::Aside(Findings::default()),
        };
        let outer = self.reporter.redirect(inner);
        let result = check(self);
        match self.reporter.redirect(outer) {
            Destination::Aside(findings) => (result, findings),
            _ => (result, Findings::default()),
        }
    }

    /// Reports what only the `minizinc` dialect forbids; `extended` just notes that it was needed.
    pub(super) fn report_unless_extended(&mut self, finding: Finding, extension: Extension) {
        match self.dialect {
            Dialect::Extended => self.reporter.note_extension(finding.span, extension),
            Dialect::MiniZinc => _ = self.report(Finding { allowed_in_extended: true, ..finding }),
        }
    }

    /// Reports a type that has just passed the limits, at the syntax that built it.
    pub(super) fn report_overflow(&mut self, span: Span) {
        if self.types.take_overflow() {
            self.error(span, InputProblem::TypeTooLarge);
        }
    }

    /// One forgotten `include` is one mistake, however often `name` is used.
    pub(super) fn report_undefined(&mut self, name: Name, finding: Option<Finding>) -> Ty {
        let Some(finding) = finding else { return Ty::ERROR };
        let is_repeat = matches!(finding.hint, Some(Hint::Include { .. }))
            && matches!(self.reporter.destination, Destination::Program)
            && !self.reporter.missing_includes.insert(name);
        if is_repeat { Ty::ERROR } else { self.report(finding) }
    }

    pub(super) fn undefined_value(&mut self, expr: ExprId, name: Name) -> Ty {
        self.report_undefined(name, self.explain().undefined_value(expr, name))
    }

    pub(super) fn undefined_type(&mut self, expr: ExprId, name: Name) -> Ty {
        self.report_undefined(name, self.explain().undefined_type(expr, name))
    }
}
