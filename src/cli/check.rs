//! `mzty check`.

use std::io::{self, IsTerminal};
use std::path::{Path, PathBuf};

use clap::Args;

use super::each;
use super::fix::{Fixes, Policy, Writable};
use super::listing::{Listing, Style};
use super::options::{ModelOptions, command_line_data};
use super::plan::{Grouping, Job, Plan};
use super::terminal::{Failure, Status, remark};
use crate::diagnostics::Applicability;
use crate::program::Request;
use crate::query::Snapshot;
use crate::report::{self, Format, count};
use crate::source::Files;
use crate::traps;

#[derive(Args)]
pub(super) struct Check {
    /// Models and data that form one instance, `-` for standard input, folders, or a .mzp [default: .]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Add data, as in -D 'n = 3;'
    #[arg(short = 'D', value_name = "DATA")]
    data: Vec<String>,
    /// Check each named file on its own, as the models in a folder are
    #[arg(long)]
    each: bool,
    /// Check the model with each named data file in turn
    #[arg(long, conflicts_with = "each")]
    each_data: bool,
    /// Check the models of a folder without the data that lies there
    #[arg(long)]
    no_pairing: bool,
    /// Report each parameter that has no value
    #[arg(long)]
    complete: bool,
    /// Apply the safe fixes of errors to the named files and folders, and report the rest
    #[arg(long)]
    fix: bool,
    /// Print what --fix would change as a unified diff, and write nothing
    #[arg(long)]
    diff: bool,
    /// With --fix or --diff, also make the fixes that may change what the model means
    #[arg(long)]
    unsafe_fixes: bool,
    /// Check types only, and no index sets, domains or bounds
    #[arg(long)]
    types_only: bool,
    /// Let the check of values take so many steps [default: 20000000]
    #[arg(long, value_name = "STEPS")]
    budget: Option<u64>,
    /// Warn of the trap with this code too, or of `all` traps
    #[arg(long, value_name = "CODE")]
    warn: Vec<String>,
    /// Fail if there is a warning
    #[arg(long)]
    deny_warnings: bool,
    /// Leave out the warnings or notes with this code
    #[arg(long, value_name = "CODE")]
    allow: Vec<String>,
    /// How to print diagnostics
    #[arg(long, value_enum, default_value_t)]
    format: Format,
    #[command(flatten)]
    options: ModelOptions,
}

impl Check {
    pub(super) fn run(mut self) -> Result<Status, Failure> {
        if let Some(code) =
            self.allow.iter().find(|&code| report::lessons().all(|lesson| lesson.code != code))
        {
            return Err(Failure::unknown_code(code));
        }
        traps::vet_codes(&self.warn).map_err(Failure::Message)?;
        if self.paths.is_empty() {
            self.paths.push(".".into());
        }
        let policy = self.fix_policy()?;
        let mut plan = Plan::new(&self.paths, self.grouping(), self.flags()?)?;
        let fixes = match &policy {
            Some(policy) => self.fixes(&mut plan.jobs, policy)?,
            None => Fixes::default(),
        };
        let terminal = self.options.terminal();
        let style = Style { format: self.format, has_colour: terminal.has_colour() };
        let listing = match &plan.jobs[..] {
            [job] if !plan.is_batch => check_instance(&job.request, style)?,
            jobs => each::check(jobs, style)?,
        };
        let is_read = if self.diff {
            let is_read = terminal.print_bytes(&fixes.diff(io::stdout().is_terminal())?)?;
            terminal.print_aside(&listing.text(self.format));
            is_read
        } else {
            terminal.print(&listing.text(self.format))?
        };
        let fixed = fixes.summary();
        if let Some(fixed) = &fixed {
            remark(&format!("{} {fixed}", if self.diff { "Would fix" } else { "Fixed" }));
        }
        if let Some(policy) = &policy {
            policy
                .withheld(listing.entries.iter().map(|it| &it.0))
                .iter()
                .for_each(|it| remark(it));
        }
        let is_pending = self.diff && fixed.is_some();
        // With a model missing, "no errors" would mislead.
        let has_summary = plan.missing.is_empty() || listing.errors() > 0;
        if is_read && has_summary && (self.format == Format::Human || plan.is_batch) {
            let state = if is_pending { " as fixed" } else { "" };
            let extent = self.extent(&plan, &listing);
            remark(&format!("Checked {extent}{state}: {}", listing.summary()));
            unchecked(&plan).iter().for_each(|line| remark(line));
        }
        if let Some(model) = plan.missing.first() {
            return Err(Failure::Message(format!(
                "cannot check {}, which is missing",
                model.display()
            )));
        }
        if fixes.has_failed {
            return Err(Failure::Message("some fixes could not be made".to_owned()));
        }
        let is_denied = self.deny_warnings && listing.warnings() > 0;
        Ok(Status::of(listing.errors() == 0 && !is_denied && !is_pending))
    }

