//! Calls and operators: gathering the candidates, and acting on the tournament's verdict.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::reporting::Gate;
use super::tables::ReferenceId;
use super::{Call, Checker, Reference, Trace, United};
use crate::diagnostics::{CallProblem, ExpressionProblem, NameProblem};
use crate::overload::{Argument, Parameter, Signature, Tournament, Verdict};
use crate::program::Program;
use crate::source::Span;
use crate::syntax::{Expr, ExprId, ItemKind, Known, Name};
use crate::types::{Kind, Ty, VariableId};

type Arguments = SmallVec<[Argument; 3]>;

/// The outcome of each call so far, by name and argument types.
#[derive(Default)]
pub(super) struct Memo {
    /// `None` is a failure.
    calls: FxHashMap<(Name, Arguments), Option<Winner>>,
    /// Most calls are of binary operators, and these are looked up without a list of arguments.
    operations: FxHashMap<(Name, Ty, Ty), Winner>,
}

#[derive(Clone, Copy)]
struct Winner {
    reference: ReferenceId,
    result: Ty,
}

impl Memo {
    fn note_operation(&mut self, (name, arguments): &(Name, Arguments), winner: Winner) {
        if let [left, right] = arguments[..]
            && name.is_operator()
        {
            self.operations.insert((*name, left.ty, right.ty), winner);
        }
    }
}

/// A call, with its arguments checked.
pub(super) struct CallSite<'a> {
    pub(super) expr: ExprId,
    /// The node that is to resolve to the winner: the callee, or an operation itself.
    pub(super) head: ExprId,
    pub(super) name: Name,
    pub(super) arguments: Arguments,
    /// The syntax of the arguments.
    pub(super) values: &'a [ExprId],
}

impl CallSite<'_> {
    /// Whether it is written as an operation, with no callee of its own.
    pub(super) fn is_operation(&self) -> bool {
        self.head == self.expr
    }

    /// The callee, or the symbol of the operator.
    pub(super) fn name_span(&self, program: &Program) -> Span {
        match program.ast[self.head] {
            Expr::Unary { .. } | Expr::Binary { .. } if self.is_operation() => {
                program.operator_span(self.expr)
            }
            _ => program.ast.span(self.head),
        }
    }
}

