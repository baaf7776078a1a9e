//! Definitions and references.

use std::borrow::Cow;

use gen_lsp_types::{self as lsp, DocumentHighlight, DocumentHighlightKind, TextDocumentPositionParams as Cursor};
use lsp_server::ErrorCode;
use tree_sitter_koka::names::{self, OccurrenceKind, Place};
use tree_sitter_koka::position::ProtocolLines;
use tree_sitter_koka::program::{Module, Program};

use super::{Failure, Reply, Scene};
use crate::server::files::EditorFiles;
use crate::server::snapshot::{bytes_in, range_in};

/// The program around the cursor.
pub(super) struct Lookup<'a> {
    scene: &'a Scene<'a>,
    pub files: &'a EditorFiles<'a>,
    pub program: &'a Program<'a>,
    pub module: Module,
    pub offset: usize,
}

pub(super) fn look_up<T>(scene: &Scene<'_>, cursor: &Cursor, answer: impl FnOnce(&Lookup<'_>) -> Reply<T>) -> Reply<T> {
    look_up_in(scene.files_around([&cursor.text_document.uri]), scene, cursor, answer)
}

/// For a request that comes with each move of the cursor. It does not list the workspace again.
fn look_up_quickly<T>(scene: &Scene<'_>, cursor: &Cursor, answer: impl FnOnce(&Lookup<'_>) -> Reply<T>) -> Reply<T> {
    let files = scene.files_around([&cursor.text_document.uri]).with_listings_of(scene.shared.listing_epoch());
    look_up_in(files, scene, cursor, answer)
}

fn look_up_in<T>(
    files: EditorFiles<'_>,
    scene: &Scene<'_>,
    cursor: &Cursor,
    answer: impl FnOnce(&Lookup<'_>) -> Reply<T>,
) -> Reply<T> {
    let uri = &cursor.text_document.uri;
    let program = scene.shared.program(&files, scene.settings);
    let module = program.module(files.real_path(uri)).ok_or_else(|| super::no_such_file(uri))?;
    if let Some(cause) = module.read_error() {
        return Err(Failure::new(ErrorCode::RequestFailed, cause));
    }
    let mut lookup = Lookup { scene, files: &files, program: &program, module, offset: 0 };
    lookup.offset = bytes_in(&lookup.lines(&lookup.module), lsp::Range::new(cursor.position, cursor.position)).start;
    answer(&lookup)
}

impl Lookup<'_> {
    pub fn lines(&self, module: &Module) -> Cow<'_, ProtocolLines> {
        self.files.lines(module, self.scene.settings.unit)
    }

    fn locate(&self, places: &[Place]) -> Vec<lsp::Location> {
        let mut locations = Vec::with_capacity(places.len());
        for of_module in places.chunk_by(|a, b| a.module == b.module) {
            let (uri, lines) = (self.files.uri(of_module[0].module.path()), self.lines(&of_module[0].module));
            locations
                .extend(of_module.iter().map(|place| lsp::Location::new(uri.clone(), range_in(&lines, &place.bytes))));
        }
        locations
    }
}

pub fn definitions(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<lsp::Location>> {
    let find = |at: &Lookup<'_>| Ok(at.locate(&names::definitions(at.program, &at.module, at.offset)));
    let found = look_up_quickly(scene, &cursor, find)?;
    // The module may be newer than the list of files.
    if found.is_empty() { look_up(scene, &cursor, find) } else { Ok(found) }
}

pub fn references(scene: &Scene<'_>, params: lsp::ReferenceParams) -> Reply<Vec<lsp::Location>> {
    look_up(scene, &params.text_document_position_params, |at| {
        let mut places = names::references(at.program, &at.module, at.offset);
        places.retain(|it| params.context.include_declaration || it.kind != OccurrenceKind::Definition);
        Ok(at.locate(&places))
    })
}

pub fn highlights(scene: &Scene<'_>, cursor: Cursor) -> Reply<Vec<DocumentHighlight>> {
    look_up_quickly(scene, &cursor, |at| {
        let lines = at.lines(&at.module);
        let highlight = |place: Place| {
            let kind = match place.kind {
                OccurrenceKind::Definition => DocumentHighlightKind::Text,
                OccurrenceKind::Assignment => DocumentHighlightKind::Write,
                _ => DocumentHighlightKind::Read,
            };
            DocumentHighlight::new(range_in(&lines, &place.bytes), Some(kind))
        };
        Ok(names::references_in_module(at.program, &at.module, at.offset).into_iter().map(highlight).collect())
    })
}
