//! The check of values: index sets, domains, bounds and assertions.
//!
//! It evaluates what is par, as MiniZinc does while it compiles, and reads the checker's tables
//! for all that concerns types. It never guesses: what depends on a decision or on missing data
//! is [`Value::Unknown`], and code that may not be reached is not held to anything.

mod access;
mod budget;
mod calls;
mod coercion;
mod comprehensions;
mod conformity;
mod enums;
mod expressions;
mod extended;
mod failures;
mod items;
mod json;
mod literals;
mod logic;
mod primitives;
mod queries;
mod show;
mod terms;
mod value;
mod variables;

use std::rc::Rc;

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

use self::logic::Polarity;
pub(crate) use self::queries::{Evaluation, Summary, evaluate_probes, summarise};
use self::value::{Elements, Interval, Value};
use crate::check::{CallId, Checked, Tables};
use crate::diagnostics::{Finding, Findings};
use crate::program::Program;
use crate::source::Span;
use crate::syntax::{Ast, ExprId, ItemId, Name, PatternId};
use crate::types::{Ty, Types};

/// Checks the values of every item that has no type error.
pub(crate) fn check_values(program: &Program, checked: &Checked) -> Findings {
    let mut evaluator = Evaluator::new(program, checked);
    evaluator.check_items();
    evaluator.findings
}

/// Why an expression has no value.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Stop {
    /// It is undefined, for the reason in `Evaluator::undefined`. The nearest Boolean is false.
    Undefined,
    /// The item has used up its share of the budget.
    Exhausted,
}

type Eval<T = Value> = Result<T, Stop>;

struct Evaluator<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    tables: &'a Tables,
    /// The items with errors, of which nothing is known.
    broken: FxHashSet<ItemId>,
    /// Whether any name ends in `_reif` or `_imp`.
    has_reified_forms: bool,
    /// Whether any item is written in the extended dialect.
    is_extended: bool,
    variables: variables::Variables,
    /// The top-level definitions that have been evaluated, or are being.
    started: ArenaMap<ItemId, ()>,
    enums: FxHashMap<Name, Rc<enums::Enum>>,
    instances: extended::Instances,
    /// `None` for a union whose values are not all known.
    numberings: FxHashMap<Ty, Option<Rc<extended::Numbering>>>,
    parameters: terms::Parameters,
    /// The least and the greatest of the elements at each address.
    element_ranges: FxHashMap<*const Elements, (Interval, Rc<Elements>)>,
    targets: ArenaMap<CallId, calls::Target>,
    plans: FxHashMap<ExprId, Rc<comprehensions::Plan>>,
    budget: budget::Budget,
    frame: Frame,
    /// The failure that is on its way out to a Boolean.
    undefined: Option<Box<Finding>>,
    /// Whether it arose where nothing is reported.
    is_undefined_silently: bool,
    findings: Findings,
    /// One place gives one diagnostic, however often it fails.
    reported: FxHashSet<Span>,
}

/// The state that belongs to the item being evaluated.
#[derive(Default)]
struct Frame {
    /// The calls in progress, outermost first.
    calls: Vec<calls::Activation>,
    /// Where the function value that is running was written.
    home: Option<extended::Home>,
    /// The generators' variables and the parameters that are bound, for messages.
    bound: Vec<PatternId>,
    /// How many expressions are being evaluated inside each other.
    depth: u32,
    polarity: Polarity,
    /// Whether MiniZinc evaluates this only while it prints a solution.
    is_output: bool,
    /// Whether MiniZinc may skip this, because it can decide a `var` condition before it.
    is_guarded: bool,
    /// Whether `:: maybe_partial` has announced that this may be undefined.
    is_excused: bool,
    hypotheses: terms::Hypotheses,
    /// Whether anything so far was worked out from terms, and not from data.
    has_used_terms: bool,
    /// The argument of the latest `forall` or its like, whose length does not matter.
    aggregated: Option<ExprId>,
    /// The part of an `assert` that is being evaluated.
    assertion: Option<calls::AssertionPart>,
}

impl<'a> Evaluator<'a> {
    fn new(program: &'a Program, checked: &'a Checked) -> Evaluator<'a> {
        Evaluator {
            program,
            ast: &program.ast,
            types: &checked.types,
            tables: &checked.tables,
            broken: items::with_errors(program, &checked.findings),
            has_reified_forms: program.symbols.callables.values().any(|callable| {
                let name = &program.ast.names[callable.name];
                name.ends_with("_reif") || name.ends_with("_imp")
            }),
            is_extended: program.findings.first_extension.is_some(),
            variables: variables::Variables::new(program.ast.patterns.len()),
            started: ArenaMap::default(),
            enums: FxHashMap::default(),
            instances: extended::Instances::default(),
            numberings: FxHashMap::default(),
            parameters: terms::Parameters::default(),
            element_ranges: FxHashMap::default(),
            targets: ArenaMap::default(),
            plans: FxHashMap::default(),
            budget: budget::Budget::new(program.settings.budget()),
            frame: Frame::default(),
            undefined: None,
            is_undefined_silently: false,
            findings: Findings::default(),
            reported: FxHashSet::default(),
        }
    }

    #[inline]
    fn type_of(&self, expr: ExprId) -> Ty {
        self.tables.type_of(expr)
    }

    fn pattern_type(&self, pattern: PatternId) -> Ty {
        self.tables.patterns.get(pattern).map_or(Ty::ERROR, |entry| entry.1)
    }

    /// Whether `expr` has a decision in it, so that MiniZinc flattens it rather than evaluates it.
    #[inline]
    fn is_var(&self, expr: ExprId) -> bool {
        self.types.has_decisions(self.type_of(expr))
    }

    fn source(&self, expr: ExprId) -> &'a str {
        self.program.sources.text(self.ast.span(expr))
    }
}
