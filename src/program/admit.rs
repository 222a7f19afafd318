//! Holds new syntax to the dialect, and to the format of its file.

use super::{Format, Probe, Program};
use crate::diagnostics::{Extension, Finding, Findings, InputProblem, Problem};
use crate::settings::{Dialect, Settings};
use crate::source::{Files, Origin, SourceFile, Span};
use crate::syntax::{Fragment, ItemId, ItemKind, parse_fragment};

/// Notes the use of an extension, or reports it if the dialect lacks it. Tells which it did.
fn admit_extension(
    extension: Option<(Span, Extension)>,
    settings: &Settings,
    findings: &mut Findings,
) -> bool {
    match (extension, settings.dialect()) {
        (Some((span, extension)), Dialect::MiniZinc) => {
            findings.push(Finding::new(span, Problem::NeedsExtended(extension)));
            return false;
        }
        (Some((span, extension)), Dialect::Extended) => findings.note_extension(span, extension),
        (None, _) => {}
    }
    true
}

impl Program {
    /// Marks the item as broken if it may not stand where it does.
    pub(super) fn admit(&mut self, id: ItemId, format: Format) {
        let item = &mut self.ast.items[id];
        if item.is_broken {
            self.is_partial |= matches!(item.kind, ItemKind::Include { .. });
        } else if format != Format::Model && !matches!(item.kind, ItemKind::Assignment { .. }) {
            self.findings.push(Finding::new(item.span, InputProblem::ItemInData));
            item.is_broken = true;
        } else {
            item.is_broken = !admit_extension(
                item.extension.as_deref().copied(),
                &self.settings,
                &mut self.findings,
            );
        }
    }

    pub(super) fn add_probe(&mut self, fragment: Fragment, text: &str) {
        let text = Files::content_of(text).unwrap_or_default().text;
        let file =
            self.sources.add(SourceFile::new("query".to_owned(), None, Origin::User, text.into()));
        let mut findings = Findings::default();
        let (expr, extension) =
            parse_fragment(fragment, file, self.sources[file].text(), &mut self.ast, &mut findings);
        if findings.errors == 0 {
            admit_extension(extension, &self.settings, &mut findings);
        }
        self.probes.push(Probe { fragment, expr, findings });
    }
}
