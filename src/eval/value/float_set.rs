//! Sets of floats.

use super::IntSet;

/// Closed ranges in order, none empty, and no two touching.
#[derive(Clone, Debug, Default, PartialEq, PartialOrd)]
pub(in crate::eval) struct FloatSet(Vec<(f64, f64)>);

impl FloatSet {
    pub(in crate::eval) fn ranges(&self) -> &[(f64, f64)] {
        &self.0
    }

    /// Whether each range is a single number.
    pub(in crate::eval) fn is_discrete(&self) -> bool {
        self.0.iter().all(|(low, high)| low == high)
    }

    pub(in crate::eval) fn union(&self, other: &FloatSet) -> FloatSet {
        self.0.iter().chain(&other.0).copied().collect()
    }

    pub(in crate::eval) fn intersection(&self, other: &FloatSet) -> FloatSet {
        let overlaps = self.0.iter().flat_map(|&(low, high)| {
            let first = other.0.partition_point(|theirs| theirs.1 < low);
            let touching = other.0[first..].iter().take_while(move |theirs| theirs.0 <= high);
            touching.map(move |theirs| (low.max(theirs.0), high.min(theirs.1)))
        });
        overlaps.collect()
    }

    pub(in crate::eval) fn contains(&self, value: f64) -> bool {
        let position = self.0.partition_point(|range| range.1 < value);
        self.0.get(position).is_some_and(|range| range.0 <= value)
    }
}

impl FromIterator<(f64, f64)> for FloatSet {
    fn from_iter<I: IntoIterator<Item = (f64, f64)>>(ranges: I) -> FloatSet {
        let mut ranges: Vec<_> = ranges.into_iter().filter(|(low, high)| low <= high).collect();
        ranges.sort_unstable_by(|left, right| left.0.total_cmp(&right.0));
        ranges.dedup_by(|next, kept| {
            let touches = next.0 <= kept.1;
            if touches {
                kept.1 = kept.1.max(next.1);
            }
            touches
        });
        FloatSet(ranges)
    }
}

/// As in MiniZinc, each range of integers takes in the floats between its ends.
impl From<&IntSet> for FloatSet {
    fn from(set: &IntSet) -> FloatSet {
        let end = |bound: i64| match bound {
            i64::MIN => f64::NEG_INFINITY,
            i64::MAX => f64::INFINITY,
            _ => bound as f64,
        };
        set.intervals().iter().map(|interval| (end(interval.low), end(interval.high))).collect()
    }
}
