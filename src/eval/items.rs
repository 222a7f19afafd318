//! The top level: definitions, each evaluated once and when it is first needed, and the other items.

use rustc_hash::FxHashSet;

use super::calls::Target;
use super::conformity::Subject;
use super::logic::Polarity;
use super::value::Value;
use super::variables::Variables;
use super::{Eval, Evaluator, Frame, Stop};
use crate::diagnostics::{Consequence, Findings};
use crate::program::{Program, SymbolKind};
use crate::settings::with_stack;
use crate::source::{Origin, Span};
use crate::syntax::{
    Declaration, ExprId, Function, ItemId, ItemKind, Known, List, Name, PatternId,
};
use crate::types::Kind;

/// The items that have a syntax or a type error. Where errors are only counted, that may be any.
pub(super) fn with_errors(program: &Program, findings: &Findings) -> FxHashSet<ItemId> {
    let errors = findings.listed.iter().filter(|finding| finding.is_error());
    let mut places: Vec<Span> = errors.map(|finding| finding.span).collect();
    places.sort_unstable();
    let has_error = |item: Span| {
        let first =
            places.partition_point(|place| (place.file, place.start) < (item.file, item.start));
        places.get(first).is_some_and(|&place| item.encloses(place))
    };
    let items = program.ast.items.iter();
    let broken =
        items.filter(|(_, item)| item.is_broken || findings.is_full() || has_error(item.span));
    broken.map(|(id, _)| id).collect()
}

impl<'a> Evaluator<'a> {
    pub(super) fn check_items(&mut self) {
        let program = self.program;
        let is_users = |item: &ItemId| program.origin(*item) == Origin::User;
        let items = || program.ast.items.iter().map(|(item, _)| item).filter(is_users);
        // In this order a long chain of definitions takes no deep stack.
        for item in self.tables.order.iter().copied().filter(is_users).chain(items()) {
            self.define(item);
        }
        for item in items() {
            if !self.broken.contains(&item) {
                self.check_item(item);
            }
        }
        self.findings.unfinished = self.budget.unfinished;
    }

    fn check_item(&mut self, item: ItemId) {
        let ast = self.ast;
        let mut check = |frame: Frame, expr: ExprId| {
            self.in_item(item, frame, expr, |evaluator| evaluator.eval(expr));
        };
        match &ast[item].kind {
            ItemKind::Constraint(constraint) => {
                check(Frame { polarity: Polarity::Root, ..Frame::default() }, constraint.condition);
            }
            ItemKind::Solve { annotations, goal, .. } => {
                goal.objective().into_iter().for_each(|it| check(Frame::default(), it));
                self.check_annotations(item, *annotations);
            }
            &ItemKind::Output { value, .. } => {
                check(Frame { is_output: true, ..Frame::default() }, value)
            }
            ItemKind::Declaration(declaration) => {
                self.check_annotations(item, declaration.annotations)
            }
            _ => {}
        }
    }

    fn check_annotations(&mut self, item: ItemId, annotations: List) {
        for &annotation in &self.ast[annotations] {
            // MiniZinc flattens the decisions in an annotation, and so stops at nothing undefined.
            self.within_item(item, Frame::default(), Consequence::Unsatisfiable, |evaluator| {
                evaluator.eval(annotation)
            });
        }
    }

    /// Runs `evaluate` for `expr`, which has no Boolean around it.
    fn in_item(
        &mut self,
        item: ItemId,
        frame: Frame,
        expr: ExprId,
        evaluate: impl FnOnce(&mut Self) -> Eval,
    ) -> Value {
        self.within_item(item, frame, Consequence::Stops, |evaluator| match evaluate(evaluator) {
            Err(Stop::Undefined) if !evaluator.frame.is_output && evaluator.is_flattened(expr) => {
                evaluator.report_undefined(Consequence::Unsatisfiable);
                Ok(Value::Unknown)
            }
            result => result,
        })
    }

    /// MiniZinc flattens even a par expression if it, or a function that it calls, mentions what
    /// may be a decision.
    pub(super) fn is_flattened(&mut self, expr: ExprId) -> bool {
        let ast = self.ast;
        let mut pending = vec![expr];
        let mut called = FxHashSet::default();
        while let Some(whole) = pending.pop() {
            for part in ast.within(whole) {
                let scalar = self.types.kind(self.types.scalar(self.type_of(part)));
                let is_any = matches!(scalar, Kind::Variable(it) if it.keeps_inst);
                if is_any || self.is_var(part) || self.spend(1).is_err() {
                    return true;
                }
                if let Target::Function(item) = self.target(part)
                    && let ItemKind::Function(function) = &ast[item].kind
                    && called.insert(item)
                {
                    pending.extend(function.body);
                }
            }
        }
        false
    }

