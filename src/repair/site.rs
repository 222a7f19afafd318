//! The tokens of an item that does not parse, and ways to move among them.

use std::ops::Range;

use crate::diagnostics::SyntaxProblem;
use crate::source::{Span, TextEdit};
use crate::syntax::{Failure, Lexeme, lexemes};

/// How far past the item tokens are read, for the blocks of other languages, which hold `;`.
const LOOKAHEAD: usize = 4_000;

/// The words at which any expression ends.
const SEPARATORS: &[&str] = &[
    ";",
    ",",
    "|",
    "then",
    "else",
    "elseif",
    "endif",
    "where",
    "constraint",
    "solve",
    "output",
    "minimize",
    "maximize",
];
pub(super) const CONNECTIVES: &[&str] =
    &["/\\", "\\/", "->", "<-", "<->", "xor", "∧", "∨", "→", "←", "↔"];
pub(super) const COMPARISONS: &[&str] = &["<", "<=", ">", ">=", "=", "==", "!=", "≤", "≥", "≠"];

/// Tokens are named by their positions, from 0 at the start of the item. A position past the last
/// token has an empty spelling, so looking ahead needs no check.
pub(super) struct Site<'a> {
    /// The whole file.
    pub(super) text: &'a str,
    pub(super) failure: &'a Failure,
    pub(super) problem: &'a SyntaxProblem,
    /// The token at which the parser stopped.
    pub(super) at: usize,
    /// The `;` that ends the item, or else the token after the item.
    pub(super) end: usize,
    tokens: Vec<(Lexeme, Range<usize>)>,
    /// For each bracket, the other of its pair.
    partners: Vec<Option<usize>>,
}

impl<'a> Site<'a> {
    pub(super) fn new(text: &'a str, failure: &'a Failure, problem: &'a SyntaxProblem) -> Site<'a> {
        let item = failure.item.range();
        let tokens: Vec<_> = lexemes(&text[item.start..])
            .map(|(lexeme, range)| (lexeme, range.start + item.start..range.end + item.start))
            .take_while(|(_, range)| range.start < item.end + LOOKAHEAD)
            .collect();
        let at = tokens.partition_point(|(_, range)| range.start < failure.stop as usize);
        let mut end = tokens.partition_point(|(_, range)| range.start < item.end);
        end -= usize::from(end > 0 && tokens[end - 1].0 == Lexeme::Semicolon);
        let partners = pair_brackets(&tokens);
        Site { text, failure, problem, at, end, tokens, partners }
    }

    pub(super) fn word(&self, token: usize) -> &'a str {
        self.tokens.get(token).map_or("", |(_, range)| &self.text[range.clone()])
    }

    pub(super) fn is(&self, token: usize, word: &str) -> bool {
        self.word(token) == word
    }

    pub(super) fn is_any(&self, token: usize, words: &[&str]) -> bool {
        words.contains(&self.word(token))
    }

    /// Whether `words` stand in a row from `first` on, in whatever case.
    pub(super) fn reads(&self, first: usize, words: &[&str]) -> bool {
        words.iter().zip(first..).all(|(word, token)| self.word(token).eq_ignore_ascii_case(word))
    }

    fn lexeme(&self, token: usize) -> Option<Lexeme> {
        self.tokens.get(token).map(|(lexeme, _)| *lexeme)
    }

    pub(super) fn is_name(&self, token: usize) -> bool {
        self.lexeme(token) == Some(Lexeme::Name)
    }

    pub(super) fn is_number(&self, token: usize) -> bool {
        self.word(token).starts_with(|first: char| first.is_ascii_digit())
    }

    pub(super) fn opens(&self, token: usize) -> bool {
        matches!(self.lexeme(token), Some(Lexeme::Open | Lexeme::OpenParen | Lexeme::OpenBrace))
    }

    pub(super) fn closes(&self, token: usize) -> bool {
        self.lexeme(token) == Some(Lexeme::Close)
    }

    /// The token before the one at which the parser stopped; no token at the start of the item.
    pub(super) fn previous(&self) -> usize {
        self.at.checked_sub(1).unwrap_or(self.tokens.len())
    }

    pub(super) fn partner(&self, bracket: usize) -> Option<usize> {
        *self.partners.get(bracket)?
    }

    /// The closing bracket, if `token` is the opening `bracket` and has one.
    pub(super) fn closer_of(&self, token: usize, bracket: &str) -> Option<usize> {
        self.partner(token).filter(|_| self.is(token, bracket))
    }

