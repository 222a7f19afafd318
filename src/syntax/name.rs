//! Interned names.

use std::borrow::Cow;
use std::hash::BuildHasher;
use std::ops::Index;

use indexmap::IndexMap;
use indexmap::map::raw_entry_v1::{RawEntryApiV1, RawEntryMut};
use rustc_hash::FxBuildHasher;

use super::known::{KNOWN, Known, OPERATORS, SPELLINGS};

/// An identifier or an operator, without its quotes. Equal names are equal numbers.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, PartialOrd, Ord)]
pub(crate) struct Name(u32);

impl Name {
    pub(crate) const AND: Name = Name::operator("/\\");
    pub(crate) const OR: Name = Name::operator("\\/");
    pub(crate) const IMPLIES: Name = Name::operator("->");
    pub(crate) const IMPLIED_BY: Name = Name::operator("<-");
    pub(crate) const NOT: Name = Name::operator("not");
    pub(crate) const EQUAL: Name = Name::operator("=");
    pub(crate) const IN: Name = Name::operator("in");
    pub(crate) const RANGE: Name = Name::operator("..");
    pub(crate) const PLUS: Name = Name::operator("+");
    pub(crate) const MINUS: Name = Name::operator("-");
    pub(crate) const SLASH: Name = Name::operator("/");
    pub(crate) const DIV: Name = Name::operator("div");
    pub(crate) const MOD: Name = Name::operator("mod");
    pub(crate) const POWER: Name = Name::operator("^");
    pub(crate) const CONCAT: Name = Name::operator("++");

    /// The index of the arrays that an enum constructor is lifted over.
    pub(crate) const ANY_INDEX: Name = Name(KNOWN.len() as u32);
    /// What a function is called when it is the value of an expression.
    pub(crate) const FUNCTION_VALUE: Name = Name(KNOWN.len() as u32 + 1);

    /// For use in constants, where a misspelt operator fails the build.
    pub(super) const fn operator(spelling: &str) -> Name {
        let wanted = spelling.as_bytes();
        let mut index = 0;
        loop {
            let known = OPERATORS[index].as_bytes();
            let mut same = 0;
            while same < known.len() && same < wanted.len() && known[same] == wanted[same] {
                same += 1;
            }
            if same == known.len() && same == wanted.len() {
                return Name(index as u32);
            }
            index += 1;
        }
    }

    pub(crate) fn is_operator(self) -> bool {
        self.index() < OPERATORS.len()
    }

    #[inline]
    pub(crate) fn known(self) -> Option<Known> {
        KNOWN.get(self.index()).copied()
    }

    /// A dense index, for tables with an entry for each name.
    pub(crate) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The names that mzty itself gives to things, after the known ones.
const INVENTED: [&str; 2] = ["$X", "lambda"];

/// The table of names.
#[derive(Clone, Debug)]
pub(crate) struct Names(IndexMap<Cow<'static, str>, (), FxBuildHasher>);

impl Default for Names {
    fn default() -> Names {
        let mut names = IndexMap::with_capacity_and_hasher(448, FxBuildHasher);
        names.extend(
            OPERATORS
                .iter()
                .copied()
                .chain(SPELLINGS.split_terminator(' '))
                .chain(INVENTED)
                .map(|text| (Cow::Borrowed(text), ())),
        );
        Names(names)
    }
}

impl Names {
    pub(crate) fn intern(&mut self, text: &str) -> Name {
        let hash = self.0.hasher().hash_one(text);
        let entry = self.0.raw_entry_mut_v1().from_key_hashed_nocheck(hash, text);
        let name = Name(entry.index() as u32);
        if let RawEntryMut::Vacant(vacant) = entry {
            vacant.insert_hashed_nocheck(hash, Cow::Owned(text.to_owned()), ());
        }
        name
    }

    /// The name of the inverse of an enum constructor.
    pub(crate) fn intern_inverse(&mut self, constructor: Name) -> Name {
        let inverse = format!("{}⁻¹", &self[constructor]);
        self.intern(&inverse)
    }

    pub(crate) fn find(&self, text: &str) -> Option<Name> {
        self.0.get_index_of(text).map(|index| Name(index as u32))
    }

    pub(crate) fn len(&self) -> usize {
        self.0.len()
    }

    /// The name as it must be written where an identifier is expected.
    pub(crate) fn quoted(&self, name: Name) -> Cow<'_, str> {
        let text = &self[name];
        if super::is_plain_identifier(text.trim_end_matches("⁻¹")) {
            text.into()
        } else {
            format!("'{text}'").into()
        }
    }
}

impl Index<Name> for Names {
    type Output = str;

    fn index(&self, name: Name) -> &str {
        self.0.get_index(name.index()).map_or("", |(text, ())| text)
    }
}

/// A map from names that needs no hashing, and keeps the order of insertion.
#[derive(Debug)]
pub(crate) struct ByName<T> {
    /// For each name, its position in `entries`, from 1.
    positions: Vec<u32>,
    entries: Vec<(Name, T)>,
}

impl<T> Default for ByName<T> {
    fn default() -> ByName<T> {
        ByName { positions: Vec::new(), entries: Vec::new() }
    }
}

impl<T> ByName<T> {
    #[inline]
    pub(crate) fn get(&self, name: Name) -> Option<&T> {
        let position = self.positions.get(name.index())?.checked_sub(1)?;
        Some(&self.entries[position as usize].1)
    }

    pub(crate) fn get_or_insert_with(&mut self, name: Name, make: impl FnOnce() -> T) -> &mut T {
        if self.positions.len() <= name.index() {
            self.positions.resize(name.index() + 1, 0);
        }
        let position = &mut self.positions[name.index()];
        if *position == 0 {
            self.entries.push((name, make()));
            *position = self.entries.len() as u32;
        }
        &mut self.entries[*position as usize - 1].1
    }

    pub(crate) fn iter(&self) -> impl Iterator<Item = &(Name, T)> {
        self.entries.iter()
    }
}
