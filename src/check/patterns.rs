//! Patterns, typed from the top down.

use rustc_hash::{FxHashMap, FxHashSet};

use super::exhaustiveness::{Constructor, Row, Shape};
use super::generics::Generics;
use super::type_tests::Tested;
use super::{Checker, Role};
use crate::diagnostics::{Chooser, ExpressionProblem, Finding, NameProblem, Related};
use crate::program::{CallableKind, SymbolKind};
use crate::settings::with_stack;
use crate::syntax::{ExprId, Field, Literal, Name, Pattern, PatternId, TypeExprId};
use crate::types::{Kind, NominalId, Ty};

/// What becomes of the names in a pattern.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Binding {
    /// They are declared already, and only get their types.
    TopLevel,
    Local,
    /// As `Local`, except that the name of an enum's member matches that member.
    Matching,
}

/// A step from a value to a part of it.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub(super) enum Step {
    Position(usize),
    Field(Name),
    /// Into a constructor or a type pattern.
    Inside,
}

/// The state of one walk over patterns.
pub(super) struct Matcher {
    binding: Binding,
    pub(super) tests_a_decision: bool,
    pub(super) has_failed: bool,
    /// The way from the whole value to the part that is being matched.
    place: Vec<Step>,
    /// What the arms so far have left of the type at some places.
    pub(super) left: FxHashMap<Vec<Step>, Ty>,
    /// The enum members that those arms have named at each place.
    pub(super) named: FxHashMap<Vec<Step>, FxHashSet<PatternId>>,
}

impl Matcher {
    pub(super) fn new(binding: Binding) -> Matcher {
        Matcher {
            binding,
            tests_a_decision: false,
            has_failed: false,
            place: Vec::new(),
            left: FxHashMap::default(),
            named: FxHashMap::default(),
        }
    }
}

