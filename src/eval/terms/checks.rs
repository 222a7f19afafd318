//! Indices and index sets that are terms: proving them right, or wrong in every instance.

use super::inequalities::System;
use super::term::{Bounds, Shape, Symbol, Term};
use crate::diagnostics::{Consequence, Fault, Finding, Hint, Related};
use crate::eval::primitives::Invocation;
use crate::eval::value::{Elements, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::syntax::ExprId;

/// Each `!=` doubles the cases to try, so more of them are not understood.
const MOST_NONZERO: usize = 3;

/// The values of the generators for which an index is out of range.
type Case = Vec<(u32, Term)>;

impl Evaluator<'_> {
    /// An access in which the array's index sets, or some indices, are not plain values.
    pub(in crate::eval) fn index_symbolic(
        &mut self,
        expr: ExprId,
        array: ExprId,
        whole: &Value,
        indices: &[ExprId],
        values: &[Value],
    ) -> Eval {
        let Some(index_sets) = whole.index_bounds().filter(|it| it.len() == indices.len()) else {
            self.doubt();
            return Ok(Value::Unknown);
        };
        let mut kept = Vec::new();
        for (dimension, (bounds, value)) in index_sets.iter().zip(values).enumerate() {
            let written = indices[dimension];
            if self.is_slice(&[written]) {
                kept.push(if self.source(written) == ".." { Some(bounds.clone()) } else { None });
                continue;
            }
            let Some(index) = value.as_term() else {
                if !self.is_var(written) {
                    self.doubt();
                }
                continue;
            };
            for (margin, end, is_past_the_end) in [
                (index.minus(&bounds.low), &bounds.low, false),
                (bounds.high.minus(&index), &bounds.high, true),
            ] {
                if margin.as_ref().is_some_and(|margin| self.proves(margin)) {
                    continue;
                }
                self.doubt();
                if let Some(case) = margin.and_then(|margin| self.failing_case(&margin, &index)) {
                    let place = Access { expr, array, indices, dimension };
                    let finding = self.past_an_end(place, &case, &index, end, is_past_the_end);
                    return self.raise(finding);
                }
            }
        }
        if kept.is_empty() {
            return Ok(self.any_element(whole));
        }
        let kept: Option<Vec<Bounds>> = kept.into_iter().collect();
        if kept.is_none() {
            self.doubt();
        }
        Ok(kept.map(Shape).into())
    }

    /// What is known of every element: in a trial, the least and the greatest.
    pub(super) fn any_element(&mut self, array: &Value) -> Value {
        let Some(array) = array.as_array().filter(|_| self.frame.hypotheses.mode.is_trial) else {
            return Value::Unknown;
        };
        let Elements::Ints(values) = &*array.elements else { return Value::Unknown };
        let key = std::rc::Rc::as_ptr(&array.elements);
        // The table keeps the elements alive, so that no others get their address.
        let (range, _) = self.element_ranges.entry(key).or_insert_with(|| {
            let low = values.iter().copied().min().unwrap_or(0);
            (
                Interval { low, high: values.iter().copied().max().unwrap_or(0) },
                array.elements.clone(),
            )
        });
        let range = *range;
        self.some_integer_in(range).unwrap_or(Value::Unknown)
    }

    /// An iteration in which `margin` is negative, if every instance that comes here has one.
    fn failing_case(&mut self, margin: &Term, index: &Term) -> Option<Case> {
        let hypotheses = &self.frame.hypotheses;
        if hypotheses.mode.is_trial
            || hypotheses.mode.is_inexact
            || hypotheses.nonzero.len() > MOST_NONZERO
        {
            return None;
        }
        let nonzero = hypotheses.nonzero.clone();
        self.spend(200 << nonzero.len()).ok()?;
        let failure = self.parameters.canonical(&margin.opposite()?);
        let mut orders = vec![self.system()];
        for term in &nonzero {
            let term = self.parameters.canonical(term);
            let sides = [term.plus(-1)?, term.opposite()?];
            orders = orders
                .iter()
                .flat_map(|order| sides.clone().map(|side| order.with(side)))
                .collect();
        }
        orders.retain(|order| !order.clone().contradicts_itself());
        // Whichever way an instance comes here, there must be a way in which it fails.
        let failing: Vec<System> = orders.iter().map(|order| order.with(failure.clone())).collect();
        let witness =
            |reached: &System| failing.iter().find(|failing| always_has_solution(reached, failing));
        let witnesses: Vec<&System> = orders.iter().map(witness).collect::<Option<_>>()?;
        Some(spell_out(orders.first()?, witnesses[0].clone(), index, &failure))
    }

    fn past_an_end(
        &mut self,
        access: Access,
        case: &Case,
        index: &Term,
        end: &Term,
        is_past_the_end: bool,
    ) -> Finding {
        let mut value = index.clone();
        let mut bindings = Vec::new();
        for (local, at) in case {
            value = value.substitute(Symbol::Local(*local), at).unwrap_or(value);
            bindings.push(format!(
                "{} = {}",
                self.show_term(&Symbol::Local(*local).into()),
                self.show_term(at)
            ));
        }
        let mut shown: Vec<String> =
            access.indices.iter().map(|&it| self.source(it).to_owned()).collect();
        shown[access.dimension] = self.show_term(&value);
        let fault = Fault::AlwaysOutOfRange {
            case: bindings,
            access: self.source(access.expr).to_owned(),
            array: self.source(access.array).to_owned(),
            indices: shown.join(", "),
            dimension: (access.indices.len() > 1).then_some(access.dimension + 1),
            end: self.show_term(end),
            is_past_the_end,
        };
        let declared =
            self.ast.identifier(access.array).and(self.tables.references.get(access.array));
        let finding = self.hypothetical(access.expr, fault);
        let shorter = self.shorter_range(case, &value, end, index);
        finding
            .related(declared.map(|it| self.ast[it.declaration].span), Related::Declaration)
            .hint(shorter)
    }

    /// The range that keeps the one generator of `case` from the element that is not there.
    fn shorter_range(&self, case: &Case, value: &Term, end: &Term, index: &Term) -> Option<Hint> {
        let [(local, at)] = &case[..] else { return None };
        let slope =
            Some(index.coefficient(Symbol::Local(*local))).filter(|slope| slope.abs() == 1)?;
        let step = end.minus(value)?.as_constant()?.checked_mul(slope)?;
        let name = self.ast.binding_text(self.frame.hypotheses.pattern(*local)?);
        let comparison = if step < 0 { "<=" } else { ">=" };
        Some(Hint::Filter(format!("{name} {comparison} {}", self.show_term(&at.plus(step)?))))
    }

    fn hypothetical(&mut self, at: ExprId, fault: Fault) -> Finding {
        self.supposing(|evaluator| {
            evaluator.frame.hypotheses.mode.is_hypothetical = true;
            evaluator.finding(evaluator.ast.span(at), fault)
        })
    }

    /// Whether two numbers differ in every instance in which none of `index_sets` is empty.
    fn always_differ(&mut self, left: &Term, right: &Term, index_sets: &[Bounds]) -> bool {
        self.supposing(|evaluator| {
            for bounds in index_sets {
                evaluator.frame.hypotheses.add_fact(bounds.high.minus(&bounds.low));
            }
            let is_possible = !evaluator.system().contradicts_itself();
            is_possible && left.minus(right).is_some_and(|it| evaluator.proves_nonzero(&it))
        })
    }

    /// An array with unknown elements over the sets that a declaration or `arrayNd` gives it.
    pub(in crate::eval) fn shape_over(&mut self, sets: &[Value]) -> Value {
        let index_sets: Option<Vec<Bounds>> = sets.iter().map(Value::as_bounds).collect();
        index_sets.iter().flatten().for_each(|bounds| self.parameters.note_index_set(bounds));
        index_sets.map(Shape).into()
    }

    /// Holds an array to the index sets of `declared`, where either has terms in them.
    /// Gives whether it fits, as far as can be told.
    pub(in crate::eval) fn fits_shape(
        &mut self,
        value: &Value,
        declared: &Value,
        subject: impl FnOnce(&Self) -> String,
        at: ExprId,
    ) -> bool {
        self.doubt();
        let Some((found, declared)) = value.index_bounds().zip(declared.index_bounds()) else {
            return true;
        };
        let all = [&found[..], &declared[..]].concat();
        let ends = found
            .iter()
            .zip(&declared)
            .flat_map(|(it, wanted)| [(&it.low, &wanted.low), (&it.high, &wanted.high)]);
        if !ends.clone().any(|(end, wanted)| self.always_differ(end, wanted, &all)) {
            if self.is_surely_reached() {
                ends.filter_map(|(end, wanted)| end.minus(wanted))
                    .for_each(|it| self.parameters.unite(&it));
            }
            return true;
        }
        let fault = Fault::IndexSets {
            subject: subject(self),
            declared: self.show_all(&declared),
            found: self.show_all(&found),
            sizes: None,
        };
        let finding = self.hypothetical(at, fault);
        self.report(finding, Consequence::Stops);
        false
    }

    /// Notes a doubt, unless the unknown `value` is sure to be in `domain`.
    pub(in crate::eval) fn doubt_unless_within(&mut self, value: &Value, domain: &Value) {
        let margins = value
            .as_term()
            .zip(domain.as_bounds())
            .map(|(value, domain)| [value.minus(&domain.low), domain.high.minus(&value)]);
        if !margins.is_some_and(|margins| {
            margins.iter().all(|it| it.as_ref().is_some_and(|it| self.proves(it)))
        }) {
            self.doubt();
        }
    }

    fn show_all(&self, index_sets: &[Bounds]) -> String {
        index_sets.iter().map(|it| self.show_bounds(it)).collect::<Vec<_>>().join(", ")
    }

    pub(super) fn reshape_symbolic(
        &mut self,
        call: &Invocation,
        sets: &[Value],
        array: &Value,
    ) -> Eval {
        let own = array.index_bounds();
        let found = own.as_ref().and_then(|own| self.size(own));
        if sets.is_empty() {
            return Ok(found.map(Term::unknown_list).into());
        }
        let reshaped = self.shape_over(sets);
        let Some(((index_sets, own), found)) = reshaped.index_bounds().zip(own).zip(found) else {
            return Ok(reshaped);
        };
        match self.size(&index_sets) {
            Some(expected)
                if self.always_differ(&expected, &found, &[&index_sets[..], &own[..]].concat()) =>
            {
                let fault = Fault::AlwaysMiscounted {
                    function: self.callee_name(call.expr),
                    index_sets: self.show_all(&index_sets),
                    expected: self.show_term(&expected),
                    found: self.show_term(&found),
                };
                let finding = self.hypothetical(call.expr, fault);
                self.report(finding, Consequence::Stops);
                Ok(Value::Unknown)
            }
            _ => Ok(reshaped),
        }
    }
}

