//! Patterns, in `case`, generators and declarations: each becomes tests and plain names.

use super::fields::Part;
use super::forms::Form;
use super::helpers::Helper;
use super::{Lowerer, choice, joined, with_locals};
use crate::program::CallableKind;
use crate::settings::with_stack;
use crate::syntax::{Ast, Case, Child, ExprId, Generator, Pattern, PatternId};
use crate::types::Ty;

/// What a pattern asks of a value, and the value of each name in it. Those values are defined
/// whether the tests hold or not.
#[derive(Default)]
struct Match {
    tests: Vec<String>,
    names: Vec<(PatternId, String)>,
}

/// `pattern` and the patterns in it.
pub(super) fn parts_of(ast: &Ast, pattern: PatternId) -> impl Iterator<Item = PatternId> {
    ast.descendants([Child::Pattern(pattern)]).filter_map(|node| match node {
        Child::Pattern(part) => Some(part),
        _ => None,
    })
}

impl<'a> Lowerer<'a> {
    /// `value` gives the text for the value of an arm.
    pub(super) fn case(
        &mut self,
        case: &'a Case,
        mut value: impl FnMut(&mut Self, ExprId) -> String,
    ) -> String {
        let (scrutinee, ty) = self.text(case.scrutinee);
        let subject = self.fresh("subject");
        let mut arms = Vec::new();
        for arm in &case.arms {
            let found = self.matched(arm.pattern, &subject, ty);
            let locals = self.locals(&found);
            let mut test = joined(&found.tests, " /\\ ", "true");
            if let Some(guard) = arm.guard {
                let guard = with_locals(&locals, &self.text(guard).0);
                // Outside a constraint's top level, MiniZinc evaluates both sides of a `/\`.
                test = if self.types.has_decisions(ty) {
                    format!("{test} /\\ ({guard})")
                } else {
                    format!("(if {test} then {guard} else false endif)")
                };
            }
            let is_last = found.tests.is_empty() && arm.guard.is_none();
            arms.push((test, with_locals(&locals, &value(self, arm.value))));
            if is_last {
                break;
            }
        }
        with_locals(&[format!("any: {subject} = {scrutinee}")], &choice(arms).unwrap_or_default())
    }

    pub(super) fn generator(&mut self, generator: &'a Generator) {
        let ast = self.ast;
        self.visit(generator.source);
        let mut found = Match::default();
        for &pattern in
            generator.patterns.iter().filter(|&&it| !matches!(ast[it].kind, Pattern::Wildcard))
        {
            if let Some(whole) = self.name_for_whole(pattern) {
                let ty = self.held_by(pattern);
                self.take_apart(pattern, &whole, ty, &mut found);
            }
        }
        let mut text = String::new();
        if !found.tests.is_empty() {
            text += &format!(" where {}", found.tests.join(" /\\ "));
            // The generator's own `where` needs something to follow.
            if found.names.is_empty() && generator.condition.is_some() {
                text += &format!(", {} = true", self.fresh("matched"));
            }
        }
        text.extend(
            found
                .names
                .iter()
                .map(|(name, value)| format!(", {} = {value}", self.source(ast[*name].span))),
        );
        if !text.is_empty() {
            self.insert_after(ast.outer_span(generator.source), text);
        }
        generator.condition.into_iter().for_each(|condition| self.visit(condition));
    }

    /// Puts a new name in the place of a pattern that is more than a name.
    pub(super) fn name_for_whole(&mut self, pattern: PatternId) -> Option<String> {
        if matches!(self.ast[pattern].kind, Pattern::Name(_) | Pattern::Missing) {
            return None;
        }
        let whole = self.fresh("whole");
        self.replace(self.ast[pattern].span, whole.clone());
        Some(whole)
    }

    /// The names of a pattern that matches every value, each with its value.
    pub(super) fn names_in(
        &mut self,
        pattern: PatternId,
        value: &str,
        ty: Ty,
    ) -> Vec<(PatternId, String)> {
        self.matched(pattern, value, ty).names
    }

    /// The same, as the declarations of a `let`.
    pub(super) fn destructured(&mut self, pattern: PatternId, value: &str, ty: Ty) -> Vec<String> {
        let found = self.matched(pattern, value, ty);
        self.locals(&found)
    }

    fn locals(&self, found: &Match) -> Vec<String> {
        found
            .names
            .iter()
            .map(|(name, value)| format!("any: {} = {value}", self.source(self.ast[*name].span)))
            .collect()
    }

