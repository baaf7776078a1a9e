//! Definitions, references and renaming.

use std::borrow::Cow;
use std::path::PathBuf;

use gen_lsp_types::{self as lsp, DocumentHighlight, DocumentHighlightKind, TextDocumentPositionParams as Cursor};
use lsp_server::ErrorCode;
use tree_sitter_koka::names::{Names, Occurrence, OccurrenceKind, RenameError, Workspace};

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

    /// For a local, the disk need not be read.
    fn as_far_as_needed(scene: &'a Scene<'_>, cursor: &Cursor) -> Reply<Self> {
        let lookup = Self::in_file(scene, cursor)?;
        let names = Names::new(lookup.file(0).document()?);
        let is_global = names.name(lookup.offset).is_some() && names.definition(lookup.offset).is_none();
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
    let lookup = Lookup::as_far_as_needed(scene, &cursor)?;
    Ok(lookup.locate(lookup.workspace().definitions(0, lookup.offset)))
}

pub fn references(scene: &Scene<'_>, params: lsp::ReferenceParams) -> Reply<Vec<lsp::Location>> {
    let lookup = Lookup::as_far_as_needed(scene, &params.text_document_position_params)?;
    let mut found = lookup.workspace().occurrences(0, lookup.offset);
    found.retain(|it| params.context.include_declaration || it.kind != OccurrenceKind::Definition);
    Ok(lookup.locate(found))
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
    lookup.workspace().prepare_rename(0, lookup.offset)?;
    let name = Names::new(lookup.file(0).document()?).name(lookup.offset);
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
