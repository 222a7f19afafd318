//! Declarations: a free decision gets variables, and a defined one is held to its domain.

use std::rc::Rc;

use super::comparisons::LARGEST_SET;
use super::{Flat, Flattener};
use crate::core::{Domain as Written, Node, NodeId, Op};
use crate::eval::bounds::conflict::Claim;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::Range;
use crate::eval::bounds::store::{Domain, MOST_GAPS};
use crate::eval::bounds::{Usage, is_reflection};
use crate::eval::conformity::Subject;
use crate::eval::context::Demand;
use crate::eval::value::{Elements, FloatSet, Interval, Value};
use crate::syntax::Known;
use crate::types::Ty;

/// What the parts of a value that is held to a domain have in common.
#[derive(Clone, Copy)]
struct Holder {
    /// The declaration, where a part that is not known is to become a variable.
    declaration: Option<NodeId>,
    /// The expression that gives the value.
    given: Option<NodeId>,
}

impl Flattener<'_, '_, '_> {
    /// Gives a top-level name its value anew, if variables or bounds can tell more of it.
    pub(super) fn global(&mut self, id: NodeId) -> Flat<()> {
        let (core, node) = (self.core, &self.core[id]);
        let Some(symbol) = node.binder().filter(|_| !core.is_output_only(node)) else {
            return Ok(());
        };
        let mentions = |is_wanted: fn(&Node) -> bool| core.descendants(id).any(is_wanted);
        let is_var = core.types.has_decisions(node.ty);
        let is_known = self.evaluator.environment.get(symbol).is_some_and(Value::is_known);
        let may_tell = match (is_var, is_known) {
            (true, _) => true,
            (false, true) => {
                self.bounds().reflection.has_answered && core.has_bounds(node.operands[0])
            }
            (false, false) => {
                self.bounds().reflection.has_answered
                    || mentions(|it| {
                        matches!(it.op, Op::Call(_)) || it.known().is_some_and(is_reflection)
                    })
            }
        };
        // A second `spawn` would make a second instance.
        if !may_tell
            || !self.evaluator.runtime.universe.spawned.is_empty()
                && mentions(|it| it.op == Op::Spawn)
        {
            return Ok(());
        }
        self.place = id;
        let value = self.declaration(id)?;
        if is_var || value.is_known() {
            self.evaluator.environment.set(symbol, value);
        }
        Ok(())
    }

    pub(super) fn let_in(&mut self, items: &[NodeId], body: NodeId, is_required: bool) -> Flat {
        for &item in items {
            if let Some(symbol) = self.core[item].binder() {
                let value = self.declaration(item)?;
                self.evaluator.environment.bind(symbol, value);
                continue;
            }
            let truth = self.flatten(self.core[item].operands[0], self.is_root())?;
            if matches!(truth, Value::Bool(false)) {
                return self.condition(truth).and_then(|()| self.skip());
            }
            self.condition(truth)?;
        }
        self.flatten(body, is_required)
    }

    fn declaration(&mut self, id: NodeId) -> Flat {
        let subject = Subject::variable(self.core, &self.core[id]);
        let value = match subject.given {
            Some(given) => self.value(given)?,
            None => self.interpret(|it, context| it.without_value(subject, context))?,
        };
        let value = match (&value, subject.given) {
            (Value::Linear(sum), Some(_)) if sum.terms.len() > 1 => self.named(value, id)?,
            _ => value,
        };
        self.hold(value, subject, Some(id))
    }

    /// A variable that stands for `value`, which is that of the declaration or objective `id`.
    pub(super) fn named(&mut self, value: Value, id: NodeId) -> Flat {
        let Value::Linear(sum) = value else { return Ok(value) };
        let outer = std::mem::replace(&mut self.place, id);
        let variable = self.define(Linear::clone(&sum), Some(Claim::Holds))?;
        self.place = outer;
        self.bounds().origins[variable.index()].node.get_or_insert(id);
        Ok(Value::Variable(variable))
    }

    /// Holds an argument or a result to its declared type.
    pub(super) fn conform(&mut self, value: Value, subject: Subject) -> Flat {
        if subject.is_restricted(self.core) { self.hold(value, subject, None) } else { Ok(value) }
    }

    fn hold(&mut self, mut value: Value, subject: Subject, declaration: Option<NodeId>) -> Flat {
        let is_var = self.core.has_decisions(subject.domain());
        if subject.given.is_some() && !value.is_variable() {
            let shaped =
                self.interpret(|it, context| it.conform(value.clone(), subject, context))?;
            // For a decision, a constant outside the domain is a condition like any other.
            if !shaped.is_unknown() || !is_var {
                value = shaped;
            }
        }
        self.restrict(value, subject.domain(), Holder { declaration, given: subject.given })
    }

    fn restrict(&mut self, value: Value, id: NodeId, holder: Holder) -> Flat {
        let (core, domain) = (self.core, &self.core[id]);
        if !core.types.has_decisions(domain.ty) {
            return Ok(value);
        }
        match (domain.parts(), &value) {
            ((Op::Domain(Written::Array), [indices @ .., element]), Value::Array(array))
                if indices.iter().all(|&it| core[it].binder().is_none()) =>
            {
                let is_kept = !core.has_bounds(*element)
                    && (holder.declaration.is_none() || !value.has_unknown_elements());
                if is_kept || array.len() == 0 {
                    return Ok(value);
                }
                self.spend(array.len())?;
                let set = self.set_of(*element)?;
                let each = array.iter().map(|it| match &set {
                    Some(set) => self.restrict_number(it, set, *element, holder),
                    None => self.restrict(it, *element, holder),
                });
                Ok(array.with_elements(Elements::Values(each.collect::<Flat<_>>()?)).into())
            }
            ((Op::Domain(Written::Fields), parts), _) if !domain.ty.is_opt() => {
                let field = |position: usize| match &value {
                    Value::Tuple(fields) => fields[position].clone(),
                    _ => Value::DECISION,
                };
                let each =
                    parts.iter().enumerate().map(|(at, &it)| self.restrict(field(at), it, holder));
                Ok(each.collect::<Flat<Vec<_>>>()?.into())
            }
            ((Op::Domain(Written::Set), &[member, size]), _) if core[size].is_omitted() => {
                self.restrict_set(value, member, holder)
            }
            _ => match self.set_of(id)? {
                Some(set) => self.restrict_number(value, &set, id, holder),
                None if core.has_bounds(id) => {
                    self.opaque(std::slice::from_ref(&value)).map(|_| value)
                }
                None => Ok(value),
            },
        }
    }

    /// The set that a domain of numbers admits.
    fn set_of(&mut self, id: NodeId) -> Flat<Option<Value>> {
        let domain = &self.core[id];
        Ok(Some(match domain.parts() {
            _ if !self.is_number(domain.ty) => return Ok(None),
            (Op::Domain(Written::Within), &[set]) => self.par(set, Demand::Whole)?,
            _ if self.core.types.is_enum(domain.ty.base()) => self.evaluator.all_values(domain.ty),
            _ if domain.ty.base() == Ty::BOOL => Range::TRUTH.integers().into(),
            _ => Interval::ALL.into(),
        }))
    }

    fn restrict_number(&mut self, value: Value, set: &Value, id: NodeId, holder: Holder) -> Flat {
        let ty = self.core.ty(id);
        let is_float = ty.base() == Ty::FLOAT;
        let hull = |set: &FloatSet| {
            set.ranges()
                .iter()
                .map(|&(low, high)| Range { low, high })
                .fold(Range::EMPTY, Range::hull)
        };
        // The domain, and whether it is all that the declaration says.
        let (domain, is_exact) = match set {
            Value::Set(set) if is_float => {
                (Domain::new(hull(&(&**set).into()), false), set.intervals().len() == 1)
            }
            Value::Set(set) => (Domain::of_set(set), set.intervals().len() <= MOST_GAPS),
            Value::FloatSet(set) => (Domain::new(hull(set), false), set.ranges().len() == 1),
            _ => (Domain::new(Range::ALL, !is_float), false),
        };
        if !is_exact {
            self.opaque(std::slice::from_ref(&value))?;
        }
        let (Some(given), true) = (holder.given, value.is_variable() || value.as_float().is_some())
        else {
            return self.fresh(value, domain, ty, holder, is_exact);
        };
        match set {
            _ if !self.core.has_bounds(id) => {}
            Value::Set(set) if !is_float => self.confine(given, &value, set)?,
            _ if is_float => {
                for (operator, end) in
                    [(Known::GreaterEqual, domain.range.low), (Known::LessEqual, domain.range.high)]
                {
                    if end.is_finite() {
                        let truth = self.compare(operator, &value, &end.into(), false)?;
                        self.condition(truth)?;
                    }
                }
            }
            _ => {}
        }
        Ok(value)
    }

    /// A new variable for a decision that is free, or whose definition is not understood.
    fn fresh(
        &mut self,
        value: Value,
        domain: Domain,
        ty: Ty,
        holder: Holder,
        is_exact: bool,
    ) -> Flat {
        let is_empty = domain.range.low > domain.range.high;
        if holder.given.is_some() || is_empty {
            self.condition(Value::DECISION)?;
        }
        if ty.is_opt() || !ty.is_var() || is_empty {
            return Ok(value);
        }
        let usage = if holder.given.is_none() && is_exact { Usage::Unused } else { Usage::Opaque };
        Ok(Value::Variable(self.bounds().add_variable(domain, holder.declaration, usage)))
    }

    fn restrict_set(&mut self, value: Value, member: NodeId, holder: Holder) -> Flat {
        let all = self.set_of(member)?.unwrap_or(Value::Missing);
        match (&all, &value) {
            (_, Value::Set(_) | Value::SetVariable(_)) if !self.core.has_bounds(member) => {
                Ok(value)
            }
            (Value::Set(_), Value::Set(_) | Value::SetVariable(_)) => {
                let truth = self.set_operation(Known::Subset, [&value, &all], self.is_root())?;
                self.condition(truth).map(|()| value)
            }
            (Value::Set(all), _) if all.len() <= LARGEST_SET => {
                self.spend(all.len())?;
                let mut member = |it| {
                    Ok((
                        it,
                        self.fresh(Value::DECISION, Domain::TRUTH, Ty::VAR_BOOL, holder, true)?,
                    ))
                };
                Ok(Value::SetVariable(Rc::new(all.iter().map(&mut member).collect::<Flat<_>>()?)))
            }
            _ => self.opaque(&[value]),
        }
    }
}
