//! Comprehensions, and the order in which their filters are tried.

use std::cell::Cell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::context::{Context, Demand, Stage};
use super::symbolic::{SymbolicArray, Term};
use super::value::{Array, Elements, Value};
use super::{Eval, Evaluator, Stop, prover};
use crate::core::{Core, Node, NodeId, Op, SymbolId};
use crate::settings::with_stack;
use crate::syntax::Known;
use crate::types::Ty;

/// A loop with fewer iterations, and none inside it, costs less to unroll than to prove.
const SHORTEST_PROVED: usize = 12;
/// A loop is no longer tried once so many more of its proofs have failed than have succeeded.
const FAILED_PROOFS: i32 = 2;

/// A comprehension, as MiniZinc runs it.
pub(super) struct LoopNest {
    /// Outermost first.
    pub(super) loops: Vec<Loop>,
    pub(super) key: Option<NodeId>,
    pub(super) element: NodeId,
}

pub(super) struct Loop {
    pub(super) variable: SymbolId,
    pub(super) ty: Ty,
    pub(super) source: NodeId,
    /// Whether it is `x = value`, which has one iteration.
    pub(super) is_binding: bool,
    /// The parts of `where` clauses that are tried once this variable is bound.
    pub(super) filters: SmallVec<[NodeId; 2]>,
    failed_proofs: Cell<i32>,
}

impl LoopNest {
    fn of(core: &Core, comprehension: &Node) -> LoopNest {
        let (clauses, last) = comprehension.operands.split_at(comprehension.operands.len() - 2);
        let mut loops: Vec<Loop> = Vec::new();
        for clause in clauses.iter().map(|&it| &core[it]) {
            let source = clause.operands[0];
            let Some(variable) = clause.binder() else {
                for filter in core.chain(Known::And, source) {
                    let level = earliest_level(core, filter, &loops);
                    loops[level].filters.push(filter);
                }
                continue;
            };
            let is_binding = matches!(clause.op, Op::Binding(_));
            let (filters, failed_proofs) = Default::default();
            loops.push(Loop {
                variable,
                ty: clause.ty,
                source,
                is_binding,
                filters,
                failed_proofs,
            });
        }
        loops.iter_mut().for_each(|it| it.filters.sort_by_key(|&it| core.has_decisions(it)));
        LoopNest {
            loops,
            key: Some(last[0]).filter(|&it| !core[it].is_omitted()),
            element: last[1],
        }
    }
}

/// MiniZinc tries a par filter right after the last generator that it mentions.
fn earliest_level(core: &Core, filter: NodeId, loops: &[Loop]) -> usize {
    let last = loops.len() - 1;
    if last == 0 || core.has_decisions(filter) {
        return last;
    }
    let mentioned = core.descendants(filter).filter_map(Node::variable);
    let levels = mentioned.filter_map(|symbol| loops.iter().position(|it| it.variable == symbol));
    let latest = levels.max().unwrap_or(0);
    // The names of one generator are bound together.
    loops.iter().rposition(|it| it.source == loops[latest].source).unwrap_or(last)
}

/// What a comprehension has made so far.
struct Accumulator<'n> {
    nest: &'n LoopNest,
    /// Whether the values of the elements matter, their number, or neither.
    need: Need,
    elements: Elements,
    keys: Vec<Value>,
    /// The number of elements from loops that were not unrolled, if there are any.
    skipped: Option<Term>,
    /// Why the number of elements is not known, if it is not.
    unknown: Option<Value>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Nothing,
    Length,
    Elements,
}

impl<'n> Accumulator<'n> {
    fn new(nest: &'n LoopNest, need: Need) -> Accumulator<'n> {
        let (elements, keys) = Default::default();
        Accumulator { nest, need, elements, keys, skipped: None, unknown: None }
    }

    fn count(&self) -> Option<Term> {
        let skipped = self.skipped.clone().unwrap_or(0.into());
        skipped.plus(self.elements.len() as i64).filter(|_| self.unknown.is_none())
    }

    fn skip(&mut self, count: Option<Term>) {
        let earlier = self.skipped.take().unwrap_or(0.into());
        self.skipped = count.and_then(|count| earlier.add_multiple(1, &count));
        if self.skipped.is_none() {
            self.lose_count(&Value::DECISION);
        }
    }

    fn lose_count(&mut self, cause: &Value) {
        self.unknown = Some(Value::undecided(self.unknown.iter().chain([cause])));
    }
}

impl Evaluator<'_, '_> {
    pub(super) fn loop_nest(&mut self, id: NodeId) -> Rc<LoopNest> {
        let make = || Rc::new(LoopNest::of(self.core, &self.core[id]));
        self.loop_nests.entry(id).or_insert_with(make).clone()
    }

    pub(super) fn comprehension(&mut self, id: NodeId, context: Context) -> Eval {
        let (core, node, nest) = (self.core, &self.core[id], self.loop_nest(id));
        let (element, is_var) = (core.element_of(id), core.has_decisions(id));
        let is_printed = context.stage == Stage::Output
            && element == Ty::STRING
            && self.environment.trace.calls.is_empty();
        let need = match () {
            () if nest.key.is_some() => Need::Elements,
            () if is_printed || is_var && context.demand == Demand::Nothing => Need::Nothing,
            () if is_var && core.types.parts(element).is_empty() => Need::Length,
            () => Need::Elements,
        };
        let mut made = Accumulator::new(&nest, need);
        self.iterate(&nest.loops, &mut made, context.demanding(Demand::Whole))?;
        let is_list = core.types.is_array(node.ty) && nest.key.is_none();
        match made {
            Accumulator { unknown: Some(cause), .. } => Ok(Value::unknown_from([&cause], is_var)),
            Accumulator { skipped: Some(_), .. } => {
                let each = Value::unknown_of(core.types, node.ty);
                let count = made.count().filter(|_| is_list);
                Ok(count.map_or(each.clone(), |count| SymbolicArray::list(count, each).into()))
            }
            _ if is_list => Ok(Array::list(made.elements).into()),
            _ if nest.key.is_some() => self.keyed_array(node, made.keys, made.elements, context),
            _ => Ok(self.set_of(&made.elements, node)),
        }
    }

