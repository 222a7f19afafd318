//! The instances of nodes and edges, which the `spawn`s in top-level definitions make.
//!
//! An instance is a number that sorts as its `spawn` does in the source, so a type's name is an
//! ordinary set. An attribute is its value, tagged with its type.

use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use crate::check::{Fallback, SchemaMember};
use crate::diagnostics::Fault;
use crate::eval::conformity::Subject;
use crate::eval::value::{Array, Elements, IntSet, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::{Child, Expr, ExprId, ItemId, ItemKind, PatternId};
use crate::types::{Kind, NominalId, Ty};

#[derive(Default)]
pub(in crate::eval) struct Instances {
    made: BTreeMap<i64, Instance>,
    by_type: FxHashMap<Ty, Rc<IntSet>>,
    /// Found on first use.
    spawns: Option<Rc<[Spawn]>>,
}

/// A `spawn`, with the definition that it is in, if any.
type Spawn = (ExprId, Option<ItemId>);

pub(super) struct Instance {
    ty: Ty,
    pub(super) id: NominalId,
    /// One for each slot of its type.
    pub(super) values: Vec<Value>,
    /// The work of reading all its values.
    pub(super) size: usize,
}

impl Instances {
    pub(super) fn get(&self, number: i64) -> Option<&Instance> {
        self.made.get(&number)
    }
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
        let ty = self.type_of(expr);
        let Some((call, id)) = self.tables.call(head).zip(self.types.nominal(ty)) else {
            return Ok(Value::Unknown);
        };
        let slots = self.tables.schema.slots(self.types.hierarchy(), id);
        let mut given = vec![None; slots.len()];
        for (&argument, &position) in arguments.iter().zip(&call.instance.positions) {
            given[position] = Some(self.slot_value(slots[position], argument)?);
        }
        let spawns = self.spawns();
        let rank = spawns.partition_point(|spawn| spawn.0 < expr);
        if spawns.get(rank).is_none_or(|spawn| spawn.1.is_none()) {
            return Ok(Value::Unknown);
        }
        let values =
            slots.iter().zip(given).map(|(&slot, it)| it.map_or_else(|| self.fallback(slot), Ok));
        let values = values.collect::<Eval<Vec<_>>>()?;
        let players = slots.iter().zip(&values).filter(|(slot, _)| slot.is_role());
        let size = players.map(|(_, value)| number_of_players(value)).sum();
        self.spend(8 + slots.len())?;
        let first = (rank as i64 + 1) << 32;
        let latest = self.instances.made.range(first..first + (1 << 32)).next_back();
        let number = latest.map_or(first, |(number, _)| number + 1);
        self.instances.made.insert(number, Instance { ty, id, values, size });
        self.check_sizes(expr, number, id)?;
        Ok(Value::Int(number))
    }

    /// Whether the item that declares `id` has no error.
    pub(super) fn is_intact(&self, id: NominalId) -> bool {
        self.tables.schema.item(id).is_some_and(|item| !self.broken.contains(&item))
    }

    /// The value of `given`, held to the domains and index sets of `slot`.
    fn slot_value(&mut self, slot: SchemaMember, given: ExprId) -> Eval {
        let value = self.eval_as(given, slot.ty)?;
        if !self.is_intact(slot.owner) {
            return Ok(value);
        }
        self.conform(value, Subject::member(slot.declaration, slot.written, given))
    }

    fn fallback(&mut self, slot: SchemaMember) -> Eval {
        Ok(match slot.fallback {
            Some(Fallback::Default { value, owner }) if self.is_intact(owner) => {
                self.slot_value(slot, value)?
            }
            Some(Fallback::Absent) => Value::Absent,
            Some(Fallback::EmptyList) => Array::list(Elements::default()).into(),
            _ => Value::Unknown,
        })
    }

    /// Holds each `set(n) of` role of the new edge `number` to its `n`.
    fn check_sizes(&mut self, spawn: ExprId, number: i64, id: NominalId) -> Eval<()> {
        for (role, size) in self.tables.schema.sized_roles(self.types.hierarchy(), id) {
            let Some(players) =
                self.players_of(number, role).filter(|_| self.is_intact(role.owner))
            else {
                continue;
            };
            let count = IntSet::from_iter(players).len() as i64;
            let domain = match self.eval(size)? {
                Value::Int(size) if size != count => format!("{{{size}}}"),
                Value::Set(sizes) if !sizes.contains(count) => {
                    self.brief_set(&Value::Set(sizes), Ty::INT)
                }
                _ => continue,
            };
            let subject = format!("the number of players of `{}`", &self.ast.names[role.name]);
            let fault = Fault::OutsideDomain { subject, value: count.to_string(), domain };
            return self.undefined(spawn, fault);
        }
        Ok(())
    }

    /// Each type that some `spawn` makes.
    pub(super) fn spawned_types(&mut self) -> BTreeSet<(Ty, NominalId)> {
        let spawns = self.spawns();
        let types = spawns.iter().map(|&(spawn, _)| self.type_of(spawn));
        types.filter_map(|ty| Some((ty, self.types.nominal(ty)?))).collect()
    }

    /// The exact type of a value whose `declared` type is that of nodes or edges.
    pub(super) fn instance_type(&self, value: &Value, declared: Ty) -> Option<Ty> {
        let number = value.as_int().filter(|_| self.types.is_graph_type(declared))?;
        Some(self.instances.made.get(&number)?.ty)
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

    /// Gives a schema type's name its value: the instances, or the attributes that they own.
    pub(in crate::eval) fn define_schema_type(&mut self, pattern: PatternId) {
        let ty = self.pattern_type(pattern);
        let value = if self.types.is_attribute(ty) {
            self.owned_values(ty)
        } else {
            self.types.is_graph_type(ty).then(|| self.instances_of(ty)).flatten().map(Value::Set)
        };
        if let Some(value) = value {
            self.variables.set(pattern, value);
        }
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

fn number_of_players(role: &Value) -> usize {
    role.as_set().map(IntSet::len).or(role.as_array().map(Array::len)).unwrap_or(1)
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
