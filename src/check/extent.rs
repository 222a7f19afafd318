//! Which members of a written type admit all their values.

use rustc_hash::FxHashSet;

use super::{Checker, Tables};
use crate::program::{Program, SymbolKind};
use crate::syntax::{Child, Expr, ExprId, ItemKind, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty, Types};

/// What the expression in a [`TypeExpr::Domain`] stands for.
enum Domain {
    Alias(TypeExprId),
    /// An enum, a schema type or a role.
    Type,
    Set,
}

struct Reader<'a> {
    program: &'a Program,
    types: &'a Types,
    tables: &'a Tables,
}

impl Checker<'_> {
    /// The union of the members of `written`, through its aliases, that have no domain and no index
    /// set; without `var` and `opt`. In `string | 1..3`, every string is admitted, but only some ints.
    pub(super) fn unrestricted_members(&self, written: TypeExprId) -> Ty {
        let (program, types, tables) = (self.program, self.types, &self.tables);
        let reader = Reader { program, types, tables };
        let mut whole = Vec::new();
        let mut seen = FxHashSet::default();
        let mut pending = vec![written];
        while let Some(part) = pending.pop() {
            match program.ast[part].kind {
                TypeExpr::Union(ref members) => pending.extend(members),
                TypeExpr::Modified { inner, .. } => pending.push(inner),
                _ => match reader.alias(part) {
                    Some(aliased) => pending.extend(seen.insert(aliased).then_some(aliased)),
                    None if reader.has_set_within(part) => {}
                    None => whole.extend(tables.written.get(part)),
                },
            }
        }
        types.parify(types.union(whole)).base()
    }
}

impl Reader<'_> {
    fn alias(&self, written: TypeExprId) -> Option<TypeExprId> {
        let TypeExpr::Domain(expr) = self.program.ast[written].kind else { return None };
        match self.domain(expr) {
            Domain::Alias(aliased) => Some(aliased),
            Domain::Type | Domain::Set => None,
        }
    }

    fn has_set_within(&self, written: TypeExprId) -> bool {
        let ast = &self.program.ast;
        let mut seen = FxHashSet::default();
        let mut pending = vec![Child::Type(written)];
        while let Some(node) = pending.pop() {
            match node.expr().map(|expr| self.domain(expr)) {
                None => pending.extend(ast.children(node)),
                Some(Domain::Alias(aliased)) if seen.insert(aliased) => {
                    pending.push(Child::Type(aliased));
                }
                Some(Domain::Alias(_) | Domain::Type) => {}
                Some(Domain::Set) => return true,
            }
        }
        false
    }

    fn domain(&self, expr: ExprId) -> Domain {
        let ast = &self.program.ast;
        let declaration = self.tables.references.get(expr).map(|it| it.declaration);
        let symbol = ast.identifier(expr).and_then(|name| self.program.symbols.value(name));
        let symbol = symbol.filter(|symbol| Some(symbol.pattern) == declaration);
        let is_role = matches!(ast[expr], Expr::Field { .. })
            && !matches!(self.types.kind(self.tables.type_of(expr)), Kind::Set(_));
        match symbol.map(|symbol| (symbol.kind, &ast[symbol.item].kind)) {
            Some((_, &ItemKind::Alias { ty, .. })) => Domain::Alias(ty),
            Some((SymbolKind::Enum | SymbolKind::Schema, _)) => Domain::Type,
            _ if is_role => Domain::Type,
            _ => Domain::Set,
        }
    }
}
