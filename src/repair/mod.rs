//! The fixes of findings. None is offered until it has been tried.
//!
//! `search` finds edits that get the parser past a syntax error. `proposals` turns what is known
//! of any finding into edits, and `grades` says which of those are safe. A `Trial` then checks the
//! edited instance: the finding must be gone, and no error may have taken its place.

mod candidate;
mod grades;
mod habits;
mod proposals;
mod renames;
mod reparse;
mod repeats;
mod search;
mod site;
mod small_edits;
mod trial;

pub(crate) use repeats::fold_repeats;

use proposals::proposals;
pub(crate) use trial::Recheck;
use trial::Trial;

use crate::diagnostics::{Applicability, Finding, Findings, Problem, Repair};
use crate::program::{Program, Request};

/// Gives each finding the repair that survives a trial. `findings` are what `recheck` gives for
/// `request`, and the search covers the first `syntax_errors` of that kind.
pub(crate) fn attach(
    request: &Request,
    program: &Program,
    findings: &mut Findings,
    recheck: Recheck,
    syntax_errors: usize,
) {
    let is_syntax = |finding: &&mut Finding| matches!(finding.problem, Problem::Syntax(_));
    let unparsed = findings.listed.iter_mut().filter(is_syntax).take(syntax_errors);
    search::find_hints(program, Trial::new(request, program, recheck), unparsed);

    let proposed: Vec<_> = findings.all().map(|it| (it, proposals(it, program))).collect();
    let mut trial = Trial::new(request, program, recheck);
    // Most repairs work, so one check of them all together usually settles it.
    let batch = independent(&proposed);
    let together: Vec<_> = batch.iter().map(|&at| (proposed[at].0, &proposed[at].1[0])).collect();
    let are_confirmed = batch.len() > 1 && trial.confirms_all(findings, &together);
    let repairs: Vec<_> = (proposed.into_iter().enumerate())
        .map(|(at, (finding, mut rivals))| match are_confirmed && batch.contains(&at) {
            true => rivals.pop(),
            false => sole_survivor(finding, rivals, findings, &mut trial),
        })
        .collect();
    for (finding, mut repair) in findings.all_mut().zip(repairs) {
        // Data that does not suit a model that was guessed may be right for another.
        if program.settings.is_pairing_guessed && !matches!(finding.problem, Problem::Syntax(_)) {
            let edits_data = |it: &&mut Repair| {
                it.edits.iter().any(|it| program.data_files.contains(&it.span.file))
            };
            repair
                .iter_mut()
                .filter(edits_data)
                .for_each(|it| it.applicability = Applicability::safe_if(false));
        }
        finding.repair = repair.map(Box::new);
    }
}

/// The positions of the findings that have one proposal, which touches none of the others.
fn independent(proposed: &[(&Finding, Vec<Repair>)]) -> Vec<usize> {
    let mut taken = Vec::new();
    let mut positions = Vec::new();
    for (position, (_, rivals)) in proposed.iter().enumerate() {
        let [Repair { edits, .. }] = &rivals[..] else { continue };
        let extent = edits[0].span.to(edits[edits.len() - 1].span);
        if !taken.iter().any(|&other| extent.touches(other)) {
            taken.push(extent);
            positions.push(position);
        }
    }
    positions
}

/// The one of `rivals` that works. If several do, nothing tells which was meant.
fn sole_survivor(
    finding: &Finding,
    rivals: Vec<Repair>,
    findings: &Findings,
    trial: &mut Trial,
) -> Option<Repair> {
    let mut survivor = None;
    for repair in rivals {
        let outcome = trial.run(&repair.edits, Some(finding))?;
        let Some(most) = outcome.judge(findings, finding) else { continue };
        let applicability = Applicability::max(repair.applicability, most);
        if survivor.replace(Repair { applicability, ..repair }).is_some() {
            return None;
        }
    }
    survivor
}
