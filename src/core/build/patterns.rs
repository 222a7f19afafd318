//! Patterns and `case`, as tests and projections.

use super::Body;
use crate::check::Role;
use crate::core::{NodeId, Op};
use crate::syntax::{Case, Literal, Name, Pattern, PatternId};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    pub(super) fn case(&mut self, case: &Case, ty: Ty) -> NodeId {
        let core = self.core;
        core.bind(self.expr(case.scrutinee), |matched| {
            // The arms are exhaustive, so the last one without a guard needs no test.
            let last = case.arms.iter().rposition(|arm| arm.guard.is_none()).unwrap_or_default();
            let arms = case.arms.iter().take(last + 1).map(|arm| {
                let test = self.bind(arm.pattern, matched);
                let guard = arm.guard.map(|guard| self.expr(guard));
                (core.all([test].into_iter().chain(guard)), self.expr_as(arm.value, ty))
            });
            core.choice(ty, arms.collect())
        })
    }

    /// Lets each name in `pattern` stand for its part of `value`, which may be repeated. Gives the
    /// test that the value matches.
    pub(super) fn bind(&mut self, pattern: PatternId, value: NodeId) -> NodeId {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let Some(&(role, ty)) = self.tables.patterns.get(pattern) else { return core.bool(true) };
        core.at(ast[pattern].span, || match &ast[pattern].kind {
            Pattern::Missing | Pattern::Wildcard => core.bool(true),
            Pattern::Name(_) if role == Role::Constructor => {
                let member = self.tables.matched_members[&pattern];
                let constant = core.variable(self.symbol(member), self.pattern_type(member));
                self.matches(value, constant).0
            }
            Pattern::Name(_) => {
                self.projections.insert(pattern, core.narrow(value, ty));
                core.bool(true)
            }
            Pattern::Absent => core.call("absent", Ty::BOOL, &[value]),
            &Pattern::Literal(Literal::String(text), _) => {
                self.matches(value, core.string(&ast[text])).0
            }
            &Pattern::Literal(literal, _) => self.matches(value, core.literal(literal)).0,
            &Pattern::Constructor { name, argument } => {
                let (Some(constructor), Some(reference)) =
                    (ast.identifier(name), self.tables.references.get(name))
                else {
                    return core.bool(false);
                };
                let [made, inner] = types.parts(reference.ty)[..] else { return core.bool(false) };
                let all_made =
                    core.add(Op::Library(constructor, None), types.set_of(made.base()), []);
                let (test, member) = self.matches(value, all_made);
                let inverse = core.name(&format!("{}⁻¹", &ast.names[constructor]));
                core.all([
                    test,
                    self.bind(argument, core.add(Op::Argument(inverse), inner, [member])),
                ])
            }
            &Pattern::Typed { tested, inner } => {
                let test = core.admits(self.own_domain(tested, ty), value, false);
                core.all([test, self.bind(inner, core.narrow(value, self.pattern_type(inner)))])
            }
            Pattern::Tuple(fields) => {
                let names = (1..=fields.len()).map(|number| core.name(&number.to_string()));
                self.take_apart(pattern, value, names.zip(fields.iter().copied()).collect())
            }
            Pattern::Record(fields) => self.take_apart(
                pattern,
                value,
                fields.iter().map(|it| (it.name, it.value)).collect(),
            ),
        })
    }

    /// The test that `value` is the constant, or in the set, `pattern`; and the value as that type.
    fn matches(&self, value: NodeId, pattern: NodeId) -> (NodeId, NodeId) {
        let (core, types) = (self.core, self.types);
        let (own, wanted) = (core.ty(value), types.leaf(core.ty(pattern)));
        let is_set = matches!(types.kind(core.ty(pattern)), Kind::Set(_));
        // A pattern is rather lifted to the value's type, which takes no test of its own.
        let (test, compared, pattern) = if own.is_opt() || is_set && types.contains_union(own) {
            let member =
                types.members(&own).iter().find(|&&it| types.is_subtype(wanted, it.base()));
            let member = if types.members(&own).contains(&wanted) {
                wanted
            } else {
                member.map_or(wanted, |it| it.base())
            };
            let pattern = core.coerce(pattern, types.with_leaf(core.ty(pattern), member));
            (
                core.is(value, member, false),
                core.narrow(value, member.with_var(own.is_var())),
                pattern,
            )
        } else {
            (
                core.bool(true),
                value,
                core.coerce(pattern, types.with_leaf(core.ty(pattern), own.base())),
            )
        };
        let matches = core.add(Op::Matches, Ty::BOOL.with_var(own.is_var()), [compared, pattern]);
        (core.all([test, matches]), core.narrow(compared, wanted.with_var(own.is_var())))
    }

    fn take_apart(
        &mut self,
        pattern: PatternId,
        value: NodeId,
        fields: Vec<(Name, PatternId)>,
    ) -> NodeId {
        let core = self.core;
        let own = core.ty(value);
        let (test, whole) = match self.tables.taken_apart.get(&pattern) {
            Some(&members) => (
                core.is(value, self.types.parify(members), false),
                core.narrow(value, members.with_var(own.is_var())),
            ),
            None => (core.occurs(value), core.deopt(value)),
        };
        let mut tests = vec![test];
        for (name, part) in fields {
            let projection = self.field(whole, name, self.matched_type(part, whole, name));
            tests.push(self.bind(part, projection));
        }
        core.all(tests)
    }

    /// The type of the field `name` of `whole`. That of the `pattern` for it may be narrower.
    fn matched_type(&self, pattern: PatternId, whole: NodeId, name: Name) -> Ty {
        let (types, own) = (self.types, self.core.ty(whole));
        let schema = &self.core.tables.schema;
        let field = |owner: Ty| match *types.kind(owner) {
            Kind::Tuple(ref fields) => {
                fields.get(self.core.text(name).parse::<usize>().ok()? - 1).copied()
            }
            Kind::Nominal(id) if types.is_attribute(owner) => schema.content(id),
            Kind::Nominal(id) => {
                let cases = types.hierarchy().cases(id).into_iter();
                Some(types.union(
                    cases.filter_map(|it| Some(schema.member(types.hierarchy(), it, name)?.ty)),
                ))
            }
            _ => types.record_field(owner, name),
        };
        let fields: Option<Vec<Ty>> =
            types.members(&own).iter().map(|&owner| field(owner)).collect();
        let ty = match fields.as_deref() {
            Some(&[sole]) => sole,
            Some(several) => types.union(several.iter().copied()),
            None => self.pattern_type(pattern),
        };
        if own.is_var() { types.force_var(ty) } else { ty }
    }
}
