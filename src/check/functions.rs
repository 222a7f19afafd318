//! The signatures and bodies of functions.

use std::sync::Arc;

use indexmap::IndexSet;
use smallvec::SmallVec;

use super::ascription::Site;
use super::expectation::Expected;
use super::generics::{Generics, variables_in};
use super::patterns::Binding;
use super::{Checker, Role};
use crate::diagnostics::{DeclarationProblem, Extension, Finding, Findings, Related, Situation};
use crate::overload::{Parameter, Signature, Unifier};
use crate::program::{Callable, CallableId, CallableKind};
use crate::settings::Dialect;
use crate::source::{Origin, Span};
use crate::syntax::{Declaration, Expr, Function, FunctionResult, ItemId, ItemKind, Known, Names};
use crate::types::{Ty, Types};

/// The variables of one function whose `any` is read in every way.
const VARIABLES_REREAD: usize = 8;

/// A function, with the types of its signature.
struct Body<'f> {
    function: &'f Function,
    parameters: &'f [Parameter],
    result: Ty,
    /// Whether its variables are as lax as MiniZinc's.
    is_lax: bool,
}

impl Checker<'_> {
    /// `None` while they are being worked out: a signature may call another overload of its name.
    pub(super) fn signatures_of(&mut self, id: CallableId) -> Option<Arc<[Signature]>> {
        if let Some(known) = self.tables.signatures.get(id) {
            return Some(known.clone());
        }
        if !self.open_signatures.insert(id) {
            return None;
        }
        let ast = self.ast;
        let callable = self.program.symbols.callables[id];
        let signatures: Arc<[Signature]> = self.in_item(callable.item, None, |checker| {
            match (callable.kind, &ast[callable.item].kind) {
                (CallableKind::Constructor(set) | CallableKind::Inverse(set), _) => {
                    checker.constructor_signatures(callable, set).into()
                }
                (CallableKind::Function, ItemKind::Function(function)) => {
                    [checker.function_signature(callable, function)].into()
                }
                _ => checker.schema_signatures(callable).into(),
            }
        });
        self.open_signatures.remove(&id);
        self.tables.signatures.insert(id, signatures.clone());
        Some(signatures)
    }

    fn function_signature(&mut self, callable: Callable, function: &Function) -> Signature {
        let ast = self.ast;
        let parameter = |declaration: &Declaration| Parameter {
            name: ast.binding(declaration.pattern),
            declaration: Some(declaration.pattern),
            ty: self.ascribe(declaration.ty, Site::Signature),
            has_default: declaration.value.is_some(),
        };
        let mut parameters: SmallVec<[Parameter; 4]> =
            function.parameters.iter().map(parameter).collect();
        let mut result = match function.result {
            FunctionResult::Predicate => Ty::VAR_BOOL,
            FunctionResult::Test => Ty::BOOL,
            FunctionResult::Annotation => Ty::ANN,
            FunctionResult::Written(result) => self.ascribe(result, Site::Signature),
        };
        let origin = self.program.origin(callable.item);
        let has_body = if origin == Origin::BuiltIn {
            !ast.has_annotation(function.annotations, Known::Native)
                && !matches!(function.result, FunctionResult::Annotation)
        } else {
            function.body.is_some()
        };
        if origin == Origin::User && self.dialect == Dialect::Extended {
            let written = parameters.iter().map(|parameter| parameter.ty).chain([result]);
            let generics = Generics::of(self.types, &ast.names, written);
            for ty in parameters.iter_mut().map(|parameter| &mut parameter.ty).chain([&mut result])
            {
                *ty = generics.with_dimensions_as_values(self.types, *ty);
            }
        }
        if origin != Origin::BuiltIn
            && !self.are_variables_consistent(function, &parameters, result)
        {
            result = Ty::ERROR;
        }
        let mut signature = Signature {
            name: callable.name,
            declaration: Some(callable.pattern),
            parameters,
            result,
            has_body,
            is_from_library: origin != Origin::User,
        };
        if ast[callable.item].is_broken && function.body.is_none() {
            // The parameter list may be cut short, so calls of it get no errors.
            signature.parameters.push(Parameter::unnamed(Ty::ERROR));
        }
        let ty =
            self.types.function(result, signature.parameters.iter().map(|parameter| parameter.ty));
        self.tables.patterns.insert(function.name, (Role::Function, ty));
        signature
    }

    /// Each variable of the result comes from a parameter, and to MiniZinc none is both an index
    /// and an element.
    fn are_variables_consistent(
        &mut self,
        function: &Function,
        parameters: &[Parameter],
        result: Ty,
    ) -> bool {
        let types = self.types;
        let span = self.ast[function.name].span;
        let generics = Generics::of(
            types,
            &self.ast.names,
            parameters.iter().map(|parameter| parameter.ty).chain([result]),
        );
        if let Some(name) = generics.used_both_ways() {
            let problem = DeclarationProblem::TypeVariableUsedBothWays(self.text(name));
            self.report_unless_extended(Finding::new(span, problem), Extension::IndexAsValue);
            if self.dialect == Dialect::MiniZinc {
                return false;
            }
        }
        let variables_of = |ty: Ty| variables_in(types, ty).into_iter().map(|variable| variable.id);
        let bound: Vec<_> =
            parameters.iter().flat_map(|parameter| variables_of(parameter.ty)).collect();
        let unbound = variables_of(result).find(|variable| !bound.contains(variable));
        if let Some(variable) =
            unbound.filter(|_| parameters.iter().all(|parameter| !parameter.ty.is_error()))
        {
            self.error(
                span,
                DeclarationProblem::UnboundTypeVariable(types.variable(variable, false).into()),
            );
        }
        unbound.is_none()
    }

    /// `exact` has the bindings of one call. Without them, the body must suit every call.
    pub(super) fn function_body(
        &mut self,
        item: ItemId,
        function: &Function,
        exact: Option<Generics>,
    ) {
        let ast = self.ast;
        let types = self.types;
        let signature = self.program.symbols.function(item).and_then(|id| self.signatures_of(id));
        let (parameters, result) = signature.as_ref().map_or((&[][..], Ty::ANN), |signature| {
            (&signature[0].parameters[..], signature[0].result)
        });
        let origin = self.program.origin(item);
        let is_lax = self.dialect == Dialect::MiniZinc || origin == Origin::Installed;
        let written = parameters.iter().map(|parameter| parameter.ty);
        let generics = Generics::of(types, &ast.names, written).lax_if(is_lax);
        self.annotations(&ast[function.annotations], Ty::BOTTOM);
        self.defaults(&function.parameters, parameters);
        let body = Body { function, parameters, result, is_lax };
        let is_strict = !is_lax && origin == Origin::User && exact.is_none();
        let generics = exact.unwrap_or(generics);
        // The tables keep the last reading, so the widest comes last.
        let Some(narrower) = is_strict.then(|| self.failed_reading(&body, &generics)).flatten()
        else {
            self.read_body(&body, &generics);
            return;
        };
        let (_, widest) = self.capturing(|checker| checker.read_body(&body, &generics));
        self.reporter.append(if widest.errors > 0 { &widest } else { &narrower });
    }

    /// `any $T` is `var opt` in a body, but a call may make it less. That matters where the body
    /// must supply one: in the result, and as the argument of a function value.
    fn failed_reading(&mut self, body: &Body, generics: &Generics) -> Option<Findings> {
        let types = self.types;
        let value = body.function.body?;
        let functions =
            body.parameters.iter().map(|it| it.ty).filter(|&ty| types.contains_function(ty));
        // Other errors may come of overloads that only a par argument makes ambiguous.
        let is_lambda = |expr| matches!(self.ast[expr], Expr::Lambda(_));
        let has_functions = functions.clone().next().is_some()
            || self.ast.has_function_values && self.ast.within(value).any(is_lambda);
        let uses = functions.chain([body.result]).flat_map(|ty| variables_in(types, ty));
        let variables: IndexSet<_> = uses.filter(|it| it.keeps_inst).map(|it| it.id).collect();
        let variables = variables.into_iter().take(VARIABLES_REREAD);
        variables.flat_map(|variable| generics.narrower_readings(variable)).find_map(|reading| {
            let (fits, findings) = self.capturing(|checker| checker.read_body(body, &reading));
            if fits {
                return Some(findings).filter(|findings| has_functions && findings.errors > 0);
            }
            let problem = DeclarationProblem::NotForEveryCall {
                expected: reading.inside(types, body.result).into(),
                found: self.type_of(value).into(),
            };
            let finding = Finding::new(self.span(value), problem)
                .related(self.result_span(body.function), Related::Declaration);
            Some(self.capturing(|checker| checker.report(finding)).1)
        })
    }

    fn result_span(&self, function: &Function) -> Span {
        match function.result {
            FunctionResult::Written(result) => self.ast[result].span,
            _ => self.ast[function.name].span,
        }
    }

    /// Checks the body as `generics` shows it, and tells whether it fits the result.
    fn read_body(&mut self, body: &Body, generics: &Generics) -> bool {
        let types = self.types;
        let &Body { function, parameters, result, is_lax } = body;
        self.frame.generics = Some(generics.clone());
        self.scoped(|checker| {
            for (declaration, parameter) in function.parameters.iter().zip(parameters) {
                let ty = generics.inside(types, parameter.ty);
                checker.bind_irrefutable(declaration.pattern, ty, Binding::Local);
            }
            if let Some(name) = function.call_annotations {
                checker.bind_irrefutable(name, types.list(Ty::ANN), Binding::Local);
            }
            let Some(value) = function.body else { return true };
            let expected = Expected {
                ty: generics.inside(types, result),
                situation: Situation::Result(checker.ast.binding_text(function.name).to_owned()),
                because: Some(checker.result_span(function)),
            };
            let found = checker.infer_offered(value, expected.ty);
            let is_open =
                |ty: Ty| types.is_generic(ty) && (is_lax || !types.is_generic(types.scalar(ty)));
            generics.has_any_result
                || is_open(expected.ty) && checker.can_instantiate(expected.ty, found)
                || checker.require(value, found, &expected) == found
        })
    }

    /// Whether `found` fits `pattern` for some values of its variables.
    pub(super) fn can_instantiate(&self, pattern: Ty, found: Ty) -> bool {
        can_instantiate(self.types, &self.ast.names, self.dialect, pattern, found)
    }
}

/// Whether `found` fits `pattern` for some values of its variables.
pub(super) fn can_instantiate(
    types: &Types,
    names: &Names,
    dialect: Dialect,
    pattern: Ty,
    found: Ty,
) -> bool {
    let mut unifier = Unifier::new(types, dialect).ordered_by(names);
    unifier.constrain(pattern, found).is_ok()
        && types.is_subtype(found, types.erase_index_enums(unifier.resolve(pattern)))
}