#[derive(Clone, Copy)]
struct Access<'a> {
    expr: ExprId,
    array: ExprId,
    indices: &'a [ExprId],
    dimension: usize,
}

/// Whether `wanted` has a solution for all parameters for which `reached` has one.
fn always_has_solution(reached: &System, wanted: &System) -> bool {
    let conditions = wanted.clone().without_locals();
    conditions.is_some_and(|conditions| conditions.0.iter().all(|it| reached.implies(it)))
}

/// Puts each generator in `index`, the innermost first, at a bound at which `failure` holds.
fn spell_out(reached: &System, mut failing: System, index: &Term, failure: &Term) -> Case {
    let mut case = Case::new();
    let mut index = index.clone();
    let mut failure = failure.clone();
    while let Some(symbol @ Symbol::Local(local)) = index.last_symbol() {
        // The bounds that stop the generator from making the failure worse.
        let wanted = -failure.coefficient(symbol).signum();
        let mut bounds = reached
            .0
            .iter()
            .chain(&failing.0)
            .filter(|it| it.last_symbol() == Some(symbol) && it.coefficient(symbol) == wanted);
        let pinned = bounds.find_map(|bound| {
            let pinned = failing.with(bound.times(-1)?);
            let at = Term::from(symbol).add_multiple(-wanted, bound)?;
            always_has_solution(reached, &pinned).then_some((
                index.substitute(symbol, &at)?,
                failure.substitute(symbol, &at)?,
                at,
                pinned,
            ))
        });
        let Some((next_index, next_failure, at, pinned)) = pinned.filter(|_| wanted != 0) else {
            break;
        };
        case.push((local, at));
        index = next_index;
        failure = next_failure;
        failing = pinned;
    }
    case
}
