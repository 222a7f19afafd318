//! Checking a program once more, under another assumption, to say more about the first result.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::diagnostics::{Extension, Finding, Findings, Hint, Related};
use crate::settings::Dialect;
use crate::source::Span;
use crate::syntax::PatternId;
use crate::types::{Kind, Ty, Types};

fn error_places(findings: &Findings) -> FxHashSet<Span> {
    findings
        .listed
        .iter()
        .filter(|finding| finding.is_error())
        .map(|finding| finding.span)
        .collect()
}

fn mentions_schema(types: &Types, ty: Ty) -> bool {
    matches!(types.kind(ty), Kind::Nominal(_))
        || types.parts(ty).into_iter().any(|part| mentions_schema(types, part))
}

impl Checker<'_> {
    /// In `int: days = 1..7;` either side may be the mistake. If it is the type, every use of
    /// `days` is wrong too, and none of those errors is worth reading. So an error stays only if
    /// it is there whichever side is right.
    pub(super) fn drop_consequences(&mut self) {
        // The second check builds its own hierarchy, to which no supposed type may refer.
        self.misdeclared.retain(|_, ty| !mentions_schema(self.types, *ty));
        if self.misdeclared.is_empty()
            || self.findings.errors <= self.misdeclared.len()
            || self.findings.is_full()
        {
            return;
        }
        let mut other = Checker {
            supposed: std::mem::take(&mut self.misdeclared),
            ..Checker::new(self.program, self.types)
        };
        other.check_program();
        let places = error_places(&other.findings);
        let is_consequence =
            |finding: &Finding| finding.is_error() && !places.contains(&finding.span);
        let consequences =
            self.findings.listed.iter().filter(|finding| is_consequence(finding)).count();
        if !other.findings.is_full() && consequences < self.findings.errors {
            self.findings.listed.retain(|finding| !is_consequence(finding));
            self.findings.errors -= consequences;
            if consequences > 0 && other.supposed.len() == 1 {
                self.blame_declaration(&other.supposed);
            }
        }
    }

    /// Where the uses of a name agree with the value that is assigned to it elsewhere, it is the
    /// declaration that is wrong.
    fn blame_declaration(&mut self, supposed: &FxHashMap<PatternId, Ty>) {
        let (ast, symbols) = (self.ast, &self.program.symbols);
        for (&pattern, &found) in supposed {
            let symbol = ast.binding(pattern).and_then(|name| symbols.value(name));
            let Some(assignment) = symbol.and_then(|symbol| symbols.assignment(symbol.item)) else {
                continue;
            };
            let found = self.show(found);
            for finding in self
                .findings
                .listed
                .iter_mut()
                .filter(|finding| ast[assignment].span.encloses(finding.span))
            {
                if let Some(&(declared, Related::Expectation)) = finding.related.first() {
                    finding.related = vec![(finding.span, Related::HasType(found.clone()))];
                    (finding.span, finding.hint) = (declared, Some(Hint::UsesAgreeWithValue));
                }
            }
        }
    }

    /// Finds out where the dialect decided the verdict, for the differences that show only in
    /// their consequences.
    pub(super) fn compare_dialects(&mut self) {
        let other_dialect = match self.program.settings.dialect {
            Some(Dialect::MiniZinc) if self.findings.errors > self.program.findings.errors => {
                Dialect::Extended
            }
            None if self.keeps_a_bool
                && self.findings.errors == 0
                && self.findings.first_extension.is_none() =>
            {
                Dialect::MiniZinc
            }
            _ => return,
        };
        let types = Types::default();
        let mut other = Checker { dialect: other_dialect, ..Checker::new(self.program, &types) };
        other.check_program();
        let places = error_places(&other.findings);
        if other_dialect == Dialect::MiniZinc {
            places
                .into_iter()
                .min()
                .into_iter()
                .for_each(|span| self.findings.note_extension(span, Extension::BoolAsEnumerable));
        } else if !other.findings.is_full() {
            // An error that `extended` only moves within its item is not one that it allows.
            let wrong_items: Vec<Span> = self
                .ast
                .items
                .values()
                .map(|item| item.span)
                .filter(|item| places.iter().any(|&place| item.encloses(place)))
                .collect();
            let is_allowed = |span: Span| {
                !places.contains(&span) && !wrong_items.iter().any(|item| item.encloses(span))
            };
            self.findings.listed.iter_mut().for_each(|finding| {
                finding.allowed_in_extended |= finding.is_error() && is_allowed(finding.span)
            });
        }
    }
}
