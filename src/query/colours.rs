//! What each name in a file stands for, so that an editor can colour it.

use super::{NameKind, Snapshot};
use crate::source::{FileId, Origin, Span};

/// One occurrence of a name.
pub(crate) struct ClassifiedName {
    pub(crate) span: Span,
    pub(crate) kind: NameKind,
    pub(crate) is_declaration: bool,
    pub(crate) is_from_library: bool,
}

impl Snapshot {
    /// The names in `file` that resolve, in order. None overlaps another.
    pub(crate) fn classified_names(&self, file: FileId) -> Vec<ClassifiedName> {
        let ast = &self.program.ast;
        let sources = &self.program.sources;
        let nodes = self.raw_nodes().filter(|node| node.span.file == file);
        let mut names: Vec<ClassifiedName> = nodes
            .filter_map(|node| {
                let declaration = node.declaration?;
                let name = ast.binding(declaration).filter(|name| !name.is_operator())?;
                let span = self.narrowed_to(node.span, &ast.names[name]);
                let home = ast[declaration].span;
                (*sources.text(span) == ast.names[name]).then(|| ClassifiedName {
                    span,
                    kind: self.name_kind(declaration),
                    is_declaration: home == node.span,
                    is_from_library: sources[home.file].origin != Origin::User,
                })
            })
            .collect();
        names.sort_by_key(|name| name.span);
        names.dedup_by(|later, earlier| later.span.start < earlier.span.end);
        names
    }
}
