//! The nodes and edges that the `spawn`s in top-level definitions make, and what they store.

use std::cmp::Ordering;
use std::rc::Rc;

use super::conformity::Subject;
use super::context::Context;
use super::runtime::{Site, Spawned};
use super::value::{Array, IntSet, Value};
use super::{Eval, Evaluator};
use crate::check::SchemaMember;
use crate::core::{Core, Node, Op};
use crate::diagnostics::{Fault, Quote};
use crate::syntax::{ItemId, Name};
use crate::types::{Kind, NominalId, Ty};

impl Evaluator<'_, '_> {
    /// Every `spawn` of the model, in the order of the source.
    fn sites(&mut self) -> Rc<[Site]> {
        if let Some(known) = &self.runtime.universe.sites {
            return known.clone();
        }
        let core = self.core;
        let mut sites = Vec::new();
        for (item, _) in core.program.users_items() {
            let Some(tree) = self.builder.complete(item) else { continue };
            let definition = matches!(core[tree].op, Op::Declare(_) | Op::Items).then_some(item);
            let spawns = core.descendants(tree).filter(|it| it.op == Op::Spawn);
            sites.extend(spawns.map(|it| Site { place: it.span, ty: it.ty, definition }));
        }
        // An argument is evaluated before the `spawn` that it is for.
        sites.sort_by_key(|site| (site.place.file, site.place.end));
        self.runtime.universe.sites.insert(sites.into()).clone()
    }

    pub(super) fn spawn(&mut self, node: &Node, context: Context) -> Eval {
        let (core, context) = (self.core, context.argument());
        let Some(id) = core.types.nominal(node.ty) else { return Ok(Value::Missing) };
        let slots = core.tables.schema.slots(core.types.hierarchy(), id);
        let mut values = Vec::new();
        for (slot, operands) in slots.iter().zip(node.operands.chunks(2)) {
            let subject = Subject::slot(core, slot.name, operands[0], operands[1]);
            values.push(match subject.given {
                Some(given) => {
                    let value = self.eval(given, context)?;
                    self.conform(value, subject, context)?
                }
                None => self.without_value(subject, context)?,
            });
        }
        let sites = self.sites();
        let site = sites
            .partition_point(|it| (it.place.file, it.place.end) < (node.span.file, node.span.end));
        if sites.get(site).is_none_or(|site| site.definition.is_none()) {
            return Ok(Value::Missing);
        }
        self.spend(8 + slots.len())?;
        let key = self.runtime.universe.add_spawned(site, Spawned { ty: node.ty, id, values });
        self.check_sizes(node, key, id, context)?;
        Ok(Value::Int(key))
    }

    /// Holds each `set(n) of` role of the new edge `key` to its `n`.
    fn check_sizes(&mut self, spawn: &Node, key: i64, id: NominalId, context: Context) -> Eval<()> {
        for (role, size) in self.builder.sized_roles(id) {
            let Some(players) = self.players_of(key, role) else { continue };
            let count = IntSet::from_iter(players).len() as i64;
            let domain = match self.eval(size, context)? {
                Value::Int(size) if size != count => format!("{{{size}}}"),
                Value::Set(sizes) if !sizes.contains(count) => {
                    self.runtime.brief_set(&Value::Set(sizes), Ty::INT)
                }
                _ => continue,
            };
            let subject = format!("the number of players of `{}`", self.core.text(role.name));
            let fault = Fault::OutsideDomain {
                subject,
                value: count.to_string(),
                domain: Quote::Text(domain),
            };
            return self.raise(self.finding(spawn.span, fault));
        }
        Ok(())
    }

    /// The items that may spawn more than mzty can see: each parameter that lacks its data, and
    /// each item that has an error.
    fn open_items(&mut self) -> Rc<[ItemId]> {
        let (core, builder) = (self.core, &mut *self.builder);
        let is_open = |&item: &ItemId| {
            builder.complete(item).map(|it| &core[it]).is_none_or(|node| {
                matches!(node.op, Op::Declare(_))
                    && core[node.operands[1]].is_omitted()
                    && may_be_spawned(core, node.ty)
            })
        };
        let find = || core.program.users_items().map(|it| it.0).filter(is_open).collect();
        self.runtime.universe.open_items.get_or_insert_with(find).clone()
    }

    /// The nodes or edges of a type, if every `spawn` that could make one has a known outcome.
    pub(super) fn spawned_keys(&mut self, ty: Ty) -> Option<IntSet> {
        let core = self.core;
        for &item in self.open_items().iter() {
            if self.builder.built(item).is_some() || self.builder.may_spawn(item, ty) {
                return None;
            }
        }
        for site in self.sites().iter().filter(|site| core.types.is_subtype(site.ty, ty)) {
            self.define(site.definition?);
            let tree = self.builder.complete(site.definition?)?;
            let declared = core.descendants(tree).find_map(Node::binder)?;
            self.environment.get(declared)?.is_known().then_some(())?;
        }
        let all = self.runtime.universe.spawned.iter();
        Some(all.filter(|(_, it)| core.types.is_subtype(it.ty, ty)).map(|(&key, _)| key).collect())
    }

    /// A field or a role of `owner`, as a value of `to`.
    pub(super) fn member(&mut self, owner: &Value, owner_type: Ty, name: Name, to: Ty) -> Eval {
        let read = owner.as_int().and_then(|key| {
            let concrete = self.runtime.universe.spawned.get(&key)?.id;
            let member =
                self.core.tables.schema.member_read(self.core.types, owner_type, name, concrete)?;
            Some((self.read(key, member), member.ty))
        });
        read.map_or(Ok(Value::Missing), |(value, ty)| self.convert(&value, ty, to))
    }

