//! The formats of `mzty check`.

use std::collections::BTreeSet;
use std::fmt::Write;

use serde_json::{Value, json};

use super::{Diagnostic, human, json_line, lessons, printable};
use crate::diagnostics::Severity;
use crate::source::{Location, Sources};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, clap::ValueEnum)]
pub(crate) enum Format {
    /// Each diagnostic with its source lines and help
    #[default]
    Human,
    /// One line each
    Short,
    /// One JSON object a line
    Json,
    /// Annotations for GitHub Actions
    Github,
    /// One SARIF 2.1.0 log
    Sarif,
}

/// One diagnostic, with its line end. SARIF has no form for one alone: see [`sarif`].
pub(crate) fn render(
    diagnostic: &Diagnostic,
    sources: &Sources,
    format: Format,
    colour: bool,
) -> String {
    match format {
        Format::Human => human::render(diagnostic, sources, colour) + "\n\n",
        Format::Short => format!("{diagnostic}\n"),
        Format::Json => json_line(diagnostic) + "\n",
        Format::Github => github(diagnostic),
        Format::Sarif => String::new(),
    }
}

/// The message, notes and help, for the formats that have one field for all three.
fn full_text(diagnostic: &Diagnostic) -> impl Iterator<Item = String> {
    let notes = diagnostic.notes.iter().map(|note| format!("note: {note}"));
    std::iter::once(diagnostic.message.clone())
        .chain(notes)
        .chain(diagnostic.help.iter().map(|help| format!("help: {help}")))
}

fn github(diagnostic: &Diagnostic) -> String {
    // The runner also obeys the older `##[command]` form anywhere in a line.
    let data = |text: &str| printable(text).replace('%', "%25").replace("##[", "## [");
    let Location { file, line, column, end_line, end_column, .. } = &diagnostic.location;
    let file = data(file).replace(':', "%3A").replace(',', "%2C");
    let level =
        if diagnostic.severity == Severity::Note { "notice" } else { diagnostic.severity.word() };
    // GitHub takes columns only for an annotation on one line.
    let columns = if line == end_line {
        format!(",col={column},endColumn={end_column}")
    } else {
        String::new()
    };
    let text = full_text(diagnostic).map(|line| data(&line)).collect::<Vec<_>>().join("%0A");
    format!(
        "::{level} file={file},line={line},endLine={end_line}{columns},title=mzty ({})::{text}\n",
        diagnostic.code
    )
}

/// The log of a whole run.
pub(crate) fn sarif<'a>(diagnostics: impl Iterator<Item = &'a Diagnostic> + Clone) -> String {
    let codes: BTreeSet<&str> = diagnostics.clone().map(|diagnostic| diagnostic.code).collect();
    let rule = |lesson: super::Lesson| json!({ "id": lesson.code, "shortDescription": { "text": lesson.summary() }, "help": { "text": lesson.text, "markdown": lesson.text } });
    let rules: Vec<Value> =
        lessons().filter(|lesson| codes.contains(lesson.code)).map(rule).collect();
    let driver = json!({ "name": "mzty", "version": env!("CARGO_PKG_VERSION"), "rules": rules });
    let run = json!({ "tool": { "driver": driver }, "columnKind": "unicodeCodePoints", "results": diagnostics.map(sarif_result).collect::<Vec<_>>() });
    json_line(
        &json!({ "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run] }),
    ) + "\n"
}

fn sarif_result(diagnostic: &Diagnostic) -> Value {
    let artifact = |location: &Location| json!({ "uri": uri(&location.file) });
    let region = |location: &Location| json!({ "startLine": location.line, "startColumn": location.column, "endLine": location.end_line, "endColumn": location.end_column });
    let physical = |location: &Location| json!({ "artifactLocation": artifact(location), "region": region(location) });
    let related = diagnostic.labels.iter().enumerate().map(|(id, label)| json!({ "id": id, "message": { "text": label.message }, "physicalLocation": physical(&label.location) }));
    let fixes = diagnostic.fix.iter().map(|fix| {
        let replacements: Vec<_> = fix.edits.iter().map(|edit| json!({ "deletedRegion": region(&edit.location), "insertedContent": { "text": edit.replacement } })).collect();
        let file = fix.edits.first().map_or(&diagnostic.location, |edit| &edit.location);
        json!({ "description": { "text": fix.message }, "artifactChanges": [{ "artifactLocation": artifact(file), "replacements": replacements }] })
    });
    json!({
        "ruleId": diagnostic.code,
        "level": diagnostic.severity.word(),
        "message": { "text": full_text(diagnostic).collect::<Vec<_>>().join("\n") },
        "locations": [{ "physicalLocation": physical(&diagnostic.location) }],
        "relatedLocations": related.collect::<Vec<_>>(),
        "fixes": fixes.collect::<Vec<_>>(),
    })
}

/// A path as a URI reference.
fn uri(path: &str) -> String {
    let mut uri = String::from(if path.starts_with('/') { "file://" } else { "" });
    for byte in path.bytes() {
        match byte {
            b'\\' if cfg!(windows) => uri.push('/'),
            _ if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) => uri.push(byte.into()),
            _ => _ = write!(uri, "%{byte:02X}"),
        }
    }
    uri
}
