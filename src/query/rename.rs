//! Whether a name can be changed without changing what a model means.

use rustc_hash::FxHashMap;

use super::Snapshot;
use super::references::{Reach, Referent};
use crate::library::BuiltIn;
use crate::program::Request;
use crate::source::{FileId, Origin, Span, apply_edits};
use crate::syntax::{KEYWORDS, PatternId, is_plain_identifier};

/// Why a name must stay as it is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Refusal {
    /// The old name belongs to a library.
    DeclaredInLibrary,
    /// The old name is an operator, whose uses have a syntax of their own.
    Operator,
    Keyword,
    NotAName,
    TakenByLibrary,
    /// The new name is declared here.
    Taken(Span),
    /// The new name would hide another, be hidden, or be declared twice in one scope.
    ChangesMeaning,
    /// It cannot be told whether the name here is that of the field.
    UnclearField(Span),
    /// Records may be compared here, which goes by the order of their fields' names.
    ChangesOrder(Span),
}

impl Snapshot {
    /// What stands against any new name for `declaration`.
    pub(crate) fn check_renamable(&self, declaration: PatternId) -> Result<(), Refusal> {
        let ast = &self.program.ast;
        if self.program.sources[ast[declaration].span.file].origin != Origin::User {
            Err(Refusal::DeclaredInLibrary)
        } else if ast.binding(declaration).is_none_or(|name| name.is_operator()) {
            Err(Refusal::Operator)
        } else {
            Ok(())
        }
    }

    /// The places to put `new_name` in. `request` is the one that this instance was made from.
    pub(crate) fn rename(
        &self,
        request: &Request,
        referent: &Referent,
        new_name: &str,
    ) -> Result<Vec<Span>, Refusal> {
        let spans: Vec<Span> = self.mentions(referent).iter().map(|mention| mention.span).collect();
        if spans.is_empty() || new_name == referent.name {
            return Ok(Vec::new());
        }
        self.check_is_free(referent, new_name)?;
        self.if_meaning_is_kept(request, spans, new_name)
    }

    /// Checking the renamed text finds each clash, with no second copy of the rules of scope.
    pub(super) fn if_meaning_is_kept(
        &self,
        request: &Request,
        spans: Vec<Span>,
        new_name: &str,
    ) -> Result<Vec<Span>, Refusal> {
        let texts = spans.chunk_by(|left, right| left.file == right.file);
        let renamed = self.revised(request, texts.map(|spans| self.replaced(spans, new_name)));
        let means_the_same = renamed.is_some_and(|renamed| {
            renamed.type_errors <= self.type_errors && renamed.bindings() == self.bindings()
        });
        if means_the_same { Ok(spans) } else { Err(Refusal::ChangesMeaning) }
    }

    fn check_is_free(&self, referent: &Referent, new_name: &str) -> Result<(), Refusal> {
        let symbols = &self.program.symbols;
        let ast = &self.program.ast;
        check_is_name(new_name)?;
        if matches!(referent.reach, Reach::Inner(_)) {
            return Ok(());
        }
        if BuiltIn::named(new_name).next().is_some() {
            return Err(Refusal::TakenByLibrary);
        }
        let holder = ast.names.find(new_name).and_then(|name| {
            let function = symbols.overloads(name).first().map(|&id| symbols.callables[id].pattern);
            symbols.value(name).map(|symbol| symbol.pattern).or(function)
        });
        holder.map_or(Ok(()), |pattern| Err(Refusal::Taken(ast[pattern].span)))
    }

    /// The text of the one file that `spans` lie in, with `name` in each.
    fn replaced(&self, spans: &[Span], name: &str) -> (FileId, String) {
        let file = spans[0].file;
        let edits: Vec<_> = spans.iter().map(|span| span.replace(name)).collect();
        (file, apply_edits(self.program.sources[file].text(), &edits))
    }

    /// For each node in the user's files, which of the user's patterns it names, by their order.
    /// Neither order depends on how names are spelt.
    fn bindings(&self) -> Vec<Option<usize>> {
        let is_written = |span: Span| self.program.sources[span.file].origin == Origin::User;
        let patterns = self.program.ast.patterns.iter();
        let ranks: FxHashMap<PatternId, usize> = patterns
            .filter(|(_, pattern)| is_written(pattern.span))
            .map(|(id, _)| id)
            .zip(0..)
            .collect();
        self.raw_nodes()
            .filter(|node| is_written(node.span))
            .map(|node| ranks.get(&node.declaration?).copied())
            .collect()
    }
}

pub(super) fn check_is_name(new_name: &str) -> Result<(), Refusal> {
    if KEYWORDS.contains(&new_name) {
        Err(Refusal::Keyword)
    } else if is_plain_identifier(new_name) {
        Ok(())
    } else {
        Err(Refusal::NotAName)
    }
}
