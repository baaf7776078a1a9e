//! One function for each request, from the protocol's types to the library's and back.

mod assist;
mod edits;
mod names;
mod renames;
mod structure;
pub mod tokens;

use std::collections::BTreeMap;
use std::path::PathBuf;
use std::sync::Arc;

use gen_lsp_types::{self as lsp, LspRequestMethod as Method};
use lsp_server::ErrorCode;
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::Value;
use tree_sitter_koka::program::{DiskFiles, FileSystem};

use super::failure::Failure;
use super::files::{EditorFiles, require_answerable_size};
use super::progress::ProgressReport;
use super::settings::Settings;
use super::shared::Shared;
use super::snapshot::{Snapshot, path_of};

type Reply<T> = Result<T, Failure>;

/// All that an answer can depend on.
pub struct Scene<'a> {
    pub settings: &'a Settings,
    pub open: &'a BTreeMap<String, Arc<Snapshot>>,
    pub folders: &'a [PathBuf],
    pub shared: &'a Shared,
    pub progress: &'a ProgressReport,
    pub is_cancelled: &'a (dyn Fn() -> bool + Sync),
}

/// The edits for one version of a file.
struct FileEdits {
    uri: lsp::Uri,
    /// `None` for a file that is not open.
    version: Option<i32>,
    edits: Vec<lsp::TextEdit>,
}

impl FileEdits {
    fn new(file: &Snapshot, edits: Vec<lsp::TextEdit>) -> Self {
        Self { uri: file.uri.clone(), version: file.version, edits }
    }
}

pub fn answer(scene: &Scene<'_>, method: &str, params: Value) -> Reply<Value> {
    match Method::from(method) {
        Method::TextDocumentCompletion => scene.call(assist::completions, params),
        Method::TextDocumentHover => scene.call(assist::hover, params),
        Method::TextDocumentSignatureHelp => scene.call(assist::signature_help, params),
        Method::TextDocumentCodeAction => scene.call(edits::code_actions, params),
        Method::TextDocumentFormatting => scene.call(edits::format, params),
        Method::TextDocumentRangeFormatting => scene.call(edits::format_range, params),
        Method::TextDocumentDefinition | Method::TextDocumentDeclaration => scene.call(names::definitions, params),
        Method::TextDocumentReferences => scene.call(names::references, params),
        Method::TextDocumentDocumentHighlight => scene.call(names::highlights, params),
        Method::TextDocumentPrepareRename => scene.call(renames::prepare, params),
        Method::TextDocumentRename => scene.call(renames::rename, params),
        Method::WorkspaceWillRenameFiles => scene.call(renames::before_moves, params),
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

    /// A file that is not open is read from the disk.
    fn file(&self, name: &lsp::TextDocumentIdentifier) -> Reply<Arc<Snapshot>> {
        if let Some(open) = self.open.get(&name.uri.0) {
            // A text that is past the library's own limit is never parsed.
            open.document().map_or(Ok(()), |document| require_answerable_size(document.text()))?;
            return Ok(Arc::clone(open));
        }
        let disk = DiskFiles::default();
        let version = path_of(&name.uri).and_then(|path| disk.find(&path)).ok_or_else(|| no_such_file(&name.uri))?;
        let document = disk.read(&version.real_path)?.into_owned();
        require_answerable_size(document.text())?;
        Ok(Arc::new(Snapshot::of_closed_file(name.uri.clone(), document, self.settings.unit)))
    }

    /// The editor's files, with the repositories of some files added to the workspace.
    fn files_around<'u>(&self, files: impl IntoIterator<Item = &'u lsp::Uri>) -> EditorFiles<'_> {
        EditorFiles::new(self.open.values(), self.folders, files, Some(self.progress))
            .with_cancellation(self.is_cancelled)
    }

    fn workspace_edit(&self, changes: Vec<FileEdits>) -> lsp::WorkspaceEdit {
        if !self.settings.supports("/workspace/workspaceEdit/documentChanges") {
            let changes = changes.into_iter().map(|file| (file.uri, file.edits));
            return lsp::WorkspaceEdit { changes: Some(changes.collect()), ..Default::default() };
        }
        Self::versioned_edit(changes)
    }

    /// With its version, an edit cannot land in a text that has changed since.
    fn versioned_edit(changes: Vec<FileEdits>) -> lsp::WorkspaceEdit {
        let versioned = |FileEdits { uri, version, edits }| {
            let name =
                lsp::OptionalVersionedTextDocumentIdentifier::new(version, lsp::TextDocumentIdentifier::new(uri));
            lsp::TextDocumentEdit::new(name, edits.into_iter().map(Into::into).collect()).into()
        };
        lsp::WorkspaceEdit {
            document_changes: Some(changes.into_iter().map(versioned).collect()),
            ..Default::default()
        }
    }
}

fn no_such_file(uri: &lsp::Uri) -> Failure {
    Failure::new(ErrorCode::InvalidParams, format!("{uri} is not open, and is no file"))
}
