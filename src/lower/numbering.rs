//! The numbers of nodes, edges and the values of unions of enums.
//!
//! Each type counts its own values from 1, so that it can index an array, and so that a global
//! such as `circuit` sees what it expects. A value has another number in a wider type.

use std::fmt;

use super::helpers::Helper;
use super::{Lowerer, joined};
use crate::types::{Kind, Ty};

/// Values that stay together, and in order, in every type that has them.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Segment {
    /// What one `spawn` makes.
    Site(usize),
    Enum(Ty),
}

/// A number of values, of which a part may depend on the data.
#[derive(Clone, Default)]
pub(super) struct Count {
    known: usize,
    others: Vec<String>,
}

impl Count {
    pub(super) fn is_zero(&self) -> bool {
        self.known == 0 && self.others.is_empty()
    }

    /// `number`, moved up or down by this count.
    pub(super) fn shift(&self, number: &str, sign: char) -> String {
        if self.is_zero() { number.to_owned() } else { format!("({number} {sign} {self})") }
    }
}

impl fmt::Display for Count {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match (self.known, &self.others[..]) {
            (known, []) => write!(f, "{known}"),
            (0, [sole]) => write!(f, "{sole}"),
            (0, others) => write!(f, "({})", others.join(" + ")),
            (known, others) => write!(f, "({known} + {})", others.join(" + ")),
        }
    }
}

impl Lowerer<'_> {
    /// The segments of a numbered type or an enum, in the order of their numbers.
    pub(super) fn segments(&self, ty: Ty) -> Vec<Segment> {
        let sites = self.spawns.sites.iter().enumerate();
        let sites = sites.filter(|(_, site)| self.types.is_subtype(site.ty, ty.base()));
        let enums =
            self.members(ty).into_iter().filter(|&it| matches!(self.types.kind(it), Kind::Enum(_)));
        sites.map(|(site, _)| Segment::Site(site)).chain(enums.map(Segment::Enum)).collect()
    }

    pub(super) fn exact_type(&self, segment: Segment) -> Ty {
        match segment {
            Segment::Site(site) => self.spawns.sites[site].ty,
            Segment::Enum(ty) => ty,
        }
    }

    pub(super) fn count(&mut self, segments: &[Segment]) -> Count {
        let mut count = Count::default();
        for &segment in segments {
            match segment {
                Segment::Enum(ty) => count.others.push(format!("card({})", self.spell(ty))),
                Segment::Site(site) => match self.rows_of_site(site) {
                    Some(rows) => count.others.push(format!("length({rows})")),
                    None => count.known += 1,
                },
            }
        }
        count
    }

    /// The set of the numbers of a type.
    pub(super) fn domain(&mut self, ty: Ty) -> String {
        let stem = self.types.display(ty.base(), &self.ast.names).replace(" | ", "_or_");
        self.helper(Helper::Domain(ty.base()), &stem, |it, name| {
            format!("set of int: {name} = 1..{}", it.count(&it.segments(ty)))
        })
    }

    /// The set of the numbers, in `ty`, of the segments that are `wanted`.
    pub(super) fn numbers_of(&mut self, ty: Ty, wanted: impl Fn(&Self, Segment) -> bool) -> String {
        let segments = self.segments(ty);
        let marks: Vec<bool> = segments.iter().map(|&it| wanted(self, it)).collect();
        let mut ranges = Vec::new();
        let mut start = 0;
        for run in marks.chunk_by(bool::eq) {
            let end = start + run.len();
            if run[0] {
                let before = self.count(&segments[..start]);
                ranges.push(format!("({before} + 1..{})", self.count(&segments[..end])));
            }
            start = end;
        }
        joined(&ranges, " union ", "{}")
    }

    /// The number in `to` of the value `x` of `from`. It is defined even for a value that `to`
    /// lacks, so that a branch which is not taken constrains nothing.
    pub(super) fn renumbered(&mut self, x: &str, from: Ty, to: Ty) -> String {
        let x = if matches!(self.types.kind(from), Kind::Enum(_)) {
            &format!("enum2int({x})")
        } else {
            x
        };
        let own = self.segments(from);
        let wanted = self.segments(to);
        let is_enum = matches!(self.types.kind(to), Kind::Enum(_));
        if let Some(start) =
            (0..wanted.len()).find(|&it| wanted[it..].starts_with(&own) && !is_enum)
        {
            return self.count(&wanted[..start]).shift(x, '+');
        }
        let table =
            self.helper(Helper::Renumbering(from.base(), to.base()), "numbers", |it, name| {
                let i = it.local("i");
                let is_ordinal = it.types.is_subtype(Ty::INT, to.base());
                let position = |segment: &Segment| wanted.iter().position(|it| it == segment);
                let are_neighbours = |left: &Segment, right: &Segment| {
                    !is_ordinal && position(left).map(|it| it + 1) == position(right)
                };
                let mut lists = Vec::new();
                for run in own.chunk_by(are_neighbours) {
                    let number = match position(&run[0]) {
                        _ if is_ordinal => i.clone(),
                        Some(_) if is_enum => format!("to_enum({}, {i})", it.spell(to.base())),
                        Some(start) => it.count(&wanted[..start]).shift(&i, '+'),
                        None => it.filler(to.base()),
                    };
                    lists.push(format!("[{number} | {i} in 1..{}]", it.count(run)));
                }
                format!(
                    "array [int] of {}: {name} = {}",
                    it.spell(to.base()),
                    joined(&lists, " ++ ", "[]")
                )
            });
        format!("{table}[{x}]")
    }

    /// For each segment of `ty`: the test that `x` is in it or an earlier one, and the position
    /// of `x` in it.
    pub(super) fn by_segment(&mut self, x: &str, ty: Ty) -> Vec<(Segment, String, String)> {
        let mut before = Count::default();
        let mut arms = Vec::new();
        for segment in self.segments(ty) {
            let position = before.shift(x, '-');
            let own = self.count(&[segment]);
            before.known += own.known;
            before.others.extend(own.others);
            arms.push((segment, format!("{x} <= {before}"), position));
        }
        arms
    }
}
