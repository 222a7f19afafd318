//! The items of a model, each with its nodes and what it declares.

use std::cmp::Reverse;

use super::nodes::RawNode;
use super::{Node, Snapshot};
use crate::source::{FileId, Location, Span};
use crate::syntax::{EnumCase, ItemId, ItemKind, PatternId};

/// A top-level item of a model or of its data.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "any: half = 1 / 2;").check()?;
/// let item = &analysis.items()[0];
/// assert_eq!(item.declarations[0].ty, "float");
/// let types: Vec<&str> = item.nodes.iter().map(|node| node.ty.as_str()).collect();
/// assert_eq!(types, ["float", "float", "int", "op(float: (float, float))", "int"]);
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Item {
    /// Where it stands.
    pub location: Location,
    /// The top-level names that it declares.
    pub declarations: Vec<Node>,
    /// Its expressions, operators and patterns, in order of their start, the outer ones first.
    /// Far into a long list, neighbouring literals of one type are one node.
    pub nodes: Vec<Node>,
}

impl Snapshot {
    /// The items in the user's files.
    pub(crate) fn items(&self) -> Vec<Item> {
        let program = &self.program;
        let mut nodes: Vec<RawNode> = self.raw_nodes().collect();
        nodes.sort_by_key(|node| (node.span.file, node.span.start, Reverse(node.span.end)));
        let within = |span: Span| {
            let first = nodes.partition_point(|node| {
                (node.span.file, node.span.start) < (span.file, span.start)
            });
            nodes[first..]
                .iter()
                .take_while(|node| span.encloses(node.span))
                .map(|&node| self.node(node))
                .collect()
        };
        self.written_items()
            .map(|(id, _)| Item {
                location: program.sources.locate(program.ast[id].span),
                declarations: self.declarations(id).collect(),
                nodes: within(program.ast[id].span),
            })
            .collect()
    }

    /// The top-level names that the items of `file` declare, in order.
    pub(crate) fn declarations_in(&self, file: FileId) -> impl Iterator<Item = Node> {
        self.program
            .ast
            .items
            .iter()
            .filter(move |(_, item)| item.span.file == file)
            .flat_map(|(id, _)| self.declarations(id))
    }

    fn declarations(&self, item: ItemId) -> impl Iterator<Item = Node> {
        self.declared_by(item).into_iter().filter_map(|pattern| {
            let &(role, ty) = self.checked.tables.patterns.get(pattern)?;
            self.program.ast.binding(pattern)?;
            Some(self.node(RawNode {
                span: self.program.ast[pattern].span,
                role,
                ty,
                declaration: Some(pattern),
            }))
        })
    }

    /// The top-level names that `item` declares: for an enum, itself and then its members.
    pub(crate) fn declared_by(&self, item: ItemId) -> Vec<PatternId> {
        let ast = &self.program.ast;
        match &ast[item].kind {
            ItemKind::Declaration(declaration) => {
                ast.bindings(declaration.pattern).into_iter().map(|binding| binding.1).collect()
            }
            ItemKind::Enum { name, .. } => {
                let cases =
                    self.program.symbols.enum_cases(item).unwrap_or_default().iter().filter_map(
                        |case| match *case {
                            EnumCase::Member(name) | EnumCase::Constructor { name, .. } => {
                                Some(name)
                            }
                            EnumCase::AnonymousOver(_) | EnumCase::AnonymousSized(_) => None,
                        },
                    );
                std::iter::once(*name).chain(cases).collect()
            }
            ItemKind::Alias { name, .. } => vec![*name],
            ItemKind::Function(function) => vec![function.name],
            ItemKind::Schema(schema) => vec![schema.name],
            ItemKind::Include { .. }
            | ItemKind::Assignment { .. }
            | ItemKind::Constraint(_)
            | ItemKind::Solve { .. }
            | ItemKind::Output { .. } => Vec::new(),
        }
    }
}
