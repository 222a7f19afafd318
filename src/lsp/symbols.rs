//! The outline of a file, and the search for a declaration in the whole workspace.

use std::collections::BTreeSet;

use gen_lsp_types::{
    BaseSymbolInformation, DocumentSymbol, DocumentSymbolParams, DocumentSymbolResponse, Location,
    SymbolInformation, SymbolKind, WorkspaceSymbolParams,
};

use super::capabilities::Client;
use super::document::{Document, is_model};
use super::workspace::Workspace;
use crate::program::Format;
use crate::query::{NameKind, OutlineEntry};
use crate::source::canonical;

/// A search stops at the file that brings this many. A longer query finds the rest.
const SYMBOLS_LISTED: usize = 500;

pub(super) fn in_document(
    workspace: &Workspace,
    params: &DocumentSymbolParams,
) -> Option<DocumentSymbolResponse> {
    let open =
        workspace.open_file(&params.text_document.uri).filter(|open| !open.is_unrelated())?;
    let outline = open.instance.snapshot.outline(open.file);
    let client = &workspace.client;
    if client.nests_symbols {
        let symbols = outline.into_iter().map(|entry| nested_symbol(client, open.document, entry));
        return Some(DocumentSymbolResponse::DocumentSymbolList(symbols.collect()));
    }
    let symbols = flattened(&outline).map(|(entry, parent)| {
        let range = open.document.lines.range(entry.span);
        flat_symbol(client, Location { uri: open.document.uri.clone(), range }, entry, parent)
    });
    Some(DocumentSymbolResponse::SymbolInformationList(symbols.collect()))
}

/// The declarations whose names have the letters of the query in order, those of open models first.
pub(super) fn in_workspace(
    workspace: &Workspace,
    params: &WorkspaceSymbolParams,
) -> Vec<SymbolInformation> {
    let matches = |name: &str| {
        let mut letters = name.chars();
        params.query.chars().all(|wanted| letters.any(|it| it.eq_ignore_ascii_case(&wanted)))
    };
    let overlay = workspace.overlay();
    let files = overlay.files();
    let open = workspace.documents.iter().filter(|it| it.format == Format::Model && !it.is_library);
    let closed: BTreeSet<_> = workspace
        .client
        .folders
        .iter()
        .flat_map(|folder| overlay.files_in(&canonical(folder), None))
        .filter(|path| is_model(path) && overlay.document_at(path).is_none())
        .collect();
    let mut symbols = Vec::new();
    for path in open.map(|document| &document.path).chain(&closed) {
        if symbols.len() >= SYMBOLS_LISTED {
            break;
        }
        let is_gap = |letter: char| letter.is_ascii_whitespace() || "()[]{},:;=".contains(letter);
        if !files.text_of(path).split(is_gap).any(matches) {
            continue;
        }
        let Some(instance) = workspace.typed_instance(path) else { continue };
        let outline = instance.file(path).map(|file| instance.snapshot.outline(file));
        let outline = outline.unwrap_or_default();
        let found = flattened(&outline).filter(|(entry, _)| entry.signature.is_some());
        symbols.extend(found.filter(|(entry, _)| matches(&entry.name)).filter_map(
            |(entry, parent)| {
                let location = instance.location(entry.name_span)?;
                Some(flat_symbol(&workspace.client, location, entry, parent))
            },
        ));
    }
    symbols
}

/// Each entry, with its parent.
fn flattened(
    outline: &[OutlineEntry],
) -> impl Iterator<Item = (&OutlineEntry, Option<&OutlineEntry>)> {
    outline.iter().flat_map(|entry| {
        let children = entry.children.iter().map(move |child| (child, Some(entry)));
        std::iter::once((entry, None)).chain(children)
    })
}

#[expect(deprecated, reason = "the field has to be given a value")]
fn nested_symbol(client: &Client, document: &Document, entry: OutlineEntry) -> DocumentSymbol {
    let children: Vec<_> =
        entry.children.into_iter().map(|child| nested_symbol(client, document, child)).collect();
    DocumentSymbol {
        name: entry.name,
        detail: entry.signature,
        kind: symbol_kind(client, entry.kind),
        tags: None,
        deprecated: None,
        range: document.lines.range(entry.span),
        selection_range: document.lines.range(entry.name_span),
        children: Some(children).filter(|children| !children.is_empty()),
    }
}

#[expect(deprecated, reason = "the field has to be given a value")]
fn flat_symbol(
    client: &Client,
    location: Location,
    entry: &OutlineEntry,
    parent: Option<&OutlineEntry>,
) -> SymbolInformation {
    SymbolInformation {
        deprecated: None,
        location,
        base_symbol_information: BaseSymbolInformation {
            name: entry.name.clone(),
            kind: symbol_kind(client, entry.kind),
            tags: None,
            container_name: parent.map(|parent| parent.name.clone()),
        },
    }
}

fn symbol_kind(client: &Client, kind: NameKind) -> SymbolKind {
    match kind {
        NameKind::Member if !client.takes_any_symbol_kind => SymbolKind::Constant,
        NameKind::Alias if !client.takes_any_symbol_kind => SymbolKind::Class,
        NameKind::Item if !client.takes_any_symbol_kind => SymbolKind::Property,
        NameKind::Parameter => SymbolKind::Constant,
        NameKind::Decision => SymbolKind::Variable,
        NameKind::Function => SymbolKind::Function,
        NameKind::Enum => SymbolKind::Enum,
        NameKind::Member => SymbolKind::EnumMember,
        NameKind::Alias => SymbolKind::Struct,
        NameKind::Schema => SymbolKind::Class,
        NameKind::Field => SymbolKind::Field,
        NameKind::Item => SymbolKind::Event,
    }
}
