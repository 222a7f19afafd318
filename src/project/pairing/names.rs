//! The names that data assigns, and those that a model declares.

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::path::{Path, PathBuf};

use rustc_hash::{FxHashMap, FxHashSet};

use super::parsed;
use crate::program::{Format, Input, LoadError, Program, Request, Symbol, SymbolKind};
use crate::source::{Origin, canonical};
use crate::syntax::{Inst, ItemKind, Primitive, TypeExpr, TypeExprId};

/// A data file, with the names to which it gives values.
pub(crate) struct Data {
    pub(crate) path: PathBuf,
    pub(super) names: BTreeSet<String>,
    /// Whether it is meant as data, and too broken to tell for which model.
    is_illegible: bool,
    /// Whether it has the line with which a solver ends a solution.
    pub(super) is_solver_output: bool,
}

impl Data {
    pub(crate) fn read(path: &Path) -> Data {
        Data::read_by(
            path,
            Request { inputs: vec![Input::File(path.to_owned())], ..Request::default() },
        )
    }

    /// The data at `path`, which is the input of `request`.
    pub(super) fn read_by(path: &Path, request: Request) -> Data {
        let program = parsed(request).ok();
        let assigned = |program: &Program| {
            let targets = program.ast.items.values().filter_map(|item| match item.kind {
                ItemKind::Assignment { target, .. } => program.ast.identifier(target),
                _ => None,
            });
            targets.map(|name| program.ast.names[name].to_owned()).collect()
        };
        let names: BTreeSet<_> = program.as_ref().map(assigned).unwrap_or_default();
        let first_text =
            program.as_ref().and_then(|it| it.sources.iter().next()).map(|it| it.1.text());
        let is_solver_output = first_text.is_some_and(|it| it.contains("\n----------"));
        let is_illegible = names.is_empty()
            && Format::of(path) == Some(Format::Data)
            && program.is_none_or(|program| program.findings.errors > 0);
        Data { path: path.to_owned(), names, is_illegible, is_solver_output }
    }

    /// MiniZinc passes over the keys of a JSON file that the model does not declare.
    pub(super) fn is_json(&self) -> bool {
        Format::of(&self.path) == Some(Format::Json)
    }
}

/// What data may do for a name that a model declares.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Need {
    /// A parameter without a value.
    Value,
    /// An enum without members.
    Members,
    /// An `opt` or an annotation, which may stay without a value.
    Optional,
    Decision,
    /// It has a value already.
    Defined,
    /// A function, a type or a member of an enum.
    Unassignable,
}

/// How well a model suits some data. The greater is the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Fit {
    /// The names in the data that the model declares.
    pub(super) declared: usize,
    /// Those of them that the model gives a value itself.
    redefined: Reverse<usize>,
}

/// A model that data may be meant for.
pub(crate) struct Candidate {
    pub(crate) path: PathBuf,
    pub(super) canonical_path: PathBuf,
    pub(super) includes: FxHashSet<PathBuf>,
    /// Its top-level names, with those of the user's files that it includes.
    pub(super) names: FxHashMap<String, Need>,
    pub(super) has_solve_item: bool,
}

impl Candidate {
    /// The model at `path`, which `request` reads with any data that it always has.
    pub(crate) fn new(path: &Path, request: Request) -> Result<Candidate, LoadError> {
        Ok(Candidate::of(path, &parsed(request)?))
    }

    pub(crate) fn of(path: &Path, program: &Program) -> Candidate {
        let (ast, symbols) = (&program.ast, &program.symbols);
        let included = program.includes.iter().map(|&(_, file)| &program.sources[file]);
        let values = symbols.values().map(|(name, it)| (name, it.item, need_of(program, it)));
        let functions = symbols.callables.values().map(|it| (it.name, it.item, Need::Unassignable));
        let own = functions.chain(values).filter(|it| program.origin(it.1) == Origin::User);
        Candidate {
            path: path.to_owned(),
            canonical_path: canonical(path),
            includes: included.filter_map(|file| file.path.as_deref()).map(canonical).collect(),
            names: own.map(|(name, _, need)| (ast.names[name].to_owned(), need)).collect(),
            has_solve_item: ast.items.values().any(|it| matches!(it.kind, ItemKind::Solve { .. })),
        }
    }

