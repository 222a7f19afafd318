//! The limit on work. It counts steps and not time, so that results can be repeated.

use super::{Eval, Evaluator, Stop};
use crate::source::Span;

/// Steps for each byte of an item, beyond its share, so that written data is always read.
const STEPS_PER_BYTE: u64 = 4;

/// A step is one iteration, one call, or one element or character that is made or read.
pub(super) struct Budget {
    /// What no item has claimed yet.
    unclaimed: u64,
    /// What the current item may still spend.
    share: u64,
    /// The first item that ran out of steps.
    pub(super) unfinished: Option<Span>,
}

/// The state to go back to when an item is done.
pub(super) struct Claim {
    outer_share: u64,
    claimed: u64,
}

impl Budget {
    pub(super) fn new(steps: u64) -> Budget {
        Budget { unclaimed: steps, share: 0, unfinished: None }
    }

    /// Gives an item half of what is left, so that an endless one does not starve the others.
    pub(super) fn claim(&mut self, bytes: u32) -> Claim {
        let claimed = self.unclaimed / 2;
        self.unclaimed -= claimed;
        let share = claimed + STEPS_PER_BYTE * u64::from(bytes);
        Claim { outer_share: std::mem::replace(&mut self.share, share), claimed }
    }

    pub(super) fn left(&self) -> usize {
        self.share as usize
    }

    pub(super) fn release(&mut self, claim: Claim) {
        self.unclaimed += self.share.min(claim.claimed);
        self.share = claim.outer_share;
    }
}

impl Evaluator<'_> {
    /// Pays for work before it is done. What is too dear costs nothing, since it is not done.
    #[inline]
    pub(super) fn spend(&mut self, steps: usize) -> Eval<()> {
        self.budget.share = self.budget.share.checked_sub(steps as u64).ok_or(Stop::Exhausted)?;
        Ok(())
    }
}
