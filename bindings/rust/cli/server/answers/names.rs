//! Definitions, references and renaming.

use std::borrow::Cow;
use std::path::PathBuf;

use gen_lsp_types::{self as lsp, DocumentHighlight, DocumentHighlightKind, TextDocumentPositionParams as Cursor};
use lsp_server::ErrorCode;
use tree_sitter_koka::names::{Names, Occurrence, OccurrenceKind, RenameError, Workspace};

use super::{Failure, Reply, Scene, Snapshot, path_of};

/// The files in which a name is looked for. The first has the cursor.
struct Search<'a> {
    files: Vec<(PathBuf, Cow<'a, Snapshot>)>,
    offset: usize,
}

impl<'a> Search<'a> {
    fn in_file(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let file = scene.file(&cursor.text_document)?;
        file.document()?;
        let files = vec![(path_of(&file.uri).unwrap_or_default(), Cow::Borrowed(file))];
        Ok(Self { files, offset: file.offset(cursor.position) })
    }

    fn in_workspace(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let mut search = Self::in_file(scene, cursor)?;
        let open = scene.open.values().filter(|file| file.uri != cursor.text_document.uri);
        search.files.extend(open.map(|file| (path_of(&file.uri).unwrap_or_default(), Cow::Borrowed(file.as_ref()))));
        search.files.extend(scene.closed_files().iter().map(|file| (file.path.clone(), Cow::Owned(file.snapshot()))));
        search.files.retain(|(_, file)| file.document().is_ok());
        Ok(search)
    }

    /// For a local, the disk need not be read.
    fn as_far_as_needed(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let search = Self::in_file(scene, cursor)?;
        let names = Names::new(search.file(0).document()?);
        let is_global = names.name(search.offset).is_some() && names.definition(search.offset).is_none();
        if is_global { Self::in_workspace(scene, cursor) } else { Self::in_file(scene, cursor) }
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

pub fn definitions(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<lsp::Location>> {
    let search = Search::as_far_as_needed(scene, &cursor)?;
    Ok(search.locate(search.workspace().definitions(0, search.offset)))
}

pub fn references(scene: &Scene<'_>, params: lsp::ReferenceParams) -> Reply<Vec<lsp::Location>> {
    let search = Search::as_far_as_needed(scene, &params.text_document_position_params)?;
    let mut found = search.workspace().occurrences(0, search.offset);
    found.retain(|it| params.context.include_declaration || it.kind != OccurrenceKind::Definition);
    Ok(search.locate(found))
}

pub fn highlights(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<DocumentHighlight>> {
    let search = Search::in_file(scene, &cursor)?;
    let highlight = |occurrence: Occurrence| {
        let kind = match occurrence.kind {
            OccurrenceKind::Definition => DocumentHighlightKind::Text,
            OccurrenceKind::Assignment => DocumentHighlightKind::Write,
            _ => DocumentHighlightKind::Read,
        };
        DocumentHighlight::new(search.file(0).range(&occurrence.range.bytes), Some(kind))
    };
    Ok(search.workspace().occurrences(0, search.offset).into_iter().map(highlight).collect())
}

pub fn prepare_rename(scene: &Scene<'_>, cursor: Cursor) -> Reply<Option<lsp::Range>> {
    let search = Search::in_workspace(scene, &cursor)?;
    search.workspace().prepare_rename(0, search.offset)?;
    let name = Names::new(search.file(0).document()?).name(search.offset);
    Ok(name.map(|name| search.file(0).range(&name.range.bytes)))
}

pub fn rename(scene: &Scene<'_>, params: lsp::RenameParams) -> Reply<lsp::WorkspaceEdit> {
    let search = Search::in_workspace(scene, &params.text_document_position_params)?;
    let renaming = search.workspace().rename(0, search.offset, &params.new_name).map_err(|error| match error {
        RenameError::DoubtfulCall { file: Some(file), .. } => {
            Failure::new(ErrorCode::RequestFailed, format!("{error}; see {}", search.files[file].0.display()))
        }
        _ => error.into(),
    })?;
    let changes = [(0, renaming.edits)].into_iter().chain(renaming.edits_elsewhere);
    let changes = changes.map(|(index, edits)| (search.file(index), search.file(index).text_edits(&edits)));
    Ok(scene.workspace_edit(changes.collect()))
}
