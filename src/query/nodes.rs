//! The expression or pattern at a place, and the declaration that a name stands for.

use std::path::Path;

use rustc_hash::FxHashMap;
use serde::Serialize;

use super::Snapshot;
use crate::check::Role;
use crate::program::{CallableId, CallableKind};
use crate::source::{FileId, Location, Position, Span};
use crate::syntax::{Expr, ExprId, ItemId, ItemKind, PatternId};
use crate::types::Ty;

/// An expression or a pattern, with what the checker knows of it.
///
/// ```
/// use mzty::{Model, Role};
///
/// let analysis = Model::new().text("m.mzn", "any: (x, y) = (1, 1.5);").check()?;
/// let node = analysis.node_at("m.mzn", 1, 10).expect("`y` stands there");
/// assert_eq!((node.role, node.ty.as_str()), (Role::Variable, "float"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Node {
    /// Where it stands.
    #[serde(flatten)]
    pub location: Location,
    /// What it is for.
    pub role: Role,
    /// Its type, or `unknown` where an error leaves it none. The name of a function in a call, and
    /// an operator, have the type of the chosen overload.
    #[serde(rename = "type")]
    pub ty: String,
    /// The declaration that it names or makes, if it is a name.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub definition: Option<Definition>,
}

/// The declaration behind a name.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "float: a = abs(-0.5);").check()?;
/// let callee = analysis.node_at("m.mzn", 1, 12).and_then(|node| node.definition);
/// assert_eq!(callee.expect("`abs` resolves").signature, "float: abs(float: x)");
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Definition {
    /// The name that is declared.
    pub name: String,
    /// The declaration, with its holes filled and without its body.
    pub signature: String,
    /// The text of its doc comment.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub doc: Option<String>,
    /// Where the name stands in the declaration.
    #[serde(flatten)]
    pub location: Location,
}

/// A [`Node`] before it is put into words.
#[derive(Clone, Copy, Debug)]
pub(crate) struct RawNode {
    pub(crate) span: Span,
    pub(crate) role: Role,
    pub(crate) ty: Ty,
    pub(crate) declaration: Option<PatternId>,
}

/// The item behind each top-level name, and the callable if the name is one.
pub(super) type Declarers = FxHashMap<PatternId, (ItemId, Option<CallableId>)>;

impl Snapshot {
    /// Every expression, operator and pattern that has been checked, in no particular order.
    pub(crate) fn raw_nodes(&self) -> impl Iterator<Item = RawNode> {
        let ast = &self.program.ast;
        let tables = &self.checked.tables;
        let patterns = tables.patterns.iter().map(|(pattern, &(role, ty))| {
            let declaration = tables
                .matched_members
                .get(&pattern)
                .copied()
                .or(ast.binding(pattern).and(Some(pattern)));
            RawNode { span: ast[pattern].span, role, ty, declaration }
        });
        patterns
            .filter(|node| node.span.len() > 0)
            .chain(tables.exprs.iter().flat_map(|(expr, &ty)| self.nodes_of(expr, ty)))
    }

    /// The expression itself, and the name in it if that is only a part of it.
    fn nodes_of(&self, expr: ExprId, ty: Ty) -> impl Iterator<Item = RawNode> + use<> {
        let ast = &self.program.ast;
        let resolution = self.checked.tables.references.get(expr);
        let span = ast.span(expr);
        let name = match ast[expr] {
            Expr::Unary { .. } | Expr::Binary { .. } => {
                Some((self.program.operator_span(expr), Role::Operator))
            }
            Expr::Field { length, .. } => {
                Some((Span { start: span.end - length, ..span }, Role::Expression))
            }
            Expr::Named { length, .. } => {
                Some((Span { end: span.start + length, ..span }, Role::Expression))
            }
            _ => None,
        };
        let declaration = resolution.map(|resolution| resolution.declaration);
        let part = name.zip(resolution).map(|((span, role), resolution)| RawNode {
            span,
            role,
            ty: if role == Role::Operator { resolution.ty } else { ty },
            declaration,
        });
        std::iter::once(RawNode {
            span,
            role: Role::Expression,
            ty,
            declaration: declaration.filter(|_| name.is_none()),
        })
        .chain(part)
    }

    /// The innermost node that holds the character at `offset`.
    pub(crate) fn raw_node_at(&self, file: FileId, offset: u32) -> Option<RawNode> {
        let character = Span { file, start: offset, end: offset + 1 };
        self.raw_nodes()
            .filter(|node| node.span.encloses(character))
            .min_by_key(|node| (node.span.len(), node.declaration.is_none()))
    }

    pub(crate) fn node_at(&self, file: &Path, position: Position) -> Option<Node> {
        let sources = &self.program.sources;
        let file = sources.find(file)?;
        self.raw_node_at(file, sources[file].offset(position)?).map(|node| self.node(node))
    }

    pub(crate) fn node(&self, node: RawNode) -> Node {
        Node {
            location: self.program.sources.locate(node.span),
            role: node.role,
            ty: self.display(node.ty),
            definition: node.declaration.map(|pattern| self.definition(pattern)),
        }
    }

    pub(crate) fn definition(&self, pattern: PatternId) -> Definition {
        let program = &self.program;
        let ast = &self.program.ast;
        let doc = self.declarer(pattern).and_then(|(item, _)| program.doc(item));
        Definition {
            name: ast.binding_text(pattern).to_owned(),
            signature: self.signature(pattern),
            doc,
            location: program.sources.locate(ast[pattern].span),
        }
    }

    /// The declaration of the name `pattern`, without its body.
    pub(crate) fn signature(&self, pattern: PatternId) -> String {
        let ast = &self.program.ast;
        let tables = &self.checked.tables;
        let name = ast.binding(pattern).map(|name| ast.names.quoted(name)).unwrap_or_default();
        let (role, ty) =
            tables.patterns.get(pattern).copied().unwrap_or((Role::Variable, Ty::ERROR));
        let declarer = self.declarer(pattern);
        let function = declarer.and_then(|(_, callable)| tables.signature(callable?));
        match (role, declarer.map(|(item, _)| &ast[item].kind), function) {
            (Role::Type, Some(ItemKind::Enum { .. }), _) => format!("enum {name}"),
            (Role::Type, Some(ItemKind::Schema(schema)), _) => self.schema_signature(&name, schema),
            (Role::Type, ..) => format!("type {name} = {}", self.display(ty)),
            (.., Some(function)) => function.display(&self.checked.types, &ast.names),
            _ => format!("{}: {name}", self.display(ty)),
        }
    }

    pub(super) fn declarer(&self, pattern: PatternId) -> Option<(ItemId, Option<CallableId>)> {
        let symbols = &self.program.symbols;
        let declarers = self.declarers.get_or_init(|| {
            let values = symbols.values().map(|(_, symbol)| (symbol.pattern, (symbol.item, None)));
            let callables = symbols
                .callables
                .iter()
                .filter(|(_, callable)| !matches!(callable.kind, CallableKind::Inverse(_)));
            values
                .chain(
                    callables.map(|(id, callable)| (callable.pattern, (callable.item, Some(id)))),
                )
                .collect()
        });
        declarers.get(&pattern).copied()
    }
}
