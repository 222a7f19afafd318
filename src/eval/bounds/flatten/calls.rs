//! Calls of the library, and of the model's own functions.

use super::comparisons::upper_bound;
use super::logic::not;
use super::{Flat, Flattener, TRUE};
use crate::core::{Node, NodeId, SymbolId};
use crate::eval::bounds::solver_limits::Feature;
use crate::eval::bounds::store::Function;
use crate::eval::conformity::Subject;
use crate::eval::context::Context;
use crate::eval::environment::CallFrame;
use crate::eval::expressions::Values;
use crate::eval::logic::decisive_values;
use crate::eval::value::Value;
use crate::syntax::Known;
use crate::types::Ty;

/// Calls inside each other. Recursion that only bounds would stop ends here.
const DEEPEST: usize = 200;

impl Flattener<'_, '_, '_> {
    pub(super) fn library_call(&mut self, id: NodeId, node: &Node, is_required: bool) -> Flat {
        use Known::*;
        let core = self.core;
        let is_opt = |it: &NodeId| core.ty(*it).is_opt();
        match (node.known(), &node.operands[..]) {
            (Some(known), [_, _])
                if let Some(decisive) = decisive_values(known)
                    && !node.operands.iter().any(is_opt) =>
            {
                self.connective(node, decisive, is_required)
            }
            (Some(known @ (Forall | Exists)), &[list]) => {
                self.quantifier(list, known == Forall, is_required)
            }
            (Some(Sum | Count), &[list]) => {
                let Some(elements) = self.guarded_elements(list)? else {
                    return Ok(Value::DECISION);
                };
                self.note_floats(node);
                self.sum(elements)
            }
            (Some(Assert), &[condition, message, value]) => {
                match self.interpret(|it, context| {
                    it.passes_assertion(node, condition, message, context)
                })? {
                    Value::Bool(true) => self.flatten(value, is_required),
                    _ => self.skip(),
                }
            }
            (Some(Trace | TraceStdout | TraceDbg), &[_, value]) => self.flatten(value, is_required),
            (Some(Default | AssertDbg), operands) => {
                let values = operands.iter().map(|&it| self.guarded_value(it));
                values.collect::<Flat<Values>>().and_then(|it| self.opaque(&it))
            }
            (known, operands) => {
                let values = self.operands(node)?;
                if operands.iter().any(is_opt)
                    || values.iter().any(|it| matches!(it, Value::Absent))
                {
                    return self.other_call(id, &values);
                }
                match known {
                    _ if values.iter().all(Value::is_known) && known.is_some() => {
                        let value = self.apply(id, &values)?;
                        if value.is_known() { Ok(value) } else { self.opaque(&[]) }
                    }
                    Some(known) => self.primitive(id, known, values, is_required),
                    None if is_required => self.global_constraint(id, &values),
                    None => self.other_call(id, &values),
                }
            }
        }
    }

    /// An operation on `values`, of which some are not known.
    fn primitive(
        &mut self,
        id: NodeId,
        known: Known,
        mut values: Values,
        is_required: bool,
    ) -> Flat {
        use Known::*;
        let node = &self.core[id];
        if matches!(known, Plus | Minus | Times | Slash) {
            self.note_floats(node);
        }
        match (known, &mut values[..]) {
            (Plus | Minus, [left, right]) => {
                let sign = if known == Plus { 1.0 } else { -1.0 };
                self.add(std::mem::replace(left, TRUE), sign, right)
            }
            (Minus, [operand]) => self.add(Value::Int(0), -1.0, operand),
            (Times, factors) => self.product(id, factors),
            (Product, [Value::Array(factors)]) => {
                self.spend(factors.len())?;
                self.product(id, &Vec::from_iter(factors.iter()))
            }
            (Power | Pow, [base, exponent]) => self.power(id, base, exponent),
            (Div | Mod | Slash, values @ [_, _]) => self.divide(node, known, values),
            (Abs | Min | Max, values) => self.piecewise_linear(node, known, values),
            (Sqrt | Exp | Ln | Log10 | Log2 | Sin | Cos | Tan | Asin | Acos | Atan, values)
            | (Sinh | Cosh | Tanh | Asinh | Acosh | Atanh, values) => self.nonlinear(node, values),
            (Not, [truth]) => Ok(not(truth)),
            (Equivalent | Xor, [left, right]) => self.compare(known, left, right, is_required),
            (Equal | NotEqual | Less | LessEqual | Greater | GreaterEqual, [left, right]) => {
                self.comparison(node, known, [left, right], is_required)
            }
            (In, [value, set]) => self.membership(node, value, set, is_required),
            (Subset | Superset | Union | Intersect | Diff, [left, right]) => {
                self.set_operation(known, [left, right], is_required)
            }
            (Card, [Value::SetVariable(members)]) => {
                self.spend(members.len() / 4)?;
                self.sum(members.iter().map(|it| (TRUE, it.1.clone())).collect())
            }
            (Count | CountEq, [Value::Array(array), wanted, rest @ ..])
                if upper_bound(wanted).is_none() =>
            {
                let count = self.occurrences(array, wanted)?;
                match rest.first() {
                    Some(required) => self.compare(Equal, &count, required, is_required),
                    None => Ok(count),
                }
            }
            (Bool2Int | Bool2Float | Int2Float | Enum2Int, [value]) => {
                self.convert(value.clone(), self.core.ty(node.operands[0]), node.ty)
            }
            (ToEnum, [Value::Set(members), value])
                if value.is_variable() && self.is_number(node.ty) =>
            {
                self.confine(node.operands[1], value, members).map(|()| value.clone())
            }
            (Concatenate | ArrayXd, _) => self.apply(id, &values),
            (Row | Col, [_, Value::Int(_)]) => self.apply(id, &values),
            _ if known.reshaped_dimensions().is_some() => self.apply(id, &values),
            _ => self.other_call(id, &values),
        }
    }

    /// `abs`, `min` or `max`.
    fn piecewise_linear(&mut self, node: &Node, known: Known, values: &[Value]) -> Flat {
        let function = match known {
            Known::Abs => Function::Abs,
            Known::Min => Function::Min,
            _ => Function::Max,
        };
        let operands = match values {
            [Value::Array(array)] if array.len() > 0 => {
                self.spend(array.len()).map(|()| Vec::from_iter(array.iter()))?
            }
            _ => values.to_vec(),
        };
        self.note(node, Feature::Choice, &operands);
        self.function(function, &operands)
    }

    /// A call of which only the requirements and the shape of the result are known.
    pub(super) fn other_call(&mut self, id: NodeId, values: &[Value]) -> Flat {
        let shape = self.apply(id, values)?;
        self.opaque(values)?;
        Ok(match shape {
            Value::Array(array) if array.elements.are_unknown() => array.without_bounds().into(),
            _ => Value::DECISION,
        })
    }

    pub(super) fn call(&mut self, id: NodeId, symbol: SymbolId, is_required: bool) -> Flat {
        let (core, call) = (self.core, &self.core[id]);
        let values = self.operands(call)?;
        let context = if is_required { Context::root() } else { Context::default() };
        let function = self.evaluator.function(symbol).filter(|it| {
            it.narrower.is_empty()
                && it.inside(context).is_some()
                && it.parameters.len() == values.len()
                && self.evaluator.environment.trace.calls.len() < DEEPEST
        });
        let Some(function) = function else { return self.skip() };
        let Some(body) = function.body else { return self.opaque(&values) };
        self.scoped(|it| {
            let mut arguments = Values::new();
            for ((&parameter, &argument), value) in
                function.parameters.iter().zip(&call.operands).zip(values)
            {
                let subject = Subject::argument(core, &core[parameter], argument, call);
                arguments.push(it.conform(value, subject)?);
            }
            let environment = &mut it.evaluator.environment;
            let bindings_before = environment.trace.bindings.len();
            for (parameter, value) in function.parameters.iter().map(|&it| &core[it]).zip(arguments)
            {
                if let Some(symbol) = parameter.binder() {
                    environment.bind_traced(symbol, parameter.ty, value);
                }
            }
            let frame =
                CallFrame { call: id, function: function.node, is_library: false, bindings_before };
            environment.trace.calls.push(frame);
            let result = it.flatten(body, is_required && core.ty(body).base() == Ty::BOOL);
            let result =
                result.and_then(|value| it.conform(value, Subject::result(core, &function, body)));
            it.evaluator.environment.trace.calls.pop();
            result
        })
    }
}
