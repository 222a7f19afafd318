//! What a run of `mzty check` has to print.

use std::path::Path;

use indexmap::{IndexMap, IndexSet};

use crate::diagnostics::{Severity, Trap};
use crate::program::is_solver_library;
use crate::project::declaring_neighbour;
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, Format, count};
use crate::source::{Origin, Sources};

/// What the files of a solver's library get, if they are taken for models.
const SIGNS_OF_A_LIBRARY: [&str; 7] = [
    "conflicting-overloads",
    "duplicate-name",
    "hidden-file",
    "include-not-found",
    "missing-include",
    "no-matching-overload",
    "undefined-name",
];

/// How many `enum-as-int` the human format shows for one file.
const CONVERSIONS_SHOWN: usize = 3;

/// How diagnostics are printed.
#[derive(Clone, Copy)]
pub(super) struct Style {
    pub(super) format: Format,
    pub(super) has_colour: bool,
}

impl Style {
    pub(super) fn entry(self, diagnostic: Diagnostic, sources: &Sources) -> (Diagnostic, String) {
        let text = report::render(&diagnostic, sources, self.format, self.has_colour);
        (diagnostic, text)
    }
}

/// The diagnostics of one or more instances, each with its rendering.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) entries: Vec<(Diagnostic, String)>,
    /// The errors that are counted and not listed.
    pub(super) unlisted_errors: usize,
    /// How many models it covers, apart from the files that they include.
    pub(super) models: usize,
}

impl Listing {
    pub(super) fn new(snapshot: &Snapshot, style: Style) -> Listing {
        let mut diagnostics = report::diagnostics(snapshot);
        suggest_library(&mut diagnostics, snapshot);
        let errors =
            |all: &[Diagnostic]| all.iter().filter(|it| it.severity == Severity::Error).count();
        let mut unlisted_errors = snapshot.checked.findings.errors - errors(&diagnostics);
        if suggest_neighbour(&mut diagnostics, snapshot) && errors(&diagnostics) == 1 {
            diagnostics.retain(|it| it.code != "too-many-diagnostics");
            unlisted_errors = 0;
        }
        let rendered = |diagnostic| style.entry(diagnostic, &snapshot.program.sources);
        let entries = diagnostics.into_iter().map(rendered).collect();
        Listing { entries, unlisted_errors, models: 1 }
    }

    pub(super) fn text(&self, format: Format) -> String {
        match format {
            Format::Sarif => report::sarif(self.entries.iter().map(|entry| &entry.0)),
            Format::Human => self.abridged(),
            _ => self.entries.iter().map(|entry| entry.1.as_str()).collect(),
        }
    }

    /// The text, with only the first few `enum-as-int` of each file, and a count of the others.
    fn abridged(&self) -> String {
        let mut counts: IndexMap<&str, usize> = IndexMap::new();
        let mut text = String::new();
        for (diagnostic, rendering) in &self.entries {
            if diagnostic.code == Trap::EnumAsInt.code() {
                let count = counts.entry(&diagnostic.location.file).or_default();
                *count += 1;
                if *count > CONVERSIONS_SHOWN {
                    continue;
                }
            }
            text += rendering;
        }
        for (file, all) in counts.into_iter().filter(|it| it.1 > CONVERSIONS_SHOWN) {
            let (file, more) =
                (report::printable(file), count(all - CONVERSIONS_SHOWN, "more place"));
            text += &format!(
                "note[enum-as-int]: {file} has {more} where an enum is taken as a number\n  \
                 = help: `--format short` lists them all, and `--fix --warn enum-as-int` mends them\n\n"
            );
        }
        text
    }

    pub(super) fn errors(&self) -> usize {
        self.listed(Severity::Error) + self.unlisted_errors
    }

    pub(super) fn warnings(&self) -> usize {
        self.listed(Severity::Warning)
    }

    /// As in "no errors, 2 warnings".
    pub(super) fn summary(&self) -> String {
        let errors = match self.errors() {
            0 => "no errors".to_owned(),
            errors => count(errors, "error"),
        };
        match self.warnings() {
            0 => errors,
            warnings => format!("{errors}, {}", count(warnings, "warning")),
        }
    }

    fn listed(&self, severity: Severity) -> usize {
        self.entries.iter().filter(|entry| entry.0.severity == severity).count()
    }
}

/// Adds `-G` to the help, where the model lies in a solver's library that is not used as one.
fn suggest_library(diagnostics: &mut [Diagnostic], snapshot: &Snapshot) {
    let program = &snapshot.program;
    let mut signs =
        diagnostics.iter_mut().filter(|it| SIGNS_OF_A_LIBRARY.contains(&it.code)).peekable();
    if signs.peek().is_none() || program.settings.solver_library.is_some() {
        return;
    }
    let model = program.sources.iter().map(|(_, file)| file).find(|it| it.origin == Origin::User);
    let Some(folder) = model.and_then(|file| file.path.as_deref()?.parent()) else { return };
    let folder = if folder == Path::new("") { Path::new(".") } else { folder };
    if !is_solver_library(folder) {
        return;
    }
    let advice =
        format!("this folder is a solver's library, so check with `-G {}`", folder.display());
    for diagnostic in signs {
        let help = diagnostic.help.take();
        diagnostic.help =
            Some(help.map_or(advice.clone(), |help| format!("{advice}; or else {help}")));
    }
}

/// Where a file beside the model declares all that it lacks, says so once in place of the errors
/// for those names. Tells whether it has.
fn suggest_neighbour(diagnostics: &mut Vec<Diagnostic>, snapshot: &Snapshot) -> bool {
    let findings = &snapshot.checked.findings.listed;
    let mut undefined =
        Vec::from_iter(findings.iter().filter_map(|it| Some((it.span, it.undefined_name()?))));
    undefined.sort();
    let names = Vec::from_iter(IndexSet::<_>::from_iter(undefined.iter().map(|it| it.1)));
    let Some(neighbour) =
        names.first().and_then(|_| declaring_neighbour(&snapshot.program, &names))
    else {
        return false;
    };
    let is_undefined =
        |it: &Diagnostic| undefined.iter().any(|(span, _)| *span == it.location.span);
    let first = diagnostics.iter().position(is_undefined);
    let Some(first) = first.map(|it| &mut diagnostics[it]) else { return false };
    report::blame_fragment(first, &names, &neighbour);
    let kept = first.location.span;
    diagnostics.retain(|it| it.location.span == kept || !is_undefined(it));
    true
}
