//! The files that a document is checked with: a project's instances, picked data and includers.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::{Client, text};
use crate::rename::rename;

const ROTA: &str = "enum Nurse; Nurse: lead; int: days; constraint lead != Ada;";
const MANIFEST: &str = r#"
[[instances]]
model = "models/rota.mzn"
common = ["data/ward.dzn"]
data = ["data/weeks/*.dzn"]
"#;

fn ward() -> Client {
    let client = Client::start();
    client.save("mzty.toml", MANIFEST);
    client.save("models/rota.mzn", ROTA);
    client.save("data/ward.dzn", "Nurse = {Ada, Bo};");
    client.save("data/weeks/1.dzn", "lead = Bo; days = 7;");
    client.save("data/weeks/2.dzn", "lead = Bo; days = 14;");
    client
}

#[test]
fn split_data_and_its_enums_give_no_false_errors() {
    let mut client = ward();
    client.open("models/rota.mzn", ROTA);
    client.open("data/weeks/2.dzn", "lead = Bo; days = 14;");
    assert_eq!(client.problems("models/rota.mzn"), [""; 0]);
    assert_eq!(client.problems("data/weeks/2.dzn"), [""; 0]);
    client.open("data/ward.dzn", "Nurse = {Ada, Bo};");
    client.replace("data/ward.dzn", "Nurse = {Ada, Cy};");
    assert_eq!(client.problems("data/weeks/2.dzn"), ["undefined-name 0:7-9"]);
}

#[test]
fn a_model_takes_picked_data_then_open_data_then_the_smallest() {
    let mut client = ward();
    client.save("own.dzn", "days = 3;");
    let days = |client: &mut Client| {
        client.replace("models/rota.mzn", &ROTA.replace("days", "¦days"));
        let hover = client.ask("hover", json!({}));
        text(&hover["contents"]["value"]).lines().nth(1).unwrap().to_owned()
    };
    client.open("models/rota.mzn", ROTA);
    assert_eq!(days(&mut client), "int: days = 7");
    client.open("data/weeks/2.dzn", "lead = Bo; days = 14;");
    assert_eq!(days(&mut client), "int: days = 14");
    let model = client.path("models/rota.mzn").display().to_string();
    let picked = ["data/ward.dzn", "own.dzn", "gone.dzn"].map(|name| client.path(name));
    client.configure(json!({ "data": { &model: picked } }));
    assert_eq!(days(&mut client), "int: days = 3");
    client.open("own.dzn", "lead = Bo; days = 0.5;");
    assert_eq!(client.problems("own.dzn"), ["type-mismatch 0:18-21"]);
    client.configure(json!({ "data": { model: [] } }));
    assert_eq!(days(&mut client), "int: days");
}

#[test]
fn a_rename_reaches_every_instance() {
    let mut client = ward();
    client.open("data/ward.dzn", "Nurse = {Ada, ¦Bo};");
    let expected = [
        "data/ward.dzn: Nurse = {Ada, Cy};",
        "data/weeks/1.dzn: lead = Cy; days = 7;",
        "data/weeks/2.dzn: lead = Cy; days = 14;",
    ];
    assert_eq!(rename(&mut client, "Cy"), expected);
}

#[test]
fn a_rename_does_not_spoil_the_data_of_another_model() {
    let mut client = ward();
    client.save("models/other.mzn", ROTA);
    client.save("mzty.toml", &[MANIFEST, &MANIFEST.replace("rota", "other")].concat());
    client.open("models/rota.mzn", &ROTA.replace("days", "¦days"));
    let error = client.respond("rename", json!({ "newName": "length_of_plan" }))["error"].take();
    assert!(text(&error["message"]).contains("is also data for"), "{error}");
}

#[test]
fn a_closed_includer_is_found_and_followed() {
    let mut client = Client::start();
    client.save("parts/part.mzn", "");
    client.save("parts/all.mzn", "include \"part.mzn\";");
    client.save("parts/aside.mzn", "% include \"all.mzn\";\nstring: n;");
    client.save("main.mzn", "include \"parts/all.mzn\"; int: n = 1;");
    client.open("parts/part.mzn", "int: twice = 2 * ¦n;");
    assert_eq!(client.problems("parts/part.mzn"), [""; 0]);
    let target = client.ask("definition", json!({}));
    assert_eq!(client.name_of(&target["uri"]), "main.mzn");
    client.save_watched("main.mzn", "int: n = 1;");
    assert_eq!(client.problems("parts/part.mzn"), ["undefined-name 0:17-18"]);
    client.save_watched("new.mzn", "include \"parts/all.mzn\"; float: n;");
    assert_eq!(client.problems("parts/part.mzn"), ["type-mismatch 0:13-18"]);
}

#[test]
fn a_broken_or_excluded_includer_is_passed_over() {
    let mut client = Client::start();
    client.save("mzty.toml", "exclude = [\"old/**\"]");
    client.save("old/main.mzn", "include \"../part.mzn\"; int: n = 1;");
    client.save("broken.mzn", "include \"whole.mzn\"; int: m = 1;");
    client.open("part.mzn", "int: twice = 2 * n;");
    client.open("whole.mzn", "int: m = 2;");
    assert_eq!(client.problems("part.mzn"), ["undefined-name 0:17-18"]);
    assert_eq!(client.problems("whole.mzn"), [""; 0]);
}

#[test]
fn an_edit_searches_for_nothing() {
    let mut client = Client::with_model("any: (a, b) = (n, 2);");
    let before = client.problems("model.mzn");
    client.save("main.mzn", "include \"model.mzn\"; int: n = 1;");
    client.save("mzty.toml", "dialect = \"minizinc\"");
    client.replace("model.mzn", "any: (a, b) = (n, 3);");
    assert_eq!(client.problems("model.mzn"), before);
}
