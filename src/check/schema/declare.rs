//! Checks the types that are written in schema declarations, against the finished hierarchy.

use super::builder::{self, Declared, Memberships, Outline, Player};
use crate::check::ascription::Site;
use crate::check::{Checker, Role};
use crate::diagnostics::{Finding, Related, SchemaProblem};
use crate::syntax::{ExprId, Member, Plays, SchemaKind};
use crate::types::{Gap, NominalId, NominalKind, Ty};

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
        self.for_each_type(&outline, |checker, Declared { id, syntax, .. }| {
            checker.content_type(id, checker.ast[syntax.name].span);
        });
        self.for_each_type(&outline, |checker, declared| checker.add_fields(declared, &mut known));
        self.report_member_conflicts(&outline);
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
        let mut declared = outline.declared.clone();
        // This puts the schema types of a union in the order of their declarations.
        declared.sort_unstable_by_key(|declared| declared.id);
        for Declared { id, syntax, .. } in declared {
            self.tables.patterns.insert(syntax.name, (Role::Type, types.named(id)));
        }
        for &(declaration, role) in &outline.roles {
            self.tables.patterns.insert(declaration, (Role::Member, types.named(role)));
        }
        self.tables.schema = outline.schema.clone();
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

    /// The type of a member of `id`. One whose name is taken is only checked.
    fn check_member(&mut self, id: NominalId, member: &Member, site: Site) -> Ty {
        match self.tables.schema.declared_by(self.ast, id, member) {
            Some(declared) => self.member_type(declared, self.ast[member.name].span),
            None => self.ascribe(member.ty, site),
        }
    }

    fn add_role(&mut self, edge: Declared, member: &Member, found: &mut Memberships) {
        let types = self.types;
        let ty = self.check_member(edge.id, member, Site::Players);
        let declared = self.tables.schema.declared_by(self.ast, edge.id, member);
        let Some(role) = declared.and_then(|declared| declared.role) else { return };
        found.gaps.extend(ty.is_error().then_some((role, Gap::Player)));
        let Some(&written) = self.tables.written.get(member.ty) else { return };
        let span = self.ast[member.ty].span;
        let element = types.element(written).unwrap_or(written);
        for candidate in types.members_in_order(element, &self.ast.names) {
            if let Some(player) = types.nominal(candidate).filter(|&id| self.can_play(id)) {
                found.players.push(Player { item: edge.item, span, player, role });
            }
        }
    }

    fn add_plays(&mut self, declared: Declared, plays: &Plays, found: &mut Memberships) {
        let Declared { id, item, .. } = declared;
        let types = self.types;
        let target = self.ascribe(plays.role, Site::Other);
        let span = self.ast[plays.role].span;
        let is_role = |&id: &NominalId| types.hierarchy().kind(id) == NominalKind::Role;
        let role = types.nominal(target).filter(is_role);
        found.gaps.extend(role.is_none().then_some((id, Gap::Role)));
        match role {
            _ if target.is_error() => {}
            None => _ = self.error(span, SchemaProblem::NotARole(target.into())),
            Some(_) if !self.can_play(id) => {
                let player = types.display(types.named(id), &self.ast.names);
                self.error(span, SchemaProblem::InvalidPlayer(player));
            }
            Some(role) if plays.is_abstract && types.hierarchy().is_declared_subtype(id, role) => {
                let problem = SchemaProblem::AbstractAndConcrete {
                    ty: types.hierarchy().name(id).to_owned(),
                    subject: types.hierarchy().name(role).to_owned(),
                    is_played: true,
                };
                self.error(span, problem);
            }
            Some(role) if plays.is_abstract => self.tables.schema.abstract_facts.push((id, role)),
            Some(role) => found.players.push(Player { item, span, player: id, role }),
        }
    }

    fn add_fields(&mut self, Declared { id, syntax, .. }: Declared, found: &mut Memberships) {
        let types = self.types;
        for member in &syntax.fields {
            let ty = self.check_member(id, member, Site::Other);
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
}