    /// The values in the slots that hold `member`.
    fn stored(&self, key: i64, member: SchemaMember) -> Option<Vec<&Value>> {
        let spawned = self.runtime.universe.spawned.get(&key)?;
        let slots =
            self.core.tables.schema.slots_of(self.core.types.hierarchy(), member, spawned.id);
        Some(slots.into_iter().map(|slot| &spawned.values[slot]).collect())
    }

    fn read(&self, key: i64, member: SchemaMember) -> Value {
        let players = || self.players_of(key, member);
        match (self.stored(key, member).as_deref(), self.core.types.kind(member.ty)) {
            (Some([Value::Absent]), _) if member.ty.is_opt() => Value::Absent,
            (_, Kind::Set(_)) if member.is_role() => players().map(IntSet::from_iter).into(),
            (Some(&[sole]), _) => sole.clone(),
            (_, Kind::Array { .. }) => {
                players().map(|all| Array::list(all.into_iter().map(Value::Int).collect())).into()
            }
            _ => Value::Missing,
        }
    }

    /// Every player of a role in the edge `key`, if all are known.
    fn players_of(&self, key: i64, role: SchemaMember) -> Option<Vec<i64>> {
        self.stored(key, role)?.into_iter().flat_map(elements).map(|it| it.as_int()).collect()
    }

    /// Whether some `edge` has the `players` that `test` gives for its roles.
    pub(super) fn edge_test(&mut self, edge: Ty, test: &Node, players: &[Value]) -> Eval {
        let (core, edges) = (self.core, self.all_values(edge));
        let Some((id, edges)) = core.types.nominal(edge).zip(edges.as_set()) else {
            return Ok(Value::Missing);
        };
        let slots = core.tables.schema.slots(core.types.hierarchy(), id);
        let roles = slots.iter().filter(|slot| slot.is_role()).zip(players).zip(&test.operands);
        let given = Vec::from_iter(roles.filter(|it| !core[*it.1].is_omitted()).map(|it| it.0));
        if given.iter().any(|(_, player)| player.is_unknown()) && !edges.is_empty() {
            return Ok(Value::Missing);
        }
        let mut outcome = Some(false);
        for edge in edges.iter() {
            let mut plays = Vec::new();
            for &(&role, player) in &given {
                let all = self.players_of(edge, role);
                self.spend(all.as_ref().map_or(1, Vec::len))?;
                plays.push(match player {
                    Value::Int(player) => all.map(|all| all.contains(player)),
                    _ => self.read(edge, role).compare(player).map(Ordering::is_eq),
                });
            }
            match (plays.contains(&Some(false)), plays.contains(&None)) {
                (true, _) => {}
                (false, true) => outcome = None,
                (false, false) => return Ok(Value::Bool(true)),
            }
        }
        Ok(outcome.into())
    }

    /// The values of the attribute type `ty` that nodes and edges own, if all are known. They are no
    /// numbers, so their set is kept as a sorted list.
    pub(super) fn owned_attributes(&mut self, ty: Ty) -> Option<Value> {
        let (core, types) = (self.core, self.core.types);
        let mut owners = Vec::from_iter(self.sites().iter().map(|site| site.ty));
        owners.sort_unstable();
        owners.dedup();
        let mut owned = Vec::new();
        for owner in owners {
            let slots = core.tables.schema.slots(types.hierarchy(), types.nominal(owner)?);
            let may_own = |&slot: &usize| {
                let field = types.scalar(slots[slot].ty).base();
                types.is_attribute(field)
                    && (types.is_subtype(field, ty) || types.is_subtype(ty, field))
            };
            for slot in (0..slots.len()).filter(may_own) {
                for key in self.all_values(owner).as_set()?.iter() {
                    let spawned =
                        self.runtime.universe.spawned.get(&key).filter(|it| it.ty == owner);
                    owned.extend(spawned.into_iter().flat_map(|it| elements(&it.values[slot])));
                }
            }
        }
        let mut tagged = Vec::new();
        for value in owned {
            let Value::Tagged(attribute) = value else { return None };
            attribute.1.is_known().then_some(())?;
            tagged.extend(types.is_subtype(attribute.0, ty).then_some(attribute));
        }
        let order = |left: &(Ty, Value), right: &(Ty, Value)| {
            let by_type = types.nominal(left.0).cmp(&types.nominal(right.0));
            by_type.then_with(|| left.1.compare(&right.1).unwrap_or(Ordering::Equal))
        };
        tagged.sort_by(|left, right| order(left, right));
        tagged.dedup_by(|left, right| order(left, right).is_eq());
        Some(Array::list(tagged.into_iter().map(Value::Tagged).collect()).into())
    }
}

/// Whether the data for a `ty` could hold a `spawn`.
fn may_be_spawned(core: &Core, ty: Ty) -> bool {
    let types = core.types;
    let is_held = |&part: &Ty| may_be_spawned(core, part);
    !ty.is_var()
        && (types.is_graph_type(ty)
            || types.element(ty).map_or(types.parts(ty).iter().any(is_held), |it| is_held(&it)))
}

/// The members of a set or a list, or else the value itself unless it is absent.
fn elements(value: &Value) -> Vec<Value> {
    match value {
        Value::Array(array) if array.elements.are_unknown() => vec![Value::Missing],
        Value::Array(array) => array.iter().filter(|it| !matches!(it, Value::Absent)).collect(),
        Value::Set(set) => set.iter().map(Value::Int).collect(),
        Value::Absent => Vec::new(),
        _ => vec![value.clone()],
    }
}
