//! Connectives and conditionals: which operands MiniZinc evaluates, and in what context.

use super::context::{Context, Demand, Polarity};
use super::value::{Array, Elements, Value};
use super::{Eval, Evaluator, Stop};
use crate::core::{Node, NodeId, Op};
use crate::syntax::Known;
use crate::types::{Kind, Ty};

/// For `/\`, `\/`, `->` and `<-`, the value of each operand that settles the operation.
pub(super) fn decisive_values(connective: Known) -> Option<[bool; 2]> {
    match connective {
        Known::And => Some([false, false]),
        Known::Or => Some([true, true]),
        Known::Implies => Some([false, true]),
        Known::ImpliedBy => Some([true, false]),
        _ => None,
    }
}

impl Evaluator<'_, '_> {
    /// A connective that does not evaluate its second operand if the first settles it.
    pub(super) fn short_circuit(
        &mut self,
        id: NodeId,
        connective: Known,
        decisive: [bool; 2],
        context: Context,
    ) -> Eval {
        let (core, node) = (self.core, &self.core[id]);
        let is_var = |side: usize| core.has_decisions(node.operands[side]);
        // MiniZinc looks first at the side of an implication that is par.
        let is_implication = matches!(connective, Known::Implies | Known::ImpliedBy);
        let (first, second) =
            if is_implication && is_var(0) && !is_var(1) { (1, 0) } else { (0, 1) };
        let value = self.eval(node.operands[first], context.of_operand(core, node, first))?;
        let (operand, inner) = (node.operands[second], context.of_operand(core, node, second));
        let other = match value {
            Value::Bool(holds) if holds == decisive[first] => {
                // MiniZinc flattens both sides of an implication between decisions.
                if is_implication && is_var(first) {
                    self.eval(operand, inner.guarded())?;
                }
                return Ok(Value::Bool(connective != Known::And));
            }
            Value::Bool(_) | Value::Absent if connective == Known::And => {
                self.eval(operand, inner)?
            }
            Value::Bool(_) | Value::Absent => self.eval(operand, inner.argument())?,
            // If a constraint's first half is false, there is no solution to be wrong about.
            _ if is_var(first)
                && connective == Known::And
                && context.polarity == Polarity::Root
                && !value.is_symbolic() =>
            {
                self.eval(operand, inner)?
            }
            _ => self.under(&value, is_var(first), !decisive[first], inner, |it, inner| {
                it.eval(operand, inner)
            })?,
        };
        let mut values = if first == 0 { [value, other] } else { [other, value] };
        self.apply_library(id, &mut values, context)
    }

    /// `forall`, `exists` or `clause` over literals with decisions in them, which MiniZinc flattens
    /// only up to an element that settles it. `None` for any other call.
    pub(super) fn junction(&mut self, node: &Node, known: Known, context: Context) -> Option<Eval> {
        let core = self.core;
        let is_literal = |&list: &NodeId| core[list].op == Op::Array;
        if !node.ty.is_var() || !node.operands.iter().all(is_literal) {
            return None;
        }
        let mut context = context.of_operand(core, node, 0).demanding(Demand::Whole);
        let is_required = known == Known::Forall && context.polarity == Polarity::Root;
        Some(self.assuming(|it| {
            let mut result = Value::Bool(known == Known::Forall);
            for (side, &list) in node.operands.iter().enumerate() {
                let decisive = known != Known::Forall && side == 0;
                for &element in &core[list].operands {
                    let value = it.eval(element, context)?;
                    match value {
                        Value::Bool(holds) if holds == decisive => {
                            return Ok(Value::Bool(known != Known::Forall));
                        }
                        Value::Bool(_) | Value::Absent => continue,
                        _ => result = Value::undecided([&result, &value]),
                    }
                    if !is_required {
                        match it.assume(&value, core.has_decisions(element), !decisive, context) {
                            Some(inner) => context = inner,
                            None => return Ok(result),
                        }
                    }
                }
            }
            Ok(result)
        }))
    }

