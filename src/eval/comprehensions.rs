//! Comprehensions, and the order in which their filters are tried.

use std::cell::Cell;
use std::rc::Rc;

use smallvec::SmallVec;

use super::terms::Term;
use super::value::{Array, Elements, Value};
use super::variables::Variables;
use super::{Eval, Evaluator, Stop};
use crate::settings::{with_stack, with_stack_at};
use crate::syntax::{Comprehension, Expr, ExprId, Name, PatternId};
use crate::types::Ty;

/// The loops of a comprehension, outermost first.
pub(super) struct Plan(Vec<Loop>);

struct Loop {
    pattern: PatternId,
    source: ExprId,
    assigns: bool,
    /// The parts of `where` clauses that can be decided once this variable is bound.
    filters: SmallVec<[ExprId; 2]>,
    failed_trials: Cell<u8>,
}

/// A loop with fewer iterations, and none inside it, costs less to unroll than to try.
const WORTH_A_TRIAL: usize = 12;
/// After so many trials have failed, a loop is just unrolled.
const PATIENCE: u8 = 2;

/// What a comprehension has made so far.
struct Harvest<'a> {
    comprehension: &'a Comprehension,
    element_type: Ty,
    elements: Elements,
    keys: Vec<Value>,
    /// Whether every iteration is known to happen or not, and so the length.
    is_complete: bool,
    /// The number of elements from loops that were not unrolled, if there are any.
    skipped: Option<Term>,
    need: Need,
}

/// What is wanted of a comprehension, beyond that nothing in it fails.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Need {
    Nothing,
    Length,
    Elements,
}

impl<'a> Harvest<'a> {
    fn new(comprehension: &'a Comprehension, element_type: Ty, need: Need) -> Harvest<'a> {
        Harvest {
            comprehension,
            element_type,
            elements: Elements::default(),
            keys: Vec::new(),
            is_complete: true,
            skipped: None,
            need,
        }
    }

    fn count(&self) -> Option<Term> {
        let made = Term::from(self.elements.len() as i64);
        self.skipped
            .as_ref()
            .map_or(Some(made.clone()), |it| made.and_then(it))
            .filter(|_| self.is_complete)
    }

    fn skip(&mut self, count: Option<Term>) {
        self.skipped = count.and_then(|count| {
            self.skipped.as_ref().map_or(Some(count.clone()), |it| it.and_then(&count))
        });
        self.is_complete &= self.skipped.is_some();
    }
}

impl<'a> Evaluator<'a> {
    pub(super) fn comprehension(&mut self, expr: ExprId, comprehension: &'a Comprehension) -> Eval {
        let plan = self.plan(expr, comprehension);
        let element_type = self.types.element(self.type_of(expr)).unwrap_or(Ty::ERROR);
        let is_printed =
            self.frame.is_output && element_type == Ty::STRING && self.frame.calls.is_empty();
        let is_aggregated = self.frame.aggregated == Some(expr);
        let need = match () {
            () if self.is_extended || comprehension.index.is_some() => Need::Elements,
            () if is_printed || self.is_var(expr) && is_aggregated => Need::Nothing,
            () if self.is_var(expr) && self.types.parts(element_type).is_empty() => Need::Length,
            () => Need::Elements,
        };
        let mut harvest = Harvest::new(comprehension, element_type, need);
        self.iterate(&plan.0, &mut harvest)?;
        match harvest {
            Harvest { is_complete: false, .. } => Ok(Value::Unknown),
            Harvest { skipped: Some(_), .. }
                if comprehension.is_set || comprehension.index.is_some() =>
            {
                Ok(Value::Unknown)
            }
            Harvest { skipped: Some(_), .. } => Ok(harvest.count().map(Term::unknown_list).into()),
            _ if comprehension.index.is_some() && self.has_unnumbered_index(self.type_of(expr)) => {
                let index = self.index_type(self.type_of(expr), 0);
                let keys: Vec<_> = harvest.keys.into_iter().map(|key| (key, index)).collect();
                self.keyed_by_values(expr, &keys, harvest.elements)
            }
            _ if comprehension.is_set => Ok(self.set_from(&harvest.elements, element_type)),
            _ if comprehension.index.is_some() => {
                self.keyed_array(expr, &harvest.keys, harvest.elements)
            }
            _ => Ok(Array::list(harvest.elements).into()),
        }
    }

