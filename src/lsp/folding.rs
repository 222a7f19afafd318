//! Folding ranges.

use std::cmp::Reverse;

use gen_lsp_types::{FoldingRange, FoldingRangeKind, FoldingRangeParams};

use super::workspace::{OpenFile, Workspace};
use crate::query::FoldKind;
use crate::source::Span;

pub(super) fn folding_ranges(
    workspace: &Workspace,
    params: &FoldingRangeParams,
) -> Option<Vec<FoldingRange>> {
    let open = workspace.open_file(&params.text_document.uri).filter(OpenFile::is_minizinc)?;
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
