//! Interned type-insts, with the one subtype relation and the one join.

mod display;
mod enum_unions;
mod handle;
mod hierarchy;
mod inst;
mod lattice;
mod meet;
mod order;
mod roles;
mod union;

use std::cell::{Cell, OnceCell, RefCell};
use std::num::NonZeroU32;

use elsa::FrozenVec;
use rustc_hash::{FxHashMap, FxHashSet};
use smallvec::SmallVec;

pub(crate) use hierarchy::{FEW, Gap, Hierarchy, HierarchyBuilder, Link, NominalId, NominalKind};

use crate::settings::limits;
use crate::syntax::{Literal, Name, Primitive, SchemaKind};

/// A type-inst: the index of its [`Kind`], and one bit each for `var` and `opt`.
///
/// Arrays, tuples and records are never `var` themselves; their parts are.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Ty(NonZeroU32);

const VAR: u32 = 1;
const OPT: u32 = 2;

/// The kinds behind the constants of [`Ty`], in their order.
const CONSTANT_KINDS: [Kind; 7] =
    [Kind::Error, Kind::Bottom, Kind::Bool, Kind::Int, Kind::Float, Kind::String, Kind::Ann];

impl Ty {
    /// The type of what is already reported as wrong. It fits everything.
    pub(crate) const ERROR: Ty = Ty::at(0);
    pub(crate) const BOTTOM: Ty = Ty::at(1);
    pub(crate) const BOOL: Ty = Ty::at(2);
    pub(crate) const INT: Ty = Ty::at(3);
    pub(crate) const FLOAT: Ty = Ty::at(4);
    pub(crate) const STRING: Ty = Ty::at(5);
    pub(crate) const ANN: Ty = Ty::at(6);
    pub(crate) const VAR_BOOL: Ty = Ty::BOOL.with_var(true);
    pub(crate) const VAR_INT: Ty = Ty::INT.with_var(true);
    /// The type of `<>`.
    pub(crate) const ABSENT: Ty = Ty::BOTTOM.with_opt(true);
    /// The type of `_`.
    pub(crate) const ANONYMOUS: Ty = Ty::BOTTOM.with_var(true);

    const fn at(index: usize) -> Ty {
        Ty::from_bits((index as u32 + 1) << 2)
    }

    /// Indices are stored from 1, so that a table of optional types is no larger for it.
    const fn from_bits(bits: u32) -> Ty {
        match NonZeroU32::new(bits) {
            Some(bits) => Ty(bits),
            None => Ty(NonZeroU32::MIN),
        }
    }

    pub(crate) fn is_error(self) -> bool {
        self == Ty::ERROR
    }

    /// Whether the type is one of the constants, whatever its `var` and `opt`.
    pub(crate) fn is_primitive(self) -> bool {
        self.base() <= Ty::ANN
    }

    pub(crate) fn is_var(self) -> bool {
        self.0.get() & VAR != 0
    }

    pub(crate) fn is_opt(self) -> bool {
        self.0.get() & OPT != 0
    }

    /// The type without its own `var` and `opt`.
    pub(crate) fn base(self) -> Ty {
        Ty::from_bits(self.0.get() & !(VAR | OPT))
    }

    /// Sets the bit alone. [`Types::varify`] knows which types have a `var` form.
    pub(crate) const fn with_var(self, var: bool) -> Ty {
        self.with_bit(VAR, var)
    }

    /// Sets the bit alone. [`Types::optify`] knows which types have an `opt` form.
    pub(crate) const fn with_opt(self, opt: bool) -> Ty {
        self.with_bit(OPT, opt)
    }

    /// This type, with the `var` and `opt` of `other` added.
    pub(crate) fn with_bits_of(self, other: Ty) -> Ty {
        self.with_bit(other.0.get() & (VAR | OPT), true)
    }

    const fn with_bit(self, bit: u32, set: bool) -> Ty {
        let bits = self.0.get();
        Ty::from_bits(if bits == Ty::ERROR.0.get() || !set { bits & !bit } else { bits | bit })
    }
}

impl From<Primitive> for Ty {
    fn from(primitive: Primitive) -> Ty {
        match primitive {
            Primitive::Bool => Ty::BOOL,
            Primitive::Int => Ty::INT,
            Primitive::Float => Ty::FLOAT,
            Primitive::String => Ty::STRING,
            Primitive::Ann => Ty::ANN,
        }
    }
}

