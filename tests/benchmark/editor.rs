//! The time from an edit to its diagnostics, as a client of `mzty lsp` sees it.

use std::io::{self, BufReader};
use std::path::Path;
use std::process::{Command, Stdio};
use std::time::Duration;

use lsp_server::{Message, Notification, Request};
use serde_json::{Value, json};

use crate::measure::medians;

pub(crate) fn edit_to_diagnostics(mzty: &str, model: &Path) -> io::Result<Duration> {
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
        // Each edit sends the whole text, with a new mistake that the answer must name.
        let name = format!("unknown_{version}_");
        let change = json!({ "textDocument": { "uri": uri, "version": version }, "contentChanges": [{ "text": format!("constraint {name};\n{text}") }] });
        notification("textDocument/didChange", change).write(&mut input)?;
        loop {
            match Message::read(&mut output)?.ok_or(io::ErrorKind::UnexpectedEof)? {
                Message::Notification(published)
                    if published.params.to_string().contains(&name) =>
                {
                    return Ok(());
                }
                _ => {}
            }
        }
    });
    server.kill()?;
    server.wait()?;
    latency.map(|[latency]| latency)
}
