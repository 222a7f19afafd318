//! Written types as domains: aliases are expanded, and holes and variables have their values.

use super::Body;
use crate::core::{self, Domain, NodeId, Op, Symbol};
use crate::program::SymbolKind;
use crate::syntax::{Expr, ExprId, IndexSet, ItemKind, Name, TypeExpr, TypeExprId};
use crate::types::{Kind, Ty};

impl Body<'_, '_> {
    /// The domain that `written` stands for, where its values have the type `ty`.
    pub(super) fn domain(&mut self, written: TypeExprId, ty: Ty) -> NodeId {
        let (core, types, ast) = (self.core, self.types, self.ast);
        let node = |kind, operands: Vec<NodeId>| core.add(Op::Domain(kind), ty, operands);
        let parts = types.parts(ty);
        core.at(ast[written].span, || match (&ast[written].kind, types.kind(ty)) {
            (&TypeExpr::Modified { inner, .. }, _) => self.domain(inner, ty),
            (&TypeExpr::Domain(set), _) if self.tables.written.contains_idx(written) => {
                self.named(set, ty)
            }
            (&TypeExpr::Set { cardinality, element }, &Kind::Set(member)) => {
                node(Domain::Set, vec![self.domain(element, member), self.optional(cardinality)])
            }
            (TypeExpr::Array { indices, element }, Kind::Array { index, element: inner }) => {
                let dimensions = types.dimensions(index);
                let mut operands: Vec<_> =
                    match indices.len() == dimensions.len() || indices.is_empty() {
                        true => indices
                            .iter()
                            .zip(dimensions)
                            .map(|(it, &ty)| self.index_domain(it, ty))
                            .collect(),
                        false => dimensions.iter().map(|&ty| core.unbounded(ty)).collect(),
                    };
                operands.push(self.domain(*element, *inner));
                node(Domain::Array, operands)
            }
            (TypeExpr::Tuple(fields), Kind::Tuple(_)) => node(
                Domain::Fields,
                fields.iter().zip(parts).map(|(&it, ty)| self.domain(it, ty)).collect(),
            ),
            (TypeExpr::Record(written), Kind::Record(fields)) => {
                let domain =
                    |&(name, ty): &(Name, Ty)| match written.iter().find(|it| it.name == name) {
                        Some(field) => self.domain(field.value, ty),
                        None => core.unbounded(ty),
                    };
                node(Domain::Fields, fields.iter().map(domain).collect())
            }
            (TypeExpr::Concatenation(pieces), _) => {
                let pieces = pieces.iter().map(|&piece| self.own_domain(piece, ty)).collect();
                self.concatenation(pieces, ty)
            }
            (TypeExpr::Union(members), _) => {
                let members: Vec<_> = members.iter().map(|&it| self.own_domain(it, ty)).collect();
                let is_bounded = members.iter().any(|&member| core.has_bounds(member));
                if is_bounded { node(Domain::OneOf, members) } else { core.unbounded(ty) }
            }
            (TypeExpr::Function { result, parameters }, Kind::Function { .. }) => {
                let written = [result].into_iter().chain(parameters);
                node(
                    Domain::Function,
                    written.zip(parts).map(|(&it, ty)| self.domain(it, ty)).collect(),
                )
            }
            _ => core.unbounded(ty),
        })
    }

    /// The domain of `written` with its own type, or with that of the `whole` if it has holes.
    pub(super) fn own_domain(&mut self, written: TypeExprId, whole: Ty) -> NodeId {
        let own = self.tables.written.get(written).copied().unwrap_or(whole);
        let has_holes = self.types.is_generic(own) && self.bindings.is_empty();
        if has_holes {
            self.core.unbounded(whole)
        } else {
            self.domain(written, self.instantiated(own))
        }
    }

    /// The name of a type admits any value, but as an index set it asks for all of them.
    fn index_domain(&mut self, index: &IndexSet, ty: Ty) -> NodeId {
        let core = self.core;
        let domain = self.domain(index.set, ty);
        let is_written =
            matches!(self.ast[index.set].kind, TypeExpr::Domain(_) | TypeExpr::Union(_));
        let set = match core[domain].parts() {
            (Op::Domain(Domain::Any), _) if !is_written || ty.is_primitive() => return domain,
            _ => core.values_in(domain),
        };
        match index.binder {
            Some(binder) => core.add(Op::Generator(self.symbol(binder)), ty, [set]),
            None => core.within(ty, set),
        }
    }

