//! Semantic tokens and folds.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, list, text};

/// Each token as its text, its type and its modifiers.
fn tokens(model: &str) -> Vec<String> {
    let mut client = Client::spawn();
    let welcome = client.initialize(Client::capabilities(), Value::Null);
    let legend = &welcome["capabilities"]["semanticTokensProvider"]["legend"];
    client.open("model.mzn", model);
    let data = client.ask("semanticTokens/full", json!({}))["data"].take();
    let mut line = 0;
    let mut column = 0;
    let mut tokens = Vec::new();
    for token in serde_json::from_value::<Vec<usize>>(data).unwrap().chunks(5) {
        line += token[0];
        column = token[1] + if token[0] == 0 { column } else { 0 };
        let units: Vec<u16> = model.lines().nth(line).unwrap().encode_utf16().collect();
        let name = String::from_utf16(&units[column..][..token[2]]).unwrap();
        let modifiers = list(&legend["tokenModifiers"]).iter().enumerate();
        let mut words = vec![&*name, text(&legend["tokenTypes"][token[3]])];
        words.extend(modifiers.filter(|(bit, _)| token[4] >> bit & 1 == 1).map(|it| text(it.1)));
        tokens.push(words.join(" "));
    }
    tokens
}

#[test]
fn decisions_are_told_from_parameters() {
    let model = "/* 𝛑 */ int: n; array [1..n] of var int: x;\n\
                 constraint forall(i in 1..n)(let { any: y = x[i] } in y > 'n');";
    let expected = [
        "n variable readonly declaration",
        "n variable readonly",
        "x variable declaration",
        "forall function defaultLibrary",
        "i variable readonly declaration",
        "n variable readonly",
        "y variable declaration",
        "x variable",
        "i variable readonly",
        "y variable",
        "n variable readonly",
    ];
    assert_eq!(tokens(model), expected);
}

#[test]
fn types_and_members_have_tokens_even_beside_an_error() {
    let expected = [
        "E enum declaration",
        "A enumMember declaration",
        "T type declaration",
        "E enum",
        "T type",
        "t variable declaration",
        "A enumMember",
    ];
    assert_eq!(tokens("enum E = {A}; type T = E; constraint nothing; var T: t = A;"), expected);
}

#[test]
fn items_blocks_includes_and_comments_fold() {
    let model = "% One\n% two\n\
                 include \"globals.mzn\"; % beside\n% alone\ninclude \"table.mzn\";\n\
                 /* three\n\nfour */\n\
                 constraint\n  forall(i in 1..2)(\n    i > 0\n  );\n\
                 string: s = \"/*\";\nint: n = 1;\n";
    for line_end in ["\n", "\r\n"] {
        let mut client = Client::with_model(&model.replace('\n', line_end));
        let folds = client.ask("foldingRange", json!({}));
        let brief = |fold: &Value| json!([fold["startLine"], fold["endLine"], fold["kind"]]);
        assert_eq!(
            list(&folds).iter().map(brief).collect::<Value>(),
            json!([
                [0, 1, "comment"],
                [2, 4, "imports"],
                [5, 7, "comment"],
                [8, 10, null],
                [9, 10, null]
            ])
        );
    }
}
