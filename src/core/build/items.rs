//! Items and declarations.

use std::sync::Arc;

use super::{Body, substituted};
use crate::check::with_numbers_for_enums;
use crate::core::{Domain, Goal, NodeId, Op, SymbolId};
use crate::overload::Signature;
use crate::source::Origin;
use crate::syntax::{
    self, Declaration, EnumCase, Expr, ExprId, FunctionResult, ItemId, ItemKind, Known, PatternId,
};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    pub(super) fn item(&mut self, item: ItemId) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        core.at(ast[item].span, || match &ast[item].kind {
            ItemKind::Declaration(declaration) => self.global(declaration),
            &ItemKind::Assignment { target, value, is_json } => {
                self.assignment(target, value, is_json)
            }
            &ItemKind::Enum { name, annotations, definition } => {
                let annotations = core.list(Ty::ANN, self.exprs(&ast[annotations]));
                self.enumeration(name, annotations, definition.map(|_| item))
            }
            &ItemKind::Alias { name, ty, .. } => {
                let domain = self.domain(ty, self.pattern_type(name));
                core.add(Op::Alias, core.ty(domain), [domain])
            }
            ItemKind::Constraint(constraint) => self.constraint(constraint),
            ItemKind::Solve { annotations, goal, .. } => {
                let objective = self.optional(goal.objective());
                let goal = match goal {
                    syntax::Goal::Satisfy => Goal::Satisfy,
                    syntax::Goal::Minimize(_) => Goal::Minimize,
                    syntax::Goal::Maximize(_) => Goal::Maximize,
                };
                let operands = [objective].into_iter().chain(self.exprs(&ast[*annotations]));
                core.add(Op::Solve(goal), Ty::BOTTOM, operands)
            }
            &ItemKind::Output { section, value } => {
                core.add(Op::Output, Ty::BOTTOM, [self.expr(value), self.optional(section)])
            }
            ItemKind::Function(function)
                if self
                    .signature(item)
                    .is_some_and(|it| !it[0].has_generic_parameter(self.types)) =>
            {
                let symbol = self.symbol(function.name);
                self.function(item, symbol)
            }
            ItemKind::Function(_) | ItemKind::Include { .. } | ItemKind::Schema(_) => {
                core.items(Vec::new())
            }
        })
    }

    /// See [`Builder::complete`](super::Builder::complete).
    pub(super) fn complete(&mut self, item: ItemId, assignment: Option<ItemId>) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let assigned = assignment.and_then(|it| match ast[it].kind {
            ItemKind::Assignment { value, is_json, .. } => Some((value, is_json)),
            _ => None,
        });
        let open = core.at(ast[item].span, || match &ast[item].kind {
            &ItemKind::Enum { name, .. } if core.program.symbols.enum_cases(item).is_none() => {
                let domain = core.unbounded(self.pattern_type(name));
                core.declaration(self.symbol(name), domain, core.omitted())
            }
            &ItemKind::Enum { name, .. } => self.enumeration(name, core.omitted(), Some(item)),
            ItemKind::Function(atom) if atom.is_atom() => {
                core.function(self.symbol(atom.name), core.omitted(), &[], self.optional(atom.body))
            }
            ItemKind::Function(function) => {
                let symbol = self.symbol(function.name);
                self.function(item, symbol)
            }
            ItemKind::Assignment { .. } => core.items(Vec::new()),
            _ => self.item(item),
        });
        let (Op::Declare(_) | Op::Function(_), &[domain, ..], Some((value, is_json))) =
            (&core[open].op, &core[open].operands[..], assigned)
        else {
            return open;
        };
        let mut operands = core[open].operands.to_vec();
        operands[1] = core.at(ast.span(value), || match is_json {
            true => {
                let value = self.json_as(value, core.ty(domain)).unwrap_or(core.omitted());
                core.add(Op::Unindexed, core.ty(value), [value])
            }
            false if core[domain].is_omitted() => self.expr(value),
            false => {
                let value = self.expr(value);
                self.definition(domain, value)
            }
        });
        core.rebuild(open, core.ty(open), operands)
    }

    pub(super) fn constraint(&mut self, constraint: &syntax::Constraint) -> NodeId {
        let condition = self.expr(constraint.condition);
        self.core.add(
            Op::Constraint,
            self.core.ty(condition),
            [condition, self.optional(constraint.name)],
        )
    }

    /// A top-level pattern declares the whole under a new name, and then each of its names.
    fn global(&mut self, declaration: &Declaration) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let ty = self.pattern_type(declaration.pattern);
        if ast.binding(declaration.pattern).is_some() {
            let symbol = self.symbol(declaration.pattern);
            return self.declare(symbol, declaration, ty);
        }
        let names = ast.bindings(declaration.pattern);
        let stem: Vec<_> = names.iter().map(|it| &ast.names[it.0]).chain(["whole"]).collect();
        let whole = core.global(&stem.join("_"));
        let mut items = vec![self.declare(whole, declaration, ty)];
        self.bind(declaration.pattern, core.variable(whole, ty));
        let annotations = ast[declaration.annotations].iter().copied();
        let output_only = annotations.filter(|&it| ast.known(it) == Some(Known::OutputOnly));
        let annotations = self.exprs(&Vec::from_iter(output_only));
        for (_, name) in names {
            let Some(part) = self.projections.remove(&name) else { continue };
            let ty = self.pattern_type(name);
            let operands = [core.unbounded(ty), part].into_iter().chain(annotations.clone());
            items.push(core.add(Op::Declare(self.symbol(name)), ty, operands));
        }
        core.items(items)
    }

    /// A variable of a `let`.
    pub(super) fn local(&mut self, declaration: &Declaration) -> NodeId {
        let (symbol, ty) =
            (self.symbol(declaration.pattern), self.pattern_type(declaration.pattern));
        let node = self.declare(symbol, declaration, ty);
        if self.ast.binding(declaration.pattern).is_none() {
            self.bind(declaration.pattern, self.core.variable(symbol, ty));
        }
        node
    }

    /// A parameter of a function or a lambda. Calls supply its default, and it keeps that too.
    pub(super) fn parameter(&mut self, declaration: &Declaration, ty: Ty) -> NodeId {
        let core = self.core;
        let symbol = self.symbol(declaration.pattern);
        let node = self.declare(symbol, declaration, ty);
        self.bind(
            declaration.pattern,
            core.guard_functions(core[node].operands[0], core.variable(symbol, ty)),
        );
        node
    }

    fn declare(&mut self, symbol: SymbolId, declaration: &Declaration, ty: Ty) -> NodeId {
        let core = self.core;
        let domain = self.domain(declaration.ty, ty);
        let value = declaration.value.map(|value| self.expr(value));
        // The default of a generic parameter need not suit every instance.
        let is_generic =
            self.tables.written.get(declaration.ty).is_some_and(|&it| self.types.is_generic(it));
        let is_usable = |&value: &NodeId| {
            !is_generic || self.bindings.is_empty() || self.types.is_subtype(core.ty(value), ty)
        };
        let value =
            value.filter(is_usable).map_or(core.omitted(), |value| self.definition(domain, value));
        let annotations = self.exprs(&self.ast[declaration.annotations]);
        core.add(Op::Declare(symbol), ty, [domain, value].into_iter().chain(annotations))
    }

    /// `value`, as the definition of something in `domain`.
    pub(super) fn definition(&self, domain: NodeId, value: NodeId) -> NodeId {
        let core = self.core;
        let value = core.guard_functions(domain, core.coerce(value, core.ty(domain)));
        // A list fills an array over some instances, though their numbers need not start at 1.
        let (Op::Domain(Domain::Array), [indices @ .., _]) = core[domain].parts() else {
            return value;
        };
        let sets: Option<Vec<_>> =
            indices.iter().map(|&it| core[it].operands.first().copied()).collect();
        let is_partial =
            |&set: &NodeId| core[set].op != Op::AllValues && !core.is_plain(core.ty(set));
        let is_list = matches!(*self.types.kind(core.ty(value)), Kind::Array { index, .. } if core.is_plain(index));
        match sets.filter(|sets| is_list && sets.iter().any(is_partial)) {
            Some(sets) => core.reshaped(sets, value),
            None => value,
        }
    }

    fn assignment(&mut self, target: ExprId, value: ExprId, is_json: bool) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let symbol = ast.identifier(target).and_then(|name| core.program.symbols.value(name));
        match symbol.map(|symbol| (symbol.item, &ast[symbol.item].kind)) {
            Some((item, &ItemKind::Enum { name, .. })) if !is_json => {
                self.enumeration(name, core.omitted(), Some(item))
            }
            // Data fixes a decision that a pattern declares, and a parameter ignores a JSON key.
            Some((_, ItemKind::Declaration(declaration)))
                if let Some(part) = symbol.filter(|it| it.pattern != declaration.pattern) =>
            {
                let ty = self.pattern_type(part.pattern);
                if declaration.value.is_some() || !self.types.has_decisions(ty) {
                    return core.items(Vec::new());
                }
                let value =
                    if is_json { self.json(value, core.unbounded(ty)) } else { self.expr(value) };
                let variable = core.variable(self.symbol(part.pattern), ty);
                core.constraint(core.test("=", variable, core.coerce(value, ty)))
            }
            Some((item, ItemKind::Declaration(declaration)))
                if core.program.origin(item) == Origin::User =>
            {
                let domain = self.domain(declaration.ty, self.pattern_type(declaration.pattern));
                let value = if is_json { self.json(value, domain) } else { self.expr(value) };
                let symbol = self.symbol(declaration.pattern);
                core.add(Op::Assign(symbol), core.ty(domain), [self.definition(domain, value)])
            }
            _ => core.items(Vec::new()),
        }
    }

    /// `defined` is the enum's item, if its members are listed here.
    fn enumeration(
        &mut self,
        name: PatternId,
        annotations: NodeId,
        defined: Option<ItemId>,
    ) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let set = self.pattern_type(name);
        let ty = self.types.element(set).unwrap_or(set);
        let mut operands = vec![annotations];
        let cases =
            defined.and_then(|item| core.program.symbols.enum_cases(item)).unwrap_or_default();
        for case in cases {
            let (constructor, argument) = match *case {
                EnumCase::Member(member) => {
                    operands.push(core.add(Op::Set, set, [core.variable(self.symbol(member), ty)]));
                    continue;
                }
                EnumCase::Constructor { name, set, .. } => (ast.binding_text(name), set),
                EnumCase::AnonymousOver(set) => ("_", set),
                EnumCase::AnonymousSized(size) => ("anon_enum", size),
            };
            let argument = match ast[argument] {
                Expr::JsonArray { .. } | Expr::JsonObject(_) | Expr::JsonString(_) => {
                    self.json_as(argument, self.tables.type_of(argument)).unwrap_or(core.omitted())
                }
                _ => self.expr(argument),
            };
            operands.push(core.add(Op::Constructor(core.name(constructor)), set, [argument]));
        }
        core.add(Op::Enum(self.symbol(name)), ty, operands)
    }

    pub(super) fn signature(&self, function: ItemId) -> Option<Arc<[Signature]>> {
        self.tables.signatures.get(self.core.program.symbols.function(function)?).cloned()
    }

    pub(super) fn function(&mut self, item: ItemId, symbol: SymbolId) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let (ItemKind::Function(function), Some(signature)) =
            (&ast[item].kind, self.signature(item))
        else {
            return core.items(Vec::new());
        };
        let parameters = function.parameters.iter().zip(&signature[0].parameters);
        let parameters: Vec<_> = parameters
            .map(|(written, it)| self.parameter(written, self.instantiated(it.ty)))
            .collect();
        let ty = self.instantiated(signature[0].result);
        let result = match function.result {
            FunctionResult::Written(written) => self.domain(written, ty),
            FunctionResult::Predicate | FunctionResult::Test => core.unbounded(ty),
            FunctionResult::Annotation => core.omitted(),
        };
        let body = function
            .body
            .map_or(core.omitted(), |body| core.guard_functions(result, self.expr_as(body, ty)));
        let receiver = function.call_annotations.map_or(core.omitted(), |name| {
            core.declaration(
                self.symbol(name),
                core.unbounded(self.types.list(Ty::ANN)),
                core.omitted(),
            )
        });
        let annotations = core.list(Ty::ANN, self.exprs(&ast[function.annotations]));
        core.add(
            Op::Function(symbol),
            ty,
            [result, body, annotations, receiver].into_iter().chain(parameters),
        )
    }

    /// An instance whose body is right only if `$$E` is `int`, as MiniZinc lets it be: it counts
    /// with the values. It calls the instance for `int`.
    pub(super) fn through_int(&mut self, item: ItemId, symbol: SymbolId) -> Option<NodeId> {
        let (core, types) = (self.core, self.types);
        let erased = with_numbers_for_enums(self.bindings);
        let signature = &self.signature(item).filter(|_| erased != self.bindings)?[0];
        let (mut parameters, mut arguments) = (Vec::new(), Vec::new());
        for parameter in &signature.parameters {
            let (declaration, variable) =
                core.parameter("x", core.unbounded(self.instantiated(parameter.ty)));
            parameters.push(declaration);
            arguments.push(core.coerce(variable, substituted(types, parameter.ty, &erased)));
        }
        let (result, number) =
            (self.instantiated(signature.result), substituted(types, signature.result, &erased));
        let call = core.add(
            Op::Call(self.instance(item, signature.declaration?, erased)),
            number,
            arguments,
        );
        Some(core.function(symbol, core.unbounded(result), &parameters, core.narrow(call, result)))
    }
}