    fn iterate(&mut self, loops: &[Loop], made: &mut Accumulator, context: Context) -> Eval<()> {
        let Some((outer, inner)) = loops.split_first() else {
            if let Some(key) = made.nest.key {
                made.keys.push(self.eval(key, context.argument())?);
            }
            made.elements.push(self.eval(made.nest.element, context)?);
            return Ok(());
        };
        let source = self.eval(outer.source, context.argument())?;
        if !outer.is_binding && self.is_proved(&source, loops, made, context) {
            return Ok(());
        }
        self.scoped(|it| {
            it.environment.bind_traced(outer.variable, outer.ty, Value::Missing);
            with_stack(|| it.each(source, outer, inner, made, context))
        })
    }

    /// Whether nothing in the loops can fail, and nothing is needed of them that a proof lacks.
    fn is_proved(
        &mut self,
        source: &Value,
        loops: &[Loop],
        made: &mut Accumulator,
        context: Context,
    ) -> bool {
        let length = match source {
            Value::Set(set) if set.is_finite() => set.len(),
            Value::Array(array) => array.len(),
            _ => 0,
        };
        let failed_proofs = &loops[0].failed_proofs;
        let is_long = length >= SHORTEST_PROVED || length > 1 && loops.len() > 1;
        if made.need == Need::Elements
            || !is_long
            || failed_proofs.get() >= FAILED_PROOFS
            || self.symbolic.is_hypothetical()
        {
            return false;
        }
        let count = prover::prove_loops(self, source, loops, made.nest.element, context)
            .filter(|count| count.is_some() || made.need == Need::Nothing);
        failed_proofs.update(|failed| if count.is_some() { failed - 1 } else { failed + 1 });
        count.map(|count| made.skip(count)).is_some()
    }

    fn each(
        &mut self,
        source: Value,
        outer: &Loop,
        inner: &[Loop],
        made: &mut Accumulator,
        context: Context,
    ) -> Eval<()> {
        let mut visit = |value: Value| self.visit(value, outer, inner, made, context);
        match &source {
            _ if outer.is_binding => visit(source),
            Value::Set(set) if !set.is_finite() => Err(Stop::Exhausted),
            Value::Set(set) if outer.ty.base() == Ty::BOOL => {
                set.iter().try_for_each(|member| visit(Value::Bool(member != 0)))
            }
            Value::Set(set) => set.iter().try_for_each(|member| visit(Value::Int(member))),
            Value::Array(array) => array.iter().try_for_each(visit),
            _ if source.is_symbolic() => {
                let count =
                    self.assuming(|it| it.visit_any(&source, outer, inner, made, context))?;
                made.skip(count);
                Ok(())
            }
            _ => {
                made.lose_count(&source);
                Ok(())
            }
        }
    }

    /// Walks a loop over missing data once, for all its iterations. Gives the number of elements.
    fn visit_any(
        &mut self,
        source: &Value,
        outer: &Loop,
        inner: &[Loop],
        made: &Accumulator,
        context: Context,
    ) -> Eval<Option<Term>> {
        let name = self.core.text(self.core[outer.variable].name);
        let Some((member, iterations)) = self.symbolic.assume_member(name, source) else {
            return Ok(None);
        };
        let mut each = Accumulator::new(made.nest, made.need);
        self.visit(member, outer, inner, &mut each, context)?;
        Ok(self.symbolic.product_of_counts(iterations, each.count()))
    }

    #[inline]
    fn visit(
        &mut self,
        value: Value,
        outer: &Loop,
        inner: &[Loop],
        made: &mut Accumulator,
        context: Context,
    ) -> Eval<()> {
        self.spend(1)?;
        self.environment.set(outer.variable, value);
        self.filter(&outer.filters, inner, made, context)
    }

    fn filter(
        &mut self,
        filters: &[NodeId],
        inner: &[Loop],
        made: &mut Accumulator,
        context: Context,
    ) -> Eval<()> {
        for (position, &filter) in filters.iter().enumerate() {
            let value = self.eval(filter, context.argument())?;
            if let Value::Bool(true) = value {
                continue;
            }
            let is_var = self.core.has_decisions(filter);
            let value = match value {
                // What a decision filters out stays in the list, as `<>`.
                Value::Bool(false) if is_var => Value::DECISION,
                Value::Bool(false) => return Ok(()),
                undecided => undecided,
            };
            made.lose_count(&value);
            let rest = &filters[position + 1..];
            let result =
                self.under(&value, is_var, true, context.argument(), |it, inner_context| {
                    with_stack(|| it.filter(rest, inner, made, inner_context))
                        .map(|()| Value::Missing)
                });
            match result {
                Err(Stop::Undefined) if is_var => _ = self.become_false(true, context.guarded()),
                result => _ = result?,
            }
            return Ok(());
        }
        self.iterate(inner, made, context)
    }
}
