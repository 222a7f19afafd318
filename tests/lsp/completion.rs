//! Completion and signature help.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, list, range, text};

/// What is offered before the keywords, which is all that the model itself declares.
fn own_names(client: &mut Client, model: &str) -> String {
    client.replace("model.mzn", model);
    let items = client.ask("completion", json!({}));
    let own = list(&items).iter().take_while(|item| item["kind"] != 14);
    own.map(|item| text(&item["label"])).collect::<Vec<_>>().join(" ")
}

#[test]
fn names_in_scope_come_nearest_first() {
    let cases = [
        ("int: n; constraint forall(i in 1..n)(let { int: k = 1 } in ¦", "k i n"),
        ("array [1..2] of int: a; any: b = [a[¦] | i in 1..2];", "i a b"),
        ("constraint forall(i in 1..2, j in ¦, k in 1..2)(true);", "i"),
        ("constraint forall(i in 1..2 where ¦", "i"),
        ("constraint let { int: a = 1; int: b = ¦; int: c = 2 } in true;", "a"),
        ("test p(int: index) = in¦\nconstraint true;", "index p"),
        ("test p(int: hidden) = true; constraint ¦", "p"),
        ("enum E = {A}; int: n = case (A, 1) of (A, k) => ¦", "k E A n"),
        ("output [\"\\(¦)\" | i in 1..2];", "i"),
    ];
    let mut client = Client::with_model("");
    for (model, expected) in cases {
        assert_eq!(own_names(&mut client, model), expected, "{model}");
    }
}

#[test]
fn a_dot_brings_fields() {
    let cases = [
        ("record(int: age, string: name): r; int: n = r.¦", "age name"),
        ("array [1..2] of record(int: age): rs; constraint forall(r in rs)(r.a¦ > 1);", "age"),
        ("tuple(int, float): t; constraint t.¦\nconstraint true;", "1 2"),
        ("node City { int: size; }; test p(City: c) = c.¦", "size"),
    ];
    let mut client = Client::with_model("");
    for (model, expected) in cases {
        assert_eq!(own_names(&mut client, model), expected, "{model}");
    }
}

#[test]
fn nothing_is_offered_in_comments_strings_and_ranges() {
    let mut client = Client::with_model("");
    for model in ["% a ¦", "/* a¦ */ int: n;", "string: s = \"a¦\";"] {
        client.replace("model.mzn", model);
        assert_eq!(client.ask("completion", json!({})), Value::Null, "{model}");
    }
    client.replace("model.mzn", "var 1..¦");
    let typed_dot = json!({ "context": { "triggerKind": 2, "triggerCharacter": "." } });
    assert_eq!(client.ask("completion", typed_dot), Value::Null);
}

#[test]
fn a_library_name_brings_its_doc_and_any_include_that_it_needs() {
    let item = |model: &str, label: &str| {
        let items = Client::with_model(model).ask("completion", json!({}));
        list(&items).iter().find(|item| item["label"] == label).expect("it is offered").clone()
    };
    let circuit = item("constraint circ¦", "circuit");
    assert_eq!(range(&circuit["textEdit"]["range"]), "0:11-15");
    assert_eq!(circuit["additionalTextEdits"][0]["newText"], "include \"circuit.mzn\";\n");
    assert!(text(&circuit["detail"]).starts_with("var bool: circuit("));
    assert!(circuit["documentation"].is_string());
    for (model, label) in [
        ("include \"globals.mzn\"; constraint ¦", "circuit"),
        ("constraint ¦", "sum"),
        ("con¦", "constraint"),
    ] {
        assert_eq!(item(model, label).get("additionalTextEdits"), None);
    }
}

#[test]
fn signature_help_marks_the_overload_and_the_parameter() {
    let declarations = "test p(int: a) = true; test p(tuple(int, int): pair, int: b = 0) = true; \
        test p(string: s, float: c) = true;";
    let cases = [
        ("constraint p(¦", 0, "int: a"),
        ("constraint p((1, 2), ¦", 1, "int: b = …"),
        ("constraint p((1, ¦2));", 1, "tuple(int, int): pair"),
        ("constraint p(\"a, (\", abs(1.5)¦);", 2, "float: c"),
        ("constraint abs(1; constraint p(c: ¦", 2, "float: c"),
    ];
    let mut client = Client::with_model("");
    for (call, overload, parameter) in cases {
        client.replace("model.mzn", &format!("{declarations} {call}"));
        let help = client.ask("signatureHelp", json!({}));
        assert_eq!(
            (list(&help["signatures"]).len(), &help["activeSignature"]),
            (3, &json!(overload)),
            "{call}"
        );
        let position = help["activeParameter"].as_u64().unwrap() as usize;
        assert_eq!(help["signatures"][overload]["parameters"][position]["label"], parameter);
    }
    client.replace("model.mzn", "constraint abs(1) > ¦");
    assert_eq!(client.ask("signatureHelp", json!({})), Value::Null);
}

#[test]
fn signature_help_covers_the_library() {
    let help = Client::with_model("float: a = abs(¦-0.5);").ask("signatureHelp", json!({}));
    let active = help["activeSignature"].as_u64().unwrap() as usize;
    assert_eq!(help["signatures"][active]["label"], "float: abs(float: x)");
    assert!(list(&help["signatures"]).len() > 3);
}

#[test]
fn at_the_very_top_an_include_is_part_of_the_main_edit() {
    let items = Client::with_model("circ¦").ask("completion", json!({}));
    let circuit = list(&items).iter().find(|item| item["label"] == "circuit").unwrap();
    assert_eq!(circuit["textEdit"]["newText"], "include \"circuit.mzn\";\ncircuit");
    assert_eq!(circuit.get("additionalTextEdits"), None);
}

#[test]
fn an_include_is_completed_with_files_and_folders() {
    let mut client = Client::with_model("");
    for name in ["model.mzn", "rules.mzn", "notes.txt", "parts/shifts.mzn", "lib/shared.mzn"] {
        client.save(name, "");
    }
    client.configure(json!({ "includeDirs": ["lib"] }));
    let mut offered = |model: &str| {
        client.replace("model.mzn", model);
        let context = json!({ "triggerKind": 2, "triggerCharacter": "/" });
        client.ask("completion", json!({ "context": context }))
    };
    let items = offered("include \"¦");
    let labels: Vec<_> = list(&items).iter().map(|item| text(&item["label"])).collect();
    assert_eq!(labels[..4], ["lib/", "parts/", "rules.mzn", "shared.mzn"]);
    assert!(labels.contains(&"globals.mzn") && !labels.contains(&"model.mzn"));
    let items = offered("include \"parts/sh¦\";");
    assert_eq!(list(&items).len(), 1);
    assert_eq!(items[0]["textEdit"]["newText"], "shifts.mzn");
    assert_eq!(items[0]["textEdit"]["range"], crate::client::between((0, 15), (0, 17)));
    for elsewhere in
        ["% include \"¦", "string: s = \"¦\";", "include \"rules.mzn\"¦", "int: n = 4 /¦"]
    {
        assert!(offered(elsewhere).is_null(), "{elsewhere}");
    }
}
