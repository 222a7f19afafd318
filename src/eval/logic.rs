//! Connectives and conditionals: which operands MiniZinc evaluates, and in what context.

use smallvec::SmallVec;

use super::calls::Target;
use super::value::{Array, Elements, Value};
use super::{Eval, Evaluator, Stop};
use crate::diagnostics::{Consequence, Fault, Finding, Related};
use crate::source::Span;
use crate::syntax::{Conditional, Declaration, Expr, ExprId, Known, Name};
use crate::types::{Kind, Ty};

/// What the model wants of the Boolean that is being evaluated.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub(super) enum Polarity {
    /// It must hold.
    Root,
    Negative,
    Mixed,
    /// It is positive, or depends on how MiniZinc flattens what is around it.
    #[default]
    Unclear,
}

impl Polarity {
    fn negated(self) -> Polarity {
        match self {
            Polarity::Root => Polarity::Negative,
            Polarity::Negative => Polarity::Unclear,
            Polarity::Mixed | Polarity::Unclear => self,
        }
    }

    /// Of one alternative among several.
    pub(super) fn optional(self) -> Polarity {
        if self == Polarity::Root { Polarity::Unclear } else { self }
    }
}

impl<'a> Evaluator<'a> {
    #[inline]
    pub(super) fn with_polarity<R>(
        &mut self,
        polarity: Polarity,
        body: impl FnOnce(&mut Self) -> R,
    ) -> R {
        let outer = std::mem::replace(&mut self.frame.polarity, polarity);
        let result = body(self);
        self.frame.polarity = outer;
        result
    }

