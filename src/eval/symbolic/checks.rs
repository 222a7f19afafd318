//! Indices and index sets that are terms, and are wrong in every instance.

use super::Reasoner;
use super::inequalities::System;
use super::term::{Atom, SymbolicArray, SymbolicRange, Term};
use crate::diagnostics::Fault;
use crate::eval::context::Context;
use crate::eval::value::Value;

/// Each `!=` doubles the cases to try, so more of them are not understood.
const MOST_NONZERO: usize = 3;

/// The values of the generators for which an index is out of range.
type Case = Vec<(u32, Term)>;

/// How an index leaves its index set, in words that are ready for a message.
pub(in crate::eval) struct Counterexample {
    /// Such as `i = n`.
    pub(in crate::eval) bindings: Vec<String>,
    pub(in crate::eval) index: String,
    pub(in crate::eval) end: String,
    pub(in crate::eval) is_past_the_end: bool,
    /// The condition that keeps a generator from that iteration.
    pub(in crate::eval) filter: Option<String>,
}

impl Reasoner {
    /// An iteration in which `index` is not in `range`, if every instance that comes here has one.
    pub(in crate::eval) fn outside(
        &mut self,
        index: &Term,
        range: &SymbolicRange,
    ) -> Option<Counterexample> {
        let margins = [
            (index.minus(&range.low), &range.low, false),
            (range.high.minus(index), &range.high, true),
        ];
        margins.into_iter().find_map(|(margin, end, is_past_the_end)| {
            let margin = margin.filter(|margin| !self.proves(margin))?;
            let case = self.failing_case(&margin, index)?;
            self.assumptions.has_used_terms = true;
            let mut value = index.clone();
            let mut bindings = Vec::new();
            for &(counter, ref at) in &case {
                value = value.substitute(Atom::Counter(counter), at).unwrap_or(value);
                let name = self.show_term(&Atom::Counter(counter).into());
                bindings.push(format!("{name} = {}", self.show_term(at)));
            }
            Some(Counterexample {
                bindings,
                index: self.show_term(&value),
                end: self.show_term(end),
                is_past_the_end,
                filter: self.shorter_range(&case, &value, end, index),
            })
        })
    }

