//! Variables, the constraints on them, and propagation. It knows nothing of the tree.

mod arithmetic;
mod domains;
mod linear;
mod selection;

use std::collections::VecDeque;
use std::rc::Rc;

pub(super) use arithmetic::Function;
use domains::Narrowed;
pub(super) use domains::{Domain, Domains, MOST_GAPS, tolerance};
pub(super) use linear::Relation;
use rustc_hash::FxHashSet;
use smallvec::SmallVec;

use super::linear::Linear;
use crate::eval::budget::{Budget, Exhausted};
use crate::eval::value::{Elements, IntSet, Value};

/// After so many changes a variable wakes its constraints only when it becomes fixed. Otherwise
/// `x < y /\ y < x` would count through both domains.
const MOST_WAKINGS: u8 = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(in crate::eval) struct VariableId(u32);

impl VariableId {
    pub(super) fn index(self) -> usize {
        self.0 as usize
    }
}

/// The position of a constraint in the order of posting.
pub(super) type ConstraintId = usize;

/// Where `holds` is given, it tells whether the constraint is true. Otherwise it must be.
#[derive(Clone)]
pub(super) enum Constraint {
    /// `sum` compared with zero.
    Linear {
        sum: Linear,
        relation: Relation,
        holds: Option<VariableId>,
    },
    Member {
        variable: VariableId,
        set: Rc<IntSet>,
        holds: Option<VariableId>,
    },
    Function {
        function: Function,
        operands: SmallVec<[VariableId; 2]>,
        result: VariableId,
    },
    /// The element at `position`, counted from 0; or else the nearest one.
    Element {
        position: VariableId,
        elements: Rc<Elements>,
        result: VariableId,
    },
    AllDifferent(Vec<VariableId>),
}

impl Constraint {
    pub(super) fn for_each_variable(&self, mut visit: impl FnMut(VariableId)) {
        match self {
            Constraint::Linear { sum, holds, .. } => {
                sum.terms.iter().map(|term| term.0).chain(*holds).for_each(visit)
            }
            Constraint::Member { variable, holds, .. } => {
                holds.iter().chain([variable]).copied().for_each(visit)
            }
            Constraint::Function { operands, result, .. } => {
                operands.iter().chain([result]).copied().for_each(visit)
            }
            Constraint::Element { position, elements, result } => {
                visit(*position);
                visit(*result);
                if let Elements::Values(values) = &**elements {
                    values.iter().for_each(|it| for_each_variable_in(it, &mut visit));
                }
            }
            Constraint::AllDifferent(variables) => variables.iter().copied().for_each(visit),
        }
    }

    /// The steps that one propagation takes.
    fn cost(&self, domains: &Domains) -> usize {
        1 + match self {
            Constraint::Linear { sum, .. } => sum.terms.len() / 4,
            Constraint::Member { set, .. } => set.intervals().len() / 4,
            Constraint::Function { operands, .. } => operands.len() / 4,
            Constraint::Element { position, elements, .. } => {
                domains[*position].range.integers().len().min(elements.len()) / 2
            }
            Constraint::AllDifferent(variables) => variables.len() * (1 + variables.len() / 16),
        }
    }

    fn propagate(&self, domains: &mut Domains) -> Narrowed {
        match *self {
            Constraint::Linear { ref sum, relation, holds } => domains.linear(sum, relation, holds),
            Constraint::Member { variable, ref set, holds } => domains.member(variable, set, holds),
            Constraint::Function { function, ref operands, result } => {
                domains.function(function, operands, result)
            }
            Constraint::Element { position, ref elements, result } => {
                domains.element(position, elements, result)
            }
            Constraint::AllDifferent(ref variables) => domains.all_different(variables),
        }
    }
}

/// Visits the variables of a number, a truth value or a set.
pub(super) fn for_each_variable_in(value: &Value, visit: &mut impl FnMut(VariableId)) {
    match value {
        &Value::Variable(variable) => visit(variable),
        Value::Linear(sum) => sum.terms.iter().for_each(|term| visit(term.0)),
        Value::SetVariable(set) => set.iter().for_each(|it| for_each_variable_in(&it.1, visit)),
        _ => {}
    }
}

