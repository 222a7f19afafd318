//! The names that could be written at a place.

use std::path::Path;

use rustc_hash::FxHashSet;

use super::{NameKind, Snapshot};
use crate::library::{self, BuiltIn, Header, best_header};
use crate::program::{CallableKind, Request};
use crate::source::{FileId, Origin, Span};
use crate::syntax::{Expr, KEYWORDS, Lexeme, PatternId, is_plain_identifier, lexemes};
use crate::types::{Kind, Ty};

/// Put in at the cursor, so that the parser finds a name there: in `[x[] | i in S]` it would
/// otherwise stop before it has seen `i`, and the `in` of `index` would be a keyword.
const PLACEHOLDER: &str = "cursor";

/// What is offered at one place.
pub(crate) struct Completions {
    /// The start of a word, before the cursor, that each of them replaces.
    pub(crate) word: Span,
    /// Whether the place is after the dot of a field access.
    pub(crate) is_field: bool,
    /// The nearest in scope first.
    pub(crate) entries: Vec<Completion>,
}

pub(crate) struct Completion {
    /// As it must be written.
    pub(crate) name: String,
    /// `None` for a keyword.
    pub(crate) kind: Option<NameKind>,
    pub(crate) signature: Option<String>,
    pub(crate) doc: Option<String>,
    /// The library file that the model would have to include.
    pub(crate) include: Option<&'static str>,
}

impl Completion {
    fn bare(name: impl Into<String>, kind: Option<NameKind>) -> Completion {
        Completion { name: name.into(), kind, signature: None, doc: None, include: None }
    }
}

impl Snapshot {
    /// `None` in a comment or a string. `request` is the one that this instance was made from.
    pub(crate) fn completions(
        &self,
        request: &Request,
        file: FileId,
        offset: u32,
    ) -> Option<Completions> {
        let source = &self.program.sources[file];
        let (before, after) = source.text().split_at_checked(offset as usize)?;
        let text = [before, PLACEHOLDER, after].concat();
        let (lexeme, name) = lexemes(&text).find(|(_, bytes)| bytes.end > before.len())?;
        if lexeme != Lexeme::Name || name.start > before.len() {
            return None;
        }
        let revised = self.revised(request, [(file, text)])?;
        let place = Span {
            file: revised.program.sources.find(Path::new(&source.name))?,
            start: name.start as u32,
            end: name.end as u32,
        };
        let owner = revised.owner_of_field(place);
        Some(Completions {
            word: Span { file, start: place.start, end: offset },
            is_field: owner.is_some(),
            entries: owner.map_or_else(|| revised.names_at(place), |owner| revised.fields(owner)),
        })
    }

    /// The type before the dot, if `name` stands after one.
    fn owner_of_field(&self, name: Span) -> Option<Ty> {
        let ast = &self.program.ast;
        ast.exprs.iter().find_map(|(id, expr)| match expr {
            Expr::Field { value, .. }
                if ast.span(id).encloses(name) && ast.span(id).end == name.end =>
            {
                Some(self.type_of(*value))
            }
            _ => None,
        })
    }

    /// The fields that every value of `owner` has. Those of an array are those of its elements.
    fn fields(&self, owner: Ty) -> Vec<Completion> {
        let types = &self.checked.types;
        let owner = types.scalar(owner);
        let members = types.members_in_order(owner, &self.program.ast.names);
        let mut alternatives = members.into_iter().map(|member| self.own_fields(member));
        let mut fields = alternatives.next().unwrap_or_default();
        for others in alternatives {
            for (name, ty) in &mut fields {
                let other = others.iter().find(|other| other.0 == *name);
                *ty = other.map_or(Ty::ERROR, |other| types.union([*ty, other.1]));
            }
        }
        let completion = |(name, ty): (String, Ty)| Completion {
            signature: Some(format!("{}: {name}", self.display(ty))),
            ..Completion::bare(name, Some(NameKind::Field))
        };
        fields.into_iter().filter(|field| !field.1.is_error()).map(completion).collect()
    }

