//! Calls, operations, `spawn` and edge tests: each gets all its arguments, converted and in order.

use super::{Bindings, Body, substituted};
use crate::check::{Call, Fallback, variables_in};
use crate::core::{NodeId, Op, SymbolKind};
use crate::overload::Signature;
use crate::program::CallableKind;
use crate::source::Origin;
use crate::syntax::{Expr, ExprId, ItemId, ItemKind, Name};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    /// `head` is the callee, or the operation itself.
    pub(super) fn call(&mut self, head: ExprId, arguments: &[ExprId], ty: Ty) -> NodeId {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let arguments = self.exprs(arguments);
        let operator = match ast[head] {
            Expr::Unary { operator, .. } | Expr::Binary { operator, .. } => Some(operator),
            _ => None,
        };
        let is_named = ast.identifier(head).is_some() || operator.is_some();
        if let Some(call) = self.tables.call(head).filter(|_| is_named) {
            return self.resolved(call, &arguments, ty);
        }
        let callee = self.tables.type_of(head);
        match (types.kind(callee), operator) {
            (_, Some(operator)) => core.add(Op::Library(operator, None), ty, arguments),
            (Kind::Function { parameters, .. }, _) => {
                let arguments =
                    arguments.iter().zip(parameters).map(|(&it, &ty)| core.coerce(it, ty));
                core.add(Op::Apply, ty, [self.expr(head)].into_iter().chain(arguments))
            }
            _ if types.is_graph_type(callee) => core.add(Op::Convert, ty, arguments),
            _ => core.add(Op::Visit, ty, arguments),
        }
    }

    /// A function's name as a value, or an annotation that takes what it annotates.
    pub(super) fn function_by_name(&mut self, expr: ExprId, name: Name, ty: Ty) -> NodeId {
        let core = self.core;
        let (Some(call), Kind::Function { result, parameters }) =
            (self.tables.call(expr), self.types.kind(ty))
        else {
            return core.variable(core.declare(name, SymbolKind::External), ty);
        };
        let (parameters, arguments): (Vec<_>, Vec<_>) =
            parameters.iter().map(|&ty| core.parameter("x", core.unbounded(ty))).unzip();
        let body = self.resolved(call, &arguments, *result);
        core.add(Op::Lambda, ty, [core.unbounded(*result), body].into_iter().chain(parameters))
    }

    fn resolved(&mut self, call: &Call, arguments: &[NodeId], ty: Ty) -> NodeId {
        let core = self.core;
        let Some(id) = call.callable else { return core.omitted() };
        let callable = core.program.symbols.callables[id];
        let library = |arguments| core.add(Op::Library(callable.name, Some(id)), ty, arguments);
        // An annotation may take what it annotates as one more argument.
        if call.instance.parameters.len() != arguments.len() {
            return library(arguments.to_vec());
        }
        let mut given = self.in_order(call, arguments);
        match (callable.kind, core.program.origin(callable.item)) {
            (CallableKind::Schema, _) if self.types.is_attribute(ty) => {
                let domain = self.value_domain(ty);
                core.add(
                    Op::Attribute,
                    ty,
                    given.into_iter().flatten().map(|it| core.held_to(domain, it)),
                )
            }
            (CallableKind::Schema, _) => {
                let players = given.into_iter().map(|player| player.unwrap_or(core.omitted()));
                core.add(Op::EdgeTest(self.pattern_type(callable.pattern)), ty, players)
            }
            (CallableKind::Function, Origin::User) => {
                let Some(signature) = self.signature(callable.item) else { return core.omitted() };
                let bindings = self.settled(call, &signature[0]);
                let parameters = signature[0].parameters.iter();
                let parameters: Vec<_> =
                    parameters.map(|it| substituted(self.types, it.ty, &bindings)).collect();
                given.resize(parameters.len(), None);
                let arguments =
                    self.with_defaults(callable.item, given).into_iter().zip(parameters);
                let arguments: Vec<_> = arguments.map(|(it, ty)| core.coerce(it, ty)).collect();
                let symbol = match bindings.is_empty() {
                    true => self.symbol(callable.pattern),
                    false => self.instance(callable.item, callable.pattern, bindings),
                };
                core.add(Op::Call(symbol), ty, arguments)
            }
            // MiniZinc's library has its own values for the last parameters.
            _ => library(self.with_defaults(callable.item, given)),
        }
    }

    /// The value of each variable of `signature` in `call`, in the order of the signature.
    fn settled(&self, call: &Call, signature: &Signature) -> Bindings {
        let mut bindings = Bindings::new();
        for variable in signature.parameters.iter().flat_map(|it| variables_in(self.types, it.ty)) {
            let value = call.instance.bindings.iter().find(|it| it.0 == variable.id);
            if bindings.iter().all(|it| it.0 != variable.id) {
                bindings.push((variable.id, value.map_or(Ty::BOTTOM, |it| it.1)));
            }
        }
        bindings
    }

    /// The arguments by the positions of their parameters, and with the types of those.
    fn in_order(&self, call: &Call, arguments: &[NodeId]) -> Vec<Option<NodeId>> {
        let (core, instance) = (self.core, &call.instance);
        let own: Vec<_> = arguments.iter().map(|&argument| core.ty(argument)).collect();
        let lifted = self.types.lifted(&own, &instance.parameters);
        let mut given = vec![None; instance.positions.iter().max().map_or(0, |last| last + 1)];
        for (at, &position) in instance.positions.iter().enumerate() {
            given[position] =
                Some(core.coerce(core.coerce(arguments[at], lifted[at]), instance.parameters[at]));
        }
        given
    }

    fn with_defaults(&mut self, function: ItemId, given: Vec<Option<NodeId>>) -> Vec<NodeId> {
        let ast = self.ast;
        let default = |position: usize| match &ast[function].kind {
            ItemKind::Function(function) => function.parameters[position].value,
            _ => None,
        };
        let given = given.into_iter().enumerate();
        given
            .map(|(position, it)| {
                it.unwrap_or_else(|| {
                    default(position).map_or(self.core.omitted(), |it| self.default_value(it))
                })
            })
            .collect()
    }

    fn default_value(&mut self, value: ExprId) -> NodeId {
        let core = self.core;
        if self.symbols.open_defaults.contains(&value) {
            let abort =
                core.call_as("abort", Ty::BOOL, &[core.string("a default value needs itself")]);
            return core
                .let_in(&[core.constraint(abort)], core.any_value(core.tables.type_of(value)));
        }
        self.symbols.open_defaults.push(value);
        let node = self.elsewhere().expr(value);
        self.symbols.open_defaults.pop();
        node
    }

    pub(super) fn spawn(&mut self, head: ExprId, arguments: &[ExprId], ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let Some((call, id)) = self.tables.call(head).zip(types.nominal(ty)) else {
            return core.omitted();
        };
        let arguments = self.exprs(arguments);
        let given = self.in_order(call, &arguments);
        let mut operands = Vec::new();
        for (position, slot) in core.tables.schema.slots(types.hierarchy(), id).iter().enumerate() {
            let domain = self.elsewhere().domain(slot.written, slot.ty);
            let value = given.get(position).copied().flatten().or_else(|| match slot.fallback? {
                Fallback::Default { value, .. } => Some(self.default_value(value)),
                Fallback::Absent => Some(core.absent()),
                Fallback::EmptyList => Some(core.add(Op::Array, slot.ty, [])),
                Fallback::Decision => None,
            });
            operands
                .extend([domain, value.map_or(core.omitted(), |it| self.definition(domain, it))]);
        }
        core.add(Op::Spawn, ty, operands)
    }
}
