//! The top level: definitions, each evaluated once and when it is first needed, and the other items.

use rustc_hash::FxHashSet;

use super::conformity::Subject;
use super::context::{Context, Stage};
use super::value::Value;
use super::{Eval, Evaluator, Stop};
use crate::core::{NodeId, Op, SymbolId, var_calls_in_output};
use crate::diagnostics::{Consequence, Extension, Fault, Finding, Findings, NoParVersion, Related};
use crate::settings::{Dialect, with_stack};
use crate::source::{Origin, Span};
use crate::syntax::ItemId;
use crate::types::Ty;

/// What is evaluated with a share of the budget of its own.
#[derive(Clone, Copy)]
pub(super) struct Unit {
    /// The item that is blamed if the budget runs out.
    pub(super) place: Span,
    /// The expression, if it is one, which has no Boolean around it.
    pub(super) root: Option<NodeId>,
    pub(super) context: Context,
}

impl Evaluator<'_, '_> {
    pub(super) fn check_items(&mut self) {
        self.define_all();
        let mut root = Context::root();
        for (item, _) in self.core.program.users_items() {
            let Some(tree) = self.builder.complete(item) else { continue };
            let place = self.core[tree].span;
            match self.core[tree].parts() {
                (Op::Constraint, &[condition, _]) => {
                    // MiniZinc flattens no constraint after one that is false. If it has stopped
                    // before that, the instance is wrong whatever follows.
                    let value = self.check(place, condition, root);
                    if matches!(value, Value::Bool(false)) && !self.failures.has_errors() {
                        root = root.guarded();
                    }
                }
                (Op::Output, &[value, _]) => {
                    self.check(place, value, Context::at_stage(Stage::Output));
                }
                (Op::Solve(_), [objective, annotations @ ..]) => {
                    self.check(place, *objective, Context::default());
                    annotations.iter().for_each(|&it| self.check_annotation(place, it));
                }
                (Op::Declare(_), [_, _, annotations @ ..]) => {
                    annotations.iter().for_each(|&it| self.check_annotation(place, it))
                }
                _ => {}
            }
        }
    }

    /// Reports the calls in output that MiniZinc cannot run, unless lowering will make them run.
    pub(super) fn check_calls_in_output(&mut self, findings: &mut Findings) {
        let core = self.core;
        for found in var_calls_in_output(core, self.builder) {
            let can_lower = found.reason == NoParVersion::ReadsDecision;
            if can_lower && core.program.settings.dialect() == Dialect::Extended {
                findings.note_extension(found.call, Extension::ParOutput);
                continue;
            }
            let fault =
                Fault::NoParVersion { function: core.text(found.function), reason: found.reason };
            let (relation, consequence) = match found.reason {
                NoParVersion::Global => (Related::Call, Consequence::MayStop),
                NoParVersion::NoBody => (Related::Declaration, Consequence::Stops),
                _ => (Related::Decision, Consequence::Stops),
            };
            let finding = self.finding(found.call, fault).related(found.place, relation);
            self.report(
                Finding { allowed_in_extended: can_lower, ..finding },
                consequence,
                Context::default(),
            );
        }
    }

    /// In this order a long chain of definitions takes no deep stack.
    pub(super) fn define_all(&mut self) {
        let program = self.core.program;
        let ordered = self.core.tables.order.iter().copied();
        for item in ordered.chain(program.users_items().map(|(item, _)| item)) {
            self.define(item);
        }
    }

    fn check(&mut self, place: Span, root: NodeId, context: Context) -> Value {
        self.at_top_level(Unit { place, root: Some(root), context }, |it| it.eval(root, context))
    }

    /// MiniZinc flattens the decisions in an annotation, and so stops at nothing undefined.
    fn check_annotation(&mut self, place: Span, annotation: NodeId) {
        let context = Context::default();
        self.at_top_level(Unit { place, root: None, context }, |it| {
            it.eval(annotation, context).or_else(|stop| match stop {
                Stop::Undefined => Ok(it.report_uncaught(true, context)),
                Stop::Exhausted => Err(stop),
            })
        });
    }

