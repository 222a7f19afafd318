//! Text that was never meant as code.

use super::Recogniser;
use crate::diagnostics::Habit;
use crate::repair::candidate::{Candidate, Trust};
use crate::repair::site::Site;

pub(super) const HABITS: &[Recogniser] = &[fence, block_comment, line_comment, preamble];

/// The lines of backquotes around code in Markdown.
fn fence(site: &Site) -> Option<Candidate> {
    let line = site.line(site.at);
    let language = site.text[line.clone()].trim_start().strip_prefix("```")?;
    let holds_code = language.split('%').next().is_some_and(|text| text.contains([';', ':']));
    let line_end = site.text[line.end..].find('\n').map_or(0, |length| length + 1);
    let edit = site.edit(line.start..line.end + line_end, "");
    (!holds_code).then(|| Candidate::new(Habit::MarkdownFence, [edit]).trust(Trust::Evident))
}

/// Python's `"""`, Pascal's `(*` and HTML's `<!--`.
fn block_comment(site: &Site) -> Option<Candidate> {
    let start = site.start(0);
    let rest = &site.text[start..];
    let delimiters = [("\"\"\"", "\"\"\""), ("'''", "'''"), ("(*", "*)"), ("<!--", "-->")];
    let (opener, closer) = delimiters.into_iter().find(|(opener, _)| rest.starts_with(opener))?;
    let inner = start + opener.len();
    let end = inner + site.text[inner..].find(closer)?;
    let edits = [site.edit(start..inner, "/* "), site.edit(end..end + closer.len(), " */")];
    let candidate = Candidate::new(Habit::ForeignComment, edits).trust(Trust::Evident);
    (!site.text[inner..end].contains("*/")).then_some(candidate)
}

/// A comment of another language where an item should start, and the like lines after it.
fn line_comment(site: &Site) -> Option<Candidate> {
    let mut start = site.start(0);
    let rest = &site.text[start..];
    let marker =
        ["//", "#", "-- ", "---", "\\ "].into_iter().find(|&mark| rest.starts_with(mark))?;
    if rest.starts_with("#include") || rest.starts_with("#define") {
        return None;
    }
    let marker = marker.trim_end();
    let mut edits = Vec::new();
    for line in rest.split_inclusive('\n').take_while(|line| line.trim().starts_with(marker)) {
        let indented = start + line.len() - line.trim_start().len();
        edits.push(site.edit(indented..indented + marker.len(), "%"));
        start += line.len();
    }
    Some(Candidate::new(Habit::ForeignComment, edits).trust(Trust::Evident))
}

/// The lines with which other modelling languages open and close their sections.
fn preamble(site: &Site) -> Option<Candidate> {
    const LINES: &[&str] = &[
        "using cp",
        "using cplex",
        "model",
        "data",
        "end",
        "subject to",
        "such that",
        "s.t.",
        "st",
        "constraints",
        "variables",
        "parameters",
        "bounds",
        "objective",
    ];
    let line = site.line(0);
    let words = site.text[line].trim().trim_end_matches([';', ':']).to_lowercase();
    // `subject to` may also stand on a line of its own before a block.
    let opens_block = site.is(2, "{");
    let edit = site.before(0, "% ");
    (LINES.contains(&words.as_str()) && !opens_block)
        .then(|| Candidate::new(Habit::Preamble, [edit]).trust(Trust::Evident))
}

/// A line of words where an item should start.
pub(super) fn sentence(site: &Site) -> Option<Candidate> {
    let line = site.text[site.start(0)..site.line(0).end].trim_start_matches(['*', '-', '>', ' ']);
    let is_word = |word: &&str| {
        let bare = word.trim_matches(|character: char| character.is_ascii_punctuation());
        !bare.is_empty() && bare.chars().all(|letter| letter.is_alphabetic() || letter == '\'')
    };
    let words = line.split_whitespace().take_while(is_word).count();
    let is_heading = site.is(0, "*") && words > 0;
    let starts_as_prose = line.starts_with(char::is_uppercase) && site.at <= 4;
    let is_prose = (is_heading || words >= 3 && starts_as_prose) && !line.contains([';', '=']);
    (is_prose && site.starts_line(0))
        .then(|| Candidate::new(Habit::Prose, [site.before(0, "% ")]).trust(Trust::Evident))
}
