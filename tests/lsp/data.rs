//! Data files, and how each finds its model.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::Client;

#[test]
fn data_is_checked_against_its_namesake() {
    let mut client = Client::start();
    client.save("queens.mzn", "int: n; int: m; constraint 0.5;");
    client.save("other.mzn", "float: n;");
    client.open("queens.dzn", "¦n = 0.5;");
    assert_eq!(client.problems("queens.dzn"), ["type-mismatch 0:4-7"]);
    let target = client.ask("definition", json!({}));
    assert_eq!(client.name_of(&target["uri"]), "queens.mzn");
    client.open("queens.mzn", "int: n;");
    client.replace("queens.mzn", "float: n;");
    assert_eq!(client.problems("queens.dzn"), [""; 0]);
}

#[test]
fn data_finds_the_model_that_waits_for_its_names() {
    let mut client = Client::start();
    client.save("fixed.mzn", "float: width = 1.0; float: height = 1.0;");
    client.save("unrelated.mzn", "float: width; % height");
    client.save("packing.mzn", "include \"sizes.mzn\"; int: width;");
    client.save("sizes.mzn", "int: height;");
    client.open("small.dzn", "width = 0.5; height = 2;");
    assert_eq!(client.problems("small.dzn"), ["type-mismatch 0:8-11"]);
    client.open("data/large.json", r#"{"width": 7, "height": 0.5}"#);
    assert_eq!(client.problems("data/large.json"), ["type-mismatch 0:23-26"]);
}

#[test]
fn data_without_a_model_is_checked_for_syntax() {
    let mut client = Client::start();
    client.open("alone.dzn", "n = 0.5; colour = Red;");
    assert_eq!(client.problems("alone.dzn"), [""; 0]);
    client.replace("alone.dzn", "n = 0.5; m = ;");
    assert_eq!(client.problems("alone.dzn"), ["syntax-error 0:13-14"]);
    client.open("model.mzn", "");
    client.replace("model.mzn", "int: n; int: m;");
    assert_eq!(client.problems("alone.dzn"), ["type-mismatch 0:4-7", "syntax-error 0:13-14"]);
}

#[test]
fn json_that_is_not_data_is_left_alone() {
    let mut client = Client::with_model("int: version; int: n;");
    let files = [
        ("package.json", r#"{"name": "a", "version": "1.0", "private": true}"#),
        ("model.json", "[1, 2]"),
        ("settings.json", "{ // a comment\n}"),
    ];
    for (name, text) in files {
        client.open(name, text);
        assert_eq!(client.problems(name), [""; 0]);
    }
}

#[test]
fn values_are_checked_as_far_as_the_options_allow() {
    let problems = |options| {
        let mut client = Client::spawn();
        client.initialize(Client::capabilities(), options);
        client.save("m.mzn", "array [int] of 1..999: a;");
        client.open("m.dzn", "a = [i | i in 1..1000];");
        client.diagnostics("m.dzn").iter().map(|it| it["code"].clone()).collect::<Vec<_>>()
    };
    assert_eq!(problems(json!({})), ["outside-domain"]);
    assert_eq!(problems(json!({ "typesOnly": true })), [""; 0]);
    assert_eq!(problems(json!({ "budget": 10 })), [""; 0]);
}
