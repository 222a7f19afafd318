//! Makes one listing of those of many jobs, in which each fault shows once.

use std::path::{Path, PathBuf};

use indexmap::IndexMap;
use rustc_hash::{FxHashMap, FxHashSet};

use super::listing::{Listing, Style};
use super::plan::Job;
use super::terminal::Failure;
use crate::program::{Format, Program};
use crate::report::{Diagnostic, count};
use crate::source::canonical;
use crate::syntax::Fragment;

/// How many of the other data files that show a fault are named.
const NAMED_WITNESSES: usize = 10;

/// The diagnostics of `outcomes`, model by model.
pub(super) fn merge(outcomes: Vec<(&Job, Listing)>, style: Style) -> Result<Listing, Failure> {
    let mut by_model: IndexMap<&PathBuf, Vec<_>> = IndexMap::new();
    for outcome in outcomes {
        by_model.entry(&outcome.0.model).or_default().push(outcome);
    }
    let models = by_model.keys().filter(|file| !Format::is_data(file)).count();
    let mut merged = Listing { models, ..Listing::default() };
    let mut seen = FxHashSet::default();
    for instances in by_model.into_values() {
        let listing = merge_instances(instances, style)?;
        merged.unlisted_errors += listing.unlisted_errors;
        merged.entries.extend(listing.entries.into_iter().filter(|(diagnostic, _)| {
            let place = &diagnostic.location;
            let file = canonical(Path::new(&place.file));
            seen.insert((file, place.line, place.column, diagnostic.message.clone()))
        }));
    }
    Ok(merged)
}

/// A diagnostic as the first instance to have it words it.
struct Fault<'a> {
    entry: (Diagnostic, String),
    /// The instances that have it.
    witnesses: Vec<&'a Job>,
    is_worded_alike: bool,
}

/// One place and code are one fault, whatever values each instance has there.
fn merge_instances(instances: Vec<(&Job, Listing)>, style: Style) -> Result<Listing, Failure> {
    let total = instances.len();
    let mut merged = Listing::default();
    let mut faults = IndexMap::new();
    for (job, listing) in instances {
        merged.unlisted_errors = merged.unlisted_errors.max(listing.unlisted_errors);
        let mut repeats = FxHashMap::default();
        for entry in listing.entries {
            let Diagnostic { location, code, severity, .. } = &entry.0;
            let key =
                (location.file.clone(), location.line, location.column, *code, severity.word());
            let repeat = *repeats.entry(key.clone()).and_modify(|n| *n += 1).or_insert(0);
            let message = entry.0.message.clone();
            let new = Fault { entry, witnesses: Vec::new(), is_worded_alike: true };
            let fault = faults.entry((key, repeat)).or_insert(new);
            fault.is_worded_alike &= fault.entry.0.message == message;
            fault.witnesses.push(job);
        }
    }
    for fault in faults.into_values() {
        let is_the_models = fault.is_worded_alike && fault.witnesses.len() == total
            || fault.entry.0.code == "relies-on-extension";
        merged.entries.push(if is_the_models { fault.entry } else { fault.naming_data(style)? });
    }
    Ok(merged)
}

impl Fault<'_> {
    /// The entry with the data that brings it about, unless its place already says so.
    fn naming_data(self, style: Style) -> Result<(Diagnostic, String), Failure> {
        let job = self.witnesses[0];
        let place = Path::new(&self.entry.0.location.file);
        let Some(data) = job.data.as_ref().filter(|&data| data != place) else {
            return Ok(self.entry);
        };
        let mut diagnostic = self.entry.0;
        let others = self.witnesses[1..].iter().filter_map(|job| job.data.as_ref());
        let mut others: Vec<_> = others.map(|file| file.display().to_string()).collect();
        diagnostic.message += &match others.len() {
            0 => format!(" (with {})", data.display()),
            more => format!(" (with {} and {})", data.display(), count(more, "other data file")),
        };
        if others.len() > NAMED_WITNESSES {
            others.splice(NAMED_WITNESSES.., ["…".to_owned()]);
        }
        if !others.is_empty() {
            diagnostic.notes.push(format!("also with {}", others.join(", ")));
        }
        // To keep the text of every instance for this would take far too much memory.
        let program = Program::load(&job.request, std::iter::empty::<(Fragment, &str)>())?;
        Ok(style.entry(diagnostic, &program.sources))
    }
}
