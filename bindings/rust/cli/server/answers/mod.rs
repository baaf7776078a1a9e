//! One function for each request, from the protocol's types to the library's and back.

mod edits;
mod names;
mod structure;
pub mod tokens;

use std::collections::{BTreeMap, HashSet};
use std::path::PathBuf;
use std::sync::Arc;

use gen_lsp_types::{self as lsp, LspRequestMethod as Method};
use lsp_server::ErrorCode;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;

use super::disk::{Disk, DiskFile};
use super::requests::Failure;
use super::settings::Settings;
use super::snapshot::{Snapshot, path_of};

type Reply<T> = Result<T, Failure>;

/// All that an answer can depend on.
pub struct Scene<'a> {
    pub settings: &'a Settings,
    pub open: &'a BTreeMap<String, Arc<Snapshot>>,
    pub folders: &'a [PathBuf],
    pub disk: &'a Disk,
}

pub fn answer(scene: &Scene<'_>, method: &str, params: Value) -> Reply<Value> {
    match Method::from(method) {
        Method::TextDocumentCodeAction => scene.call(edits::code_actions, params),
        Method::TextDocumentFormatting => scene.call(edits::format, params),
        Method::TextDocumentRangeFormatting => scene.call(edits::format_range, params),
        Method::TextDocumentDefinition => scene.call(names::definitions, params),
        Method::TextDocumentReferences => scene.call(names::references, params),
        Method::TextDocumentDocumentHighlight => scene.call(names::highlights, params),
        Method::TextDocumentPrepareRename => scene.call(names::prepare_rename, params),
        Method::TextDocumentRename => scene.call(names::rename, params),
        Method::TextDocumentDocumentSymbol => scene.call(structure::document_symbols, params),
        Method::WorkspaceSymbol => scene.call(structure::workspace_symbols, params),
        Method::TextDocumentFoldingRange => scene.call(structure::folding_ranges, params),
        Method::TextDocumentSelectionRange => scene.call(structure::selection_ranges, params),
        Method::TextDocumentSemanticTokensFull => scene.call(tokens::of_document, params),
        Method::TextDocumentSemanticTokensRange => scene.call(tokens::of_range, params),
        Method::Shutdown => Ok(Value::Null),
        Method::Initialize => Err(Failure::new(ErrorCode::InvalidRequest, "the server is already initialized")),
        _ => Err(Failure::new(ErrorCode::MethodNotFound, format!("koka-syntax does not answer `{method}`"))),
    }
}

impl Scene<'_> {
    fn call<P: DeserializeOwned, R: Serialize>(
        &self,
        function: fn(&Self, P) -> Reply<R>,
        params: Value,
    ) -> Reply<Value> {
        let params =
            serde_json::from_value(params).map_err(|it| Failure::new(ErrorCode::InvalidParams, it.to_string()));
        Ok(serde_json::to_value(function(self, params?)?)?)
    }

    fn file(&self, name: &lsp::TextDocumentIdentifier) -> Reply<&Snapshot> {
        let file = self.open.get(&name.uri.0).map(Arc::as_ref);
        file.ok_or_else(|| Failure::new(ErrorCode::InvalidParams, format!("{} is not open", name.uri)))
    }

    /// The workspace's files other than those that are open, each once.
    fn closed_files(&self) -> Vec<Arc<DiskFile>> {
        let open = self.open.values().filter_map(|file| path_of(&file.uri)?.canonicalize().ok());
        let mut seen: HashSet<_> = open.collect();
        let mut files = self.disk.files(self.folders, self.settings.unit);
        files.retain(|file| seen.insert(file.real_path.clone()));
        files
    }

    fn workspace_edit(&self, changes: Vec<(&Snapshot, Vec<lsp::TextEdit>)>) -> lsp::WorkspaceEdit {
        if !self.settings.supports("/workspace/workspaceEdit/documentChanges") {
            let changes = changes.into_iter().map(|(file, edits)| (file.uri.clone(), edits));
            return lsp::WorkspaceEdit { changes: Some(changes.collect()), ..Default::default() };
        }
        // With its version, an edit cannot land in a text that has changed since.
        let versioned = |(file, edits): (&Snapshot, Vec<lsp::TextEdit>)| {
            let name = lsp::TextDocumentIdentifier::new(file.uri.clone());
            let name = lsp::OptionalVersionedTextDocumentIdentifier::new(file.version, name);
            lsp::TextDocumentEdit::new(name, edits.into_iter().map(Into::into).collect()).into()
        };
        lsp::WorkspaceEdit {
            document_changes: Some(changes.into_iter().map(versioned).collect()),
            ..Default::default()
        }
    }
}
