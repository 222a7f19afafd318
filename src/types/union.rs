//! Unions, in their normal form.

use std::hash::{Hash, Hasher};

use rustc_hash::{FxHashMap, FxHasher};

use super::{Kind, Ty, Types};

impl Types {
    /// The flat union of `members`, without those that another absorbs.
    /// It is `var` or `opt` if any member is.
    pub(crate) fn union(&self, members: impl IntoIterator<Item = Ty>) -> Ty {
        let mut flat = Vec::new();
        let mut bits = Ty::BOTTOM;
        for member in members {
            if member.is_error() {
                return Ty::ERROR;
            }
            bits = bits.with_bits_of(member);
            flat.extend(
                self.members(&member)
                    .iter()
                    .map(|member| member.base())
                    .filter(|&member| member != Ty::BOTTOM),
            );
        }
        flat.sort_unstable();
        flat.dedup();
        self.drop_absorbed(&mut flat);
        let union = match flat[..] {
            [] => Ty::BOTTOM,
            [sole] => sole,
            _ => self.intern(Kind::Union(flat.into())),
        };
        union.with_bits_of(bits)
    }

    /// The union of `kept`. It is quick where they are some of the members of `whole`, in order.
    pub(crate) fn union_within(&self, whole: Ty, kept: Vec<Ty>) -> Ty {
        let mut members = self.members(&whole).iter();
        let is_normal = kept.len() > 1 && kept.iter().all(|kept| members.any(|it| it == kept));
        if is_normal { self.intern(Kind::Union(kept.into())) } else { self.union(kept) }
    }

    /// The members of a union; any other type is its own sole member.
    pub(crate) fn members<'a>(&'a self, ty: &'a Ty) -> &'a [Ty] {
        match self.kind(*ty) {
            Kind::Union(members) => members,
            _ => std::slice::from_ref(ty),
        }
    }

    pub(super) fn fits_a_member(&self, ty: Ty, members: &[Ty]) -> bool {
        members.binary_search(&ty).is_ok()
            || members.iter().any(|&member| self.is_subtype(ty, member))
    }

    /// Compares only the members that could be related, so a large union takes linear time.
    fn drop_absorbed(&self, members: &mut Vec<Ty>) {
        let nominals: Vec<_> = members.iter().filter_map(|&member| self.nominal(member)).collect();
        let absorbed_nominals = self.hierarchy().with_supertype_among(&nominals);
        let mut absorbers: FxHashMap<u64, Vec<Ty>> = FxHashMap::default();
        for &member in members
            .iter()
            .filter(|&&member| !matches!(self.kind(member), Kind::Enum(_) | Kind::Nominal(_)))
        {
            absorbers.entry(self.outline(member)).or_default().push(member);
        }
        members.retain(|&member| match self.nominal(member) {
            Some(id) => !absorbed_nominals.contains(&id),
            // An enum stays apart from the numbers.
            None if self.is_enum(member) => true,
            None => !absorbers.get(&self.outline(member)).is_some_and(|rivals| {
                rivals.iter().any(|&rival| rival != member && self.fits_as_declared(member, rival))
            }),
        });
    }

    /// A key that is equal for any two types of which one is a subtype of the other.
    fn outline(&self, ty: Ty) -> u64 {
        let mut hasher = FxHasher::default();
        match self.kind(ty) {
            Kind::Record(fields) => fields.iter().for_each(|field| field.0.hash(&mut hasher)),
            Kind::Tuple(fields) => fields.len().hash(&mut hasher),
            _ => {}
        }
        hasher.finish()
    }
}
