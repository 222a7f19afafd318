//! Matching a value against a pattern, and `case`.

use super::unions::both;
use crate::eval::value::Value;
use crate::eval::variables::Variables;
use crate::eval::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{Arm, Case, ExprId, Name, Pattern, PatternId};
use crate::types::{Kind, Ty};

/// How the names of a pattern get their values: for a scope, or for good.
type Give = fn(&mut Variables, PatternId, Value);

impl<'a> Evaluator<'a> {
    /// Gives each name in `pattern` its part of `value`, and tells whether the pattern matches,
    /// if that is known.
    #[inline]
    pub(in crate::eval) fn destructure(
        &mut self,
        pattern: PatternId,
        value: Value,
        give: Give,
    ) -> Option<bool> {
        if matches!(self.ast[pattern].kind, Pattern::Name(_))
            && self.tables.matched_members.is_empty()
        {
            give(&mut self.variables, pattern, value);
            return Some(true);
        }
        with_stack(|| self.match_pattern(pattern, value, give))
    }

    fn match_pattern(&mut self, pattern: PatternId, value: Value, give: Give) -> Option<bool> {
        let ast = self.ast;
        match &ast[pattern].kind {
            Pattern::Missing | Pattern::Wildcard => Some(true),
            &Pattern::Name(name) => match self.tables.matched_members.get(&pattern) {
                Some(&member) => {
                    let wanted = self.global(name, member);
                    self.equals_constant(pattern, &value, &wanted, self.pattern_type(member))
                }
                None => {
                    give(&mut self.variables, pattern, value);
                    Some(true)
                }
            },
            Pattern::Absent => (!value.is_unknown()).then_some(matches!(value, Value::Absent)),
            &Pattern::Literal(literal, _) => {
                let wanted = self.literal(literal).ok()?;
                self.equals_constant(pattern, &value, &wanted, literal.into())
            }
            &Pattern::Constructor { name, argument } => {
                let inner = self.constructor_argument(name, &value);
                let is_made_so = inner.as_ref().map(Option::is_some);
                let matches = self.destructure(argument, inner.flatten().into(), give);
                both(is_made_so, matches)
            }
            &Pattern::Typed { tested, inner } => {
                let ty = self.pattern_type(pattern);
                let passes = self.is_admitted(&value, ty, tested).ok().flatten();
                let value = match passes {
                    Some(true) => self.coerce(value, ty, self.pattern_type(inner)).ok().into(),
                    _ => Value::Unknown,
                };
                both(passes, self.destructure(inner, value, give))
            }
            Pattern::Tuple(parts) => {
                self.match_fields(pattern, &value, parts.iter().map(|&part| (None, part)), give)
            }
            Pattern::Record(parts) => self.match_fields(
                pattern,
                &value,
                parts.iter().map(|it| (Some(it.name), it.value)),
                give,
            ),
        }
    }

    fn equals_constant(
        &self,
        pattern: PatternId,
        value: &Value,
        wanted: &Value,
        ty: Ty,
    ) -> Option<bool> {
        let (value, own_type) = value.with_own_type(self.pattern_type(pattern));
        if !value.is_unknown() && !self.types.is_subtype(ty, own_type.with_var(true)) {
            return Some(false);
        }
        Some(value.compare(wanted)?.is_eq())
    }

    /// What `value` was made of, or `Some(None)` if the constructor at `head` did not make it.
    fn constructor_argument(&mut self, head: ExprId, value: &Value) -> Option<Option<i64>> {
        let reference = self.tables.references.get(head)?;
        let Kind::Function { result, .. } = *self.types.kind(reference.ty) else { return None };
        let Kind::Enum(name) = *self.types.kind(result) else { return None };
        let (value, ty) = value.with_own_type(result);
        if matches!(value, Value::Absent) || ty.base() != result.base() {
            return Some(None);
        }
        Some(
            self.enumeration(name)?
                .part_made_by(reference.declaration)?
                .argument_of(value.as_int()?),
        )
    }

    fn match_fields(
        &mut self,
        pattern: PatternId,
        value: &Value,
        parts: impl Iterator<Item = (Option<Name>, PatternId)>,
        give: Give,
    ) -> Option<bool> {
        let ty = self.pattern_type(pattern);
        let mut outcome = match (value, self.tables.taken_apart.get(&pattern)) {
            (Value::Absent, _) => Some(false),
            (_, Some(&members)) => self.has_type(value, ty, members).ok().flatten(),
            (Value::Unknown, None) if ty.is_opt() => None,
            (_, None) => Some(true),
        };
        let has_fields = outcome == Some(true);
        for (position, (name, part)) in parts.enumerate() {
            let to = self.pattern_type(part);
            let field = has_fields.then(|| self.part_of(value, ty, name, position, to)).flatten();
            outcome = both(outcome, self.destructure(part, field.into(), give));
        }
        outcome
    }

    /// The field of `whole` that has this name, or else this position, as a value of `to`.
    fn part_of(
        &mut self,
        whole: &Value,
        ty: Ty,
        name: Option<Name>,
        position: usize,
        to: Ty,
    ) -> Option<Value> {
        let (bare, own) = whole.with_own_type(ty);
        let (position, from) = match (self.types.kind(own), name) {
            (Kind::Tuple(fields), None) => (position, *fields.get(position)?),
            (Kind::Record(fields), Some(name)) => {
                let position = fields.binary_search_by_key(&name, |field| field.0).ok()?;
                (position, fields[position].1)
            }
            _ => return self.schema_field(whole, ty, name?, to).ok(),
        };
        let Value::Tuple(fields) = bare else { return None };
        self.coerce(fields.get(position)?.clone(), from, to).ok()
    }

    pub(in crate::eval) fn case(&mut self, expr: ExprId, case: &'a Case) -> Eval {
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval(case.scrutinee))?;
        let mut is_decided = true;
        for arm in &case.arms {
            let result = self.scoped(|evaluator| {
                let matches = evaluator.takes(arm, &value, is_decided)?;
                is_decided &= matches.is_some();
                match matches {
                    Some(false) => Ok(None),
                    _ if is_decided => {
                        evaluator.eval_as(arm.value, evaluator.type_of(expr)).map(Some)
                    }
                    _ if arm.guard.is_some() || !evaluator.is_var(case.scrutinee) => {
                        Ok(Some(Value::Unknown))
                    }
                    _ => {
                        let open = |it: &mut Self| it.guarded(|it| it.open_branch(arm.value));
                        let checked = evaluator.with_unclear_polarity(open)?;
                        Ok(matches.map(|_| checked))
                    }
                }
            });
            if let Some(result) = result? {
                return Ok(result);
            }
        }
        Ok(Value::Unknown)
    }

    /// Whether `arm` takes `value`. Its guard is evaluated only where that is sure to happen.
    fn takes(&mut self, arm: &Arm, value: &Value, is_reached: bool) -> Eval<Option<bool>> {
        let matches = self.destructure(arm.pattern, value.clone(), Variables::bind);
        Ok(match (matches, arm.guard) {
            (Some(true), Some(guard)) if is_reached => {
                self.with_unclear_polarity(|evaluator| evaluator.eval(guard))?.as_bool()
            }
            (Some(true), Some(_)) => None,
            _ => matches,
        })
    }
}
