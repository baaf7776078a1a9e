//! The files on the disk, as `check --names` and `doc` read them.

use std::borrow::Cow;
use std::collections::HashMap;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, MutexGuard, PoisonError};

use tree_sitter_koka::Document;
use tree_sitter_koka::program::{DiskFiles, FileSystem, FileVersion};

use super::input::Input;
use super::search;

pub struct SharedFiles {
    disk: DiskFiles,
    pub workspace: Vec<PathBuf>,
    /// The inputs that are still to be checked, by their real paths. One that another file imports before its own turn
    /// keeps its document until then, so that it is parsed only once.
    waiting: Mutex<HashMap<PathBuf, Option<Document>>>,
}

impl SharedFiles {
    /// The arguments are the files and folders that are checked.
    pub fn new(arguments: &[PathBuf]) -> Self {
        let disk = DiskFiles::default();
        Self { workspace: workspace(&disk, arguments), disk, waiting: Mutex::default() }
    }

    /// Notes the inputs whose documents are worth keeping. None of them may be rewritten.
    pub fn expect(&self, inputs: &[Input]) {
        self.waiting().extend(inputs.iter().filter_map(|input| self.real_path(input)).map(|path| (path, None)));
    }

    /// The document of an expected input. It shares its tree with the one that the input's importers get.
    pub fn expected_document(&self, input: &Input) -> Option<Document> {
        let path = self.real_path(input).filter(|path| self.waiting().contains_key(path))?;
        self.read(&path).ok().map(Cow::into_owned)
    }

    /// Lets go of an input's document.
    pub fn finish(&self, input: &Input) {
        // The tree is freed after the lock.
        let _document = self.real_path(input).and_then(|path| self.waiting().remove(&path));
    }

    fn real_path(&self, input: &Input) -> Option<PathBuf> {
        let Input::File(path) = input else { return None };
        self.disk.find(path).map(|version| version.real_path)
    }

    fn waiting(&self) -> MutexGuard<'_, HashMap<PathBuf, Option<Document>>> {
        self.waiting.lock().unwrap_or_else(PoisonError::into_inner)
    }
}

/// The current folder. A user may also start the compiler in a folder that is checked, or in its repository.
fn workspace(disk: &DiskFiles, arguments: &[PathBuf]) -> Vec<PathBuf> {
    let current = disk.real_folder(Path::new("."));
    let mut starts: Vec<_> =
        arguments.iter().map(|it| disk.real_folder(if it.is_dir() { it } else { it.parent().unwrap_or(it) })).collect();
    starts.dedup();
    let mut folders = vec![current.clone()];
    let named =
        arguments.iter().filter(|it| it.is_dir()).map(|it| disk.real_folder(it)).filter(|it| !it.starts_with(&current));
    for folder in starts.iter().filter_map(|it| search::repository_of(it)).map(Path::to_owned).chain(named) {
        if !folders.contains(&folder) {
            folders.push(folder);
        }
    }
    folders
}

impl FileSystem for SharedFiles {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        self.disk.find(path)
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        if let Some(Some(kept)) = self.waiting().get(real_path) {
            return Ok(Cow::Owned(kept.clone()));
        }
        let document = self.disk.read(real_path)?;
        Ok(match self.waiting().get_mut(real_path) {
            Some(kept) => Cow::Owned(kept.get_or_insert(document.into_owned()).clone()),
            None => document,
        })
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        let folders = &self.workspace;
        let outermost = folders.iter().filter(|&it| {
            !folders.iter().any(|outer| outer != it && it.starts_with(outer) && !search::holds_everything(outer))
        });
        outermost.flat_map(|folder| search::workspace_files(folder)).collect()
    }

    fn files_below(&self, folder: &Path) -> Vec<PathBuf> {
        search::workspace_files(folder)
    }

    /// One run takes the files as it first finds them.
    fn listing_stamp(&self) -> Option<u64> {
        Some(0)
    }

    fn real_folder(&self, folder: &Path) -> PathBuf {
        self.disk.real_folder(folder)
    }
}
