//! The lists of the files in the workspace and in a folder, which are kept for as long as their stamp holds.

use std::ffi::OsString;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use foldhash::{HashMap, HashSet};

use super::FileSystem;

#[derive(Debug)]
pub(crate) struct FileList {
    pub paths: Vec<PathBuf>,
    /// The indices of the paths, by their last parts.
    by_file_name: OnceLock<HashMap<OsString, Vec<usize>>>,
    folders: OnceLock<HashSet<PathBuf>>,
    stamp: OnceLock<u64>,
}

impl FileList {
    /// Without a folder, it is that of the workspace.
    pub fn new(folder: Option<&Path>, files: &dyn FileSystem) -> Self {
        let paths = folder.map_or_else(|| files.workspace_files(), |folder| files.files_below(folder));
        Self { paths, by_file_name: OnceLock::new(), folders: OnceLock::new(), stamp: OnceLock::new() }
    }

    /// The paths whose last parts are those of a relative one.
    pub fn ending_with<'s>(&'s self, ending: &'s Path) -> impl Iterator<Item = &'s Path> {
        let by_file_name = self.by_file_name.get_or_init(|| {
            let mut all = HashMap::<_, Vec<_>>::default();
            for (index, path) in self.paths.iter().enumerate() {
                all.entry(path.file_name().unwrap_or_default().to_owned()).or_default().push(index);
            }
            all
        });
        let alike = by_file_name.get(ending.file_name().unwrap_or_default()).into_iter().flatten();
        alike.map(|&index| self.paths[index].as_path()).filter(move |path| path.ends_with(ending))
    }

    pub fn has_file_below(&self, folder: &Path) -> bool {
        let folders = self.folders.get_or_init(|| {
            let parents: HashSet<_> = self.paths.iter().filter_map(|path| path.parent()).collect();
            parents.into_iter().flat_map(Path::ancestors).map(Path::to_owned).collect()
        });
        folders.contains(folder)
    }

    /// A number that changes when a file comes, goes or changes.
    pub fn stamp(&self, files: &dyn FileSystem) -> u64 {
        *self.stamp.get_or_init(|| {
            let mut hasher = DefaultHasher::new();
            for path in &self.paths {
                (path.as_os_str(), files.find(path).map(|version| version.stamp)).hash(&mut hasher);
            }
            hasher.finish()
        })
    }
}
