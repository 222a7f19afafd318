//! The value of a node, from those of its operands.

use smallvec::SmallVec;

use super::conformity::Subject;
use super::context::{Context, Demand, Reporting};
use super::value::Value;
use super::{Eval, Evaluator, Stop};
use crate::core::{Node, NodeId, Op};
use crate::diagnostics::Fault;
use crate::settings::{limits, with_stack_at};
use crate::syntax::{Known, Literal};
use crate::types::Ty;

pub(super) type Values = SmallVec<[Value; 4]>;

impl Evaluator<'_, '_> {
    #[inline]
    pub(super) fn eval(&mut self, id: NodeId, context: Context) -> Eval {
        let node = &self.core[id];
        match node.op {
            Op::Literal(Literal::Int(value)) => Ok(Value::Int(value)),
            Op::Variable(symbol) => Ok(match self.environment.get(symbol) {
                Some(&Value::Int(value)) => Value::Int(value),
                Some(value) => value.clone(),
                None => self.global(symbol, node.ty),
            }),
            _ => self.eval_deeper(id, node, context),
        }
    }

    fn eval_deeper(&mut self, id: NodeId, node: &Node, context: Context) -> Eval {
        // Only recursion can go deeper than the tree is large.
        let depth = self.environment.depth + 1;
        if depth > limits::EVALUATION_DEPTH && depth > limits::EVALUATION_DEPTH + self.core.len() {
            return Err(Stop::Exhausted);
        }
        self.spend(1)?;
        if let Some(value) = self.memo.recall(id, context, &self.environment) {
            return Ok(value);
        }
        let (steps, failures) = (self.runtime.budget.left(), self.failures.count);
        self.environment.depth = depth;
        let result = with_stack_at(depth, || self.eval_compound(id, node, context));
        self.environment.depth = depth - 1;
        match &result {
            Ok(value)
                if self.memo.is_worthwhile(steps - self.runtime.budget.left())
                    && failures == self.failures.count
                    && !self.symbolic.has_reasoned()
                    && !self.bounds.reflection.has_answered =>
            {
                self.memo.remember(self.core, id, context, &self.environment, value);
            }
            Err(Stop::Undefined) if node.ty.base() == Ty::BOOL => {
                return Ok(self.become_false(node.ty.is_var(), context));
            }
            _ => {}
        }
        result
    }

    #[inline]
    fn eval_compound(&mut self, id: NodeId, node: &Node, context: Context) -> Eval {
        match node.parts() {
            (Op::Library(..), _) => self.library_call(id, node, context),
            (Op::Index | Op::Field(_), _) => self.access(id, node, context),
            (Op::Array | Op::Set | Op::Tuple | Op::Shaped(_), _) => self.literal(node, context),
            (Op::Comprehension, _) => self.comprehension(id, context),
            (Op::If, arms) => self.conditional(node.ty, arms, context),
            (Op::Let, [items @ .., body]) => {
                self.scoped(|it| it.assuming(|it| it.let_in(items, *body, context)))
            }
            (Op::Annotated, [value, annotations @ ..]) => {
                let is_announced = context.reporting == Reporting::All
                    && self.core.has_annotation(annotations, Known::MaybePartial);
                let reporting =
                    if is_announced { Reporting::ErrorsOnly } else { context.reporting };
                self.eval(*value, Context { reporting, ..context })
            }
            (Op::Lambda, _) => self.closure(id),
            (Op::Spawn, _) => self.spawn(node, context),
            _ => {
                let mut values = Values::new();
                self.operands(node, context, &mut values)?;
                self.apply(id, &mut values, context)
            }
        }
    }

    #[inline]
    pub(super) fn operands(
        &mut self,
        node: &Node,
        context: Context,
        into: &mut Values,
    ) -> Eval<()> {
        for (position, &operand) in node.operands.iter().enumerate() {
            into.push(self.eval(operand, context.of_operand(self.core, node, position))?);
        }
        Ok(())
    }

