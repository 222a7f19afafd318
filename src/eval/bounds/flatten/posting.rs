//! Adds variables and constraints to the store.

use std::rc::Rc;

use super::{Flat, Flattener, TRUE};
use crate::core::NodeId;
use crate::eval::bounds::Usage;
use crate::eval::bounds::conflict::Claim;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::Range;
use crate::eval::bounds::store::{Constraint, Domain, Relation, VariableId};
use crate::eval::value::{IntSet, Value};

impl Flattener<'_, '_, '_> {
    /// A variable that stands for a part of an expression.
    pub(super) fn auxiliary(&mut self, domain: Domain) -> VariableId {
        self.bounds().add_variable(domain, None, Usage::Constrained)
    }

    /// A constraint without a `claim` only defines an auxiliary variable, and is never to blame.
    pub(super) fn post(&mut self, constraint: Constraint, claim: Option<Claim>) -> Flat<()> {
        let evaluator = &mut *self.evaluator;
        let bounds = &mut evaluator.bounds;
        constraint.for_each_variable(|it| bounds.mark(it, Usage::Constrained));
        if let Some(claim) = claim {
            bounds.sources.add(bounds.store.len(), self.place, claim, &evaluator.environment);
        }
        bounds.store.post(constraint, &evaluator.runtime.budget)
    }

    /// Requires a truth value. One that is not known rules nothing out.
    pub(super) fn enforce(&mut self, truth: &Value) -> Flat<()> {
        match Linear::of(truth).filter(|_| !truth.is_true()) {
            Some(mut sum) => {
                sum.constant -= 1.0;
                let constraint = Constraint::Linear { sum, relation: Relation::Equal, holds: None };
                self.post(constraint, Some(Claim::Holds))
            }
            None => Ok(()),
        }
    }

    /// Whether `sum` stands in `relation` to zero. With a `claim`, it must.
    pub(super) fn relate(
        &mut self,
        mut sum: Linear,
        relation: Relation,
        claim: Option<Claim>,
    ) -> Flat {
        sum.simplify();
        self.reify(claim, |holds| Constraint::Linear { sum, relation, holds })
    }

    /// Whether `value` is in `set`. With a `claim`, it must be.
    pub(super) fn within(&mut self, value: &Value, set: &Rc<IntSet>, claim: Option<Claim>) -> Flat {
        if let Some(number) = value.as_int().filter(|&it| set.contains(it) || claim.is_none()) {
            return Ok(set.contains(number).into());
        }
        let Some(variable) = self.variable_for(value)? else { return Ok(Value::DECISION) };
        self.reify(claim, |holds| Constraint::Member { variable, set: set.clone(), holds })
    }

    fn reify(
        &mut self,
        claim: Option<Claim>,
        constraint: impl FnOnce(Option<VariableId>) -> Constraint,
    ) -> Flat {
        let holds = claim.is_none().then(|| self.auxiliary(Domain::TRUTH));
        self.post(constraint(holds), claim)?;
        Ok(holds.map_or(TRUE, Value::Variable))
    }

    /// What is being flattened is defined only if `value`, that of `node`, is in `set`.
    pub(super) fn confine(&mut self, node: NodeId, value: &Value, set: &Rc<IntSet>) -> Flat<()> {
        let claim = self.is_root().then(|| Claim::Within(node, value.clone(), set.clone()));
        let truth = self.within(value, set, claim)?;
        self.condition(truth)
    }

    /// `None` for what is no number, or not known.
    pub(super) fn variable_for(&mut self, value: &Value) -> Flat<Option<VariableId>> {
        Linear::of(value).map(|sum| self.define(sum, None)).transpose()
    }

    /// A variable that is equal to `sum`.
    pub(super) fn define(&mut self, mut sum: Linear, claim: Option<Claim>) -> Flat<VariableId> {
        sum.simplify();
        if let Some(variable) = sum.as_variable() {
            return Ok(variable);
        }
        let is_integer = self.bounds().store.domains.is_integral(&sum);
        if sum.terms.is_empty() {
            let domain = Domain::new(Range::point(sum.constant), is_integer);
            return Ok(self.bounds().add_variable(domain, None, Usage::Unused));
        }
        let variable = self.auxiliary(Domain::new(Range::ALL, is_integer));
        self.inherit_opacity(variable, sum.terms.iter().map(|term| term.0));
        sum.terms.push((variable, -1.0));
        self.post(Constraint::Linear { sum, relation: Relation::Equal, holds: None }, claim)?;
        Ok(variable)
    }

    /// MiniZinc may know more of `result` than the store does, if it may of an operand.
    pub(super) fn inherit_opacity(
        &mut self,
        result: VariableId,
        operands: impl IntoIterator<Item = VariableId>,
    ) {
        let bounds = self.bounds();
        if operands.into_iter().any(|it| bounds.origins[it.index()].usage == Usage::Opaque) {
            bounds.mark(result, Usage::Opaque);
        }
    }
}
