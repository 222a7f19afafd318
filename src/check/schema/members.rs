//! Reading the members of schema types, and explaining why one type is not another.

use crate::check::Checker;
use crate::diagnostics::{Hint, SchemaProblem};
use crate::syntax::{ExprId, Name};
use crate::types::{Kind, NominalId, NominalKind, Ty};

impl Checker<'_> {
    pub(in crate::check) fn any_node_or_edge(&self) -> Ty {
        let any = self.types.hierarchy_mut().any();
        self.types.intern(Kind::Nominal(any))
    }

    /// The type `owner.name`: a role of an edge, or the owners of an attribute.
    pub(in crate::check) fn dotted_type(&mut self, expr: ExprId, owner: Ty, name: Name) -> Ty {
        let Some(id) = self.types.nominal(owner) else { return Ty::ERROR };
        let schema = &self.tables.schema;
        if let Some(&owners) =
            schema.owner_types.get(&id).filter(|_| &self.ast.names[name] == "owner")
        {
            return self.types.intern(Kind::Nominal(owners));
        }
        let member = schema.member(&self.types.hierarchy(), id, name);
        match member.and_then(|member| Some((member.declaration, member.role?))) {
            Some((declaration, role)) => {
                self.resolve_to(expr, declaration, self.types.intern(Kind::Nominal(role)))
            }
            None => self.error(
                self.span(expr),
                SchemaProblem::UnknownRole { edge: Some(self.show(owner)), role: self.text(name) },
            ),
        }
    }

    /// The types that a value of type `ty` may have, as far as they matter to its fields: the
    /// members of a union, and the players of a role.
    pub(in crate::check) fn alternatives(&self, ty: Ty) -> Vec<Ty> {
        let types = self.types;
        let expand = |&member: &Ty| {
            let players =
                types.nominal(member).map(|id| types.hierarchy().members(id)).unwrap_or_default();
            if players.is_empty() {
                vec![member.base()]
            } else {
                players.into_iter().map(|player| types.intern(Kind::Nominal(player))).collect()
            }
        };
        types.members(&ty).iter().flat_map(expand).collect()
    }

    /// Whether a syntax error may have cost the type some of its members.
    pub(super) fn is_cut_short(&self, id: NominalId) -> bool {
        let is_broken =
            |id| self.tables.schema.items.get(&id).is_some_and(|&item| self.ast[item].is_broken);
        self.program.findings.errors > 0 && self.types.hierarchy().ancestors(id).any(is_broken)
    }

    pub(in crate::check) fn schema_field(
        &mut self,
        expr: ExprId,
        id: NominalId,
        name: Name,
    ) -> Option<Ty> {
        let member = self.tables.schema.member(&self.types.hierarchy(), id, name);
        match member {
            Some(member) => Some(self.resolve_to(expr, member.declaration, member.ty)),
            None if self.is_cut_short(id) => Some(Ty::ERROR),
            None => self
                .tables
                .schema
                .content_field(&self.types.hierarchy(), id)
                .filter(|field| field.0 == &self.ast.names[name])
                .map(|field| field.1),
        }
    }

    pub(in crate::check) fn schema_field_names(&self, id: NominalId) -> Vec<String> {
        let members = self
            .tables
            .schema
            .members(&self.types.hierarchy(), id)
            .into_iter()
            .map(|(name, _)| self.text(name));
        members
            .chain(
                self.tables
                    .schema
                    .content_field(&self.types.hierarchy(), id)
                    .map(|field| field.0.to_owned()),
            )
            .collect()
    }

    /// Suggests a test, where a subtype of `owner` has the field that it lacks.
    pub(in crate::check) fn subtype_with_field(
        &self,
        value: ExprId,
        owner: Ty,
        name: Name,
    ) -> Option<Hint> {
        let (hierarchy, id) = (self.types.hierarchy(), self.types.nominal(owner)?);
        let subtype = self
            .tables
            .schema
            .members
            .get(&name)?
            .keys()
            .find(|&&declarer| hierarchy.is_subtype(declarer, id))?;
        Some(Hint::Narrow { value: self.span(value), to: hierarchy.name(*subtype).to_owned() })
    }

    /// Why a union or a schema type `found` is not the expected one, and what to do.
    pub(in crate::check) fn schema_hint(
        &self,
        value: ExprId,
        found: Ty,
        expected: Ty,
    ) -> Option<Hint> {
        let (types, span) = (self.types, self.span(value));
        let value_type = |ty: Ty| {
            types
                .nominal(ty)
                .and_then(|id| self.tables.schema.content_field(&self.types.hierarchy(), id))
                .filter(|field| field.0 == "value")
                .map(|field| field.1)
        };
        if let Some((sub, sup)) = types.nominal(found).zip(types.nominal(expected)) {
            let hierarchy = types.hierarchy();
            if let Some(subject) = self.tables.schema.abstract_fact(&hierarchy, sub, sup) {
                return Some(Hint::AbstractFact {
                    subject: hierarchy.name(subject).to_owned(),
                    target: hierarchy.name(sup).to_owned(),
                    is_role: hierarchy.kind(sup) == NominalKind::Role,
                });
            }
        }
        if types.nominal(expected).is_some()
            && types.is_subtype(expected.base(), found)
            && expected.base() != found.base()
        {
            return Some(Hint::Narrow { value: span, to: self.show(expected.base()) });
        }
        if value_type(found).is_some_and(|inner| self.can_instantiate(expected, inner)) {
            return Some(Hint::AttributeValue { value: span });
        }
        if value_type(expected).is_some_and(|inner| types.is_subtype(found, inner)) {
            return Some(Hint::MakeAttribute { name: self.show(expected.base()), value: span });
        }
        self.narrowing_hint(value, found, |member| self.can_instantiate(expected, member))
    }
}
