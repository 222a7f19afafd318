//! What a name or a call stands for. Each tree is built once, when it is first asked for.

use la_arena::ArenaMap;
use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::{Bindings, Body, Builder};
use crate::check::SchemaMember;
use crate::core::{Core, Node, NodeId, Op, SymbolId};
use crate::diagnostics::Finding;
use crate::overload::{Argument, Unifier};
use crate::program::{CallableId, CallableKind, SymbolKind};
use crate::source::Origin;
use crate::syntax::{Child, Expr, ExprId, ItemId, Known, Name, PatternId};
use crate::types::{NominalId, Ty};

#[derive(Default)]
pub(super) struct Built {
    items: ArenaMap<ItemId, Option<NodeId>>,
    functions: FxHashMap<SymbolId, Option<NodeId>>,
    /// For an overload of the library and the types of its arguments, the symbol of its definition.
    definitions: FxHashMap<(CallableId, SmallVec<[Ty; 4]>), Option<SymbolId>>,
    sized_roles: FxHashMap<NominalId, Vec<(SchemaMember, NodeId)>>,
}

/// What an [`Op::Library`] runs.
#[derive(Clone, Copy)]
pub(crate) enum Callee {
    Primitive(Known),
    /// What `stdlib/` says that the function computes or requires.
    Definition(SymbolId),
    Constructor {
        enumeration: ItemId,
        name: Name,
        is_inverse: bool,
    },
    /// Nothing is known of it.
    Opaque,
}

/// The items that have a syntax or a type error. Where errors are only counted, that may be any.
pub(super) fn broken_items<'a>(core: &Core<'a>) -> FxHashMap<ItemId, Option<&'a Finding>> {
    let mut errors: Vec<_> = core.findings.listed.iter().filter(|it| it.is_error()).collect();
    errors.sort_by_key(|error| error.span);
    let broken = core.program.ast.items.iter().filter_map(|(id, item)| {
        let start = (item.span.file, item.span.start);
        let first = errors.partition_point(|it| (it.span.file, it.span.start) < start);
        let error = errors.get(first).copied().filter(|it| item.span.encloses(it.span));
        (item.is_broken || error.is_some() || core.findings.is_full()).then_some((id, error))
    });
    broken.collect()
}

impl<'a> Builder<'a> {
    fn body(&mut self) -> Body<'a, '_> {
        Body::new(self.core, self.core.tables, &mut self.symbols, &[])
    }

    /// `item` as the instance has it, unless it has an error. A declaration has the value that is
    /// assigned to it elsewhere, and a generic function has the types that suit every call.
    pub(crate) fn complete(&mut self, item: ItemId) -> Option<NodeId> {
        if let Some(&known) = self.built.items.get(item) {
            return known;
        }
        let assignment = self.core.program.symbols.assignment(item);
        let mut body = self.body();
        let is_intact = !body.is_broken(Some(item)) && !body.is_broken(assignment);
        let tree = is_intact.then(|| body.complete(item, assignment));
        self.built.items.insert(item, tree);
        tree
    }

    /// What [`Builder::complete`] has given for `item`, if it has been asked.
    pub(crate) fn built(&self, item: ItemId) -> Option<NodeId> {
        *self.built.items.get(item)?
    }

    /// A use of the top-level name that `pattern` declares.
    pub(crate) fn global(&mut self, pattern: PatternId) -> Option<NodeId> {
        let (core, name) = (self.core, self.core.program.ast.binding(pattern)?);
        let symbol = core.program.symbols.value(name).filter(|it| it.pattern == pattern)?;
        let mut body = self.body();
        let ty = body.pattern_type(pattern);
        Some(core.at(core.program.ast[pattern].span, || match symbol.kind {
            SymbolKind::Enum => core.all_values(core.types.leaf(ty)),
            _ => core.variable(body.symbol(pattern), ty),
        }))
    }

