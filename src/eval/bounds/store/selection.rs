//! Propagates the constraints on single values: membership, elements, and `all_different`.

use super::VariableId;
use super::domains::{Domains, Empty, Narrowed, tolerance};
use crate::eval::bounds::range::Range;
use crate::eval::value::{Elements, IntSet, Interval, Value};

impl Domains {
    pub(super) fn member(
        &mut self,
        variable: VariableId,
        set: &IntSet,
        holds: Option<VariableId>,
    ) -> Narrowed {
        match holds.map(|it| (it, self[it].range.fixed())) {
            None | Some((_, Some(1.0))) => self.keep(variable, set),
            Some(_) if !self[variable].is_exact() => Ok(()),
            Some((_, Some(_))) => self.keep(variable, &IntSet::from(Interval::ALL).difference(set)),
            Some((holds, None)) => {
                let members = self[variable].members();
                match members.intersection(set) {
                    common if common.is_empty() => self.narrow(holds, Range::point(0.0)),
                    common if common == members => self.narrow(holds, Range::point(1.0)),
                    _ => Ok(()),
                }
            }
        }
    }

    pub(super) fn element(
        &mut self,
        position: VariableId,
        elements: &Elements,
        result: VariableId,
    ) -> Narrowed {
        let (last, all) = (elements.len() as i64 - 1, self[position].range.integers());
        let (first_open, last_open) = (all.low.clamp(0, last), all.high.clamp(0, last));
        let (mut range, mut excluded, mut chosen) = (Range::EMPTY, Vec::new(), None);
        for at in first_open..=last_open {
            // Each end also stands for the positions beyond it.
            if at != first_open && at != last_open && !self[position].contains(at as f64) {
                continue;
            }
            let element = elements.get(at as usize);
            let own = self.range_of(&element);
            if self.may_take(result, own) {
                chosen = Some(element).filter(|_| range == Range::EMPTY);
                range = range.hull(own);
            } else {
                excluded.push(at);
            }
        }
        if range == Range::EMPTY {
            return Err(Empty);
        }
        if !excluded.is_empty() {
            let others = IntSet::from(Interval::ALL).difference(&IntSet::from_iter(excluded));
            self.keep(position, &others)?;
        }
        self.narrow(result, range)?;
        match chosen {
            Some(Value::Variable(element)) => self.narrow(element, self[result].range),
            _ => Ok(()),
        }
    }

    fn may_take(&self, variable: VariableId, range: Range) -> bool {
        let (domain, own) = (&self[variable], self[variable].range);
        match range.fixed() {
            Some(value) if domain.is_exact() => domain.contains(value),
            _ => {
                let slack = tolerance(own.extreme());
                range.low <= own.high + slack && own.low - slack <= range.high
            }
        }
    }

    pub(super) fn all_different(&mut self, variables: &[VariableId]) -> Narrowed {
        let mut classes = Vec::from_iter(variables.iter().map(|&it| self.representative(it)));
        let mut taken = Vec::from_iter(variables.iter().filter_map(|&it| self[it].range.fixed()));
        classes.sort_unstable();
        taken.sort_unstable_by(f64::total_cmp);
        if classes.windows(2).any(|it| it[0] == it[1]) || taken.windows(2).any(|it| it[0] == it[1])
        {
            return Err(Empty);
        }
        if self.values_of(variables).is_some_and(|count| count < variables.len()) {
            return Err(Empty);
        }
        for &variable in variables {
            if self[variable].range.fixed().is_none() {
                taken.iter().try_for_each(|&value| self.remove(variable, value))?;
            }
        }
        Ok(())
    }

    /// How many values `variables` have left between them.
    pub(in crate::eval::bounds) fn values_of(&self, variables: &[VariableId]) -> Option<usize> {
        let mut intervals = Vec::with_capacity(variables.len());
        for domain in variables.iter().map(|&it| &self[it]) {
            match domain.is_exact().then_some(domain)?.has_gaps() {
                true => intervals.extend(domain.members().intervals()),
                false => intervals.push(domain.range.integers()),
            }
        }
        Some(IntSet::from_iter(intervals).len())
    }
}
