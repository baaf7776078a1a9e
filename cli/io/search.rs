//! Searches a folder for Koka files.

use std::collections::HashSet;
use std::path::{Path, PathBuf};

use ignore::{DirEntry, WalkBuilder};

use super::listing::{Listing, has_koka_name, is_koka_file, is_repository};
use super::{git, walk};

/// Leaves out hidden files, what git ignores, and what a `.ignore` file does.
pub fn koka_files(folder: &Path) -> Listing {
    let mut listing = search(folder);
    listing.files.sort();
    listing.files.dedup();
    listing
}

/// The files are in no order, and may come twice.
fn search(folder: &Path) -> Listing {
    let mut listing = Listing::default();
    // A repository within the folder is searched on its own, since no outer `.gitignore` applies to it.
    let mut pending = vec![folder.to_owned()];
    while let Some(folder) = pending.pop() {
        let real = folder.canonicalize().unwrap_or_default();
        let top = real.ancestors().find(|it| it.is_absolute() && is_repository(it));
        let is_below_top = top.is_some_and(|top| top != real);
        // A folder that was asked for is searched even if git ignores all of it.
        let is_of_use =
            |ignored: &git::Ignored| ignored.entries.is_empty() || !is_below_top || !git::ignores_folder(&real);
        let ignored = top.and_then(|_| git::ignored_in(&folder)).filter(is_of_use);
        pending.extend(walk::list(&folder, &real, ignored.as_ref(), true, &mut listing));
        if ignored.is_none() && is_below_top {
            listing.add_tracked(&folder);
        }
    }
    listing
}

/// The Koka files of a workspace's folder, and the folders in it that could not be listed.
///
/// Of a folder that holds everything, such as the home, only the files that lie directly in it count.
pub fn workspace_files(folder: &Path) -> Vec<PathBuf> {
    let mut listing = Listing::default();
    if holds_everything(folder) {
        walk::list(folder, folder, None, false, &mut listing);
    } else {
        listing = search(folder);
    }
    listing.files.extend(listing.errors.iter().filter_map(path_of_error));
    // Comparing bytes is many times faster than comparing the parts of paths.
    listing.files.sort_unstable_by(|a, b| a.as_os_str().cmp(b.as_os_str()));
    listing.files
}

fn path_of_error(error: &ignore::Error) -> Option<PathBuf> {
    match error {
        ignore::Error::WithPath { path, .. } => Some(path.clone()).filter(|path| path.exists()),
        ignore::Error::WithDepth { err, .. } => path_of_error(err),
        _ => None,
    }
}

/// The nearest repository around a folder. A home that is a repository, for its settings, does not count.
pub fn repository_of(folder: &Path) -> Option<&Path> {
    folder.ancestors().take_while(|it| !holds_everything(it)).find(|it| is_repository(it))
}

/// Whether a folder is the home, the one for temporary files, or above one of these.
pub fn holds_everything(folder: &Path) -> bool {
    std::env::home_dir().into_iter().chain([std::env::temp_dir()]).any(|wide| wide.starts_with(folder))
}

impl Listing {
    /// Git never ignores a file that it tracks.
    fn add_tracked(&mut self, folder: &Path) {
        let files = git::tracked_despite_patterns(folder);
        let koka_files = files.iter().filter(|file| is_koka_file(file));
        let with_folders: HashSet<_> = koka_files.flat_map(|file| file.ancestors()).map(Path::to_owned).collect();
        if !with_folders.is_empty() {
            let mut walk = WalkBuilder::new(folder);
            walk.git_ignore(false).git_exclude(false).git_global(false);
            self.add(walk.filter_entry(move |entry| with_folders.contains(entry.path())));
        }
    }

    fn add(&mut self, walk: &WalkBuilder) {
        for entry in walk.build() {
            match entry {
                Ok(entry) if is_koka_entry(&entry) => self.files.push(entry.into_path()),
                // An error without a depth is about an ignore file above. Git passes over those too.
                Err(error) if error.depth().is_some() => self.errors.push(error),
                _ => {}
            }
        }
    }
}

/// The listing tells the type of most files, which saves asking for it.
fn is_koka_entry(entry: &DirEntry) -> bool {
    if entry.file_type().is_some_and(|it| it.is_file()) {
        has_koka_name(entry.path())
    } else {
        is_koka_file(entry.path())
    }
}
