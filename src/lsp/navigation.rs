//! The requests that help to read a model.

use gen_lsp_types::{
    Contents, DocumentHighlight, Hover, InlayHint, InlayHintKind, InlayHintParams, Label, Location,
    MarkupContent, MarkupKind, ReferenceParams, TextDocumentPositionParams,
};

use super::workspace::Workspace;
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
    if let Some((_, mut field)) = snapshot.field_at(open.file, offset) {
        snapshot.widen(&mut field);
        let sites = snapshot.field_sites(&field);
        let declared = sites.iter().find(|site| site.is_declaration).or(sites.first())?;
        return open.instance.location(declared.span);
    }
    let span = match snapshot.include_at(open.file, offset) {
        Some(included) => Span::top_of(included),
        None => snapshot.program.ast[snapshot.name_at(open.file, offset)?.1].span,
    };
    open.instance.location(span)
}

pub(super) fn references(workspace: &Workspace, params: &ReferenceParams) -> Option<Vec<Location>> {
    let (open, offset) = workspace.cursor(&params.text_document_position_params)?;
    let snapshot = &open.instance.snapshot;
    let mut locations = Vec::new();
    if let Some((_, mut field)) = snapshot.field_at(open.file, offset) {
        for instance in workspace.instances_with_field(open.instance, &mut field) {
            let sites = instance.snapshot.field_sites(&field).into_iter();
            let wanted =
                sites.filter(|site| params.context.include_declaration || !site.is_declaration);
            locations.extend(wanted.filter_map(|site| instance.location(site.span)));
        }
        return Some(workspace.distinct(locations));
    }
    let referent = snapshot.referent(snapshot.name_at(open.file, offset)?.1);
    for instance in workspace.instances_sharing(open.instance, &referent, None) {
        let mentions = instance.snapshot.mentions(&referent).into_iter();
        let wanted = mentions
            .filter(|mention| params.context.include_declaration || !mention.is_declaration);
        locations.extend(wanted.filter_map(|mention| instance.location(mention.span)));
    }
    Some(workspace.distinct(locations))
}

pub(super) fn highlights(
    workspace: &Workspace,
    at: &TextDocumentPositionParams,
) -> Option<Vec<DocumentHighlight>> {
    let (open, offset) = workspace.cursor(at)?;
    let snapshot = &open.instance.snapshot;
    let spans: Vec<Span> = match snapshot.field_at(open.file, offset) {
        Some((_, mut field)) => {
            snapshot.widen(&mut field);
            snapshot.field_sites(&field).iter().map(|site| site.span).collect()
        }
        None => {
            let referent = snapshot.referent(snapshot.name_at(open.file, offset)?.1);
            snapshot.mentions(&referent).iter().map(|mention| mention.span).collect()
        }
    };
    let spans = spans.into_iter().filter(|span| span.file == open.file);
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
