//! Why one schema type or union is not another, and what to do about it.

use super::Explainer;
use crate::diagnostics::Hint;
use crate::overload::Signature;
use crate::syntax::{ExprId, Name};
use crate::types::{NominalId, NominalKind, Ty};

impl Explainer<'_> {
    /// Suggests a test, where a subtype of `owner` has the field that it lacks.
    pub(super) fn subtype_with_field(&self, value: ExprId, owner: Ty, name: Name) -> Option<Hint> {
        let hierarchy = self.types.hierarchy();
        let id = self.types.nominal(owner)?;
        let mut declarers = self.tables.schema.declarers(name);
        let subtype = declarers.find(|&declarer| hierarchy.is_subtype(declarer, id))?;
        Some(Hint::Narrow { value: self.span(value), to: hierarchy.name(subtype).to_owned() })
    }

    /// Why a union or a schema type `found` is not the expected one, and what to do.
    pub(super) fn schema_hint(&self, value: ExprId, found: Ty, expected: Ty) -> Option<Hint> {
        let types = self.types;
        let span = self.span(value);
        let value_type = |ty: Ty| {
            types
                .nominal(ty)
                .and_then(|id| self.tables.schema.content_field(self.types.hierarchy(), id))
                .filter(|field| field.0 == "value")
                .map(|field| field.1)
        };
        if let Some((sub, sup)) = types.nominal(found).zip(types.nominal(expected)) {
            let hierarchy = types.hierarchy();
            if let Some(subject) = self.tables.schema.abstract_fact(hierarchy, sub, sup) {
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
            // A role with one player is better known by that.
            let to = match types.nominal(expected).map(|id| types.hierarchy().cases(id)).as_deref()
            {
                Some(&[sole]) => types.named(sole),
                _ => expected.base(),
            };
            return Some(Hint::Narrow { value: span, to: self.spelling(to) });
        }
        if value_type(found).is_some_and(|inner| self.can_instantiate(expected, inner)) {
            return Some(Hint::AttributeValue { value: span });
        }
        if value_type(expected).is_some_and(|inner| types.is_subtype(found, inner)) {
            return Some(Hint::MakeAttribute { name: self.spelling(expected.base()), value: span });
        }
        self.narrowing_hint(value, found, |member| self.can_instantiate(expected, member))
    }

    /// Suggests a test, where some member of the union `found` would do.
    pub(super) fn narrowing_hint(
        &self,
        value: ExprId,
        found: Ty,
        would_do: impl Fn(Ty) -> bool,
    ) -> Option<Hint> {
        let members = Some(self.types.members(&found)).filter(|members| members.len() > 1)?;
        let fitting = members.iter().copied().filter(|&member| would_do(member));
        let first = fitting.min_by_key(|&member| self.types.rank(member, &self.ast.names))?;
        Some(Hint::Narrow { value: self.span(value), to: self.spelling(first) })
    }

    /// Explains an argument that is named after a role which the edge has specialised.
    pub(super) fn specialised_role_hint(&self, signature: &Signature, name: Name) -> Option<Hint> {
        let &(_, edge) = self.tables.patterns.get(signature.declaration?)?;
        let hierarchy = self.types.hierarchy();
        let lineage = self.tables.schema.lineage(self.ast, hierarchy, self.types.nominal(edge)?);
        let specialising = lineage.into_iter().flat_map(|syntax| &syntax.roles).filter(|role| {
            role.specialises.is_some_and(|parent| self.ast.identifier(parent) == Some(name))
        });
        let by: Vec<String> =
            specialising.map(|role| self.ast.binding_text(role.name).to_owned()).collect();
        (!by.is_empty()).then(|| Hint::SpecialisedRole { role: self.text(name), by })
    }

    pub(super) fn schema_field_names(&self, id: NominalId) -> Vec<String> {
        let schema = &self.tables.schema;
        let hierarchy = self.types.hierarchy();
        let members = schema.members(hierarchy, id).into_iter().map(|it| self.text(it.name));
        let content = schema.content_field(hierarchy, id).map(|(name, _)| name.to_owned());
        members.chain(content).collect()
    }
}
