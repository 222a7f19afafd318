//! Steers round MiniZinc's weak spots, in the items that are printed anyway.
//!
//! To MiniZinc `array [Day] of int` has *every* day as an index, so a parameter that takes any
//! array over days is printed as `array [int] of int`. Where it is passed on, `days` then becomes
//! `array1d(to_enum(Day, index_set(days)), days)`.

use rustc_hash::FxHashSet;

use super::model::{Context, Item};
use super::par_output::without_needless_fixes;
use crate::core::{Core, Domain, NodeId, Op, SymbolId};
use crate::syntax::{Known, Literal};
use crate::types::{Kind, Ty};

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    for item in items.iter_mut().filter(|item| item.is_changed()) {
        let mut pass = Workarounds {
            core,
            unindexed: FxHashSet::default(),
            rows: FxHashSet::default(),
            is_in_domain: false,
        };
        item.root = pass.visit(without_needless_fixes(core, item.root));
    }
}

struct Workarounds<'a> {
    core: &'a Core<'a>,
    /// The parameters whose index sets are not written.
    unindexed: FxHashSet<SymbolId>,
    /// The variables of generators over arrays of arrays.
    rows: FxHashSet<SymbolId>,
    is_in_domain: bool,
}

impl Workarounds<'_> {
    fn visit(&mut self, id: NodeId) -> NodeId {
        let (core, node) = (self.core, &self.core[id]);
        if let (Op::Function(_), [_, _, _, _, parameters @ ..]) = node.parts() {
            let has_no_sets = |&&it: &&NodeId| {
                core.descendants(core[it].operands[0])
                    .take(2)
                    .any(|it| it.op == Op::Domain(Domain::Any))
            };
            self.unindexed
                .extend(parameters.iter().filter(has_no_sets).filter_map(|&it| core[it].binder()));
        }
        let was_in_domain = self.is_in_domain;
        self.is_in_domain |= matches!(node.op, Op::Domain(_) | Op::Enum(_));
        let new = core.map(id, |operand| {
            let operand = self.visit(operand);
            self.as_operand(id, operand)
        });
        self.is_in_domain = was_in_domain;
        match core[new].parts() {
            // In a domain, the literal of a record loses the names of its fields.
            (Op::Tuple, _)
                if was_in_domain && matches!(core.types.kind(node.ty), Kind::Record(_)) =>
            {
                return core.bind_as("value", core.unbounded(node.ty), new, |it| it);
            }
            (Op::If, _) if self.is_nested(node.ty) && core.has_decisions(new) => {
                return self.flat_choice(new);
            }
            (&Op::Generator(symbol), _) if core.types.is_array(node.ty) => {
                _ = self.rows.insert(symbol)
            }
            (&Op::Library(name, None), &[value])
                if name.known() == Some(Known::Deopt) && node.ty.is_var() =>
            {
                return self.present_value(value).unwrap_or(new);
            }
            // MiniZinc cannot evaluate this comparison in output.
            (&Op::Library(name, Some(_)), &[value, other])
                if core[other].op == Op::Absent && core.ty(value).is_var() =>
            {
                match name.known() {
                    Some(Known::Equal) => return core.call("absent", Ty::BOOL, &[value]),
                    Some(Known::NotEqual) => return core.occurs(value),
                    _ => {}
                }
            }
            // MiniZinc warns where an enum indexes an array over `int`.
            (Op::Index, [array, indices @ ..]) if self.is_unindexed(*array) => {
                let number = |&index: &NodeId| match core.ty(index) {
                    ty if core.types.is_enum(ty) => {
                        core.call("enum2int", Ty::INT.with_bits_of(ty), &[index])
                    }
                    _ => index,
                };
                let operands = [*array].into_iter().chain(indices.iter().map(number));
                return core.rebuild(new, node.ty, operands.collect());
            }
            // A closure that has captured a decision would make the truth value a decision.
            (Op::Let, items)
                if node.ty == Ty::BOOL && items.iter().any(|&it| core.has_decisions(it)) =>
            {
                return core.add(Op::Fix, Ty::BOOL, [new]);
            }
            _ => {}
        }
        new
    }

    fn is_unindexed(&self, node: NodeId) -> bool {
        matches!(&self.core[node].op, Op::Variable(it) if self.unindexed.contains(it))
    }

    fn is_row(&self, node: NodeId) -> bool {
        match self.core[node].parts() {
            (Op::Variable(symbol), _) => self.rows.contains(symbol),
            (Op::Index, &[array, ..]) => self.core.types.is_array(self.core.element_of(array)),
            _ => false,
        }
    }

    fn as_operand(&self, parent: NodeId, operand: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(operand));
        let has_lost_indices = matches!(core[operand].op, Op::Field(_) | Op::Call(_))
            || self.is_unindexed(operand)
            || self.is_row(operand);
        if let Some(fixed) = self.fixed_by_element(operand).filter(|_| core[parent].op != Op::Index)
        {
            return fixed;
        }
        match core[parent].op {
            // A generator rejects a row as it is.
            Op::Generator(_) if self.is_row(operand) => {
                core.call_as("array1d", core.types.list(core.element_of(operand)), &[operand])
            }
            // These read the elements, whatever the type of the indices.
            Op::Generator(_) | Op::Call(_) | Op::Function(_) => operand,
            Op::Index if !core.types.is_array(core.ty(parent)) || self.is_row(parent) => operand,
            // One branch does not become `var` to suit another.
            Op::If if self.has_fields(ty) && core.has_decisions(parent) => {
                core.bind_as("branch", core.unbounded(core.ty(parent)), operand, |it| it)
            }
            _ if has_lost_indices => self.with_indices(operand),
            _ => operand,
        }
    }

    fn has_fields(&self, ty: Ty) -> bool {
        matches!(self.core.types.kind(ty), Kind::Tuple(_) | Kind::Record(_))
    }

    fn is_nested(&self, ty: Ty) -> bool {
        self.has_fields(ty) && self.core.types.parts(ty).into_iter().any(|it| self.has_fields(it))
    }

    /// MiniZinc may crash on an `if` between nested tuples that hold decisions. So the choice is
    /// between flat tuples, and the winner is nested again.
    fn flat_choice(&self, choice: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(choice));
        let mut flat_ty = ty;
        let operands = core.map_operands(choice, |operand| match core[operand].parts() {
            (Op::Let, [items @ .., branch]) if self.has_fields(core.ty(operand)) => {
                let flat = core.tuple(&self.leaves(*branch));
                flat_ty = core.ty(flat);
                core.let_in(items, flat)
            }
            _ => operand,
        });
        core.bind(core.rebuild(choice, flat_ty, operands), |flat| {
            self.nested(ty, &mut (0..).map(|position| core.field(flat, position)))
        })
    }

    fn leaves(&self, value: NodeId) -> Vec<NodeId> {
        let (core, ty) = (self.core, self.core.ty(value));
        if !self.has_fields(ty) {
            return vec![value];
        }
        (0..core.types.parts(ty).len()).flat_map(|at| self.leaves(core.field(value, at))).collect()
    }

    /// A value of type `ty`, made of the next `leaves`.
    fn nested(&self, ty: Ty, leaves: &mut dyn Iterator<Item = NodeId>) -> NodeId {
        let core = self.core;
        if !self.has_fields(ty) {
            return leaves.next().unwrap_or_else(|| core.any_value(ty));
        }
        let fields = core.types.parts(ty).into_iter().map(|part| self.nested(part, leaves));
        core.add(Op::Tuple, ty, fields)
    }

    /// To MiniZinc, `fix` of an array of tuples, records or arrays still holds decisions.
    fn fixed_by_element(&self, node: NodeId) -> Option<NodeId> {
        let (core, types) = (self.core, self.core.types);
        let array = match core[node].parts() {
            (Op::Fix, &[array]) => array,
            (Op::Library(name, _), &[array]) if name.known() == Some(Known::Fix) => array,
            _ => return None,
        };
        let element = types.element(core.ty(array)).filter(|_| types.is_array(core.ty(array)))?;
        (types.has_decisions(element) && !element.is_var()).then(|| {
            core.map_array(array, |element| {
                let fixed = core.add(Op::Fix, types.parify(core.ty(element)), [element]);
                self.fixed_by_element(fixed).unwrap_or(fixed)
            })
        })
    }

    fn with_indices(&self, array: NodeId) -> NodeId {
        let core = self.core;
        let Kind::Array { index, .. } = core.types.kind(core.ty(array)) else { return array };
        let dimensions = core.types.dimensions(index);
        if dimensions.iter().all(|&it| it == Ty::INT) || dimensions.len() > 6 {
            return array;
        }
        core.bind(array, |array| {
            let set = |(position, &ty): (usize, &Ty)| match core.index_set(array, position) {
                set if ty == Ty::INT => set,
                set => core.call_as("to_enum", core.ty(set), &[core.all_values(ty), set]),
            };
            core.reshaped(dimensions.iter().enumerate().map(set).collect(), array)
        })
    }

    /// `deopt` gives 0 for an absent decision, which may be no index and no divisor. Under a test
    /// any value will do, so this takes the least one.
    fn present_value(&self, optional: NodeId) -> Option<NodeId> {
        let (core, ty) = (self.core, self.core.ty(optional).with_opt(false));
        (ty.base() == Ty::INT || core.types.is_enum(ty)).then(|| {
            core.bind(optional, |optional| {
                let (least, has_least) = if ty.base() == Ty::INT {
                    let least = core.call_as("lb", Ty::INT, &[optional]);
                    (
                        least,
                        core.test(
                            ">",
                            least,
                            core.literal(Literal::Infinity { is_negative: true }),
                        ),
                    )
                } else {
                    let all = core.all_values(ty);
                    (
                        core.call_as("min", ty.base(), &[all]),
                        core.test(">", core.call_as("card", Ty::INT, &[all]), core.int(0)),
                    )
                };
                let value = core.call_as(
                    "max",
                    ty,
                    &[core.call_as("default", ty, &[optional, least]), least],
                );
                // An optional decision with one value to take passes for fixed, so this asks otherwise.
                let is_known = core.call_as("is_fixed", Ty::BOOL, &[core.occurs(optional)]);
                let is_open = core.call("not", Ty::BOOL, &[is_known]);
                core.if_else(ty, core.all([is_open, has_least]), value, core.deopt(optional))
            })
        })
    }
}
