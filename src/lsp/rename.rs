//! Renaming, in every instance that has the name.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use gen_lsp_types::{Range, RenameParams, TextDocumentPositionParams, WorkspaceEdit};

use super::diagnostics::workspace_edit;
use super::instance::Instance;
use super::neighbours::Gap;
use super::workspace::{OpenFile, Workspace};
use crate::query::{RecordField, Referent, Refusal};
use crate::report::editing;
use crate::source::Span;

enum Target {
    Name(Referent),
    Field(RecordField),
}

pub(super) fn prepare(
    workspace: &Workspace,
    at: &TextDocumentPositionParams,
) -> Result<Range, String> {
    renamable(workspace, at).map(|(open, span, _)| open.document.lines.range(span))
}

pub(super) fn rename(
    workspace: &Workspace,
    params: &RenameParams,
) -> Result<WorkspaceEdit, String> {
    let (open, _, mut target) = renamable(workspace, &params.text_document_position_params)?;
    let new_name = &params.new_name;
    let instances = match &mut target {
        Target::Name(referent) => {
            workspace.instances_sharing(open.instance, referent, Some(new_name))
        }
        Target::Field(field) => workspace.instances_with_field(open.instance, field),
    };
    let mut locations = Vec::new();
    let mut edited = BTreeSet::new();
    for instance in &instances {
        let spans = places(instance, &target, new_name)?;
        let files: BTreeSet<_> = spans.iter().map(|span| span.file).collect();
        let is_edited = |path: &&Path| instance.file(path).is_some_and(|it| files.contains(&it));
        edited.extend(instance.paths().filter(is_edited));
        locations.extend(spans.into_iter().filter_map(|span| instance.location(span)));
    }
    let shared_name = match &target {
        Target::Name(referent) => referent.home.as_ref().map(|_| &referent.name),
        Target::Field(field) => Some(&field.name),
    };
    match shared_name.and_then(|name| workspace.gap_in_search(&instances, &edited, name)) {
        Some(Gap::Includer(model)) => {
            return Err(editing::unreached_includer(&workspace.spellings(None).of(&model)));
        }
        Some(Gap::TooManyFiles(folder)) => return Err(editing::unsearched_folder(&folder)),
        None => {}
    }
    let models: BTreeSet<&PathBuf> = instances.iter().map(|it| &it.inputs[0]).collect();
    for inputs in workspace.known_instances(&open.instance.inputs[0]) {
        let shared = inputs[1..].iter().find(|data| edited.contains(data.as_path()));
        if let Some(data) = shared.filter(|_| !models.contains(&inputs[0])) {
            return Err(editing::shared_data(data, &inputs[0]));
        }
    }
    Ok(workspace_edit(
        workspace.distinct(locations).into_iter().map(|location| (location, new_name.clone())),
    ))
}

fn places(instance: &Instance, target: &Target, new_name: &str) -> Result<Vec<Span>, String> {
    let Instance { snapshot, request, .. } = instance;
    let (old_name, spans) = match target {
        Target::Name(referent) => (&referent.name, snapshot.rename(request, referent, new_name)),
        Target::Field(field) => (&field.name, snapshot.rename_field(request, field, new_name)),
    };
    spans
        .map_err(|refusal| editing::refusal(refusal, old_name, new_name, &snapshot.program.sources))
}

/// The name at a position, or why there is none that can be changed.
fn renamable<'a>(
    workspace: &'a Workspace,
    at: &TextDocumentPositionParams,
) -> Result<(OpenFile<'a>, Span, Target), String> {
    let nothing = "there is no declared name here";
    let (open, offset) = workspace.cursor(at).ok_or(nothing)?;
    let snapshot = &open.instance.snapshot;
    let (span, target, verdict) = match snapshot.field_at(open.file, offset) {
        Some((span, field)) => (span, Target::Field(field), Ok(())),
        None => {
            let (span, declaration) = snapshot.name_at(open.file, offset).ok_or(nothing)?;
            let target = Target::Name(snapshot.referent(declaration));
            (span, target, snapshot.check_renamable(declaration))
        }
    };
    let verdict = if open.document.is_library { Err(Refusal::DeclaredInLibrary) } else { verdict };
    let sources = &snapshot.program.sources;
    verdict.map_err(|refusal| editing::refusal(refusal, sources.text(span), "", sources))?;
    Ok((open, span, target))
}
