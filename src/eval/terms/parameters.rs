//! The symbols that stand for missing data, and which of them must be equal.

use ena::unify::{InPlaceUnificationTable, UnifyKey};
use rustc_hash::FxHashMap;

use super::term::{Bounds, Shape, Symbol, Term};
use crate::eval::Evaluator;
use crate::eval::value::Value;
use crate::syntax::PatternId;
use crate::types::{Kind, Ty};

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
        "parameter"
    }
}

#[derive(Default)]
pub(in crate::eval) struct Parameters {
    entries: Vec<Parameter>,
    /// The classes of those that the model requires to be equal.
    equal: InPlaceUnificationTable<Key>,
    products: FxHashMap<Vec<u32>, Symbol>,
}

struct Parameter {
    name: String,
    /// What it is the product of, sorted; for most, itself.
    factors: Vec<u32>,
    /// Whether it is an end of a set that is not known to be a range.
    may_have_gaps: bool,
}

/// A product of more factors is left unknown.
const MOST_FACTORS: usize = 4;

impl Parameters {
    fn add(&mut self, name: String, may_have_gaps: bool) -> Symbol {
        let Key(index) = self.equal.new_key(());
        self.entries.push(Parameter { name, factors: vec![index], may_have_gaps });
        Symbol::Parameter(index)
    }

    fn ends_of(&mut self, set: &str, may_have_gaps: bool) -> Bounds {
        let low = self.add(format!("min({set})"), may_have_gaps).into();
        Bounds { low, high: self.add(format!("max({set})"), may_have_gaps).into() }
    }

    pub(in crate::eval) fn is_empty(&self) -> bool {
        self.entries.is_empty()
    }

    pub(super) fn name(&self, parameter: u32) -> &str {
        &self.entries[parameter as usize].name
    }

    /// The set whose own ends these are, if they are those of a missing set.
    fn set_at(&self, bounds: &Bounds) -> Option<usize> {
        match (&bounds.low.parts[..], &bounds.high.parts[..]) {
            (&[(Symbol::Parameter(low), 1)], &[(Symbol::Parameter(high), 1)])
                if high == low + 1 =>
            {
                Some(low as usize)
            }
            _ => None,
        }
    }

    pub(super) fn may_have_gaps(&self, bounds: &Bounds) -> bool {
        self.set_at(bounds).is_some_and(|set| self.entries[set].may_have_gaps)
    }

    /// An index set has no gaps in any instance that compiles.
    pub(super) fn note_index_set(&mut self, bounds: &Bounds) {
        if let Some(set) = self.set_at(bounds) {
            self.entries[set].may_have_gaps = false;
        }
    }

    /// Learns that `difference` is 0 in every instance that compiles.
    pub(super) fn unite(&mut self, difference: &Term) {
        if let (0, &[(Symbol::Parameter(left), one @ (1 | -1)), (Symbol::Parameter(right), other)]) =
            (difference.constant, &difference.parts[..])
            && other == -one
        {
            self.equal.union(Key(left), Key(right));
        }
    }

    /// `term`, with one parameter for each class of equal ones.
    pub(super) fn canonical(&mut self, term: &Term) -> Term {
        let mut canonical = term.clone();
        for &(symbol, _) in &term.parts {
            if let Symbol::Parameter(index) = symbol
                && let Key(root) = self.equal.find(Key(index))
                && root != index
            {
                canonical = canonical
                    .substitute(symbol, &Symbol::Parameter(root).into())
                    .unwrap_or(canonical);
            }
        }
        canonical
    }

    /// The product, multiplied out, if that makes no local a factor of another symbol.
    pub(super) fn multiply(&mut self, left: &Term, right: &Term) -> Option<Term> {
        let mut product = right.times(left.constant)?;
        for &(symbol, coefficient) in &left.parts {
            product =
                product.add_multiple(coefficient.checked_mul(right.constant)?, &symbol.into())?;
            for &(other, factor) in &right.parts {
                product = product.add_multiple(
                    coefficient.checked_mul(factor)?,
                    &self.product(symbol, other)?.into(),
                )?;
            }
        }
        Some(product)
    }

    fn product(&mut self, left: Symbol, right: Symbol) -> Option<Symbol> {
        let (Symbol::Parameter(left), Symbol::Parameter(right)) = (left, right) else {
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

impl Evaluator<'_> {
    /// What stands for a top-level parameter of which nothing is known.
    pub(in crate::eval) fn name_unknown(&mut self, pattern: PatternId) -> Value {
        let name = self.ast.binding_text(pattern);
        let ty = self.pattern_type(pattern);
        let is_number = |ty: Ty| matches!(self.types.kind(ty), Kind::Int | Kind::Enum(_));
        match *self.types.kind(ty) {
            _ if ty != ty.base() || name.is_empty() => Value::Unknown,
            _ if is_number(ty) => Term::from(self.parameters.add(name.to_owned(), false)).into(),
            Kind::Set(member) if is_number(member) => self.parameters.ends_of(name, true).into(),
            Kind::Array { index, .. } if is_number(index) => {
                Shape(vec![self.parameters.ends_of(&format!("index_set({name})"), false)]).into()
            }
            _ => Value::Unknown,
        }
    }

    /// The members of an enum that waits for data, or whose `size` does.
    pub(in crate::eval) fn unknown_enum(
        &mut self,
        pattern: PatternId,
        size: Option<&Value>,
    ) -> Value {
        let name = format!("card({})", self.ast.binding_text(pattern));
        let size = size.and_then(|size| {
            size.as_term()
                .or_else(|| size.as_bounds().filter(|it| !self.parameters.may_have_gaps(it))?.len())
        });
        Bounds::first(size.unwrap_or_else(|| self.parameters.add(name, false).into())).into()
    }

    /// `n * m - 1`, with what is added before what is taken away.
    pub(in crate::eval) fn show_term(&self, term: &Term) -> String {
        let name = |symbol: Symbol| match symbol {
            Symbol::Parameter(index) => self.parameters.name(index),
            Symbol::Local(index) => {
                self.frame.hypotheses.pattern(index).map_or("?", |it| self.ast.binding_text(it))
            }
        };
        let mut summands: Vec<(bool, String)> = Vec::new();
        for &(symbol, coefficient) in term.parts.iter().rev() {
            let factor =
                Some(coefficient.unsigned_abs()).filter(|&it| it != 1).map(|it| format!("{it} * "));
            summands.push((coefficient < 0, factor.unwrap_or_default() + name(symbol)));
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

    pub(in crate::eval) fn show_bounds(&self, bounds: &Bounds) -> String {
        format!("{}..{}", self.show_term(&bounds.low), self.show_term(&bounds.high))
    }
}
