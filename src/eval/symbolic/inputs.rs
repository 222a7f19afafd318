//! The atoms that stand for missing data, and which of them must be equal.

use ena::unify::{InPlaceUnificationTable, UnifyKey};
use rustc_hash::FxHashMap;

use super::Reasoner;
use super::term::{Atom, SymbolicArray, SymbolicRange, Term};
use crate::eval::value::Value;
use crate::types::{Kind, Ty, Types};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
struct Key(u32);

impl UnifyKey for Key {
    type Value = ();

    fn index(&self) -> u32 {
        self.0
    }

    fn from_index(index: u32) -> Key {
        Key(index)
    }

    fn tag() -> &'static str {
        "input"
    }
}

#[derive(Default)]
pub(super) struct Inputs {
    entries: Vec<Input>,
    /// The classes of those that the model requires to be equal.
    equal: InPlaceUnificationTable<Key>,
    products: FxHashMap<Vec<u32>, Atom>,
}

struct Input {
    name: String,
    /// What it is the product of, sorted; for most, itself.
    factors: Vec<u32>,
    /// Whether it is an end of a set that is not known to be a range.
    may_have_gaps: bool,
}

/// A product of more factors is left unknown.
const MOST_FACTORS: usize = 4;

impl Inputs {
    fn add(&mut self, name: String, may_have_gaps: bool) -> Atom {
        let Key(index) = self.equal.new_key(());
        self.entries.push(Input { name, factors: vec![index], may_have_gaps });
        Atom::Input(index)
    }

    fn ends_of(&mut self, set: &str, may_have_gaps: bool) -> SymbolicRange {
        let low = self.add(format!("min({set})"), may_have_gaps).into();
        SymbolicRange { low, high: self.add(format!("max({set})"), may_have_gaps).into() }
    }

    pub(super) fn name(&self, input: u32) -> &str {
        &self.entries[input as usize].name
    }

    /// The set whose own ends these are, if they are those of a missing set.
    fn set_at(&self, range: &SymbolicRange) -> Option<usize> {
        match (&range.low.parts[..], &range.high.parts[..]) {
            (&[(Atom::Input(low), 1)], &[(Atom::Input(high), 1)]) if high == low + 1 => {
                Some(low as usize)
            }
            _ => None,
        }
    }

    pub(super) fn may_have_gaps(&self, range: &SymbolicRange) -> bool {
        self.set_at(range).is_some_and(|set| self.entries[set].may_have_gaps)
    }

    /// An index set has no gaps in any instance that compiles.
    pub(super) fn note_index_set(&mut self, range: &SymbolicRange) {
        if let Some(set) = self.set_at(range) {
            self.entries[set].may_have_gaps = false;
        }
    }

    /// Learns that `difference` is 0 in every instance that compiles.
    pub(super) fn unite(&mut self, difference: &Term) {
        if let (0, &[(Atom::Input(left), one @ (1 | -1)), (Atom::Input(right), other)]) =
            (difference.constant, &difference.parts[..])
            && other == -one
        {
            self.equal.union(Key(left), Key(right));
        }
    }

    /// `term`, with one input for each class of equal ones.
    pub(super) fn canonical(&mut self, term: &Term) -> Term {
        let mut canonical = term.clone();
        for &(atom, _) in &term.parts {
            if let Atom::Input(index) = atom
                && let Key(root) = self.equal.find(Key(index))
                && root != index
            {
                canonical =
                    canonical.substitute(atom, &Atom::Input(root).into()).unwrap_or(canonical);
            }
        }
        canonical
    }

    /// The product, multiplied out, if that makes no counter a factor of another atom.
    pub(super) fn multiply(&mut self, left: &Term, right: &Term) -> Option<Term> {
        let mut product = right.times(left.constant)?;
        for &(atom, coefficient) in &left.parts {
            product =
                product.add_multiple(coefficient.checked_mul(right.constant)?, &atom.into())?;
            for &(other, factor) in &right.parts {
                product = product.add_multiple(
                    coefficient.checked_mul(factor)?,
                    &self.product(atom, other)?.into(),
                )?;
            }
        }
        Some(product)
    }

