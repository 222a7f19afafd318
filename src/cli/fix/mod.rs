//! `--fix` and `--diff`: applies fixes in memory, until none is left.

mod diff;
mod writable;

use std::collections::BTreeMap;
use std::hash::BuildHasher;
use std::io;
use std::ops::Range;
use std::path::{Path, PathBuf};

use indexmap::IndexSet;
use rustc_hash::{FxBuildHasher, FxHashMap, FxHashSet};
pub(super) use writable::Writable;

use super::each::{self, Reach};
use super::terminal::{Failure, remark};
use crate::diagnostics::{Applicability, Finding, Problem, Severity};
use crate::program::Request;
use crate::query::Snapshot;
use crate::report::{Allowances, Diagnostic, count, printable_lines};
use crate::settings::Settings;
use crate::source::{Draft, FileId, Files, Origin, TextEdit, canonical};

/// How often one file is edited and checked again before its fixes count as endless.
const ROUNDS: usize = 100;

/// What a run may change.
pub(super) struct Policy {
    pub(super) writable: Writable,
    /// The least certain grade that is applied.
    pub(super) applicability: Applicability,
}

/// The fix of one error, or of a warning that was asked for.
struct Offer {
    /// In order, and never empty.
    edits: Vec<TextEdit>,
    /// Whether the error came up in reading the files, so that other errors may follow from it.
    is_urgent: bool,
    is_warning: bool,
}

impl Offer {
    /// A fix that reaches into another file is left out, since that file may well be right.
    fn new(finding: &Finding, file: FileId, policy: &Policy, settings: &Settings) -> Option<Offer> {
        let repair = finding.repair.as_ref()?;
        let is_migrated = finding.is_enum_as_int()
            && settings.warned_codes.iter().any(|it| it == finding.problem.code());
        let is_wanted = (finding.is_error() || is_migrated)
            && finding.span.file == file
            && repair.applicability <= policy.applicability
            && repair.edits.iter().all(|edit| edit.span.file == file);
        is_wanted.then(|| Offer {
            edits: repair.edits.clone(),
            is_urgent: matches!(finding.problem, Problem::Input(_) | Problem::Syntax(_)),
            is_warning: !finding.is_error(),
        })
    }

    fn extent(&self) -> Range<u32> {
        self.edits[0].span.start..self.edits[self.edits.len() - 1].span.end
    }

    /// Each instance has its own number for the file.
    fn is_same(&self, other: &Offer) -> bool {
        let change = |edit: &TextEdit| (edit.span.range(), edit.replacement.clone());
        self.edits.iter().map(change).eq(other.edits.iter().map(change))
    }
}

/// What one instance would have done to one of its files.
struct Proposal {
    name: String,
    /// The text that the offers refer to; empty if there are none.
    checked: String,
    offers: Vec<Offer>,
}

/// One check of one instance.
struct Survey {
    reach: Reach,
    /// For each file that may be changed, by canonical path.
    proposals: FxHashMap<PathBuf, Proposal>,
}

impl Survey {
    fn new(request: &Request, files: &Files, policy: &Policy) -> Result<Survey, Failure> {
        let snapshot = Snapshot::new(&Request { files: files.clone(), ..request.clone() })?;
        let mut proposals = FxHashMap::default();
        for (file, source) in snapshot.program.sources.iter() {
            let path = source.path.as_deref().filter(|_| source.origin == Origin::User);
            let Some(path) = path.map(canonical) else { continue };
            if is_in_library(&path, &request.settings) || !policy.writable.contains(&path) {
                continue;
            }
            let mut allowances = Allowances::new(&snapshot.program);
            let findings =
                snapshot.checked.findings.listed.iter().filter(|it| !allowances.silence(it));
            let offers: Vec<Offer> =
                findings.filter_map(|it| Offer::new(it, file, policy, &request.settings)).collect();
            let checked = if offers.is_empty() { "" } else { source.text() }.to_owned();
            proposals.insert(path, Proposal { name: source.name.clone(), checked, offers });
        }
        Ok(Survey { reach: Reach::new(&snapshot), proposals })
    }
}

/// A library may lie inside the folder that is being checked.
fn is_in_library(path: &Path, settings: &Settings) -> bool {
    let mut libraries = settings.stdlib_dir.iter().chain(&settings.solver_library);
    libraries.any(|folder| path.starts_with(canonical(folder)))
}

/// The fixes to make next in each file. Instances that share a file must all offer a fix,
/// so that mending one never breaks another.
fn agreed(surveys: &[Survey]) -> Vec<(&Path, &Proposal, Vec<&Offer>)> {
    let is_included = each::included(&surveys.iter().map(|it| &it.reach).collect::<Vec<_>>());
    let mut files: BTreeMap<&Path, (&Proposal, Vec<&Offer>)> = BTreeMap::new();
    for (survey, _) in surveys.iter().zip(is_included).filter(|(_, is_included)| !is_included) {
        for (path, proposal) in &survey.proposals {
            files
                .entry(path)
                .and_modify(|(_, offers)| {
                    offers.retain(|offer| proposal.offers.iter().any(|it| it.is_same(offer)))
                })
                .or_insert_with(|| (proposal, proposal.offers.iter().collect()));
        }
    }
    files.into_iter().map(|(path, (proposal, offers))| (path, proposal, offers)).collect()
}

