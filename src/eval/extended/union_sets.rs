//! Sets of the values of a union, and arrays that they index.
//!
//! Nodes and edges are numbers already. The values of a union with an enum in it are numbered from
//! 1, member after member, and a set or an index holds those numbers.

use std::rc::Rc;

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use crate::check::Extent;
use crate::diagnostics::Consequence;
use crate::eval::literals::set_of;
use crate::eval::value::{Array, Elements, IntSet, Interval, Value};
use crate::eval::{Eval, Evaluator, Frame};
use crate::syntax::{ExprId, ItemId, ItemKind, TypeExprId};
use crate::types::{Kind, Ty};

/// A union with more values than this has no known sets.
const MOST_VALUES: usize = 1 << 16;

/// The values of a union in order, each as its own type and its number there.
pub(in crate::eval) struct Numbering(IndexSet<(Ty, i64), FxBuildHasher>);

impl Numbering {
    pub(in crate::eval) fn value(&self, number: i64) -> Option<Value> {
        let &(ty, own) = self.0.get_index(usize::try_from(number).ok()?.checked_sub(1)?)?;
        Some(Value::Member(Rc::new((ty, Value::Int(own)))))
    }
}

impl Evaluator<'_> {
    /// Whether the values of `ty` carry the member that they belong to.
    pub(in crate::eval) fn is_tagged(&self, ty: Ty) -> bool {
        matches!(self.types.kind(ty), Kind::Union(_)) && !self.types.is_graph_type(ty)
    }

    fn numbering(&mut self, union: Ty) -> Option<Rc<Numbering>> {
        if let Some(known) = self.numberings.get(&union.base()) {
            return known.clone();
        }
        let numbering = self.number_values(union).map(Rc::new);
        self.numberings.entry(union.base()).or_insert(numbering).clone()
    }

    fn number_values(&mut self, union: Ty) -> Option<Numbering> {
        let mut values = IndexSet::default();
        for member in self.types.members_in_order(union, &self.ast.names) {
            let own: Rc<IntSet> = match *self.types.kind(member) {
                Kind::Enum(name) => Rc::new(self.enumeration(name)?.members().into()),
                _ if self.types.is_graph_type(member) => self.instances_of(member)?,
                _ => return None,
            };
            if values.len() + own.len() > MOST_VALUES {
                return None;
            }
            let typed = |it| (self.instance_type(&Value::Int(it), member).unwrap_or(member), it);
            values.extend(own.iter().map(typed));
        }
        Some(Numbering(values))
    }

    /// The number under which a set of `element` holds `value`, which is of that type.
    pub(in crate::eval) fn number_in_set(&mut self, value: &Value, element: Ty) -> Option<i64> {
        if !self.is_tagged(element) {
            return value.as_int();
        }
        let (bare, own) = value.with_own_type(element);
        let position = self.numbering(element)?.0.get_index_of(&(own, bare.as_int()?))?;
        Some(position as i64 + 1)
    }

    /// The number of `value` among the values of a union or a node type, from 1.
    pub(in crate::eval) fn place_in(&mut self, value: &Value, ty: Ty) -> Option<i64> {
        if self.is_tagged(ty) {
            self.number_in_set(value, ty)
        } else {
            self.position_of_key(value, ty)
        }
    }

    /// The inverse of [`Evaluator::number_in_set`].
    pub(in crate::eval) fn member_of_set(&mut self, number: i64, element: Ty) -> Value {
        match element.base() {
            Ty::BOOL => Value::Bool(number != 0),
            _ if self.is_tagged(element) => {
                self.numbering(element).and_then(|it| it.value(number)).into()
            }
            _ => Value::Int(number),
        }
    }

    /// The members of a finite set of `from`, as values of `to`.
    pub(in crate::eval) fn members_as(&mut self, set: &IntSet, from: Ty, to: Ty) -> Eval<Elements> {
        self.spend(set.len())?;
        let convert = |number| {
            let member = self.member_of_set(number, from);
            self.coerce(member, from, to)
        };
        set.iter().map(convert).collect()
    }

    /// The set of the `elements` that are not absent, which are of the type `element`.
    pub(in crate::eval) fn set_from(&mut self, elements: &Elements, element: Ty) -> Value {
        if !self.is_tagged(element) {
            return set_of(elements);
        }
        let all = (0..elements.len()).map(|position| elements.get(position));
        let present = all.filter(|member| !matches!(member, Value::Absent));
        present.map(|it| self.number_in_set(&it, element)).collect::<Option<IntSet>>().into()
    }

    /// Every value of a union of enums, nodes or edges, as a set holds them.
    pub(in crate::eval) fn all_values(&mut self, ty: Ty) -> Option<Rc<IntSet>> {
        if self.types.is_graph_type(ty) {
            return self.instances_of(ty.base());
        }
        let count = self.numbering(ty)?.0.len();
        Some(Rc::new(Interval::first(count).into()))
    }

    /// The set of the values that a written union admits.
    pub(in crate::eval) fn admitted_values(&mut self, written: TypeExprId) -> Eval {
        let Some(&ty) = self.tables.written.get(written) else { return Ok(Value::Unknown) };
        let Some(all) = self.all_values(ty) else { return Ok(Value::Unknown) };
        if Extent::of(written, self.program, self.types, self.tables).restricted.is_empty() {
            return Ok(Value::Set(all));
        }
        self.spend(all.len())?;
        let mut admitted = Vec::new();
        for number in all.iter() {
            let value = self.member_of_set(number, ty);
            match self.is_admitted(&value, ty, written)? {
                Some(is_in) => admitted.extend(is_in.then_some(number)),
                None => return Ok(Value::Unknown),
            }
        }
        Ok(admitted.into_iter().collect::<IntSet>().into())
    }

    /// Gives an alias the set that it stands for as a value.
    pub(in crate::eval) fn define_alias(&mut self, item: ItemId) {
        let ItemKind::Alias { name, ty, .. } = self.ast[item].kind else { return };
        if self.started.insert(item, ()).is_none() && !self.broken.contains(&item) {
            let values = self.within_item(item, Frame::default(), Consequence::Stops, |it| {
                it.admitted_values(ty)
            });
            self.variables.set(name, values);
        }
    }

    /// The position of `key`, of the type `own`, among all the values of the index type `index`.
    pub(in crate::eval) fn position_among(
        &mut self,
        key: &Value,
        own: Ty,
        index: Ty,
    ) -> Option<i64> {
        if !self.is_tagged(index) {
            return self.position_of_key(key, index);
        }
        let is_key = matches!(key, Value::Int(_) | Value::Member(_));
        let key = self.coerce(is_key.then(|| key.clone())?, own, index).ok()?;
        self.number_in_set(&key, index)
    }

    /// A list whose `keys`, each with its type, are values of a union or nodes.
    pub(in crate::eval) fn keyed_by_values(
        &mut self,
        expr: ExprId,
        keys: &[(Value, Ty)],
        elements: Elements,
    ) -> Eval {
        let index = self.index_type(self.type_of(expr), 0);
        let positions = keys.iter().map(|(key, own)| self.position_among(key, *own, index));
        let positions: Option<Vec<Value>> = positions.map(|it| it.map(Value::Int)).collect();
        match positions.zip(self.all_values(index)) {
            Some((positions, all)) if positions.len() >= all.len() => {
                self.keyed_array(expr, &positions, elements)
            }
            // Only the declaration tells whether some of the values are enough.
            Some(_) => Ok(Array::list(Elements::Repeated(Value::Unknown, keys.len())).into()),
            None => Ok(Value::Unknown),
        }
    }
}
