//! Variables, at the top level and in `let`: their holes, their values, and their lack of one.

use super::Checker;
use super::ascription::Site;
use super::expectation::Expected;
use super::patterns::Binding;
use crate::diagnostics::{DeclarationProblem, Finding, Situation};
use crate::overload::Unifier;
use crate::syntax::{Declaration, Expr, ExprId, Inst, Known, LetItem, Primitive, TypeExpr};
use crate::types::{Kind, Ty, Variable, VariableId};

impl Checker<'_> {
    /// What the value of `declaration` must fit, given its type.
    pub(super) fn definition_of(&self, declaration: &Declaration, ty: Ty) -> Expected {
        Expected {
            ty,
            situation: Situation::Definition(self.ast.binding_text(declaration.pattern).to_owned()),
            because: Some(self.ast[declaration.ty].span),
        }
    }

    pub(super) fn has_holes(&self, ty: Ty) -> bool {
        let is_hole =
            matches!(self.types.kind(ty), Kind::Variable(Variable { id: VariableId::Hole(_), .. }));
        is_hole
            || self.types.is_generic(ty)
                && self.types.parts(ty).into_iter().any(|part| self.has_holes(part))
    }

    /// Checks `value` against a type with holes, and gives the type with its holes filled.
    pub(super) fn fill_holes(
        &mut self,
        declaration: &Declaration,
        written: Ty,
        value: ExprId,
        is_top_level: bool,
    ) -> Ty {
        let types = self.types;
        self.offer_declared_type(value, written);
        let found = self.infer(value);
        if found.is_error() {
            return Ty::ERROR;
        }
        let mut unifier = Unifier::new(types, self.dialect).ordered_by(&self.ast.names);
        if unifier.constrain(written, self.reshape_empty(value, found, written)).is_err() {
            let expected = self.definition_of(declaration, written);
            return self.report(self.explain().mismatch(value, found, &expected));
        }
        let filled = unifier.resolve(written);
        self.report_overflow(self.span(value));
        let scalar = types.scalar(filled);
        if is_top_level && types.element(scalar).unwrap_or(scalar).base() == Ty::BOTTOM {
            return self.error(
                self.span(value),
                DeclarationProblem::UninformativeDefinition(found.into()),
            );
        }
        if types.scalar(written).is_opt() && types.is_array(filled) && !types.is_array(written) {
            return self.error(
                self.ast[declaration.ty].span,
                DeclarationProblem::NoOptForm(filled.into()),
            );
        }
        if !types.is_decidable(filled) {
            return self.error(
                self.ast[declaration.ty].span,
                DeclarationProblem::NoVarForm(types.parify(filled).into()),
            );
        }
        self.require(value, found, &self.definition_of(declaration, filled));
        filled
    }

    /// The rules for a top-level variable that nothing defines.
    pub(super) fn declaration_without_value(&mut self, declaration: &Declaration) {
        let ast = self.ast;
        let ty = self.pattern_type(declaration.pattern);
        let span = ast[declaration.pattern].span;
        let name = self.pattern_text(declaration.pattern);
        let may_stay_open =
            ty.is_error() || ty.is_opt() || ty == Ty::ANN || self.types.has_decisions(ty);
        let may_be_assigned = self.program.is_partial
            || ast
                .binding(declaration.pattern)
                .is_some_and(|name| ast.possibly_declared.contains(&name));
        if may_be_assigned {
            return;
        }
        self.require_bounded_union(declaration, ty);
        if ast.has_annotation(declaration.annotations, Known::OutputOnly) {
            self.error(span, DeclarationProblem::OutputOnlyWithoutValue(name));
        } else if self.program.settings.complete && !may_stay_open {
            self.error(span, DeclarationProblem::MissingValue(name));
        } else if let TypeExpr::Modified { inst: Some(Inst::Var), inner, .. } =
            ast[declaration.ty].kind
            && let TypeExpr::Set { element, .. } = ast[inner].kind
            && matches!(ast[element].kind, TypeExpr::Primitive(Primitive::Int))
            && !ty.is_error()
        {
            self.error(ast[declaration.ty].span, DeclarationProblem::UnboundedSet);
        }
    }

    /// A solver can choose between an enum and some integers, but not all of them.
    fn require_bounded_union(&mut self, declaration: &Declaration, ty: Ty) {
        let scalar = self.types.scalar(ty);
        if !scalar.is_var() || !self.types.is_int_union(scalar) {
            return;
        }
        let written = match self.ast[declaration.ty].kind {
            TypeExpr::Array { element, .. } => element,
            _ => declaration.ty,
        };
        let unbounded = self.unrestricted_members(written);
        if self.types.members(&unbounded).contains(&Ty::INT) {
            self.error(self.ast[written].span, DeclarationProblem::NoVarForm(scalar.base().into()));
        }
    }

    pub(super) fn let_in(&mut self, items: &[LetItem], body: ExprId) -> Ty {
        self.scoped(|checker| {
            let mut has_decisions = false;
            for item in items {
                let ty = match item {
                    LetItem::Declaration(declaration) => checker.local_declaration(declaration),
                    LetItem::Constraint(constraint) => {
                        checker.constraint(constraint, Ty::VAR_BOOL.with_opt(true))
                    }
                };
                has_decisions |= checker.types.has_decisions(ty);
            }
            // A truth value absorbs the constraints and domains around it; other values do not.
            let ty = checker.infer(body);
            if has_decisions && ty.base() == Ty::BOOL { ty.with_var(true) } else { ty }
        })
    }

    fn local_declaration(&mut self, declaration: &Declaration) -> Ty {
        let site = Site::Variable { is_defined: declaration.value.is_some(), is_assigned: false };
        let mut ty = self.ascribe(declaration.ty, site);
        match declaration.value {
            Some(value) if self.has_holes(ty) => {
                ty = self.fill_holes(declaration, ty, value, false)
            }
            Some(value) => _ = self.check(value, &self.definition_of(declaration, ty)),
            None if ty.is_error() || self.types.has_decisions(ty) => {
                self.require_bounded_union(declaration, ty)
            }
            None => {
                let problem =
                    DeclarationProblem::UninitialisedLocal(self.pattern_text(declaration.pattern));
                self.report(Finding::new(self.ast[declaration.pattern].span, problem));
            }
        }
        self.bind_irrefutable(declaration.pattern, ty, Binding::Local);
        self.annotations(&self.ast[declaration.annotations], ty);
        ty
    }

    /// `[]` has as many dimensions as its declaration.
    pub(super) fn reshape_empty(&self, value: ExprId, found: Ty, declared: Ty) -> Ty {
        match (&self.ast[value], self.types.kind(declared)) {
            (Expr::Array(elements), Kind::Array { index, .. }) if elements.is_empty() => {
                let dimensions = vec![Ty::INT; self.types.dimensions(index).len()];
                self.types.array(self.types.index(&dimensions), Ty::BOTTOM)
            }
            _ => found,
        }
    }
}
