//! Comprehensions. Each element has a *guard*: the truth value that tells whether it is there.

use super::logic::not;
use super::{Flat, Flattener, TRUE};
use crate::core::{NodeId, Op};
use crate::diagnostics::Fault;
use crate::eval::comprehensions::Loop;
use crate::eval::context::Context;
use crate::eval::value::{Array, Value};
use crate::settings::with_stack;
use crate::types::Ty;

/// What is done with the guard of each element.
type Visit<'v, F> = &'v mut dyn FnMut(&mut F, &Value) -> Flat<()>;

impl Flattener<'_, '_, '_> {
    pub(super) fn comprehension(&mut self, id: NodeId) -> Flat {
        let Some(elements) = self.guarded_elements(id)? else { return Ok(Value::DECISION) };
        let is_list = self.core.types.is_array(self.core.ty(id))
            && self.evaluator.loop_nest(id).key.is_none()
            && !self.core.element_of(id).is_opt();
        let values = Array::list(elements.into_iter().map(|it| it.1).collect()).into();
        if is_list { Ok(values) } else { self.opaque(&[values]) }
    }

    /// Requires each element of a comprehension.
    pub(super) fn require_each(&mut self, id: NodeId) -> Flat<()> {
        let nest = self.evaluator.loop_nest(id);
        let mut require = |it: &mut Self, guard: &Value| {
            if guard.is_true() {
                return it.require(nest.element);
            }
            let outer = std::mem::replace(&mut it.place, nest.element);
            let truths = [not(guard), it.value(nest.element)?];
            let rest = it.any(&truths, true)?;
            it.enforce(&rest).map(|()| it.place = outer)
        };
        self.iterate(&nest.loops, &TRUE, &mut require).map(drop)
    }

    /// The elements of `list` that may occur, each after its guard; if their number is known.
    pub(super) fn guarded_elements(&mut self, list: NodeId) -> Flat<Option<Vec<(Value, Value)>>> {
        let (core, inner) = (self.core, self.core.stripped(list));
        let is_plain = inner == list
            || [list, inner].iter().all(|&it| self.is_number(core.element_of(it)))
                && core.types.is_array(core.ty(inner));
        let mut elements = Vec::new();
        if core[inner].op == Op::Comprehension && core.has_decisions(inner) && is_plain {
            let nest = self.evaluator.loop_nest(inner);
            let is_complete = self.iterate(&nest.loops, &TRUE, &mut |it, guard| {
                let value = match guard {
                    Value::Bool(true) => it.value(nest.element)?,
                    _ => it.guarded_value(nest.element)?,
                };
                elements.push((guard.clone(), value));
                Ok(())
            })?;
            return Ok(is_complete.then_some(elements));
        }
        let Value::Array(array) = self.value(list)? else { return Ok(None) };
        self.spend(array.len())?;
        Ok(Some(array.iter().map(|it| (TRUE, it)).collect()))
    }

    /// Tells whether every iteration was known.
    fn iterate(&mut self, loops: &[Loop], guard: &Value, visit: Visit<Self>) -> Flat<bool> {
        let Some((outer, inner)) = loops.split_first() else {
            return visit(self, guard).map(|()| true);
        };
        // MiniZinc evaluates the source of a generator whatever the guard is.
        let source = match outer.is_binding && !guard.is_true() {
            true => self.guarded_value(outer.source)?,
            false => self.value(outer.source)?,
        };
        let number =
            |it: i64| if outer.ty.base() == Ty::BOOL { (it != 0).into() } else { it.into() };
        let members: Box<dyn Iterator<Item = (Value, Value)>> = match &source {
            _ if outer.is_binding => Box::new([(source.clone(), TRUE)].into_iter()),
            Value::Set(set) if set.is_finite() => Box::new(set.iter().map(|it| (number(it), TRUE))),
            Value::Array(array) => Box::new(array.iter().map(|it| (it, TRUE))),
            Value::SetVariable(set) => Box::new(set.iter().map(|it| (number(it.0), it.1.clone()))),
            Value::Set(_) => return self.endless(outer.source).map(|_| false),
            _ => return self.skip().map(|_| false),
        };
        self.scoped(|it| {
            it.evaluator.environment.bind_traced(outer.variable, outer.ty, Value::Missing);
            let mut is_complete = true;
            for (member, occurs) in members {
                it.spend(1)?;
                it.evaluator.environment.set(outer.variable, member);
                is_complete &= match it.filtered(outer, [guard.clone(), occurs])? {
                    Some(Value::Bool(false)) => true,
                    Some(guard) => with_stack(|| it.iterate(inner, &guard, visit))?,
                    None => false,
                };
            }
            Ok(is_complete)
        })
    }

    /// The guard after the filters of `current`, unless a par one is not known.
    fn filtered(&mut self, current: &Loop, guards: [Value; 2]) -> Flat<Option<Value>> {
        let mut truths = Vec::from_iter(guards.into_iter().filter(|it| !it.is_true()));
        for &filter in &current.filters {
            match self.value(filter)? {
                Value::Bool(true) => {}
                Value::Bool(false) => return Ok(Some(false.into())),
                _ if !self.core.has_decisions(filter) => return self.skip().map(|_| None),
                truth => truths.push(truth),
            }
        }
        self.all(&truths, false).map(Some)
    }

    /// A loop over all integers, which `dom` gives for a decision without bounds.
    fn endless(&mut self, source: NodeId) -> Flat {
        let bounds = &self.evaluator.bounds;
        if self.is_root() && bounds.reflection.has_answered && bounds.is_reached() {
            self.evaluator.error(self.core[source].span, Fault::InfiniteLoop, Context::default());
        }
        self.skip()
    }
}
