//! The expressions, types and calls that queries ask about.

use super::{Checker, Frame, United};
use crate::diagnostics::{CallProblem, Finding, Findings};
use crate::overload::{Argument, Signature, Tournament};
use crate::program::{Probe, SymbolKind};
use crate::syntax::{Expr, ExprId, Fragment, ItemId};
use crate::types::Ty;

/// The enums in one queried call for which both readings are tried, in every combination.
const ENUMS_REREAD: usize = 6;

/// The result of checking a [`Probe`].
pub(crate) struct Answer {
    pub(crate) ty: Ty,
    pub(crate) findings: Findings,
    pub(crate) trace: Option<Trace>,
}

/// A tournament, with the arguments and the candidates that took part.
pub(crate) struct Trace {
    pub(crate) arguments: Vec<Argument>,
    pub(crate) candidates: Vec<Signature>,
    pub(crate) tournament: Tournament,
    /// The variables that became one while the open arguments got their types.
    pub(crate) united: Vec<Vec<United>>,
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
            traced: is_call.then_some((probe.expr, None)),
            ..Frame::default()
        };
        let ((ty, trace), found) = self.in_frame(frame, |checker| {
            checker.capturing(|checker| {
                let ty = checker.probe_type(probe);
                (ty, checker.frame.traced.take().and_then(|traced| traced.1))
            })
        });
        findings.append(&found);
        if findings.errors > 0 {
            self.reporter.count_failed_query();
        } else if is_call && trace.is_none() && !ty.is_error() {
            findings.push(Finding::new(self.span(probe.expr), CallProblem::NotACall));
        }
        Answer { ty, findings, trace }
    }

    fn probe_type(&mut self, probe: &Probe) -> Ty {
        let ast = self.ast;
        match &ast[probe.expr] {
            Expr::Call { callee, arguments } if probe.fragment == Fragment::Call => {
                for &argument in &ast[*arguments] {
                    if !self.is_open(argument) {
                        self.type_or_value(argument);
                    }
                }
                self.read_enums_to_fit(probe.expr, *callee, &ast[*arguments]);
                self.call_with_checked(probe.expr, *callee, &ast[*arguments], None)
            }
            _ => self.infer(probe.expr),
        }
    }

    /// In a queried call, the name of a type stands for a value of it.
    fn type_or_value(&mut self, argument: ExprId) -> Ty {
        let ty = match (&self.ast[argument], self.named_enum(argument)) {
            (&Expr::Named { value, .. }, _) => self.type_or_value(value),
            (_, Some(item)) => self.enum_type(item),
            _ => self.named_type(argument).unwrap_or_else(|| self.infer(argument)),
        };
        self.tables.exprs.insert(argument, ty);
        ty
    }

    /// An enum's name is also the set of its members. Reads as few names in that way as make the
    /// call fit, and none if nothing does.
    fn read_enums_to_fit(&mut self, call: ExprId, callee: ExprId, arguments: &[ExprId]) {
        let mut enums = Vec::new();
        for &argument in arguments {
            let value = match self.ast[argument] {
                Expr::Named { value, .. } => value,
                _ => argument,
            };
            if self.named_enum(value).is_some() && enums.len() < ENUMS_REREAD {
                let member = self.type_of(argument);
                enums.push((argument, [member, self.infer(value)]));
            }
        }
        if enums.is_empty() {
            return;
        }
        // Each bit of a reading says that one name is the set.
        let read = |checker: &mut Self, reading: usize| {
            for (bit, (argument, types)) in enums.iter().enumerate() {
                checker.tables.exprs.insert(*argument, types[(reading >> bit) & 1]);
            }
        };
        let mut readings: Vec<usize> = (0..1 << enums.len()).collect();
        readings.sort_by_key(|reading| reading.count_ones());
        let fitting = readings.into_iter().find(|&reading| {
            read(self, reading);
            let (_, findings) =
                self.capturing(|checker| checker.call_with_checked(call, callee, arguments, None));
            findings.errors == 0
        });
        read(self, fitting.unwrap_or(0));
    }

    fn named_enum(&self, expr: ExprId) -> Option<ItemId> {
        let symbol = self.program.symbols.value(self.ast.identifier(expr)?)?;
        (symbol.kind == SymbolKind::Enum).then_some(symbol.item)
    }
}
