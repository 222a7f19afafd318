//! The options that every command which reads a model shares.

use std::path::{Path, PathBuf};
use std::sync::Arc;

use clap::{Args, ValueEnum};

use super::terminal::{Failure, Terminal, warn};
use crate::program::{Format, Input, Request, choose_solver};
use crate::project::Project;
use crate::settings::{Dialect, Settings};
use crate::source::{self, Files};

#[derive(Clone, Copy, ValueEnum)]
enum DialectName {
    /// MiniZinc with holes, patterns, par output, unions and schemas
    Extended,
    /// Exactly what MiniZinc 2.10 accepts
    Minizinc,
}

#[derive(Args)]
#[command(next_help_heading = "Reading models")]
pub(super) struct ModelOptions {
    /// The language to hold models to [default: extended, with a note if a model needs it]
    #[arg(long)]
    dialect: Option<DialectName>,
    /// Look for includes in this folder before the library
    #[arg(short = 'I', value_name = "DIR")]
    include_dirs: Vec<PathBuf>,
    /// Use an installed MiniZinc's library; DIR holds `std/`
    #[arg(long, value_name = "DIR")]
    stdlib_dir: Option<PathBuf>,
    /// Search a solver's library first: a folder, or one inside --stdlib-dir
    #[arg(short = 'G', value_name = "DIR")]
    solver_library: Option<PathBuf>,
    /// Check for this solver, with its library and its limits: an id, a tag or a .msc file
    #[arg(long, value_name = "ID")]
    solver: Option<String>,
    /// When to use colour
    #[arg(long, value_name = "WHEN", default_value = "auto")]
    color: clap::ColorChoice,
}

impl ModelOptions {
    /// A request for the files at `paths`, of which `-` is standard input. What the flags leave
    /// open comes from the project of the first model, or else of the current folder.
    pub(super) fn request(&self, paths: &[PathBuf]) -> Result<Request, Failure> {
        let mut settings = self.settings()?;
        let model = paths.iter().find(|path| !Format::is_data(path));
        if let Some(project) = Project::find(model.map_or(Path::new("."), PathBuf::as_path), warn)?
        {
            project.apply(&mut settings)?;
        }
        Ok(Request {
            settings,
            files: Files::default(),
            inputs: paths.iter().map(|path| input(path)).collect::<Result<_, _>>()?,
        })
    }

    /// What the flags alone say.
    pub(super) fn settings(&self) -> Result<Settings, Failure> {
        let dialect = self.dialect.map(|name| match name {
            DialectName::Extended => Dialect::Extended,
            DialectName::Minizinc => Dialect::MiniZinc,
        });
        let mut settings = Settings {
            dialect,
            include_dirs: self.include_dirs.clone(),
            stdlib_dir: self.stdlib_dir.clone(),
            solver_library: self.solver_library.clone(),
            ..Settings::default()
        };
        if let Some(choice) = &self.solver {
            choose_solver(choice, &mut settings).map_err(|it| Failure::Message(it.to_string()))?;
        }
        Ok(settings)
    }

    pub(super) fn terminal(&self) -> Terminal {
        Terminal::new(self.color)
    }
}

/// The file at `path`, or standard input for `-`.
pub(super) fn input(path: &Path) -> Result<Input, Failure> {
    if path != Path::new("-") {
        return Ok(Input::File(path.to_owned()));
    }
    Ok(Input::Text {
        name: "stdin".to_owned(),
        format: Format::Model,
        content: Arc::new(read_stdin()?),
    })
}

pub(super) fn read_stdin() -> Result<source::Content, Failure> {
    source::read_from(std::io::stdin().lock())
        .map_err(|error| Failure::Message(format!("cannot read standard input: {error}")))
}

/// The data given with `-D`, as files that are named after their position.
pub(super) fn command_line_data(assignments: &[String]) -> impl Iterator<Item = Input> {
    assignments.iter().zip(1..).map(|(text, number)| Input::Text {
        name: format!("-D#{number}"),
        format: Format::Data,
        content: Arc::new(Files::content_of(text)),
    })
}
