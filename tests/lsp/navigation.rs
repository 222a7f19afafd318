//! Hover, definitions, references, symbols and inlay hints.

use std::fs;

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, between, list, range, text};

fn hover(model: &str) -> String {
    text(&Client::with_model(model).ask("hover", json!({}))["contents"]["value"]).to_owned()
}

#[test]
fn hover_gives_the_type_and_the_doc_comment() {
    assert_eq!(
        hover("/** How many. */ int: n; int: m = ¦n;"),
        "```minizinc\nint: n\n```\n\nHow many."
    );
    assert_eq!(hover("any: row = ¦[1, 2.5];"), "```minizinc\narray [int] of float\n```");
}

#[test]
fn hover_gives_a_value_in_short_and_index_sets() {
    assert_eq!(hover("int: n = 2 * 3; int: m = ¦n;"), "```minizinc\nint: n = 6\n```");
    assert_eq!(
        hover("enum Day = {Mon, Tue}; array [Day, 0..2] of var bool: ¦is_on;"),
        "```minizinc\narray [Day, int] of var bool: is_on\n```\n\nIt is over `Mon..Tue, 0..2`."
    );
    let total = hover("var 1..9: a; var 1..4: b; var int: ¦total = a + b; constraint a > 6;");
    assert_eq!(total, "```minizinc\nvar int: total\n```\n\nIt is in `8..13`.");
    let seats = hover("array [1..2] of var 1..9: ¦seat; constraint sum(seat) <= 5;");
    assert!(seats.ends_with("It is over `1..2`.\n\nEach element is in `1..4`."), "{seats}");
    let long = hover("array [int] of int: ¦row = [i | i in 1..500];");
    assert!(long.ends_with("…\n```\n\nIt is over `1..500`.") && long.len() < 150, "{long}");
    assert_eq!(hover("constraint forall(i in 1..2)(¦i > 0);"), "```minizinc\nint: i\n```");
}

#[test]
fn hover_on_a_call_gives_the_overload_that_won() {
    assert!(hover("float: a = ¦abs(-0.5);").contains("float: abs(float: x)"));
    let generic = hover("function $T: same($T: x) = x; float: a = ¦same(0.5);");
    assert!(generic.ends_with("Here its type is `op(float: (float))`."), "{generic}");
}

#[test]
fn definition_finds_locals_and_included_files() {
    let mut client = Client::with_model("int: i = 1; constraint forall(i in 1..2)(i¦> 0);");
    assert_eq!(range(&client.ask("definition", json!({}))["range"]), "0:30-31");
    client.save("part.mzn", "");
    client.replace("model.mzn", "include \"pa¦rt.mzn\";");
    let target = client.ask("definition", json!({}));
    assert_eq!(client.name_of(&target["uri"]), "part.mzn");
}

#[test]
fn definition_in_the_library_is_a_true_copy_that_gets_no_diagnostics() {
    let mut client = Client::with_model("float: a = ¦abs(-0.5);");
    let target = client.ask("definition", json!({}));
    let name = client.name_of(&target["uri"]);
    assert!(name.starts_with(".cache/mzty/"), "{name}");
    let copy = fs::read_to_string(client.path(&name)).unwrap();
    let line = target["range"]["start"]["line"].as_u64().unwrap() as usize;
    assert!(copy.lines().nth(line).unwrap().contains("abs(float: x)"));

    fs::remove_file(client.path(&name)).unwrap();
    client.save(&name, "changed");
    client.replace("model.mzn", "float: b = ¦abs(-0.5);");
    client.ask("definition", json!({}));
    assert_eq!(fs::read_to_string(client.path(&name)).unwrap(), copy);

    client.open(&name, &copy);
    assert_eq!(client.problems(&name), [""; 0]);
}

