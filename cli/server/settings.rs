//! What the editor has declared and chosen, and what the server offers in return.

use std::num::NonZeroU16;
use std::path::PathBuf;

use gen_lsp_types::{SemanticTokensLegend, TextDocumentSyncKind};
use serde::de::DeserializeOwned;
use serde_json::{Value, json};
use tree_sitter_koka::check::Mode;
use tree_sitter_koka::format::Options;
use tree_sitter_koka::position::Unit;

use super::option_names::{OPTIONS, SECTION};
use super::snapshot::{Snapshot, path_of};
use super::transport::show_warning;
use crate::io::project::Project;
use crate::io::search;

pub const MAX_NAMED_MIB: usize = 2;

pub struct Settings {
    /// These two are `None` for their defaults too, since some editors send those unasked.
    width: Option<NonZeroU16>,
    is_strict: Option<bool>,
    pub shows_errors: bool,
    pub shows_name_errors: bool,
    pub shows_type_errors: bool,
    pub wants_names: bool,
    pub wants_types: bool,
    pub unit: Unit,
    pub library: Option<PathBuf>,
    pub include: Vec<PathBuf>,
    initial_options: Value,
    /// The initial options, with those of the latest configuration in their place.
    options: Value,
    /// It stays JSON, so that a capability from another version of the protocol cannot stop the server.
    capabilities: Value,
}

impl Settings {
    pub fn new(params: &Value) -> Self {
        let options = params["initializationOptions"].clone();
        Self::with_options(params["capabilities"].clone(), options.clone(), options)
    }

    /// The settings after the editor has sent its configuration, unless that changes nothing.
    ///
    /// Some editors send the options as they are, and others a tree of sections, which may all be for other programs.
    pub fn reconfigured(&self, configuration: &Value) -> Option<Self> {
        let is_flat = OPTIONS.iter().any(|option| configuration.get(option).is_some());
        let section = configuration.get(SECTION).or(is_flat.then_some(configuration));
        let mut options = self.initial_options.clone();
        if let Some(chosen) = section.and_then(Value::as_object) {
            let mut merged = options.as_object().cloned().unwrap_or_default();
            merged.extend(chosen.clone());
            options = merged.into();
        } else if configuration.is_null() {
            return None;
        }
        (options != self.options)
            .then(|| Self::with_options(self.capabilities.clone(), self.initial_options.clone(), options))
    }

    fn with_options(capabilities: Value, initial_options: Value, options: Value) -> Self {
        warn_of_unknown(&options);
        let flag = |name| option::<bool>(&options, name, "`true` or `false`");
        let (syntax_errors, names, types) = (flag("syntaxErrors"), flag("names"), flag("types"));
        let mut encodings = capabilities["general"]["positionEncodings"].as_array().into_iter().flatten();
        let is_utf8_first = encodings.find(|it| *it == "utf-8" || *it == "utf-16").is_some_and(|it| it == "utf-8");
        Self {
            width: option::<NonZeroU16>(&options, "width", "a whole number from 1 to 65535")
                .filter(|width| usize::from(width.get()) != Options::DEFAULT_WIDTH),
            is_strict: flag("strict").filter(|&is_strict| is_strict),
            shows_errors: syntax_errors != Some(false),
            // Whoever leaves the syntax errors to Koka's own server gets its errors in names too.
            shows_name_errors: names.or(syntax_errors) != Some(false),
            shows_type_errors: types.or(syntax_errors) != Some(false),
            wants_names: names != Some(false),
            wants_types: types != Some(false),
            unit: if is_utf8_first { Unit::Utf8 } else { Unit::Utf16 },
            // A form of settings gives an empty text for a folder that is not set.
            library: option::<PathBuf>(&options, "library", "a folder").filter(|it| !it.as_os_str().is_empty()),
            include: option(&options, "include", "a list of folders").unwrap_or_default(),
            initial_options,
            options,
            capabilities,
        }
    }

    pub fn mode(&self, project: &Project) -> Mode {
        if self.is_strict.or(project.settings.strict) == Some(true) { Mode::Strict } else { Mode::Lenient }
    }

