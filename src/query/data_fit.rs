//! Whether some data is meant for a model, going by their names alone.

use std::cmp::Reverse;

use rustc_hash::FxHashSet;

use crate::program::{Program, SymbolKind};
use crate::source::Origin;
use crate::syntax::ItemKind;

/// How well a model suits some data. The greater is the better.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct DataFit {
    /// The names in the data that the model declares.
    pub(crate) declared: usize,
    /// Those of them that the model gives a value itself.
    redefined: Reverse<usize>,
}

impl Program {
    /// The names that are assigned to, each once.
    pub(crate) fn assigned_names(&self) -> FxHashSet<String> {
        let targets = self.ast.items.values().filter_map(|item| match item.kind {
            ItemKind::Assignment { target, .. } => self.ast.identifier(target),
            _ => None,
        });
        targets.map(|name| self.ast.names[name].to_owned()).collect()
    }

    /// How well this model suits data that assigns to `names`.
    pub(crate) fn fit(&self, names: &FxHashSet<String>) -> DataFit {
        let mut declared = 0;
        let mut redefined = 0;
        let symbols =
            names.iter().filter_map(|name| self.symbols.value(self.ast.names.find(name)?));
        for symbol in symbols.filter(|symbol| self.origin(symbol.item) == Origin::User) {
            let value = match (symbol.kind, &self.ast[symbol.item].kind) {
                (SymbolKind::Variable, ItemKind::Declaration(declaration)) => declaration.value,
                (SymbolKind::Enum, ItemKind::Enum { definition, .. }) => *definition,
                _ => continue,
            };
            declared += 1;
            redefined +=
                usize::from(value.is_some() || self.symbols.assignment(symbol.item).is_some());
        }
        DataFit { declared, redefined: Reverse(redefined) }
    }
}

impl DataFit {
    /// Whether the model waits for at least half of the `names` that the data has.
    pub(crate) fn is_convincing(self, names: usize) -> bool {
        let awaited = self.declared - self.redefined.0;
        awaited > 0 && awaited * 2 >= names
    }
}
