//! What people write who know Python, C, OPL, AMPL, LP files, mathematics or Markdown.
//!
//! Each habit is a function that looks at the tokens and, if it recognises them, gives the edits
//! that say the same in MiniZinc. It need not be careful: a trial drops what does not parse.

mod conditionals;
mod declarations;
mod generators;
mod items;
mod lists;
mod operators;
mod prose;

use super::candidate::Candidate;
use super::site::Site;

type Recogniser = fn(&Site) -> Option<Candidate>;

/// The most specific habits come first, and the first that works is offered.
const FAMILIES: [&[Recogniser]; 8] = [
    prose::HABITS,
    items::HABITS,
    declarations::HABITS,
    generators::HABITS,
    lists::HABITS,
    conditionals::HABITS,
    operators::HABITS,
    &[items::bare_constraint, prose::sentence],
];

pub(super) fn candidates(site: &Site) -> impl Iterator<Item = Candidate> {
    FAMILIES.into_iter().flatten().filter_map(|recognise| recognise(site))
}
