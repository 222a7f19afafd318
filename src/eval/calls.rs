//! Calls: of the model's own functions, of the library's definitions, and of primitives.

use std::rc::Rc;

use super::bounds::is_reflection;
use super::conformity::Subject;
use super::context::{Context, Demand, Polarity, Reach, Stage};
use super::environment::CallFrame;
use super::expressions::Values;
use super::logic::decisive_values;
use super::primitives::{self, Invocation, PrimitiveError};
use super::value::{Elements, Value};
use super::{Eval, Evaluator, Stop};
use crate::core::{Callee, Node, NodeId, Op, SymbolId};
use crate::diagnostics::Fault;
use crate::syntax::Known;
use crate::types::Ty;

/// What a call needs to know of a function that is written in MiniZinc.
pub(super) struct Function<'a> {
    pub(super) symbol: SymbolId,
    pub(super) node: NodeId,
    pub(super) parameters: &'a [NodeId],
    pub(super) result: NodeId,
    pub(super) body: Option<NodeId>,
    is_total: bool,
    /// Whether the model has a `_reif` or an `_imp` form, which MiniZinc may run in its place.
    has_reified_form: bool,
    /// The overloads that MiniZinc turns to where it finds that arguments are fixed.
    pub(super) narrower: Vec<SymbolId>,
}

impl Function<'_> {
    /// The context of the body, unless MiniZinc may run another form.
    pub(super) fn inside(&self, context: Context) -> Option<Context> {
        let demand = if context.demand == Demand::Part { Demand::Part } else { Demand::Whole };
        let inner = if self.is_total { context.argument() } else { context };
        (!self.has_reified_form || context.polarity == Polarity::Root)
            .then_some(inner.demanding(demand))
    }
}

