//! Proves that nothing in a loop can fail, so that the interpreter need not unroll it.
//!
//! It walks the body once, with an [`Estimate`] of what each node may be in any iteration. Each
//! step gives `None` unless it is sure, so a construct that is not handled here merely gets its
//! loop unrolled. What is the same in every iteration is left to the interpreter.

mod estimate;
mod operations;

use estimate::Estimate;
pub(super) use estimate::Summaries;
use smallvec::SmallVec;

use super::comprehensions::Loop;
use super::conformity::Subject;
use super::context::{Context, Demand};
use super::logic::decisive_values;
use super::symbolic::{Reasoner, SymbolicRange, Term};
use super::value::Value;
use super::{Eval, Evaluator, reification};
use crate::core::{Callee, Core, Domain, Node, NodeId, Op, SymbolId};
use crate::settings::with_stack;
use crate::syntax::Known;
use crate::types::Ty;

type Estimates = SmallVec<[Estimate; 4]>;

struct Prover<'p, 'a, 'b> {
    core: &'a Core<'a>,
    evaluator: &'p mut Evaluator<'a, 'b>,
    reasoner: Reasoner,
    /// The variables that change from one iteration to the next. The interpreter has the others.
    varying: Vec<(SymbolId, Estimate)>,
    /// The functions that the walk is inside.
    calls: Vec<SymbolId>,
}

/// Proves `loops`, the first of which runs over `source`, and the `element` inside them. Gives the
/// number of elements, if that is known.
pub(super) fn prove_loops(
    evaluator: &mut Evaluator,
    source: &Value,
    loops: &[Loop],
    element: NodeId,
    context: Context,
) -> Option<Option<Term>> {
    let reasoner = Reasoner::new(evaluator.runtime.budget.clone());
    let core = evaluator.core;
    let mut prover = Prover { core, evaluator, reasoner, varying: Vec::new(), calls: Vec::new() };
    let (count, _) =
        prover.over(Estimate::of(source.clone()), loops, element, context.withheld())?;
    Some(count.filter(|it| it.as_constant().is_some()))
}