    /// Whether a bracket of the item lacks its partner, so that this may be the real mistake.
    pub(super) fn has_stray_bracket(&self) -> bool {
        let is_bracket = |&token: &usize| self.opens(token) || self.closes(token);
        (0..self.end).filter(is_bracket).any(|it| self.partner(it).is_none_or(|it| it > self.end))
    }

    /// Whether the item's last token is inside brackets, which are all closed before `end`.
    pub(super) fn is_balanced(&self, end: usize) -> bool {
        let is_closed = |token: usize| !self.opens(token) || self.partner(token).is_some();
        self.enclosing(self.end).is_some() && (0..end).all(is_closed)
    }

    /// The innermost bracket that is open at `token`.
    pub(super) fn enclosing(&self, token: usize) -> Option<usize> {
        let first = self.siblings_before(token).last().unwrap_or(token);
        first.checked_sub(1)
    }

    /// The tokens from `first` up to the closing bracket, without those in further brackets.
    pub(super) fn siblings(&self, first: usize) -> impl Iterator<Item = usize> {
        let next = |&token: &usize| Some(self.group_end(token));
        std::iter::successors(Some(first), next)
            .take_while(|&token| token < self.tokens.len() && !self.closes(token))
    }

    /// The same backwards, from the token before `last`.
    pub(super) fn siblings_before(&self, last: usize) -> impl Iterator<Item = usize> {
        let previous = |&token: &usize| {
            let before = token.checked_sub(1).filter(|&before| !self.opens(before))?;
            Some(if self.closes(before) { self.partner(before).unwrap_or(before) } else { before })
        };
        std::iter::successors(Some(last), previous).skip(1)
    }

    /// The token after `token`, or after its closing bracket.
    pub(super) fn group_end(&self, token: usize) -> usize {
        self.partner(token).filter(|_| self.opens(token)).unwrap_or(token) + 1
    }

    /// The first sibling in `range` that is one of `words`.
    pub(super) fn find(&self, range: Range<usize>, words: &[&str]) -> Option<usize> {
        self.find_all(range, words).next()
    }

    pub(super) fn find_all(
        &self,
        range: Range<usize>,
        words: &[&str],
    ) -> impl Iterator<Item = usize> {
        self.siblings(range.start)
            .take_while(move |&token| token < range.end)
            .filter(move |&token| self.is_any(token, words))
    }

    /// The token after the expression that starts at `first` and holds none of `operators`.
    pub(super) fn expression_end(&self, first: usize, operators: &[&[&str]]) -> usize {
        let mut end = first;
        let mut open_ifs = 0;
        for token in self.siblings(first) {
            if token == self.end || open_ifs == 0 && self.separates(token, operators) {
                break;
            }
            open_ifs += i32::from(self.is(token, "if")) - i32::from(self.is(token, "endif"));
            end = self.group_end(token);
        }
        end
    }

    /// The first token of the expression that ends before `end` and holds none of `operators`.
    pub(super) fn expression_start(&self, end: usize, operators: &[&[&str]]) -> usize {
        let is_inside = |&token: &usize| {
            !self.separates(token, operators)
                && !self.is_any(token, &["if", ":"])
                && !self.defines(token)
        };
        self.siblings_before(end).take_while(is_inside).last().unwrap_or(end)
    }

    fn separates(&self, token: usize, operators: &[&[&str]]) -> bool {
        self.is_any(token, SEPARATORS) || operators.iter().any(|set| self.is_any(token, set))
    }

    /// Whether `token` is the `=` of a declaration, or the `in` of a `let`.
    fn defines(&self, token: usize) -> bool {
        let follows_declared_name = token == 1 || token > 1 && self.is(token - 2, ":");
        let is_first_equals =
            || !self.is(0, "constraint") && self.find(0..token + 1, &["="]) == Some(token);
        self.is(token, "=") && (follows_declared_name || is_first_equals())
            || self.is(token, "in") && token > 0 && self.is(token - 1, "}")
    }

    /// The offset at which `token` starts, or the last token ends.
    pub(super) fn start(&self, token: usize) -> usize {
        self.tokens.get(token).map_or_else(|| self.stop(token), |(_, range)| range.start)
    }

    /// The offset at which `token` ends.
    pub(super) fn stop(&self, token: usize) -> usize {
        let last = self.tokens.get(token).or(self.tokens.last());
        last.map_or(self.failure.item.start as usize, |(_, range)| range.end)
    }

