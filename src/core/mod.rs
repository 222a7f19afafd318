//! The core tree: what a checked program means, with nothing left to work out.
//!
//! Every node has its type and its place. A name is the id of its declaration, each conversion is
//! a node, a call has all its arguments in order, and a written type is a resolved domain. There
//! are no patterns, no aliases and no generic bodies: `build` turns those into tests, projections
//! and one instance for each binding.
//!
//! Nodes never change. A rewrite that finds nothing to do gives the same id back, and a subtree
//! may be shared.

mod build;
mod coerce;
mod domains;
mod make;
mod node;
mod verify;

use std::cell::{Cell, Ref, RefCell};
use std::ops::Index;

pub(crate) use build::Builder;
use elsa::FrozenVec;
pub(crate) use node::{Domain, Goal, Node, NodeId, Op, Symbol, SymbolId, SymbolKind};
pub(crate) use verify::verify;

use crate::check::{Checked, Tables};
use crate::library::BuiltIn;
use crate::program::Program;
use crate::settings::with_stack;
use crate::source::{FileId, Span};
use crate::syntax::{Known, Name, Names};
use crate::types::{Ty, Types};

/// What a variable is called that the source has only a pattern for.
pub(crate) const UNNAMED: &str = "matched";

/// The arenas of the tree. Adding takes `&self`, so a node can be held while others are made.
pub(crate) struct Core<'a> {
    pub(crate) program: &'a Program,
    pub(crate) types: &'a Types,
    /// For the schema and the signatures. Bodies are read through a [`Builder`].
    pub(crate) tables: &'a Tables,
    nodes: FrozenVec<Box<Node>>,
    symbols: FrozenVec<Box<Symbol>>,
    /// The program's names, and those that have been invented since.
    names: RefCell<Names>,
    /// The place that new nodes get.
    place: Cell<Span>,
}

