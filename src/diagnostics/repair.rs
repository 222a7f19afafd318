//! Edits that mend a problem, and how far they can be trusted.

use crate::source::TextEdit;

/// Whether a fix may be applied without a look at it.
///
/// ```
/// use mzty::{Applicability, Model};
///
/// let analysis = Model::new().text("m.mzn", "var 1..9: x; int: y = x;").check()?;
/// let fix = analysis.diagnostics()[0].fix.as_ref().expect("`var` mends it");
/// assert_eq!(fix.applicability, Applicability::Unsafe);
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Applicability {
    /// The text has one reasonable meaning, and the fix says it. `--fix` applies these.
    Safe,
    /// The fix removes the error, but the writer may have meant something else.
    Unsafe,
}

impl Applicability {
    pub(crate) fn safe_if(is_safe: bool) -> Applicability {
        if is_safe { Applicability::Safe } else { Applicability::Unsafe }
    }
}

/// Edits that mend a finding.
#[derive(Clone, Debug)]
pub(crate) struct Repair {
    pub(crate) edits: Vec<TextEdit>,
    pub(crate) applicability: Applicability,
}
