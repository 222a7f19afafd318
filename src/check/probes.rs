//! The expressions, types and calls that queries ask about.

use super::{Checker, Frame};
use crate::diagnostics::{CallProblem, Findings};
use crate::overload::{Argument, Signature, Tournament};
use crate::program::{Probe, SymbolKind};
use crate::syntax::{Expr, ExprId, Fragment};
use crate::types::Ty;

/// The result of checking a [`Probe`].
pub(crate) struct Answer {
    pub(crate) ty: Ty,
    pub(crate) findings: Findings,
    pub(crate) trace: Option<Trace>,
}

/// A tournament, with all that is needed to tell its story.
pub(crate) struct Trace {
    pub(crate) arguments: Vec<Argument>,
    pub(crate) candidates: Vec<Signature>,
    pub(crate) tournament: Tournament,
}

impl Checker<'_> {
    pub(super) fn answer(&mut self, probe: &Probe) -> Answer {
        let mut findings = Findings::default();
        findings.append(&probe.findings);
        if findings.errors > 0 {
            return Answer { ty: Ty::ERROR, findings, trace: None };
        }
        let is_call = probe.fragment == Fragment::Call;
        let frame = Frame {
            is_query: true,
            captured: Some(findings),
            traced: is_call.then_some((probe.expr, None)),
            ..Frame::default()
        };
        let ast = self.ast;
        self.in_frame(frame, |checker| {
            let ty = match &ast[probe.expr].kind {
                Expr::Call { callee, arguments } if is_call => {
                    arguments.iter().for_each(|&argument| _ = checker.type_or_value(argument));
                    checker.call_with_checked(probe.expr, *callee, arguments, None)
                }
                _ => checker.infer(probe.expr),
            };
            checker.failed_probes += usize::from(checker.sink().errors > 0);
            let trace = checker.frame.traced.take().and_then(|traced| traced.1);
            if is_call && trace.is_none() && !ty.is_error() && checker.sink().errors == 0 {
                checker.error(checker.span(probe.expr), CallProblem::NotACall);
            }
            Answer { ty, findings: checker.frame.captured.take().unwrap_or_default(), trace }
        })
    }

    /// In a queried call, the name of a type stands for a value of it.
    fn type_or_value(&mut self, argument: ExprId) -> Ty {
        let enumeration = self
            .ast
            .identifier(argument)
            .and_then(|name| self.program.symbols.value(name))
            .filter(|symbol| symbol.kind == SymbolKind::Enum);
        let ty = match (&self.ast[argument].kind, enumeration) {
            (&Expr::Named { value, .. }, _) => self.type_or_value(value),
            (_, Some(symbol)) => self.enum_type(symbol.item),
            _ => self.named_type(argument).unwrap_or_else(|| self.infer(argument)),
        };
        self.tables.exprs.insert(argument, ty);
        ty
    }
}