/// Leaves out each fix that overlaps or touches an earlier one. The next round may offer it again.
fn disjoint(mut offers: Vec<&Offer>) -> Vec<&Offer> {
    offers.sort_by_key(|offer| offer.extent().start);
    offers.dedup_by(|next, kept| next.extent().start <= kept.extent().end);
    offers
}

/// One file, with the fixes made so far.
struct Mended {
    name: String,
    draft: Draft,
    fixes: usize,
    /// How many of those are of warnings.
    warnings: usize,
    /// The hash of each text that it has had, with the number of fixes that led there.
    history: FxHashMap<u64, usize>,
}

impl Mended {
    /// Tells whether the text is a new one. If not, the fixes go round in a circle.
    fn apply(&mut self, offers: &[&Offer]) -> bool {
        self.history.insert(FxBuildHasher.hash_one(self.draft.text()), self.fixes);
        self.draft.edit(offers.iter().flat_map(|offer| &offer.edits));
        let earlier = self.history.get(&FxBuildHasher.hash_one(self.draft.text()));
        self.fixes = earlier.copied().unwrap_or(self.fixes + offers.len());
        self.warnings += offers.iter().filter(|offer| offer.is_warning).count();
        earlier.is_none()
    }

    /// `text` after the file's byte order mark, if it has one.
    fn marked(&self, text: &str) -> String {
        let mark = if self.draft.has_byte_order_mark() { "\u{FEFF}" } else { "" };
        format!("{mark}{text}")
    }

    /// `path` is the file's real place. `patch` follows no link, and takes no absolute name.
    fn diff(&self, path: &Path, is_for_terminal: bool) -> io::Result<Vec<u8>> {
        let below_here = path.strip_prefix(canonical(Path::new("."))).ok();
        let name = &below_here.map_or(self.name.clone().into_bytes(), |path| {
            Vec::from_iter(path.iter().map(|part| part.as_encoded_bytes())).join(&b'/')
        });
        if is_for_terminal {
            let diff =
                diff::unified(name, self.draft.original().as_bytes(), self.draft.text().as_bytes());
            return Ok(printable_lines(&String::from_utf8_lossy(&diff)).into());
        }
        Ok(diff::unified(name, self.draft.old_bytes(), &self.draft.new_bytes()?))
    }
}

/// The fixes of a run, which are in memory until they are saved.
#[derive(Default)]
pub(super) struct Fixes {
    /// By canonical path.
    mended: BTreeMap<PathBuf, Mended>,
    /// The files that get no further fix.
    closed: FxHashSet<PathBuf>,
    /// Whether a file could not be fixed, which has been said.
    pub(super) has_failed: bool,
}

impl Fixes {
    /// Fixes `instances`, checking each again whenever one of its files has changed.
    pub(super) fn find(instances: &[Request], policy: &Policy) -> Result<Fixes, Failure> {
        let mut fixes = Fixes::default();
        let disk = Files::default();
        let mut surveys =
            each::in_parallel(instances, |request| Survey::new(request, &disk, policy))?;
        loop {
            let changed = fixes.round(&surveys);
            if changed.is_empty() {
                fixes.mended.retain(|_, file| file.fixes > 0);
                return Ok(fixes);
            }
            let files = fixes.files();
            let stale: Vec<usize> = (0..surveys.len())
                .filter(|&at| surveys[at].proposals.keys().any(|path| changed.contains(path)))
                .collect();
            let fresh =
                each::in_parallel(&stale, |&at| Survey::new(&instances[at], &files, policy))?;
            for (at, survey) in stale.into_iter().zip(fresh) {
                surveys[at] = survey;
            }
        }
    }

    /// Applies what `surveys` offer, and gives the files that may have changed.
    fn round(&mut self, surveys: &[Survey]) -> FxHashSet<PathBuf> {
        let mut files = agreed(surveys);
        files.retain(|(path, ..)| !self.closed.contains(*path));
        let has_urgent = files.iter().flat_map(|file| &file.2).any(|offer| offer.is_urgent);
        let mut changed = FxHashSet::default();
        for (path, proposal, mut offers) in files {
            offers.retain(|offer| offer.is_urgent == has_urgent);
            if offers.is_empty() {
                continue;
            }
            if let Err(error) = self.mend(path, proposal, &disjoint(offers)) {
                self.closed.insert(path.to_owned());
                self.has_failed = true;
                complain(&proposal.name, &error);
            }
            changed.insert(path.to_owned());
        }
        changed
    }

    fn mend(&mut self, path: &Path, proposal: &Proposal, offers: &[&Offer]) -> io::Result<()> {
        let mut file = match self.mended.remove(path) {
            Some(file) => file,
            None => Mended {
                name: proposal.name.clone(),
                draft: Draft::open(path)?,
                fixes: 0,
                warnings: 0,
                history: FxHashMap::default(),
            },
        };
        file.draft.confirm(&proposal.checked)?;
        if file.history.len() == ROUNDS {
            return Err(io::Error::other(format!("its fixes do not end after {ROUNDS} rounds")));
        }
        if !file.apply(offers) {
            self.closed.insert(path.to_owned());
        }
        self.mended.insert(path.to_owned(), file);
        Ok(())
    }

