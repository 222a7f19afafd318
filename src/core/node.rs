//! The kinds of node. Items, declarations and domains are nodes too, so one walk serves for all.

use la_arena::Idx;
use smallvec::SmallVec;

use crate::program::CallableId;
use crate::source::Span;
use crate::syntax::{ItemId, Known, Literal, Name, Run};
use crate::types::Ty;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct NodeId(pub(super) u32);

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct SymbolId(pub(super) u32);

impl NodeId {
    /// A dense index, for tables with an entry for each node.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

impl SymbolId {
    /// A dense index, for tables with an entry for each symbol.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// A variable, a function, an enum or a member of one. Its type is on the nodes that mention it.
#[derive(Debug)]
pub(crate) struct Symbol {
    pub(crate) name: Name,
    pub(crate) kind: SymbolKind,
    /// Where the source declares it. One that was invented has no place.
    pub(crate) span: Option<Span>,
    /// The item that declares a top-level name.
    pub(crate) item: Option<ItemId>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum SymbolKind {
    Local,
    /// Declared by an item of the tree.
    Global,
    /// Declared by a library or by the compiler, or a member of an enum.
    External,
}

#[derive(Debug)]
pub(crate) struct Node {
    pub(crate) op: Op,
    /// For a declaration or a domain, the type of the values that it is about.
    pub(crate) ty: Ty,
    pub(crate) span: Span,
    pub(crate) operands: Operands,
}

pub(crate) type Operands = SmallVec<[NodeId; 4]>;

/// What a node does. Its operands are listed in brackets, and `?` marks one that may be `Omitted`.
///
/// An operand has the type that its node needs, but for `var`, `opt` and the types of indices.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Op {
    Omitted,
    /// A truth value or a number.
    Literal(Literal),
    Text(Box<str>),
    /// Many literals among the elements of a list, in the syntax tree's own flat storage.
    Run(Idx<Run>),
    Absent,
    Anonymous,
    Variable(SymbolId),
    /// The set of all the values of an enum, a union, or a type of the schema.
    AllValues,
    /// `..` or one of its kin on its own, as an index.
    WholeRange(Name),
    /// `[text, value, text, …]`.
    Interpolation,
    /// `[element…]`.
    Array,
    /// `[member…]`.
    Set,
    /// A tuple or a record: `[field…]`, in the order of the type's parts.
    Tuple,
    /// An array with these lengths: `[elements, keys…]`, each an `Array`. Each dimension has all
    /// its keys or none; a sole one may also have just the first.
    Shaped(Box<[u32]>),
    /// A set or an array, as the type says: `[clause…, key?, element]`.
    Comprehension,
    /// The clause `x in source`, or an index set with a name: `[source]`.
    Generator(SymbolId),
    /// The clause `x = value`: `[value]`.
    Binding(SymbolId),
    /// The clause `where condition`: `[condition]`.
    Filter,
    /// `[array, index…]`.
    Index,
    /// The part of a tuple or a record at this position: `[whole]`.
    Field(usize),
    /// A call of one of the model's own functions: `[argument…]`.
    Call(SymbolId),
    /// A call of an operator, a constructor or a library's function: `[argument…]`. The overload
    /// is known where the source has the call.
    Library(Name, Option<CallableId>),
    /// `[condition, value, …, otherwise?]`.
    If,
    /// `[declaration or constraint…, body]`.
    Let,
    /// `[value, annotation…]`.
    Annotated,
    /// The same value as one of the node's type: `[value]`. Where that type is narrower, a test
    /// guards the node; any value will do if the test fails. An `int` becomes the value of an enum
    /// or a node type that has this number.
    Convert,
    /// JSON data, whose arrays take the declared index sets where their lengths agree: `[value]`.
    Unindexed,
    /// The value that a top-level decision has in output: `[variable]`.
    Fix,
    /// Whether a value is of this type, or else exactly of it: `[value]`.
    Is {
        tested: Ty,
        exact: bool,
    },
    /// Whether a value is equal to a constant, or in the set of a constructor: `[value, pattern]`.
    Matches,
    /// What this inverse of a constructor gives, under a test that the value matches: `[value]`.
    Argument(Name),
    /// `[result domain, body, parameter…]`.
    Lambda,
    /// `[function, argument…]`.
    Apply,
    /// A new instance: `[domain, value?, …]` for each slot. An omitted one is a new decision.
    Spawn,
    /// A field or a role of an instance: `[instance]`.
    Member(Name),
    /// Whether an edge of this type has these players: `[player?…]`, one for each role.
    EdgeTest(Ty),
    /// `[value]`.
    Attribute,
    /// `[attribute]`.
    AttributeValue,
    /// What a walker does. It has a type, but no meaning.
    Visit,
    Domain(Domain),
    /// A variable, or a parameter with its default: `[domain, value?, annotation…]`.
    Declare(SymbolId),
    /// `[condition, name?]`.
    Constraint,
    /// `[result domain?, body?, annotations, receiver of annotations?, parameter…]`. An annotation
    /// has no result, and `annotations` is an `Array`.
    Function(SymbolId),
    /// `[value]`.
    Assign(SymbolId),
    /// `[annotations?, part…]`; an assignment has no annotations. A part is a `Set` of members, or
    /// a `Constructor`.
    Enum(SymbolId),
    /// `[set]`, or `[size]` for `anon_enum`.
    Constructor(Name),
    /// Brings in a file of the library.
    Include(&'static str),
    /// An alias. Its uses have the domain too: `[domain]`.
    Alias,
    /// `[objective?, annotation…]`.
    Solve(Goal),
    /// `[value, section?]`.
    Output,
    /// What one item of the source has become: `[item…]`.
    Items,
}

/// The values that a written type admits.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Domain {
    /// All of the type.
    Any,
    /// `[set]`.
    Within,
    /// `[member domain, cardinality?]`.
    Set,
    /// `[index domain…, element domain]`. A `list of` has no index domain.
    Array,
    /// `[domain…]`, in the order of the type's parts.
    Fields,
    /// `[domain…]`, each with the type of a written member of the union.
    OneOf,
    /// `[result domain, parameter domain…]`.
    Function,
    /// `[domain of the value]`.
    Attribute,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Goal {
    Satisfy,
    Minimize,
    Maximize,
}

impl Node {
    /// For matching on both at once.
    pub(crate) fn parts(&self) -> (&Op, &[NodeId]) {
        (&self.op, &self.operands)
    }

