//! Every place that mentions a name, in this instance and in others that share its declaration.

use std::path::PathBuf;

use rustc_hash::FxHashSet;

use super::Snapshot;
use crate::program::CallableKind;
use crate::source::{FileId, Origin, Span};
use crate::syntax::PatternId;

/// What a name stands for, in terms that hold from one instance to the next.
#[derive(Clone, Debug)]
pub(crate) struct Referent {
    pub(crate) name: String,
    /// The file of the item that declares it, as [`Sources::find`] takes it; `None` for a library.
    /// For an enum's member this is the enum's file, since each data file lists the members anew.
    ///
    /// [`Sources::find`]: crate::source::Sources::find
    pub(crate) home: Option<PathBuf>,
    pub(super) reach: Reach,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Reach {
    TopLevelValue,
    /// All the user's overloads of the name, or all the library's. They stand or fall together,
    /// as a call may pass from one to another when a parameter becomes `var`.
    Overloads,
    /// Any other name, which is declared at this offset.
    Inner(u32),
}

/// One occurrence of a name, without any quotes around it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub(crate) struct Mention {
    pub(crate) span: Span,
    pub(crate) is_declaration: bool,
}

impl Snapshot {
    /// The name that a cursor at `offset` is in or just after, with the declaration behind it.
    pub(crate) fn name_at(&self, file: FileId, offset: u32) -> Option<(Span, PatternId)> {
        let named = |offset| {
            let node = self.raw_node_at(file, offset)?;
            Some((node.span, node.declaration?))
        };
        let is_operator = |&(_, declaration): &(Span, PatternId)| {
            self.program.ast.binding(declaration).is_some_and(|name| name.is_operator())
        };
        let candidates = [Some(offset), offset.checked_sub(1)].into_iter().flatten();
        let (span, declaration) = candidates.filter_map(named).min_by_key(is_operator)?;
        Some((self.bare_name(span, declaration), declaration))
    }

    /// The file that the include at `offset` brings in, unless it is built in.
    pub(crate) fn include_at(&self, file: FileId, offset: u32) -> Option<FileId> {
        let cursor = Span { file, start: offset, end: offset };
        self.program.includes.iter().find(|(span, _)| span.encloses(cursor)).map(|entry| entry.1)
    }

    pub(crate) fn referent(&self, declaration: PatternId) -> Referent {
        let program = &self.program;
        let ast = &self.program.ast;
        let (reach, span) = match self.declarer(declaration) {
            Some((item, Some(callable)))
                if program.symbols.callables[callable].kind != CallableKind::Schema =>
            {
                (Reach::Overloads, ast[item].span)
            }
            Some((item, _)) => (Reach::TopLevelValue, ast[item].span),
            None => (Reach::Inner(ast[declaration].span.start), ast[declaration].span),
        };
        let source = &program.sources[span.file];
        let is_shared = source.origin == Origin::User || matches!(reach, Reach::Inner(_));
        Referent {
            name: ast.binding_text(declaration).to_owned(),
            home: is_shared.then(|| source.name.clone().into()),
            reach,
        }
    }

    /// The mentions of `referent` in order; none if this instance lacks its declaration.
    pub(crate) fn mentions(&self, referent: &Referent) -> Vec<Mention> {
        let declarations = self.declarations_of(referent).unwrap_or_default();
        let mut mentions: Vec<Mention> = self
            .raw_nodes()
            .filter_map(|node| {
                let declaration = node.declaration.filter(|found| declarations.contains(found))?;
                Some(Mention {
                    span: self.bare_name(node.span, declaration),
                    is_declaration: self.program.ast[declaration].span == node.span,
                })
            })
            .filter(|mention| self.program.sources[mention.span.file].origin == Origin::User)
            .collect();
        mentions.sort_unstable();
        mentions.dedup();
        mentions
    }

    fn declarations_of(&self, referent: &Referent) -> Option<FxHashSet<PatternId>> {
        let program = &self.program;
        let ast = &self.program.ast;
        let name = ast.names.find(&referent.name)?;
        let home = match &referent.home {
            Some(path) => Some(program.sources.find(path)?),
            None => None,
        };
        let is_alike = |item| (program.origin(item) == Origin::User) == home.is_some();
        Some(match referent.reach {
            Reach::TopLevelValue => {
                let symbol = program.symbols.value(name).filter(|symbol| is_alike(symbol.item));
                symbol.map(|symbol| symbol.pattern).into_iter().collect()
            }
            Reach::Overloads => {
                let overloads = program.symbols.overloads(name).iter();
                overloads
                    .map(|&id| program.symbols.callables[id])
                    .filter(|callable| is_alike(callable.item))
                    .map(|callable| callable.pattern)
                    .collect()
            }
            Reach::Inner(start) => {
                let is_there = |span: Span| Some(span.file) == home && span.start == start;
                let patterns = ast.patterns.iter();
                patterns.filter(|(_, pattern)| is_there(pattern.span)).map(|(id, _)| id).collect()
            }
        })
    }

    /// Narrows `'x'`, `"x"`, `` `x` `` and `X⁻¹` to the name in them.
    fn bare_name(&self, span: Span, declaration: PatternId) -> Span {
        self.narrowed_to(span, self.program.ast.binding_text(declaration))
    }

    /// The part of `span` that spells `name`, or all of it if none does.
    pub(super) fn narrowed_to(&self, span: Span, name: &str) -> Span {
        self.program.sources.text(span).find(name).map_or(span, |offset| {
            let start = span.start + offset as u32;
            Span { start, end: start + name.len() as u32, ..span }
        })
    }
}
