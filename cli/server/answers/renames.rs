//! Renaming names, and moving modules.

use gen_lsp_types::{self as lsp, TextDocumentPositionParams as Cursor};
use serde_json::{Value, json};
use tree_sitter_koka::edit::Edit;
use tree_sitter_koka::names::{self, FileMove, RefusedRename, RenameError};
use tree_sitter_koka::program::Module;

use super::names::look_up;
use super::{FileEdits, Reply, Scene};
use crate::server::files::EditorFiles;
use crate::server::snapshot::{path_of, range_in};
use crate::server::transport::show_warning;

/// Whether a rename was refused only because it would move a file, which the editor can do.
fn wants_move(scene: &Scene<'_>, refusal: &RefusedRename) -> bool {
    matches!(refusal.reason, RenameError::NamesModule(_)) && editor_can(scene, "rename")
}

/// Takes an operation on a file.
fn editor_can(scene: &Scene<'_>, operation: &str) -> bool {
    let operations = scene.settings.capability("/workspace/workspaceEdit/resourceOperations").and_then(Value::as_array);
    operations.is_some_and(|all| all.iter().any(|it| it == operation))
}

fn operations_of(scene: &Scene<'_>, files: &EditorFiles<'_>, moved: &FileMove) -> Vec<Value> {
    let (old, new) = (files.uri(&moved.old), files.uri(&moved.new));
    let mut rename = json!({"kind": "rename", "oldUri": old, "newUri": new});
    // Helix makes a missing folder only for a file that it creates.
    if moved.new.parent().is_some_and(|folder| !folder.exists()) && editor_can(scene, "create") {
        rename["options"] = json!({"overwrite": true});
        return vec![json!({"kind": "create", "uri": new}), rename];
    }
    if old == new { Vec::new() } else { vec![rename] }
}

pub fn prepare(scene: &Scene<'_>, cursor: Cursor) -> Reply<lsp::Range> {
    look_up(scene, &cursor, |at| {
        let bytes = match names::prepare_rename(at.program, &at.module, at.offset) {
            Err(refusal) if wants_move(scene, &refusal) => {
                names::prepare_module_rename(at.program, &at.module, at.offset)
            }
            other => other,
        };
        Ok(range_in(&at.lines(&at.module), &bytes?))
    })
}

pub fn rename(scene: &Scene<'_>, params: lsp::RenameParams) -> Reply<Value> {
    look_up(scene, &params.text_document_position_params, |at| {
        match names::rename(at.program, &at.module, at.offset, &params.new_name) {
            Err(refusal) if wants_move(scene, &refusal) => {
                let (renaming, moved) = names::rename_module(at.program, &at.module, at.offset, &params.new_name)?;
                // Only this form can hold a move. Neovim takes it, although it declares only the moves.
                let mut edit = json!(Scene::versioned_edit(file_edits(scene, at.files, renaming.edits)));
                if let Some(changes) = edit["documentChanges"].as_array_mut() {
                    changes.extend(operations_of(scene, at.files, &moved));
                }
                Ok(edit)
            }
            other => {
                let renaming = other?;
                renaming.warning.into_iter().for_each(show_warning);
                Ok(json!(scene.workspace_edit(file_edits(scene, at.files, renaming.edits))))
            }
        }
    })
}

/// An editor moves the files whatever the answer is, and shows no error of this request. So a refusal is a message.
pub fn before_moves(scene: &Scene<'_>, params: lsp::RenameFilesParams) -> Reply<Option<lsp::WorkspaceEdit>> {
    let uris: Vec<[lsp::Uri; 2]> =
        params.files.iter().map(|it| [&it.old_uri, &it.new_uri].map(|uri| uri.to_string().into())).collect();
    let moves: Vec<_> =
        uris.iter().filter_map(|[old, new]| Some(FileMove::new(path_of(old)?, path_of(new)?))).collect();
    let files = scene.files_around(uris.iter().map(|[old, _]| old));
    match names::move_files(&scene.shared.program(&files, scene.settings), &moves) {
        Ok(renaming) => {
            Ok((!renaming.edits.is_empty()).then(|| scene.workspace_edit(file_edits(scene, &files, renaming.edits))))
        }
        Err(refusal) => {
            if refusal.reason != RenameError::Cancelled {
                show_warning(format!("the imports were not changed for this move: {refusal}"));
            }
            Ok(None)
        }
    }
}

fn file_edits(scene: &Scene<'_>, files: &EditorFiles<'_>, edits: Vec<(Module, Vec<Edit>)>) -> Vec<FileEdits> {
    let of_file = |(module, edits): (Module, Vec<Edit>)| {
        let lines = files.lines(&module, scene.settings.unit);
        FileEdits {
            uri: files.uri(module.path()),
            version: files.open_file(module.path()).and_then(|file| file.version),
            edits: edits.into_iter().map(|it| lsp::TextEdit::new(range_in(&lines, &it.range.bytes), it.text)).collect(),
        }
    };
    edits.into_iter().map(of_file).collect()
}