    pub(super) fn with_unclear_polarity<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        self.with_polarity(Polarity::Unclear, body)
    }

    /// Runs `body` as code that MiniZinc skips if it can decide a `var` condition.
    pub(super) fn guarded<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let was_guarded = std::mem::replace(&mut self.frame.is_guarded, true);
        let result = body(self);
        self.frame.is_guarded = was_guarded;
        result
    }

    pub(super) fn unary(&mut self, expr: ExprId, operator: Name, operand: ExprId) -> Eval {
        let polarity = self.frame.polarity;
        let polarity = if operator == Name::NOT { polarity.negated() } else { polarity };
        let value = self.with_polarity(polarity, |evaluator| evaluator.eval(operand))?;
        self.apply(expr, expr, &[operand], &mut [value])
    }

    /// Walks down the left operands in a loop, so that a chain of any length takes no stack.
    pub(super) fn operator_chain(&mut self, top: ExprId) -> Eval {
        let outer = self.frame.polarity;
        let mut links = SmallVec::<[(ExprId, Polarity); 8]>::new();
        let mut leftmost = top;
        while let Expr::Binary { operator, left, right } = self.ast[leftmost] {
            if self.right_goes_first(operator, left, right) {
                if leftmost == top {
                    return self.right_to_left(top, operator, left, right);
                }
                break;
            }
            links.push((leftmost, self.frame.polarity));
            self.frame.polarity = self.operand_polarity(operator, [left, right], 0);
            leftmost = left;
        }
        let mut result = self.eval(leftmost);
        for &(link, polarity) in links.iter().rev() {
            self.frame.polarity = polarity;
            result = self.binary(link, result);
            result = self.catch_if_boolean(link, result);
        }
        self.frame.polarity = outer;
        result
    }

    /// MiniZinc looks first at the side of an implication that is par.
    #[inline]
    fn right_goes_first(&self, operator: Name, left: ExprId, right: ExprId) -> bool {
        matches!(operator, Name::IMPLIES | Name::IMPLIED_BY)
            && self.is_var(left)
            && !self.is_var(right)
    }

    fn right_to_left(&mut self, expr: ExprId, operator: Name, left: ExprId, right: ExprId) -> Eval {
        let holds = match self.eval(right)? {
            Value::Bool(holds) => holds,
            undecided => {
                self.under(&undecided, false, operator != Name::IMPLIES, |it| {
                    it.with_unclear_polarity(|it| it.eval(left))
                })?;
                return Ok(Value::Unknown);
            }
        };
        if holds == (operator == Name::IMPLIES) {
            return Ok(Value::Bool(true));
        }
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval(left))?;
        self.apply(expr, expr, &[left, right], &mut [value, Value::Bool(holds)])
    }

    #[inline]
    fn operand_polarity(&self, operator: Name, operands: [ExprId; 2], side: usize) -> Polarity {
        let polarity = self.frame.polarity;
        if self.type_of(operands[side]).base() != Ty::BOOL {
            return polarity;
        }
        // Beside a par operand, an operand may be all that is left of the operation.
        let has_rival = self.is_var(operands[1 - side]);
        match (operator.known(), side) {
            (Some(Known::And), _) => polarity,
            _ if !has_rival => Polarity::Unclear,
            (Some(Known::Implies), 0) | (Some(Known::ImpliedBy), 1) => polarity.negated(),
            (Some(Known::Or | Known::Implies | Known::ImpliedBy), _) => polarity.optional(),
            (Some(Known::Equivalent | Known::Xor), _) if polarity == Polarity::Root => {
                Polarity::Mixed
            }
            _ => Polarity::Unclear,
        }
    }

    /// Finishes an operation whose left operand has been evaluated.
    #[inline]
    fn binary(&mut self, expr: ExprId, left_result: Eval) -> Eval {
        let Expr::Binary { operator, left, right } = self.ast[expr] else { return left_result };
        let known = match self.target(expr) {
            Target::Primitive(known) => Some(known),
            _ => None,
        };
        if known == Some(Known::Default) {
            return self.default(expr, left_result, [left, right]);
        }
        let mut left_value = left_result?;
        let decisive = match known {
            Some(Known::And | Known::Implies) => Some(false),
            Some(Known::Or | Known::ImpliedBy) => Some(true),
            _ => None,
        };
        let polarity = self.operand_polarity(operator, [left, right], 1);
        let eval_right =
            |evaluator: &mut Self| evaluator.with_polarity(polarity, |it| it.eval(right));
        let right_value = match (decisive, &left_value) {
            (Some(decisive), &Value::Bool(value)) if value == decisive => {
                return Ok(Value::Bool(known != Some(Known::And)));
            }
            (Some(_), Value::Bool(_) | Value::Absent) => eval_right(self)?,
            // MiniZinc flattens both sides of a conjunction, whatever a decision in the first does.
            (Some(_), Value::Unknown) if known == Some(Known::And) && self.is_var(left) => {
                eval_right(self)?
            }
            (Some(decisive), undecided) => {
                self.under(undecided, self.is_var(left), !decisive, eval_right)?
            }
            _ => eval_right(self)?,
        };
        if let (Some(known), &Value::Int(left), &Value::Int(right)) =
            (known, &left_value, &right_value)
            && let Some(value) = plain_integer_operation(known, left, right)
        {
            return Ok(value);
        }
        if known == Some(Known::Concatenate)
            && self.type_of(left) == self.type_of(right)
            && self.append_in_place(&mut left_value, &right_value)?
        {
            return Ok(left_value);
        }
        self.apply(expr, expr, &[left, right], &mut [left_value, right_value])
    }

    /// `left default right`, which stands in for what is absent or undefined.
    pub(super) fn default(
        &mut self,
        expr: ExprId,
        first: Eval,
        [left, right]: [ExprId; 2],
    ) -> Eval {
        let ty = self.type_of(expr);
        match first {
            Err(Stop::Undefined) if !self.is_certainly_undefined() => Ok(Value::Unknown),
            Ok(Value::Absent) | Err(Stop::Undefined) => self.eval_as(right, ty),
            // What is not known may be undefined, and then the value is the other one.
            Ok(first) if first.is_symbolic() || first.is_unknown() => {
                self.doubt();
                Ok(Value::Unknown)
            }
            first => self.coerce(first?, self.type_of(left), ty),
        }
    }

    pub(super) fn conditional(&mut self, expr: ExprId, conditional: &'a Conditional) -> Eval {
        let ty = self.type_of(expr);
        for (position, &(condition, value)) in conditional.branches.iter().enumerate() {
            match self.with_unclear_polarity(|evaluator| evaluator.eval(condition))? {
                Value::Bool(true) => return self.eval_as(value, ty),
                Value::Bool(false) => {}
                undecided => {
                    let polarity = self.frame.polarity.optional();
                    return self.with_polarity(polarity, |evaluator| {
                        evaluator.supposing(|it| it.open_branches(conditional, position, undecided))
                    });
                }
            }
        }
        match (conditional.otherwise, self.types.kind(ty)) {
            (Some(otherwise), _) => self.eval_as(otherwise, ty),
            (None, Kind::Bool) => Ok(Value::Bool(true)),
            (None, Kind::String) => Ok(String::new().into()),
            (None, Kind::Array { .. }) => Ok(Array::list(Elements::default()).into()),
            (None, _) => Ok(Value::Unknown),
        }
    }

    /// Checks the branches from `first` on, whose first condition has the undecided `value`.
    fn open_branches(&mut self, conditional: &'a Conditional, first: usize, value: Value) -> Eval {
        let mut known = Some(value);
        for &(condition, branch) in &conditional.branches[first..] {
            let is_var = self.is_var(condition);
            let value = known
                .take()
                .map_or_else(|| self.with_unclear_polarity(|it| it.eval(condition)), Ok)?;
            match value {
                Value::Bool(true) => return self.open_branch(branch),
                Value::Bool(false) => {}
                undecided => {
                    self.under(&undecided, is_var, true, |it| it.open_branch(branch))?;
                    if !self.suppose(&undecided, is_var, false) {
                        return Ok(Value::Unknown);
                    }
                }
            }
        }
        conditional.otherwise.map_or(Ok(Value::Unknown), |otherwise| self.open_branch(otherwise))
    }

    /// An undefined branch only rules out its own condition.
    pub(super) fn open_branch(&mut self, branch: ExprId) -> Eval {
        match self.eval(branch) {
            Err(Stop::Exhausted) => return Err(Stop::Exhausted),
            Err(Stop::Undefined) if !self.frame.is_excused => {
                self.report_undefined(Consequence::BecomesFalse)
            }
            _ => {}
        }
        Ok(Value::Unknown)
    }

    /// What is wrong with a local decision that nothing defines, where it is being declared.
    pub(super) fn free_variable(&self, declaration: &Declaration) -> Option<Fault> {
        let is_wrong = self.frame.is_output
            || matches!(self.frame.polarity, Polarity::Negative | Polarity::Mixed);
        is_wrong.then(|| Fault::FreeVariable {
            name: self.ast.binding_text(declaration.pattern).to_owned(),
            is_in_output: self.frame.is_output,
        })
    }

    /// A fault of context, which lies where the function is called and not where it is written.
    pub(super) fn at_outermost_call(&self, inner: Span, fault: Fault) -> Finding {
        let mut finding = self.finding(inner, fault);
        if let Some(call) = self.frame.calls.first() {
            finding.span = self.ast.span(call.expr);
            finding.related = vec![(inner, Related::Declaration)];
        }
        finding
    }
}

/// The operations that make up most indices and conditions, where they cannot fail.
#[inline]
fn plain_integer_operation(operator: Known, left: i64, right: i64) -> Option<Value> {
    Some(match operator {
        Known::Plus => left.checked_add(right)?.into(),
        Known::Minus => left.checked_sub(right)?.into(),
        Known::Times => left.checked_mul(right)?.into(),
        Known::Div => left.checked_div(right)?.into(),
        Known::Mod => left.checked_rem(right)?.into(),
        Known::Equal => (left == right).into(),
        Known::NotEqual => (left != right).into(),
        Known::Less => (left < right).into(),
        Known::LessEqual => (left <= right).into(),
        Known::Greater => (left > right).into(),
        Known::GreaterEqual => (left >= right).into(),
        _ => return None,
    })
}
