//! The bounds of decisions.
//!
//! After the check of values, `flatten` walks the items in MiniZinc's order and turns what it
//! understands into the variables and constraints of a `store`, which narrows their domains. It
//! never searches. Whatever it does not understand, or cannot pay for, it leaves free. So every
//! solution of the model is one of the store, and a conflict there is a proof.

mod conflict;
mod flatten;
mod linear;
mod range;
mod reflection;
mod solver_limits;
mod store;

use indexmap::{IndexMap, IndexSet};
use rustc_hash::FxBuildHasher;

use self::conflict::Sources;
use self::flatten::Flattener;
pub(super) use self::linear::Linear;
pub(super) use self::reflection::{Reflection, is_reflection};
pub(super) use self::store::VariableId;
use self::store::{Domain, Store};
use super::Evaluator;
use super::budget::Exhausted;
use super::context::Context;
use crate::core::{Core, Node, NodeId, Op};
use crate::diagnostics::{Consequence, Finding};
use crate::source;
use crate::syntax::{ItemId, ItemKind};

/// All that is known of the decisions.
#[derive(Default)]
pub(super) struct Bounds {
    store: Store,
    /// By variable.
    origins: Vec<Origin>,
    sources: Sources,
    pub(super) reflection: Reflection,
    /// Whether a part of the model has been passed over, which may have narrowed any decision.
    is_incomplete: bool,
    /// Each access with a decision as its index, and its fault if it has been out of range each time.
    accesses: IndexMap<NodeId, Option<Finding>, FxBuildHasher>,
    features: solver_limits::Features,
}

/// What a variable stands for, and what MiniZinc may know of it.
#[derive(Clone, Copy)]
struct Origin {
    /// Its declaration, or the product or objective whose value it is.
    node: Option<NodeId>,
    usage: Usage,
}

#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Usage {
    /// MiniZinc has the same bounds as the store.
    Unused,
    /// MiniZinc may have narrowed it by what the store has too.
    Constrained,
    /// It has a part in something that the store lacks.
    Opaque,
}

impl Bounds {
    fn add_variable(&mut self, domain: Domain, node: Option<NodeId>, usage: Usage) -> VariableId {
        self.origins.push(Origin { node, usage });
        self.store.add_variable(domain)
    }

    fn usage(&self, variable: VariableId) -> Usage {
        if self.is_incomplete { Usage::Opaque } else { self.origins[variable.index()].usage }
    }

    /// Whether MiniZinc is sure to have come this far, as it stops at a conflict.
    fn is_reached(&self) -> bool {
        !self.is_incomplete && self.store.conflict.is_none()
    }

    fn mark(&mut self, variable: VariableId, usage: Usage) {
        let own = &mut self.origins[variable.index()].usage;
        *own = usage.max(*own);
    }
}

impl Evaluator<'_, '_> {
    /// Reports a conflict, and what else the bounds tell.
    pub(super) fn check_bounds(&mut self) {
        // The end of this part of the budget gets no note.
        let unfinished = self.runtime.budget.unfinished.get();
        self.narrow();
        if self.bounds.store.conflict.is_some() {
            conflict::report(self);
        } else {
            let accesses = std::mem::take(&mut self.bounds.accesses);
            for finding in accesses.into_values().flatten() {
                self.report(finding, Consequence::BecomesFalse, Context::default());
            }
            solver_limits::report(self);
        }
        self.runtime.budget.unfinished.set(unfinished);
    }

    /// Flattens the items, up to the first conflict.
    pub(super) fn narrow(&mut self) {
        let (program, budget) = (self.core.program, self.runtime.budget.clone());
        if self.core.nodes().any(|it| hides_constraints(self.core, it)) {
            return;
        }
        budget.refill(program.settings.narrowing_budget());
        // What it holds has been computed from decisions that had no variables.
        self.memo.forget_values();
        self.bounds.reflection = Reflection::of_compiler();
        let mut files = Vec::new();
        for item in self.flattening_order() {
            let Some(tree) = self.builder.complete(item) else {
                self.bounds.is_incomplete = true;
                continue;
            };
            if self.core[tree].op == Op::Constraint && !files.contains(&self.core[tree].span.file) {
                files.push(self.core[tree].span.file);
            }
            // MiniZinc has its own order for the constraints of several files.
            self.bounds.reflection.is_order_known &= files.len() <= 1;
            let claim = budget.claim(0);
            let accesses = self.bounds.accesses.len();
            let outcome = self.scoped(|it| Flattener::new(it, tree).item(tree));
            if let Err(Exhausted) = outcome {
                self.bounds.is_incomplete = true;
                self.bounds.accesses.truncate(accesses);
            }
            budget.release(claim);
            if self.bounds.store.conflict.is_some() || budget.is_spent() {
                self.bounds.is_incomplete |= budget.is_spent();
                break;
            }
        }
    }

    /// The declarations, each after those that it needs; then the objective and the constraints.
    fn flattening_order(&self) -> IndexSet<ItemId, FxBuildHasher> {
        let program = self.core.program;
        let users = || program.users_items().map(|it| it.0);
        let stage = |it: ItemId| match program.ast[it].kind {
            ItemKind::Constraint { .. } => 2,
            ItemKind::Solve { .. } => 1,
            _ => 0,
        };
        let ordered = self.core.tables.order.iter().copied().chain(users());
        let early =
            ordered.filter(|&it| program.origin(it) == source::Origin::User && stage(it) == 0);
        let mut items = IndexSet::<_, FxBuildHasher>::from_iter(early);
        items.extend(users().filter(|&it| stage(it) == 1));
        items.extend(users());
        items
    }
}

/// Whether `node` is a `let` that is par, and so left to the interpreter, yet restricts a decision.
fn hides_constraints(core: &Core, node: &Node) -> bool {
    let restricts = |&item: &NodeId| match core[item].parts() {
        (Op::Constraint, &[condition, _]) => core.has_decisions(condition),
        (Op::Declare(_), &[domain, given, ..]) => {
            core.has_bounds(domain) && core.has_decisions(given)
        }
        _ => false,
    };
    node.op == Op::Let && !core.types.has_decisions(node.ty) && node.operands.iter().any(restricts)
}
