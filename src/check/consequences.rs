//! Errors that only follow from a wrong declaration.
//!
//! In `int: days = 1..7;` either side may be the mistake. If it is the type, every use of `days`
//! is wrong too, and none of those errors is worth reading. So the program is checked again as if
//! the value were right, and an error stays only if it is there both times.

use rustc_hash::FxHashSet;

use super::Checker;
use crate::diagnostics::Finding;

impl Checker<'_> {
    pub(super) fn drop_consequences(&mut self) {
        // A second hierarchy would not be the one that the supposed types refer to.
        let can_repeat = self.tables.schema.is_empty() && !self.findings.is_full();
        if self.misdeclared.is_empty()
            || self.findings.errors <= self.misdeclared.len()
            || !can_repeat
        {
            return;
        }
        let mut other = Checker {
            supposed: std::mem::take(&mut self.misdeclared),
            ..Checker::new(self.program, self.types)
        };
        other.check_program();
        let places: FxHashSet<_> =
            other.findings.listed.iter().map(|finding| finding.span).collect();
        let is_consequence =
            |finding: &Finding| finding.is_error() && !places.contains(&finding.span);
        let consequences =
            self.findings.listed.iter().filter(|finding| is_consequence(finding)).count();
        if !other.findings.is_full() && consequences < self.findings.errors {
            self.findings.listed.retain(|finding| !is_consequence(finding));
            self.findings.errors -= consequences;
        }
    }
}
