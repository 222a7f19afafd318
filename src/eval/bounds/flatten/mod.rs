//! Turns the tree into variables and constraints. The interpreter computes all that is par.
//!
//! A node that is *required* must be true, and narrows the domains. Any other Boolean becomes a
//! truth value. A decision that is not understood is [`Value::DECISION`], which may be anything.

mod access;
mod arithmetic;
mod calls;
mod comparisons;
mod declarations;
mod globals;
mod logic;
mod loops;
mod posting;

use super::store::for_each_variable_in;
use super::{Bounds, Usage};
use crate::core::{Core, Node, NodeId, Op};
use crate::eval::budget::Exhausted;
use crate::eval::context::{Context, Demand};
use crate::eval::expressions::Values;
use crate::eval::value::{Array, Elements, Value};
use crate::eval::{Eval, Evaluator, Stop};
use crate::settings::with_stack;
use crate::syntax::Known;
use crate::types::Ty;

type Flat<T = Value> = Result<T, Exhausted>;

const TRUE: Value = Value::Bool(true);

pub(super) struct Flattener<'f, 'a, 'b> {
    pub(super) core: &'a Core<'a>,
    pub(super) evaluator: &'f mut Evaluator<'a, 'b>,
    /// What must be true for the nearest Boolean to be defined. `None` where that is required.
    conditions: Option<Vec<Value>>,
    /// The innermost node that is required, or else the item.
    pub(super) place: NodeId,
}

impl<'f, 'a, 'b> Flattener<'f, 'a, 'b> {
    pub(super) fn new(evaluator: &'f mut Evaluator<'a, 'b>, place: NodeId) -> Self {
        Flattener { core: evaluator.core, evaluator, conditions: None, place }
    }

    pub(super) fn item(&mut self, item: NodeId) -> Flat<()> {
        match self.core[item].parts() {
            (Op::Declare(_), &[_, value, ..])
                if self.core.types.leaf(self.core.ty(item)) == Ty::ANN =>
            {
                self.pass_over_annotations(&[value])
            }
            (Op::Declare(_), _) => self.global(item)?,
            (Op::Items, parts) => parts.iter().try_for_each(|&it| self.item(it))?,
            (Op::Constraint, &[condition, _]) => self.require(condition)?,
            (Op::Solve(_), [objective, annotations @ ..]) => {
                if !self.core[*objective].is_omitted() {
                    let value = self.value(*objective)?;
                    self.named(value, *objective)?;
                }
                self.pass_over_annotations(annotations);
            }
            _ => {}
        }
        self.evaluator.bounds.store.propagate(&self.evaluator.runtime.budget)
    }

    fn pass_over_annotations(&mut self, annotations: &[NodeId]) {
        let mut parts = annotations.iter().flat_map(|&it| self.core.descendants(it));
        if parts.any(|it| self.may_be_partial(it)) {
            self.bounds().reflection.is_order_known = false;
        }
    }

    /// Whether MiniZinc may narrow a decision just to give `node` a value.
    fn may_be_partial(&self, node: &Node) -> bool {
        let operands = match (&node.op, node.known()) {
            (Op::Index, _) | (_, Some(Known::Div | Known::Mod | Known::Slash)) => {
                &node.operands[1..]
            }
            (Op::Call(_) | Op::Let, _) => &node.operands[..],
            _ => &[],
        };
        operands.iter().any(|&it| self.core.has_decisions(it))
    }

    pub(super) fn bounds(&mut self) -> &mut Bounds {
        &mut self.evaluator.bounds
    }

    fn spend(&self, steps: usize) -> Flat<()> {
        self.evaluator.runtime.budget.spend(steps)
    }

    fn require(&mut self, id: NodeId) -> Flat<()> {
        let outer = std::mem::replace(&mut self.place, id);
        let truth = match self.core.has_decisions(id) {
            true => self.compound(id, true)?,
            false => self.par(id, Demand::Whole)?,
        };
        self.enforce(&truth)?;
        self.place = outer;
        Ok(())
    }

    /// The value of `id`, or true once it has been required.
    fn flatten(&mut self, id: NodeId, is_required: bool) -> Flat {
        if is_required { self.require(id).map(|()| TRUE) } else { self.value(id) }
    }

