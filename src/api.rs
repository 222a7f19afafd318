//! The public entry points.

use std::fmt;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use crate::diagnostics::Severity;
use crate::program::{Format, Input, LoadError, Request};
use crate::query::{Item, Node, Overload, Snapshot};
use crate::report::{self, Diagnostic, LoweredFile, Resolution, Subtyping};
use crate::settings::Dialect;
use crate::source::{Files, Position};
use crate::syntax::Fragment;
use crate::traps;
use crate::types::Ty;

/// The models and data of one instance, and how to check them.
///
/// Each check and each query reads the files anew. A query sees the model's top-level names, and
/// errors in the model do not stop its answer.
///
/// ```
/// let model = mzty::Model::new()
///     .text("queens.mzn", "int: n; array [1..n] of var 1..n: row;")
///     .text("eight.dzn", "n = 8;");
/// assert!(!model.check()?.has_errors());
/// assert_eq!(model.type_of("row[1] + 0.5")?, "var float");
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Debug, Default)]
#[must_use]
pub struct Model {
    request: Request,
}

impl Model {
    /// An instance with no files, in which queries see the library and its global constraints.
    pub fn new() -> Model {
        Model::default()
    }

    /// Adds a model (`.mzn`) or data (`.dzn`, `.json`) on disk.
    pub fn file(mut self, path: impl Into<PathBuf>) -> Model {
        self.request.inputs.push(Input::File(path.into()));
        self
    }

    /// Adds text as if it were the file `name`. It is data if the name ends in `.dzn` or `.json`,
    /// and a model otherwise.
    pub fn text(mut self, name: impl Into<String>, text: impl AsRef<str>) -> Model {
        let name = name.into();
        let format = Format::of(Path::new(&name)).unwrap_or(Format::Model);
        self.request.inputs.push(Input::Text {
            name,
            format,
            content: Arc::new(Files::content_of(text.as_ref())),
        });
        self
    }

    /// Lets `text` stand for the file at `path`, wherever that is named or included.
    pub fn overlay(mut self, path: impl AsRef<Path>, text: impl AsRef<str>) -> Model {
        self.request.files.overlay(path.as_ref(), text.as_ref().into());
        self
    }

    /// Chooses the dialect. Without this it is [`Dialect::Extended`], and a model that relies on
    /// that gets a note.
    pub fn dialect(mut self, dialect: Dialect) -> Model {
        self.request.settings.dialect = Some(dialect);
        self
    }

    /// Adds a folder in which includes are looked for before the library.
    pub fn include_dir(mut self, folder: impl Into<PathBuf>) -> Model {
        self.request.settings.include_dirs.push(folder.into());
        self
    }

    /// Uses the library of an installed MiniZinc, in the folder that holds its `std`.
    pub fn stdlib_dir(mut self, folder: impl Into<PathBuf>) -> Model {
        self.request.settings.stdlib_dir = Some(folder.into());
        self
    }

    /// Searches a solver's library first: a folder, or the name of one in the
    /// [`stdlib_dir`](Model::stdlib_dir).
    pub fn solver_library(mut self, folder: impl Into<PathBuf>) -> Model {
        self.request.settings.solver_library = Some(folder.into());
        self
    }

    /// Sets whether a parameter without a value is an error.
    pub fn complete(mut self, complete: bool) -> Model {
        self.request.settings.complete = complete;
        self
    }

    /// Sets whether to check types only, and no index sets, domains or bounds.
    pub fn types_only(mut self, types_only: bool) -> Model {
        self.request.settings.types_only = types_only;
        self
    }

    /// Sets how many steps the check of values may take. What is left over counts as unknown.
    pub fn budget(mut self, steps: u64) -> Model {
        self.request.settings.budget = Some(steps);
        self
    }

    /// Switches on the warning for the trap with this code, or for every trap with `all`.
    ///
    /// ```
    /// let model = mzty::Model::new().text("m.mzn", "var int: x; constraint x > 0;");
    /// assert_eq!(model.clone().warn("all").check()?.diagnostics()[0].code, "unbounded-decision");
    /// assert!(model.warn("no-such-trap").check().is_err());
    /// # Ok::<(), mzty::Error>(())
    /// ```
    pub fn warn(mut self, code: impl Into<String>) -> Model {
        self.request.settings.warned_codes.push(code.into());
        self
    }

