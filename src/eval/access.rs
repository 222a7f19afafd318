//! Indexing and slicing.

use smallvec::SmallVec;

use super::value::{Array, Elements, Interval, Value};
use super::{Eval, Evaluator};
use crate::diagnostics::{Fault, Finding, Problem, Related};
use crate::syntax::{Child, Expr, ExprId};
use crate::types::{Kind, Ty};

impl Evaluator<'_> {
    pub(super) fn index(&mut self, expr: ExprId, array: ExprId, indices: &[ExprId]) -> Eval {
        let whole = match self.with_unclear_polarity(|evaluator| evaluator.eval(array))? {
            set @ Value::Set(_) => {
                let ty = self.type_of(array);
                self.coerce(set, ty, self.types.as_array(ty).unwrap_or(ty))?
            }
            whole => whole,
        };
        let mut values = SmallVec::<[Value; 4]>::new();
        for &index in indices {
            values.push(self.eval(index)?);
        }
        // A value of an index variable may hold the indices of several dimensions.
        let spread;
        let mut indices = indices;
        if let [Value::Tuple(key)] = &values[..] {
            spread = vec![indices[0]; key.len()];
            indices = &spread;
            values = key.iter().cloned().collect();
        }
        let array_value = &whole;
        let Some(whole) = whole.as_array().filter(|it| it.index_sets.len() == indices.len()) else {
            return self.index_symbolic(expr, array, array_value, indices, &values);
        };
        if self.is_extended && self.has_unnumbered_index(self.type_of(array)) {
            for (dimension, value) in values.iter_mut().enumerate() {
                let ty = self.index_type(self.type_of(array), dimension);
                if self.is_unnumbered(ty) {
                    // An array over only some of the values has positions of its own.
                    let count = whole.index_sets[dimension].len();
                    let has_all = self.all_values(ty).is_some_and(|all| all.len() == count);
                    let position = self.position_among(value, self.type_of(indices[dimension]), ty);
                    *value = position.filter(|_| has_all).into();
                }
            }
        }
        let mut position = Some(0);
        for (dimension, (value, &set)) in values.iter().zip(&whole.index_sets).enumerate() {
            match value.as_int() {
                Some(index) if set.contains(index) => {
                    position = position
                        .map(|outer: usize| outer * set.len() + index.abs_diff(set.low) as usize);
                }
                Some(_) => {
                    return self.raise(self.out_of_range(expr, array, whole, dimension, value));
                }
                None if values.iter().any(Value::is_symbolic) => {
                    return self.index_symbolic(expr, array, array_value, indices, &values);
                }
                None if self.is_slice(indices) => {
                    return self.slice(expr, array, whole, indices, &values);
                }
                None if set.is_empty() && !self.type_of(indices[dimension]).is_opt() => {
                    let mut finding = self.out_of_range(expr, array, whole, dimension, value);
                    if let Problem::Value(problem) = &mut finding.problem
                        && let Fault::OutOfRange { index, .. } = &mut problem.fault
                    {
                        *index = format!("`{}`", self.source(indices[dimension]));
                    }
                    return self.raise(finding);
                }
                None => {
                    if !self.is_var(indices[dimension]) {
                        self.doubt();
                    }
                    position = None;
                }
            }
        }
        Ok(match (position, &*whole.elements) {
            (Some(position), elements) => elements.get(position),
            _ if values.iter().any(|index| matches!(index, Value::Absent)) => Value::Absent,
            // Whichever decision is chosen, it has the shape of all.
            (None, Elements::Repeated(each @ (Value::Tuple(_) | Value::Array(_)), _))
                if self.is_var(array) =>
            {
                each.clone()
            }
            (None, _) => Value::Unknown,
        })
    }

    pub(super) fn is_slice(&self, indices: &[ExprId]) -> bool {
        indices.iter().any(|&index| {
            matches!(self.ast[index], Expr::WholeRange(_))
                || matches!(self.types.kind(self.type_of(index)), Kind::Set(_))
        })
    }

    fn slice(
        &mut self,
        expr: ExprId,
        array: ExprId,
        whole: &Array,
        indices: &[ExprId],
        values: &[Value],
    ) -> Eval {
        let mut block = SmallVec::<[Interval; 4]>::new();
        let mut index_sets = SmallVec::new();
        for (dimension, (&index, value)) in indices.iter().zip(values).enumerate() {
            let all = whole.index_sets[dimension];
            let part = match (value, &self.ast[index]) {
                (_, Expr::WholeRange(_)) if self.source(index) == ".." => Some(all),
                (Value::Set(set), _) => set.as_interval().map(|part| open_ends_closed(part, all)),
                _ => value.as_int().map(|index| Interval { low: index, high: index }),
            };
            let Some(part) = part else {
                self.doubt();
                return Ok(Value::Unknown);
            };
            if !(part.is_empty() || all.contains(part.low) && all.contains(part.high)) {
                let finding = self.out_of_range(expr, array, whole, dimension, value);
                return self.raise(finding);
            }
            block.push(part);
            index_sets.extend(value.as_int().is_none().then_some(part));
        }
        let size = Array::size(&block);
        let elements = match &*whole.elements {
            Elements::Repeated(each, _) => Elements::Repeated(each.clone(), size),
            elements => {
                self.spend(size)?;
                (0..size).map(|within| elements.get(position_in(whole, &block, within))).collect()
            }
        };
        Ok(Array { index_sets, elements: elements.into() }.into())
    }

    /// The type of the indices of an array in one dimension.
    pub(super) fn index_type(&self, array: Ty, dimension: usize) -> Ty {
        match self.types.kind(array) {
            Kind::Array { index, .. } => {
                self.types.dimensions(index).get(dimension).copied().unwrap_or(Ty::INT)
            }
            _ => Ty::INT,
        }
    }

    #[cold]
    fn out_of_range(
        &self,
        expr: ExprId,
        array: ExprId,
        whole: &Array,
        dimension: usize,
        index: &Value,
    ) -> Finding {
        let ty = self.index_type(self.type_of(array), dimension);
        let index_type = if index.as_set().is_some() { self.types.set_of(ty) } else { ty };
        let fault = Fault::OutOfRange {
            array: self
                .source(array)
                .split_whitespace()
                .flat_map(|it| " ".chars().chain(it.chars()))
                .skip(1)
                .take(60)
                .collect(),
            dimension: (whole.index_sets.len() > 1).then_some(dimension + 1),
            index: self.brief(index, index_type).unwrap_or_default(),
            index_set: self.show_interval(whole.index_sets[dimension], ty),
        };
        let mut finding = self.finding(self.ast.span(expr), fault);
        let declaration = self.ast.identifier(array).and(self.tables.references.get(array));
        if let Some(declaration) = declaration.filter(|_| !self.reported.contains(&finding.span)) {
            finding = finding.related(self.ast[declaration.declaration].span, Related::Declaration);
            if let Some(written) = self.written_type_of_global(declaration.declaration) {
                self.add_parameters(&mut finding, Child::Type(written));
            }
        }
        finding
    }
}

/// `2..` as an index runs to the end of the index set.
fn open_ends_closed(part: Interval, all: Interval) -> Interval {
    Interval {
        low: if part.low == i64::MIN { all.low } else { part.low },
        high: if part.high == i64::MAX { all.high } else { part.high },
    }
}

/// The position in `whole` of the element at position `within` of a block of it.
fn position_in(whole: &Array, block: &[Interval], mut within: usize) -> usize {
    let mut position = 0;
    let mut stride = 1;
    for (part, all) in block.iter().zip(&whole.index_sets).rev() {
        position += (part.low.abs_diff(all.low) as usize + within % part.len()) * stride;
        within /= part.len();
        stride *= all.len();
    }
    position
}
