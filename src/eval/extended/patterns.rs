//! Matching a value against a pattern, and `case`.

use crate::eval::value::Value;
use crate::eval::variables::Variables;
use crate::eval::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{Case, ExprId, Name, Pattern, PatternId};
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
        parts: impl ExactSizeIterator<Item = (Option<Name>, PatternId)>,
        give: Give,
    ) -> Option<bool> {
        let (value, ty) = value.with_own_type(self.pattern_type(pattern));
        let count = parts.len();
        let mut outcome = Some(true);
        for (position, (name, part)) in parts.enumerate() {
            let position = match (self.types.kind(ty), name) {
                (Kind::Record(fields), Some(name)) => fields.iter().position(|it| it.0 == name),
                (Kind::Tuple(fields), None) if fields.len() == count => Some(position),
                _ => None,
            };
            let (has_shape, field) = match (value, position) {
                (Value::Tuple(fields), Some(position)) => {
                    (Some(true), fields.get(position).cloned().into())
                }
                (Value::Unknown, Some(_)) if !ty.is_opt() => (Some(true), Value::Unknown),
                (Value::Unknown, _) => (None, Value::Unknown),
                _ => (Some(false), Value::Unknown),
            };
            outcome = both(both(outcome, has_shape), self.destructure(part, field, give));
        }
        outcome
    }

    pub(in crate::eval) fn case(&mut self, expr: ExprId, case: &'a Case) -> Eval {
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval(case.scrutinee))?;
        let mut is_decided = true;
        for &(pattern, arm) in &case.arms {
            let outcome = self.scoped(|evaluator| {
                let matches = evaluator.destructure(pattern, value.clone(), Variables::bind);
                is_decided &= matches.is_some();
                match matches {
                    Some(false) => None,
                    _ if is_decided => Some(evaluator.eval_as(arm, evaluator.type_of(expr))),
                    _ if !evaluator.is_var(case.scrutinee) => Some(Ok(Value::Unknown)),
                    _ => {
                        let checked = evaluator
                            .with_unclear_polarity(|it| it.guarded(|it| it.open_branch(arm)));
                        (checked.is_err() || matches.is_some()).then_some(checked)
                    }
                }
            });
            if let Some(result) = outcome {
                return result;
            }
        }
        Ok(Value::Unknown)
    }
}

/// A conjunction of what may be unknown.
fn both(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(false) || right == Some(false) { Some(false) } else { left.and(right) }
}
