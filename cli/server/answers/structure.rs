//! Symbols, folds and selections.

#![allow(deprecated, reason = "the protocol's symbols have a deprecated field, which must be filled")]

use std::collections::HashSet;
use std::sync::Arc;

use gen_lsp_types::{self as lsp, DocumentSymbol, FoldingRange, SelectionRange, SymbolInformation};
use rayon::prelude::*;
use serde_json::Value;
use tree_sitter_koka::document::Position;
use tree_sitter_koka::folds::{Fold, FoldKind, folds};
use tree_sitter_koka::outline::{Symbol, SymbolKind, outline};
use tree_sitter_koka::program::{FileSystem, FileVersion};

use super::{EditorFiles, Reply, Scene, Snapshot};

/// An editor asks again with each key of the query, so a longer list would only be slow.
const MAX_WORKSPACE_SYMBOLS: usize = 1000;
/// Each range holds the next, and readers of JSON limit that depth.
const MAX_SELECTIONS: usize = 100;

pub fn document_symbols(scene: &Scene<'_>, params: lsp::DocumentSymbolParams) -> Reply<lsp::DocumentSymbolResponse> {
    let file = &*scene.file(&params.text_document)?;
    let symbols = file.document().map(outline).unwrap_or_default();
    let kinds = scene.settings.capability("/textDocument/documentSymbol/symbolKind/valueSet");
    Ok(if scene.settings.supports("/textDocument/documentSymbol/hierarchicalDocumentSymbolSupport") {
        nested(&symbols, file, kinds).into()
    } else {
        flatten(&symbols).into_iter().map(|symbol| information(symbol, file, kinds)).collect::<Vec<_>>().into()
    })
}

/// Those whose names have the letters of the query in order, with the shortest names first.
pub fn workspace_symbols(scene: &Scene<'_>, params: lsp::WorkspaceSymbolParams) -> Reply<Vec<SymbolInformation>> {
    let kinds = scene.settings.capability("/workspace/symbol/symbolKind/valueSet");
    let is_match = |symbol: &&SymbolInformation| {
        let mut letters = symbol.base_symbol_information.name.chars();
        params.query.chars().all(|wanted| letters.any(|letter| letter.eq_ignore_ascii_case(&wanted)))
    };
    let (files, unit) = (own_files(scene), scene.settings.unit);
    let symbols_in = |file: &Snapshot| {
        let symbols = file.document().map(outline).unwrap_or_default();
        flatten(&symbols).into_iter().map(|symbol| information(symbol, file, kinds)).collect()
    };
    let read = |FileVersion { real_path, .. }: &FileVersion| match (files.open_file(real_path), files.read(real_path)) {
        (Some(open), Ok(_)) => symbols_in(open),
        (None, Ok(document)) => {
            symbols_in(&Snapshot::of_closed_file(files.uri(real_path), document.into_owned(), unit))
        }
        (_, Err(_)) => Vec::new(),
    };
    let mut seen = HashSet::new();
    let versions = files.workspace_files().into_iter().filter_map(|path| files.find(&path));
    let versions: Vec<_> = versions.filter(|it| seen.insert(it.real_path.clone())).collect();
    let cache = &scene.shared.symbols;
    let by_file: Vec<_> = versions.par_iter().map(|it| cache.get_or_make(it, || read(it).into())).collect();
    cache.forget_others(versions.len(), |path, _| seen.contains(path));
    let mut found: Vec<_> = by_file.iter().flat_map(|symbols| symbols.iter()).filter(is_match).collect();
    found.sort_by_key(|symbol| symbol.base_symbol_information.name.len());
    found.truncate(MAX_WORKSPACE_SYMBOLS);
    Ok(found.into_iter().cloned().collect())
}

/// A file of Koka's library that is open, say after a jump to a definition, does not bring the library into the search.
fn own_files<'a>(scene: &Scene<'a>) -> EditorFiles<'a> {
    let all = scene.files_around([]);
    let library = scene.shared.library.folders(scene.settings, all.folders()).library.map(|it| all.real_folder(&it));
    let folders: Vec<_> = scene.folders.iter().map(|folder| all.real_folder(folder)).collect();
    let is_own = |file: &&Arc<Snapshot>| {
        let path = all.real_path(&file.uri);
        library.as_ref().is_none_or(|it| !path.starts_with(it)) || folders.iter().any(|it| path.starts_with(it))
    };
    let own = scene.open.values().filter(is_own);
    EditorFiles::new(own.clone(), scene.folders, own.map(|file| &file.uri), Some(scene.progress))
}

