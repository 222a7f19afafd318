//! Where the nodes are kept. Those of all the files of an instance share one set of arenas.

use std::ops::Index;
use std::sync::OnceLock;

use la_arena::{Arena, Idx};
use rustc_hash::FxHashSet;
use smallvec::{SmallVec, smallvec};

use super::{
    Expr, ExprId, Item, Known, Literal, Name, Names, Node, Pattern, PatternId, Run, TypeExpr,
};
use crate::source::{FileId, Span};

/// All the syntax of one instance.
///
/// A large model is nearly all expressions, so these take 16 bytes each, and their places and
/// lists are kept apart from them.
#[derive(Debug, Default)]
pub(crate) struct Ast {
    pub(crate) names: Names,
    pub(crate) exprs: Arena<Expr>,
    pub(crate) patterns: Arena<Node<Pattern>>,
    pub(crate) types: Arena<Node<TypeExpr>>,
    pub(crate) items: Arena<Item>,
    pub(super) runs: Arena<Run>,
    /// Names that text skipped after a syntax error may have declared.
    pub(crate) possibly_declared: FxHashSet<Name>,
    /// The items that do not parse, in order.
    pub(crate) failures: Vec<Failure>,
    /// Whether there is a lambda or a function type, without which no variable can be called.
    pub(crate) has_function_values: bool,
    /// The first and the last byte of each expression.
    offsets: Vec<(u32, u32)>,
    /// The first expression of each stretch that comes from one file.
    files: Vec<(ExprId, FileId)>,
    /// The expressions that stand in round brackets, in order, with the offsets of the outermost.
    bracketed: Vec<(ExprId, u32, u32)>,
    lists: Vec<ExprId>,
    strings: Vec<Box<str>>,
    /// Made when the first error asks what surrounds it.
    pub(super) parents: OnceLock<Vec<Option<ExprId>>>,
}

const _: () = assert!(size_of::<Expr>() <= 16);

/// Expressions in a row. `ast[list]` gives them.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct List {
    start: u32,
    nodes: u32,
}

impl List {
    /// The number of nodes, of which a run is one.
    pub(crate) fn len(self) -> usize {
        self.nodes as usize
    }

    pub(crate) fn is_empty(self) -> bool {
        self.nodes == 0
    }
}

/// The text of a string, with its escapes read. `ast[text]` gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Text(u32);

/// An item with a syntax error.
#[derive(Debug)]
pub(crate) struct Failure {
    /// The item, up to where the parser took up the next one.
    pub(crate) item: Span,
    /// The offset of the token at which the parser stopped.
    pub(crate) stop: u32,
    /// The place of the finding.
    pub(crate) reported: Span,
    /// Whether an extension was used before the error.
    pub(crate) is_extended: bool,
}

impl Ast {
    /// Says which file the next expressions come from.
    pub(super) fn enter_file(&mut self, file: FileId) {
        if self.files.last().is_none_or(|&(_, last)| last != file) {
            self.files.push((Idx::from_raw((self.exprs.len() as u32).into()), file));
        }
    }

    #[inline]
    pub(super) fn add_expr(&mut self, expr: Expr, start: u32, end: u32) -> ExprId {
        self.offsets.push((start, end));
        self.exprs.alloc(expr)
    }

    pub(super) fn add_pattern(&mut self, kind: Pattern, span: Span) -> PatternId {
        self.patterns.alloc(Node { kind, span })
    }

    pub(super) fn add_list(&mut self, exprs: &[ExprId]) -> List {
        let start = self.lists.len() as u32;
        self.lists.extend_from_slice(exprs);
        List { start, nodes: exprs.len() as u32 }
    }

    /// Texts that are added together are neighbours, as [`Ast::pieces`] needs.
    pub(super) fn add_texts(&mut self, texts: impl IntoIterator<Item = Box<str>>) -> Text {
        let first = Text(self.strings.len() as u32);
        self.strings.extend(texts);
        first
    }

    pub(super) fn set_end(&mut self, expr: ExprId, end: u32) {
        self.offsets[position(expr)].1 = end;
    }

    pub(super) fn note_brackets(&mut self, expr: ExprId, start: u32, end: u32) {
        self.bracketed.pop_if(|inner| inner.0 == expr);
        self.bracketed.push((expr, start, end));
    }

    /// Where `expr` stands, without any round brackets around it.
    pub(crate) fn span(&self, expr: ExprId) -> Span {
        let (start, end) = self.offsets[position(expr)];
        let stretch = self.files.partition_point(|&(first, _)| first <= expr) - 1;
        Span { file: self.files[stretch].1, start, end }
    }

    /// Where `expr` stands, with the round brackets around it.
    pub(crate) fn outer_span(&self, expr: ExprId) -> Span {
        let span = self.span(expr);
        match self.bracketed.binary_search_by_key(&expr, |entry| entry.0) {
            Ok(found) => {
                Span { start: self.bracketed[found].1, end: self.bracketed[found].2, ..span }
            }
            Err(_) => span,
        }
    }

