//! The limit on work. It counts steps and not time, so that results can be repeated.

use std::cell::Cell;

use crate::source::Span;

/// Steps for each byte of an item, beyond its share, so that written data is always read.
const STEPS_PER_BYTE: u64 = 4;
const LEAST_SHARE: u64 = 100;

/// A step is one iteration, one call, or one element or character that is made or read.
pub(super) struct Budget {
    /// What no item has claimed yet.
    unclaimed: Cell<u64>,
    /// What the current item may still spend.
    share: Cell<u64>,
    /// The first item that ran out of steps.
    pub(super) unfinished: Cell<Option<Span>>,
}

/// The current item has used up its share.
pub(super) struct Exhausted;

/// The state to go back to when an item is done.
pub(super) struct Claim {
    outer_share: u64,
    claimed: u64,
}

impl Budget {
    pub(super) fn new(steps: u64) -> Budget {
        Budget { unclaimed: steps.into(), share: 0.into(), unfinished: None.into() }
    }

    pub(super) fn refill(&self, steps: u64) {
        self.unclaimed.set(steps);
        self.unfinished.set(None);
    }

    /// Gives an item half of what is left, so that an endless one does not starve the others.
    pub(super) fn claim(&self, bytes: u32) -> Claim {
        let claimed = self.unclaimed.get() / 2;
        self.unclaimed.update(|unclaimed| unclaimed - claimed);
        let share = claimed + STEPS_PER_BYTE * u64::from(bytes);
        Claim { outer_share: self.share.replace(share), claimed }
    }

    pub(super) fn release(&self, claim: Claim) {
        let left = self.share.replace(claim.outer_share);
        self.unclaimed.update(|unclaimed| unclaimed + left.min(claim.claimed));
    }

    /// Whether too little is left for another item.
    pub(super) fn is_spent(&self) -> bool {
        self.unclaimed.get() < LEAST_SHARE
    }

    #[inline]
    pub(super) fn left(&self) -> usize {
        self.share.get() as usize
    }

    /// Pays for work before it is done. What is too dear costs nothing, since it is not done.
    #[inline]
    pub(super) fn spend(&self, steps: usize) -> Result<(), Exhausted> {
        self.share.set(self.share.get().checked_sub(steps as u64).ok_or(Exhausted)?);
        Ok(())
    }
}
