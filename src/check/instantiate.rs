//! Checks the body of a generic function again, with the types that one call binds.

use indexmap::IndexMap;
use rustc_hash::FxHashSet;

use super::generics::Generics;
use super::{Call, Checker, Tables, variables_in};
use crate::diagnostics::{Extension, Finding, Findings, Problem, Related};
use crate::overload::Signature;
use crate::program::Program;
use crate::settings::{Dialect, limits, with_stack};
use crate::source::{Origin, Span};
use crate::syntax::{ExprId, ItemId, ItemKind};
use crate::types::{Ty, Types, VariableId};

/// The values of a generic function's type-inst variables.
pub(crate) type Bindings = Vec<(VariableId, Ty)>;

impl Call {
    /// The value of each variable of `signature`, in the order of the signature.
    pub(crate) fn bindings(&self, types: &Types, signature: &Signature) -> Bindings {
        let mut bindings = Bindings::new();
        for variable in signature.parameters.iter().flat_map(|it| variables_in(types, it.ty)) {
            let value = self.instance.bindings.iter().find(|it| it.0 == variable.id);
            if bindings.iter().all(|it| it.0 != variable.id) {
                bindings.push((variable.id, value.map_or(Ty::BOTTOM, |it| it.1)));
            }
        }
        bindings
    }
}

/// `bindings` with `int` for every `$$E`.
pub(crate) fn with_numbers_for_enums(bindings: &[(VariableId, Ty)]) -> Bindings {
    let erased = bindings.iter().map(|&(variable, ty)| match variable {
        VariableId::Enumerable(_) => (variable, Ty::INT.with_bits_of(ty)),
        _ => (variable, ty),
    });
    erased.collect()
}

/// A checker that knows the signatures of a program, and checks generic bodies on demand.
pub(crate) struct Instantiator<'a>(Checker<'a>);

impl<'a> Instantiator<'a> {
    /// `types` are those with which `program` has been checked.
    pub(crate) fn new(program: &'a Program, types: &'a Types) -> Instantiator<'a> {
        let mut checker = Checker::new(program, types);
        checker.declare_schema();
        checker.check_signatures();
        Instantiator(checker)
    }

    /// The tables in which the body of `item` has the exact types for `bindings`, if it is right
    /// with those.
    pub(crate) fn check(&mut self, item: ItemId, bindings: &[(VariableId, Ty)]) -> Option<&Tables> {
        (self.findings(item, Generics::bound_to(bindings)).errors == 0).then_some(&self.0.tables)
    }

    fn findings(&mut self, item: ItemId, generics: Generics) -> Findings {
        let checker = &mut self.0;
        let ItemKind::Function(function) = &checker.ast[item].kind else {
            return Findings::default();
        };
        checker.declared_unions.clear();
        checker.tables.unnarrowed.clear();
        let check = |checker: &mut Checker| checker.function_body(item, function, Some(generics));
        checker.in_item(item, None, |checker| checker.capturing(check)).1
    }
}

/// Finds the instances that are wrong, from one call to the next.
struct InstanceSearch<'a> {
    instantiator: Instantiator<'a>,
    /// The generic functions of the model whose bodies are right in themselves.
    generic: FxHashSet<ItemId>,
    /// The first error of each instance. One that is being checked has none.
    errors: IndexMap<(ItemId, Bindings), Option<Finding>>,
}

/// The instance that the callee `head` asks for, if it is of one of the `generic` functions.
fn instance_at(
    checker: &Checker,
    generic: &FxHashSet<ItemId>,
    head: ExprId,
) -> Option<(ItemId, Bindings)> {
    let (call, types) = (checker.tables.call(head)?, checker.types);
    let item = Some(checker.program.symbols.callables[call.callable?].item)
        .filter(|it| generic.contains(it))?;
    let bindings = call.bindings(types, checker.tables.signature(call.callable?)?);
    // `[]` and `<>` leave a variable open, and then there is no type to check with.
    let is_exact =
        |ty: Ty| types.leaf(ty).base() != Ty::BOTTOM && !ty.is_error() && !types.is_generic(ty);
    bindings.iter().all(|it| is_exact(it.1)).then_some((item, bindings))
}

