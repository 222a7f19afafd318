//! Functions as values, and calls of those.

use super::conformity::Subject;
use super::context::Context;
use super::expressions::Values;
use super::value::{Closure, Value};
use super::{Eval, Evaluator};
use crate::core::{Node, NodeId, SymbolKind};
use crate::settings::with_stack;

impl Evaluator<'_, '_> {
    pub(super) fn closure(&mut self, lambda: NodeId) -> Eval {
        let core = self.core;
        let mut captured = Vec::new();
        for node in core.descendants(lambda) {
            self.spend(1)?;
            let local = node.variable().filter(|&it| core[it].kind == SymbolKind::Local);
            captured.extend(local.and_then(|it| Some((it, self.environment.get(it)?.clone()))));
        }
        Ok(Closure::Lambda { lambda, captured }.into())
    }

    /// `values` are the function and its arguments.
    pub(super) fn apply_closure(
        &mut self,
        call: &Node,
        values: &[Value],
        context: Context,
    ) -> Eval {
        match values {
            [function, arguments @ ..] => self.enter(call, function, arguments, context),
            [] => Ok(Value::Missing),
        }
    }

    fn enter(&mut self, call: &Node, function: &Value, values: &[Value], context: Context) -> Eval {
        let core = self.core;
        let Value::Closure(closure) = function else {
            return Ok(Value::unknown_from([function], core.types.has_decisions(call.ty)));
        };
        self.spend(1 + values.len())?;
        match &**closure {
            Closure::Converted { function, from, to } => {
                let (own, seen) = (core.types.parts(*from), core.types.parts(*to));
                let typed = values.iter().zip(seen.iter().zip(&own).skip(1));
                let values = typed.map(|(value, (&seen, &own))| self.convert(value, seen, own));
                let values = values.collect::<Eval<Values>>()?;
                let result = with_stack(|| self.enter(call, function, &values, context))?;
                self.convert(&result, own[0], seen[0])
            }
            Closure::Lambda { lambda, captured } => self.scoped(|it| {
                let &[result, body, ref parameters @ ..] = &core[*lambda].operands[..] else {
                    return Ok(Value::Missing);
                };
                it.spend(captured.len())?;
                captured
                    .iter()
                    .for_each(|(symbol, value)| it.environment.bind(*symbol, value.clone()));
                it.bind_parameters(call, parameters, &call.operands[1..], values, context)?;
                let value = it.eval(body, context)?;
                it.conform(value, Subject::lambda_result(result, body), context)
            }),
        }
    }
}
