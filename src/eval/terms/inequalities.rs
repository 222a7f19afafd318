//! Systems of terms that are each at least 0, decided by Fourier–Motzkin elimination.

use super::term::{Symbol, Term};

/// Elimination can square the size of a system at each step, so a larger one is given up.
const LARGEST: usize = 60;

#[derive(Clone, Default)]
pub(super) struct System(pub(super) Vec<Term>);

impl System {
    /// Whether no integers satisfy it. `false` may also mean that this could not be shown.
    pub(super) fn contradicts_itself(mut self) -> bool {
        loop {
            if self.0.iter().any(|term| term.as_constant().is_some_and(|constant| constant < 0)) {
                return true;
            }
            let Some(symbol) = self.last_symbol() else { return false };
            if self.eliminate(symbol).is_none() {
                return false;
            }
        }
    }

    /// Whether `term` is at least 0 in every solution.
    pub(super) fn implies(&self, term: &Term) -> bool {
        term.opposite().is_some_and(|opposite| self.with(opposite).contradicts_itself())
    }

    pub(super) fn with(&self, term: Term) -> System {
        System(self.0.iter().cloned().chain([term]).collect())
    }

    /// The conditions on the parameters under which there are integers for the locals, exactly.
    pub(super) fn without_locals(mut self) -> Option<System> {
        while let Some(local @ Symbol::Local(_)) = self.last_symbol() {
            self.eliminate(local).filter(|&is_exact| is_exact)?;
        }
        Some(self)
    }

    fn last_symbol(&self) -> Option<Symbol> {
        self.0.iter().filter_map(Term::last_symbol).max()
    }

    /// Leaves what follows without `symbol`. Tells whether an integer for it then surely exists.
    fn eliminate(&mut self, symbol: Symbol) -> Option<bool> {
        let bounds: Vec<Term> =
            self.0.extract_if(.., |term| term.coefficient(symbol) != 0).collect();
        let mut is_exact = true;
        for lower in bounds.iter().filter(|term| term.coefficient(symbol) > 0) {
            for upper in bounds.iter().filter(|term| term.coefficient(symbol) < 0) {
                let rise = lower.coefficient(symbol);
                let fall = upper.coefficient(symbol).checked_neg()?;
                is_exact &= rise == 1 || fall == 1;
                self.add(lower.times(fall)?.add_multiple(rise, upper)?);
            }
        }
        (self.0.len() <= LARGEST).then_some(is_exact)
    }

    fn add(&mut self, term: Term) {
        match self.0.iter_mut().find(|known| known.parts == term.parts) {
            Some(known) => known.constant = known.constant.min(term.constant),
            None => self.0.push(term),
        }
    }
}
