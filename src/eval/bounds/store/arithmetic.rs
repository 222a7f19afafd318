//! Propagates the functions that are not linear.

use super::VariableId;
use super::domains::{Domains, Narrowed};
use crate::eval::bounds::range::{EXACT, Range};

/// Each has a value for all operands, so that a definition by itself rules nothing out. Where
/// MiniZinc has none, a condition beside it says so.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(in crate::eval::bounds) enum Function {
    Times,
    /// A divisor of 0 counts as 1, as it does for `Mod`.
    Div,
    Mod,
    Abs,
    Min,
    Max,
}

impl Domains {
    pub(super) fn function(
        &mut self,
        function: Function,
        operands: &[VariableId],
        result: VariableId,
    ) -> Narrowed {
        let range = |position: usize| self[operands[position]].range;
        match function {
            Function::Times => self.times(operands[0], operands[1], result),
            Function::Div | Function::Mod if range(0).extreme().abs() >= EXACT => Ok(()),
            Function::Div => self.narrow(result, quotient(range(0), divisors(range(1)))),
            Function::Mod => self.narrow(result, remainder(range(0), divisors(range(1)))),
            Function::Abs => self.abs(operands[0], result),
            Function::Min => self.extreme(operands, result, -1.0),
            Function::Max => self.extreme(operands, result, 1.0),
        }
    }

    fn times(&mut self, left: VariableId, right: VariableId, product: VariableId) -> Narrowed {
        let is_square = self.representative(left) == self.representative(right);
        let [a, b] = [left, right].map(|it| self[it].range);
        self.narrow(product, if is_square { a.abs().times(b.abs()) } else { a.times(b) })?;
        for (factor, other) in [(left, right), (right, left)] {
            if !self[product].range.contains(0.0) {
                self.remove(factor, 0.0)?;
            }
            let mut range = self[product].range.over(self[other].range);
            if !self[product].is_exact() {
                let slack = self[factor].slack(range.extreme());
                range = range.plus(Range { low: -slack, high: slack });
            }
            self.narrow(factor, range)?;
        }
        Ok(())
    }

    fn abs(&mut self, operand: VariableId, result: VariableId) -> Narrowed {
        self.narrow(result, self[operand].range.abs())?;
        let Range { low, high } = self[result].range;
        let own = self[operand].range;
        let is_exact = self[operand].is_exact();
        let range = match () {
            () if is_exact && own.low > -low => Range { low, high },
            () if is_exact && own.high < low => Range { low: -high, high: -low },
            () => Range { low: -high, high },
        };
        self.narrow(operand, range)
    }

    /// The greatest operand, or for a `sign` of -1 the least.
    fn extreme(&mut self, operands: &[VariableId], result: VariableId, sign: f64) -> Narrowed {
        let signed = |range: Range| range.times(Range::point(sign));
        let greater =
            |a: Range, b: Range| Range { low: a.low.max(b.low), high: a.high.max(b.high) };
        let all = operands.iter().map(|&it| signed(self[it].range)).reduce(greater);
        self.narrow(result, signed(all.unwrap_or(Range::ALL)))?;
        let limit = signed(Range::up_to(signed(self[result].range).high));
        operands.iter().try_for_each(|&it| self.narrow(it, limit))
    }
}

fn divisors(range: Range) -> Range {
    Range {
        low: if range.low == 0.0 { 1.0 } else { range.low },
        high: if range.high == 0.0 { 1.0 } else { range.high },
    }
}

/// `div` rounds towards zero.
fn quotient(dividend: Range, divisor: Range) -> Range {
    if divisor.contains(0.0) {
        let most = dividend.abs().high;
        return Range { low: -most, high: most };
    }
    let Range { low, high } = dividend.over(divisor);
    Range { low: low.trunc(), high: high.trunc() }
}

/// `mod` has the sign of the dividend.
fn remainder(dividend: Range, divisor: Range) -> Range {
    if let Some(divisor) = divisor.fixed()
        && quotient(dividend, Range::point(divisor)).fixed().is_some()
    {
        return Range { low: dividend.low % divisor, high: dividend.high % divisor };
    }
    let most = divisor.abs().high - 1.0;
    Range { low: dividend.low.clamp(-most, 0.0), high: dividend.high.clamp(0.0, most) }
}
