//! The core tree: what a checked program means, with nothing left to work out.
//!
//! Every node has its type and its place. A name is the id of its declaration, each conversion is
//! a node, a call has all its arguments in order, and a written type is a resolved domain. There
//! are no patterns, no aliases and no generic bodies: `build` turns those into tests, projections
//! and one instance for each binding.
//!
//! Nodes never change. A rewrite that finds nothing to do gives the same id back, and a subtree
//! may be shared.

mod arena;
mod build;
mod coerce;
mod domains;
mod make;
mod node;
mod output;
mod verify;

use std::cell::{Cell, Ref, RefCell};
use std::ops::Index;

use arena::Arena;
pub(crate) use build::{Builder, Callee};
pub(crate) use node::{Domain, Goal, Node, NodeId, Op, Operands, Symbol, SymbolId, SymbolKind};
pub(crate) use output::var_calls_in_output;
use rustc_hash::FxHashSet;
pub(crate) use verify::verify;

use crate::check::{Checked, Tables};
use crate::diagnostics::Findings;
use crate::library::BuiltIn;
use crate::program::Program;
use crate::settings::with_stack;
use crate::source::{FileId, Span};
use crate::syntax::{Item, ItemKind, Known, Name, Names, Run};
use crate::types::{Kind, Ty, Types};

/// What a variable is called that the source has only a pattern for.
pub(crate) const UNNAMED: &str = "matched";

