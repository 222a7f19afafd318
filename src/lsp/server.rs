//! The life of a session, and which handler gets each message.

use std::io::{self, Write};
use std::panic::{AssertUnwindSafe, catch_unwind};

use gen_lsp_types::{self as lsp, PublishDiagnosticsParams, Uri};
use lsp_server::{ErrorCode, Message, Notification, Request, Response};
use rustc_hash::FxHashMap;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use super::capabilities::Client;
use super::transport::Malformed;
use super::workspace::Workspace;
use super::{
    completion, diagnostics, folding, navigation, options, rename, semantic_tokens, signature_help,
    symbols,
};
use crate::project::MANIFEST;
use crate::settings::Settings;

/// The `error` of a response.
type Rejection = (ErrorCode, String);

pub(super) struct Server<W> {
    output: W,
    phase: Phase,
    has_exited: bool,
    /// What the client was last told about each open document.
    published: FxHashMap<Uri, PublishDiagnosticsParams>,
    /// Whether anything has happened since then.
    is_stale: bool,
    /// Whether that may have changed the tokens and hints of a document that was not edited.
    needs_refresh: bool,
    requests_sent: u64,
}

enum Phase {
    Starting(Settings),
    Running(Box<Workspace>),
    ShutDown,
}

impl<W: Write> Server<W> {
    pub(super) fn new(settings: Settings, output: W) -> Server<W> {
        let phase = Phase::Starting(settings);
        let published = FxHashMap::default();
        Server {
            output,
            phase,
            has_exited: false,
            published,
            is_stale: false,
            needs_refresh: false,
            requests_sent: 0,
        }
    }

    pub(super) fn has_exited(&self) -> bool {
        self.has_exited
    }

    pub(super) fn was_shut_down(&self) -> bool {
        matches!(self.phase, Phase::ShutDown)
    }

    /// Fails only if the client can no longer be written to.
    pub(super) fn receive(&mut self, incoming: Result<Message, Malformed>) -> io::Result<()> {
        match incoming {
            Ok(Message::Request(request)) => self.request(request),
            Ok(Message::Notification(notification)) => self.notification(notification),
            Ok(Message::Response(_)) => Ok(()),
            Err(malformed) => malformed.answer(&mut self.output),
        }
    }

    fn request(&mut self, Request { id, method, params }: Request) -> io::Result<()> {
        // An answer must not overtake the diagnostics of the text that it is about.
        self.publish_diagnostics()?;
        let outcome = match (&self.phase, method.as_str()) {
            (Phase::Starting(defaults), "initialize") => {
                let mut workspace = Workspace::new(Client::new(&params), defaults.clone());
                workspace.set_options(&params["initializationOptions"]);
                let welcome = workspace.client.welcome();
                self.phase = Phase::Running(Box::new(workspace));
                Ok(welcome)
            }
            (Phase::Starting(_), _) => {
                Err((ErrorCode::ServerNotInitialized, "`initialize` must come first".to_owned()))
            }
            (Phase::Running(_), "initialize") => {
                Err((ErrorCode::InvalidRequest, "the server is already initialized".to_owned()))
            }
            (Phase::Running(_), "shutdown") => {
                self.phase = Phase::ShutDown;
                Ok(Value::Null)
            }
            (Phase::Running(workspace), _) => guarded(|| answer(workspace, &method, params)),
            (Phase::ShutDown, _) => {
                Err((ErrorCode::InvalidRequest, "the server has been shut down".to_owned()))
            }
        };
        self.complain()?;
        self.send(match outcome {
            Ok(result) => Response::new_ok(id, result),
            Err((code, message)) => Response::new_err(id, code as i32, message),
        })
    }

