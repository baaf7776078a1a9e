//! Definitions, references and renaming.

use std::borrow::Cow;
use std::path::PathBuf;

use gen_lsp_types::{self as lsp, DocumentHighlight, DocumentHighlightKind, TextDocumentPositionParams as Cursor};
use lsp_server::ErrorCode;
use tree_sitter_koka::names::{Occurrence, OccurrenceKind, RenameError, Workspace};

use super::{Failure, Reply, Scene, Snapshot, path_of};

/// The files in which a name is looked for. The first has the cursor.
struct Lookup<'a> {
    files: Vec<(PathBuf, Cow<'a, Snapshot>)>,
    offset: usize,
}

impl<'a> Lookup<'a> {
    fn in_file(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let file = scene.file(&cursor.text_document)?;
        file.document()?;
        let files = vec![(path_of(&file.uri).unwrap_or_default(), Cow::Borrowed(file))];
        Ok(Self { files, offset: file.offset(cursor.position) })
    }

    fn in_workspace(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let mut lookup = Self::in_file(scene, cursor)?;
        let open = scene.open.values().filter(|file| file.uri != cursor.text_document.uri);
        lookup.files.extend(open.map(|file| (path_of(&file.uri).unwrap_or_default(), Cow::Borrowed(file.as_ref()))));
        lookup.files.extend(scene.closed_files().iter().map(|file| (file.path.clone(), Cow::Owned(file.snapshot()))));
        lookup.files.retain(|(_, file)| file.document().is_ok());
        Ok(lookup)
    }

    fn workspace(&self) -> Workspace<'_> {
        Workspace::new(self.files.iter().filter_map(|(path, file)| Some((path.as_path(), file.document().ok()?))))
    }

    fn file(&self, index: usize) -> &Snapshot {
        &self.files[index].1
    }

    fn locate(&self, occurrences: Vec<Occurrence>) -> Vec<lsp::Location> {
        occurrences.into_iter().map(|it| self.file(it.file).location(&it.range.bytes)).collect()
    }
}

/// Asks about the name at the cursor. For a local, the disk need not be read.
fn search(
    scene: &Scene<'_>,
    cursor: &Cursor,
    ask: impl Fn(&Workspace<'_>, usize) -> Vec<Occurrence>,
) -> Reply<Vec<lsp::Location>> {
    let near = Lookup::in_file(scene, cursor)?;
    let workspace = near.workspace();
    let names = workspace.names(0);
    if names.name(near.offset).is_none() || names.definition(near.offset).is_some() {
        return Ok(near.locate(ask(&workspace, near.offset)));
    }
    let wide = Lookup::in_workspace(scene, cursor)?;
    Ok(wide.locate(ask(&wide.workspace(), wide.offset)))
}

pub fn definitions(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<lsp::Location>> {
    search(scene, &cursor, |workspace, offset| workspace.definitions(0, offset))
}

pub fn references(scene: &Scene<'_>, params: lsp::ReferenceParams) -> Reply<Vec<lsp::Location>> {
    search(scene, &params.text_document_position_params, |workspace, offset| {
        let mut found = workspace.occurrences(0, offset);
        found.retain(|it| params.context.include_declaration || it.kind != OccurrenceKind::Definition);
        found
    })
}

pub fn highlights(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<DocumentHighlight>> {
    let lookup = Lookup::in_file(scene, &cursor)?;
    let highlight = |occurrence: Occurrence| {
        let kind = match occurrence.kind {
            OccurrenceKind::Definition => DocumentHighlightKind::Text,
            OccurrenceKind::Assignment => DocumentHighlightKind::Write,
            _ => DocumentHighlightKind::Read,
        };
        DocumentHighlight::new(lookup.file(0).range(&occurrence.range.bytes), Some(kind))
    };
    Ok(lookup.workspace().occurrences(0, lookup.offset).into_iter().map(highlight).collect())
}

pub fn prepare_rename(scene: &Scene<'_>, cursor: Cursor) -> Reply<Option<lsp::Range>> {
    let lookup = Lookup::in_workspace(scene, &cursor)?;
    let workspace = lookup.workspace();
    workspace.prepare_rename(0, lookup.offset)?;
    let name = workspace.names(0).name(lookup.offset);
    Ok(name.map(|name| lookup.file(0).range(&name.range.bytes)))
}

pub fn rename(scene: &Scene<'_>, params: lsp::RenameParams) -> Reply<lsp::WorkspaceEdit> {
    let lookup = Lookup::in_workspace(scene, &params.text_document_position_params)?;
    let renaming = lookup.workspace().rename(0, lookup.offset, &params.new_name).map_err(|error| match error {
        RenameError::DoubtfulCall { file: Some(file), .. } => {
            Failure::new(ErrorCode::RequestFailed, format!("{error}; see {}", lookup.files[file].0.display()))
        }
        _ => error.into(),
    })?;
    let changes = [(0, renaming.edits)].into_iter().chain(renaming.edits_elsewhere);
    let changes = changes.map(|(index, edits)| (lookup.file(index), lookup.file(index).text_edits(&edits)));
    Ok(scene.workspace_edit(changes.collect()))
}
