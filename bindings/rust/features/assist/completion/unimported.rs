//! The offers that come from modules which are not in sight.

use foldhash::{HashMap, HashSet};

use super::CompletionKind;
use super::offers::{Offer, OfferSource, Offering};
use crate::features::assist::catalog::Catalog;
use crate::features::assist::draft::ClosedDraft;
use crate::features::check::module_paths::searched_prefixes;
use crate::features::check::{adapt_line_breaks, add_import};
use crate::program::Module;
use crate::program::resolved::ResolvedFile;
use crate::text::edit::Edit;
use crate::tree::ast;
use crate::tree::document::Document;

const MOST_NAMES: usize = 30;
const MOST_MODULES: usize = 300;
/// Each takes a look at its type.
const MOST_TRIED: usize = 300;

/// The names that start with the typed letters. Those of the workspace come first.
pub(super) fn names(catalog: &Catalog, offering: &Offering<'_, '_>, in_sight: &[Offer]) -> Vec<Offer> {
    let (file, program) = (offering.file, offering.file.sight.program);
    let (prefixes, dependents) = (searched_prefixes(program, file.module()), catalog.dependents(file.module().path()));
    let seen: HashSet<_> = file.sight.modules.iter().map(|it| it.module.path()).collect();
    let taken: HashSet<_> = in_sight.iter().filter(|it| !it.is_unfit()).map(|it| it.name.as_str()).collect();
    let is_new = |path| !seen.contains(path) && !dependents.contains(path);
    let mut found: Vec<_> = catalog.names_starting_with(offering.typed.stem).take(MOST_TRIED).collect();
    found.sort_by_cached_key(|it| (program.is_in_library(&it.module), it.name().stem.len()));
    let (mut offers, mut offered, mut imports) = (Vec::new(), HashSet::default(), HashMap::default());
    for global in found.iter().filter(|it| is_new(it.module.path()) && !taken.contains(it.name().stem)) {
        if offers.len() == MOST_NAMES {
            break;
        }
        let import =
            imports.entry(&global.module).or_insert_with(|| import_of(catalog, file, &prefixes, &global.module));
        let offer = import.as_ref().and_then(|_| offering.offer_of(global.clone())).filter(|it| !it.is_unfit());
        if let Some(mut offer) = offer.filter(|_| offered.insert((&global.module, global.name().stem))) {
            offer.import.clone_from(import);
            offers.push(offer);
        }
    }
    offers
}

/// The name that imports a module, unless that leads to another file or the module has gone since the survey.
fn import_of(catalog: &Catalog, file: &ResolvedFile<'_>, prefixes: &[String], module: &Module) -> Option<String> {
    let (program, name) = (file.sight.program, catalog.spelling(module, prefixes)?);
    let first = prefixes.iter().find_map(|folder| program.module_below(folder.as_ref(), &name));
    let found = first.or_else(|| program.module_at(module.path()))?;
    (found == *module).then_some(name)
}

/// The modules whose names have the typed letters in that order.
pub(super) fn modules(catalog: &Catalog, file: &ResolvedFile<'_>, typed: &str) -> Vec<Offer> {
    let (program, summary) = (file.sight.program, file.module().summary());
    let (prefixes, dependents) = (searched_prefixes(program, file.module()), catalog.dependents(file.module().path()));
    let has_letters = |name: &str| {
        let mut letters = name.chars();
        typed.chars().all(|wanted| letters.any(|it| it == wanted))
    };
    let is_imported = |name: &str| summary.imports.iter().any(|it| summary.get(it.name) == name);
    let candidates =
        catalog.modules.iter().filter(|it| has_letters(it.path_as_name()) && !dependents.contains(it.path()));
    let named = candidates.filter_map(|it| Some((program.is_in_library(it), catalog.spelling(it, &prefixes)?)));
    let mut names: Vec<_> =
        named.filter(|(_, name)| has_letters(name) && !is_imported(name)).take(10 * MOST_MODULES).collect();
    // The core library is in sight without an import.
    names.sort_by_cached_key(|(is_in_library, name)| {
        (!name.starts_with(typed), name.starts_with("std/core"), *is_in_library, name.clone())
    });
    names.dedup();
    names
        .iter()
        .take(MOST_MODULES)
        .map(|(_, name)| Offer::new(name, CompletionKind::Module, OfferSource::Word))
        .collect()
}

/// Makes the edits that add an import to the user's document.
pub(super) struct ImportEdits<'a> {
    document: &'a Document,
    draft: &'a ClosedDraft,
    file: &'a ResolvedFile<'a>,
    /// Modules that are sorted alike among the imports go to the same place, which takes long to find.
    made: HashMap<(bool, usize), Option<(String, Edit)>>,
}

impl<'a> ImportEdits<'a> {
    /// The file is that of the draft.
    pub fn new(document: &'a Document, draft: &'a ClosedDraft, file: &'a ResolvedFile<'a>) -> Self {
        Self { document, draft, file, made: HashMap::default() }
    }

    pub fn edit_for(&mut self, module: &str) -> Option<Edit> {
        let (parsed, summary) = (self.file.document, self.file.module().summary());
        let make = || {
            // All of them are insertions at one place.
            let mut parts = add_import(parsed, &ast::top_level_items(parsed).collect::<Vec<_>>(), module);
            parts.iter_mut().for_each(|part| adapt_line_breaks(parsed, part));
            let offset = self.draft.original_offset(parts.first()?.bytes.start);
            let text = parts.into_iter().map(|part| part.text).collect();
            Some((format!("import {module}"), Edit { range: self.document.locate(offset..offset), text }))
        };
        let later = summary.imports.iter().filter(|line| summary.get(line.name) > module).count();
        let (line, edit) = self.made.entry((module.starts_with("std/"), later)).or_insert_with(make).as_ref()?;
        Some(Edit { range: edit.range.clone(), text: edit.text.replace(line, &format!("import {module}")) })
    }
}
