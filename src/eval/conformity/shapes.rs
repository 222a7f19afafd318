//! What a domain tells of a value that is unknown or has no shape of its own: its index sets.

use std::rc::Rc;

use smallvec::SmallVec;

use super::{Role, Subject};
use crate::core::{Domain, NodeId, Op};
use crate::diagnostics::{Consequence, Fault};
use crate::eval::context::Context;
use crate::eval::value::{Array, Elements, Interval, Value};
use crate::eval::{Eval, Evaluator};
use crate::types::Ty;

impl Evaluator<'_, '_> {
    /// The value of a decision, or of a parameter that waits for data.
    pub(in crate::eval) fn without_value(&mut self, subject: Subject, context: Context) -> Eval {
        let (core, context) = (self.core, context.argument());
        let value = self.shape_of(subject.domain, None, context)?;
        let (each, element) = match (&value, core[subject.domain].parts()) {
            (Value::Array(array), (Op::Domain(Domain::Array), &[.., element]))
                if array.len() > 0 =>
            {
                (array.elements.get(0), element)
            }
            _ => (value.clone(), subject.domain),
        };
        // Inside an expression, an empty domain only makes that false.
        if let (Value::Decision(Some(bounds)), Role::Global, Some(name)) =
            (each, subject.role, subject.name)
            && bounds.is_empty()
        {
            let finding =
                self.finding(core[element].span, Fault::EmptyDomain { name: core.text(name) });
            self.report(self.explain_with(finding, element), Consequence::Unsatisfiable, context);
        }
        Ok(value)
    }

    /// Holds a value that is not known to what can be told of it.
    pub(super) fn conform_unknown(
        &mut self,
        value: Value,
        subject: Subject,
        context: Context,
    ) -> Eval {
        if matches!(value, Value::SymbolicArray(_))
            && let Some(failed) = self.check_symbolic_shape(&value, subject, context)?
        {
            return Ok(failed);
        }
        let declared = self.shape_of(subject.domain, Some(&value), context)?;
        Ok(if declared.is_unknown() { value } else { declared })
    }

    /// Holds an array to the declared index sets, where those or its own have terms in them.
    /// Gives the failure, if there is one.
    pub(super) fn check_symbolic_shape(
        &mut self,
        value: &Value,
        subject: Subject,
        context: Context,
    ) -> Eval<Option<Value>> {
        let core = self.core;
        let ((Op::Domain(Domain::Array), [indices @ .., _]), Some(given)) =
            (core[subject.domain].parts(), subject.given)
        else {
            return Ok(None);
        };
        if !self.symbolic.has_missing_data() {
            return Ok(None);
        }
        let declared = self.symbolic_shape(indices, Value::Missing, context)?;
        let is_symbolic = value.is_symbolic() || declared.is_symbolic();
        let mismatch =
            is_symbolic.then(|| self.symbolic.mismatch(value, &declared, context)).flatten();
        Ok(mismatch.map(|[found, declared]| {
            let subject = self.describe(subject, &[]);
            self.error(
                core[given].span,
                Fault::IndexSets { subject, declared, found, sizes: None },
                context,
            )
        }))
    }

    /// An array of unknown elements over index sets that may have terms in them.
    fn symbolic_shape(&mut self, indices: &[NodeId], each: Value, context: Context) -> Eval {
        let sets =
            indices.iter().map(|&it| self.index_set(it, context)).collect::<Eval<Vec<_>>>()?;
        Ok(if sets.is_empty() { each } else { self.symbolic.array_over(&sets, each) })
    }

    /// An unknown value with the index sets that `domain` gives it. It is unknown for the same
    /// reason as its `definition`, if it has one.
    fn shape_of(&mut self, id: NodeId, definition: Option<&Value>, context: Context) -> Eval {
        let (core, domain) = (self.core, &self.core[id]);
        let unknown = Value::unknown_from(definition, core.has_decisions(id));
        self.spend(1)?;
        match domain.parts() {
            (Op::Domain(Domain::Array), [indices @ .., element]) if !indices.is_empty() => {
                let declared = self.index_sets(indices, context)?.into_iter();
                let finite = declared.map(|set| set.filter(|set| set.is_finite()));
                let Some(index_sets) = finite.collect::<Option<SmallVec<_>>>() else {
                    return self.symbolic_shape(indices, unknown, context);
                };
                let size = Array::size(&index_sets);
                let varies = indices.iter().any(|&index| core[index].binder().is_some());
                let each = match size {
                    _ if size > u32::MAX as usize => return Ok(unknown),
                    1.. if !varies => self.shape_of(*element, definition, context)?,
                    _ => unknown,
                };
                Ok(Array { index_sets, elements: Elements::Repeated(each, size).into() }.into())
            }
            (Op::Domain(Domain::Fields), fields) if !domain.ty.is_opt() => {
                let fields = fields.iter().map(|&it| self.shape_of(it, definition, context));
                let fields = fields.collect::<Eval<Vec<_>>>()?;
                Ok(if fields.iter().all(Value::is_unknown) { unknown } else { fields.into() })
            }
            _ if definition.is_some() => Ok(unknown),
            (Op::Domain(Domain::Set), &[member, _]) => {
                self.shape_of(member, None, context).map(|_| unknown)
            }
            _ => {
                let set = match domain.parts() {
                    (Op::Domain(Domain::Within), &[set]) => self.eval(set, context)?,
                    _ if core.types.is_enumerable(domain.ty) && domain.ty.is_var() => {
                        self.all_values(domain.ty)
                    }
                    _ => return Ok(unknown),
                };
                let has_bounds = domain.ty.is_var() && !domain.ty.is_opt();
                let bounds = set.as_set().filter(|_| has_bounds).map(|it| it.hull());
                Ok(bounds.map_or(unknown, |it| Value::Decision(Some(Rc::new(it)))))
            }
        }
    }

