//! The instances of nodes and edges, which the `spawn`s in top-level definitions make.
//!
//! An instance is a number that sorts as its `spawn` does in the source, so a type's name is an
//! ordinary set. An attribute is its value, tagged with its type.

use std::collections::BTreeMap;
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::check::Call;
use crate::eval::value::{IntSet, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::{Child, Expr, ExprId, ItemId, ItemKind, Name, PatternId, SchemaKind};
use crate::types::{Kind, NominalKind, Ty};

#[derive(Default)]
pub(in crate::eval) struct Instances {
    made: BTreeMap<i64, Instance>,
    by_type: FxHashMap<Ty, Rc<IntSet>>,
    /// Found on first use.
    spawns: Option<Rc<[Spawn]>>,
}

/// A `spawn`, with the definition that it is in, if any.
type Spawn = (ExprId, Option<ItemId>);

struct Instance {
    ty: Ty,
    members: Vec<(Name, Value, Ty)>,
}

impl Evaluator<'_> {
    fn spawns(&mut self) -> Rc<[Spawn]> {
        let ast = self.ast;
        let spawns = self.instances.spawns.get_or_insert_with(|| {
            let in_item = |item: ItemId| {
                let is_definition = matches!(ast[item].kind, ItemKind::Declaration(_));
                let exprs = ast.descendants(ast.item_children(item)).filter_map(Child::expr);
                let spawns = exprs.filter(|&expr| matches!(ast[expr], Expr::Spawn { .. }));
                spawns.map(move |spawn| (spawn, is_definition.then_some(item)))
            };
            let mut spawns = Vec::from_iter(ast.items.iter().flat_map(|(item, _)| in_item(item)));
            spawns.sort_unstable();
            spawns.into()
        });
        spawns.clone()
    }

    pub(in crate::eval) fn spawn(
        &mut self,
        expr: ExprId,
        head: ExprId,
        arguments: &[ExprId],
    ) -> Eval {
        let Some(call) = self.tables.call(head) else { return Ok(Value::Unknown) };
        let mut members = Vec::new();
        for (position, &argument) in arguments.iter().enumerate() {
            let ty = call.instance.parameters[position];
            let value = self.eval_as(argument, ty)?;
            members.extend(self.parameter_name(call, position).map(|name| (name, value, ty)));
        }
        let spawns = self.spawns();
        let rank = spawns.partition_point(|spawn| spawn.0 < expr);
        if spawns.get(rank).is_none_or(|spawn| spawn.1.is_none()) {
            return Ok(Value::Unknown);
        }
        self.spend(8)?;
        let first = (rank as i64 + 1) << 32;
        let latest = self.instances.made.range(first..first + (1 << 32)).next_back();
        let number = latest.map_or(first, |(number, _)| number + 1);
        self.instances.made.insert(number, Instance { ty: self.type_of(expr), members });
        Ok(Value::Int(number))
    }

    fn parameter_name(&self, call: &Call, argument: usize) -> Option<Name> {
        self.ast.binding(call.declarations[argument]?)
    }

    /// The exact type of a value whose `declared` type is that of nodes or edges.
    pub(super) fn instance_type(&self, value: &Value, declared: Ty) -> Option<Ty> {
        let number = value.as_int().filter(|_| self.types.is_graph_type(declared))?;
        Some(self.instances.made.get(&number)?.ty)
    }

    pub(super) fn is_attribute(&self, ty: Ty) -> bool {
        let kind = self.types.nominal(ty).map(|id| self.types.hierarchy().kind(id));
        kind == Some(NominalKind::Declared(SchemaKind::Attribute))
    }

    /// The instances of a type, if every `spawn` that could make one has a known outcome.
    pub(in crate::eval) fn instances_of(&mut self, ty: Ty) -> Option<Rc<IntSet>> {
        if let Some(known) = self.instances.by_type.get(&ty) {
            return Some(known.clone());
        }
        let types = self.types;
        if self.waits_for_instances() {
            return None;
        }
        for &(spawn, definition) in self.spawns().iter() {
            if types.is_subtype(self.type_of(spawn), ty) {
                let item = definition?;
                self.define(item);
                let ItemKind::Declaration(declaration) = &self.ast[item].kind else { return None };
                if !is_wholly_made(self.variables.get(declaration.pattern)?) {
                    return None;
                }
            }
        }
        let made = self.instances.made.iter();
        let numbers = made.filter(|(_, it)| types.is_subtype(it.ty, ty)).map(|(&number, _)| number);
        Some(self.instances.by_type.entry(ty).or_insert(Rc::new(numbers.collect())).clone())
    }

    /// Whether a parameter still lacks the data that could spawn more.
    fn waits_for_instances(&self) -> bool {
        self.ast.items.iter().any(|(id, item)| {
            let ItemKind::Declaration(declaration) = &item.kind else { return false };
            let ty = self.types.scalar(self.pattern_type(declaration.pattern));
            let is_open =
                declaration.value.is_none() && self.program.symbols.assignment(id).is_none();
            let holds_instances = self.types.is_graph_type(ty) || !self.types.parts(ty).is_empty();
            is_open && holds_instances && !ty.is_var()
        })
    }

    /// The set of instances, if `pattern` declares a node or an edge type.
    pub(in crate::eval) fn define_schema_type(&mut self, pattern: PatternId) {
        let ty = self.pattern_type(pattern);
        if let Some(instances) =
            self.types.is_graph_type(ty).then(|| self.instances_of(ty)).flatten()
        {
            self.variables.set(pattern, Value::Set(instances));
        }
    }

    /// A field or a role of an instance, or the value of an attribute, as a value of `to`.
    pub(in crate::eval) fn schema_field(
        &mut self,
        owner: &Value,
        owner_type: Ty,
        name: Name,
        to: Ty,
    ) -> Eval {
        let (bare, own) = owner.with_own_type(owner_type);
        if self.is_attribute(own) {
            return Ok(bare.clone());
        }
        match bare.as_int().and_then(|number| self.member_of(number, name)) {
            Some((value, ty)) => self.coerce(value, ty, to),
            None => Ok(Value::Unknown),
        }
    }

    fn member_of(&self, number: i64, name: Name) -> Option<(Value, Ty)> {
        let instance = self.instances.made.get(&number)?;
        if let Some((_, value, ty)) = instance.members.iter().find(|member| member.0 == name) {
            return Some((value.clone(), *ty));
        }
        let hierarchy = self.types.hierarchy();
        let declared =
            self.tables.schema.member(hierarchy, self.types.nominal(instance.ty)?, name)?.ty;
        // A role that is specialised is read through the one role that specialises it.
        let mut specialising = instance.members.iter().filter(|(_, _, ty)| {
            let roles = self.types.nominal(*ty).zip(self.types.nominal(declared));
            roles.is_some_and(|(own, parent)| {
                hierarchy.kind(parent) == NominalKind::Role && hierarchy.inherits(own, parent)
            })
        });
        match (specialising.next(), specialising.next()) {
            (Some((_, value, ty)), None) => Some((value.clone(), *ty)),
            (None, _) if declared.is_opt() && !self.types.is_graph_type(declared) => {
                Some((Value::Absent, declared))
            }
            _ => None,
        }
    }

    /// The making of an attribute, or the test for an edge.
    pub(in crate::eval) fn call_schema_type(
        &mut self,
        declaration: PatternId,
        call: &Call,
        values: &[Value],
    ) -> Eval {
        let ty = self.pattern_type(declaration);
        if let ([value], true) = (values, self.is_attribute(ty)) {
            return Ok(Value::Member(Rc::new((ty, value.clone()))));
        }
        let Some(edges) = self.instances_of(ty) else { return Ok(Value::Unknown) };
        self.spend(edges.len() * values.len())?;
        let mut outcome = Some(false);
        for edge in edges.iter() {
            let plays = values.iter().enumerate().map(|(argument, player)| {
                let (own, _) = self.member_of(edge, self.parameter_name(call, argument)?)?;
                Some(own.compare(player)?.is_eq())
            });
            match plays.collect::<Option<Vec<bool>>>() {
                Some(plays) if !plays.contains(&false) => return Ok(Value::Bool(true)),
                Some(_) => {}
                None => outcome = None,
            }
        }
        Ok(outcome.into())
    }

    /// Whether values of the type are no positions in an index set, as those of an enum are.
    pub(in crate::eval) fn is_unnumbered(&self, ty: Ty) -> bool {
        matches!(self.types.kind(ty), Kind::Union(_) | Kind::Nominal(_))
    }

    /// The same for an index type, which is a tuple for several dimensions.
    pub(in crate::eval) fn has_unnumbered_keys(&self, index: Ty) -> bool {
        self.types.dimensions(&index).iter().any(|&dimension| self.is_unnumbered(dimension))
    }

    pub(in crate::eval) fn has_unnumbered_index(&self, array: Ty) -> bool {
        matches!(*self.types.kind(array), Kind::Array { index, .. } if self.has_unnumbered_keys(index))
    }

    /// The position of `key` among the values of the index type `ty`, counted from 1.
    pub(in crate::eval) fn position_of_key(&mut self, key: &Value, ty: Ty) -> Option<i64> {
        let number = key.as_int().filter(|_| self.types.is_graph_type(ty))?;
        let mut before = 0;
        for interval in self.instances_of(ty)?.intervals() {
            if interval.contains(number) {
                return Some(before + number - interval.low + 1);
            }
            before += interval.len() as i64;
        }
        None
    }
}

fn is_wholly_made(value: &Value) -> bool {
    match value {
        Value::Unknown => false,
        Value::Array(array) => {
            !array.elements.are_unknown() && array.iter().all(|it| is_wholly_made(&it))
        }
        Value::Tuple(fields) => fields.iter().all(is_wholly_made),
        _ => true,
    }
}
