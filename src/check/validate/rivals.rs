//! An index of overloads by their parameters, to find those that one call by name could suit.
//!
//! Two overloads share such a call only if each has every parameter that the other needs. The
//! index gives a few candidates for that test, so that it is not made on every pair.

use rustc_hash::FxHashMap;

use crate::syntax::Name;
use crate::types::Ty;

/// A parameter's name, and its type with enums erased.
pub(super) type Key = (Option<Name>, Ty);

/// Each list holds positions of overloads, in rising order.
#[derive(Default)]
pub(super) struct Rivals {
    /// The overloads that have each parameter.
    having: FxHashMap<Key, Vec<usize>>,
    /// Each overload under one parameter that it needs, or under `None` if it needs none.
    needing: FxHashMap<Option<Key>, Vec<usize>>,
}

impl Rivals {
    /// Adds an overload that has the parameters `all`, of which `needed` have no default.
    pub(super) fn add(&mut self, position: usize, all: &[Key], needed: &[Key]) {
        self.needing.entry(self.rarest(needed)).or_default().push(position);
        for &key in all {
            self.having.entry(key).or_default().push(position);
        }
    }

    /// The first candidate that `clashes` with an overload of these parameters.
    pub(super) fn first(
        &self,
        all: &[Key],
        needed: &[Key],
        clashes: impl Fn(usize) -> bool,
    ) -> Option<usize> {
        let first_in = |list: &[usize]| list.iter().copied().find(|&position| clashes(position));
        let keys = all.iter().copied().map(Some).chain([None]);
        let lists: Vec<&Vec<usize>> = keys.filter_map(|key| self.needing.get(&key)).collect();
        let total: usize = lists.iter().map(|list| list.len()).sum();
        match self.rarest(needed).map(|key| self.having(key)) {
            Some(list) if list.len() < total => first_in(list),
            _ => lists.into_iter().filter_map(|list| first_in(list)).min(),
        }
    }

    fn having(&self, key: Key) -> &[usize] {
        self.having.get(&key).map_or(&[], Vec::as_slice)
    }

    fn rarest(&self, keys: &[Key]) -> Option<Key> {
        keys.iter().copied().min_by_key(|&key| self.having(key).len())
    }
}