    /// `span`, with the round brackets that stand around it if it is that of an expression.
    pub(crate) fn with_brackets(&self, span: Span) -> Span {
        let found = self.bracketed.iter().find(|entry| {
            self.offsets[position(entry.0)].0 == span.start && self.span(entry.0) == span
        });
        found.map_or(span, |entry| self.outer_span(entry.0))
    }

    pub(crate) fn run(&self, expr: ExprId) -> Option<&Run> {
        match self[expr] {
            Expr::Run(run) => Some(&self.runs[run]),
            _ => None,
        }
    }

    /// The type of the literal, or of the run of literals, that `expr` is.
    pub(crate) fn literal_type(&self, expr: ExprId) -> Option<super::Primitive> {
        match self[expr] {
            Expr::Literal(literal) => Some(literal.primitive()),
            Expr::Run(run) => Some(self.runs[run].primitive()),
            _ => None,
        }
    }

    /// The value of `expr`, if it is an integer literal.
    pub(crate) fn integer(&self, expr: ExprId) -> Option<i64> {
        match self[expr] {
            Expr::Literal(Literal::Int(value)) => Some(value),
            _ => None,
        }
    }

    /// The texts before, between and after the `parts` of an interpolation.
    pub(crate) fn pieces(&self, first: Text, parts: List) -> &[Box<str>] {
        &self.strings[first.0 as usize..][..=parts.len()]
    }

    /// The name that `expr` consists of.
    pub(crate) fn identifier(&self, expr: ExprId) -> Option<Name> {
        match self[expr] {
            Expr::Identifier(name) => Some(name),
            _ => None,
        }
    }

    /// The name that `pattern` consists of.
    pub(crate) fn binding(&self, pattern: PatternId) -> Option<Name> {
        match self[pattern].kind {
            Pattern::Name(name) => Some(name),
            _ => None,
        }
    }

    /// Whether a parameter is one piece of text, with no colon between a type and a pattern.
    pub(crate) fn is_bare(&self, parameter: &super::Declaration) -> bool {
        self[parameter.ty].span == self[parameter.pattern].span
    }

    /// The text of the name that `pattern` consists of; empty for any other pattern.
    pub(crate) fn binding_text(&self, pattern: PatternId) -> &str {
        self.binding(pattern).map_or("", |name| &self.names[name])
    }

    /// Every name in `pattern`, left to right.
    pub(crate) fn bindings(&self, pattern: PatternId) -> SmallVec<[(Name, PatternId); 2]> {
        let mut found = SmallVec::new();
        let mut pending: SmallVec<[PatternId; 4]> = smallvec![pattern];
        while let Some(pattern) = pending.pop() {
            match &self[pattern].kind {
                Pattern::Name(name) => found.push((*name, pattern)),
                Pattern::Constructor { argument, .. } => pending.push(*argument),
                Pattern::Typed { inner, .. } => pending.push(*inner),
                Pattern::Tuple(fields) => pending.extend(fields.iter().rev().copied()),
                Pattern::Record(fields) => {
                    pending.extend(fields.iter().rev().map(|field| field.value))
                }
                Pattern::Missing | Pattern::Wildcard | Pattern::Absent | Pattern::Literal(..) => {}
            }
        }
        found
    }

    /// The library's name that `expr` is, or calls.
    pub(crate) fn known(&self, expr: ExprId) -> Option<Known> {
        let head = match self[expr] {
            Expr::Call { callee, .. } => callee,
            _ => expr,
        };
        self.identifier(head)?.known()
    }

    /// Whether one of `annotations` is `wanted`, with or without arguments.
    pub(crate) fn has_annotation(&self, annotations: List, wanted: Known) -> bool {
        self[annotations].iter().any(|&annotation| self.known(annotation) == Some(wanted))
    }
}

pub(super) fn position(expr: ExprId) -> usize {
    expr.into_raw().into_u32() as usize
}

macro_rules! index_arena {
    ($($field:ident: $node:ty),*) => {$(
        impl Index<Idx<$node>> for Ast {
            type Output = $node;

            #[inline]
            fn index(&self, id: Idx<$node>) -> &$node {
                &self.$field[id]
            }
        }
    )*};
}

index_arena!(exprs: Expr, patterns: Node<Pattern>, types: Node<TypeExpr>, items: Item, runs: Run);

impl Index<List> for Ast {
    type Output = [ExprId];

    #[inline]
    fn index(&self, list: List) -> &[ExprId] {
        &self.lists[list.start as usize..][..list.len()]
    }
}

impl Index<Text> for Ast {
    type Output = str;

    fn index(&self, text: Text) -> &str {
        &self.strings[text.0 as usize]
    }
}
