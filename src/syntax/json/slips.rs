//! Reads on past the habits of Python, JavaScript and `.dzn` files, and notes how to mend each.

use super::token::JsonToken;
use super::{JsonParser, Parsed};
use crate::diagnostics::{Finding, Findings, JsonSlip, SyntaxProblem};
use crate::source::{Span, TextEdit};
use crate::syntax::{Expr, Name};

/// The slips of one file. A habit is one mistake, however often it shows.
#[derive(Default)]
pub(super) struct Slips {
    habits: Vec<Habit>,
    count: usize,
}

struct Habit {
    slip: JsonSlip,
    first: Span,
    edits: Vec<TextEdit>,
}

impl Slips {
    /// Notes a slip, and gives the edits for its kind.
    pub(super) fn note(&mut self, slip: JsonSlip, span: Span) -> &mut Vec<TextEdit> {
        self.count += 1;
        let known = self.habits.iter().position(|habit| habit.slip == slip);
        let position = known.unwrap_or_else(|| {
            self.habits.push(Habit { slip, first: span, edits: Vec::new() });
            self.habits.len() - 1
        });
        &mut self.habits[position].edits
    }

    /// Notes a slip that `replacement` is sure to mend.
    pub(super) fn mend(&mut self, slip: JsonSlip, span: Span, replacement: impl Into<String>) {
        self.note(slip, span).push(span.replace(replacement));
    }

    pub(super) fn count(&self) -> usize {
        self.count
    }

    pub(super) fn report(self, findings: &mut Findings) {
        for Habit { slip, first, mut edits } in self.habits {
            edits.sort();
            findings.push(Finding::new(first, SyntaxProblem::JsonSlip { slip, edits }));
        }
    }
}

impl JsonParser<'_> {
    /// Takes the rest of the comment whose opener is the current token.
    pub(super) fn skip_comment(&mut self) {
        let rest = self.tokens.remainder();
        let opener = self.span();
        let length = if self.token == Some(JsonToken::BlockComment) {
            rest.find("*/").map(|end| end + 2)
        } else {
            Some(rest.find(['\r', '\n']).unwrap_or(rest.len()))
        };
        // `50%` and `7//2` are no comments, and an unclosed one may hide data.
        let follows_digit = self.tokens.source()[..opener.start as usize]
            .ends_with(|character: char| character.is_ascii_digit());
        self.tokens.bump(length.unwrap_or(rest.len()));
        if length.is_some() && !follows_digit {
            self.slips.mend(JsonSlip::Comment, self.span(), "");
        } else {
            self.slips.note(JsonSlip::Comment, opener);
        }
    }

    pub(super) fn unquoted_key(&mut self) -> Option<Name> {
        let word = self.tokens.slice();
        if self.token != Some(JsonToken::Word) {
            return None;
        }
        self.slips.mend(JsonSlip::UnquotedKey, self.span(), format!("\"{word}\""));
        self.bump();
        Some(self.ast.names.intern(word))
    }

    pub(super) fn eat_single_quoted(&mut self) -> bool {
        if self.token == Some(JsonToken::SingleQuoted) {
            let replacement = double_quoted(self.tokens.slice());
            self.slips.mend(JsonSlip::SingleQuotes, self.span(), replacement);
        }
        self.eat(JsonToken::SingleQuoted)
    }

    pub(super) fn eat_equals_sign(&mut self) -> bool {
        if self.token == Some(JsonToken::Equals) {
            self.slips.mend(JsonSlip::EqualsSign, self.span(), ":");
        }
        self.eat(JsonToken::Equals)
    }

    /// Supposes a comma, if a space and then a string, a list or an object follow a value.
    /// Two numbers may be one with a space in it.
    pub(super) fn supply_comma(&mut self) -> bool {
        let is_missing = self.previous_end < self.span().start
            && matches!(
                self.token,
                Some(JsonToken::Text | JsonToken::OpenBracket | JsonToken::OpenBrace)
            );
        if is_missing {
            let gap = Span { file: self.file, start: self.previous_end, end: self.previous_end };
            self.slips.mend(JsonSlip::MissingComma, gap, ",");
        }
        is_missing
    }

    /// A Python tuple. Brackets round one value may be mere grouping, and get no edit.
    pub(super) fn round_array(&mut self) -> Parsed<Expr> {
        let opener = self.span();
        let array = self.array(JsonToken::CloseParen)?;
        let closer = Span { start: self.previous_end - 1, end: self.previous_end, ..opener };
        let edits = self.slips.note(JsonSlip::RoundBrackets, opener);
        if !matches!(array, Expr::JsonArray { length: 1, .. }) {
            edits.extend([opener.replace("["), closer.replace("]")]);
        }
        Ok(array)
    }

    /// A word, a number or a range that is no JSON value.
    pub(super) fn foreign_value(&mut self) -> Expr {
        let spelling = self.tokens.slice();
        let (slip, replacement) = match (self.token, spelling.split_once("..")) {
            (_, Some((low, high))) => {
                (JsonSlip::Range, Some(format!("{{\"set\": [[{low}, {high}]]}}")))
            }
            (Some(JsonToken::LooseNumber), _) => {
                (JsonSlip::LooseNumber, Some(strict_number(spelling)))
            }
            _ => foreign_word(spelling),
        };
        let span = self.span();
        self.slips
            .note(slip, span)
            .extend(replacement.map(|replacement| span.replace(replacement)));
        self.bump();
        Expr::Missing
    }
}

fn foreign_word(word: &str) -> (JsonSlip, Option<String>) {
    let lower = word.to_lowercase();
    match lower.as_str() {
        "true" | "false" => (JsonSlip::Truth, Some(lower)),
        "none" | "null" | "nil" | "<>" => (JsonSlip::Absence, Some("null".to_owned())),
        "_" => (JsonSlip::Anonymous, None),
        "nan" | "inf" | "-inf" | "infinity" | "-infinity" => (JsonSlip::NotFinite, None),
        _ => (JsonSlip::UnquotedText, None),
    }
}

fn strict_number(loose: &str) -> String {
    let sign = if loose.starts_with('-') { "-" } else { "" };
    let digits = loose.trim_start_matches(['+', '-']);
    let before = if digits.starts_with('.') { "0" } else { "" };
    format!("{sign}{before}{digits}")
}

fn double_quoted(single_quoted: &str) -> String {
    let mut text = String::from('"');
    let mut characters = single_quoted[1..single_quoted.len() - 1].chars();
    while let Some(character) = characters.next() {
        match character {
            '"' => text.push_str("\\\""),
            '\\' => match characters.next() {
                Some('\'') => text.push('\''),
                escaped => text.extend(std::iter::once('\\').chain(escaped)),
            },
            _ => text.push(character),
        }
    }
    text + "\""
}