    pub(super) fn bytes(&self, tokens: Range<usize>) -> Range<usize> {
        let start = self.start(tokens.start);
        start..if tokens.is_empty() { start } else { self.stop(tokens.end - 1) }
    }

    pub(super) fn slice(&self, tokens: Range<usize>) -> &'a str {
        &self.text[self.bytes(tokens)]
    }

    /// The spaces and comments before `token`.
    pub(super) fn gap_before(&self, token: usize) -> &'a str {
        token.checked_sub(1).map_or("", |before| &self.text[self.stop(before)..self.start(token)])
    }

    /// The line that holds `token`, without its line end.
    pub(super) fn line(&self, token: usize) -> Range<usize> {
        let offset = self.start(token);
        let start = self.text[..offset].rfind('\n').map_or(0, |newline| newline + 1);
        start..offset + self.text[offset..].lines().next().map_or(0, str::len)
    }

    pub(super) fn starts_line(&self, token: usize) -> bool {
        self.text[self.line(token).start..self.start(token)].trim().is_empty()
    }

    pub(super) fn span(&self, bytes: Range<usize>) -> Span {
        Span { start: bytes.start as u32, end: bytes.end as u32, ..self.failure.item }
    }

    pub(super) fn edit(&self, bytes: Range<usize>, text: impl Into<String>) -> TextEdit {
        self.span(bytes).replace(text)
    }

    pub(super) fn replace(&self, tokens: Range<usize>, text: impl Into<String>) -> TextEdit {
        self.edit(self.bytes(tokens), text)
    }

    pub(super) fn swap(&self, token: usize, text: impl Into<String>) -> TextEdit {
        self.replace(token..token + 1, text)
    }

    /// Replaces `token` with `text`, and gives a word the spaces that it needs.
    pub(super) fn swap_spaced(&self, token: usize, text: &str) -> TextEdit {
        let space = |token: usize| if self.gap_before(token).is_empty() { " " } else { "" };
        self.swap(token, format!("{}{text}{}", space(token), space(token + 1)))
    }

    /// Removes the tokens, with the spaces before them on their line.
    pub(super) fn remove(&self, tokens: Range<usize>) -> TextEdit {
        let gap = self.gap_before(tokens.start);
        let bytes = self.bytes(tokens);
        let is_only_spaces = gap.bytes().all(|byte| byte == b' ');
        let is_followed = self.text[bytes.end..].starts_with(|next: char| next.is_alphanumeric());
        let spaces = if is_only_spaces && !is_followed { gap.len() } else { 0 };
        // Without its comma, `2,5` would be another number.
        let joins =
            is_followed && self.text[..bytes.start].ends_with(|last: char| last.is_alphanumeric());
        self.edit(bytes.start - spaces..bytes.end, if joins { " " } else { "" })
    }

    /// Replaces the tokens with `text`, which takes the place of the spaces after them too.
    pub(super) fn replace_lead(&self, tokens: Range<usize>, text: impl Into<String>) -> TextEdit {
        let bytes = self.bytes(tokens);
        let spaces = self.text[bytes.end..].bytes().take_while(|&byte| byte == b' ').count();
        self.edit(bytes.start..bytes.end + spaces, text)
    }

    pub(super) fn before(&self, token: usize, text: impl Into<String>) -> TextEdit {
        self.replace(token..token, text)
    }

    /// Inserts `text` right after the token before `end`.
    pub(super) fn ending(&self, end: usize, text: impl Into<String>) -> TextEdit {
        let offset = end.checked_sub(1).map_or(self.start(0), |last| self.stop(last));
        self.edit(offset..offset, text)
    }
}

/// Any closing bracket closes the last open one, so that `[| … ]` is a pair too.
fn pair_brackets(tokens: &[(Lexeme, Range<usize>)]) -> Vec<Option<usize>> {
    let mut partners = vec![None; tokens.len()];
    let mut open = Vec::new();
    for (token, (lexeme, _)) in tokens.iter().enumerate() {
        match lexeme {
            Lexeme::Open | Lexeme::OpenParen | Lexeme::OpenBrace => open.push(token),
            Lexeme::Close => {
                if let Some(opener) = open.pop() {
                    partners[opener] = Some(token);
                    partners[token] = Some(opener);
                }
            }
            _ => {}
        }
    }
    partners
}
