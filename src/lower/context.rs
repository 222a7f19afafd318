//! What a body is being lowered for, and so the type that each of its parts really has.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::Lowerer;
use super::flows::Flow;
use crate::syntax::{ExprId, PatternId};
use crate::types::{Kind, Ty, Variable, VariableId};

/// A generic function, or one that takes functions, is copied once for each context.
#[derive(Clone, Default, PartialEq, Eq, Hash)]
pub(super) struct Context {
    pub(super) bindings: Vec<(VariableId, Ty)>,
    /// The variables that are written `any $T`, which the body sees as `var opt $T`.
    pub(super) kept: Vec<VariableId>,
    /// The closures that each parameter and each captured name may hold.
    pub(super) flows: BTreeMap<PatternId, Flow>,
    /// The parameters that the body takes for numbers, though they are nodes or of a union.
    pub(super) disguised: BTreeMap<PatternId, Ty>,
    pub(super) is_output: bool,
}

impl Lowerer<'_> {
    pub(super) fn within<R>(
        &mut self,
        context: Rc<Context>,
        body: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = std::mem::replace(&mut self.context, context);
        let result = body(self);
        self.context = outer;
        result
    }

    /// `ty` with the values that its variables have in this copy.
    pub(super) fn instantiated(&self, ty: Ty) -> Ty {
        let bindings = &self.context.bindings;
        let value =
            |variable: Variable| bindings.iter().find(|it| it.0 == variable.id).map(|it| it.1);
        match *self.types.kind(ty) {
            _ if bindings.is_empty() || !self.types.is_generic(ty) => ty,
            Kind::Variable(variable) => match value(variable) {
                Some(value) if ty.is_var() && self.context.kept.contains(&variable.id) => {
                    value.with_opt(value.is_opt() && ty.is_opt())
                }
                Some(value) => self.types.substitute(ty, &mut |_| value),
                None => ty,
            },
            _ => self.types.map_parts(ty, |part| self.instantiated(part)),
        }
    }

    pub(super) fn type_of(&self, expr: ExprId) -> Ty {
        self.instantiated(self.tables.type_of(expr))
    }

    pub(super) fn pattern_type(&self, pattern: PatternId) -> Ty {
        self.instantiated(self.tables.patterns.get(pattern).map_or(Ty::ERROR, |entry| entry.1))
    }

    /// The type of `expr`, with the closures that it may hold in place of function types.
    pub(super) fn held_type(&mut self, expr: ExprId) -> Ty {
        let ty = self.type_of(expr);
        if !self.is_extended(ty) {
            return ty;
        }
        let flow = self.flow(expr);
        self.filled(ty, &flow)
    }

    /// As [`Lowerer::held_type`], for a pattern.
    pub(super) fn held_by(&mut self, pattern: PatternId) -> Ty {
        let ty = self.pattern_type(pattern);
        let flow =
            if self.types.contains_function(ty) { self.flow_into(pattern) } else { Flow::new() };
        self.filled(ty, &flow)
    }
}
