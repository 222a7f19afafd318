//! The library's functions on sets that are held as lists, and on `bool` as an enum.

use super::Encoder;
use super::layout::Layout;
use crate::core::{NodeId, Op};
use crate::syntax::Known;
use crate::types::{Kind, Ty, VariableId};

impl Encoder<'_> {
    /// The call `id`, with its `arguments` encoded.
    pub(super) fn library_call(&self, id: NodeId, arguments: Vec<NodeId>) -> NodeId {
        let (core, types, node) = (self.core, self.types, &self.core[id]);
        let Op::Library(name, overload) = node.op else { return id };
        let is_list = |&it: &NodeId| self.layout(core.ty(it)) == Layout::SortedList;
        if node.operands.iter().chain([&id]).any(is_list)
            && let Some(call) = self.on_lists(&core.text(name), &arguments, self.ty(node.ty))
        {
            return call;
        }
        if let (Some(known @ (Known::Equal | Known::NotEqual)), &[left, right]) =
            (name.known(), &arguments[..])
            && self.has_fields(core.ty(left))
            && self.has_fields(core.ty(right))
            && !core.is_plain(core.ty(node.operands[0]))
        {
            return core.bind(left, |left| {
                core.bind(right, |right| {
                    let are_equal = self.are_equal(left, right);
                    if known == Known::Equal {
                        are_equal
                    } else {
                        core.call("not", Ty::BOOL, &[are_equal])
                    }
                })
            });
        }
        if let (Some(Known::Enum2Int), &[value]) = (name.known(), &arguments[..])
            && !core.is_plain(core.ty(node.operands[0]))
        {
            return self.number(value);
        }
        // MiniZinc takes `$$E` for `int` where mzty takes it for `bool`.
        let declared = overload
            .and_then(|it| core.tables.signatures.get(it))
            .map(|it| types.leaf(it[0].result));
        let is_enumerable = |ty: Ty| matches!(types.kind(ty), Kind::Variable(it) if matches!(it.id, VariableId::Enumerable(_)));
        if types.leaf(node.ty).base() == Ty::BOOL && declared.is_some_and(is_enumerable) {
            let number = types.with_leaf(node.ty, Ty::INT);
            return self.convert(core.rebuild(id, self.ty(number), arguments), number, node.ty);
        }
        core.rebuild(id, self.ty(node.ty), arguments)
    }

    fn has_fields(&self, ty: Ty) -> bool {
        matches!(self.types.kind(ty), Kind::Tuple(_) | Kind::Record(_))
    }

    /// `=` field by field, since MiniZinc's own can be wrong for a tuple inside a tuple.
    fn are_equal(&self, left: NodeId, right: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(left));
        if !self.has_fields(ty)
            || !self.has_fields(core.ty(right))
            || ty.is_opt()
            || core.ty(right).is_opt()
        {
            return core.are_equal(left, right);
        }
        let fields = 0..self.types.parts(ty).len();
        core.all(fields.map(|position| {
            self.are_equal(core.field(left, position), core.field(right, position))
        }))
    }

    /// MiniZinc has sets of `bool`, but cannot run over one.
    pub(super) fn truth_values(&self, set: NodeId) -> NodeId {
        let core = self.core;
        let (generator, value) =
            core.generator("truth", core.list(Ty::BOOL, [core.bool(false), core.bool(true)]));
        let is_member = core.test("in", core.call("bool2int", Ty::INT, &[value]), set);
        core.comprehension(&[generator, core.filter(is_member)], value)
    }

    fn on_lists(&self, function: &str, arguments: &[NodeId], ty: Ty) -> Option<NodeId> {
        let core = self.core;
        let has = |list, member| core.quantify("exists", list, |it| core.test("=", it, member));
        let is_within = |part, whole| core.quantify("forall", part, |it| has(whole, it));
        let kept = |list, other, is_shared: bool| {
            let (generator, member) = core.generator("member", list);
            let test = core.test("=", has(other, member), core.bool(is_shared));
            core.comprehension(&[generator, core.filter(test)], member)
        };
        let both = |a, b| self.sorted(core.concatenation(ty, [a, b]));
        let binary = |apply: &dyn Fn(NodeId, NodeId) -> NodeId| match *arguments {
            [a, b] => Some(core.bind(a, |a| core.bind(b, |b| apply(a, b)))),
            _ => None,
        };
        match (function, arguments) {
            ("card", &[list]) => Some(core.length(list)),
            ("set2array", &[list]) => Some(list),
            ("array2set", &[list]) => Some(self.sorted(core.each(list, |it| it))),
            ("array_union", &[lists]) => {
                let (outer, list) = core.generator("members", lists);
                let (inner, member) = core.generator("member", list);
                Some(self.sorted(core.comprehension(&[outer, inner], member)))
            }
            ("in", _) => binary(&|member, list| has(list, member)),
            ("subset", _) => binary(&is_within),
            ("superset", _) => binary(&|a, b| is_within(b, a)),
            ("=" | "!=", _) => binary(&|a, b| {
                core.test(function, core.all([is_within(a, b), is_within(b, a)]), core.bool(true))
            }),
            ("union", _) => binary(&both),
            ("intersect", _) => binary(&|a, b| kept(a, b, true)),
            ("diff", _) => binary(&|a, b| kept(a, b, false)),
            ("symdiff", _) => binary(&|a, b| both(kept(a, b, false), kept(b, a, false))),
            _ => None,
        }
    }

    /// The set literal or comprehension `id`, as a list. A set has no absent members.
    pub(super) fn sorted_literal(&self, id: NodeId, operands: Vec<NodeId>) -> NodeId {
        let (core, member) = (self.core, self.ty(self.core.element_of(id)));
        let is_opt = operands.iter().any(|&it| core[it].binder().is_none() && core.ty(it).is_opt());
        let op = if core[id].op == Op::Set { Op::Array } else { Op::Comprehension };
        let list = core.add(op, self.types.list(member.with_opt(is_opt)), operands);
        if !is_opt {
            return self.sorted(list);
        }
        let (generator, value) = core.generator("member", list);
        self.sorted(
            core.comprehension(&[generator, core.filter(core.occurs(value))], core.deopt(value)),
        )
    }

    /// The elements of `list`, in order and each once.
    pub(super) fn sorted(&self, list: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.types.parify(self.core.ty(list)));
        let symbol = *self.sorters.borrow_mut().entry(ty).or_insert_with(|| {
            let symbol = core.global("as_set");
            let (parameter, all) = core.parameter("all", core.unbounded(ty));
            let (generator, position) = core.generator("i", core.index_set(all, 0));
            let earlier = core.up_to(core.arithmetic("-", position, core.int(1)));
            let value = core.index(all, position);
            let is_first =
                core.quantify("forall", earlier, |it| core.test("!=", core.index(all, it), value));
            let body = core.bind(
                core.comprehension(&[generator, core.filter(is_first)], value),
                |distinct| {
                    let rank = |value| {
                        core.call(
                            "count",
                            Ty::INT,
                            &[core.each(distinct, |it| core.test("<", it, value))],
                        )
                    };
                    core.call_as("sort_by", ty, &[distinct, core.each(distinct, rank)])
                },
            );
            self.context.add(core.function(symbol, core.unbounded(ty), &[parameter], body));
            symbol
        });
        core.add(Op::Call(symbol), ty, [list])
    }
}