#[test]
fn references_follow_scope_and_reach_other_files() {
    let mut client = Client::start();
    client.save("model.dzn", "n = 3;");
    client.save("stranger.mzn", "int: n = 1;");
    client.open("model.mzn", "int: ¦n;\nint: m = n + let { int: n = 2 } in n;");
    for (with_declaration, skipped) in [(true, 0), (false, 1)] {
        let found = client
            .ask("references", json!({ "context": { "includeDeclaration": with_declaration } }));
        let place =
            |found: &Value| format!("{} {}", client.name_of(&found["uri"]), range(&found["range"]));
        let places: Vec<_> = list(&found).iter().map(place).collect();
        assert_eq!(places, ["model.mzn 0:5-6", "model.mzn 1:9-10", "model.dzn 0:0-1"][skipped..]);
    }
    assert_eq!(list(&client.ask("documentHighlight", json!({}))).len(), 2);
}

#[test]
fn symbols_are_nested_or_flat_as_the_client_can_show_them() {
    let model = "enum E = {A, B}; var E: x; predicate p() = true; constraint :: \"pick\" p(); solve satisfy;";
    let names = |symbols: &Value| {
        list(symbols).iter().map(|symbol| text(&symbol["name"])).collect::<Vec<_>>().join(", ")
    };
    let flat = Client::with_model(model).ask("documentSymbol", json!({}));
    assert_eq!(names(&flat), "E, A, B, x, p, pick, solve satisfy");

    let mut client = Client::spawn();
    let support = json!({ "documentSymbol": { "hierarchicalDocumentSymbolSupport": true } });
    client.initialize(json!({ "textDocument": support }), Value::Null);
    client.open("model.mzn", model);
    let nested = client.ask("documentSymbol", json!({}));
    assert_eq!(names(&nested), "E, x, p, pick, solve satisfy");
    assert_eq!(names(&nested[0]["children"]), "A, B");
    assert_eq!(
        (text(&nested[1]["detail"]), range(&nested[1]["selectionRange"])),
        ("var E: x", "0:24-25".to_owned())
    );
}

#[test]
fn inlay_hints_show_what_each_hole_became() {
    let mut client = Client::with_model(
        "enum E = {A}; array [E] of var int: xs;\n\
         any: half = 1 / 2;\n\
         array [_] of var _: ys = xs;\n\
         int: n = let { tuple(_, set of _): t = (1.5, {A}) } in 1;\n\
         any: wrong = nothing;",
    );
    let mut hints = |first, last| {
        let found = client.ask("inlayHint", json!({ "range": between((first, 0), (last, 99)) }));
        let line = |hint: &Value| {
            let at = &hint["position"];
            format!("{}:{} {}", at["line"], at["character"], text(&hint["label"]))
        };
        list(&found).iter().map(line).collect::<Vec<_>>()
    };
    assert_eq!(hints(0, 9), ["1:3 = float", "2:8 = E", "2:18 = int", "3:22 = float", "3:32 = E"]);
    assert_eq!(hints(1, 1), ["1:3 = float"]);
}

#[test]
fn a_declaration_is_found_anywhere_in_the_workspace() {
    let mut client = Client::start();
    client.save("parts/staff.mzn", "enum Shift = {NightShift, Day}; int: nurses;");
    client.save("model.mzn", "int: stale_shifts;");
    client.save("week.dzn", "shifts = 3;");
    client.open("model.mzn", "int: shifts; test is_short(int: shift) = true;");
    let found = client.request("workspace/symbol", json!({ "query": "shft" }))["result"].take();
    let line = |symbol: &serde_json::Value| {
        let place = &symbol["location"];
        let file = client.name_of(&place["uri"]);
        format!("{} {file} {}", text(&symbol["name"]), range(&place["range"]))
    };
    let expected = [
        "shifts model.mzn 0:5-11",
        "Shift parts/staff.mzn 0:5-10",
        "NightShift parts/staff.mzn 0:14-24",
    ];
    assert_eq!(list(&found).iter().map(line).collect::<Vec<_>>(), expected);
    assert_eq!(found[2]["containerName"], "Shift");
}
