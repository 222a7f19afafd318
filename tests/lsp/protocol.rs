//! The session itself: its start and end, bad messages, positions and URIs.

use pretty_assertions::assert_eq;
use serde_json::{Value, json};

use crate::client::{Client, between, text};

#[test]
fn the_exit_code_tells_whether_shutdown_came_first() {
    let mut client = Client::start();
    assert_eq!(client.request("shutdown", Value::Null).get("result"), Some(&Value::Null));
    assert_eq!(client.request("textDocument/hover", json!({}))["error"]["code"], -32600);
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_code(), Some(0));

    let mut client = Client::start();
    client.notify("exit", Value::Null);
    assert_eq!(client.exit_code(), Some(1));
}

#[test]
fn the_end_of_the_input_ends_the_server() {
    let mut client = Client::start();
    client.write(b"Content-Length: 99999999999999\r\n\r\n{");
    assert_eq!(client.exit_code(), Some(1));
}

#[test]
fn initialize_comes_first_and_once() {
    let mut client = Client::spawn();
    assert_eq!(client.request("textDocument/hover", json!({}))["error"]["code"], -32002);
    assert_eq!(client.initialize(json!({}), Value::Null)["serverInfo"]["name"], "mzty");
    assert_eq!(client.request("initialize", json!({}))["error"]["code"], -32600);
}

