//! Types as a user would write them.

use super::{Kind, Ty, Types, VariableId};
use crate::syntax::Names;

impl Types {
    pub(crate) fn display(&self, ty: Ty, names: &Names) -> String {
        let mut printer = Printer { types: self, names, text: String::new() };
        printer.whole(ty);
        printer.text
    }
}

struct Printer<'a> {
    types: &'a Types,
    names: &'a Names,
    text: String,
}

impl Printer<'_> {
    /// Prints a type where a union needs no brackets.
    fn whole(&mut self, ty: Ty) {
        match self.types.kind(ty) {
            Kind::Union(members) if ty == ty.base() => {
                let mut members: Vec<_> =
                    members.iter().map(|&member| self.types.display(member, self.names)).collect();
                members.sort_unstable();
                self.text += &members.join(" | ");
            }
            _ => self.operand(ty),
        }
    }

    fn operand(&mut self, ty: Ty) {
        self.text += if ty.is_var() { "var " } else { "" };
        self.text += if ty.is_opt() { "opt " } else { "" };
        match self.types.kind(ty) {
            Kind::Error => self.text += "unknown",
            Kind::Bottom => self.text += "bot",
            Kind::Bool => self.text += "bool",
            Kind::Int => self.text += "int",
            Kind::Float => self.text += "float",
            Kind::String => self.text += "string",
            Kind::Ann => self.text += "ann",
            Kind::Enum(name) => self.text += &self.names.quoted(*name),
            Kind::Nominal(id) => self.text += self.types.hierarchy().name(*id),
            Kind::Variable(variable) => match variable.id {
                VariableId::General(name) | VariableId::Enumerable(name) => {
                    self.text += if variable.keeps_inst { "any " } else { "" };
                    self.text += &self.names[name];
                }
                VariableId::Hole(_) => self.text += if variable.keeps_inst { "any" } else { "_" },
            },
            Kind::Set(element) => {
                self.text += "set of ";
                self.operand(*element);
            }
            Kind::Array { index, element } => {
                self.list(
                    "array [",
                    self.types.dimensions(index),
                    "] of ",
                    |printer, &dimension| printer.whole(dimension),
                );
                self.operand(*element);
            }
            Kind::Tuple(fields) => {
                self.list("tuple(", fields, ")", |printer, &field| printer.whole(field))
            }
            Kind::Record(_) => {
                let fields = self.types.fields_in_order(ty, self.names);
                self.list("record(", &fields, ")", |printer, &(name, field)| {
                    printer.whole(field);
                    printer.text += ": ";
                    printer.text += &printer.names.quoted(name);
                });
            }
            Kind::Function { result, parameters } => {
                self.text += "op(";
                self.whole(*result);
                self.list(": (", parameters, "))", |printer, &parameter| printer.whole(parameter));
            }
            Kind::Union(_) => {
                self.list("(", &[ty.base()], ")", |printer, &union| printer.whole(union))
            }
        }
    }

    fn list<T>(&mut self, open: &str, items: &[T], close: &str, print: impl Fn(&mut Self, &T)) {
        self.text += open;
        for (position, item) in items.iter().enumerate() {
            self.text += if position > 0 { ", " } else { "" };
            print(self, item);
        }
        self.text += close;
    }
}
