//! What a run of `mzty check` has to print.

use crate::diagnostics::Severity;
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, Format, count};

/// The diagnostics of one or more instances, each with its rendering.
#[derive(Default)]
pub(super) struct Listing {
    pub(super) entries: Vec<(Diagnostic, String)>,
    /// The errors that are counted and not listed.
    pub(super) unlisted_errors: usize,
}

impl Listing {
    pub(super) fn new(snapshot: &Snapshot, format: Format, colour: bool) -> Listing {
        let rendered = |diagnostic| {
            let text = report::render(&diagnostic, &snapshot.program.sources, format, colour);
            (diagnostic, text)
        };
        let mut listing = Listing {
            entries: report::diagnostics(snapshot).into_iter().map(rendered).collect(),
            unlisted_errors: 0,
        };
        listing.unlisted_errors = snapshot.checked.findings.errors - listing.errors();
        listing
    }

    pub(super) fn text(&self, format: Format) -> String {
        match format {
            Format::Sarif => report::sarif(self.entries.iter().map(|entry| &entry.0)),
            _ => self.entries.iter().map(|entry| entry.1.as_str()).collect(),
        }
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
