//! Diagnostics of models, and quick fixes.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, between, list, text};

#[test]
fn an_edit_brings_diagnostics_unasked() {
    let mut client = Client::with_model("int: teams = 12 / 2;");
    let published = client.receive()["params"].take();
    let error = &published["diagnostics"][0];
    assert_eq!(
        (&published["version"], &error["severity"], &error["source"]),
        (&json!(1), &json!(1), &json!("mzty"))
    );
    assert!(text(&error["message"]).contains("\nhelp: "));
    client.replace("model.mzn", "int: teams = 6;");
    assert_eq!(client.receive()["params"]["diagnostics"], json!([]));
}

#[test]
fn closing_clears_them() {
    let mut client = Client::with_model("int: n = 0.5;");
    assert_eq!(client.problems("model.mzn"), ["type-mismatch 0:9-12"]);
    client.close("model.mzn");
    assert_eq!(client.problems("model.mzn"), [""; 0]);
}

#[test]
fn only_a_safe_fix_is_preferred() {
    let mut client = Client::with_model("int: teams = 12 / 2; int: buses = 12 / 5;");
    let at = json!({ "range": between((0, 0), (0, 0)), "context": { "diagnostics": [] } });
    let offered = client.ask("codeAction", at);
    assert_eq!([&offered[0]["isPreferred"], &offered[1]["isPreferred"]], [true, false]);
}

#[test]
fn a_quick_fix_repairs_the_model() {
    let mut client = Client::with_model("int: n = 1;\nint: teams = 12 / 2;");
    let mut actions = |line, only: Value| {
        let context = json!({ "diagnostics": [], "only": only });
        client.ask(
            "codeAction",
            json!({ "range": between((line, 0), (line, 0)), "context": context }),
        )
    };
    assert_eq!(actions(0, Value::Null), json!([]));
    assert_eq!(actions(1, json!(["refactor"])), json!([]));
    let offered = actions(1, json!(["quickfix"]));
    assert_eq!(list(&offered).len(), 1);
    assert_eq!(client.applied(&offered[0]["edit"])[0].1, "int: n = 1;\nint: teams = 12 div 2;");
}

#[test]
fn a_buffer_is_preferred_and_its_includer_rechecked() {
    let mut client = Client::start();
    client.save("limits.mzn", "int: limit = 3;");
    client.open("model.mzn", "include \"limits.mzn\";\nint: n = limit;");
    assert_eq!(client.problems("model.mzn"), [""; 0]);
    client.open("limits.mzn", "int: limit = 3;");
    client.replace("limits.mzn", "float: limit = 3.5;");
    assert_eq!(client.problems("model.mzn"), ["type-mismatch 1:9-14"]);
    client.close("limits.mzn");
    assert_eq!(client.problems("model.mzn"), [""; 0]);
}

#[test]
fn an_included_file_sees_the_names_of_its_includer() {
    let mut client = Client::start();
    client.open("part.mzn", "int: twice = 2 * n;");
    client.open("model.mzn", "include \"part.mzn\"; int: n = 1;");
    assert_eq!(client.problems("part.mzn"), [""; 0]);
    client.replace("model.mzn", "include \"part.mzn\"; float: n = 1.5;");
    assert_eq!(client.problems("part.mzn"), ["type-mismatch 0:13-18"]);
    assert_eq!(client.problems("model.mzn"), [""; 0]);
    client.close("model.mzn");
    assert_eq!(client.problems("part.mzn"), ["undefined-name 0:17-18"]);
}

#[test]
fn an_error_in_a_closed_file_shows_at_its_include() {
    let mut client = Client::start();
    client.save("outer.mzn", "include \"inner.mzn\"; include \"model.mzn\";");
    client.save("inner.mzn", "include \"outer.mzn\"; int: n = 0.5;");
    client.open("model.mzn", "include \"outer.mzn\";");
    assert_eq!(client.problems("model.mzn"), ["type-mismatch 0:8-19"]);
    let error = client.diagnostics("model.mzn").remove(0);
    assert_eq!(client.name_of(&error["relatedInformation"][0]["location"]["uri"]), "inner.mzn");
    client.save("inner.mzn", "int: n = 5;");
    client.notify("workspace/didChangeWatchedFiles", json!({ "changes": [] }));
    assert_eq!(client.problems("model.mzn"), [""; 0]);
}

#[test]
fn an_optional_trap_is_a_hint_and_the_others_are_warnings() {
    let mut client = Client::with_model("var int: x; constraint fix(x) > 0;");
    let published = client.published("model.mzn");
    let found: Vec<_> = published.iter().map(|it| json!([it["code"], it["severity"]])).collect();
    assert_eq!(found, [json!(["unbounded-decision", 4]), json!(["fix-of-decision", 2])]);
}

#[test]
fn repairs_are_sought_for_the_first_syntax_errors() {
    let model: String = (0..7).map(|line| format!("int: n{line} = (1 + 2;\n")).collect();
    let mut client = Client::with_model(&model);
    assert_eq!(client.problems("model.mzn").len(), 7);
    let everywhere = json!({ "range": between((0, 0), (7, 0)), "context": { "diagnostics": [] } });
    assert_eq!(list(&client.ask("codeAction", everywhere)).len(), 5);
}
