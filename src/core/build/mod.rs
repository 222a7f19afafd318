//! From the syntax and the checker's tables to the core tree, one item at a time.

mod calls;
mod expressions;
mod items;
mod json;
mod patterns;
mod written;

use indexmap::IndexMap;
use rustc_hash::FxHashMap;

use super::{Core, NodeId, SymbolId, SymbolKind, UNNAMED};
use crate::check::{Instantiator, Tables};
use crate::program::SymbolKind as Declared;
use crate::source::{Origin, Span};
use crate::syntax::{Ast, ExprId, ItemId, PatternId};
use crate::types::{Ty, Types, VariableId};

/// The values of a generic function's type-inst variables.
type Bindings = Vec<(VariableId, Ty)>;

/// The most instances of generic functions in one program. Recursion may ask for ever more.
const INSTANCES: usize = 2_000;

/// Builds the items of a program that has no type errors.
pub(crate) struct Builder<'a> {
    core: &'a Core<'a>,
    symbols: Symbols,
    /// Made when the first generic function is called.
    instantiator: Option<Instantiator<'a>>,
    instances_built: usize,
}

/// What the items share.
#[derive(Default)]
struct Symbols {
    declared: FxHashMap<PatternId, SymbolId>,
    /// The instances that calls have asked for, each with the place of the first.
    instances: IndexMap<(ItemId, Bindings), (SymbolId, Span)>,
    /// An alias is built once, so aliases of aliases share their domains.
    aliases: FxHashMap<(ItemId, Ty), NodeId>,
    /// The default values that are being built.
    open_defaults: Vec<ExprId>,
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
    symbols: &'b mut Symbols,
    bindings: &'b [(VariableId, Ty)],
    /// What each name in a pattern stands for: a projection of the value that was matched.
    projections: FxHashMap<PatternId, NodeId>,
}

impl<'a> Builder<'a> {
    pub(crate) fn new(core: &'a Core<'a>) -> Builder<'a> {
        Builder { core, symbols: Symbols::default(), instantiator: None, instances_built: 0 }
    }

    /// The tree of `item`. A generic function has none of its own: see [`Builder::next_instance`].
    pub(crate) fn item(&mut self, item: ItemId) -> NodeId {
        Body::new(self.core, self.core.tables, &mut self.symbols, &[]).item(item)
    }

    /// An instance that what has been built so far calls, and that has not been built yet.
    pub(crate) fn next_instance(&mut self) -> Option<Instance> {
        let core = self.core;
        let ((generic, bindings), &(symbol, call)) =
            self.symbols.instances.get_index(self.instances_built)?;
        let (generic, bindings) = (*generic, bindings.clone());
        self.instances_built += 1;
        let instantiator =
            self.instantiator.get_or_insert_with(|| Instantiator::new(core.program, core.types));
        let is_possible =
            self.instances_built <= INSTANCES && bindings.iter().all(|it| !it.1.is_error());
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
        symbols: &'b mut Symbols,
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
            let kind = match symbols.value(name).filter(|symbol| symbol.pattern == pattern) {
                // `_objective` has an empty span.
                Some(it)
                    if it.kind == Declared::Variable && is_own && ast[pattern].span.len() > 0 =>
                {
                    SymbolKind::Global
                }
                Some(_) => SymbolKind::External,
                None if symbols.callable(name, pattern).is_none() => SymbolKind::Local,
                None if is_own => SymbolKind::Global,
                None => SymbolKind::External,
            };
            core.declare(name, kind)
        })
    }

    /// The symbol of the generic function `item`, where its variables have these values.
    fn instance(&mut self, item: ItemId, name: PatternId, bindings: Bindings) -> SymbolId {
        let core = self.core;
        let name = core[self.symbol(name)].name;
        let new = || (core.declare(name, SymbolKind::Global), core.place());
        self.symbols.instances.entry((item, bindings)).or_insert_with(new).0
    }

    /// A type of a signature, with the values that its variables have here.
    fn instantiated(&self, ty: Ty) -> Ty {
        substituted(self.types, ty, self.bindings)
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
