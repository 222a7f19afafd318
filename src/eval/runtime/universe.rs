//! The values that the model's own types have: the members of enums, and nodes and edges.

use std::cell::OnceCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap};

use super::Runtime;
use crate::eval::value::{IntSet, Interval, Value};
use crate::program::SymbolKind;
use crate::source::Span;
use crate::syntax::{ItemId, Name};
use crate::types::{Kind, NominalId, Ty};

/// The high half of the keys of the first enum. Those of the `spawn`s are lower.
const FIRST_ENUM: i64 = 1 << 28;

#[derive(Default)]
pub(in crate::eval) struct Universe {
    enums: FxHashMap<Ty, Enum>,
    constructors: FxHashMap<Name, Rc<Part>>,
    /// For each type, the set of all its values, once that is complete.
    pub(in crate::eval) values: FxHashMap<Ty, Value>,
    pub(in crate::eval) sites: Option<Rc<[Site]>>,
    pub(in crate::eval) open_items: Option<Rc<[ItemId]>>,
    /// By key.
    pub(in crate::eval) spawned: BTreeMap<i64, Spawned>,
    /// Every enum, in the order that they have in a union.
    enum_order: OnceCell<IndexSet<Ty, FxBuildHasher>>,
}

/// The parts of an enum, in order. Its members are numbered from 1 through all of them.
pub(in crate::eval) struct Enum(pub(in crate::eval) Vec<Part>);

#[derive(Clone)]
pub(in crate::eval) struct Part {
    pub(in crate::eval) kind: PartKind,
    /// The numbers of its members.
    pub(in crate::eval) members: Interval,
    /// What a constructor is applied to.
    pub(in crate::eval) arguments: IntSet,
}

#[derive(Clone, Copy)]
pub(in crate::eval) enum PartKind {
    Member(Name),
    /// With the type of its argument.
    Constructor(Name, Ty),
    Anonymous,
}

/// A `spawn` of the source.
pub(in crate::eval) struct Site {
    pub(in crate::eval) place: Span,
    pub(in crate::eval) ty: Ty,
    /// The top-level definition that it is in, if any.
    pub(in crate::eval) definition: Option<ItemId>,
}

/// A node or an edge.
pub(in crate::eval) struct Spawned {
    pub(in crate::eval) ty: Ty,
    pub(in crate::eval) id: NominalId,
    /// One for each slot of its type.
    pub(in crate::eval) values: Vec<Value>,
}

impl Part {
    /// The member that the constructor makes of `argument`.
    pub(in crate::eval) fn member_for(&self, argument: i64) -> Option<i64> {
        Some(self.members.low + self.arguments.ordinal_of(argument)? - 1)
    }

    /// The inverse of [`Part::member_for`].
    pub(in crate::eval) fn argument_of(&self, member: i64) -> Option<i64> {
        self.arguments.nth(member.checked_sub(self.members.low - 1)?)
    }
}

impl Universe {
    pub(in crate::eval) fn add_enum(&mut self, ty: Ty, enumeration: Enum) {
        for part in &enumeration.0 {
            if let PartKind::Constructor(name, _) = part.kind {
                self.constructors.insert(name, Rc::new(part.clone()));
            }
        }
        let high = enumeration.0.last().map_or(0, |part| part.members.high);
        self.values.insert(ty, Interval { low: 1, high }.into());
        self.enums.insert(ty, enumeration);
    }

    pub(in crate::eval) fn part_made_by(&self, constructor: Name) -> Option<Rc<Part>> {
        self.constructors.get(&constructor).cloned()
    }

    /// The outer `None` is for an enum that is not known, the inner for a number that is no member.
    pub(super) fn part_with(&self, ty: Ty, member: i64) -> Option<Option<&Part>> {
        let parts = &self.enums.get(&ty.base())?.0;
        let part = parts.get(parts.partition_point(|part| part.members.high < member));
        Some(part.filter(|part| part.members.contains(member)))
    }

    /// Gives the key of what the `spawn` at this position among the sites has made.
    pub(in crate::eval) fn add_spawned(&mut self, site: usize, spawned: Spawned) -> i64 {
        let first = (site as i64 + 1) << 32;
        let latest = self.spawned.range(first..first + (1 << 32)).next_back();
        let key = latest.map_or(first, |(key, _)| key + 1);
        self.spawned.insert(key, spawned);
        key
    }
}

impl Runtime<'_> {
    fn enum_order(&self) -> &IndexSet<Ty, FxBuildHasher> {
        self.universe.enum_order.get_or_init(|| {
            let symbols = self.core.program.symbols.values();
            let names = symbols.filter(|(_, it)| it.kind == SymbolKind::Enum).map(|(name, _)| name);
            let mut enums = Vec::from_iter(names.map(|name| self.types.intern(Kind::Enum(name))));
            enums.sort_by_cached_key(|&ty| self.types.rank(ty, &self.core.names()));
            enums.into_iter().collect()
        })
    }

    /// The key of a member of the enum `ty`.
    pub(super) fn key_of(&self, member: i64, ty: Ty) -> Option<i64> {
        let position = self.enum_order().get_index_of(&ty.base())? as i64;
        Some((FIRST_ENUM + position) << 32 | i64::from(u32::try_from(member).ok()?))
    }

    /// The exact type of the value that has `key`, and how that type holds it.
    pub(super) fn behind_key(&self, key: i64) -> Option<(Ty, i64)> {
        match usize::try_from((key >> 32) - FIRST_ENUM) {
            Ok(position) => Some((*self.enum_order().get_index(position)?, key & 0xFFFF_FFFF)),
            Err(_) => Some((self.universe.spawned.get(&key)?.ty, key)),
        }
    }

    /// All the keys of `ty`, if the evaluator has found them.
    pub(super) fn keys(&self, ty: Ty) -> Option<&IntSet> {
        self.universe.values.get(&ty.base())?.as_set()
    }

    /// The key for what is a key already, or else an ordinal of `ty`.
    pub(super) fn as_key(&self, number: i64, ty: Ty) -> Option<i64> {
        if number >> 32 > 0 { Some(number) } else { self.keys(ty)?.nth(number) }
    }
}
