//! The check of values: index sets, domains, bounds and assertions.
//!
//! An interpreter of the core tree computes what is par, as MiniZinc does while it compiles. It
//! never guesses: a decision, missing data and a failure are values that cause no diagnostic.
//! `docs/architecture.md` has a map of the parts.

mod access;
mod assertions;
mod bounds;
mod budget;
mod calls;
mod closures;
mod comprehensions;
mod conformity;
mod context;
mod enums;
mod environment;
mod expressions;
mod failures;
mod items;
mod literals;
mod logic;
mod memo;
mod primitives;
mod prover;
mod queries;
mod reification;
mod runtime;
mod schema;
mod symbolic;
mod value;

use std::rc::Rc;

use rustc_hash::{FxHashMap, FxHashSet};

use self::budget::{Budget, Exhausted};
pub(crate) use self::queries::{Evaluation, Summary, evaluate_probes, summarise};
use self::value::Value;
use crate::core::{Builder, Core, NodeId, SymbolId};
use crate::diagnostics::Findings;
use crate::syntax::ItemId;

/// Checks the values of every item that has no type error.
pub(crate) fn check_values<'a>(core: &'a Core<'a>, builder: &mut Builder<'a>) -> Findings {
    let mut evaluator = Evaluator::new(core, builder);
    let mut findings = Findings::default();
    evaluator.check_calls_in_output(&mut findings);
    evaluator.check_items();
    if !evaluator.failures.has_errors() && !core.has_errors() {
        evaluator.check_bounds();
    }
    findings.append(&evaluator.findings());
    findings
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stop {
    /// It is undefined, and the nearest Boolean is false. `Failures` holds the reason.
    Undefined,
    /// The item has used up its share of the budget.
    Exhausted,
}

impl From<Exhausted> for Stop {
    fn from(_: Exhausted) -> Stop {
        Stop::Exhausted
    }
}

type Eval<T = Value> = Result<T, Stop>;

/// The walk over the tree. Where it stands is in the [`context::Context`] that it passes down.
struct Evaluator<'a, 'b> {
    core: &'a Core<'a>,
    builder: &'b mut Builder<'a>,
    runtime: runtime::Runtime<'a>,
    environment: environment::Environment,
    symbolic: symbolic::Reasoner,
    failures: failures::Failures,
    bounds: bounds::Bounds,
    memo: memo::Memo,
    summaries: prover::Summaries,
    /// The top-level definitions that have been evaluated, or are being.
    started: FxHashSet<ItemId>,
    functions: FxHashMap<SymbolId, Option<Rc<calls::Function<'a>>>>,
    loop_nests: FxHashMap<NodeId, Rc<comprehensions::LoopNest>>,
}

impl<'a, 'b> Evaluator<'a, 'b> {
    fn new(core: &'a Core<'a>, builder: &'b mut Builder<'a>) -> Evaluator<'a, 'b> {
        let budget = Rc::new(Budget::new(core.program.settings.budget()));
        Evaluator {
            core,
            builder,
            runtime: runtime::Runtime::new(core, budget.clone()),
            environment: Default::default(),
            symbolic: symbolic::Reasoner::new(budget),
            failures: Default::default(),
            bounds: Default::default(),
            memo: Default::default(),
            summaries: Default::default(),
            started: Default::default(),
            functions: Default::default(),
            loop_nests: Default::default(),
        }
    }

    #[inline]
    fn spend(&self, steps: usize) -> Eval<()> {
        Ok(self.runtime.budget.spend(steps)?)
    }

    fn findings(&mut self) -> Findings {
        Findings { unfinished: self.runtime.budget.unfinished.get(), ..self.failures.take() }
    }
}
