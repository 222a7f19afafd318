//! Literals that are spelt as another type's: `1` for `true`, `"Red"` for `Red`, `3.0` for `3`.

use super::rewrite;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom};
use crate::program::SymbolKind;
use crate::syntax::{Expr, ExprId, Lexeme};
use crate::types::{Kind, Ty};

impl Explainer<'_> {
    /// The literal that holds the elements of `value`, if they are written out.
    pub(super) fn written_elements(&self, value: ExprId) -> Option<ExprId> {
        let literal = match self.as_call(value) {
            Some((name, arguments)) if is_reshaper(name) => *arguments.last()?,
            _ => value,
        };
        let is_literal = match &self.ast[literal] {
            Expr::Literal(_) | Expr::Run(_) | Expr::Array(_) | Expr::Set(_) => true,
            Expr::ShapedArray(array) => array.dimensions.iter().all(Vec::is_empty),
            _ => false,
        };
        is_literal.then_some(literal)
    }

    /// Respells the literals of `value`, if each that does not fit has a spelling that does.
    pub(in crate::check) fn respelt_literals(&self, value: ExprId, expected: Ty) -> Option<Hint> {
        let types = self.types;
        let found = self.type_of(value);
        if types.element(found).is_some() != types.element(expected).is_some() {
            return None;
        }
        let innermost = |ty: Ty| types.element(types.scalar(ty)).unwrap_or(types.scalar(ty)).base();
        let wanted = innermost(expected);
        let idiom = match (types.kind(innermost(found)), types.kind(wanted)) {
            (Kind::Int, Kind::Bool) => Idiom::NumberForTruth,
            (Kind::Float, Kind::Int) => Idiom::WholeFloat,
            (Kind::String, Kind::Bool | Kind::Int | Kind::Float | Kind::Enum(_)) => Idiom::Quoted,
            _ => return None,
        };
        let mut edits = Vec::new();
        for (lexeme, span) in self.tokens(self.span(self.written_elements(value)?)) {
            let text = self.program.sources.text(span);
            let is_punctuation = !matches!(lexeme, Lexeme::Name | Lexeme::Other) || text == "|";
            if is_punctuation || text == "-" && wanted == Ty::INT {
                continue;
            }
            let spelling = match text.parse::<f64>() {
                // Beyond this, a float does not hold every whole number.
                Ok(number) if wanted == Ty::INT && number.fract() == 0.0 && number < 1e15 => {
                    number.to_string()
                }
                _ => self.spelling_as(text, wanted)?.to_owned(),
            };
            if spelling != text {
                edits.push(span.replace(spelling));
            }
        }
        rewrite(idiom, Some(edits).filter(|edits| !edits.is_empty())?)
    }

    /// The literal of type `wanted` that means what the token `text` means.
    fn spelling_as<'t>(&self, text: &'t str, wanted: Ty) -> Option<&'t str> {
        let bare = text.trim_matches('"');
        let is_digits = |text: &str| text.parse::<u32>().is_ok() && !text.starts_with('+');
        let (whole, fraction) = bare.split_once('.').unwrap_or((bare, "0"));
        match *self.types.kind(wanted) {
            Kind::Bool => match bare {
                "1" | "true" | "True" => Some("true"),
                "0" | "false" | "False" => Some("false"),
                _ => None,
            },
            Kind::Int => is_digits(bare).then_some(bare),
            Kind::Float => (is_digits(whole) && is_digits(fraction)).then_some(bare),
            Kind::Enum(owner) => {
                let name = self.ast.names.find(bare)?;
                let is_member = self.program.symbols.value(name)?.kind == SymbolKind::Member(owner);
                let is_plain = self.ast.names.quoted(name) == bare;
                (is_member && is_plain && self.scopes.get(name).is_none()).then_some(bare)
            }
            _ => None,
        }
    }
}

/// Whether `name` is `array1d` or one of its siblings.
pub(super) fn is_reshaper(name: &str) -> bool {
    matches!(name, "array1d" | "array2d" | "array3d" | "array4d" | "array5d" | "array6d")
}
