//! The signatures and bodies of functions, and lambdas.

use std::sync::Arc;

use smallvec::SmallVec;

use super::ascription::Site;
use super::expectation::Expected;
use super::patterns::Binding;
use super::{Checker, Role};
use crate::diagnostics::{DeclarationProblem, Situation};
use crate::overload::{Parameter, Signature, Unifier};
use crate::program::{Callable, CallableId, CallableKind};
use crate::settings::Dialect;
use crate::source::Origin;
use crate::syntax::{
    Declaration, ExprId, Function, FunctionResult, ItemId, ItemKind, Known, Lambda, Name, Names,
};
use crate::types::{Kind, Ty, Types, VariableId};

/// How the body of a generic function sees its type-inst variables: `$$E` as `int`, and `$T` as
/// a type of which nothing is known.
#[derive(Clone, Default)]
pub(super) struct Generics {
    elements: Vec<Name>,
    /// The variables that stand for any number of dimensions. A body cannot tell them apart.
    indices: Vec<Name>,
    /// Whether all the variables for elements count as one, as they do in MiniZinc.
    is_lax: bool,
}

impl Generics {
    fn of(types: &Types, names: &Names, signature: impl Iterator<Item = Ty>) -> Generics {
        let mut generics = Generics::default();
        signature.for_each(|ty| generics.collect(types, names, ty, false));
        generics
    }

    fn collect(&mut self, types: &Types, names: &Names, ty: Ty, is_index: bool) {
        match *types.kind(ty) {
            _ if !types.is_generic(ty) => {}
            Kind::Variable(variable) => match variable.id {
                VariableId::General(name) if is_index => self.indices.push(name),
                VariableId::General(name) => self.elements.push(name),
                VariableId::Enumerable(_) | VariableId::Hole(_) => {}
            },
            Kind::Array { index, element } => {
                self.collect(types, names, index, true);
                self.collect(types, names, element, false);
            }
            _ => {
                for part in types.parts_in_order(ty, names) {
                    self.collect(types, names, part, false);
                }
            }
        }
    }

    fn inside(&self, types: &Types, ty: Ty) -> Ty {
        types.substitute(ty, &mut |variable| {
            let opaque = match variable.id {
                VariableId::General(name) if self.indices.contains(&name) => {
                    types.variable(VariableId::General(self.indices[0]), false)
                }
                VariableId::General(name) => types.variable(
                    VariableId::General(
                        self.elements.first().copied().filter(|_| self.is_lax).unwrap_or(name),
                    ),
                    false,
                ),
                VariableId::Enumerable(_) | VariableId::Hole(_) => Ty::INT,
            };
            opaque.with_var(true).with_opt(true)
        })
    }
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
        let parameters: SmallVec<[Parameter; 4]> =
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

    /// Each variable of the result comes from a parameter, and none is both an index and an element.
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
        if let Some(&name) = generics.indices.iter().find(|name| generics.elements.contains(name)) {
            self.error(span, DeclarationProblem::TypeVariableUsedBothWays(self.text(name)));
            return false;
        }
        let variables_of = |ty: Ty| {
            let mut found = Vec::new();
            types.substitute(ty, &mut |variable| {
                found.push(variable.id);
                Ty::INT
            });
            found
        };
        let bound: Vec<_> =
            parameters.iter().flat_map(|parameter| variables_of(parameter.ty)).collect();
        let unbound = variables_of(result).into_iter().find(|variable| !bound.contains(variable));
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

    pub(super) fn function_body(&mut self, item: ItemId, function: &Function) {
        let ast = self.ast;
        let types = self.types;
        let signature = self.program.symbols.function(item).and_then(|id| self.signatures_of(id));
        let (parameters, result) = signature.as_ref().map_or((&[][..], Ty::ANN), |signature| {
            (&signature[0].parameters[..], signature[0].result)
        });
        let is_lax =
            self.dialect == Dialect::MiniZinc || self.program.origin(item) == Origin::Installed;
        let generics = Generics {
            is_lax,
            ..Generics::of(types, &self.ast.names, parameters.iter().map(|parameter| parameter.ty))
        };
        self.annotations(&ast[function.annotations], Ty::BOTTOM);
        self.defaults(&function.parameters, parameters);
        self.frame.generics = Some(generics.clone());
        self.scoped(|checker| {
            for (declaration, parameter) in function.parameters.iter().zip(parameters) {
                checker.bind_irrefutable(
                    declaration.pattern,
                    generics.inside(types, parameter.ty),
                    Binding::Local,
                );
            }
            if let Some(name) = function.call_annotations {
                checker.bind_irrefutable(name, types.list(Ty::ANN), Binding::Local);
            }
            let Some(body) = function.body else { return };
            let because = match function.result {
                FunctionResult::Written(result) => ast[result].span,
                _ => ast[function.name].span,
            };
            let expected = Expected {
                ty: generics.inside(types, result),
                situation: Situation::Result(ast.binding_text(function.name).to_owned()),
                because: Some(because),
            };
            checker.offer_unions(body, expected.ty);
            let found = checker.infer(body);
            let is_open =
                |ty: Ty| types.is_generic(ty) && (is_lax || !types.is_generic(types.scalar(ty)));
            if !(is_open(expected.ty) && checker.can_instantiate(expected.ty, found)) {
                checker.require(body, found, &expected);
            }
        });
    }

    /// Whether `found` fits `pattern` for some values of its variables.
    pub(super) fn can_instantiate(&self, pattern: Ty, found: Ty) -> bool {
        can_instantiate(self.types, &self.ast.names, self.dialect, pattern, found)
    }

    /// Annotations and default values of parameters, which do not see the other parameters.
    fn defaults(&mut self, declarations: &[Declaration], parameters: &[Parameter]) {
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
        self.offer_unions(value, expected.ty);
        let found = self.infer(value);
        if !self.can_instantiate(expected.ty, found) {
            self.require(value, found, expected);
        }
    }

    pub(super) fn lambda(&mut self, lambda: &Lambda) -> Ty {
        let types = self.types;
        let written = |checker: &mut Self, written| match checker.frame.generics.clone() {
            Some(generics) => generics.inside(types, checker.ascribe(written, Site::Signature)),
            None => checker.ascribe(written, Site::Other),
        };
        let parameters: Vec<Ty> =
            lambda.parameters.iter().map(|parameter| written(self, parameter.ty)).collect();
        let declared = lambda.result.map(|result| Expected {
            ty: written(self, result),
            situation: Situation::Result("lambda".to_owned()),
            because: Some(self.ast[result].span),
        });
        let result = self.scoped(|checker| {
            for (declaration, &ty) in lambda.parameters.iter().zip(&parameters) {
                checker.bind_irrefutable(declaration.pattern, ty, Binding::Local);
                checker.annotations(&checker.ast[declaration.annotations], ty);
                if let Some(value) = declaration.value {
                    checker.error(checker.span(value), DeclarationProblem::DefaultInLambda);
                }
            }
            match declared {
                Some(expected) => {
                    checker.check(lambda.body, &expected);
                    expected.ty
                }
                None => checker.infer(lambda.body),
            }
        });
        types.function(result, parameters)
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
