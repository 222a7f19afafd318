//! How MiniZinc holds a value of each type, and how that type is spelt.

use super::flows::ClosureId;
use super::helpers::Helper;
use super::{Lowerer, tuple};
use crate::types::{Kind, Ty, VariableId};

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Form {
    /// As it is, though its parts may not be.
    Plain,
    /// Nodes, edges, and unions of those and of enums: a number from 1, in the type's own count.
    Numbered,
    /// Any other union: a tuple of the member's position, and a field for each member.
    Tagged,
    /// A tuple of a number for the exact type, and the value.
    Attribute(Ty),
    /// A tuple of 0 and what is captured. A choice among closures is a union of them.
    Closure(ClosureId),
}

impl Lowerer<'_> {
    pub(super) fn form(&self, ty: Ty) -> Form {
        match *self.types.kind(ty) {
            Kind::Union(_) | Kind::Nominal(_) if self.types.is_enumerable(ty) => Form::Numbered,
            Kind::Union(_) => Form::Tagged,
            Kind::Nominal(id) => Form::Attribute(self.tables.schema.content(id).unwrap_or(Ty::INT)),
            Kind::Variable(variable) => match variable.id {
                VariableId::Hole(closure) => Form::Closure(ClosureId(closure)),
                _ => Form::Plain,
            },
            _ => Form::Plain,
        }
    }

    /// Whether MiniZinc lacks the type, or a part of it.
    pub(super) fn is_extended(&self, ty: Ty) -> bool {
        !ty.is_primitive()
            && (self.form(ty) != Form::Plain
                || matches!(self.types.kind(ty), Kind::Function { .. })
                || self.types.parts(ty).into_iter().any(|part| self.is_extended(part)))
    }

    /// MiniZinc has no sets of tuples, so a set of attributes is a list without repeats.
    pub(super) fn is_listed_set(&self, ty: Ty) -> bool {
        matches!(*self.types.kind(ty), Kind::Set(member) if !matches!(self.form(member), Form::Plain | Form::Numbered))
    }

    pub(super) fn members(&self, ty: Ty) -> Vec<Ty> {
        self.types.members_in_order(ty.base(), &self.ast.names)
    }

    /// The type in MiniZinc, with no domain.
    pub(super) fn spell(&mut self, ty: Ty) -> String {
        let types = self.types;
        let base = match (self.form(ty), types.kind(ty)) {
            (Form::Numbered, _) | (_, Kind::Bottom) => "int".to_owned(),
            (Form::Tagged, _) => self.spell_tuple(&[&[Ty::INT], &self.members(ty)[..]].concat()),
            (Form::Attribute(value), _) => self.spell_tuple(&[Ty::INT, value]),
            (Form::Closure(closure), _) => {
                self.helper(Helper::Captures(closure), "closure", |it, name| {
                    let fields = [vec![Ty::INT], it.captured_types(closure)].concat();
                    format!("type {name} = {}", it.spell_tuple(&fields))
                })
            }
            (_, &Kind::Set(member)) if self.is_listed_set(ty) => self.spell(types.list(member)),
            (_, &Kind::Set(member)) => format!("set of {}", self.spell(member)),
            (_, Kind::Array { index, element }) => {
                let indices: Vec<_> =
                    types.dimensions(index).iter().map(|&it| self.spell(it)).collect();
                format!("array [{}] of {}", indices.join(", "), self.spell(*element))
            }
            (_, Kind::Tuple(fields)) => self.spell_tuple(fields),
            (_, Kind::Record(_)) => {
                let fields = types.fields_in_order(ty, &self.ast.names).into_iter();
                let field =
                    |(name, ty)| format!("{}: {}", self.spell(ty), self.ast.names.quoted(name));
                format!("record({})", fields.map(field).collect::<Vec<_>>().join(", "))
            }
            _ => types.display(ty.base(), &self.ast.names),
        };
        with_bits(ty, &base)
    }

    fn spell_tuple(&mut self, fields: &[Ty]) -> String {
        let fields: Vec<_> = fields.iter().map(|&field| self.spell(field)).collect();
        format!("tuple({})", fields.join(", "))
    }

    /// The parameter and the result of a helper. An array keeps whatever index sets it has.
    pub(super) fn spell_pair(&mut self, from: Ty, to: Ty) -> [String; 2] {
        let is_array = self.types.is_array(from);
        [from, to].map(|ty| match *self.types.kind(ty) {
            Kind::Array { element, .. } if is_array => {
                format!("array [$X] of {}", self.spell(element))
            }
            Kind::Array { element, .. } => self.spell(self.types.list(element)),
            _ => self.spell(ty),
        })
    }

    /// Some value of the type, for a place that is never read. It is always the same one, so that
    /// equal values of a union are equal tuples.
    pub(super) fn filler(&mut self, ty: Ty) -> String {
        match (self.form(ty), self.types.kind(ty)) {
            _ if ty.is_opt() => {}
            (Form::Numbered, _) | (_, Kind::Int | Kind::Bottom) => return "1".to_owned(),
            (_, Kind::Bool) => return "false".to_owned(),
            (_, Kind::Float) => return "0.0".to_owned(),
            (_, Kind::String) => return "\"\"".to_owned(),
            _ => {}
        }
        let name = self.helper(Helper::Filler(ty), "filler", |it, name| {
            let value = it.compound_filler(ty);
            let ty = it.types.erase_index_enums(ty.with_var(false));
            format!("function {}: {name}() = {value}", it.spell(ty))
        });
        format!("{name}()")
    }

    fn compound_filler(&mut self, ty: Ty) -> String {
        let types = self.types;
        let fields = match (self.form(ty), types.kind(ty)) {
            _ if ty.is_opt() => return "<>".to_owned(),
            (Form::Tagged, _) => [vec![Ty::INT], self.members(ty)].concat(),
            (Form::Attribute(value), _) => vec![Ty::INT, value],
            (Form::Closure(closure), _) => [vec![Ty::INT], self.captured_types(closure)].concat(),
            (_, Kind::Tuple(_) | Kind::Record(_)) => types.parts(ty).to_vec(),
            (_, Kind::Enum(_)) => return format!("min({})", self.spell(ty.base())),
            (_, Kind::Set(_)) => {
                return if self.is_listed_set(ty) { "[]" } else { "{}" }.to_owned();
            }
            (_, Kind::Array { index, .. }) => {
                let dimensions = types.dimensions(index).len();
                return format!("array{dimensions}d({}[])", "1..0, ".repeat(dimensions));
            }
            _ => return "empty_annotation".to_owned(),
        };
        let fields: Vec<_> = fields.into_iter().map(|field| self.filler(field)).collect();
        self.structure(ty, &fields)
    }

    /// A record of type `ty`, or else a tuple, from the values of its parts.
    pub(super) fn structure(&self, ty: Ty, parts: &[String]) -> String {
        let Kind::Record(fields) = self.types.kind(ty) else { return tuple(parts) };
        let named = fields
            .iter()
            .zip(parts)
            .map(|(field, it)| format!("{}: {it}", self.ast.names.quoted(field.0)));
        format!("({})", named.collect::<Vec<_>>().join(", "))
    }

    /// The part of a tuple or a record at a position among those of its type.
    pub(super) fn part(&self, value: &str, ty: Ty, position: usize) -> String {
        match self.types.kind(ty) {
            Kind::Record(fields) => {
                format!("{value}.{}", self.ast.names.quoted(fields[position].0))
            }
            _ => format!("{value}.{}", position + 1),
        }
    }

    /// The value of a tagged union that holds `value`, for the member at `position`.
    pub(super) fn tagged(&mut self, union: Ty, position: usize, value: &str) -> String {
        let mut fields = vec![(position + 1).to_string()];
        for (other, member) in self.members(union).into_iter().enumerate() {
            fields.push(if other == position { value.to_owned() } else { self.filler(member) });
        }
        tuple(&fields)
    }

    /// For each member of a tagged union: its type, the test for it, and its value.
    pub(super) fn alternatives(&self, value: &str, union: Ty) -> Vec<(Ty, String, String)> {
        let members = self.members(union).into_iter().zip(1..);
        members
            .map(|(member, tag)| {
                (member, format!("{value}.1 = {tag}"), format!("{value}.{}", tag + 1))
            })
            .collect()
    }
}

pub(super) fn with_bits(ty: Ty, base: &str) -> String {
    format!(
        "{}{}{base}",
        if ty.is_var() { "var " } else { "" },
        if ty.is_opt() { "opt " } else { "" }
    )
}
