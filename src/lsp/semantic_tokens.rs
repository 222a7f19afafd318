//! Semantic tokens, from which an editor colours names.

use gen_lsp_types::{Position, SemanticToken, SemanticTokens, SemanticTokensParams};

use super::workspace::{OpenFile, Workspace};
use crate::query::NameKind;

/// The legend. A token gives its type as a position in the one, and its modifiers as bits.
pub(super) const TOKEN_TYPES: [&str; 7] =
    ["variable", "function", "enum", "enumMember", "type", "class", "property"];
pub(super) const TOKEN_MODIFIERS: [&str; 3] = ["readonly", "declaration", "defaultLibrary"];

pub(super) fn semantic_tokens(
    workspace: &Workspace,
    params: &SemanticTokensParams,
) -> Option<SemanticTokens> {
    let open = workspace.open_file(&params.text_document.uri).filter(OpenFile::is_minizinc)?;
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