    fn own_fields(&self, owner: Ty) -> Vec<(String, Ty)> {
        let types = &self.checked.types;
        let names = &self.program.ast.names;
        match types.kind(owner) {
            Kind::Tuple(fields) => {
                (1_usize..).map(|number| number.to_string()).zip(fields.iter().copied()).collect()
            }
            Kind::Record(_) => {
                let fields = types.fields_in_order(owner, names).into_iter();
                fields.map(|(name, ty)| (names.quoted(name).into_owned(), ty)).collect()
            }
            &Kind::Nominal(id) => {
                let schema = &self.checked.tables.schema;
                let hierarchy = types.hierarchy();
                let content = schema.content_field(hierarchy, id);
                let members = schema.members(hierarchy, id).into_iter();
                members
                    .map(|member| (names.quoted(member.name).into_owned(), member.ty))
                    .chain(content.map(|(name, ty)| (name.to_owned(), ty)))
                    .collect()
            }
            _ => Vec::new(),
        }
    }

    fn names_at(&self, place: Span) -> Vec<Completion> {
        let declared = self.locals_at(place).into_iter().chain(self.top_level_names());
        let declared = declared.filter(|&pattern| self.program.ast[pattern].span != place);
        let keywords = KEYWORDS.iter().map(|&keyword| Completion::bare(keyword, None));
        let is_data = self.program.data_files.contains(&place.file);
        let library = library::names()
            .filter_map(|name| self.library_completion(name))
            .filter(|entry| !is_data || entry.include.is_none());
        // A variable does not hide a function of its name, so both are offered.
        let mut seen = FxHashSet::default();
        declared
            .filter_map(|pattern| self.declared_completion(pattern))
            .chain(keywords)
            .chain(library)
            .filter(|entry| {
                seen.insert((entry.name.clone(), entry.kind == Some(NameKind::Function)))
            })
            .collect()
    }

    /// The user's names, and the documented ones of a library on disk, in the order of their places.
    fn top_level_names(&self) -> Vec<PatternId> {
        let program = &self.program;
        let symbols = &self.program.symbols;
        let values = symbols.values().map(|(_, symbol)| (symbol.item, symbol.pattern));
        let callables = symbols
            .callables
            .values()
            .filter(|callable| !matches!(callable.kind, CallableKind::Inverse(_)))
            .map(|callable| (callable.item, callable.pattern));
        let mut patterns: Vec<PatternId> = values
            .chain(callables)
            .filter(|&(item, _)| match program.origin(item) {
                Origin::User => true,
                Origin::Installed => program.ast[item].doc.is_some(),
                Origin::BuiltIn => false,
            })
            .map(|(_, pattern)| pattern)
            .collect();
        patterns.sort_unstable_by_key(|&pattern| program.ast[pattern].span);
        patterns
    }

    fn declared_completion(&self, pattern: PatternId) -> Option<Completion> {
        let ast = &self.program.ast;
        let name = ast.binding(pattern).filter(|name| !name.is_operator())?;
        Some(Completion {
            signature: Some(self.signature(pattern)),
            doc: self.declarer(pattern).and_then(|(item, _)| self.program.doc(item)),
            ..Completion::bare(ast.names.quoted(name), Some(self.name_kind(pattern)))
        })
    }

    /// Only a documented name is offered; the others serve the library itself.
    fn library_completion(&self, name: &'static str) -> Option<Completion> {
        let program = &self.program;
        let shown = BuiltIn::named(name)
            .find(|declaration| !declaration.doc().is_empty())
            .filter(|_| is_plain_identifier(name))?;
        let is_installed = || {
            let Some(name) = program.ast.names.find(name) else { return false };
            let overloads = program.symbols.overloads(name).iter();
            overloads
                .map(|&id| program.symbols.callables[id].item)
                .chain(program.symbols.value(name).map(|symbol| symbol.item))
                .any(|item| program.origin(item) == Origin::Installed)
        };
        let is_included = is_installed()
            || BuiltIn::named(name).any(|found| program.headers.contains(found.header()));
        let header = if is_included { None } else { best_header(name, std::iter::once(shown)) };
        let kind = if shown.is_function() { NameKind::Function } else { NameKind::Parameter };
        Some(Completion {
            signature: Some(shown.signature()),
            doc: Some(shown.doc().to_owned()),
            include: header.map(Header::name),
            ..Completion::bare(name, Some(kind))
        })
    }
}
