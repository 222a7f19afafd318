//! Type tests, and what they tell about a name or a field path where they hold or fail.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Checker;
use super::ascription::Site;
use crate::diagnostics::{ExpressionProblem, Hint, SchemaProblem};
use crate::syntax::{Expr, ExprId, Name, PatternId, SchemaKind, TypeExprId};
use crate::types::{NominalKind, Ty};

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
        let (operand, tested) = (self.infer(value), self.ascribe(tested, Site::Other));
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
            return self.error(self.span(expr), SchemaProblem::TestOnFinalEdge(self.show(operand)));
        }
        let (holding, failing) = self.partition(operand, tested.base(), exact);
        if holding.is_empty() {
            self.error(
                self.span(expr),
                ExpressionProblem::ImpossibleTest {
                    operand: self.show(operand),
                    tested: self.show(tested),
                    exact,
                },
            );
        }
        // A branch that cannot be taken is still checked, with the type that makes most sense there.
        let if_holds = if holding.is_empty() { tested.base() } else { types.union(holding) }
            .with_var(operand.is_var());
        let if_fails =
            if failing.is_empty() { operand } else { types.union(failing).with_bits_of(operand) };
        self.tests.extend(path.map(|path| (expr, Test { path, if_holds, if_fails })));
        Ty::BOOL.with_var(operand.is_var())
    }

    /// The types that `operand` can have where the test holds, and where it fails.
    fn partition(&self, operand: Ty, tested: Ty, exact: bool) -> (Vec<Ty>, Vec<Ty>) {
        let types = self.types;
        let (mut holding, mut failing) = (Vec::new(), Vec::new());
        for member in types.members(&operand).iter().map(|member| member.base()) {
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
                holding.extend(types.members(&tested).iter().filter(|&&wanted| {
                    types.is_subtype(wanted, member) || !exact && self.overlap(wanted, member)
                }));
            }
            if !is_within || exact && !is_leaf() {
                failing.push(member);
            }
        }
        (holding, failing)
    }

    fn overlap(&self, left: Ty, right: Ty) -> bool {
        let types = self.types;
        types
            .nominal(left)
            .zip(types.nominal(right))
            .is_some_and(|(left, right)| types.hierarchy().overlap(left, right))
    }

    fn path(&self, mut expr: ExprId) -> Option<Path> {
        let mut fields = SmallVec::new();
        loop {
            match self.ast[expr].kind {
                Expr::Identifier(_) => {
                    return Some(Path {
                        root: self.tables.resolutions.get(expr)?.declaration,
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

    /// The type of a name or a field here, given the one that it has everywhere.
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
        if self.tests.is_empty() {
            return;
        }
        let mut pending = vec![(condition, holds)];
        while let Some((condition, holds)) = pending.pop() {
            match self.ast[condition].kind {
                Expr::Unary { operator, operand } if operator.name == Name::NOT => {
                    pending.push((operand, !holds))
                }
                Expr::Annotated { value, .. } => pending.push((value, holds)),
                Expr::Binary { operator, left, right } => match (operator.name, holds) {
                    (Name::AND, true) | (Name::OR, false) => {
                        pending.extend([(right, holds), (left, holds)])
                    }
                    (Name::IMPLIES, false) => pending.extend([(right, false), (left, true)]),
                    (Name::OR, true) => self.assume_one_of(condition),
                    _ => {}
                },
                _ => {
                    if let Some(test) = self.tests.get(&condition) {
                        self.frame.narrowings.learn(
                            test.path.clone(),
                            if holds { test.if_holds } else { test.if_fails },
                        );
                    }
                }
            }
        }
    }

    /// `x isa A \/ x isa B` makes `x` an `A | B`.
    fn assume_one_of(&mut self, disjunction: ExprId) {
        let (mut pending, mut tests) = (vec![disjunction], Vec::new());
        while let Some(part) = pending.pop() {
            match (&self.ast[part].kind, self.tests.get(&part)) {
                (&Expr::Binary { operator, left, right }, _) if operator.name == Name::OR => {
                    pending.extend([left, right])
                }
                (_, Some(test))
                    if tests.first().is_none_or(|first: &&Test| first.path == test.path) =>
                {
                    tests.push(test)
                }
                _ => return,
            }
        }
        let ty = self.types.union(tests.iter().map(|test| test.if_holds));
        self.frame.narrowings.learn(tests[0].path.clone(), ty);
    }

    /// Suggests a test, where some member of the union `found` would do.
    pub(super) fn narrowing_hint(
        &self,
        value: ExprId,
        found: Ty,
        would_do: impl Fn(Ty) -> bool,
    ) -> Option<Hint> {
        let members = Some(self.types.members(&found)).filter(|members| members.len() > 1)?;
        members
            .iter()
            .find(|&&member| would_do(member))
            .map(|&member| Hint::Narrow { value: self.span(value), to: self.show(member) })
    }
}
