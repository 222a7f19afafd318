//! Lambdas and the names of functions, which may take their parameter types from their place.

use smallvec::{SmallVec, smallvec};

use super::Checker;
use super::ascription::Site;
use super::calls::CallSite;
use super::expectation::Expected;
use super::patterns::Binding;
use crate::diagnostics::{DeclarationProblem, Situation};
use crate::overload::{Argument, Signature, Tournament, Verdict};
use crate::program::SymbolKind;
use crate::syntax::{
    Declaration, Expr, ExprId, Inst, ItemKind, Lambda, Name, TypeExpr, TypeExprId,
};
use crate::types::{Kind, Ty};

impl Checker<'_> {
    /// Whether `expr` has no type until its place offers one.
    #[inline]
    pub(super) fn is_open(&self, expr: ExprId) -> bool {
        self.ast.has_function_values && !self.open_parts(expr).is_empty()
    }

    /// The lambdas that lack a parameter's type, and the names of functions, that make up `expr`.
    fn open_parts(&self, expr: ExprId) -> Vec<ExprId> {
        let ast = self.ast;
        let mut open = Vec::new();
        let mut pending: SmallVec<[ExprId; 8]> = smallvec![expr];
        while let Some(expr) = pending.pop() {
            match &ast[expr] {
                &Expr::Identifier(name) if self.names_only_functions(name) => open.push(expr),
                Expr::Lambda(lambda) => {
                    let is_open = lambda.parameters.iter().any(|it| self.is_untyped(it));
                    open.extend(is_open.then_some(expr));
                    pending.push(lambda.body);
                }
                Expr::Array(parts) | Expr::Tuple(parts) => pending.extend_from_slice(&ast[*parts]),
                Expr::ShapedArray(array) => pending.extend_from_slice(&ast[array.elements]),
                Expr::Record(fields) => pending.extend(fields.iter().map(|field| field.value)),
                Expr::Comprehension(comprehension) => pending.push(comprehension.body),
                Expr::If(choice) => {
                    pending.extend(choice.branches.iter().map(|it| it.1).chain(choice.otherwise));
                }
                Expr::Case(case) => pending.extend(case.arms.iter().map(|arm| arm.value)),
                Expr::Let(block) => pending.push(block.body),
                Expr::Annotated { value, .. } | Expr::Named { value, .. } => pending.push(*value),
                &Expr::Binary { operator: Name::CONCAT, left, right } => {
                    pending.extend([left, right]);
                }
                _ => {}
            }
        }
        open
    }

    pub(super) fn names_only_functions(&self, name: Name) -> bool {
        !self.is_defined(name) && !self.program.symbols.overloads(name).is_empty()
    }

    /// Keeps the open parts of `expr` quiet, where an error has left their place without a type.
    pub(super) fn excuse(&mut self, expr: ExprId) {
        for part in self.open_parts(expr) {
            self.offered_functions.insert(part, Ty::ERROR);
        }
    }

    /// Offers a lambda or a name the one function type among the members of `declared`.
    pub(super) fn offer_function(&mut self, expr: ExprId, declared: Ty) {
        let is_function = |ty: &&Ty| matches!(self.types.kind(**ty), Kind::Function { .. });
        let mut functions = self.types.members(&declared).iter().filter(is_function);
        if let (Some(sole), None) = (functions.next(), functions.next()) {
            self.offered_functions.insert(expr, sole.base());
        }
    }

    /// Whether a lambda's parameter is a pattern alone. A name that is a type stands for that type.
    pub(super) fn is_untyped(&self, parameter: &Declaration) -> bool {
        match self.ast[parameter.ty].kind {
            TypeExpr::Missing => true,
            TypeExpr::Underscore => self.ast.is_bare(parameter),
            _ => self.bare_name(parameter).is_some_and(|name| !self.names_a_type(name)),
        }
    }

    fn bare_name(&self, parameter: &Declaration) -> Option<Name> {
        self.ast.binding(parameter.pattern).filter(|_| self.ast.is_bare(parameter))
    }

    /// A top-level variable is judged by its syntax, since its type may depend on this lambda's.
    fn names_a_type(&self, name: Name) -> bool {
        let ast = self.ast;
        if let Some(local) = self.scopes.get(name) {
            return local.ty == local.ty.base()
                && matches!(self.types.kind(local.ty), Kind::Set(_));
        }
        let Some(symbol) = self.program.symbols.value(name) else { return false };
        let ItemKind::Declaration(declaration) = &ast[symbol.item].kind else {
            return matches!(
                symbol.kind,
                SymbolKind::Enum | SymbolKind::Alias | SymbolKind::Schema
            );
        };
        match (&ast[declaration.ty].kind, declaration.value.map(|value| &ast[value])) {
            (&TypeExpr::Modified { inst: Some(Inst::Par), opt: false, inner }, _) => {
                matches!(ast[inner].kind, TypeExpr::Set { .. })
            }
            (TypeExpr::Set { .. }, _) => true,
            (TypeExpr::Any, Some(Expr::Set(_) | Expr::Binary { operator: Name::RANGE, .. })) => {
                true
            }
            _ => false,
        }
    }

    pub(super) fn lambda(&mut self, expr: ExprId, lambda: &Lambda) -> Ty {
        let types = self.types;
        let offer = self.offered_functions.get(&expr).copied();
        let parameters = self.lambda_parameters(expr, lambda, offer);
        let declared = lambda.result.map(|result| Expected {
            ty: self.ascribe_in_lambda(result),
            situation: Situation::Result("lambda".to_owned()),
            because: Some(self.ast[result].span),
        });
        // Asked before any is bound, since one parameter does not see another.
        let is_type = |it: &Declaration| self.bare_name(it).is_some() && !self.is_untyped(it);
        let are_types: Vec<bool> = lambda.parameters.iter().map(is_type).collect();
        let result = self.scoped(|checker| {
            for (position, declaration) in lambda.parameters.iter().enumerate() {
                let ty = parameters[position];
                if !are_types[position] {
                    checker.bind_irrefutable(declaration.pattern, ty, Binding::Local);
                }
                checker.annotations(&checker.ast[declaration.annotations], ty);
                if let Some(value) = declaration.value {
                    checker.error(checker.span(value), DeclarationProblem::DefaultInLambda);
                }
            }
            if let Some(expected) = declared {
                checker.check(lambda.body, &expected);
                return expected.ty;
            }
            if let Some(&Kind::Function { result, .. }) = offer.map(|offer| types.kind(offer)) {
                checker.offer_declared_type(lambda.body, result);
            }
            checker.infer(lambda.body)
        });
        types.function(result, parameters)
    }

    fn ascribe_in_lambda(&mut self, written: TypeExprId) -> Ty {
        match self.frame.generics.clone() {
            Some(generics) => generics.inside(self.types, self.ascribe(written, Site::Signature)),
            None => self.ascribe(written, Site::Other),
        }
    }

    /// The type of each parameter: the written one, or else the offered one.
    fn lambda_parameters(&mut self, expr: ExprId, lambda: &Lambda, offer: Option<Ty>) -> Vec<Ty> {
        let offered = match offer.map(|offer| self.types.kind(offer)) {
            Some(Kind::Function { parameters, .. }) => Some(&parameters[..]),
            _ => None,
        };
        let found = lambda.parameters.len();
        let miscount = offered.map(<[Ty]>::len).filter(|&expected| expected != found);
        let mut is_reported = offer == Some(Ty::ERROR);
        let mut parameters = Vec::new();
        for (position, parameter) in lambda.parameters.iter().enumerate() {
            let given = offered.filter(|_| miscount.is_none()).map(|offered| offered[position]);
            // With no type on offer, `_` is `int`, as in any other parameter.
            let is_underscore = matches!(self.ast[parameter.ty].kind, TypeExpr::Underscore);
            parameters.push(match (given.filter(|&ty| !self.has_holes(ty)), miscount) {
                _ if !self.is_untyped(parameter) => self.ascribe_in_lambda(parameter.ty),
                (Some(given), _) => given,
                _ if is_underscore => Ty::INT,
                _ if std::mem::replace(&mut is_reported, true) => Ty::ERROR,
                (_, Some(expected)) => {
                    self.error(self.span(expr), DeclarationProblem::LambdaArity { expected, found })
                }
                (_, None) => {
                    let name = self.pattern_text(parameter.pattern);
                    let span = self.ast[parameter.pattern].span;
                    self.error(span, DeclarationProblem::UntypedParameter(name))
                }
            });
        }
        parameters
    }

    /// Every signature of `name` that is not being worked out.
    pub(super) fn signatures_named(&mut self, name: Name) -> Vec<Signature> {
        let overloads = self.program.symbols.overloads(name);
        let groups: Vec<_> = overloads.iter().filter_map(|&id| self.signatures_of(id)).collect();
        groups.iter().flat_map(|group| group.iter().cloned()).collect()
    }

    /// The one overload of `name` that takes `count` arguments, as a function type.
    pub(super) fn sole_overload(&mut self, name: Name, count: usize) -> Option<Ty> {
        let arguments = vec![Argument::positional(Ty::BOTTOM); count];
        let mut signatures = self.signatures_named(name);
        signatures.retain(|signature| signature.match_arguments(&arguments).is_ok());
        let [sole] = &signatures[..] else { return None };
        Some(self.types.function(sole.result, sole.parameters[..count].iter().map(|it| it.ty)))
    }

    /// The name of a function as a value. It resolves as a call with the offered parameters does.
    pub(super) fn function_as_value(&mut self, expr: ExprId, name: Name, offer: Ty) -> Ty {
        let types = self.types;
        let Kind::Function { parameters, .. } = types.kind(offer) else { return Ty::ERROR };
        let mut parameters = SmallVec::from_slice(parameters);
        if parameters.iter().any(|&ty| self.has_holes(ty)) {
            let sole = self.sole_overload(name, parameters.len());
            let Some(sole) = sole.filter(|&sole| !types.is_generic(sole)) else {
                return self
                    .error(self.span(expr), DeclarationProblem::OpenFunction(self.text(name)));
            };
            if sole.is_error() {
                return sole;
            }
            parameters = types.parts(sole);
            parameters.remove(0);
        }
        let values = vec![expr; parameters.len()];
        let arguments = parameters.into_iter().map(Argument::positional).collect();
        let site = CallSite { expr, head: expr, name, arguments, values: &values };
        let signatures = self.signatures_named(name);
        let candidates: Vec<&Signature> = signatures.iter().collect();
        let tournament =
            Tournament::run(types, &self.ast.names, self.dialect, &candidates, &site.arguments);
        if tournament.verdict == Verdict::NoneFits {
            return self.report(self.explain().unfit_as_value(&site, &candidates, &tournament));
        }
        if self.resolve_among(&site, &candidates).is_error() {
            return Ty::ERROR;
        }
        self.tables.references.get(expr).map_or(Ty::ERROR, |reference| reference.ty)
    }
}