    fn notification(&mut self, Notification { method, params }: Notification) -> io::Result<()> {
        self.has_exited = method == "exit";
        let Phase::Running(workspace) = &mut self.phase else { return Ok(()) };
        if method == "initialized" && workspace.client.watches_files {
            return self.ask_to_watch_files();
        }
        self.is_stale = true;
        // An editor asks again about the document that is edited, but knows nothing of the rest.
        let changes_others = match &*method {
            "textDocument/didChange" | "textDocument/didClose" => workspace.documents.len() > 1,
            _ => method.starts_with("workspace/didChange"),
        };
        self.needs_refresh |= changes_others;
        match guarded(|| apply(workspace, &method, params)) {
            // A client that opens a document again has forgotten its diagnostics.
            Ok(Some(opened)) => _ = self.published.remove(&opened),
            Ok(None) => {}
            Err((_, reason)) => self.tell("window/logMessage", &format!("{method}: {reason}"))?,
        }
        Ok(())
    }

    fn ask_to_watch_files(&mut self) -> io::Result<()> {
        let watchers = ["*.mzn", "*.dzn", "*.json", MANIFEST]
            .map(|name| json!({ "globPattern": format!("**/{name}") }));
        let registration = json!({
            "id": "models-and-data",
            "method": "workspace/didChangeWatchedFiles",
            "registerOptions": { "watchers": watchers },
        });
        self.ask("client/registerCapability", json!({ "registrations": [registration] }))
    }

    /// Sends a request whose answer is of no interest.
    fn ask(&mut self, method: &str, params: Value) -> io::Result<()> {
        self.requests_sent += 1;
        let id = format!("mzty-{}", self.requests_sent);
        self.send(Request::new(id.into(), method.to_owned(), params))
    }

    /// Sends the diagnostics of each document that has a new version or new diagnostics, and
    /// clears those of each that has been closed.
    pub(super) fn publish_diagnostics(&mut self) -> io::Result<()> {
        let (Phase::Running(workspace), true) = (&self.phase, std::mem::take(&mut self.is_stale))
        else {
            return Ok(());
        };
        let Client { refreshes_tokens, refreshes_hints, .. } = workspace.client;
        let mut earlier = std::mem::take(&mut self.published);
        let mut news = Vec::new();
        for document in &workspace.documents {
            let found = guarded(|| {
                Ok(workspace
                    .as_file(document)
                    .map(|open| diagnostics::of(&workspace.client, &open)))
            });
            let current = PublishDiagnosticsParams {
                uri: document.uri.clone(),
                version: Some(document.version),
                diagnostics: found.ok().flatten().unwrap_or_default(),
            };
            if earlier.remove(&document.uri).as_ref() != Some(&current) {
                news.push(current.clone());
            }
            self.published.insert(document.uri.clone(), current);
        }
        let cleared =
            |uri| PublishDiagnosticsParams { uri, version: None, diagnostics: Vec::new() };
        for params in earlier.into_keys().map(cleared).chain(news) {
            self.send(Notification::new("textDocument/publishDiagnostics".to_owned(), params))?;
        }
        let needs_refresh = std::mem::take(&mut self.needs_refresh);
        for (is_understood, method) in [
            (refreshes_tokens, "workspace/semanticTokens/refresh"),
            (refreshes_hints, "workspace/inlayHint/refresh"),
        ] {
            if needs_refresh && is_understood {
                self.ask(method, Value::Null)?;
            }
        }
        self.complain()
    }

    /// Shows what has been found wrong with the options or with a project's file.
    fn complain(&mut self) -> io::Result<()> {
        let Phase::Running(workspace) = &self.phase else { return Ok(()) };
        let complaints = workspace.configuration.take_complaints();
        complaints.iter().try_for_each(|message| self.tell("window/showMessage", message))
    }

    fn tell(&mut self, method: &str, message: &str) -> io::Result<()> {
        let params = json!({ "type": lsp::MessageType::Error, "message": message });
        self.send(Notification::new(method.to_owned(), params))
    }

    fn send(&mut self, message: impl Into<Message>) -> io::Result<()> {
        message.into().write(&mut self.output)
    }
}

/// Keeps a fault in one handler from ending the session. The panic itself goes to standard error.
fn guarded<T>(handler: impl FnOnce() -> Result<T, Rejection>) -> Result<T, Rejection> {
    let fault = |_| Err((ErrorCode::InternalError, "mzty has a bug; see its log".to_owned()));
    catch_unwind(AssertUnwindSafe(handler)).unwrap_or_else(fault)
}

