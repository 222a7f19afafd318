//! Enums, whose members are numbered from 1 through all their parts.

use std::rc::Rc;

use super::value::{Elements, IntSet, Interval, Value};
use super::{Eval, Evaluator, Frame};
use crate::diagnostics::{Consequence, Fault};
use crate::program::{CallableId, CallableKind};
use crate::syntax::{EnumCase, Expr, ExprId, ItemId, ItemKind, Name, PatternId};
use crate::types::Ty;

/// The parts of an enum, in order.
pub(super) struct Enum(pub(super) Vec<Part>);

pub(super) struct Part {
    pub(super) case: EnumCase,
    /// The numbers of its members.
    pub(super) members: Interval,
    /// What a constructor is applied to.
    pub(super) arguments: IntSet,
}

impl Enum {
    pub(super) fn members(&self) -> Interval {
        Interval { low: 1, high: self.0.last().map_or(0, |part| part.members.high) }
    }

    pub(super) fn part_with(&self, member: i64) -> Option<&Part> {
        let part = self.0.get(self.0.partition_point(|part| part.members.high < member))?;
        part.members.contains(member).then_some(part)
    }

    pub(super) fn part_made_by(&self, constructor: PatternId) -> Option<&Part> {
        self.0.iter().find(
            |part| matches!(part.case, EnumCase::Constructor { name, .. } if name == constructor),
        )
    }
}

impl Part {
    /// The member that the constructor makes of `argument`.
    pub(super) fn member_for(&self, argument: i64) -> Option<i64> {
        let mut member = self.members.low;
        for interval in self.arguments.intervals() {
            if interval.contains(argument) {
                return Some(member + (argument - interval.low));
            }
            member += interval.len() as i64;
        }
        None
    }

    /// The inverse of [`Part::member_for`].
    pub(super) fn argument_of(&self, member: i64) -> Option<i64> {
        let mut rest =
            member.checked_sub(self.members.low).filter(|_| self.members.contains(member))?;
        for interval in self.arguments.intervals() {
            if rest < interval.len() as i64 {
                return Some(interval.low + rest);
            }
            rest -= interval.len() as i64;
        }
        None
    }
}

impl Evaluator<'_> {
    /// The enum called `name`, if its data is there.
    pub(super) fn enumeration(&mut self, name: Name) -> Option<Rc<Enum>> {
        self.define(self.program.symbols.value(name)?.item);
        self.enums.get(&name).cloned()
    }

    pub(super) fn define_enum(&mut self, item: ItemId, pattern: PatternId) {
        let Some((name, cases)) =
            self.ast.binding(pattern).zip(self.program.symbols.enum_cases(item))
        else {
            let members = self.unknown_enum(pattern, None);
            return self.variables.set(pattern, members);
        };
        let mut parts: Vec<Part> = Vec::new();
        for &case in cases {
            let low = parts.last().map_or(1, |part| part.members.high + 1);
            let arguments = match case {
                EnumCase::Member(member) => {
                    self.variables.set(member, Value::Int(low));
                    Interval::first(1).into()
                }
                EnumCase::Constructor { set, .. }
                | EnumCase::AnonymousOver(set)
                | EnumCase::AnonymousSized(set) => {
                    let value =
                        self.within_item(item, Frame::default(), Consequence::Stops, |it| {
                            it.enum_argument(set)
                        });
                    // The evaluator holds a value of a union by its member, and not by its place.
                    let is_union = self.types.is_enum_union(self.types.leaf(self.type_of(set)));
                    match value {
                        Value::Set(set) if set.len() <= u32::MAX as usize && !is_union => {
                            IntSet::clone(&set)
                        }
                        Value::Int(size @ ..=0xFFFF_FFFF) => Interval { low: 1, high: size }.into(),
                        size => {
                            let members = self
                                .unknown_enum(pattern, Some(&size).filter(|_| cases.len() == 1));
                            return self.variables.set(pattern, members);
                        }
                    }
                }
            };
            let members = Interval { low, high: low + arguments.len() as i64 - 1 };
            parts.push(Part { case, members, arguments });
        }
        let enumeration = Enum(parts);
        self.variables.set(pattern, enumeration.members().into());
        self.enums.insert(name, Rc::new(enumeration));
    }

    fn enum_argument(&mut self, set: ExprId) -> Eval {
        match self.ast[set] {
            Expr::JsonArray { .. } | Expr::JsonObject(_) | Expr::JsonString(_) => {
                self.json(set, self.type_of(set))
            }
            _ => self.eval(set),
        }
    }

    /// A constructor or its inverse, on a member, a set or an array; or on nothing, for all it makes.
    pub(super) fn construct(
        &mut self,
        expr: ExprId,
        id: CallableId,
        argument: Option<&Value>,
    ) -> Eval {
        let callable = self.program.symbols.callables[id];
        let ItemKind::Enum { name, .. } = self.ast[callable.item].kind else {
            return Ok(Value::Unknown);
        };
        let enumeration = self.ast.binding(name).and_then(|name| self.enumeration(name));
        let Some(part) = enumeration.as_ref().and_then(|it| it.part_made_by(callable.pattern))
        else {
            return Ok(Value::Unknown);
        };
        let is_inverse = matches!(callable.kind, CallableKind::Inverse(_));
        let convert = |evaluator: &mut Self, from: i64| {
            let to = if is_inverse { part.argument_of(from) } else { part.member_for(from) };
            to.map_or_else(|| evaluator.outside_constructor(expr, from), Ok)
        };
        match argument {
            None => Ok(part.members.into()),
            Some(&Value::Int(from)) => convert(self, from).map(Value::Int),
            Some(Value::Set(set)) => {
                self.spend(set.len())?;
                Ok(set.iter().map(|from| convert(self, from)).collect::<Eval<IntSet>>()?.into())
            }
            Some(Value::Array(array)) if !array.elements.are_unknown() => {
                self.spend(array.len())?;
                let each = array.iter().map(|element| self.construct(expr, id, Some(&element)));
                Ok(array.with_elements(each.collect::<Eval<Elements>>()?).into())
            }
            Some(other) => Ok(other.clone()),
        }
    }

    fn outside_constructor(&mut self, call: ExprId, argument: i64) -> Eval<i64> {
        let written = match self.ast[call] {
            Expr::Call { arguments, .. } => self.ast[arguments].first().map(|&it| self.type_of(it)),
            _ => None,
        };
        let scalar = self.types.scalar(written.unwrap_or(Ty::INT));
        let ty = self.types.element(scalar).unwrap_or(scalar);
        let argument = self.brief(&Value::Int(argument), ty).unwrap_or_default();
        self.undefined(call, Fault::NoSuchMember { function: self.callee_name(call), argument })
    }
}
