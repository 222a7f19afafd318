//! Diagnostics, and their repairs as quick fixes.

use gen_lsp_types::{
    self as lsp, CodeAction, CodeActionKind, CodeActionParams, DiagnosticRelatedInformation,
    DiagnosticSeverity, Location, TextEdit, WorkspaceEdit,
};

use super::capabilities::Client;
use super::workspace::{OpenFile, Workspace};
use crate::diagnostics::{Applicability, Severity, Trap};
use crate::program::Format;
use crate::report::Diagnostic;
use crate::source::{FileId, Span};
use crate::traps::EVERY_TRAP;

/// The diagnostics to show in a document.
pub(super) fn of(client: &Client, open: &OpenFile) -> Vec<lsp::Diagnostic> {
    shown_in(open).map(|(diagnostic, span)| convert(client, open, diagnostic, span)).collect()
}

pub(super) fn quick_fixes(
    workspace: &Workspace,
    params: &CodeActionParams,
) -> Option<Vec<CodeAction>> {
    let open = workspace.open_file(&params.text_document.uri)?;
    let covers_fixes = |kind: &_| matches!(kind, CodeActionKind::QuickFix | CodeActionKind::Empty);
    if params.context.only.as_ref().is_some_and(|kinds| !kinds.iter().any(covers_fixes)) {
        return Some(Vec::new());
    }
    let action = |(diagnostic, span): (&Diagnostic, Span)| {
        let fix = diagnostic.fix.as_ref().filter(|_| diagnostic.location.span == span)?;
        // Whole lines are compared, so that the cursor need not be on the very word.
        let range = open.document.lines.range(span);
        if range.end.line < params.range.start.line || params.range.end.line < range.start.line {
            return None;
        }
        let edits = fix.edits.iter().map(|edit| {
            Some((open.instance.location(edit.location.span)?, edit.replacement.clone()))
        });
        Some(CodeAction {
            title: fix.message.clone(),
            kind: Some(CodeActionKind::QuickFix),
            diagnostics: Some(vec![convert(&workspace.client, &open, diagnostic, span)]),
            is_preferred: workspace
                .client
                .prefers_actions
                .then_some(fix.applicability == Applicability::Safe),
            edit: Some(workspace_edit(edits.collect::<Option<Vec<_>>>()?)),
            ..CodeAction::default()
        })
    };
    Some(shown_in(&open).filter_map(action).collect())
}

pub(super) fn workspace_edit(edits: impl IntoIterator<Item = (Location, String)>) -> WorkspaceEdit {
    let mut edit = WorkspaceEdit::default();
    let changes = edit.changes.get_or_insert_default();
    for (Location { uri, range }, new_text) in edits {
        changes.entry(uri).or_default().push(TextEdit { range, new_text });
    }
    edit
}

/// The document's own diagnostics, and the errors of the closed files that it includes, each
/// with the place at which to show it. Thus only open documents ever have diagnostics.
fn shown_in<'a>(open: &'a OpenFile) -> impl Iterator<Item = (&'a Diagnostic, Span)> {
    let is_silent = open.document.is_library || open.is_unrelated();
    let diagnostics = if is_silent { &[] } else { open.instance.diagnostics() };
    diagnostics.iter().filter_map(|diagnostic| {
        let mut span = diagnostic.location.span;
        if diagnostic.severity == Severity::Error && open.document.format == Format::Model {
            span = nearest_open_place(open, span)?;
        }
        (span.file == open.file).then_some((diagnostic, span))
    })
}

/// `span` if its file is open, and otherwise the include that leads to it from one that is.
fn nearest_open_place(open: &OpenFile, span: Span) -> Option<Span> {
    let includes = &open.instance.snapshot.program.includes;
    // The first includer of a file was read before it, so following includers cannot loop.
    let first_include = |file: FileId| {
        includes.iter().find(|(span, to)| *to == file && span.file < file).map(|entry| entry.0)
    };
    std::iter::successors(Some(span), |span| first_include(span.file))
        .find(|span| open.instance.is_open(span.file))
}

fn convert(
    client: &Client,
    open: &OpenFile,
    diagnostic: &Diagnostic,
    span: Span,
) -> lsp::Diagnostic {
    let is_elsewhere = diagnostic.location.span != span;
    let origin = is_elsewhere.then_some((&diagnostic.location, "the error is here"));
    let labels = diagnostic.labels.iter().map(|label| (&label.location, label.message.as_str()));
    let related: Vec<_> = origin
        .into_iter()
        .chain(labels)
        .filter(|_| client.shows_related_places)
        .filter_map(|(place, message)| {
            let location = open.instance.location(place.span)?;
            Some(DiagnosticRelatedInformation { location, message: message.to_owned() })
        })
        .collect();
    let mut message = diagnostic.in_full();
    if is_elsewhere {
        message = format!("in {}: {message}", diagnostic.location);
    }
    let mut warned = open.instance.request.settings.warned_codes.iter();
    let is_hint = Trap::with_code(diagnostic.code).is_some_and(|trap| !trap.is_on_by_default())
        && !warned.any(|code| code == EVERY_TRAP || code == diagnostic.code);
    lsp::Diagnostic {
        range: open.document.lines.range(span),
        severity: Some(match diagnostic.severity {
            Severity::Error => DiagnosticSeverity::Error,
            Severity::Warning if is_hint => DiagnosticSeverity::Hint,
            Severity::Warning => DiagnosticSeverity::Warning,
            Severity::Note => DiagnosticSeverity::Information,
        }),
        code: Some(lsp::Code::String(diagnostic.code.to_owned())),
        source: Some("mzty".to_owned()),
        message: lsp::Message::String(message),
        related_information: Some(related).filter(|related| !related.is_empty()),
        ..lsp::Diagnostic::default()
    }
}
