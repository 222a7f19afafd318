//! Edits of the source, and the texts that they give.

use super::Lowerer;
use crate::source::{FileId, Origin, Span};
use crate::syntax::{ItemId, Lexeme, lexemes};

impl Lowerer<'_> {
    pub(super) fn replace(&mut self, span: Span, text: String) {
        self.edits.push((span, text));
    }

    pub(super) fn insert_after(&mut self, span: Span, text: String) {
        self.replace(Span { start: span.end, ..span }, text);
    }

    /// The text of `span` after the edits that `edit` makes, which are then forgotten.
    pub(super) fn edited(&mut self, span: Span, edit: impl FnOnce(&mut Self)) -> String {
        let earlier = self.edits.len();
        edit(self);
        let edits = self.edits.split_off(earlier);
        self.applied(span, edits)
    }

    fn applied(&self, span: Span, mut edits: Vec<(Span, String)>) -> String {
        edits.sort_by_key(|(place, _)| (place.start, place.end));
        let mut text = String::new();
        let mut start = span.start;
        for (place, replacement) in edits {
            text += self.source(Span { start, end: place.start.max(start), ..span });
            text += &replacement;
            start = start.max(place.end);
        }
        text + self.source(Span { start: start.min(span.end), ..span })
    }

    /// Runs `edit` for the text of an item, so that what follows it keeps its line.
    pub(super) fn keeping_lines(&mut self, span: Span, edit: impl FnOnce(&mut Self)) {
        let earlier = self.edits.len();
        edit(self);
        if self.edits.len() == earlier {
            return;
        }
        let edits = self.edits.split_off(earlier);
        let mut text = self.applied(span, edits);
        let breaks = |text: &str| text.matches('\n').count();
        let wanted = breaks(self.source(span));
        if breaks(&text) > wanted {
            text = on_one_line(&text);
        }
        text += &"\n".repeat(wanted.saturating_sub(breaks(&text)));
        self.replace(span, text);
    }

    /// An item with its doc comment and its `;`.
    pub(super) fn whole_item(&self, item: ItemId) -> Span {
        let mut span = self.ast[item].span;
        if let Some(doc) = &self.ast[item].doc {
            span.start = span.start.min(doc.start);
        }
        let rest = &self.program.sources[span.file].text()[span.end as usize..];
        match lexemes(rest).next() {
            _ if self.source(span).ends_with(';') => span,
            Some((Lexeme::Semicolon, token)) => Span { end: span.end + token.end as u32, ..span },
            _ => span,
        }
    }

    /// The files that change. The new declarations go at the end of `model`.
    pub(super) fn edited_files(mut self, model: FileId) -> Vec<(FileId, String)> {
        let mut files = Vec::new();
        for (id, file) in self.program.sources.iter().filter(|(_, it)| it.origin == Origin::User) {
            let edits: Vec<_> = self.edits.extract_if(.., |(span, _)| span.file == id).collect();
            let mut text =
                self.applied(Span { end: file.text().len() as u32, ..Span::top_of(id) }, edits);
            if id == model && !self.helpers.declarations.is_empty() {
                if let Some((last, token)) = lexemes(&text).last()
                    && last != Lexeme::Semicolon
                {
                    text.insert(token.end, ';');
                }
                text += "\n% Added by `mzty lower`.\n";
                text.extend(self.helpers.declarations.iter().map(|it| format!("{it};\n")));
            }
            if text != file.text() {
                files.push((id, text));
            }
        }
        files
    }
}

/// The same tokens, without the comments and line breaks between them.
fn on_one_line(text: &str) -> String {
    let mut line = String::new();
    let mut end = 0;
    for (_, token) in lexemes(text) {
        line += if token.start > end { " " } else { "" };
        end = token.end;
        line += &text[token];
    }
    line
}
