//! The values of literals, of every kind of collection.

use smallvec::SmallVec;

use super::value::{Array, Elements, FloatSet, IntSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::diagnostics::Fault;
use crate::syntax::{ExprId, Field, List, Literal, Run, ShapedArray, Text};
use crate::types::Ty;

impl Evaluator<'_> {
    pub(super) fn literal(&mut self, literal: Literal) -> Eval {
        Ok(match literal {
            Literal::Bool(value) => Value::Bool(value),
            Literal::Int(value) => Value::Int(value),
            Literal::Infinity { is_negative } => Value::Infinity { is_negative },
            Literal::Float(value) => Value::Float(value),
            Literal::String(text) => {
                self.spend(self.ast[text].len() / 16)?;
                self.ast[text].to_owned().into()
            }
        })
    }

    pub(super) fn interpolation(&mut self, parts: List, first_piece: Text) -> Eval {
        let ast = self.ast;
        let pieces = ast.pieces(first_piece, parts);
        let mut text = Some(pieces[0].to_string());
        for (&part, piece) in ast[parts].iter().zip(&pieces[1..]) {
            let value = self.eval(part)?;
            let shown = self.show_within_budget(&value, self.type_of(part))?;
            text = match (text, shown.or_else(|| self.show_symbolic(&value))) {
                (Some(before), Some(shown)) => Some(before + &shown + piece),
                _ => None,
            };
        }
        Ok(text.into())
    }

    pub(super) fn record_literal(&mut self, fields: &[Field<ExprId>]) -> Eval {
        let named = fields.iter().map(|field| Ok((field.name, self.eval(field.value)?)));
        let mut named = named.collect::<Eval<Vec<_>>>()?;
        named.sort_by_key(|(name, _)| *name);
        Ok(Vec::from_iter(named.into_iter().map(|(_, value)| value)).into())
    }

    /// The elements of the literal `whole`, each coerced to their common type.
    fn elements(&mut self, whole: ExprId, list: List) -> Eval<Elements> {
        let ast = self.ast;
        let ty = self.types.element(self.type_of(whole)).unwrap_or(Ty::ERROR);
        let mut elements = Elements::default();
        self.spend(ast.length(list))?;
        for &element in &ast[list] {
            match ast.run(element) {
                Some(run) => self.append_run(&mut elements, run, ty)?,
                None => elements.push(self.eval_as(element, ty)?),
            }
        }
        Ok(elements)
    }

    pub(super) fn append_run(&mut self, elements: &mut Elements, run: &Run, ty: Ty) -> Eval<()> {
        let mut append = |value: Value| {
            elements.push(self.coerce(value, run.primitive().into(), ty)?);
            Ok(())
        };
        match run {
            Run::Ints(values) if ty.base() == Ty::INT => {
                elements.extend_with_ints(values);
                Ok(())
            }
            Run::Ints(values) => values.iter().try_for_each(|&value| append(value.into())),
            Run::Floats(values) => values.iter().try_for_each(|&value| append(value.into())),
            Run::Bools(values) => values.iter().try_for_each(|&value| append(value.into())),
        }
    }

    pub(super) fn list_literal(&mut self, expr: ExprId, list: List) -> Eval {
        Ok(Array::list(self.elements(expr, list)?).into())
    }

    pub(super) fn set_literal(&mut self, expr: ExprId, members: List) -> Eval {
        let elements = self.elements(expr, members)?;
        Ok(self.set_from(&elements, self.types.element(self.type_of(expr)).unwrap_or(Ty::ERROR)))
    }

    pub(super) fn shaped_literal(&mut self, expr: ExprId, literal: &ShapedArray) -> Eval {
        let elements = self.elements(expr, literal.elements)?;
        if self.has_unnumbered_index(self.type_of(expr)) {
            let keys = match &literal.dimensions[..] {
                [keys] if keys.len() == elements.len() => keys,
                _ => return Ok(Value::Unknown),
            };
            let keys = keys.iter().map(|&key| Ok((self.eval(key)?, self.type_of(key))));
            let keys = keys.collect::<Eval<Vec<_>>>()?;
            return self.keyed_by_values(expr, &keys, elements);
        }
        let mut indices = Vec::new();
        for written in &literal.dimensions {
            indices.push(written.iter().map(|&it| self.eval(it)).collect::<Eval<Vec<_>>>()?);
        }
        if let [keys] = &indices[..]
            && keys.len() == elements.len()
        {
            return self.keyed_array(expr, keys, elements);
        }
        let index_set = |(written, &length): (&Vec<Value>, &u32)| {
            let low = written.first().map_or(Some(1), Value::as_int)?;
            let is_in_order =
                written.iter().zip(0..).all(|(it, step)| it.as_int() == low.checked_add(step));
            Some(Interval { low, high: low.checked_add(i64::from(length) - 1)? })
                .filter(|_| is_in_order)
        };
        let index_sets: Option<SmallVec<_>> =
            indices.iter().zip(&literal.shape).map(index_set).collect();
        let index_sets = index_sets.filter(|sets| Array::size(sets) == elements.len());
        Ok(index_sets.map(|index_sets| Array { index_sets, elements: elements.into() }).into())
    }

    /// The array whose elements have the indices in `keys`, which must fill a block once.
    pub(super) fn keyed_array(&mut self, expr: ExprId, keys: &[Value], elements: Elements) -> Eval {
        let coordinates = |key: &Value| -> Option<SmallVec<[i64; 2]>> {
            match key {
                Value::Tuple(parts) => parts.iter().map(Value::as_int).collect(),
                _ => Some([key.as_int()?].into_iter().collect()),
            }
        };
        let Some(keys) = keys.iter().map(coordinates).collect::<Option<Vec<_>>>() else {
            return Ok(Value::Unknown);
        };
        let Some(first) = keys.first() else { return Ok(Value::Unknown) };
        let extent = |dimension: usize| {
            let along = keys.iter().filter_map(|key| key.get(dimension).copied());
            Interval { low: along.clone().min().unwrap_or(1), high: along.max().unwrap_or(0) }
        };
        let index_sets: SmallVec<_> = (0..first.len()).map(extent).collect();
        let mut order: Vec<usize> = (0..keys.len()).collect();
        order.sort_by_key(|&position| &keys[position]);
        let has_repeats = order.windows(2).any(|pair| keys[pair[0]] == keys[pair[1]]);
        if has_repeats || Array::size(&index_sets) != keys.len() {
            return self.error(expr, Fault::IrregularIndices { has_repeats });
        }
        let elements =
            order.into_iter().map(|position| elements.get(position)).collect::<Elements>();
        Ok(Array { index_sets, elements: elements.into() }.into())
    }
}

/// The set of the elements that are not absent.
pub(super) fn set_of(elements: &Elements) -> Value {
    let members = || {
        let all = (0..elements.len()).map(|position| elements.get(position));
        all.filter(|member| !matches!(member, Value::Absent))
    };
    if members().any(|member| matches!(member, Value::Float(_))) {
        let points = members().map(|member| member.as_float().map(|point| (point, point)));
        return points.collect::<Option<FloatSet>>().into();
    }
    members().map(|member| member.as_bound()).collect::<Option<IntSet>>().into()
}
