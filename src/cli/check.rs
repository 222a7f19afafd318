//! `mzty check`.

use std::path::{Path, PathBuf};

use clap::Args;

use super::each;
use super::fix::Fixes;
use super::listing::Listing;
use super::options::{ModelOptions, command_line_data};
use super::terminal::{Failure, Status, remark};
use crate::program::{self, Input, Request};
use crate::query::Snapshot;
use crate::report::{self, Format, count};
use crate::traps;

#[derive(Args)]
pub(super) struct Check {
    /// Models and data that form one instance, `-` for standard input, or folders [default: .]
    #[arg(value_name = "PATH")]
    paths: Vec<PathBuf>,
    /// Add data, as in -D 'n = 3;'
    #[arg(short = 'D', value_name = "DATA")]
    data: Vec<String>,
    /// Check each named file on its own, as the models in a folder are
    #[arg(long)]
    each: bool,
    /// Report each parameter that has no value
    #[arg(long)]
    complete: bool,
    /// Apply the certain fixes of errors to the files, and report the rest
    #[arg(long)]
    fix: bool,
    /// Print what --fix would change as a unified diff, and write nothing
    #[arg(long)]
    diff: bool,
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
        if self.fix || self.diff {
            self.vet_for_fixing()?;
        }
        let is_batch = self.each || self.paths.iter().any(|path| path.is_dir());
        let mut instances = if is_batch {
            each::instances(&self.paths, &self.request(&[])?)?
        } else {
            vec![self.instance()?]
        };
        let fixes = self.fixes(&mut instances)?;
        let terminal = self.options.terminal();
        let listing = match &instances[..] {
            [instance] if !is_batch => self.check_instance(instance)?,
            _ => each::check(&instances, self.format, terminal.has_colour())?,
        };
        let is_read = if self.diff {
            let is_read = terminal.print(&fixes.diff())?;
            terminal.print_aside(&listing.text(self.format));
            is_read
        } else {
            terminal.print(&listing.text(self.format))?
        };
        let fixed = fixes.summary();
        if let Some(fixed) = &fixed {
            remark(&format!("{} {fixed}", if self.diff { "Would fix" } else { "Fixed" }));
        }
        let is_pending = self.diff && fixed.is_some();
        if is_read && (self.format == Format::Human || is_batch) {
            let files = count(if is_batch { instances.len() } else { self.paths.len() }, "file");
            let state = if is_pending { " as fixed" } else { "" };
            remark(&format!("Checked {files}{state}: {}", listing.summary()));
        }
        if fixes.has_failed {
            return Err(Failure::Message("some fixes could not be made".to_owned()));
        }
        let is_denied = self.deny_warnings && listing.warnings() > 0;
        Ok(Status::of(listing.errors() == 0 && !is_denied && !is_pending))
    }

    fn vet_for_fixing(&self) -> Result<(), Failure> {
        let is_stream = |path: &&PathBuf| {
            *path == Path::new("-") || path.exists() && !path.is_file() && !path.is_dir()
        };
        let reason = if let Some(stream) = self.paths.iter().find(is_stream) {
            format!("only files can be fixed, and `{}` is a stream", stream.display())
        } else if self.diff && !matches!(self.format, Format::Human | Format::Short) {
            "--diff takes standard output, so it goes only with --format human or short".to_owned()
        } else {
            return Ok(());
        };
        Err(Failure::Message(reason))
    }

    /// Makes the fixes that are asked for: on disk, or for a diff only in `instances`.
    fn fixes(&self, instances: &mut [Request]) -> Result<Fixes, Failure> {
        if !self.fix && !self.diff {
            return Ok(Fixes::default());
        }
        let mut fixes = Fixes::find(instances)?;
        if self.diff {
            let files = fixes.files();
            instances.iter_mut().for_each(|instance| instance.files = files.clone());
        } else {
            fixes.save();
        }
        Ok(fixes)
    }

    fn request(&self, paths: &[PathBuf]) -> Result<Request, Failure> {
        let mut request = self.options.request(paths)?;
        request.inputs.extend(command_line_data(&self.data));
        request.settings.complete = self.complete;
        request.settings.types_only = self.types_only;
        request.settings.budget = self.budget;
        request.settings.allowed_codes = self.allow.clone();
        request.settings.warned_codes = self.warn.clone();
        Ok(request)
    }

    /// The one instance that the named files form.
    fn instance(&self) -> Result<Request, Failure> {
        let request = self.request(&self.paths)?;
        let is_model = |input: &Input| input.format() == Some(program::Format::Model);
        if !request.inputs.iter().any(is_model) {
            // If a file cannot be read, report that instead.
            Snapshot::of_types(&request)?;
            return Err(Failure::Message("data is checked against a model; name the .mzn file too, or use --each to check its syntax alone".to_owned()));
        }
        Ok(request)
    }

    fn check_instance(&self, request: &Request) -> Result<Listing, Failure> {
        let snapshot = Snapshot::new(request)?;
        let listing = Listing::new(&snapshot, self.format, self.options.terminal().has_colour());
        // The process is about to end, which frees everything at once.
        std::mem::forget(snapshot);
        Ok(listing)
    }
}
