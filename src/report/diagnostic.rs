//! A finding in the form in which it leaves mzty.

use std::fmt;

use serde::Serialize;

use super::allowances::Allowances;
use super::wording::{self, Wording};
use crate::check::Answer;
use crate::diagnostics::{
    Applicability, Finding, Findings, NameProblem, Problem, Severity, TypeHandle,
};
use crate::eval::Evaluation;
use crate::query::Snapshot;
use crate::source::{Location, TextEdit};
use crate::types::Ty;

/// Something that is wrong or doubtful, and what to do about it.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "int: teams = 12 / 2;").check()?;
/// let error = &analysis.diagnostics()[0];
/// assert_eq!(error.code, "type-mismatch");
/// assert_eq!((error.expected.as_deref(), error.found.as_deref()), (Some("int"), Some("float")));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Diagnostic {
    /// Whether it makes the model wrong.
    pub severity: Severity,
    /// The kind of problem, as `mzty explain` takes it. Codes never change; messages may.
    pub code: &'static str,
    /// What is wrong, in one line.
    pub message: String,
    /// Where.
    #[serde(flatten)]
    pub location: Location,
    /// What should stand there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub expected: Option<String>,
    /// What stands there.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub found: Option<String>,
    /// Other places that have to do with it.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub labels: Vec<Label>,
    /// Further facts, such as the nearest overloads.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub notes: Vec<String>,
    /// What to do about it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub help: Option<String>,
    /// A repair that has been tried: it removes the problem, and causes no error.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub fix: Option<Fix>,
    /// What to write under the place in a snippet.
    #[serde(skip)]
    pub(crate) caption: String,
}

/// A second place in a [`Diagnostic`].
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "int: n;").text("d.dzn", "n = 0.5;").check()?;
/// let error = &analysis.diagnostics()[0];
/// assert_eq!((&*error.location.file, &*error.labels[0].location.file), ("d.dzn", "m.mzn"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Label {
    /// What the place has to do with the diagnostic.
    pub message: String,
    /// The place.
    #[serde(flatten)]
    pub location: Location,
}

/// A repair that a tool can apply.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "int: teams = 12 / 2;").check()?;
/// let fix = analysis.diagnostics()[0].fix.as_ref().expect("`div` mends it");
/// assert_eq!(fix.edits.len(), 1);
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Fix {
    /// A short title.
    pub message: String,
    /// Whether it may be applied without a look at it.
    pub applicability: Applicability,
    /// The changes, which are in order, do not overlap, and all refer to the text as it was.
    pub edits: Vec<Edit>,
}

/// One change of a [`Fix`].
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "int: teams = 12 / 2;").check()?;
/// let edit = &analysis.diagnostics()[0].fix.as_ref().expect("`div` mends it").edits[0];
/// assert_eq!((edit.location.column, edit.replacement.as_str()), (17, "div"));
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Edit {
    /// The text to take out; empty for an insertion.
    #[serde(flatten)]
    pub location: Location,
    /// The text to put in.
    pub replacement: String,
}

impl Severity {
    pub(crate) fn word(self) -> &'static str {
        match self {
            Severity::Error => "error",
            Severity::Warning => "warning",
            Severity::Note => "note",
        }
    }
}

/// One line, as `--format short` prints it.
impl fmt::Display for Diagnostic {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(&super::printable(&format!(
            "{}: {}[{}]: {}",
            self.location,
            self.severity.word(),
            self.code,
            self.message
        )))
    }
}

/// The diagnostics of an instance in the order of their places, and then the notes on the run.
pub(crate) fn diagnostics(snapshot: &Snapshot) -> Vec<Diagnostic> {
    let settings = &snapshot.program.settings;
    let findings = &snapshot.checked.findings;
    let mut allowances = Allowances::new(&snapshot.program);
    let mut is_wanted = |finding: &&Finding| !allowances.silence(finding);
    let mut listed: Vec<&Finding> = findings.listed.iter().filter(&mut is_wanted).collect();
    listed.sort_by_key(|finding| (finding.span.file, finding.span.start));
    let unlisted = listed.last().and_then(|last| {
        unlisted(findings, &listed).map(|problem| Finding::new(last.span, problem))
    });
    let is_noted = settings.dialect.is_none() && findings.errors == 0;
    let extension = findings.first_extension.as_deref().filter(|_| is_noted);
    let unfinished = findings
        .unfinished
        .map(|span| Finding::new(span, Problem::BudgetExhausted(settings.budget())));
    let notes = unlisted.iter().chain(&unfinished).chain(extension).filter(is_wanted);
    listed.iter().copied().chain(notes).map(|finding| Diagnostic::new(finding, snapshot)).collect()
}

