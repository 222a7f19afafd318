//! Where a value changes its type, and how that goes through arrays, tuples and branches.

use super::{Core, NodeId, Op};
use crate::syntax::{Literal, Run};
use crate::types::{Kind, Ty};

impl Core<'_> {
    /// Whether the types differ in more than `var`, `opt` and the types of indices.
    pub(crate) fn differ(&self, from: Ty, to: Ty) -> bool {
        let types = self.types;
        if from.base() == to.base() {
            return false;
        }
        match (types.kind(from), types.kind(to)) {
            _ if types.parify(from).base() == types.parify(to).base() => false,
            (Kind::Bottom, _) => false,
            // An empty set may be held in another way than a set of `to`.
            (Kind::Set(Ty::BOTTOM), Kind::Set(to)) => !to.is_primitive(),
            (Kind::Set(from), Kind::Set(to))
            | (Kind::Array { element: from, .. }, Kind::Array { element: to, .. }) => {
                self.differ(*from, *to)
            }
            _ if types.have_same_shape(from, to) => types
                .parts(from)
                .iter()
                .zip(types.parts(to))
                .any(|(&from, to)| self.differ(from, to)),
            _ => true,
        }
    }

    /// Whether MiniZinc has the type, with the same meaning.
    pub(crate) fn is_plain(&self, ty: Ty) -> bool {
        use Kind::{Function, Nominal, Union};
        !matches!(self.types.kind(ty), Function { .. } | Nominal(_) | Union(_))
            && self.types.parts(ty).iter().all(|&part| self.is_plain(part))
    }

    /// `value` as a `to`. It stays par or optional if it is.
    pub(crate) fn coerce(&self, value: NodeId, to: Ty) -> NodeId {
        let node = &self[value];
        if !self.differ(node.ty, to) || matches!(node.op, Op::WholeRange(_)) {
            return value;
        }
        let to = match (self.types.kind(node.ty), self.types.kind(to)) {
            (Kind::Array { index, .. }, Kind::Array { element, .. }) => {
                self.types.array(*index, *element)
            }
            (Kind::Set(_), Kind::Array { element, .. }) => self.types.list(*element),
            _ => to.with_var(to.is_var() && self.has_decisions(value)).with_opt(node.ty.is_opt()),
        };
        let is_plain = self.is_plain(node.ty) && self.is_plain(to);
        self.at(node.span, || {
            let direct = (!is_plain).then(|| self.coerce_parts(value, to)).flatten();
            direct.unwrap_or_else(|| self.add(Op::Convert, to, [value]))
        })
    }

    /// `value` as the narrower type that a test has shown it to have.
    pub(crate) fn narrow(&self, value: NodeId, to: Ty) -> NodeId {
        let value = if to.is_opt() { value } else { self.deopt(value) };
        if self.differ(self.ty(value), to) || self.drops_opt(self.ty(value), to) {
            return self.add(Op::Convert, to, [value]);
        }
        value
    }

    /// Whether some part of `from` is optional, and that of `to` is not.
    pub(crate) fn drops_opt(&self, from: Ty, to: Ty) -> bool {
        let parts = self.types.parts(from).into_iter().zip(self.types.parts(to));
        let has_parts = self.types.have_same_shape(from, to) || self.types.is_array(from);
        from.is_opt() && !to.is_opt()
            || has_parts && parts.into_iter().any(|(from, to)| self.drops_opt(from, to))
    }

    /// Converts the parts of a literal or a choice where they stand, and not the whole.
    fn coerce_parts(&self, value: NodeId, to: Ty) -> Option<NodeId> {
        let types = self.types;
        let node = &self[value];
        let element = types.element(to).filter(|_| types.is_array(node.ty) == types.is_array(to));
        let mut operands = node.operands.to_vec();
        let last = operands.len().saturating_sub(1);
        let is_chosen_early =
            || (0..last).step_by(2).all(|it| !self.has_decisions(node.operands[it]));
        let is_member_of = |union: Ty| matches!(types.kind(union), Kind::Union(all) if all.contains(&self.ty(node.operands[0])));
        let mut coerce =
            |position: usize, to: Ty| operands[position] = self.coerce(operands[position], to);
        match node.op {
            Op::Array | Op::Set => {
                let element = element?;
                let parts = node.operands.iter().flat_map(|&part| self.literals(part));
                operands = parts.map(|part| self.coerce(part, element.with_bits_of(to))).collect();
            }
            Op::Shaped(_) => coerce(0, types.list(element?)),
            Op::Comprehension => coerce(last, element?.with_bits_of(to)),
            Op::Tuple if types.have_same_shape(node.ty, to) => types
                .parts(to)
                .into_iter()
                .enumerate()
                .for_each(|(position, part)| coerce(position, part)),
            Op::If
                if !self[node.operands[last]].is_omitted()
                    && (is_chosen_early() || types.is_decidable(to.with_bits_of(node.ty))) =>
            {
                (1..last).step_by(2).chain([last]).for_each(|position| coerce(position, to))
            }
            Op::Let if node.ty.base() != Ty::BOOL => coerce(last, to),
            // A member goes straight to the widest union.
            Op::Convert if is_member_of(node.ty) && is_member_of(to) => {}
            _ => return None,
        }
        Some(self.rebuild(value, to, operands))
    }

    /// The literals of a run. Any other node stands for itself.
    pub(crate) fn literals(&self, node: NodeId) -> Vec<NodeId> {
        let Op::Run(run) = self[node].op else { return vec![node] };
        match &self.program.ast[run] {
            Run::Bools(values) => values.iter().map(|&it| self.bool(it)).collect(),
            Run::Ints(values) => values.iter().map(|&it| self.literal(Literal::Int(it))).collect(),
            Run::Floats(values) => {
                values.iter().map(|&it| self.literal(Literal::Float(it))).collect()
            }
        }
    }

    /// An array, a tuple or a record of type `to`, with `convert` applied to each part of `value`.
    pub(crate) fn convert_parts(
        &self,
        value: NodeId,
        to: Ty,
        mut convert: impl FnMut(NodeId, Ty) -> NodeId,
    ) -> NodeId {
        if let Some(element) = self.types.element(to) {
            return self.map_array(value, |part| convert(part, element));
        }
        self.bind(value, |whole| {
            let parts = self.types.parts(to).into_iter().enumerate();
            let parts: Vec<_> =
                parts.map(|(at, part)| convert(self.field(whole, at), part)).collect();
            let mut types = parts.iter().map(|&part| self.ty(part));
            let ty = self.types.map_parts(to.base(), |part| types.next().unwrap_or(part));
            self.add(Op::Tuple, ty, parts)
        })
    }
}
