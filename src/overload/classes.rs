//! Uniting a callee's variables with those of its arguments.
//!
//! A generic function that is passed as a value, and a lambda without parameter types, bring
//! variables of their own. They join the callee's table as *fresh* ones.

use indexmap::IndexMap;

use super::unifier::{Side, Unifier};
use crate::types::{Kind, Ty, Variable, VariableId};

impl Unifier<'_> {
    /// A variable that no signature has.
    pub(crate) fn fresh(&mut self, is_enumerable: bool) -> VariableId {
        let variable = VariableId::Hole(self.keys.len() as u32);
        self.add_key(variable, is_enumerable);
        variable
    }

    /// Makes two variables one, unless their lower bounds already differ.
    pub(crate) fn unite(&mut self, left: VariableId, right: VariableId) {
        let left = self.key(left);
        let right = self.key(right);
        let merged = self.table.probe_value(left).merged(self.types, self.table.probe_value(right));
        if let Some(merged) = merged {
            self.table.union(left, right);
            self.table.union_value(left, merged);
        }
    }

    /// Learns what it can from `sub` having to fit `sup`, where both may hold variables to solve.
    /// Whether it does fit shows later, when both have their values.
    pub(crate) fn relate(&mut self, sub: Ty, sup: Ty) {
        let types = self.types;
        match (types.kind(sub), types.kind(sup)) {
            _ if !types.is_generic(sub) => _ = self.bound(sup, sub, Side::Lower),
            _ if !types.is_generic(sup) => _ = self.bound(sub, sup, Side::Upper),
            (&Kind::Variable(left), &Kind::Variable(right)) if self.mean_the_same(left, right) => {
                self.unite(left.id, right.id);
            }
            (
                Kind::Function { result, parameters },
                Kind::Function { result: sup_result, parameters: sup_parameters },
            ) => {
                for (&taken, &given) in parameters.iter().zip(sup_parameters) {
                    self.relate(given, taken);
                }
                self.relate(*result, *sup_result);
            }
            (Kind::Set(sub), Kind::Set(sup) | Kind::Array { element: sup, .. }) => {
                self.relate(*sub, *sup);
            }
            (Kind::Array { .. }, Kind::Array { .. }) => self.relate_parts(sub, sup),
            _ if types.have_same_shape(sub, sup) => self.relate_parts(sub, sup),
            _ => {}
        }
    }

    fn relate_parts(&mut self, sub: Ty, sup: Ty) {
        for (sub, sup) in self.types.parts(sub).into_iter().zip(self.types.parts(sup)) {
            self.relate(sub, sup);
        }
    }

    /// Only `any $T` passes `var` and `opt` on, so other uses may not share a class that has them.
    fn mean_the_same(&mut self, left: Variable, right: Variable) -> bool {
        let types = self.types;
        let mut lowers = [left, right].into_iter().filter_map(|it| self.bounds(it.id).lower);
        left.keeps_inst && right.keeps_inst
            || lowers.all(|lower| !lower.is_opt() && !types.has_decisions(lower))
    }

    /// The value of `variable`, if it has a lower bound, or an upper one and that `may_do`.
    pub(crate) fn known(&mut self, variable: VariableId, upper_may_do: bool) -> Option<Ty> {
        let bounds = self.bounds(variable);
        let is_known = bounds.lower.is_some() || upper_may_do && bounds.upper.is_some();
        is_known.then(|| bounds.value(self.types))
    }

    /// The variables that have become one, class by class.
    pub(crate) fn classes(&mut self) -> Vec<Vec<VariableId>> {
        let mut classes: IndexMap<u32, Vec<VariableId>> = IndexMap::new();
        for &(variable, key) in &self.keys {
            let root = ena::unify::UnifyKey::index(&self.table.find(key));
            classes.entry(root).or_default().push(variable);
        }
        classes.into_values().filter(|class| class.len() > 1).collect()
    }
}
