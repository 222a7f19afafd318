//! The type checker: signatures, then bodies, then the rules that span items.
//!
//! It fills side tables and makes findings. It changes no syntax and words no message.

mod access;
mod ascription;
mod call_failure;
mod calls;
mod collections;
mod declarations;
mod enums;
mod exhaustiveness;
mod expectation;
mod expressions;
mod functions;
mod graph;
mod hints;
mod items;
mod json;
mod names;
mod narrowing;
mod output_mode;
mod patterns;
mod probes;
mod repairs;
mod role;
mod schema;
mod scope;
mod second_opinion;
mod suggestions;
#[expect(dead_code, reason = "the tables keep what only evaluation will read")]
mod tables;
mod validate;

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use probes::{Answer, Trace};
pub use role::Role;
pub(crate) use schema::Schema;
pub(crate) use tables::{Call, Reference, Tables};

use crate::diagnostics::{Extension, Finding, Findings, InputProblem, Problem};
use crate::program::{CallableId, Program};
use crate::settings::{Dialect, limits, with_stack};
use crate::source::Span;
use crate::syntax::{Ast, ExprId, ItemId, Name, PatternId};
use crate::types::{Ty, Types};

/// What checking a program leaves behind.
pub(crate) struct Checked {
    pub(crate) types: Types,
    pub(crate) tables: Tables,
    /// The findings of loading, and then those of checking.
    pub(crate) findings: Findings,
    /// One answer for each of the program's probes.
    pub(crate) answers: Vec<Answer>,
}

pub(crate) fn check(program: &Program) -> Checked {
    let types = Types::default();
    let mut checker = Checker::new(program, &types);
    checker.check_program();
    checker.drop_consequences();
    checker.compare_dialects();
    let answers = program.probes.iter().map(|probe| checker.answer(probe)).collect();
    let Checker { tables, findings, .. } = checker;
    Checked { types, tables, findings, answers }
}

struct Checker<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    dialect: Dialect,
    tables: Tables,
    findings: Findings,
    frame: Frame,
    scopes: scope::Scopes,
    items: ArenaMap<ItemId, items::Progress>,
    /// The functions whose signatures are being worked out.
    open_signatures: FxHashSet<CallableId>,
    calls: calls::Memo,
    /// For each top-level definition, those that it mentions and where.
    dependencies: ArenaMap<ItemId, Vec<(ItemId, ExprId)>>,
    /// The top-level variables whose values do not fit their types, with the types of the values.
    misdeclared: FxHashMap<PatternId, Ty>,
    /// The types to give to some top-level variables in place of the declared ones.
    supposed: FxHashMap<PatternId, Ty>,
    /// Whether a `bool` has been counted off, where MiniZinc has an `int` or an error.
    keeps_a_bool: bool,
    /// The library names whose missing `include` has been reported.
    reported_includes: FxHashSet<Name>,
    /// The fields that have been read from unions and roles, which may have many members.
    shared_fields: FxHashMap<(Ty, Name), Ty>,
    /// How many queries have had errors.
    failed_probes: usize,
    /// What each `isa` tells about its operand.
    tests: FxHashMap<ExprId, narrowing::Test>,
    /// The unions that lists and branches may take as their common type.
    declared_unions: FxHashMap<ExprId, Ty>,
}

/// The state that belongs to the item being checked. A signature that is needed in the middle
/// of another item gets a frame of its own.
#[derive(Default)]
struct Frame {
    /// The definition that the names mentioned here are dependencies of.
    dependent: Option<ItemId>,
    is_muted: bool,
    is_query: bool,
    /// Where findings go in place of the program's list.
    captured: Option<Findings>,
    output: Option<output_mode::OutputMode>,
    generics: Option<functions::Generics>,
    narrowings: narrowing::Narrowings,
    /// The call whose tournament a query wants to see.
    traced: Option<(ExprId, Option<Trace>)>,
}

