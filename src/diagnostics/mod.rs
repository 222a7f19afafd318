//! What can be wrong, as data. `report` puts it into words.

mod code;
mod hint;
mod obstacle;
mod problem;
mod repair;
mod syntax_repair;
mod trap;
mod value;

pub(crate) use hint::{Hint, Idiom};
pub(crate) use obstacle::Obstacle;
pub(crate) use problem::*;
pub use repair::Applicability;
pub(crate) use repair::Repair;
pub(crate) use syntax_repair::{Habit, SyntaxRepair};
pub(crate) use trap::{Trap, TrapProblem};
pub(crate) use value::{
    Bounded, Clash, Consequence, Fault, Limit, NoParVersion, Quote, Unimplemented, ValueProblem,
};

use std::num::NonZeroU32;

use crate::settings::limits;
use crate::source::Span;

/// How much a diagnostic matters.
///
/// ```
/// use mzty::{Model, Severity};
///
/// let analysis = Model::new().text("m.mzn", "int: n = 0.5;").check()?;
/// assert_eq!(analysis.diagnostics()[0].severity, Severity::Error);
/// # Ok::<(), mzty::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Severity {
    /// The model is wrong.
    Error,
    /// The model is valid, but probably not what was meant.
    Warning,
    /// A remark about the run as a whole.
    Note,
}

/// A type of the checked program. Only `types`, which comes after this module, can read it.
#[derive(Clone, Copy, Debug)]
pub(crate) struct TypeHandle(pub(crate) NonZeroU32);

/// One problem at one place.
#[derive(Clone, Debug)]
pub(crate) struct Finding {
    pub(crate) span: Span,
    pub(crate) problem: Problem,
    pub(crate) related: Vec<(Span, Related)>,
    /// The mistake that probably lies behind the problem.
    pub(crate) hint: Option<Hint>,
    /// What mends it, once that has been tried.
    pub(crate) repair: Option<Box<Repair>>,
    /// Set where the `minizinc` dialect rejects what `extended` allows.
    pub(crate) allowed_in_extended: bool,
}

impl Finding {
    pub(crate) fn new(span: Span, problem: impl Into<Problem>) -> Finding {
        Finding {
            span,
            problem: problem.into(),
            related: Vec::new(),
            hint: None,
            repair: None,
            allowed_in_extended: false,
        }
    }

    pub(crate) fn related(mut self, span: impl Into<Option<Span>>, relation: Related) -> Finding {
        self.related.extend(span.into().map(|span| (span, relation)));
        self
    }

    pub(crate) fn hint(self, hint: impl Into<Option<Hint>>) -> Finding {
        Finding { hint: hint.into(), ..self }
    }

    /// The name that it finds not to be defined.
    pub(crate) fn undefined_name(&self) -> Option<&str> {
        use NameProblem::{Undefined, UndefinedFunction, UndefinedType};
        match &self.problem {
            // It is that of a function, and each use that lacks the call is a mistake of its own.
            _ if matches!(self.hint, Some(Hint::CallIt)) => None,
            Problem::Name(Undefined(name) | UndefinedFunction(name) | UndefinedType(name)) => {
                Some(name)
            }
            _ => None,
        }
    }

    /// Whether it is an error, and not one about values.
    pub(crate) fn is_type_error(&self) -> bool {
        self.is_error() && !matches!(self.problem, Problem::Value(_))
    }

    /// Of this warning there may be hundreds, and users want the list of them all.
    pub(crate) fn is_enum_as_int(&self) -> bool {
        matches!(&self.problem, Problem::Trap(problem) if problem.trap() == Trap::EnumAsInt)
    }

    pub(crate) fn is_error(&self) -> bool {
        self.problem.severity() == Severity::Error
    }
}

/// What a second place has to do with a finding.
#[derive(Clone, Debug)]
pub(crate) enum Related {
    /// The declaration that an expectation comes from.
    Expectation,
    Declaration,
    FirstDefinition,
    Candidate,
    /// An unclosed bracket or keyword.
    Opening,
    HasType(TypeHandle),
    /// A decision variable that makes something `var`.
    Decision,
    /// The place in the body of a generic function that is wrong for one call.
    Instance,
    /// A call through which evaluation came to the place.
    Call,
    /// An earlier constraint that has a part in a conflict.
    Narrowing,
    /// One more use of a name that is not defined.
    OtherUse,
    /// A parameter's value that has a part in one.
    Data,
}

/// The findings of one instance: the first few of each severity, and a count of the rest.
#[derive(Debug, Default)]
pub(crate) struct Findings {
    pub(crate) listed: Vec<Finding>,
    pub(crate) errors: usize,
    pub(crate) warnings: usize,
    /// The note on the first place that needs the `extended` dialect.
    pub(crate) first_extension: Option<Box<Finding>>,
    /// The first item whose values were not all checked within the budget.
    pub(crate) unfinished: Option<Span>,
}

impl Findings {
    pub(crate) fn push(&mut self, finding: Finding) {
        let count = if finding.is_error() { &mut self.errors } else { &mut self.warnings };
        *count += 1;
        if *count
            <= if finding.is_enum_as_int() { limits::ENUM_AS_INT_LISTED } else { limits::LISTED }
        {
            self.listed.push(finding);
        }
    }

    /// Adds the findings of a later stage.
    pub(crate) fn append(&mut self, other: &Findings) {
        let errors = self.errors + other.errors;
        let warnings = self.warnings + other.warnings;
        other.listed.iter().for_each(|finding| self.push(finding.clone()));
        (self.errors, self.warnings) = (errors, warnings);
        self.unfinished = self.unfinished.or(other.unfinished);
        if self.first_extension.is_none() {
            self.first_extension = other.first_extension.clone();
        }
    }

    /// The listed findings, and the note on an extension.
    pub(crate) fn all(&self) -> impl Iterator<Item = &Finding> {
        self.listed.iter().chain(self.first_extension.as_deref())
    }

    pub(crate) fn all_mut(&mut self) -> impl Iterator<Item = &mut Finding> {
        self.listed.iter_mut().chain(self.first_extension.as_deref_mut())
    }

    /// Whether a further error would only be counted, so that explaining it is wasted work.
    pub(crate) fn is_full(&self) -> bool {
        self.errors >= limits::LISTED
    }

    pub(crate) fn note_extension(&mut self, span: Span, extension: Extension) {
        let note = || Box::new(Finding::new(span, Problem::ReliesOnExtension(extension)));
        self.first_extension.get_or_insert_with(note);
    }
}
