//! Interval arithmetic, for integers and floats alike.

use crate::eval::value::Interval;

/// Below this magnitude a float holds every integer, and the sum of any two.
pub(super) const EXACT: f64 = (1u64 << 52) as f64;

/// `low..high`, with both ends, which may be infinite.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Range {
    pub(super) low: f64,
    pub(super) high: f64,
}

impl Range {
    pub(super) const ALL: Range = Range { low: f64::NEG_INFINITY, high: f64::INFINITY };
    pub(super) const EMPTY: Range = Range { low: f64::INFINITY, high: f64::NEG_INFINITY };
    pub(super) const TRUTH: Range = Range { low: 0.0, high: 1.0 };

    pub(super) fn point(value: f64) -> Range {
        Range { low: value, high: value }
    }

    pub(super) fn from(low: f64) -> Range {
        Range { low, ..Range::ALL }
    }

    pub(super) fn up_to(high: f64) -> Range {
        Range { high, ..Range::ALL }
    }

    pub(super) fn of_integers(interval: Interval) -> Range {
        let end = |end: i64| match end {
            i64::MIN => f64::NEG_INFINITY,
            i64::MAX => f64::INFINITY,
            _ => end as f64,
        };
        Range { low: end(interval.low), high: end(interval.high) }
    }

    /// The cast saturates, and so gives the extremes for infinity.
    pub(super) fn integers(self) -> Interval {
        Interval { low: self.low as i64, high: self.high as i64 }
    }

    /// The only value, if there is one and it is not rounded.
    pub(super) fn fixed(self) -> Option<f64> {
        (self.low == self.high && self.low.abs() < EXACT).then_some(self.low)
    }

    pub(super) fn is_finite(self) -> bool {
        self.low.is_finite() && self.high.is_finite()
    }

    pub(super) fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    /// The finite end that is furthest from zero; or zero.
    pub(super) fn extreme(self) -> f64 {
        let [low, high] = [self.low, self.high].map(|it| if it.is_finite() { it } else { 0.0 });
        if low.abs() > high.abs() { low } else { high }
    }

    pub(super) fn hull(self, other: Range) -> Range {
        Range { low: self.low.min(other.low), high: self.high.max(other.high) }
    }

    pub(super) fn plus(self, other: Range) -> Range {
        Range { low: self.low + other.low, high: self.high + other.high }
    }

    pub(super) fn times(self, other: Range) -> Range {
        self.corners(other, |a, b| if a == 0.0 || b == 0.0 { 0.0 } else { a * b })
    }

    /// Division without rounding.
    pub(super) fn over(self, divisor: Range) -> Range {
        if divisor.contains(0.0) {
            return Range::ALL;
        }
        self.corners(divisor, |a, b| if b.is_infinite() { 0.0 } else { a / b })
    }

    pub(super) fn abs(self) -> Range {
        let high = self.high.max(-self.low);
        Range { low: self.low.max(-self.high).max(0.0), high }
    }

    fn corners(self, other: Range, combine: impl Fn(f64, f64) -> f64) -> Range {
        let row =
            |a| Range::point(combine(a, other.low)).hull(Range::point(combine(a, other.high)));
        row(self.low).hull(row(self.high))
    }
}
