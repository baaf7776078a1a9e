//! The files as they will be after some moves.

use std::borrow::Cow;
use std::io;
use std::path::{Component, Path, PathBuf};

use super::FileMove;
use crate::program::{FileSystem, FileVersion};
use crate::tree::document::Document;

pub(super) struct MovedFiles<'a> {
    before: &'a dyn FileSystem,
    /// Without links.
    moves: Vec<FileMove>,
}

impl<'a> MovedFiles<'a> {
    pub fn new(before: &'a dyn FileSystem, moves: &[FileMove]) -> Self {
        // The folders of a new path may not exist yet.
        let real = |path: &Path| {
            let mut folders = path.ancestors().skip(1).map(|folder| (folder, before.real_folder(folder)));
            let linked = folders.find(|(folder, real)| folder != real);
            linked.and_then(|(folder, real)| rebased(path, folder, &real)).unwrap_or_else(|| path.to_owned())
        };
        Self { before, moves: moves.iter().map(|it| FileMove::new(real(&it.old), real(&it.new))).collect() }
    }

    pub fn moves(&self, path: &Path) -> bool {
        self.moves.iter().any(|it| path.starts_with(&it.old) && it.old != it.new)
    }

    pub fn new_path(&self, old: &Path) -> PathBuf {
        self.moves.iter().find_map(|it| rebased(old, &it.old, &it.new)).unwrap_or_else(|| old.to_owned())
    }

    /// `None` if nothing will be there.
    fn old_path(&self, new: &Path) -> Option<PathBuf> {
        let moved = self.moves.iter().find_map(|it| rebased(new, &it.new, &it.old));
        moved.filter(|old| self.before.find(old).is_some()).or_else(|| (!self.moves(new)).then(|| new.to_owned()))
    }

    /// Whether there is a file at one path, which will not be at another.
    pub fn loses(&self, old: &Path, new: &Path) -> bool {
        self.before.find(old).is_some() && self.new_path(&without_dots(old)) != without_dots(new)
    }
}

fn rebased(path: &Path, from: &Path, to: &Path) -> Option<PathBuf> {
    Some(to.components().chain(path.strip_prefix(from).ok()?.components()).collect())
}

fn without_dots(path: &Path) -> PathBuf {
    let mut plain = PathBuf::new();
    path.components().for_each(|it| if it == Component::ParentDir { _ = plain.pop() } else { plain.push(it) });
    plain
}

impl FileSystem for MovedFiles<'_> {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        let found = self.before.find(&self.old_path(path)?)?;
        Some(FileVersion { real_path: self.new_path(&found.real_path), ..found })
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        self.before.read(&self.old_path(real_path).ok_or(io::ErrorKind::NotFound)?)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        self.before.workspace_files().iter().map(|path| self.new_path(path)).collect()
    }

    fn real_folder(&self, folder: &Path) -> PathBuf {
        self.before.real_folder(folder)
    }
}
