//! A small editor, with a folder of its own. In the texts that it is given, `¦` marks the cursor.

use std::collections::HashMap;
use std::fs;
use std::io::{BufRead, BufReader, Read, Write};
use std::path::PathBuf;
use std::process::{Child, ChildStdout, Command, Stdio};

use serde_json::{Value, json};
use tempfile::TempDir;

pub(crate) struct Client {
    server: Child,
    output: BufReader<ChildStdout>,
    folder: TempDir,
    texts: HashMap<String, String>,
    cursor: Value,
    last_id: i32,
    /// All that the server has sent other than responses.
    pub(crate) notices: Vec<Value>,
}

impl Client {
    /// A server that has not been initialized.
    pub(crate) fn spawn() -> Client {
        Client::spawn_with(&[])
    }

    pub(crate) fn spawn_with(arguments: &[&str]) -> Client {
        // A `mzty.toml` that all can write is ignored.
        #[cfg(unix)]
        rustix::process::umask(rustix::fs::Mode::WOTH);
        let folder = TempDir::new().unwrap();
        let mut server = Command::new(env!("CARGO_BIN_EXE_mzty"))
            .arg("lsp")
            .args(arguments)
            .env("XDG_CACHE_HOME", folder.path().join(".cache"))
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .spawn()
            .unwrap();
        let output = BufReader::new(server.stdout.take().unwrap());
        let (texts, cursor) = Default::default();
        Client { server, output, folder, texts, cursor, last_id: 0, notices: Vec::new() }
    }

    /// What a present-day editor can do.
    pub(crate) fn capabilities() -> Value {
        let kinds = json!({ "valueSet": (1..=25).collect::<Vec<_>>() });
        let actions = json!({ "codeActionKind": { "valueSet": ["quickfix"] } });
        json!({ "textDocument": {
            "hover": { "contentFormat": ["markdown", "plaintext"] },
            "publishDiagnostics": { "relatedInformation": true },
            "codeAction": { "codeActionLiteralSupport": actions, "isPreferredSupport": true },
            "completion": { "completionItemKind": kinds },
            "documentSymbol": { "symbolKind": kinds },
            "signatureHelp": { "signatureInformation": { "activeParameterSupport": true } },
            "rename": { "prepareSupport": true },
        } })
    }

    pub(crate) fn start() -> Client {
        let mut client = Client::spawn();
        client.initialize(Client::capabilities(), Value::Null);
        client
    }

    /// A server with `text` open as `model.mzn`.
    pub(crate) fn with_model(text: &str) -> Client {
        let mut client = Client::start();
        client.open("model.mzn", text);
        client
    }

    pub(crate) fn initialize(&mut self, capabilities: Value, options: Value) -> Value {
        let params = json!({
            "rootUri": self.uri(""),
            "capabilities": capabilities,
            "initializationOptions": options,
        });
        let result = self.request("initialize", params)["result"].take();
        self.notify("initialized", json!({}));
        result
    }

    pub(crate) fn path(&self, name: &str) -> PathBuf {
        self.folder.path().canonicalize().unwrap().join(name)
    }

