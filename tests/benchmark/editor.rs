//! The time from an edit to its diagnostics, as a client of `mzty lsp` sees it.

use std::io::{self, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::measure::medians;

/// Fails if an answer lacks the `expected` code.
pub(crate) fn edit_to_diagnostics(
    mzty: &str,
    model: &Path,
    expected: Option<&str>,
) -> io::Result<Duration> {
    let mut server =
        Command::new(mzty).arg("lsp").stdin(Stdio::piped()).stdout(Stdio::piped()).spawn()?;
    let (mut input, output) = server
        .stdin
        .take()
        .zip(server.stdout.take())
        .ok_or_else(|| io::Error::other("the server has no pipes"))?;
    let mut output = BufReader::new(output);
    let uri = format!("file://{}", model.canonicalize()?.display());
    let text = String::from_utf8_lossy(&std::fs::read(model)?).into_owned();
    let notification =
        |method: &str, params: Value| Message::from(Notification::new(method.to_owned(), params));
    Message::from(Request::new(1.into(), "initialize".to_owned(), json!({ "capabilities": {} })))
        .write(&mut input)?;
    notification("initialized", json!({})).write(&mut input)?;
    notification("textDocument/didOpen", json!({ "textDocument": { "uri": uri, "languageId": "minizinc", "version": 0, "text": text } })).write(&mut input)?;
    let mut version = 0;
    let latency = medians(|_| {
        version += 1;
        // Each edit sends the whole text, with a new mistake that only the check of values finds.
        let edited = format!("0..0: edited_value = {version};\n{text}");
        let document = json!({ "uri": uri, "version": version });
        let change = json!({ "textDocument": document, "contentChanges": [{ "text": edited }] });
        notification("textDocument/didChange", change).write(&mut input)?;
        loop {
            let message = Message::read(&mut output)?.ok_or(io::ErrorKind::UnexpectedEof)?;
            if let Message::Notification(Notification { params, .. }) = message
                && params["version"] == version
            {
                let mut found = params["diagnostics"].as_array().into_iter().flatten();
                if expected.is_none_or(|code| found.any(|diagnostic| diagnostic["code"] == code)) {
                    return Ok(());
                }
                return Err(io::Error::other("the server did not check the values"));
            }
        }
    });
    server.kill()?;
    server.wait()?;
    latency.map(|[latency]| latency)
}
