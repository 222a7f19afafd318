//! Sets of integers, as ranges, so that `1..10^18` costs what `1..2` does.

use std::cmp::Ordering;

use smallvec::SmallVec;

use super::Value;

/// `low..high`, with both ends. `i64::MIN` and `i64::MAX` stand for infinity.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(in crate::eval) struct Interval {
    pub(in crate::eval) low: i64,
    pub(in crate::eval) high: i64,
}

impl Interval {
    pub(in crate::eval) const ALL: Interval = Interval { low: i64::MIN, high: i64::MAX };

    /// `1..length`.
    pub(in crate::eval) fn first(length: usize) -> Interval {
        Interval { low: 1, high: length as i64 }
    }

    pub(in crate::eval) fn is_empty(self) -> bool {
        self.high < self.low
    }

    /// Saturates, as no array or loop that long is ever made.
    pub(in crate::eval) fn len(self) -> usize {
        if self.is_empty() { 0 } else { (self.high.abs_diff(self.low) as usize).saturating_add(1) }
    }

    pub(in crate::eval) fn contains(self, value: i64) -> bool {
        self.low <= value && value <= self.high
    }

    pub(in crate::eval) fn is_finite(self) -> bool {
        self.is_empty() || self.low != i64::MIN && self.high != i64::MAX
    }

    /// The least interval that holds both.
    pub(in crate::eval) fn hull(self, other: Interval) -> Interval {
        match (self.is_empty(), other.is_empty()) {
            (true, _) => other,
            (_, true) => self,
            _ => Interval { low: self.low.min(other.low), high: self.high.max(other.high) },
        }
    }

    /// Equality as sets, by which all empty intervals are the same.
    pub(in crate::eval) fn is_same_set(self, other: Interval) -> bool {
        self == other || self.is_empty() && other.is_empty()
    }
}

impl Value {
    /// The end of an [`Interval`] as a number.
    pub(in crate::eval) fn from_bound(end: i64) -> Value {
        match end {
            i64::MIN | i64::MAX => Value::Infinity { is_negative: end < 0 },
            _ => Value::Int(end),
        }
    }
}

/// Intervals in order, none empty, with a gap between each two.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub(in crate::eval) struct IntSet(SmallVec<[Interval; 1]>);

impl IntSet {
    pub(in crate::eval) fn intervals(&self) -> &[Interval] {
        &self.0
    }

    /// The set as one interval, if it has no gaps.
    pub(in crate::eval) fn as_interval(&self) -> Option<Interval> {
        match self.0[..] {
            [] => Some(Interval::first(0)),
            [sole] => Some(sole),
            _ => None,
        }
    }

    pub(in crate::eval) fn is_empty(&self) -> bool {
        self.0.is_empty()
    }

    pub(in crate::eval) fn is_finite(&self) -> bool {
        self.0.iter().all(|interval| interval.is_finite())
    }

    pub(in crate::eval) fn len(&self) -> usize {
        self.0.iter().fold(0, |sum, interval| interval.len().saturating_add(sum))
    }

    pub(in crate::eval) fn min(&self) -> Option<i64> {
        self.0.first().map(|interval| interval.low)
    }

    pub(in crate::eval) fn max(&self) -> Option<i64> {
        self.0.last().map(|interval| interval.high)
    }

    /// The least interval that holds the set.
    pub(in crate::eval) fn hull(&self) -> Interval {
        Interval { low: self.min().unwrap_or(1), high: self.max().unwrap_or(0) }
    }

    #[inline]
    pub(in crate::eval) fn contains(&self, value: i64) -> bool {
        let position = self.0.partition_point(|interval| interval.high < value);
        self.0.get(position).is_some_and(|interval| interval.low <= value)
    }

    /// The position of `member`, counted from 1.
    pub(in crate::eval) fn ordinal_of(&self, member: i64) -> Option<i64> {
        let position = self.0.partition_point(|interval| interval.high < member);
        let within = member.checked_sub(self.0.get(position)?.low).filter(|&it| it >= 0)?;
        Some(self.0[..position].iter().map(|it| it.len() as i64).sum::<i64>() + within + 1)
    }

