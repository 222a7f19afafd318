//! An `output_only` value that reads a decision as par exists only after solving, and so does all
//! that is made of it.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::check::Checker;
use crate::diagnostics::{DeclarationProblem, Finding, Related};
use crate::source::Span;
use crate::syntax::{ExprId, ItemId, ItemKind, Known, PatternId};

/// Where an item names something that another declares.
struct Mention {
    reader: ItemId,
    expr: ExprId,
    declaration: PatternId,
}

impl Checker<'_> {
    pub(super) fn report_early_reads(&mut self) {
        let mut pending = std::mem::take(&mut self.after_solving);
        if pending.is_empty() {
            return;
        }
        let mut mentions = self.mentions_by_item();
        let mut seen: FxHashSet<ItemId> = pending.iter().copied().collect();
        while let Some(late) = pending.pop() {
            for Mention { reader, expr, declaration } in mentions.remove(&late).unwrap_or_default()
            {
                if self.can_wait(reader) {
                    pending.extend(seen.insert(reader).then_some(reader));
                    continue;
                }
                let name = self.ast.binding_text(declaration).to_owned();
                let finding = Finding::new(self.span(expr), DeclarationProblem::OnlyInOutput(name))
                    .related(self.ast[declaration].span, Related::Declaration);
                self.in_item(reader, None, |checker| checker.report(finding));
            }
        }
    }

    /// Whether `item` is evaluated only after solving, or only where it is used.
    fn can_wait(&self, item: ItemId) -> bool {
        match &self.ast[item].kind {
            ItemKind::Declaration(declaration) => {
                self.ast.has_annotation(declaration.annotations, Known::OutputOnly)
            }
            kind => {
                matches!(
                    kind,
                    ItemKind::Output { .. } | ItemKind::Function(_) | ItemKind::Alias { .. }
                )
            }
        }
    }

    /// For each item, the places where others name what it declares.
    fn mentions_by_item(&self) -> FxHashMap<ItemId, Vec<Mention>> {
        let ast = self.ast;
        let mut items: Vec<_> = ast.items.iter().map(|(id, item)| (item.span, id)).collect();
        items.sort_unstable_by_key(|(span, _)| (span.file, span.start));
        let item_at = |place: Span| {
            let after =
                items.partition_point(|(it, _)| (it.file, it.start) <= (place.file, place.start));
            let &(_, item) = items[..after].last().filter(|(span, _)| span.encloses(place))?;
            // An assignment is a part of the declaration that it completes.
            let ItemKind::Assignment { target, .. } = ast[item].kind else { return Some(item) };
            Some(self.program.symbols.value(ast.identifier(target)?)?.item)
        };
        let mut mentions: FxHashMap<ItemId, Vec<Mention>> = FxHashMap::default();
        for (expr, reference) in self.tables.references.iter() {
            let declaration = reference.declaration;
            if let Some(declarer) = item_at(ast[declaration].span)
                && let Some(reader) = item_at(ast.span(expr))
                && reader != declarer
            {
                mentions.entry(declarer).or_default().push(Mention { reader, expr, declaration });
            }
        }
        mentions
    }
}
