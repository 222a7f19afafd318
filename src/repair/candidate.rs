//! A repair that has not been tried yet.

use crate::diagnostics::{Applicability, Habit, Idiom, SyntaxRepair};
use crate::source::TextEdit;

pub(super) struct Candidate {
    habit: Habit,
    pub(super) edits: Vec<TextEdit>,
    pub(super) trust: Trust,
    /// The grade that it has, if it is no guess.
    applicability: Applicability,
}

/// What it takes for a candidate to be certain.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Trust {
    /// Nothing: the text that it removes is no MiniZinc, whatever follows.
    Evident,
    IfItParses,
    IfItChecks,
    /// It never is: the writer may have meant something else that would work too.
    Guess,
}

impl Candidate {
    pub(super) fn new(habit: Habit, edits: impl IntoIterator<Item = TextEdit>) -> Candidate {
        let mut sorted = Vec::from_iter(edits);
        sorted.sort_by_key(|edit| edit.span);
        let mut edits: Vec<TextEdit> = Vec::new();
        for edit in sorted {
            match edits.last_mut() {
                // Tools disagree on the order of edits that touch, so those become one.
                Some(last) if last.span.touches(edit.span) => {
                    last.span.end = last.span.end.max(edit.span.end);
                    last.replacement += &edit.replacement;
                }
                _ => edits.push(edit),
            }
        }
        Candidate { habit, edits, trust: Trust::IfItParses, applicability: Applicability::Safe }
    }

    pub(super) fn trust(self, trust: Trust) -> Candidate {
        Candidate { trust, ..self }
    }

    pub(super) fn guess_if(self, is_doubtful: bool) -> Candidate {
        if is_doubtful { self.trust(Trust::Guess) } else { self }
    }

    /// For a candidate that works, where the writer may have left out more than it supplies.
    pub(super) fn unsafe_if(self, is_doubtful: bool) -> Candidate {
        Candidate { applicability: Applicability::safe_if(!is_doubtful), ..self }
    }

    pub(super) fn into_repair(self, idiom: Option<Idiom>, is_certain: bool) -> SyntaxRepair {
        let applicability = is_certain.then_some(self.applicability);
        SyntaxRepair { habit: self.habit, idiom, edits: self.edits, applicability }
    }
}
