//! The rules that span items, checked once all of them have their types.

mod holes;
mod output_only;
mod overloads;
mod promises;
mod rivals;

use rustc_hash::FxHashSet;

use super::Checker;
use super::graph::depth_first;
use crate::diagnostics::{Finding, NameProblem, Related};

impl Checker<'_> {
    pub(super) fn validate(&mut self) {
        self.depend_on_defaults();
        self.report_cycles();
        self.report_conflicting_overloads();
        self.report_broken_promises();
        self.report_unfilled_holes();
        self.report_early_reads();
    }

    fn report_cycles(&mut self) {
        let dependencies = std::mem::take(&mut self.dependencies);
        let search = depth_first(dependencies.iter().map(|(item, _)| item), |item| {
            dependencies.get(item).map_or(&[], Vec::as_slice)
        });
        self.tables.order = search.order;
        let mut reported = FxHashSet::default();
        for (from, to, mention) in search.back_edges {
            let Some(resolution) =
                self.tables.references.get(mention).filter(|_| reported.insert(to))
            else {
                continue;
            };
            let declaration = resolution.declaration;
            let finding = Finding::new(
                self.span(mention),
                NameProblem::Circular(self.ast.binding_text(declaration).to_owned()),
            );
            self.in_item(from, None, |checker| {
                checker.report(finding.related(checker.ast[declaration].span, Related::Declaration))
            });
        }
    }
}
