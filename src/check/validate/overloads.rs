//! Overloads that no call could tell apart, or that MiniZinc cannot.

use rustc_hash::{FxHashMap, FxHashSet};

use super::rivals::{Key, Rivals};
use crate::check::Checker;
use crate::check::calls::CallSite;
use crate::diagnostics::{DeclarationProblem, Extension, Finding, Related};
use crate::overload::{Parameter, Signature};
use crate::program::CallableKind;
use crate::settings::Dialect;
use crate::source::Origin;
use crate::types::{Ty, VariableId};

type Parameters = Vec<Key>;

/// The earlier overloads of one name, under each of the keys on which a later one may clash.
#[derive(Default)]
struct Earlier<'s> {
    defined: FxHashMap<Parameters, &'s Signature>,
    defined_up_to_variables: FxHashMap<Parameters, &'s Signature>,
    defined_up_to_enums: FxHashMap<Parameters, &'s Signature>,
    up_to_inst: FxHashMap<Vec<Ty>, &'s Signature>,
    up_to_order: FxHashMap<Parameters, &'s Signature>,
    all: Vec<&'s Signature>,
    /// These two hold positions in `all`.
    by_parameter: Rivals,
    with_defaults: Rivals,
}

impl Checker<'_> {
    pub(super) fn report_conflicting_overloads(&mut self) {
        let program = self.program;
        let mut seen = FxHashSet::default();
        let symbols = &program.symbols;
        let users = symbols.callables.values().filter(|callable| {
            program.origin(callable.item) == Origin::User
                && !matches!(callable.kind, CallableKind::Inverse(_))
        });
        for name in users
            .map(|callable| callable.name)
            .filter(|&name| symbols.overloads(name).len() > 1 && seen.insert(name))
        {
            let intact = symbols
                .overloads(name)
                .iter()
                .filter(|&&id| !program.ast[symbols.callables[id].item].is_broken);
            let groups: Vec<_> = intact
                .filter_map(|&id| {
                    Some((program.origin(symbols.callables[id].item), self.signatures_of(id)?))
                })
                .collect();
            let mut earlier = Earlier::default();
            for (origin, group) in &groups {
                // The first signature of a constructor stands for all its lifted forms.
                let Some(signature) = group.first().filter(|signature| {
                    signature.parameters.iter().all(|parameter| !parameter.ty.is_error())
                }) else {
                    continue;
                };
                if let Some((finding, is_only_for_minizinc)) =
                    self.conflict(signature, &mut earlier).filter(|_| *origin == Origin::User)
                {
                    if is_only_for_minizinc {
                        self.report_unless_extended(finding, Extension::FinerOverloading)
                    } else {
                        _ = self.report(finding)
                    }
                }
            }
        }
    }

    /// MiniZinc cannot choose by position between two overloads that differ only in their enums.
    pub(in crate::check) fn report_twin(
        &mut self,
        site: &CallSite,
        winner: &Signature,
        candidates: &[&Signature],
    ) {
        let types = self.types;
        let is_simple = |signature: &Signature| {
            let is_flat = |ty: Ty| types.parts(types.element(ty).unwrap_or(ty)).is_empty();
            !signature.is_from_library
                && signature.has_body
                && signature.parameters.len() == site.arguments.len()
                && signature
                    .parameters
                    .iter()
                    .all(|it| it.name.is_some() && !types.is_generic(it.ty) && is_flat(it.ty))
        };
        if !is_simple(winner) || site.arguments.iter().any(|argument| argument.name.is_some()) {
            return;
        }
        let is_twin = |other: &&&Signature| {
            let pairs = || winner.parameters.iter().zip(&other.parameters);
            is_simple(other)
                && pairs().any(|(own, other)| own.name != other.name)
                && pairs()
                    .all(|(own, other)| types.erase_enums(own.ty) == types.erase_enums(other.ty))
        };
        if let Some(twin) = candidates.iter().find(is_twin) {
            let finding = self.explain().tie(site, &[winner, twin], false);
            self.report_unless_extended(finding, Extension::FinerOverloading);
        }
    }

    /// The clash of `signature` with an earlier overload, and whether `extended` allows it.
    fn conflict<'s>(
        &self,
        signature: &'s Signature,
        earlier: &mut Earlier<'s>,
    ) -> Option<(Finding, bool)> {
        let types = self.types;
        let key = |view: &dyn Fn(Ty) -> Ty| {
            signature
                .parameters
                .iter()
                .map(|parameter| (parameter.name, view(parameter.ty)))
                .collect::<Parameters>()
        };
        let outline = |ty: Ty| types.parify(types.erase_enums(ty));
        let erased = key(&|ty| types.erase_enums(ty));
        let mut unordered = erased.clone();
        unordered.sort_unstable();
        let first_with = |table: &mut FxHashMap<Parameters, &'s Signature>, key: Parameters| {
            Some(*table.entry(key).or_insert(signature))
                .filter(|first| !std::ptr::eq(*first, signature))
        };
        let duplicate =
            signature.has_body.then(|| first_with(&mut earlier.defined, key(&|ty| ty))).flatten();
        // MiniZinc takes `$T` and `$U` for different types, and either overload for a call.
        let sees_through_names =
            signature.has_body && !signature.is_from_library && self.dialect == Dialect::Extended;
        let renamed = sees_through_names
            .then(|| first_with(&mut earlier.defined_up_to_variables, self.numbered(signature)));
        let duplicate = duplicate.or(renamed.flatten());
        let duplicate_up_to_enums = signature
            .has_body
            .then(|| first_with(&mut earlier.defined_up_to_enums, erased.clone()))
            .flatten();
        let is_reordering = |other: &&Signature| {
            other
                .parameters
                .iter()
                .map(|parameter| parameter.name)
                .ne(erased.iter().map(|parameter| parameter.0))
        };
        let reordered = first_with(&mut earlier.up_to_order, unordered)
            .filter(is_reordering)
            .filter(|_| signature.parameters.iter().all(|parameter| self.can_be_named(parameter)));
        let same_outline = *earlier
            .up_to_inst
            .entry(signature.parameters.iter().map(|parameter| outline(parameter.ty)).collect())
            .or_insert(signature);
        let differs_in_result = outline(same_outline.result) != outline(signature.result)
            && !signature.result.is_error()
            && !same_outline.result.is_error();
        let other_result = (differs_in_result && (signature.has_body || same_outline.has_body))
            .then_some(same_outline);
        let same_by_name = reordered.or(self.named_rival(signature, &erased, earlier));

        let name = self.text(signature.name);
        let (other, problem, is_only_for_minizinc) =
            match (duplicate, duplicate_up_to_enums, other_result, same_by_name) {
                (Some(other), ..) => (other, DeclarationProblem::DuplicateFunction(name), false),
                (_, Some(other), ..) => (other, DeclarationProblem::DuplicateFunction(name), true),
                (.., Some(other), _) => (other, DeclarationProblem::OverloadedOnResult(name), true),
                (.., other) => (other?, DeclarationProblem::AmbiguousByName(name), false),
            };
        let span_of =
            |signature: &Signature| signature.declaration.map(|pattern| self.ast[pattern].span);
        let finding = Finding::new(span_of(signature)?, problem)
            .related(span_of(other), Related::FirstDefinition);
        Some((finding, is_only_for_minizinc))
    }

    /// The parameters, with each type-inst variable numbered by its kind and its first use.
    fn numbered(&self, signature: &Signature) -> Parameters {
        let mut seen = indexmap::IndexSet::new();
        let mut number = |ty: Ty| {
            self.types.substitute(ty, &mut |variable| {
                let position = seen.insert_full(variable.id).0 as u32;
                let kind = u32::from(matches!(variable.id, VariableId::Enumerable(_)));
                self.types.variable(VariableId::Hole(2 * position + kind), variable.keeps_inst)
            })
        };
        signature
            .parameters
            .iter()
            .map(|parameter| (parameter.name, number(parameter.ty)))
            .collect()
    }

    /// The first earlier overload that one call by name suits as well, thanks to defaults.
    fn named_rival<'s>(
        &self,
        signature: &'s Signature,
        keys: &[Key],
        earlier: &mut Earlier<'s>,
    ) -> Option<&'s Signature> {
        let keyed = keys.iter().zip(&signature.parameters);
        let needed: Parameters =
            keyed.filter(|(_, parameter)| !parameter.has_default).map(|(&key, _)| key).collect();
        let has_defaults = needed.len() < keys.len();
        let rivals = if has_defaults { &earlier.by_parameter } else { &earlier.with_defaults };
        let clashes = |rival: usize| self.share_a_named_call(signature, earlier.all[rival]);
        let rival = rivals.first(keys, &needed, clashes).map(|rival| earlier.all[rival]);
        let position = earlier.all.len();
        earlier.all.push(signature);
        earlier.by_parameter.add(position, keys, &needed);
        if has_defaults {
            earlier.with_defaults.add(position, keys, &needed);
        }
        rival
    }

    /// A name that starts with `_` is private to the function.
    fn can_be_named(&self, parameter: &Parameter) -> bool {
        parameter.name.is_some_and(|name| !self.ast.names[name].starts_with('_'))
    }

    /// Whether a call that names only the arguments without defaults could mean either overload.
    fn share_a_named_call(&self, left: &Signature, right: &Signature) -> bool {
        let are_alike = |a: &Parameter, b: &Parameter| {
            a.name == b.name && self.types.erase_enums(a.ty) == self.types.erase_enums(b.ty)
        };
        let is_covered = |needing: &Signature, by: &Signature| {
            needing.parameters.iter().all(|a| {
                a.has_default
                    || self.can_be_named(a) && by.parameters.iter().any(|b| are_alike(a, b))
            })
        };
        let is_redeclaration = left.parameters.len() == right.parameters.len()
            && left.parameters.iter().zip(&right.parameters).all(|(a, b)| are_alike(a, b));
        !is_redeclaration && is_covered(left, right) && is_covered(right, left)
    }
}
