//! Computes once what does not change in a loop.
//!
//! A node that was costly keeps its last value, with those of its free variables. While these stay
//! the same, so does the value.

use std::rc::Rc;

use rustc_hash::FxHashMap;
use smallvec::SmallVec;

use super::context::Context;
use super::environment::Environment;
use super::value::Value;
use crate::core::{Core, NodeId, Op, SymbolId, SymbolKind};
use crate::syntax::Known;

/// What takes fewer steps is computed again.
const LEAST_STEPS: usize = 48;
/// A node with more free variables is not remembered.
const MOST_VARIABLES: usize = 32;

#[derive(Default)]
pub(super) struct Memo {
    /// By node. Most have no entry, and this tells so quickly.
    entries: Vec<Option<Box<Entry>>>,
    free_variables: FxHashMap<NodeId, Option<Rc<[SymbolId]>>>,
}

struct Entry {
    context: Context,
    variables: SmallVec<[(SymbolId, Value); 2]>,
    value: Value,
}

impl Memo {
    #[inline]
    pub(super) fn is_worthwhile(&self, steps: usize) -> bool {
        steps >= LEAST_STEPS
    }

    #[inline]
    pub(super) fn recall(
        &self,
        node: NodeId,
        context: Context,
        now: &Environment,
    ) -> Option<Value> {
        let entry = self.entries.get(node.index())?.as_ref()?;
        let is_unchanged = |(symbol, then): &(SymbolId, Value)| {
            now.get(*symbol).is_some_and(|it| it.is_identical(then))
        };
        (entry.context == context && entry.variables.iter().all(is_unchanged))
            .then(|| entry.value.clone())
    }

    pub(super) fn forget_values(&mut self) {
        self.entries.clear();
    }

    pub(super) fn remember(
        &mut self,
        core: &Core,
        node: NodeId,
        context: Context,
        now: &Environment,
        value: &Value,
    ) {
        // A chain of `++` appends in place only while nothing else holds its value.
        let joins = |node: NodeId| core[node].known() == Some(Known::Concatenate);
        if !now.is_repeated() || joins(node) && joins(core[node].operands[0]) {
            return;
        }
        let Some(free) = self.free_variables(core, node) else { return };
        let variables = free.iter().map(|&symbol| Some((symbol, now.get(symbol)?.clone())));
        let Some(variables) = variables.collect() else { return };
        if node.index() >= self.entries.len() {
            self.entries.resize_with(node.index() + 1, || None);
        }
        let entry = Entry { context, variables, value: value.clone() };
        match &mut self.entries[node.index()] {
            Some(old) => **old = entry,
            none => *none = Some(Box::new(entry)),
        }
    }

    /// The local variables that the value of `node` depends on. `None` if there are too many, or
    /// if each evaluation makes something new.
    pub(super) fn free_variables(&mut self, core: &Core, id: NodeId) -> Option<Rc<[SymbolId]>> {
        if let Some(known) = self.free_variables.get(&id) {
            return known.clone();
        }
        let found = core.at(core[id].span, || self.find_free_variables(core, id));
        self.free_variables.entry(id).or_insert(found).clone()
    }

    fn find_free_variables(&mut self, core: &Core, id: NodeId) -> Option<Rc<[SymbolId]>> {
        let node = &core[id];
        let mut free = Vec::new();
        match node.op {
            Op::Spawn => return None,
            Op::Variable(symbol) if core[symbol].kind == SymbolKind::Local => free.push(symbol),
            _ => {}
        }
        for &operand in &node.operands {
            if !matches!(core[operand].op, Op::Literal(_) | Op::Text(_)) {
                free.extend(self.free_variables(core, operand)?.iter());
            }
        }
        free.sort_unstable_by_key(|symbol| symbol.index());
        free.dedup();
        for bound in node.operands.iter().filter_map(|&it| core[it].binder()) {
            if let Ok(position) = free.binary_search_by_key(&bound.index(), |it| it.index()) {
                free.remove(position);
            }
        }
        (free.len() <= MOST_VARIABLES).then(|| free.into())
    }
}
