//! Reads the fields of instances, and tests for edges, through tables.
//!
//! `van.kg` becomes `Van_kg[van]`, and `road(a, b)` for two decisions becomes
//! `table([a, b], road_players)`.

use rustc_hash::FxHashMap;

use super::model::{Context, Item};
use super::numbering::{Segment, Site};
use crate::check::SchemaMember;
use crate::core::{Core, NodeId, Op};
use crate::diagnostics::Obstacle;
use crate::syntax::Name;
use crate::types::{Kind, Ty};

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let mut pass =
        Members { context, core, columns: FxHashMap::default(), relations: FxHashMap::default() };
    let mut change = |id: NodeId| match core[id].parts() {
        (&Op::Member(name), &[owner]) => pass.read(owner, name, core.ty(id)),
        (&Op::EdgeTest(edge), players) => pass.edge_test(edge, players),
        (Op::AllValues, _) if core.types.is_attribute(core.element_of(id)) => {
            pass.owned(core.element_of(id))
        }
        (Op::Visit, _) => context.refuse(id, Obstacle::Walker),
        _ => id,
    };
    context.rewrite(items, &mut change);
}

struct Members<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    /// For a type and a member, the array of the member's value in each instance.
    columns: FxHashMap<(Ty, Name, Ty), NodeId>,
    /// For an edge and the types of some of its players, what their tests look up.
    relations: FxHashMap<Relation, NodeId>,
}