impl InstanceSearch<'_> {
    /// The first error in an instance, or in one that it calls.
    fn error_in(&mut self, item: ItemId, bindings: Bindings) -> Option<Finding> {
        let key = (item, bindings);
        if self.errors.contains_key(&key) || self.errors.len() >= limits::INSTANCES {
            return self.errors.get(&key)?.clone();
        }
        self.errors.insert(key.clone(), None);
        // MiniZinc does not hold an instance to its result type.
        let findings =
            self.instantiator.findings(item, Generics::bound_to(&key.1).with_any_result());
        let error = findings.listed.into_iter().find(Finding::is_error).or_else(|| {
            let checker = &self.instantiator.0;
            let ItemKind::Function(function) = &checker.ast[item].kind else { return None };
            let heads = checker.ast.within(function.body?);
            let called =
                Vec::from_iter(heads.filter_map(|it| instance_at(checker, &self.generic, it)));
            called
                .into_iter()
                .find_map(|(item, bindings)| with_stack(|| self.error_in(item, bindings)))
        });
        self.errors.insert(key, error.clone());
        error
    }
}

impl Checker<'_> {
    /// Checks each generic function of the model for the types of each of its calls.
    pub(super) fn check_instances(&mut self) {
        let (program, ast, types) = (self.program, self.ast, self.types);
        let is_generic = |&(item, _): &(ItemId, _)| {
            let signature = program.symbols.function(item).and_then(|it| self.tables.signature(it));
            signature.is_some_and(|it| it.has_generic_parameter(types))
        };
        let functions =
            program.users_items().filter(|it| matches!(it.1.kind, ItemKind::Function(_)));
        let functions = Vec::from_iter(functions.filter(is_generic));
        if functions.is_empty() || self.reporter.findings.is_full() {
            return;
        }
        let errors = self.reporter.findings.listed.iter().filter(|it| it.is_error());
        let has_error = |place: Span| errors.clone().any(|it| place.encloses(it.span));
        let generic = functions
            .iter()
            .filter(|it| !it.1.is_broken && !has_error(it.1.span))
            .map(|it| it.0)
            .collect();
        let is_outside = |place: Span| {
            program.sources[place.file].origin == Origin::User
                && !functions.iter().any(|it| it.1.span.encloses(place))
        };
        let heads = self.tables.references.iter().filter(|it| it.1.call.is_some()).map(|it| it.0);
        let calls = heads.filter_map(|head| Some((head, instance_at(self, &generic, head)?)));
        let calls = Vec::from_iter(calls.filter(|it| is_outside(ast.span(it.0))));
        if calls.is_empty() {
            return;
        }
        let mut search = InstanceSearch {
            instantiator: Instantiator::new(program, types),
            generic,
            errors: IndexMap::new(),
        };
        for (head, (item, bindings)) in calls {
            let Some(cause) = search.error_in(item, bindings.clone()) else { continue };
            // The extended dialect runs such a function on the numbers of the members.
            let counts = search.error_in(item, with_numbers_for_enums(&bindings)).is_none();
            let is_callee = ast.identifier(head).is_some();
            let call = ast
                .parent(head)
                .filter(|&it| is_callee && ast.span(it).start == ast.span(head).start);
            let place = ast.span(call.unwrap_or(head));
            if counts && self.dialect == Dialect::Extended {
                self.reporter.findings.note_extension(place, Extension::CountingWithEnum);
                continue;
            }
            let ItemKind::Function(function) = &ast[item].kind else { continue };
            let named = bindings
                .iter()
                .map(|&(variable, ty)| (types.variable(variable, false).into(), ty.into()));
            let inner = cause.span;
            let problem = Problem::WrongInstance {
                function: ast.binding_text(function.name).to_owned(),
                bindings: named.collect(),
                cause: Box::new(cause),
            };
            let finding = Finding::new(place, problem).related(inner, Related::Instance);
            self.reporter.findings.push(Finding { allowed_in_extended: counts, ..finding });
        }
    }
}