    /// The inverse of [`IntSet::ordinal_of`].
    pub(in crate::eval) fn nth(&self, ordinal: i64) -> Option<i64> {
        let mut rest = usize::try_from(ordinal.checked_sub(1)?).ok()?;
        for interval in &self.0 {
            match rest.checked_sub(interval.len()) {
                Some(beyond) => rest = beyond,
                None => return Some(interval.low + rest as i64),
            }
        }
        None
    }

    pub(in crate::eval) fn iter(&self) -> impl Iterator<Item = i64> {
        self.0.iter().flat_map(|interval| interval.low..=interval.high)
    }

    pub(in crate::eval) fn union(&self, other: &IntSet) -> IntSet {
        self.0.iter().chain(&other.0).copied().collect()
    }

    pub(in crate::eval) fn intersection(&self, other: &IntSet) -> IntSet {
        let overlaps = self.0.iter().flat_map(|&own| {
            let first = other.0.partition_point(|theirs| theirs.high < own.low);
            let touching = other.0[first..].iter().take_while(move |theirs| theirs.low <= own.high);
            touching.map(move |theirs| Interval {
                low: own.low.max(theirs.low),
                high: own.high.min(theirs.high),
            })
        });
        IntSet(overlaps.collect())
    }

    pub(in crate::eval) fn difference(&self, other: &IntSet) -> IntSet {
        self.intersection(&other.complement())
    }

    pub(in crate::eval) fn is_subset(&self, other: &IntSet) -> bool {
        self.intersection(other) == *self
    }

    fn complement(&self) -> IntSet {
        let mut gaps = SmallVec::new();
        let mut next = Some(i64::MIN);
        for interval in &self.0 {
            let gap = next.zip(interval.low.checked_sub(1));
            gaps.extend(gap.map(|(low, high)| Interval { low, high }));
            next = interval.high.checked_add(1);
        }
        gaps.extend(next.map(|low| Interval { low, high: i64::MAX }));
        IntSet(gaps)
    }

    /// The order of the lists of members.
    pub(in crate::eval) fn compare(&self, other: &IntSet) -> Ordering {
        let Some(position) = self.0.iter().zip(&other.0).position(|(own, theirs)| own != theirs)
        else {
            return self.0.len().cmp(&other.0.len());
        };
        let own = self.0[position];
        let theirs = other.0[position];
        // After the shorter of two intervals that start alike comes a larger member, or none.
        let by_sequel = |shorter: &IntSet| {
            if position + 1 < shorter.0.len() { Ordering::Greater } else { Ordering::Less }
        };
        own.low.cmp(&theirs.low).then_with(|| {
            if own.high < theirs.high { by_sequel(self) } else { by_sequel(other).reverse() }
        })
    }
}

impl From<Interval> for IntSet {
    fn from(interval: Interval) -> IntSet {
        IntSet(if interval.is_empty() { SmallVec::new() } else { SmallVec::from_buf([interval]) })
    }
}

impl FromIterator<Interval> for IntSet {
    fn from_iter<I: IntoIterator<Item = Interval>>(intervals: I) -> IntSet {
        let mut intervals: SmallVec<[Interval; 1]> =
            intervals.into_iter().filter(|interval| !interval.is_empty()).collect();
        intervals.sort_unstable_by_key(|interval| interval.low);
        intervals.dedup_by(|next, kept| {
            let touches = next.low <= kept.high.saturating_add(1);
            if touches {
                kept.high = kept.high.max(next.high);
            }
            touches
        });
        IntSet(intervals)
    }
}

impl FromIterator<i64> for IntSet {
    fn from_iter<I: IntoIterator<Item = i64>>(members: I) -> IntSet {
        members.into_iter().map(|member| Interval { low: member, high: member }).collect()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn every_operation_agrees_with_the_lists_of_members() {
        let members = |bits: u32| (0..5).filter(move |member| bits >> member & 1 == 1);
        let set = |bits: u32| members(bits).collect::<IntSet>();
        for (left, right) in (0..32).flat_map(|left| (0..32).map(move |right| (left, right))) {
            assert_eq!(set(left).union(&set(right)), set(left | right));
            assert_eq!(set(left).intersection(&set(right)), set(left & right));
            assert_eq!(set(left).difference(&set(right)), set(left & !right));
            assert_eq!(set(left).compare(&set(right)), members(left).cmp(members(right)));
        }
    }
}
