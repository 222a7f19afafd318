//! Indexing and slicing.

use smallvec::SmallVec;

use super::context::{Context, Demand};
use super::expressions::Values;
use super::primitives::without_open_ends;
use super::symbolic::{SymbolicArray, SymbolicRange};
use super::value::{Array, Elements, Interval, Value};
use super::{Eval, Evaluator};
use crate::core::{Core, Node, NodeId, Op};
use crate::diagnostics::{Consequence, Fault, Finding, Hint, Quote, Related};
use crate::syntax::Name;
use crate::types::{Kind, Ty};

/// Whether `index` keeps its dimension.
pub(super) fn is_slice(core: &Core, index: NodeId) -> bool {
    matches!(core[index].op, Op::WholeRange(_))
        || matches!(core.types.kind(core.ty(index)), Kind::Set(_))
}

impl Evaluator<'_, '_> {
    /// An element or a field.
    #[inline]
    pub(super) fn access(&mut self, id: NodeId, node: &Node, context: Context) -> Eval {
        let failures = self.failures.count;
        let mut values = Values::new();
        self.operands(node, context, &mut values)?;
        let part = match node.op {
            Op::Index => self.index(node, &mut values)?,
            _ => self.apply(id, &mut values, context)?,
        };
        if failures != self.failures.count && context.demand != Demand::Part {
            let is_chosen_later = node.operands[1..].iter().any(|&it| self.core.has_decisions(it));
            self.force(if is_chosen_later { &values[0] } else { &part }, context)?;
        }
        Ok(part)
    }

    /// `values` are the array and the indices.
    #[inline]
    pub(super) fn index(&mut self, node: &Node, values: &mut [Value]) -> Eval {
        if let [Value::Array(array), indices @ ..] = &*values
            && let Some(position) = array.position(indices)
        {
            return Ok(array.elements.get(position));
        }
        let (core, types) = (self.core, self.core.types);
        let [whole, indices @ ..] = values else { return Ok(Value::Missing) };
        for (dimension, index) in indices.iter_mut().enumerate() {
            let ty = self.runtime.index_type(core.ty(node.operands[0]), dimension);
            if self.runtime.is_keyed(ty) {
                let own = types.with_leaf(core.ty(node.operands[dimension + 1]), ty);
                *index = self.convert(index, own, types.with_leaf(own, Ty::INT))?;
            }
        }
        match whole.as_array().filter(|it| it.index_sets.len() == indices.len()) {
            Some(_) if indices.iter().any(Value::is_symbolic) => self.index_symbolic(node, values),
            Some(array) if node.operands[1..].iter().any(|&it| is_slice(core, it)) => {
                self.slice(node, array, indices)
            }
            Some(array) => self.element_at(node, array, indices),
            None => self.index_symbolic(node, values),
        }
    }

    fn element_at(&mut self, node: &Node, array: &Array, indices: &[Value]) -> Eval {
        for (dimension, (index, set)) in indices.iter().zip(&array.index_sets).enumerate() {
            let is_outside = match index.as_int() {
                Some(index) => !set.contains(index),
                None => set.is_empty() && !self.core.ty(node.operands[dimension + 1]).is_opt(),
            };
            if is_outside {
                return self.raise(self.out_of_range(node, array, dimension, index));
            }
        }
        Ok(match (array.position(indices), &*array.elements) {
            (Some(position), elements) => elements.get(position),
            _ if indices.iter().any(|index| matches!(index, Value::Absent)) => Value::Absent,
            // Whichever decision is chosen, it has the shape of all.
            (_, Elements::Repeated(each @ (Value::Tuple(_) | Value::Array(_)), _))
                if self.core.has_decisions(node.operands[0]) =>
            {
                each.clone()
            }
            (_, Elements::Repeated(Value::Decision(_), _)) => Value::DECISION,
            _ => self.with_cause(Value::Missing, node, indices),
        })
    }

