//! What the client and the server agree on at the start.
//!
//! The client's side is read field by field, so that one odd capability costs no others.

use std::path::{Path, PathBuf};

use line_index::WideEncoding;
use serde_json::{Value, json};

use super::lines::Encoding;
use super::semantic_tokens::{TOKEN_MODIFIERS, TOKEN_TYPES};
use super::uri;

const ENCODINGS: [(&str, Encoding); 3] =
    [("utf-16", Some(WideEncoding::Utf16)), ("utf-8", None), ("utf-32", Some(WideEncoding::Utf32))];

pub(super) struct Client {
    pub(super) encoding: Encoding,
    pub(super) folders: Vec<PathBuf>,
    pub(super) hovers_in_markdown: bool,
    pub(super) nests_symbols: bool,
    pub(super) watches_files: bool,
    pub(super) refreshes_tokens: bool,
    pub(super) refreshes_hints: bool,
    pub(super) shows_related_places: bool,
    pub(super) prefers_actions: bool,
    pub(super) marks_parameter_of_each_signature: bool,
    /// A client that lists its kinds copes with any other. One that does not has only the oldest.
    pub(super) takes_any_symbol_kind: bool,
    pub(super) takes_any_completion_kind: bool,
    takes_edits_as_actions: bool,
    prepares_renames: bool,
}

impl Client {
    pub(super) fn new(params: &Value) -> Client {
        let capabilities = &params["capabilities"];
        let list = |value: &Value| value.as_array().cloned().unwrap_or_default();
        let offered = list(&capabilities["general"]["positionEncodings"]);
        let encoding = offered.iter().find_map(|name| ENCODINGS.iter().find(|own| name == own.0));
        let mut uris = list(&params["workspaceFolders"]);
        if uris.is_empty() {
            uris.push(json!({ "uri": params["rootUri"] }));
        }
        let document = &capabilities["textDocument"];
        let formats = list(&document["hover"]["contentFormat"]);
        let format = formats.iter().find(|&format| format == "markdown" || format == "plaintext");
        let signatures = &document["signatureHelp"]["signatureInformation"];
        let watching = &capabilities["workspace"]["didChangeWatchedFiles"];
        Client {
            encoding: encoding.unwrap_or(&ENCODINGS[0]).1,
            folders: uris
                .iter()
                .filter_map(|folder| uri::to_path(folder["uri"].as_str()?))
                .collect(),
            hovers_in_markdown: format.is_some_and(|format| format == "markdown"),
            nests_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            watches_files: watching["dynamicRegistration"] == true,
            refreshes_tokens: capabilities["workspace"]["semanticTokens"]["refreshSupport"] == true,
            refreshes_hints: capabilities["workspace"]["inlayHint"]["refreshSupport"] == true,
            shows_related_places: document["publishDiagnostics"]["relatedInformation"] == true,
            prefers_actions: document["codeAction"]["isPreferredSupport"] == true,
            marks_parameter_of_each_signature: signatures["activeParameterSupport"] == true,
            takes_any_symbol_kind: document["documentSymbol"]["symbolKind"]["valueSet"].is_array(),
            takes_any_completion_kind: document["completion"]["completionItemKind"]["valueSet"]
                .is_array(),
            takes_edits_as_actions: document["codeAction"]["codeActionLiteralSupport"].is_object(),
            prepares_renames: document["rename"]["prepareSupport"] == true,
        }
    }

    /// Where relative paths start, and where an unsaved buffer is taken to lie.
    pub(super) fn root(&self) -> &Path {
        self.folders.first().map_or(Path::new("."), PathBuf::as_path)
    }

    /// The result of `initialize`.
    pub(super) fn welcome(&self) -> Value {
        let encoding = ENCODINGS.iter().find(|own| own.1 == self.encoding).map(|own| own.0);
        let actions =
            self.takes_edits_as_actions.then(|| json!({ "codeActionKinds": ["quickfix"] }));
        let renames = self.prepares_renames.then(|| json!({ "prepareProvider": true }));
        json!({
            "serverInfo": { "name": "mzty", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": encoding,
                "textDocumentSync": { "openClose": true, "change": 2, "save": { "includeText": false } },
                "codeActionProvider": actions.unwrap_or(false.into()),
                "completionProvider": { "triggerCharacters": [".", "\"", "/"] },
                "definitionProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "foldingRangeProvider": true,
                "hoverProvider": true,
                "inlayHintProvider": true,
                "referencesProvider": true,
                "renameProvider": renames.unwrap_or(true.into()),
                "semanticTokensProvider": {
                    "legend": { "tokenTypes": TOKEN_TYPES, "tokenModifiers": TOKEN_MODIFIERS },
                    "full": true,
                },
                "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
                "workspaceSymbolProvider": true,
                "workspace": { "workspaceFolders": { "supported": true, "changeNotifications": true } },
            },
        })
    }
}