    /// Checks the instance.
    ///
    /// # Errors
    /// Only where a named file or library cannot be read, or [`warn`](Model::warn) has named no
    /// trap. Mistakes in the model are diagnostics.
    pub fn check(&self) -> Result<Analysis, Error> {
        traps::vet_codes(&self.request.settings.warned_codes)
            .map_err(|reason| Error(Cause::Setting(reason)))?;
        let snapshot = Snapshot::new(&self.request)?;
        let diagnostics = report::diagnostics(&snapshot);
        Ok(Analysis { request: self.request.clone(), snapshot, diagnostics })
    }

    /// The type of an expression.
    ///
    /// # Errors
    /// As for [`check`](Model::check), and where the expression has an error.
    pub fn type_of(&self, expression: &str) -> Result<String, Error> {
        let (snapshot, types) = self.ask(Fragment::Expression, &[expression])?;
        Ok(snapshot.display(types[0]))
    }

    /// The value of an expression, as MiniZinc's `show` prints it.
    ///
    /// ```
    /// let model = mzty::Model::new().text("m.mzn", "int: n = 3; var 1..n: x;");
    /// assert_eq!(model.eval("[i * i | i in 1..n]")?, "[1, 4, 9]");
    /// assert_eq!(model.eval("x").unwrap_err().diagnostics()[0].code, "unknown-value");
    /// # Ok::<(), mzty::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`check`](Model::check), and where the expression has an error or no known value.
    pub fn eval(&self, expression: &str) -> Result<String, Error> {
        let (snapshot, values) = Snapshot::with_values(&self.request, &[expression])?;
        report::value(&snapshot, 0, &values[0]).map_err(Error::rejected)
    }

    /// The overload that a call gets. Its arguments are types or expressions.
    ///
    /// # Errors
    /// As for [`check`](Model::check), and where no tournament can be held: the text is no call,
    /// or has an error of its own. A call that no overload fits has a [`Resolution`] with no winner.
    pub fn resolve(&self, call: &str) -> Result<Resolution, Error> {
        Resolution::new(&Snapshot::with_queries(&self.request, Fragment::Call, &[call])?)
            .map_err(Error::rejected)
    }

    /// Every overload of a name, in the model or anywhere in the built-in library.
    ///
    /// # Errors
    /// As for [`check`](Model::check).
    pub fn overloads(&self, name: &str) -> Result<Vec<Overload>, Error> {
        Ok(Snapshot::of_types(&self.request)?.overloads(name))
    }

    /// Whether the first type is a subtype of the second.
    ///
    /// # Errors
    /// As for [`check`](Model::check), and where either is not a type.
    pub fn subtype(&self, subtype: &str, supertype: &str) -> Result<Subtyping, Error> {
        let (snapshot, types) = self.ask(Fragment::Type, &[subtype, supertype])?;
        Ok(Subtyping::new(&snapshot, types[0], types[1]))
    }

    /// The most specific common supertype, if there is one.
    ///
    /// ```
    /// let model = mzty::Model::new();
    /// assert_eq!(model.join(&["var int", "opt float"])?.as_deref(), Some("var opt float"));
    /// assert_eq!(model.join(&["int", "string"])?, None);
    /// # Ok::<(), mzty::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`check`](Model::check), and where one of them is not a type.
    pub fn join(&self, types: &[&str]) -> Result<Option<String>, Error> {
        let (snapshot, types) = self.ask(Fragment::Type, types)?;
        Ok(snapshot.checked.types.join_all(&types).ok().map(|join| snapshot.display(join)))
    }

    fn ask(&self, fragment: Fragment, texts: &[&str]) -> Result<(Snapshot, Vec<Ty>), Error> {
        let snapshot = Snapshot::with_queries(&self.request, fragment, texts)?;
        let types = report::answers(&snapshot).map_err(Error::rejected)?;
        Ok((snapshot, types))
    }
}

