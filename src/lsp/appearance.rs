//! The requests that decide how a file looks: its colours and its folds.

use std::cmp::Reverse;

use gen_lsp_types::{
    FoldingRange, FoldingRangeKind, FoldingRangeParams, Position, SemanticToken, SemanticTokens,
    SemanticTokensParams,
};

use super::workspace::{OpenFile, Workspace};
use crate::program::Format;
use crate::query::{FoldKind, NameKind};
use crate::source::Span;

/// The legend. A token gives its type as a position in the one, and its modifiers as bits.
pub(super) const TOKEN_TYPES: [&str; 7] =
    ["variable", "function", "enum", "enumMember", "type", "class", "property"];
pub(super) const TOKEN_MODIFIERS: [&str; 3] = ["readonly", "declaration", "defaultLibrary"];

pub(super) fn semantic_tokens(
    workspace: &Workspace,
    params: &SemanticTokensParams,
) -> Option<SemanticTokens> {
    let open = workspace.open_file(&params.text_document.uri).filter(is_minizinc)?;
    let mut previous = Position { line: 0, character: 0 };
    let mut data = Vec::new();
    for name in open.instance.snapshot.classified_names(open.file) {
        let range = open.document.lines.range(name.span);
        if range.start.line != range.end.line {
            continue;
        }
        let origin = if range.start.line == previous.line { previous.character } else { 0 };
        data.push(SemanticToken {
            delta_line: range.start.line - previous.line,
            delta_start: range.start.character - origin,
            length: range.end.character - range.start.character,
            token_type: token_type(name.kind),
            token_modifiers_bitset: u32::from(name.kind == NameKind::Parameter)
                | u32::from(name.is_declaration) << 1
                | u32::from(name.is_from_library) << 2,
        });
        previous = range.start;
    }
    Some(SemanticTokens { result_id: None, data })
}

fn token_type(kind: NameKind) -> u32 {
    match kind {
        NameKind::Parameter | NameKind::Decision | NameKind::Item => 0,
        NameKind::Function => 1,
        NameKind::Enum => 2,
        NameKind::Member => 3,
        NameKind::Alias => 4,
        NameKind::Schema => 5,
        NameKind::Field => 6,
    }
}

pub(super) fn folding_ranges(
    workspace: &Workspace,
    params: &FoldingRangeParams,
) -> Option<Vec<FoldingRange>> {
    let open = workspace.open_file(&params.text_document.uri).filter(is_minizinc)?;
    let snapshot = &open.instance.snapshot;
    let fold = |(span, kind): (Span, FoldKind)| {
        let range = open.document.lines.range(span);
        if range.start.line == range.end.line {
            return None;
        }
        let last_line = snapshot.program.sources.text(span).rsplit('\n').next()?.trim_start();
        // A line that closes a block stays in sight, as it may open the next.
        let closes = kind == FoldKind::Code
            && [")", "]", "}", "|]", "endif", "endcase"].iter().any(|it| last_line.starts_with(it));
        let end_line = range.end.line - u32::from(closes);
        (range.start.line < end_line).then_some(FoldingRange {
            start_line: range.start.line,
            start_character: None,
            end_line,
            end_character: None,
            kind: match kind {
                FoldKind::Code => None,
                FoldKind::Comment => Some(FoldingRangeKind::Comment),
                FoldKind::Includes => Some(FoldingRangeKind::Imports),
            },
            collapsed_text: None,
        })
    };
    let mut folds: Vec<_> = snapshot.folds(open.file).into_iter().filter_map(fold).collect();
    // An editor has room for one fold on a line.
    folds.sort_by_key(|fold| (fold.start_line, Reverse(fold.end_line)));
    folds.dedup_by_key(|fold| fold.start_line);
    Some(folds)
}

/// An editor has its own ways with JSON.
fn is_minizinc(open: &OpenFile) -> bool {
    open.document.format != Format::Json
}
