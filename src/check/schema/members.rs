//! Reading the members of schema types.

use super::content_name;
use super::typing::Typing;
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
            None if self.types.hierarchy().is_cut_short(id) => Ty::ERROR,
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
        let types = self.types;
        let cases = |member: Ty| match types.nominal(member) {
            Some(id) => types.hierarchy().cases(id).into_iter().map(|it| types.named(it)).collect(),
            None => vec![member.base()],
        };
        members.into_iter().flat_map(cases).collect()
    }

    /// The declared players of a role or owners of an attribute. Any other type has none.
    pub(in crate::check) fn players(&self, ty: Ty) -> Vec<Ty> {
        let types = self.types;
        let players = types.nominal(ty).map(|id| types.hierarchy().members(id));
        players.into_iter().flatten().map(|player| types.named(player)).collect()
    }

    /// The type of the member `name` of `id`, which `expr` reads.
    pub(in crate::check) fn schema_field(
        &mut self,
        expr: ExprId,
        id: NominalId,
        name: Name,
    ) -> Option<Ty> {
        let hierarchy = self.types.hierarchy();
        if let Some(member) = self.tables.schema.member(hierarchy, id, name) {
            let ty = self.member_type(member, self.span(expr));
            return Some(self.resolve_to(expr, member.declaration, ty));
        }
        let is_content = content_name(hierarchy, id) == &self.ast.names[name];
        let content = is_content.then(|| self.content_type(id, self.span(expr))).flatten();
        let found = content.or_else(|| self.field_by_attribute(expr, id, name));
        found.or(hierarchy.is_cut_short(id).then_some(Ty::ERROR))
    }

    /// `owner.Name`: the one field of `id` that has the attribute type `name`.
    fn field_by_attribute(&mut self, expr: ExprId, id: NominalId, name: Name) -> Option<Ty> {
        let types = self.types;
        let attribute = *self.tables.schema.attributes.get(&name)?;
        let mut is_doubtful = false;
        for member in self.tables.schema.members(types.hierarchy(), id) {
            // The member whose own domain asks is no attribute, which takes no domain.
            if self.tables.schema.typing.get(&member.declaration) != Some(&Typing::Started) {
                is_doubtful |= self.member_type(member, self.span(expr)).is_error();
            }
        }
        let schema = &self.tables.schema;
        let ty = match &schema.fields_of_attribute(types, id, name)[..] {
            [] if schema.owner_types.get(&attribute) == Some(&id) => types.named(attribute),
            [] => return is_doubtful.then_some(Ty::ERROR),
            [sole] => sole.ty,
            several => {
                let problem = SchemaProblem::SeveralFieldsOfAttribute {
                    owner: types.hierarchy().name(id).to_owned(),
                    attribute: self.text(name),
                    fields: several.iter().map(|field| self.text(field.name)).collect(),
                };
                return Some(self.error(self.span(expr), problem));
            }
        };
        Some(self.resolve_to(expr, schema.syntax(self.ast, attribute)?.name, ty))
    }
}
