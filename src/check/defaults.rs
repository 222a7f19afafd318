//! The annotations and default values of parameters.

use super::Checker;
use super::calls::CallSite;
use super::expectation::Expected;
use crate::diagnostics::{DeclarationProblem, Finding, Related, Situation};
use crate::overload::{Argument, Instance, Parameter, Signature, Unifier};
use crate::settings::Dialect;
use crate::syntax::{Declaration, ExprId, ItemId, ItemKind};
use crate::types::Ty;

impl Checker<'_> {
    /// Annotations and default values of parameters, which do not see the other parameters.
    pub(super) fn defaults(&mut self, declarations: &[Declaration], parameters: &[Parameter]) {
        let mut follows_default = false;
        for (declaration, parameter) in declarations.iter().zip(parameters) {
            self.annotations(&self.ast[declaration.annotations], Ty::BOTTOM);
            let span = self.ast[declaration.pattern].span;
            let name = self.pattern_text(declaration.pattern);
            match declaration.value {
                Some(value) => self.default_value(
                    value,
                    &Expected {
                        ty: parameter.ty,
                        situation: Situation::Default(name),
                        because: Some(self.ast[declaration.ty].span),
                    },
                ),
                None if follows_default => {
                    _ = self.error(span, DeclarationProblem::DefaultBeforeRequired(name))
                }
                None => {}
            }
            follows_default = declaration.value.is_some();
        }
    }

    fn default_value(&mut self, value: ExprId, expected: &Expected) {
        self.offer_declared_type(value, expected.ty);
        let found = self.infer(value);
        if !self.can_instantiate(expected.ty, found) {
            self.require(value, found, expected);
        }
    }

    /// `instance`, widened by the defaults that the call leaves generic parameters to. They bound
    /// the variables as arguments would. `None` if one does not fit, which is reported.
    pub(super) fn with_defaults(
        &mut self,
        site: &CallSite,
        winner: &Signature,
        instance: &Instance,
    ) -> Option<Instance> {
        let given = site.arguments.len();
        let mut widened = instance.clone();
        if given == winner.parameters.len()
            || winner.is_from_library
            || self.dialect == Dialect::MiniZinc
        {
            return Some(widened);
        }
        let mut arguments = site.arguments.clone();
        for (position, parameter) in winner.parameters.iter().enumerate() {
            if instance.positions.contains(&position) || !self.types.is_generic(parameter.ty) {
                continue;
            }
            let Some((item, value)) = self.default_of(winner, position) else { continue };
            let ty = self.default_type(item, value);
            // A default that fits no call is its function's error.
            if ty.is_error() || parameter.name.is_none() || !self.can_instantiate(parameter.ty, ty)
            {
                continue;
            }
            arguments.push(Argument { name: parameter.name, ty });
            let mut unifier = Unifier::new(self.types, self.dialect).ordered_by(&self.ast.names);
            let Ok(fit) = winner.instantiate(&arguments, &mut unifier) else {
                let problem = DeclarationProblem::UnfitDefault(ty.into());
                let finding = Finding::new(self.span(site.expr), problem);
                self.report(finding.related(self.span(value), Related::HasType(ty.into())));
                return None;
            };
            widened = fit;
        }
        widened.positions.truncate(given);
        widened.parameters.truncate(given);
        Some(widened)
    }

    fn default_of(&self, signature: &Signature, position: usize) -> Option<(ItemId, ExprId)> {
        let symbols = &self.program.symbols;
        let item =
            symbols.callables[symbols.callable(signature.name, signature.declaration?)?].item;
        let ItemKind::Function(function) = &self.ast[item].kind else { return None };
        Some((item, function.parameters.get(position)?.value?))
    }

    /// The type of a default, whose errors are reported with its function's body.
    fn default_type(&mut self, item: ItemId, value: ExprId) -> Ty {
        if !self.tables.exprs.contains_idx(value) {
            // A default may call its own function.
            self.tables.exprs.insert(value, Ty::ERROR);
            self.in_item(item, None, |checker| checker.capturing(|checker| checker.infer(value)));
        }
        self.type_of(value)
    }
}
