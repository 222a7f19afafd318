//! Values that know which member of a union they belong to, and `isa`.

use std::rc::Rc;

use crate::check::Extent;
use crate::eval::value::Value;
use crate::eval::{Eval, Evaluator};
use crate::syntax::{ExprId, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty};

impl Value {
    /// The member's value and type, for a value of a union; else the value and its `declared` type.
    pub(in crate::eval) fn with_own_type(&self, declared: Ty) -> (&Value, Ty) {
        match self {
            Value::Member(member) => (&member.1, member.0),
            _ => (self, declared),
        }
    }
}

impl Evaluator<'_> {
    /// A coercion from or to a union. A node or an edge tells its own type, and needs no tag.
    pub(in crate::eval) fn coerce_member(&mut self, value: &Value, from: Ty, to: Ty) -> Eval {
        let types = self.types;
        let (bare, own) = value.with_own_type(from.base());
        if self.types.is_attribute(own) || types.is_generic(to) {
            return Ok(value.clone());
        }
        if !matches!(types.kind(to), Kind::Union(_)) || types.is_graph_type(to) {
            return if types.is_graph_type(own) || types.is_graph_type(to) {
                Ok(bare.clone())
            } else {
                self.coerce(bare.clone(), own, to)
            };
        }
        let own = self.instance_type(bare, own).unwrap_or(own);
        let members = types.members_in_order(to, &self.ast.names);
        let fitting = || {
            members.iter().find(|&&member| types.is_subtype(own, types.erase_index_enums(member)))
        };
        let Some(&member) = members.iter().find(|&&member| member == own).or_else(fitting) else {
            return Ok(Value::Unknown);
        };
        if types.is_graph_type(member) {
            return Ok(Value::Member(Rc::new((own, bare.clone()))));
        }
        Ok(Value::Member(Rc::new((member, self.coerce(bare.clone(), own, member)?))))
    }

    /// The value of a name, a field or an element, where a test may have narrowed its type.
    #[inline]
    pub(in crate::eval) fn narrowed(&mut self, value: Value, expr: ExprId) -> Eval {
        match &value {
            Value::Member(member) => self.coerce_member(&value, member.0, self.type_of(expr)),
            _ if self.tables.unnarrowed.is_empty() => Ok(value),
            _ => match self.tables.unnarrowed.get(&expr) {
                Some(&declared) => self.coerce(value, declared, self.type_of(expr)),
                None => Ok(value),
            },
        }
    }

    pub(in crate::eval) fn type_test(
        &mut self,
        operand: ExprId,
        tested: TypeExprId,
        exact: bool,
    ) -> Eval {
        let value = self.with_unclear_polarity(|evaluator| evaluator.eval(operand))?;
        let ty = self.type_of(operand);
        let passes = self.is_admitted(&value, ty, tested)?;
        if !exact || passes != Some(true) {
            return Ok(passes.into());
        }
        let own = self.exact_type(&value, ty);
        let tested = self.tables.written.get(tested).map(|&it| self.types.parify(it).base());
        Ok(own.zip(tested).map(|(own, tested)| self.types.members(&tested).contains(&own)).into())
    }

    /// Whether `value`, which is declared as `ty`, is one of those that `written` stands for.
    pub(in crate::eval) fn is_admitted(
        &mut self,
        value: &Value,
        ty: Ty,
        written: TypeExprId,
    ) -> Eval<Option<bool>> {
        let Some(&tested) = self.tables.written.get(written) else { return Ok(None) };
        let is_of_type = self.has_type(value, ty, tested.base())?;
        if is_of_type != Some(true) {
            return Ok(is_of_type);
        }
        let extent = Extent::of(written, self.program, self.types, self.tables);
        let mut outcome = self.has_type(value, ty, extent.whole)?;
        for member in extent.restricted {
            if outcome != Some(true) {
                outcome = either(outcome, self.is_in_domain(value, ty, member)?);
            }
        }
        Ok(outcome)
    }

    /// Only a domain that is the whole of `written` is evaluated.
    fn is_in_domain(&mut self, value: &Value, ty: Ty, written: TypeExprId) -> Eval<Option<bool>> {
        let Some(&element) = self.tables.written.get(written) else { return Ok(None) };
        let is_of_type = self.has_type(value, ty, element)?;
        let (Some(true), &TypeExpr::Domain(set)) = (is_of_type, &self.ast[written].kind) else {
            return Ok(both(is_of_type, None));
        };
        let member = self.coerce(value.clone(), ty, element)?;
        Ok(match self.eval(set)? {
            Value::Set(set) => self.number_in_set(&member, element).map(|it| set.contains(it)),
            Value::FloatSet(set) => member.as_float().map(|it| set.contains(it)),
            _ => None,
        })
    }

    /// The type of `value` itself, which is declared as `ty`, if that is known.
    fn exact_type(&self, value: &Value, ty: Ty) -> Option<Ty> {
        let types = self.types;
        let (bare, declared) = value.with_own_type(ty);
        match types.kind(declared) {
            _ if bare.is_unknown() => None,
            _ if types.is_graph_type(declared) => self.instance_type(bare, declared),
            // An `int` could be a member of an enum, so it tells nothing.
            Kind::Variable(_) => match bare {
                Value::Bool(_) => Some(Ty::BOOL),
                Value::Float(_) => Some(Ty::FLOAT),
                Value::String(_) => Some(Ty::STRING),
                _ => None,
            },
            Kind::Union(_) => None,
            _ => Some(types.parify(declared).base()),
        }
    }

    /// Whether `value`, which is declared as `ty`, is one of `tested`, by the types of its parts too.
    pub(super) fn has_type(&mut self, value: &Value, ty: Ty, tested: Ty) -> Eval<Option<bool>> {
        let types = self.types;
        let tested = types.parify(tested);
        let bare = value.with_own_type(ty).0;
        if matches!(bare, Value::Absent) {
            return Ok(Some(tested.is_opt()));
        }
        let Some(own) = self.exact_type(value, ty) else { return Ok(None) };
        if types.is_subtype(own, tested) {
            return Ok(Some(!types.stays_apart(ty, own, tested)));
        }
        let mut outcome = Some(false);
        for &wanted in types.members(&tested) {
            if !types.parts(own).is_empty() && types.overlap(own, wanted.base()).is_some() {
                outcome = either(outcome, self.parts_have_types(bare, own, wanted)?);
            }
        }
        Ok(outcome)
    }

    fn parts_have_types(&mut self, value: &Value, own: Ty, wanted: Ty) -> Eval<Option<bool>> {
        let types = self.types;
        let mut outcome = Some(true);
        match (value, types.kind(own), types.kind(wanted)) {
            (Value::Tuple(fields), ..) => {
                let typed = fields.iter().zip(types.parts(own)).zip(types.parts(wanted));
                for ((field, own), wanted) in typed {
                    outcome = both(outcome, self.has_type(field, own, wanted)?);
                }
            }
            (
                Value::Array(array),
                &Kind::Array { index, element },
                &Kind::Array { index: wanted_index, element: wanted },
            ) if !array.elements.are_unknown() => {
                self.spend(array.len())?;
                outcome = Some(types.join_indices(index, wanted_index) == Some(wanted_index));
                for each in array.iter() {
                    outcome = both(outcome, self.has_type(&each, element, wanted)?);
                }
            }
            _ => return Ok(None),
        }
        Ok(outcome)
    }
}

/// A conjunction of what may be unknown.
pub(super) fn both(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(false) || right == Some(false) { Some(false) } else { left.and(right) }
}

/// A disjunction of what may be unknown.
fn either(left: Option<bool>, right: Option<bool>) -> Option<bool> {
    if left == Some(true) || right == Some(true) { Some(true) } else { left.and(right) }
}
