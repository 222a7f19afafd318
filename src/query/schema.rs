//! The declaration of a schema type, put into one line.

use super::Snapshot;
use crate::syntax::{Member, SchemaKind, SchemaType, TypeExprId};
use crate::types::Ty;

impl Snapshot {
    /// All that the item declares. Roles show their players, and the rest its checked type.
    pub(super) fn schema_signature(&self, name: &str, schema: &SchemaType) -> String {
        let ast = &self.program.ast;
        let parents = schema.parents.iter().map(|&it| self.program.sources.text(ast.span(it)));
        let roles = schema.roles.iter().map(|role| {
            let players = self.program.sources.text(ast[role.ty].span);
            self.member_signature(&Vec::from_iter(players.split_whitespace()).join(" "), role)
        });
        let before_content = if schema.kind == SchemaKind::Walker { " visits " } else { " = " };
        let content = schema.content.map(|content| self.display_written(content));
        let plays = schema.plays.iter().map(|plays| {
            format!("{}{}", abstractness(plays.is_abstract), self.display_written(plays.role))
        });
        let fields = schema.fields.iter();
        let fields = fields.map(|it| self.member_signature(&self.display_written(it.ty), it));
        [
            format!("{}{} {name}", abstractness(schema.is_abstract), schema.kind.keyword()),
            listed([" : ", ", ", ""], parents.map(str::to_owned)),
            listed(["(", ", ", ")"], roles),
            listed([before_content, "", ""], content),
            listed([" plays ", ", ", ""], plays),
            listed([" { ", "; ", " }"], fields),
        ]
        .concat()
    }

    fn member_signature(&self, ty: &str, member: &Member) -> String {
        let ast = &self.program.ast;
        let sources = &self.program.sources;
        let name = sources.text(ast[member.name].span);
        let parent = member.specialises.map(|it| format!(" as {}", sources.text(ast.span(it))));
        let parent = parent.unwrap_or_default();
        let default = if member.default.is_some() { " = …" } else { "" };
        format!("{}{ty}: {name}{parent}{default}", abstractness(member.is_abstract))
    }

    fn display_written(&self, written: TypeExprId) -> String {
        let ty = self.checked.tables.written.get(written);
        self.display(ty.copied().unwrap_or(Ty::ERROR))
    }
}

fn abstractness(is_abstract: bool) -> &'static str {
    if is_abstract { "abstract " } else { "" }
}

/// Nothing, if there are no parts.
fn listed([open, separator, close]: [&str; 3], parts: impl IntoIterator<Item = String>) -> String {
    let parts = Vec::from_iter(parts);
    if parts.is_empty() { String::new() } else { format!("{open}{}{close}", parts.join(separator)) }
}
