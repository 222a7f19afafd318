//! Connectives, quantifiers and conditionals.

use std::rc::Rc;

use super::{Flat, Flattener, TRUE};
use crate::core::{Node, NodeId, Op};
use crate::eval::bounds::conflict::Claim;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::store::{Domain, Relation};
use crate::eval::value::{Elements, Value};
use crate::syntax::Known;
use crate::types::Ty;

pub(super) fn not(truth: &Value) -> Value {
    let mut negation = Linear::constant(1.0);
    match truth {
        Value::Bool(holds) => Value::Bool(!holds),
        _ if negation.add(-1.0, truth) => negation.into(),
        _ => Value::DECISION,
    }
}

impl Flattener<'_, '_, '_> {
    /// `/\`, `\/`, `->` or `<-`. The operation is settled where an operand has its `decisive` value.
    pub(super) fn connective(
        &mut self,
        node: &Node,
        decisive: [bool; 2],
        is_required: bool,
    ) -> Flat {
        let (core, is_and) = (self.core, node.known() == Some(Known::And));
        let is_var = |side: usize| core.has_decisions(node.operands[side]);
        if is_and && is_required {
            return node.operands.iter().try_for_each(|&it| self.require(it)).map(|()| TRUE);
        }
        let (first, second) = if is_var(0) && !is_var(1) { (1, 0) } else { (0, 1) };
        let value = self.value(node.operands[first])?;
        let other = match value {
            Value::Bool(holds) if holds == decisive[first] => return Ok((!is_and).into()),
            Value::Bool(_) if is_and || decisive[second] => {
                return self.flatten(node.operands[second], is_required);
            }
            _ if !is_var(first) && value.as_bool().is_none() => return self.skip(),
            _ => self.value(node.operands[second])?,
        };
        if is_and {
            return self.all(&[value, other], false);
        }
        let literal = |value: Value, side: usize| if decisive[side] { value } else { not(&value) };
        self.any(&[literal(value, first), literal(other, second)], is_required)
    }

    /// `forall` or `exists`.
    pub(super) fn quantifier(&mut self, list: NodeId, is_forall: bool, is_required: bool) -> Flat {
        let core = self.core;
        if is_forall && is_required {
            let inner = core.stripped(list);
            match core[inner].parts() {
                _ if !core.has_decisions(inner) => {}
                (Op::Comprehension, _) => return self.require_each(inner).map(|()| TRUE),
                (Op::Array, elements)
                    if elements.iter().all(|&it| !matches!(core[it].op, Op::Run(_))) =>
                {
                    return elements.iter().try_for_each(|&it| self.require(it)).map(|()| TRUE);
                }
                _ => {}
            }
        }
        let Some(elements) = self.guarded_elements(list)? else { return Ok(Value::DECISION) };
        let mut truths = Vec::with_capacity(elements.len());
        for (guard, truth) in elements {
            truths.push(match is_forall {
                true => self.any(&[not(&guard), truth], false)?,
                false => self.all(&[guard, truth], false)?,
            });
        }
        if is_forall { self.all(&truths, is_required) } else { self.any(&truths, is_required) }
    }

    pub(super) fn all(&mut self, truths: &[Value], is_required: bool) -> Flat {
        if is_required {
            return truths.iter().try_for_each(|it| self.enforce(it)).map(|()| TRUE);
        }
        Ok(not(&self.any(&Vec::from_iter(truths.iter().map(not)), false)?))
    }

    pub(super) fn any(&mut self, truths: &[Value], is_required: bool) -> Flat {
        let open = || truths.iter().filter(|it| it.as_bool().is_none());
        if truths.iter().any(|it| it.is_true()) {
            return Ok(TRUE);
        }
        if open().nth(1).is_none() {
            return Ok(open().next().map_or(false.into(), |sole| self.known_truth(sole)));
        }
        let mut missing = Linear::constant(1.0);
        for truth in open() {
            _ = missing.add(-1.0, &self.known_truth(truth));
        }
        self.relate(missing, Relation::AtMost, is_required.then_some(Claim::Holds))
    }

    /// `truth`, or a free variable in place of one that is not known.
    pub(super) fn known_truth(&mut self, truth: &Value) -> Value {
        match truth {
            Value::Bool(_) | Value::Variable(_) | Value::Linear(_) => truth.clone(),
            _ => Value::Variable(self.auxiliary(Domain::TRUTH)),
        }
    }

    /// `arms` are the operands of an `if`.
    pub(super) fn conditional(&mut self, ty: Ty, mut arms: &[NodeId], is_required: bool) -> Flat {
        let mut open: Vec<(Value, Value)> = Vec::new();
        let last = loop {
            let &[condition, branch, ref rest @ ..] = arms else {
                break arms.first().copied().filter(|&it| !self.core[it].is_omitted());
            };
            match self.value(condition)? {
                Value::Bool(true) => break Some(branch),
                Value::Bool(false) => {}
                _ if !self.core.has_decisions(condition) => return self.skip(),
                truth => open.push((truth, self.guarded_value(branch)?)),
            }
            arms = rest;
        };
        let mut result = match last {
            Some(branch) if open.is_empty() => return self.flatten(branch, is_required),
            Some(branch) => self.guarded_value(branch)?,
            None if ty.base() == Ty::BOOL => TRUE,
            None => Value::DECISION,
        };
        for (truth, value) in open.into_iter().rev() {
            let position = self.known_truth(&truth);
            result = self.element(&position, Rc::new(Elements::Values(vec![result, value])), ty)?;
        }
        Ok(result)
    }
}
