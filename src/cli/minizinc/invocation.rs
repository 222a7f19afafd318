//! What a command line for `minizinc` asks for, parameter files included.

use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::slice;
use std::sync::Arc;

use serde_json::{Map, Value};

use super::flags::{Flag, Setting, Switch};
use crate::cli::options;
use crate::cli::terminal::Failure;
use crate::lower::{OutputForm, OutputMode};
use crate::program::{Format, Input, LoadError, Request, SolverSetup};
use crate::report::minizinc::COMMAND_LINE_DATA;
use crate::settings::{Dialect, Settings};
use crate::source::Files;

/// Parameter files for one run. They may name each other, in a circle too.
const MOST_PARAMETER_FILES: usize = 100;

#[derive(Default)]
pub(super) struct Invocation {
    pub(super) arguments: Vec<Argument>,
    pub(super) wants_interface: bool,
    pub(super) wants_types: bool,
    pub(super) compiles: bool,
    pub(super) reads_stdin: bool,
    pub(super) streams_json: bool,
    pub(super) output: OutputForm,
    pub(super) warnings_are_errors: bool,
    pub(super) hides_warnings: bool,
    /// It takes the place of a check.
    pub(super) question: Option<Question>,
    /// An id, a tag or a `.msc` file.
    pub(super) solver: Option<String>,
    /// Whether a flag on the line itself needs a real MiniZinc, or is unknown.
    pub(super) has_foreign_flag: bool,
    /// Whether an argument could not be read, so that the instance may be incomplete.
    pub(super) is_garbled: bool,
    /// The first reason why mzty cannot answer by itself.
    pub(super) refusal: Option<Failure>,
    checks_model: bool,
    checks_instance: bool,
    pub(super) settings: Settings,
    inputs: Vec<Input>,
    checker: Option<PathBuf>,
    /// The folders that have been pushed. Relative paths start from the last.
    folders: Vec<PathBuf>,
    parameter_files: usize,
    /// The solver's own flags, and whether each takes a value.
    solver_flags: Vec<(String, bool)>,
}

#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Question {
    Help,
    Version,
    Solvers,
}

/// A file, or a flag with its value.
pub(super) struct Argument {
    pub(super) words: Vec<OsString>,
    pub(super) subject: Option<Subject>,
}

/// What an argument names, where lowering may put something else in its place.
pub(super) enum Subject {
    Input(Input),
    StandardInput,
    IncludeDir(PathBuf),
    Parameters(Parameters),
}

/// A parameter file.
pub(super) struct Parameters {
    /// Where its paths start, unless that is the current folder.
    pub(super) folder: Option<PathBuf>,
    pub(super) subjects: Vec<Subject>,
    /// The entries that name no subject.
    pub(super) others: Map<String, Value>,
}

impl Invocation {
    /// Which solver is meant is known only after a first reading, with the default `solver`.
    pub(super) fn read(words: &[OsString], solver: &SolverSetup) -> Invocation {
        let mut invocation =
            Invocation { solver_flags: solver.flags.clone(), ..Invocation::default() };
        invocation.read_words(&solver.defaults.iter().map(OsString::from).collect::<Vec<_>>());
        // Their data is for the solver's library, which the check may have to do without.
        invocation.inputs.clear();
        invocation.arguments = invocation.read_words(words);
        // The IDE asks for the interface with `-c`, and MiniZinc then compiles nothing.
        let compile_flag = words.iter().find(|word| *word == "-c" || *word == "--compile");
        if let Some(flag) = compile_flag.filter(|_| !invocation.wants_interface) {
            invocation.refuse_flag(only_checks(&format!("`{}`", flag.display())));
        }
        invocation.has_foreign_flag |= compile_flag.is_some();
        invocation
    }

    fn read_words(&mut self, words: &[OsString]) -> Vec<Argument> {
        let mut arguments = Vec::new();
        let mut unread = words.iter();
        while let Some(word) = unread.next() {
            let start = words.len() - unread.len() - 1;
            let subject = self.read_argument(word, &mut unread).unwrap_or_else(|failure| {
                self.is_garbled = true;
                self.refusal.get_or_insert(failure);
                None
            });
            let words = words[start..words.len() - unread.len()].to_vec();
            arguments.push(Argument { words, subject });
        }
        arguments
    }

    /// The command line again.
    pub(super) fn words(&self) -> Vec<OsString> {
        self.arguments.iter().flat_map(|argument| argument.words.clone()).collect()
    }

    /// Whether one of the checking flags is given.
    pub(super) fn only_checks(&self) -> bool {
        self.checks_instance || self.allows_missing_data()
    }

