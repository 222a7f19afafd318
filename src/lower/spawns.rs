//! Makes a number of each `spawn`, and a table of each of its arguments.
//!
//! ```text
//! list of Van: vans = [spawn Van(kg: w) | w in weights];
//! ```
//! becomes
//! ```text
//! list of Van: vans = [Van(i) | i in 1..Van_count];
//! int: Van_count = length([1 | w in weights]);
//! array [1..Van_count] of int: Van_kg_given = [w | w in weights];
//! ```
//! The loops and branches around a `spawn` are its *context*, which each table repeats.

use rustc_hash::FxHashMap;

use super::model::{Context, Item};
use super::numbering::{Segment, Site};
use crate::core::{Core, NodeId, Op, SymbolId};
use crate::diagnostics::Obstacle;
use crate::settings::with_stack;
use crate::types::{Kind, Ty};

pub(super) fn run(context: &Context, items: &mut [Item]) {
    let core = context.core;
    let mut found = Vec::new();
    for item in context.top_level(items) {
        let is_definition = matches!(core[item].op, Op::Declare(_) | Op::Assign(_));
        find(
            context,
            item,
            Place { is_definition, is_repeated: false, is_condition: false },
            &mut found,
        );
    }
    // An argument is evaluated before the `spawn` that it is for.
    found.sort_by_key(|&(spawn, _)| (core[spawn].span.file, core[spawn].span.end));
    let site = |&(spawn, is_repeated): &(NodeId, bool)| {
        let name = || core.global(&format!("{} count", core.display(core.ty(spawn))));
        let count = if is_repeated { core.variable(name(), Ty::INT) } else { core.int(1) };
        Site { ty: core.ty(spawn), count, slots: Default::default() }
    };
    context.sites.get_or_init(|| found.iter().map(site).collect());
    if found.is_empty() || context.is_refused() {
        return;
    }
    let sites = found.iter().enumerate().map(|(site, it)| (it.0, site)).collect();
    let mut pass = Spawns { context, core, sites, clauses: Vec::new(), keys: Vec::new() };
    for item in items {
        item.root = pass.visit(item.root);
    }
}

#[derive(Clone, Copy)]
struct Place {
    is_definition: bool,
    /// In a loop or a branch.
    is_repeated: bool,
    is_condition: bool,
}

fn find(context: &Context, id: NodeId, place: Place, found: &mut Vec<(NodeId, bool)>) {
    let core = context.core;
    let node = &core[id];
    match node.op {
        Op::Spawn if !place.is_definition => {
            _ = context.refuse(id, Obstacle::SpawnOutsideDefinition)
        }
        Op::Spawn if place.is_condition => _ = context.refuse(id, Obstacle::SpawnInCondition),
        Op::Spawn => found.push((id, place.is_repeated)),
        _ => {}
    }
    for (position, &operand) in node.operands.iter().enumerate() {
        let is_last = position + 1 == node.operands.len();
        let is_condition = matches!(node.op, Op::Generator(_) | Op::Filter)
            || node.op == Op::If && position % 2 == 0 && !is_last;
        // A field's default is written elsewhere, and every `spawn` would evaluate it anew.
        let is_elsewhere = node.op == Op::Spawn && !node.span.encloses(core[operand].span);
        let inner = Place {
            is_definition: place.is_definition
                && !is_elsewhere
                && !matches!(node.op, Op::Lambda | Op::Domain(_)),
            is_repeated: place.is_repeated || matches!(node.op, Op::If | Op::Comprehension),
            is_condition: place.is_condition || is_condition,
        };
        core.at(node.span, || find(context, operand, inner, found));
    }
}

struct Spawns<'a> {
    context: &'a Context<'a>,
    core: &'a Core<'a>,
    sites: FxHashMap<NodeId, usize>,
    /// The context, as the clauses of a comprehension.
    clauses: Vec<NodeId>,
    /// The position of each generator. Together they grow from one iteration to the next.
    keys: Vec<NodeId>,
}

