//! A name that is not defined is one mistake in a file, however often it is used there.

use rustc_hash::FxHashMap;

use crate::diagnostics::{Applicability, Finding, Findings, Related};

/// How many of the other uses get a label.
const MOST_LABELS: usize = 3;

/// Folds each later use into the first, whose fix then mends both. A use with a fix of its own stays.
pub(crate) fn fold_repeats(findings: &mut Findings) {
    let listed = &mut findings.listed;
    let mut order =
        Vec::from_iter((0..listed.len()).filter(|&it| listed[it].undefined_name().is_some()));
    order.sort_by_key(|&it| listed[it].span);
    let (mut firsts, mut is_folded) = (FxHashMap::default(), vec![false; listed.len()]);
    for position in order {
        let repeat = listed[position].clone();
        let key =
            (repeat.span.file, repeat.undefined_name().map(str::to_owned), respelling(&repeat));
        let first = *firsts.entry(key).or_insert(position);
        if first == position || repeat.repair.is_some() && respelling(&repeat).is_none() {
            continue;
        }
        let first = &mut listed[first];
        if first.related.len() < MOST_LABELS {
            first.related.push((repeat.span, Related::OtherUse));
        }
        if let Some((all, own)) = first.repair.as_mut().zip(repeat.repair) {
            all.edits.extend(own.edits);
        }
        is_folded[position] = true;
        findings.errors -= 1;
    }
    let mut is_folded = is_folded.into_iter();
    listed.retain(|_| is_folded.next() != Some(true));
}

/// The name that the fix writes in place of the undefined one, and whether that is safe.
fn respelling(finding: &Finding) -> Option<(String, bool)> {
    let repair = finding.repair.as_ref()?;
    let [edit] = &repair.edits[..] else { return None };
    let is_safe = repair.applicability == Applicability::Safe;
    (edit.span == finding.span).then(|| (edit.replacement.clone(), is_safe))
}