    /// The instance that mzty checks by itself. Standard input is read here, once the flags are
    /// known to be sound.
    pub(super) fn request(&self) -> Result<Request, Failure> {
        if !self.only_checks() {
            return Err(only_checks("a run without a checking flag"));
        }
        let stdin = self.reads_stdin.then(|| options::input(Path::new("-"))).transpose()?;
        let mut inputs: Vec<Input> = self.inputs.iter().cloned().chain(stdin).collect();
        if !inputs.iter().any(|input| input.format() == Some(Format::Model)) {
            let no_model = || Failure::Message("no model file (.mzn) was given".to_owned());
            inputs.push(Input::File(self.checker.clone().ok_or_else(no_model)?));
        }
        let mut request = self.request_for(inputs);
        request.settings.dialect = Some(Dialect::MiniZinc);
        Ok(request)
    }

    /// The instance that a real MiniZinc would read, less standard input. Any other word is the
    /// value of a solver's flag, or FlatZinc.
    pub(super) fn request_in_front(&self) -> Request {
        let is_read = |input: &&Input| match input {
            Input::File(path) => {
                path.extension().is_some_and(|it| it == "mzn" || it == "dzn" || it == "json")
            }
            Input::Text { .. } => true,
        };
        self.request_for(self.inputs.iter().filter(is_read).cloned().collect())
    }

    /// The solution checker, unless it is compiled.
    pub(super) fn checker(&self) -> Option<&PathBuf> {
        self.checker.as_ref().filter(|path| path.extension().is_some_and(|it| it == "mzn"))
    }

    fn request_for(&self, inputs: Vec<Input>) -> Request {
        let settings = Settings {
            complete: self.checks_instance && !self.allows_missing_data(),
            types_only: self.only_checks(),
            ..self.settings.clone()
        };
        Request { settings, files: Files::default(), inputs }
    }

    fn allows_missing_data(&self) -> bool {
        self.checks_model || self.wants_interface || self.wants_types
    }

    fn read_argument(
        &mut self,
        word: &OsString,
        unread: &mut slice::Iter<OsString>,
    ) -> Result<Option<Subject>, Failure> {
        let text = word.to_string_lossy();
        if !text.starts_with('-') {
            let setting = if text.ends_with(".mpc") { Setting::Parameters } else { Setting::File };
            return self.set(setting, word.clone());
        }
        match Flag::parse(&text) {
            Some((Flag::Switch(switch), _)) => return Ok(self.switch(switch)),
            Some((Flag::Setting(setting), attached)) => {
                let value = attached.map(OsString::from).or_else(|| unread.next().cloned());
                let missing = || Failure::Message(format!("`{text}` needs a value"));
                return self.set(setting, value.ok_or_else(missing)?);
            }
            Some((Flag::Foreign { takes_value }, attached)) => {
                if takes_value && attached.is_none() {
                    unread.next();
                }
                self.refuse_flag(only_checks(&format!("`{text}`")));
            }
            None => {
                if unread.as_slice().first().is_some_and(|next| self.is_value_of(&text, next)) {
                    unread.next();
                }
                self.refuse_flag(Failure::Message(format!(
                    "`{text}` is not a checking flag of `minizinc`, and mzty only checks \
                     models; its own options go after a command, as `mzty --help` shows"
                )));
            }
        }
        Ok(None)
    }

    /// A linked solver declares no flags, and may well take its settings as JSON.
    fn is_value_of(&self, flag: &str, next: &OsString) -> bool {
        match self.solver_flags.iter().find(|(name, _)| name == flag) {
            Some(&(_, takes_value)) => takes_value,
            None => Format::of(Path::new(next)) == Some(Format::Json),
        }
    }

    fn refuse_flag(&mut self, failure: Failure) {
        self.has_foreign_flag = true;
        self.refusal.get_or_insert(failure);
    }

    fn switch(&mut self, switch: Switch) -> Option<Subject> {
        match switch {
            Switch::CheckModel => self.checks_model = true,
            Switch::CheckInstance => self.checks_instance = true,
            Switch::Interface => self.wants_interface = true,
            Switch::Types => self.wants_types = true,
            Switch::Compile => self.compiles = true,
            Switch::JsonStream => self.streams_json = true,
            Switch::StandardInput => self.reads_stdin = true,
            Switch::AllowMultipleAssignments => self.settings.allow_multiple_assignments = true,
            Switch::WarningsAreErrors => self.warnings_are_errors = true,
            Switch::HideWarnings => self.hides_warnings = true,
            Switch::PopFolder => _ = self.folders.pop(),
            Switch::Help => self.question = Some(Question::Help),
            Switch::Version => self.question = Some(Question::Version),
            Switch::Solvers => self.question = Some(Question::Solvers),
            Switch::OutputObjective => self.output.has_objective = true,
            Switch::OutputItem => self.output.has_output_item = true,
            Switch::Ignored => {}
        }
        (switch == Switch::StandardInput).then_some(Subject::StandardInput)
    }

