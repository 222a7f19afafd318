//! The defaults of fields.

use indexmap::IndexMap;
use rustc_hash::{FxBuildHasher, FxHashSet};

use crate::check::Checker;
use crate::check::expectation::Expected;
use crate::check::graph::depth_first;
use crate::diagnostics::{NameProblem, Situation};
use crate::syntax::{Child, Expr, ExprId, ItemId, ItemKind, SchemaType};

impl Checker<'_> {
    pub(in crate::check) fn check_defaults(&mut self, syntax: &SchemaType) {
        for field in &syntax.fields {
            let Some(default) = field.default else { continue };
            let expected = Expected {
                ty: self.pattern_type(field.name),
                situation: Situation::Default(self.pattern_text(field.name)),
                because: Some(self.ast[field.ty].span),
            };
            self.check(default, &expected);
        }
    }

    /// The defaults that `expr` uses, if it is a `spawn`.
    fn defaults_used_by(&self, expr: ExprId) -> Option<Vec<ExprId>> {
        let Expr::Spawn { name, .. } = self.ast[expr] else { return None };
        let id = self.types.nominal(self.type_of(expr))?;
        Some(self.tables.schema.defaults_left(self.types.hierarchy(), id, self.tables.call(name)?))
    }

    /// A definition needs what the defaults that it uses mention, and a default must not use
    /// itself. Both are known only once all of them are checked.
    pub(in crate::check) fn depend_on_defaults(&mut self) {
        let ast = self.ast;
        let mut places = IndexMap::<_, _, FxBuildHasher>::default();
        for (item, node) in ast.items.iter() {
            let ItemKind::Schema(syntax) = &node.kind else { continue };
            places
                .extend(syntax.fields.iter().filter_map(|it| Some((it.default?, (item, it.name)))));
        }
        let uses_in = |&default: &ExprId| {
            let spawns =
                ast.within(default).filter_map(|it| Some((self.defaults_used_by(it)?, it)));
            let uses = spawns.flat_map(|(used, spawn)| used.into_iter().map(move |it| (it, spawn)));
            (default, Vec::from_iter(uses))
        };
        let uses: IndexMap<_, _, FxBuildHasher> = places.keys().map(uses_in).collect();
        for (from, to, spawn) in depth_first(uses.keys().copied(), |it| &uses[&it]).back_edges {
            let problem = NameProblem::Circular(self.pattern_text(places[&to].1));
            self.in_item(places[&from].0, None, |checker| checker.error(ast.span(spawn), problem));
        }
        let mut seen = FxHashSet::default();
        for (dependent, spawn) in std::mem::take(&mut self.spawns) {
            let mut pending = self.defaults_used_by(spawn).unwrap_or_default();
            while let Some(default) = pending.pop() {
                if seen.insert((dependent, default)) {
                    self.depend_on_names_in(dependent, Child::Expr(default));
                    pending.extend(uses[&default].iter().map(|&(used, _)| used));
                }
            }
        }
    }

    /// Makes `dependent` need the top-level names in `node`, which is checked and stands elsewhere.
    pub(super) fn depend_on_names_in(&mut self, dependent: ItemId, node: Child) {
        let ast = self.ast;
        for expr in ast.descendants([node]).filter_map(Child::expr) {
            let symbol = ast.identifier(expr).and_then(|name| self.program.symbols.value(name));
            let declaration = self.tables.references.get(expr).map(|it| it.declaration);
            if let Some(symbol) = symbol.filter(|symbol| Some(symbol.pattern) == declaration) {
                self.dependencies.entry(dependent).or_default().push((symbol.item, expr));
            }
        }
    }
}
