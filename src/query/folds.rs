//! The stretches of a file that an editor can fold away.

use std::ops::Range;

use super::Snapshot;
use crate::source::{FileId, Span};
use crate::syntax::{Child, Expr, ItemKind, lexemes};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum FoldKind {
    Code,
    Comment,
    Includes,
}

impl Snapshot {
    /// Items, runs of includes, bracketed expressions and comments, however short.
    pub(crate) fn folds(&self, file: FileId) -> Vec<(Span, FoldKind)> {
        let ast = &self.program.ast;
        let mut folds: Vec<(Span, FoldKind)> = Vec::new();
        for (id, item) in ast.items.iter().filter(|(_, item)| item.span.file == file) {
            match (&item.kind, folds.last_mut()) {
                (ItemKind::Include { .. }, Some((run, FoldKind::Includes))) => {
                    run.end = item.span.end;
                }
                (ItemKind::Include { .. }, _) => folds.push((item.span, FoldKind::Includes)),
                _ => folds.push((item.span, FoldKind::Code)),
            }
            let blocks = ast.descendants(ast.item_children(id)).filter_map(|node| match node {
                Child::Expr(expr) => is_block(&ast[expr]).then(|| ast.span(expr)),
                Child::Type(ty) => Some(ast[ty].span),
                Child::Pattern(_) => None,
            });
            folds.extend(blocks.map(|span| (span, FoldKind::Code)));
        }
        let span =
            |bytes: Range<usize>| Span { file, start: bytes.start as u32, end: bytes.end as u32 };
        let comments = comments(self.program.sources[file].text());
        folds.extend(comments.into_iter().map(|bytes| (span(bytes), FoldKind::Comment)));
        folds
    }
}

fn is_block(expr: &Expr) -> bool {
    matches!(
        expr,
        Expr::Set(_)
            | Expr::Array(_)
            | Expr::ShapedArray(_)
            | Expr::Comprehension(_)
            | Expr::Tuple(_)
            | Expr::Record(_)
            | Expr::Call { .. }
            | Expr::If(_)
            | Expr::Let(_)
            | Expr::Case(_)
    )
}

/// The comments that start a line. Those on neighbouring lines count as one.
fn comments(text: &str) -> Vec<Range<usize>> {
    let mut found: Vec<Range<usize>> = Vec::new();
    let mut from = 0;
    let tokens = lexemes(text).map(|(_, bytes)| bytes);
    for token in tokens.chain(std::iter::once(text.len()..text.len())) {
        let mut rest = text.get(from..token.start).unwrap_or_default().trim_start();
        while !rest.is_empty() {
            let start = token.start - rest.len();
            let length = match rest.strip_prefix("/*") {
                Some(inside) => inside.find("*/").map(|end| end + "/**/".len()),
                None => rest.find(['\r', '\n']),
            };
            let end = length.map_or(token.start, |length| start + length);
            let before = text[..start].trim_end_matches([' ', '\t']);
            let above = before.strip_suffix('\n').map(|above| above.trim_end_matches('\r').len());
            match found.last_mut() {
                Some(last) if Some(last.end) == above => last.end = end,
                _ if before.is_empty() || above.is_some() => found.push(start..end),
                _ => {}
            }
            rest = text[end..token.start].trim_start();
        }
        from = token.end;
    }
    found
}