fn nested(symbols: &[Symbol], file: &Snapshot, kinds: Option<&Value>) -> Vec<DocumentSymbol> {
    let translate = |symbol: &Symbol| DocumentSymbol {
        name: symbol.name.clone(),
        detail: Some(symbol.signature.clone()),
        kind: kind(symbol, kinds),
        tags: None,
        deprecated: None,
        range: file.range(&symbol.range.bytes),
        selection_range: file.range(&symbol.name_range.bytes),
        children: Some(nested(&symbol.children, file, kinds)),
    };
    symbols.iter().map(translate).collect()
}

/// A symbol and its parent.
type Contained<'a> = (&'a Symbol, Option<&'a Symbol>);

fn flatten(symbols: &[Symbol]) -> Vec<Contained<'_>> {
    let (mut flat, mut pending) = (Vec::new(), symbols.iter().rev().map(|it| (it, None)).collect::<Vec<_>>());
    while let Some((symbol, parent)) = pending.pop() {
        flat.push((symbol, parent));
        pending.extend(symbol.children.iter().rev().map(|child| (child, Some(symbol))));
    }
    flat
}

fn information((symbol, parent): Contained<'_>, file: &Snapshot, kinds: Option<&Value>) -> SymbolInformation {
    let container = parent.map(|parent| parent.name.clone());
    SymbolInformation {
        deprecated: None,
        location: file.location(&symbol.range.bytes),
        base_symbol_information: lsp::BaseSymbolInformation::new(
            symbol.name.clone(),
            kind(symbol, kinds),
            None,
            container,
        ),
    }
}

/// An editor that lists no kinds knows only those of the first protocol, which has no struct.
fn kind(symbol: &Symbol, known: Option<&Value>) -> lsp::SymbolKind {
    match symbol.kind {
        SymbolKind::Module => lsp::SymbolKind::Module,
        SymbolKind::Value => lsp::SymbolKind::Constant,
        SymbolKind::Struct if known.is_some() => lsp::SymbolKind::Struct,
        SymbolKind::Struct | SymbolKind::Alias => lsp::SymbolKind::Class,
        SymbolKind::Type => lsp::SymbolKind::Enum,
        SymbolKind::Constructor => lsp::SymbolKind::Constructor,
        SymbolKind::Field => lsp::SymbolKind::Field,
        SymbolKind::Effect => lsp::SymbolKind::Interface,
        SymbolKind::Operation => lsp::SymbolKind::Method,
        _ => lsp::SymbolKind::Function,
    }
}

pub fn folding_ranges(scene: &Scene<'_>, params: lsp::FoldingRangeParams) -> Reply<Vec<FoldingRange>> {
    let file = &*scene.file(&params.text_document)?;
    let Ok(document) = file.document() else { return Ok(Vec::new()) };
    // The editor's lines are not Koka's if a carriage return stands alone.
    let editor_line = |line: usize, column| file.position(document.offset(Position { line: line + 1, column })).line;
    let translate = |fold: Fold| FoldingRange {
        start_line: editor_line(fold.start_line, 1),
        end_line: editor_line(fold.end_line, usize::MAX),
        kind: match fold.kind {
            FoldKind::Comment => Some(lsp::FoldingRangeKind::Comment),
            FoldKind::Imports => Some(lsp::FoldingRangeKind::Imports),
            _ => None,
        },
        ..Default::default()
    };
    let limit = scene.settings.capability("/textDocument/foldingRange/rangeLimit").and_then(Value::as_u64);
    Ok(folds(document).into_iter().take(limit.map_or(usize::MAX, |limit| limit as usize)).map(translate).collect())
}

pub fn selection_ranges(scene: &Scene<'_>, params: lsp::SelectionRangeParams) -> Reply<Vec<SelectionRange>> {
    let file = &*scene.file(&params.text_document)?;
    let document = file.document()?;
    let chain = |&position: &lsp::Position| {
        let ranges = document.ranges_around(file.offset(position)).into_iter().take(MAX_SELECTIONS);
        ranges.rfold(None, |parent, it| Some(SelectionRange::new(file.range(&it.bytes), parent.map(Box::new))))
    };
    Ok(params.positions.iter().filter_map(chain).collect())
}
