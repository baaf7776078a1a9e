//! Reports the imports whose modules are not found.

use super::context::NameContext;
use super::module_paths::{module_name, searched_prefixes, spelling_of, without_ending};
use super::unchecked::shown;
use super::{index, nearest};
use crate::features::check::Code;
use crate::features::check::message::listed;
use crate::text::edit::Replacement;

pub(super) fn check(context: &mut NameContext<'_>) {
    let (program, own) = (context.sight.program, context.file.module());
    for import in program.imports_of(own).iter().filter(|import| import.modules.is_empty()) {
        let Some(line) = import.line else { continue };
        let (bytes, name) = (line.name.bytes(), import.name(own));
        // The alternatives of a conditional import need exist only for their own targets.
        if line.is_alternative || (name.starts_with("std/") && context.sight.lacks_core()) {
            continue;
        }
        // A text that is no file has no folder.
        let folders: Vec<_> =
            program.searched_folders(own).iter().map(|it| shown(it)).filter(|it| !it.is_empty()).collect();
        let folders = if folders.is_empty() { "any folder".into() } else { listed(&folders, "or") };
        let report = Code::UnknownModule.at(bytes.clone()).with("folders", folders);
        context.report(match nearest_module(context, name) {
            Some(known) => report
                .with("advice", format!("did you mean `{known}`? If not, "))
                .with("fix", &known)
                .fixed_by([Replacement::new(bytes, known)]),
            None => report.with("advice", ""),
        });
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
    let (folders, own_name) = (searched_prefixes(program, own), own.path_as_name());
    let lists = index::lists(program, own);
    let others = lists
        .iter()
        .flat_map(|(_, list)| &list.paths)
        .filter_map(|path| without_ending(path))
        .filter(|path| *path != own_name);
    // A module in any folder of the workspace can be imported by the last parts of its path.
    let last_parts = |path: &'_ str| {
        path.rmatch_indices(['/', '\\']).nth(folder.matches('/').count()).map_or(0, |(slash, _)| slash + 1)
    };
    let names = || {
        let starts = |path| {
            folders
                .iter()
                .filter(move |it| str::starts_with(path, it.as_str()))
                .map(String::len)
                .chain([last_parts(path)])
        };
        others.clone().flat_map(move |path| starts(path).map(move |start| &path[start..]))
    };

    let as_long = names().filter(|name| name.len().abs_diff(written.len()) <= most_edits);
    let similar = as_long.filter(|name| nearest::may_be_within(most_edits, written, name)).filter_map(module_name);
    let can_be_imported =
        |name: &String| name != written && program.find_import(own, name).iter().any(|it| it.can_be_imported_as(name));
    let near = similar.map(|name| (strsim::osa_distance(written, &name), name));
    let nearest =
        near.filter(|(edits, name)| *edits <= most_edits && can_be_imported(name)).min_by_key(|&(edits, _)| edits);
    // Another module of the same last name is meant only if the import merely leaves out some of its folders.
    let with_more_folders = || {
        let ending = format!("{last_part}.kk");
        let alike = lists.iter().flat_map(|(_, list)| list.ending_with(ending.as_ref()));
        let of_files = alike.filter_map(|path| {
            spelling_of(
                |name| context.index.importers_by(program, name),
                &folders,
                path,
                program.module_at(path)?.declared_name(),
            )
        });
        of_files.filter(|name| has_parts_in_order(name, written) && can_be_imported(name)).min_by_key(String::len)
    };
    nearest.map(|(_, name)| name).or_else(with_more_folders)
}

fn has_parts_in_order(longer: &str, shorter: &str) -> bool {
    let mut parts = longer.split('/');
    shorter.split('/').all(|wanted| parts.any(|part| part == wanted))
}
