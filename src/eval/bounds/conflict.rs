//! Explains a conflict: the few constraints that cause it, and the declarations and data they read.

use std::ops::Range;
use std::rc::Rc;

use indexmap::IndexSet;

use super::store::{Constraint, ConstraintId, Store};
use crate::core::{Node, NodeId, Op, SymbolId, SymbolKind};
use crate::diagnostics::{Clash, Consequence, Fault, Finding, Problem, Related};
use crate::eval::Evaluator;
use crate::eval::context::Context;
use crate::eval::environment::{CallFrame, Environment};
use crate::eval::value::{IntSet, Value};
use crate::source::Span;
use crate::types::Ty;

/// How many of the innermost bindings, and of the outermost calls, a source keeps.
const BINDINGS_KEPT: usize = 8;
const CALLS_KEPT: usize = 3;
/// How many labels there are of each kind.
const MOST_LABELS: usize = 6;
/// How many nodes of a constraint are searched for the data that it reads.
const MOST_NODES: usize = 200;

/// What a constraint says, in the model's terms.
pub(super) enum Claim {
    Holds,
    /// The values of the two operands.
    Comparison([Value; 2]),
    /// The value of this node is in the set.
    Within(NodeId, Value, Rc<IntSet>),
}

/// Where a constraint comes from.
struct Source {
    constraint: ConstraintId,
    place: NodeId,
    claim: Claim,
    bindings: Range<usize>,
    calls: Range<usize>,
}

/// The sources of the constraints that can be to blame, in the order of posting.
#[derive(Default)]
pub(super) struct Sources {
    all: Vec<Source>,
    bindings: Vec<(SymbolId, Ty, Value)>,
    calls: Vec<CallFrame>,
}

impl Sources {
    pub(super) fn add(
        &mut self,
        constraint: ConstraintId,
        place: NodeId,
        claim: Claim,
        now: &Environment,
    ) {
        let (trace, bindings, calls) = (&now.trace, self.bindings.len(), self.calls.len());
        let innermost = &trace.bindings[trace.bindings.len().saturating_sub(BINDINGS_KEPT)..];
        let value = |&(symbol, ty): &(SymbolId, Ty)| Some((symbol, ty, now.get(symbol)?.clone()));
        self.bindings.extend(innermost.iter().filter_map(value));
        self.calls.extend(trace.calls.iter().take(CALLS_KEPT));
        let (bindings, calls) = (bindings..self.bindings.len(), calls..self.calls.len());
        self.all.push(Source { constraint, place, claim, bindings, calls });
    }

    fn of(&self, constraint: ConstraintId) -> Option<&Source> {
        Some(&self.all[self.all.binary_search_by_key(&constraint, |it| it.constraint).ok()?])
    }

    /// Binds the names as they were at `source`, until the end of the current scope.
    fn restore(&self, source: &Source, environment: &mut Environment) {
        for (symbol, ty, value) in &self.bindings[source.bindings.clone()] {
            environment.bind_traced(*symbol, *ty, value.clone());
        }
        environment.trace.calls = self.calls[source.calls.clone()].to_vec();
    }
}

struct Explainer<'e, 'a, 'b> {
    evaluator: &'e mut Evaluator<'a, 'b>,
    /// The values that the constraints read from the data: each with its name and its place.
    data: Vec<((String, String), Span)>,
}

pub(super) fn report(evaluator: &mut Evaluator) {
    // An empty domain, or a value outside one, has said it already.
    if evaluator.failures.has_found_unsatisfiable {
        return;
    }
    let budget = evaluator.runtime.budget.clone();
    budget.refill(evaluator.core.program.settings.narrowing_budget().saturating_mul(20));
    let claim = budget.claim(0);
    let sources = std::mem::take(&mut evaluator.bounds.sources);
    let finding = Explainer { evaluator, data: Vec::new() }.explain(&sources);
    evaluator.environment.trace.calls.clear();
    budget.release(claim);
    if let Some(finding) = finding {
        evaluator.report(finding, Consequence::Unsatisfiable, Context::default());
    }
}