impl<'a> Core<'a> {
    pub(crate) fn new(program: &'a Program, checked: &'a Checked) -> Core<'a> {
        Core {
            program,
            types: &checked.types,
            tables: &checked.tables,
            nodes: FrozenVec::new(),
            symbols: FrozenVec::new(),
            names: RefCell::new(program.ast.names.clone()),
            place: Cell::new(Span::top_of(FileId::from_raw(0.into()))),
        }
    }

    pub(crate) fn add(&self, op: Op, ty: Ty, operands: impl IntoIterator<Item = NodeId>) -> NodeId {
        let operands = operands.into_iter().collect();
        self.nodes.push(Box::new(Node { op, ty, span: self.place.get(), operands }));
        NodeId(self.nodes.len() as u32 - 1)
    }

    pub(crate) fn ty(&self, node: NodeId) -> Ty {
        self[node].ty
    }

    pub(crate) fn place(&self) -> Span {
        self.place.get()
    }

    /// Runs `make`, whose new nodes stand at `place`. It grows the stack if need be, so a
    /// recursion over the tree can go through here.
    pub(crate) fn at<R>(&self, place: Span, make: impl FnOnce() -> R) -> R {
        let outer = self.place.replace(place);
        let made = with_stack(make);
        self.place.set(outer);
        made
    }

    /// `node` with another type and other operands; itself if they are the same.
    pub(crate) fn rebuild(&self, node: NodeId, ty: Ty, operands: Vec<NodeId>) -> NodeId {
        let old = &self[node];
        if old.ty == ty && *old.operands == operands {
            return node;
        }
        self.at(old.span, || self.add(old.op.clone(), ty, operands))
    }

    /// `node` with `change` applied to each operand.
    pub(crate) fn map(&self, node: NodeId, change: impl FnMut(NodeId) -> NodeId) -> NodeId {
        self.rebuild(node, self.ty(node), self.map_operands(node, change))
    }

    /// The operands of `node`, with `change` applied to each.
    pub(crate) fn map_operands(
        &self,
        node: NodeId,
        mut change: impl FnMut(NodeId) -> NodeId,
    ) -> Vec<NodeId> {
        self[node].operands.iter().map(|&it| self.at(self[it].span, || change(it))).collect()
    }

    /// Applies `change` to every node, after its operands.
    pub(crate) fn rewrite(
        &self,
        node: NodeId,
        change: &mut impl FnMut(NodeId) -> NodeId,
    ) -> NodeId {
        let rebuilt = self.map(node, |operand| self.rewrite(operand, change));
        self.at(self[node].span, || change(rebuilt))
    }

    /// `root` and all below it, each before its operands.
    pub(crate) fn descendants(&self, root: NodeId) -> impl Iterator<Item = &Node> {
        let mut pending = vec![root];
        std::iter::from_fn(move || {
            let node = &self[pending.pop()?];
            pending.extend(node.operands.iter().rev());
            Some(node)
        })
    }

    pub(crate) fn declare(&self, name: Name, kind: SymbolKind) -> SymbolId {
        self.symbols.push(Box::new(Symbol { name, kind }));
        SymbolId(self.symbols.len() as u32 - 1)
    }

    /// A new local variable. The printer keeps it from capturing another of its name.
    pub(crate) fn local(&self, name: &str) -> SymbolId {
        // MiniZinc warns of a local that hides a top-level name.
        let is_free = |text: &String| {
            self.program
                .ast
                .names
                .find(text)
                .and_then(|it| self.program.symbols.value(it))
                .is_none()
        };
        let free = (1..).map(|count| format!("{name}{}", "_".repeat(count - 1))).find(is_free);
        self.declare(self.name(&free.unwrap_or_default()), SymbolKind::Local)
    }

    /// A new top-level variable or function, whose name is like `stem` and clashes with nothing.
    pub(crate) fn global(&self, stem: &str) -> SymbolId {
        self.declare(self.fresh_name(stem), SymbolKind::Global)
    }

    pub(crate) fn fresh_name(&self, stem: &str) -> Name {
        let words = stem.split(|it: char| !it.is_ascii_alphanumeric()).filter(|it| !it.is_empty());
        let mut stem = words.take(8).collect::<Vec<_>>().join("_");
        if !crate::syntax::is_plain_identifier(&stem) {
            stem.insert_str(0, "op_");
        }
        let is_taken =
            |text: &str| self.names().find(text).is_some() || BuiltIn::named(text).next().is_some();
        let mut name = stem.clone();
        for number in 2.. {
            if !is_taken(&name) {
                break;
            }
            // Counting from the number of names ends the search at once where a stem is common.
            name = format!(
                "{stem}_{}",
                if number < 10 { number } else { self.names().len() + number }
            );
        }
        self.name(&name)
    }

    pub(crate) fn name(&self, text: &str) -> Name {
        self.names.borrow_mut().intern(text)
    }

    pub(crate) fn names(&self) -> Ref<'_, Names> {
        self.names.borrow()
    }

    pub(crate) fn text(&self, name: Name) -> String {
        self.names()[name].to_owned()
    }

    /// The type of the value of an attribute.
    pub(crate) fn content(&self, attribute: Ty) -> Option<Ty> {
        self.tables.schema.content(self.types.nominal(attribute)?)
    }

    /// Whether one of `annotations` is the atom `known`.
    pub(crate) fn has_annotation(&self, annotations: &[NodeId], known: Known) -> bool {
        annotations.iter().any(
            |&it| matches!(self[it].op, Op::Variable(it) if self[it].name.known() == Some(known)),
        )
    }

    pub(crate) fn display(&self, ty: Ty) -> String {
        self.types.display(ty, &self.names())
    }
}

impl Index<NodeId> for Core<'_> {
    type Output = Node;

    fn index(&self, node: NodeId) -> &Node {
        &self.nodes[node.0 as usize]
    }
}

impl Index<SymbolId> for Core<'_> {
    type Output = Symbol;

    fn index(&self, symbol: SymbolId) -> &Symbol {
        &self.symbols[symbol.0 as usize]
    }
}
