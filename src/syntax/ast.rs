//! The tree. The nodes of all the files of an instance share four arenas.

use std::ops::Index;

use la_arena::{Arena, Idx};
use rustc_hash::FxHashSet;

use super::{Name, Names};
use crate::diagnostics::Extension;
use crate::source::Span;

pub(crate) type ExprId = Idx<Node<Expr>>;
pub(crate) type PatternId = Idx<Node<Pattern>>;
pub(crate) type TypeExprId = Idx<Node<TypeExpr>>;
pub(crate) type ItemId = Idx<Item>;

/// A piece of syntax and where it stands.
#[derive(Debug)]
pub(crate) struct Node<T> {
    pub(crate) kind: T,
    pub(crate) span: Span,
}

/// All the syntax of one instance. A node's children come before it in their arena.
#[derive(Debug, Default)]
pub(crate) struct Ast {
    pub(crate) names: Names,
    pub(crate) exprs: Arena<Node<Expr>>,
    pub(crate) patterns: Arena<Node<Pattern>>,
    pub(crate) types: Arena<Node<TypeExpr>>,
    pub(crate) items: Arena<Item>,
    /// Names that text skipped after a syntax error may have declared.
    pub(crate) possibly_declared: FxHashSet<Name>,
    /// The items that do not parse, in order.
    pub(crate) failures: Vec<Failure>,
    /// Whether there is a lambda or a function type, without which no variable can be called.
    pub(crate) has_function_values: bool,
}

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
    pub(super) fn add_expr(&mut self, kind: Expr, span: Span) -> ExprId {
        self.exprs.alloc(Node { kind, span })
    }

    pub(super) fn add_pattern(&mut self, kind: Pattern, span: Span) -> PatternId {
        self.patterns.alloc(Node { kind, span })
    }

    /// The name that `expr` consists of.
    pub(crate) fn identifier(&self, expr: ExprId) -> Option<Name> {
        match self[expr].kind {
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

    /// The text of the name that `pattern` consists of; empty for any other pattern.
    pub(crate) fn binding_text(&self, pattern: PatternId) -> &str {
        self.binding(pattern).map_or("", |name| &self.names[name])
    }

    /// Every name in `pattern`, left to right.
    pub(crate) fn bindings(&self, pattern: PatternId) -> Vec<(Name, PatternId)> {
        let (mut found, mut pending) = (Vec::new(), vec![pattern]);
        while let Some(pattern) = pending.pop() {
            match &self[pattern].kind {
                Pattern::Name(name) => found.push((*name, pattern)),
                Pattern::Constructor { argument, .. } => pending.push(*argument),
                Pattern::Tuple(fields) => pending.extend(fields.iter().rev()),
                Pattern::Record(fields) => {
                    pending.extend(fields.iter().rev().map(|field| field.value))
                }
                Pattern::Missing | Pattern::Wildcard | Pattern::Absent | Pattern::Literal(..) => {}
            }
        }
        found
    }

    /// `expr` and the expressions inside it, last first. It stops early in a huge one, so it
    /// serves to improve a message and not to decide anything.
    pub(crate) fn within(&self, expr: ExprId) -> impl Iterator<Item = ExprId> {
        let earlier = (0..=expr.into_raw().into_u32()).rev().map(|raw| Idx::from_raw(raw.into()));
        earlier
            .take(10_000)
            .take_while(move |&inner: &ExprId| self[expr].span.encloses(self[inner].span))
    }

    /// Whether one of `annotations` is `name`, with or without arguments.
    pub(crate) fn has_annotation(&self, annotations: &[ExprId], name: &str) -> bool {
        annotations.iter().any(|&annotation| {
            let head = match self[annotation].kind {
                Expr::Call { callee, .. } => callee,
                _ => annotation,
            };
            self.identifier(head).is_some_and(|found| &self.names[found] == name)
        })
    }
}

macro_rules! index_arena {
    ($($field:ident: $node:ty),*) => {$(
        impl Index<Idx<$node>> for Ast {
            type Output = $node;

            fn index(&self, id: Idx<$node>) -> &$node {
                &self.$field[id]
            }
        }
    )*};
}

index_arena!(exprs: Node<Expr>, patterns: Node<Pattern>, types: Node<TypeExpr>, items: Item);

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Primitive {
    Bool,
    Int,
    Float,
    String,
    Ann,
}

/// A name with what it labels: a record field or a JSON member.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Field<T> {
    pub(crate) name: Name,
    pub(crate) span: Span,
    pub(crate) value: T,
}

