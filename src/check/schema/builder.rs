//! Builds the hierarchy: the types, their parents and roles, and who plays or owns what.
//!
//! A parent, a player or an owned attribute may be written as an alias or a domain, which only a
//! checker can read. The builder asks a *draft* for those: a checker with types of its own, which
//! sees the hierarchy as it is so far, and whose findings are thrown away.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Fallback, Schema, SchemaMember};
use crate::check::Checker;
use crate::check::graph::depth_first;
use crate::diagnostics::{Finding, NameProblem, Problem, SchemaProblem};
use crate::program::{Program, SymbolKind};
use crate::source::Span;
use crate::syntax::{
    Ast, ExprId, ItemId, ItemKind, Member, PatternId, SchemaKind, SchemaType, TypeExpr,
};
use crate::types::{Gap, Hierarchy, HierarchyBuilder, NominalId, NominalKind, Ty, Types};

/// How many roles in a row may take their players from a domain that needs the previous role's.
const DRAFTS: usize = 64;

/// A schema type and its declaration.
#[derive(Clone, Copy)]
pub(super) struct Declared<'a> {
    pub(super) id: NominalId,
    pub(super) item: ItemId,
    pub(super) syntax: &'a SchemaType,
}

/// What the builder knows beside the hierarchy. It holds no interned type.
#[derive(Default)]
pub(super) struct Outline<'a> {
    /// Once the parents are linked, each type comes after its own.
    pub(super) declared: Vec<Declared<'a>>,
    /// The tables, with members whose types are still to be set.
    pub(super) schema: Schema,
    /// The type that each declaration of a role stands for.
    pub(super) roles: Vec<(PatternId, NominalId)>,
    /// The written parents that name a type of the right kind.
    pub(super) valid_parents: FxHashSet<ExprId>,
    /// Each mention after `as`, with the declaration and the type of the role that it names.
    pub(super) specialised: Vec<(ExprId, PatternId, NominalId)>,
    pub(super) findings: Vec<(ItemId, Finding)>,
}

/// A type that is declared to play a role.
pub(super) struct Player {
    pub(super) item: ItemId,
    pub(super) span: Span,
    pub(super) player: NominalId,
    pub(super) role: NominalId,
}

/// What the written types of roles and fields say about the hierarchy.
#[derive(Default)]
pub(super) struct Memberships {
    pub(super) players: Vec<Player>,
    /// Each owner type, with a type that belongs to it.
    pub(super) owners: Vec<(NominalId, NominalId)>,
    /// The roles whose players could not be read, and the types whose roles could not.
    pub(super) gaps: Vec<(NominalId, Gap)>,
}

/// The hierarchy of a program, unless it declares no schema type.
pub(super) fn build(program: &Program) -> Option<(Hierarchy, Outline<'_>)> {
    let mut builder = Builder {
        program,
        ast: &program.ast,
        hierarchy: HierarchyBuilder::default(),
        outline: Outline::default(),
    };
    builder.name_types();
    if builder.outline.declared.is_empty() {
        return None;
    }
    builder.link_parents();
    builder.add_roles();
    builder.add_fields();
    builder.add_memberships();
    Some((builder.hierarchy.freeze(), builder.outline))
}

struct Builder<'a> {
    program: &'a Program,
    ast: &'a Ast,
    hierarchy: HierarchyBuilder,
    outline: Outline<'a>,
}

impl<'a> Builder<'a> {
    fn error(&mut self, item: ItemId, span: Span, problem: impl Into<Problem>) {
        self.outline.findings.push((item, Finding::new(span, problem)));
    }

    fn name(&self, id: NominalId) -> String {
        self.hierarchy.name(id).to_owned()
    }

    fn ask_a_draft<R>(&self, question: impl FnOnce(&mut Checker) -> R) -> R {
        let types = Types::default();
        types.adopt(self.hierarchy.clone().freeze());
        let mut draft = Checker::new(self.program, &types);
        draft.adopt_outline(&self.outline);
        question(&mut draft)
    }

