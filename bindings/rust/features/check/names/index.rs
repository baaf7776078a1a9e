//! Lists the modules that could be imported, and which of them seem to export which names.
//!
//! Parsing the whole library and workspace for that would take longer than the check itself. So this only reads
//! their lexemes, and a file is parsed once it is a likely answer. Each list is made when it is first needed.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};
use std::sync::{Arc, OnceLock};

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::exported_words::ExportedWords;
use crate::program::workspace::in_jobs;
use crate::program::{FileCache, Program};

const READS_PER_JOB: usize = 50;

#[derive(Debug, Default)]
pub(super) struct DeclarationIndex {
    lists: FileCache<Arc<FileList>>,
    words: FileCache<Arc<ExportedWords>>,
}

/// The files of the workspace, or of one folder.
#[derive(Debug)]
pub(super) struct FileList {
    pub paths: Vec<PathBuf>,
    exports: OnceLock<Exports>,
}

#[derive(Debug, Default)]
struct Exports {
    /// One for each of the paths.
    of_files: Vec<Arc<ExportedWords>>,
    /// By a name in lower case, the indices of its paths.
    files_by_name: HashMap<String, Vec<usize>>,
}

/// A file that may export a name.
pub(super) struct LikelyHome {
    pub path: PathBuf,
    pub module_name: Option<String>,
}

impl DeclarationIndex {
    /// That of the workspace comes first.
    pub fn lists(&self, program: &Program<'_>) -> Vec<Arc<FileList>> {
        let (files, folders) = (program.files(), program.folders());
        let list = |folder: Option<&Path>| {
            self.lists.get_or_make(&program.listing_version(folder), || {
                let paths = folder.map_or_else(|| files.workspace_files(), |folder| files.files_below(folder));
                Arc::new(FileList { paths, exports: OnceLock::new() })
            })
        };
        let others = folders.library.iter().chain(&folders.include).map(|folder| Some(folder.as_path()));
        [None].into_iter().chain(others).map(list).collect()
    }

    /// The files that may export a name, or the constructor from which it is generated.
    pub fn likely_homes(&self, program: &Program<'_>, stem: &str) -> Vec<LikelyHome> {
        let (lists, mut homes, mut has_read) = (self.lists(program), Vec::new(), false);
        for spelling in [Some(stem), stem.strip_prefix("is-")].into_iter().flatten().map(str::to_ascii_lowercase) {
            for list in &lists {
                has_read |= list.exports.get().is_none();
                let exports = list.exports.get_or_init(|| self.read(program, &list.paths));
                homes.extend(exports.files_by_name.get(&spelling).into_iter().flatten().map(|&file| LikelyHome {
                    path: list.paths[file].clone(),
                    module_name: exports.of_files[file].module_name.clone(),
                }));
            }
        }
        if has_read {
            let listed =
                LazyCell::new(|| lists.iter().flat_map(|it| &it.paths).map(PathBuf::as_path).collect::<HashSet<_>>());
            self.words.forget_others(lists.iter().map(|it| it.paths.len()).sum(), |path, _| listed.contains(path));
        }
        homes
    }

    fn read(&self, program: &Program<'_>, paths: &[PathBuf]) -> Exports {
        let files = program.files();
        let words_in = |path: &PathBuf| {
            let Some(version) = files.find(path) else { return Arc::default() };
            let read = || files.read(&version.real_path).map(|document| ExportedWords::of(&document));
            self.words.get_or_make(&version, || Arc::new(read().unwrap_or_default()))
        };
        let mut exports =
            Exports { of_files: in_jobs(paths, READS_PER_JOB).map(words_in).collect(), ..Exports::default() };
        for (file, words) in exports.of_files.iter().enumerate() {
            words.names().for_each(|name| exports.files_by_name.entry(name.to_owned()).or_default().push(file));
        }
        exports
    }
}