    fn value(&mut self, id: NodeId) -> Flat {
        let node = &self.core[id];
        if let Some(&Value::Int(number)) =
            node.variable().and_then(|it| self.evaluator.environment.get(it))
        {
            return Ok(Value::Int(number));
        }
        if !self.core.types.has_decisions(node.ty) {
            return self.par(id, Demand::Whole);
        }
        if node.ty.base() != Ty::BOOL || node.operands.is_empty() {
            return self.compound(id, false);
        }
        let (truth, mut conditions) = self.with_conditions(|it| it.compound(id, false))?;
        if conditions.is_empty() {
            return Ok(truth);
        }
        conditions.push(truth);
        if node.ty.is_opt() { Ok(Value::DECISION) } else { self.all(&conditions, false) }
    }

    /// The value of what MiniZinc uses only under a condition, or may not use at all.
    pub(super) fn guarded_value(&mut self, id: NodeId) -> Flat {
        let (value, conditions) = self.with_conditions(|it| it.value(id))?;
        if !conditions.is_empty() {
            self.condition(Value::DECISION)?;
        }
        Ok(value)
    }

    fn with_conditions(
        &mut self,
        run: impl FnOnce(&mut Self) -> Flat,
    ) -> Flat<(Value, Vec<Value>)> {
        let outer = self.conditions.replace(Vec::new());
        let value = run(self);
        let conditions = std::mem::replace(&mut self.conditions, outer);
        Ok((value?, conditions.unwrap_or_default()))
    }

    /// What is being flattened is defined only if `truth` holds.
    fn condition(&mut self, truth: Value) -> Flat<()> {
        match &mut self.conditions {
            None => return self.enforce(&truth),
            Some(_) if truth.is_true() => {}
            Some(conditions) => conditions.push(truth),
        }
        Ok(())
    }

    /// Whether the nearest Boolean is required.
    fn is_root(&self) -> bool {
        self.conditions.is_none()
    }

    /// A node with decisions in it. If it is required, what is left to enforce.
    fn compound(&mut self, id: NodeId, is_required: bool) -> Flat {
        let node = &self.core[id];
        self.spend(1)?;
        match node.parts() {
            (&Op::Variable(symbol), _) => {
                Ok(self.evaluator.environment.get(symbol).cloned().unwrap_or(Value::DECISION))
            }
            (Op::Anonymous, _) => Ok(Value::DECISION),
            (_, []) => self.par(id, Demand::Whole),
            _ => with_stack(|| self.branch(id, node, is_required)),
        }
    }

    fn branch(&mut self, id: NodeId, node: &'a Node, is_required: bool) -> Flat {
        match node.parts() {
            (Op::Library(..), _) => self.library_call(id, node, is_required),
            (&Op::Call(function), _) => self.call(id, function, is_required),
            (Op::Index, _) => self.access(id, node),
            (Op::If, arms) => self.conditional(node.ty, arms, is_required),
            (Op::Let, [items @ .., body]) => self.scoped(|it| it.let_in(items, *body, is_required)),
            (Op::Annotated, &[value, ..]) => self.flatten(value, is_required),
            (Op::Comprehension, _) => self.comprehension(id),
            (Op::Array, _) => Ok(Array::list(self.elements(node)?).into()),
            (Op::Tuple, _) => Ok(self.operands(node)?.into_vec().into()),
            (Op::Shaped(lengths), [elements, keys @ ..]) => {
                let elements = self.elements(&self.core[*elements])?;
                self.interpret(|it, context| {
                    it.shaped_literal(node, lengths, keys, elements.clone(), context)
                })
            }
            (Op::Convert, &[operand]) => {
                let value = self.value(operand)?;
                self.convert(value, self.core.ty(operand), node.ty)
            }
            (Op::Field(_) | Op::Unindexed, _) => {
                let values = self.operands(node)?;
                self.apply(id, &values)
            }
            (Op::Matches | Op::Is { .. } | Op::Argument(_) | Op::Set, _) => {
                let values = self.operands(node)?;
                self.opaque(&values)
            }
            _ => self.skip(),
        }
    }