#[derive(Debug)]
pub(crate) enum Expr {
    /// Where a syntax error stands.
    Missing,
    /// One literal or, far into a long list, a run of literals of one type.
    Literal(Primitive),
    Absent,
    Anonymous,
    Identifier(Name),
    /// The expressions in a string.
    Interpolation(Box<[ExprId]>),
    Set(Box<[ExprId]>),
    /// `[a, b]`.
    Array(Box<[ExprId]>),
    /// An array literal with indices or with several dimensions.
    ShapedArray(Box<ShapedArray>),
    Comprehension(Box<Comprehension>),
    Tuple(Box<[ExprId]>),
    Record(Box<[Field<ExprId>]>),
    Index {
        array: ExprId,
        indices: Box<[ExprId]>,
    },
    /// `..` on its own, as an index.
    WholeRange,
    /// The field's name is a number for a tuple, and takes the last `length` bytes.
    Field {
        value: ExprId,
        name: Name,
        length: u32,
    },
    Unary {
        operator: Operator,
        operand: ExprId,
    },
    Binary {
        operator: Operator,
        left: ExprId,
        right: ExprId,
    },
    Call {
        callee: ExprId,
        arguments: Box<[ExprId]>,
    },
    /// `name: value`, as an argument. The name takes the first `length` bytes.
    Named {
        name: Name,
        length: u32,
        value: ExprId,
    },
    If {
        branches: Box<[(ExprId, ExprId)]>,
        otherwise: Option<ExprId>,
    },
    Let {
        items: Box<[LetItem]>,
        body: ExprId,
    },
    Annotated {
        value: ExprId,
        annotations: Box<[ExprId]>,
    },
    Case {
        scrutinee: ExprId,
        arms: Box<[(PatternId, ExprId)]>,
    },
    Lambda(Box<Lambda>),
    TypeTest {
        value: ExprId,
        tested: TypeExprId,
        exact: bool,
    },
    Spawn {
        name: ExprId,
        arguments: Box<[ExprId]>,
    },
    /// A type that stands for a value of it, in a query.
    OfType(TypeExprId),
    /// `length` counts each member of a run of literals.
    JsonArray {
        elements: Box<[ExprId]>,
        length: u32,
    },
    JsonObject(Box<[Field<ExprId>]>),
    JsonString(Name),
}

/// An operator, or a backquoted function, and the bytes that spell it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Operator {
    pub(crate) name: Name,
    pub(super) start: u32,
    pub(super) end: u32,
}

impl Operator {
    /// The operator's own span, given that of its expression.
    pub(crate) fn span(self, whole: Span) -> Span {
        Span { start: self.start, end: self.end, ..whole }
    }
}

#[derive(Debug)]
pub(crate) struct ShapedArray {
    /// The indices written for each dimension. A sole dimension may have tuples.
    pub(crate) dimensions: Vec<Vec<ExprId>>,
    pub(crate) elements: Box<[ExprId]>,
}

#[derive(Debug)]
pub(crate) struct Comprehension {
    pub(crate) is_set: bool,
    pub(crate) index: Option<ExprId>,
    pub(crate) body: ExprId,
    pub(crate) generators: Vec<Generator>,
}

#[derive(Debug)]
pub(crate) struct Generator {
    pub(crate) patterns: Box<[PatternId]>,
    /// `x = source` rather than `x in source`.
    pub(crate) assigns: bool,
    pub(crate) source: ExprId,
    pub(crate) condition: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) enum LetItem {
    Declaration(Declaration),
    Constraint(Constraint),
}

impl LetItem {
    pub(crate) fn as_declaration(&self) -> Option<&Declaration> {
        match self {
            LetItem::Declaration(declaration) => Some(declaration),
            LetItem::Constraint(_) => None,
        }
    }
}

#[derive(Debug)]
pub(crate) struct Lambda {
    pub(crate) result: Option<TypeExprId>,
    pub(crate) parameters: Box<[Declaration]>,
    pub(crate) body: ExprId,
}

