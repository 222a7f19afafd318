//! The choices that hold for a whole run, and the limits that no run exceeds.

use std::path::PathBuf;

/// Which language a model is held to.
///
/// ```
/// use mzty::{Dialect, Model};
///
/// let model = Model::new().text("pair.mzn", "any: (a, b) = (1, 2);");
/// assert!(!model.clone().check()?.has_errors());
/// assert!(model.dialect(Dialect::MiniZinc).check()?.has_errors());
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Dialect {
    /// MiniZinc with holes, patterns, functions as values, par output, unions and schemas.
    #[default]
    Extended,
    /// Exactly what MiniZinc 2.10 accepts.
    MiniZinc,
}

/// A solver whose limits mzty knows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Solver {
    Gecode,
    Chuffed,
    Highs,
    CoinBc,
    CpSat,
    /// Another one that takes MiniZinc's `linear` library as it is.
    OtherLinear,
}

/// How to find and judge the files of an instance.
#[derive(Clone, Debug, Default)]
pub(crate) struct Settings {
    /// `None` means [`Dialect::Extended`], with a note if the model relies on it.
    pub(crate) dialect: Option<Dialect>,
    pub(crate) include_dirs: Vec<PathBuf>,
    /// A solver's library: a folder, or the name of one inside `stdlib_dir`.
    pub(crate) solver_library: Option<PathBuf>,
    pub(crate) solver: Option<Solver>,
    /// The folder that holds the `std` of an installed MiniZinc.
    pub(crate) stdlib_dir: Option<PathBuf>,
    /// Whether mzty has chosen the model for the data, and may have chosen wrongly.
    pub(crate) is_pairing_guessed: bool,
    /// Whether a parameter without a value is an error.
    pub(crate) complete: bool,
    pub(crate) allow_multiple_assignments: bool,
    /// Whether to leave out the check of values.
    pub(crate) types_only: bool,
    /// The steps that the check of values may take, if not [`limits::BUDGET`].
    pub(crate) budget: Option<u64>,
    /// The codes of the warnings and notes to leave out.
    pub(crate) allowed_codes: Vec<String>,
    /// The codes of the optional traps to warn of, or `all`.
    pub(crate) warned_codes: Vec<String>,
    /// Whether to look for all the optional traps, which an editor shows as hints.
    pub(crate) hints_traps: bool,
}

impl Settings {
    pub(crate) fn dialect(&self) -> Dialect {
        self.dialect.unwrap_or_default()
    }

    pub(crate) fn budget(&self) -> u64 {
        self.budget.unwrap_or(limits::BUDGET)
    }

    /// The part of the budget that goes to the bounds of decisions.
    pub(crate) fn narrowing_budget(&self) -> u64 {
        (self.budget() / 10).min(limits::NARROWING_BUDGET).max(self.budget() / 200)
    }
}

/// The limits that turn absurd input into a quick error. `docs/input.md` lists them.
pub(crate) mod limits {
    /// Bytes in one file.
    pub(crate) const FILE_SIZE: usize = 256 << 20;
    /// Brackets, `let`, `if` and prefix operators inside each other, or indices and fields in a row.
    pub(crate) const NESTING: u32 = 5_000;
    /// Arrays, tuples, records and functions inside each other in one type.
    pub(crate) const TYPE_DEPTH: u32 = 100;
    /// Parts of one type, written out in full.
    pub(crate) const TYPE_SIZE: u32 = 50_000;
    /// Fields of a tuple or record that is made with `++`.
    pub(crate) const JOINED_FIELDS: usize = 1_000;
    /// Steps to decide whether one `case` is exhaustive.
    pub(crate) const CASE_STEPS: usize = 5_000_000;
    /// Bytes that are parsed again, and bytes that are checked again, to try repairs.
    pub(crate) const REPAIR_BYTES: usize = 4 << 20;
    /// Steps for the check of values, unless the user sets another budget.
    pub(crate) const BUDGET: u64 = 20_000_000;
    /// Of those, the steps for the bounds of decisions. A larger budget raises it.
    pub(crate) const NARROWING_BUDGET: u64 = 100_000;
    /// The budget in the language server, which checks after each keystroke.
    pub(crate) const EDITOR_BUDGET: u64 = 1_000_000;
    /// The same in the trial of a repair.
    pub(crate) const TRIAL_BUDGET: u64 = 1_000_000;
    /// Expressions that are evaluated inside each other, through all calls.
    pub(crate) const EVALUATION_DEPTH: u32 = 50_000;
    /// Instances of generic functions in one program. Recursion may ask for ever more.
    pub(crate) const INSTANCES: usize = 2_000;
    /// Errors listed for one instance; as many warnings are listed again.
    pub(crate) const LISTED: usize = 100;
    /// The same for the warning `enum-as-int`.
    pub(crate) const ENUM_AS_INT_LISTED: usize = 2_000;
}

/// Runs one step of a recursive walk, on a new stack segment if the current one is nearly full.
pub(crate) fn with_stack<R>(step: impl FnOnce() -> R) -> R {
    // The margin covers the deepest walk over a type, which takes no guard of its own.
    stacker::maybe_grow(512 << 10, 8 << 20, step)
}

/// As [`with_stack`] for a walk that counts its `depth`, and so need not look at every step.
#[inline]
pub(crate) fn with_stack_at<R>(depth: u32, step: impl FnOnce() -> R) -> R {
    if depth.is_multiple_of(8) { with_stack(step) } else { step() }
}
