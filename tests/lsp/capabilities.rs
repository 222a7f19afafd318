//! The server sends a client only what it has said that it understands.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, between, list};

fn client_with(capabilities: Value, model: &str) -> Client {
    let mut client = Client::spawn();
    client.initialize(capabilities, Value::Null);
    client.open("model.mzn", model);
    client
}

#[test]
fn a_hover_is_in_the_first_format_that_both_know() {
    let offers = [
        (json!(["plaintext", "markdown"]), "plaintext"),
        (json!(["html", "markdown", "plaintext"]), "markdown"),
        (Value::Null, "plaintext"),
    ];
    for (formats, kind) in offers {
        let capabilities = json!({ "textDocument": { "hover": { "contentFormat": formats } } });
        let hover = client_with(capabilities, "int: ¦n;").ask("hover", json!({}));
        assert_eq!(hover["contents"]["kind"], kind);
    }
}

#[test]
fn providers_are_announced_in_forms_that_the_client_knows() {
    let bare = Client::spawn().initialize(json!({}), Value::Null)["capabilities"].take();
    assert_eq!([&bare["renameProvider"], &bare["codeActionProvider"]], [true, false]);
    let full = Client::spawn().initialize(Client::capabilities(), Value::Null);
    assert_eq!(full["capabilities"]["renameProvider"]["prepareProvider"], true);
    assert_eq!(full["capabilities"]["codeActionProvider"]["codeActionKinds"], json!(["quickfix"]));
}

#[test]
fn a_bare_client_gets_no_optional_fields() {
    let mut client = client_with(json!({}), "int: n; int: n; int: half = abs(¦4) / 2;");
    assert_eq!(client.diagnostics("model.mzn")[0].get("relatedInformation"), None);
    let at = json!({ "range": between((0, 0), (0, 0)), "context": { "diagnostics": [] } });
    assert_eq!(list(&client.ask("codeAction", at))[0].get("isPreferred"), None);
    let help = client.ask("signatureHelp", json!({}));
    assert_eq!(help["activeParameter"], 0);
    assert_eq!(help["signatures"][0].get("activeParameter"), None);
}

#[test]
fn newer_kinds_go_only_to_a_client_that_lists_its_own() {
    let kinds = |capabilities| {
        let mut client = client_with(capabilities, "enum E = {Aa}; constraint ¦");
        let items = client.ask("completion", json!({}));
        let item = list(&items).iter().find(|item| item["label"] == "Aa").unwrap();
        let symbols = client.ask("documentSymbol", json!({}));
        [item["kind"].clone(), symbols[1]["kind"].clone()]
    };
    assert_eq!(kinds(Client::capabilities()), [20, 22]);
    assert_eq!(kinds(json!({})), [12, 14]);
}

#[test]
fn models_and_data_are_watched() {
    let watching = json!({ "didChangeWatchedFiles": { "dynamicRegistration": true } });
    let mut client = client_with(json!({ "workspace": watching }), "");
    let request = client.receive();
    let watchers = list(&request["params"]["registrations"][0]["registerOptions"]["watchers"]);
    let patterns: Vec<_> = watchers.iter().map(|watcher| &watcher["globPattern"]).collect();
    assert_eq!(patterns, ["**/*.mzn", "**/*.dzn", "**/*.json", "**/mzty.toml"]);
}