impl<'a> Checker<'a> {
    fn new(program: &'a Program, types: &'a Types) -> Checker<'a> {
        let ast = &program.ast;
        let tables = Tables {
            exprs: ArenaMap::with_capacity(ast.exprs.len()),
            references: tables::References::for_exprs(ast.exprs.len()),
            ..Tables::default()
        };
        Checker {
            program,
            ast,
            types,
            dialect: program.settings.dialect(),
            tables,
            findings: Findings::default(),
            frame: Frame::default(),
            scopes: scope::Scopes::new(ast.names.len()),
            items: ArenaMap::default(),
            open_signatures: FxHashSet::default(),
            calls: calls::Memo::default(),
            dependencies: ArenaMap::default(),
            keeps_a_bool: false,
            misdeclared: FxHashMap::default(),
            supposed: FxHashMap::default(),
            reported_includes: FxHashSet::default(),
            shared_fields: FxHashMap::default(),
            failed_probes: 0,
            tests: FxHashMap::default(),
            declared_unions: FxHashMap::default(),
        }
    }

    fn check_program(&mut self) {
        self.findings.append(&self.program.findings);
        self.declare_schema();
        self.check_items();
        self.validate();
    }

    /// Runs `check` at the top level, on behalf of `item`.
    fn in_item<R>(
        &mut self,
        item: ItemId,
        dependent: Option<ItemId>,
        check: impl FnOnce(&mut Self) -> R,
    ) -> R {
        self.in_frame(
            Frame { dependent, is_muted: self.ast[item].is_broken, ..Frame::default() },
            check,
        )
    }

    fn in_frame<R>(&mut self, frame: Frame, check: impl FnOnce(&mut Self) -> R) -> R {
        let (outer, visible) = (std::mem::replace(&mut self.frame, frame), self.scopes.hide_all());
        let result = with_stack(|| check(self));
        self.scopes.reveal(visible);
        self.frame = outer;
        result
    }

    /// Runs `check`, and returns its findings instead of reporting them.
    fn capturing<R>(&mut self, check: impl FnOnce(&mut Self) -> R) -> (R, Findings) {
        let outer = self.frame.captured.replace(Findings::default());
        let result = check(self);
        (result, std::mem::replace(&mut self.frame.captured, outer).unwrap_or_default())
    }

    fn sink(&mut self) -> &mut Findings {
        self.frame.captured.as_mut().unwrap_or(&mut self.findings)
    }

    /// Reports a finding, and gives the type of whatever it is about.
    fn report(&mut self, finding: Finding) -> Ty {
        if !self.frame.is_muted {
            self.sink().push(finding);
        }
        Ty::ERROR
    }

    fn error(&mut self, span: Span, problem: impl Into<Problem>) -> Ty {
        self.report(Finding::new(span, problem))
    }

    /// Reports what only the `minizinc` dialect forbids; `extended` just notes that it was needed.
    fn report_unless_extended(&mut self, finding: Finding, extension: Extension) {
        match self.dialect {
            Dialect::Extended => self.sink().note_extension(finding.span, extension),
            Dialect::MiniZinc => _ = self.report(Finding { allowed_in_extended: true, ..finding }),
        }
    }

    /// Whether anyone will read the next error, so that it is worth explaining well.
    fn wants_detail(&self) -> bool {
        !self.frame.is_muted
            && !self.frame.captured.as_ref().is_some_and(Findings::is_full)
            && !self.findings.is_full()
            && self.failed_probes < limits::LISTED
    }

    /// Reports a type that has just passed the limits, at the syntax that built it.
    fn report_overflow(&mut self, span: Span) {
        if self.types.take_overflow() {
            self.error(span, InputProblem::TypeTooLarge);
        }
    }

    fn show(&self, ty: Ty) -> String {
        // Printing a large type for each of many errors that are only counted would be slow.
        if self.frame.is_muted || self.frame.captured.as_ref().unwrap_or(&self.findings).is_full() {
            return String::new();
        }
        if ty == Ty::ANONYMOUS { "_".to_owned() } else { self.types.display(ty, &self.ast.names) }
    }

    fn text(&self, name: Name) -> String {
        self.ast.names[name].to_owned()
    }

    fn pattern_text(&self, pattern: PatternId) -> String {
        self.program.sources.text(self.ast[pattern].span).to_owned()
    }

    fn span(&self, expr: ExprId) -> Span {
        self.ast.span(expr)
    }

    /// The type of an expression that has been checked.
    fn type_of(&self, expr: ExprId) -> Ty {
        self.tables.type_of(expr)
    }

    /// Records that the name `expr` refers to `declaration` and has type `ty`.
    fn resolve_to(&mut self, expr: ExprId, declaration: PatternId, ty: Ty) -> Ty {
        self.tables.references.insert(expr, Reference::to(declaration, ty));
        self.tables.exprs.insert(expr, ty);
        ty
    }
}