    /// The first error of `item`, or of the assignment to it.
    pub(crate) fn error_in(&self, item: ItemId) -> Option<&'a Finding> {
        let items = [Some(item), self.core.program.symbols.assignment(item)];
        items.iter().flatten().find_map(|item| *self.symbols.broken.get(item)?)
    }

    /// Whether `item`, which has an error, may be meant to spawn a `ty`.
    pub(crate) fn may_spawn(&self, item: ItemId, ty: Ty) -> bool {
        let (core, ast) = (self.core, &self.core.program.ast);
        let items = [Some(item), core.program.symbols.assignment(item)].into_iter().flatten();
        let mut exprs = items
            .clone()
            .flat_map(|it| ast.descendants(ast.item_children(it)))
            .filter_map(Child::expr);
        let is_spawn = |expr| matches!(ast[expr], Expr::Spawn { .. });
        items.clone().any(|item| ast[item].is_broken)
            || exprs.any(|it| is_spawn(it) && core.types.is_subtype(core.tables.type_of(it), ty))
    }

    /// The tree of an expression that stands in no item.
    pub(crate) fn expression(&mut self, expr: ExprId) -> NodeId {
        self.body().expr(expr)
    }

    /// The [`Op::Function`] that a call of `symbol` runs.
    pub(crate) fn function(&mut self, symbol: SymbolId) -> Option<NodeId> {
        if let Some(&known) = self.built.functions.get(&symbol) {
            return known;
        }
        let item = self.core[symbol].item.filter(|it| !self.symbols.broken.contains_key(it))?;
        let function = match self.symbols.instances.values().position(|it| it.0 == symbol) {
            Some(position) => self.instance_at(position)?.function.ok(),
            None => self.complete(item),
        };
        let function = function.filter(|&it| matches!(self.core[it].op, Op::Function(_)));
        *self.built.functions.entry(symbol).or_insert(function)
    }

    /// The other overloads of the model's `function` that differ only in taking fewer decisions.
    /// MiniZinc turns to them when it finds that arguments are fixed.
    pub(crate) fn narrower_overloads(&mut self, function: SymbolId) -> Vec<SymbolId> {
        let (core, symbols) = (self.core, &self.core.program.symbols);
        let overloads = symbols.overloads(core[function].name);
        let own = self.function(function).filter(|_| overloads.len() > 1);
        let Some(own) = own.map(|it| core[it].parameters()) else { return Vec::new() };
        let par = own.iter().map(|&it| Argument::positional(core.types.parify(core.ty(it))));
        let par: Vec<_> = par.collect();
        let narrower = overloads.iter().filter_map(|&id| {
            let callable = symbols.callables[id];
            let is_rival = core.program.origin(callable.item) == Origin::User
                && Some(callable.item) != core[function].item;
            let signature = core.tables.signature(id).filter(|_| is_rival)?;
            let mut unifier = Unifier::new(core.types, core.program.settings.dialect());
            let instance = signature.instantiate(&par, &mut unifier).ok()?;
            let is_narrower = |(&ty, &own): (&Ty, &NodeId)| {
                core.types.is_subtype(ty, core.ty(own)) && !core.differ(ty, core.ty(own))
            };
            let fits = signature.parameters.len() == own.len()
                && instance.parameters.iter().zip(own).all(is_narrower);
            fits.then(|| self.body().callee_symbol(id, instance.bindings.to_vec()))
        });
        narrower.collect()
    }

    /// What the library call `call` runs.
    pub(crate) fn callee(&mut self, call: &Node) -> Callee {
        let Op::Library(name, overload) = call.op else { return Callee::Opaque };
        let (program, symbols) = (self.core.program, &self.core.program.symbols);
        let is_constructor = |id: &CallableId| {
            matches!(
                symbols.callables[*id].kind,
                CallableKind::Constructor(_) | CallableKind::Inverse(_)
            )
        };
        let constructor = match overload {
            Some(id) => Some(id).filter(is_constructor),
            None => symbols.overloads(name).iter().copied().find(is_constructor),
        };
        if let Some(callable) = constructor.map(|id| symbols.callables[id])
            && let Some(name) = program.ast.binding(callable.pattern)
        {
            let is_inverse = matches!(callable.kind, CallableKind::Inverse(_));
            return Callee::Constructor { enumeration: callable.item, name, is_inverse };
        }
        // An installed library is known by its names too, so its verdicts are the same.
        let defined = overload.filter(|_| !symbols.definitions(name).is_empty());
        let definition = defined.and_then(|id| self.definition(id, call));
        definition
            .map(Callee::Definition)
            .or(name.known().map(Callee::Primitive))
            .unwrap_or(Callee::Opaque)
    }

    /// The first definition that takes the parameters of `overload`, as `call` has them.
    fn definition(&mut self, overload: CallableId, call: &Node) -> Option<SymbolId> {
        let (core, symbols) = (self.core, &self.core.program.symbols);
        let key = (overload, call.operands.iter().map(|&it| core.ty(it)).collect());
        if let Some(&known) = self.built.definitions.get(&key) {
            return known;
        }
        let signature = |id| core.tables.signature(id);
        let mut arguments: Vec<_> =
            signature(overload)?.parameters.iter().map(|it| Argument::positional(it.ty)).collect();
        let given = arguments.iter_mut().zip(&call.operands);
        given.filter(|it| !core[*it.1].is_omitted()).for_each(|(it, &node)| it.ty = core.ty(node));
        let found = symbols.definitions(symbols.callables[overload].name).iter().find_map(|&id| {
            let mut unifier = Unifier::new(core.types, core.program.settings.dialect());
            Some((id, signature(id)?.instantiate(&arguments, &mut unifier).ok()?))
        });
        // What is only required needs no exact types, so those calls share one tree.
        let symbol = found.map(|(id, instance)| {
            let computes = !core.types.has_decisions(call.ty);
            let exact = computes.then(|| self.body().callee_symbol(id, instance.bindings.to_vec()));
            let exact = exact.filter(|&it| self.function(it).is_some());
            exact.unwrap_or_else(|| self.body().callee_symbol(id, Bindings::new()))
        });
        *self.built.definitions.entry(key).or_insert(symbol)
    }

    /// Each set role of the edge `id` that has a size, with that size.
    pub(crate) fn sized_roles(&mut self, id: NominalId) -> Vec<(SchemaMember, NodeId)> {
        if let Some(known) = self.built.sized_roles.get(&id) {
            return known.clone();
        }
        let (schema, hierarchy) = (&self.core.tables.schema, self.core.types.hierarchy());
        let mut body = self.body();
        let mut roles = schema.sized_roles(hierarchy, id);
        roles.retain(|(role, _)| !body.is_broken(schema.item(role.owner)));
        let roles = roles.into_iter().map(|(role, size)| (role, body.expr(size))).collect();
        self.built.sized_roles.entry(id).or_insert(roles).clone()
    }
}
