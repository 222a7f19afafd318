//! Generators that are written in a way that means something else.

use super::rewrite;
use crate::check::explain::Explainer;
use crate::diagnostics::{Hint, Idiom};
use crate::source::Span;
use crate::syntax::{Expr, ExprId, Name};
use crate::types::Kind;

impl Explainer<'_> {
    /// `i in 1..n` for `i in [1..n]`, where `value` is wrong because its `i` is the whole range.
    pub(in crate::check) fn range_behind_name(&self, value: ExprId) -> Option<Hint> {
        let ast = self.ast;
        let is_set = |&name: &ExprId| matches!(self.types.kind(self.type_of(name)), Kind::Set(_));
        let locals: Vec<_> = ast
            .within(value)
            .take(100)
            .filter(is_set)
            .filter_map(|name| Some(self.scopes.get(ast.identifier(name)?)?.pattern))
            .collect();
        locals.first()?;
        self.ancestors(value).find_map(|outer| {
            let Expr::Comprehension(comprehension) = &ast[outer] else { return None };
            comprehension
                .generators
                .iter()
                .filter(|generator| generator.patterns.iter().any(|name| locals.contains(name)))
                .filter(|generator| !generator.assigns)
                .find_map(|generator| self.bare_range(generator.source))
        })
    }

    /// `sum(i in S)(x[i])` for `sum(i in S, x[i])` or `sum(x[i], i in S)`, given an undefined `i`.
    pub(in crate::check) fn generator_as_argument(&self, name: ExprId) -> Option<Hint> {
        let ast = self.ast;
        let generated = |&argument: &ExprId| match ast[argument] {
            Expr::Binary { operator, left, .. } if operator == Name::IN => {
                ast.identifier(left).filter(|&name| !self.is_defined(name))
            }
            _ => None,
        };
        let (call, arguments) = self.ancestors(name).find_map(|outer| {
            let (function, arguments) = self.as_call(outer)?;
            let binds =
                arguments.iter().any(|argument| generated(argument) == ast.identifier(name));
            let folds = matches!(function, "sum" | "product" | "forall" | "exists" | "min" | "max");
            (binds && folds).then_some((outer, arguments))
        })?;
        let Expr::Call { callee, .. } = ast[call] else { return None };
        let brackets = Span { start: self.span(callee).end, ..self.span(call) };
        let commas = self.commas_in(brackets).0;
        let are_generators = |parts: &[ExprId]| parts.iter().all(|part| generated(part).is_some());
        if are_generators(arguments.split_last()?.1) {
            let comma = *commas.last()?;
            let gap =
                self.program.sources[comma.file].text()[comma.end as usize..].starts_with(' ');
            let span = Span { end: comma.end + u32::from(gap), ..comma };
            return rewrite(Idiom::GeneratorAsArgument, [span.replace(")(")]);
        }
        let is_tight = self.program.sources.text(brackets).starts_with('(');
        let [opening, closing] = brackets.rebracket("([", "])");
        let edits = [opening, commas.first()?.replace(" |"), closing];
        rewrite(
            Idiom::GeneratorAsArgument,
            (is_tight && are_generators(&arguments[1..])).then_some(edits)?,
        )
    }
}