    fn slice(&mut self, node: &Node, array: &Array, indices: &[Value]) -> Eval {
        let core = self.core;
        // Outside a comprehension, MiniZinc gives up where it cannot slice an array of decisions.
        let is_fatal = core.has_decisions(node.operands[0]) && !self.environment.is_repeated();
        let when_flattened =
            Some(if is_fatal { Consequence::Stops } else { Consequence::BecomesFalse });
        let mut block = SmallVec::<[Interval; 4]>::new();
        let mut index_sets = SmallVec::new();
        for (dimension, (&written, index)) in node.operands[1..].iter().zip(indices).enumerate() {
            let all = array.index_sets[dimension];
            let ty = self.runtime.index_type(core.ty(node.operands[0]), dimension);
            if let Some(fault) = self.runtime.gaps(index, ty) {
                let finding = self.finding(core[written].span, fault);
                return self.raise_with(finding, when_flattened);
            }
            let part = match (index, &core[written].op) {
                (_, Op::WholeRange(operator)) => {
                    operator.known().and_then(|it| without_open_ends(it, all))
                }
                (Value::Set(set), _) => set.as_interval().map(|part| clamped_infinities(part, all)),
                _ => index.as_int().map(|index| Interval { low: index, high: index }),
            };
            let Some(part) = part else {
                return Ok(self.with_cause(Value::Missing, node, indices));
            };
            if !(part.is_empty() || all.contains(part.low) && all.contains(part.high)) {
                let finding = self.out_of_range(node, array, dimension, index);
                return self.raise_with(finding, when_flattened);
            }
            block.push(part);
            index_sets.extend(is_slice(core, written).then_some(part));
        }
        if !matches!(*array.elements, Elements::Repeated(..)) {
            self.spend(Array::size(&block))?;
        }
        let elements = array.block(&block);
        Ok(Array { index_sets, elements: elements.into() }.into())
    }

    /// An access in which the array's index sets, or some indices, are not plain values.
    fn index_symbolic(&mut self, node: &Node, values: &[Value]) -> Eval {
        let core = self.core;
        let (whole, indices) = (&values[0], &values[1..]);
        let Some(index_sets) = whole.index_ranges().filter(|it| it.len() == indices.len()) else {
            return Ok(self.with_cause(Value::Missing, node, values));
        };
        let mut kept: Vec<Option<SymbolicRange>> = Vec::new();
        for (dimension, (range, index)) in index_sets.iter().zip(indices).enumerate() {
            let written = node.operands[dimension + 1];
            if is_slice(core, written) {
                kept.push((core[written].op == Op::WholeRange(Name::RANGE)).then(|| range.clone()));
            } else if let Some(case) =
                index.as_term().and_then(|it| self.symbolic.outside(&it, range))
            {
                let fault = Fault::AlwaysOutOfRange {
                    case: case.bindings,
                    array: core[node.operands[0]].span,
                    indices: (node.operands[1..].iter().enumerate())
                        .map(|(at, &it)| match at == dimension {
                            true => Quote::Text(case.index.clone()),
                            false => Quote::Source(core[it].span),
                        })
                        .collect(),
                    access: node.span,
                    dimension: (indices.len() > 1).then_some(dimension + 1),
                    end: case.end,
                    is_past_the_end: case.is_past_the_end,
                };
                let declared = core[node.operands[0]].variable().and_then(|it| core[it].span);
                let finding =
                    self.finding(node.span, fault).related(declared, Related::Declaration);
                return self.raise(finding.hint(case.filter.map(Hint::Filter)));
            }
        }
        let each = Value::unknown_of(core.types, node.ty);
        let kept = kept.into_iter().collect::<Option<Vec<_>>>().filter(|it| !it.is_empty());
        Ok(kept.map_or(each.clone(), |index_sets| SymbolicArray { index_sets, each }.into()))
    }

    #[cold]
    pub(super) fn out_of_range(
        &self,
        node: &Node,
        array: &Array,
        dimension: usize,
        index: &Value,
    ) -> Finding {
        let (core, whole) = (self.core, &self.core[node.operands[0]]);
        let ty = self.runtime.index_type(whole.ty, dimension);
        let index_type = if index.as_set().is_some() { core.types.set_of(ty) } else { ty };
        let written = Quote::Source(core[node.operands[dimension + 1]].span);
        let fault = Fault::OutOfRange {
            array: whole.span,
            dimension: (array.index_sets.len() > 1).then_some(dimension + 1),
            index: self.runtime.brief(index, index_type).map_or(written, Quote::Text),
            index_set: self.runtime.show_interval(array.index_sets[dimension], ty),
        };
        let finding = self.finding(node.span, fault);
        let Some(symbol) = core[core.stripped(node.operands[0])].variable() else { return finding };
        let finding = finding.related(core[symbol].span, Related::Declaration);
        match core[symbol].item.and_then(|item| self.builder.built(item)).map(|it| core[it].parts())
        {
            Some((Op::Declare(_), &[domain, ..])) => self.explain_with(finding, domain),
            _ => finding,
        }
    }
}

/// `2..` as an index runs to the end of the index set.
fn clamped_infinities(part: Interval, all: Interval) -> Interval {
    Interval {
        low: if part.low == i64::MIN { all.low } else { part.low },
        high: if part.high == i64::MAX { all.high } else { part.high },
    }
}
