//! What a command line for `minizinc` asks for, parameter files included.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use serde_json::{Map, Value};

use super::flags::{Flag, Setting, Switch};
use crate::cli::options;
use crate::cli::terminal::Failure;
use crate::program::{Format, Input, LoadError, Request};
use crate::report::minizinc::COMMAND_LINE_DATA;
use crate::settings::{Dialect, Settings};
use crate::source::Files;

#[derive(Default)]
pub(super) struct Invocation {
    pub(super) wants_interface: bool,
    pub(super) wants_types: bool,
    pub(super) streams_json: bool,
    pub(super) warnings_are_errors: bool,
    pub(super) hides_warnings: bool,
    /// The answer to a question about mzty itself, which takes the place of a check.
    pub(super) reply: Option<fn(&mut clap::Command) -> String>,
    checks_model: bool,
    checks_instance: bool,
    reads_stdin: bool,
    settings: Settings,
    inputs: Vec<Input>,
    /// A solution checker, which is read only where it is the sole model.
    checker: Option<Input>,
    /// The folders that have been pushed. Relative paths start from the last.
    folders: Vec<PathBuf>,
}

impl Invocation {
    pub(super) fn read(&mut self, arguments: Vec<OsString>) -> Result<(), Failure> {
        let mut arguments = arguments.into_iter();
        while let Some(argument) = arguments.next() {
            let text = argument.to_string_lossy();
            if !text.starts_with('-') {
                let setting =
                    if text.ends_with(".mpc") { Setting::Parameters } else { Setting::File };
                self.set(setting, argument)?;
                continue;
            }
            match Flag::parse(&text) {
                Some((Flag::Switch(switch), _)) => self.switch(switch),
                Some((Flag::Setting(setting), attached)) => {
                    let value = attached.map(OsString::from).or_else(|| arguments.next());
                    let missing = || Failure::Message(format!("`{text}` needs a value"));
                    self.set(setting, value.ok_or_else(missing)?)?;
                }
                Some((Flag::Compile, _)) => return Err(only_checks(&format!("`{text}`"))),
                None => {
                    return Err(Failure::Message(format!(
                        "`{text}` is not a checking flag of `minizinc`, and mzty only checks \
                         models; its own options go after a command, as `mzty --help` shows"
                    )));
                }
            }
        }
        Ok(())
    }

    /// The instance to check. Standard input is read here, once the flags are known to be sound.
    pub(super) fn request(&self) -> Result<Request, Failure> {
        let allows_missing_data = self.checks_model || self.wants_interface || self.wants_types;
        if !allows_missing_data && !self.checks_instance {
            return Err(only_checks("a run without a checking flag"));
        }
        let stdin = self.reads_stdin.then(|| options::input(Path::new("-"))).transpose()?;
        let mut inputs: Vec<Input> = self.inputs.iter().cloned().chain(stdin).collect();
        if !inputs.iter().any(|input| input.format() == Some(Format::Model)) {
            let no_model = || Failure::Message("no model file (.mzn) was given".to_owned());
            inputs.push(self.checker.clone().ok_or_else(no_model)?);
        }
        Ok(Request {
            settings: Settings {
                dialect: Some(Dialect::MiniZinc),
                complete: !allows_missing_data,
                ..self.settings.clone()
            },
            files: Files::default(),
            inputs,
        })
    }

    fn switch(&mut self, switch: Switch) {
        match switch {
            Switch::CheckModel => self.checks_model = true,
            Switch::CheckInstance => self.checks_instance = true,
            Switch::Interface => self.wants_interface = true,
            Switch::Types => self.wants_types = true,
            Switch::JsonStream => self.streams_json = true,
            Switch::StandardInput => self.reads_stdin = true,
            Switch::AllowMultipleAssignments => self.settings.allow_multiple_assignments = true,
            Switch::WarningsAreErrors => self.warnings_are_errors = true,
            Switch::HideWarnings => self.hides_warnings = true,
            Switch::PopFolder => _ = self.folders.pop(),
            Switch::Help => self.reply = Some(|command| command.render_help().to_string()),
            Switch::Version => self.reply = Some(|command| command.render_long_version()),
            Switch::Solvers => self.reply = Some(|_| "[]\n".to_owned()),
            Switch::Ignored => {}
        }
    }

    fn set(&mut self, setting: Setting, value: OsString) -> Result<(), Failure> {
        let path = self.folders.last().cloned().unwrap_or_default().join(&value);
        match setting {
            Setting::File if is_solution_checker(&path) => self.checker = Some(Input::File(path)),
            Setting::File => self.inputs.push(Input::File(path)),
            Setting::Data => self.add_data(Format::Data, &value.to_string_lossy()),
            Setting::JsonData => self.add_data(Format::Json, &value.to_string_lossy()),
            Setting::IncludeDir => self.settings.include_dirs.push(path),
            Setting::SolverLibrary => {
                self.settings.solver_library = Some(if path.is_dir() { path } else { value.into() })
            }
            Setting::StdlibDir => self.settings.stdlib_dir = Some(path),
            Setting::Parameters => {
                self.folders.push(path.with_file_name(""));
                self.read_parameters(&path)?;
                self.folders.pop();
            }
            Setting::ParametersInPlace => self.read_parameters(&path)?,
            Setting::PushFolder => self.folders.push(path),
            Setting::Ignored => {}
        }
        Ok(())
    }

    fn add_data(&mut self, format: Format, text: &str) {
        let earlier = self.inputs.iter().filter(|input| matches!(input, Input::Text { .. }));
        let name = format!("{COMMAND_LINE_DATA}{}", earlier.count() + 1);
        self.inputs.push(Input::Text { name, format, content: Arc::new(Files::content_of(text)) });
    }

    /// A parameter file is a JSON object of flags. It is shared with runs that solve, and each
    /// solver has flags of its own, so what does not bear on a check is passed over.
    fn read_parameters(&mut self, path: &Path) -> Result<(), Failure> {
        let content =
            Files::default().read(path).map_err(|error| LoadError::Read(path.into(), error))?;
        let parameters: Map<String, Value> = serde_json::from_str(&content.unwrap_or_default())
            .map_err(|error| {
                Failure::Message(format!("{} is not a parameter file: {error}", path.display()))
            })?;
        for (key, value) in &parameters {
            let values = value.as_array().map_or(std::slice::from_ref(value), Vec::as_slice);
            match Flag::named(key).or_else(|| Flag::named(&format!("--{key}"))) {
                Some(Flag::Switch(switch)) if *value == true => self.switch(switch),
                // One file could name itself.
                Some(Flag::Setting(Setting::Parameters | Setting::ParametersInPlace)) => {}
                Some(Flag::Setting(setting)) => {
                    for text in values.iter().filter_map(Value::as_str) {
                        self.set(setting, text.into())?;
                    }
                }
                _ => {}
            }
        }
        Ok(())
    }
}

/// A solution checker declares the model's names again, and is no part of the instance.
fn is_solution_checker(path: &Path) -> bool {
    let name = path.to_string_lossy();
    name.ends_with(".mzc") || name.ends_with(".mzc.mzn")
}

fn only_checks(request: &str) -> Failure {
    Failure::Message(format!(
        "mzty only checks models, and {request} asks to compile or solve one; \
         use `minizinc` for that, or check it with `mzty check` or `--model-check-only`"
    ))
}
