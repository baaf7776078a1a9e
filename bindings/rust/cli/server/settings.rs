//! What the editor has declared and chosen at the start, and what the server offers in return.

use std::num::NonZeroU16;
use std::path::PathBuf;

use serde::Deserialize;
use serde_json::{Value, json};
use tree_sitter_koka::check::Mode;
use tree_sitter_koka::format::Options;
use tree_sitter_koka::position::Unit;

use super::answers::tokens;
use super::snapshot::path_of;
use super::transport::show_warning;

/// The `initializationOptions`.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase", deny_unknown_fields)]
struct Choices {
    width: Option<NonZeroU16>,
    strict: Option<bool>,
    syntax_errors: Option<bool>,
}

pub struct Settings {
    pub format: Options,
    pub mode: Mode,
    pub shows_errors: bool,
    pub unit: Unit,
    /// It stays JSON, so that a capability from another version of the protocol cannot stop the server.
    capabilities: Value,
}

impl Settings {
    pub fn new(params: &Value) -> Self {
        let choices = match &params["initializationOptions"] {
            Value::Null => Choices::default(),
            options => Choices::deserialize(options).unwrap_or_else(|error| {
                show_warning(format!("the options are ignored: {error}"));
                Choices::default()
            }),
        };
        let capabilities = params["capabilities"].clone();
        let mut encodings = capabilities["general"]["positionEncodings"].as_array().into_iter().flatten();
        let is_utf8_first = encodings.find(|it| *it == "utf-8" || *it == "utf-16").is_some_and(|it| it == "utf-8");
        Self {
            format: choices.width.map_or_else(Options::default, |width| Options::with_width(width.get().into())),
            mode: if choices.strict == Some(true) { Mode::Strict } else { Mode::Lenient },
            shows_errors: choices.syntax_errors != Some(false),
            unit: if is_utf8_first { Unit::Utf8 } else { Unit::Utf16 },
            capabilities,
        }
    }

    /// One of the editor's capabilities, by a path such as `/textDocument/rename/prepareSupport`.
    pub fn capability(&self, path: &str) -> Option<&Value> {
        self.capabilities.pointer(path).filter(|value| !matches!(value, Value::Null | Value::Bool(false)))
    }

    pub fn supports(&self, path: &str) -> bool {
        self.capability(path).is_some()
    }

    pub fn supports_code_actions(&self) -> bool {
        self.supports("/textDocument/codeAction/codeActionLiteralSupport")
    }

    /// The answer to `initialize`.
    pub fn announcement(&self) -> Value {
        let code_actions = json!({"codeActionKinds": ["quickfix", "source.fixAll"]});
        let can_prepare_rename = self.supports("/textDocument/rename/prepareSupport");
        json!({
            "serverInfo": {"name": "koka-syntax", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": if self.unit == Unit::Utf8 { "utf-8" } else { "utf-16" },
                "textDocumentSync": {"openClose": true, "change": gen_lsp_types::TextDocumentSyncKind::Incremental},
                "codeActionProvider": if self.supports_code_actions() { code_actions } else { json!(false) },
                "documentFormattingProvider": true,
                "documentRangeFormattingProvider": true,
                "definitionProvider": true,
                "referencesProvider": true,
                "documentHighlightProvider": true,
                "renameProvider": if can_prepare_rename { json!({"prepareProvider": true}) } else { json!(true) },
                "documentSymbolProvider": true,
                "workspaceSymbolProvider": true,
                "foldingRangeProvider": true,
                "selectionRangeProvider": true,
                "semanticTokensProvider": {"legend": tokens::legend(), "full": true, "range": true},
                "workspace": {"workspaceFolders": {"supported": true, "changeNotifications": true}},
            },
        })
    }
}

/// The workspace's folders at the start.
pub fn folders(params: &Value) -> Vec<PathBuf> {
    let listed = params["workspaceFolders"].as_array().filter(|folders| !folders.is_empty());
    let uris = listed.map_or(vec![&params["rootUri"]], |folders| folders.iter().map(|it| &it["uri"]).collect());
    let folders: Vec<_> = uris.into_iter().filter_map(|uri| path_of(&uri.as_str()?.into())).collect();
    // Outside a repository, Helix names only the folder in which it was started. The whole home is too much to search.
    let is_small = |path: &PathBuf| std::env::home_dir().is_none_or(|home| !home.starts_with(path));
    let fallback = params["rootPath"].as_str().map(PathBuf::from).filter(is_small);
    if folders.is_empty() { fallback.into_iter().collect() } else { folders }
}