    /// Runs `evaluate` apart from whatever is in progress.
    pub(super) fn at_top_level(
        &mut self,
        unit: Unit,
        evaluate: impl FnOnce(&mut Self) -> Eval,
    ) -> Value {
        let trace = std::mem::take(&mut self.environment.trace);
        let depth = std::mem::take(&mut self.environment.depth);
        let assumptions = std::mem::take(&mut self.symbolic.assumptions);
        let elsewhere =
            unit.root.map(|it| self.core[it].span).filter(|&it| !unit.place.encloses(it));
        let claim = self.runtime.budget.claim(unit.place.len() + elsewhere.map_or(0, Span::len));
        let value = match with_stack(|| self.scoped(evaluate)) {
            Ok(value) => value,
            Err(Stop::Undefined) => {
                if elsewhere.is_some() {
                    self.failures.point_to_declaration(unit.place);
                }
                let is_flattened = unit.context.stage == Stage::Compilation
                    && unit.root.is_some_and(|root| self.is_flattened(root));
                self.report_uncaught(is_flattened, unit.context)
            }
            Err(Stop::Exhausted) => {
                self.runtime.budget.unfinished.update(|first| first.or(Some(unit.place)));
                Value::Missing
            }
        };
        self.runtime.budget.release(claim);
        self.symbolic.assumptions = assumptions;
        self.environment.depth = depth;
        self.environment.trace = trace;
        value
    }

    /// MiniZinc flattens even a par expression if it, or a function that it calls, mentions a
    /// decision.
    pub(super) fn is_flattened(&mut self, root: NodeId) -> bool {
        let core = self.core;
        let (mut pending, mut called) = (vec![root], FxHashSet::default());
        while let Some(whole) = pending.pop() {
            for node in core.descendants(whole) {
                if core.types.has_decisions(node.ty) || self.spend(1).is_err() {
                    return true;
                }
                if let Op::Call(function) = node.op
                    && called.insert(function)
                {
                    pending.extend(self.function(function).and_then(|it| it.body));
                }
            }
        }
        false
    }

    /// The value of a name that has none yet. In a cycle it stays unknown.
    #[cold]
    pub(super) fn global(&mut self, symbol: SymbolId, ty: Ty) -> Value {
        let unknown = Value::unknown_of(self.core.types, ty);
        let Some(item) = self.core[symbol].item else { return unknown };
        self.define(item);
        match self.builder.complete(item).map(|tree| &self.core[tree]) {
            None => self.failures.adopt(self.builder.error_in(item)),
            // The body of an annotation without parameters is checked where its name is first used.
            Some(annotation) if annotation.op == Op::Function(symbol) => {
                self.environment.set(symbol, Value::Missing);
                self.check_annotation(annotation.span, annotation.operands[1]);
                Value::Missing
            }
            Some(_) => self.environment.get(symbol).cloned().unwrap_or(unknown),
        }
    }

    /// Gives their values to the names that `item` declares.
    pub(super) fn define(&mut self, item: ItemId) {
        let core = self.core;
        let Some(tree) = self.builder.complete(item) else { return };
        let declarations = match core[tree].parts() {
            (Op::Enum(_), _) if self.started.insert(item) => return self.define_enum(tree),
            // The library's parameters are options of the compiler, which mzty does not know.
            _ if core.program.origin(item) != Origin::User => return,
            (Op::Declare(_), _) => std::slice::from_ref(&tree),
            (Op::Items, parts @ [_, ..]) => parts,
            _ => return,
        };
        if self.started.insert(item) {
            declarations.iter().for_each(|&it| self.define_variable(it));
        }
    }

    fn define_variable(&mut self, declaration: NodeId) {
        let (core, node) = (self.core, &self.core[declaration]);
        let (&Op::Declare(symbol), [_, given, ..]) = node.parts() else { return };
        if core.is_enum_name(symbol, node.ty) {
            return self.define_unknown_enum(core.types.leaf(node.ty), None);
        }
        let is_output = core.is_output_only(node);
        let context = Context::at_stage(if is_output { Stage::Output } else { Stage::Compilation });
        let subject = Subject::variable(core, node);
        let unit = Unit { place: node.span, root: subject.given, context };
        let value = self.at_top_level(unit, |it| match subject.given {
            Some(_) => {
                let value = it.eval(*given, context)?;
                it.conform(value, subject, context)
            }
            None => it.without_value(subject, context),
        });
        let value = match value {
            Value::Missing if core[symbol].span.is_some() => {
                self.symbolic.missing_parameter(core.text(core[symbol].name), core.types, node.ty)
            }
            value => value,
        };
        self.environment.set(symbol, value);
    }
}