impl Spawns<'_> {
    fn has_spawn(&self, node: NodeId) -> bool {
        self.core.descendants(node).any(|it| it.op == Op::Spawn)
    }

    fn visit(&mut self, id: NodeId) -> NodeId {
        let core = self.core;
        let node = &core[id];
        let outer = (self.clauses.len(), self.keys.len());
        let visited = match node.op {
            Op::Spawn => {
                let position = self.tabulate(id);
                self.instance(id, position)
            }
            Op::Comprehension if self.has_spawn(id) => self.comprehension(id),
            Op::If => {
                let arms = node.operands.chunks(2).flat_map(|arm| {
                    let condition = arm.first().filter(|_| arm.len() == 2).copied();
                    self.clauses.extend(condition.map(|it| core.filter(it)));
                    let value = core.at(node.span, || self.visit(arm[arm.len() - 1]));
                    if let (Some(condition), Some(clause)) = (condition, self.clauses.last_mut()) {
                        *clause = core.filter(core.call("not", Ty::BOOL, &[condition]));
                    }
                    condition.into_iter().chain([value])
                });
                core.rebuild(id, node.ty, arms.collect())
            }
            Op::Let => core.map(id, |item| {
                let item = self.visit(item);
                if let (&Op::Declare(symbol), &[_, value, ..]) = core[item].parts() {
                    self.clauses.push(core.add(Op::Binding(symbol), core.ty(item), [value]));
                }
                item
            }),
            _ => core.map(id, |operand| self.visit(operand)),
        };
        self.clauses.truncate(outer.0);
        self.keys.truncate(outer.1);
        visited
    }

    fn comprehension(&mut self, id: NodeId) -> NodeId {
        let core = self.core;
        let [clauses @ .., key, element] = &core[id].operands[..] else { return id };
        // The usual case needs no search: the instances come one after the other.
        if self.clauses.is_empty()
            && core[*element].op == Op::Spawn
            && core[*key].is_omitted()
            && core.descendants(id).filter(|it| it.op == Op::Spawn).count() == 1
        {
            self.clauses.extend(clauses);
            self.tabulate(*element);
            let (generator, position) = core.generator("i", core.up_to(self.site(*element).count));
            return core.rebuild(
                id,
                core.ty(id),
                vec![generator, *key, self.instance(*element, position)],
            );
        }
        let first = self.clauses.len();
        for &clause in clauses {
            let clause = self.visit(clause);
            self.enter(clause);
        }
        let mut operands = self.clauses[first..].to_vec();
        operands.extend([self.visit(*key), self.visit(*element)]);
        core.rebuild(id, core.ty(id), operands)
    }

    /// Adds `clause` to the context. A generator runs over positions, which make the key.
    fn enter(&mut self, clause: NodeId) {
        let core = self.core;
        let (&Op::Generator(symbol), &[source]) = core[clause].parts() else {
            return self.clauses.push(clause);
        };
        if core.ty(source).is_var() {
            return self.clauses.push(clause);
        }
        let (all, elements) = (core.local("elements"), core.each(source, |element| element));
        let variable = core.variable(all, core.ty(elements));
        let (generator, position) = core.generator("position", core.up_to(core.length(variable)));
        let element =
            core.add(Op::Binding(symbol), core.ty(clause), [core.index(variable, position)]);
        self.clauses.extend([
            core.add(Op::Binding(all), core.ty(elements), [elements]),
            generator,
            element,
        ]);
        self.keys.push(position);
    }

    fn site(&self, spawn: NodeId) -> &Site {
        &self.context.numbering().sites[self.sites[&spawn]]
    }

    /// The instance that `spawn` makes when it is evaluated for the `position`th time.
    fn instance(&self, spawn: NodeId, position: NodeId) -> NodeId {
        let (core, ty) = (self.core, self.core.ty(spawn));
        let offset = self.context.numbering().offset(ty, Segment::Site(self.sites[&spawn]));
        core.add(Op::Convert, ty, [core.sum(offset.into_iter().chain([position]))])
    }

    /// Declares the count and the slots of `spawn`, and gives its position in this iteration.
    fn tabulate(&mut self, spawn: NodeId) -> NodeId {
        let (context, core) = (self.context, self.core);
        let is_decided = |&clause: &NodeId| match core[clause].parts() {
            (Op::Binding(_), &[value]) => core[value].is_omitted(),
            (_, operands) => core.ty(operands[0]).is_var(),
        };
        if self.clauses.iter().any(is_decided) {
            return context.refuse(spawn, Obstacle::SpawnOfDecision);
        }
        let (name, count) = (core.display(core.ty(spawn)), self.site(spawn).count);
        let id = core.types.nominal(core.ty(spawn));
        let slots =
            id.map(|id| core.tables.schema.slots(core.types.hierarchy(), id)).unwrap_or_default();
        for (slot, pair) in slots.iter().zip(core[spawn].operands.chunks(2)) {
            let value = with_stack(|| self.visit(pair[1]));
            let table = self.table(
                &format!("{name} {} given", core.text(slot.name)),
                count,
                pair[0],
                value,
            );
            self.site(spawn).slots.borrow_mut().push(table);
        }
        let Op::Variable(symbol) = core[count].op else { return count };
        let made = core.comprehension(&self.clauses, core.int(1));
        context.define(symbol, core.unbounded(Ty::INT), core.length(made));
        if self.keys.is_empty() {
            return core.int(1);
        }
        let key = core.tuple(&self.keys);
        let keys = core.comprehension(&self.clauses, key);
        let keys = context.define(
            core.global(&format!("{name} iterations")),
            core.unbounded(core.ty(keys)),
            keys,
        );
        core.add(Op::Call(self.search(&name, keys)), Ty::INT, [key, core.int(1), count])
    }

    /// Declares a binary search for the position of a key in `keys`.
    fn search(&self, name: &str, keys: NodeId) -> SymbolId {
        let core = self.core;
        let symbol = core.global(&format!("{name} position"));
        let (sought, key) = core.parameter("key", core.unbounded(core.element_of(keys)));
        let [(from, low), (to, high)] =
            ["low", "high"].map(|it| core.parameter(it, core.unbounded(Ty::INT)));
        let middle = core.arithmetic("div", core.arithmetic("+", low, high), core.int(2));
        let between = |low, high| core.add(Op::Call(symbol), Ty::INT, [key, low, high]);
        let arms = vec![
            (core.test(">=", low, high), low),
            (
                core.test("<", core.index(keys, middle), key),
                between(core.arithmetic("+", middle, core.int(1)), high),
            ),
            (core.bool(true), between(low, middle)),
        ];
        self.context.add(core.function(
            symbol,
            core.unbounded(Ty::INT),
            &[sought, from, to],
            core.choice(Ty::INT, arms),
        ));
        symbol
    }

    fn table(&self, name: &str, count: NodeId, domain: NodeId, value: NodeId) -> NodeId {
        let (context, core) = (self.context, self.core);
        let is_new = core[value].is_omitted();
        let all = core.comprehension(&self.clauses, value);
        if core[count].as_int().is_none() {
            let domain = core.array_over(core.up_to(count), domain);
            return context.define(core.global(name), domain, if is_new { value } else { all });
        }
        let value =
            if is_new || self.clauses.is_empty() { value } else { core.index(all, core.int(1)) };
        if core.is_simple(value)
            && !core.has_bounds(domain)
            && !matches!(core.types.kind(core.ty(value)), Kind::Bottom)
        {
            return value;
        }
        context.define(core.global(name), domain, value)
    }
}
