//! The order in which a user sees the parts of a type.
//!
//! Records are stored by [`Name`] and unions by [`Ty`], and both are numbered as they are first
//! met. Whatever picks one part for a message, or lists them all, goes through here.

use super::{Kind, Ty, Types};
use crate::syntax::{Name, Names};

impl Types {
    /// The members of a union: primitive types, then schema types as declared, then the others by
    /// their text. Any other type is its own sole member.
    pub(crate) fn members_in_order(&self, ty: Ty, names: &Names) -> Vec<Ty> {
        let mut members = self.members(&ty).to_vec();
        members.sort_by_cached_key(|&member| self.rank(member, names));
        members
    }

    /// The key by which [`Types::members_in_order`] sorts.
    pub(crate) fn rank(&self, member: Ty, names: &Names) -> impl Ord + use<> {
        match *self.kind(member) {
            Kind::Bool | Kind::Int | Kind::Float | Kind::String | Kind::Ann => {
                Rank::Primitive(member)
            }
            Kind::Nominal(id) => Rank::Schema(id),
            _ => Rank::Other(self.display(member, names)),
        }
    }

    /// The positions among [`Types::parts`], with a record's fields in alphabetical order.
    pub(crate) fn positions_in_order(&self, ty: Ty, names: &Names) -> Vec<usize> {
        let mut positions: Vec<usize> = (0..self.parts(ty).len()).collect();
        if let Kind::Record(fields) = self.kind(ty) {
            positions.sort_unstable_by_key(|&position| &names[fields[position].0]);
        }
        positions
    }

    /// [`Types::parts`], with a record's fields and a union's members in the user's order.
    pub(crate) fn parts_in_order(&self, ty: Ty, names: &Names) -> Vec<Ty> {
        match self.kind(ty) {
            Kind::Union(_) => self.members_in_order(ty, names),
            Kind::Record(_) => {
                self.fields_in_order(ty, names).iter().map(|field| field.1).collect()
            }
            _ => self.parts(ty).to_vec(),
        }
    }

    /// The fields of a record, in alphabetical order. Any other type has none.
    pub(crate) fn fields_in_order(&self, ty: Ty, names: &Names) -> Vec<(Name, Ty)> {
        let Kind::Record(fields) = self.kind(ty) else { return Vec::new() };
        let mut fields = fields.to_vec();
        fields.sort_unstable_by_key(|&(name, _)| &names[name]);
        fields
    }
}

#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum Rank {
    Primitive(Ty),
    Schema(super::NominalId),
    Other(String),
}