fn answer(workspace: &Workspace, method: &str, params: Value) -> Result<Value, Rejection> {
    let refused = |reason| (ErrorCode::RequestFailed, reason);
    match method {
        "textDocument/hover" => reply(navigation::hover(workspace, &parse(params)?)),
        "textDocument/definition" => reply(navigation::definition(workspace, &parse(params)?)),
        "textDocument/references" => reply(navigation::references(workspace, &parse(params)?)),
        "textDocument/documentHighlight" => {
            reply(navigation::highlights(workspace, &parse(params)?))
        }
        "textDocument/documentSymbol" => reply(symbols::in_document(workspace, &parse(params)?)),
        "workspace/symbol" => reply(symbols::in_workspace(workspace, &parse(params)?)),
        "textDocument/foldingRange" => reply(folding::folding_ranges(workspace, &parse(params)?)),
        "textDocument/semanticTokens/full" => {
            reply(semantic_tokens::semantic_tokens(workspace, &parse(params)?))
        }
        "textDocument/inlayHint" => reply(navigation::inlay_hints(workspace, &parse(params)?)),
        "textDocument/codeAction" => reply(diagnostics::quick_fixes(workspace, &parse(params)?)),
        "textDocument/completion" => reply(completion::completion(workspace, &parse(params)?)),
        "textDocument/signatureHelp" => {
            reply(signature_help::signature_help(workspace, &parse(params)?))
        }
        "textDocument/prepareRename" => {
            reply(rename::prepare(workspace, &parse(params)?).map_err(refused)?)
        }
        "textDocument/rename" => {
            reply(rename::rename(workspace, &parse(params)?).map_err(refused)?)
        }
        _ => Err((ErrorCode::MethodNotFound, format!("mzty has no method `{method}`"))),
    }
}

/// Acts on a notification, and gives the document that it opened, if any.
fn apply(workspace: &mut Workspace, method: &str, params: Value) -> Result<Option<Uri>, Rejection> {
    match method {
        "textDocument/didOpen" => {
            let item = parse::<lsp::DidOpenTextDocumentParams>(params)?.text_document;
            let uri = item.uri.clone();
            workspace.open(item);
            return Ok(Some(uri));
        }
        "textDocument/didChange" => {
            let lsp::DidChangeTextDocumentParams { text_document, content_changes } =
                parse(params)?;
            let uri = &text_document.text_document_identifier.uri;
            workspace.change(uri, text_document.version, content_changes);
        }
        "textDocument/didClose" => {
            workspace.close(&parse::<lsp::DidCloseTextDocumentParams>(params)?.text_document.uri);
        }
        "textDocument/didSave" => {
            let saved = parse::<lsp::DidSaveTextDocumentParams>(params)?.text_document;
            workspace.files_changed([&saved.uri]);
        }
        "workspace/didChangeWatchedFiles" => {
            let changes = parse::<lsp::DidChangeWatchedFilesParams>(params)?.changes;
            workspace.files_changed(changes.iter().map(|change| &change.uri));
        }
        "workspace/didChangeWorkspaceFolders" => {
            let event = parse::<lsp::DidChangeWorkspaceFoldersParams>(params)?.event;
            workspace.change_folders(&event.added, &event.removed);
        }
        "workspace/didChangeConfiguration" => {
            if let Some(given) = options::within(&params["settings"]) {
                workspace.set_options(given);
            }
        }
        _ => {}
    }
    Ok(None)
}

fn parse<P: DeserializeOwned>(params: Value) -> Result<P, Rejection> {
    serde_json::from_value(params).map_err(|error| (ErrorCode::InvalidParams, error.to_string()))
}

fn reply(result: impl Serialize) -> Result<Value, Rejection> {
    serde_json::to_value(result).map_err(|error| (ErrorCode::InternalError, error.to_string()))
}
