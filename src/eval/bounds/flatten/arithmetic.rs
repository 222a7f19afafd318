//! Arithmetic: sums stay linear, and each other function gets a variable for its result.

use smallvec::SmallVec;

use super::{Flat, Flattener};
use crate::core::{Node, NodeId};
use crate::diagnostics::Fault;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::Range;
use crate::eval::bounds::solver_limits::Feature;
use crate::eval::bounds::store::{Constraint, Domain, Function, for_each_variable_in};
use crate::eval::bounds::{Origin, Usage};
use crate::eval::context::Context;
use crate::eval::value::Value;
use crate::syntax::Known;
use crate::types::Ty;

/// The greatest exponent that is taken as so many factors.
const MOST_FACTORS: i64 = 64;
const SHORT_SUM: usize = 16;

impl Flattener<'_, '_, '_> {
    /// `left + sign * right`.
    pub(super) fn add(&mut self, left: Value, sign: f64, right: &Value) -> Flat {
        if Linear::of(right).is_none() || !left.is_variable() && left.as_float().is_none() {
            return self.opaque(&[left, right.clone()]);
        }
        let mut sum = Linear::taken_from(left).unwrap_or(Linear::constant(f64::NAN));
        let before = sum.terms.len();
        let is_exact = sum.add(sign, right);
        self.spend((sum.terms.len() - before) / 4)?;
        // A long chain would take quadratic time; it is simplified when it is posted.
        if sum.terms.len() <= SHORT_SUM {
            sum.simplify();
        }
        if is_exact { Ok(sum.into()) } else { self.skip() }
    }

    /// `sum`, and `count` of truth values.
    pub(super) fn sum(&mut self, elements: Vec<(Value, Value)>) -> Flat {
        let mut terms = Vec::with_capacity(elements.len());
        for (guard, value) in elements {
            terms.push(match guard {
                Value::Bool(true) => value,
                _ => self.multiply(&guard, &value)?,
            });
        }
        let mut sum = Linear::default();
        if !terms.iter().all(|it| sum.add(1.0, it)) {
            return self.opaque(&terms);
        }
        sum.simplify();
        Ok(sum.into())
    }

    /// A product that the model has, as the value of `id`.
    pub(super) fn product(&mut self, id: NodeId, factors: &[Value]) -> Flat {
        let node = &self.core[id];
        let is_float = node.ty.base() == Ty::FLOAT;
        let bounds = &self.evaluator.bounds;
        let mut usage = Usage::Unused;
        for factor in factors {
            for_each_variable_in(factor, &mut |it| usage = usage.max(bounds.usage(it)));
        }
        let ranges = factors.iter().map(|it| bounds.store.domains.range_of(it));
        let range = ranges.fold(Range::point(1.0), Range::times);
        if !is_float && range.is_finite() && range.extreme().abs() > i64::MAX as f64 {
            return self.overflow(node, usage).and_then(|()| self.opaque(factors));
        }
        let decisions = Vec::from_iter(factors.iter().filter(|it| it.is_variable()).cloned());
        if decisions.len() > 1 {
            self.note(
                node,
                if is_float { Feature::Nonlinear } else { Feature::Enumeration },
                &decisions,
            );
            if !is_float {
                self.note_product(node, range, &decisions);
            }
        }
        let mut product = Value::Int(1);
        for factor in factors {
            product = self.multiply(&product, factor)?;
        }
        if let (&Value::Variable(result), 2..) = (&product, decisions.len()) {
            self.bounds().origins[result.index()] = Origin { node: Some(id), usage };
        }
        Ok(product)
    }

    /// MiniZinc computes the bounds of a product in 64 bits.
    fn overflow(&mut self, node: &Node, usage: Usage) -> Flat<()> {
        if usage < Usage::Opaque && self.bounds().is_reached() {
            let is_certain = usage == Usage::Unused && self.is_root();
            let context =
                if is_certain { Context::default() } else { Context::default().guarded() };
            self.evaluator.error(node.span, Fault::BoundOverflows, context);
        }
        self.skip().map(drop)
    }

    fn multiply(&mut self, left: &Value, right: &Value) -> Flat {
        let scaled =
            left.as_float().map(|it| (it, right)).or(right.as_float().map(|it| (it, left)));
        let Some((factor, value)) = scaled else {
            return self.function(Function::Times, &[left.clone(), right.clone()]);
        };
        let mut product = Linear::default();
        if !product.add(factor, value) {
            return self.opaque(std::slice::from_ref(value));
        }
        self.spend(product.terms.len() / 4).map(|()| product.into())
    }

    pub(super) fn power(&mut self, id: NodeId, base: &Value, exponent: &Value) -> Flat {
        match exponent.as_int() {
            Some(count @ 1..=MOST_FACTORS) => self.product(id, &vec![base.clone(); count as usize]),
            _ => self.nonlinear(&self.core[id], &[base.clone(), exponent.clone()]),
        }
    }

    /// `div`, `mod` or `/`.
    pub(super) fn divide(&mut self, node: &Node, operator: Known, values: &[Value]) -> Flat {
        let function = match (operator, values[1].as_float()) {
            (_, Some(0.0)) => return self.opaque(values),
            (Known::Slash, Some(divisor)) => {
                return self.multiply(&values[0], &divisor.recip().into());
            }
            (Known::Slash, None) => {
                return self.nonlinear(node, &values[1..]).and(self.opaque(values));
            }
            (Known::Div, _) => Function::Div,
            _ => Function::Mod,
        };
        if values[1].as_int().is_none() {
            let is_defined = self.compare(Known::NotEqual, &values[1], &Value::Int(0), false)?;
            self.condition(is_defined)?;
        }
        self.note(node, Feature::Enumeration, values);
        self.function(function, values)
    }

    /// A function of floats, of which only the solvers' limits know anything.
    pub(super) fn nonlinear(&mut self, node: &Node, operands: &[Value]) -> Flat {
        if node.ty.base() == Ty::FLOAT {
            let decisions = Vec::from_iter(operands.iter().filter(|it| it.is_variable()).cloned());
            self.note(node, Feature::Nonlinear, &decisions);
        }
        self.opaque(operands)
    }

    pub(super) fn function(&mut self, function: Function, values: &[Value]) -> Flat {
        let mut operands = SmallVec::new();
        for value in values {
            match self.variable_for(value)? {
                Some(variable) => operands.push(variable),
                None => return self.opaque(values),
            }
        }
        let is_integer = operands.iter().all(|&it| self.bounds().store.domains[it].is_integer);
        let result = self.auxiliary(Domain::new(Range::ALL, is_integer));
        self.inherit_opacity(result, operands.iter().copied());
        self.post(Constraint::Function { function, operands, result }, None)?;
        Ok(Value::Variable(result))
    }
}
