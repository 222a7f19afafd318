//! Type tests, and what they tell about a name or a field path where they hold or fail.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Checker;
use super::ascription::Site;
use crate::diagnostics::{ExpressionProblem, SchemaProblem};
use crate::settings::with_stack;
use crate::syntax::{Expr, ExprId, Name, PatternId, SchemaKind, TypeExprId};
use crate::types::{Kind, NominalKind, Ty};

/// A variable, and the fields that are taken from it, outermost first.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    root: PatternId,
    fields: SmallVec<[Name; 2]>,
}

/// Longer paths are not narrowed, so that looking one up stays cheap.
const LONGEST_PATH: usize = 32;

/// The type that a tested path has on each outcome.
pub(super) struct Test {
    path: Path,
    if_holds: Ty,
    if_fails: Ty,
}

/// What is known at the current place.
#[derive(Default)]
pub(super) struct Narrowings {
    known: FxHashMap<Path, Ty>,
    undo: Vec<(Path, Option<Ty>)>,
}

impl Narrowings {
    /// A point that [`Narrowings::restore`] can go back to.
    pub(super) fn mark(&self) -> usize {
        self.undo.len()
    }

    pub(super) fn restore(&mut self, mark: usize) {
        for (path, earlier) in self.undo.drain(mark..).rev() {
            match earlier {
                Some(ty) => self.known.insert(path, ty),
                None => self.known.remove(&path),
            };
        }
    }

    fn learn(&mut self, path: Path, ty: Ty) {
        let earlier = self.known.insert(path.clone(), ty);
        self.undo.push((path, earlier));
    }
}

