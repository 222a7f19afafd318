//! The call whose arguments are being written at a place. It is found among the tokens, since
//! a call that is still open often has no tree.

use std::ops::Range;

use super::{Overload, Snapshot};
use crate::source::FileId;
use crate::syntax::{Lexeme, PatternId, lexemes};

/// Every overload that the call might mean.
pub(crate) struct OpenCall {
    pub(crate) candidates: Vec<OpenOverload>,
    /// The one that wins or, while none does, the first with room for the argument.
    pub(crate) likeliest: usize,
}

pub(crate) struct OpenOverload {
    pub(crate) overload: Overload,
    /// The bytes of each parameter in the signature.
    pub(crate) parameters: Vec<Range<usize>>,
    /// The parameter that the argument at the cursor is for.
    pub(crate) current: Option<usize>,
}

/// A bracket that is open at the cursor.
struct Bracket {
    opener: Lexeme,
    callee: Option<Range<usize>>,
    commas: usize,
    /// The name of the current argument, if it has one.
    label: Option<Range<usize>>,
}

impl Snapshot {
    pub(crate) fn open_call(&self, file: FileId, offset: u32) -> Option<OpenCall> {
        let text = self.program.sources[file].text().get(..offset as usize)?;
        let (callee, bracket) = open_brackets(text)
            .into_iter()
            .rev()
            .find_map(|bracket| Some((bracket.callee.clone()?, bracket)))?;
        let name = &text[callee.clone()];
        let candidate = |overload: Overload| {
            let parameters = parameters_of(&overload.signature);
            let current = match bracket.label.clone() {
                Some(label) => parameters.iter().position(|parameter| {
                    let declared = overload.signature[parameter.clone()].split(" = ").next();
                    declared
                        .is_some_and(|own| own.ends_with(&format!(": {}", &text[label.clone()])))
                }),
                None => Some(bracket.commas).filter(|&position| position < parameters.len()),
            };
            OpenOverload { overload, parameters, current }
        };
        let candidates: Vec<_> = self.overloads(name).into_iter().map(candidate).collect();
        let winner = self.raw_node_at(file, callee.start as u32).and_then(|node| node.declaration);
        let winner = winner.map(|declaration| self.listed_signature(declaration));
        let likeliest = (0..candidates.len()).min_by_key(|&position| {
            let OpenOverload { overload, current, .. } = &candidates[position];
            (current.is_none(), winner.as_ref() != Some(&overload.signature))
        })?;
        Some(OpenCall { candidates, likeliest })
    }

    /// The signature of a function as [`Snapshot::overloads`] spells it.
    fn listed_signature(&self, name: PatternId) -> String {
        let item = self.declarer(name).map(|(item, _)| item);
        let built_in = item.and_then(|item| self.program.built_in_declaration(item));
        built_in.map_or_else(|| self.signature(name), |declaration| declaration.signature())
    }
}

/// The brackets that are still open at the end of `text`, the outermost first.
fn open_brackets(text: &str) -> Vec<Bracket> {
    let mut open: Vec<Bracket> = Vec::new();
    let mut last_name = None;
    let mut name_starts_argument = false;
    let mut previous = Lexeme::Other;
    for (lexeme, bytes) in lexemes(text) {
        let name = last_name.take();
        match (lexeme, open.last_mut()) {
            (Lexeme::Name, _) => {
                name_starts_argument = matches!(previous, Lexeme::OpenParen | Lexeme::Comma);
                last_name = Some(bytes);
            }
            (Lexeme::OpenParen | Lexeme::OpenBrace | Lexeme::Open, _) => {
                let callee = name.filter(|_| lexeme == Lexeme::OpenParen);
                open.push(Bracket { opener: lexeme, callee, commas: 0, label: None });
            }
            (Lexeme::Close, _) => _ = open.pop(),
            (Lexeme::Comma, Some(bracket)) => {
                bracket.commas += 1;
                bracket.label = None;
            }
            (Lexeme::Colon, Some(bracket)) if name.is_some() && name_starts_argument => {
                bracket.label = name;
            }
            // Only the braces of a `let` hold a `;`. Whatever else is open was never closed.
            (Lexeme::Semicolon, _) => {
                while open.pop_if(|bracket| bracket.opener != Lexeme::OpenBrace).is_some() {}
            }
            _ => {}
        }
        previous = lexeme;
    }
    open
}

/// The parameters in `result: name(first, second)`.
fn parameters_of(signature: &str) -> Vec<Range<usize>> {
    let mut parameters = Vec::new();
    let mut current = None::<Range<usize>>;
    let mut depth = 0_usize;
    let mut is_past_result = false;
    for (lexeme, bytes) in lexemes(signature) {
        depth = depth.saturating_sub(usize::from(lexeme == Lexeme::Close));
        match (depth, lexeme) {
            (0, Lexeme::Colon) => is_past_result = true,
            _ if !is_past_result => {}
            (0, Lexeme::Close) => break,
            (0, _) => {}
            (1, Lexeme::Comma) => parameters.extend(current.take()),
            _ => current.get_or_insert(bytes.clone()).end = bytes.end,
        }
        depth +=
            usize::from(matches!(lexeme, Lexeme::OpenParen | Lexeme::OpenBrace | Lexeme::Open));
    }
    parameters.extend(current);
    parameters
}