    /// The value of a node that needs all its operands, which have these `values`.
    pub(super) fn apply(&mut self, id: NodeId, values: &mut [Value], context: Context) -> Eval {
        let (core, node) = (self.core, &self.core[id]);
        let operand_ty = |position: usize| core.ty(node.operands[position]);
        let value = match (&node.op, &*values) {
            (Op::Library(..), _) => return self.apply_library(id, values, context),
            (&Op::Call(function), _) => return self.call(id, function, values, context),
            (Op::Apply, _) => return self.apply_closure(node, values, context),
            (Op::Index, _) => return self.index(node, values),
            (&Op::Field(position), [whole]) => return Ok(self.field(whole, position, node.ty)),
            (Op::Fix | Op::Unindexed, [value]) => return Ok(value.clone()),
            (Op::Convert, [value]) => return self.convert(value, operand_ty(0), node.ty),
            (Op::AllValues, _) => return Ok(self.all_values(core.element_of(id))),
            (Op::Omitted, _) if node.ty.is_error() => return Ok(Value::Failed(None)),
            (&Op::Literal(literal), _) => literal.into(),
            (Op::Text(text), _) => {
                self.spend(text.len() / 16)?;
                text.to_string().into()
            }
            (Op::Absent, _) => Value::Absent,
            (Op::Interpolation, _) => self.interpolation(node, values, context)?,
            (&Op::Is { tested, exact }, [value]) => {
                self.runtime.passes_test(value, operand_ty(0), tested, exact)?.into()
            }
            (Op::Matches, [value, pattern]) => matches(value, pattern).into(),
            (&Op::Argument(inverse), [value]) => self.constructor_argument(inverse, value),
            (Op::Attribute, [value]) => Value::tagged(node.ty.base(), value.clone()),
            (Op::AttributeValue, [attribute]) => attribute.untagged(operand_ty(0)).0.clone(),
            (&Op::Member(name), [owner]) => self.member(owner, operand_ty(0), name, node.ty)?,
            (&Op::EdgeTest(edge), _) => self.edge_test(edge, node, values)?,
            _ => Value::Missing,
        };
        Ok(self.with_cause(value, node, values))
    }

    /// Where `result` is not known, tells from the operands why not.
    #[inline]
    pub(super) fn with_cause(&self, result: Value, node: &Node, operands: &[Value]) -> Value {
        match result {
            Value::Missing | Value::Decision(_) => {
                Value::unknown_from(operands, self.core.types.has_decisions(node.ty))
            }
            _ => result,
        }
    }

    pub(super) fn convert(&mut self, value: &Value, from: Ty, to: Ty) -> Eval {
        let is_number = |ty| matches!(self.core.types.leaf(ty).base(), Ty::INT | Ty::FLOAT);
        match (is_number(from), is_number(to)) {
            (false, true) => self.number_values_of(from),
            (true, false) => self.number_values_of(to),
            _ => {}
        }
        Ok(self.runtime.convert(value, from, to)?)
    }

    fn field(&self, whole: &Value, position: usize, ty: Ty) -> Value {
        match whole {
            Value::Tuple(fields) => fields.get(position).cloned().into(),
            _ => Value::unknown_from([whole], self.core.types.has_decisions(ty)),
        }
    }

    fn let_in(&mut self, items: &[NodeId], body: NodeId, context: Context) -> Eval {
        let (core, strict) = (self.core, context.demanding(Demand::Whole));
        for item in items.iter().map(|&it| &core[it]) {
            if let Op::Declare(symbol) = item.op {
                let value = self.local(item, strict)?;
                self.environment.bind(symbol, value);
                continue;
            }
            let condition = item.operands[0];
            let value = self.eval(condition, strict)?;
            match value {
                Value::Bool(true) => {}
                // In a constraint, this is how a model says that there is no value here.
                Value::Bool(false) => {
                    let finding = self.finding(core[condition].span, Fault::LetConstraint);
                    return self.raise_with(self.explain_with(finding, condition), None);
                }
                Value::Condition(_) if self.symbolic.assume(&value.to_condition(false), true) => {}
                _ if !value.is_symbolic() && core.has_decisions(condition) => {}
                _ => return Ok(Value::unknown_from([&value], core.has_decisions(body))),
            }
        }
        let value = self.eval(body, context)?;
        // A result that rests on a condition that is not understood holds only under it.
        Ok(if self.symbolic.is_exact() { value } else { Value::Missing })
    }

    fn local(&mut self, declaration: &Node, context: Context) -> Eval {
        let subject = Subject::variable(self.core, declaration);
        let Some(definition) = subject.given else {
            self.check_free_decision(declaration, context);
            return self.without_value(subject, context);
        };
        let value = self.eval(definition, context.argument())?;
        self.conform(value, subject, context)
    }

    fn interpolation(&mut self, node: &Node, parts: &[Value], context: Context) -> Eval {
        let mut text = String::new();
        for (position, (part, &operand)) in parts.iter().zip(&node.operands).enumerate() {
            let shown = match position % 2 {
                0 => part.as_str().map(str::to_owned),
                _ => self.runtime.show(part, self.core.ty(operand))?,
            };
            let Some(shown) = shown.or_else(|| self.symbolic.show_in(part, context)) else {
                return Ok(Value::Missing);
            };
            text += &shown;
        }
        Ok(text.into())
    }
}

/// Whether `value` is the constant `pattern`, or among the values of a constructor.
fn matches(value: &Value, pattern: &Value) -> Option<bool> {
    match pattern {
        Value::Set(made) => Some(made.contains(value.as_int()?)),
        _ => Some(value.compare(pattern)?.is_eq()),
    }
}