    fn scoped<R>(&mut self, body: impl FnOnce(&mut Self) -> R) -> R {
        let scope = self.evaluator.environment.enter();
        let result = body(self);
        self.evaluator.environment.leave(scope);
        result
    }

    fn operands(&mut self, node: &Node) -> Flat<Values> {
        node.operands.iter().map(|&it| self.value(it)).collect()
    }

    fn elements(&mut self, literal: &Node) -> Flat<Elements> {
        let (core, mut elements) = (self.core, Elements::default());
        for &element in &literal.operands {
            match core[core.stripped(element)].op {
                Op::Run(run) => {
                    let run = &core.program.ast[run];
                    self.evaluator.append_run(&mut elements, run, literal.ty).or(Err(Exhausted))?
                }
                _ => elements.push(self.value(element)?),
            }
        }
        Ok(elements)
    }

    /// Only a number stays the same variable in another type.
    fn convert(&mut self, value: Value, from: Ty, to: Ty) -> Flat {
        let types = self.core.types;
        let is_set = |ty: Ty| types.element(types.scalar(ty)).is_some();
        let is_alike = types.erase_enums(types.parify(from)) == types.erase_enums(types.parify(to))
            && !types.contains_union(to)
            && !types.is_graph_type(types.leaf(to));
        let keeps_variables = is_alike
            || self.is_number(types.leaf(from)) && self.is_number(types.leaf(to)) && !is_set(from);
        if !keeps_variables && !value.is_known() {
            return self.opaque(&[value]);
        }
        self.interpret(|it, _| it.convert(&value, from, to))
    }

    /// Whether the store can hold a value of `ty`.
    fn is_number(&self, ty: Ty) -> bool {
        matches!(ty.base(), Ty::INT | Ty::BOOL | Ty::FLOAT) || self.core.types.is_enum(ty.base())
    }

    fn par(&mut self, id: NodeId, demand: Demand) -> Flat {
        let value = self.interpret(|it, context| it.eval(id, context.demanding(demand)))?;
        if value.is_unknown() || value.is_symbolic() {
            return self.condition(Value::DECISION).map(|()| Value::Missing);
        }
        Ok(value)
    }

    /// Lets the interpreter apply `id` to `values`, among which it takes variables for unknown.
    fn apply(&mut self, id: NodeId, values: &[Value]) -> Flat {
        self.interpret(|it, context| it.apply(id, &mut Values::from(values), context))
    }

    /// What fails is unknown. The check of values has reported that, unless it rests on a bound.
    fn interpret(&mut self, run: impl Fn(&mut Evaluator<'a, 'b>, Context) -> Eval) -> Flat {
        let evaluator = &mut *self.evaluator;
        let (failures, estimates) =
            (evaluator.failures.count, evaluator.bounds.reflection.estimates);
        match run(evaluator, Context::default().withheld()) {
            Ok(value) if evaluator.failures.count == failures => return Ok(value),
            Err(Stop::Exhausted) => return Err(Exhausted),
            _ => {}
        }
        let reflection = &evaluator.bounds.reflection;
        if self.conditions.is_none() && reflection.has_answered && evaluator.bounds.is_reached() {
            let is_certain = reflection.estimates == estimates;
            let context =
                if is_certain { Context::default() } else { Context::default().guarded() };
            if let Err(Stop::Undefined) = run(evaluator, context) {
                evaluator.report_uncaught(true, context);
            }
        }
        self.skip()
    }

    /// The result of an operation on `operands` that is not understood, and may be undefined.
    fn opaque(&mut self, operands: &[Value]) -> Flat {
        operands.iter().try_for_each(|it| self.mark_opaque(it))?;
        self.condition(Value::DECISION).map(|()| Value::DECISION)
    }

    fn mark_opaque(&mut self, value: &Value) -> Flat<()> {
        for part in value.parts() {
            self.spend(1)?;
            for_each_variable_in(part, &mut |it| self.bounds().mark(it, Usage::Opaque));
        }
        Ok(())
    }

    /// The result of what is not even walked.
    fn skip(&mut self) -> Flat {
        self.bounds().is_incomplete = true;
        self.opaque(&[])
    }
}