    /// A name with a scheme is its own URI.
    pub(crate) fn uri(&self, name: &str) -> String {
        if name.contains(':') {
            return name.to_owned();
        }
        let folder = self.path("").to_string_lossy().replace(r"\\?\", "").replace('\\', "/");
        format!("file:///{}/{name}", folder.trim_matches('/'))
    }

    pub(crate) fn name_of(&self, uri: &Value) -> String {
        uri.as_str().unwrap().trim_start_matches(&self.uri("")).to_owned()
    }

    pub(crate) fn save(&self, name: &str, text: &str) {
        fs::create_dir_all(self.path(name).parent().unwrap()).unwrap();
        fs::write(self.path(name), text).unwrap();
    }

    /// Saves a file, and tells the server as a watcher would.
    pub(crate) fn save_watched(&mut self, name: &str, text: &str) {
        self.save(name, text);
        let changes = json!([{ "uri": self.uri(name), "type": 2 }]);
        self.notify("workspace/didChangeWatchedFiles", json!({ "changes": changes }));
    }

    pub(crate) fn configure(&mut self, settings: Value) {
        self.notify("workspace/didChangeConfiguration", json!({ "settings": settings }));
    }

    /// The messages that the user has been shown.
    pub(crate) fn messages(&mut self) -> Vec<String> {
        self.request("test/wait", Value::Null);
        let shown = self.notices.iter().filter(|notice| notice["method"] == "window/showMessage");
        shown.map(|notice| text(&notice["params"]["message"]).to_owned()).collect()
    }

    pub(crate) fn open(&mut self, name: &str, text: &str) {
        let text = self.take_cursor(name, text);
        let item =
            json!({ "uri": self.uri(name), "languageId": "minizinc", "version": 1, "text": text });
        self.notify("textDocument/didOpen", json!({ "textDocument": item }));
    }

    pub(crate) fn replace(&mut self, name: &str, text: &str) {
        let text = self.take_cursor(name, text);
        self.change(name, json!([{ "text": text }]));
    }

    pub(crate) fn change(&mut self, name: &str, changes: Value) {
        self.last_id += 1;
        let document = json!({ "uri": self.uri(name), "version": self.last_id });
        let params = json!({ "textDocument": document, "contentChanges": changes });
        self.notify("textDocument/didChange", params);
    }

    pub(crate) fn close(&mut self, name: &str) {
        self.notify("textDocument/didClose", json!({ "textDocument": { "uri": self.uri(name) } }));
    }

    fn take_cursor(&mut self, name: &str, text: &str) -> String {
        let before = text.split('¦').next().unwrap();
        let character = before.rsplit('\n').next().unwrap().encode_utf16().count();
        self.cursor = json!({
            "textDocument": { "uri": self.uri(name) },
            "position": { "line": before.matches('\n').count(), "character": character },
        });
        self.texts.insert(name.to_owned(), text.replace('¦', ""));
        text.replace('¦', "")
    }

    /// The response to `textDocument/<method>` at the cursor, with `more` parameters.
    pub(crate) fn respond(&mut self, method: &str, more: Value) -> Value {
        let mut params = self.cursor.clone();
        params.as_object_mut().unwrap().extend(more.as_object().unwrap().clone());
        self.request(&format!("textDocument/{method}"), params)
    }

    /// As [`Client::respond`], for a request that must succeed.
    pub(crate) fn ask(&mut self, method: &str, more: Value) -> Value {
        let mut response = self.respond(method, more);
        assert!(response.get("result").is_some(), "{method}: {response}");
        response["result"].take()
    }

    /// As [`Client::published`], without the hints.
    pub(crate) fn diagnostics(&mut self, name: &str) -> Vec<Value> {
        self.published(name).into_iter().filter(|found| found["severity"] != 4).collect()
    }

    /// What a document was last told, once the server has dealt with all that it has been sent.
    pub(crate) fn published(&mut self, name: &str) -> Vec<Value> {
        self.request("test/wait", Value::Null);
        let last = self.notices.iter().rfind(|notice| notice["params"]["uri"] == self.uri(name));
        list(&last.expect("something was published")["params"]["diagnostics"]).to_vec()
    }

    /// Each diagnostic as its code and its range.
    pub(crate) fn problems(&mut self, name: &str) -> Vec<String> {
        let line = |found: &Value| format!("{} {}", text(&found["code"]), range(&found["range"]));
        self.diagnostics(name).iter().map(line).collect()
    }

    /// The new text of each file that a workspace edit changes, by name. The texts are ASCII.
    pub(crate) fn applied(&self, edit: &Value) -> Vec<(String, String)> {
        let mut files = Vec::new();
        for (uri, edits) in edit["changes"].as_object().unwrap() {
            let name = self.name_of(&uri.as_str().into());
            let on_disk = || fs::read_to_string(self.path(&name)).unwrap();
            let mut content = self.texts.get(&name).cloned().unwrap_or_else(on_disk);
            let offset = |position: &Value| {
                let [line, character] =
                    ["line", "character"].map(|key| position[key].as_u64().unwrap() as usize);
                content.split_inclusive('\n').take(line).map(str::len).sum::<usize>() + character
            };
            let mut edits: Vec<_> = list(edits)
                .iter()
                .map(|edit| {
                    (
                        offset(&edit["range"]["start"]),
                        offset(&edit["range"]["end"]),
                        text(&edit["newText"]),
                    )
                })
                .collect();
            edits.sort();
            for (start, end, new_text) in edits.into_iter().rev() {
                content.replace_range(start..end, new_text);
            }
            files.push((name, content));
        }
        files.sort();
        files
    }

    pub(crate) fn request(&mut self, method: &str, params: Value) -> Value {
        self.last_id += 1;
        let request =
            json!({ "jsonrpc": "2.0", "id": self.last_id, "method": method, "params": params });
        self.send(request.to_string().as_bytes());
        let response = self.response();
        assert_eq!(response["id"], self.last_id);
        response
    }

    pub(crate) fn notify(&mut self, method: &str, params: Value) {
        self.send(
            json!({ "jsonrpc": "2.0", "method": method, "params": params }).to_string().as_bytes(),
        );
    }

    pub(crate) fn send(&mut self, body: &[u8]) {
        self.write(&[format!("Content-Length: {}\r\n\r\n", body.len()).as_bytes(), body].concat());
    }

    pub(crate) fn write(&mut self, bytes: &[u8]) {
        self.server.stdin.as_mut().unwrap().write_all(bytes).unwrap();
    }

    pub(crate) fn response(&mut self) -> Value {
        loop {
            let message = self.receive();
            if message.get("method").is_none() {
                return message;
            }
            self.notices.push(message);
        }
    }

    pub(crate) fn receive(&mut self) -> Value {
        let mut header = String::new();
        self.output.read_line(&mut header).unwrap();
        self.output.read_line(&mut header).unwrap();
        let length = header.trim().strip_prefix("Content-Length: ").expect("the server is alive");
        let mut body = vec![0; length.parse().unwrap()];
        self.output.read_exact(&mut body).unwrap();
        serde_json::from_slice(&body).unwrap()
    }

    /// Closes the server's input, and waits for it to end.
    pub(crate) fn exit_code(&mut self) -> Option<i32> {
        self.server.wait().unwrap().code()
    }
}

impl Drop for Client {
    fn drop(&mut self) {
        let _ = self.server.kill();
        let _ = self.server.wait();
    }
}

pub(crate) fn text(value: &Value) -> &str {
    value.as_str().unwrap_or_else(|| panic!("{value} is no string"))
}

pub(crate) fn list(value: &Value) -> &[Value] {
    value.as_array().unwrap_or_else(|| panic!("{value} is no list"))
}

/// `line:first-end`, for a range on one line.
pub(crate) fn range(range: &Value) -> String {
    let (start, end) = (&range["start"], &range["end"]);
    format!("{}:{}-{}", start["line"], start["character"], end["character"])
}

pub(crate) fn between(start: (u32, u32), end: (u32, u32)) -> Value {
    let position = |(line, character)| json!({ "line": line, "character": character });
    json!({ "start": position(start), "end": position(end) })
}
