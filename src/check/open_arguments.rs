//! Arguments that take their types from the callee: untyped lambdas, and names of functions.
//!
//! The other arguments bound the callee's variables. Each *open* one is checked once the variables
//! in its parameters are known, which bounds those in its result, and again if they widen. Those
//! that are ready are checked together, so their order plays no part. The call then has the types
//! of all its arguments, and goes through the tournament like any other.

use rustc_hash::FxHashMap;

use super::Checker;
use super::calls::CallSite;
use super::generics::variables_in;
use crate::diagnostics::Findings;
use crate::overload::{Instance, Signature, Unifier};
use crate::syntax::{Expr, ExprId, Known, Name, PatternId};
use crate::types::{Kind, Ty, Types, VariableId};

/// How often one call, with all those inside it, may check an argument over again.
const RECHECKS: usize = 256;

/// One of the variables that became one in a call.
#[derive(Clone, Copy)]
pub(crate) enum United {
    /// A type-inst variable of the callee, or of a function that is passed to it.
    Variable(Name, VariableId),
    /// A lambda's parameter.
    Parameter(PatternId),
}

/// An open argument, as one candidate sees it.
struct Open {
    value: ExprId,
    declared: Ty,
    /// The callee's variables that it needs to know.
    inputs: Vec<VariableId>,
    /// The name and type of a function with one overload, until its variables are in the table.
    unrelated: Option<(Name, Ty)>,
    /// The offer under which it was last checked, and what was wrong then.
    checked: Option<(Ty, Findings)>,
}

/// The work on one candidate.
struct Solver<'a> {
    unifier: Unifier<'a>,
    fresh: FxHashMap<VariableId, United>,
    /// Whether the lower bounds have told all they can, so that upper ones count.
    is_stalled: bool,
}

impl Solver<'_> {
    /// What the place offers `open`, with a hole for all that is unknown or is its to decide.
    fn offer(&mut self, types: &Types, open: &Open) -> Ty {
        types.substitute(open.declared, &mut |variable| {
            let known = self.unifier.known(variable.id, self.is_stalled);
            let known = known.filter(|_| open.inputs.contains(&variable.id));
            known.unwrap_or_else(|| types.variable(VariableId::Hole(0), true))
        })
    }

    /// The offer for `open`, if it is complete and new.
    fn next_offer(&mut self, types: &Types, open: &Open) -> Option<Ty> {
        let is_ready = open.unrelated.is_none()
            && open.inputs.iter().all(|&it| self.unifier.known(it, self.is_stalled).is_some());
        let offer = is_ready.then(|| self.offer(types, open))?;
        open.checked.as_ref().is_none_or(|checked| checked.0 != offer).then_some(offer)
    }

    /// Brings the variables of `function`, which has type `ty`, into the table.
    fn relate(&mut self, types: &Types, function: Name, ty: Ty, declared: Ty) {
        let mut renamed = FxHashMap::default();
        let ty = types.substitute(ty, &mut |variable| {
            let fresh = *renamed.entry(variable.id).or_insert_with(|| {
                self.unifier.fresh(matches!(variable.id, VariableId::Enumerable(_)))
            });
            self.fresh.insert(fresh, United::Variable(function, variable.id));
            types.variable(fresh, variable.keeps_inst)
        });
        self.unifier.relate(ty, declared);
    }

    fn united(mut self, callee: Name) -> Vec<Vec<United>> {
        let classes = self.unifier.classes();
        let describe = |it| self.fresh.get(&it).copied().unwrap_or(United::Variable(callee, it));
        classes.into_iter().map(|class| class.into_iter().map(describe).collect()).collect()
    }
}

/// The variables in the parameters of the function types in `ty`.
fn inputs_of(types: &Types, ty: Ty) -> Vec<VariableId> {
    match types.kind(ty) {
        Kind::Function { result, parameters } => {
            let taken = parameters.iter().flat_map(|&ty| variables_in(types, ty));
            taken.map(|variable| variable.id).chain(inputs_of(types, *result)).collect()
        }
        _ => types.parts(ty).into_iter().flat_map(|part| inputs_of(types, part)).collect(),
    }
}

impl<'a> Checker<'a> {
    /// Checks the arguments that need nothing of the callee.
    pub(super) fn infer_closed(&mut self, values: &[ExprId]) {
        for &value in values {
            if !self.is_open(value) {
                self.infer(value);
            }
        }
    }

    /// The positions of the open ones among `values`.
    pub(super) fn open_among(&self, values: &[ExprId]) -> Vec<usize> {
        (0..values.len()).filter(|&position| self.is_open(values[position])).collect()
    }