impl Explainer<'_, '_, '_> {
    fn explain(mut self, sources: &Sources) -> Option<Finding> {
        let core = self.evaluator.core;
        let needed = self.needed_constraints(sources);
        let mut reasons = needed.iter().rev().filter_map(|&it| sources.of(it));
        let culprit = reasons.next()?;
        let clash = self.clash(culprit, &needed, sources);
        let mut finding = self.at(culprit, sources, |it| {
            it.find_data(culprit.place);
            it.evaluator.finding(core[culprit.place].span, Fault::NoSolution(clash))
        });
        if let Problem::Value(problem) = &mut finding.problem {
            let unnamed = self
                .data
                .iter()
                .map(|it| &it.0)
                .filter(|it| !it.1.is_empty() && !problem.bindings.contains(it));
            problem.bindings.extend(Vec::from_iter(unnamed.cloned()));
        }
        let mut earlier = IndexSet::new();
        for source in reasons.filter(|it| it.place != culprit.place) {
            if earlier.len() < MOST_LABELS && earlier.insert(source.place) {
                self.at(source, sources, |it| it.find_data(source.place));
                let outermost = sources.calls[source.calls.clone()].first();
                finding = finding.related(core[source.place].span, Related::Narrowing);
                finding = finding.related(outermost.map(|it| core[it.call].span), Related::Call);
            }
        }
        for declaration in self.declarations(&needed) {
            finding = finding.related(core[declaration].span, Related::Declaration);
            self.find_data(core[declaration].operands[0]);
        }
        finding.related.extend(self.data.iter().map(|it| (it.1, Related::Data)));
        let mut seen = IndexSet::from([finding.span]);
        finding.related.retain(|it| seen.insert(it.0));
        Some(finding)
    }

    /// Leaves out the constraints of each place that the conflict can do without.
    fn needed_constraints(&self, sources: &Sources) -> Vec<ConstraintId> {
        let (store, budget) = (&self.evaluator.bounds.store, &self.evaluator.runtime.budget);
        let place = |id: ConstraintId| sources.of(id).map(|it| it.place);
        let mut needed = store.suspects();
        let places = IndexSet::<_>::from_iter(needed.iter().rev().filter_map(|&it| place(it)));
        for left_out in places {
            let rest =
                Vec::from_iter(needed.iter().copied().filter(|&it| place(it) != Some(left_out)));
            match store.replay(rest.iter().copied(), budget) {
                Ok(replay) if replay.conflict.is_some() => {
                    needed = replay.suspects().into_iter().map(|it| rest[it]).collect();
                }
                Ok(_) => {}
                Err(_) => break,
            }
        }
        needed
    }

    /// What the culprit asks, and what the other constraints leave.
    fn clash(&mut self, culprit: &Source, needed: &[ConstraintId], sources: &Sources) -> Clash {
        let (core, node) = (self.evaluator.core, &self.evaluator.core[culprit.place]);
        let store = &self.evaluator.bounds.store;
        let is_kept = |id: &ConstraintId| {
            *id != culprit.constraint
                && (sources.of(*id).is_none() || needed.binary_search(id).is_ok())
        };
        let others = store.replay((0..store.len()).filter(is_kept), &self.evaluator.runtime.budget);
        let Ok(Store { domains, .. }) = others else { return Clash::Unexplained };
        let count = match store.constraint(culprit.constraint) {
            Constraint::AllDifferent(all) => domains.values_of(all).map(|it| (all.len(), it)),
            _ => None,
        };
        if let Constraint::AllDifferent(all) = store.constraint(culprit.constraint) {
            let mut seen = IndexSet::new();
            let mut fixed = all.iter().filter_map(|&it| domains[it].range.fixed());
            let ty = core.types.leaf(core.ty(core.stripped(node.operands[0])));
            let repeated = fixed.find(|&it| !seen.insert(it as i64));
            if let Some(value) =
                repeated.and_then(|it| self.evaluator.runtime.brief(&Value::Int(it as i64), ty))
            {
                return Clash::Repeated(value);
            }
        }
        if let (&Claim::Comparison([Value::Variable(left), Value::Variable(right)]), &[a, b]) =
            (&culprit.claim, &node.operands[..])
            && domains.representative(left) == domains.representative(right)
        {
            return Clash::EqualOperands([core[a].span, core[b].span]);
        }
        self.evaluator.bounds.store.domains = domains;
        let describe = |node: NodeId, value: &Value| {
            let is_plain = !core[node].operands.is_empty() || core[node].variable().is_some();
            let place = Some(core[node].span).filter(|_| !core.types.is_array(core.ty(node)));
            let ty = core.types.leaf(core.ty(core.stripped(node)));
            let shown = self.evaluator.show_bounds(std::slice::from_ref(value), ty)?;
            is_plain.then_some((place, shown))
        };
        match (&culprit.claim, count) {
            (_, Some((decisions, values))) if values < decisions => {
                Clash::TooFewValues { decisions, values }
            }
            (Claim::Within(node, value, set), _) => {
                let ty = core.types.leaf(core.ty(*node));
                let set = self.evaluator.runtime.brief_set(&Value::Set(set.clone()), ty);
                describe(*node, value)
                    .map_or(Clash::Unexplained, |value| Clash::Outside { value, set })
            }
            (Claim::Comparison(values), _)
                if node.known().is_some() && node.operands.len() == 2 =>
            {
                let operands = node.operands.iter().zip(values);
                Clash::Operands(
                    operands.filter_map(|(&node, value)| describe(node, value)).collect(),
                )
            }
            _ if node.ty == Ty::BOOL && !matches!(node.op, Op::Solve(_)) => Clash::False,
            _ => Clash::Unexplained,
        }
    }

    fn declarations(&self, needed: &[ConstraintId]) -> Vec<NodeId> {
        let (core, bounds) = (self.evaluator.core, &self.evaluator.bounds);
        let mut nodes = IndexSet::new();
        for &id in needed.iter().rev() {
            bounds
                .store
                .constraint(id)
                .for_each_variable(|it| nodes.extend(bounds.origins[it.index()].node));
        }
        nodes.into_iter().filter(|&it| core[it].binder().is_some()).take(MOST_LABELS).collect()
    }

    fn at<R>(&mut self, source: &Source, sources: &Sources, run: impl FnOnce(&mut Self) -> R) -> R {
        let scope = self.evaluator.environment.enter();
        sources.restore(source, &mut self.evaluator.environment);
        let result = run(self);
        self.evaluator.environment.leave(scope);
        result
    }

    /// Adds the parameters and the elements of data that `root` mentions.
    fn find_data(&mut self, root: NodeId) {
        for node in self.evaluator.core.descendants(root).take(MOST_NODES) {
            if self.data.len() < MOST_LABELS
                && let Some(datum) = self.datum(node)
                && self.data.iter().all(|it| it.0 != datum.0)
            {
                self.data.push(datum);
            }
        }
    }

    fn datum(&mut self, node: &Node) -> Option<((String, String), Span)> {
        let (core, evaluator) = (self.evaluator.core, &mut *self.evaluator);
        let (whole, indices) = match node.parts() {
            (Op::Index, [array, indices @ ..]) => (&core[*array], indices),
            _ => (node, &[][..]),
        };
        let symbol = whole.variable().filter(|&it| core[it].kind == SymbolKind::Global)?;
        let declaration = &core[evaluator.builder.built(core[symbol].item?)?];
        let given =
            *declaration.operands.get(1).filter(|_| declaration.op == Op::Declare(symbol))?;
        let (mut name, mut value) =
            (core.text(core[symbol].name), evaluator.environment.get(symbol)?.clone());
        let mut place = core[given].span;
        // The data fixes some elements of an array of decisions.
        if core.types.has_decisions(declaration.ty)
            && !declaration.span.encloses(place)
            && indices.is_empty()
        {
            return Some(((name, String::new()), place));
        }
        if let Value::Array(array) = value {
            let context = Context::default().withheld();
            let values = indices.iter().map(|&it| evaluator.eval(it, context).ok());
            let values = values.collect::<Option<Vec<_>>>()?;
            let position = array.position(&values)?;
            let shown = values
                .iter()
                .zip(indices)
                .map(|(it, &index)| evaluator.runtime.brief(it, core.ty(index)));
            name = format!("{name}[{}]", shown.collect::<Option<Vec<_>>>()?.join(", "));
            (value, place) = (array.elements.get(position), evaluator.place_of(given, [position]));
        }
        Some(((name, evaluator.runtime.brief(&value, node.ty)?), place))
    }
}
