//! What the client and the server agree on at the start.
//!
//! The client's side is read field by field, so that one odd capability costs no others.

use std::path::{Path, PathBuf};

use line_index::WideEncoding;
use serde::Deserialize;
use serde_json::{Value, json};

use super::lines::Encoding;
use super::uri;
use crate::program::Request;
use crate::query::Snapshot;
use crate::settings::{Dialect, Settings};

const ENCODINGS: [(&str, Encoding); 3] =
    [("utf-16", Some(WideEncoding::Utf16)), ("utf-8", None), ("utf-32", Some(WideEncoding::Utf32))];

pub(super) struct Client {
    pub(super) encoding: Encoding,
    pub(super) folders: Vec<PathBuf>,
    pub(super) hovers_in_markdown: bool,
    pub(super) nests_symbols: bool,
    pub(super) watches_files: bool,
}

/// The `initializationOptions`.
#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Options {
    dialect: Option<String>,
    include_dirs: Vec<PathBuf>,
    stdlib_dir: Option<PathBuf>,
    solver_library: Option<PathBuf>,
    allow: Vec<String>,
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
        let watching = &capabilities["workspace"]["didChangeWatchedFiles"];
        Client {
            encoding: encoding.unwrap_or(&ENCODINGS[0]).1,
            folders: uris
                .iter()
                .filter_map(|folder| uri::to_path(folder["uri"].as_str()?))
                .collect(),
            hovers_in_markdown: formats.is_empty() || formats.contains(&"markdown".into()),
            nests_symbols: document["documentSymbol"]["hierarchicalDocumentSymbolSupport"] == true,
            watches_files: watching["dynamicRegistration"] == true,
        }
    }

    /// Where relative paths start, and where an unsaved buffer is taken to lie.
    pub(super) fn root(&self) -> &Path {
        self.folders.first().map_or(Path::new("."), PathBuf::as_path)
    }

    /// `settings` with the client's options laid over them, or what is wrong with those.
    pub(super) fn settings(
        &self,
        mut settings: Settings,
        options: &Value,
    ) -> Result<Settings, String> {
        let options = Option::<Options>::deserialize(options).map_err(|error| error.to_string())?;
        let options = options.unwrap_or_default();
        settings.dialect = match options.dialect.as_deref() {
            None => settings.dialect,
            Some("extended") => Some(Dialect::Extended),
            Some("minizinc") => Some(Dialect::MiniZinc),
            Some(other) => {
                return Err(format!("the dialect is `extended` or `minizinc`, not `{other}`"));
            }
        };
        let rooted = |path: PathBuf| self.root().join(path);
        settings.include_dirs.extend(options.include_dirs.into_iter().map(rooted));
        settings.stdlib_dir = options.stdlib_dir.map(rooted).or(settings.stdlib_dir);
        let library =
            |name: PathBuf| Some(rooted(name.clone())).filter(|path| path.is_dir()).unwrap_or(name);
        settings.solver_library = options.solver_library.map(library).or(settings.solver_library);
        settings.allowed_codes.extend(options.allow);
        let request = Request { settings, ..Request::default() };
        Snapshot::new(&request).map_err(|error| error.to_string())?;
        Ok(request.settings)
    }

    /// The result of `initialize`.
    pub(super) fn welcome(&self) -> Value {
        let encoding = ENCODINGS.iter().find(|own| own.1 == self.encoding).map(|own| own.0);
        json!({
            "serverInfo": { "name": "mzty", "version": env!("CARGO_PKG_VERSION") },
            "capabilities": {
                "positionEncoding": encoding,
                "textDocumentSync": { "openClose": true, "change": 2, "save": { "includeText": false } },
                "codeActionProvider": { "codeActionKinds": ["quickfix"] },
                "completionProvider": { "triggerCharacters": ["."] },
                "definitionProvider": true,
                "documentHighlightProvider": true,
                "documentSymbolProvider": true,
                "hoverProvider": true,
                "inlayHintProvider": true,
                "referencesProvider": true,
                "renameProvider": { "prepareProvider": true },
                "signatureHelpProvider": { "triggerCharacters": ["(", ","] },
            },
        })
    }
}
