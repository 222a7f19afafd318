//! Reading the members of schema types.

use crate::check::Checker;
use crate::diagnostics::SchemaProblem;
use crate::syntax::{ExprId, Name};
use crate::types::{NominalId, Ty};

impl Checker<'_> {
    pub(in crate::check) fn any_node_or_edge(&self) -> Ty {
        self.types.hierarchy().any().map_or(Ty::ERROR, |any| self.types.named(any))
    }

    /// The type `owner.name`: a role of an edge, or the owners of an attribute.
    pub(in crate::check) fn dotted_type(&mut self, expr: ExprId, owner: Ty, name: Name) -> Ty {
        let unknown = |checker: &mut Self| {
            let problem = SchemaProblem::UnknownRole {
                edge: Some(checker.types.display(owner, &checker.ast.names)),
                role: checker.text(name),
            };
            if owner.is_error() { owner } else { checker.error(checker.span(expr), problem) }
        };
        let Some(id) = self.types.nominal(owner) else { return unknown(self) };
        let schema = &self.tables.schema;
        if let Some(&owners) =
            schema.owner_types.get(&id).filter(|_| &self.ast.names[name] == "owner")
        {
            return self.types.named(owners);
        }
        let member = schema.member(self.types.hierarchy(), id, name);
        match member.and_then(|member| Some((member.declaration, member.role?))) {
            Some((declaration, role)) => self.resolve_to(expr, declaration, self.types.named(role)),
            None => unknown(self),
        }
    }

    /// The types that a value of type `ty` may have, as far as they matter to its fields: the
    /// members of a union, and the players of a role.
    pub(in crate::check) fn alternatives(&self, ty: Ty) -> Vec<Ty> {
        // The order decides only which member an error names.
        let members = if self.wants_detail() {
            self.types.members_in_order(ty, &self.ast.names)
        } else {
            self.types.members(&ty).to_vec()
        };
        let mut alternatives = Vec::new();
        for member in members {
            let players = self.players(member);
            if players.is_empty() {
                alternatives.push(member.base());
            }
            alternatives.extend(players);
        }
        alternatives
    }

    /// The declared players of a role or owners of an attribute. Any other type has none.
    pub(in crate::check) fn players(&self, ty: Ty) -> Vec<Ty> {
        let types = self.types;
        let players = types.nominal(ty).map(|id| types.hierarchy().members(id));
        players.into_iter().flatten().map(|player| types.named(player)).collect()
    }

    /// Whether members may be missing, because the type or an ancestor has a syntax error.
    pub(super) fn is_cut_short(&self, id: NominalId) -> bool {
        let is_broken =
            |id| self.tables.schema.item(id).is_some_and(|item| self.ast[item].is_broken);
        self.program.findings.errors > 0 && self.types.hierarchy().ancestors(id).any(is_broken)
    }

    pub(in crate::check) fn schema_field(
        &mut self,
        expr: ExprId,
        id: NominalId,
        name: Name,
    ) -> Option<Ty> {
        let member = self.tables.schema.member(self.types.hierarchy(), id, name);
        match member {
            Some(member) => Some(self.resolve_to(expr, member.declaration, member.ty)),
            None if self.is_cut_short(id) => Some(Ty::ERROR),
            None => self
                .tables
                .schema
                .content_field(self.types.hierarchy(), id)
                .filter(|field| field.0 == &self.ast.names[name])
                .map(|field| field.1),
        }
    }
}