    /// An iteration in which `margin` is negative, if every instance that comes here has one.
    fn failing_case(&mut self, margin: &Term, index: &Term) -> Option<Case> {
        let nonzero = Vec::from_iter(self.assumptions.not_zero().cloned());
        (self.is_exact() && nonzero.len() <= MOST_NONZERO).then_some(())?;
        self.budget.spend(200 << nonzero.len()).ok()?;
        let failure = self.inputs.canonical(&margin.opposite()?);
        let mut orders = vec![self.system()];
        for term in &nonzero {
            let term = self.inputs.canonical(term);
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

    /// The range that keeps the one generator of `case` from the element that is not there.
    fn shorter_range(&self, case: &Case, value: &Term, end: &Term, index: &Term) -> Option<String> {
        let [(counter, at)] = &case[..] else { return None };
        let slope =
            Some(index.coefficient(Atom::Counter(*counter))).filter(|slope| slope.abs() == 1)?;
        let step = end.minus(value)?.as_constant()?.checked_mul(slope)?;
        let name = self.assumptions.name(*counter)?;
        let comparison = if step < 0 { "<=" } else { ">=" };
        Some(format!("{name} {comparison} {}", self.show_term(&at.plus(step)?)))
    }

    /// Whether two numbers differ in every instance in which none of `index_sets` is empty.
    fn always_differ(&mut self, left: &Term, right: &Term, index_sets: &[SymbolicRange]) -> bool {
        let mark = self.mark();
        for range in index_sets {
            self.assumptions.add_at_least_zero(range.high.minus(&range.low));
        }
        let differ = left.minus(right).is_some_and(|difference| {
            let matters =
                |length: &&Term| length.parts.iter().any(|it| difference.coefficient(it.0) != 0);
            let lengths = Vec::from_iter(self.assumptions.lengths.iter().filter(matters).cloned());
            !self.system().contradicts_itself()
                && self.proves_not_zero(&difference)
                && lengths.iter().all(|length| self.proves(length))
        });
        self.restore(mark);
        self.assumptions.has_used_terms |= differ;
        differ
    }

    /// An array with unknown elements over the sets that a declaration or `arrayNd` gives it.
    pub(in crate::eval) fn array_over(&mut self, sets: &[Value], each: Value) -> Value {
        let Some(index_sets) = sets.iter().map(Value::as_range).collect::<Option<Vec<_>>>() else {
            return each;
        };
        index_sets.iter().for_each(|range| self.inputs.note_index_set(range));
        SymbolicArray { index_sets, each }.into()
    }

    /// The index sets of two arrays, if they differ in every instance. If they may not, the model
    /// requires them to be equal.
    pub(in crate::eval) fn mismatch(
        &mut self,
        left: &Value,
        right: &Value,
        context: Context,
    ) -> Option<[String; 2]> {
        let (left, right) = left.index_ranges().zip(right.index_ranges())?;
        let all = [&left[..], &right[..]].concat();
        let pairs = left.iter().zip(&right);
        let ends =
            pairs.flat_map(|(left, right)| [(&left.low, &right.low), (&left.high, &right.high)]);
        if ends.clone().any(|(left, right)| self.always_differ(left, right, &all)) {
            return Some([self.show_ranges(&left), self.show_ranges(&right)]);
        }
        ends.filter_map(|(left, right)| left.minus(right))
            .for_each(|it| self.require_zero(&it, context));
        None
    }

    fn show_ranges(&self, index_sets: &[SymbolicRange]) -> String {
        index_sets.iter().map(|it| self.show_range(it)).collect::<Vec<_>>().join(", ")
    }

    /// `arrayNd`, which is the `function`. `each` stands for the elements.
    pub(super) fn reshape(
        &mut self,
        function: String,
        sets: &[Value],
        array: &Value,
        each: Value,
    ) -> Result<Value, Box<Fault>> {
        let own = array.index_ranges();
        let found = own.as_ref().and_then(|own| self.size(own));
        if sets.is_empty() {
            return Ok(
                found.map_or(each.clone(), |length| SymbolicArray::list(length, each).into())
            );
        }
        let reshaped = self.array_over(sets, each);
        let Some(((index_sets, own), found)) = reshaped.index_ranges().zip(own).zip(found) else {
            return Ok(reshaped);
        };
        let all = [&index_sets[..], &own[..]].concat();
        match self.size(&index_sets).filter(|expected| self.always_differ(expected, &found, &all)) {
            Some(expected) => Err(Box::new(Fault::AlwaysMiscounted {
                function,
                index_sets: self.show_ranges(&index_sets),
                expected: self.show_term(&expected),
                found: self.show_term(&found),
            })),
            None => Ok(reshaped),
        }
    }
}

/// Whether `wanted` has a solution for all inputs for which `reached` has one.
fn always_has_solution(reached: &System, wanted: &System) -> bool {
    let conditions = wanted.clone().without_counters();
    conditions.is_some_and(|conditions| conditions.0.iter().all(|it| reached.implies(it)))
}

/// Puts each generator in `index`, the innermost first, at a bound at which `failure` holds.
fn spell_out(reached: &System, mut failing: System, index: &Term, failure: &Term) -> Case {
    let mut case = Case::new();
    let mut index = index.clone();
    let mut failure = failure.clone();
    while let Some(atom @ Atom::Counter(counter)) = index.last_atom() {
        // The bounds that stop the generator from making the failure worse.
        let wanted = -failure.coefficient(atom).signum();
        let mut bounds = reached
            .0
            .iter()
            .chain(&failing.0)
            .filter(|it| it.last_atom() == Some(atom) && it.coefficient(atom) == wanted);
        let pinned = bounds.find_map(|bound| {
            let pinned = failing.with(bound.times(-1)?);
            let at = Term::from(atom).add_multiple(-wanted, bound)?;
            always_has_solution(reached, &pinned).then_some((
                index.substitute(atom, &at)?,
                failure.substitute(atom, &at)?,
                at,
                pinned,
            ))
        });
        let Some((next_index, next_failure, at, pinned)) = pinned.filter(|_| wanted != 0) else {
            break;
        };
        case.push((counter, at));
        index = next_index;
        failure = next_failure;
        failing = pinned;
    }
    case
}
