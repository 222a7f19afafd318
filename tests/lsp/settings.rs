//! Settings, and how they change while the server runs.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::Client;

const EXTENDED: &str = "any: (a, b) = (1, 2);";
const REFUSED: [&str; 1] = ["needs-extended 0:5-11"];

#[test]
fn options_change_without_a_restart() {
    let mut client = Client::with_model(EXTENDED);
    client.configure(json!({ "mzty": { "dialect": "minizinc" } }));
    assert_eq!(client.problems("model.mzn"), REFUSED);
    for foreign in [Value::Null, json!({}), json!({ "python": { "dialect": "extended" } })] {
        client.configure(foreign);
        assert_eq!(client.problems("model.mzn"), REFUSED);
    }
    client.configure(json!({ "dialect": "", "solver": "", "allow": ["relies-on-extension"] }));
    assert_eq!(client.problems("model.mzn"), [""; 0]);
    assert_eq!(client.messages(), [""; 0]);
    client.configure(json!({ "warn": ["no-such-trap"], "data": { "a.mzn": ["b.mzn"] } }));
    let complaint = client.messages().remove(0);
    assert!(complaint.contains("`warn`") && complaint.contains("`data`"), "{complaint}");
}

#[test]
fn the_project_is_read_again_and_yields_to_options() {
    let mut client = Client::with_model(EXTENDED);
    client.save_watched("mzty.toml", "dialect = \"minizinc\"");
    assert_eq!(client.problems("model.mzn"), REFUSED);
    client.configure(json!({ "dialect": "extended" }));
    assert_eq!(client.problems("model.mzn"), [""; 0]);
}

#[test]
fn a_fault_in_the_project_is_told_once() {
    let mut client = Client::start();
    client.save("mzty.toml", "dialekt = \"minizinc\"");
    for name in ["one.mzn", "two.mzn"] {
        client.open(name, "int: n = 0.5;");
        assert_eq!(client.problems(name), ["type-mismatch 0:9-12"]);
    }
    let messages = client.messages();
    assert!(matches!(&messages[..], [only] if only.contains("mzty.toml:1:1")), "{messages:?}");
}

#[test]
#[cfg(unix)]
fn a_project_that_all_can_write_is_ignored_and_that_is_told_once() {
    use std::os::unix::fs::PermissionsExt;
    let mut client = Client::start();
    client.save("mzty.toml", "dialect = \"minizinc\"");
    std::fs::set_permissions(client.path("mzty.toml"), PermissionsExt::from_mode(0o666)).unwrap();
    for name in ["one.mzn", "two.mzn"] {
        client.open(name, EXTENDED);
        assert!(client.problems(name).iter().all(|problem| !REFUSED.contains(&&**problem)));
    }
    let messages = client.messages();
    assert!(matches!(&messages[..], [only] if only.contains("mzty ignores")), "{messages:?}");
}

#[test]
fn warn_makes_a_warning_of_a_hint() {
    let mut client = Client::with_model("var int: x; constraint x > 0;");
    assert_eq!(client.problems("model.mzn"), [""; 0]);
    client.configure(json!({ "warn": ["unbounded-decision"] }));
    assert_eq!(client.published("model.mzn")[0]["severity"], 2);
    client.configure(json!({ "allow": ["unbounded-decision"] }));
    assert_eq!(client.published("model.mzn").len(), 0);
}

#[test]
fn a_solver_brings_its_library() {
    let mut client = Client::with_model("include \"toy.mzn\"; constraint spin(1);");
    client.save("solvers/toy.msc", r#"{"id": "org.example.toy", "mznlib": "lib"}"#);
    client.save("solvers/lib/toy.mzn", "predicate spin(int: n);");
    assert_eq!(client.problems("model.mzn").len(), 1);
    client.configure(json!({ "solver": "solvers/toy.msc" }));
    assert_eq!(client.problems("model.mzn"), [""; 0]);
}

#[test]
fn new_settings_ask_for_new_colours() {
    let mut client = Client::spawn();
    let tokens = json!({ "semanticTokens": { "refreshSupport": true } });
    client.initialize(json!({ "workspace": tokens }), Value::Null);
    client.configure(json!({ "typesOnly": true }));
    assert_eq!(client.receive()["method"], "workspace/semanticTokens/refresh");
}

#[test]
fn a_comment_allows_a_hint_for_one_item() {
    let model = "% mzty: allow unbounded-decision\nvar int: x;\nvar int: y; constraint x > y;";
    let published = Client::with_model(model).published("model.mzn");
    let lines: Vec<_> = published.iter().map(|found| &found["range"]["start"]["line"]).collect();
    assert_eq!(lines, [2]);
}
