//! Lists the Koka files below a folder.
//!
//! The `ignore` crate's walk cannot be told what git ignores, and waits for ever if an ignore file is a pipe. This one
//! treats hidden files and `.ignore` files as that does.

use std::fs::{self, DirEntry};
use std::io;
use std::path::{Path, PathBuf};
use std::rc::Rc;

use ignore::Match;
use ignore::gitignore::{Gitignore, GitignoreBuilder};

use super::git::Ignored;
use super::listing::{Listing, has_koka_name, is_koka_file, is_repository};

struct PendingFolder {
    /// As the user would write it, and without links.
    path: PathBuf,
    real_path: PathBuf,
    /// The `.ignore` files above it, outermost first.
    rules: Vec<Rc<Gitignore>>,
    /// The same for git's patterns, if git has given no answer.
    git_rules: Vec<Rc<Gitignore>>,
}

/// Adds the Koka files to the listing. Returns the folders within that must be searched on their own.
///
/// Without git's answer, it reads git's patterns itself.
pub fn list(
    top: &Path,
    real_top: &Path,
    ignored: Option<&Ignored>,
    is_recursive: bool,
    listing: &mut Listing,
) -> Vec<PathBuf> {
    let mut rules: Vec<_> = real_top.ancestors().skip(1).filter_map(|it| patterns(it, ".ignore")).collect();
    rules.reverse();
    let git_rules = if ignored.is_none() { git_rules_above(real_top) } else { Vec::new() };
    let mut pending = vec![PendingFolder { path: top.to_owned(), real_path: real_top.to_owned(), rules, git_rules }];
    let mut separate = Vec::new();
    while let Some(mut folder) = pending.pop() {
        let entries = entries_of(&folder.path, listing);
        let has = |name: &str| entries.iter().any(|(path, _)| ends_in(path, name));
        if has(".git") && folder.path != top && is_repository(&folder.path) {
            separate.push(folder.path);
            continue;
        }
        if has(".ignore") {
            folder.rules.extend(patterns(&folder.real_path, ".ignore"));
        }
        if ignored.is_none() && has(".gitignore") {
            folder.git_rules.extend(patterns(&folder.real_path, ".gitignore"));
        }
        for (path, entry) in entries {
            // The listing tells the type of most files, which saves asking for it.
            let kind = entry.file_type().ok();
            let is_folder = kind.is_some_and(|it| it.is_dir());
            let is_plain_file = kind.is_some_and(|it| it.is_file());
            let is_koka = || if is_plain_file { has_koka_name(&path) } else { is_koka_file(&path) };
            if !(if is_folder { is_recursive } else { is_koka() }) {
                continue;
            }
            let real_path = || folder.real_path.join(entry.file_name());
            let rule = if folder.rules.is_empty() && folder.git_rules.is_empty() {
                Match::None
            } else {
                first_match(folder.git_rules.iter().chain(&folder.rules).rev().cloned(), &real_path(), is_folder)
            };
            let is_wanted = match rule {
                Match::Ignore(()) => false,
                Match::Whitelist(()) => true,
                Match::None if ignored.is_some_and(|it| it.entries.contains(&path)) => false,
                Match::None => !is_hidden(&path, &entry) || is_named_as_exception(&real_path(), is_folder),
            };
            if !is_wanted {
                continue;
            }
            if !is_folder {
                listing.files.push(path);
            } else if rule.is_whitelist()
                && ignored.is_some_and(|it| it.entries.contains(&path) || it.parents.contains(&path))
            {
                // Git's answer does not hold in a folder that a `.ignore` file brings back.
                separate.push(path);
            } else {
                pending.push(PendingFolder {
                    path,
                    real_path: real_path(),
                    rules: folder.rules.clone(),
                    git_rules: folder.git_rules.clone(),
                });
            }
        }
    }
    separate
}

/// The user's own patterns, those of the repository's settings, and the `.gitignore` files above a folder.
fn git_rules_above(real_folder: &Path) -> Vec<Rc<Gitignore>> {
    let top = real_folder.ancestors().find(|it| is_repository(it));
    let of_user = GitignoreBuilder::new(top.unwrap_or(real_folder)).build_global().0;
    let mut rules = vec![Rc::new(of_user)];
    rules.extend(top.and_then(|top| patterns(top, ".git/info/exclude")));
    let above: Vec<_> =
        real_folder.ancestors().skip(1).filter(|it| top.is_none_or(|top| it.starts_with(top))).collect();
    rules.extend(above.into_iter().rev().filter_map(|it| patterns(it, ".gitignore")));
    rules.retain(|it| !it.is_empty());
    rules
}

fn entries_of(folder: &Path, listing: &mut Listing) -> Vec<(PathBuf, DirEntry)> {
    let mut entries = Vec::new();
    let mut read = || -> io::Result<()> {
        for entry in fs::read_dir(folder)? {
            let entry = entry?;
            entries.push((entry.path(), entry));
        }
        Ok(())
    };
    if let Err(error) = read() {
        listing.errors.push(ignore::Error::WithPath { path: folder.to_owned(), err: Box::new(error.into()) });
    }
    entries
}

/// Comparing bytes first is many times faster than finding the last part of each path.
fn ends_in(path: &Path, name: &str) -> bool {
    path.as_os_str().as_encoded_bytes().ends_with(name.as_bytes()) && path.ends_with(name)
}

fn patterns(real_folder: &Path, name: &str) -> Option<Rc<Gitignore>> {
    let file = real_folder.join(name);
    let mut builder = GitignoreBuilder::new(real_folder);
    // A line that is no pattern is passed over, as git does.
    file.is_file().then(|| _ = builder.add(file))?;
    builder.build().ok().map(Rc::new)
}

fn first_match(innermost_first: impl Iterator<Item = Rc<Gitignore>>, real_path: &Path, is_folder: bool) -> Match<()> {
    let mut matches = innermost_first.map(|rules| rules.matched(real_path, is_folder).map(|_| ()));
    matches.find(|found| !found.is_none()).unwrap_or(Match::None)
}

/// Whether a `.gitignore` has a pattern for it that starts with `!`, which asks for a hidden file too.
fn is_named_as_exception(real_path: &Path, is_folder: bool) -> bool {
    if real_path.ends_with(".git") {
        return false;
    }
    let above: Vec<_> = real_path.ancestors().skip(1).collect();
    let in_repository = above.split_inclusive(|folder| is_repository(folder)).next().unwrap_or_default();
    let files = in_repository.iter().filter_map(|folder| patterns(folder, ".gitignore"));
    first_match(files, real_path, is_folder).is_whitelist()
}

fn is_hidden(path: &Path, entry: &DirEntry) -> bool {
    path.file_name().is_some_and(|name| name.as_encoded_bytes().starts_with(b".")) || has_hidden_attribute(entry)
}

#[cfg(windows)]
fn has_hidden_attribute(entry: &DirEntry) -> bool {
    use std::os::windows::fs::MetadataExt;
    const FILE_ATTRIBUTE_HIDDEN: u32 = 2;
    entry.metadata().is_ok_and(|it| it.file_attributes() & FILE_ATTRIBUTE_HIDDEN != 0)
}

#[cfg(not(windows))]
fn has_hidden_attribute(_: &DirEntry) -> bool {
    false
}
