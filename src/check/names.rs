//! What an identifier refers to.

use super::Checker;
use crate::diagnostics::{Finding, NameProblem, Related};
use crate::program::{Symbol, SymbolKind};
use crate::syntax::{ExprId, Name};
use crate::types::{Kind, Ty};

impl Checker<'_> {
    pub(super) fn is_defined(&self, name: Name) -> bool {
        self.scopes.get(name).is_some() || self.program.symbols.value(name).is_some()
    }

    /// The type of `expr`, which spells `name`.
    pub(super) fn value_named(&mut self, expr: ExprId, name: Name) -> Ty {
        if let Some(local) = self.scopes.get(name) {
            return self.resolve_to(expr, local.pattern, local.ty);
        }
        let Some(symbol) = self.program.symbols.value(name) else {
            return match self.offered_functions.get(&expr) {
                Some(&offer) if self.names_only_functions(name) => {
                    self.function_as_value(expr, name, offer)
                }
                _ => self.undefined_value(expr, name),
            };
        };
        let ty = self.use_symbol(expr, symbol);
        match symbol.kind {
            SymbolKind::Schema if self.types.is_graph_type(ty) || self.types.is_attribute(ty) => {
                self.types.set_of(ty)
            }
            SymbolKind::Alias if ty.is_error() => ty,
            SymbolKind::Alias if self.has_listed_values(ty) => self.types.set_of(ty.base()),
            SymbolKind::Alias | SymbolKind::Schema => {
                let finding =
                    Finding::new(self.span(expr), NameProblem::TypeAsValue(self.text(name)));
                self.report(finding.related(self.ast[symbol.pattern].span, Related::Declaration))
            }
            _ => self.as_seen_in_output(expr, ty),
        }
    }

    /// Whether `ty` is a union of enums, nodes or edges, or what absorption has left of one.
    fn has_listed_values(&self, ty: Ty) -> bool {
        let types = self.types;
        types.is_graph_type(ty)
            || matches!(types.kind(ty), Kind::Union(_)) && types.is_enumerable(ty)
    }

    /// Records that `expr` mentions a top-level name, and gives the name's type.
    pub(super) fn use_symbol(&mut self, expr: ExprId, symbol: Symbol) -> Ty {
        if let Some(dependent) = self.frame.dependent {
            self.dependencies.entry(dependent).or_default().push((symbol.item, expr));
        }
        let ty = self.symbol_type(symbol);
        self.resolve_to(expr, symbol.pattern, ty)
    }

    pub(super) fn symbol_type(&mut self, symbol: Symbol) -> Ty {
        self.ensure_signature(symbol.item);
        self.doubts
            .supposed
            .get(&symbol.pattern)
            .copied()
            .unwrap_or_else(|| self.pattern_type(symbol.pattern))
    }
}
