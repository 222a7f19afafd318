//! Workspaces that are reached through links, that gain folders, or that a search cannot cover.

use serde_json::{Value, json};

use crate::client::{Client, text};

#[cfg(unix)]
#[test]
fn each_spelling_of_a_file_keeps_its_uris_and_its_text() {
    let mut client = Client::start();
    client.save("real/base.mzn", "int: n = 1;");
    client.save("real/model.mzn", "");
    std::os::unix::fs::symlink("real", client.path("link")).unwrap();
    for folder in ["link", "real"] {
        client.open(&format!("{folder}/model.mzn"), "include \"base.mzn\"; int: m = ¦n;");
        let place = client.ask("definition", json!({}));
        assert_eq!(client.name_of(&place["uri"]), format!("{folder}/base.mzn"));
    }
    let edit = client.ask("rename", json!({ "newName": "size" }));
    let files = edit["changes"].as_object().unwrap().keys();
    assert_eq!(files.filter(|it| it.ends_with("base.mzn")).count(), 1);
    client.replace("link/model.mzn", "int: wrong = 0.5;");
    assert_eq!(client.diagnostics("link/model.mzn").len(), 1);
    assert_eq!(client.diagnostics("real/model.mzn").len(), 0);
}

#[test]
fn hints_are_refreshed_when_another_file_changes() {
    let mut client = Client::spawn();
    client.initialize(
        json!({ "workspace": { "inlayHint": { "refreshSupport": true } } }),
        Value::Null,
    );
    let refreshes = |client: &mut Client| {
        client.messages();
        client.notices.iter().filter(|it| it["method"] == "workspace/inlayHint/refresh").count()
    };
    client.open("base.mzn", "int: n = 1;");
    client.replace("base.mzn", "int: n = 2;");
    client.open("model.mzn", "include \"base.mzn\"; any: m = n;");
    assert_eq!(refreshes(&mut client), 0);
    client.replace("base.mzn", "float: n = 1.0;");
    assert_eq!(refreshes(&mut client), 1);
}

#[test]
fn a_rename_that_would_leave_an_includer_behind_is_refused() {
    let unreached = [
        ("ignored.mzn", "include \"lib/base.mzn\"; int: m = width;"),
        ("needs_a_flag.mzn", "include \"base.mzn\"; int: m = width;"),
    ];
    for (name, includer) in unreached {
        let mut client = Client::start();
        client.save(".gitignore", "ignored.mzn");
        client.save("lib/base.mzn", "int: width = 1;");
        client.save(name, includer);
        client.open("lib/base.mzn", "int: ¦width = 1;");
        let response = client.respond("rename", json!({ "newName": "span_of" }));
        assert!(text(&response["error"]["message"]).contains(name), "{response}");
    }
}

#[test]
fn a_folder_may_join_the_workspace_and_leave_it() {
    let (mut client, other) = (Client::start(), Client::spawn());
    other.save("far.mzn", "int: far_away = 1;");
    let folder = json!([{ "uri": other.uri(""), "name": "other" }]);
    for (added, removed, count) in [(&folder, &json!([]), 1), (&json!([]), &folder, 0)] {
        let event = json!({ "event": { "added": added, "removed": removed } });
        client.notify("workspace/didChangeWorkspaceFolders", event);
        let found = client.request("workspace/symbol", json!({ "query": "far" }));
        assert_eq!(found["result"].as_array().map(Vec::len), Some(count));
    }
}

#[test]
fn data_finds_its_model_in_a_sibling_folder() {
    let mut client = Client::start();
    client.save("models/m.mzn", "int: n; array [1..n] of int: cost;");
    client.save("data/a.dzn", "");
    client.open("data/a.dzn", "n = 2; cost = [3];");
    assert_eq!(client.diagnostics("data/a.dzn")[0]["code"], "index-set-mismatch");
}