    fn product(&mut self, left: Atom, right: Atom) -> Option<Atom> {
        let (Atom::Input(left), Atom::Input(right)) = (left, right) else {
            return None;
        };
        let mut factors = [left, right].map(|it| &self.entries[it as usize].factors[..]).concat();
        factors.sort_unstable();
        if factors.len() > MOST_FACTORS {
            return None;
        }
        if let Some(&known) = self.products.get(&factors) {
            return Some(known);
        }
        let names: Vec<&str> = factors.iter().map(|&factor| self.name(factor)).collect();
        let product = self.add(names.join(" * "), false);
        self.entries.last_mut()?.factors = factors.clone();
        self.products.insert(factors, product);
        Some(product)
    }
}

impl Reasoner {
    pub(in crate::eval) fn has_missing_data(&self) -> bool {
        !self.inputs.entries.is_empty()
    }

    /// What stands for a top-level parameter of which nothing is known.
    pub(in crate::eval) fn missing_parameter(
        &mut self,
        name: String,
        types: &Types,
        ty: Ty,
    ) -> Value {
        let is_number = |ty: Ty| matches!(types.kind(ty), Kind::Int | Kind::Enum(_));
        match *types.kind(ty) {
            _ if ty != ty.base() => Value::Missing,
            _ if is_number(ty) => Term::from(self.inputs.add(name, false)).into(),
            Kind::Set(member) if is_number(member) => self.inputs.ends_of(&name, true).into(),
            Kind::Array { index, .. } if is_number(index) => {
                let index_sets = vec![self.inputs.ends_of(&format!("index_set({name})"), false)];
                SymbolicArray { index_sets, each: Value::unknown_of(types, ty) }.into()
            }
            _ => Value::Missing,
        }
    }

    /// The members of an enum that waits for data, or whose `size` does.
    pub(in crate::eval) fn missing_enum(&mut self, name: &str, size: Option<&Value>) -> Value {
        let size = size.and_then(|size| {
            size.as_term()
                .or_else(|| size.as_range().filter(|it| !self.inputs.may_have_gaps(it))?.len())
        });
        let named = || self.inputs.add(format!("card({name})"), false).into();
        SymbolicRange::first(size.unwrap_or_else(named)).into()
    }

    /// `n * m - 1`, with what is added before what is taken away.
    pub(in crate::eval) fn show_term(&self, term: &Term) -> String {
        let name = |atom: Atom| match atom {
            Atom::Input(index) => self.inputs.name(index),
            Atom::Counter(index) => self.assumptions.name(index).unwrap_or("?"),
        };
        let mut summands: Vec<(bool, String)> = Vec::new();
        for &(atom, coefficient) in term.parts.iter().rev() {
            let factor =
                Some(coefficient.unsigned_abs()).filter(|&it| it != 1).map(|it| format!("{it} * "));
            summands.push((coefficient < 0, factor.unwrap_or_default() + name(atom)));
        }
        if term.constant != 0 || summands.is_empty() {
            summands.push((term.constant < 0, term.constant.unsigned_abs().to_string()));
        }
        summands.sort_by_key(|(is_negative, _)| *is_negative);
        let signed = summands.iter().enumerate().map(|(position, (is_negative, text))| {
            let sign = match (position, is_negative) {
                (0, false) => "",
                (0, true) => "-",
                (_, false) => " + ",
                (_, true) => " - ",
            };
            format!("{sign}{text}")
        });
        signed.collect()
    }

    pub(in crate::eval) fn show_range(&self, range: &SymbolicRange) -> String {
        format!("{}..{}", self.show_term(&range.low), self.show_term(&range.high))
    }
}
