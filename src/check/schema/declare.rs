//! Checks the types that are written in schema declarations, against the finished hierarchy.

use super::SchemaMember;
use super::builder::{self, Declared, Memberships, Outline, Player};
use crate::check::ascription::Site;
use crate::check::{Checker, Role};
use crate::diagnostics::{Finding, NameProblem, Related, SchemaProblem};
use crate::source::Span;
use crate::syntax::{ExprId, Member, Plays, SchemaKind};
use crate::types::{Kind, NominalId, NominalKind, Ty};

impl Checker<'_> {
    /// The first phase of a check. Neither the hierarchy nor the schema changes after it.
    pub(in crate::check) fn declare_schema(&mut self) {
        let Some((hierarchy, mut outline)) = builder::build(self.program) else { return };
        self.types.adopt(hierarchy);
        self.adopt_outline(&outline);
        self.for_each_type(&outline, |checker, declared| {
            for &mention in &declared.syntax.parents {
                let is_valid = outline.valid_parents.contains(&mention);
                checker.check_parent(declared.syntax.kind, mention, is_valid);
            }
        });
        for (item, finding) in std::mem::take(&mut outline.findings) {
            self.in_item(item, None, |checker| checker.report(finding));
        }
        // The builder has had these from a draft.
        let mut known = Memberships::default();
        self.for_each_type(&outline, |checker, declared| checker.add_players(declared, &mut known));
        self.for_each_type(&outline, Self::add_content);
        self.for_each_type(&outline, |checker, declared| checker.add_fields(declared, &mut known));
        self.report_member_conflicts(&outline);
        // Domains in the schema were checked before all of its members were known.
        self.calls.forget();
    }

    /// What a draft tells the builder.
    pub(super) fn read_memberships(&mut self, outline: &Outline) -> Memberships {
        let mut found = Memberships::default();
        self.for_each_type(outline, |checker, declared| checker.add_players(declared, &mut found));
        if !outline.schema.owner_types.is_empty() {
            self.for_each_type(outline, |checker, it| checker.add_fields(it, &mut found));
        }
        found
    }

    /// Gives the declared types and roles their types.
    pub(super) fn adopt_outline(&mut self, outline: &Outline) {
        let types = self.types;
        let mut schema = outline.schema.clone();
        let mut declared = outline.declared.clone();
        // This puts the schema types of a union in the order of their declarations.
        declared.sort_unstable_by_key(|declared| declared.id);
        for Declared { id, syntax, .. } in declared {
            self.tables.patterns.insert(syntax.name, (Role::Type, types.named(id)));
        }
        for &(declaration, role) in &outline.roles {
            self.tables.patterns.insert(declaration, (Role::Member, types.named(role)));
        }
        for member in schema.members.values_mut().flat_map(|declarers| declarers.values_mut()) {
            member.ty = self.pattern_type(member.declaration);
        }
        schema.forget_memos();
        self.tables.schema = schema;
        for &(mention, declaration, role) in &outline.specialised {
            self.resolve_to(mention, declaration, types.named(role));
        }
    }

    pub(super) fn for_each_type(
        &mut self,
        outline: &Outline,
        mut step: impl FnMut(&mut Self, Declared),
    ) {
        for &declared in &outline.declared {
            self.in_item(declared.item, None, |checker| step(checker, declared));
        }
    }

    fn check_parent(&mut self, kind: SchemaKind, mention: ExprId, is_valid: bool) {
        let Some(name) = self.ast.identifier(mention) else { return };
        let Some(symbol) = self.program.symbols.value(name) else {
            self.undefined_type(mention, name);
            return;
        };
        let named = self.named_type(mention);
        if !is_valid && named != Some(Ty::ERROR) {
            let problem =
                SchemaProblem::WrongParentKind { kind: kind.keyword(), parent: self.text(name) };
            let finding = Finding::new(self.ast.span(mention), problem);
            self.report(finding.related(self.ast[symbol.pattern].span, Related::Declaration));
        }
    }

    fn add_players(&mut self, declared: Declared, found: &mut Memberships) {
        for member in &declared.syntax.roles {
            self.add_role(declared, member, found);
        }
        for plays in &declared.syntax.plays {
            self.add_plays(declared, plays, found);
        }
    }

    /// Reads the players of a role, and gives it the list or `opt` form in which they are written.
    fn add_role(&mut self, edge: Declared, member: &Member, found: &mut Memberships) {
        let types = self.types;
        let written = self.ascribe(member.ty, Site::Players);
        let span = self.ast[member.ty].span;
        let Some(name) = self.ast.binding(member.name) else { return };
        let Some(role) = self.tables.schema.own_role(self.ast, edge.id, member) else { return };
        let element = types.scalar(written);
        let one_player = types.named(role).with_bits_of(element);
        let mut ty = match *types.kind(written) {
            Kind::Error => Ty::ERROR,
            Kind::Array { index, .. } => types.array(index, one_player),
            _ => one_player,
        };
        found.has_gaps |= written.is_error();
        for candidate in types.members_in_order(element, &self.ast.names) {
            match types.nominal(candidate).filter(|&id| self.can_play(id)) {
                Some(player) => found.players.push(Player { item: edge.item, span, player, role }),
                None if ty.is_error() => {}
                None => {
                    let player = types.display(candidate, &self.ast.names);
                    ty = self.error(span, SchemaProblem::InvalidPlayer(player));
                }
            }
        }
        self.tables.patterns.insert(member.name, (Role::Member, ty));
        self.tables.schema.retype_member(edge.id, name, ty);
    }

    fn can_play(&self, id: NominalId) -> bool {
        matches!(
            self.types.hierarchy().kind(id),
            NominalKind::Declared(SchemaKind::Node | SchemaKind::Edge) | NominalKind::Any
        )
    }

    fn add_plays(&mut self, declared: Declared, plays: &Plays, found: &mut Memberships) {
        let Declared { id, item, .. } = declared;
        let types = self.types;
        let target = self.ascribe(plays.role, Site::Other);
        let span = self.ast[plays.role].span;
        let is_role = |&id: &NominalId| types.hierarchy().kind(id) == NominalKind::Role;
        match types.nominal(target).filter(is_role) {
            _ if target.is_error() => {}
            None => _ = self.error(span, SchemaProblem::NotARole(target.into())),
            Some(_) if !self.can_play(id) => {
                let player = types.display(types.named(id), &self.ast.names);
                self.error(span, SchemaProblem::InvalidPlayer(player));
            }
            Some(role) if plays.is_abstract => self.tables.schema.abstract_facts.push((id, role)),
            Some(role) => found.players.push(Player { item, span, player: id, role }),
        }
    }

    /// Works out an attribute's value type, or the type that a walker visits.
    fn add_content(&mut self, Declared { id, syntax, .. }: Declared) {
        let ast = self.ast;
        let is_walker = syntax.kind == SchemaKind::Walker;
        let parents = self.types.hierarchy().parents(id).iter();
        let inherited: Vec<Ty> = parents.filter_map(|&it| self.tables.schema.content(it)).collect();
        let span = syntax.content.map_or(ast[syntax.name].span, |content| ast[content].span);
        let site = if is_walker { Site::Players } else { Site::Other };
        let written = syntax.content.map(|content| self.ascribe(content, site));
        let content = match written.or(inherited.first().copied()) {
            _ if matches!(syntax.kind, SchemaKind::Node | SchemaKind::Edge) => return,
            Some(Ty::ERROR) => Ty::ERROR,
            Some(visited) if is_walker => self.visited_type(visited, &inherited, span),
            Some(value) => self.value_type(value, &inherited, span),
            None if is_walker => self.any_node_or_edge(),
            None if !syntax.parents.is_empty() => Ty::ERROR,
            None if syntax.is_abstract => return,
            None => self.error(span, SchemaProblem::InvalidAttributeValue(None)),
        };
        self.tables.schema.contents.insert(id, content);
    }

    fn visited_type(&mut self, visited: Ty, inherited: &[Ty], span: Span) -> Ty {
        if visited != visited.base() || !self.types.is_graph_type(visited) {
            return self.error(span, SchemaProblem::InvalidVisits(visited.into()));
        }
        // `here` gives this type and `visit` takes it, so a subtype may neither widen nor narrow it.
        let Some(other) = differing(inherited, visited) else { return visited };
        let problem = SchemaProblem::FieldConflict {
            field: "here".to_owned(),
            inherited: other.into(),
            found: visited.into(),
        };
        self.error(span, problem)
    }

    fn value_type(&mut self, value: Ty, inherited: &[Ty], span: Span) -> Ty {
        if self.types.has_decisions(value) || self.types.is_graph_type(value) {
            return self.error(span, SchemaProblem::InvalidAttributeValue(Some(value.into())));
        }
        let Some(other) = differing(inherited, value) else { return value };
        let problem =
            SchemaProblem::AttributeValueChanged { inherited: other.into(), found: value.into() };
        self.error(span, problem)
    }

    fn add_fields(&mut self, Declared { id, syntax, .. }: Declared, found: &mut Memberships) {
        let types = self.types;
        for member in &syntax.fields {
            let ty = self.ascribe(member.ty, Site::Other);
            self.add_field(id, member, ty);
            let attribute = types.nominal(types.scalar(ty));
            match attribute.and_then(|id| self.tables.schema.owner_types.get(&id).copied()) {
                Some(owners) if types.is_array(ty) => {
                    self.tables.schema.abstract_facts.push((id, owners))
                }
                Some(owners) => found.owners.push((owners, id)),
                None => {}
            }
        }
    }

    fn add_field(&mut self, owner: NominalId, member: &Member, ty: Ty) {
        let Some(name) = self.ast.binding(member.name) else { return };
        self.tables.patterns.insert(member.name, (Role::Member, ty));
        let field = SchemaMember { ty, declaration: member.name, role: None };
        if !self.tables.schema.add_member(owner, name, field) {
            self.error(self.ast[member.name].span, NameProblem::DuplicateField(self.text(name)));
        }
    }
}

/// The first inherited type that is known and is not `own`.
fn differing(inherited: &[Ty], own: Ty) -> Option<Ty> {
    inherited.iter().copied().find(|&other| other != own && !other.is_error())
}