impl<'a, 'b> Prover<'_, 'a, 'b> {
    /// Lets the interpreter compute what is the same in each iteration, unless that fails.
    fn interpret(&mut self, run: impl FnOnce(&mut Evaluator<'a, 'b>) -> Eval) -> Option<Estimate> {
        let failures = self.evaluator.failures.count;
        let value = run(self.evaluator).ok()?;
        (self.evaluator.failures.count == failures).then(|| Estimate::of(value))
    }

    fn is_invariant(&mut self, node: NodeId) -> bool {
        let free = self.evaluator.memo.free_variables(self.core, node);
        free.is_some_and(|free| self.varying.iter().all(|it| !free.contains(&it.0)))
    }

    /// Runs `body`, and takes back its bindings and its facts. The atoms that it makes stay, since
    /// its result may mention them.
    fn scoped<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let (scope, varying) = (self.evaluator.environment.enter(), self.varying.len());
        let mark = self.reasoner.mark();
        let result = with_stack(|| body(self));
        self.reasoner.restore_facts(mark);
        self.varying.truncate(varying);
        self.evaluator.environment.leave(scope);
        result
    }

    fn bind(&mut self, symbol: SymbolId, estimate: Estimate) {
        match estimate {
            Estimate::Invariant(value) => self.evaluator.environment.bind(symbol, value),
            varying => self.varying.push((symbol, varying)),
        }
    }

    fn prove(&mut self, id: NodeId, context: Context) -> Option<Estimate> {
        let (core, node) = (self.core, &self.core[id]);
        self.evaluator.spend(1).ok()?;
        let varying =
            node.variable().and_then(|symbol| self.varying.iter().rfind(|it| it.0 == symbol));
        match node.parts() {
            _ if let Some((_, estimate)) = varying => Some(estimate.clone()),
            (Op::Spawn, _) => None,
            (_, []) => self.interpret(|it| it.eval(id, context)),
            (Op::Comprehension | Op::Lambda, _)
            | (Op::Array | Op::Set | Op::Shaped(_) | Op::Let, _)
                if !core.has_decisions(id) && self.is_invariant(id) =>
            {
                self.interpret(|it| it.eval(id, context.demanding(Demand::Whole)))
            }
            (Op::Comprehension, _) => self.comprehension(id, context),
            (Op::If, arms) => self.scoped(|it| it.conditional(node.ty, arms, context)),
            (Op::Let, [items @ .., body]) => self.scoped(|it| it.let_in(items, *body, context)),
            (Op::Annotated, &[value, ..]) => self.prove(value, context),
            _ => with_stack(|| self.operation(id, node, context)),
        }
    }

    fn operation(&mut self, id: NodeId, node: &Node, context: Context) -> Option<Estimate> {
        let core = self.core;
        match (node.known(), &node.operands[..]) {
            (Some(Known::Assert), &[condition, _, ref value @ ..]) => {
                let holds = self.prove(condition, context.argument())?;
                matches!(holds, Estimate::Invariant(Value::Bool(true) | Value::Missing))
                    .then_some(())?;
                return value
                    .first()
                    .map_or(Some(Estimate::of(true.into())), |&it| self.prove(it, context));
            }
            (Some(Known::Abort | Known::AssertDbg | Known::Default), _) => return None,
            (Some(known), [_, _]) if let Some(decisive) = decisive_values(known) => {
                return self.short_circuit(id, known, decisive, context);
            }
            _ => {}
        }
        let mut operands = Estimates::new();
        for (position, &operand) in node.operands.iter().enumerate() {
            let inner = context.of_operand(core, node, position).demanding(Demand::Whole);
            operands.push(self.prove(operand, inner)?);
        }
        self.apply(id, operands, context)
    }

    fn apply(&mut self, id: NodeId, operands: Estimates, context: Context) -> Option<Estimate> {
        let node = &self.core[id];
        let is_literal = matches!(node.op, Op::Array | Op::Set | Op::Tuple | Op::Shaped(_));
        let values = operands.iter().map(|it| it.as_invariant().cloned());
        if let Some(mut values) =
            values.collect::<Option<SmallVec<[_; 4]>>>().filter(|_| !is_literal)
        {
            return self.interpret(|it| it.apply(id, &mut values, context));
        }
        match node.op {
            Op::Call(function) => self.call(node, function, operands, context),
            Op::Library(..) => match self.evaluator.builder.callee(node) {
                Callee::Primitive(known) => self.primitive(node, known, &operands, context),
                Callee::Definition(function) => {
                    self.call(node, function, operands, context).map(|_| self.any(node.ty))
                }
                Callee::Opaque => Some(self.decision_or_any(node.ty)),
                Callee::Constructor { .. } => None,
            },
            _ => self.other_operation(id, operands),
        }
    }

    fn short_circuit(
        &mut self,
        id: NodeId,
        known: Known,
        decisive: [bool; 2],
        context: Context,
    ) -> Option<Estimate> {
        let (core, node) = (self.core, &self.core[id]);
        let left = self.prove(node.operands[0], context.of_operand(core, node, 0))?;
        if left.as_bool() == Some(decisive[0]) && !core.has_decisions(node.operands[0]) {
            return Some(Estimate::of((known != Known::And).into()));
        }
        let right = self.scoped(|it| {
            if !core.has_decisions(node.operands[0]) {
                it.assume(&left, !decisive[0]);
            }
            it.prove(node.operands[1], context.of_operand(core, node, 1))
        })?;
        self.apply(id, [left, right].into_iter().collect(), context)
    }

    fn assume(&mut self, condition: &Estimate, holds: bool) {
        if let Estimate::Symbolic(Value::Condition(condition)) = condition {
            self.reasoner.assume(condition, holds);
        }
    }

    fn conditional(
        &mut self,
        ty: Ty,
        mut arms: &[NodeId],
        mut context: Context,
    ) -> Option<Estimate> {
        let mut outcomes = Estimates::new();
        while let [condition, branch, rest @ ..] = arms {
            let holds = self.prove(*condition, context.argument())?;
            arms = match holds.as_bool() {
                Some(true) => std::slice::from_ref(branch),
                Some(false) => rest,
                None => {
                    if self.core.has_decisions(*condition) {
                        context = context.alternative();
                    }
                    outcomes.push(self.scoped(|it| {
                        it.assume(&holds, true);
                        it.prove(*branch, context)
                    })?);
                    self.assume(&holds, false);
                    rest
                }
            };
        }
        outcomes.push(match arms.first().filter(|&&it| !self.core[it].is_omitted()) {
            Some(&otherwise) => self.prove(otherwise, context)?,
            None => self.any(ty),
        });
        Some(self.one_of(outcomes, ty))
    }

    fn let_in(&mut self, items: &[NodeId], body: NodeId, context: Context) -> Option<Estimate> {
        let core = self.core;
        for item in items.iter().map(|&it| &core[it]) {
            let Op::Declare(symbol) = item.op else {
                let holds = self.prove(item.operands[0], context)?;
                matches!(holds, Estimate::Invariant(Value::Bool(true) | Value::Decision(_)))
                    .then_some(())?;
                continue;
            };
            let subject = Subject::variable(core, item);
            let value = match subject.given {
                Some(given) => {
                    let value = self.prove(given, context.argument())?;
                    self.conform(value, subject, context)?
                }
                None if reification::refuses_free_decision(core, item, context) => return None,
                None if self.is_invariant(subject.domain()) => {
                    self.interpret(|it| it.without_value(subject, context))?
                }
                None => self.conform(self.decision_or_any(item.ty), subject, context)?,
            };
            self.bind(symbol, value);
        }
        self.prove(body, context)
    }

    fn conform(&mut self, value: Estimate, subject: Subject, context: Context) -> Option<Estimate> {
        let (core, domain) = (self.core, &self.core[subject.domain()]);
        if !subject.is_restricted(core) {
            return Some(value);
        }
        match (value, domain.parts()) {
            (Estimate::Invariant(value), _) if self.is_invariant(subject.domain()) => {
                self.interpret(|it| it.conform(value, subject, context))
            }
            (value, (Op::Domain(Domain::Within), &[set])) => {
                let set = self.prove(set, context.argument())?;
                if domain.ty.is_var() {
                    return Some(value);
                }
                self.reasoner.proves_within(&value.as_term()?, &set.as_range()?).then_some(value)
            }
            // A `list` starts at 1, and has no written bounds.
            (_, (Op::Domain(Domain::Array), [_])) => None,
            (value, _) => (!core.has_bounds(subject.domain())).then_some(value),
        }
    }

    fn call(
        &mut self,
        call: &Node,
        symbol: SymbolId,
        arguments: Estimates,
        context: Context,
    ) -> Option<Estimate> {
        let core = self.core;
        let function = self.evaluator.function(symbol)?;
        let is_simple =
            function.narrower.is_empty() && function.parameters.len() == arguments.len();
        (is_simple && !self.calls.contains(&symbol)).then_some(())?;
        let Some((inner, body)) = function.inside(context).zip(function.body) else {
            let is_free =
                function.parameters.iter().all(|&it| !core.has_bounds(core[it].operands[0]));
            return (is_free && !reification::is_reified(context))
                .then(|| self.decision_or_any(call.ty));
        };
        self.calls.push(symbol);
        let result = self.scoped(|it| {
            for ((&parameter, &argument), value) in
                function.parameters.iter().zip(&call.operands).zip(arguments)
            {
                let subject = Subject::argument(core, &core[parameter], argument, call);
                let value = it.conform(value, subject, context)?;
                it.bind(core[parameter].binder()?, value);
            }
            let value = it.prove(body, inner)?;
            it.conform(value, Subject::result(core, &function, body), inner)
        });
        self.calls.pop();
        result
    }

    fn comprehension(&mut self, id: NodeId, context: Context) -> Option<Estimate> {
        let (nest, ty) = (self.evaluator.loop_nest(id), self.core.ty(id));
        nest.key.is_none().then_some(())?;
        let (count, each) = self.loops(&nest.loops, nest.element, context)?;
        Some(match (self.core.types.is_array(ty), each.as_term()) {
            (true, _) => Estimate::array(count.map(|it| vec![SymbolicRange::first(it)]), each),
            (false, Some(member)) => Estimate::Subset(self.reasoner.range_of(&member)),
            (false, None) => self.any(ty),
        })
    }

    /// The number of elements that `loops` make, if that is known, and an estimate of each.
    fn loops(
        &mut self,
        loops: &[Loop],
        element: NodeId,
        context: Context,
    ) -> Option<(Option<Term>, Estimate)> {
        let Some(outer) = loops.first() else {
            return Some((Some(1.into()), self.prove(element, context)?));
        };
        let source = self.prove(outer.source, context.argument())?;
        self.over(source, loops, element, context)
    }

    fn over(
        &mut self,
        source: Estimate,
        loops: &[Loop],
        element: NodeId,
        context: Context,
    ) -> Option<(Option<Term>, Estimate)> {
        let (outer, inner) = loops.split_first()?;
        let (count, each) = self.scoped(|it| {
            let (member, mut count) = match outer.is_binding {
                true => (source, Some(1.into())),
                false => it.member_of(&source, outer.ty),
            };
            if count.as_ref().and_then(Term::as_constant) == Some(0) {
                return Some((count, Estimate::Any));
            }
            it.bind(outer.variable, member);
            for &filter in &outer.filters {
                let holds = it.prove(filter, context.argument())?;
                match holds.as_bool() {
                    Some(true) => {}
                    Some(false) if !it.core.has_decisions(filter) => {
                        return Some((None, Estimate::Any));
                    }
                    _ => {
                        count = None;
                        if !it.core.has_decisions(filter) {
                            it.assume(&holds, true);
                        }
                    }
                }
            }
            let (inner, each) = it.loops(inner, element, context)?;
            let product = |(outer, inner): (Term, Term)| outer.times(inner.as_constant()?);
            Some((count.zip(inner).and_then(product), each))
        })?;
        Some((count, self.widened(each)))
    }
}
