//! Names in patterns that were meant to be something else.

use super::Explainer;
use super::suggestions::misspelling;
use crate::diagnostics::Hint;
use crate::program::SymbolKind;
use crate::source::Span;
use crate::syntax::{EnumCase, Name};
use crate::types::{Kind, Ty};

/// So many names are compared, which keeps a `case` over a huge enum quick.
const CANDIDATES: usize = 500;

impl Explainer<'_> {
    /// The pattern for a member or a type that is spelt like `name`, and could match a `ty`.
    pub(in crate::check) fn meant_pattern(&self, name: Name, span: Span, ty: Ty) -> Option<String> {
        let symbols = &self.program.symbols;
        let text = &self.ast.names[name];
        let is_type = symbols.value(name).is_some_and(|symbol| {
            matches!(symbol.kind, SymbolKind::Enum | SymbolKind::Alias | SymbolKind::Schema)
        });
        if is_type && text.starts_with(char::is_uppercase) {
            return Some(format!("{text}: _"));
        }
        let members = self.types.members(&ty).iter();
        let known: Vec<_> =
            members.flat_map(|&member| self.pattern_names(member)).take(CANDIDATES).collect();
        let meant = if known.iter().any(|known| known.0 == text) {
            text.to_owned()
        } else {
            match misspelling(text, span, known.iter().map(|known| known.0))? {
                Hint::Misspelt { candidates, .. } => candidates.into_iter().next()?,
                _ => return None,
            }
        };
        known.iter().find(|known| known.0 == meant).map(|(name, rest)| format!("{name}{rest}"))
    }

    /// The names with which a pattern for `ty` may start, each with the text that completes it.
    fn pattern_names(&self, ty: Ty) -> Vec<(&str, &'static str)> {
        let symbols = &self.program.symbols;
        let hierarchy = self.types.hierarchy();
        match *self.types.kind(ty) {
            Kind::Enum(name) => {
                let cases = symbols.value(name).and_then(|symbol| symbols.enum_cases(symbol.item));
                let named = cases.into_iter().flatten().filter_map(|case| match *case {
                    EnumCase::Member(member) => Some((self.ast.binding_text(member), "")),
                    EnumCase::Constructor { name, .. } => {
                        Some((self.ast.binding_text(name), "(_)"))
                    }
                    EnumCase::AnonymousOver(_) | EnumCase::AnonymousSized(_) => None,
                });
                named.take(CANDIDATES).chain([(&self.ast.names[name], ": _")]).collect()
            }
            Kind::Nominal(id) => {
                let below = hierarchy.common_subtypes(id, id).into_iter();
                below.map(|id| (hierarchy.name(id), ": _")).collect()
            }
            _ => Vec::new(),
        }
    }
}