/// Every name that is declared anywhere is a [`Pattern::Name`].
#[derive(Debug)]
pub(crate) enum Pattern {
    /// An unnamed parameter, or a syntax error.
    Missing,
    Wildcard,
    Name(Name),
    Absent,
    /// A literal, with its spelling.
    Literal(Primitive, Name),
    Constructor {
        name: ExprId,
        argument: PatternId,
    },
    Tuple(Box<[PatternId]>),
    Record(Box<[Field<PatternId>]>),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Inst {
    Par,
    Var,
    Any,
}

/// A type as it is written.
#[derive(Debug)]
pub(crate) enum TypeExpr {
    Missing,
    Primitive(Primitive),
    /// A set of values, or the name of a type.
    Domain(ExprId),
    /// `$T` or `$$E`, named with its dollars.
    Variable(Name),
    Any,
    Underscore,
    Modified {
        inst: Option<Inst>,
        opt: bool,
        inner: TypeExprId,
    },
    Set {
        cardinality: Option<ExprId>,
        element: TypeExprId,
    },
    /// `list of` has no indices.
    Array {
        indices: Box<[IndexSet]>,
        element: TypeExprId,
    },
    Tuple(Box<[TypeExprId]>),
    Record(Box<[Field<TypeExprId>]>),
    Concatenation(Box<[TypeExprId]>),
    Union(Box<[TypeExprId]>),
    Function {
        result: TypeExprId,
        parameters: Box<[TypeExprId]>,
    },
}

#[derive(Debug)]
pub(crate) struct IndexSet {
    /// The `i` of `array [i in S]`.
    pub(crate) binder: Option<PatternId>,
    pub(crate) set: TypeExprId,
}

#[derive(Debug)]
pub(crate) struct Item {
    pub(crate) kind: ItemKind,
    pub(crate) span: Span,
    pub(crate) doc: Option<Span>,
    /// Whether the item already has its error. It is still typed, but in silence.
    pub(crate) is_broken: bool,
    /// The first syntax in the item that MiniZinc lacks.
    pub(crate) extension: Option<(Span, Extension)>,
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    Include {
        file: String,
        span: Span,
    },
    Declaration(Declaration),
    Assignment {
        target: ExprId,
        value: ExprId,
        is_json: bool,
    },
    Enum {
        name: PatternId,
        annotations: Box<[ExprId]>,
        definition: Option<ExprId>,
    },
    Alias {
        name: PatternId,
        annotations: Box<[ExprId]>,
        ty: TypeExprId,
    },
    Constraint(Constraint),
    Solve {
        annotations: Box<[ExprId]>,
        goal: Goal,
        /// The `_objective` that an optimisation declares. It has an empty span.
        objective_name: Option<PatternId>,
    },
    Output {
        section: Option<ExprId>,
        value: ExprId,
    },
    Function(Function),
    Schema(Box<SchemaType>),
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Goal {
    Satisfy,
    Minimize(ExprId),
    Maximize(ExprId),
}

impl Goal {
    pub(crate) fn objective(self) -> Option<ExprId> {
        match self {
            Goal::Satisfy => None,
            Goal::Minimize(objective) | Goal::Maximize(objective) => Some(objective),
        }
    }
}

/// A variable, or a parameter with its default.
#[derive(Debug)]
pub(crate) struct Declaration {
    pub(crate) ty: TypeExprId,
    pub(crate) pattern: PatternId,
    pub(crate) annotations: Box<[ExprId]>,
    pub(crate) value: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct Constraint {
    pub(crate) name: Option<ExprId>,
    pub(crate) condition: ExprId,
}

#[derive(Debug)]
pub(crate) struct Function {
    pub(crate) result: FunctionResult,
    pub(crate) name: PatternId,
    pub(crate) parameters: Box<[Declaration]>,
    /// The `ann: name` after the parameters, which receives the annotations of each call.
    pub(crate) call_annotations: Option<PatternId>,
    pub(crate) annotations: Box<[ExprId]>,
    pub(crate) body: Option<ExprId>,
}

impl Function {
    /// Whether this is `annotation name;`, which declares a value and not a function.
    pub(crate) fn is_atom(&self) -> bool {
        matches!(self.result, FunctionResult::Annotation) && self.parameters.is_empty()
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum FunctionResult {
    Predicate,
    Test,
    Annotation,
    Written(TypeExprId),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SchemaKind {
    Node,
    Edge,
    Attribute,
    Walker,
}

impl SchemaKind {
    pub(crate) fn keyword(self) -> &'static str {
        match self {
            SchemaKind::Node => "node",
            SchemaKind::Edge => "edge",
            SchemaKind::Attribute => "attribute",
            SchemaKind::Walker => "walker",
        }
    }
}

#[derive(Debug)]
pub(crate) struct SchemaType {
    pub(crate) kind: SchemaKind,
    pub(crate) is_abstract: bool,
    pub(crate) name: PatternId,
    pub(crate) parents: Vec<ExprId>,
    pub(crate) roles: Vec<Member>,
    pub(crate) plays: Vec<Plays>,
    /// An attribute's value type, or the type that a walker visits.
    pub(crate) content: Option<TypeExprId>,
    pub(crate) fields: Vec<Member>,
}

/// A role or a field of a schema type.
#[derive(Debug)]
pub(crate) struct Member {
    pub(crate) ty: TypeExprId,
    pub(crate) name: PatternId,
    /// The parent's role, after `as`.
    pub(crate) specialises: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct Plays {
    pub(crate) is_abstract: bool,
    pub(crate) role: TypeExprId,
}
