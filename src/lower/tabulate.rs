//! Makes one table of a choice that depends on just one decision over an enum.
//!
//! ```text
//! case duty of Night => 10, Shift: s => hours[s], _ => 0 endcase
//! ```
//! becomes `array1d(Duty, [case v of … endcase | v in Duty])[duty]`, which is one constraint and
//! not a dozen.

use rustc_hash::FxHashMap;

use super::model::{Context, Item};
use crate::core::{Core, NodeId, Op, SymbolId};
use crate::program::CallableKind;
use crate::settings::with_stack;
use crate::syntax::Known;
use crate::types::Ty;

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let mut pass = Tabulation { context, core: context.core, lookups: FxHashMap::default() };
    for item in items {
        item.root = pass.visit(item.root);
    }
}

struct Tabulation<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    /// For each key, the function that reads a table with gaps.
    lookups: FxHashMap<Ty, SymbolId>,
}

/// The most nodes that are searched for the decision, so that nested choices take linear time.
const SEARCHED: usize = 2_000;

impl Tabulation<'_> {
    fn visit(&mut self, id: NodeId) -> NodeId {
        let core = self.core;
        let is_choice =
            matches!(core[id].op, Op::If | Op::Matches | Op::Argument(_)) && core.ty(id).is_var();
        match is_choice.then(|| self.subject(id)).flatten() {
            Some(subject) => {
                let subject_now = self.visit(subject);
                self.table(id, subject, subject_now)
            }
            None => core.map(id, |operand| self.visit(operand)),
        }
    }

    /// The decision that `choice` tests, if all else in it is par or a plain function of that.
    fn subject(&self, choice: NodeId) -> Option<NodeId> {
        let core = self.core;
        // Gecode cannot read a table of floats.
        let is_scalar = |ty: Ty| !ty.is_opt() && core.types.is_enumerable(ty);
        let mut tested =
            core.descendants(choice).take(SEARCHED).find_map(|it| match it.parts() {
                (Op::Is { .. } | Op::Matches | Op::Argument(_), &[value, ..])
                    if core.ty(value).is_var() =>
                {
                    Some(value)
                }
                _ => None,
            })?;
        while let (Op::Convert, &[wider]) = core[tested].parts()
            && self.is_finite(wider)
        {
            tested = wider;
        }
        // A comparison with a constant is one constraint already.
        let is_comparison = matches!(core[choice].parts(), (Op::Matches, &[_, it]) if core.types.element(core.ty(it)).is_none());
        let mut pending = vec![choice];
        for _ in 0..SEARCHED {
            let Some(node) = pending.pop() else {
                return (self.is_finite(tested) && is_scalar(core.ty(choice)) && !is_comparison)
                    .then_some(tested);
            };
            if core.has_decisions(node) && !self.is_same(node, tested) {
                self.has_par_form(node).then_some(())?;
                pending.extend(&core[node].operands);
            }
        }
        None
    }

    fn is_finite(&self, value: NodeId) -> bool {
        let ty = self.core.ty(value);
        !ty.is_opt() && self.context.numbering().is_numbered(ty)
    }

    fn has_par_form(&self, node: NodeId) -> bool {
        use Known::*;
        match self.core[node].op {
            Op::If
            | Op::Is { .. }
            | Op::Matches
            | Op::Argument(_)
            | Op::Convert
            | Op::Index
            | Op::Field(_) => true,
            Op::AttributeValue => true,
            Op::Library(name, overload) => {
                let callables = &self.core.program.symbols.callables;
                overload.is_some_and(|it| callables[it].kind != CallableKind::Function)
                    || name.is_operator()
                    || matches!(
                        name.known(),
                        Some(Abs | Bool2Int | Enum2Int | Int2Float | Max | Min)
                    )
            }
            _ => false,
        }
    }

    fn is_same(&self, left: NodeId, right: NodeId) -> bool {
        let (a, b) = (&self.core[left], &self.core[right]);
        left == right
            || a.op == b.op
                && a.ty == b.ty
                && matches!(a.op, Op::Variable(_) | Op::Literal(_) | Op::Index | Op::Field(_))
                && a.operands
                    .iter()
                    .zip(&b.operands)
                    .all(|(&a, &b)| with_stack(|| self.is_same(a, b)))
    }

    /// `node` where the decision `subject` has the par `value`.
    fn specialised(&mut self, node: NodeId, subject: NodeId, value: NodeId) -> NodeId {
        let core = self.core;
        if self.is_same(node, subject) {
            return value;
        }
        if !core.has_decisions(node) {
            return self.visit(node);
        }
        let new = core.map(node, |operand| self.specialised(operand, subject, value));
        core.rebuild(new, core.types.parify(core.ty(new)), core[new].operands.to_vec())
    }

    fn table(&mut self, choice: NodeId, subject: NodeId, decision: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(choice));
        let (generator, value) = core.generator("v", core.all_values(core.ty(subject)));
        let entry = self.specialised(choice, subject, value);
        let key = core.ty(value);
        let table = |entry| {
            core.reshaped(vec![core.all_values(key)], core.comprehension(&[generator], entry))
        };
        let read = |entry| core.index(table(entry), decision);
        let is_total = core.descendants(entry).all(|it| match it.op {
            Op::Library(name, _) => {
                name.is_operator()
                    && !matches!(
                        name.known(),
                        Some(Known::Div | Known::Mod | Known::Slash | Known::Power)
                    )
            }
            Op::Index | Op::Call(_) | Op::Let | Op::Argument(_) => false,
            _ => true,
        });
        let or_else = |entry, other| {
            core.call_as("default", core.ty(entry).with_bits_of(core.ty(other)), &[entry, other])
        };
        if is_total {
            return read(entry);
        } else if ty.base() == Ty::BOOL {
            return read(or_else(entry, core.bool(false)));
        }
        let entry =
            if ty.base() == Ty::INT { entry } else { core.call("enum2int", Ty::INT, &[entry]) };
        let found = match core[choice].op {
            // A test guards it, so any value will do for the others.
            Op::Argument(_) => read(or_else(entry, core.int(1))),
            _ => {
                let arguments = [table(or_else(entry, core.absent())), decision];
                core.add(Op::Call(self.lookup(key)), Ty::VAR_INT, arguments)
            }
        };
        core.narrow(found, ty)
    }

    /// The function that reads a table, and is undefined where an entry is absent.
    fn lookup(&mut self, key: Ty) -> SymbolId {
        let (context, core) = (self.context, self.core);
        *self.lookups.entry(key).or_insert_with(|| {
            let symbol = core.global("defined_entry");
            let entries =
                core.array_over(core.all_values(key), core.unbounded(Ty::INT.with_opt(true)));
            let (first, table) = core.parameter("entries", entries);
            let (second, position) = core.parameter("position", core.unbounded(key.with_var(true)));
            let present = core.each(table, |entry| core.occurs(entry));
            let is_defined = core.if_else(
                Ty::BOOL,
                core.call("forall", Ty::BOOL, &[present]),
                core.bool(true),
                core.index(core.reshaped(vec![core.all_values(key)], present), position),
            );
            let values =
                core.each(table, |entry| core.call_as("default", Ty::INT, &[entry, core.int(0)]));
            let body = core.let_in(
                &[core.constraint(is_defined)],
                core.index(core.reshaped(vec![core.all_values(key)], values), position),
            );
            context.add(core.function(symbol, core.unbounded(Ty::VAR_INT), &[first, second], body));
            symbol
        })
    }
}
