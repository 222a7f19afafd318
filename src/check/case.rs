//! `case`: its arms, and what each leaves to those below it.

use rustc_hash::FxHashSet;

use super::exhaustiveness::Constructor;
use super::exhaustiveness::{Row, Shape};
use super::patterns::{Binding, Matcher, Step};
use super::type_tests::Tested;
use super::{Checker, Role};
use crate::diagnostics::{Chooser, ExpressionProblem, InputProblem, Siblings};
use crate::syntax::EnumCase;
use crate::syntax::{Arm, Child, ExprId, Pattern, PatternId};
use crate::types::{Kind, Ty};

impl Checker<'_> {
    pub(super) fn case(&mut self, expr: ExprId, scrutinee: ExprId, arms: &[Arm]) -> Ty {
        let matched = self.infer(scrutinee);
        let mut matcher = Matcher::new(Binding::Matching);
        let mut shapes = Vec::new();
        for arm in arms {
            let shape = self.scoped(|checker| checker.arm(arm, scrutinee, &mut matcher));
            if arm.guard.is_none() && !matcher.has_failed {
                self.rule_out(&shape, matched, &mut matcher);
            }
            shapes.push(shape);
        }
        if !matcher.has_failed && !matched.is_error() {
            self.require_coverage(scrutinee, arms, &shapes);
        }
        let values: Vec<ExprId> = arms.iter().map(|arm| arm.value).collect();
        let ty = self.common_type(expr, &values, Siblings::Arms);
        if matched.is_var() || matcher.tests_a_decision {
            return self.chosen_by(scrutinee, Chooser::Case, ty, false);
        }
        let mut guards = arms.iter().filter_map(|arm| arm.guard);
        let decision = guards.find(|&guard| self.type_of(guard).is_var());
        decision.map_or(ty, |guard| self.chosen_by(guard, Chooser::Condition, ty, false))
    }

    fn arm(&mut self, arm: &Arm, scrutinee: ExprId, matcher: &mut Matcher) -> Shape {
        let before = self.frame.narrowings.mark();
        let shape = self.pattern(arm.pattern, self.type_of(scrutinee), matcher);
        if let Pattern::Typed { inner, .. } = self.ast[arm.pattern].kind {
            self.assume_type(scrutinee, self.pattern_type(inner));
        }
        if let Some(guard) = arm.guard {
            self.condition(guard);
            self.assume(guard, true);
        }
        self.infer(arm.value);
        self.frame.narrowings.restore(before);
        self.warn_of_accidents(arm);
        shape
    }

    /// Where `shape` tests only one place, and for `<>`, a type or the last member of an enum, that is gone from there.
    fn rule_out(&self, mut shape: &Shape, mut ty: Ty, matcher: &mut Matcher) {
        let mut place = Vec::new();
        while let Some((step, part, part_type)) = self.sole_tested_part(shape, ty) {
            place.push(step);
            shape = part;
            ty = part_type;
        }
        let left = matcher.left.get(&place).copied().unwrap_or(ty);
        let left = match shape {
            Shape::Absent if left.base() != Ty::BOTTOM => left.with_opt(false),
            Shape::Typed(tested, inner) if matches!(**inner, Shape::Anything) => {
                self.partition(left, *tested, false).failing
            }
            &Shape::Made { constructor: Constructor::Member(member), own, .. } => {
                let named = matcher.named.entry(place.clone()).or_default();
                named.insert(member);
                if !self.are_all_members(own, named) {
                    return;
                }
                self.partition(left, Tested { possible: own, certain: own }, false).failing
            }
            _ => return,
        };
        matcher.left.insert(place, left);
    }

    /// Whether the enum `ty` has no values but the `named` ones.
    fn are_all_members(&self, ty: Ty, named: &FxHashSet<PatternId>) -> bool {
        let symbols = &self.program.symbols;
        let Kind::Enum(name) = *self.types.kind(ty) else { return false };
        let cases = symbols.value(name).and_then(|symbol| symbols.enum_cases(symbol.item));
        let is_named = |case: &EnumCase| matches!(case, EnumCase::Member(it) if named.contains(it));
        cases.is_some_and(|cases| cases.len() <= named.len() && cases.iter().all(is_named))
    }

    fn sole_tested_part<'s>(&self, shape: &'s Shape, ty: Ty) -> Option<(Step, &'s Shape, Ty)> {
        let is_test = |shape: &Shape| !matches!(shape, Shape::Anything);
        match (shape, self.types.kind(ty)) {
            (Shape::Tuple(fields), Kind::Tuple(parts)) => {
                let (position, field) = sole(fields.iter().enumerate().filter(|it| is_test(it.1)))?;
                Some((Step::Position(position), field, *parts.get(position)?))
            }
            (Shape::Fields(fields), _) if !ty.is_var() => {
                let (name, field) = sole(fields.iter().filter(|it| is_test(&it.1)))?;
                Some((Step::Field(*name), field, self.field_type(ty, *name)?))
            }
            _ => None,
        }
    }

    fn require_coverage(&mut self, scrutinee: ExprId, arms: &[Arm], shapes: &[Shape]) {
        let span = self.span(scrutinee);
        let rows = arms.iter().zip(shapes).enumerate();
        let rows = rows.map(|(number, (arm, shape))| Row::new(number, shape, arm.guard.is_some()));
        let Some(coverage) = self.coverage(self.type_of(scrutinee), rows.collect()) else {
            self.error(span, InputProblem::CaseTooComplex);
            return;
        };
        if let Some(missing) = coverage.missing {
            self.error(span, ExpressionProblem::NotExhaustive { missing });
        }
        for (arm, is_reachable) in arms.iter().zip(coverage.is_reachable) {
            if !is_reachable {
                self.error(self.ast[arm.pattern].span, ExpressionProblem::UnreachableArm);
            }
        }
    }

    /// A variable that is like a member or a type is no accident if it is used, and starts as
    /// variables do: `Seat: seat` is a common way to name things.
    fn warn_of_accidents(&mut self, arm: &Arm) {
        let ast = self.ast;
        if matches!(ast[arm.pattern].kind, Pattern::Typed { inner, .. } if ast.binding(inner).is_some())
        {
            return;
        }
        for (name, pattern) in ast.bindings(arm.pattern) {
            let Some(&(Role::Variable, ty)) = self.tables.patterns.get(pattern) else { continue };
            let Some(meant) = self.explain().meant_pattern(name, ast[pattern].span, ty) else {
                continue;
            };
            if ast.names[name].starts_with(char::is_uppercase) || !self.is_used_in(pattern, arm) {
                let problem = ExpressionProblem::AccidentalBinding { name: self.text(name), meant };
                self.error(ast[pattern].span, problem);
            }
        }
    }

    fn is_used_in(&self, variable: PatternId, arm: &Arm) -> bool {
        let roots = arm.guard.into_iter().chain([arm.value]).map(Child::Expr);
        let mut exprs = self.ast.descendants(roots).filter_map(Child::expr);
        exprs.any(|expr| {
            self.tables.references.get(expr).is_some_and(|it| it.declaration == variable)
        })
    }
}

fn sole<T>(mut items: impl Iterator<Item = T>) -> Option<T> {
    items.next().filter(|_| items.next().is_none())
}
