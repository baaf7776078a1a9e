//! Works out by which name a file is imported. It compares paths as text, which is much faster than by their parts.

use std::path::Path;

use super::context::NameContext;

/// For each folder in which the checked file's imports are looked for, what the paths below it start with.
pub(super) fn searched_prefixes(context: &NameContext<'_>) -> Vec<String> {
    let folders = context.sight.program.searched_folders(context.file.module());
    folders.into_iter().filter_map(|folder| folder.join("").into_os_string().into_string().ok()).collect()
}

/// `None` for a literate file. Koka 3.1.3 does not find one by an import, so none is suggested.
pub(super) fn without_ending(file: &Path) -> Option<&str> {
    file.to_str()?.strip_suffix(".kk")
}

/// The name that imports a file, from its path below a folder and without its ending.
pub(super) fn module_name(relative: &str) -> Option<String> {
    let name = relative.replace('\\', "/");
    let is_name = |part: &str| {
        part.starts_with(|it: char| it.is_ascii_lowercase())
            && part.chars().all(|it| it.is_ascii_alphanumeric() || "-_".contains(it))
    };
    name.split('/').all(is_name).then_some(name)
}
