//! A repair that has not been tried yet.

use std::ops::Range;

use super::site::Site;
use crate::diagnostics::{Habit, Idiom, SyntaxRepair};
use crate::source::Span;

/// Bytes of the file, and the text to put in their place.
pub(super) type Edit = (Range<usize>, String);

pub(super) struct Candidate {
    habit: Habit,
    pub(super) edits: Vec<Edit>,
    pub(super) trust: Trust,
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
    pub(super) fn new(habit: Habit, edits: impl IntoIterator<Item = Edit>) -> Candidate {
        let mut sorted = Vec::from_iter(edits);
        sorted.sort_by_key(|(range, _)| (range.start, range.end));
        let mut edits: Vec<Edit> = Vec::new();
        for (range, text) in sorted {
            match edits.last_mut() {
                // Tools disagree on the order of edits that touch, so those become one.
                Some((last, joined)) if range.start <= last.end => {
                    last.end = last.end.max(range.end);
                    joined.push_str(&text);
                }
                _ => edits.push((range, text)),
            }
        }
        Candidate { habit, edits, trust: Trust::IfItParses }
    }

    pub(super) fn trust(self, trust: Trust) -> Candidate {
        Candidate { trust, ..self }
    }

    pub(super) fn guess_if(self, is_doubtful: bool) -> Candidate {
        if is_doubtful { self.trust(Trust::Guess) } else { self }
    }

    /// The `window` of `text`, which holds all the edits, with them made.
    pub(super) fn apply(&self, text: &str, window: Range<usize>) -> String {
        let mut edited = String::with_capacity(window.len() + 16);
        let mut copied = window.start;
        for (range, replacement) in &self.edits {
            edited.push_str(&text[copied..range.start]);
            edited.push_str(replacement);
            copied = range.end;
        }
        edited + &text[copied..window.end]
    }

    /// Where `offset` is after the edits. One that is edited away moves to the end of its edit.
    pub(super) fn shift(&self, offset: usize) -> usize {
        let mut shifted = offset;
        for (range, replacement) in self.edits.iter().filter(|(range, _)| range.start <= offset) {
            shifted = shifted + replacement.len() - (range.end.min(offset) - range.start);
        }
        shifted
    }

    pub(super) fn into_repair(
        self,
        site: &Site,
        idiom: Option<Idiom>,
        is_certain: bool,
    ) -> SyntaxRepair {
        let file = site.failure.item.file;
        let span =
            |range: Range<usize>| Span { file, start: range.start as u32, end: range.end as u32 };
        let edits = self.edits.into_iter().map(|(range, text)| (span(range), text)).collect();
        SyntaxRepair { habit: self.habit, idiom, edits, is_certain }
    }
}