    /// What may be fixed, if anything is to be.
    fn fix_policy(&self) -> Result<Option<Policy>, Failure> {
        if !self.fix && !self.diff {
            let misuse = || Failure::Message("--unsafe-fixes goes with --fix or --diff".to_owned());
            return if self.unsafe_fixes { Err(misuse()) } else { Ok(None) };
        }
        let is_stream = |path: &&PathBuf| {
            *path == Path::new("-") || path.exists() && !path.is_file() && !path.is_dir()
        };
        let reason = if let Some(stream) = self.paths.iter().find(is_stream) {
            format!("only files can be fixed, and `{}` is a stream", stream.display())
        } else if self.diff && !matches!(self.format, Format::Human | Format::Short) {
            "--diff takes standard output, so it goes only with --format human or short".to_owned()
        } else {
            let applicability = Applicability::safe_if(!self.unsafe_fixes);
            return Ok(Some(Policy { writable: Writable::new(&self.paths), applicability }));
        };
        Err(Failure::Message(reason))
    }

    /// Makes the fixes that are asked for: on disk, or for a diff only in `jobs`.
    fn fixes(&self, jobs: &mut [Job], policy: &Policy) -> Result<Fixes, Failure> {
        let fixed = |job: &Job| {
            let mut request = job.request.clone();
            // Data is mended to suit its model, and not a solution checker.
            if job.checked.is_some() {
                request.inputs.truncate(1);
            }
            request
        };
        let mut fixes = Fixes::find(&jobs.iter().map(fixed).collect::<Vec<_>>(), policy)?;
        let files = if self.diff {
            fixes.files()
        } else {
            fixes.save();
            Files::default()
        };
        for job in jobs {
            job.request.files = files.clone();
            job.checked.iter_mut().for_each(|model| model.files = files.clone());
        }
        Ok(fixes)
    }

    fn grouping(&self) -> Grouping {
        match (self.each, self.each_data) {
            (true, _) => Grouping::Each,
            (_, true) => Grouping::EachData,
            _ => Grouping::Together { pairs: !self.no_pairing },
        }
    }

    /// The settings and the data that the flags give.
    fn flags(&self) -> Result<Request, Failure> {
        let mut settings = self.options.settings()?;
        settings.complete = self.complete;
        settings.types_only = self.types_only;
        settings.budget = self.budget;
        settings.allowed_codes = self.allow.clone();
        settings.warned_codes = self.warn.clone();
        let inputs = command_line_data(&self.data).collect();
        Ok(Request { settings, inputs, ..Request::default() })
    }

    /// As in "3 files", or "2 models and 40 instances" where a batch has to do with data.
    fn extent(&self, plan: &Plan, listing: &Listing) -> String {
        if !plan.is_batch {
            let is_read = |path: &&PathBuf| !plan.passed_over.contains(path);
            return count(self.paths.iter().filter(is_read).count(), "file");
        }
        let has_data = |job: &&Job| job.checked.is_none() && job.data.is_some();
        let instances = plan.jobs.iter().filter(has_data).count();
        if instances == 0 && plan.unchecked.is_empty() {
            return count(plan.jobs.len(), "file");
        }
        format!("{} and {}", count(listing.models, "model"), count(instances, "instance"))
    }
}

fn check_instance(request: &Request, style: Style) -> Result<Listing, Failure> {
    let snapshot = Snapshot::new(request)?;
    let listing = Listing::new(&snapshot, style);
    // The process is about to end, which frees everything at once.
    std::mem::forget(snapshot);
    Ok(listing)
}

/// The lines that own up to the data that no model was checked with.
fn unchecked(plan: &Plan) -> Vec<String> {
    let files = &plan.unchecked;
    if files.is_empty() {
        return Vec::new();
    }
    let names: Vec<_> = files.iter().take(3).map(|file| file.display().to_string()).collect();
    let more = if files.len() > names.len() { ", …" } else { "" };
    let syntax = if plan.only_parsed == files.len() { " but for syntax" } else { "" };
    vec![
        format!("{} went unchecked{syntax}: {}{more}", count(files.len(), "data file"), names.join(", ")),
        "help: name the model, as in `mzty check --each-data MODEL DATA...`, or list them under `[[instances]]` or `exclude` in mzty.toml".to_owned(),
    ]
}
