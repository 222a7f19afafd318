//! The one printer: a core tree with nothing but MiniZinc in it, as one line of text.

mod expressions;
mod items;
mod operators;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::core::{Core, NodeId, SymbolId, SymbolKind};
use crate::syntax::Name;

/// The text of an item without its `;`, of an expression, or of a domain.
pub(super) fn print(core: &Core, node: NodeId) -> String {
    let mut printer = Printer::new(core, FxHashSet::default());
    printer.any(node);
    // Only now is it known which top-level names a local must not hide.
    if printer.spellings.values().any(|spelling| printer.globals.contains(spelling)) {
        printer = Printer::new(core, printer.globals);
        printer.any(node);
    }
    printer.text
}

struct Printer<'a> {
    core: &'a Core<'a>,
    text: String,
    /// The top-level names that the text mentions.
    globals: FxHashSet<String>,
    /// The local names that are in scope.
    scope: Vec<String>,
    spellings: FxHashMap<SymbolId, String>,
}

impl<'a> Printer<'a> {
    fn new(core: &'a Core<'a>, globals: FxHashSet<String>) -> Printer<'a> {
        Printer {
            core,
            text: String::new(),
            globals,
            scope: Vec::new(),
            spellings: FxHashMap::default(),
        }
    }

    fn write(&mut self, text: &str) {
        self.text += text;
    }

    fn separated<T: Copy>(
        &mut self,
        parts: &[T],
        separator: &str,
        mut each: impl FnMut(&mut Self, T),
    ) {
        for (position, &part) in parts.iter().enumerate() {
            self.write(if position > 0 { separator } else { "" });
            each(self, part);
        }
    }

    /// The text that `print` writes, which is taken back.
    fn aside(&mut self, print: impl FnOnce(&mut Self)) -> String {
        let start = self.text.len();
        print(self);
        self.text.split_off(start)
    }

    fn name(&mut self, name: Name) {
        let text = self.core.names().quoted(name).into_owned();
        self.write(&text);
    }

    fn global(&mut self, name: Name) {
        self.globals.insert(self.core.names().quoted(name).into_owned());
        self.name(name);
    }

    fn symbol(&mut self, symbol: SymbolId) {
        match self.spellings.get(&symbol) {
            Some(spelling) => self.text += spelling,
            None => self.global(self.core[symbol].name),
        }
    }

    /// Brings `symbol` into scope, under a spelling that hides nothing.
    fn bind(&mut self, symbol: SymbolId) {
        if self.core[symbol].kind != SymbolKind::Local {
            return;
        }
        let (name, names) = (self.core[symbol].name, self.core.names());
        let own = names.quoted(name).into_owned();
        let stem = if own.starts_with('\'') { "local" } else { &names[name] };
        let mut spellings = [own].into_iter().chain((2..).map(|number| format!("{stem}_{number}")));
        let spelling = spellings
            .find(|it| !self.globals.contains(it) && !self.scope.contains(it))
            .unwrap_or_default();
        self.scope.push(spelling.clone());
        self.spellings.insert(symbol, spelling);
    }

    /// Runs `print`, and then ends the scope of the locals that it has bound.
    fn scoped(&mut self, print: impl FnOnce(&mut Self)) {
        let outer = self.scope.len();
        print(self);
        self.scope.truncate(outer);
    }
}
