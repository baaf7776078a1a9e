//! The folders that a project has named for Koka's own tools. Whatever else such a file holds is passed over in silence.

use std::path::{Path, PathBuf};

use jsonc_parser::ParseOptions;
use jsonc_parser::ast::{Object, Value};

use super::folder_below;
use crate::program::installation::split_folders;

/// Takes the text of a file, and the folder that it is for.
type FolderReader = fn(&str, &Path) -> Vec<PathBuf>;

/// Each file's path below its folder, in the order in which they count.
pub(super) const READERS: [(&str, FolderReader); 2] =
    [("koka.json", in_project_file), (".vscode/settings.json", in_editor_file)];

/// Those of a `koka.json` in a folder.
fn in_project_file(text: &str, folder: &Path) -> Vec<PathBuf> {
    // Most files of that name are a grammar for highlighting, and large.
    let object = ["include_dirs", "compiler_args"].iter().any(|key| text.contains(key)).then(|| parse(text)).flatten();
    let Some(object) = object else { return Vec::new() };
    let named = texts(&object, "include_dirs").into_iter().map(PathBuf::from);
    let start = started_in(&object, "cwd", folder);
    named.chain(included_by(&texts(&object, "compiler_args"))).map(|it| folder_below(&start, it)).collect()
}

/// Those of the settings of VS Code for a folder.
fn in_editor_file(text: &str, folder: &Path) -> Vec<PathBuf> {
    let Some(object) = parse(text) else { return Vec::new() };
    let start = started_in(&object, "koka.languageServer.workingDirectory", folder);
    included_by(&texts(&object, "koka.languageServer.compilerArguments"))
        .iter()
        .map(|it| folder_below(&start, it))
        .collect()
}

fn parse(text: &str) -> Option<Object<'_>> {
    match jsonc_parser::parse_to_ast(text, &Default::default(), &ParseOptions::default()).ok()?.value? {
        Value::Object(object) => Some(object),
        _ => None,
    }
}

fn texts<'o>(object: &'o Object<'_>, key: &str) -> Vec<&'o str> {
    let items = object.get_array(key).into_iter().flat_map(|list| &list.elements);
    items.filter_map(|item| Some(&*item.as_string_lit()?.value)).collect()
}

fn started_in(object: &Object<'_>, key: &str, folder: &Path) -> PathBuf {
    folder_below(folder, object.get_string(key).map_or("", |it| &it.value))
}

/// The folder may follow its option in the same argument, or in the next one.
fn included_by(arguments: &[&str]) -> Vec<PathBuf> {
    let (mut folders, mut arguments) = (Vec::new(), arguments.iter().copied().peekable());
    while let Some(argument) = arguments.next() {
        let Some(list) = argument.strip_prefix("--include").or_else(|| argument.strip_prefix("-i")) else { continue };
        let list = if list.is_empty() { arguments.next_if(|it| !it.starts_with('-')).unwrap_or("") } else { list };
        folders.extend(split_folders(&list.replace("${workspaceFolder}", ".")));
    }
    folders
}
