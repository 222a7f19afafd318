//! The requests that help to read a model.

use gen_lsp_types::{
    BaseSymbolInformation, Contents, DocumentHighlight, DocumentSymbol, DocumentSymbolParams,
    DocumentSymbolResponse, Hover, InlayHint, InlayHintKind, InlayHintParams, Label, Location,
    MarkupContent, MarkupKind, ReferenceParams, SymbolInformation, SymbolKind,
    TextDocumentPositionParams,
};
use indexmap::IndexSet;

use super::capabilities::Client;
use super::document::Document;
use super::workspace::Workspace;
use crate::query::{NameKind, OutlineEntry};
use crate::report::editing;
use crate::source::Span;

pub(super) fn hover(workspace: &Workspace, at: &TextDocumentPositionParams) -> Option<Hover> {
    let (open, offset) = workspace.cursor(at)?;
    let snapshot = &open.instance.snapshot;
    let node = snapshot
        .raw_node_at(open.file, offset)
        .filter(|node| node.declaration.is_some() || !node.ty.is_error())?;
    let is_markdown = workspace.client.hovers_in_markdown;
    let content = MarkupContent {
        kind: if is_markdown { MarkupKind::Markdown } else { MarkupKind::PlainText },
        value: editing::hover(&snapshot.node(node), &snapshot.summary(node), is_markdown),
    };
    let range = Some(open.document.lines.range(node.span));
    Some(Hover { contents: Contents::MarkupContent(content), range })
}

pub(super) fn definition(
    workspace: &Workspace,
    at: &TextDocumentPositionParams,
) -> Option<Location> {
    let (open, offset) = workspace.cursor(at)?;
    let snapshot = &open.instance.snapshot;
    let span = match snapshot.include_at(open.file, offset) {
        Some(included) => Span::top_of(included),
        None => snapshot.program.ast[snapshot.name_at(open.file, offset)?.1].span,
    };
    open.instance.location(span)
}

pub(super) fn references(workspace: &Workspace, params: &ReferenceParams) -> Option<Vec<Location>> {
    let (open, offset) = workspace.cursor(&params.text_document_position_params)?;
    let snapshot = &open.instance.snapshot;
    let referent = snapshot.referent(snapshot.name_at(open.file, offset)?.1);
    let mut locations = IndexSet::new();
    for instance in workspace.instances_sharing(open.instance, &referent, None) {
        let mentions = instance.snapshot.mentions(&referent).into_iter();
        let wanted = mentions
            .filter(|mention| params.context.include_declaration || !mention.is_declaration);
        locations.extend(wanted.filter_map(|mention| instance.location(mention.span)));
    }
    Some(locations.into_iter().collect())
}

pub(super) fn highlights(
    workspace: &Workspace,
    at: &TextDocumentPositionParams,
) -> Option<Vec<DocumentHighlight>> {
    let (open, offset) = workspace.cursor(at)?;
    let snapshot = &open.instance.snapshot;
    let mentions = snapshot.mentions(&snapshot.referent(snapshot.name_at(open.file, offset)?.1));
    let spans = mentions.iter().map(|mention| mention.span).filter(|span| span.file == open.file);
    Some(
        spans
            .map(|span| DocumentHighlight { range: open.document.lines.range(span), kind: None })
            .collect(),
    )
}

pub(super) fn inlay_hints(
    workspace: &Workspace,
    params: &InlayHintParams,
) -> Option<Vec<InlayHint>> {
    let open = workspace.open_file(&params.text_document.uri)?;
    let lines = &open.document.lines;
    let wanted = lines.offset(params.range.start)..=lines.offset(params.range.end);
    let hint = |(hole, ty): (Span, String)| InlayHint {
        position: lines.position(hole.end),
        label: Label::String(format!("= {ty}")),
        kind: Some(InlayHintKind::Type),
        text_edits: None,
        tooltip: None,
        padding_left: Some(true),
        padding_right: None,
        data: None,
    };
    let holes = open.instance.snapshot.filled_holes(open.file).into_iter();
    Some(holes.filter(|(hole, _)| wanted.contains(&hole.end)).map(hint).collect())
}

pub(super) fn symbols(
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
    let symbols = outline.iter().flat_map(|entry| {
        let children = entry
            .children
            .iter()
            .map(|child| flat_symbol(client, open.document, child, Some(entry)));
        std::iter::once(flat_symbol(client, open.document, entry, None)).chain(children)
    });
    Some(DocumentSymbolResponse::SymbolInformationList(symbols.collect()))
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
    document: &Document,
    entry: &OutlineEntry,
    parent: Option<&OutlineEntry>,
) -> SymbolInformation {
    SymbolInformation {
        deprecated: None,
        location: Location { uri: document.uri.clone(), range: document.lines.range(entry.span) },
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
