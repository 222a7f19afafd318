//! The values of names. Each declaration has one slot, which a recursive call saves and restores.

use super::value::Value;
use super::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{ExprId, Name, Pattern, PatternId};
use crate::types::Kind;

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
        match self.variables.get(reference.declaration) {
            Some(value) => Ok(value.clone()),
            None => Ok(self.global(name, reference.declaration)),
        }
    }

    /// Calls `give` with each name in a pattern that matches every value, and with its part.
    pub(super) fn destructure(
        &mut self,
        pattern: PatternId,
        value: Value,
        give: fn(&mut Variables, PatternId, Value),
    ) {
        let field = |position: Option<usize>| match (&value, position) {
            (Value::Tuple(fields), Some(position)) => fields.get(position).cloned().into(),
            _ => Value::Unknown,
        };
        match &self.ast[pattern].kind {
            Pattern::Name(_) => give(&mut self.variables, pattern, value),
            Pattern::Tuple(parts) => {
                for (position, &part) in parts.iter().enumerate() {
                    with_stack(|| self.destructure(part, field(Some(position)), give));
                }
            }
            Pattern::Record(parts) => {
                let fields = match self.types.kind(self.pattern_type(pattern)) {
                    Kind::Record(fields) => &fields[..],
                    _ => &[],
                };
                for part in parts {
                    let position = fields.iter().position(|field| field.0 == part.name);
                    with_stack(|| self.destructure(part.value, field(position), give));
                }
            }
            _ => {
                for (_, name) in self.ast.bindings(pattern) {
                    give(&mut self.variables, name, Value::Unknown);
                }
            }
        }
    }
}