    /// Checks `value` afresh, in a place that offers `offer`.
    pub(super) fn infer_offered(&mut self, value: ExprId, offer: Ty) -> Ty {
        self.forget(value);
        self.offer_declared_type(value, offer);
        self.infer(value)
    }

    /// Drops what an earlier check of `expr` left that the next might not overwrite.
    pub(super) fn forget(&mut self, expr: ExprId) {
        if !self.tables.exprs.contains_idx(expr) {
            return;
        }
        for inner in self.ast.within(expr) {
            self.declared_unions.remove(&inner);
            self.offered_functions.remove(&inner);
        }
    }

    /// Gives the open arguments of `site` their types, and tells which variables became one.
    pub(super) fn settle(
        &mut self,
        site: &mut CallSite,
        candidates: &[Signature],
    ) -> Vec<Vec<United>> {
        let open = self.open_among(site.values);
        if open.is_empty() {
            return Vec::new();
        }
        // Until it has a type, an open argument fits any parameter.
        open.iter().for_each(|&argument| site.arguments[argument].ty = Ty::BOTTOM);
        let is_outermost = self.frame.rechecks.is_none();
        self.frame.rechecks.get_or_insert(RECHECKS);
        let united = self.settle_among(site, &open, candidates);
        if is_outermost {
            self.frame.rechecks = None;
        }
        for &argument in open.iter().filter(|_| united.is_some()) {
            site.arguments[argument].ty = self.type_of(site.values[argument]);
        }
        united.unwrap_or_default()
    }

    /// `None` if the call fails whatever the open arguments are.
    fn settle_among(
        &mut self,
        site: &CallSite,
        open: &[usize],
        candidates: &[Signature],
    ) -> Option<Vec<Vec<United>>> {
        let types = self.types;
        let is_broken = |it: &Signature| it.parameters.iter().any(|it| it.ty.is_error());
        // A walker's `visit` has no declaration, and yet is no mistake.
        if candidates.is_empty() && site.name.known() != Some(Known::Visit)
            || candidates.iter().any(is_broken)
            || site.arguments.iter().any(|argument| argument.ty.is_error())
        {
            self.infer_excused(site, open);
            return Some(Vec::new());
        }
        let mut unifier = Unifier::new(types, self.dialect);
        let fit = |it| Some((it, Signature::instantiate(it, &site.arguments, &mut unifier).ok()?));
        let mut takers: Vec<(&Signature, Instance)> = candidates.iter().filter_map(fit).collect();
        let wants_function =
            |it: &Signature| it.parameters.iter().any(|it| types.contains_function(it.ty));
        if takers.is_empty() && candidates.iter().any(wants_function) {
            self.infer_excused(site, open);
            return None;
        }
        takers.retain(|(_, instance)| {
            open.iter().any(|&argument| types.contains_function(instance.parameters[argument]))
        });
        if takers.len() > 1 {
            takers = self.best_takers(site, open, takers);
        }
        match &takers[..] {
            [] => open.iter().for_each(|&argument| _ = self.infer(site.values[argument])),
            [(signature, instance)] => return Some(self.solve(site, open, signature, instance)),
            _ => {
                let tied: Vec<_> = takers.iter().map(|taker| taker.0).collect();
                self.report(self.explain().tie(site, &tied, false));
                self.infer_excused(site, open);
            }
        }
        Some(Vec::new())
    }

    fn infer_excused(&mut self, site: &CallSite, open: &[usize]) {
        for &argument in open {
            self.infer_offered(site.values[argument], Ty::ERROR);
        }
    }

    fn may_recheck(&mut self, count: usize) -> bool {
        let left = self.frame.rechecks.and_then(|left| left.checked_sub(count));
        self.frame.rechecks = Some(left.unwrap_or(0));
        left.is_some()
    }

    /// Tries the open arguments under each candidate. Of those under which they pass, keeps the ones
    /// that suit the other arguments best: one for each way of typing the open ones.
    fn best_takers<'s>(
        &mut self,
        site: &CallSite,
        open: &[usize],
        takers: Vec<(&'s Signature, Instance)>,
    ) -> Vec<(&'s Signature, Instance)> {
        let types = self.types;
        if !self.may_recheck(takers.len()) {
            return Vec::new();
        }
        let mut passed = Vec::new();
        for (position, (signature, instance)) in takers.iter().enumerate() {
            let (_, findings) = self.capturing(|it| it.solve(site, open, signature, instance));
            let mut arguments = site.arguments.clone();
            open.iter().for_each(|&at| arguments[at].ty = self.type_of(site.values[at]));
            let is_typed = findings.errors == 0 && arguments.iter().all(|it| !it.ty.is_error());
            let fit = signature.instantiate(&arguments, &mut Unifier::new(types, self.dialect));
            passed.extend(fit.ok().filter(|_| is_typed).map(|fit| (position, arguments, fit)));
        }
        let is_as_narrow = |a: &Instance, b: &Instance| {
            let mut closed = (0..site.arguments.len()).filter(|at| !open.contains(at));
            closed.all(|at| types.is_subtype(a.parameters[at], b.parameters[at]))
        };
        let mut best = indexmap::IndexMap::new();
        for (position, arguments, fit) in &passed {
            if !passed
                .iter()
                .any(|(.., rival)| is_as_narrow(rival, fit) && !is_as_narrow(fit, rival))
            {
                best.entry(arguments).or_insert(*position);
            }
        }
        // If they pass under none, any one will show what is wrong with them.
        let kept: Vec<usize> = if best.is_empty() { vec![0] } else { best.into_values().collect() };
        kept.into_iter().map(|position| takers[position].clone()).collect()
    }

