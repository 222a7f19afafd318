//! How the body of a generic function sees its type-inst variables.

use crate::syntax::{Name, Names};
use crate::types::{Kind, Ty, Types, Variable, VariableId};

/// In a body, `$$E` is `int`, and `$T` is a type of which nothing is known.
#[derive(Clone, Default)]
pub(crate) struct Generics {
    elements: Vec<Name>,
    /// The variables that stand for any number of dimensions.
    indices: Vec<Name>,
    /// The variables that stand for one dimension, or for a value of one.
    enumerables: Vec<Name>,
    /// Whether all the variables for elements count as one, as they do in MiniZinc.
    is_lax: bool,
    /// A variable whose `any` has only the `var` and `opt` of this type. Every other has both.
    reading: Option<(VariableId, Ty)>,
    /// The exact values of the variables, where the body is checked for one call.
    bindings: Vec<(VariableId, Ty)>,
    /// Whether the body may have any type.
    pub(super) has_any_result: bool,
}

impl Generics {
    pub(crate) fn of(
        types: &Types,
        names: &Names,
        signature: impl Iterator<Item = Ty>,
    ) -> Generics {
        let mut generics = Generics::default();
        signature.for_each(|ty| generics.collect(types, names, ty, false));
        generics
    }

    pub(super) fn bound_to(bindings: &[(VariableId, Ty)]) -> Generics {
        Generics { bindings: bindings.to_vec(), ..Generics::default() }
    }

    pub(super) fn with_any_result(self) -> Generics {
        Generics { has_any_result: true, ..self }
    }

    pub(super) fn are_bound(&self) -> bool {
        !self.bindings.is_empty()
    }

    pub(super) fn lax_if(self, is_lax: bool) -> Generics {
        Generics { is_lax, ..self }
    }

    fn collect(&mut self, types: &Types, names: &Names, ty: Ty, is_index: bool) {
        match *types.kind(ty) {
            _ if !types.is_generic(ty) => {}
            Kind::Variable(variable) => match variable.id {
                VariableId::General(name) if is_index => self.indices.push(name),
                VariableId::General(name) => self.elements.push(name),
                VariableId::Enumerable(name) => self.enumerables.push(name),
                VariableId::Hole(_) => {}
            },
            Kind::Array { index, element } => {
                self.collect(types, names, index, true);
                self.collect(types, names, element, false);
            }
            _ => {
                for part in types.parts_in_order(ty, names) {
                    self.collect(types, names, part, false);
                }
            }
        }
    }

    /// A variable that stands both for all the indices of an array and for a value.
    pub(crate) fn used_both_ways(&self) -> Option<Name> {
        self.indices.iter().copied().find(|name| self.elements.contains(name))
    }

    /// Beside other indices, `$T` is one dimension. This makes it the same where it is a value.
    pub(super) fn with_dimensions_as_values(&self, types: &Types, ty: Ty) -> Ty {
        types.substitute(ty, &mut |Variable { id, keeps_inst }| match id {
            VariableId::General(name)
                if self.enumerables.contains(&name) && self.elements.contains(&name) =>
            {
                types.variable(VariableId::Enumerable(name), keeps_inst)
            }
            _ => types.variable(id, keeps_inst),
        })
    }

    /// The ways in which a call may leave `any variable` short of `var opt`.
    pub(super) fn narrower_readings(&self, variable: VariableId) -> [Generics; 3] {
        [Ty::BOTTOM, Ty::ANONYMOUS, Ty::ABSENT]
            .map(|bits| Generics { reading: Some((variable, bits)), ..self.clone() })
    }

    pub(super) fn inside(&self, types: &Types, ty: Ty) -> Ty {
        types.substitute(ty, &mut |variable| {
            if let Some(&(_, value)) = self.bindings.iter().find(|it| it.0 == variable.id) {
                return value;
            }
            let opaque = self.opaque(variable.id);
            let opaque =
                opaque.map_or(Ty::INT, |it| types.variable(VariableId::General(it), false));
            match self.reading {
                Some((narrowed, bits)) if narrowed == variable.id => opaque.with_bits_of(bits),
                _ => opaque.with_var(true).with_opt(true),
            }
        })
    }

    /// The name under which the body knows `variable`, unless it knows it as `int`.
    fn opaque(&self, variable: VariableId) -> Option<Name> {
        let VariableId::General(name) = variable else { return None };
        let is_only_index = |name: &Name| !self.elements.contains(name);
        if self.indices.contains(&name) && is_only_index(&name) {
            // A body cannot tell these apart.
            self.indices.iter().copied().find(is_only_index)
        } else if self.is_lax {
            self.elements.first().copied().or(Some(name))
        } else {
            Some(name)
                .filter(|name| self.elements.contains(name) || !self.enumerables.contains(name))
        }
    }
}

/// Each use of a variable in `ty`.
pub(crate) fn variables_in(types: &Types, ty: Ty) -> Vec<Variable> {
    match *types.kind(ty) {
        _ if !types.is_generic(ty) => Vec::new(),
        Kind::Variable(variable) => vec![variable],
        _ => types.parts(ty).into_iter().flat_map(|part| variables_in(types, part)).collect(),
    }
}
