//! Lowering: a checked instance of the extended dialect as plain MiniZinc, by edits of its text.
//!
//! `forms` says how a value of each type is held. The other files each rewrite one construct,
//! and put what that needs into declarations at the end of the model.

mod calls;
mod closures;
mod context;
mod conversions;
mod edges;
mod edits;
mod expressions;
mod fields;
mod flows;
mod forms;
mod functions;
mod helpers;
mod instances;
mod items;
mod numbering;
mod output;
mod patterns;
mod show;
mod spawns;
mod type_tests;
mod written;

use std::rc::Rc;

use self::context::Context;
use crate::check::{Checked, Tables};
use crate::diagnostics::{Finding, Findings, Obstacle, Problem};
use crate::program::Program;
use crate::source::{FileId, Origin, Span};
use crate::syntax::{Ast, ExprId};
use crate::types::Types;

/// The new text of each file that has to change, or what stands in the way.
pub(crate) fn lower(
    program: &Program,
    checked: &Checked,
) -> Result<Vec<(FileId, String)>, Findings> {
    let mut users = program.sources.iter().filter(|(_, file)| file.origin == Origin::User);
    let Some((model, _)) = users.find(|(file, _)| !program.data_files.contains(file)) else {
        return Ok(Vec::new());
    };
    let mut lowerer = Lowerer {
        program,
        ast: &program.ast,
        types: &checked.types,
        tables: &checked.tables,
        edits: Vec::new(),
        helpers: helpers::Helpers::new(program),
        context: Rc::default(),
        flows: flows::Flows::new(program),
        spawns: spawns::Spawns::default(),
        templates: functions::Templates::default(),
        printed: None,
        place: Span::top_of(model),
        obstacles: Findings::default(),
    };
    lowerer.find_spawns();
    lowerer.items();
    if lowerer.obstacles.errors > 0 {
        Err(lowerer.obstacles)
    } else {
        Ok(lowerer.edited_files(model))
    }
}

struct Lowerer<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    tables: &'a Tables,
    /// A stack: the edits of an expression are taken off again where its text is needed elsewhere.
    edits: Vec<(Span, String)>,
    helpers: helpers::Helpers,
    context: Rc<Context>,
    flows: flows::Flows,
    spawns: spawns::Spawns,
    templates: functions::Templates,
    /// An expression that is only printed, for which MiniZinc needs no `fix`.
    printed: Option<ExprId>,
    /// The item that is being lowered.
    place: Span,
    obstacles: Findings,
}

impl<'a> Lowerer<'a> {
    /// Reports what has no form in MiniZinc. No text is kept after that, so any will do.
    fn refuse(&mut self, place: Span, obstacle: Obstacle) -> String {
        if self.obstacles.listed.iter().all(|earlier| earlier.span != place) {
            self.obstacles.push(Finding::new(place, Problem::CannotLower(obstacle)));
        }
        String::new()
    }

    fn source(&self, span: Span) -> &'a str {
        self.program.sources.text(span)
    }
}

/// `if a then x elseif b then y else z endif`. The last value is for all that is left.
fn choice(mut arms: Vec<(String, String)>) -> Option<String> {
    let (_, last) = arms.pop()?;
    let tested: Vec<_> = arms.iter().map(|(test, value)| format!("{test} then {value}")).collect();
    Some(if tested.is_empty() {
        last
    } else {
        format!("if {} else {last} endif", tested.join(" elseif "))
    })
}

fn tuple(fields: &[String]) -> String {
    format!("({}{})", fields.join(", "), if fields.len() == 1 { "," } else { "" })
}

/// `parts` with `separator` between them, or `neutral` if there are none.
fn joined(parts: &[String], separator: &str, neutral: &str) -> String {
    if parts.is_empty() { neutral.to_owned() } else { parts.join(separator) }
}

fn with_locals(locals: &[String], body: &str) -> String {
    if locals.is_empty() {
        body.to_owned()
    } else {
        format!("(let {{ {} }} in ({body}))", locals.join("; "))
    }
}
