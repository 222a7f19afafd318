//! The table of contents of a file.

use super::Snapshot;
use crate::check::Role;
use crate::source::{FileId, Span};
use crate::syntax::{Goal, ItemId, ItemKind, PatternId};

/// What kind of thing a name stands for, as far as an editor has an icon for it.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum NameKind {
    Parameter,
    Decision,
    Function,
    Enum,
    /// A member or a constructor of an enum.
    Member,
    Alias,
    Schema,
    Field,
    /// A solve or output item, or a constraint with a name.
    Item,
}

pub(crate) struct OutlineEntry {
    pub(crate) name: String,
    pub(crate) kind: NameKind,
    pub(crate) signature: Option<String>,
    /// All of it, which encloses `name_span`.
    pub(crate) span: Span,
    pub(crate) name_span: Span,
    pub(crate) children: Vec<OutlineEntry>,
}

impl Snapshot {
    pub(crate) fn outline(&self, file: FileId) -> Vec<OutlineEntry> {
        let items = self.program.ast.items.iter().filter(|(_, item)| item.span.file == file);
        let entries = items.flat_map(|(item, _)| self.entries_of(item));
        entries.filter(|entry| !entry.name.trim().is_empty()).collect()
    }

    fn entries_of(&self, item: ItemId) -> Vec<OutlineEntry> {
        let ast = &self.program.ast;
        let sources = &self.program.sources;
        let span = ast[item].span;
        let unnamed = |name: &str, kind, name_span| {
            let name = name.to_owned();
            vec![OutlineEntry { name, kind, signature: None, span, name_span, children: vec![] }]
        };
        let start = Span { end: span.start, ..span };
        let mut declared = self.declared_by(item);
        let members = match &ast[item].kind {
            &ItemKind::Assignment { target, .. } => {
                let name = ast.identifier(target).map_or("", |name| &ast.names[name]);
                return unnamed(name, NameKind::Parameter, ast.span(target));
            }
            ItemKind::Constraint(constraint) => {
                let Some(name) = constraint.name.map(|name| ast.span(name)) else { return vec![] };
                return unnamed(sources.text(name).trim_matches('"'), NameKind::Item, name);
            }
            ItemKind::Solve { goal, .. } => {
                let name = match goal {
                    Goal::Satisfy => "solve satisfy",
                    Goal::Minimize(_) => "solve minimize",
                    Goal::Maximize(_) => "solve maximize",
                };
                return unnamed(name, NameKind::Item, start);
            }
            ItemKind::Output { .. } => return unnamed("output", NameKind::Item, start),
            ItemKind::Enum { .. } => declared.split_off(1),
            ItemKind::Schema(schema) => {
                schema.roles.iter().chain(&schema.fields).map(|member| member.name).collect()
            }
            _ => Vec::new(),
        };
        // The members of an enum may stand in another item, or another file.
        let entry = |pattern: PatternId| {
            let name_span = ast[pattern].span;
            (ast.binding(pattern).is_some() && span.encloses(name_span)).then(|| OutlineEntry {
                name: ast.binding_text(pattern).to_owned(),
                kind: self.name_kind(pattern),
                signature: Some(self.signature(pattern)),
                span: name_span,
                name_span,
                children: Vec::new(),
            })
        };
        let children = || members.iter().copied().filter_map(entry).collect();
        let entries = declared.into_iter().filter_map(entry);
        entries.map(|entry| OutlineEntry { span, children: children(), ..entry }).collect()
    }

    pub(super) fn name_kind(&self, pattern: PatternId) -> NameKind {
        let item = self.declarer(pattern).map(|(item, _)| &self.program.ast[item].kind);
        match (self.checked.tables.patterns.get(pattern), item) {
            (_, Some(ItemKind::Function(_))) => NameKind::Function,
            (_, Some(ItemKind::Alias { .. })) => NameKind::Alias,
            (_, Some(ItemKind::Schema(_))) => NameKind::Schema,
            (_, Some(ItemKind::Enum { name, .. })) if *name == pattern => NameKind::Enum,
            (_, Some(ItemKind::Enum { .. })) => NameKind::Member,
            (Some((Role::Member, _)), _) => NameKind::Field,
            (Some(&(_, ty)), _) if self.checked.types.has_decisions(ty) => NameKind::Decision,
            _ => NameKind::Parameter,
        }
    }
}
