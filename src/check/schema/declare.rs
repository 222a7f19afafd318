//! Builds the hierarchy from the declarations, and holds them to the rules for a schema.

use rustc_hash::FxHashMap;

use super::SchemaMember;
use crate::check::ascription::Site;
use crate::check::graph::depth_first;
use crate::check::{Checker, Role};
use crate::diagnostics::{Finding, NameProblem, Related, SchemaProblem};
use crate::source::Span;
use crate::syntax::{ExprId, ItemId, ItemKind, Member, SchemaKind, SchemaType};
use crate::types::{Kind, NominalId, NominalKind, Ty};

#[derive(Clone, Copy)]
struct Declared<'a> {
    id: NominalId,
    item: ItemId,
    syntax: &'a SchemaType,
}

/// A type that is declared to play a role, to be held against the roles that the role specialises.
struct Player {
    item: ItemId,
    span: Span,
    player: NominalId,
    role: NominalId,
}

impl<'a> Checker<'a> {
    pub(in crate::check) fn declare_schema(&mut self) {
        let declared = self.name_schema_types();
        if declared.is_empty() {
            return;
        }
        let declared = self.link_parents(declared);
        self.for_each_type(&declared, Self::name_roles);
        self.for_each_type(&declared, Self::link_specialised_roles);
        self.types.hierarchy_mut().number();
        let mut players = Vec::new();
        self.for_each_type(&declared, |checker, declared| {
            checker.add_players(declared, &mut players)
        });
        players.iter().for_each(|player| self.require_parent_roles(player));
        self.for_each_type(&declared, Self::add_content);
        self.for_each_type(&declared, Self::add_fields);
        self.report_member_conflicts(&declared);
        // Domains in the schema were checked before all of its facts were known.
        self.calls.forget();
    }

