//! A diagnostic drawn over its source lines.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Origin, Renderer, Snippet};

use super::escape::is_unsafe;
use super::{Diagnostic, printable};
use crate::diagnostics::Severity;
use crate::source::{Location, Sources};

/// Places this many lines apart are drawn in one snippet; a longer one shows its first line only.
const NEARBY_LINES: u32 = 30;
/// A line of more bytes than this is cut down to the part around the place.
const LONG_LINE: usize = 400;
const CONTEXT: usize = 40;

struct Mark<'a> {
    location: &'a Location,
    kind: AnnotationKind,
    caption: &'a str,
}

pub(super) fn render(diagnostic: &Diagnostic, sources: &Sources, colour: bool) -> String {
    let level = match diagnostic.severity {
        Severity::Error => Level::ERROR,
        Severity::Warning => Level::WARNING,
        Severity::Note => Level::NOTE,
    };
    let mut group =
        Group::with_title(level.primary_title(printable(&diagnostic.message)).id(diagnostic.code));
    let primary = Mark {
        location: &diagnostic.location,
        kind: AnnotationKind::Primary,
        caption: &diagnostic.caption,
    };
    let labels = diagnostic.labels.iter().map(|label| Mark {
        location: &label.location,
        kind: AnnotationKind::Context,
        caption: &label.message,
    });
    let is_about_the_list = diagnostic.code == "too-many-diagnostics";
    let mut marks: Vec<Mark> =
        std::iter::once(primary).chain(labels).filter(|_| !is_about_the_list).collect();
    while let Some(first) = marks.first().map(|mark| mark.location) {
        let window = Window::around(first, &marks, sources);
        let shown: Vec<Mark> = marks
            .extract_if(.., |mark| {
                std::ptr::eq(mark.location, first) || window.holds(mark.location)
            })
            .collect();
        group = window.draw(group, &shown, sources);
    }
    let notes = diagnostic.notes.iter().map(|note| Level::NOTE.message(printable(note)));
    let help = diagnostic.help.iter().map(|help| Level::HELP.message(printable(help)));
    let renderer = if colour { Renderer::styled() } else { Renderer::plain() };
    let drawn = renderer.render(&[group.elements(notes.chain(help))]);
    // A clipped snippet has its place on a line of its own, and then gets an empty one as well.
    let is_empty_place = |line: &str| {
        line.contains(":::") && anstream::adapter::strip_str(line).to_string().trim() == ":::"
    };
    drawn.lines().filter(|line| !is_empty_place(line)).collect::<Vec<_>>().join("\n")
}

/// The bytes of a file that one snippet shows. The renderer indexes all that it is given.
struct Window<'a> {
    anchor: &'a Location,
    range: Range<usize>,
    first_line: u32,
    is_clipped: bool,
}

impl<'a> Window<'a> {
    fn around(anchor: &'a Location, marks: &[Mark], sources: &Sources) -> Window<'a> {
        let file = &sources[anchor.span.file];
        let line = |number: u32| file.line_range(number).unwrap_or_default();
        let is_near = |other: &&Location| {
            other.span.file == anchor.span.file
                && other.line.abs_diff(anchor.line).max(other.end_line.abs_diff(anchor.line))
                    <= NEARBY_LINES
        };
        let near = || {
            marks
                .iter()
                .map(|mark| mark.location)
                .filter(is_near)
                .chain([anchor].into_iter().filter(is_near))
        };
        let first_line = near().map(|location| location.line).fold(anchor.line, u32::min);
        let last_line = near().map(|location| location.end_line).fold(anchor.line, u32::max);
        let candidates = [first_line..=last_line, anchor.line..=anchor.line];
        if let Some(lines) = candidates
            .into_iter()
            .find(|lines| lines.clone().all(|number| line(number).len() <= LONG_LINE))
        {
            return Window {
                anchor,
                range: line(*lines.start()).start..line(*lines.end()).end,
                first_line: *lines.start(),
                is_clipped: false,
            };
        }
        let whole = line(anchor.line);
        let place = anchor.span.range();
        let text = file.text();
        let start = text.floor_char_boundary(place.start.saturating_sub(CONTEXT).max(whole.start));
        let end = text
            .floor_char_boundary((place.end.min(place.start + CONTEXT) + CONTEXT).min(whole.end));
        Window { anchor, range: start..end.max(start), first_line: anchor.line, is_clipped: true }
    }

    fn holds(&self, location: &Location) -> bool {
        location.span.file == self.anchor.span.file
            && self.range.contains(&(location.span.start as usize))
    }

    fn draw<'g>(&self, group: Group<'g>, marks: &[Mark<'g>], sources: &Sources) -> Group<'g> {
        let raw = &sources[self.anchor.span.file].text()[self.range.clone()];
        let tame = |text: &str| {
            text.replace('\r', " ").replace(
                |character| is_unsafe(character) && !matches!(character, '\n' | '\t'),
                "\u{FFFD}",
            )
        };
        let offset = |offset: u32| {
            tame(
                &raw[..(offset as usize).clamp(self.range.start, self.range.end)
                    - self.range.start],
            )
            .len()
        };
        let annotations = marks.iter().map(|mark| {
            let annotation =
                mark.kind.span(offset(mark.location.span.start)..offset(mark.location.span.end));
            annotation.label(Some(printable(mark.caption)).filter(|caption| !caption.is_empty()))
        });
        let snippet = Snippet::source(tame(raw) + "\n")
            .line_start(self.first_line as usize)
            .annotations(annotations);
        let path = printable(&self.anchor.file).into_owned();
        if self.is_clipped {
            // The renderer would count the column from the start of the clipped text.
            group
                .element(
                    Origin::path(path)
                        .line(self.anchor.line as usize)
                        .char_column(self.anchor.column as usize),
                )
                .element(snippet)
        } else {
            group.element(snippet.path(path))
        }
    }
}
