//! What is known of a value in every iteration.

use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::{Estimates, Prover};
use crate::eval::symbolic::{SymbolicRange, Term};
use crate::eval::value::{Array, Elements, Interval, Value};
use crate::types::Ty;

#[derive(Clone)]
pub(super) enum Estimate {
    /// The interpreter has this value each time. It may be a decision, or an array of them.
    Invariant(Value),
    /// A term, a range or a condition, over the variables of the loops.
    Symbolic(Value),
    /// Some set of integers within these.
    Subset(Interval),
    /// The index sets if they are known, and each element.
    Array(Rc<(Option<Vec<SymbolicRange>>, Estimate)>),
    Tuple(Rc<[Estimate]>),
    /// Some value.
    Any,
}

/// What all the elements of an array have in common, by their address. An entry keeps its elements
/// alive, so that no others get that address.
#[derive(Default)]
pub(in crate::eval) struct Summaries(FxHashMap<*const Elements, (Summary, Rc<Elements>)>);

#[derive(Clone)]
enum Summary {
    Integers(Interval),
    Sets(Interval),
    Tuples(Vec<Summary>),
    Decisions,
    Mixed,
}

impl Summary {
    fn of(value: &Value) -> Summary {
        match value {
            &Value::Int(number) => Summary::Integers(Interval { low: number, high: number }),
            Value::Set(set) => Summary::Sets(set.hull()),
            Value::Tuple(fields) if fields.iter().all(|it| !matches!(it, Value::Tuple(_))) => {
                Summary::Tuples(fields.iter().map(Summary::of).collect())
            }
            Value::Decision(_) => Summary::Decisions,
            _ => Summary::Mixed,
        }
    }

    fn join(self, other: Summary) -> Summary {
        match (self, other) {
            (Summary::Integers(left), Summary::Integers(right)) => {
                Summary::Integers(left.hull(right))
            }
            (Summary::Sets(left), Summary::Sets(right)) => Summary::Sets(left.hull(right)),
            (Summary::Tuples(left), Summary::Tuples(right)) => {
                Summary::Tuples(left.into_iter().zip(right).map(|(a, b)| a.join(b)).collect())
            }
            (Summary::Decisions, Summary::Decisions) => Summary::Decisions,
            _ => Summary::Mixed,
        }
    }
}

impl Estimate {
    /// The estimate for a value of the interpreter's. The terms of that are about other atoms.
    pub(super) fn of(value: Value) -> Estimate {
        if value.is_symbolic() { Estimate::Any } else { Estimate::Invariant(value) }
    }

    /// The estimate for a value of the prover's own reasoner.
    pub(super) fn reasoned(value: impl Into<Value>) -> Estimate {
        match value.into() {
            Value::Missing | Value::SymbolicArray(_) => Estimate::Any,
            value if value.is_symbolic() => Estimate::Symbolic(value),
            value => Estimate::Invariant(value),
        }
    }

    pub(super) fn array(index_sets: Option<Vec<SymbolicRange>>, each: Estimate) -> Estimate {
        let fixed =
            index_sets.as_ref().and_then(|it| it.iter().map(SymbolicRange::as_interval).collect());
        match (fixed, &each) {
            (Some(index_sets), Estimate::Invariant(each @ Value::Decision(_))) => {
                let mut array = Array { index_sets, elements: Default::default() };
                array.elements =
                    Elements::Repeated(each.clone(), Array::size(&array.index_sets)).into();
                Estimate::Invariant(array.into())
            }
            _ => Estimate::Array(Rc::new((index_sets, each))),
        }
    }

    pub(super) fn as_invariant(&self) -> Option<&Value> {
        if let Estimate::Invariant(value) = self { Some(value) } else { None }
    }

    pub(super) fn as_value(&self) -> Option<&Value> {
        if let Estimate::Invariant(value) | Estimate::Symbolic(value) = self {
            Some(value)
        } else {
            None
        }
    }

    pub(super) fn as_bool(&self) -> Option<bool> {
        self.as_invariant()?.as_bool()
    }

    pub(super) fn as_term(&self) -> Option<Term> {
        self.as_value()?.as_term()
    }

    pub(super) fn as_range(&self) -> Option<SymbolicRange> {
        self.as_value()?.as_range()
    }

    pub(super) fn is_decision(&self) -> bool {
        matches!(self, Estimate::Invariant(Value::Decision(_)))
    }

    pub(super) fn index_sets(&self) -> Option<Vec<SymbolicRange>> {
        match self {
            Estimate::Array(array) => array.0.clone(),
            _ => self.as_invariant()?.index_ranges(),
        }
    }
}

