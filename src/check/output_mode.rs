//! Output items and `:: output_only` definitions, where `extended` sees top-level names as par.

use super::Checker;
use crate::diagnostics::{Extension, Finding, Findings, Hint, Problem};
use crate::settings::Dialect;
use crate::syntax::{Declaration, ExprId, ItemId, Known};
use crate::types::Ty;

#[derive(Clone, Copy)]
pub(super) struct OutputMode {
    assumes_par: bool,
    /// The first decision variable met. Without one, both readings are the same.
    first_decision: Option<ExprId>,
}

/// The outcome of checking output in one of the two readings.
struct Reading<R> {
    result: R,
    findings: Findings,
    first_decision: Option<ExprId>,
}

impl Checker<'_> {
    /// Runs `check` as the dialect reads output. `extended` takes the par reading, unless only
    /// MiniZinc's passes: par arguments can make a call ambiguous that is not so as written.
    ///
    /// The tables keep what the last run puts in them, so the reading that is taken runs last.
    pub(super) fn in_output_mode<R>(&mut self, mut check: impl FnMut(&mut Self) -> R) -> R {
        let reading = match self.dialect {
            Dialect::MiniZinc => self.read_output(false, &mut check),
            Dialect::Extended if self.would_note_an_extension() => self.read_both_ways(&mut check),
            Dialect::Extended => {
                let par = self.read_output(true, &mut check);
                let is_settled = par.findings.errors == 0 || par.first_decision.is_none();
                if is_settled { par } else { self.read_after_par_failed(&mut check) }
            }
        };
        self.reporter.append(&reading.findings);
        reading.result
    }

    /// Runs `check` on the definition of `item`, in output mode if that is `:: output_only`.
    /// `check` gives the type of the value.
    pub(super) fn as_declared(
        &mut self,
        item: ItemId,
        declaration: &Declaration,
        mut check: impl FnMut(&mut Self) -> Ty,
    ) -> Ty {
        if !self.ast.has_annotation(declaration.annotations, Known::OutputOnly) {
            return check(self);
        }
        let written = self.read_output(false, &mut check);
        let found = self.in_output_mode(check);
        let declared = self.tables.patterns.get(declaration.pattern).map_or(found, |it| it.1);
        let needs_par = written.findings.errors > 0
            || self.types.has_decisions(written.result) && !self.types.has_decisions(declared);
        if needs_par
            && written.first_decision.is_some()
            && !found.is_error()
            && self.dialect == Dialect::Extended
        {
            self.after_solving.push(item);
        }
        found
    }

    /// Only the first extension is noted, in a model with no errors and no chosen dialect.
    fn would_note_an_extension(&self) -> bool {
        let findings = &self.reporter.findings;
        self.program.settings.dialect.is_none()
            && findings.errors == 0
            && findings.first_extension.is_none()
    }

    /// Tries MiniZinc's reading first, to learn whether the model needs the other.
    fn read_both_ways<R>(&mut self, check: &mut impl FnMut(&mut Self) -> R) -> Reading<R> {
        let written = self.read_output(false, check);
        let Some(decision) = written.first_decision else { return written };
        let mut par = self.read_output(true, check);
        if written.findings.errors > 0 {
            let rejected = written.findings.listed.iter().find(|finding| finding.is_error());
            let place = rejected.map_or(self.span(decision), |finding| finding.span);
            let hint = rejected.and_then(|finding| finding.hint.clone());
            let note = Finding::new(place, Problem::ReliesOnExtension(Extension::ParOutput))
                .hint(hint.filter(|it| matches!(it, Hint::Fix { .. })));
            par.findings.first_extension.get_or_insert(Box::new(note));
        } else if par.findings.errors > 0 {
            return self.read_output(false, check);
        }
        par
    }

    fn read_after_par_failed<R>(&mut self, check: &mut impl FnMut(&mut Self) -> R) -> Reading<R> {
        let written = self.read_output(false, check);
        if written.findings.errors == 0 { written } else { self.read_output(true, check) }
    }

    fn read_output<R>(
        &mut self,
        assumes_par: bool,
        check: &mut impl FnMut(&mut Self) -> R,
    ) -> Reading<R> {
        self.frame.output = Some(OutputMode { assumes_par, first_decision: None });
        let (result, findings) = self.capturing(check);
        let first_decision = self.frame.output.take().and_then(|mode| mode.first_decision);
        Reading { result, findings, first_decision }
    }

    /// The type of a top-level name where it is being mentioned.
    pub(super) fn as_seen_in_output(&mut self, expr: ExprId, ty: Ty) -> Ty {
        match &mut self.frame.output {
            Some(mode) if self.types.has_decisions(ty) => {
                mode.first_decision.get_or_insert(expr);
                if mode.assumes_par { self.types.parify(ty) } else { ty }
            }
            _ => ty,
        }
    }
}