impl Checker<'_> {
    pub(super) fn name_span(&self, site: &CallSite) -> Span {
        site.name_span(self.program)
    }

    /// The type of an operation on two checked operands.
    #[inline]
    pub(super) fn binary(&mut self, expr: ExprId, operator: Name, operands: [ExprId; 2]) -> Ty {
        let key = (operator, self.type_of(operands[0]), self.type_of(operands[1]));
        match self.calls.operations.get(&key) {
            Some(winner) if self.frame.traced.is_none() => {
                self.tables.references.repeat(expr, winner.reference);
                winner.result
            }
            _ => self.operation(expr, operator, &operands),
        }
    }

    pub(super) fn operation(&mut self, expr: ExprId, operator: Name, operands: &[ExprId]) -> Ty {
        let arguments: Arguments =
            operands.iter().map(|&operand| Argument::positional(self.type_of(operand))).collect();
        let is_structure = |argument: &Argument| {
            matches!(self.types.kind(argument.ty), Kind::Tuple(_) | Kind::Record(_))
        };
        if operator == Name::CONCAT && arguments.iter().all(is_structure) {
            return self.concatenate(arguments[0].ty, arguments[1].ty, self.span(expr));
        }
        let mut site = CallSite { expr, head: expr, name: operator, arguments, values: operands };
        if !operator.is_operator() {
            self.settle_by_name(&mut site);
        }
        self.resolve_by_name(site)
    }

    fn settle_by_name(&mut self, site: &mut CallSite) -> Vec<Vec<United>> {
        if !site.values.iter().any(|&value| self.is_open(value)) {
            return Vec::new();
        }
        let candidates = self.signatures_named(site.name);
        self.settle(site, &candidates)
    }

    /// `subject` is the type of what the call annotates, which some annotations take as an argument.
    pub(super) fn call(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        values: &[ExprId],
        subject: Option<Ty>,
    ) -> Ty {
        self.infer_closed(values);
        self.call_with_checked(expr, callee, values, subject)
    }

    /// As [`Checker::call`], where all but the open arguments are checked.
    pub(super) fn call_with_checked(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        values: &[ExprId],
        subject: Option<Ty>,
    ) -> Ty {
        let name = self.ast.identifier(callee);
        let Some(mut site) = self.call_site(expr, callee, values) else { return Ty::ERROR };
        let Some(name) = name.filter(|&name| !self.is_function_value(name)) else {
            return self.call_value(site);
        };
        if let Some(ty) = self.numbered_instance(&site) {
            return ty;
        }
        let united = self.settle_by_name(&mut site);
        if let Some(signatures) = self.visit_signatures(&site) {
            let declared: Vec<_> = self
                .program
                .symbols
                .overloads(name)
                .iter()
                .filter_map(|&id| self.signatures_of(id))
                .collect();
            let candidates: Vec<_> =
                signatures.iter().chain(declared.iter().flat_map(|group| group.iter())).collect();
            return self.resolve_among(&site, &candidates);
        }
        if self.makes_abstract_attribute(&site) {
            return Ty::ERROR;
        }
        let mut with_subject;
        if let Some((ty, position)) =
            subject.and_then(|ty| Some((ty, self.subject_position(name, values.len())?)))
        {
            site.arguments.insert(
                position,
                Argument::positional(if ty == Ty::ANONYMOUS { Ty::BOTTOM } else { ty }),
            );
            with_subject = values.to_vec();
            with_subject.insert(position, expr);
            site.values = &with_subject;
        }
        let result = self.resolve_by_name(site);
        if let Some((traced, Some(trace))) = &mut self.frame.traced
            && *traced == expr
        {
            trace.united = united;
        }
        result
    }

    pub(super) fn call_site<'v>(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        values: &'v [ExprId],
    ) -> Option<CallSite<'v>> {
        let mut arguments = Arguments::new();
        for &value in values {
            let name = match self.ast[value] {
                Expr::Named { name, .. } => Some(name),
                _ => None,
            };
            let problem = match name {
                None if arguments.last().is_some_and(|last| last.name.is_some()) => {
                    CallProblem::PositionalAfterNamed
                }
                Some(name) if self.ast.names[name].starts_with('_') => {
                    CallProblem::PrivateParameter(self.text(name))
                }
                _ => {
                    arguments.push(Argument { name, ty: self.type_of(value) });
                    continue;
                }
            };
            self.error(self.span(value), problem);
            return None;
        }
        Some(CallSite {
            expr,
            head: callee,
            name: self.ast.identifier(callee).unwrap_or(Name::FUNCTION_VALUE),
            arguments,
            values,
        })
    }

    /// Where an annotation with `written` arguments takes what it annotates as one more.
    pub(super) fn subject_position(&self, name: Name, written: usize) -> Option<usize> {
        let ast = self.ast;
        let symbols = &self.program.symbols;
        symbols.overloads(name).iter().find_map(|&id| match &ast[symbols.callables[id].item].kind {
            ItemKind::Function(function) if function.parameters.len() == written + 1 => {
                function.parameters.iter().position(|parameter| {
                    ast.has_annotation(parameter.annotations, Known::AnnotatedExpression)
                })
            }
            _ => None,
        })
    }

    /// Whether `name` is a variable of function type, which hides the functions of its name.
    fn is_function_value(&mut self, name: Name) -> bool {
        let symbols = &self.program.symbols;
        let ty = match (self.scopes.get(name), symbols.value(name)) {
            (Some(local), _) => local.ty,
            (None, Some(symbol)) if self.ast.has_function_values => self.symbol_type(symbol),
            _ => return false,
        };
        let is_function = |&member: &Ty| matches!(self.types.kind(member), Kind::Function { .. });
        self.types.members(&ty).iter().any(is_function)
            || ty.is_error() && symbols.overloads(name).is_empty()
    }

    /// The type of a callee that is a value. It and its arguments offer each other their types.
    fn infer_callee(&mut self, site: &mut CallSite) -> Ty {
        let types = self.types;
        let hole = types.variable(VariableId::Hole(0), true);
        let open = self.open_among(site.values);
        open.iter().for_each(|&argument| site.arguments[argument].ty = hole);
        let callee = if self.is_open(site.head) {
            let offer = types.function(hole, site.arguments.iter().map(|argument| argument.ty));
            self.infer_offered(site.head, offer)
        } else {
            self.infer(site.head)
        };
        for argument in open {
            let offer = match types.kind(callee) {
                Kind::Function { parameters, .. } => parameters.get(argument).copied(),
                _ => None,
            };
            let found = self.infer_offered(site.values[argument], offer.unwrap_or(Ty::ERROR));
            // An argument too many must not hide the error about their number.
            site.arguments[argument].ty = if offer.is_some() { found } else { Ty::BOTTOM };
        }
        callee
    }

    fn call_value(&mut self, mut site: CallSite) -> Ty {
        let callee = self.infer_callee(&mut site);
        let (result, parameters) = match self.types.kind(callee) {
            Kind::Error => return Ty::ERROR,
            Kind::Function { result, parameters } if !callee.is_opt() => (*result, parameters),
            _ => {
                return self.error(self.name_span(&site), CallProblem::NotCallable(callee.into()));
            }
        };
        let signature = Signature {
            name: site.name,
            declaration: None,
            parameters: parameters.iter().map(|&ty| Parameter::unnamed(ty)).collect(),
            result,
            has_body: true,
            is_from_library: false,
        };
        // The variables in a value's type are those of the enclosing function, and must stay opaque.
        let opaque_misfit = site.arguments.iter().zip(parameters).position(|(argument, &ty)| {
            self.types.is_generic(ty) && !self.types.is_subtype(argument.ty, ty)
        });
        if let Some(argument) = opaque_misfit {
            return self.report(self.explain().argument_mismatch(
                &site,
                &signature,
                argument,
                parameters[argument],
            ));
        }
        if self.resolve_among(&site, &[&signature]).is_error() { Ty::ERROR } else { result }
    }

    fn resolve_by_name(&mut self, mut site: CallSite) -> Ty {
        let overloads = self.program.symbols.overloads(site.name);
        if overloads.is_empty() {
            return self.no_function(&site);
        }
        let is_traced = self.frame.traced.as_ref().is_some_and(|traced| traced.0 == site.expr);
        let key = (site.name, std::mem::take(&mut site.arguments));
        match self.calls.calls.get(&key).copied().filter(|_| !is_traced) {
            Some(Some(Winner { reference, result })) => {
                self.tables.references.repeat(site.head, reference);
                self.tables.exprs.insert(site.head, self.tables.references[reference].ty);
                self.calls.note_operation(&key, Winner { reference, result });
                return result;
            }
            Some(None) if self.reporter.gate() < Gate::Listed => {
                self.reporter.count_error();
                return Ty::ERROR;
            }
            _ => site.arguments = key.1.clone(),
        }
        let groups: Vec<_> =
            overloads.iter().filter_map(|&id| self.signatures_for(id, &site)).collect();
        let mut candidates: Vec<&Signature> =
            groups.iter().flat_map(|group| group.iter()).collect();
        if let Some(named) = site.arguments.iter().position(|argument| argument.name.is_some()) {
            // What the compiler or a solver implements has no parameter names that a call may use.
            candidates.retain(|candidate| {
                candidate.has_body || !candidate.is_from_library || candidate.result == Ty::ANN
            });
            if candidates.is_empty() {
                return self.error(
                    self.span(site.values[named]),
                    CallProblem::NamedArgumentToBuiltin(self.text(site.name)),
                );
            }
        }
        let is_complete = groups.len() == overloads.len();
        if !is_complete
            && candidates
                .iter()
                .all(|candidate| candidate.match_arguments(&site.arguments).is_err())
        {
            return self.error(self.name_span(&site), NameProblem::Circular(self.text(site.name)));
        }
        let (result, findings) =
            self.capturing(|checker| checker.resolve_among(&site, &candidates));
        self.reporter.append(&findings);
        if is_complete
            && self.reporter.gate() != Gate::Dropped
            && site.arguments.iter().all(|argument| argument.name.is_none())
        {
            let reference = self.tables.references.id(site.head).filter(|_| !result.is_error());
            let winner = reference.map(|reference| Winner { reference, result });
            if findings.errors > 0 || winner.is_some() && findings.warnings == 0 {
                self.calls.calls.insert(key, winner);
            }
        }
        result
    }

    fn no_function(&mut self, site: &CallSite) -> Ty {
        let is_library_function = self
            .explain()
            .include_hint(site.name, self.name_span(site), |declaration| declaration.is_function())
            .is_some();
        if site.is_operation() || is_library_function || !self.is_defined(site.name) {
            return self.report_undefined(site.name, self.explain().undefined_call(site));
        }
        let found = self.infer(site.head);
        // A file that is missing may have a function of this name.
        if found.is_error() || self.program.is_partial {
            return Ty::ERROR;
        }
        self.report(self.explain().not_callable(site, found))
    }

    pub(super) fn resolve_among(&mut self, site: &CallSite, candidates: &[&Signature]) -> Ty {
        let is_broken = |candidate: &&Signature| {
            candidate.parameters.iter().any(|parameter| parameter.ty.is_error())
        };
        if site.arguments.iter().any(|argument| argument.ty.is_error())
            || candidates.iter().any(is_broken)
        {
            return self.doubtful_call(site, candidates);
        }
        let names = &self.ast.names;
        let tournament =
            Tournament::run(self.types, names, self.dialect, candidates, &site.arguments);
        if let Some((traced, trace)) = &mut self.frame.traced
            && *traced == site.expr
        {
            *trace = Some(Trace {
                arguments: site.arguments.to_vec(),
                candidates: candidates.iter().map(|&candidate| candidate.clone()).collect(),
                tournament: tournament.clone(),
                united: Vec::new(),
            });
        }
        if let Verdict::Ambiguous(tied) | Verdict::Arbitrary(tied) = &tournament.verdict {
            let tied: Vec<_> = tied.iter().map(|&position| candidates[position]).collect();
            self.report(self.explain().tie(site, &tied, tournament.winner().is_some()));
        }
        let Some((winner, instance)) = tournament.winner() else {
            return if tournament.verdict == Verdict::NoneFits {
                self.report(self.explain().failed_call(site, candidates, &tournament))
            } else {
                Ty::ERROR
            };
        };
        let winner = candidates[winner];
        if !matches!(tournament.verdict, Verdict::Arbitrary(_)) {
            self.report_twin(site, winner, candidates);
        }
        let Some(instance) = self.with_defaults(site, winner, instance) else { return Ty::ERROR };
        if let Some((traced, Some(trace))) = &mut self.frame.traced
            && *traced == site.expr
        {
            trace.tournament.revise_winner(&instance);
        }
        let enumerates_bool = instance.bindings.iter().any(|&(variable, value)| {
            matches!(variable, VariableId::Enumerable(_)) && value.base() == Ty::BOOL
        });
        if enumerates_bool {
            self.doubts.enumerated_bools.push(site.head);
        }
        for (argument, &position) in instance.positions.iter().enumerate() {
            let value = site.values[argument];
            let parameter = winner.parameters[position];
            let is_named = site.arguments[argument].name.is_some();
            let keeps_anything = instance.parameters[argument] == Ty::ANONYMOUS;
            if site.arguments[argument].ty == Ty::ANONYMOUS && !keeps_anything {
                return self.error(self.span(value), ExpressionProblem::UntypedAnonymous);
            }

            if let Some(declaration) = parameter.declaration.filter(|_| is_named) {
                self.tables
                    .references
                    .insert(value, Reference::to(declaration, instance.parameters[argument]));
            }
        }
        let result = instance.result;
        if let Some(declaration) = winner.declaration {
            let symbols = &self.program.symbols;
            let ty = self.types.function(result, instance.parameters.iter().copied());
            let call = self
                .tables
                .calls
                .alloc(Call { callable: symbols.callable(winner.name, declaration), instance });
            self.record_winner(site, Reference { declaration, ty, call: Some(call) });
        }
        result
    }

    /// A call that an earlier error leaves in doubt gets no error of its own. Its name still
    /// resolves if it can mean only one thing, and a plain sole overload still gives its result.
    fn doubtful_call(&mut self, site: &CallSite, candidates: &[&Signature]) -> Ty {
        let [sole] = candidates else { return Ty::ERROR };
        if let Some(declaration) = sole.declaration {
            self.record_winner(site, Reference::to(declaration, self.pattern_type(declaration)));
        }
        if self.types.is_generic(sole.result) { Ty::ERROR } else { sole.result }
    }

    fn record_winner(&mut self, site: &CallSite, resolution: Reference) {
        self.tables.references.insert(site.head, resolution);
        self.tables.exprs.insert(site.head, resolution.ty);
    }
}