/// A checked instance.
///
/// ```
/// let analysis = mzty::Model::new().text("m.mzn", "var 1..3: x; constraint x;").check()?;
/// assert!(analysis.has_errors());
/// assert_eq!(
///     analysis.diagnostics()[0].to_string(),
///     "m.mzn:1:25: error[type-mismatch]: a constraint must be true or false, but this is `var int`"
/// );
/// # Ok::<(), mzty::Error>(())
/// ```
pub struct Analysis {
    request: Request,
    snapshot: Snapshot,
    diagnostics: Vec<Diagnostic>,
}

impl Analysis {
    /// The errors and warnings in the order of their places, and then any notes.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        &self.diagnostics
    }

    /// Whether the instance is wrong.
    pub fn has_errors(&self) -> bool {
        self.diagnostics.iter().any(|diagnostic| diagnostic.severity == Severity::Error)
    }

    /// The instance in plain MiniZinc: the model first, then its own includes and the data.
    ///
    /// ```
    /// let model = mzty::Model::new().text("m.mzn", r#"var 1..3: n; output ["*" | _ in 1..n];"#);
    /// let files = model.check()?.lower()?;
    /// assert_eq!(files[0].text, r#"var 1..3: n; output ["*" | _ in 1..fix(n)];"#);
    /// # Ok::<(), mzty::Error>(())
    /// ```
    ///
    /// # Errors
    /// Where the instance has type errors, or something in it has no form in MiniZinc.
    pub fn lower(&self) -> Result<Vec<LoweredFile>, Error> {
        let lowering = report::lowering(&self.request, &self.snapshot, Default::default());
        lowering.map(|it| it.files).map_err(Error::rejected)
    }

    /// The items of the models and the data, each with the types of all that is in it.
    pub fn items(&self) -> Vec<Item> {
        self.snapshot.items()
    }

    /// The innermost expression or pattern at a line and a column, both from 1.
    pub fn node_at(&self, file: impl AsRef<Path>, line: u32, column: u32) -> Option<Node> {
        self.snapshot.node_at(file.as_ref(), Position { line, column })
    }
}

impl fmt::Debug for Analysis {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Analysis").field("diagnostics", &self.diagnostics).finish_non_exhaustive()
    }
}

/// Why a check could not run, or a query has no answer.
///
/// ```
/// let error = mzty::Model::new().type_of("1 + \"a\"").unwrap_err();
/// assert_eq!(error.diagnostics()[0].code, "no-matching-overload");
/// assert!(mzty::Model::new().file("absent.mzn").check().unwrap_err().diagnostics().is_empty());
/// ```
#[derive(Debug)]
pub struct Error(Cause);

#[derive(Debug)]
enum Cause {
    Load(LoadError),
    Setting(String),
    Rejected(Vec<Diagnostic>),
}

impl Error {
    fn rejected(diagnostics: Vec<Diagnostic>) -> Error {
        Error(Cause::Rejected(diagnostics))
    }

    /// The errors in the text of a query, or those that stop lowering; none where a file could not be read.
    pub fn diagnostics(&self) -> &[Diagnostic] {
        match &self.0 {
            Cause::Load(_) | Cause::Setting(_) => &[],
            Cause::Rejected(diagnostics) => diagnostics,
        }
    }
}

impl From<LoadError> for Error {
    fn from(error: LoadError) -> Error {
        Error(Cause::Load(error))
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match &self.0 {
            Cause::Load(error) => f.write_str(&report::printable(&error.to_string())),
            Cause::Setting(reason) => f.write_str(&report::printable(reason)),
            Cause::Rejected(diagnostics) => f.write_str(
                &diagnostics.iter().map(Diagnostic::to_string).collect::<Vec<_>>().join("\n"),
            ),
        }
    }
}

impl std::error::Error for Error {
    fn source(&self) -> Option<&(dyn std::error::Error + 'static)> {
        match &self.0 {
            Cause::Load(LoadError::Read(_, error)) => Some(error),
            _ => None,
        }
    }
}