    /// The set that an index domain names, as numbers.
    fn index_set(&mut self, index: NodeId, context: Context) -> Eval {
        let (core, ty) = (self.core, self.core.ty(index));
        let Some(&set) = core[index].operands.first() else { return Ok(Value::Missing) };
        let value = self.eval(set, context)?;
        if !self.runtime.is_keyed(ty) {
            return Ok(value);
        }
        self.convert(&value, core.types.set_of(ty), core.types.set_of(Ty::INT))
    }

    /// Each index set that is written and known. One with gaps is reported.
    pub(super) fn index_sets(
        &mut self,
        indices: &[NodeId],
        context: Context,
    ) -> Eval<Vec<Option<Interval>>> {
        let mut sets = Vec::with_capacity(indices.len());
        for &index in indices {
            let (set, node) = (self.index_set(index, context)?, &self.core[index]);
            if let Some(fault) = self.runtime.gaps(&set, node.ty) {
                self.error(self.core[node.operands[0]].span, fault, context);
            }
            sets.push(set.as_set().and_then(|set| set.as_interval()));
        }
        Ok(sets)
    }

    /// Whether `domain` is that of an array over values of a keyed type that are no neighbours.
    pub(super) fn has_keys_with_gaps(&mut self, domain: NodeId, context: Context) -> Eval<bool> {
        let core = self.core;
        let (Op::Domain(Domain::Array), [indices @ .., _]) = core[domain].parts() else {
            return Ok(false);
        };
        for &index in indices {
            if self.runtime.is_keyed(core.ty(index))
                && self
                    .index_set(index, context)?
                    .as_set()
                    .is_some_and(|it| it.as_interval().is_none())
            {
                return Ok(true);
            }
        }
        Ok(false)
    }

    /// An empty array takes the declared index sets, if those leave it empty.
    pub(super) fn with_declared_shape(
        &mut self,
        empty: Value,
        domain: NodeId,
        context: Context,
    ) -> Eval {
        let (core, Some(array)) = (self.core, empty.as_array()) else { return Ok(empty) };
        let (Op::Domain(Domain::Array), [indices @ .., _]) = core[domain].parts() else {
            return Ok(empty);
        };
        let declared = self.index_sets(indices, context)?;
        if declared.iter().zip(indices).any(|(set, &it)| set.is_none() && core.has_bounds(it)) {
            return Ok(Value::unknown_of(core.types, core.ty(domain)));
        }
        let sets = declared.iter().enumerate().map(|(dimension, set)| {
            let own = array.index_sets.get(dimension).copied();
            set.filter(|it| it.is_finite()).or(own).unwrap_or(Interval::first(0))
        });
        let sets = Vec::from_iter(sets);
        Ok(if Array::size(&sets) == 0 { array.reshaped(&sets).into() } else { empty })
    }

    /// JSON has no index sets, so its arrays take the declared ones wherever their lengths agree.
    pub(super) fn with_declared_indices(
        &mut self,
        value: Value,
        domain: NodeId,
        context: Context,
    ) -> Eval {
        let core = self.core;
        match (core[domain].parts(), &value) {
            ((Op::Domain(Domain::Array), [indices @ .., element]), Value::Array(array)) => {
                let declared = self.index_sets(indices, context)?;
                let is_missing = declared
                    .iter()
                    .zip(indices)
                    .any(|(set, &it)| set.is_none() && core.has_bounds(it));
                let Some(mut array) = with_index_sets(array, &declared).filter(|_| !is_missing)
                else {
                    return Ok(Value::Missing);
                };
                let varies = indices.iter().any(|&index| core[index].binder().is_some());
                if let Elements::Values(values) = &*array.elements
                    && !core.types.parts(core.ty(*element)).is_empty()
                    && !varies
                {
                    let each = values
                        .iter()
                        .map(|it| self.with_declared_indices(it.clone(), *element, context));
                    array = array.with_elements(each.collect::<Eval<_>>()?);
                }
                Ok(array.into())
            }
            ((Op::Domain(Domain::Fields), parts), Value::Tuple(fields)) => {
                let typed = fields.iter().zip(parts);
                let each =
                    typed.map(|(it, &part)| self.with_declared_indices(it.clone(), part, context));
                Ok(each.collect::<Eval<Vec<_>>>()?.into())
            }
            ((Op::Domain(Domain::OneOf), _), Value::Tagged(tagged))
                if !core.types.parts(tagged.0).is_empty() =>
            {
                Ok(Value::Missing)
            }
            _ => Ok(value),
        }
    }
}

/// `None` where a flat list could have more than one shape.
fn with_index_sets(array: &Array, declared: &[Option<Interval>]) -> Option<Array> {
    if declared.len() != array.index_sets.len() {
        return Some(array.clone());
    }
    let is_flat = declared.len() > 1 && array.index_sets[1..].iter().all(|it| it.len() <= 1);
    if is_flat {
        let sets: Vec<Interval> = declared.iter().copied().collect::<Option<_>>()?;
        if Array::size(&sets) == array.len() {
            return Some(array.reshaped(&sets));
        }
    }
    let choose = |(declared, &own): (&Option<Interval>, &Interval)| match *declared {
        Some(open) if !open.is_finite() && open.low != i64::MIN => {
            Interval { high: open.low.saturating_add(own.high - 1), ..open }
        }
        declared => declared.filter(|declared| declared.len() == own.len()).unwrap_or(own),
    };
    Some(array.reshaped(&declared.iter().zip(&array.index_sets).map(choose).collect::<Vec<_>>()))
}
