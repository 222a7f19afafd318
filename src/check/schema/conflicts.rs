//! A member that reaches a type twice, from its parents or from itself, must have one type.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::Schema;
use super::builder::{Declared, Outline};
use crate::check::Checker;
use crate::diagnostics::{Finding, Related, SchemaProblem};
use crate::syntax::Name;
use crate::types::{Hierarchy, NominalId};

/// The names that members of different types bear, anywhere in the schema.
type Contested = IndexSet<Name, FxBuildHasher>;

impl Schema {
    fn contested_names(&self) -> Contested {
        let contested = self
            .members
            .iter()
            .filter(|(_, declarers)| declarers.values().any(|member| member.ty != declarers[0].ty));
        contested.map(|(&name, _)| name).collect()
    }

    /// The contested names that may reach `id` twice: its own, and those of its later parents.
    fn suspects(&self, hierarchy: &Hierarchy, id: NominalId, contested: &Contested) -> Vec<Name> {
        let later_parents = hierarchy.parents(id).iter().skip(1);
        let ancestors = later_parents.flat_map(|&parent| hierarchy.ancestors(parent));
        let mut positions = Vec::new();
        let mut steps = 0;
        for declarer in std::iter::once(id).chain(ancestors) {
            let names = self.own_names(declarer);
            steps += 1 + names.len();
            // From here on it is quicker to try every contested name.
            if declarer != id && steps > contested.len() {
                return contested.iter().copied().collect();
            }
            positions.extend(names.iter().filter_map(|name| contested.get_index_of(name)));
        }
        positions.sort_unstable();
        positions.dedup();
        positions.into_iter().map(|position| contested[position]).collect()
    }
}

impl Checker<'_> {
    pub(super) fn report_member_conflicts(&mut self, outline: &Outline) {
        let hierarchy = self.types.hierarchy();
        let contested = self.tables.schema.contested_names();
        self.for_each_type(outline, |checker, declared| {
            for name in checker.tables.schema.suspects(hierarchy, declared.id, &contested) {
                checker.report_member_conflict(declared, name);
            }
        });
    }

    fn report_member_conflict(&mut self, Declared { id, syntax, .. }: Declared, name: Name) {
        let hierarchy = self.types.hierarchy();
        let schema = &self.tables.schema;
        let own = schema.own_member(id, name);
        let parents = hierarchy.parents(id).iter();
        let inherited = parents.filter_map(|&parent| schema.member(hierarchy, parent, name));
        let mut versions = inherited.chain(own).filter(|member| !member.ty.is_error());
        let Some(first) = versions.next() else { return };
        let Some(other) = versions.find(|other| other.ty != first.ty) else { return };
        let problem = SchemaProblem::FieldConflict {
            field: self.text(name),
            inherited: first.ty.into(),
            found: other.ty.into(),
        };
        let place = own.map_or(syntax.name, |own| own.declaration);
        let finding = Finding::new(self.ast[place].span, problem);
        self.report(finding.related(self.ast[first.declaration].span, Related::FirstDefinition));
    }
}
