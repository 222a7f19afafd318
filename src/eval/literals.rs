//! The values of literals, of every kind of collection.

use smallvec::SmallVec;

use super::context::{Context, Demand};
use super::value::{Array, Elements, FloatSet, IntSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::core::{Node, NodeId, Op};
use crate::diagnostics::Fault;
use crate::syntax::Run;
use crate::types::Ty;

impl Evaluator<'_, '_> {
    /// An array, a set, a tuple or a record.
    pub(super) fn literal(&mut self, node: &Node, context: Context) -> Eval {
        let core = self.core;
        match node.parts() {
            (Op::Shaped(lengths), [elements, keys @ ..]) => {
                let has_keys = keys.iter().any(|&it| !core[it].operands.is_empty());
                let context = if has_keys { context.demanding(Demand::Whole) } else { context };
                let elements = self.elements(&core[*elements], context)?;
                self.shaped_literal(node, lengths, keys, elements, context)
            }
            (Op::Set, _) => {
                let members = self.elements(node, context.demanding(Demand::Whole))?;
                Ok(self.set_of(&members, node))
            }
            (Op::Tuple, _) => {
                let fields = (0..node.operands.len()).map(|it| self.element(node, it, context));
                Ok(fields.collect::<Eval<Vec<_>>>()?.into())
            }
            _ => Ok(Array::list(self.elements(node, context)?).into()),
        }
    }

    #[inline]
    fn element(&mut self, literal: &Node, position: usize, context: Context) -> Eval {
        let element = literal.operands[position];
        if context.demand == Demand::Part && !self.core.types.has_decisions(literal.ty) {
            return self.eval_ahead(element, context);
        }
        self.eval(element, context.of_operand(self.core, literal, position))
    }

    fn elements(&mut self, literal: &Node, context: Context) -> Eval<Elements> {
        let core = self.core;
        let mut elements = Elements::default();
        self.spend(literal.operands.len())?;
        for (position, &element) in literal.operands.iter().enumerate() {
            match core[core.stripped(element)].op {
                Op::Run(run) => {
                    self.append_run(&mut elements, &core.program.ast[run], literal.ty)?
                }
                _ => elements.push(self.element(literal, position, context)?),
            }
        }
        Ok(elements)
    }

    pub(super) fn append_run(
        &self,
        elements: &mut Elements,
        run: &Run,
        collection: Ty,
    ) -> Eval<()> {
        self.spend(run.len())?;
        let ty = self.core.types.leaf(collection).base();
        let number =
            |it: i64| if ty == Ty::FLOAT { Value::Float(it as f64) } else { Value::Int(it) };
        match run {
            Run::Ints(values) if ty != Ty::FLOAT => elements.extend_with_ints(values),
            Run::Ints(values) => elements.extend(values.iter().map(|&it| number(it))),
            Run::Floats(values) => elements.extend(values.iter().map(|&it| it.into())),
            Run::Bools(values) if ty == Ty::BOOL => {
                elements.extend(values.iter().map(|&it| it.into()))
            }
            Run::Bools(values) => elements.extend(values.iter().map(|&it| number(it.into()))),
        }
        Ok(())
    }

    pub(super) fn shaped_literal(
        &mut self,
        node: &Node,
        lengths: &[u32],
        keys: &[NodeId],
        elements: Elements,
        context: Context,
    ) -> Eval {
        let mut indices = Vec::new();
        for &written in keys {
            let keys = self.elements(&self.core[written], context.argument())?;
            indices.push(Vec::from_iter(Array::list(keys).iter()));
        }
        if let [keys] = &mut indices[..]
            && keys.len() == elements.len()
        {
            return self.keyed_array(node, std::mem::take(keys), elements, context);
        }
        let mut index_sets = SmallVec::new();
        for (dimension, (written, &length)) in indices.iter().zip(lengths).enumerate() {
            let ty = self.runtime.index_type(node.ty, dimension);
            let numbers = written.iter().map(|key| Ok(self.convert(key, ty, Ty::INT)?.as_int()));
            let numbers = numbers.collect::<Eval<Vec<_>>>()?;
            let index_set = numbers.first().map_or(Some(1), |&first| first).and_then(|low| {
                let is_in_order =
                    numbers.iter().zip(0..).all(|(&it, step)| it == low.checked_add(step));
                is_in_order
                    .then_some(Interval { low, high: low.checked_add(i64::from(length) - 1)? })
            });
            let Some(index_set) = index_set else { return Ok(Value::Missing) };
            index_sets.push(index_set);
        }
        let is_regular = Array::size(&index_sets) == elements.len();
        Ok(is_regular.then(|| Array { index_sets, elements: elements.into() }).into())
    }

    /// The array whose elements have the indices in `keys`, which must fill a block once.
    pub(super) fn keyed_array(
        &mut self,
        node: &Node,
        keys: Vec<Value>,
        elements: Elements,
        context: Context,
    ) -> Eval {
        let mut coordinates: Vec<SmallVec<[i64; 2]>> = Vec::new();
        let mut has_keys = false;
        for key in &keys {
            let parts =
                if let Value::Tuple(parts) = key { parts } else { std::slice::from_ref(key) };
            let mut numbers = SmallVec::new();
            for (dimension, part) in parts.iter().enumerate() {
                let ty = self.runtime.index_type(node.ty, dimension);
                has_keys |= self.runtime.is_keyed(ty);
                let Some(number) = self.convert(part, ty, Ty::INT)?.as_int() else {
                    return Ok(self.with_cause(Value::Missing, node, &keys));
                };
                numbers.push(number);
            }
            coordinates.push(numbers);
        }
        let Some(first) = coordinates.first() else { return Ok(Value::Missing) };
        let extent = |dimension: usize| {
            let along = coordinates.iter().filter_map(|key| key.get(dimension).copied());
            Interval { low: along.clone().min().unwrap_or(1), high: along.max().unwrap_or(0) }
        };
        let index_sets: SmallVec<_> = (0..first.len()).map(extent).collect();
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&position| &coordinates[position]);
        let has_repeats = order.windows(2).any(|pair| coordinates[pair[0]] == coordinates[pair[1]]);
        match Array::size(&index_sets) == keys.len() {
            true if !has_repeats => {}
            // Only the declaration tells whether some of the values of a union are enough.
            _ if has_keys && !has_repeats => {
                return Ok((index_sets.len() == 1)
                    .then(|| Array::list(Elements::Repeated(Value::Missing, keys.len())))
                    .into());
            }
            _ => {
                return Ok(self.error(node.span, Fault::IrregularIndices { has_repeats }, context));
            }
        }
        let elements: Elements = order.into_iter().map(|position| elements.get(position)).collect();
        Ok(Array { index_sets, elements: elements.into() }.into())
    }

    /// The set of the elements that are not absent, as the value of `node`.
    pub(super) fn set_of(&self, elements: &Elements, node: &Node) -> Value {
        let members = || {
            let all = (0..elements.len()).map(|position| elements.get(position));
            all.filter(|member| !matches!(member, Value::Absent))
        };
        let set: Value = if members().any(|member| matches!(member, Value::Float(_))) {
            let points = members().map(|member| member.as_float().map(|point| (point, point)));
            points.collect::<Option<FloatSet>>().into()
        } else {
            members().map(|member| member.as_bound()).collect::<Option<IntSet>>().into()
        };
        if set.is_unknown() { self.with_cause(set, node, &Vec::from_iter(members())) } else { set }
    }
}
