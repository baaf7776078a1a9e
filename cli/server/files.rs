//! The files as the user sees them: those that are open in the editor, and the disk for the rest.

use std::borrow::Cow;
use std::collections::HashMap;
use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use gen_lsp_types::Uri;
use tree_sitter_koka::Document;
use tree_sitter_koka::position::{ProtocolLines, Unit};
use tree_sitter_koka::program::{DiskFiles, FileSystem, FileVersion, Module};

use super::progress::ProgressReport;
use super::snapshot::{Snapshot, path_of, uri_of};
use crate::io::search;

/// An answer needs a file's whole tree and more, which takes over a hundred times the memory of its text.
const MAX_ANSWERED_MIB: usize = 16;

pub fn require_answerable_size(text: &str) -> io::Result<()> {
    if text.len() > MAX_ANSWERED_MIB << 20 {
        return Err(io::Error::other(format!("the file has more than {MAX_ANSWERED_MIB} MiB, so it is only checked")));
    }
    Ok(())
}

/// The files for one request.
pub struct EditorFiles<'a> {
    disk: DiskFiles,
    /// By their real paths.
    open: HashMap<OsString, &'a Snapshot>,
    /// The open files that have never been on the disk.
    unsaved: Vec<PathBuf>,
    /// Each folder of the workspace as the editor names it, and without links.
    folders: Vec<(PathBuf, PathBuf)>,
    progress: Option<&'a ProgressReport>,
    listing_stamp: Option<u64>,
    is_cancelled: Option<&'a (dyn Fn() -> bool + Sync)>,
}

impl<'a> EditorFiles<'a> {
    /// The workspace has the editor's folders, and the repository of each of some files. Any other open file that has
    /// been deleted from the disk is left out.
    pub fn new<'u>(
        open: impl IntoIterator<Item = &'a Arc<Snapshot>>,
        editor_folders: &[PathBuf],
        files: impl IntoIterator<Item = &'u Uri>,
        progress: Option<&'a ProgressReport>,
    ) -> Self {
        let mut editor = Self {
            disk: DiskFiles::default(),
            open: HashMap::new(),
            unsaved: Vec::new(),
            folders: Vec::new(),
            progress,
            listing_stamp: None,
            is_cancelled: None,
        };
        let files: Vec<_> = files.into_iter().collect();
        for file in open {
            let path = editor.real_path(&file.uri);
            if path.is_absolute() && !file.note_presence(path.exists()) {
                if file.was_on_disk() && !files.contains(&&file.uri) {
                    continue;
                }
                editor.unsaved.push(path.clone());
            }
            editor.open.insert(path.into(), file);
        }
        editor_folders.iter().for_each(|folder| editor.add_folder(folder));
        for path in files.into_iter().filter_map(path_of) {
            let Some(parent) = path.parent() else { continue };
            let real_parent = editor.disk.real_folder(parent);
            let is_covered = editor.folders.iter().any(|(_, real)| real_parent.starts_with(real));
            match search::repository_of(parent) {
                Some(repository) => editor.add_folder(repository),
                None if !is_covered => editor.add_folder(parent),
                None => {}
            }
        }
        editor
    }

    /// Lets the lists of files be kept from one key or request to the next, for as long as an epoch lasts.
    pub fn with_listings_of(self, epoch: u64) -> Self {
        let mut hasher = DefaultHasher::new();
        (epoch, &self.folders).hash(&mut hasher);
        Self { listing_stamp: Some(hasher.finish()), ..self }
    }

    pub fn with_cancellation(self, is_cancelled: &'a (dyn Fn() -> bool + Sync)) -> Self {
        Self { is_cancelled: Some(is_cancelled), ..self }
    }

    fn add_folder(&mut self, folder: &Path) {
        let real = self.disk.real_folder(folder);
        if !self.folders.iter().any(|(_, known)| *known == real) {
            self.folders.push((folder.to_owned(), real));
        }
    }

    pub fn folders(&self) -> Vec<PathBuf> {
        self.folders.iter().map(|(folder, _)| folder.clone()).collect()
    }

    /// A buffer that is no file has its URI for a path.
    pub fn real_path(&self, uri: &Uri) -> PathBuf {
        let Some(path) = path_of(uri) else { return uri.0.clone().into() };
        self.disk.find(&path).map(|it| it.real_path).or_else(|| self.unsaved_path(&path)).unwrap_or(path)
    }

    fn unsaved_path(&self, path: &Path) -> Option<PathBuf> {
        Some(self.disk.real_folder(path.parent()?).join(path.file_name()?))
    }

    pub fn open_file(&self, real_path: &Path) -> Option<&'a Snapshot> {
        self.open.get(real_path.as_os_str()).copied()
    }

    pub fn lines(&self, module: &Module, unit: Unit) -> Cow<'a, ProtocolLines> {
        match self.open_file(module.path()) {
            Some(file) => Cow::Borrowed(file.lines()),
            None => Cow::Owned(ProtocolLines::new(module.text(), unit)),
        }
    }

    /// A file in a linked folder of the workspace is named through that link, so that the editor does not open it twice.
    pub fn uri(&self, real_path: &Path) -> Uri {
        if let Some(file) = self.open_file(real_path) {
            return file.uri.clone();
        }
        let mut linked = self.folders.iter().filter(|(folder, real)| folder != real);
        let through_link = linked.find_map(|(folder, real)| Some(folder.join(real_path.strip_prefix(real).ok()?)));
        uri_of(through_link.as_deref().unwrap_or(real_path))
    }
}

impl FileSystem for EditorFiles<'_> {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        let as_open =
            |path: &Path| self.open_file(path).map(|it| FileVersion { real_path: path.to_owned(), stamp: it.stamp });
        if path.is_relative() {
            return as_open(path);
        }
        match self.disk.find(path) {
            Some(version) => as_open(&version.real_path).or(Some(version)),
            None if self.unsaved.iter().any(|it| it.file_name() == path.file_name()) => {
                as_open(&self.unsaved_path(path)?)
            }
            None => None,
        }
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        let document = match self.open_file(real_path) {
            Some(file) => file.document().map(Cow::Borrowed).map_err(io::Error::other)?,
            None => self.disk.read(real_path)?,
        };
        require_answerable_size(document.text())?;
        Ok(document)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        let mut paths: Vec<_> = self.open.keys().map(PathBuf::from).collect();
        paths.sort();
        for (_, folder) in &self.folders {
            paths.extend(search::workspace_files(folder));
        }
        paths
    }

    fn files_below(&self, folder: &Path) -> Vec<PathBuf> {
        search::workspace_files(folder)
    }

    fn real_folder(&self, folder: &Path) -> PathBuf {
        self.disk.real_folder(folder)
    }

    fn listing_stamp(&self) -> Option<u64> {
        self.listing_stamp
    }

    fn is_cancelled(&self) -> bool {
        self.is_cancelled.is_some_and(|ask| ask())
    }

    fn report_progress(&self, done: usize, total: usize) {
        self.progress.inspect(|report| report.update(done, total));
    }
}
