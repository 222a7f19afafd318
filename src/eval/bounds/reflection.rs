//! `lb`, `ub`, `dom`, `is_fixed` and their kin, for decisions.
//!
//! MiniZinc's answers depend on what it has flattened before. So the model gets one only about a
//! declared decision that nothing has used yet. The library's requirements get the store's bounds
//! as an estimate, and a query gets them always.

use std::cmp::Ordering;

use super::flatten::Flattener;
use super::range::EXACT;
use super::store::{Domain, for_each_variable_in};
use super::{Linear, Usage};
use crate::core::{NodeId, Op};
use crate::eval::context::Context;
use crate::eval::primitives::furthest;
use crate::eval::value::{Elements, IntSet, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::Known;
use crate::types::Ty;

#[derive(Default)]
pub(in crate::eval) struct Reflection {
    /// Nobody, until the decisions have variables.
    asker: Option<Asker>,
    /// Whether the items have been flattened in MiniZinc's order so far.
    pub(super) is_order_known: bool,
    pub(in crate::eval) has_answered: bool,
    /// How many answers MiniZinc may not share.
    pub(super) estimates: u32,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Asker {
    Compiler,
    Query,
}

impl Reflection {
    pub(super) fn of_compiler() -> Reflection {
        Reflection { asker: Some(Asker::Compiler), is_order_known: true, ..Reflection::default() }
    }

    pub(in crate::eval) fn of_query() -> Reflection {
        Reflection { asker: Some(Asker::Query), ..Reflection::default() }
    }

    pub(in crate::eval) fn is_possible(&self) -> bool {
        self.asker.is_some()
    }
}

pub(in crate::eval) fn is_reflection(known: Known) -> bool {
    use Known::*;
    matches!(
        known,
        Fix | IsFixed
            | HasBounds
            | HasUbSet
            | Lb
            | Ub
            | LbArray
            | UbArray
            | Dom
            | DomArray
            | DomBoundsArray
    )
}

impl Evaluator<'_, '_> {
    /// The value of `id`, which asks `known` about a decision.
    pub(in crate::eval) fn reflect(&mut self, id: NodeId, known: Known, context: Context) -> Eval {
        let operand = self.core[id].operands[0];
        let value = Flattener::new(self, id).guarded_value(operand)?;
        if value.is_known() {
            return self.apply_library(id, &mut [value], context);
        }
        let parts = match &value {
            Value::Array(array) => {
                self.spend(array.len()).map(|()| Vec::from_iter(array.iter()))?
            }
            _ => vec![value.clone()],
        };
        let is_opt = self.core.types.leaf(self.core.ty(operand)).is_opt();
        if is_opt || !self.may_answer(&parts) {
            return Ok(Value::Missing);
        }
        let leaf = self.core.types.leaf(self.core.ty(operand)).base();
        let ends = parts.iter().map(|it| self.ends_of(it, leaf)).collect::<Option<Vec<_>>>();
        let Some(ends) = ends else { return Ok(Value::Missing) };
        self.bounds.reflection.has_answered = true;
        let is_fixed =
            ends.iter().all(|[low, high]| low.compare(high).is_some_and(|it| it.is_eq()));
        let side = match known {
            Known::IsFixed => return Ok(is_fixed.into()),
            Known::HasUbSet => return Ok(true.into()),
            Known::HasBounds => {
                return Ok(ends
                    .iter()
                    .flatten()
                    .all(|it| !matches!(it, Value::Infinity { .. }))
                    .into());
            }
            Known::Fix if !is_fixed => return Ok(Value::Missing),
            Known::Dom | Known::DomArray | Known::DomBoundsArray => {
                let all = self.domain_of(&parts);
                return Ok(if known == Known::DomBoundsArray {
                    all.hull().into()
                } else {
                    all.into()
                });
            }
            Known::Ub | Known::UbArray => 1,
            _ => 0,
        };
        let ends: Elements = ends.into_iter().map(|it| it[side].clone()).collect();
        let fixed =
            value.as_array().map_or(ends.get(0), |it| it.with_elements(ends.clone()).into());
        self.apply_library(id, &mut [fixed], context)
    }

    fn may_answer(&mut self, parts: &[Value]) -> bool {
        let (core, bounds) = (self.core, &mut self.bounds);
        if bounds.reflection.asker == Some(Asker::Query) {
            return true;
        }
        let mut usage =
            if bounds.reflection.is_order_known { Usage::Unused } else { Usage::Opaque };
        for part in parts {
            let is_sum = matches!(part, Value::Linear(_));
            for_each_variable_in(part, &mut |it| {
                let node = bounds.origins[it.index()].node;
                let is_free = |it: NodeId| matches!(core[it].parts(), (Op::Declare(_), &[_, given, ..]) if core[given].is_omitted());
                // MiniZinc puts definitions in place, and may then find tighter bounds.
                let least = if !is_sum && node.is_some_and(is_free) {
                    Usage::Unused
                } else {
                    Usage::Opaque
                };
                usage = usage.max(bounds.usage(it)).max(least);
            });
        }
        let is_estimate = usage == Usage::Constrained && self.environment.trace.is_in_library();
        bounds.reflection.estimates += u32::from(is_estimate);
        usage == Usage::Unused || is_estimate
    }

    /// The least and the greatest value that is left, as a `ty`.
    pub(in crate::eval) fn ends_of(&self, value: &Value, ty: Ty) -> Option<[Value; 2]> {
        let domains = &self.bounds.store.domains;
        if let Value::SetVariable(members) = value {
            let those = |is_in: fn(f64, f64) -> bool| {
                let ranges = members.iter().map(|it| (it.0, domains.range_of(&it.1)));
                IntSet::from_iter(ranges.filter(|it| is_in(it.1.low, it.1.high)).map(|it| it.0))
                    .into()
            };
            return Some([those(|low, _| low > 0.0), those(|_, high| high > 0.0)]);
        }
        if !value.is_variable() {
            return value.is_known().then(|| [value.clone(), value.clone()]);
        }
        let sum = Linear::of(value)?;
        let range = domains.range_of_sum(&sum);
        let is_float = ty == Ty::FLOAT || !domains.is_integral(&sum);
        let is_declared = range == self.bounds.store.declared.range_of_sum(&sum);
        let end = |end: f64| match () {
            () if end.is_infinite() => Some(Value::Infinity { is_negative: end < 0.0 }),
            () if is_float && is_declared => Some(Value::Float(end)),
            // The last digits are slack.
            () if is_float => {
                format!("{end:.10}").parse().ok().map(|it: f64| Value::Float(it + 0.0))
            }
            () if ty == Ty::BOOL => Some(Value::Bool(end != 0.0)),
            () => (end.abs() < EXACT).then_some(Value::Int(end as i64)),
        };
        Some([end(range.low)?, end(range.high)?])
    }

    /// The integers that some of `parts` may be.
    pub(in crate::eval) fn domain_of(&self, parts: &[Value]) -> IntSet {
        let domains = &self.bounds.store.domains;
        let members = parts.iter().map(|part| match part {
            &Value::Variable(variable) => domains[variable].members(),
            _ => Domain::new(domains.range_of(part), true).members(),
        });
        members.flat_map(|it| it.intervals().to_vec()).collect()
    }

    /// `is 3` or ``is in `1..5` ``, for what any of `parts` may be. They have the type `ty`.
    pub(in crate::eval) fn show_bounds(&self, parts: &[Value], ty: Ty) -> Option<String> {
        let (runtime, ty) = (&self.runtime, ty.base());
        let ends = parts.iter().map(|it| self.ends_of(it, ty)).collect::<Option<Vec<_>>>()?;
        let low = furthest(ends.iter().map(|it| it[0].clone()), Ordering::Less);
        let high = furthest(ends.iter().map(|it| it[1].clone()), Ordering::Greater);
        let set = match (&low, &high) {
            _ if low.compare(&high)?.is_eq() => {
                return Some(format!("is {}", runtime.brief(&low, ty)?));
            }
            (Value::Int(_), Value::Int(_)) => runtime.brief_set(&self.domain_of(parts).into(), ty),
            _ => format!("{}..{}", runtime.brief(&low, ty)?, runtime.brief(&high, ty)?),
        };
        Some(format!("is in `{set}`"))
    }
}
