//! Lambdas, the names of functions as values, and calls of both.

use std::rc::Rc;

use crate::eval::conformity::Subject;
use crate::eval::value::Value;
use crate::eval::variables::Variables;
use crate::eval::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{Expr, ExprId, Lambda, PatternId};
use crate::types::{Kind, Ty};

/// A function as a value.
#[derive(Clone, Debug)]
pub(in crate::eval) struct Closure {
    /// A lambda, or a name that resolves as a callee does.
    code: ExprId,
    /// The values that a lambda's local names had where it was written.
    captured: Vec<(PatternId, Value)>,
    /// The type that it was last coerced to. A generic caller knows no better what it passes.
    seen_as: Ty,
    /// Whether it was written in a generic function, where types do not tell the enums.
    is_generic: bool,
}

/// A running function value belongs where it was written, and not to its caller.
#[derive(Clone, Copy)]
pub(in crate::eval) struct Home {
    /// How many calls were in progress when it started.
    pub(in crate::eval) calls: usize,
    pub(in crate::eval) is_generic: bool,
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
        Ok(self.function_value(lambda, captured))
    }

    /// The value of a lambda, or of a name that refers to an overload.
    pub(in crate::eval) fn function_value(
        &self,
        code: ExprId,
        captured: Vec<(PatternId, Value)>,
    ) -> Value {
        let seen_as = self.type_of(code);
        let is_generic = self.is_in_generic_function();
        Value::Closure(Rc::new(Closure { code, captured, seen_as, is_generic }))
    }

    /// `closure` as a value of the function type `to`.
    pub(in crate::eval) fn coerce_closure(&mut self, closure: &Closure, to: Ty) -> Eval {
        self.spend(closure.captured.len())?;
        let mut closure = closure.clone();
        if !self.types.is_generic(to) {
            closure.seen_as = to;
        }
        Ok(Value::Closure(Rc::new(closure)))
    }

    /// Calls the value of `callee`, which is of a function type.
    pub(in crate::eval) fn call_value(
        &mut self,
        expr: ExprId,
        callee: ExprId,
        arguments: &[ExprId],
    ) -> Eval {
        let ast = self.ast;
        let types = self.types;
        let mut values = Vec::new();
        for &argument in arguments {
            values.push(self.with_unclear_polarity(|evaluator| evaluator.eval(argument))?);
        }
        let Value::Closure(closure) = self.eval(callee)? else { return Ok(Value::Unknown) };
        let (
            Kind::Function { result, parameters },
            Kind::Function { result: seen_result, parameters: seen },
        ) = (types.kind(self.type_of(closure.code)), types.kind(closure.seen_as))
        else {
            return Ok(Value::Unknown);
        };
        if parameters.len() != values.len() || seen.len() != values.len() {
            return Ok(Value::Unknown);
        }
        self.spend(closure.captured.len() + values.len())?;
        for (position, value) in values.iter_mut().enumerate() {
            let given =
                self.coerce(value.clone(), self.type_of(arguments[position]), seen[position])?;
            *value = self.coerce(given, seen[position], parameters[position])?;
        }
        let home = Home { calls: self.frame.calls.len(), is_generic: closure.is_generic };
        let outer = self.frame.home.replace(home);
        let value = match &ast[closure.code] {
            Expr::Lambda(lambda) => self.scoped(|evaluator| {
                evaluator.enter(&closure, lambda, arguments, values)?;
                evaluator.eval_as(lambda.body, *result)
            }),
            _ => self.apply_coerced(expr, closure.code, arguments, &mut values),
        };
        self.frame.home = outer;
        let value = self.coerce(value?, *result, *seen_result)?;
        self.coerce(value, *seen_result, self.type_of(expr))
    }

    /// Binds the names that the body of `lambda` sees.
    fn enter(
        &mut self,
        closure: &Closure,
        lambda: &Lambda,
        arguments: &[ExprId],
        values: Vec<Value>,
    ) -> Eval<()> {
        for (pattern, value) in &closure.captured {
            self.variables.bind(*pattern, value.clone());
        }
        for ((parameter, mut value), &argument) in
            lambda.parameters.iter().zip(values).zip(arguments)
        {
            if self.tables.written.contains_idx(parameter.ty) {
                value = self.conform(value, Subject::argument(parameter, argument))?;
            }
            self.destructure(parameter.pattern, value, Variables::bind);
            self.frame.bound.push(parameter.pattern);
        }
        Ok(())
    }
}
