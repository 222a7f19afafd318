//! The definitions of enums, their constructors, and the set of all the values of a type.

use super::context::Context;
use super::items::Unit;
use super::runtime::{Enum, Part, PartKind};
use super::value::{Elements, IntSet, Interval, Value};
use super::{Eval, Evaluator, primitives};
use crate::core::{Callee, Node, NodeId, Op};
use crate::diagnostics::Fault;
use crate::syntax::{Known, Name};
use crate::types::{Kind, Ty};

impl Evaluator<'_, '_> {
    pub(super) fn define_enum(&mut self, definition: NodeId) {
        let (core, node) = (self.core, &self.core[definition]);
        let (mut parts, written): (Vec<Part>, _) = (Vec::new(), &node.operands[1..]);
        for part in written.iter().map(|&it| &core[it]) {
            let (low, operand) =
                (parts.last().map_or(1, |it| it.members.high + 1), part.operands[0]);
            let (kind, arguments) = match (&part.op, core[operand].variable()) {
                (Op::Set, Some(member)) => {
                    self.environment.set(member, Value::Int(low));
                    (PartKind::Member(core[member].name), Interval::first(1).into())
                }
                (&Op::Constructor(name), _) => {
                    let context = Context::default();
                    let unit = Unit { place: node.span, root: None, context };
                    let arguments = match self.at_top_level(unit, |it| it.eval(operand, context)) {
                        Value::Set(set) if set.len() <= u32::MAX as usize => IntSet::clone(&set),
                        Value::Int(size @ ..=0xFFFF_FFFF) => Interval { low: 1, high: size }.into(),
                        size => {
                            let size = Some(&size).filter(|_| written.len() == 1);
                            return self.define_unknown_enum(node.ty, size);
                        }
                    };
                    let is_named = name.known() != Some(Known::AnonEnum) && core.text(name) != "_";
                    let argument = core.types.leaf(core.ty(operand));
                    (
                        if is_named {
                            PartKind::Constructor(name, argument)
                        } else {
                            PartKind::Anonymous
                        },
                        arguments,
                    )
                }
                _ => return,
            };
            let members = Interval { low, high: low + arguments.len() as i64 - 1 };
            parts.push(Part { kind, members, arguments });
        }
        self.runtime.universe.add_enum(node.ty, Enum(parts));
    }

    /// An enum that waits for data, or whose `size` does.
    pub(super) fn define_unknown_enum(&mut self, ty: Ty, size: Option<&Value>) {
        let members = self.symbolic.missing_enum(&self.core.display(ty), size);
        self.runtime.universe.values.insert(ty, members);
    }

    /// The set of the values of an enum, a union of enums, or a type of the schema.
    pub(super) fn all_values(&mut self, ty: Ty) -> Value {
        let (core, ty) = (self.core, ty.base());
        if let Some(known) = self.runtime.universe.values.get(&ty) {
            return known.clone();
        }
        let values = match core.types.kind(ty) {
            &Kind::Enum(name) => {
                core.program.symbols.value(name).into_iter().for_each(|it| self.define(it.item));
                return self.runtime.universe.values.get(&ty).cloned().into();
            }
            _ if core.types.is_attribute(ty) => self.owned_attributes(ty),
            _ if core.types.is_graph_type(ty) => self.spawned_keys(ty).map(Value::from),
            Kind::Union(members) if self.runtime.is_keyed(ty) => members
                .iter()
                .try_fold(IntSet::default(), |all, &member| {
                    let own = self.all_values(member);
                    let sets = [member, ty].map(|it| core.types.set_of(it));
                    Some(all.union(self.runtime.convert(&own, sets[0], sets[1]).ok()?.as_set()?))
                })
                .map(Value::from),
            _ => None,
        };
        self.runtime.universe.values.extend(values.clone().map(|it| (ty, it)));
        values.into()
    }

    /// Finds all the values of the keyed type inside `ty`, if there is one, so that they have ordinals.
    pub(super) fn number_values_of(&mut self, ty: Ty) {
        let leaf = self.core.types.leaf(ty);
        if self.runtime.is_keyed(leaf) {
            self.all_values(leaf);
        }
    }

    /// Puts ordinals for the keys among the arguments of a function that counts with its values.
    /// Tells whether the result will have ordinals for keys too.
    pub(super) fn keys_to_ordinals(
        &mut self,
        call: &Node,
        callee: Callee,
        values: &mut [Value],
    ) -> Eval<bool> {
        let (core, types) = (self.core, self.core.types);
        let reads_elements = match callee {
            Callee::Definition(_) => true,
            Callee::Primitive(known) if primitives::counts(known) => {
                primitives::needs_whole_enum(known)
            }
            _ => return Ok(false),
        };
        for (value, ty) in values.iter_mut().zip(call.operands.iter().map(|&it| core.ty(it))) {
            if self.runtime.is_keyed(types.leaf(ty)) && (reads_elements || !types.is_array(ty)) {
                *value = self.convert(value, ty, types.with_leaf(ty, Ty::INT))?;
            }
        }
        let is_keyed = self.runtime.is_keyed(types.leaf(call.ty));
        if is_keyed && (reads_elements || !types.is_array(call.ty)) {
            self.number_values_of(call.ty);
        }
        Ok(is_keyed)
    }

    /// A constructor or its inverse, on a member, a set or an array; or on nothing, for all it makes.
    pub(super) fn construct(
        &mut self,
        call: &Node,
        constructor: Name,
        is_inverse: bool,
        argument: Option<&Value>,
    ) -> Eval {
        let Some(part) = self.runtime.universe.part_made_by(constructor) else {
            return Ok(Value::Missing);
        };
        let map =
            |from: i64| if is_inverse { part.argument_of(from) } else { part.member_for(from) };
        let outside = match argument {
            None => return Ok(part.members.into()),
            Some(Value::Absent) => return Ok(Value::Absent),
            Some(Value::Set(set)) => {
                self.spend(set.len())?;
                match set.iter().map(|it| map(it).ok_or(it)).collect::<Result<IntSet, _>>() {
                    Ok(set) => return Ok(set.into()),
                    Err(outside) => outside,
                }
            }
            Some(Value::Array(array)) if !array.elements.are_unknown() => {
                self.spend(array.len())?;
                let each =
                    array.iter().map(|it| self.construct(call, constructor, is_inverse, Some(&it)));
                return Ok(array.with_elements(each.collect::<Eval<Elements>>()?).into());
            }
            Some(Value::Array(array)) => return Ok(array.without_bounds().into()),
            Some(value) => match value.as_int().map(|it| map(it).ok_or(it)) {
                Some(Err(outside)) => outside,
                member => return Ok(member.and_then(Result::ok).into()),
            },
        };
        let ty = self.core.types.leaf(self.core.ty(call.operands[0]));
        let argument = self.runtime.brief(&Value::Int(outside), ty).unwrap_or_default();
        let function = self.runtime.callee_name(call);
        self.raise(self.finding(call.span, Fault::NoSuchMember { function, argument }))
    }

    /// What `value` was made of, by the constructor whose `inverse` this is.
    pub(super) fn constructor_argument(&self, inverse: Name, value: &Value) -> Value {
        let symbols = &self.core.program.symbols;
        let find = || {
            let pattern = symbols.callables[*symbols.overloads(inverse).first()?].pattern;
            let part =
                self.runtime.universe.part_made_by(self.core.program.ast.binding(pattern)?)?;
            part.argument_of(value.as_int()?)
        };
        find().into()
    }
}