    fn plan(&mut self, expr: ExprId, comprehension: &Comprehension) -> Rc<Plan> {
        if let Some(plan) = self.plans.get(&expr) {
            return plan.clone();
        }
        let mut loops: Vec<Loop> = Vec::new();
        for generator in &comprehension.generators {
            loops.extend(generator.patterns.iter().map(|&pattern| Loop {
                pattern,
                source: generator.source,
                assigns: generator.assigns,
                filters: SmallVec::new(),
                failed_trials: Cell::new(0),
            }));
            for filter in generator.condition.map(|it| self.conjuncts(it)).unwrap_or_default() {
                let level = self.earliest_level(filter, &loops);
                loops[level].filters.push(filter);
            }
        }
        self.plans.entry(expr).or_insert(Rc::new(Plan(loops))).clone()
    }

    fn conjuncts(&self, condition: ExprId) -> Vec<ExprId> {
        let mut pending = vec![condition];
        let mut conjuncts = Vec::new();
        while let Some(part) = pending.pop() {
            match self.ast[part] {
                Expr::Binary { operator: Name::AND, left, right } => pending.extend([right, left]),
                _ => conjuncts.push(part),
            }
        }
        conjuncts
    }

    /// MiniZinc tries a par filter right after the last generator that it mentions.
    fn earliest_level(&self, filter: ExprId, loops: &[Loop]) -> usize {
        let last = loops.len() - 1;
        if last == 0 || self.is_var(filter) {
            return last;
        }
        let mentioned = self.ast.within(filter).filter_map(|expr| self.tables.references.get(expr));
        let level = |declaration: PatternId| {
            let span = self.ast[declaration].span;
            loops.iter().position(|it| self.ast[it.pattern].span.encloses(span))
        };
        let latest = mentioned.filter_map(|it| level(it.declaration)).max().unwrap_or(0);
        // The names of one generator are bound together.
        loops.iter().rposition(|it| it.source == loops[latest].source).unwrap_or(last)
    }

    fn iterate(&mut self, loops: &[Loop], harvest: &mut Harvest<'a>) -> Eval<()> {
        let Some((outer, inner)) = loops.split_first() else { return self.reap(harvest) };
        let source = self.with_unclear_polarity(|evaluator| evaluator.eval(outer.source))?;
        self.frame.depth += 1;
        let result = with_stack_at(self.frame.depth, || {
            self.scoped(|evaluator| {
                evaluator.destructure(outer.pattern, Value::Unknown, Variables::bind);
                evaluator.frame.bound.push(outer.pattern);
                evaluator.each(source, outer, inner, harvest)
            })
        });
        self.frame.depth -= 1;
        result
    }

    fn each(
        &mut self,
        source: Value,
        outer: &Loop,
        inner: &[Loop],
        harvest: &mut Harvest<'a>,
    ) -> Eval<()> {
        if !outer.assigns && self.skips_unrolling(&source, outer, inner, harvest)? {
            return Ok(());
        }
        let element = self.pattern_type(outer.pattern);
        let source = match source {
            Value::Set(set) if !outer.assigns && self.is_tagged(element) => {
                Array::list(self.members_as(&set, element, element)?).into()
            }
            source => source,
        };
        let is_bool = element.base() == Ty::BOOL;
        let mut visit = |value: Value| self.visit(value, outer, inner, harvest);
        match &source {
            _ if outer.assigns => visit(source),
            Value::Set(set) if !set.is_finite() => Err(Stop::Exhausted),
            Value::Set(set) if is_bool => {
                set.iter().try_for_each(|member| visit(Value::Bool(member != 0)))
            }
            Value::Set(set) => set.iter().try_for_each(|member| visit(Value::Int(member))),
            Value::Array(array) => array.iter().try_for_each(visit),
            _ => {
                if !self.is_var(outer.source) || self.types.is_array(self.type_of(outer.source)) {
                    self.doubt();
                }
                harvest.is_complete = false;
                Ok(())
            }
        }
    }