#[test]
fn bad_messages_are_answered_and_survived() {
    let mut client = Client::with_model("int: ¦n = 1;");
    let bodies: [(&[u8], Value, i32); 5] = [
        (b"{not json", Value::Null, -32700),
        (b"\"\xFF\"", Value::Null, -32700),
        (b"[]", Value::Null, -32600),
        (br#"{"id": "a", "method": 5}"#, json!("a"), -32600),
        (br#"{"id": 7}"#, json!(7), -32600),
    ];
    for (body, id, code) in bodies {
        client.send(body);
        let response = client.response();
        assert_eq!((&response["id"], &response["error"]["code"]), (&id, &json!(code)));
    }
    client.write(b"noise\r\n\r\nContent-Length: many\r\n\r\n{}");
    client.notify("textDocument/didChange", json!({ "textDocument": 3 }));
    client.notify("$/cancelRequest", json!({ "id": 1 }));
    assert_eq!(client.request("mzty/solve", json!({}))["error"]["code"], -32601);
    assert_eq!(client.request("textDocument/hover", json!([1]))["error"]["code"], -32602);
    assert_eq!(
        client.ask("hover", json!({ "textDocument": { "uri": "file:///shut.mzn" } })),
        Value::Null
    );
    assert!(client.ask("hover", json!({})).is_object());
}

#[test]
fn columns_are_counted_as_the_client_asks() {
    let offers = [
        (json!(null), "utf-16", "0:19-22"),
        (json!(["utf-7", "utf-8", "utf-16"]), "utf-8", "0:22-25"),
        (json!(["utf-32"]), "utf-32", "0:18-21"),
    ];
    for (offered, chosen, place) in offers {
        let mut client = Client::spawn();
        let result =
            client.initialize(json!({ "general": { "positionEncodings": offered } }), Value::Null);
        assert_eq!(result["capabilities"]["positionEncoding"], chosen);
        client.open("model.mzn", "/* é😀 */ int: n = 0.5;");
        assert_eq!(client.problems("model.mzn"), [format!("type-mismatch {place}")]);
        let range = client.diagnostics("model.mzn")[0]["range"].clone();
        client.change("model.mzn", json!([{ "range": range, "text": "5" }]));
        assert_eq!(client.problems("model.mzn"), [""; 0]);
    }
}

#[test]
fn any_line_end_and_a_byte_order_mark_keep_their_places() {
    let mut client = Client::with_model("\u{FEFF}int: a = 0.5;\r\nint: b = 0.5;\rint: c = 0.5;\n");
    let expected = ["type-mismatch 0:10-13", "type-mismatch 1:9-12", "type-mismatch 2:9-12"];
    assert_eq!(client.problems("model.mzn"), expected);
    let changes = json!([
        { "range": between((0, 10), (0, 12)), "text": "" },
        { "range": between((2, 9), (2, 999)), "text": "a;" },
        { "range": between((77, 0), (99, 0)), "text": "int: d = c;" },
    ]);
    client.change("model.mzn", changes);
    assert_eq!(client.problems("model.mzn"), ["type-mismatch 1:9-12"]);
}

#[test]
fn no_position_in_no_half_typed_text_upsets_a_request() {
    let model = "enum E = {A} ++ C(1..2); % é😀\nany: (t, _) = ((f: 1), \"\\(A)\");\n\
        predicate p(E: e) = let { any: k = t.f } in forall(i in 1..k)(case e of A => true, _ => false endcase);";
    let more = json!({
        "context": { "includeDeclaration": true, "diagnostics": [], "triggerKind": 1 },
        "range": between((0, 0), (u32::MAX, u32::MAX)),
        "newName": "fresh",
    });
    let mut client = Client::with_model("");
    for (step, (cut, _)) in model.char_indices().enumerate() {
        let rest = if step % 2 == 0 { &model[cut..] } else { "" };
        client.replace("model.mzn", &format!("{}¦{rest}", &model[..cut]));
        let methods =
            "hover definition references documentSymbol inlayHint codeAction signatureHelp rename";
        for method in methods.split(' ').chain((step % 7 == 0).then_some("completion")) {
            let response = client.respond(method, more.clone());
            let is_refusal = response["error"]["code"] == -32803;
            assert!(
                response.get("result").is_some() || is_refusal,
                "{method} at {cut}: {response}"
            );
        }
    }
    client.replace("model.mzn", "int: n\0 = 1;¦");
    assert_eq!(client.ask("completion", json!({})), Value::Null);
    assert_eq!(client.problems("model.mzn"), ["not-text 0:0-0"]);
}

#[test]
fn encoded_and_unsaved_uris_are_served() {
    let mut client = Client::start();
    client.save("my é/limits.mzn", "int: limit = 3;");
    client.open("my%20%c3%a9/model.mzn", "include \"limits.mzn\"; int: n = ¦limit;");
    assert_eq!(client.problems("my%20%c3%a9/model.mzn"), [""; 0]);
    let target = client.ask("definition", json!({}));
    assert_eq!(client.name_of(&target["uri"]), "my%20%C3%A9/limits.mzn");

    client.open("untitled:Untitled-1", "int: n = 0.5; int: m = ¦n;");
    assert_eq!(client.problems("untitled:Untitled-1"), ["type-mismatch 0:9-12"]);
    assert_eq!(client.ask("definition", json!({}))["uri"], "untitled:Untitled-1");
}

#[test]
fn options_choose_the_dialect_and_the_folders() {
    let mut client = Client::spawn();
    client.save("shared/limits.mzn", "int: limit = 3;");
    client.save("installed/std/stdlib.mzn", "int: supplied = 1;");
    let options =
        json!({ "dialect": "minizinc", "includeDirs": ["shared"], "stdlibDir": "installed" });
    client.initialize(json!({}), options);
    client.open("model.mzn", "include \"limits.mzn\"; any: (a, b) = (limit, supplied); int: c = limit; int: d = supplied;");
    assert_eq!(client.problems("model.mzn"), ["needs-extended 0:27-33"]);
}

#[test]
fn bad_options_are_reported_and_ignored() {
    for options in [json!({ "dialect": "zinc" }), json!({ "stdlibDir": "nowhere" }), json!(3)] {
        let mut client = Client::spawn();
        client.initialize(json!({}), options);
        assert!(text(&client.notices[0]["params"]["message"]).contains("ignores its options"));
        client.open("model.mzn", "int: n = abs(1);");
        assert_eq!(client.problems("model.mzn"), [""; 0]);
    }
}

#[test]
fn a_bad_option_costs_no_other() {
    let mut client = Client::spawn();
    let options = json!({ "dialect": "minizinc", "includeDirs": 3, "stdlibDir": "nowhere" });
    client.initialize(json!({}), options);
    let complaint = text(&client.notices[0]["params"]["message"]);
    assert!(complaint.contains("`includeDirs`") && complaint.contains("`stdlibDir`"));
    client.open("model.mzn", "any: (a, b) = (1, 2);");
    assert_eq!(client.problems("model.mzn"), ["needs-extended 0:5-11"]);
}

#[test]
fn the_flags_that_editors_add_are_accepted() {
    for flags in [&["--stdio", "--clientProcessId=7"][..], &["--clientProcessId", "7"]] {
        let welcome = Client::spawn_with(flags).initialize(json!({}), Value::Null);
        assert_eq!(welcome["serverInfo"]["name"], "mzty");
    }
}
