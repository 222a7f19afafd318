//! Why one schema type or union is not another, and what to do about it.

use crate::check::Checker;
use crate::diagnostics::Hint;
use crate::syntax::{ExprId, Name};
use crate::types::{NominalKind, Ty};

impl Checker<'_> {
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
