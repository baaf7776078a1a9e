//! Reports the imports whose modules are not found.

use std::path::Path;

use super::context::NameContext;
use super::module_paths::{module_name, searched_prefixes, without_ending};
use super::nearest;
use crate::features::check::Code;
use crate::features::check::message::listed;
use crate::text::edit::Replacement;
use crate::text::terminal::printable;
use crate::tree::ast::{self, AstNode};

pub(super) fn check(context: &mut NameContext<'_>) {
    let (program, own) = (context.sight.program, context.file.module());
    for import in program.imports_of(own).iter().filter(|import| import.modules.is_empty()) {
        let Some(bytes) = import.line.map(|line| line.name.bytes()) else { continue };
        let name = context.text(bytes.clone());
        // The alternatives of a conditional import need exist only for their own targets.
        let declaration = context.item_at(bytes.start).and_then(AstNode::to::<ast::ImportDeclaration<'_>>);
        let is_conditional = declaration.is_some_and(|it| it.body().is_some());
        if is_conditional || (name.starts_with("std/") && context.sight.lacks_core()) {
            continue;
        }
        let folders: Vec<_> = program.searched_folders(own).into_iter().filter_map(shown_folder).collect();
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

/// A text that is no file has no folder.
fn shown_folder(folder: &Path) -> Option<String> {
    (!folder.as_os_str().is_empty()).then(|| printable(&folder.display().to_string()).replace('\n', "␊"))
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
    let (folders, own_name) = (searched_prefixes(context), own.path_as_name());
    let lists = context.index.lists(program);
    let others = lists
        .iter()
        .flat_map(|list| &list.paths)
        .filter_map(|path| without_ending(path))
        .filter(|path| *path != own_name);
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