    fn name_types(&mut self) {
        let ast = self.ast;
        for (item, node) in ast.items.iter() {
            let ItemKind::Schema(syntax) = &node.kind else { continue };
            let Some(name) = ast.binding(syntax.name) else { continue };
            let text = ast.names.quoted(name);
            let id = self.hierarchy.add(text.to_string(), NominalKind::Declared(syntax.kind));
            self.hierarchy.set_abstract(id, syntax.is_abstract);
            if syntax.kind == SchemaKind::Attribute {
                let owners = self.hierarchy.add(format!("{text}.owner"), NominalKind::Owner);
                self.outline.schema.owner_types.insert(id, owners);
                self.outline.schema.attributes.entry(name).or_insert(id);
            }
            self.outline.schema.items.insert(id, item);
            self.outline.declared.push(Declared { id, item, syntax });
        }
    }

    /// The schema type that each written parent names, if it names one.
    fn named_parents(&self) -> FxHashMap<ExprId, NominalId> {
        let declared = &self.outline.declared;
        let by_item: FxHashMap<_, _> = declared.iter().map(|it| (it.item, it.id)).collect();
        let mut named = FxHashMap::default();
        let mut aliases = Vec::new();
        for &mention in declared.iter().flat_map(|declared| &declared.syntax.parents) {
            let name = self.ast.identifier(mention);
            let Some(symbol) = name.and_then(|name| self.program.symbols.value(name)) else {
                continue;
            };
            if symbol.kind == SymbolKind::Alias {
                aliases.push(mention);
            } else if let Some(&id) = by_item.get(&symbol.item) {
                named.insert(mention, id);
            }
        }
        if !aliases.is_empty() {
            self.ask_a_draft(|draft| {
                for mention in aliases {
                    let id = draft.named_type(mention).and_then(|ty| draft.types.nominal(ty));
                    named.extend(id.map(|id| (mention, id)));
                }
            });
        }
        named
    }

    /// Adds the inheritance that forms no cycle, and puts each type after its parents.
    fn link_parents(&mut self) {
        let named = self.named_parents();
        let mut parents = FxHashMap::default();
        let mut by_id = FxHashMap::default();
        for &declared in &self.outline.declared {
            let kind = self.hierarchy.kind(declared.id);
            let mentions = declared.syntax.parents.iter();
            let own: Vec<(NominalId, ExprId)> = mentions
                .filter_map(|mention| Some((*named.get(mention)?, *mention)))
                .filter(|&(parent, _)| self.hierarchy.kind(parent) == kind)
                .collect();
            if own.len() < declared.syntax.parents.len() || self.ast[declared.item].is_broken {
                self.hierarchy.add_gap(declared.id, Gap::Parent);
            }
            self.outline.valid_parents.extend(own.iter().map(|&(_, mention)| mention));
            parents.insert(declared.id, own);
            by_id.insert(declared.id, declared);
        }
        let ids = self.outline.declared.iter().map(|declared| declared.id);
        let search = depth_first(ids, |id| &parents[&id]);
        for (child, parent, mention) in search.back_edges {
            parents.entry(child).or_default().retain(|&(other, _)| other != parent);
            self.hierarchy.add_gap(child, Gap::Parent);
            let problem = SchemaProblem::InheritanceCycle(self.name(child));
            self.error(by_id[&child].item, self.ast.span(mention), problem);
        }
        for &child in &search.order {
            for &(parent, _) in &parents[&child] {
                self.hierarchy.add_parent(child, parent);
            }
        }
        self.hierarchy.number();
        self.outline.declared = search.order.iter().map(|id| by_id[id]).collect();
    }

    fn add_roles(&mut self) {
        let declared = self.outline.declared.clone();
        for &edge in &declared {
            for member in &edge.syntax.roles {
                self.name_role(edge, member);
            }
        }
        for &edge in &declared {
            for member in &edge.syntax.roles {
                self.link_specialised_role(edge, member);
            }
        }
        self.hierarchy.add_any();
        self.hierarchy.number();
    }