    fn for_each_type(
        &mut self,
        declared: &[Declared<'a>],
        mut step: impl FnMut(&mut Self, Declared<'a>),
    ) {
        for &declared in declared {
            self.in_item(declared.item, None, |checker| step(checker, declared));
        }
    }

    fn name_schema_types(&mut self) -> Vec<Declared<'a>> {
        let (ast, types) = (self.ast, self.types);
        let mut declared = Vec::new();
        for (item, node) in ast.items.iter() {
            let ItemKind::Schema(syntax) = &node.kind else { continue };
            let Some(name) = ast.binding(syntax.name).map(|name| ast.names.quoted(name)) else {
                continue;
            };
            let id =
                types.hierarchy_mut().add(name.to_string(), NominalKind::Declared(syntax.kind));
            if syntax.kind == SchemaKind::Attribute {
                self.tables.schema.owner_types.insert(
                    id,
                    types.hierarchy_mut().add(format!("{name}.owner"), NominalKind::Owner),
                );
            }
            self.tables.patterns.insert(syntax.name, (Role::Type, types.intern(Kind::Nominal(id))));
            self.tables.schema.items.insert(id, item);
            declared.push(Declared { id, item, syntax });
        }
        declared
    }

    /// Adds the inheritance that forms no cycle, and returns the types with parents first.
    fn link_parents(&mut self, declared: Vec<Declared<'a>>) -> Vec<Declared<'a>> {
        let mut parents: FxHashMap<NominalId, Vec<(NominalId, ExprId)>> = FxHashMap::default();
        self.for_each_type(&declared, |checker, Declared { id, syntax, .. }| {
            parents.insert(
                id,
                syntax
                    .parents
                    .iter()
                    .filter_map(|&parent| Some((checker.parent(syntax.kind, parent)?, parent)))
                    .collect(),
            );
        });
        let search = depth_first(declared.iter().map(|declared| declared.id), |id| &parents[&id]);
        let by_id: FxHashMap<_, _> =
            declared.iter().map(|declared| (declared.id, *declared)).collect();
        for (child, parent, mention) in search.back_edges {
            parents.entry(child).or_default().retain(|edge| edge.0 != parent);
            let problem =
                SchemaProblem::InheritanceCycle(self.types.hierarchy().name(child).to_owned());
            self.in_item(by_id[&child].item, None, |checker| {
                checker.error(checker.span(mention), problem)
            });
        }
        let mut hierarchy = self.types.hierarchy_mut();
        for &child in &search.order {
            parents[&child].iter().for_each(|&(parent, _)| hierarchy.add_parent(child, parent));
        }
        hierarchy.number();
        search.order.iter().map(|id| by_id[id]).collect()
    }

    fn parent(&mut self, kind: SchemaKind, mention: ExprId) -> Option<NominalId> {
        let name = self.ast.identifier(mention)?;
        let Some(symbol) = self.program.symbols.value(name) else {
            self.undefined_type(mention, name);
            return None;
        };
        let named = self.named_type(mention);
        if named == Some(Ty::ERROR) {
            return None;
        }
        let parent = named.and_then(|ty| self.types.nominal(ty));
        let parent = parent
            .filter(|&parent| self.types.hierarchy().kind(parent) == NominalKind::Declared(kind));
        if parent.is_none() {
            let finding = Finding::new(
                self.span(mention),
                SchemaProblem::WrongParentKind { kind: kind.keyword(), parent: self.text(name) },
            );
            self.report(finding.related(self.ast[symbol.pattern].span, Related::Declaration));
        }
        parent
    }

    fn name_roles(&mut self, Declared { id, syntax, .. }: Declared) {
        for member in &syntax.roles {
            let name = format!(
                "{}.{}",
                self.types.hierarchy().name(id),
                self.ast.binding_text(member.name)
            );
            let role = self.types.hierarchy_mut().add(name, NominalKind::Role);
            self.add_member(id, member, self.types.intern(Kind::Nominal(role)), Some(role));
        }
    }

    fn add_member(&mut self, owner: NominalId, member: &Member, ty: Ty, role: Option<NominalId>) {
        let Some(name) = self.ast.binding(member.name) else { return };
        self.tables.patterns.insert(member.name, (Role::Member, ty));
        let entry = self.tables.schema.declarers_mut(name).entry(owner).or_insert(SchemaMember {
            ty,
            declaration: member.name,
            role,
        });
        if entry.declaration != member.name {
            self.error(self.ast[member.name].span, NameProblem::DuplicateField(self.text(name)));
        }
    }

    /// The role that `member` declares in `edge`.
    fn own_role(&self, edge: NominalId, member: &Member) -> Option<NominalId> {
        let own = self.tables.schema.members.get(&self.ast.binding(member.name)?)?.get(&edge)?;
        own.role.filter(|_| own.declaration == member.name)
    }

    fn link_specialised_roles(&mut self, Declared { id, syntax, .. }: Declared) {
        for member in &syntax.roles {
            let Some((role, mention)) = self.own_role(id, member).zip(member.specialises) else {
                continue;
            };
            let Some(name) = self.ast.identifier(mention) else { continue };
            let hierarchy = self.types.hierarchy();
            let inherited = hierarchy
                .parents(id)
                .iter()
                .find_map(|&parent| self.tables.schema.member(&hierarchy, parent, name));
            let edge =
                hierarchy.parents(id).first().map(|&parent| hierarchy.name(parent).to_owned());
            drop(hierarchy);
            match inherited.and_then(|inherited| Some((inherited, inherited.role?))) {
                Some((inherited, parent_role)) => {
                    self.types.hierarchy_mut().add_parent(role, parent_role);
                    self.resolve_to(mention, inherited.declaration, inherited.ty);
                }
                // A parent that is written and missing has its error already.
                None if edge.is_none() && !syntax.parents.is_empty() => {}
                None => {
                    _ = self.error(
                        self.span(mention),
                        SchemaProblem::UnknownRole { edge, role: self.text(name) },
                    )
                }
            }
        }
    }

    fn add_players(&mut self, Declared { id, item, syntax }: Declared, players: &mut Vec<Player>) {
        let (ast, types) = (self.ast, self.types);
        for member in &syntax.roles {
            let (written, span) = (self.ascribe(member.ty, Site::Players), ast[member.ty].span);
            let Some(role) = self.own_role(id, member) else { continue };
            let (element, role_type) = (types.scalar(written), types.intern(Kind::Nominal(role)));
            let mut ty = match *types.kind(written) {
                Kind::Error => Ty::ERROR,
                Kind::Array { index, .. } => types.array(index, role_type.with_bits_of(element)),
                _ => role_type.with_bits_of(element),
            };
            for &member in types.members(&element).iter().filter(|member| !member.is_error()) {
                let can_play = |&player: &NominalId| {
                    matches!(
                        types.hierarchy().kind(player),
                        NominalKind::Declared(SchemaKind::Node | SchemaKind::Edge)
                            | NominalKind::Any
                    )
                };
                match types.nominal(member).filter(can_play) {
                    Some(player) => players.push(Player { item, span, player, role }),
                    None if ty.is_error() => {}
                    None => ty = self.error(span, SchemaProblem::InvalidPlayer(self.show(member))),
                }
            }
            self.retype_member(id, member, ty);
        }
        for plays in &syntax.plays {
            let (target, span) = (self.ascribe(plays.role, Site::Other), ast[plays.role].span);
            match types
                .nominal(target)
                .filter(|&role| types.hierarchy().kind(role) == NominalKind::Role)
            {
                _ if target.is_error() => {}
                None => _ = self.error(span, SchemaProblem::NotARole(self.show(target))),
                Some(_) if !matches!(syntax.kind, SchemaKind::Node | SchemaKind::Edge) => {
                    _ = self.error(
                        span,
                        SchemaProblem::InvalidPlayer(ast.binding_text(syntax.name).to_owned()),
                    )
                }
                Some(role) if plays.is_abstract => {
                    self.tables.schema.abstract_facts.push((id, role))
                }
                Some(role) => players.push(Player { item, span, player: id, role }),
            }
        }
        let added = players.iter().rev().take_while(|player| player.item == item);
        added.for_each(|player| types.hierarchy_mut().add_member(player.role, player.player));
    }

    /// Gives a role the list or `opt` form in which its players were written.
    fn retype_member(&mut self, owner: NominalId, member: &Member, ty: Ty) {
        self.tables.patterns.insert(member.name, (Role::Member, ty));
        let declarers =
            self.ast.binding(member.name).map(|name| self.tables.schema.declarers_mut(name));
        declarers
            .and_then(|declarers| declarers.get_mut(&owner))
            .into_iter()
            .for_each(|entry| entry.ty = ty);
    }

    fn require_parent_roles(&mut self, &Player { item, span, player, role }: &Player) {
        let parents = self.types.hierarchy().parents(role).to_vec();
        for parent in parents
            .into_iter()
            .filter(|&parent| {
                !self.types.hierarchy().is_open(parent)
                    && !self.types.hierarchy().is_subtype(player, parent)
            })
            .collect::<Vec<_>>()
        {
            let name = |id| self.types.hierarchy().name(id).to_owned();
            let problem =
                SchemaProblem::DoesNotPlayParentRole { player: name(player), role: name(parent) };
            self.in_item(item, None, |checker| checker.error(span, problem));
            // Going on as if it did keeps subtyping transitive.
            self.types.hierarchy_mut().add_member(parent, player);
        }
    }

    fn add_content(&mut self, Declared { id, syntax, .. }: Declared) {
        let (ast, types) = (self.ast, self.types);
        let inherited: Vec<Ty> = types
            .hierarchy()
            .parents(id)
            .iter()
            .filter_map(|parent| self.tables.schema.contents.get(parent).copied())
            .collect();
        let span = syntax.content.map_or(ast[syntax.name].span, |content| ast[content].span);
        let written = syntax.content.map(|content| {
            self.ascribe(
                content,
                if syntax.kind == SchemaKind::Walker { Site::Players } else { Site::Other },
            )
        });
        let differing =
            |own: Ty| inherited.iter().copied().find(|&other| other != own && !other.is_error());
        let content = match (syntax.kind, written.or(inherited.first().copied())) {
            (SchemaKind::Node | SchemaKind::Edge, _) => return,
            (_, Some(Ty::ERROR)) => Ty::ERROR,
            (SchemaKind::Walker, None) => self.any_node_or_edge(),
            (SchemaKind::Walker, Some(visited))
                if visited == visited.base() && types.is_graph_type(visited) =>
            {
                match differing(visited) {
                    // `here` is read and `visit` is passed this type, so a subtype can change it neither way.
                    Some(other) => self.error(
                        span,
                        SchemaProblem::FieldConflict {
                            field: "here".to_owned(),
                            inherited: self.show(other),
                            found: self.show(visited),
                        },
                    ),
                    None => visited,
                }
            }
            (SchemaKind::Walker, Some(visited)) => {
                self.error(span, SchemaProblem::InvalidVisits(self.show(visited)))
            }
            (SchemaKind::Attribute, None) if !syntax.parents.is_empty() => Ty::ERROR,
            (SchemaKind::Attribute, None) if syntax.is_abstract => return,
            (SchemaKind::Attribute, None) => {
                self.error(span, SchemaProblem::InvalidAttributeValue(None))
            }
            (SchemaKind::Attribute, Some(value))
                if types.has_decisions(value) || types.is_graph_type(value) =>
            {
                self.error(span, SchemaProblem::InvalidAttributeValue(Some(self.show(value))))
            }
            (SchemaKind::Attribute, Some(value)) => match differing(value) {
                Some(other) => self.error(
                    span,
                    SchemaProblem::AttributeValueChanged {
                        inherited: self.show(other),
                        found: self.show(value),
                    },
                ),
                None => value,
            },
        };
        self.tables.schema.contents.insert(id, content);
    }

    fn add_fields(&mut self, Declared { id, syntax, .. }: Declared) {
        let types = self.types;
        for member in &syntax.fields {
            let ty = self.ascribe(member.ty, Site::Other);
            self.add_member(id, member, ty, None);
            match types
                .nominal(types.scalar(ty))
                .and_then(|attribute| self.tables.schema.owner_types.get(&attribute).copied())
            {
                Some(owner) if types.is_array(ty) => {
                    self.tables.schema.abstract_facts.push((id, owner))
                }
                Some(owner) => types.hierarchy_mut().add_member(owner, id),
                None => {}
            }
        }
    }

    /// A member that reaches a type twice, from its parents or from itself, must have one type.
    fn report_member_conflicts(&mut self, declared: &[Declared<'a>]) {
        let (ast, schema) = (self.ast, &self.tables.schema);
        let is_contested = |name| {
            schema.members.get(&name).is_some_and(|declarers| {
                declarers.values().any(|member| member.ty != declarers[0].ty)
            })
        };
        let contested: indexmap::IndexSet<_> =
            schema.members.keys().copied().filter(|&name| is_contested(name)).collect();
        self.for_each_type(declared, |checker, Declared { id, syntax, .. }| {
            let own = syntax
                .roles
                .iter()
                .chain(&syntax.fields)
                .filter_map(|member| ast.binding(member.name))
                .filter(|name| contested.contains(name));
            let names: Vec<_> = if syntax.parents.len() > 1 {
                contested.iter().copied().collect()
            } else {
                own.collect()
            };
            for name in names {
                let (hierarchy, schema) = (checker.types.hierarchy(), &checker.tables.schema);
                let own = schema.members[&name].get(&id).copied();
                let mut versions = hierarchy
                    .parents(id)
                    .iter()
                    .filter_map(|&parent| schema.member(&hierarchy, parent, name))
                    .chain(own)
                    .filter(|member| !member.ty.is_error());
                let Some((first, other)) = versions
                    .next()
                    .and_then(|first| Some((first, versions.find(|other| other.ty != first.ty)?)))
                else {
                    continue;
                };
                drop(versions);
                drop(hierarchy);
                let problem = SchemaProblem::FieldConflict {
                    field: checker.text(name),
                    inherited: checker.show(first.ty),
                    found: checker.show(other.ty),
                };
                let span = ast[own.map_or(syntax.name, |own| own.declaration)].span;
                checker.report(
                    Finding::new(span, problem)
                        .related(ast[first.declaration].span, Related::FirstDefinition),
                );
            }
        });
    }
}
