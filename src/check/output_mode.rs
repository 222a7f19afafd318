//! Output items and `:: output_only` definitions, where `extended` sees top-level names as par.

use super::Checker;
use crate::diagnostics::Extension;
use crate::settings::Dialect;
use crate::syntax::ExprId;
use crate::types::Ty;

#[derive(Clone, Copy)]
pub(super) struct OutputMode {
    assumes_par: bool,
    /// The first decision variable met. Without one, both readings are the same.
    first_decision: Option<ExprId>,
}

impl Checker<'_> {
    /// Runs `check` as the dialect reads output. `extended` tries MiniZinc's reading first, to learn
    /// whether the model needs its own. The tables keep what the last run puts in them.
    pub(super) fn in_output_mode<R>(&mut self, mut check: impl FnMut(&mut Self) -> R) -> R {
        let mut attempt = |checker: &mut Self, assumes_par: bool| {
            checker.frame.output = Some(OutputMode { assumes_par, first_decision: None });
            let (result, findings) = checker.capturing(&mut check);
            (result, findings, checker.frame.output.take().and_then(|mode| mode.first_decision))
        };
        let (mut result, mut findings, first_decision) = attempt(self, false);
        if let Some(decision) = first_decision.filter(|_| self.dialect == Dialect::Extended) {
            let passes_as_written = findings.errors == 0;
            (result, findings, _) = attempt(self, true);
            if !passes_as_written {
                findings.note_extension(self.span(decision), Extension::ParOutput);
            } else if findings.errors > 0 {
                // Par arguments can make a call ambiguous that is not so as written.
                (result, findings, _) = attempt(self, false);
            }
        }
        self.sink().append(&findings);
        result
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
