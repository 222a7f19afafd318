//! What MiniZinc cannot reify: a local decision with no definition, and a predicate with no body.

use super::Evaluator;
use super::context::{Context, Polarity, Stage};
use super::value::Value;
use crate::core::{Core, Node, Op, SymbolKind};
use crate::diagnostics::{Consequence, Fault, Related};
use crate::syntax::Known;

/// Whether MiniZinc may refuse a local `declaration` that has no definition.
pub(super) fn refuses_free_decision(core: &Core, declaration: &Node, context: Context) -> bool {
    context.stage == Stage::Output
        || matches!(context.polarity, Polarity::Negative | Polarity::Mixed)
            && !core.has_annotation(&declaration.operands[2..], Known::PromiseTotal)
}

/// Whether a predicate that is called here needs a form that tells whether it holds.
pub(super) fn is_reified(context: Context) -> bool {
    !matches!(context.polarity, Polarity::Root | Polarity::Unclear)
}

impl Evaluator<'_, '_> {
    pub(super) fn check_free_decision(&mut self, declaration: &Node, context: Context) {
        let core = self.core;
        let Some(symbol) = declaration.binder() else { return };
        // Beside a decision that is defined as true, `<->` requires its other side.
        let rival = context.rival.and_then(|it| self.environment.get(core[it].variable()?));
        let is_required = context.polarity == Polarity::Mixed && rival.is_some_and(Value::is_true);
        if is_required || !refuses_free_decision(core, declaration, context) {
            return;
        }
        let place = core[symbol].span.unwrap_or(declaration.span);
        let is_in_output = context.stage == Stage::Output;
        let fault = Fault::FreeVariable { name: core.text(core[symbol].name), is_in_output };
        let mut finding = self.finding(place, fault);
        // The fault lies where the function is called, and not where it is written.
        if let Some(outermost) = self.environment.trace.calls.first() {
            finding.span = core[outermost.call].span;
            finding.related = vec![(place, Related::Declaration)];
        }
        let is_certain = context.polarity != Polarity::Mixed || self.is_rival_open(context);
        let context = if is_certain { context } else { context.guarded() };
        self.report(finding, Consequence::Stops, context);
    }

    /// A predicate without a body goes to the solver, which cannot tell whether it holds.
    pub(super) fn check_bodiless_call(&mut self, call: &Node, name: String, context: Context) {
        if is_reified(context) {
            let is_certain = context.polarity != Polarity::Positive && self.is_rival_open(context);
            let context = if is_certain { context } else { context.guarded() };
            self.error(call.span, Fault::NotReifiable { name }, context);
        }
    }

    /// Whether nothing that MiniZinc has flattened so far can have fixed the rival: it is a
    /// decision with no definition, and no earlier constraint and no other item mentions it.
    fn is_rival_open(&mut self, context: Context) -> bool {
        let core = self.core;
        let Some(rival) = context.rival.map(|it| &core[it]) else { return true };
        let global = rival.variable().filter(|&it| core[it].kind == SymbolKind::Global);
        let Some(symbol) = global else { return false };
        core.program.users_items().all(|(item, _)| {
            let Some(tree) = self.builder.complete(item) else { return false };
            let node = &core[tree];
            let is_later = (node.span.file == rival.span.file) && node.span.start > rival.span.end;
            match node.op {
                Op::Declare(own) if own == symbol => core[node.operands[1]].is_omitted(),
                Op::Output | Op::Solve(_) => true,
                Op::Constraint if is_later => true,
                _ => core.descendants(tree).all(|it| {
                    self.spend(1).is_ok() && (it.variable() != global || it.span == rival.span)
                }),
            }
        })
    }
}
