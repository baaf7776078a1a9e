//! The interface through which a program reads its files, and its implementation for the disk.

use std::borrow::Cow;
use std::ffi::OsString;
use std::fs::{self, File, Metadata};
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io::{self, Read};
use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError, RwLock};

use foldhash::HashMap;

use crate::text::literate::is_literate;
use crate::text::size::MAX_BYTES;
use crate::text::source::StoredFile;
use crate::tree::document::Document;

/// Where a [`Program`](super::Program) gets its files. It may be asked from several threads at once.
pub trait FileSystem: Sync {
    /// The file at a path, or `None` if there is no ordinary file.
    fn find(&self, path: &Path) -> Option<FileVersion>;

    /// The contents of a file that [`find`](Self::find) has given. They need not be parsed yet.
    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>>;

    /// The files that may use one another's names. A path that cannot be found counts as a file that cannot be read.
    fn workspace_files(&self) -> Vec<PathBuf>;

    /// The Koka files in the library or in an included folder. They are needed only to suggest an import.
    fn files_below(&self, _folder: &Path) -> Vec<PathBuf> {
        Vec::new()
    }

    /// The path of a folder without links.
    fn real_folder(&self, folder: &Path) -> PathBuf {
        folder.to_owned()
    }

    /// A number that stays the same for as long as the lists of files, and all those files, may be taken as unchanged.
    ///
    /// Without one, each program that needs a list makes it anew, and looks at each file in it.
    fn listing_stamp(&self) -> Option<u64> {
        None
    }

    /// Tells how many of the workspace's new or changed files have been read.
    fn report_progress(&self, _done: usize, _total: usize) {}

    /// Whether the answer is no longer wanted. A search then ends early and incomplete, and a rename is refused.
    fn is_cancelled(&self) -> bool {
        false
    }
}

/// Which file a path leads to, and in which state that is.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct FileVersion {
    /// The path without links.
    pub real_path: PathBuf,
    /// Any number that changes when the contents do.
    pub stamp: u64,
}

/// The files on the disk. It remembers where the links to folders lead, so make a new one with each `Program`.
#[derive(Debug, Default)]
pub struct DiskFiles {
    workspace_files: Vec<PathBuf>,
    /// It has `None` for a folder that does not exist.
    real_folders: RwLock<HashMap<OsString, Option<Arc<Path>>>>,
}

impl DiskFiles {
    /// Takes the files of the workspace. The modules that they import need not be among them.
    pub fn new(workspace_files: Vec<PathBuf>) -> Self {
        Self { workspace_files, real_folders: RwLock::default() }
    }

    fn existing_folder(&self, folder: &Path) -> Option<Arc<Path>> {
        if let Some(known) = self.real_folders.read().unwrap_or_else(PoisonError::into_inner).get(folder.as_os_str()) {
            return known.clone();
        }
        let real = fs::canonicalize(Path::new(".").join(folder)).ok().map(Arc::from);
        self.real_folders.write().unwrap_or_else(PoisonError::into_inner).insert(folder.into(), real.clone());
        real
    }
}

impl FileSystem for DiskFiles {
    /// Asks the system only once for most files, since each request does this for the whole workspace.
    fn find(&self, path: &Path) -> Option<FileVersion> {
        let folder = self.existing_folder(path.parent()?)?;
        let metadata = path.symlink_metadata().ok()?;
        let (real_path, metadata) = if metadata.is_symlink() {
            (path.canonicalize().ok()?, path.metadata().ok()?)
        } else {
            (folder.join(path.file_name()?), metadata)
        };
        metadata.is_file().then(|| FileVersion { real_path, stamp: stamp(&metadata) })
    }

    /// The text keeps its line ends, but not a byte-order mark, which no editor counts.
    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        let mut bytes = Vec::new();
        File::open(real_path)?.take(MAX_BYTES as u64 + 1).read_to_end(&mut bytes)?;
        let file = StoredFile::decode(&bytes).map_err(io::Error::other)?;
        let text = file.text().strip_prefix('\u{FEFF}').unwrap_or(file.text());
        Document::deferred(text, is_literate(real_path)).map(Cow::Owned).map_err(io::Error::other)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        self.workspace_files.clone()
    }

    /// It leaves out what is hidden, and follows no link to a folder.
    fn files_below(&self, folder: &Path) -> Vec<PathBuf> {
        let (mut files, mut folders) = (Vec::new(), vec![folder.to_owned()]);
        while let Some(folder) = folders.pop() {
            for entry in fs::read_dir(folder).into_iter().flatten().flatten() {
                let path = entry.path();
                if entry.file_name().as_encoded_bytes().starts_with(b".") {
                    continue;
                } else if entry.file_type().is_ok_and(|it| it.is_dir()) {
                    folders.push(path);
                } else if path.extension().is_some_and(|it| it == "kk") || is_literate(&path) {
                    files.push(path);
                }
            }
        }
        files.sort();
        files
    }

    fn real_folder(&self, folder: &Path) -> PathBuf {
        self.existing_folder(folder).as_deref().unwrap_or(folder).to_owned()
    }
}

fn stamp(metadata: &Metadata) -> u64 {
    let mut hasher = DefaultHasher::new();
    (metadata.modified().ok(), metadata.len()).hash(&mut hasher);
    // These also change when a tool puts the old time back, or a file becomes readable.
    #[cfg(unix)]
    {
        use std::os::unix::fs::MetadataExt;
        (metadata.ino(), metadata.ctime(), metadata.ctime_nsec()).hash(&mut hasher);
    }
    hasher.finish()
}
