//! The type checker: signatures, then bodies, then the rules that span items.
//!
//! It fills side tables and makes findings. It changes no syntax and words no message.

mod access;
mod ascription;
mod calls;
mod case;
mod collections;
mod declarations;
mod defaults;
mod enums;
mod exhaustiveness;
mod expectation;
mod explain;
mod expressions;
mod extent;
mod function_values;
mod functions;
mod generics;
mod graph;
mod instantiate;
mod items;
mod json;
mod names;
mod narrowing;
mod open_arguments;
mod output_mode;
mod patterns;
mod probes;
mod reporting;
mod role;
mod schema;
mod scope;
mod second_opinion;
mod tables;
mod type_tests;
mod validate;
mod written_unions;

use la_arena::ArenaMap;
use rustc_hash::{FxHashMap, FxHashSet};

pub(crate) use generics::{Generics, variables_in};
pub(crate) use instantiate::{Bindings, Instantiator, with_numbers_for_enums};
pub(crate) use open_arguments::United;
pub(crate) use probes::{Answer, Trace};
pub use role::Role;
pub(crate) use schema::{Fallback, Schema, SchemaMember};
pub(crate) use tables::{Call, Reference, Tables};

use self::reporting::{Destination, Reporter};
use self::second_opinion::Doubts;
use crate::diagnostics::Findings;
use crate::program::{CallableId, Program};
use crate::settings::{Dialect, with_stack};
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
    written_unions::note(program, &types);
    let mut checker = Checker::new(program, &types);
    checker.check_program(|_| true);
    checker.drop_consequences();
    checker.compare_dialects();
    checker.check_instances();
    let answers = program.probes.iter().map(|probe| checker.answer(probe)).collect();
    let Checker { tables, reporter, .. } = checker;
    Checked { types, tables, findings: reporter.findings, answers }
}

struct Checker<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    dialect: Dialect,
    tables: Tables,
    reporter: Reporter,
    doubts: Doubts,
    frame: Frame,
    scopes: scope::Scopes,
    items: ArenaMap<ItemId, items::Progress>,
    /// The functions whose signatures are being worked out.
    open_signatures: FxHashSet<CallableId>,
    calls: calls::Memo,
    /// For each top-level definition, those that it mentions and where.
    dependencies: ArenaMap<ItemId, Vec<(ItemId, ExprId)>>,
    /// Each `spawn` in a top-level definition, after that definition.
    spawns: Vec<(ItemId, ExprId)>,
    /// The fields that have been read from unions and roles, which may have many members.
    shared_fields: FxHashMap<(Ty, Name), Ty>,
    /// What each `isa` tells about its operand.
    tests: FxHashMap<ExprId, narrowing::Test>,
    /// The unions that lists and branches may take as their common type.
    declared_unions: FxHashMap<ExprId, Ty>,
    /// The function type that its place offers to a lambda or a name. It may have holes.
    offered_functions: FxHashMap<ExprId, Ty>,
    /// The `output_only` declarations that read a decision as par.
    after_solving: Vec<ItemId>,
}

/// The state that belongs to the item being checked. A signature that is needed in the middle
/// of another item gets a frame of its own.
#[derive(Default)]
struct Frame {
    /// The definition that the names mentioned here are dependencies of.
    dependent: Option<ItemId>,
    /// How many expressions are being checked inside each other.
    depth: u32,
    is_query: bool,
    output: Option<output_mode::OutputMode>,
    generics: Option<generics::Generics>,
    /// Inside a call with open arguments, how many more times one may be checked over again.
    rechecks: Option<usize>,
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
            reporter: Reporter::default(),
            doubts: Doubts::default(),
            frame: Frame::default(),
            scopes: scope::Scopes::new(ast.names.len()),
            items: ArenaMap::default(),
            open_signatures: FxHashSet::default(),
            calls: calls::Memo::default(),
            dependencies: ArenaMap::default(),
            spawns: Vec::new(),
            shared_fields: FxHashMap::default(),
            tests: FxHashMap::default(),
            declared_unions: FxHashMap::default(),
            offered_functions: FxHashMap::default(),
            after_solving: Vec::new(),
        }
    }

    /// Checks all the signatures, and the bodies of the items that are wanted.
    fn check_program(&mut self, is_wanted: impl Fn(ItemId) -> bool) {
        self.reporter.append(&self.program.findings);
        self.declare_schema();
        self.check_signatures();
        self.doubts.span_items = !self.doubts.enumerated_bools.is_empty();
        self.check_bodies(is_wanted);
        let errors = self.reporter.findings.errors;
        self.validate();
        self.doubts.span_items |= self.reporter.findings.errors > errors;
    }

    /// Runs `check` at the top level, on behalf of `item`.
    fn in_item<R>(
        &mut self,
        item: ItemId,
        dependent: Option<ItemId>,
        check: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let destination = if self.ast[item].is_broken || self.program.is_definition(item) {
            Destination::Nowhere
        } else {
            Destination::Program
        };
        let outer = self.reporter.redirect(destination);
        let result = self.in_frame(Frame { dependent, ..Frame::default() }, check);
        self.reporter.redirect(outer);
        result
    }

    fn in_frame<R>(&mut self, frame: Frame, check: impl FnOnce(&mut Self) -> R) -> R {
        let outer = std::mem::replace(&mut self.frame, frame);
        let visible = self.scopes.hide_all();
        let result = with_stack(|| check(self));
        self.scopes.reveal(visible);
        self.frame = outer;
        result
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
