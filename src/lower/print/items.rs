//! Items, declarations and types.

use super::Printer;
use super::operators::Level;
use crate::core::{Domain, Goal, NodeId, Op};
use crate::types::{Kind, Ty};

impl Printer<'_> {
    pub(super) fn any(&mut self, id: NodeId) {
        let core = self.core;
        match core[id].parts() {
            (Op::Items, items) => self.separated(items, "; ", Self::any),
            (Op::Include(file), _) => self.write(&format!("include \"{file}\"")),
            (Op::Domain(_), _) => self.domain(id, true),
            (Op::Declare(_), _) => self.declaration(id, true),
            (&Op::Assign(symbol), &[value]) => {
                self.symbol(symbol);
                self.after(" = ", value);
            }
            (Op::Constraint, &[condition, name]) => {
                self.write("constraint");
                self.annotations(&[name][..usize::from(!core[name].is_omitted())]);
                self.after(" ", condition);
            }
            (Op::Output, &[value, section]) => {
                self.write("output");
                self.annotations(&[section][..usize::from(!core[section].is_omitted())]);
                self.after(" ", value);
            }
            (&Op::Solve(goal), [objective, annotations @ ..]) => {
                self.write("solve");
                self.annotations(annotations);
                self.write(match goal {
                    Goal::Satisfy => " satisfy",
                    Goal::Minimize => " minimize",
                    Goal::Maximize => " maximize",
                });
                self.after(" ", *objective);
            }
            (&Op::Enum(symbol), [annotations, parts @ ..]) => {
                self.write(if core[*annotations].is_omitted() { "" } else { "enum " });
                self.symbol(symbol);
                self.annotations(&core[*annotations].operands);
                self.write(if parts.is_empty() { "" } else { " = " });
                let runs = Vec::from_iter(
                    parts.chunk_by(|&a, &b| core[a].op == Op::Set && core[b].op == Op::Set),
                );
                self.separated(&runs, " ++ ", Self::enum_part);
            }
            (Op::Function(_), _) => self.scoped(|it| it.function(id)),
            _ => self.expr(id),
        }
    }

    /// `node` after `sign`, unless it is omitted.
    fn after(&mut self, sign: &str, node: NodeId) {
        if !self.core[node].is_omitted() {
            self.write(sign);
            self.expr(node);
        }
    }

    fn enum_part(&mut self, run: &[NodeId]) {
        let core = self.core;
        let Op::Constructor(name) = core[run[0]].op else {
            return self.expr(core.add(
                Op::Set,
                core.ty(run[0]),
                run.iter().map(|&it| core[it].operands[0]),
            ));
        };
        if core.text(name) == "_" {
            self.write("_")
        } else {
            self.name(name)
        }
        self.after("(", core[run[0]].operands[0]);
        self.write(")");
    }

    /// The indices of a variable with a value may be left to that.
    fn declaration(&mut self, id: NodeId, is_variable: bool) {
        let core = self.core;
        let (&Op::Declare(symbol), [domain, value, annotations @ ..]) = core[id].parts() else {
            return;
        };
        self.domain(*domain, is_variable && !core[*value].is_omitted());
        let value = self.aside(|it| it.after(" = ", *value));
        self.write(": ");
        self.bind(symbol);
        self.symbol(symbol);
        self.annotations(annotations);
        self.write(&value);
    }

    fn function(&mut self, id: NodeId) {
        let core = self.core;
        let (&Op::Function(symbol), [result, body, annotations, receiver, parameters @ ..]) =
            core[id].parts()
        else {
            return;
        };
        match core[*result].op {
            Op::Omitted => self.write("annotation "),
            Op::Domain(Domain::Any) if core.ty(id) == Ty::VAR_BOOL => self.write("predicate "),
            _ => {
                self.write("function ");
                self.domain(*result, false);
                self.write(": ");
            }
        }
        self.name(core[symbol].name);
        self.write("(");
        self.separated(parameters, ", ", |it, parameter| it.declaration(parameter, false));
        self.write(")");
        if let Some(receiver) = core[*receiver].binder() {
            self.write(" ann: ");
            self.bind(receiver);
            self.symbol(receiver);
        }
        self.annotations(&core[*annotations].operands);
        self.after(" = ", *body);
    }

    fn inst(&mut self, ty: Ty) {
        let types = self.core.types;
        // `var $T` may stand for a string.
        self.write(if ty.is_var() && types.varify(ty.with_var(false)).is_some() {
            "var "
        } else {
            ""
        });
        self.write(if ty.is_opt() { "opt " } else { "" });
    }

    /// `infers_indices` tells whether a value follows that can give an array its index types.
    fn domain(&mut self, id: NodeId, infers_indices: bool) {
        let (core, ty) = (self.core, self.core.ty(id));
        core.at(core[id].span, || match core[id].parts() {
            (Op::Domain(Domain::Within), &[set]) => {
                self.inst(ty);
                self.expr_at(Level::SetOperation, set);
            }
            (Op::Domain(Domain::Set), &[member, cardinality]) => {
                self.inst(ty);
                self.write("set");
                self.after("(", cardinality);
                self.write(if core[cardinality].is_omitted() { " of " } else { ") of " });
                self.domain(member, false);
            }
            (Op::Domain(Domain::Array), [indices @ .., element]) => self.scoped(|it| {
                it.write(if indices.is_empty() { "list" } else { "array [" });
                it.separated(indices, ", ", |it, index| it.index_domain(index, infers_indices));
                it.write(if indices.is_empty() { " of " } else { "] of " });
                it.domain(*element, false);
            }),
            (Op::Domain(Domain::Fields), fields) => {
                self.structure(ty, |it, position| it.domain(fields[position], false))
            }
            _ => self.ty(ty, infers_indices),
        })
    }

    fn index_domain(&mut self, index: NodeId, is_inferred: bool) {
        match self.core[index].parts() {
            (&Op::Generator(symbol), &[set]) => {
                let set = self.aside(|it| it.expr_at(Level::SetOperation, set));
                self.bind(symbol);
                self.symbol(symbol);
                self.write(&format!(" in {set}"));
            }
            (Op::Domain(Domain::Any), _) => self.index_type(self.core.ty(index), is_inferred),
            _ => self.domain(index, false),
        }
    }

    /// The name of an enum would ask for all its members as indices.
    fn index_type(&mut self, ty: Ty, is_inferred: bool) {
        self.write(if is_inferred && ty != Ty::INT { "_" } else { "int" });
    }

    fn structure(&mut self, ty: Ty, mut field: impl FnMut(&mut Self, usize)) {
        self.inst(ty.with_var(false));
        self.write(if matches!(self.core.types.kind(ty), Kind::Tuple(_)) {
            "tuple("
        } else {
            "record("
        });
        self.fields(ty, |it, position, name| {
            field(it, position);
            if let Some(name) = name {
                it.write(": ");
                it.name(name);
            }
        });
        self.write(")");
    }

    pub(super) fn ty(&mut self, ty: Ty, infers_indices: bool) {
        let types = self.core.types;
        match *types.kind(ty) {
            Kind::Array { index, element } => {
                self.write("array [");
                self.separated(types.dimensions(&index), ", ", |it, ty| {
                    it.index_type(ty, infers_indices)
                });
                self.write("] of ");
                self.ty(element, false);
            }
            Kind::Tuple(_) | Kind::Record(_) => {
                self.structure(ty, |it, position| it.ty(types.parts(ty)[position], false))
            }
            ref kind => {
                self.inst(ty);
                match *kind {
                    Kind::Set(member) => {
                        self.write("set of ");
                        self.ty(member, false);
                    }
                    Kind::Enum(name) => self.global(name),
                    Kind::Bottom => self.write("int"),
                    _ => self.write(&self.core.display(ty.base())),
                }
            }
        }
    }
}
