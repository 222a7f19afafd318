//! Lambdas, and calls of function values.

use std::rc::Rc;

use crate::eval::conformity::Subject;
use crate::eval::value::Value;
use crate::eval::variables::Variables;
use crate::eval::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{Expr, ExprId, PatternId};
use crate::types::Kind;

/// A lambda, with the values that its local names had where it was written.
#[derive(Debug)]
pub(in crate::eval) struct Closure {
    lambda: ExprId,
    captured: Vec<(PatternId, Value)>,
}

/// Closures can hold each other in a chain as long as the budget, which must not unwind on the stack.
impl Drop for Closure {
    fn drop(&mut self) {
        let captured = std::mem::take(&mut self.captured);
        with_stack(|| drop(captured));
    }
}

impl Evaluator<'_> {
    pub(in crate::eval) fn closure(&mut self, lambda: ExprId) -> Eval {
        let ast = self.ast;
        let mut captured = Vec::new();
        for expr in ast.within(lambda) {
            self.spend(1)?;
            let declaration =
                ast.identifier(expr).and(self.tables.references.get(expr)).map(|it| it.declaration);
            let outer = declaration.filter(|&it| !ast.span(lambda).encloses(ast[it].span));
            captured.extend(outer.and_then(|it| Some((it, self.variables.get(it)?.clone()))));
        }
        Ok(Value::Closure(Rc::new(Closure { lambda, captured })))
    }

    /// Calls the value of `callee`, which is of a function type.
    pub(in crate::eval) fn call_value(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        arguments: &[ExprId],
        values: &[Value],
    ) -> Eval {
        let ast = self.ast;
        let Value::Closure(closure) = self.eval(callee)? else { return Ok(Value::Unknown) };
        let (Expr::Lambda(lambda), &Kind::Function { result, .. }) =
            (&ast[closure.lambda], self.types.kind(self.type_of(closure.lambda)))
        else {
            return Ok(Value::Unknown);
        };
        self.spend(closure.captured.len() + values.len())?;
        let value = self.scoped(|evaluator| {
            for (pattern, value) in &closure.captured {
                evaluator.variables.bind(*pattern, value.clone());
            }
            for ((parameter, value), &argument) in
                lambda.parameters.iter().zip(values).zip(arguments)
            {
                let ty = evaluator.pattern_type(parameter.pattern);
                let value = evaluator.coerce(value.clone(), evaluator.type_of(argument), ty)?;
                let value = evaluator.conform(value, Subject::argument(parameter, argument))?;
                evaluator.destructure(parameter.pattern, value, Variables::bind);
                evaluator.frame.bound.push(parameter.pattern);
            }
            evaluator.eval_as(lambda.body, result)
        })?;
        self.coerce(value, result, self.type_of(expr))
    }
}
