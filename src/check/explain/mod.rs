//! Explaining errors: what exactly is wrong, and which slip probably lies behind it.
//!
//! Nothing here decides a verdict or changes the checker. It returns findings and hints, and the
//! checker reports them.

mod access;
mod call_failure;
mod hints;
mod patterns;
mod repairs;
mod schema;
mod suggestions;
mod values;

pub(super) use suggestions::misspelling;

use super::calls::CallSite;
use super::functions::can_instantiate;
use super::scope::Scopes;
use super::{Checker, Tables};
use crate::program::Program;
use crate::settings::Dialect;
use crate::source::Span;
use crate::syntax::{Ast, ExprId, Name};
use crate::types::{Ty, Types};

/// A read-only view of a check, at the place of an error.
pub(super) struct Explainer<'a> {
    program: &'a Program,
    ast: &'a Ast,
    types: &'a Types,
    dialect: Dialect,
    tables: &'a Tables,
    scopes: &'a Scopes,
    is_in_output: bool,
    /// Whether the error will be read, so that a search for its cause is worth the time.
    wants_detail: bool,
}

impl Checker<'_> {
    pub(super) fn explain(&self) -> Explainer<'_> {
        Explainer {
            program: self.program,
            ast: self.ast,
            types: self.types,
            dialect: self.dialect,
            tables: &self.tables,
            scopes: &self.scopes,
            is_in_output: self.frame.output.is_some(),
            wants_detail: self.wants_detail(),
        }
    }
}

impl Explainer<'_> {
    fn span(&self, expr: ExprId) -> Span {
        self.ast.span(expr)
    }

    fn name_span(&self, site: &CallSite) -> Span {
        site.name_span(self.program)
    }

    fn text(&self, name: Name) -> String {
        self.ast.names[name].to_owned()
    }

    /// A type as an edit writes it into a model.
    fn spelling(&self, ty: Ty) -> String {
        self.types.display(ty, &self.ast.names)
    }

    fn type_of(&self, expr: ExprId) -> Ty {
        self.tables.type_of(expr)
    }

    fn is_defined(&self, name: Name) -> bool {
        self.scopes.get(name).is_some() || self.program.symbols.value(name).is_some()
    }

    fn can_instantiate(&self, pattern: Ty, found: Ty) -> bool {
        can_instantiate(self.types, &self.ast.names, self.dialect, pattern, found)
    }
}