    /// An expression in the place of a type: a set, or the name of a type.
    fn named(&mut self, expr: ExprId, ty: Ty) -> NodeId {
        let (core, ast) = (self.core, self.ast);
        let (head, is_dotted) = match ast[expr] {
            Expr::Field { value, .. } => (value, true),
            Expr::Binary { operator: Name::CONCAT, left, right }
                if self.types.element(ty).is_none() =>
            {
                let pieces = [left, right].map(|it| (it, self.tables.type_of(it)));
                let pieces =
                    pieces.map(|(piece, ty)| core.at(ast.span(piece), || self.named(piece, ty)));
                return self.concatenation(pieces.into(), ty);
            }
            _ => (expr, false),
        };
        let declaration = self.tables.references.get(head).map(|it| it.declaration);
        let symbol = ast.identifier(head).and_then(|name| core.program.symbols.value(name));
        match symbol.filter(|it| Some(it.pattern) == declaration).map(|it| (it.kind, it.item)) {
            Some((SymbolKind::Alias, item)) if !is_dotted && !self.is_broken(Some(item)) => {
                let ItemKind::Alias { ty: written, .. } = ast[item].kind else {
                    return core.unbounded(ty);
                };
                if let Some(&known) = self.symbols.aliases.get(&(item, ty)) {
                    return known;
                }
                let domain = self.domain(written, ty);
                *self.symbols.aliases.entry((item, ty)).or_insert(domain)
            }
            // A par attribute was held to the domain of its value when it was made.
            Some((SymbolKind::Schema, _)) if ty.is_var() && self.types.is_attribute(ty) => {
                core.add(Op::Domain(Domain::Attribute), ty, [self.value_domain(ty)])
            }
            Some((SymbolKind::Alias | SymbolKind::Schema | SymbolKind::Enum, _)) => {
                core.unbounded(ty)
            }
            _ => core.within(ty, self.expr_as(expr, self.types.set_of(ty.base()))),
        }
    }

    /// The attribute of type `ty` with a `value` of the type that it asks for, held to its domain.
    pub(super) fn attribute(
        &mut self,
        ty: Ty,
        value: impl FnOnce(&mut Self, Ty) -> Option<NodeId>,
    ) -> Option<NodeId> {
        let (core, domain) = (self.core, self.value_domain(ty));
        let mut value = value(self, core.ty(domain))?;
        if core.has_bounds(domain) {
            let name = core.name(&format!("{}.value", core.display(ty.base())));
            let span = Some(core.place());
            let symbol =
                core.add_symbol(Symbol { name, kind: core::SymbolKind::Local, span, item: None });
            value = core.let_in(
                &[core.declaration(symbol, domain, value)],
                core.variable(symbol, core.ty(domain)),
            );
        }
        Some(core.add(Op::Attribute, ty, [value]))
    }

    /// The domain of the value of an attribute.
    fn value_domain(&mut self, attribute: Ty) -> NodeId {
        let (schema, id) = (&self.core.tables.schema, self.types.nominal(attribute));
        let ty = self.core.content(attribute).unwrap_or(Ty::ERROR).with_var(attribute.is_var());
        match id.and_then(|id| schema.written_value_type(self.ast, self.types.hierarchy(), id)) {
            Some((owner, _, written)) if !self.is_broken(schema.item(owner)) => {
                self.elsewhere().domain(written, ty)
            }
            _ => self.core.unbounded(ty),
        }
    }

    /// The domain of tuples or records of type `ty` that are joined from these `pieces`.
    fn concatenation(&self, pieces: Vec<NodeId>, ty: Ty) -> NodeId {
        let (core, types) = (self.core, self.types);
        let mut fields = Vec::new();
        for piece in pieces {
            for (position, part) in types.parts(core.ty(piece)).into_iter().enumerate() {
                let name = match types.kind(core.ty(piece)) {
                    Kind::Record(fields) => Some(fields[position].0),
                    _ => None,
                };
                fields.push((
                    name,
                    core[piece].operands.get(position).copied().unwrap_or(core.unbounded(part)),
                ));
            }
        }
        fields.sort_by_key(|field| field.0);
        let fields =
            fields.iter().zip(types.parts(ty)).map(|(field, ty)| self.with_inst(field.1, ty));
        core.add(Op::Domain(Domain::Fields), ty, fields)
    }

    /// `domain` for `ty`, which differs from its own type only in `var`.
    fn with_inst(&self, domain: NodeId, ty: Ty) -> NodeId {
        let core = self.core;
        let mut operands = core[domain].operands.to_vec();
        match (&core[domain].op, operands.last_mut()) {
            (Op::Domain(Domain::Array), Some(element)) => {
                *element = self.with_inst(*element, self.types.scalar(ty))
            }
            (Op::Domain(Domain::Fields), _) => operands
                .iter_mut()
                .zip(self.types.parts(ty))
                .for_each(|(it, ty)| *it = self.with_inst(*it, ty)),
            _ => {}
        }
        core.rebuild(domain, ty, operands)
    }
}