    fn set(&mut self, setting: Setting, value: OsString) -> Result<Option<Subject>, Failure> {
        let path = self.folders.last().cloned().unwrap_or_default().join(&value);
        let text = value.to_string_lossy();
        match setting {
            Setting::File if is_solution_checker(&path) => {
                self.checker = Some(path.clone());
                return Ok(Some(Subject::Input(Input::File(path))));
            }
            Setting::File => return Ok(Some(self.add(Input::File(path)))),
            Setting::Data => return Ok(Some(self.add_data(Format::Data, &text))),
            Setting::JsonData => return Ok(Some(self.add_data(Format::Json, &text))),
            Setting::IncludeDir => {
                self.settings.include_dirs.push(path.clone());
                return Ok(Some(Subject::IncludeDir(path)));
            }
            Setting::Solver if text.ends_with(".msc") => {
                self.solver = Some(path.to_string_lossy().into_owned());
            }
            Setting::Solver => self.solver = Some(text.into_owned()),
            Setting::SolverLibrary => {
                self.settings.solver_library = Some(if path.is_dir() { path } else { value.into() })
            }
            Setting::OutputMode => {
                self.output.mode = match &*text {
                    "dzn" => OutputMode::Dzn,
                    "json" => OutputMode::Json,
                    _ => OutputMode::Item,
                }
            }
            Setting::StdlibDir => self.settings.stdlib_dir = Some(path),
            Setting::Parameters => {
                self.folders.push(path.with_file_name(""));
                let parameters = self.read_parameters(&path);
                self.folders.pop();
                return Ok(Some(Subject::Parameters(parameters?)));
            }
            Setting::ParametersInPlace => {
                return Ok(Some(Subject::Parameters(self.read_parameters(&path)?)));
            }
            Setting::PushFolder => self.folders.push(path),
            Setting::Ignored => {}
        }
        Ok(None)
    }

    fn add(&mut self, input: Input) -> Subject {
        self.inputs.push(input.clone());
        Subject::Input(input)
    }

    fn add_data(&mut self, format: Format, text: &str) -> Subject {
        let earlier = self.inputs.iter().filter(|input| matches!(input, Input::Text { .. }));
        let name = format!("{COMMAND_LINE_DATA}{}", earlier.count() + 1);
        self.add(Input::Text { name, format, content: Arc::new(Files::content_of(text)) })
    }

    /// A parameter file is a JSON object of flags. It is shared with runs that solve, and each
    /// solver has flags of its own, so what does not bear on a check is passed over.
    fn read_parameters(&mut self, path: &Path) -> Result<Parameters, Failure> {
        self.parameter_files += 1;
        if self.parameter_files > MOST_PARAMETER_FILES {
            let message = "there are too many parameter files, or one names itself";
            return Err(Failure::Message(format!("cannot read {}: {message}", path.display())));
        }
        let text = Files::default().settings_text(path);
        let text = text.map_err(|error| LoadError::Read(path.into(), error))?;
        let entries: Map<String, Value> = serde_json::from_str(&text).map_err(|error| {
            Failure::Message(format!("{} is not a parameter file: {error}", path.display()))
        })?;
        let folder = self.folders.last().cloned();
        let mut parameters = Parameters { folder, subjects: Vec::new(), others: Map::new() };
        for (key, value) in entries {
            let values = value.as_array().map_or(slice::from_ref(&value), Vec::as_slice);
            let mut others = Vec::new();
            for value in values {
                match self.read_entry(&key, value)? {
                    Some(subject) => parameters.subjects.push(subject),
                    None => others.push(value.clone()),
                }
            }
            if others.len() == values.len() {
                parameters.others.insert(key, value);
            } else if !others.is_empty() {
                parameters.others.insert(key, others.into());
            }
        }
        Ok(parameters)
    }

    fn read_entry(&mut self, key: &str, value: &Value) -> Result<Option<Subject>, Failure> {
        match (Flag::named(key).or_else(|| Flag::named(&format!("--{key}"))), value) {
            (Some(Flag::Switch(switch)), Value::Bool(true)) => Ok(self.switch(switch)),
            (Some(Flag::Setting(setting)), Value::String(text)) => self.set(setting, text.into()),
            _ => Ok(None),
        }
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
