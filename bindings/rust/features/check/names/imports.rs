//! Reports the modules that are not found, and finds the import that a name lacks.

use std::path::Path;

use tree_sitter::Node;

use super::context::NameContext;
use super::{lines, nearest};
use crate::features::check::Code;
use crate::features::check::spacing::starts_line;
use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::program::summary::{Declared, Presence};
use crate::text::edit::Replacement;
use crate::text::terminal::printable;
use crate::tree::document::Document;
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::Namespace;

/// Only this many files are parsed in search of one name.
const MOST_HOMES: usize = 20;
/// Several modules have functions such as `sqrt`, but only those of this one take a literal such as `2.0`.
const USUAL_NUMBERS: &str = "std/num/float64";

pub(super) fn check(context: &mut NameContext<'_>) {
    let (program, own) = (context.sight.program, context.file.module());
    for import in program.imports_of(own).iter().filter(|import| import.modules.is_empty()) {
        let Some(bytes) = import.line.map(|line| line.name.bytes()) else { continue };
        let name = context.text(bytes.clone());
        // The alternatives of a conditional import need exist only for their own targets.
        let is_conditional = context.item_at(bytes.start).is_some_and(|item| item.field(Field::Body).is_some());
        if is_conditional || (name.starts_with("std/") && context.sight.lacks_core()) {
            continue;
        }
        let folders: Vec<_> = program.searched_folders(own).into_iter().filter_map(shown_folder).collect();
        let report = Code::UnknownModule.at(bytes.clone()).with("folders", listed(&folders, "or"));
        context.report(match nearest_module(context, name) {
            Some(known) => report
                .with("advice", format!("did you mean `{known}`? If not, "))
                .with("fix", &known)
                .fixed_by([Replacement::new(bytes, known)]),
            None => report.with("advice", ""),
        });
    }
}

/// A text that is no file has no folder.
fn shown_folder(folder: &Path) -> Option<String> {
    (!folder.as_os_str().is_empty()).then(|| printable(&folder.display().to_string()).replace('\n', "␊"))
}

/// Joins some words with commas, and the last two with a conjunction.
pub(super) fn listed(words: &[String], conjunction: &str) -> String {
    match words {
        [] => "any folder".into(),
        [only] => only.clone(),
        [others @ .., last] => format!("{} {conjunction} {last}", others.join(", ")),
    }
}

fn nearest_module(context: &NameContext<'_>, written: &str) -> Option<String> {
    let (program, own) = (context.sight.program, context.file.module());
    let (folder, last_part) = written.split_at(written.rfind('/').map_or(0, |slash| slash + 1));
    let mut modern = nearest::modern_names(last_part).map(|modern| format!("{folder}{modern}"));
    if let Some(modern) = modern.find(|name| !program.find_import(own, name).is_empty()) {
        return Some(modern);
    }
    // All modules of the library start alike, so a slip must be small beside the last part too.
    let most_edits = (last_part.len() / 3).max(1);
    let (folders, own_name) = (program.searched_folders(own), own.path_as_name());
    let folders: Vec<_> = folders.into_iter().filter_map(folder_prefix).collect();
    let others =
        context.index.paths(program).iter().filter_map(|path| without_ending(path)).filter(|path| *path != own_name);
    let names = || others.clone().flat_map(|path| folders.iter().filter_map(move |folder| path.strip_prefix(folder)));

    let as_long = names().filter(|name| name.len().abs_diff(written.len()) <= most_edits);
    let similar = as_long.filter(|name| nearest::may_be_within(most_edits, written, name)).filter_map(module_name);
    let nearest = similar.map(|name| (strsim::osa_distance(written, &name), name)).min_by_key(|&(edits, _)| edits);
    let in_other_folder = || {
        let alike = names().filter(|name| name.ends_with(last_part)).filter_map(module_name);
        alike.filter(|name| name.rsplit('/').next() == Some(last_part)).min_by_key(String::len)
    };
    nearest.filter(|&(edits, _)| edits <= most_edits).map(|(_, name)| name).or_else(in_other_folder)
}

/// What the path of each file in a folder starts with. Comparing text is much faster than comparing paths.
fn folder_prefix(folder: &Path) -> Option<String> {
    folder.join("").into_os_string().into_string().ok()
}

/// `None` for a literate file. Koka 3.1.3 does not find one by an import, so none is suggested.
fn without_ending(file: &Path) -> Option<&str> {
    file.to_str()?.strip_suffix(".kk")
}