impl<'a> Evaluator<'a, '_> {
    pub(super) fn function(&mut self, symbol: SymbolId) -> Option<Rc<Function<'a>>> {
        if let Some(known) = self.functions.get(&symbol) {
            return known.clone();
        }
        let function = self.describe_function(symbol).map(Rc::new);
        self.functions.entry(symbol).or_insert(function).clone()
    }

    fn describe_function(&mut self, symbol: SymbolId) -> Option<Function<'a>> {
        let (core, node) = (self.core, self.builder.function(symbol)?);
        let &[result, body, annotations, _, ref parameters @ ..] = &core[node].operands[..] else {
            return None;
        };
        let has_form = |suffix: &str| {
            let name = core.program.ast.names.find(&(core.text(core[symbol].name) + suffix));
            name.is_some_and(|name| !core.program.symbols.overloads(name).is_empty())
        };
        Some(Function {
            symbol,
            node,
            parameters,
            result,
            body: Some(body).filter(|&it| !core[it].is_omitted() || core.ty(it).is_error()),
            is_total: core.has_annotation(&core[annotations].operands, Known::PromiseTotal),
            has_reified_form: has_form("_reif") || has_form("_imp"),
            narrower: self.builder.narrower_overloads(symbol),
        })
    }

    #[inline]
    pub(super) fn library_call(&mut self, id: NodeId, node: &Node, context: Context) -> Eval {
        let Some(known) = node.known() else { return self.strict_call(id, node, context) };
        match (known, &node.operands[..]) {
            (Known::Assert, _) => self.assertion(node, context),
            (Known::AssertDbg, _) | (Known::TraceDbg, [_]) => Ok(Value::Bool(true)),
            (Known::TraceDbg, &[_, value]) => self.eval(value, context),
            (Known::Abort, &[message]) => Ok(self.abort(node, message, context)),
            (_, &[operand])
                if self.bounds.reflection.is_possible()
                    && is_reflection(known)
                    && self.core.has_decisions(operand) =>
            {
                self.reflect(id, known, context)
            }
            (Known::Default, [_, _]) => self.default(node, context),
            (Known::Forall | Known::Exists | Known::Clause, _)
                if let Some(result) = self.junction(node, known, context) =>
            {
                result
            }
            (_, [_, _]) if let Some(decisive) = decisive_values(known) => {
                self.short_circuit(id, known, decisive, context)
            }
            (_, &[left, right]) => {
                let left = self.eval(left, context.of_operand(self.core, node, 0))?;
                let right = self.eval(right, context.of_operand(self.core, node, 1))?;
                match primitives::quickly(known, &left, &right) {
                    Some(Value::Decision(_)) if !self.core.types.has_decisions(node.ty) => {
                        Ok(Value::Missing)
                    }
                    Some(value) => Ok(value),
                    None => self.apply_library(id, &mut [left, right], context),
                }
            }
            _ => self.strict_call(id, node, context),
        }
    }

    fn strict_call(&mut self, id: NodeId, node: &Node, context: Context) -> Eval {
        let mut values = Values::new();
        self.operands(node, context, &mut values)?;
        self.apply_library(id, &mut values, context)
    }

    pub(super) fn apply_library(
        &mut self,
        id: NodeId,
        values: &mut [Value],
        context: Context,
    ) -> Eval {
        let node = &self.core[id];
        let callee = self.builder.callee(node);
        let counts = self.keys_to_ordinals(node, callee, values)?;
        let value = match callee {
            Callee::Primitive(known) => self.primitive(node, known, values, context)?,
            Callee::Definition(definition) => {
                self.run_definition(id, definition, values, context)?
            }
            Callee::Constructor { enumeration, name, is_inverse } => {
                self.define(enumeration);
                self.construct(node, name, is_inverse, values.first())?
            }
            Callee::Opaque => Value::Missing,
        };
        let value = if counts { self.runtime.ordinals_to_keys(&value, node.ty)? } else { value };
        Ok(match node.known() {
            // These know better which of their operands matter.
            Some(Known::Forall | Known::Exists)
                if node.ty.is_var() && values[0].as_array().is_some() =>
            {
                value
            }
            Some(known) if node.ty.is_var() && decisive_values(known).is_some() => value,
            _ => self.with_cause(value, node, values),
        })
    }

    fn primitive(
        &mut self,
        call: &Node,
        known: Known,
        values: &mut [Value],
        context: Context,
    ) -> Eval {
        if values.iter().any(Value::is_symbolic) {
            match self.symbolic.apply(self.core, call, known, values, context) {
                Ok(Some(value)) => return Ok(value),
                Ok(None) => {}
                Err(fault) => return Ok(self.error(call.span, *fault, context)),
            }
            values.iter_mut().filter(|it| it.is_symbolic()).for_each(Value::forget_terms);
        }
        if let (Known::Concatenate, [left, right]) = (known, &mut *values)
            && primitives::append_in_place(&self.runtime.budget, left, right)?
        {
            return Ok(std::mem::replace(left, Value::Missing));
        }
        // Output is printed and read again, which cures some of these.
        if let Some(missing) = primitives::missing_for(self.core, call, known)
            && context.stage == Stage::Compilation
            && !self.environment.trace.is_in_library()
        {
            return Ok(self.error(call.span, Fault::Unimplemented(missing), context));
        }
        let leaf = self.core.types.leaf(call.ty);
        if primitives::needs_whole_enum(known) && !leaf.is_primitive() {
            self.all_values(leaf);
        } else if matches!(known, Known::Enum2Int | Known::Index2Int) {
            call.operands.iter().for_each(|&it| self.number_values_of(self.core.ty(it)));
        }
        match (Invocation { runtime: &self.runtime, call, values }).run(known) {
            Ok(value) => Ok(value),
            Err(PrimitiveError::Exhausted) => Err(Stop::Exhausted),
            Err(PrimitiveError::Stops(place, fault)) => Ok(self.error(place, *fault, context)),
            Err(PrimitiveError::Undefined(fault)) => {
                let divisor =
                    call.operands.last().filter(|_| matches!(*fault, Fault::DivisionByZero));
                let finding = self.finding(call.span, *fault);
                self.raise(divisor.into_iter().fold(finding, |it, &by| self.explain_with(it, by)))
            }
        }
    }

    fn run_definition(
        &mut self,
        id: NodeId,
        definition: SymbolId,
        values: &[Value],
        context: Context,
    ) -> Eval {
        let (core, ty) = (self.core, self.core.ty(id));
        // The text of what is not known is not known either.
        if core.types.leaf(ty) == Ty::STRING && values.iter().any(Value::has_unknown_elements) {
            return Ok(Value::Missing);
        }
        let Some(function) = self.function(definition) else { return Ok(Value::Missing) };
        let value = self.run(id, &function, values, context)?;
        if !core.types.has_decisions(ty) {
            return self.convert(&value, core.ty(function.node), ty);
        }
        // A definition of what is decided states requirements, and at most a shape.
        Ok(match value {
            Value::Array(array) => {
                array.with_elements(Elements::Repeated(Value::DECISION, array.len())).into()
            }
            Value::SymbolicArray(_) | Value::Failed(_) => value,
            _ => Value::DECISION,
        })
    }

    /// A call of one of the model's own functions.
    pub(super) fn call(
        &mut self,
        id: NodeId,
        symbol: SymbolId,
        values: &[Value],
        mut context: Context,
    ) -> Eval {
        let core = self.core;
        let Some(mut function) = self.function(symbol) else {
            let error = core[symbol].item.and_then(|item| self.builder.error_in(item));
            return Ok(if error.is_some() { self.failures.adopt(error) } else { Value::Missing });
        };
        while let Some(narrower) = self.narrower_for(&function, values, context) {
            function = narrower;
        }
        if !function.narrower.is_empty() && context.stage != Stage::Output {
            context = context.guarded();
        }
        let value = self.run(id, &function, values, context)?;
        self.convert(&value, core.ty(function.node), core.ty(id))
    }

    /// An overload of `function` that takes fewer decisions, and is given none that it does not take.
    fn narrower_for(
        &mut self,
        function: &Function,
        values: &[Value],
        context: Context,
    ) -> Option<Rc<Function<'a>>> {
        let core = self.core;
        let decisions = |it: &Function| core.decisions_taken(&core[it.node]);
        let is_fixed = |value: &Value| context.stage == Stage::Output || value.is_known();
        function.narrower.iter().find_map(|&symbol| {
            let narrower =
                self.function(symbol).filter(|it| decisions(it) < decisions(function))?;
            let mut arguments = narrower.parameters.iter().zip(values);
            arguments
                .all(|(&it, value)| core.has_decisions(it) || is_fixed(value))
                .then(|| narrower.clone())
        })
    }

    fn run(&mut self, id: NodeId, function: &Function, values: &[Value], context: Context) -> Eval {
        let (core, call) = (self.core, &self.core[id]);
        let unknown = || Value::unknown_from(values, core.types.has_decisions(call.ty));
        // Recursion that only a decision or a missing value would stop has no end to find.
        let is_open_ended = context.reach == Reach::Guarded || self.symbolic.is_hypothetical();
        let trace = &self.environment.trace;
        if is_open_ended && trace.calls.iter().rev().take(16).any(|it| it.function == function.node)
        {
            return Ok(unknown());
        }
        let is_library = matches!(call.op, Op::Library(..));
        let bindings_before = trace.bindings.len();
        let frame = CallFrame { call: id, function: function.node, is_library, bindings_before };
        self.spend(2 + values.len())?;
        self.scoped(|it| {
            it.bind_parameters(call, function.parameters, &call.operands, values, context)?;
            let Some(inner) = function.inside(context) else { return Ok(unknown()) };
            let Some(body) = function.body else {
                if call.ty == Ty::VAR_BOOL {
                    it.check_bodiless_call(call, core.text(core[function.symbol].name), context);
                }
                return Ok(unknown());
            };
            it.environment.trace.calls.push(frame);
            let result = it
                .eval(body, inner)
                .and_then(|value| it.conform(value, Subject::result(core, function, body), inner));
            it.environment.trace.calls.pop();
            result
        })
    }

    /// `values` are those of the `arguments`. The library's last parameters may have none.
    pub(super) fn bind_parameters(
        &mut self,
        call: &Node,
        parameters: &[NodeId],
        arguments: &[NodeId],
        values: &[Value],
        context: Context,
    ) -> Eval<()> {
        let core = self.core;
        // The new values wait until all are checked, since a message shows the caller's.
        let mut checked = Values::new();
        for (position, parameter) in parameters.iter().map(|&it| &core[it]).enumerate() {
            checked.push(match arguments.get(position).zip(values.get(position)) {
                Some((&argument, value)) => {
                    let subject = Subject::argument(core, parameter, argument, call);
                    self.conform(value.clone(), subject, context)?
                }
                None => self.eval(parameter.operands[1], context.argument())?,
            });
        }
        for (parameter, value) in parameters.iter().map(|&it| &core[it]).zip(checked) {
            if let Some(symbol) = parameter.binder() {
                self.environment.bind_traced(symbol, parameter.ty, value);
            }
        }
        Ok(())
    }
}
