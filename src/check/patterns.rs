//! Patterns, typed from the top down, and `case`.

use super::exhaustiveness::{Constructor, Shape};
use super::{Checker, Role};
use crate::diagnostics::{
    Chooser, ExpressionProblem, Finding, InputProblem, NameProblem, Related, Siblings,
};
use crate::program::{CallableKind, SymbolKind};
use crate::settings::with_stack;
use crate::source::Span;
use crate::syntax::{ExprId, Field, Literal, Name, Pattern, PatternId};
use crate::types::{Kind, Ty};

/// What becomes of the names in a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binding {
    /// They are declared already, and only get their types.
    TopLevel,
    Local,
    /// As `Local`, except that the name of an enum's member matches that member.
    Matching,
}

/// The state of one walk over patterns.
struct Matcher {
    binding: Binding,
    tests_a_decision: bool,
    has_failed: bool,
}

impl Matcher {
    fn new(binding: Binding) -> Matcher {
        Matcher { binding, tests_a_decision: false, has_failed: false }
    }
}

impl Checker<'_> {
    /// Binds the pattern of a declaration or a parameter, which must match every value.
    pub(super) fn bind_irrefutable(&mut self, pattern: PatternId, ty: Ty, binding: Binding) {
        let mut matcher = Matcher::new(binding);
        let shape = self.pattern(pattern, ty, &mut matcher);
        if !matcher.has_failed
            && !matches!(shape, Shape::Anything)
            && self.coverage(ty, &[shape]).is_none_or(|coverage| coverage.missing.is_some())
        {
            self.error(self.ast[pattern].span, ExpressionProblem::RefutablePattern);
        }
    }

    /// Binds the pattern of a generator, and tells whether it tests a decision.
    pub(super) fn bind_generated(&mut self, pattern: PatternId, ty: Ty) -> bool {
        // A plain name always declares a variable, as it does in MiniZinc.
        let mut matcher = Matcher::new(if self.ast.binding(pattern).is_some() {
            Binding::Local
        } else {
            Binding::Matching
        });
        self.pattern(pattern, ty, &mut matcher);
        matcher.tests_a_decision
    }

    pub(super) fn case(
        &mut self,
        expr: ExprId,
        scrutinee: ExprId,
        arms: &[(PatternId, ExprId)],
    ) -> Ty {
        let matched = self.infer(scrutinee);
        let mut matcher = Matcher::new(Binding::Matching);
        let arm = |&(pattern, value): &(PatternId, ExprId)| {
            self.scoped(|checker| {
                let shape = checker.pattern(pattern, matched, &mut matcher);
                checker.infer(value);
                shape
            })
        };
        let shapes: Vec<Shape> = arms.iter().map(arm).collect();
        if !matcher.has_failed && !matched.is_error() {
            self.require_coverage(self.span(scrutinee), matched, arms, &shapes);
        }
        let values: Vec<ExprId> = arms.iter().map(|arm| arm.1).collect();
        let ty = self.common_type(expr, &values, Siblings::Arms);
        if matched.is_var() || matcher.tests_a_decision {
            self.chosen_by(scrutinee, Chooser::Case, ty, false)
        } else {
            ty
        }
    }

    fn require_coverage(
        &mut self,
        span: Span,
        matched: Ty,
        arms: &[(PatternId, ExprId)],
        shapes: &[Shape],
    ) {
        let Some(coverage) = self.coverage(matched, shapes) else {
            self.error(span, InputProblem::CaseTooComplex);
            return;
        };
        if let Some(missing) = coverage.missing {
            self.error(span, ExpressionProblem::NotExhaustive { missing });
        }
        for (&(pattern, _), _) in
            arms.iter().zip(coverage.is_reachable).filter(|(_, is_reachable)| !is_reachable)
        {
            self.error(self.ast[pattern].span, ExpressionProblem::UnreachableArm);
        }
    }

    fn pattern(&mut self, pattern: PatternId, ty: Ty, matcher: &mut Matcher) -> Shape {
        let ast = self.ast;
        let (role, shape) = with_stack(|| match &ast[pattern].kind {
            Pattern::Missing | Pattern::Wildcard => (Role::Match, Some(Shape::Anything)),
            Pattern::Name(name) => self.name_pattern(pattern, *name, ty, matcher),
            Pattern::Absent => (Role::Match, ty.is_opt().then(|| Shape::leaf(Constructor::Absent))),
            &Pattern::Literal(literal, spelling) => {
                let constructor = if let Literal::Bool(value) = literal {
                    Constructor::Bool(value)
                } else {
                    Constructor::Literal(spelling)
                };
                (
                    Role::Match,
                    self.types.is_subtype(literal.into(), ty).then(|| Shape::leaf(constructor)),
                )
            }
            &Pattern::Constructor { name, argument } => {
                (Role::Constructor, self.constructor_pattern(name, argument, ty, matcher))
            }
            Pattern::Tuple(fields) => {
                (Role::Destructuring, self.tuple_pattern(fields, ty, matcher))
            }
            Pattern::Record(fields) => {
                (Role::Destructuring, self.record_pattern(fields, ty, matcher))
            }
        });
        self.tables.patterns.insert(pattern, (role, ty));
        let Some(shape) = shape else {
            if !ty.is_error() {
                self.error(ast[pattern].span, ExpressionProblem::PatternMismatch(ty.into()));
            }
            matcher.has_failed = true;
            return Shape::Anything;
        };
        match shape {
            Shape::Anything => shape,
            Shape::Made(constructor, _) => {
                matcher.tests_a_decision |= ty.is_var();
                if ty.is_opt() && constructor != Constructor::Absent {
                    Shape::Made(Constructor::Present, vec![shape])
                } else {
                    shape
                }
            }
        }
    }

    fn name_pattern(
        &mut self,
        pattern: PatternId,
        name: Name,
        ty: Ty,
        matcher: &Matcher,
    ) -> (Role, Option<Shape>) {
        if matcher.binding == Binding::Matching
            && let Some(symbol) = self
                .program
                .symbols
                .value(name)
                .filter(|symbol| matches!(symbol.kind, SymbolKind::Member(_)))
        {
            self.tables.matched_members.insert(pattern, symbol.pattern);
            let fits = self.types.is_subtype(self.enum_type(symbol.item), ty);
            return (
                Role::Constructor,
                fits.then(|| Shape::leaf(Constructor::Member(symbol.pattern))),
            );
        }
        if matcher.binding != Binding::TopLevel
            && let Some(first) = self.scopes.bind(name, pattern, ty)
        {
            let finding =
                Finding::new(self.ast[pattern].span, NameProblem::Duplicate(self.text(name)));
            self.report(finding.related(self.ast[first.pattern].span, Related::FirstDefinition));
        }
        (Role::Variable, Some(Shape::Anything))
    }

    fn constructor_pattern(
        &mut self,
        head: ExprId,
        argument: PatternId,
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let types = self.types;
        let symbols = &self.program.symbols;
        let name = self.ast.identifier(head)?;
        let constructors = symbols.overloads(name).iter().map(|&id| symbols.callables[id]);
        let found = constructors.into_iter().find_map(|callable| match callable.kind {
            CallableKind::Constructor(set)
                if types.is_subtype(self.enum_type(callable.item), ty) =>
            {
                Some((callable, set))
            }
            _ => None,
        });
        let Some((callable, set)) = found else {
            self.pattern(argument, Ty::ERROR, matcher);
            if !symbols.overloads(name).is_empty() || self.is_defined(name) {
                return None;
            }
            self.report_undefined(
                name,
                self.explain().undefined_function(self.span(head), name, 1),
            );
            matcher.has_failed = true;
            return Some(Shape::Anything);
        };
        let inner = self.constructor_argument(callable.item, set).with_var(ty.is_var());
        self.resolve_to(
            head,
            callable.pattern,
            types.function(self.enum_type(callable.item).with_var(ty.is_var()), [inner]),
        );
        Some(Shape::Made(
            Constructor::Applied(callable.pattern, inner.base()),
            vec![self.pattern(argument, inner, matcher)],
        ))
    }

    /// The type that a pattern of some shape takes apart: `ty`, or its one member of that shape.
    fn sole_member(&self, ty: Ty, has_shape: impl Fn(&Kind) -> bool) -> Option<Ty> {
        let mut members =
            self.types.members(&ty).iter().filter(|&&member| has_shape(self.types.kind(member)));
        members.next().filter(|_| members.next().is_none()).map(|member| member.base())
    }

    fn tuple_pattern(
        &mut self,
        fields: &[PatternId],
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let types = self.types;
        let tuple = self.sole_member(
            ty,
            |kind| matches!(kind, Kind::Tuple(parts) if parts.len() == fields.len()),
        );
        let parts = tuple.map(|tuple| types.parts(tuple));
        let shapes = fields
            .iter()
            .enumerate()
            .map(|(position, &field)| {
                self.pattern(
                    field,
                    parts.as_ref().map_or(Ty::ERROR, |parts| parts[position]),
                    matcher,
                )
            })
            .collect();
        tuple.map(|tuple| Shape::Made(Constructor::Product(tuple), shapes))
    }

    /// The fields that a record pattern leaves out match anything.
    fn record_pattern(
        &mut self,
        fields: &[Field<PatternId>],
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let has_fields = |declared: &[(Name, Ty)]| {
            fields.iter().all(|field| {
                declared.binary_search_by_key(&field.name, |declared| declared.0).is_ok()
            })
        };
        let record = self
            .sole_member(ty, |kind| matches!(kind, Kind::Record(declared) if has_fields(declared)))
            .unwrap_or(ty.base());
        let declared = match self.types.kind(record) {
            Kind::Record(declared) => &declared[..],
            _ => &[],
        };
        let mut shapes: Vec<Option<Shape>> = declared.iter().map(|_| None).collect();
        let mut fits = true;
        for field in fields {
            let position = declared.binary_search_by_key(&field.name, |declared| declared.0).ok();
            let shape = self.pattern(
                field.value,
                position.map_or(Ty::ERROR, |position| declared[position].1),
                matcher,
            );
            fits &= position.is_some();
            if position.is_some_and(|position| shapes[position].replace(shape).is_some()) {
                self.error(field.span, NameProblem::DuplicateField(self.text(field.name)));
            }
        }
        fits.then(|| {
            Shape::Made(
                Constructor::Product(record),
                shapes.into_iter().map(|shape| shape.unwrap_or(Shape::Anything)).collect(),
            )
        })
    }
}
