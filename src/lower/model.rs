//! The items that are being lowered, and what the passes share.

use std::cell::{Cell, OnceCell, RefCell};

use rustc_hash::FxHashSet;

use super::numbering::{Numbering, Segments, Site};
use super::{OutputForm, Pass};
use crate::core::{Builder, Core, NodeId, Op, SymbolId, verify};
use crate::diagnostics::{Finding, Findings, Obstacle, Problem};
use crate::source::Span;
use crate::syntax::{ItemId, ItemKind, Name};
use crate::types::{Ty, VariableId};

pub(super) struct Item {
    pub(super) root: NodeId,
    /// The tree as it was built, unless the text would not mean that to MiniZinc.
    pub(super) built: Option<NodeId>,
    pub(super) source: Source,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Source {
    Written(ItemId),
    /// It is an instance of this generic function.
    Generic(ItemId),
    Added,
}

impl Item {
    pub(super) fn is_changed(&self) -> bool {
        self.built != Some(self.root)
    }
}

pub(super) struct Context<'a> {
    pub(super) core: &'a Core<'a>,
    pub(super) output: OutputForm,
    pub(super) has_own_output: Cell<bool>,
    /// Whether nodes and edges become enums, and not plain numbers.
    pub(super) has_enums: bool,
    /// Set by the first pass.
    pub(super) sites: OnceCell<Vec<Site>>,
    /// The first field of each record that stands for a closure.
    pub(super) closure_marks: RefCell<FxHashSet<Name>>,
    segments: Segments,
    type_names: OnceCell<Vec<(Ty, Name)>>,
    added: RefCell<Vec<NodeId>>,
    obstacles: RefCell<Findings>,
}

impl<'a> Context<'a> {
    pub(super) fn new(core: &'a Core<'a>, output: OutputForm, has_enums: bool) -> Context<'a> {
        Context {
            core,
            output,
            has_own_output: Cell::new(false),
            has_enums,
            sites: OnceCell::new(),
            closure_marks: RefCell::default(),
            segments: Segments::default(),
            type_names: OnceCell::new(),
            added: RefCell::default(),
            obstacles: RefCell::default(),
        }
    }

    /// The user's items, and the instances of generic functions that they call.
    pub(super) fn build(&self) -> Vec<Item> {
        let core = self.core;
        let mut builder = Builder::new(core);
        let item = |root, source, id| Item {
            root,
            source,
            built: super::emit::is_faithful(core, id, root).then_some(root),
        };
        let written = core.program.users_items();
        let mut items: Vec<_> =
            written.map(|(id, _)| item(builder.item(id), Source::Written(id), id)).collect();
        while let Some(instance) = builder.next_instance() {
            match instance.function {
                Ok(root) => {
                    let mut item = item(root, Source::Generic(instance.generic), instance.generic);
                    // MiniZinc would take `bool` for `int` there.
                    let is_bool = |it: &(VariableId, Ty)| {
                        matches!(it.0, VariableId::Enumerable(_)) && it.1.base() == Ty::BOOL
                    };
                    item.built = item.built.filter(|_| !instance.bindings.iter().any(is_bool));
                    items.push(item);
                }
                Err(call) => self.refuse_at(call, Obstacle::NoInstance),
            }
        }
        self.type_names
            .get_or_init(|| items.iter().filter_map(|item| self.type_name(item)).collect());
        items
    }

    fn type_name(&self, item: &Item) -> Option<(Ty, Name)> {
        let (core, ast) = (self.core, &self.core.program.ast);
        let Source::Written(id) = item.source else { return None };
        let name = match &ast[id].kind {
            ItemKind::Schema(schema) => schema.name,
            &ItemKind::Alias { name, .. } if !core.has_bounds(core[item.root].operands[0]) => name,
            _ => return None,
        };
        let ty = core.tables.patterns.get(name)?.1;
        (ty == ty.base() && !core.is_plain(ty)).then_some((ty, ast.binding(name)?))
    }

    pub(super) fn run(
        &self,
        name: &str,
        pass: Pass,
        items: &mut Vec<Item>,
    ) -> Result<(), Findings> {
        if self.obstacles.borrow().errors == 0 {
            pass(self, items);
            let added = self.added.take().into_iter();
            items.extend(added.map(|root| Item { root, built: None, source: Source::Added }));
        }
        if self.obstacles.borrow().errors > 0 {
            return Err(self.obstacles.take());
        }
        debug_assert_eq!(
            verify(self.core, &Vec::from_iter(items.iter().map(|it| it.root))),
            Ok(()),
            "after {name}"
        );
        Ok(())
    }

    /// Applies `change` to every node of every item, after its operands.
    pub(super) fn rewrite(&self, items: &mut [Item], mut change: impl FnMut(NodeId) -> NodeId) {
        for item in items {
            item.root = self.core.rewrite(item.root, &mut change);
        }
    }

    /// The top-level nodes of `items`, with the parts of a group one by one.
    pub(super) fn top_level(&self, items: &[Item]) -> Vec<NodeId> {
        let parts = |item: &Item| match self.core[item.root].parts() {
            (Op::Items, parts) => parts.to_vec(),
            _ => vec![item.root],
        };
        items.iter().flat_map(parts).collect()
    }

    /// Adds an item at the end of the model. It must be in the form that the current pass leaves.
    pub(super) fn add(&self, item: NodeId) {
        self.added.borrow_mut().push(item);
    }

    /// Adds a top-level variable, and gives a use of it.
    pub(super) fn define(&self, symbol: SymbolId, domain: NodeId, value: NodeId) -> NodeId {
        self.add(self.core.declaration(symbol, domain, value));
        self.core.variable(symbol, self.core.ty(domain))
    }

    pub(super) fn include(&self, file: &'static str) {
        if self.added.borrow().iter().all(|&item| self.core[item].op != Op::Include(file)) {
            self.add(self.core.add(Op::Include(file), Ty::BOTTOM, []));
        }
    }

    /// The types of the schema, and the aliases that stand for a whole union, with their names.
    pub(super) fn type_names(&self) -> &[(Ty, Name)] {
        self.type_names.get().map_or(&[], Vec::as_slice)
    }

    /// What to call `ty` in the names of what is added.
    pub(super) fn name_of(&self, ty: Ty) -> String {
        let (core, leaf) = (self.core, self.core.types.leaf(ty).base());
        let named = self.type_names().iter().find(|it| it.0 == leaf).map(|it| core.text(it.1));
        let name = named.unwrap_or_else(|| core.display(leaf).replace('|', "or"));
        if leaf == ty.base() { name } else { name + " collection" }
    }

    pub(super) fn numbering(&self) -> Numbering<'_> {
        Numbering {
            core: self.core,
            sites: self.sites.get().map_or(&[], Vec::as_slice),
            segments: &self.segments,
        }
    }

    /// Reports that `node` has no form in MiniZinc. No later pass runs, so it may stay.
    pub(super) fn refuse(&self, node: NodeId, obstacle: Obstacle) -> NodeId {
        self.refuse_at(self.core[node].span, obstacle);
        node
    }

    fn refuse_at(&self, place: Span, obstacle: Obstacle) {
        let mut obstacles = self.obstacles.borrow_mut();
        if obstacles.listed.iter().all(|earlier| earlier.span != place) {
            obstacles.push(Finding::new(place, Problem::CannotLower(obstacle)));
        }
    }

    pub(super) fn is_refused(&self) -> bool {
        self.obstacles.borrow().errors > 0
    }
}
