//! Works out by which name a file is imported. It compares paths as text, which is much faster than by their parts.

use std::cmp::Reverse;
use std::path::Path;

use crate::program::{Module, Program};

/// For each folder in which a module's imports are looked for, what the paths below it start with.
pub(crate) fn searched_prefixes(program: &Program<'_>, importer: &Module) -> Vec<String> {
    let folders = program.searched_folders(importer);
    folders.iter().filter_map(|folder| folder.join("").into_os_string().into_string().ok()).collect()
}

/// The name by which one file should import another. The compiler takes each name for a module of its own.
///
/// So the name that the project uses most comes first, and then that of the `module` line. If no searched folder leads to
/// the file, only these two can tell in which folder the author starts the compiler.
pub(crate) fn spelling_of(
    count_importers: impl Fn(&str) -> usize,
    prefixes: &[String],
    file: &Path,
    declared: Option<&str>,
) -> Option<String> {
    let path = without_ending(file)?;
    let starts = [0].into_iter().chain(path.match_indices(['/', '\\']).map(|(slash, _)| slash + 1));
    let spellings = starts.filter_map(|start| {
        let name = module_name(&path[start..]).filter(|name| declared.is_none_or(|it| name.ends_with(it)))?;
        let folder = prefixes.iter().position(|prefix| *prefix == path[..start]);
        let (uses, is_declared) = (count_importers(&name), declared == Some(&name));
        // A `module` line with a slash tells the folder that its author names to the compiler.
        let is_authors = is_declared && (folder.is_some() || name.contains('/'));
        let is_found = folder.is_some();
        let rank = (is_found && uses > 0, is_found && is_declared, uses, is_authors, is_found, Reverse(folder));
        (is_found || uses > 0 || is_declared).then_some((rank, name))
    });
    spellings.max().map(|(_, name)| name)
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