    /// Checks the open arguments for one candidate, which `instance` fits to the others.
    fn solve(
        &mut self,
        site: &CallSite,
        open: &[usize],
        signature: &Signature,
        instance: &Instance,
    ) -> Vec<Vec<United>> {
        let types = self.types;
        let unifier = Unifier::new(types, self.dialect);
        let mut solver = Solver { unifier, fresh: FxHashMap::default(), is_stalled: false };
        _ = signature.solve(&site.arguments, &instance.positions, &mut solver.unifier);
        let mut arguments = Vec::new();
        for &argument in open {
            let declared = signature.parameters[instance.positions[argument]].ty;
            arguments.push(self.open_argument(site.values[argument], declared, &mut solver));
        }
        loop {
            if self.check_ready(&mut arguments, &mut solver) {
                continue;
            }
            let mut has_related = false;
            for open in &mut arguments {
                let Some((function, ty)) = open.unrelated.take() else { continue };
                solver.relate(types, function, ty, open.declared);
                has_related = true;
            }
            if !has_related && std::mem::replace(&mut solver.is_stalled, true) {
                break;
            }
        }
        let has_failed = |it: &Open| it.checked.is_some() && self.type_of(it.value).is_error();
        let mut is_excused = arguments.iter().any(has_failed);
        for open in &arguments {
            if let Some((_, findings)) = &open.checked {
                self.reporter.append(findings);
                continue;
            }
            let offer = if is_excused { Ty::ERROR } else { solver.offer(types, open) };
            is_excused |= self.infer_offered(open.value, offer).is_error();
        }
        solver.united(site.name)
    }

    /// Checks each argument that has a new offer, and tells whether there was one.
    fn check_ready(&mut self, arguments: &mut [Open], solver: &mut Solver<'a>) -> bool {
        let offers: Vec<_> = arguments.iter().map(|it| solver.next_offer(self.types, it)).collect();
        let mut has_checked = false;
        for (open, offer) in arguments.iter_mut().zip(offers) {
            let Some(offer) = offer else { continue };
            if open.checked.is_some() && !self.may_recheck(1) {
                continue;
            }
            let (found, findings) = self.capturing(|it| it.infer_offered(open.value, offer));
            // A misfit is the tournament's to report.
            _ = solver.unifier.constrain(open.declared, found);
            open.checked = Some((offer, findings));
            has_checked = true;
        }
        has_checked
    }

    fn open_argument(&mut self, value: ExprId, declared: Ty, solver: &mut Solver<'a>) -> Open {
        let ast = self.ast;
        let types = self.types;
        let inputs = inputs_of(types, declared);
        let mut open = Open { value, declared, inputs, unrelated: None, checked: None };
        let Kind::Function { result, parameters } = types.kind(declared) else { return open };
        let unnamed = if let Expr::Named { value, .. } = ast[value] { value } else { value };
        match &ast[unnamed] {
            &Expr::Identifier(name) => {
                open.unrelated = self.sole_overload(name, parameters.len()).map(|ty| (name, ty));
            }
            Expr::Lambda(lambda) => {
                let is_curried = self.is_open(lambda.body);
                open.inputs = if is_curried { inputs_of(types, *result) } else { Vec::new() };
                let pairs = lambda.parameters.iter().zip(parameters);
                for (parameter, &ty) in pairs.filter(|pair| self.is_untyped(pair.0)) {
                    let Kind::Variable(variable) = types.kind(ty) else {
                        open.inputs.extend(variables_in(types, ty).iter().map(|it| it.id));
                        continue;
                    };
                    let fresh = solver.unifier.fresh(false);
                    solver.unifier.unite(variable.id, fresh);
                    solver.fresh.insert(fresh, United::Parameter(parameter.pattern));
                    open.inputs.push(variable.id);
                }
            }
            _ => {}
        }
        open
    }
}