/// Rewords the first undefined name of a file, whose `neighbour` declares all such `names`.
pub(crate) fn blame_fragment(first: &mut Diagnostic, names: &[&str], neighbour: &std::path::Path) {
    let Wording { message, help, .. } =
        wording::fragment(names, &first.location.file, &neighbour.display().to_string());
    (first.message, first.help, first.fix) = (message, Some(help), None);
    first.labels.clear();
}

fn unlisted(findings: &Findings, listed: &[&Finding]) -> Option<Problem> {
    let listed_errors = listed.iter().filter(|finding| finding.is_error()).count();
    let errors = findings.errors - listed_errors;
    // Warnings are counted before they are filtered, so the count means nothing once some are.
    let warnings = if listed.len() == findings.listed.len() {
        findings.warnings - (listed.len() - listed_errors)
    } else {
        0
    };
    (errors + warnings > 0).then_some(Problem::Unlisted { errors, warnings })
}

/// The type in the answer to the query at `position`, or the errors that leave it none.
pub(crate) fn answer(snapshot: &Snapshot, position: usize) -> Result<Ty, Vec<Diagnostic>> {
    let (Answer { ty, findings, .. }, program) =
        (&snapshot.checked.answers[position], &snapshot.program);
    if findings.errors == 0 && !ty.is_error() {
        return Ok(*ty);
    }
    let inherited =
        Finding::new(program.ast.span(program.probes[position].expr), NameProblem::DependsOnError);
    let errors = findings
        .listed
        .iter()
        .filter(|finding| finding.is_error())
        .chain((findings.errors == 0).then_some(&inherited));
    Err(errors.map(|finding| Diagnostic::new(finding, snapshot)).collect())
}

/// The value in the answer to the query at `position`, or the errors that leave it none.
pub(crate) fn value(
    snapshot: &Snapshot,
    position: usize,
    evaluation: &Evaluation,
) -> Result<String, Vec<Diagnostic>> {
    answer(snapshot, position)?;
    // The end of the budget is a note in a check, but leaves a query without an answer.
    let error =
        |reason| Diagnostic { severity: Severity::Error, ..Diagnostic::new(reason, snapshot) };
    match evaluation {
        Ok(value) => Ok(value.clone()),
        Err(reasons) => Err(reasons.iter().map(error).collect()),
    }
}

/// The types in the answers to all the queries, or the errors of the first that has some.
pub(crate) fn answers(snapshot: &Snapshot) -> Result<Vec<Ty>, Vec<Diagnostic>> {
    (0..snapshot.checked.answers.len()).map(|position| answer(snapshot, position)).collect()
}

impl Diagnostic {
    pub(super) fn new(finding: &Finding, snapshot: &Snapshot) -> Diagnostic {
        let sources = &snapshot.program.sources;
        let show = |handle: &TypeHandle| match Ty::from(*handle) {
            Ty::ANONYMOUS => "_".to_owned(),
            ty => snapshot.display(ty),
        };
        let Wording { message, caption, expected, found, notes, help, fix_title, .. } =
            wording::word(finding, sources, &show);
        let labels = finding.related.iter().filter(|(span, _)| *span != finding.span).map(
            |(span, relation)| Label {
                message: wording::relation(relation, finding, &show),
                location: sources.locate(*span),
            },
        );
        let edit = |edit: &TextEdit| Edit {
            location: sources.locate(edit.span),
            replacement: edit.replacement.clone(),
        };
        Diagnostic {
            severity: finding.problem.severity(),
            code: finding.problem.code(),
            message,
            location: sources.locate(finding.span),
            expected,
            found,
            labels: labels.collect(),
            notes,
            help: Some(help),
            fix: finding.repair.as_ref().map(|repair| Fix {
                message: fix_title.unwrap_or_else(|| wording::fix_title(&repair.edits, sources)),
                applicability: repair.applicability,
                edits: repair.edits.iter().map(edit).collect(),
            }),
            caption,
        }
    }
}
