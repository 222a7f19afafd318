//! The fields of records: finding them, and renaming them.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::{Client, list, range, text};
use crate::rename::rename;

#[test]
fn a_field_changes_in_its_own_records_only() {
    // `@` stands for the name where it must change.
    let cases = [
        "record(int: ¦@, int: b): r = (@: 1, b: 2); int: a = r.@ + r.'@';",
        "record(int: @): r = (@: 1); record(int: a, int: c): s = (a: r.¦@, c: s2); int: s2;",
        "type P = record(int: @); type Q = P ++ record(int: b); Q: q = (@¦: 1, b: 2); P: p;",
        "any: p = (¦@: 1); any: q = p ++ (b: 2); int: n = q.@;",
        "array [1..2] of record(var int: ¦@): rs; constraint rs[1].@ > sum(r in rs)(r.@);",
        "any: (¦@: x, b: y) = (@: 1, b: 2);",
        "record(int: ¦@, int: b) | record(int: @, int: c): u; int: n = u.@;",
        "node N { int: a; }; N: n; record(int: ¦@): r = (@: n.a);",
        "record(int: ¦@): r; record(int: @): s; constraint r < s; output [\"\\(r.@)\"];",
    ];
    let mut client = Client::with_model("");
    client.configure(json!({ "dialect": "extended" }));
    for case in cases {
        client.replace("model.mzn", &case.replace('@', "a"));
        assert_eq!(client.problems("model.mzn"), [""; 0], "{case}");
        let expected = format!("model.mzn: {}", case.replace('@', "z").replace('¦', ""));
        assert_eq!(rename(&mut client, "z"), [expected]);
    }
}

#[test]
fn a_field_changes_in_includers_and_in_data() {
    let mut client = Client::start();
    client.save("types.mzn", "type Job = record(int: due);");
    client.save(
        "long.mzn",
        "include \"types.mzn\"; include \"more.mzn\"; Job ++ record(int: w): j = k;",
    );
    client.save("more.mzn", "record(int: due, int: w): k;");
    client.save("far.mzn", "include \"more.mzn\"; int: n = k.due;");
    client.save("stranger.mzn", "record(int: due): r;");
    client.save("model.dzn", "jobs = [(due: 1)];");
    client.save("model.json", r#"{"jobs": [{"due": 2}], "other": {"due": 0}}"#);
    client.open("model.mzn", "include \"types.mzn\"; list of Job: jobs; int: n = jobs[1].¦due;");
    let expected = [
        "far.mzn: include \"more.mzn\"; int: n = k.end;",
        "model.dzn: jobs = [(end: 1)];",
        r#"model.json: {"jobs": [{"end": 2}], "other": {"due": 0}}"#,
        "model.mzn: include \"types.mzn\"; list of Job: jobs; int: n = jobs[1].end;",
        "more.mzn: record(int: end, int: w): k;",
        "types.mzn: type Job = record(int: end);",
    ];
    assert_eq!(rename(&mut client, "end"), expected);
}

#[test]
fn a_doubtful_rename_is_refused() {
    let cases = [
        ("record(int: ¦a, int: z): r;", "already declared"),
        ("record(int: ¦a) | record(int: z): u;", "already declared"),
        ("record(int: ¦a): r; int: n = missing.a;", "not clear which"),
        ("record(int: ¦a): r; int: n = 1 1 + r.a;", "not clear which"),
        ("record(int: ¦a, int: b): r; constraint r < (a: 1, b: 2);", "order of their fields"),
        ("record(int: ¦a): r = (a: 1, a: 2);", "not clear which"),
        ("tuple(int, int): t; int: n = t.¦1;", "no declared name"),
    ];
    let mut client = Client::with_model("");
    for (model, reason) in cases {
        client.replace("model.mzn", model);
        let response = client.respond("rename", json!({ "newName": "z" }));
        assert!(response["error"]["message"].to_string().contains(reason), "{model}: {response}");
    }
}

#[test]
fn a_field_has_a_definition_and_references() {
    let mut client = Client::with_model("any: s = (a: 1);\nrecord(int: a): r = s;\nint: n = r.¦a;");
    assert_eq!(range(&client.ask("definition", json!({}))["range"]), "1:12-13");
    assert_eq!(range(&client.ask("prepareRename", json!({}))), "2:11-12");
    assert_eq!(list(&client.ask("documentHighlight", json!({}))).len(), 3);
    let uses = client.ask("references", json!({ "context": { "includeDeclaration": false } }));
    let places: Vec<_> = list(&uses).iter().map(|place| range(&place["range"])).collect();
    assert_eq!(places, ["0:10-11", "2:11-12"]);
    assert!(text(&uses[0]["uri"]).ends_with("model.mzn"));
}