impl From<Literal> for Ty {
    fn from(literal: Literal) -> Ty {
        literal.primitive().into()
    }
}

/// The structure of a type.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Kind {
    Error,
    Bottom,
    Bool,
    Int,
    Float,
    String,
    Ann,
    Enum(Name),
    Set(Ty),
    /// The index is a tuple for several dimensions, and may be a variable for any number.
    Array {
        index: Ty,
        element: Ty,
    },
    Tuple(Box<[Ty]>),
    /// Sorted by [`Name`]. A user sees them as [`Types::fields_in_order`] gives them.
    Record(Box<[(Name, Ty)]>),
    Function {
        result: Ty,
        parameters: Box<[Ty]>,
    },
    /// Two or more sorted members, none a union, optional, or a subtype of another.
    Union(Box<[Ty]>),
    Nominal(NominalId),
    Variable(Variable),
}

/// A use of a type-inst variable, or a hole.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Variable {
    pub(crate) id: VariableId,
    /// `any $T`: the use keeps the `var` and `opt` of the variable's value.
    pub(crate) keeps_inst: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum VariableId {
    /// `$T`.
    General(Name),
    /// `$$E`.
    Enumerable(Name),
    /// The n-th hole of a declared type.
    Hole(u32),
}

/// What is known of a type as a whole, worked out once when it is interned.
#[derive(Clone, Copy, Debug, Default)]
struct Summary {
    depth: u32,
    size: u32,
    has_var_part: bool,
    has_variable: bool,
    has_union: bool,
    has_named_index: bool,
}

#[derive(Debug)]
struct Entry {
    kind: Kind,
    summary: Summary,
}

/// The table of types. Interning takes `&self`, so a [`Kind`] can be held while types are made.
pub(crate) struct Types {
    entries: FrozenVec<Box<Entry>>,
    interned: RefCell<FxHashMap<Kind, Ty>>,
    hierarchy: OnceCell<Hierarchy>,
    /// The enums of each union that the model writes, with `int` if it has a number.
    written_unions: RefCell<Vec<Vec<Ty>>>,
    /// The attributes whose value a solver can decide.
    decidable_attributes: RefCell<FxHashSet<NominalId>>,
    overflowed: Cell<bool>,
}

impl Default for Types {
    fn default() -> Types {
        let types = Types {
            entries: FrozenVec::new(),
            interned: RefCell::default(),
            hierarchy: OnceCell::new(),
            written_unions: RefCell::default(),
            decidable_attributes: RefCell::default(),
            overflowed: Cell::new(false),
        };
        for kind in CONSTANT_KINDS {
            types.intern(kind);
        }
        types
    }
}

impl Types {
    pub(crate) fn kind(&self, ty: Ty) -> &Kind {
        &self.entry(ty).kind
    }

    fn entry(&self, ty: Ty) -> &Entry {
        &self.entries[(ty.0.get() >> 2) as usize - 1]
    }

    /// Gives the error type for a kind that has it as a part, or that passes a limit.
    pub(crate) fn intern(&self, kind: Kind) -> Ty {
        if let Some(&ty) = self.interned.borrow().get(&kind) {
            return ty;
        }
        let mut summary = Summary {
            size: 1,
            has_variable: matches!(kind, Kind::Variable(_)),
            has_union: matches!(kind, Kind::Union(_)),
            ..Summary::default()
        };
        if let Kind::Array { index, .. } = &kind {
            summary.has_named_index =
                self.dimensions(index).iter().any(|&dimension| dimension != Ty::INT);
        }
        for part in parts(&kind) {
            if part.is_error() {
                return Ty::ERROR;
            }
            let inner = self.entry(part).summary;
            summary.depth = summary.depth.max(inner.depth + 1);
            summary.size = summary.size.saturating_add(inner.size);
            summary.has_var_part |=
                (part.is_var() || inner.has_var_part) && !matches!(kind, Kind::Function { .. });
            summary.has_variable |= inner.has_variable;
            summary.has_union |= inner.has_union;
            summary.has_named_index |= inner.has_named_index;
        }
        if summary.depth > limits::TYPE_DEPTH || summary.size > limits::TYPE_SIZE {
            self.overflowed.set(true);
            return Ty::ERROR;
        }
        let ty = Ty::at(self.entries.len());
        self.entries.push(Box::new(Entry { kind: kind.clone(), summary }));
        self.interned.borrow_mut().insert(kind, ty);
        ty
    }

