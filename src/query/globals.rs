//! The global constraints that a model uses, as MiniZinc counts them.

use std::collections::BTreeSet;
use std::path::Path;

use rustc_hash::FxHashSet;

use super::Snapshot;
use crate::library::{Header, Headers};
use crate::source::{Origin, Span};
use crate::syntax::{Comprehension, Expr, ExprId, ItemKind, Name, PatternId};
use crate::types::Kind;

/// For each comparison, the constraint that it makes of a count on its left, and on its right.
const COUNT_CONSTRAINTS: [(&str, &str, &str); 6] = [
    ("=", "count_eq", "count_eq"),
    ("!=", "count_neq", "count_neq"),
    ("<", "count_gt", "count_lt"),
    ("<=", "count_geq", "count_leq"),
    (">", "count_lt", "count_gt"),
    (">=", "count_leq", "count_geq"),
];

impl Snapshot {
    /// The names of the global constraints that the user's files call, outside the solve item.
    pub(crate) fn global_constraints(&self) -> BTreeSet<&str> {
        let program = &self.program;
        let ast = &self.program.ast;
        let core = Headers::reached_from(Header::find("stdlib.mzn"));
        let is_global =
            |header: Header| !core.contains(header) && !header.name().starts_with("redefinitions");
        let solve = ast.items.values().find(|item| matches!(item.kind, ItemKind::Solve { .. }));
        let is_searched = |span: Span| {
            program.sources[span.file].origin == Origin::User
                && solve.is_none_or(|solve| !solve.span.encloses(span))
        };
        let resolutions = || {
            let all = self.checked.tables.references.iter();
            all.filter(|&(expr, _)| is_searched(ast.span(expr)))
        };
        let (replaced, mut names): (FxHashSet<ExprId>, BTreeSet<&str>) =
            resolutions().filter_map(|(expr, _)| self.count_constraint(expr)).unzip();
        names.extend(
            resolutions()
                .filter(|(expr, _)| !replaced.contains(expr))
                .map(|(_, resolution)| resolution.declaration)
                .filter(|&declaration| self.header_of_function(declaration).is_some_and(is_global))
                .map(|declaration| ast.binding_text(declaration)),
        );
        names
    }

    fn header_of_function(&self, name: PatternId) -> Option<Header> {
        let (item, _) = self.declarer(name).filter(|(_, callable)| callable.is_some())?;
        let source = &self.program.sources[self.program.ast[item].span.file];
        match source.origin {
            Origin::User => None,
            Origin::BuiltIn => Some(self.program.built_in_declaration(item)?.header()),
            Origin::Installed => {
                Header::all().find(|header| Path::new(&source.name).ends_with(header.name()))
            }
        }
    }

    /// While it checks types, MiniZinc turns `count(xs, v) <= n` into `count_geq(xs, v, n)`.
    /// Gives the callee that goes, and the name that takes its place.
    fn count_constraint(&self, expr: ExprId) -> Option<(ExprId, &'static str)> {
        let ast = &self.program.ast;
        let types = &self.checked.types;
        let Expr::Binary { operator, left, right } = ast[expr] else { return None };
        let &(_, if_left, if_right) =
            COUNT_CONSTRAINTS.iter().find(|entry| entry.0 == &ast.names[operator])?;
        // MiniZinc looks at the right operand only if the left one is not a call.
        let (call, bound, name) = match ast[left] {
            Expr::Call { .. } => (left, right, if_left),
            _ => (right, left, if_right),
        };
        let Expr::Call { callee, ref arguments } = ast[call] else { return None };
        let is_count =
            &ast.names[ast.identifier(callee)?] == "count" && self.type_of(call).is_var();
        let counts_one_value = || match ast[*arguments][..] {
            [list] => {
                matches!(&ast[list], Expr::Comprehension(list) if self.seeks_one_value(list))
            }
            [list, _] => matches!(types.kind(self.type_of(list)), Kind::Array { index, element }
                if types.dimensions(index).len() == 1 && !element.is_opt()),
            _ => false,
        };
        (is_count && self.is_plain_integer(bound) && counts_one_value()).then_some((callee, name))
    }

    /// Whether the body equates two integers, of which one is the same for every element.
    fn seeks_one_value(&self, list: &Comprehension) -> bool {
        let ast = &self.program.ast;
        let Expr::Binary { operator, left, right } = ast[list.body] else { return false };
        let varies = |side: ExprId| {
            let mut names =
                ast.within(side).filter_map(|expr| self.checked.tables.references.get(expr));
            names.any(|name| {
                list.generators
                    .iter()
                    .any(|generator| generator.patterns.contains(&name.declaration))
            })
        };
        operator == Name::EQUAL
            && self.is_plain_integer(left)
            && self.is_plain_integer(right)
            && !(varies(left) && varies(right))
    }

    fn is_plain_integer(&self, expr: ExprId) -> bool {
        let ty = self.type_of(expr);
        !ty.is_opt() && matches!(self.checked.types.kind(ty), Kind::Int | Kind::Enum(_))
    }
}
