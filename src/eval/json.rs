//! The values of JSON data, read as the declared type asks. The checker has seen that they can be.

use smallvec::SmallVec;

use super::literals::set_of;
use super::value::{Array, Elements, FloatSet, IntSet, Interval, Value};
use super::{Eval, Evaluator};
use crate::settings::with_stack;
use crate::syntax::{Expr, ExprId, Field, List, Name, TypeExpr, TypeExprId, json_member};
use crate::types::{Kind, Ty};

impl Evaluator<'_> {
    /// JSON has no index sets, so its arrays take the declared ones wherever their lengths agree.
    pub(super) fn json_definition(&mut self, expr: ExprId, written: TypeExprId, ty: Ty) -> Eval {
        let value = self.json(expr, ty)?;
        self.reindexed(value, written)
    }

    fn reindexed(&mut self, value: Value, written: TypeExprId) -> Eval {
        let Some(written) = self.unaliased(written) else { return Ok(Value::Unknown) };
        match (&self.ast[written].kind, &value) {
            (TypeExpr::Array { indices, element }, Value::Array(array)) => {
                let declared = self.index_sets(indices)?;
                let is_open = |position: usize| {
                    self.unaliased(indices[position].set)
                        .is_some_and(|it| !matches!(self.ast[it].kind, TypeExpr::Domain(_)))
                };
                if (0..declared.len()).any(|it| declared[it].is_none() && !is_open(it)) {
                    return Ok(Value::Unknown);
                }
                let Some(mut array) = with_index_sets(array, &declared) else {
                    return Ok(Value::Unknown);
                };
                if let Elements::Values(values) = &*array.elements {
                    let each = values.iter().map(|value| self.reindexed(value.clone(), *element));
                    array = array.with_elements(each.collect::<Eval<_>>()?);
                }
                Ok(array.into())
            }
            (TypeExpr::Tuple(_) | TypeExpr::Record(_), Value::Tuple(fields)) => {
                let typed = fields.iter().zip(self.written_fields(written));
                let each = typed.map(|(field, (_, part))| self.reindexed(field.clone(), part));
                Ok(each.collect::<Eval<Vec<_>>>()?.into())
            }
            (TypeExpr::Concatenation(_), _) => Ok(Value::Unknown),
            _ => Ok(value),
        }
    }

    pub(super) fn json(&mut self, expr: ExprId, ty: Ty) -> Eval {
        let ast = self.ast;
        with_stack(|| match (&ast[expr], self.types.kind(ty)) {
            (Expr::Absent, _) => Ok(Value::Absent),
            (&Expr::Literal(literal), _) => {
                let value = self.literal(literal)?;
                self.coerce(value, literal.into(), ty)
            }
            (&Expr::JsonString(text), Kind::String) => Ok(ast.names[text].to_owned().into()),
            (&Expr::JsonString(name), _) => self.identifier(expr, name),
            (&Expr::JsonArray { elements, .. }, Kind::Array { index, element }) => {
                self.json_array(elements, self.types.dimensions(index).len(), *element)
            }
            (&Expr::JsonArray { elements, .. }, &Kind::Set(member)) => {
                Ok(set_of(&self.json_list(elements, member)?))
            }
            (&Expr::JsonArray { elements, .. }, Kind::Tuple(fields))
                if elements.len() == fields.len() =>
            {
                let each = ast[elements].iter().zip(fields).map(|(&it, &ty)| self.json(it, ty));
                Ok(each.collect::<Eval<Vec<_>>>()?.into())
            }
            (Expr::JsonObject(members), Kind::Record(fields)) => {
                let field =
                    |&(name, ty): &(Name, Ty)| match members.iter().find(|it| it.name == name) {
                        Some(member) => self.json(member.value, ty),
                        None => Ok(Value::Absent),
                    };
                Ok(fields.iter().map(field).collect::<Eval<Vec<_>>>()?.into())
            }
            (Expr::JsonObject(members), &Kind::Set(member)) => self.json_set(members, member),
            (Expr::JsonObject(members), Kind::Enum(_) | Kind::Int) => {
                self.json_enum_member(members, ty)
            }
            _ => Ok(Value::Unknown),
        })
    }

    fn json_list(&mut self, list: List, ty: Ty) -> Eval<Elements> {
        let mut elements = Elements::default();
        self.append_json(&mut elements, list, ty)?;
        Ok(elements)
    }

    fn append_json(&mut self, elements: &mut Elements, list: List, ty: Ty) -> Eval<()> {
        let ast = self.ast;
        for &element in &ast[list] {
            match ast.run(element) {
                Some(run) => self.append_run(elements, run, ty)?,
                None => elements.push(self.json(element, ty)?),
            }
        }
        Ok(())
    }

    /// An array of several dimensions is a list of rows, or else one flat list.
    fn json_array(&mut self, outermost: List, dimensions: usize, element: Ty) -> Eval {
        let ast = self.ast;
        let mut level = vec![outermost];
        let mut index_sets = SmallVec::new();
        loop {
            index_sets.push(Interval::first(ast.length(level[0])));
            let rows = level.iter().flat_map(|&list| &ast[list]).map(|&row| match ast[row] {
                Expr::JsonArray { elements, .. } => Some(elements),
                _ => None,
            });
            match rows.collect::<Option<Vec<List>>>() {
                Some(rows) if index_sets.len() < dimensions && !rows.is_empty() => level = rows,
                _ => break,
            }
        }
        let mut elements = Elements::default();
        for list in level {
            self.append_json(&mut elements, list, element)?;
        }
        let is_regular = Array::size(&index_sets) == elements.len();
        Ok(is_regular.then(|| Array { index_sets, elements: elements.into() }).into())
    }

    /// `{"set": [1, [3, 5]]}`, in which a pair is a range.
    fn json_set(&mut self, members: &[Field<ExprId>], ty: Ty) -> Eval {
        let ast = self.ast;
        let Some(&Expr::JsonArray { elements, .. }) =
            json_member(ast, members, "set").map(|it| &ast[it])
        else {
            return Ok(Value::Unknown);
        };
        let mut ranges = Vec::new();
        for &part in &ast[elements] {
            let mut ends = Elements::default();
            match (&ast[part], ast.run(part)) {
                (&Expr::JsonArray { elements, .. }, _) => {
                    self.append_json(&mut ends, elements, ty)?;
                    ranges.extend(
                        ends.len().checked_sub(1).map(|last| (ends.get(0), ends.get(last))),
                    );
                    continue;
                }
                (_, Some(run)) => self.append_run(&mut ends, run, ty)?,
                _ => ends.push(self.json(part, ty)?),
            }
            ranges.extend((0..ends.len()).map(|it| (ends.get(it), ends.get(it))));
        }
        let ranges = ranges.into_iter();
        Ok(if ty == Ty::FLOAT {
            ranges
                .map(|(low, high)| low.as_float().zip(high.as_float()))
                .collect::<Option<FloatSet>>()
                .into()
        } else {
            let interval = |(low, high): (Value, Value)| {
                Some(Interval { low: low.as_int()?, high: high.as_int()? })
            };
            ranges.map(interval).collect::<Option<IntSet>>().into()
        })
    }

    /// `{"e": "A"}`, `{"e": "Enum", "i": 1}` or `{"c": "Constructor", "e": …}`.
    fn json_enum_member(&mut self, members: &[Field<ExprId>], ty: Ty) -> Eval {
        let ast = self.ast;
        let member = |key: &str| json_member(ast, members, key);
        match (member("c").map(|it| &ast[it]), member("e"), member("i")) {
            (None, _, Some(position)) => self.json(position, Ty::INT),
            (None, Some(name), None) => self.json(name, ty),
            (Some(&Expr::JsonString(name)), Some(argument), _) => {
                let Some(&constructor) = self.program.symbols.overloads(name).first() else {
                    return Ok(Value::Unknown);
                };
                let value = self.json(argument, Ty::INT)?;
                self.construct(argument, constructor, Some(&value))
            }
            _ => Ok(Value::Unknown),
        }
    }
}

/// `None` where a flat list could have more than one shape.
fn with_index_sets(array: &Array, declared: &[Option<Interval>]) -> Option<Array> {
    if declared.is_empty() {
        return Some(array.clone());
    }
    if declared.len() != array.index_sets.len() {
        let sets: Vec<Interval> = declared.iter().copied().collect::<Option<_>>()?;
        return (Array::size(&sets) == array.len()).then(|| array.reshaped(&sets));
    }
    let choose = |(declared, &own): (&Option<Interval>, &Interval)| {
        declared.filter(|declared| declared.len() == own.len()).unwrap_or(own)
    };
    Some(array.reshaped(&declared.iter().zip(&array.index_sets).map(choose).collect::<Vec<_>>()))
}