    /// Whether a type has passed a limit since this was last asked.
    pub(crate) fn take_overflow(&self) -> bool {
        self.overflowed.take()
    }

    pub(crate) fn set_of(&self, element: Ty) -> Ty {
        self.intern(Kind::Set(element))
    }

    pub(crate) fn array(&self, index: Ty, element: Ty) -> Ty {
        self.intern(Kind::Array { index, element })
    }

    /// `array [int] of element`.
    pub(crate) fn list(&self, element: Ty) -> Ty {
        self.array(Ty::INT, element)
    }

    /// The index type of an array with these dimensions.
    pub(crate) fn index(&self, dimensions: &[Ty]) -> Ty {
        match dimensions {
            [sole] => *sole,
            _ => self.tuple(dimensions.iter().copied()),
        }
    }

    /// The inverse of [`Types::index`].
    pub(crate) fn dimensions<'a>(&'a self, index: &'a Ty) -> &'a [Ty] {
        match self.kind(*index) {
            Kind::Tuple(dimensions) => dimensions,
            _ => std::slice::from_ref(index),
        }
    }

    pub(crate) fn tuple(&self, fields: impl IntoIterator<Item = Ty>) -> Ty {
        self.intern(Kind::Tuple(fields.into_iter().collect()))
    }

    pub(crate) fn record(&self, fields: impl IntoIterator<Item = (Name, Ty)>) -> Ty {
        let mut fields: Box<[_]> = fields.into_iter().collect();
        fields.sort_unstable();
        self.intern(Kind::Record(fields))
    }

    pub(crate) fn function(&self, result: Ty, parameters: impl IntoIterator<Item = Ty>) -> Ty {
        self.intern(Kind::Function { result, parameters: parameters.into_iter().collect() })
    }

    pub(crate) fn variable(&self, id: VariableId, keeps_inst: bool) -> Ty {
        self.intern(Kind::Variable(Variable { id, keeps_inst }))
    }

    /// `left ++ right` for two tuples, or for two records with no field in common.
    pub(crate) fn concatenate(&self, left: Ty, right: Ty) -> Option<Ty> {
        if left.is_opt() || right.is_opt() {
            return None;
        }
        let joined = match (self.kind(left), self.kind(right)) {
            (Kind::Tuple(left), Kind::Tuple(right)) => {
                self.tuple(left.iter().chain(right).copied())
            }
            (Kind::Record(fields), Kind::Record(more))
                if more.iter().all(|field| self.record_field(left, field.0).is_none()) =>
            {
                self.record(fields.iter().chain(more).copied())
            }
            _ => return None,
        };
        // Each `++` of a chain copies all the fields so far, which is quadratic without a limit.
        if self.parts(joined).len() > limits::JOINED_FIELDS {
            self.overflowed.set(true);
            return Some(Ty::ERROR);
        }
        Some(joined)
    }

    /// The type of a record's field.
    pub(crate) fn record_field(&self, record: Ty, name: Name) -> Option<Ty> {
        let Kind::Record(fields) = self.kind(record) else { return None };
        fields.binary_search_by_key(&name, |field| field.0).ok().map(|position| fields[position].1)
    }

    /// The element type of an array or a set.
    pub(crate) fn element(&self, ty: Ty) -> Option<Ty> {
        match *self.kind(ty) {
            Kind::Array { element, .. } | Kind::Set(element) => Some(element),
            _ => None,
        }
    }

    /// The element type of an array; any other type is its own.
    pub(crate) fn scalar(&self, ty: Ty) -> Ty {
        match *self.kind(ty) {
            Kind::Array { element, .. } => element,
            _ => ty,
        }
    }

    pub(crate) fn is_array(&self, ty: Ty) -> bool {
        matches!(self.kind(ty), Kind::Array { .. })
    }

