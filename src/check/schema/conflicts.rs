//! A member that reaches a type twice, from its parents or from itself, must have one type.
//! A role must also have the form of the one that it specialises.

use indexmap::IndexSet;
use rustc_hash::FxBuildHasher;

use super::builder::{Declared, Outline};
use super::{Schema, SchemaMember};
use crate::check::Checker;
use crate::diagnostics::{Finding, Related, SchemaProblem};
use crate::syntax::Name;
use crate::types::{Hierarchy, Kind, NominalId, Ty};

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
            for member in declared.syntax.roles.iter().chain(&declared.syntax.fields) {
                let own = checker.tables.schema.declared_by(checker.ast, declared.id, member);
                let Some(own) = own.filter(|own| !own.ty.is_error()) else { continue };
                checker.report_hidden_place(own);
                checker.report_return_to_abstract(own);
                checker.report_role_shape(
                    own,
                    member.specialises.and_then(|it| checker.ast.identifier(it)),
                );
            }
        });
    }

    fn report_member_conflict(&mut self, Declared { id, syntax, .. }: Declared, name: Name) {
        let hierarchy = self.types.hierarchy();
        let schema = &self.tables.schema;
        let own = schema.own_member(id, name);
        let inherited = Vec::from_iter(self.inherited(id, name)).into_iter();
        let nearest = schema.member(hierarchy, id, name).and_then(|member| member.role);
        let is_repeated = |member: &SchemaMember| {
            let roles = nearest.zip(member.role).filter(|(own, parent)| own != parent);
            member.is_abstract && roles.is_some_and(|(own, parent)| hierarchy.inherits(own, parent))
        };
        let mut versions = inherited.chain(own).filter(|it| !it.ty.is_error() && !is_repeated(it));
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

    /// The versions of the member `name` that the parents of `id` have.
    fn inherited(&self, id: NominalId, name: Name) -> impl Iterator<Item = SchemaMember> {
        let hierarchy = self.types.hierarchy();
        let parents = hierarchy.parents(id).iter();
        parents.filter_map(move |&parent| self.tables.schema.member(hierarchy, parent, name))
    }

    /// A walker has `here` already.
    fn report_hidden_place(&mut self, own: SchemaMember) {
        let content = self.tables.schema.content_field(self.types.hierarchy(), own.owner);
        if let Some((field, visited)) = content
            && field == &self.ast.names[own.name]
            && ![own.ty, Ty::ERROR].contains(&visited)
        {
            let problem = SchemaProblem::FieldConflict {
                field: field.to_owned(),
                inherited: visited.into(),
                found: own.ty.into(),
            };
            self.error(self.ast[own.declaration].span, problem);
        }
    }

    fn report_return_to_abstract(&mut self, own: SchemaMember) {
        let is_concrete_above = |it: SchemaMember| !it.is_abstract && it.ty == own.ty;
        if own.is_abstract && self.inherited(own.owner, own.name).any(is_concrete_above) {
            let problem = SchemaProblem::AbstractAndConcrete {
                ty: self.types.hierarchy().name(own.owner).to_owned(),
                subject: self.text(own.name),
                is_played: false,
            };
            self.error(self.ast[own.declaration].span, problem);
        }
    }

    /// Reading the parent's role gives the players of `own`, so they must fit its type.
    fn report_role_shape(&mut self, own: SchemaMember, specialised: Option<Name>) {
        let types = self.types;
        let Some(role) = own.role else { return };
        let is_parent = |it: &SchemaMember| {
            it.role.is_some_and(|parent| types.hierarchy().parents(role).contains(&parent))
        };
        let parent = self.inherited(own.owner, specialised.unwrap_or(own.name)).find(is_parent);
        let Some(parent) = parent.filter(|parent| !parent.ty.is_error()) else { return };
        let fits = match (types.kind(own.ty), types.kind(parent.ty)) {
            // A role that is repeated is read under its own type too.
            (Kind::Nominal(_), Kind::Set(_)) if own.name != parent.name => {
                parent.ty.is_var() || !own.ty.is_var()
            }
            (Kind::Set(_), Kind::Array { .. }) => false,
            _ => types.is_subtype(own.ty, parent.ty),
        };
        if !fits {
            let problem =
                SchemaProblem::RoleShape { role: own.ty.into(), parent: parent.ty.into() };
            let finding = Finding::new(self.ast[own.written].span, problem);
            self.report(finding.related(self.ast[parent.declaration].span, Related::Declaration));
        }
    }
}