/// The name that imports a file, from its path below a folder and without its ending.
fn module_name(relative: &str) -> Option<String> {
    let name = relative.replace('\\', "/");
    let is_name = |part: &str| {
        part.starts_with(|it: char| it.is_ascii_lowercase())
            && part.chars().all(|it| it.is_ascii_alphanumeric() || "-_".contains(it))
    };
    name.split('/').all(is_name).then_some(name)
}

/// The name of a module that is not in sight, and that exports a name. The workspace's come before the library's.
pub(super) fn exporter_of(context: &NameContext<'_>, name: QualifiedName<'_>, namespace: Namespace) -> Option<String> {
    let (program, own) = (context.sight.program, context.file.module());
    let folders: Vec<_> = program.searched_folders(own).into_iter().filter_map(folder_prefix).collect();
    let mut imports = Vec::new();
    for home in context.index.likely_homes(program, name.stem) {
        let Some(path) = without_ending(home.path) else { continue };
        // A module that has a `module` line must be imported by that name.
        let mut names = folders.iter().filter_map(|folder| module_name(path.strip_prefix(folder)?));
        let import = names.find(|import| home.module_name.is_none_or(|declared| declared == import));
        imports.extend(import.map(|import| (program.is_library_path(home.path), import)));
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
                && declared.namespace == namespace
                && declared.presence != Presence::Absent
                && name.can_mean(summary.name(declared.name), import)
        };
        // Koka allows no circle of imports. The library imports no module of the user's.
        let imports_own = || {
            (program.is_in_library(own) || !program.is_in_library(home))
                && program.reachable_from(vec![home.clone()]).iter().any(|it| it.path() == own.path())
        };
        summary.module_name.is_none_or(|declared| summary.get(declared) == import)
            && !context.sight.sees(home)
            && summary.declarations_of(name.stem).any(|(_, declared)| is_meant(declared))
            && !imports_own()
    };
    imports.into_iter().map(|(_, import)| import).take(MOST_HOMES).find(exports_name)
}

/// The edits that add an import before the first one with a later name, or else after the last.
///
/// The library's modules stay together. The first of them goes before the user's, and the user's first goes after them.
pub(super) fn add_import(context: &NameContext<'_>, module: &str) -> Vec<Replacement> {
    let (document, line) = (context.file.document, format!("import {module}"));
    let name_of = |import: Node<'_>| import.field(Field::Name).map_or("", |name| document.text_of(name));
    let is_of_library = module.starts_with("std/");
    let imports: Vec<_> = context.items.iter().copied().filter(|item| item.is(Kind::ImportDeclaration)).collect();
    let alike: Vec<_> =
        imports.iter().copied().filter(|&it| name_of(it).starts_with("std/") == is_of_library).collect();

    if let Some(&later) = alike.iter().find(|&&it| name_of(it) > module) {
        return insert_before(document, later, line);
    }
    if let Some(&last) = alike.last().or(imports.last().filter(|_| !is_of_library)) {
        return vec![insert_after(document, last, &line)];
    }
    let first = context.items.iter().find(|item| !item.is(Kind::ModuleDeclaration));
    first.map(|&first| insert_before(document, first, line)).unwrap_or_default()
}

fn insert_after(document: &Document, import: Node<'_>, line: &str) -> Replacement {
    let (start, end) = (import.start_byte(), lines::end_of_code(import));
    match lines::free_line_end(document, end).filter(|_| starts_line(document.code(), start)) {
        Some(line_end) => Replacement::insert(line_end, lines::break_to_column_of(document, start) + line),
        None => Replacement::insert(end, format!("; {line}")),
    }
}

/// A declaration keeps the comments above it, and gets a blank line after the import.
fn insert_before(document: &Document, item: Node<'_>, line: String) -> Vec<Replacement> {
    if !starts_line(document.code(), item.start_byte()) {
        return vec![Replacement::insert(item.start_byte(), format!("{line}; "))];
    }
    let is_import = item.is(Kind::ImportDeclaration);
    let start = if is_import { item.start_byte() } else { lines::start_with_comments(document, item.start_byte()) };
    let mut edits = vec![Replacement::insert(start, line)];
    edits.extend((!is_import).then(|| Replacement::insert(start, "\n")));
    edits.push(Replacement::insert(start, lines::break_to_column_of(document, start)));
    edits
}
