//! The values of names, and the calls and loops that are in progress.

use super::Evaluator;
use super::value::Value;
use crate::core::{NodeId, SymbolId};
use crate::types::Ty;

/// Each symbol has one slot, which a recursive call saves and restores.
#[derive(Default)]
pub(super) struct Environment {
    slots: Vec<Option<Value>>,
    /// What each local binding has replaced.
    replaced: Vec<(SymbolId, Option<Value>)>,
    pub(super) trace: Trace,
    /// How many expressions are being evaluated inside each other.
    pub(super) depth: u32,
}

/// The way from the current item to the current place, for messages.
#[derive(Default)]
pub(super) struct Trace {
    /// Outermost first.
    pub(super) calls: Vec<CallFrame>,
    /// The generators' variables and the functions' parameters.
    pub(super) bindings: Vec<(SymbolId, Ty)>,
}

#[derive(Clone, Copy)]
pub(super) struct CallFrame {
    pub(super) call: NodeId,
    pub(super) function: NodeId,
    pub(super) is_library: bool,
    /// How many of the trace's bindings are older.
    pub(super) bindings_before: usize,
}

/// Where a scope started.
pub(super) struct Scope {
    replaced: usize,
    bindings: usize,
}

impl Trace {
    /// Whether the current place is in one of the library's definitions.
    pub(super) fn is_in_library(&self) -> bool {
        self.calls.last().is_some_and(|call| call.is_library)
    }
}

impl Environment {
    #[inline]
    pub(super) fn get(&self, symbol: SymbolId) -> Option<&Value> {
        self.slots.get(symbol.index())?.as_ref()
    }

    /// Sets a value that no scope takes back, or changes one that is bound.
    #[inline]
    pub(super) fn set(&mut self, symbol: SymbolId, value: Value) {
        *self.slot(symbol) = Some(value);
    }

    /// Sets a value until the end of the current scope.
    pub(super) fn bind(&mut self, symbol: SymbolId, value: Value) {
        let earlier = self.slot(symbol).replace(value);
        self.replaced.push((symbol, earlier));
    }

    /// As [`Environment::bind`], for a name that a message should mention.
    pub(super) fn bind_traced(&mut self, symbol: SymbolId, ty: Ty, value: Value) {
        self.bind(symbol, value);
        self.trace.bindings.push((symbol, ty));
    }

    #[inline]
    pub(super) fn enter(&self) -> Scope {
        Scope { replaced: self.replaced.len(), bindings: self.trace.bindings.len() }
    }

    #[inline]
    pub(super) fn leave(&mut self, scope: Scope) {
        self.trace.bindings.truncate(scope.bindings);
        while self.replaced.len() > scope.replaced
            && let Some((symbol, earlier)) = self.replaced.pop()
        {
            *self.slot(symbol) = earlier;
        }
    }

    /// Whether the current place may be evaluated more than once.
    pub(super) fn is_repeated(&self) -> bool {
        !self.trace.bindings.is_empty() || !self.trace.calls.is_empty()
    }

    #[inline]
    fn slot(&mut self, symbol: SymbolId) -> &mut Option<Value> {
        if symbol.index() >= self.slots.len() {
            self.slots.resize(symbol.index() + 1, None);
        }
        &mut self.slots[symbol.index()]
    }
}

impl Evaluator<'_, '_> {
    /// Runs `body`, and takes back the bindings that it made.
    #[inline]
    pub(super) fn scoped<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let scope = self.environment.enter();
        let result = body(self);
        self.environment.leave(scope);
        result
    }

    /// Runs `body`, and takes back what it has assumed.
    #[inline]
    pub(super) fn assuming<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let mark = self.symbolic.mark();
        let result = body(self);
        self.symbolic.restore(mark);
        result
    }
}
