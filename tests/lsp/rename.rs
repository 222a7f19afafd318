//! Renaming, and what stands in its way.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::{Client, range, text};

pub(crate) fn rename(client: &mut Client, new_name: &str) -> Vec<String> {
    let edit = client.ask("rename", json!({ "newName": new_name }));
    client.applied(&edit).iter().map(|(name, text)| format!("{name}: {text}")).collect()
}

#[test]
fn every_form_of_a_name_is_changed() {
    let cases = [
        (
            "int: ¦n = 1; int: m = 'n' + let { int: n = 2 } in n;",
            "int: z = 1; int: m = 'z' + let { int: n = 2 } in n;",
        ),
        (
            "test p(int: ¦n) = n > 0; constraint p(n: 1);",
            "test p(int: z) = z > 0; constraint p(z: 1);",
        ),
        (
            "test p(int: a, int: b) = true; test ¦p(float: a) = 1 `p` 2;",
            "test z(int: a, int: b) = true; test z(float: a) = 1 `z` 2;",
        ),
        ("enum E = ¦C(1..2); int: i = C^-1(C(1));", "enum E = z(1..2); int: i = z^-1(z(1));"),
        (
            "enum E = {¦A}; E: e = A; int: i = case e of A => 1 endcase;",
            "enum E = {z}; E: e = z; int: i = case e of z => 1 endcase;",
        ),
        (
            "type ¦T = int; T: a = 1; output [\"\\(a)\"];",
            "type z = int; z: a = 1; output [\"\\(a)\"];",
        ),
        ("int: a = 1; output [\"a \\(¦a)\"];", "int: z = 1; output [\"a \\(z)\"];"),
    ];
    let mut client = Client::with_model("");
    for (before, after) in cases {
        client.replace("model.mzn", before);
        assert_eq!(rename(&mut client, "z"), [format!("model.mzn: {after}")]);
    }
}

#[test]
fn includers_and_data_are_changed_whether_open_or_not() {
    let mut client = Client::start();
    client.save("sizes.mzn", "int: n;");
    client.save("middle.mzn", "include \"sizes.mzn\";");
    client.save("model.mzn", "include \"middle.mzn\"; var 1..n: x;");
    client.save("data/small.dzn", "n = 3;");
    client.save("large.json", r#"{"n": 30}"#);
    client.save("stranger.mzn", "int: n;");
    client.save("stranger.dzn", "n = 1;");
    client.open("second.mzn", "include \"sizes.mzn\"; int: m = n;");
    client.open("sizes.mzn", "int: ¦n;");
    let expected = [
        "data/small.dzn: size = 3;",
        r#"large.json: {"size": 30}"#,
        "model.mzn: include \"middle.mzn\"; var 1..size: x;",
        "second.mzn: include \"sizes.mzn\"; int: m = size;",
        "sizes.mzn: int: size;",
    ];
    assert_eq!(rename(&mut client, "size"), expected);
}

#[test]
fn a_member_is_changed_in_each_data_file_that_lists_it() {
    let mut client = Client::start();
    client.save("model.mzn", "enum E; E: first = A;");
    client.save("two.json", r#"{"E": ["A", "B"]}"#);
    client.open("one.dzn", "E = {¦A};");
    let expected =
        ["model.mzn: enum E; E: first = Z;", "one.dzn: E = {Z};", r#"two.json: {"E": ["Z", "B"]}"#];
    assert_eq!(rename(&mut client, "Z"), expected);
}

#[test]
fn a_refusal_gives_its_reason() {
    let cases = [
        ("int: n = ¦abs(1);", "size", "belongs to the library"),
        ("int: n = ¦1;", "size", "no declared name"),
        ("int: ¦n = 1;", "where", "is a keyword"),
        ("int: ¦n = 1;", "2nd try", "is not a name"),
        ("int: ¦n = 1;", "sum", "the library already has"),
        ("int: ¦n = 1; int: m = 2;", "m", "already declared"),
        ("int: ¦n = 1; constraint forall(i in 1..2)(i < n);", "i", "would clash"),
        ("int: n = 1; constraint forall(¦i in 1..2)(i < n);", "n", "would clash"),
        ("test p(int: ¦a, int: b) = true;", "b", "would clash"),
    ];
    let mut client = Client::with_model("");
    for (model, new_name, reason) in cases {
        client.replace("model.mzn", model);
        let error = client.respond("rename", json!({ "newName": new_name }))["error"].take();
        assert!(text(&error["message"]).contains(reason), "{model}: {error}");
    }
}

#[test]
fn preparing_gives_the_name_or_refuses_early() {
    let mut client = Client::with_model("int: size¦ = abs(1);");
    assert_eq!(range(&client.ask("prepareRename", json!({}))), "0:5-9");
    client.replace("model.mzn", "int: size = a¦bs(1);");
    assert_eq!(client.respond("prepareRename", json!({}))["error"]["code"], -32803);
}

#[test]
fn with_no_root_folder_the_includers_above_and_beside_are_reached() {
    // In a repository any depth is searched.
    for (marker, folder, up) in [("notes", "models", ".."), (".git/HEAD", "a/b/c", "../../..")] {
        let mut client = Client::spawn();
        client.request("initialize", json!({ "rootUri": null, "capabilities": {} }));
        let include = format!("include \"{up}/lib/params.mzn\";");
        client.save(marker, "");
        client.save("lib/params.mzn", "int: n;");
        client.save("main.mzn", "include \"lib/params.mzn\"; var 1..n: x;");
        client.save("main.dzn", "n = 3;");
        client.save(&format!("{folder}/other.mzn"), &format!("{include} int: m = n;"));
        client.open("lib/params.mzn", "int: ¦n;");
        let other = format!("{folder}/other.mzn: {include} int: m = z;");
        let mut expected = [
            "lib/params.mzn: int: z;",
            "main.dzn: z = 3;",
            "main.mzn: include \"lib/params.mzn\"; var 1..z: x;",
            &other,
        ];
        expected.sort_unstable();
        assert_eq!(rename(&mut client, "z"), expected);
    }
}