    pub(crate) fn is_omitted(&self) -> bool {
        self.op == Op::Omitted
    }

    /// The operator or the function of the library that the node calls, if mzty knows its meaning.
    pub(crate) fn known(&self) -> Option<Known> {
        match self.op {
            Op::Library(name, _) => name.known(),
            _ => None,
        }
    }

    /// The declarations of the parameters of an [`Op::Function`].
    pub(crate) fn parameters(&self) -> &[NodeId] {
        &self.operands[4..]
    }

    /// The variable that the node reads, if it does no more.
    pub(crate) fn variable(&self) -> Option<SymbolId> {
        match self.op {
            Op::Variable(symbol) => Some(symbol),
            _ => None,
        }
    }

    /// The variable that the node brings into scope.
    pub(crate) fn binder(&self) -> Option<SymbolId> {
        match self.op {
            Op::Declare(symbol) | Op::Generator(symbol) | Op::Binding(symbol) => Some(symbol),
            _ => None,
        }
    }

    pub(crate) fn as_bool(&self) -> Option<bool> {
        match self.op {
            Op::Literal(Literal::Bool(value)) => Some(value),
            _ => None,
        }
    }

    pub(crate) fn as_int(&self) -> Option<i64> {
        match self.op {
            Op::Literal(Literal::Int(value)) => Some(value),
            _ => None,
        }
    }
}
