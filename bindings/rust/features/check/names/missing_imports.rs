//! Finds the import that a name lacks, and the place for it.

use super::context::NameContext;
use super::module_paths::{searched_prefixes, spelling_of};
use crate::features::check::lines;
use crate::program::summary::{Declared, Presence};
use crate::text::edit::Replacement;
use crate::tree::ast::{self, AnyNode, AstNode};
use crate::tree::document::Document;
use crate::tree::qualified_name::QualifiedName;

/// Only this many files are parsed in search of one name.
const MOST_HOMES: usize = 20;
/// Several modules have functions such as `sqrt`, but only those of this one take a literal such as `2.0`.
const USUAL_NUMBERS: &str = "std/num/float64";

/// The name of a module that is not in sight, and that exports a name. The workspace's come before the library's.
pub(super) fn exporter_of(
    context: &NameContext<'_>,
    name: QualifiedName<'_>,
    is_wanted: impl Fn(&Declared) -> bool,
) -> Option<String> {
    let (program, own) = (context.sight.program, context.file.module());
    let folders = searched_prefixes(program, own);
    let mut imports = Vec::new();
    for home in context.index.likely_homes(program, own, name.stem) {
        let count_importers = |name: &str| context.index.importers_by(program, name);
        let import = spelling_of(count_importers, &folders, &home.path, home.module_name.as_deref());
        imports.extend(import.map(|import| (program.is_library_path(&home.path), import)));
    }
    // Of the modules that have an `int32`, the one that is called so is the likeliest.
    let is_named_alike = |import: &str| name.stem.split('-').any(|word| import.rsplit('/').next() == Some(word));
    imports.sort_by_cached_key(|(is_in_library, import)| {
        (*is_in_library, !is_named_alike(import), import != USUAL_NUMBERS, import.len(), import.clone())
    });
    imports.dedup();
    let exports_name = |import: &String| {
        let [home] = &program.find_import(own, import)[..] else { return false };
        let summary = home.summary();
        let is_meant = |declared: &Declared| {
            declared.is_exported
                && is_wanted(declared)
                && declared.presence != Presence::Absent
                && name.can_mean(summary.name(declared.name), import)
        };
        // Koka allows no circle of imports. The library imports no module of the user's.
        let imports_own = || {
            (program.is_in_library(own) || !program.is_in_library(home))
                && program.reached_by(home).iter().any(|it| it.path() == own.path())
        };
        home.can_be_imported_as(import)
            && !context.sight.sees(home)
            && summary.declarations_of(name.stem).any(|(_, declared)| is_meant(declared))
            && !imports_own()
    };
    imports.into_iter().map(|(_, import)| import).take(MOST_HOMES).find(exports_name)
}

/// The edits that add an import before the first one with a later name, or else after the last.
///
/// The library's modules stay together. The first of them goes before the user's, and the user's first goes after them.
pub(crate) fn add_import<'a>(document: &'a Document, items: &[AnyNode<'a>], module: &str) -> Vec<Replacement> {
    let line = format!("import {module}");
    let name_of = |import: ast::ImportDeclaration<'a>| import.name().map_or("", AstNode::text);
    let is_of_library = module.starts_with("std/");
    let imports: Vec<ast::ImportDeclaration<'_>> = items.iter().filter_map(|item| item.to()).collect();
    let alike: Vec<_> =
        imports.iter().copied().filter(|&it| name_of(it).starts_with("std/") == is_of_library).collect();

    if let Some(later) = alike.iter().find(|&&it| name_of(it) > module) {
        return lines::insert_before(later.to_any(), &line);
    }
    if let Some(last) = alike.last().or(imports.last().filter(|_| !is_of_library)) {
        let on_its_line = Replacement::insert(last.code_bytes().end, format!("; {line}"));
        return lines::insert_below(document, last.code_bytes(), &[line]).unwrap_or(vec![on_its_line]);
    }
    let first = items.iter().find(|item| !matches!(item, AnyNode::ModuleDeclaration(_)));
    first.map(|&first| lines::insert_before(first, &line)).unwrap_or_default()
}