#[derive(Default)]
pub(super) struct Store {
    /// The domains as they were before any constraint.
    pub(super) declared: Domains,
    pub(super) domains: Domains,
    /// By variable: the constraints that mention it, and how often it has woken them.
    watchers: Vec<(SmallVec<[u32; 4]>, u8)>,
    /// Each with whether it is in the queue.
    constraints: Vec<(Constraint, bool)>,
    queue: VecDeque<u32>,
    /// Each change of a domain, with the constraint that made it.
    trail: Vec<(VariableId, u32)>,
    /// The constraint that has left a variable without a value. Nothing changes after that.
    pub(super) conflict: Option<ConstraintId>,
}

impl Store {
    pub(super) fn add_variable(&mut self, domain: Domain) -> VariableId {
        self.watchers.push(Default::default());
        self.declared.add(domain.clone());
        self.domains.add(domain)
    }

    pub(super) fn len(&self) -> usize {
        self.constraints.len()
    }

    pub(super) fn constraint(&self, id: ConstraintId) -> &Constraint {
        &self.constraints[id].0
    }

    /// Adds a constraint and runs it once. Those that it wakes wait for [`Store::propagate`].
    pub(super) fn post(
        &mut self,
        constraint: Constraint,
        budget: &Budget,
    ) -> Result<(), Exhausted> {
        let (id, mut count) = (self.constraints.len(), 0);
        constraint.for_each_variable(|variable| {
            self.watchers[variable.index()].0.push(id as u32);
            count += 1;
        });
        self.constraints.push((constraint, false));
        budget.spend(2 + count / 2)?;
        self.run(id, budget)
    }

    /// Runs the constraints that wait, until none does.
    pub(super) fn propagate(&mut self, budget: &Budget) -> Result<(), Exhausted> {
        while let Some(id) = self.queue.pop_front() {
            self.constraints[id as usize].1 = false;
            self.run(id as usize, budget)?;
        }
        Ok(())
    }

    fn run(&mut self, id: ConstraintId, budget: &Budget) -> Result<(), Exhausted> {
        if self.conflict.is_some() {
            return Ok(());
        }
        let constraint = &self.constraints[id].0;
        budget.spend(constraint.cost(&self.domains))?;
        if constraint.propagate(&mut self.domains).is_err() {
            self.conflict = Some(id);
        }
        let mut woken = 0;
        while let Some(variable) = self.domains.changed.pop() {
            self.trail.push((variable, id as u32));
            let (watchers, wakings) = &mut self.watchers[variable.index()];
            *wakings = wakings.saturating_add(1);
            if *wakings > MOST_WAKINGS && self.domains[variable].range.fixed().is_none() {
                continue;
            }
            woken += watchers.len();
            for &watcher in watchers.iter() {
                if !std::mem::replace(&mut self.constraints[watcher as usize].1, true) {
                    self.queue.push_back(watcher);
                }
            }
        }
        budget.spend((woken + std::mem::take(&mut self.domains.unpaid)) / 8)
    }

    /// The constraints that may have a part in the conflict, in the order of posting.
    pub(super) fn suspects(&self) -> Vec<ConstraintId> {
        let (mut suspects, mut variables) = (FxHashSet::default(), FxHashSet::default());
        let last = self.conflict.map(|id| (None, id));
        let earlier = self.trail.iter().rev().map(|&(variable, id)| (Some(variable), id as usize));
        for (changed, id) in last.into_iter().chain(earlier) {
            if changed.is_none_or(|it| variables.contains(&it)) && suspects.insert(id) {
                self.constraint(id).for_each_variable(|it| _ = variables.insert(it));
            }
        }
        let mut suspects = Vec::from_iter(suspects);
        suspects.sort_unstable();
        suspects
    }

    /// What `constraints` alone make of the declared domains.
    pub(super) fn replay(
        &self,
        constraints: impl IntoIterator<Item = ConstraintId>,
        budget: &Budget,
    ) -> Result<Store, Exhausted> {
        budget.spend(self.watchers.len() / 8)?;
        let watchers = vec![Default::default(); self.watchers.len()];
        let mut store = Store { domains: self.declared.clone(), watchers, ..Store::default() };
        for id in constraints {
            store.post(self.constraint(id).clone(), budget)?;
        }
        store.propagate(budget).map(|()| store)
    }
}
