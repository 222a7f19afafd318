//! Where enums meet unions. No conversion may merge two values that the source tells apart, as
//! MiniZinc's does when it takes members of two enums for their numbers.

use smallvec::SmallVec;

use super::{Kind, Ty, Types};

impl Types {
    /// Notes that a written union has these enums, and `int` if it has any number.
    pub(crate) fn hold_together(&self, mut members: Vec<Ty>) {
        members.sort_unstable();
        members.dedup();
        let mut groups = self.written_unions.borrow_mut();
        if members.len() > 1 && !groups.contains(&members) {
            groups.push(members);
        }
    }

    pub(crate) fn is_enum(&self, ty: Ty) -> bool {
        matches!(self.kind(ty), Kind::Enum(_))
    }

    /// Whether `ty` is a union of enums, nodes or edges. It is an enum itself, and the number of a
    /// value is its place in the union.
    pub(crate) fn is_enum_union(&self, ty: Ty) -> bool {
        matches!(self.kind(ty), Kind::Union(_)) && self.is_enumerable(ty)
    }

    /// Whether `ty` is a union of `int` with enums, nodes or edges.
    pub(crate) fn is_int_union(&self, ty: Ty) -> bool {
        let Kind::Union(members) = self.kind(ty) else { return false };
        members.contains(&Ty::INT) && members.iter().all(|&member| self.is_enumerable(member))
    }

    /// Whether `member` of the union `whole` is an enum that `sup` could only take as a number,
    /// while `whole` has numbers of its own.
    pub(crate) fn stays_apart(&self, whole: Ty, member: Ty, sup: Ty) -> bool {
        self.is_enum(member)
            && self.members(&whole).iter().any(|&it| is_number(it))
            && !self.members(&sup).iter().any(|it| it.base() == member.base())
    }

    /// The union that `types` join to, where MiniZinc would make numbers of the enums among them.
    pub(super) fn join_of_enums(&self, types: &[Ty]) -> Option<Ty> {
        let groups = self.written_unions.borrow();
        let mut unions = types.iter().filter(|&&ty| matches!(self.kind(ty), Kind::Union(_)));
        if groups.is_empty() && unions.clone().next().is_none() {
            return None;
        }
        let members = types.iter().flat_map(|ty| self.members(ty)).map(|ty| ty.base());
        let members: SmallVec<[Ty; 4]> = members.filter(|&ty| ty != Ty::BOTTOM).collect();
        let is_scalar = |&ty: &Ty| is_number(ty) || self.is_enumerable(ty);
        if !members.iter().all(is_scalar) || !members.iter().any(|&ty| self.is_enum(ty)) {
            return None;
        }
        let has_number = |members: &[Ty]| members.iter().any(|&ty| is_number(ty));
        let is_held = |group: &Vec<Ty>| {
            members.iter().all(|&ty| group.contains(if is_number(ty) { &Ty::INT } else { &ty }))
        };
        let widens = unions.any(|union| has_number(self.members(union)) == has_number(&members));
        let is_needed = || self.greatest(types, Self::is_subtype).is_none();
        (widens && is_needed() || groups.iter().any(is_held))
            .then(|| self.union(members.iter().copied()))
    }

    /// Whether a value of `from` loses an enum when it is taken as a `to`.
    pub(crate) fn erases_enum(&self, from: Ty, to: Ty) -> bool {
        match self.element(from).zip(self.element(to)) {
            Some((from, to)) => self.erases_enum(from, to),
            None if is_number(to) => self.members(&from).iter().any(|&it| self.is_enum(it)),
            None if self.have_same_shape(from, to) => {
                self.parts(from).iter().zip(self.parts(to)).any(|(&a, b)| self.erases_enum(a, b))
            }
            None => false,
        }
    }

    /// The types that the `arguments` of a call have just before they become its `parameters`.
    /// Those that become numbers are first lifted to the unions among them that they overlap, so
    /// that all count in the same way.
    pub(crate) fn lifted(&self, arguments: &[Ty], parameters: &[Ty]) -> SmallVec<[Ty; 4]> {
        if !arguments.iter().any(|&argument| self.contains_union(argument)) {
            return arguments.into();
        }
        let numbered = |position: usize| {
            let leaf = self.leaf(arguments[position]);
            let is_erased = self.erases_enum(arguments[position], parameters[position]);
            (is_erased && self.is_enumerable(leaf)).then_some(leaf.base())
        };
        let leaves: SmallVec<[_; 4]> = (0..arguments.len()).map(numbered).collect();
        let widen = |own: Ty, &other: &Ty| {
            let overlaps = self.members(&own).iter().any(|it| self.members(&other).contains(it));
            if overlaps { self.union([own, other]) } else { own }
        };
        let lift = |(&argument, leaf): (&Ty, &Option<Ty>)| {
            let Some(own) = *leaf else { return argument };
            // Two unions may overlap only through a third.
            let others = leaves.iter().flat_map(|_| leaves.iter().flatten());
            self.with_leaf(argument, others.fold(own, widen))
        };
        arguments.iter().zip(&leaves).map(lift).collect()
    }

    /// The type of the values inside any arrays and sets.
    pub(crate) fn leaf(&self, ty: Ty) -> Ty {
        self.element(ty).map_or(ty, |element| self.leaf(element))
    }

    /// `ty` with another [leaf](Types::leaf), which keeps the `var` and `opt` of the old one.
    pub(crate) fn with_leaf(&self, ty: Ty, leaf: Ty) -> Ty {
        match *self.kind(ty) {
            Kind::Array { index, element } => self.array(index, self.with_leaf(element, leaf)),
            Kind::Set(_) => self.set_of(leaf).with_bits_of(ty),
            _ => leaf.with_bits_of(ty),
        }
    }
}

fn is_number(ty: Ty) -> bool {
    matches!(ty.base(), Ty::BOOL | Ty::INT | Ty::FLOAT)
}
