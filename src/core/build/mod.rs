//! From the syntax and the checker's tables to the core tree, one item at a time.

mod calls;
mod expressions;
mod items;
mod json;
mod lookup;
mod patterns;
mod written;

use indexmap::IndexMap;
use la_arena::ArenaMap;
pub(crate) use lookup::Callee;
use rustc_hash::FxHashMap;

use super::{Core, NodeId, Symbol, SymbolId, SymbolKind, UNNAMED};
use crate::check::{Bindings, Instantiator, Tables};
use crate::diagnostics::Finding;
use crate::program::SymbolKind as Declared;
use crate::settings::limits;
use crate::source::{Origin, Span};
use crate::syntax::{Ast, ExprId, ItemId, PatternId};
use crate::types::{Ty, Types, VariableId};

/// Builds the items of a checked program.
pub(crate) struct Builder<'a> {
    core: &'a Core<'a>,
    symbols: Symbols<'a>,
    built: lookup::Built,
    /// Made when the first generic function is called.
    instantiator: Option<Instantiator<'a>>,
    instances_built: usize,
}

/// What the items share.
#[derive(Default)]
struct Symbols<'a> {
    /// The items that have an error, each with the first if it is listed. They have no tree.
    broken: FxHashMap<ItemId, Option<&'a Finding>>,
    declared: ArenaMap<PatternId, SymbolId>,
    /// The instances that calls have asked for, each with the place of the first.
    instances: IndexMap<(ItemId, Bindings), (SymbolId, Span)>,
    /// An alias is built once, so aliases of aliases share their domains.
    aliases: FxHashMap<(ItemId, Ty), NodeId>,
    /// So is a default value. It is `None` while it is being built.
    defaults: FxHashMap<ExprId, Option<NodeId>>,
}

/// A generic function, for one binding of its variables.
pub(crate) struct Instance {
    pub(crate) generic: ItemId,
    pub(crate) bindings: Bindings,
    /// The place of a call, if the body is wrong for these types or there are too many instances.
    pub(crate) function: Result<NodeId, Span>,
}

/// Builds one item, or one instance.
struct Body<'a, 'b> {
    core: &'a Core<'a>,
    ast: &'a Ast,
    types: &'a Types,
    tables: &'b Tables,
    symbols: &'b mut Symbols<'a>,
    bindings: &'b [(VariableId, Ty)],
    /// What each name in a pattern stands for: a projection of the value that was matched.
    projections: FxHashMap<PatternId, NodeId>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(core: &'a Core<'a>) -> Builder<'a> {
        let symbols = Symbols { broken: lookup::broken_items(core), ..Symbols::default() };
        Builder { core, symbols, built: Default::default(), instantiator: None, instances_built: 0 }
    }

    /// The tree of `item`. A generic function has none of its own: see [`Builder::next_instance`].
    pub(crate) fn item(&mut self, item: ItemId) -> NodeId {
        Body::new(self.core, self.core.tables, &mut self.symbols, &[]).item(item)
    }

    /// An instance that what has been built so far calls, and that has not been built yet.
    pub(crate) fn next_instance(&mut self) -> Option<Instance> {
        let instance = self.instance_at(self.instances_built)?;
        self.instances_built += 1;
        Some(instance)
    }

    fn instance_at(&mut self, position: usize) -> Option<Instance> {
        let core = self.core;
        let ((generic, bindings), &(symbol, call)) = self.symbols.instances.get_index(position)?;
        let (generic, bindings) = (*generic, bindings.clone());
        let instantiator =
            self.instantiator.get_or_insert_with(|| Instantiator::new(core.program, core.types));
        let is_possible =
            position < limits::INSTANCES && bindings.iter().all(|it| !it.1.is_error());
        let function = core.at(core.program.ast[generic].span, || {
            match is_possible.then(|| instantiator.check(generic, &bindings))? {
                Some(tables) => Some(
                    Body::new(core, tables, &mut self.symbols, &bindings).function(generic, symbol),
                ),
                None => Body::new(core, core.tables, &mut self.symbols, &bindings)
                    .through_int(generic, symbol),
            }
        });
        Some(Instance { generic, bindings, function: function.ok_or(call) })
    }
}

impl<'a, 'b> Body<'a, 'b> {
    fn new(
        core: &'a Core<'a>,
        tables: &'b Tables,
        symbols: &'b mut Symbols<'a>,
        bindings: &'b [(VariableId, Ty)],
    ) -> Body<'a, 'b> {
        let (ast, types, projections) = (&core.program.ast, core.types, FxHashMap::default());
        Body { core, ast, types, tables, symbols, bindings, projections }
    }

    /// The symbol that the name `pattern` declares.
    fn symbol(&mut self, pattern: PatternId) -> SymbolId {
        let (core, ast) = (self.core, self.ast);
        *self.symbols.declared.entry(pattern).or_insert_with(|| {
            let Some(name) = ast.binding(pattern) else { return core.local(UNNAMED) };
            let symbols = &core.program.symbols;
            let is_own = core.program.sources[ast[pattern].span.file].origin == Origin::User;
            let global = symbols.value(name).filter(|symbol| symbol.pattern == pattern);
            let callable = symbols.callable(name, pattern).map(|it| symbols.callables[it]);
            let kind = match global {
                // `_objective` has an empty span.
                Some(it)
                    if it.kind == Declared::Variable && is_own && ast[pattern].span.len() > 0 =>
                {
                    SymbolKind::Global
                }
                Some(_) => SymbolKind::External,
                None if callable.is_none() => SymbolKind::Local,
                None if is_own => SymbolKind::Global,
                None => SymbolKind::External,
            };
            let item = global.map(|it| it.item).or(callable.map(|it| it.item));
            core.add_symbol(Symbol { name, kind, span: Some(ast[pattern].span), item })
        })
    }

    /// The symbol of the generic function `item`, where its variables have these values.
    fn instance(&mut self, item: ItemId, name: PatternId, bindings: Bindings) -> SymbolId {
        let core = self.core;
        let Symbol { name, span, .. } = core[self.symbol(name)];
        let symbol = Symbol { name, kind: SymbolKind::Global, span, item: Some(item) };
        let new = || (core.add_symbol(symbol), core.place());
        self.symbols.instances.entry((item, bindings)).or_insert_with(new).0
    }

    /// A type of a signature, with the values that its variables have here.
    fn instantiated(&self, ty: Ty) -> Ty {
        if self.bindings.is_empty() { ty } else { substituted(self.types, ty, self.bindings) }
    }

    fn is_broken(&self, item: Option<ItemId>) -> bool {
        item.is_some_and(|item| self.symbols.broken.contains_key(&item))
    }

    fn pattern_type(&self, pattern: PatternId) -> Ty {
        self.tables.patterns.get(pattern).map_or(Ty::ERROR, |entry| entry.1)
    }
}

/// A variable that nothing has bound, as for the elements of `[]`, may as well be `int`.
fn substituted(types: &Types, ty: Ty, bindings: &[(VariableId, Ty)]) -> Ty {
    types.substitute(ty, &mut |variable| {
        bindings.iter().find(|it| it.0 == variable.id).map_or(Ty::INT, |it| it.1)
    })
}