impl Checker<'_> {
    pub(super) fn type_test(
        &mut self,
        expr: ExprId,
        value: ExprId,
        tested: TypeExprId,
        exact: bool,
    ) -> Ty {
        let types = self.types;
        let operand = self.infer(value);
        let tested = self.ascribe(tested, Site::Other);
        let path = self.path(value);
        if operand.is_error() || tested.is_error() {
            self.tests.extend(
                path.map(|path| (expr, Test { path, if_holds: Ty::ERROR, if_fails: Ty::ERROR })),
            );
            return Ty::BOOL;
        }
        let is_final_edge = |id| {
            types.hierarchy().kind(id) == NominalKind::Declared(SchemaKind::Edge)
                && !types.hierarchy().has_subtypes(id)
        };
        if !operand.is_opt() && types.nominal(operand).is_some_and(is_final_edge) {
            return self.error(self.span(expr), SchemaProblem::TestOnFinalEdge(operand.into()));
        }
        let (holding, failing) = self.partition(operand, tested.base(), exact);
        if holding.is_empty() {
            self.error(
                self.span(expr),
                ExpressionProblem::ImpossibleTest {
                    operand: operand.into(),
                    tested: tested.into(),
                    exact,
                },
            );
        }
        // A branch that cannot be taken is still checked, with the tested or the whole type.
        let if_holds = if holding.is_empty() { tested.base() } else { types.union(holding) }
            .with_var(operand.is_var());
        let if_fails =
            if failing.is_empty() { operand } else { types.union_within(operand, failing) };
        let if_fails = if_fails.with_bits_of(operand);
        self.tests.extend(path.map(|path| (expr, Test { path, if_holds, if_fails })));
        Ty::BOOL.with_var(operand.is_var())
    }

    /// The types that `operand` can have where the test holds, and where it fails.
    fn partition(&self, operand: Ty, tested: Ty, exact: bool) -> (Vec<Ty>, Vec<Ty>) {
        let types = self.types;
        let mut holding = Vec::new();
        let mut failing = Vec::new();
        let mut members = Vec::new();
        for &member in types.members(&operand) {
            // A role is split into its players, unless the test is about the role as a whole.
            let players = self.players(member);
            if players.is_empty() || types.fits_as_declared(member.base(), tested) {
                members.push(member.base());
            } else {
                members.extend(players);
            }
        }
        for member in members {
            let is_leaf =
                || types.nominal(member).is_none_or(|id| !types.hierarchy().has_subtypes(id));
            let is_within = if exact {
                types.members(&tested).contains(&member)
            } else {
                types.is_subtype(types.parify(member), tested)
            };
            if is_within {
                holding.push(member);
            } else {
                for &wanted in types.members(&tested) {
                    if types.is_subtype(wanted, member) {
                        holding.push(wanted);
                    } else if !exact && !is_leaf() {
                        holding.extend(self.common_subtypes(member, wanted));
                    }
                }
            }
            if !is_within || exact && !is_leaf() {
                failing.push(member);
            }
        }
        (holding, failing)
    }

    /// The declared types that are subtypes of both. They stand in for an intersection type.
    fn common_subtypes(&self, left: Ty, right: Ty) -> Vec<Ty> {
        let types = self.types;
        let common = types
            .nominal(left)
            .zip(types.nominal(right))
            .map(|(left, right)| types.hierarchy().common_subtypes(left, right));
        common.into_iter().flatten().map(|id| types.intern(Kind::Nominal(id))).collect()
    }

    fn path(&self, mut expr: ExprId) -> Option<Path> {
        let mut fields = SmallVec::new();
        loop {
            match self.ast[expr] {
                Expr::Identifier(_) => {
                    return Some(Path {
                        root: self.tables.references.get(expr)?.declaration,
                        fields,
                    });
                }
                Expr::Field { value, name, .. } if fields.len() < LONGEST_PATH => {
                    fields.push(name);
                    expr = value;
                }
                _ => return None,
            }
        }
    }

    /// The type of a name or a field after the tests that guard it, or else `declared`.
    pub(super) fn narrowed(&self, expr: ExprId, declared: Ty) -> Ty {
        let known = &self.frame.narrowings.known;
        if known.is_empty() {
            declared
        } else {
            self.path(expr).and_then(|path| known.get(&path)).copied().unwrap_or(declared)
        }
    }

    /// Learns what follows from a checked condition having the value `holds`.
    pub(super) fn assume(&mut self, condition: ExprId, holds: bool) {
        if !self.tests.is_empty() {
            for (path, ty) in self.facts(condition, holds) {
                self.frame.narrowings.learn(path, ty);
            }
        }
    }

    fn facts(&self, condition: ExprId, holds: bool) -> FxHashMap<Path, Ty> {
        let mut facts = FxHashMap::default();
        // Each test was typed knowing those before it, so a later fact replaces an earlier one.
        for (part, holds) in self.parts_of(condition, holds, true) {
            match self.tests.get(&part) {
                Some(test) => {
                    _ = facts.insert(
                        test.path.clone(),
                        if holds { test.if_holds } else { test.if_fails },
                    )
                }
                None if self.connective(part, holds).is_some() => {
                    facts.extend(with_stack(|| self.shared_facts(part, holds)))
                }
                None => {}
            }
        }
        facts
    }

    /// What all the alternatives say about a path: `x isa A \/ x isa B` makes `x` an `A | B`.
    fn shared_facts(&self, disjunction: ExprId, holds: bool) -> Vec<(Path, Ty)> {
        let alternatives: Vec<_> = self
            .parts_of(disjunction, holds, false)
            .into_iter()
            .map(|(part, holds)| self.facts(part, holds))
            .collect();
        let shared = |path: &Path| {
            let types: Option<Vec<Ty>> =
                alternatives.iter().map(|facts| facts.get(path).copied()).collect();
            Some((path.clone(), self.types.union(types?)))
        };
        alternatives.first().into_iter().flat_map(|facts| facts.keys()).filter_map(shared).collect()
    }

    /// Splits a condition whose value is `holds` into parts, each with the value that it would need.
    /// With `all`, every part must have its value; without, one of them must.
    fn parts_of(&self, condition: ExprId, holds: bool, all: bool) -> Vec<(ExprId, bool)> {
        let mut pending = vec![(condition, holds)];
        let mut parts = Vec::new();
        while let Some((part, holds)) = pending.pop() {
            match (&self.ast[part], self.connective(part, holds)) {
                (&Expr::Unary { operator, operand }, _) if operator == Name::NOT => {
                    pending.push((operand, !holds))
                }
                (&Expr::Annotated { value, .. }, _) => pending.push((value, holds)),
                (_, Some((needs_both, [left, right]))) if needs_both == all => {
                    pending.extend([right, left])
                }
                _ => parts.push((part, holds)),
            }
        }
        parts
    }

    /// For a connective whose value is `holds`: whether both operands are then known, or only one
    /// of them, and the value of each.
    fn connective(&self, expr: ExprId, holds: bool) -> Option<(bool, [(ExprId, bool); 2])> {
        let Expr::Binary { operator, left, right } = self.ast[expr] else { return None };
        match operator {
            Name::AND => Some((holds, [(left, holds), (right, holds)])),
            Name::OR => Some((!holds, [(left, holds), (right, holds)])),
            Name::IMPLIES => Some((!holds, [(left, !holds), (right, holds)])),
            _ => None,
        }
    }
}
