//! Completion.

use gen_lsp_types::{
    CompletionItem, CompletionItemKind, CompletionItemTextEdit, CompletionParams, Documentation,
    Range, TextEdit,
};

use super::capabilities::Client;
use super::workspace::Workspace;
use crate::program::Format;
use crate::query::{Completion, NameKind};
use crate::source::Span;

pub(super) fn completion(
    workspace: &Workspace,
    params: &CompletionParams,
) -> Option<Vec<CompletionItem>> {
    let (open, offset) = workspace
        .cursor(&params.text_document_position_params)
        .filter(|(open, _)| open.document.format != Format::Json)?;
    if let Some(paths) = open.instance.snapshot.include_paths(open.file, offset) {
        let word = open.document.lines.range(paths.word);
        let item = |(rank, name)| path_completion(&workspace.client, word, rank, name);
        return Some(paths.names.into_iter().enumerate().map(item).collect());
    }
    // Most dots are those of `1..n` and `0.5`, and most slashes divide. They should open no menu.
    let is_triggered =
        params.context.as_ref().is_some_and(|context| context.trigger_character.is_some());
    let completions = open
        .instance
        .snapshot
        .completions(&open.instance.request, open.file, offset)
        .filter(|completions| completions.is_field || !is_triggered)?;
    let lines = &open.document.lines;
    let word = lines.range(completions.word);
    let top = lines.range(Span::top_of(open.file));
    let line_end = if lines.text.contains("\r\n") { "\r\n" } else { "\n" };
    let item = |(rank, entry): (usize, Completion)| {
        let mut main = TextEdit { range: word, new_text: entry.name.clone() };
        let mut include = entry.include.map(|file| TextEdit {
            range: top,
            new_text: format!("include \"{file}\";{line_end}"),
        });
        // The edits of one completion may not start at the same place.
        if let Some(include) = include.take_if(|_| word.start == top.start) {
            main.new_text.insert_str(0, &include.new_text);
        }
        CompletionItem {
            kind: Some(completion_kind(&workspace.client, entry.kind)),
            detail: entry.signature,
            documentation: documentation(entry.doc, entry.include),
            sort_text: Some(format!("{rank:07}")),
            text_edit: Some(CompletionItemTextEdit::TextEdit(main)),
            additional_text_edits: include.map(|edit| vec![edit]),
            label: entry.name,
            ..CompletionItem::default()
        }
    };
    Some(completions.entries.into_iter().enumerate().map(item).collect())
}

fn path_completion(client: &Client, word: Range, rank: usize, name: String) -> CompletionItem {
    let is_folder = name.ends_with('/') && client.takes_any_completion_kind;
    let edit = TextEdit { range: word, new_text: name.clone() };
    CompletionItem {
        kind: Some(if is_folder { CompletionItemKind::Folder } else { CompletionItemKind::File }),
        sort_text: Some(format!("{rank:07}")),
        text_edit: Some(CompletionItemTextEdit::TextEdit(edit)),
        label: name,
        ..CompletionItem::default()
    }
}

fn completion_kind(client: &Client, kind: Option<NameKind>) -> CompletionItemKind {
    match kind {
        Some(NameKind::Parameter | NameKind::Member) if !client.takes_any_completion_kind => {
            CompletionItemKind::Value
        }
        Some(NameKind::Alias) if !client.takes_any_completion_kind => CompletionItemKind::Class,
        Some(NameKind::Parameter) => CompletionItemKind::Constant,
        Some(NameKind::Decision) => CompletionItemKind::Variable,
        Some(NameKind::Function) => CompletionItemKind::Function,
        Some(NameKind::Enum) => CompletionItemKind::Enum,
        Some(NameKind::Member) => CompletionItemKind::EnumMember,
        Some(NameKind::Alias) => CompletionItemKind::Struct,
        Some(NameKind::Schema) => CompletionItemKind::Class,
        Some(NameKind::Field) => CompletionItemKind::Field,
        Some(NameKind::Item) | None => CompletionItemKind::Keyword,
    }
}

pub(super) fn documentation(doc: Option<String>, include: Option<&str>) -> Option<Documentation> {
    let include = include.map(|file| format!("From `include \"{file}\";`."));
    let text = doc.into_iter().chain(include).reduce(|doc, include| format!("{doc}\n\n{include}"));
    text.map(Documentation::String)
}