    pub fn format(&self, project: &Project) -> Options {
        let width = self.width.map(NonZeroU16::get).or(project.settings.width);
        width.map_or_else(Options::default, |width| Options::with_width(width.into()))
    }

    /// Checking names keeps a file's whole tree, so a file that is larger than any real one is left out.
    pub fn checks_names(&self, file: &Snapshot) -> bool {
        self.wants_names && file.text().len() <= MAX_NAMED_MIB << 20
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
    pub fn announcement(&self, legend: SemanticTokensLegend) -> Value {
        let code_actions = json!({"codeActionKinds": ["quickfix", "source.fixAll", "source.organizeImports"]});
        let can_prepare_rename = self.supports("/textDocument/rename/prepareSupport");
        let moved = |glob, matches| json!({"scheme": "file", "pattern": {"glob": glob, "matches": matches}});
        let moves = json!({"filters": [moved("**/*.kk", "file"), moved("**/*.kk.md", "file"), moved("**", "folder")]});
        json!({
            "serverInfo": {"name": "koka-syntax", "version": env!("CARGO_PKG_VERSION")},
            "capabilities": {
                "positionEncoding": if self.unit == Unit::Utf8 { "utf-8" } else { "utf-16" },
                "textDocumentSync": {"openClose": true, "change": TextDocumentSyncKind::Incremental, "save": true},
                "codeActionProvider": if self.supports_code_actions() { code_actions } else { json!(false) },
                "completionProvider": {"triggerCharacters": [".", "/"]},
                "hoverProvider": true,
                "signatureHelpProvider": {"triggerCharacters": ["(", ","], "retriggerCharacters": [")", "="]},
                "documentFormattingProvider": true,
                "documentRangeFormattingProvider": true,
                "definitionProvider": true,
                // Helix sends `gd` to one server only. If that is Koka's own, `gD` still reaches this one.
                "declarationProvider": true,
                "referencesProvider": true,
                "documentHighlightProvider": true,
                "renameProvider": if can_prepare_rename { json!({"prepareProvider": true}) } else { json!(true) },
                "documentSymbolProvider": true,
                "workspaceSymbolProvider": true,
                "foldingRangeProvider": true,
                "selectionRangeProvider": true,
                "semanticTokensProvider": {"legend": legend, "full": true, "range": true},
                "workspace": {
                    "workspaceFolders": {"supported": true, "changeNotifications": true},
                    "fileOperations": {"willRename": moves},
                },
            },
        })
    }
}

/// A bad option costs only itself.
fn option<T: DeserializeOwned>(options: &Value, name: &str, wanted: &str) -> Option<T> {
    let value = options.get(name).filter(|value| !value.is_null())?;
    let warn =
        |_: &_| show_warning(format!("the option `{name}` is ignored, since it must be {wanted}, and is {value}"));
    T::deserialize(value).inspect_err(warn).ok()
}

fn warn_of_unknown(options: &Value) {
    match options {
        Value::Object(chosen) => {
            for name in chosen.keys().filter(|name| !OPTIONS.contains(&name.as_str())) {
                show_warning(format!(
                    "there is no option `{name}`, so it is ignored; there are {}",
                    OPTIONS.join(", ")
                ));
            }
        }
        // Lua sends an empty table as a list.
        Value::Array(list) if list.is_empty() => {}
        Value::Null => {}
        _ => show_warning(format!("the options are ignored, since they must be an object, and are {options}")),
    }
}

/// The workspace's folders at the start.
pub fn folders(params: &Value) -> Vec<PathBuf> {
    let listed = params["workspaceFolders"].as_array().filter(|folders| !folders.is_empty());
    let uris = listed.map_or(vec![&params["rootUri"]], |folders| folders.iter().map(|it| &it["uri"]).collect());
    let folders: Vec<_> = uris.into_iter().filter_map(|uri| path_of(&uri.as_str()?.into())).collect();
    // Outside a repository, Helix names only the folder in which it was started. The whole home is too much to search.
    let fallback = params["rootPath"].as_str().map(PathBuf::from).filter(|path| !search::holds_everything(path));
    if folders.is_empty() { fallback.into_iter().collect() } else { folders }
}
