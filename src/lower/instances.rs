//! The table of the instances that one `spawn` makes, and what is read from it.

use std::rc::Rc;

use super::flows::Flow;
use super::helpers::Helper;
use super::spawns::Site;
use super::{Lowerer, joined, with_locals};
use crate::check::Fallback;
use crate::diagnostics::Obstacle;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::{Kind, Ty};

impl Lowerer<'_> {
    /// The members that a site's instances hold, each with its type and its value, if it has one.
    fn members_given(&mut self, site: usize) -> Vec<(Name, Ty, Option<ExprId>)> {
        let ast = self.ast;
        let Site { expr, ty, .. } = self.spawns.sites[site];
        let Expr::Spawn { name, arguments } = ast[expr] else { return Vec::new() };
        let Some((call, id)) = self.tables.call(name).zip(self.types.nominal(ty)) else {
            return Vec::new();
        };
        let mut members = Vec::new();
        for (position, slot) in
            self.tables.schema.slots(self.types.hierarchy(), id).iter().enumerate()
        {
            let given = call.instance.positions.iter().position(|&it| it == position);
            let value = match (given.map(|it| ast[arguments][it]), slot.fallback) {
                (Some(given), _) => {
                    Some(if let Expr::Named { value, .. } = ast[given] { value } else { given })
                }
                (None, Some(Fallback::Default { value, .. })) => Some(value),
                (None, _) => None,
            };
            let flow = value
                .filter(|_| self.types.contains_function(slot.ty))
                .map(|it| self.flow_in(it, Rc::default()));
            members.push((
                slot.name,
                self.filled(self.types.parify(slot.ty), &flow.unwrap_or_default()),
                value,
            ));
        }
        members
    }

    /// The table of a site's instances, unless they hold nothing.
    pub(super) fn instances(&mut self, site: usize) -> Option<String> {
        let members = self.members_given(site);
        let stem = self.types.display(self.spawns.sites[site].ty, &self.ast.names);
        let declare = |it: &mut Self, name: &str| {
            let mut fields = Vec::new();
            for &(member, ty, value) in &members {
                let value = match value {
                    Some(value) => it.text_as(value, ty),
                    None => it.filler(ty),
                };
                fields.push(format!("{}: {value}", it.ast.names.quoted(member)));
            }
            let ty =
                it.types.list(it.types.record(members.iter().map(|member| (member.0, member.1))));
            let scope = it.spawns.sites[site].scope;
            let generators =
                scope.map(|_| format!(" | {}", it.each_row(scope, ""))).unwrap_or_default();
            format!("{}: {name} = [({}){generators}]", it.spell(ty), fields.join(", "))
        };
        (!members.is_empty()).then(|| {
            self.within(Rc::default(), |it| it.helper(Helper::Instances(site), &stem, declare))
        })
    }

    /// The positions of the slots of a site that `name` reads, through a value of type `owner`.
    pub(super) fn slots_read(&self, site: usize, owner: Ty, name: Name) -> Vec<usize> {
        let schema = &self.tables.schema;
        let read =
            |id| {
                Some(schema.slots_of(
                    self.types.hierarchy(),
                    schema.member_read(self.types, owner.base(), name, id).or_else(|| {
                        schema.member_read(self.types, self.types.named(id), name, id)
                    })?,
                    id,
                ))
            };
        self.types.nominal(self.spawns.sites[site].ty).and_then(read).unwrap_or_default()
    }

    /// What the instance at `position` of a site holds in `slots`, as a `to`.
    pub(super) fn stored(
        &mut self,
        site: usize,
        position: &str,
        slots: &[usize],
        to: Ty,
    ) -> Option<String> {
        let types = self.types;
        let table = self.instances(site)?;
        let members = self.members_given(site);
        let field = |slot: usize| {
            (
                format!("{table}[{position}].{}", self.ast.names.quoted(members[slot].0)),
                members[slot].1,
            )
        };
        let fields: Vec<_> = slots.iter().copied().map(field).collect();
        match (&fields[..], types.element(to)) {
            ([(field, ty)], _) if self.may_be(*ty, to) || types.is_subtype(*ty, to) => {
                Some(self.converted(field, *ty, to))
            }
            // The players of all the roles that specialise one.
            ([_, ..], Some(player)) if types.is_graph_type(player) => {
                let p = self.local("p");
                let mut lists = Vec::new();
                for (field, ty) in fields {
                    let own = types.element(ty).unwrap_or(ty);
                    let all = if own == ty { format!("[{field}]") } else { field };
                    let filter =
                        if own.is_opt() { format!(" where occurs({p})") } else { String::new() };
                    lists.push(format!(
                        "[{} | {p} in {all}{filter}]",
                        self.converted(&p, own, player.base())
                    ));
                }
                let list = lists.join(" ++ ");
                Some(if matches!(types.kind(to), Kind::Set(_)) {
                    format!("array2set({list})")
                } else {
                    list
                })
            }
            ([_, _, ..], _) => Some(self.refuse(self.place, Obstacle::SeveralPlayers)),
            // A subtype that a test has ruled out may have another field of this name.
            _ => None,
        }
    }

    /// The closures in any field of any instance.
    pub(super) fn flow_of_spawns(&mut self) -> Flow {
        let members: Vec<_> =
            (0..self.spawns.sites.len()).flat_map(|site| self.members_given(site)).collect();
        members
            .into_iter()
            .filter_map(|member| member.2)
            .flat_map(|it| self.flow_in(it, Rc::default()))
            .collect()
    }

    /// The list of the values of an attribute that instances own, without repeats.
    pub(super) fn owned_values(&mut self, attribute: Ty) -> String {
        self.helper(Helper::Owned(attribute), "owned", |it, name| {
            let types = it.types;
            let [e, i, all] = ["e", "i", "all"].map(|stem| it.local(stem));
            let mut lists = Vec::new();
            for site in 0..it.spawns.sites.len() {
                for (member, ty, _) in it.members_given(site) {
                    let own = types.element(ty).unwrap_or(ty);
                    if let Some(table) = it.instances(site).filter(|_| it.may_be(own, attribute)) {
                        let field = format!("{i}.{}", it.ast.names.quoted(member));
                        let values = if own == ty { format!("[{field}]") } else { field };
                        let test = it.tested(&e, own, attribute, false);
                        lists.push(format!("[{} | {i} in {table}, {e} in {values} where {test}]", it.converted(&e, own, attribute)));
                    }
                }
            }
            let list = it.spell(types.list(attribute));
            let distinct = format!("[{all}[{i}] | {i} in index_set({all}) where forall({e} in 1..{i} - 1)({all}[{e}] != {all}[{i}])]");
            format!("{list}: {name} = {}", with_locals(&[format!("{list}: {all} = {}", joined(&lists, " ++ ", "[]"))], &distinct))
        })
    }
}
