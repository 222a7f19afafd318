//! Whether a record's field can be renamed without changing what a model means.

use super::fields::{RecordField, Shape};
use super::rename::check_is_name;
use super::{Refusal, Snapshot};
use crate::program::Request;
use crate::source::{Origin, Span};
use crate::syntax::Expr;

/// Parts of the names of the library's functions that put values in order.
const ORDERING: [&str; 7] = ["<", ">", "sort", "lex", "creasing", "min", "max"];

impl Snapshot {
    /// The places to put `new_name` in. `request` is the one that this instance was made from.
    pub(crate) fn rename_field(
        &self,
        request: &Request,
        field: &RecordField,
        new_name: &str,
    ) -> Result<Vec<Span>, Refusal> {
        let spans: Vec<Span> = self.field_sites(field).iter().map(|site| site.span).collect();
        if spans.is_empty() || new_name == field.name {
            return Ok(Vec::new());
        }
        if spans.iter().any(|span| self.program.sources[span.file].origin != Origin::User) {
            return Err(Refusal::DeclaredInLibrary);
        }
        check_is_name(new_name)?;
        if let Some(span) = self.unclear_use(&field.name) {
            return Err(Refusal::UnclearField(span));
        }
        if let Some(span) = self.rival(field, new_name) {
            return Err(Refusal::Taken(span));
        }
        if let Some(span) = self.upset_ordering(field, new_name) {
            return Err(Refusal::ChangesOrder(span));
        }
        self.if_meaning_is_kept(request, spans, new_name)
    }

    /// A place that may name the field, but that an error or a union leaves in doubt.
    fn unclear_use(&self, name: &str) -> Option<Span> {
        let unparsed = self.program.ast.failures.iter().map(|failure| failure.item);
        let untyped = self.sites_named(name).into_iter().filter(|site| site.shapes.is_empty());
        unparsed
            .filter(|&item| self.program.sources.text(item).contains(name))
            .chain(untyped.map(|site| site.span))
            .next()
    }

    /// A field called `new_name` in one of the same records, in a record that a renamed one could
    /// not be told from, or in one that shares a union with it.
    fn rival(&self, field: &RecordField, new_name: &str) -> Option<Span> {
        let mut near: Vec<Shape> =
            field.shapes.iter().map(|shape| renamed(shape, &field.name, new_name)).collect();
        near.extend(self.field_sites(field).into_iter().flat_map(|site| site.shapes));
        let mut rivals = self.sites_named(new_name).into_iter();
        let rival = rivals.find(|site| site.shapes.iter().any(|shape| near.contains(shape)))?;
        Some(rival.span)
    }

    /// Records compare field by field, in the order of the names. This is a call that may compare
    /// those whose order `new_name` would change.
    fn upset_ordering(&self, field: &RecordField, new_name: &str) -> Option<Span> {
        let ast = &self.program.ast;
        let is_passed = |other: &String| {
            *other != field.name && (*other < field.name) != (other.as_str() < new_name)
        };
        if !field.shapes.iter().flatten().any(is_passed) {
            return None;
        }
        let may_hold_field = |expr| {
            let ty = self.type_of(expr);
            let is_written = self.program.sources[ast.span(expr).file].origin == Origin::User;
            is_written && self.checked.types.is_generic(ty) || field.is_in(&self.shapes_within(ty))
        };
        let (call, _) = ast.exprs.iter().find(|&(_, expr)| {
            let (name, arguments) = match *expr {
                Expr::Binary { operator, left, right } => (Some(operator), vec![left, right]),
                Expr::Call { callee, arguments } => {
                    (ast.identifier(callee), ast[arguments].to_vec())
                }
                _ => return false,
            };
            name.is_some_and(|name| ORDERING.iter().any(|part| ast.names[name].contains(part)))
                && arguments.into_iter().any(may_hold_field)
        })?;
        Some(ast.span(call))
    }
}

fn renamed(shape: &Shape, old: &str, new: &str) -> Shape {
    shape.iter().map(|name| if name == old { new } else { name }.to_owned()).collect()
}
