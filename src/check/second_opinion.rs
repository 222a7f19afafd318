//! Checking some items once more, under another assumption, to say more about the first result.

use rustc_hash::{FxHashMap, FxHashSet};

use super::Checker;
use crate::diagnostics::{Extension, Finding, Findings, Hint, Related};
use crate::settings::Dialect;
use crate::source::Span;
use crate::syntax::{ExprId, ItemId, ItemKind, PatternId};
use crate::types::{Kind, Ty, Types};

/// What a check meets that another assumption might change.
#[derive(Default)]
pub(super) struct Doubts {
    /// The top-level variables whose values do not fit their types, with the types of the values.
    pub(super) misdeclared: FxHashMap<PatternId, Ty>,
    /// In a second check, the types that those variables have in place of the declared ones.
    pub(super) supposed: FxHashMap<PatternId, Ty>,
    /// The sets and callees for which `bool` served as an enum. MiniZinc has `int` there, or an error.
    pub(super) enumerated_bools: Vec<ExprId>,
    /// Whether a signature or a rule that spans items is in doubt, so that any item may be concerned.
    pub(super) span_items: bool,
}

impl Checker<'_> {
    /// In `int: days = 1..7;` either side may be the mistake. If it is the type, every use of
    /// `days` is wrong too, and none of those errors is worth reading. So an error stays only if
    /// it is there whichever side is right.
    pub(super) fn drop_consequences(&mut self) {
        let mut supposed = std::mem::take(&mut self.doubts.misdeclared);
        // The hierarchy was built under the declared types, so no schema type is supposed.
        supposed.retain(|_, ty| !mentions_schema(self.types, *ty));
        let first = &self.reporter.findings;
        if supposed.is_empty() || first.errors <= supposed.len() || first.is_full() {
            return;
        }
        let mut concerned = error_places(first);
        concerned.extend(self.mentions(|declaration| supposed.contains_key(&declaration)));
        let mut other = Checker::new(self.program, self.types);
        other.doubts.supposed = supposed.clone();
        let second = self.ask(other, concerned);

        let places = error_places(&second);
        let is_consequence =
            |finding: &Finding| finding.is_error() && !places.contains(&finding.span);
        let first = &mut self.reporter.findings;
        let consequences = first.listed.iter().filter(|finding| is_consequence(finding)).count();
        if second.is_full() || consequences == 0 || consequences == first.errors {
            return;
        }
        first.listed.retain(|finding| !is_consequence(finding));
        first.errors -= consequences;
        if let [(&variable, &found)] = Vec::from_iter(&supposed)[..] {
            self.blame_declaration(variable, found);
        }
    }

    /// Where the uses of a name agree with the value that is assigned to it elsewhere, it is the
    /// declaration that is wrong.
    fn blame_declaration(&mut self, variable: PatternId, found: Ty) {
        let symbols = &self.program.symbols;
        let symbol = self.ast.binding(variable).and_then(|name| symbols.value(name));
        let Some(assignment) = symbol.and_then(|symbol| symbols.assignment(symbol.item)) else {
            return;
        };
        for finding in &mut self.reporter.findings.listed {
            if self.ast[assignment].span.encloses(finding.span)
                && let Some(&(declared, Related::Expectation)) = finding.related.first()
            {
                finding.related = vec![(finding.span, Related::HasType(found.into()))];
                finding.span = declared;
                finding.hint = Some(Hint::UsesAgreeWithValue);
            }
        }
    }

    /// Finds out where the dialect decided the verdict, for the differences that show only in
    /// their consequences.
    pub(super) fn compare_dialects(&mut self) {
        let findings = &self.reporter.findings;
        let is_plain = findings.errors == 0 && findings.first_extension.is_none();
        match self.program.settings.dialect {
            Some(Dialect::MiniZinc) if findings.errors > self.program.findings.errors => {
                self.mark_what_extended_allows()
            }
            None if is_plain && !self.doubts.enumerated_bools.is_empty() => {
                self.note_reliance_on_bools()
            }
            _ => {}
        }
    }

    fn mark_what_extended_allows(&mut self) {
        let second = self.ask_dialect(Dialect::Extended, error_places(&self.reporter.findings));
        if second.is_full() {
            return;
        }
        // An error that `extended` only moves within its item is not one that it allows.
        let places = error_places(&second);
        let items = self.items_around(places.iter().copied());
        for finding in &mut self.reporter.findings.listed {
            let is_wrong = places.contains(&finding.span)
                || items.iter().any(|&item| self.ast[item].span.encloses(finding.span));
            finding.allowed_in_extended |= finding.is_error() && !is_wrong;
        }
    }

    fn note_reliance_on_bools(&mut self) {
        let bools = &self.doubts.enumerated_bools;
        // A call that repeats an earlier one is not resolved again, and so is not among them.
        let resolved = bools.iter().filter_map(|&expr| self.tables.references.get(expr));
        let callees: FxHashSet<_> = resolved.map(|reference| reference.declaration).collect();
        let mut concerned: FxHashSet<_> = bools.iter().map(|&expr| self.span(expr)).collect();
        concerned.extend(self.mentions(|declaration| callees.contains(&declaration)));
        let second = self.ask_dialect(Dialect::MiniZinc, concerned);
        if let Some(first) = error_places(&second).into_iter().min() {
            self.reporter.note_extension(first, Extension::BoolAsEnumerable);
        }
    }

    fn ask_dialect(&self, dialect: Dialect, concerned: FxHashSet<Span>) -> Findings {
        let types = Types::default();
        self.ask(Checker { dialect, ..Checker::new(self.program, &types) }, concerned)
    }

    /// What `other` finds in the signatures, and in the items that hold the `concerned` places.
    fn ask(&self, mut other: Checker, concerned: FxHashSet<Span>) -> Findings {
        let wants_all = self.doubts.span_items || self.reporter.findings.is_full();
        let items = self.items_around(concerned);
        // An enum's errors may lie in its assignment, and a solve item is wrong if it is the second.
        let reaches_out = |item: ItemId| {
            matches!(self.ast[item].kind, ItemKind::Enum { .. } | ItemKind::Solve { .. })
        };
        other.check_program(|item| wants_all || items.contains(&item) || reaches_out(item));
        other.reporter.findings
    }

    /// The places of the names that refer to certain declarations.
    fn mentions(&self, is_wanted: impl Fn(PatternId) -> bool) -> impl Iterator<Item = Span> {
        let references = self.tables.references.iter();
        references
            .filter(move |(_, reference)| is_wanted(reference.declaration))
            .map(|(expr, _)| self.span(expr))
    }

    /// The items that hold any of `places`.
    fn items_around(&self, places: impl IntoIterator<Item = Span>) -> FxHashSet<ItemId> {
        let start = |span: &Span| (span.file, span.start);
        let mut places = Vec::from_iter(places);
        places.sort_unstable_by_key(start);
        let holds_a_place = |item: Span| {
            let after = &places[places.partition_point(|place| start(place) < start(&item))..];
            after
                .iter()
                .take_while(|place| start(place) <= (item.file, item.end))
                .any(|&place| item.encloses(place))
        };
        self.ast
            .items
            .iter()
            .filter(|(_, item)| holds_a_place(item.span))
            .map(|(id, _)| id)
            .collect()
    }
}

fn error_places(findings: &Findings) -> FxHashSet<Span> {
    let errors = findings.listed.iter().filter(|finding| finding.is_error());
    errors.map(|finding| finding.span).collect()
}

fn mentions_schema(types: &Types, ty: Ty) -> bool {
    matches!(types.kind(ty), Kind::Nominal(_))
        || types.parts(ty).into_iter().any(|part| mentions_schema(types, part))
}
