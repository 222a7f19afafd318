//! What type tests tell about a name, a field or an array element, where they hold or fail.

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::Checker;
use crate::settings::with_stack;
use crate::source::Origin;
use crate::syntax::{Expr, ExprId, Literal, Name, PatternId};
use crate::types::Ty;

/// A variable, and the fields and elements that are taken from it, outermost first.
#[derive(Clone, PartialEq, Eq, Hash)]
struct Path {
    root: PatternId,
    steps: SmallVec<[Step; 2]>,
}

/// A field, or one index of an element.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Step {
    Field(Name),
    Variable(PatternId),
    Number(i64),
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
    /// Records the types that `operand` has where `test` holds, and where it fails.
    pub(super) fn note_test(&mut self, test: ExprId, operand: ExprId, if_holds: Ty, if_fails: Ty) {
        if let Some(path) = self.path(operand) {
            self.tests.insert(test, Test { path, if_holds, if_fails });
        }
    }

    /// Learns that `expr` has the type `ty`, if it can be narrowed.
    pub(super) fn assume_type(&mut self, expr: ExprId, ty: Ty) {
        if let Some(path) = self.path(expr) {
            self.frame.narrowings.learn(path, ty);
        }
    }

    fn path(&self, mut expr: ExprId) -> Option<Path> {
        let mut steps = SmallVec::new();
        while steps.len() <= LONGEST_PATH {
            match self.ast[expr] {
                Expr::Identifier(_) => {
                    return Some(Path {
                        root: self.tables.references.get(expr)?.declaration,
                        steps,
                    });
                }
                Expr::Field { value, name, .. } => {
                    steps.push(Step::Field(name));
                    expr = value;
                }
                Expr::Index { array, indices } => {
                    for &index in &self.ast[indices] {
                        steps.push(self.index_step(index)?);
                    }
                    expr = array;
                }
                _ => return None,
            }
        }
        None
    }

    fn index_step(&self, index: ExprId) -> Option<Step> {
        match self.ast[index] {
            Expr::Identifier(_) => {
                Some(Step::Variable(self.tables.references.get(index)?.declaration))
            }
            Expr::Literal(Literal::Int(number)) => Some(Step::Number(number)),
            Expr::Literal(Literal::Bool(truth)) => Some(Step::Number(truth.into())),
            _ => None,
        }
    }

    /// The type of a name, a field or an element after the tests that guard it, or else `declared`.
    #[inline]
    pub(super) fn narrowed(&mut self, expr: ExprId, declared: Ty) -> Ty {
        if self.frame.narrowings.known.is_empty() { declared } else { self.look_up(expr, declared) }
    }

    fn look_up(&mut self, expr: ExprId, declared: Ty) -> Ty {
        let types = self.types;
        let known = self.path(expr).and_then(|path| self.frame.narrowings.known.get(&path));
        let ty = match known.copied() {
            None => declared,
            // A type-inst variable is opaque, so no other type is below it.
            Some(known) if types.is_subtype(known, declared) || types.is_generic(declared) => known,
            // A later test on the start of the path has told something more.
            Some(known) => Some(types.meet(known, declared))
                .filter(|&both| !types.is_vacuous(both))
                .unwrap_or(known),
        };
        if ty == declared {
            self.tables.unnarrowed.remove(&expr);
        } else {
            self.tables.unnarrowed.insert(expr, declared);
        }
        ty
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
                (&Expr::Unary { operator, operand }, _)
                    if operator == Name::NOT && !self.is_overloaded_by_user(part) =>
                {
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

    /// Whether `operation` calls a function of the model's own, which need not be a connective.
    pub(super) fn is_overloaded_by_user(&self, operation: ExprId) -> bool {
        let callable = self.tables.call(operation).and_then(|call| call.callable);
        callable.is_some_and(|it| {
            self.program.origin(self.program.symbols.callables[it].item) == Origin::User
        })
    }

    /// For a connective whose value is `holds`: whether both operands are then known, or only one
    /// of them, and the value of each.
    fn connective(&self, expr: ExprId, holds: bool) -> Option<(bool, [(ExprId, bool); 2])> {
        let Expr::Binary { operator, left, right } = self.ast[expr] else { return None };
        match operator {
            _ if self.is_overloaded_by_user(expr) => None,
            Name::AND => Some((holds, [(left, holds), (right, holds)])),
            Name::OR => Some((!holds, [(left, holds), (right, holds)])),
            Name::IMPLIES => Some((!holds, [(left, !holds), (right, holds)])),
            _ => None,
        }
    }
}
