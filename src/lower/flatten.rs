//! Holds each closure in one flat tuple. MiniZinc 2.10 crashes on some nested tuples and records
//! that hold decisions.
//!
//! `(1, (closure: true, closure_k: k), (closure_2: false))` becomes `(1, true, k, false)`.

use super::model::{Context, Item};
use crate::core::{Core, Domain, NodeId, Op};
use crate::types::{Kind, Ty};

pub(super) fn run(context: &Context, items: &mut [Item]) {
    if context.closure_marks.borrow().is_empty() {
        return;
    }
    let pass = Flattening { context, core: context.core };
    for item in items {
        item.root = pass.visit(item.root);
    }
}

struct Flattening<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
}

impl Flattening<'_> {
    /// Whether `ty` is a closure, or a tuple with one among its fields.
    fn is_flattened(&self, ty: Ty) -> bool {
        match self.core.types.kind(ty) {
            Kind::Record(fields) => self.context.closure_marks.borrow().contains(&fields[0].0),
            Kind::Tuple(fields) => fields.iter().any(|&field| self.is_flattened(field)),
            _ => false,
        }
    }

    fn ty(&self, ty: Ty) -> Ty {
        let types = self.core.types;
        if self.is_flattened(ty) {
            types.tuple(self.leaves(ty))
        } else {
            types.map_parts(ty, |part| self.ty(part))
        }
    }

    /// The fields that a `ty` takes up in a flat tuple.
    fn leaves(&self, ty: Ty) -> Vec<Ty> {
        if !self.is_flattened(ty) {
            return vec![self.ty(ty)];
        }
        self.core.types.parts(ty).into_iter().flat_map(|part| self.leaves(part)).collect()
    }

    fn visit(&self, id: NodeId) -> NodeId {
        let (core, node) = (self.core, &self.core[id]);
        let operands = core.map_operands(id, |it| self.visit(it));
        let ty = self.ty(node.ty);
        match node.parts() {
            (Op::Tuple, old) if self.is_flattened(node.ty) => self.tuple(ty, old, &operands),
            (Op::Domain(Domain::Fields), old) if self.is_flattened(node.ty) => {
                let spliced = |(&old, new): (&NodeId, NodeId)| match core[new].parts() {
                    _ if !self.is_flattened(core.ty(old)) => vec![new],
                    (Op::Domain(Domain::Fields), fields) => fields.to_vec(),
                    _ => {
                        self.leaves(core.ty(old)).into_iter().map(|it| core.unbounded(it)).collect()
                    }
                };
                core.rebuild(id, ty, old.iter().zip(operands).flat_map(spliced).collect())
            }
            (&Op::Field(position), &[whole]) if self.is_flattened(core.ty(whole)) => {
                let parts = core.types.parts(core.ty(whole));
                let start = parts[..position].iter().map(|&it| self.leaves(it).len()).sum();
                if !self.is_flattened(node.ty) {
                    return core.add(Op::Field(start), ty, operands);
                }
                let positions = start..start + self.leaves(node.ty).len();
                core.bind(operands[0], |whole| {
                    core.add(Op::Tuple, ty, positions.map(|position| core.field(whole, position)))
                })
            }
            _ => core.rebuild(id, ty, operands),
        }
    }

    /// The literal whose fields were `old`, and have become `new`.
    fn tuple(&self, ty: Ty, old: &[NodeId], new: &[NodeId]) -> NodeId {
        let core = self.core;
        let (mut declarations, mut fields) = (Vec::new(), Vec::new());
        for (&old, &new) in old.iter().zip(new) {
            if !self.is_flattened(core.ty(old)) {
                fields.push(new);
            } else if core[new].op == Op::Tuple {
                fields.extend(&core[new].operands);
            } else {
                let whole = core.named("captured", new, &mut declarations);
                let count = self.leaves(core.ty(old)).len();
                fields.extend((0..count).map(|position| core.field(whole, position)));
            }
        }
        core.let_in(&declarations, core.add(Op::Tuple, ty, fields))
    }
}
