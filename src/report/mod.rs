//! Findings and answers put into words, and the formats in which they are shown.

mod allowances;
mod diagnostic;
pub(crate) mod editing;
mod escape;
mod formats;
mod human;
mod lessons;
mod lowering;
pub(crate) mod minizinc;
mod resolution;
pub(crate) mod spelling;
mod subtyping;
mod wording;

pub(crate) use allowances::Allowances;
pub use diagnostic::{Diagnostic, Edit, Fix, Label};
pub(crate) use diagnostic::{answer, answers, blame_fragment, diagnostics, value};
pub(crate) use escape::{json_line, printable, printable_lines};
pub(crate) use formats::{Format, render, sarif};
pub(crate) use lessons::{Lesson, codes_named, lessons, unknown_code};
pub use lowering::LoweredFile;
pub(crate) use lowering::{Lowering, lowering};
pub use resolution::{Candidate, Coercion, Resolution};
pub use subtyping::Subtyping;
pub(crate) use wording::count;
