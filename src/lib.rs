//! A type-inst checker and overload resolver for MiniZinc.
//!
//! Describe an instance with a [`Model`], and then check it or ask it questions.
//!
//! ```
//! let model = mzty::Model::new().text("teams.mzn", "int: players = 12; int: teams = players / 2;");
//! for diagnostic in model.check()?.diagnostics() {
//!     println!("{diagnostic}");
//! }
//! assert_eq!(model.type_of("players div 2")?, "int");
//! # Ok::<(), mzty::Error>(())
//! ```

// Each module uses only those above it. `docs/architecture.md` is the map.
mod settings;

mod source;

mod diagnostics;

mod syntax;

mod types;

mod overload;

mod library;

mod program;

mod check;

mod core;

mod eval;

mod traps;

mod lower;

mod repair;

mod query;

mod report;

mod api;

mod project;

mod lsp;

mod cli;

pub use api::{Analysis, Error, Model};
pub use check::Role;
#[doc(hidden)]
pub use cli::run_command_line;
pub use diagnostics::{Applicability, Severity};
pub use query::{Definition, Item, Node, Overload};
pub use report::{
    Candidate, Coercion, Diagnostic, Edit, Fix, Label, LoweredFile, Resolution, Subtyping,
};
pub use settings::Dialect;
pub use source::Location;
