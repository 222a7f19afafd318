//! Comprehensions, and the order in which their filters are tried.

use std::rc::Rc;

use smallvec::SmallVec;

use super::literals::set_of;
use super::value::{Array, Elements, Value};
use super::variables::Variables;
use super::{Eval, Evaluator, Stop};
use crate::settings::with_stack_at;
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
}

/// What a comprehension has made so far.
struct Harvest<'a> {
    comprehension: &'a Comprehension,
    element_type: Ty,
    elements: Elements,
    keys: Vec<Value>,
    /// Whether every iteration is known to happen or not, and so the length.
    is_complete: bool,
}

impl<'a> Evaluator<'a> {
    pub(super) fn comprehension(&mut self, expr: ExprId, comprehension: &'a Comprehension) -> Eval {
        let plan = self.plan(expr, comprehension);
        let mut harvest = Harvest {
            comprehension,
            element_type: self.types.element(self.type_of(expr)).unwrap_or(Ty::ERROR),
            elements: Elements::default(),
            keys: Vec::new(),
            is_complete: true,
        };
        self.iterate(&plan.0, &mut harvest)?;
        match harvest {
            Harvest { is_complete: false, .. } => Ok(Value::Unknown),
            _ if comprehension
                .index
                .is_some_and(|it| self.has_unnumbered_keys(self.type_of(it))) =>
            {
                Ok(Value::Unknown)
            }
            _ if comprehension.is_set => Ok(set_of(&harvest.elements)),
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
        let is_bool = self.pattern_type(outer.pattern).base() == Ty::BOOL;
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
                harvest.is_complete = false;
                Ok(())
            }
        }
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
        let mut is_decided = true;
        match self.destructure(outer.pattern, value, Variables::set) {
            Some(true) => {}
            Some(false) => return Ok(()),
            None if self.is_var(outer.source) => is_decided = false,
            None => {
                harvest.is_complete = false;
                return Ok(());
            }
        }
        for &filter in &outer.filters {
            match self.with_unclear_polarity(|evaluator| evaluator.eval(filter))? {
                Value::Bool(true) => {}
                Value::Bool(false) if !self.is_var(filter) => return Ok(()),
                // What a decision filters out may stay in the list, as `<>`.
                Value::Bool(false) => {
                    harvest.is_complete = false;
                    return Ok(());
                }
                _ if self.is_var(filter) => is_decided = false,
                _ => {
                    harvest.is_complete = false;
                    return Ok(());
                }
            }
        }
        if is_decided {
            return self.iterate(inner, harvest);
        }
        harvest.is_complete = false;
        match self
            .with_unclear_polarity(|evaluator| evaluator.guarded(|it| it.iterate(inner, harvest)))
        {
            Err(Stop::Undefined) => {
                self.become_false();
                Ok(())
            }
            result => result,
        }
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