    /// Walks the loop once for all its iterations, where that must do or is seen to be enough.
    fn skips_unrolling(
        &mut self,
        source: &Value,
        outer: &Loop,
        inner: &[Loop],
        harvest: &mut Harvest<'a>,
    ) -> Eval<bool> {
        let length = match source {
            Value::Set(set) if set.is_finite() => set.len(),
            Value::Array(array) if array.elements.are_unknown() && self.is_var(outer.source) => {
                array.len()
            }
            _ => 0,
        };
        let may_skip = harvest.need != Need::Elements
            && length > 1
            && self.pattern_type(outer.pattern).base() != Ty::BOOL;
        if source.is_symbolic() || may_skip && self.frame.hypotheses.mode.is_trial {
            let count = self.walk_once(source, outer, inner, harvest)?;
            harvest.skip(count);
            return Ok(true);
        }
        let is_long = length >= WORTH_A_TRIAL || !inner.is_empty();
        if !(may_skip && is_long && outer.failed_trials.get() < PATIENCE) {
            return Ok(false);
        }
        let mut count = None;
        let is_safe = self
            .is_proved_safe(|it| it.walk_once(source, outer, inner, harvest).map(|it| count = it));
        if is_safe && (count.is_some() || harvest.need == Need::Nothing) {
            harvest.skip(count);
            return Ok(true);
        }
        outer.failed_trials.update(|failed| failed + 1);
        Ok(false)
    }

    /// Gives the number of elements that the loop makes.
    fn walk_once(
        &mut self,
        source: &Value,
        outer: &Loop,
        inner: &[Loop],
        harvest: &Harvest<'a>,
    ) -> Eval<Option<Term>> {
        let mut each = Harvest::new(harvest.comprehension, harvest.element_type, harvest.need);
        let iterations = self.for_any(outer.pattern, source, |it, member| {
            it.visit(member, outer, inner, &mut each)
        })?;
        Ok(self.product_of_counts(iterations, each.count()))
    }

    #[inline]
    fn visit(
        &mut self,
        value: Value,
        outer: &Loop,
        inner: &[Loop],
        harvest: &mut Harvest<'a>,
    ) -> Eval<()> {
        self.spend(1)?;
        match self.destructure(outer.pattern, value, Variables::set) {
            Some(true) => self.filter(&outer.filters, inner, harvest),
            Some(false) => Ok(()),
            None => {
                self.filter_under(&Value::Unknown, outer.source, &outer.filters, inner, harvest)
            }
        }
    }

    fn filter(
        &mut self,
        filters: &[ExprId],
        inner: &[Loop],
        harvest: &mut Harvest<'a>,
    ) -> Eval<()> {
        for (position, &filter) in filters.iter().enumerate() {
            match self.with_unclear_polarity(|evaluator| evaluator.eval(filter))? {
                Value::Bool(true) => {}
                Value::Bool(false) => {
                    // What a decision filters out may stay in the list, as `<>`.
                    harvest.is_complete &= !self.is_var(filter);
                    return Ok(());
                }
                undecided => {
                    return self.filter_under(
                        &undecided,
                        filter,
                        &filters[position + 1..],
                        inner,
                        harvest,
                    );
                }
            }
        }
        self.iterate(inner, harvest)
    }

    /// Goes on where the `undecided` value of `test` holds.
    fn filter_under(
        &mut self,
        undecided: &Value,
        test: ExprId,
        filters: &[ExprId],
        inner: &[Loop],
        harvest: &mut Harvest<'a>,
    ) -> Eval<()> {
        harvest.is_complete = false;
        let is_var = self.is_var(test);
        let rest = |it: &mut Self| {
            with_stack(|| it.filter(filters, inner, harvest)).map(|()| Value::Unknown)
        };
        match self.with_unclear_polarity(|it| it.under(undecided, is_var, true, rest)) {
            Err(Stop::Undefined) if is_var => _ = self.become_false(),
            result => _ = result?,
        }
        Ok(())
    }

    fn reap(&mut self, harvest: &mut Harvest<'a>) -> Eval<()> {
        if let Some(index) = harvest.comprehension.index {
            harvest.keys.push(self.eval(index)?);
        }
        let element = self.eval_as(harvest.comprehension.body, harvest.element_type)?;
        harvest.elements.push(element);
        Ok(())
    }
}
