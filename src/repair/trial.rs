//! Checking an instance as some edits would leave it, and comparing the findings.

use super::proposals::{is_rename, proposals};
use crate::diagnostics::{Applicability, Finding, Findings, Problem, Repair};
use crate::program::{Program, Request};
use crate::settings::limits;
use crate::source::{FileId, Origin, Span, TextEdit, apply_edits, shift};

/// What a check costs before it reads a byte, in bytes: it loads a part of the library.
const CHECK_OVERHEAD: usize = 80_000;

/// Loads and checks an instance, without a search for repairs.
pub(crate) type Recheck = fn(&Request) -> Option<(Program, Findings)>;

/// Checks edited copies of one instance, within a budget.
pub(super) struct Trial<'a> {
    request: &'a Request,
    program: &'a Program,
    recheck: Recheck,
    checks_left: usize,
}

impl<'a> Trial<'a> {
    pub(super) fn new(request: &'a Request, program: &'a Program, recheck: Recheck) -> Trial<'a> {
        let files = program.sources.iter().filter(|(_, file)| file.origin != Origin::BuiltIn);
        let size: usize = files.map(|(_, file)| file.text().len()).sum();
        let checks_left = (limits::REPAIR_BYTES / (size + CHECK_OVERHEAD)).max(2);
        Trial { request, program, recheck, checks_left }
    }

    /// The instance after `edits`, unless the budget is spent. Values are checked where they can
    /// tell against the repair of `mended`.
    pub(super) fn run<'e>(
        &mut self,
        edits: &'e [TextEdit],
        mended: Option<&Finding>,
    ) -> Option<Outcome<'e>>
    where
        'a: 'e,
    {
        self.checks_left = self.checks_left.checked_sub(1)?;
        let sources = &self.program.sources;
        let texts = edits.chunk_by(|a, b| a.span.file == b.span.file).map(|edits| {
            let file = edits[0].span.file;
            (file, apply_edits(sources[file].text(), edits))
        });
        let mut request = self.request.with_texts(self.program, texts);
        let settings = &mut request.settings;
        settings.types_only |=
            mended.is_none_or(|it| Stage::of(it) == Stage::Reading || it.is_enum_as_int());
        settings.budget = Some(settings.budget().min(limits::TRIAL_BUDGET));
        let (after, findings) = (self.recheck)(&request)?;
        Some(Outcome { before: self.program, edits, after, findings })
    }

    /// Whether these repairs, made together, remove their findings and bring no error to light.
    pub(super) fn confirms_all(&mut self, old: &Findings, repairs: &[(&Finding, &Repair)]) -> bool {
        let mut edits: Vec<_> = repairs.iter().flat_map(|it| it.1.edits.iter().cloned()).collect();
        edits.sort_by_key(|edit| edit.span);
        let latest =
            repairs.iter().map(|it| it.0).max_by_key(|it| (Stage::of(it), !it.is_enum_as_int()));
        self.run(&edits, latest).is_some_and(|outcome| {
            repairs.iter().all(|(finding, _)| outcome.is_gone(finding))
                && outcome.new_errors(old).next().is_none()
        })
    }
}

/// The part of a check that makes a finding. An error in one hides those of the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Stage {
    Reading,
    Types,
    Values,
}

impl Stage {
    fn of(finding: &Finding) -> Stage {
        match finding.problem {
            Problem::Input(_) | Problem::Syntax(_) => Stage::Reading,
            _ if finding.is_enum_as_int() => Stage::Types,
            Problem::Value(_) | Problem::Trap(_) => Stage::Values,
            _ => Stage::Types,
        }
    }
}

/// An edited instance, checked.
pub(super) struct Outcome<'a> {
    before: &'a Program,
    edits: &'a [TextEdit],
    after: Program,
    pub(super) findings: Findings,
}

impl Outcome<'_> {
    /// The best grade that the repair of `mended`, one of `old`, can have. `None` if it fails.
    pub(super) fn judge(&self, old: &Findings, mended: &Finding) -> Option<Applicability> {
        self.is_gone(mended).then_some(())?;
        let mut grades = self.new_errors(old).map(|error| self.excuse(error, mended));
        grades.try_fold(Applicability::Safe, |worst, grade| Some(worst.max(grade?)))
    }

    /// What is left of a repair's grade when `error` comes up, if `mended` may have hidden it.
    fn excuse(&self, error: &Finding, mended: &Finding) -> Option<Applicability> {
        let is_at_edit = self.edits.iter().any(|edit| self.is_around(error.span, edit.span));
        match (Stage::of(mended), Stage::of(error)) {
            (Stage::Reading, Stage::Reading) => Some(Applicability::Safe),
            (Stage::Reading, _) if !is_at_edit => Some(Applicability::Safe),
            (Stage::Types, Stage::Values) if !is_at_edit => Some(Applicability::Unsafe),
            _ if is_rename(mended) => None,
            // The same expression has a second slip, as `"a" + x + "b"` has.
            _ if is_at_edit || self.is_around(error.span, mended.span) => {
                let next = proposals(error, &self.after).first().map(|next| next.applicability);
                next.or((!is_at_edit).then_some(Applicability::Unsafe))
            }
            _ => None,
        }
    }

    fn is_gone(&self, mended: &Finding) -> bool {
        let is_unknown = self.findings.unfinished.is_some() && Stage::of(mended) == Stage::Values;
        !is_unknown && !self.findings.all().any(|finding| self.is_same(mended, finding))
    }

    fn new_errors<'s>(&'s self, old: &'s Findings) -> impl Iterator<Item = &'s Finding> {
        // A full list takes in errors that were only counted before, and those are not new.
        let may_be_unlisted = old.is_full() && self.findings.errors < old.errors;
        self.findings.listed.iter().filter(move |error| {
            error.is_error()
                && !may_be_unlisted
                && !old.listed.iter().any(|known| self.is_same(known, error))
        })
    }

    fn is_same(&self, old: &Finding, new: &Finding) -> bool {
        let may_move_to = |offset: u32, to: u32| {
            let (first, last) = self.shift(old.span.file, offset);
            (first..=last).contains(&to)
        };
        old.problem.code() == new.problem.code()
            && self.is_same_file(old.span.file, new.span.file)
            && may_move_to(old.span.start, new.span.start)
            && may_move_to(old.span.end, new.span.end)
    }

    /// Whether the place `new` holds a part of what stood at `old`.
    pub(super) fn is_around(&self, new: Span, old: Span) -> bool {
        self.is_same_file(old.file, new.file)
            && new.start < self.shift(old.file, old.end).1
            && new.end > self.shift(old.file, old.start).0
    }

    fn shift(&self, file: FileId, offset: u32) -> (u32, u32) {
        shift(offset, self.edits.iter().filter(|edit| edit.span.file == file))
    }

    /// A new include changes the numbers of the files that are read after it.
    fn is_same_file(&self, old: FileId, new: FileId) -> bool {
        self.before.sources[old].name == self.after.sources[new].name
    }
}
