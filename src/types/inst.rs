//! The `var`, `par` and `opt` forms of a type, and other views of it.

use super::{Kind, NominalId, Ty, Types, Variable};

impl Types {
    /// The `var` form of `ty`, if it has one.
    pub(crate) fn varify(&self, ty: Ty) -> Option<Ty> {
        self.has_var_form(ty).then(|| self.force_var(ty))
    }

    /// Notes the type of an attribute's value. If that is finite, the attribute has a `var` form.
    pub(crate) fn note_attribute(&self, attribute: NominalId, value: Ty) {
        if self.is_enumerable(value) && !value.is_opt() {
            self.decidable_attributes.borrow_mut().insert(attribute);
        }
    }

    fn has_var_form(&self, ty: Ty) -> bool {
        match self.kind(ty) {
            Kind::Float | Kind::Variable(_) => true,
            Kind::Set(element) => {
                !ty.is_opt()
                    && *element != Ty::BOOL
                    && (self.is_enumerable(*element) || self.is_generic(*element))
            }
            Kind::Tuple(_) | Kind::Record(_) => {
                !ty.is_opt() && self.parts(ty).iter().all(|&field| self.has_var_form(field))
            }
            Kind::Nominal(id) if self.decidable_attributes.borrow().contains(id) => !ty.is_opt(),
            _ => self.is_enumerable(ty) || self.is_int_union(ty),
        }
    }

    /// Whether each `var` part of `ty` is of a type that a solver can decide.
    pub(crate) fn is_decidable(&self, ty: Ty) -> bool {
        if ty.is_var() {
            self.has_var_form(ty)
        } else {
            !self.has_decisions(ty) || self.parts(ty).iter().all(|&part| self.is_decidable(part))
        }
    }

    /// Marks every leaf `var`, even where no such decision exists. `var $T` means this, so that
    /// a string can be passed for it.
    pub(crate) fn force_var(&self, ty: Ty) -> Ty {
        self.with_var_leaves(ty, true)
    }

    /// `ty` with every `var` removed.
    pub(crate) fn parify(&self, ty: Ty) -> Ty {
        if self.has_decisions(ty) { self.with_var_leaves(ty, false) } else { ty }
    }

    fn with_var_leaves(&self, ty: Ty, var: bool) -> Ty {
        match *self.kind(ty) {
            Kind::Array { index, element } => self.array(index, self.with_var_leaves(element, var)),
            Kind::Tuple(_) | Kind::Record(_) => {
                self.map_parts(ty, |field| self.with_var_leaves(field, var))
            }
            // A union is `var` for its members that have no parts; the others hold their own.
            Kind::Union(_) if self.entry(ty).summary.depth > 1 => {
                self.map_parts(ty.with_var(false), |member| self.with_var_leaves(member, var))
            }
            _ => ty.with_var(var),
        }
    }

    /// The `opt` form of `ty`, if it has one.
    pub(crate) fn optify(&self, ty: Ty) -> Option<Ty> {
        let exists = match self.kind(ty) {
            Kind::Array { .. } => false,
            Kind::Set(_) | Kind::Tuple(_) | Kind::Record(_) => !self.has_decisions(ty),
            _ => true,
        };
        exists.then(|| ty.with_opt(true))
    }

    /// `ty`, made `var` and `opt` as asked, if that type exists.
    pub(crate) fn lift(&self, ty: Ty, var: bool, opt: bool) -> Option<Ty> {
        let ty = if var && !ty.is_var() { self.varify(ty)? } else { ty };
        if opt && !ty.is_opt() { self.optify(ty) } else { Some(ty) }
    }

    /// `ty` with `int` for every enum that indexes an array in it.
    ///
    /// An array is a subtype of this whatever its enums are, which is how MiniZinc passes
    /// arguments: it leaves their index sets to be checked at run time.
    pub(crate) fn erase_index_enums(&self, ty: Ty) -> Ty {
        match *self.kind(ty) {
            _ if !self.entry(ty).summary.has_named_index => ty,
            Kind::Array { index, element } => {
                self.array(self.erase_enums(index), self.erase_index_enums(element))
            }
            Kind::Function { .. } => ty,
            _ => self.map_parts(ty, |part| self.erase_index_enums(part)),
        }
    }

    /// `ty` with `int` for every enum in it, which is how MiniZinc tells overloads apart.
    pub(crate) fn erase_enums(&self, ty: Ty) -> Ty {
        match self.kind(ty) {
            Kind::Enum(_) => Ty::INT.with_bits_of(ty),
            Kind::Variable(Variable { id: super::VariableId::Enumerable(_), .. }) => {
                Ty::INT.with_bits_of(ty)
            }
            _ => self.map_parts(ty, |part| self.erase_enums(part)),
        }
    }

    /// Replaces each variable in `ty` by its value, under the `var` and `opt` of its use.
    pub(crate) fn substitute(&self, ty: Ty, value_of: &mut impl FnMut(Variable) -> Ty) -> Ty {
        match *self.kind(ty) {
            _ if !self.is_generic(ty) => ty,
            Kind::Variable(variable) => {
                let value = value_of(variable);
                let value =
                    if variable.keeps_inst { value } else { self.parify(value).with_opt(false) };
                let value = if ty.is_var() { self.force_var(value) } else { value };
                if ty.is_opt() && !self.is_array(value) { value.with_opt(true) } else { value }
            }
            Kind::Set(element) => {
                self.set_of(self.substitute(element, value_of).base()).with_bits_of(ty)
            }
            _ => self.map_parts(ty, |part| self.substitute(part, value_of)),
        }
    }
}