    /// Whether the type may index an array or stand for `$$E`.
    pub(crate) fn is_enumerable(&self, ty: Ty) -> bool {
        match self.kind(ty) {
            Kind::Error | Kind::Bottom | Kind::Bool | Kind::Int | Kind::Enum(_) => true,
            Kind::Variable(variable) => matches!(variable.id, VariableId::Enumerable(_)),
            Kind::Nominal(_) => self.is_graph_type(ty),
            Kind::Union(members) => members.iter().all(|&member| {
                matches!(self.kind(member), Kind::Enum(_)) || self.is_graph_type(member)
            }),
            _ => false,
        }
    }

    /// Whether every value of the type is a node or an edge.
    pub(crate) fn is_graph_type(&self, ty: Ty) -> bool {
        self.members(&ty)
            .iter()
            .all(|&member| self.nominal(member).is_some_and(|id| self.hierarchy().is_graph(id)))
    }

    pub(crate) fn is_attribute(&self, ty: Ty) -> bool {
        let kind = self.nominal(ty).map(|id| self.hierarchy().kind(id));
        kind == Some(NominalKind::Declared(SchemaKind::Attribute))
    }

    /// The type that a name of the hierarchy stands for.
    pub(crate) fn named(&self, id: NominalId) -> Ty {
        self.intern(Kind::Nominal(id))
    }

    /// The inverse of [`Types::named`].
    pub(crate) fn nominal(&self, ty: Ty) -> Option<NominalId> {
        match *self.kind(ty) {
            Kind::Nominal(id) => Some(id),
            _ => None,
        }
    }

    /// Whether a decision variable occurs anywhere in a value of the type.
    pub(crate) fn has_decisions(&self, ty: Ty) -> bool {
        ty.is_var() || self.entry(ty).summary.has_var_part
    }

    /// Whether a type-inst variable or a hole occurs anywhere in the type.
    pub(crate) fn is_generic(&self, ty: Ty) -> bool {
        self.entry(ty).summary.has_variable
    }

    /// Whether the type is that of a function, or has one in it.
    pub(crate) fn contains_function(&self, ty: Ty) -> bool {
        !ty.is_primitive()
            && (matches!(self.kind(ty), Kind::Function { .. })
                || self.parts(ty).into_iter().any(|part| self.contains_function(part)))
    }

    pub(crate) fn contains_union(&self, ty: Ty) -> bool {
        self.entry(ty).summary.has_union
    }

    /// The types that `ty` is directly made of. An array's index comes before its element.
    pub(crate) fn parts(&self, ty: Ty) -> SmallVec<[Ty; 4]> {
        parts(self.kind(ty))
    }

    /// Rebuilds `ty` with `change` applied to each of its direct parts.
    pub(crate) fn map_parts(&self, ty: Ty, mut change: impl FnMut(Ty) -> Ty) -> Ty {
        let rebuilt = match self.kind(ty) {
            Kind::Set(element) => self.set_of(change(*element)),
            Kind::Array { index, element } => self.array(change(*index), change(*element)),
            Kind::Tuple(fields) => self.tuple(fields.iter().map(|&field| change(field))),
            Kind::Record(fields) => {
                self.record(fields.iter().map(|&(name, field)| (name, change(field))))
            }
            Kind::Function { result, parameters } => self
                .function(change(*result), parameters.iter().map(|&parameter| change(parameter))),
            Kind::Union(members) => self.union(members.iter().map(|&member| change(member))),
            _ => ty,
        };
        rebuilt.with_bits_of(ty)
    }

    /// The hierarchy of the schema, which is empty unless one was adopted before any was needed.
    pub(crate) fn hierarchy(&self) -> &Hierarchy {
        self.hierarchy.get_or_init(Hierarchy::default)
    }

    /// Takes the program's hierarchy. A second check of the program builds the same one again, so
    /// the first stays.
    pub(crate) fn adopt(&self, hierarchy: Hierarchy) {
        self.hierarchy.get_or_init(|| hierarchy);
    }
}

fn parts(kind: &Kind) -> SmallVec<[Ty; 4]> {
    match kind {
        Kind::Set(element) => [*element].into_iter().collect(),
        Kind::Array { index, element } => [*index, *element].into_iter().collect(),
        Kind::Tuple(parts) | Kind::Union(parts) => SmallVec::from_slice(parts),
        Kind::Record(fields) => fields.iter().map(|field| field.1).collect(),
        Kind::Function { result, parameters } => {
            std::iter::once(result).chain(parameters).copied().collect()
        }
        _ => SmallVec::new(),
    }
}
