//! URIs as editors on Windows spell them.

use pretty_assertions::assert_eq;
use serde_json::json;

use crate::client::Client;

#[test]
fn an_open_file_is_known_under_vs_codes_spelling_and_in_another_case() {
    let mut client = Client::start();
    client.save("my lib/part.mzn", "int: old;");
    let folder = client.uri("");
    let (drive, rest) = folder["file:///".len()..].split_once(':').unwrap();
    let uri = |name| format!("file:///{}%3A{rest}{name}", drive.to_lowercase());
    let (part, model) = (uri("my%20lib/part.mzn"), uri("model.mzn"));
    client.open(&part, "int: n;");
    client.open(&model, r#"include "MY LIB\\Part.mzn"; int: k = ¦n; bool: b = 1;"#);
    assert_eq!(client.problems(&model), ["type-mismatch 0:50-51"]);
    assert_eq!(client.ask("definition", json!({}))["uri"], part);
}