/// The arenas of the tree. Adding takes `&self`, so a node can be held while others are made.
pub(crate) struct Core<'a> {
    pub(crate) program: &'a Program,
    pub(crate) types: &'a Types,
    /// For the schema and the signatures. Bodies are read through a [`Builder`].
    pub(crate) tables: &'a Tables,
    findings: &'a Findings,
    nodes: Arena<Node>,
    symbols: Arena<Symbol>,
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
            findings: &checked.findings,
            nodes: Arena::default(),
            symbols: Arena::default(),
            names: RefCell::new(program.ast.names.clone()),
            place: Cell::new(Span::top_of(FileId::from_raw(0.into()))),
        }
    }

    pub(crate) fn add(&self, op: Op, ty: Ty, operands: impl IntoIterator<Item = NodeId>) -> NodeId {
        let operands = operands.into_iter().collect();
        NodeId(self.nodes.push(Node { op, ty, span: self.place.get(), operands }))
    }

    /// Whether an earlier phase has found an error.
    pub(crate) fn has_errors(&self) -> bool {
        self.findings.errors + self.program.findings.errors > 0
    }

    /// The number of nodes so far.
    pub(crate) fn len(&self) -> u32 {
        self.nodes.len()
    }

    /// All that have been built so far.
    pub(crate) fn nodes(&self) -> impl Iterator<Item = &Node> {
        (0..self.len()).map(|it| self.nodes.get(it))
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

    /// `root` and all below it, each before its operands. A subtree that the builder shares, such
    /// as a default value or the source of several generators, comes once.
    pub(crate) fn descendants(&self, root: NodeId) -> impl Iterator<Item = &Node> {
        let (mut pending, mut seen) = (vec![root], FxHashSet::default());
        std::iter::from_fn(move || {
            let node = &self[pending.pop()?];
            let may_share = matches!(node.op, Op::Call(_) | Op::Spawn | Op::Generator(_));
            let is_new =
                |&&it: &&NodeId| !may_share || self[it].operands.is_empty() || seen.insert(it);
            pending.extend(node.operands.iter().rev().filter(is_new));
            Some(node)
        })
    }

    /// Whether two trees are the same, but for their places, once `rename` has changed the
    /// variables of each side, 0 and 1.
    pub(crate) fn are_alike(
        &self,
        left: NodeId,
        right: NodeId,
        rename: impl Fn(SymbolId, usize) -> SymbolId,
    ) -> bool {
        let (mut left, mut right) = (self.descendants(left), self.descendants(right));
        let is_alike = |a: &Node, b: &Node| match a.variable().zip(b.variable()) {
            Some((a, b)) => rename(a, 0) == rename(b, 1),
            None => {
                a.op == b.op
                    && (a.op != Op::AllValues || a.ty == b.ty)
                    && a.operands.len() == b.operands.len()
            }
        };
        left.all(|a| right.next().is_some_and(|b| is_alike(a, b)))
    }

    /// The places of the declared names that something mentions, other than to assign them.
    pub(crate) fn mentioned_names(&self) -> FxHashSet<Span> {
        let ast = &self.program.ast;
        let target = |item: &Item| match item.kind {
            ItemKind::Assignment { target, .. } => Some(target),
            _ => None,
        };
        let targets: FxHashSet<_> = ast.items.values().filter_map(target).collect();
        let references = self.tables.references.iter().filter(|(expr, _)| !targets.contains(expr));
        references.map(|(_, reference)| ast[reference.declaration].span).collect()
    }

    /// `node` without the conversions and annotations around it.
    pub(crate) fn stripped(&self, mut node: NodeId) -> NodeId {
        while let (Op::Convert | Op::Annotated | Op::Fix | Op::Unindexed, &[inner, ..]) =
            self[node].parts()
        {
            node = inner;
        }
        node
    }

    /// The operands of a chain of `operator`, from left to right.
    pub(crate) fn chain(&self, operator: Known, root: NodeId) -> Vec<NodeId> {
        let (mut pending, mut operands) = (vec![root], Vec::new());
        while let Some(node) = pending.pop() {
            match self[node].operands[..] {
                [left, right] if self[node].known() == Some(operator) => {
                    pending.extend([right, left])
                }
                _ => operands.push(node),
            }
        }
        operands
    }

    /// The literal at `position` among `elements`, or the run that holds it; and its place.
    pub(crate) fn nth(&self, elements: &[NodeId], mut position: usize) -> Option<(NodeId, Span)> {
        for &element in elements {
            let node = &self[self.stripped(element)];
            match node.op {
                Op::Run(run) if position < self.program.ast[run].len() => {
                    let text = self.program.sources.text(node.span);
                    return Some((element, Run::places(text, node.span).nth(position)?));
                }
                Op::Run(run) => position -= self.program.ast[run].len(),
                _ if position == 0 => return Some((element, node.span)),
                _ => position -= 1,
            }
        }
        None
    }

    pub(crate) fn declare(&self, name: Name, kind: SymbolKind) -> SymbolId {
        self.add_symbol(Symbol { name, kind, span: None, item: None })
    }

    fn add_symbol(&self, symbol: Symbol) -> SymbolId {
        SymbolId(self.symbols.push(symbol))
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

    /// Whether `symbol`, which is declared as a `ty`, is an enum that waits for its members.
    pub(crate) fn is_enum_name(&self, symbol: SymbolId, ty: Ty) -> bool {
        self[symbol].kind != SymbolKind::Local
            && *self.types.kind(self.types.leaf(ty)) == Kind::Enum(self[symbol].name)
    }

    /// How many parameters of `function` take decisions.
    pub(crate) fn decisions_taken(&self, function: &Node) -> usize {
        function.parameters().iter().filter(|&&it| self.has_decisions(it)).count()
    }

    /// The type of the value of an attribute.
    pub(crate) fn content(&self, attribute: Ty) -> Option<Ty> {
        self.tables.schema.content(self.types.nominal(attribute)?)
    }

    /// Whether `node` declares a variable that only output evaluates.
    pub(crate) fn is_output_only(&self, node: &Node) -> bool {
        matches!(node.parts(), (Op::Declare(_), [_, _, annotations @ ..])
            if self.has_annotation(annotations, Known::OutputOnly))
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

    #[inline]
    fn index(&self, node: NodeId) -> &Node {
        self.nodes.get(node.0)
    }
}

impl Index<SymbolId> for Core<'_> {
    type Output = Symbol;

    fn index(&self, symbol: SymbolId) -> &Symbol {
        self.symbols.get(symbol.0)
    }
}
