//! Accesses, with decisions among the indices or without.

use std::rc::Rc;

use super::comparisons::{LARGEST_SET, has, upper_bound};
use super::{Flat, Flattener};
use crate::core::{Node, NodeId};
use crate::eval::access::is_slice;
use crate::eval::bounds::Usage;
use crate::eval::bounds::linear::Linear;
use crate::eval::bounds::range::Range;
use crate::eval::bounds::store::{Constraint, Domain};
use crate::eval::context::Demand;
use crate::eval::expressions::Values;
use crate::eval::value::{Array, Elements, IntSet, Interval, Value};
use crate::types::Ty;

impl Flattener<'_, '_, '_> {
    pub(super) fn access(&mut self, id: NodeId, node: &Node) -> Flat {
        let core = self.core;
        let mut values = Values::new();
        for (position, &operand) in node.operands.iter().enumerate() {
            values.push(match position {
                0 if !core.has_decisions(operand) => self.par(operand, Demand::Part)?,
                _ if core[operand].operands.is_empty() && is_slice(core, operand) => {
                    self.interpret(|it, context| it.eval(operand, context))?
                }
                _ => self.value(operand)?,
            });
        }
        let (Value::Array(array), indices) = (&values[0], &values[1..]) else {
            return self.opaque(&values);
        };
        if let Some(position) = array.position(indices).filter(|_| self.has_plain_indices(node)) {
            return Ok(array.elements.get(position));
        }
        let is_number = |it: &Value| it.is_variable() || it.as_int().is_some();
        if indices.iter().any(Value::is_variable) {
            return match indices.iter().all(is_number) && self.has_plain_indices(node) {
                true => self.chosen_element(id, array, indices),
                false => self.opaque(&values),
            };
        }
        let is_known = |(&node, index): (&NodeId, &Value)| {
            index.is_known() || core[node].operands.is_empty() && core[node].variable().is_none()
        };
        match node.operands[1..].iter().zip(indices).all(is_known) {
            true => self.apply(id, &values),
            false => self.opaque(&values),
        }
    }

    fn has_plain_indices(&self, node: &Node) -> bool {
        node.operands[1..].iter().all(|&it| self.is_number(self.core.ty(it)))
    }

    /// The element at `indices`, which are numbers.
    fn chosen_element(&mut self, id: NodeId, array: &Array, indices: &[Value]) -> Flat {
        let node = &self.core[id];
        if array.len() == 0 || array.index_sets.len() != indices.len() {
            return self.opaque(indices);
        }
        self.check_reach(id, array, indices);
        // A par index picks a part of the array at once, which spares most of the work.
        let block = Vec::from_iter(indices.iter().zip(&array.index_sets).map(|(index, &all)| {
            index
                .as_int()
                .filter(|&it| all.contains(it))
                .map_or(all, |it| Interval { low: it, high: it })
        }));
        let (mut position, mut stride) = (Linear::default(), 1.0);
        for (dimension, (index, part)) in indices.iter().zip(&block).enumerate().rev() {
            self.confine(node.operands[dimension + 1], index, &Rc::new((*part).into()))?;
            if !position.add(stride, index) || !position.add(-stride, &part.low.into()) {
                return self.opaque(indices);
            }
            stride *= part.len() as f64;
        }
        let elements = match Array::size(&block) {
            size if size == array.len() => array.elements.clone(),
            size => self.spend(size / 2).map(|()| Rc::new(array.block(&block)))?,
        };
        self.element(&position.into(), elements, node.ty)
    }

    /// Keeps track of whether the declared domains let the access be in range.
    fn check_reach(&mut self, id: NodeId, array: &Array, indices: &[Value]) {
        let evaluator = &mut *self.evaluator;
        let missed = indices.iter().zip(&array.index_sets).position(|(index, all)| {
            let reach = evaluator.bounds.store.declared.range_of(index).integers();
            index.is_variable() && (reach.high < all.low || reach.low > all.high)
        });
        let Some(dimension) = missed else {
            evaluator.bounds.accesses.insert(id, None);
            return;
        };
        if !evaluator.bounds.accesses.contains_key(&id) {
            let finding =
                evaluator.out_of_range(&self.core[id], array, dimension, &Value::DECISION);
            evaluator.bounds.accesses.insert(id, Some(finding));
        }
    }

    /// The one of `elements` at `position`, counted from 0. It has the type `ty`.
    pub(super) fn element(&mut self, position: &Value, elements: Rc<Elements>, ty: Ty) -> Flat {
        let listed = if let Elements::Values(values) = &*elements { &values[..] } else { &[] };
        if !self.is_number(ty) || ty.is_opt() {
            return match self.chosen_set(position, listed)? {
                Some(set) => Ok(set),
                None => {
                    self.opaque(&[position.clone(), Array::list(Elements::clone(&elements)).into()])
                }
            };
        }
        let Some(position) = self.variable_for(position)? else { return self.skip() };
        let result = self.auxiliary(match ty.base() {
            Ty::BOOL => Domain::TRUTH,
            base => Domain::new(Range::ALL, base != Ty::FLOAT),
        });
        if elements.are_unknown() || listed.iter().any(|it| !it.is_variable() && it.is_unknown()) {
            self.bounds().mark(result, Usage::Opaque);
        }
        self.post(Constraint::Element { position, elements, result }, None)?;
        Ok(Value::Variable(result))
    }

    fn chosen_set(&mut self, position: &Value, sets: &[Value]) -> Flat<Option<Value>> {
        self.spend(sets.len())?;
        let all =
            sets.iter().try_fold(IntSet::default(), |all, it| Some(all.union(&upper_bound(it)?)));
        let Some(all) = all.filter(|it| it.len() <= LARGEST_SET && !sets.is_empty()) else {
            return Ok(None);
        };
        let Some(position) = self.variable_for(position)?.map(Value::Variable) else {
            return Ok(None);
        };
        let mut members = Vec::new();
        for number in all.iter() {
            self.spend(sets.len())?;
            let truths = Elements::Values(sets.iter().map(|it| has(it, number)).collect());
            members.push((number, self.element(&position, Rc::new(truths), Ty::VAR_BOOL)?));
        }
        Ok(Some(Value::SetVariable(Rc::new(members))))
    }
}
