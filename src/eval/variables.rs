//! The values of names. Each declaration has one slot, which a recursive call saves and restores.

use super::value::Value;
use super::{Eval, Evaluator};
use crate::syntax::{ExprId, Name, PatternId};

pub(super) struct Variables {
    slots: Vec<Option<Value>>,
    /// What each local binding has replaced.
    replaced: Vec<(PatternId, Option<Value>)>,
}

impl Variables {
    pub(super) fn new(patterns: usize) -> Variables {
        Variables { slots: vec![None; patterns], replaced: Vec::new() }
    }

    #[inline]
    pub(super) fn get(&self, pattern: PatternId) -> Option<&Value> {
        self.slots[pattern.into_raw().into_u32() as usize].as_ref()
    }

    /// Sets a value that no scope takes back.
    #[inline]
    pub(super) fn set(&mut self, pattern: PatternId, value: Value) {
        *self.slot(pattern) = Some(value);
    }

    /// Sets a value until the end of the current scope.
    pub(super) fn bind(&mut self, pattern: PatternId, value: Value) {
        let earlier = self.slot(pattern).replace(value);
        self.replaced.push((pattern, earlier));
    }

    #[inline]
    fn slot(&mut self, pattern: PatternId) -> &mut Option<Value> {
        &mut self.slots[pattern.into_raw().into_u32() as usize]
    }
}

impl Evaluator<'_> {
    /// Runs `body`, and takes back the bindings that it made.
    #[inline]
    pub(super) fn scoped<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let bindings = self.variables.replaced.len();
        let bound = self.frame.bound.len();
        let result = body(self);
        self.frame.bound.truncate(bound);
        while self.variables.replaced.len() > bindings
            && let Some((pattern, earlier)) = self.variables.replaced.pop()
        {
            *self.variables.slot(pattern) = earlier;
        }
        result
    }

    #[inline]
    pub(super) fn identifier(&mut self, expr: ExprId, name: Name) -> Eval {
        let Some(reference) = self.tables.references.get(expr) else { return Ok(Value::Unknown) };
        let value = match self.variables.get(reference.declaration) {
            Some(&Value::Int(value)) => return Ok(Value::Int(value)),
            Some(value) => value.clone(),
            None if reference.call.is_some() && self.type_of(expr) == reference.ty => {
                self.function_value(expr, Vec::new())
            }
            None => self.global(name, reference.declaration),
        };
        self.narrowed(value, expr)
    }
}