    fn name_role(&mut self, edge: Declared, member: &Member) {
        let ast = self.ast;
        let Some(name) = ast.binding(member.name) else { return };
        let dotted = format!("{}.{}", self.hierarchy.name(edge.id), &ast.names[name]);
        let role = self.hierarchy.add(dotted, NominalKind::Role);
        self.outline.roles.push((member.name, role));
        self.add_member(edge, member, Some(role));
        let players = match ast[member.ty].kind {
            TypeExpr::Modified { inner, .. } => inner,
            _ => member.ty,
        };
        if let TypeExpr::Set { cardinality: Some(size), .. } = ast[players].kind {
            self.outline.schema.sizes.push((edge.id, name, size));
        }
    }

    fn add_fields(&mut self) {
        for declared in self.outline.declared.clone() {
            for field in &declared.syntax.fields {
                self.add_member(declared, field, None);
            }
        }
    }

    fn add_member(&mut self, owner: Declared, member: &Member, role: Option<NominalId>) {
        let Some(name) = self.ast.binding(member.name) else { return };
        let untyped = SchemaMember {
            name,
            ty: Ty::ERROR,
            declaration: member.name,
            written: member.ty,
            owner: owner.id,
            fallback: member.default.map(Fallback::Default),
            is_abstract: member.is_abstract,
            role,
        };
        if !self.outline.schema.add_member(untyped) {
            let problem = NameProblem::DuplicateField(self.ast.names[name].to_owned());
            self.error(owner.item, self.ast[member.name].span, problem);
        }
    }

    /// Links a role to the one after its `as`, or else to the abstract one that it repeats.
    fn link_specialised_role(&mut self, edge: Declared, member: &Member) {
        let schema = &self.outline.schema;
        let Some(own) = schema.declared_by(self.ast, edge.id, member) else { return };
        let Some(role) = own.role else { return };
        let parents = self.hierarchy.parents(edge.id);
        let inherited =
            |name| parents.iter().find_map(|&parent| schema.member(&self.hierarchy, parent, name));
        let Some(mention) = member.specialises else {
            if let Some(repeated) = inherited(own.name).filter(|it| it.is_abstract) {
                repeated.role.into_iter().for_each(|it| self.hierarchy.add_parent(role, it));
            }
            return;
        };
        let Some(name) = self.ast.identifier(mention) else { return };
        if let Some(SchemaMember { declaration, role: Some(parent_role), .. }) = inherited(name) {
            self.hierarchy.add_parent(role, parent_role);
            self.outline.specialised.push((mention, declaration, parent_role));
            return;
        }
        if self.hierarchy.is_cut_short(edge.id) {
            return;
        }
        let problem = SchemaProblem::UnknownRole {
            edge: parents.first().map(|&parent| self.name(parent)),
            role: self.ast.names[name].to_owned(),
        };
        self.error(edge.item, self.ast.span(mention), problem);
    }

    fn add_memberships(&mut self) {
        let mut found = Memberships::default();
        for _ in 0..DRAFTS {
            found = self.ask_a_draft(|draft| draft.read_memberships(&self.outline));
            let mut has_grown = false;
            for player in &found.players {
                has_grown |= self.hierarchy.add_member(player.role, player.player);
            }
            for &(owners, owner) in &found.owners {
                has_grown |= self.hierarchy.add_member(owners, owner);
            }
            if found.gaps.is_empty() || !has_grown {
                break;
            }
        }
        for &(id, gap) in &found.gaps {
            self.hierarchy.add_gap(id, gap);
        }
        for player in &found.players {
            self.require_parent_roles(player);
        }
    }

    /// Whatever plays a role must play the roles that it specialises.
    fn require_parent_roles(&mut self, &Player { item, span, player, role }: &Player) {
        for parent in self.hierarchy.parents(role).to_vec() {
            if self.hierarchy.is_subtype(player, parent) {
                continue;
            }
            let problem = SchemaProblem::DoesNotPlayParentRole {
                player: self.name(player),
                role: self.name(parent),
            };
            self.error(item, span, problem);
            // Going on as if it did keeps subtyping transitive.
            self.hierarchy.add_member(parent, player);
        }
    }
}
