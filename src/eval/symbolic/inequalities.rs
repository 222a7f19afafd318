//! Systems of terms that are each at least 0, decided by Fourier–Motzkin elimination.

use super::term::{Atom, Term};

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
            let Some(atom) = self.last_atom() else { return false };
            if self.eliminate(atom).is_none() {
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

    /// The conditions on the inputs under which there are integers for the counters, exactly.
    pub(super) fn without_counters(mut self) -> Option<System> {
        while let Some(counter @ Atom::Counter(_)) = self.last_atom() {
            self.eliminate(counter).filter(|&is_exact| is_exact)?;
        }
        Some(self)
    }

    fn last_atom(&self) -> Option<Atom> {
        self.0.iter().filter_map(Term::last_atom).max()
    }

    /// Leaves what follows without `atom`. Tells whether an integer for it then surely exists.
    fn eliminate(&mut self, atom: Atom) -> Option<bool> {
        let bounds: Vec<Term> = self.0.extract_if(.., |term| term.coefficient(atom) != 0).collect();
        let mut is_exact = true;
        for lower in bounds.iter().filter(|term| term.coefficient(atom) > 0) {
            for upper in bounds.iter().filter(|term| term.coefficient(atom) < 0) {
                let rise = lower.coefficient(atom);
                let fall = upper.coefficient(atom).checked_neg()?;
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
