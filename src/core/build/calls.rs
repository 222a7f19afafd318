//! Calls, operations, `spawn` and edge tests: each gets all its arguments, converted and in order.

use smallvec::SmallVec;

use super::{Bindings, Body, substituted};
use crate::check::{Call, Fallback};
use crate::core::{NodeId, Op, Operands, SymbolId, SymbolKind};
use crate::program::{CallableId, CallableKind};
use crate::source::Origin;
use crate::syntax::{ExprId, ItemId, ItemKind, Name};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    pub(super) fn operation(
        &mut self,
        expr: ExprId,
        operator: Name,
        operands: &[ExprId],
        ty: Ty,
    ) -> NodeId {
        let operands = self.exprs(operands);
        match self.tables.call(expr) {
            Some(call) => self.resolved(call, &operands, ty),
            None => self.core.add(Op::Library(operator, None), ty, operands),
        }
    }

    pub(super) fn call(&mut self, head: ExprId, arguments: &[ExprId], ty: Ty) -> NodeId {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let arguments = self.exprs(arguments);
        // A callee that is an operation has a call of its own, which gives the function.
        if let Some(call) = ast.identifier(head).and(self.tables.call(head)) {
            return self.resolved(call, &arguments, ty);
        }
        let callee = self.tables.type_of(head);
        match types.kind(callee) {
            Kind::Function { parameters, .. } => {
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
        if callable.kind == CallableKind::Function
            && core.program.origin(callable.item) != Origin::User
            && call.instance.positions.iter().copied().eq(0..arguments.len())
        {
            return core.add(
                Op::Library(callable.name, Some(id)),
                ty,
                self.coerced(call, arguments),
            );
        }
        let mut given = self.in_order(call, arguments);
        match (callable.kind, core.program.origin(callable.item)) {
            (CallableKind::Schema, _) if self.types.is_attribute(ty) => {
                self.attribute(ty, |_, _| *given.first()?).unwrap_or(core.omitted())
            }
            (CallableKind::Schema, _) => {
                let players = given.into_iter().map(|player| player.unwrap_or(core.omitted()));
                core.add(Op::EdgeTest(self.pattern_type(callable.pattern)), ty, players)
            }
            (CallableKind::Function, Origin::User) => {
                let Some(signature) = self.signature(callable.item) else { return core.omitted() };
                let bindings = call.bindings(self.types, &signature[0]);
                let parameters = signature[0].parameters.iter();
                let parameters: Vec<_> =
                    parameters.map(|it| substituted(self.types, it.ty, &bindings)).collect();
                given.resize(parameters.len(), None);
                let arguments =
                    self.with_defaults(callable.item, given).into_iter().zip(parameters);
                let arguments: Vec<_> = arguments.map(|(it, ty)| core.coerce(it, ty)).collect();
                core.add(Op::Call(self.callee_symbol(id, bindings)), ty, arguments)
            }
            // MiniZinc's library has its own values for the last parameters.
            _ => library(self.with_defaults(callable.item, given)),
        }
    }

    /// The symbol of a function, or of its instance for these `bindings`.
    pub(super) fn callee_symbol(&mut self, function: CallableId, bindings: Bindings) -> SymbolId {
        let callable = self.core.program.symbols.callables[function];
        match bindings.is_empty() {
            true => self.symbol(callable.pattern),
            false => self.instance(callable.item, callable.pattern, bindings),
        }
    }

    /// The arguments by the positions of their parameters, and with the types of those.
    fn in_order(&self, call: &Call, arguments: &[NodeId]) -> Vec<Option<NodeId>> {
        let positions = &call.instance.positions;
        let mut given = vec![None; positions.iter().max().map_or(0, |last| last + 1)];
        for (&position, argument) in positions.iter().zip(self.coerced(call, arguments)) {
            given[position] = Some(argument);
        }
        given
    }

    /// The arguments as they are written, with the types of their parameters.
    fn coerced(&self, call: &Call, arguments: &[NodeId]) -> Operands {
        let (core, parameters) = (self.core, &call.instance.parameters);
        let own: SmallVec<[Ty; 4]> = arguments.iter().map(|&argument| core.ty(argument)).collect();
        let lifted = self.types.lifted(&own, parameters);
        let typed = arguments.iter().zip(lifted).zip(parameters);
        typed.map(|((&it, lifted), &ty)| core.coerce(core.coerce(it, lifted), ty)).collect()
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
        if let Some(&known) = self.symbols.defaults.get(&value) {
            if let Some(node) = known {
                return node;
            }
            let abort =
                core.call_as("abort", Ty::BOOL, &[core.string("a default value needs itself")]);
            return core
                .let_in(&[core.constraint(abort)], core.any_value(core.tables.type_of(value)));
        }
        self.symbols.defaults.insert(value, None);
        let node = self.elsewhere().expr(value);
        self.symbols.defaults.insert(value, Some(node));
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
            let domain = match self.is_broken(core.tables.schema.item(slot.owner)) {
                true => core.unbounded(slot.ty),
                false => self.elsewhere().domain(slot.written, slot.ty),
            };
            let value = given.get(position).copied().flatten().or_else(|| match slot.fallback? {
                Fallback::Default(value) => Some(self.default_value(value)),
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