    /// Runs `evaluate` at the top level, with a share of the budget of its own.
    pub(super) fn within_item(
        &mut self,
        item: ItemId,
        frame: Frame,
        if_undefined: Consequence,
        evaluate: impl FnOnce(&mut Self) -> Eval,
    ) -> Value {
        let span = self.ast[item].span;
        let assignment = self.program.symbols.assignment(item);
        let bytes = span.len() + assignment.map_or(0, |it| self.ast[it].span.len());
        self.at_top_level(span, bytes, frame, if_undefined, evaluate)
    }

    /// As [`Evaluator::within_item`], for so many `bytes` of text that start at `span`.
    pub(super) fn at_top_level(
        &mut self,
        span: Span,
        bytes: u32,
        frame: Frame,
        if_undefined: Consequence,
        evaluate: impl FnOnce(&mut Self) -> Eval,
    ) -> Value {
        let outer = std::mem::replace(&mut self.frame, frame);
        let claim = self.budget.claim(bytes);
        let value = with_stack(|| self.scoped(evaluate)).unwrap_or_else(|stop| {
            match stop {
                Stop::Undefined => self.report_undefined(if_undefined),
                Stop::Exhausted => _ = self.budget.unfinished.get_or_insert(span),
            }
            Value::Unknown
        });
        self.budget.release(claim);
        self.frame = outer;
        value
    }

    /// The value of a top-level name that has none yet. In a cycle it stays unknown.
    #[cold]
    pub(super) fn global(&mut self, name: Name, pattern: PatternId) -> Value {
        let symbol = self.program.symbols.value(name).filter(|symbol| symbol.pattern == pattern);
        match symbol {
            Some(symbol) if symbol.kind == SymbolKind::Schema => self.define_schema_type(pattern),
            Some(symbol) if symbol.kind == SymbolKind::Alias => self.define_alias(symbol.item),
            Some(symbol) => match &self.ast[symbol.item].kind {
                ItemKind::Function(annotation) => self.expand(symbol.item, annotation),
                _ => self.define(symbol.item),
            },
            None => {}
        }
        self.variables.get(pattern).cloned().into()
    }

    /// Checks the body of an annotation without parameters, where its name is first used.
    fn expand(&mut self, item: ItemId, annotation: &Function) {
        let is_new = self.started.insert(item, ()).is_none() && !self.broken.contains(&item);
        let assignment =
            self.program.symbols.assignment(item).filter(|it| !self.broken.contains(it));
        let assigned = assignment.and(self.program.assigned_value(item));
        if let Some(body) = annotation.body.or(assigned).filter(|_| is_new) {
            self.within_item(item, Frame::default(), Consequence::Unsatisfiable, |it| {
                it.eval(body)
            });
        }
    }

    /// Gives their values to the names that `item` declares.
    pub(super) fn define(&mut self, item: ItemId) {
        let is_definition =
            matches!(self.ast[item].kind, ItemKind::Declaration(_) | ItemKind::Enum { .. });
        if !is_definition || self.started.insert(item, ()).is_some() {
            return;
        }
        let assignment = self.program.symbols.assignment(item);
        if [Some(item), assignment].iter().flatten().any(|item| self.broken.contains(item)) {
            return;
        }
        match &self.ast[item].kind {
            ItemKind::Enum { name, .. } => self.define_enum(item, *name),
            // The library's parameters are options of the compiler, which mzty does not know.
            ItemKind::Declaration(declaration) if self.program.origin(item) == Origin::User => {
                let value = match self.variable(item, declaration, assignment) {
                    Value::Unknown => self.name_unknown(declaration.pattern),
                    value => value,
                };
                self.destructure(declaration.pattern, value, Variables::set);
            }
            _ => {}
        }
    }

    fn variable(
        &mut self,
        item: ItemId,
        declaration: &'a Declaration,
        assignment: Option<ItemId>,
    ) -> Value {
        let is_output = self.ast.has_annotation(declaration.annotations, Known::OutputOnly);
        let frame = || Frame { is_output, ..Frame::default() };
        let ty = self.pattern_type(declaration.pattern);
        let subject = Subject::variable(declaration);
        let definition = match assignment.map(|assignment| &self.ast[assignment].kind) {
            Some(&ItemKind::Assignment { value, is_json, .. }) => Some((value, is_json)),
            _ => declaration.value.map(|value| (value, false)),
        };
        let Some((expr, is_json)) = definition else {
            return self.within_item(item, frame(), Consequence::Stops, |evaluator| {
                evaluator.without_value(subject)
            });
        };
        self.in_item(item, frame(), expr, |evaluator| {
            let value = if is_json {
                evaluator.json_definition(expr, declaration.ty, ty)?
            } else {
                evaluator.eval_as(expr, ty)?
            };
            evaluator.conform(value, subject.given_by(expr))
        })
    }
}