    /// `left default right`, which stands in for what is absent or undefined.
    pub(super) fn default(&mut self, node: &Node, context: Context) -> Eval {
        let operand = |position: usize| context.of_operand(self.core, node, position);
        let (left, right) = (operand(0), operand(1));
        let (value, position) = match self.eval(node.operands[0], left) {
            Err(Stop::Undefined) if !self.is_certainly_undefined() => return Ok(Value::Missing),
            Ok(Value::Absent) | Err(Stop::Undefined) => (self.eval(node.operands[1], right)?, 1),
            // What is not known may be undefined, and then the value is the other one.
            Ok(first) if first.is_symbolic() || first.is_unknown() => {
                return Ok(self.with_cause(Value::Missing, node, &[first]));
            }
            first => (first?, 0),
        };
        self.convert(&value, self.core.ty(node.operands[position]), node.ty)
    }

    /// `arms` are the operands of an `if`.
    pub(super) fn conditional(&mut self, ty: Ty, mut arms: &[NodeId], context: Context) -> Eval {
        while let [condition, value, rest @ ..] = arms {
            match self.eval(*condition, context.argument())? {
                Value::Bool(true) => return self.eval(*value, context),
                Value::Bool(false) => arms = rest,
                undecided => {
                    let is_var = self.core.types.has_decisions(ty);
                    let result = Value::unknown_from([&undecided], is_var);
                    self.assuming(|it| it.open_arms(arms, undecided, context))?;
                    return Ok(result);
                }
            }
        }
        match (arms, self.core.types.kind(ty)) {
            (&[otherwise], _) if !self.core[otherwise].is_omitted() => {
                self.eval(otherwise, context)
            }
            (_, Kind::Bool) => Ok(Value::Bool(true)),
            (_, Kind::String) => Ok(String::new().into()),
            (_, Kind::Array { .. }) => Ok(Array::list(Elements::default()).into()),
            _ => Ok(Value::Missing),
        }
    }

    /// Checks `arms`, of which the first has a condition with the value `undecided`.
    fn open_arms(&mut self, mut arms: &[NodeId], undecided: Value, context: Context) -> Eval<()> {
        let (mut known, mut context) = (Some(undecided), context.demanding(Demand::Whole));
        while let [condition, branch, rest @ ..] = arms {
            let is_var = self.core.has_decisions(*condition);
            match known.take().map_or_else(|| self.eval(*condition, context.argument()), Ok)? {
                Value::Bool(true) => return self.open_branch(*branch, context).map(drop),
                Value::Bool(false) => {}
                undecided => {
                    if is_var {
                        context = Context { rival: Some(*condition), ..context.alternative() };
                    }
                    self.under(&undecided, is_var, true, context, |it, inner| {
                        it.open_branch(*branch, inner)
                    })?;
                    match self.assume(&undecided, is_var, false, context) {
                        Some(inner) => context = inner,
                        None => return Ok(()),
                    }
                }
            }
            arms = rest;
        }
        arms.iter().try_for_each(|&otherwise| self.open_branch(otherwise, context).map(drop))
    }

    /// An undefined branch only rules out its own condition.
    fn open_branch(&mut self, branch: NodeId, context: Context) -> Eval {
        match self.eval(branch, context) {
            Err(Stop::Undefined) => Ok(self.become_false(true, context)),
            result => result,
        }
    }

    /// Assumes that the `undecided` condition has the value `holds`, and gives the context of what
    /// follows. Past a condition that is not understood, nothing is sure to be reached.
    pub(super) fn assume(
        &mut self,
        undecided: &Value,
        is_var: bool,
        holds: bool,
        context: Context,
    ) -> Option<Context> {
        let condition = undecided.to_condition(is_var);
        let context = if condition.has_decision() { context.guarded() } else { context };
        self.symbolic.assume(&condition, holds).then_some(context)
    }

    /// The value of `body` where `undecided` has the value `holds`; unknown if it is not run.
    pub(super) fn under(
        &mut self,
        undecided: &Value,
        is_var: bool,
        holds: bool,
        context: Context,
        body: impl FnOnce(&mut Self, Context) -> Eval,
    ) -> Eval {
        self.assuming(|it| match it.assume(undecided, is_var, holds, context) {
            Some(inner) => body(it, inner),
            None => Ok(Value::Missing),
        })
    }
}
