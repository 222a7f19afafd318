//! Declarations of black-box propagators, whose bodies the compiler writes.

use crate::check::Checker;
use crate::diagnostics::{BlackboxRule, DeclarationProblem};
use crate::source::Origin;
use crate::syntax::{Function, ItemKind};
use crate::types::Ty;

const KINDS: [&str; 2] = ["minizinc_value_propagator", "minizinc_bounds_propagator"];
const SOURCES: [&str; 2] = ["blackbox_exec", "blackbox_dll"];

impl Checker<'_> {
    pub(super) fn report_invalid_blackboxes(&mut self) {
        let (ast, program) = (self.ast, self.program);
        for callable in program
            .symbols
            .callables
            .values()
            .filter(|callable| program.origin(callable.item) == Origin::User)
        {
            if let ItemKind::Function(function) = &ast[callable.item].kind
                && KINDS.iter().any(|kind| ast.has_annotation(&function.annotations, kind))
                && let Some(rule) = self.broken_blackbox_rule(function)
            {
                self.in_item(callable.item, None, |checker| {
                    checker.error(ast[function.name].span, DeclarationProblem::Blackbox(rule))
                });
            }
        }
    }

    fn broken_blackbox_rule(&self, function: &Function) -> Option<BlackboxRule> {
        let types = self.types;
        let decisions: Vec<Ty> = function
            .parameters
            .iter()
            .map(|parameter| self.pattern_type(parameter.pattern))
            .filter(|&ty| types.contains_var(ty))
            .collect();
        let count = |element: Ty| {
            decisions
                .iter()
                .filter(|&&ty| types.erase_enums(ty) == types.list(element.with_var(true)))
                .count()
        };
        if function.body.is_some() {
            Some(BlackboxRule::NoBody)
        } else if !SOURCES
            .iter()
            .any(|source| self.ast.has_annotation(&function.annotations, source))
        {
            Some(BlackboxRule::NeedsSource)
        } else if count(Ty::INT) + count(Ty::FLOAT) < decisions.len() {
            Some(BlackboxRule::ListsOnly)
        } else {
            (count(Ty::INT) > 1 || count(Ty::FLOAT) > 1).then_some(BlackboxRule::OneListOfEach)
        }
    }
}
