//! The formats of `mzty check`.

use std::collections::BTreeSet;
use std::fmt::Write;
use std::path::{Component, Path, PathBuf};

use serde_json::{Value, json};

use super::{Diagnostic, Lesson, human, json_line, lessons, printable};
use crate::diagnostics::Severity;
use crate::source::{Location, Sources, canonical};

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
    let file = data(&normalised(file)).replace(':', "%3A").replace(',', "%2C");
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
    let rules: Vec<Value> =
        lessons().filter(|lesson| codes.contains(lesson.code)).map(sarif_rule).collect();
    let driver = json!({ "name": "mzty", "version": env!("CARGO_PKG_VERSION"), "rules": rules });
    let run = json!({ "tool": { "driver": driver }, "columnKind": "unicodeCodePoints", "results": diagnostics.map(sarif_result).collect::<Vec<_>>() });
    json_line(
        &json!({ "$schema": "https://json.schemastore.org/sarif-2.1.0.json", "version": "2.1.0", "runs": [run] }),
    ) + "\n"
}

fn sarif_rule(lesson: Lesson) -> Value {
    json!({
        "id": lesson.code,
        "shortDescription": sarif_message(&lesson.summary()),
        "fullDescription": sarif_message(&lesson.introduction()),
        "help": { "text": with_doubled_braces(lesson.text), "markdown": with_doubled_braces(lesson.text) },
    })
}

fn sarif_message(text: &str) -> Value {
    json!({ "text": with_doubled_braces(text) })
}

/// In SARIF's messages, a single brace belongs to a placeholder.
fn with_doubled_braces(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}

fn sarif_result(diagnostic: &Diagnostic) -> Value {
    let artifact = |location: &Location| json!({ "uri": uri(&normalised(&location.file)) });
    let region = |location: &Location| json!({ "startLine": location.line, "startColumn": location.column, "endLine": location.end_line, "endColumn": location.end_column });
    let physical = |location: &Location| json!({ "artifactLocation": artifact(location), "region": region(location) });
    let related = diagnostic.labels.iter().enumerate().map(|(id, label)| json!({ "id": id, "message": sarif_message(&label.message), "physicalLocation": physical(&label.location) }));
    let fixes = diagnostic.fix.iter().map(|fix| {
        let replacements: Vec<_> = fix.edits.iter().map(|edit| json!({ "deletedRegion": region(&edit.location), "insertedContent": { "text": edit.replacement } })).collect();
        let file = fix.edits.first().map_or(&diagnostic.location, |edit| &edit.location);
        json!({ "description": sarif_message(&fix.message), "artifactChanges": [{ "artifactLocation": artifact(file), "replacements": replacements }] })
    });
    json!({
        "ruleId": diagnostic.code,
        "level": diagnostic.severity.word(),
        "message": sarif_message(&full_text(diagnostic).collect::<Vec<_>>().join("\n")),
        "locations": [{ "physicalLocation": physical(&diagnostic.location) }],
        "relatedLocations": related.collect::<Vec<_>>(),
        "fixes": fixes.collect::<Vec<_>>(),
    })
}

/// A file's name with no `.` or `..`, which the readers of these formats do not resolve.
/// A relative one stays relative unless it leaves the current folder.
fn normalised(name: &str) -> String {
    let mut path: PathBuf =
        Path::new(name).components().filter(|part| *part != Component::CurDir).collect();
    // Only the disk knows where `..` leads from a linked folder, and on Windows the letters' case.
    if path.components().any(|part| part == Component::ParentDir) || cfg!(windows) && path.exists()
    {
        let real = canonical(&path);
        let inside = real.strip_prefix(canonical(Path::new("."))).ok();
        path = inside.filter(|_| path.is_relative()).unwrap_or(&real).to_owned();
    }
    path.to_string_lossy().replace(std::path::MAIN_SEPARATOR, "/")
}

/// A normalised path as a URI reference.
fn uri(path: &str) -> String {
    let (mut uri, rest) = match path.split_once(":/") {
        Some((drive, rest)) if cfg!(windows) && drive.len() == 1 => {
            (format!("file:///{drive}:/"), rest)
        }
        _ if cfg!(windows) && path.starts_with("//") => ("file:".to_owned(), path),
        _ if path.starts_with('/') => ("file://".to_owned(), path),
        _ => (String::new(), path),
    };
    for byte in rest.bytes() {
        if byte.is_ascii_alphanumeric() || b"/-._~".contains(&byte) {
            uri.push(byte.into());
        } else {
            let _ = write!(uri, "%{byte:02X}");
        }
    }
    uri
}

#[cfg(all(test, windows))]
mod tests {
    #[test]
    fn a_share_is_the_host_of_a_uri() {
        assert_eq!(super::uri("//host/a b/m.mzn"), "file://host/a%20b/m.mzn");
    }
}
