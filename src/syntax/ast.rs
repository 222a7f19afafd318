//! The kinds of node in the tree.

use la_arena::Idx;
use thin_vec::ThinVec;

use super::{List, Literal, Name, Run, Text};
use crate::diagnostics::Extension;
use crate::source::Span;

pub(crate) type ExprId = Idx<Expr>;
pub(crate) type PatternId = Idx<Node<Pattern>>;
pub(crate) type TypeExprId = Idx<Node<TypeExpr>>;
pub(crate) type ItemId = Idx<Item>;

/// A piece of syntax and where it stands.
#[derive(Debug)]
pub(crate) struct Node<T> {
    pub(crate) kind: T,
    pub(crate) span: Span,
}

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
    Literal(Literal),
    /// Only among the elements of a list.
    Run(Idx<Run>),
    Absent,
    Anonymous,
    Identifier(Name),
    /// A string with expressions in it. `Ast::pieces` gives the texts around them.
    Interpolation {
        parts: List,
        first_piece: Text,
    },
    Set(List),
    /// `[a, b]`.
    Array(List),
    /// An array literal with indices or with several dimensions.
    ShapedArray(Box<ShapedArray>),
    Comprehension(Box<Comprehension>),
    Tuple(List),
    Record(ThinVec<Field<ExprId>>),
    Index {
        array: ExprId,
        indices: List,
    },
    /// `..` or one of its kin on its own, as an index.
    WholeRange(Name),
    /// The field's name is a number for a tuple, and takes the last `length` bytes.
    Field {
        value: ExprId,
        name: Name,
        length: u32,
    },
    /// The operator is an operator's name, or that of a backquoted function.
    Unary {
        operator: Name,
        operand: ExprId,
    },
    Binary {
        operator: Name,
        left: ExprId,
        right: ExprId,
    },
    Call {
        callee: ExprId,
        arguments: List,
    },
    /// `name: value`, as an argument. The name takes the first `length` bytes.
    Named {
        name: Name,
        length: u32,
        value: ExprId,
    },
    If(Box<Conditional>),
    Let(Box<Let>),
    Annotated {
        value: ExprId,
        annotations: List,
    },
    Case(Box<Case>),
    Lambda(Box<Lambda>),
    TypeTest {
        value: ExprId,
        tested: TypeExprId,
        exact: bool,
    },
    Spawn {
        name: ExprId,
        arguments: List,
    },
    /// A type that stands for a value of it, in a query.
    OfType(TypeExprId),
    /// `length` counts each member of a run of literals.
    JsonArray {
        elements: List,
        length: u32,
    },
    JsonObject(ThinVec<Field<ExprId>>),
    JsonString(Name),
}

#[derive(Debug)]
pub(crate) struct Conditional {
    /// Each condition, with its value.
    pub(crate) branches: Box<[(ExprId, ExprId)]>,
    pub(crate) otherwise: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct Let {
    pub(crate) items: Box<[LetItem]>,
    pub(crate) body: ExprId,
}

#[derive(Debug)]
pub(crate) struct Case {
    pub(crate) scrutinee: ExprId,
    pub(crate) arms: Box<[Arm]>,
}

/// `pattern where guard => value`.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Arm {
    pub(crate) pattern: PatternId,
    pub(crate) guard: Option<ExprId>,
    pub(crate) value: ExprId,
}

#[derive(Debug)]
pub(crate) struct ShapedArray {
    /// The indices written for each dimension. A sole dimension may have tuples.
    pub(crate) dimensions: Vec<Vec<ExprId>>,
    /// The length of each dimension.
    pub(crate) shape: Vec<u32>,
    pub(crate) elements: List,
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
    /// One that is only a pattern has no entry for its type in the table of written types.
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
    /// A literal, with a spelling that is the same for equal values.
    Literal(Literal, Name),
    Constructor {
        name: ExprId,
        argument: PatternId,
    },
    Tuple(Box<[PatternId]>),
    /// Takes apart a record, a node or an edge.
    Record(Box<[Field<PatternId>]>),
    /// `T: inner`, only in an arm.
    Typed {
        tested: TypeExprId,
        inner: PatternId,
    },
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
    /// A syntax error, or the type of a lambda's parameter that is only a tuple or record pattern.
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
    pub(crate) doc: Option<Box<Span>>,
    /// Whether the item already has its error. It is still typed, but in silence.
    pub(crate) is_broken: bool,
    /// The first syntax in the item that MiniZinc lacks.
    pub(crate) extension: Option<Box<(Span, Extension)>>,
}

#[derive(Debug)]
pub(crate) enum ItemKind {
    Include {
        file: Text,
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
        annotations: List,
        definition: Option<ExprId>,
    },
    Alias {
        name: PatternId,
        annotations: List,
        ty: TypeExprId,
    },
    Constraint(Constraint),
    Solve {
        annotations: List,
        goal: Goal,
        /// The `_objective` that an optimisation declares. It has an empty span.
        objective_name: Option<PatternId>,
    },
    Output {
        section: Option<ExprId>,
        value: ExprId,
    },
    Function(Box<Function>),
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
    pub(crate) annotations: List,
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
    pub(crate) annotations: List,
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
    pub(crate) is_abstract: bool,
    pub(crate) ty: TypeExprId,
    pub(crate) name: PatternId,
    /// The parent's role, after `as`.
    pub(crate) specialises: Option<ExprId>,
    /// What a field is where `spawn` leaves it out.
    pub(crate) default: Option<ExprId>,
}

#[derive(Debug)]
pub(crate) struct Plays {
    pub(crate) is_abstract: bool,
    pub(crate) role: TypeExprId,
}
