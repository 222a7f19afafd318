//! Annotations that demand something of a function's declaration.

use crate::check::Checker;
use crate::diagnostics::{BlackboxRule, DeclarationProblem};
use crate::source::Origin;
use crate::syntax::{Function, ItemKind, Known};
use crate::types::Ty;

const KINDS: [Known; 2] = [Known::ValuePropagator, Known::BoundsPropagator];
const SOURCES: [Known; 2] = [Known::BlackboxExec, Known::BlackboxDll];

impl Checker<'_> {
    pub(super) fn report_broken_promises(&mut self) {
        let ast = self.ast;
        let program = self.program;
        for callable in program
            .symbols
            .callables
            .values()
            .filter(|callable| program.origin(callable.item) == Origin::User)
        {
            let ItemKind::Function(function) = &ast[callable.item].kind else { continue };
            let is = |annotation: Known| ast.has_annotation(function.annotations, annotation);
            let problem = match () {
                () if KINDS.into_iter().any(is) => {
                    self.broken_blackbox_rule(function).map(DeclarationProblem::Blackbox)
                }
                () if is(Known::PromiseCommutative) && !self.can_commute(function) => {
                    Some(DeclarationProblem::NotCommutative)
                }
                () => None,
            };
            if let Some(problem) = problem {
                self.in_item(callable.item, None, |checker| {
                    checker.error(ast[function.name].span, problem)
                });
            }
        }
    }

    fn can_commute(&self, function: &Function) -> bool {
        let parameters: Vec<Ty> = function
            .parameters
            .iter()
            .map(|parameter| self.types.erase_enums(self.pattern_type(parameter.pattern)))
            .collect();
        match parameters[..] {
            _ if parameters.contains(&Ty::ERROR) => true,
            [] => false,
            [sole] => self.types.is_array(sole),
            [first, ..] => parameters.iter().all(|&other| other == first),
        }
    }

    fn broken_blackbox_rule(&self, function: &Function) -> Option<BlackboxRule> {
        let types = self.types;
        let decisions: Vec<Ty> = function
            .parameters
            .iter()
            .map(|parameter| self.pattern_type(parameter.pattern))
            .filter(|&ty| types.has_decisions(ty))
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
            .any(|&source| self.ast.has_annotation(function.annotations, source))
        {
            Some(BlackboxRule::NeedsSource)
        } else if count(Ty::INT) + count(Ty::FLOAT) < decisions.len() {
            Some(BlackboxRule::ListsOnly)
        } else {
            (count(Ty::INT) > 1 || count(Ty::FLOAT) > 1).then_some(BlackboxRule::OneListOfEach)
        }
    }
}