impl Members<'_> {
    fn read(&mut self, owner: NodeId, name: Name, ty: Ty) -> NodeId {
        let (context, core) = (self.context, self.core);
        let own = core.ty(owner).base();
        let is_decided =
            |site: &Site| self.stored(site, own, name).iter().any(|&it| core.has_decisions(it));
        // The type of the field itself is `var` only if some instance holds a decision there.
        let element = if self.sites(own).any(is_decided) { ty } else { core.types.parify(ty) };
        let column = self.columns.get(&(own, name, element)).copied().unwrap_or_else(|| {
            let lists = self.sites(own).map(|site| self.values(site, own, name, element));
            let values = self.joined(element, lists.collect());
            let (all, domain) = (core.all_values(own), core.unbounded(element));
            let domain = core.array_over(all, domain);
            let values = core.call_as("array1d", core.ty(domain), &[all, values]);
            context.define(
                core.global(&format!("{} {}", context.name_of(own), core.text(name))),
                domain,
                values,
            )
        });
        self.columns.insert((own, name, element), column);
        core.index(column, owner)
    }

    fn sites(&self, ty: Ty) -> impl Iterator<Item = &Site> {
        let numbering = self.context.numbering();
        let segments = numbering.segments(ty).to_vec().into_iter();
        segments.filter_map(move |segment| match segment {
            Segment::Site(site) => Some(&numbering.sites[site]),
            Segment::Enum(_) => None,
        })
    }

    /// One list for all the `lists`, with neighbouring literals as one.
    fn joined(&self, element: Ty, lists: Vec<NodeId>) -> NodeId {
        let core = self.core;
        let runs = lists.chunk_by(|&a, &b| core[a].op == Op::Array && core[b].op == Op::Array);
        let runs = runs.map(|run| match run {
            [sole] => *sole,
            _ => core.list(element, run.iter().flat_map(|&it| core[it].operands.to_vec())),
        });
        core.concatenation(core.types.list(element), runs)
    }

    /// The slots of `site` that hold the member `name` of `owner`. A role that is specialised is
    /// held by all those that specialise it.
    fn stored(&self, site: &Site, owner: Ty, name: Name) -> Vec<NodeId> {
        let (types, schema) = (self.core.types, &self.core.tables.schema);
        let Some(id) = types.nominal(site.ty) else { return Vec::new() };
        let member = schema.member_read(types, owner, name, id);
        let positions =
            member.map(|it| schema.slots_of(types.hierarchy(), it, id)).unwrap_or_default();
        positions.into_iter().map(|position| site.slots.borrow()[position]).collect()
    }

    /// `each` of the values that one instance has in `slots`, for all the instances of `site`.
    fn for_instances(
        &self,
        site: &Site,
        slots: &[NodeId],
        each: impl FnOnce(Vec<NodeId>) -> NodeId,
    ) -> NodeId {
        let core = self.core;
        if core[site.count].as_int().is_some() {
            let value = each(slots.to_vec());
            return core.list(core.ty(value), [value]);
        }
        core.each(core.up_to(site.count), |row| {
            each(slots.iter().map(|&it| core.index(it, row)).collect())
        })
    }

    fn values(&self, site: &Site, owner: Ty, name: Name, ty: Ty) -> NodeId {
        let core = self.core;
        self.for_instances(site, &self.stored(site, owner, name), |held| {
            match (&held[..], core.types.kind(ty)) {
                (_, &Kind::Set(player)) if core.types.is_graph_type(player) && !held.is_empty() => {
                    let as_set = |it: NodeId| match core.types.element(core.ty(it)) {
                        Some(_) => core.coerce(it, ty),
                        None => core.add(
                            Op::Set,
                            ty,
                            [core.coerce(it, player.with_bits_of(core.ty(it)))],
                        ),
                    };
                    held.iter()
                        .map(|&it| as_set(it))
                        .reduce(|a, b| core.call_as("union", ty, &[a, b]))
                        .unwrap_or(held[0])
                }
                (&[value], _) => core.coerce(value, ty),
                // A walker's place is no slot.
                ([], _) => self.context.refuse(core.any_value(ty), Obstacle::Walker),
                _ => self.context.refuse(core.any_value(ty), Obstacle::SeveralPlayers),
            }
        })
    }

    /// The set of the attributes of type `ty` that instances own.
    fn owned(&self, ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.core.types);
        let mut lists = Vec::new();
        for site in self.context.numbering().sites {
            for &slot in site.slots.borrow().iter() {
                let field = types.leaf(core.ty(slot)).base();
                if !types.is_attribute(field) || types.overlap(field, ty).is_none() {
                    continue;
                }
                let (mut clauses, mut value) = (Vec::new(), slot);
                while types.element(core.ty(value)).is_some() {
                    let (generator, element) = core.generator("e", value);
                    clauses.push(generator);
                    value = element;
                }
                clauses.push(core.filter(core.is(value, ty, false)));
                lists.push(core.comprehension(&clauses, core.narrow(value, ty)));
            }
        }
        core.each_in_set(self.joined(ty, lists), |attribute| attribute)
    }

    fn edge_test(&mut self, edge: Ty, players: &[NodeId]) -> NodeId {
        let (core, types) = (self.core, self.core.types);
        let slots = types.nominal(edge).map(|id| core.tables.schema.slots(types.hierarchy(), id));
        let roles = slots.iter().flat_map(|slots| slots.iter().filter(|slot| slot.is_role()));
        let given = roles.zip(players).filter(|(_, player)| !core[**player].is_omitted());
        self.with_names(edge, &Vec::from_iter(given.map(|(&role, &player)| (role, player))), 0)
    }

    /// Gives the players from `next` on a name, since the test may need them more than once.
    fn with_names(&mut self, edge: Ty, given: &[(SchemaMember, NodeId)], next: usize) -> NodeId {
        let Some(&(_, player)) = given.get(next) else { return self.has_players(edge, given) };
        self.core.bind(player, |player| {
            let mut given = given.to_vec();
            given[next].1 = player;
            self.with_names(edge, &given, next + 1)
        })
    }

    fn has_players(&mut self, edge: Ty, given: &[(SchemaMember, NodeId)]) -> NodeId {
        let (core, types) = (self.core, self.core.types);
        // Each row is an edge, with one player for each role that is asked about.
        let (generator, instance) = core.generator("edge", core.all_values(edge));
        let (mut clauses, mut row) = (vec![generator], Vec::new());
        for &(role, player) in given {
            let mut held = self.read(instance, role.name, role.ty);
            if types.element(role.ty).is_some() && types.element(core.ty(player)).is_none() {
                let (generator, one) = core.generator("player", held);
                clauses.push(generator);
                held = one;
            }
            row.push(core.coerce(held, core.ty(player).with_bits_of(core.ty(held))));
        }
        let players: Vec<_> = given.iter().map(|it| it.1).collect();
        let is_number = |&it: &NodeId| types.is_graph_type(core.ty(it)) && !core.ty(it).is_opt();
        let is_fixed = !row.iter().any(|&it| core.has_decisions(it))
            && !given.iter().any(|it| types.has_decisions(it.0.ty));
        if !is_fixed
            || !players.iter().chain(&row).all(is_number)
            || !(1..=3).contains(&given.len())
        {
            let same =
                row.iter().zip(&players).map(|(&held, &player)| core.are_equal(held, player));
            return core.call("exists", Ty::BOOL, &[core.comprehension(&clauses, core.all(same))]);
        }
        let key = given.iter().map(|&(role, player)| (role.name, core.ty(player).base())).collect();
        match Vec::from_iter(players.iter().filter(|&&it| core.has_decisions(it)))[..] {
            [] => self.is_related((edge, key, false), &clauses, &row, &players),
            [&decision] => {
                let answers = core.each(core.all_values(core.ty(decision)), |value| {
                    let players = Vec::from_iter(
                        players.iter().map(|&it| if it == decision { value } else { it }),
                    );
                    self.is_related((edge, key, false), &clauses, &row, &players)
                });
                core.index(answers, core.coerce(decision, Ty::VAR_INT))
            }
            _ => self.is_in_table((edge, key, true), &clauses, &row, &players),
        }
    }

    /// A test of parameters, which makes one number of them and looks for that in a set.
    fn is_related(
        &mut self,
        key: Relation,
        clauses: &[NodeId],
        row: &[NodeId],
        players: &[NodeId],
    ) -> NodeId {
        let (context, core) = (self.context, self.core);
        let code = |players: &[NodeId]| {
            let digits =
                players.iter().map(|&it| (core.coerce(it, Ty::INT), core.all_values(core.ty(it))));
            let shift =
                |code, all| core.arithmetic("*", code, core.call_as("card", Ty::INT, &[all]));
            let code = digits.fold(None, |code, (digit, all)| {
                Some(code.map_or(digit, |code| core.sum([shift(code, all), digit])))
            });
            code.unwrap_or(core.int(0))
        };
        let name = format!("{} codes", core.display(key.0));
        let codes = *self.relations.entry(key).or_insert_with(|| {
            let (list, ty) = (core.comprehension(clauses, code(row)), core.types.set_of(Ty::INT));
            context.define(
                core.global(&name),
                core.unbounded(ty),
                core.rebuild(list, ty, core[list].operands.to_vec()),
            )
        });
        core.test("in", code(players), codes)
    }

    fn is_in_table(
        &mut self,
        key: Relation,
        clauses: &[NodeId],
        row: &[NodeId],
        players: &[NodeId],
    ) -> NodeId {
        let (context, core) = (self.context, self.core);
        let numbers = |players: &[NodeId]| {
            let numbers = players.iter().map(|&it| core.coerce(it, Ty::VAR_INT));
            core.list(Ty::INT.with_var(players.iter().any(|&it| core.has_decisions(it))), numbers)
        };
        let name = format!("{} players", core.display(key.0));
        let table = *self.relations.entry(key).or_insert_with(|| {
            let rows = core.length(core.comprehension(clauses, core.int(1)));
            let (generator, number) = core.generator("number", numbers(row));
            let cells = core.comprehension(&[clauses, &[generator]].concat(), number);
            let table =
                core.reshaped(vec![core.up_to(rows), core.up_to(core.int(row.len()))], cells);
            context.define(core.global(&name), core.unbounded(core.ty(table)), table)
        });
        context.include("table.mzn");
        let is_empty = core.test("=", core.length(table), core.int(0));
        core.if_else(
            Ty::VAR_BOOL,
            is_empty,
            core.bool(false),
            core.test("table", numbers(players), table),
        )
    }
}

/// An edge, some of its roles with the types of their players, and whether it is for `table`.
type Relation = (Ty, Vec<(Name, Ty)>, bool);
