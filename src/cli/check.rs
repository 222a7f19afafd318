//! `mzty check`.

use std::path::PathBuf;

use clap::Args;

use super::each;
use super::options::{ModelOptions, command_line_data};
use super::terminal::{Failure, Status, remark};
use crate::diagnostics::Severity;
use crate::program::{self, Input, Request};
use crate::query::Snapshot;
use crate::report::{self, Diagnostic, Format, count};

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

/// The diagnostics of one or more instances, each with its rendering.
#[derive(Default)]
pub(super) struct Report {
    pub(super) entries: Vec<(Diagnostic, String)>,
    /// The errors that are counted and not listed.
    pub(super) unlisted_errors: usize,
}

impl Report {
    pub(super) fn new(snapshot: &Snapshot, format: Format, colour: bool) -> Report {
        let rendered = |diagnostic| {
            let text = report::render(&diagnostic, &snapshot.program.sources, format, colour);
            (diagnostic, text)
        };
        let mut report = Report {
            entries: report::diagnostics(snapshot).into_iter().map(rendered).collect(),
            unlisted_errors: 0,
        };
        report.unlisted_errors = snapshot.checked.findings.errors - report.listed(Severity::Error);
        report
    }

    fn listed(&self, severity: Severity) -> usize {
        self.entries.iter().filter(|entry| entry.0.severity == severity).count()
    }
}

impl Check {
    pub(super) fn run(mut self) -> Result<Status, Failure> {
        if let Some(code) =
            self.allow.iter().find(|&code| report::lessons().all(|lesson| lesson.code != code))
        {
            return Err(Failure::unknown_code(code));
        }
        if self.paths.is_empty() {
            self.paths.push(".".into());
        }
        let terminal = self.options.terminal();
        let colour = terminal.has_colour();
        let is_batch = self.each || self.paths.iter().any(|path| path.is_dir());
        let (report, files) = if is_batch {
            each::check(&self.paths, &self.request(&[])?, self.format, colour)?
        } else {
            (self.check_instance(colour)?, self.paths.len())
        };
        let is_read = terminal.print(&match self.format {
            Format::Sarif => report::sarif(report.entries.iter().map(|entry| &entry.0)),
            _ => report.entries.iter().map(|entry| entry.1.as_str()).collect(),
        })?;
        let (errors, warnings) = (
            report.listed(Severity::Error) + report.unlisted_errors,
            report.listed(Severity::Warning),
        );
        if is_read && (self.format == Format::Human || is_batch) {
            let errors = if errors == 0 { "no errors".to_owned() } else { count(errors, "error") };
            let warnings = if warnings == 0 {
                String::new()
            } else {
                format!(", {}", count(warnings, "warning"))
            };
            remark(&format!("Checked {}: {errors}{warnings}", count(files, "file")));
        }
        Ok(Status::of(errors == 0 && !(self.deny_warnings && warnings > 0)))
    }

    fn request(&self, paths: &[PathBuf]) -> Result<Request, Failure> {
        let mut request = self.options.request(paths)?;
        request.inputs.extend(command_line_data(&self.data));
        request.settings.complete = self.complete;
        request.settings.allowed_codes = self.allow.clone();
        Ok(request)
    }

    fn check_instance(&self, colour: bool) -> Result<Report, Failure> {
        let request = self.request(&self.paths)?;
        let snapshot = Snapshot::for_verdict(&request)?;
        let is_model = |input: &Input| input.format() == Some(program::Format::Model);
        if !request.inputs.iter().any(is_model) {
            return Err(Failure::Message("data is checked against a model; name the .mzn file too, or use --each to check its syntax alone".to_owned()));
        }
        let report = Report::new(&snapshot, self.format, colour);
        // The process is about to end, which frees everything at once.
        std::mem::forget(snapshot);
        Ok(report)
    }
}