impl Checker<'_> {
    /// Binds the pattern of a declaration or a parameter, which must match every value.
    pub(super) fn bind_irrefutable(&mut self, pattern: PatternId, ty: Ty, binding: Binding) {
        let mut matcher = Matcher::new(binding);
        let shape = self.pattern(pattern, ty, &mut matcher);
        if !matcher.has_failed
            && !matches!(shape, Shape::Anything)
            && self
                .coverage(ty, vec![Row::new(0, &shape, false)])
                .is_none_or(|coverage| coverage.missing.is_some())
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

    pub(super) fn pattern(&mut self, pattern: PatternId, ty: Ty, matcher: &mut Matcher) -> Shape {
        let ast = self.ast;
        let (role, shape) = match &ast[pattern].kind {
            Pattern::Missing | Pattern::Wildcard => (Role::Match, Some(Shape::Anything)),
            Pattern::Name(name) => match self.member_pattern(pattern, *name, matcher) {
                Some((member, own)) => (Role::Constructor, self.constant(member, own, ty)),
                None => return self.variable_pattern(pattern, *name, ty, matcher),
            },
            Pattern::Absent => (Role::Match, ty.is_opt().then_some(Shape::Absent)),
            &Pattern::Literal(literal, spelling) => {
                let constructor = if let Literal::Bool(value) = literal {
                    Constructor::Bool(value)
                } else {
                    Constructor::Literal(spelling)
                };
                (Role::Match, self.constant(constructor, literal.into(), ty))
            }
            &Pattern::Constructor { name, argument } => {
                (Role::Constructor, self.constructor_pattern(name, argument, ty, matcher))
            }
            &Pattern::Typed { tested, inner } => {
                (Role::Match, self.type_pattern(tested, inner, ty, matcher))
            }
            Pattern::Tuple(fields) => {
                (Role::Destructuring, self.tuple_pattern(pattern, fields, ty, matcher))
            }
            Pattern::Record(fields) => {
                (Role::Destructuring, self.field_pattern(pattern, fields, ty, matcher))
            }
        };
        self.tables.patterns.insert(pattern, (role, ty));
        let Some(shape) = shape else {
            if !ty.is_error() {
                let problem = match (&ast[pattern].kind, self.types.kind(ty)) {
                    (Pattern::Record(_), Kind::Tuple(_)) => ExpressionProblem::FieldsOfTuple,
                    _ => ExpressionProblem::PatternMismatch,
                };
                self.error(ast[pattern].span, problem(ty.into()));
            }
            matcher.has_failed = true;
            return Shape::Anything;
        };
        let is_a_test = matches!(shape, Shape::Absent | Shape::Made { .. })
            || ty.is_opt() && !matches!(shape, Shape::Anything);
        matcher.tests_a_decision |= ty.is_var() && is_a_test;
        shape
    }

    /// Matches `pattern` against the part of the value that `step` leads to.
    fn part(&mut self, step: Step, pattern: PatternId, ty: Ty, matcher: &mut Matcher) -> Shape {
        matcher.place.push(step);
        let shape = with_stack(|| self.pattern(pattern, ty, matcher));
        matcher.place.pop();
        shape
    }

    /// The shape of a constant of the type `own`, if a value of `ty` may be equal to it.
    fn constant(&self, constructor: Constructor, own: Ty, ty: Ty) -> Option<Shape> {
        self.types.is_subtype(own, ty).then_some(Shape::Made { constructor, own, argument: None })
    }

    /// The enum member that `name` matches, with its type.
    fn member_pattern(
        &mut self,
        pattern: PatternId,
        name: Name,
        matcher: &Matcher,
    ) -> Option<(Constructor, Ty)> {
        if matcher.binding != Binding::Matching {
            return None;
        }
        let symbol = self.program.symbols.value(name);
        let symbol = symbol.filter(|symbol| matches!(symbol.kind, SymbolKind::Member(_)))?;
        self.tables.matched_members.insert(pattern, symbol.pattern);
        Some((Constructor::Member(symbol.pattern), self.enum_type(symbol.item)))
    }

    fn variable_pattern(
        &mut self,
        pattern: PatternId,
        name: Name,
        ty: Ty,
        matcher: &Matcher,
    ) -> Shape {
        let left = matcher.left.get(&matcher.place).copied();
        let ty =
            left.filter(|&left| !ty.is_error() && self.types.is_subtype(left, ty)).unwrap_or(ty);
        if matcher.binding != Binding::TopLevel
            && let Some(first) = self.scopes.bind(name, pattern, ty)
        {
            let finding =
                Finding::new(self.ast[pattern].span, NameProblem::Duplicate(self.text(name)));
            self.report(finding.related(self.ast[first.pattern].span, Related::FirstDefinition));
        }
        self.tables.patterns.insert(pattern, (Role::Variable, ty));
        Shape::Anything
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
            self.part(Step::Inside, argument, Ty::ERROR, matcher);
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
        Some(Shape::Made {
            constructor: Constructor::Applied(callable.pattern, inner.base()),
            own: self.enum_type(callable.item),
            argument: Some(self.part(Step::Inside, argument, inner, matcher).into()),
        })
    }

    fn type_pattern(
        &mut self,
        written: TypeExprId,
        inner: PatternId,
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let tested = self.tested(written);
        if ty.is_error() || tested.possible.is_error() {
            matcher.has_failed = true;
            return Some(self.part(Step::Inside, inner, Ty::ERROR, matcher));
        }
        let mut partition = self.partition(ty, tested, false);
        // An arm of a generic body may be for other calls than this one.
        if self.frame.generics.as_ref().is_some_and(Generics::are_bound) {
            partition.passing.get_or_insert(tested.possible);
        }
        matcher.tests_a_decision |= partition.depends_on_a_decision;
        let inner = self.part(Step::Inside, inner, partition.passing.unwrap_or(Ty::ERROR), matcher);
        partition.passing.map(|_| Shape::Typed(tested, inner.into()))
    }

    fn tuple_pattern(
        &mut self,
        pattern: PatternId,
        fields: &[PatternId],
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let types = self.types;
        let tuples: Vec<(Ty, &[Ty])> = (types.members(&ty).iter())
            .filter_map(|&member| match types.kind(member) {
                Kind::Tuple(parts) if parts.len() == fields.len() => {
                    Some((member.base(), &**parts))
                }
                _ => None,
            })
            .collect();
        let part = |(position, &field): (usize, &PatternId)| {
            let ty = self.any_of(tuples.iter().map(|tuple| tuple.1[position]).collect());
            self.part(Step::Position(position), field, ty, matcher)
        };
        let shape = Shape::Tuple(fields.iter().enumerate().map(part).collect());
        self.taking_apart(pattern, shape, ty, tuples.iter().map(|tuple| tuple.0).collect(), matcher)
    }

    /// The fields that the pattern leaves out match anything.
    fn field_pattern(
        &mut self,
        pattern: PatternId,
        fields: &[Field<PatternId>],
        ty: Ty,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        let alternatives = self.alternatives(ty);
        for id in Vec::from_iter(alternatives.iter().filter_map(|&it| self.types.nominal(it))) {
            self.ensure_field_types(id, fields);
        }
        let has_fields =
            |&owner: &Ty| fields.iter().all(|field| self.field_type(owner, field.name).is_some());
        let owners: Vec<Ty> = alternatives.iter().copied().filter(has_fields).collect();
        // After a mismatch, the fields that do exist still have their types.
        let sources = if owners.is_empty() { &alternatives } else { &owners };
        let mut seen = FxHashSet::default();
        let mut shapes = Vec::new();
        for field in fields {
            let found = sources.iter().filter_map(|&owner| self.field_type(owner, field.name));
            let mut field_type = self.any_of(found.collect());
            if ty.is_var() || field_type.is_var() {
                field_type =
                    self.types.lift(field_type.with_var(false), true, false).unwrap_or_else(|| {
                        let ty = field_type.into();
                        self.error(
                            field.span,
                            ExpressionProblem::VarChoice { ty, chooser: Chooser::Operand },
                        )
                    });
            }
            let shape = self.part(Step::Field(field.name), field.value, field_type, matcher);
            if seen.insert(field.name) {
                shapes.push((field.name, shape));
            } else if !owners.is_empty() {
                self.error(field.span, NameProblem::DuplicateField(self.text(field.name)));
            }
        }
        shapes.sort_unstable_by_key(|field| field.0);
        self.taking_apart(pattern, Shape::Fields(shapes), ty, owners, matcher)
    }

    /// The type of a part that has one of these types, by the member that it is taken from.
    fn any_of(&self, types: Vec<Ty>) -> Ty {
        match types[..] {
            [] => Ty::ERROR,
            [sole] => sole,
            _ => self.types.union(types),
        }
    }

    /// `shape`, confined to the `members` of `ty` that it fits. `None` if there are none.
    fn taking_apart(
        &mut self,
        pattern: PatternId,
        shape: Shape,
        ty: Ty,
        members: Vec<Ty>,
        matcher: &mut Matcher,
    ) -> Option<Shape> {
        if members.is_empty() {
            return None;
        }
        if members == [ty.base()] {
            self.tables.taken_apart.remove(&pattern);
            return Some(shape);
        }
        matcher.tests_a_decision |= ty.is_var() && members.len() < self.alternatives(ty).len();
        let members = self.types.union(members);
        self.tables.taken_apart.insert(pattern, members);
        let members = self.types.parify(members);
        Some(Shape::Typed(Tested { possible: members, certain: members }, shape.into()))
    }

    /// The types of a schema's members are worked out when they are first needed.
    fn ensure_field_types(&mut self, owner: NominalId, fields: &[Field<PatternId>]) {
        for field in fields {
            match self.tables.schema.member(self.types.hierarchy(), owner, field.name) {
                Some(member) => _ = self.member_type(member, field.span),
                None => _ = self.content_type(owner, field.span),
            }
        }
    }

    /// The type of a field of a record or of a schema type.
    pub(super) fn field_type(&self, owner: Ty, name: Name) -> Option<Ty> {
        let Some(id) = self.types.nominal(owner) else {
            return self.types.record_field(owner, name);
        };
        let schema = &self.tables.schema;
        let hierarchy = self.types.hierarchy();
        let content = || {
            let (label, ty) = schema.content_field(hierarchy, id)?;
            (label == &self.ast.names[name]).then_some(ty)
        };
        let declared =
            schema.member(hierarchy, id, name).map(|member| self.pattern_type(member.declaration));
        declared.or_else(content).or_else(|| hierarchy.is_cut_short(id).then_some(Ty::ERROR))
    }
}
