//! Explaining a call that no overload fits, or that several fit equally.

use std::cmp::Reverse;

use super::Explainer;
use super::suggestions::misspelling;
use crate::check::calls::CallSite;
use crate::check::expectation::Expected;
use crate::diagnostics::{CallProblem, Finding, Hint, Misfit, NearMiss, Related, Situation};
use crate::library::BuiltIn;
use crate::overload::{Argument, Parameter, Reason, Signature, Standing, Tournament, Unifier};
use crate::source::{Origin, Span};
use crate::syntax::{Expr, ExprId, Name, PatternId};
use crate::types::{Kind, Ty};

/// How many overloads an error shows.
const NEAREST: usize = 3;

impl Explainer<'_> {
    pub(in crate::check) fn tie(
        &self,
        site: &CallSite,
        tied: &[&Signature],
        is_settled: bool,
    ) -> Finding {
        let tied = &tied[..tied.len().min(2 * NEAREST)];
        let name = self.written_name(site);
        let candidates = tied.iter().map(|signature| self.show_signature(signature)).collect();
        let problem = if is_settled {
            CallProblem::ArbitraryChoice { name, candidates }
        } else {
            CallProblem::Ambiguous { name, candidates }
        };
        tied.iter().fold(Finding::new(self.span(site.expr), problem), |finding, signature| {
            finding.related(self.written_at(signature.declaration), Related::Candidate)
        })
    }

    /// Where a declaration stands, unless that is in the built-in library.
    fn written_at(&self, declaration: Option<PatternId>) -> Option<Span> {
        declaration
            .map(|pattern| self.ast[pattern].span)
            .filter(|span| self.program.sources[span.file].origin != Origin::BuiltIn)
    }

    pub(in crate::check) fn failed_call(
        &self,
        site: &CallSite,
        candidates: &[&Signature],
        tournament: &Tournament,
    ) -> Finding {
        let mut misses = unfit(candidates, tournament);
        misses.retain(|(_, reason)| !matches!(reason, Misfit::Arity { .. }));
        let has_mixed_enums =
            tournament.standings.iter().any(|standing| !matches!(standing, Standing::Unfit(_)));
        if has_mixed_enums || misses.iter().any(|(_, reason)| self.is_about_enums(reason)) {
            misses.retain(|(_, reason)| self.is_about_enums(reason));
            misses.truncate(1);
        }
        misses.sort_by_cached_key(|&(signature, _)| Reverse(self.closeness(site, signature)));
        let call_hint = self.array_hint(site, candidates).or_else(|| self.foreign_call(site));
        let finding = match misses[..] {
            [] => self.wrong_count(site, candidates),
            [(signature, &Misfit::Argument { argument, expected, .. })]
                if !site.name.is_operator()
                    && call_hint.is_none()
                    && self.further_overloads(site).is_none() =>
            {
                return self.argument_mismatch(site, signature, argument, expected);
            }
            [(signature, reason)] if !matches!(reason, Misfit::Argument { .. }) => {
                self.rejected(site, signature, reason)
            }
            _ => self.no_overload(site, &misses),
        };
        let hint =
            call_hint.or_else(|| finding.hint.clone()).or_else(|| self.further_overloads(site));
        finding.hint(hint)
    }

    /// The name of a function, where none of its overloads takes the parameters that are wanted.
    pub(in crate::check) fn unfit_as_value(
        &self,
        site: &CallSite,
        candidates: &[&Signature],
        tournament: &Tournament,
    ) -> Finding {
        let mut misses = unfit(candidates, tournament);
        misses.sort_by_cached_key(|&(signature, _)| Reverse(self.closeness(site, signature)));
        let nearest = misses.iter().take(NEAREST);
        let problem = CallProblem::NoOverload {
            name: self.text(site.name),
            is_operator: false,
            arguments: site.arguments.iter().take(12).map(|it| (None, it.ty.into())).collect(),
            nearest: nearest
                .map(|&(signature, reason)| self.near_miss(signature, reason))
                .collect(),
            others: misses.len().saturating_sub(NEAREST),
        };
        Finding::new(self.span(site.expr), problem)
    }

    fn is_about_enums(&self, reason: &Reason) -> bool {
        matches!(*reason, Misfit::Conflict { earlier, found, .. } if self.types.join(earlier, found).is_some())
    }

    /// Several values where an overload would take them as one array.
    fn array_hint(&self, site: &CallSite, candidates: &[&Signature]) -> Option<Hint> {
        let types = self.types;
        let is_list = site.arguments.len() > 1
            && !site.is_operation()
            && site
                .arguments
                .iter()
                .all(|argument| argument.name.is_none() && !types.is_array(argument.ty));
        if !is_list {
            return None;
        }
        let values: Vec<Ty> = site.arguments.iter().map(|argument| argument.ty).collect();
        let array = [Argument::positional(types.list(types.join_all(&values).ok()?))];
        let fits = candidates.iter().any(|signature| {
            signature
                .instantiate(
                    &array,
                    &mut Unifier::new(types, self.dialect).ordered_by(&self.ast.names),
                )
                .is_ok()
        });
        fits.then(|| Hint::MakeArray {
            arguments: Span { start: self.name_span(site).end, ..self.span(site.expr) },
        })
    }

    /// An include that would add overloads with as many parameters as the call has arguments.
    fn further_overloads(&self, site: &CallSite) -> Option<Hint> {
        let is_shadowed = self.program.symbols.overloads(site.name).iter().any(|&id| {
            self.program.origin(self.program.symbols.callables[id].item) == Origin::User
        });
        let suits = |declaration: BuiltIn| {
            declaration.parameter_count() == site.arguments.len() && !declaration.doc().is_empty()
        };
        (!is_shadowed && !site.name.is_operator())
            .then(|| self.include_hint(site.name, self.name_span(site), suits))
            .flatten()
    }

    /// Whether a type is an array, and whether its elements are sets.
    fn outline(&self, ty: Ty) -> (bool, bool) {
        (self.types.is_array(ty), matches!(self.types.kind(self.types.scalar(ty)), Kind::Set(_)))
    }

    /// A score for how nearly each argument, on its own, fits its parameter.
    fn closeness(&self, site: &CallSite, signature: &Signature) -> u32 {
        let types = self.types;
        let Ok(positions) = signature.match_arguments(&site.arguments) else { return 0 };

        let score = |(argument, position): (&Argument, usize)| {
            let found = argument.ty;
            let expected = signature.parameters[position].ty;
            let found_scalar = types.scalar(found);
            let expected_scalar = types.scalar(expected);
            let likeness = [
                found_scalar.base() == expected_scalar.base(),
                found_scalar.is_var() == expected_scalar.is_var(),
                found_scalar.is_opt() == expected_scalar.is_opt(),
                expected_scalar.base() != Ty::FLOAT,
            ];
            let fit = if self.can_instantiate(expected, found) {
                20
            } else if self.can_instantiate(types.force_var(expected), found) {
                12
            } else {
                5 * u32::from(self.outline(found) == self.outline(expected))
            };
            fit + likeness.into_iter().map(u32::from).sum::<u32>()
        };
        site.arguments.iter().zip(positions).map(score).sum()
    }

    fn wrong_count(&self, site: &CallSite, candidates: &[&Signature]) -> Finding {
        if site.name.is_operator() && site.is_operation() {
            return self.no_overload(site, &[]);
        }
        let counts = |signature: &&Signature| {
            signature.parameters.iter().filter(|parameter| !parameter.has_default).count()
                ..=signature.parameters.len()
        };
        let mut expected: Vec<usize> = candidates.iter().flat_map(counts).collect();
        expected.sort_unstable();
        expected.dedup();
        let nearest = candidates
            .iter()
            .min_by_key(|signature| signature.parameters.len().abs_diff(site.arguments.len()));
        let signature = nearest
            .map(|signature| signature.display_call(self.types, &self.ast.names))
            .unwrap_or_default();
        let problem = CallProblem::ArgumentCount {
            name: self.text(site.name),
            expected,
            found: site.arguments.len(),
            signature,
        };
        Finding::new(self.span(site.expr), problem).related(
            self.written_at(nearest.and_then(|signature| signature.declaration)),
            Related::Declaration,
        )
    }

    fn value_of(&self, site: &CallSite, argument: usize) -> ExprId {
        match self.ast[site.values[argument]] {
            Expr::Named { value, .. } => value,
            _ => site.values[argument],
        }
    }

    pub(in crate::check) fn argument_mismatch(
        &self,
        site: &CallSite,
        signature: &Signature,
        argument: usize,
        expected: Ty,
    ) -> Finding {
        let position = signature
            .match_arguments(&site.arguments)
            .map_or(argument, |positions| positions[argument]);
        let situation = Situation::Argument {
            function: self.text(site.name),
            position: argument + 1,
            signature: signature.display_call(self.types, &self.ast.names),
        };
        let expected = Expected {
            ty: expected,
            situation,
            because: self.written_at(signature.parameters[position].declaration),
        };
        self.mismatch(self.value_of(site, argument), site.arguments[argument].ty, &expected)
    }

    /// The name of the function, or the operator as it is spelt at this place.
    fn written_name(&self, site: &CallSite) -> String {
        if site.name.is_operator() && site.is_operation() {
            self.program.sources.text(self.name_span(site)).to_owned()
        } else {
            self.text(site.name)
        }
    }

    /// A range is shown as it is written, and not under the library's name for it, such as `..o`.
    fn show_signature(&self, signature: &Signature) -> String {
        let name = &self.ast.names[signature.name];
        let operator = name.trim_matches('o');
        let is_range = signature.name.is_operator() && name.contains("..");
        let show = |parameter: &Parameter| self.types.display(parameter.ty, &self.ast.names);
        match &signature.parameters[..] {
            [first, last] if is_range => format!("{} {operator} {}", show(first), show(last)),
            [first] if is_range && name.ends_with('o') => format!("{} {operator}", show(first)),
            [last] if is_range => format!("{operator} {}", show(last)),
            _ => signature.display_call(self.types, &self.ast.names),
        }
    }

    fn near_miss(&self, signature: &Signature, reason: &Reason) -> NearMiss {
        NearMiss {
            signature: self.show_signature(signature),
            reason: reason.display(self.types, &self.ast.names),
        }
    }

    fn rejected(&self, site: &CallSite, signature: &Signature, reason: &Reason) -> Finding {
        let span = self.span(
            reason
                .argument()
                .filter(|_| !site.name.is_operator())
                .map_or(site.expr, |argument| site.values[argument]),
        );
        let hint = match *reason {
            Misfit::UnknownName { name, argument } => {
                self.specialised_role_hint(signature, name).or_else(|| {
                    let names = signature
                        .parameters
                        .iter()
                        .filter_map(|parameter| Some(&self.ast.names[parameter.name?]));
                    let Expr::Named { length, .. } = self.ast[site.values[argument]] else {
                        return None;
                    };
                    misspelling(
                        &self.ast.names[name],
                        Span { end: span.start + length, ..span },
                        names,
                    )
                })
            }
            _ => None,
        };
        let problem = CallProblem::Rejected {
            name: self.written_name(site),
            miss: self.near_miss(signature, reason),
        };
        Finding::new(span, problem)
            .related(self.written_at(signature.declaration), Related::Declaration)
            .hint(hint)
    }

    fn no_overload(&self, site: &CallSite, misses: &[(&Signature, &Reason)]) -> Finding {
        let mut shown: Vec<(&Signature, &Reason)> = Vec::new();
        // The par, var and opt versions of one overload fail alike, so only one is shown.
        let complaint = |reason: &Reason| match *reason {
            Misfit::Argument { argument, expected, .. } => {
                (Some(argument), Some(self.outline(expected)))
            }
            _ => (None, None),
        };
        let best = misses.first().map_or(0, |miss| self.closeness(site, miss.0));
        for &miss in misses {
            let is_near = self.closeness(site, miss.0) + 6 > best;
            if shown.len() < NEAREST
                && is_near
                && shown.iter().all(|other| complaint(other.1) != complaint(miss.1))
            {
                shown.push(miss);
            }
        }
        let is_operator = site.name.is_operator() && site.is_operation();
        let problem = CallProblem::NoOverload {
            name: self.written_name(site),
            is_operator,
            arguments: site
                .arguments
                .iter()
                .take(12)
                .map(|argument| (argument.name.map(|name| self.text(name)), argument.ty.into()))
                .collect(),
            nearest: shown
                .iter()
                .map(|&(signature, reason)| self.near_miss(signature, reason))
                .collect(),
            others: misses.len() - shown.len(),
        };
        let mut finding = Finding::new(self.span(site.expr), problem);
        let rewrite = || self.range_behind_name(site.expr).or_else(|| self.foreign_operation(site));
        if let Some(hint) =
            self.wants_detail.then(rewrite).flatten().or_else(|| self.operator_hint(site))
        {
            return finding.hint(hint);
        }
        if let Some(&(_, &Misfit::Argument { argument, expected, found })) = shown.first() {
            let value = self.value_of(site, argument);
            finding = finding.related(
                Some(self.span(value)).filter(|_| value != site.expr),
                Related::HasType(found.into()),
            );
            finding =
                self.with_cause(finding, value, found, &Expected::new(expected, Situation::Part));
        }
        finding
    }

    fn operator_hint(&self, site: &CallSite) -> Option<Hint> {
        let types = self.types;
        let [left, right] = [site.arguments.first()?.ty, site.arguments.get(1)?.ty];
        match site.name {
            Name::PLUS
                if site.is_operation()
                    && (left == Ty::STRING
                        || right == Ty::STRING
                        || types.is_array(left) && types.is_array(right)) =>
            {
                Some(Hint::Concatenate {
                    operator: self.name_span(site),
                    is_certain: left == Ty::STRING && right == Ty::STRING,
                })
            }
            Name::CONCAT if (left == Ty::STRING) != (right == Ty::STRING) => {
                let other = usize::from(left == Ty::STRING);
                let is_list = types.scalar(site.arguments[other].ty) == Ty::STRING;
                Some(if is_list {
                    Hint::MakeList { value: self.span(site.values[1 - other]) }
                } else {
                    Hint::Show { values: vec![self.span(site.values[other])] }
                })
            }
            Name::IMPLIED_BY
                if site.is_operation()
                    && [left, right].iter().all(|ty| matches!(ty.base(), Ty::INT | Ty::FLOAT)) =>
            {
                Some(Hint::Foreign { span: self.name_span(site), replacement: "< -" })
            }
            Name::CONCAT
                if [left, right].iter().all(|ty| types.is_subtype(ty.base(), Ty::FLOAT)) =>
            {
                Some(Hint::Add)
            }
            Name::DIV | Name::MOD if [left, right].iter().any(|ty| ty.base() == Ty::FLOAT) => {
                Some(self.div_hint(site.expr).unwrap_or(Hint::UseSlash))
            }
            _ => None,
        }
    }

    /// A call of a variable, whose type is `found`.
    pub(in crate::check) fn not_callable(&self, site: &CallSite, found: Ty) -> Finding {
        let arguments = Span { start: self.name_span(site).end, ..self.span(site.expr) };
        let index = self.types.is_array(found).then_some(Hint::IndexIt { arguments });
        Finding::new(self.name_span(site), CallProblem::NotCallable(found.into()))
            .related(self.declaration_of(site.head), Related::Declaration)
            .hint(index.or_else(|| self.call_as_product(site, found)))
    }
}

/// The candidates that do not fit, each with the reason.
fn unfit<'s>(
    candidates: &[&'s Signature],
    tournament: &'s Tournament,
) -> Vec<(&'s Signature, &'s Reason)> {
    let fates = candidates.iter().zip(&tournament.standings);
    let unfit = fates.filter_map(|(&signature, standing)| match standing {
        Standing::Unfit(reason) => Some((signature, reason)),
        _ => None,
    });
    unfit.collect()
}