    /// The disk, with the fixed texts laid over it.
    pub(super) fn files(&self) -> Files {
        let mut files = Files::default();
        for (path, file) in &self.mended {
            files.overlay(path, file.marked(file.draft.text()).into());
        }
        files
    }

    /// Writes each file that can be written, and forgets the fixes of the others.
    pub(super) fn save(&mut self) {
        self.mended.retain(|_, file| {
            let saved = file.draft.save().inspect_err(|error| complain(&file.name, error));
            self.has_failed |= saved.is_err();
            saved.is_ok()
        });
    }

    /// A terminal gets the text with its control characters escaped, and a pipe the very bytes.
    pub(super) fn diff(&self, is_for_terminal: bool) -> Result<Vec<u8>, Failure> {
        let diffs = self.mended.iter().map(|(path, file)| {
            file.diff(path, is_for_terminal)
                .map_err(|error| Failure::Message(format!("cannot fix {}: {error}", file.name)))
        });
        Ok(diffs.collect::<Result<Vec<_>, _>>()?.concat())
    }

    /// As in "3 errors in 2 files: a.mzn, b.dzn", or `None` if nothing is fixed.
    pub(super) fn summary(&self) -> Option<String> {
        let all: usize = self.mended.values().map(|file| file.fixes).sum();
        let warnings = all.min(self.mended.values().map(|file| file.warnings).sum());
        let counts =
            [(all - warnings, "error"), (warnings, "warning")].into_iter().filter(|it| it.0 > 0);
        let fixed = Vec::from_iter(counts.map(|(number, noun)| count(number, noun))).join(" and ");
        let names: Vec<_> = self.mended.values().map(|file| file.name.as_str()).collect();
        let files = count(names.len(), "file");
        (!names.is_empty()).then(|| format!("{fixed} in {files}: {}", names.join(", ")))
    }
}

impl Policy {
    /// The lines that say which of the errors that are `left` have a fix, and how to get it.
    pub(super) fn withheld<'a>(&self, left: impl Iterator<Item = &'a Diagnostic>) -> Vec<String> {
        let mut unsafe_fixes = 0;
        let mut outside = IndexSet::new();
        for error in left.filter(|it| it.severity == Severity::Error) {
            let Some(fix) = &error.fix else { continue };
            let file = Path::new(&error.location.file);
            if self.writable.contains(file) {
                unsafe_fixes += usize::from(fix.applicability > self.applicability);
            } else if fix.applicability <= self.applicability && file.is_file() {
                outside.insert(error.location.file.as_str());
            }
        }
        let unsafe_fixes = (unsafe_fixes > 0).then(|| {
            let errors = count(unsafe_fixes, "error");
            format!("Left {errors} whose fix may change the meaning; see it with `--diff --unsafe-fixes`")
        });
        let outside =
            outside.iter().map(|file| format!("Left {file}, which lies outside what was named"));
        unsafe_fixes.into_iter().chain(outside).collect()
    }
}

fn complain(name: &str, error: &io::Error) {
    remark(&format!("error: cannot fix {name}: {error}"));
}

#[cfg(test)]
mod tests {
    use super::*;

    fn offer(Range { start, end }: Range<u32>, text: &str) -> Offer {
        let span = crate::source::Span { file: FileId::from_raw(0.into()), start, end };
        Offer { edits: vec![span.replace(text)], is_urgent: false, is_warning: false }
    }

    /// Offers `next(text)` for a file that holds `a`, for as long as it is taken.
    fn settle(next: impl Fn(&str) -> Offer) -> Option<String> {
        let folder = tempfile::tempdir().unwrap();
        let path = folder.path().join("m.mzn");
        std::fs::write(&path, "a").unwrap();
        let mut fixes = Fixes::default();
        let mut text = "a".to_owned();
        while fixes.closed.is_empty() {
            let proposal =
                Proposal { name: String::new(), checked: text.clone(), offers: Vec::new() };
            fixes.mend(&path, &proposal, &[&next(&text)]).ok()?;
            text = fixes.mended[&path].draft.text().to_owned();
        }
        Some(text)
    }

    #[test]
    fn fixes_that_undo_each_other_stop_where_the_circle_starts() {
        let next = |text: &str| offer(0..1, if text == "b" { "c" } else { "b" });
        assert_eq!(settle(next).as_deref(), Some("b"));
    }

    #[test]
    fn endless_fixes_are_dropped() {
        assert_eq!(settle(|_| offer(0..0, "(")), None);
    }

    #[test]
    fn of_fixes_that_touch_only_the_first_is_made() {
        let offers = [offer(6..7, ""), offer(0..3, ""), offer(3..3, ""), offer(1..5, "")];
        let kept = disjoint(offers.iter().collect());
        assert_eq!(kept.iter().map(|offer| offer.extent()).collect::<Vec<_>>(), [0..3, 6..7]);
    }
}