impl Prover<'_, '_, '_> {
    /// Some value of `ty`.
    pub(super) fn any(&mut self, ty: Ty) -> Estimate {
        let universe = &self.evaluator.runtime.universe;
        match universe.values.get(&ty).and_then(Value::as_set) {
            Some(members) if self.core.types.is_enum(ty) => self.integer_in(members.hull()),
            _ => Estimate::Any,
        }
    }

    /// The value of what the interpreter does not compute.
    pub(super) fn decision_or_any(&self, ty: Ty) -> Estimate {
        if ty.is_var() { Estimate::Invariant(Value::DECISION) } else { Estimate::Any }
    }

    pub(super) fn integer_in(&mut self, range: Interval) -> Estimate {
        match range.low == range.high {
            true => Estimate::Invariant(range.low.into()),
            false => Estimate::reasoned(self.reasoner.some_integer_in(range)),
        }
    }

    /// The least interval that holds each member of a set.
    pub(super) fn hull_of(&self, set: &Estimate) -> Option<Interval> {
        match set {
            &Estimate::Subset(hull) => Some(hull),
            Estimate::Invariant(Value::Set(set)) => Some(set.hull()),
            _ => set.as_range().map(|range| Interval {
                low: self.reasoner.range_of(&range.low).low,
                high: self.reasoner.range_of(&range.high).high,
            }),
        }
    }

    /// `estimate` without its ties to other values, so that it can stand for several at once.
    pub(super) fn widened(&mut self, estimate: Estimate) -> Estimate {
        match estimate {
            Estimate::Invariant(_) | Estimate::Subset(_) | Estimate::Any => estimate,
            Estimate::Symbolic(Value::Term(term)) => self.integer_in(self.reasoner.range_of(&term)),
            Estimate::Tuple(fields) => {
                Estimate::Tuple(fields.iter().map(|it| self.widened(it.clone())).collect())
            }
            _ => self.hull_of(&estimate).map_or(Estimate::Any, Estimate::Subset),
        }
    }

    /// Any one of `outcomes`, which are of the type `ty`.
    pub(super) fn one_of(&mut self, mut outcomes: Estimates, ty: Ty) -> Estimate {
        if outcomes.len() == 1 {
            return outcomes.remove(0);
        }
        let ranges = outcomes.iter().map(|it| Some(self.reasoner.range_of(&it.as_term()?)));
        let range = ranges.reduce(|a, b| Some(a?.hull(b?))).flatten();
        let hull =
            outcomes.iter().map(|it| self.hull_of(it)).reduce(|a, b| Some(a?.hull(b?))).flatten();
        match (range, hull) {
            _ if outcomes.iter().all(Estimate::is_decision) => Estimate::Invariant(Value::DECISION),
            (Some(range), _) if ty.base() != Ty::BOOL => self.integer_in(range),
            (_, Some(hull)) => Estimate::Subset(hull),
            _ => self.any(ty),
        }
    }

    /// Any element of `array`, whose elements have the type `ty`.
    pub(super) fn element_of(&mut self, array: &Estimate, ty: Ty) -> Estimate {
        let elements = match array {
            Estimate::Array(array) => return self.widened(array.1.clone()),
            Estimate::Invariant(Value::Array(array)) if array.len() > 0 => &array.elements,
            Estimate::Invariant(Value::Decision(_)) => return Estimate::Invariant(Value::DECISION),
            _ => return self.any(ty),
        };
        if let Elements::Repeated(each, _) = &**elements {
            return Estimate::of(each.clone());
        }
        let (summaries, budget) = (&mut self.evaluator.summaries.0, &self.evaluator.runtime.budget);
        let (summary, _) = summaries.entry(Rc::as_ptr(elements)).or_insert_with(|| {
            let all = (0..elements.len()).map(|position| Summary::of(&elements.get(position)));
            let summary =
                budget.spend(elements.len() / 8).ok().and_then(|()| all.reduce(Summary::join));
            (summary.unwrap_or(Summary::Mixed), elements.clone())
        });
        let summary = summary.clone();
        self.estimate_from(summary)
    }

    fn estimate_from(&mut self, summary: Summary) -> Estimate {
        match summary {
            Summary::Integers(range) => self.integer_in(range),
            Summary::Sets(hull) => Estimate::Subset(hull),
            Summary::Tuples(fields) => {
                Estimate::Tuple(fields.into_iter().map(|it| self.estimate_from(it)).collect())
            }
            Summary::Decisions => Estimate::Invariant(Value::DECISION),
            Summary::Mixed => Estimate::Any,
        }
    }

    /// Each member of `source` in turn, and the number of them if that is known.
    pub(super) fn member_of(&mut self, source: &Estimate, ty: Ty) -> (Estimate, Option<Term>) {
        let count = match source {
            Estimate::Invariant(Value::Set(set)) => i64::try_from(set.len()).ok().map(Term::from),
            _ => source
                .as_range()
                .map(|it| vec![it])
                .or(source.index_sets())
                .and_then(|it| self.reasoner.size(&it)),
        };
        let range = source
            .as_range()
            .or_else(|| self.hull_of(source).filter(|it| it.is_finite()).map(SymbolicRange::from));
        let member = match range {
            _ if ty.base() == Ty::BOOL && range.is_some() => Estimate::Any,
            Some(range) => Estimate::Symbolic(self.reasoner.counter_over(None, &range).into()),
            None if matches!(source, Estimate::Invariant(Value::Decision(_))) => self.any(ty),
            None => self.element_of(source, ty),
        };
        (member, count)
    }
}
