//! Fields of nodes, edges, attributes and unions.

use super::forms::Form;
use super::helpers::Helper;
use super::numbering::Segment;
use super::{Lowerer, choice};
use crate::syntax::{ExprId, Name};
use crate::types::{Kind, Ty};

/// A field of a tuple, or of anything that has names for its fields.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Part {
    /// From 1.
    Position(usize),
    Named(Name),
}

impl Lowerer<'_> {
    /// Lowers `value.name`, of type `own`, and gives the type as which it is held.
    pub(super) fn field(&mut self, expr: ExprId, value: ExprId, name: Name, own: Ty) -> Ty {
        let types = self.types;
        let part = self.ast.names[name].parse().map_or(Part::Named(name), Part::Position);
        let owner = self.held_type(value);
        if self.form(types.scalar(owner)) == Form::Plain {
            self.visit(value);
            if let Some(position) = self.position_of(owner, part) {
                return types.parts(owner)[position].with_bits_of(owner);
            }
        } else {
            // One table over all that the owner may be costs less than narrowing it first.
            let (text, owner) = if self.form(owner) == Form::Numbered {
                self.unnarrowed_text(value)
            } else {
                self.text(value)
            };
            let text = self.part_of(&text, owner, part, own);
            self.replace(self.ast.span(expr), text);
        }
        own
    }

    fn position_of(&self, structure: Ty, part: Part) -> Option<usize> {
        match (self.types.kind(structure), part) {
            (Kind::Tuple(fields), Part::Position(number)) => {
                number.checked_sub(1).filter(|&it| it < fields.len())
            }
            (Kind::Record(fields), Part::Named(name)) => {
                fields.iter().position(|field| field.0 == name)
            }
            _ => None,
        }
    }

    fn has_part(&self, owner: Ty, part: Part) -> bool {
        match (self.form(owner), part) {
            (Form::Numbered, _) => true,
            (Form::Attribute(_), Part::Named(name)) => &self.ast.names[name] == "value",
            _ => self.position_of(owner, part).is_some(),
        }
    }

    /// The field of `value`, which is held as an `owner`, as a `to`.
    pub(super) fn part_of(&mut self, value: &str, owner: Ty, part: Part, to: Ty) -> String {
        match (self.position_of(owner, part), self.form(owner)) {
            _ if owner.is_opt() => {}
            (Some(position), _) => {
                return self.converted(
                    &self.part(value, owner, position),
                    self.types.parts(owner)[position],
                    to,
                );
            }
            (_, Form::Attribute(content)) => {
                return self.converted(&format!("({value}).2"), content, to);
            }
            _ => {}
        }
        let stem = match part {
            Part::Position(_) => "field",
            Part::Named(name) => &self.ast.names[name],
        };
        // An instance is made of parameters, whatever its type allows.
        let is_par = self.form(owner) == Form::Numbered && !owner.is_var();
        let to = if is_par { self.types.parify(to) } else { to };
        self.through_function(
            (Helper::Field(owner, part, to), stem),
            [owner, to],
            value,
            |it, x| it.getter(x, owner, part, to),
        )
    }

    fn getter(&mut self, x: &str, owner: Ty, part: Part, to: Ty) -> String {
        let types = self.types;
        let e = self.local("e");
        let mut arms = Vec::new();
        match (self.form(owner), part) {
            _ if types.is_array(owner) => {
                let each = self.part_of(&e, types.scalar(owner), part, types.scalar(to));
                return format!("arrayXd({x}, [{each} | {e} in {x}])");
            }
            _ if owner.is_opt() => {
                let present = self.present(x, owner);
                let field = self.part_of(&present, owner.with_opt(false), part, to);
                return if to.is_opt() {
                    format!("if occurs({x}) then {field} else <> endif")
                } else {
                    field
                };
            }
            (Form::Numbered, _) if owner.is_var() => {
                let each = types.parify(to);
                let column =
                    self.helper(Helper::Column(owner.base(), part, each), "column", |it, name| {
                        let field = it.part_of(&e, owner.base(), part, each);
                        format!(
                            "array [int] of {}: {name} = [{field} | {e} in {}]",
                            it.spell(each),
                            it.domain(owner)
                        )
                    });
                return format!("{column}[{x}]");
            }
            (Form::Numbered, Part::Named(name)) => {
                for (segment, test, position) in self.by_segment(x, owner) {
                    let field = match segment {
                        Segment::Site(site) => {
                            self.stored(site, &position, &self.slots_read(site, owner, name), to)
                        }
                        Segment::Enum(_) => None,
                    };
                    arms.push((test, field.unwrap_or_else(|| self.filler(to))));
                }
            }
            _ => {
                for (member, test, value) in self.alternatives(x, owner) {
                    let is_present = self.has_part(member, part);
                    arms.push((
                        test,
                        if is_present {
                            self.part_of(&value, member, part, to)
                        } else {
                            self.filler(to)
                        },
                    ));
                }
            }
        }
        choice(arms).unwrap_or_else(|| self.filler(to))
    }
}