    /// The names without which the model cannot be solved.
    pub(super) fn required(&self) -> impl Iterator<Item = &String> {
        let is_required = |need: Need| matches!(need, Need::Value | Need::Members);
        self.names.iter().filter(move |it| is_required(*it.1)).map(|it| it.0)
    }

    pub(super) fn awaits(&self, name: &str) -> bool {
        matches!(
            self.names.get(name),
            Some(Need::Value | Need::Members | Need::Optional | Need::Decision)
        )
    }

    /// How well the model suits `data`, if it waits for at least half of what that assigns.
    pub(crate) fn fit(&self, data: &Data) -> Option<Fit> {
        let fit = self.overlap(data);
        let awaited = fit.declared - fit.redefined.0;
        (data.is_illegible || awaited > 0 && awaited * 2 >= data.names.len()).then_some(fit)
    }

    pub(super) fn overlap(&self, data: &Data) -> Fit {
        let awaited = data.names.iter().filter(|it| self.awaits(it)).count();
        let redefined =
            data.names.iter().filter(|it| self.names.get(*it) == Some(&Need::Defined)).count();
        Fit { declared: awaited + redefined, redefined: Reverse(redefined) }
    }

    /// Whether another model includes this one, and not the other way round.
    pub(super) fn is_part_of(&self, other: &Candidate) -> bool {
        other.includes.contains(&self.canonical_path)
            && !self.includes.contains(&other.canonical_path)
    }
}

fn need_of(program: &Program, symbol: Symbol) -> Need {
    let is_assigned = program.symbols.assignment(symbol.item).is_some();
    match (symbol.kind, &program.ast[symbol.item].kind) {
        (SymbolKind::Variable, ItemKind::Declaration(declaration)) => match declaration.value {
            None if !is_assigned => need_of_type(program, declaration.ty),
            _ => Need::Defined,
        },
        (SymbolKind::Enum, ItemKind::Enum { definition: None, .. }) if !is_assigned => {
            Need::Members
        }
        (SymbolKind::Enum, ItemKind::Enum { .. }) => Need::Defined,
        _ => Need::Unassignable,
    }
}

/// It goes by the `var`, `opt` or `ann` in a written type. The search is bounded, as aliases may
/// form a cycle.
fn need_of_type(program: &Program, ty: TypeExprId) -> Need {
    let (ast, mut pending) = (&program.ast, vec![ty]);
    for _ in 0..100 {
        match pending.pop().map(|it| &ast[it].kind) {
            None => break,
            Some(TypeExpr::Modified { inst: Some(Inst::Var), .. }) => return Need::Decision,
            Some(TypeExpr::Modified { opt: true, .. } | TypeExpr::Primitive(Primitive::Ann)) => {
                return Need::Optional;
            }
            Some(&TypeExpr::Modified { inner, .. } | &TypeExpr::Array { element: inner, .. }) => {
                pending.push(inner)
            }
            Some(TypeExpr::Tuple(parts) | TypeExpr::Concatenation(parts)) => pending.extend(parts),
            Some(TypeExpr::Record(fields)) => pending.extend(fields.iter().map(|it| it.value)),
            Some(&TypeExpr::Domain(name)) => {
                let symbol = ast.identifier(name).and_then(|it| program.symbols.value(it));
                if let Some(&ItemKind::Alias { ty, .. }) = symbol.map(|it| &ast[it.item].kind) {
                    pending.push(ty);
                }
            }
            Some(_) => {}
        }
    }
    Need::Value
}
