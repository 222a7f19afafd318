//! The types of roles and fields, and of what attributes hold and walkers visit.
//!
//! A domain in one of them may read any other, so each is worked out when it is first needed.

use super::{Fallback, SchemaMember};
use crate::check::ascription::Site;
use crate::check::{Checker, Role};
use crate::diagnostics::{Finding, NameProblem, Related, SchemaProblem};
use crate::source::Span;
use crate::syntax::{Child, PatternId, SchemaKind, SchemaType, TypeExpr, TypeExprId};
use crate::types::{Kind, NominalId, NominalKind, Ty};

/// How far a written type has come.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Typing {
    Started,
    Done,
}

impl Checker<'_> {
    /// Runs `work` for `declaration`, a name in the item of `owner`, unless that has been done.
    /// If it is under way, the use at `needed_at` closes a circle, and the result is `false`.
    fn once(
        &mut self,
        owner: NominalId,
        declaration: PatternId,
        needed_at: Span,
        work: impl FnOnce(&mut Self),
    ) -> bool {
        match (self.tables.schema.typing.get(&declaration), self.tables.schema.item(owner)) {
            (Some(Typing::Started), _) => {
                let problem = NameProblem::Circular(self.pattern_text(declaration));
                let finding = Finding::new(needed_at, problem);
                self.report(finding.related(self.ast[declaration].span, Related::Declaration));
                return false;
            }
            (None, Some(item)) => {
                self.tables.schema.typing.insert(declaration, Typing::Started);
                self.in_item(item, None, work);
                self.tables.schema.typing.insert(declaration, Typing::Done);
            }
            _ => {}
        }
        true
    }

    /// The type of a role or a field.
    pub(in crate::check) fn member_type(&mut self, member: SchemaMember, needed_at: Span) -> Ty {
        let work = |checker: &mut Self| checker.type_member(member);
        if !self.once(member.owner, member.declaration, needed_at, work) {
            return Ty::ERROR;
        }
        let ty = self.pattern_type(member.declaration);
        self.blame_if_unknown(ty, member.written);
        ty
    }

    /// A definition that is being inferred has no type yet. If `written` has none either, it may
    /// have needed that one, and the search for circles must see what it mentions.
    fn blame_if_unknown(&mut self, ty: Ty, written: TypeExprId) {
        if let Some(dependent) = self.frame.dependent.filter(|_| ty.is_error()) {
            self.depend_on_names_in(dependent, Child::Type(written));
        }
    }

    fn type_member(&mut self, member: SchemaMember) {
        let ty = match member.role {
            Some(role) => self.role_type(role, member.written),
            None => self.ascribe(member.written, Site::Other),
        };
        self.tables.patterns.insert(member.declaration, (Role::Member, ty));
        let fallback =
            member.fallback.or_else(|| self.implicit_fallback(SchemaMember { ty, ..member }));
        self.tables.schema.replace_member(SchemaMember { ty, fallback, ..member });
    }

    fn implicit_fallback(&self, member: SchemaMember) -> Option<Fallback> {
        let SchemaMember { ty, written, .. } = member;
        let element = self.types.scalar(ty);
        let has_index_set = matches!(&self.ast[written].kind, TypeExpr::Array { indices, .. }
            if indices.iter().any(|it| matches!(self.ast[it.set].kind, TypeExpr::Domain(_))));
        let is_attribute_list =
            self.types.is_attribute(element) && ty == self.types.list(element) && !has_index_set;
        if !member.is_role() && self.types.has_decisions(ty) && self.types.force_var(ty) == ty {
            Some(Fallback::Decision)
        } else if ty.is_opt() {
            Some(Fallback::Absent)
        } else {
            is_attribute_list.then_some(Fallback::EmptyList)
        }
    }

    /// The role's own type, in the list, set or `opt` form in which its players are written.
    fn role_type(&mut self, role: NominalId, written: TypeExprId) -> Ty {
        let types = self.types;
        let players = self.ascribe(written, Site::Players);
        let element = types.element(players).unwrap_or(players);
        let mut candidates = types.members_in_order(element, &self.ast.names).into_iter();
        let outsider =
            candidates.find(|&it| !types.nominal(it).is_some_and(|id| self.can_play(id)));
        let one_player = types.named(role).with_bits_of(element);
        match (types.kind(players), outsider) {
            (Kind::Error, _) => Ty::ERROR,
            (_, Some(outsider)) => {
                let player = types.display(outsider, &self.ast.names);
                self.error(self.ast[written].span, SchemaProblem::InvalidPlayer(player))
            }
            (&Kind::Array { index, .. }, None) => types.array(index, one_player),
            (Kind::Set(_), None) => types.set_of(one_player).with_bits_of(players),
            _ => one_player,
        }
    }

    pub(super) fn can_play(&self, id: NominalId) -> bool {
        matches!(
            self.types.hierarchy().kind(id),
            NominalKind::Declared(SchemaKind::Node | SchemaKind::Edge) | NominalKind::Any
        )
    }

    /// An attribute's value type, or the type that a walker visits.
    pub(in crate::check) fn content_type(&mut self, id: NominalId, needed_at: Span) -> Option<Ty> {
        let syntax = self.tables.schema.syntax(self.ast, id)?;
        if matches!(syntax.kind, SchemaKind::Node | SchemaKind::Edge) {
            return None;
        }
        if !self.once(id, syntax.name, needed_at, |checker| checker.type_content(id, syntax)) {
            return Some(Ty::ERROR);
        }
        let content = self.tables.schema.content(id)?;
        if syntax.kind == SchemaKind::Attribute {
            self.types.note_attribute(id, content);
        }
        if let Some(written) = syntax.content {
            self.blame_if_unknown(content, written);
        }
        Some(content)
    }

    fn type_content(&mut self, id: NominalId, syntax: &SchemaType) {
        let ast = self.ast;
        let hierarchy = self.types.hierarchy();
        let is_walker = syntax.kind == SchemaKind::Walker;
        let span = syntax.content.map_or(ast[syntax.name].span, |content| ast[content].span);
        let parents = hierarchy.parents(id).iter();
        let inherited: Vec<Ty> = parents.filter_map(|&it| self.content_type(it, span)).collect();
        let site = if is_walker { Site::Players } else { Site::Other };
        let written = syntax.content.map(|content| self.ascribe(content, site));
        let content = match written.or(inherited.first().copied()) {
            Some(Ty::ERROR) => Ty::ERROR,
            Some(visited) if is_walker => self.visited_type(visited, &inherited, span),
            Some(value) => self.value_type(value, &inherited, span),
            None if hierarchy.is_cut_short(id) => Ty::ERROR,
            None if is_walker => self.any_node_or_edge(),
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
        if self.types.has_decisions(value) || !self.is_plain_data(value) {
            return self.error(span, SchemaProblem::InvalidAttributeValue(Some(value.into())));
        }
        let Some(other) = differing(inherited, value) else { return value };
        let problem =
            SchemaProblem::AttributeValueChanged { inherited: other.into(), found: value.into() };
        self.error(span, problem)
    }

    /// Whether no schema type and no function occurs anywhere in `ty`.
    fn is_plain_data(&self, ty: Ty) -> bool {
        !matches!(self.types.kind(ty), Kind::Nominal(_) | Kind::Function { .. })
            && self.types.parts(ty).into_iter().all(|part| self.is_plain_data(part))
    }
}

/// The first inherited type that is known and is not `own`.
fn differing(inherited: &[Ty], own: Ty) -> Option<Ty> {
    inherited.iter().copied().find(|&other| other != own && !other.is_error())
}