    fn matched(&mut self, pattern: PatternId, value: &str, ty: Ty) -> Match {
        let mut found = Match::default();
        self.take_apart(pattern, value, ty, &mut found);
        found
    }

    fn take_apart(&mut self, pattern: PatternId, value: &str, ty: Ty, found: &mut Match) {
        let ast = self.ast;
        let written = self.source(ast[pattern].span);
        with_stack(|| match &ast[pattern].kind {
            Pattern::Missing | Pattern::Wildcard => {}
            Pattern::Absent => found.tests.push(format!("absent({value})")),
            Pattern::Name(_) => match self.tables.matched_members.get(&pattern) {
                Some(&member) => {
                    let member = self.converted(written, self.pattern_type(member), ty);
                    found.tests.push(format!("{value} = {member}"));
                }
                None => {
                    let wanted = self.held_by(pattern);
                    found.names.push((pattern, self.converted(value, ty, wanted)));
                }
            },
            &Pattern::Literal(literal, _) => {
                let literal = self.converted(written, literal.into(), ty);
                found.tests.push(format!("{value} = {literal}"));
            }
            &Pattern::Constructor { name, argument } => {
                self.constructor(name, argument, value, ty, found)
            }
            &Pattern::Typed { tested, inner } => {
                found.tests.push(self.admitted(value, ty, tested, false));
                let wanted = self.held_by(inner);
                let value = self.converted(value, ty, wanted);
                self.take_apart(inner, &value, wanted, found);
            }
            Pattern::Tuple(fields) => {
                let names = (1..=fields.len()).map(Part::Position);
                self.fields(
                    pattern,
                    &names.zip(fields.iter().copied()).collect::<Vec<_>>(),
                    value,
                    ty,
                    found,
                );
            }
            Pattern::Record(fields) => {
                let fields: Vec<_> =
                    fields.iter().map(|it| (Part::Named(it.name), it.value)).collect();
                self.fields(pattern, &fields, value, ty, found);
            }
        });
    }

    fn fields(
        &mut self,
        whole: PatternId,
        fields: &[(Part, PatternId)],
        value: &str,
        ty: Ty,
        found: &mut Match,
    ) {
        if let Some(&members) = self.tables.taken_apart.get(&whole) {
            found.tests.push(self.tested(value, ty, self.instantiated(members), false));
        } else if ty.is_opt() {
            found.tests.push(format!("occurs({value})"));
        }
        for &(part, pattern) in
            fields.iter().filter(|field| !matches!(self.ast[field.1].kind, Pattern::Wildcard))
        {
            let wanted = self.held_by(pattern);
            let field = self.part_of(value, ty, part, wanted);
            self.take_apart(pattern, &field, wanted, found);
        }
    }

    fn constructor(
        &mut self,
        head: ExprId,
        argument: PatternId,
        value: &str,
        ty: Ty,
        found: &mut Match,
    ) {
        let symbols = &self.program.symbols;
        let Some(reference) = self.tables.references.get(head) else { return };
        let callable = self
            .ast
            .identifier(head)
            .and_then(|name| symbols.callable(name, reference.declaration));
        let Some(CallableKind::Constructor(set)) = callable.map(|it| symbols.callables[it].kind)
        else {
            return;
        };
        let [made, inner] = self.types.parts(reference.ty)[..] else { return };
        let mut value = value.to_owned();
        if ty.is_opt() || self.form(ty) != Form::Plain {
            found.tests.push(self.tested(&value, ty, made.base(), false));
            value = self.converted(&value, ty, made);
        }
        let name = self.source(self.ast.span(head));
        let all = self.spell(made.base());
        let members =
            self.helper(Helper::Constructed(reference.declaration), name, |it, helper| {
                let (set, _) = it.within(Default::default(), |it| it.text(set));
                format!("set of {all}: {helper} = {name}({set})")
            });
        let number = format!("enum2int({value})");
        found.tests.push(if ty.is_var() {
            self.membership(&number, &members, &all)
        } else {
            format!("{value} in {members}")
        });
        if matches!(self.ast[argument].kind, Pattern::Wildcard) {
            return;
        }
        // A table is defined for every member, as the constructor's inverse is not.
        let arguments = self.helper(Helper::Arguments(reference.declaration), "arguments", |it, helper| {
            let e = it.local("e");
            format!(
                "array [int] of {}: {helper} = [{name}^-1(if {e} in {members} then {e} else min({members}) endif) | {e} in {all}]",
                it.spell(inner.base())
            )
        });
        self.take_apart(argument, &format!("{arguments}[{number}]"), inner, found);
    }
}
