//! Lists the modules that could be imported, and which of them seem to export which names.
//!
//! Parsing the whole library and workspace for that would take longer than the check itself. So this only reads
//! their lexemes, and a file is parsed once it is a likely answer. Each list is made when it is first needed.

use std::cell::LazyCell;
use std::path::{Path, PathBuf};
use std::sync::Arc;

use foldhash::{HashMap, HashSet};
use rayon::prelude::*;

use super::exported_words::ExportedWords;
use crate::program::listing::FileList;
use crate::program::workspace::in_jobs;
use crate::program::{FileCache, FileVersion, Module, Program};

const READS_PER_JOB: usize = 50;

#[derive(Debug, Default)]
pub(super) struct DeclarationIndex {
    /// For each list of files.
    exports: FileCache<Arc<Exports>>,
    words: FileCache<Arc<ExportedWords>>,
}

#[derive(Debug, Default)]
struct Exports {
    /// One for each path of the list.
    of_files: Vec<Arc<ExportedWords>>,
    /// By a name in lower case, the indices of its paths.
    files_by_name: HashMap<String, Vec<usize>>,
    /// How many of the files import a module by each name.
    spellings: HashMap<String, usize>,
}

/// A file that may export a name.
pub(super) struct LikelyHome {
    pub path: PathBuf,
    pub module_name: Option<String>,
}

/// The lists of the files that a module could import, each with its folder. That of the workspace comes first.
pub(super) fn lists(program: &Program<'_>, importer: &Module) -> Vec<(PathBuf, Arc<FileList>)> {
    let folders = program.folders();
    let is_elsewhere = |folder: &&PathBuf| !folders.workspace.iter().any(|root| folder.starts_with(root));
    let in_settings = program.folders_in_settings(importer.folder());
    // Git ignores some folders of the workspace, such as that of a package manager.
    let is_ignored = |folder: &PathBuf| !program.list(None).has_file_below(folder);
    let of_project = in_settings.iter().filter(|it| is_elsewhere(it) || is_ignored(it));
    let others = folders.library.iter().chain(&folders.include).chain(of_project);
    let others = others.map(|folder| (folder.clone(), program.list(Some(folder))));
    [(PathBuf::new(), program.list(None))].into_iter().chain(others).collect()
}

/// A number that changes when any of those files comes, goes or changes.
pub(super) fn stamp(program: &Program<'_>, importer: &Module) -> u64 {
    lists(program, importer).iter().fold(0, |all, (_, list)| all.rotate_left(1) ^ list.stamp(program.files()))
}

impl DeclarationIndex {
    /// The files that may export a name, or the constructor from which it is generated.
    pub fn likely_homes(&self, program: &Program<'_>, importer: &Module, stem: &str) -> Vec<LikelyHome> {
        let (lists, mut homes) = (lists(program, importer), Vec::new());
        for spelling in [Some(stem), stem.strip_prefix("is-")].into_iter().flatten().map(str::to_ascii_lowercase) {
            for (folder, list) in &lists {
                let exports = self.exports_of(program, folder, list);
                homes.extend(exports.files_by_name.get(&spelling).into_iter().flatten().map(|&file| LikelyHome {
                    path: list.paths[file].clone(),
                    module_name: exports.of_files[file].module_name.clone(),
                }));
            }
        }
        let paths = || lists.iter().flat_map(|(_, list)| &list.paths);
        let listed = LazyCell::new(|| paths().map(PathBuf::as_path).collect::<HashSet<_>>());
        self.words.forget_others(2 * lists.iter().map(|(_, it)| it.paths.len()).sum::<usize>(), |path, _| {
            listed.contains(path)
        });
        homes
    }

    /// How many files of the workspace import a module by a name.
    pub fn importers_by(&self, program: &Program<'_>, name: &str) -> usize {
        self.exports_of(program, Path::new(""), &program.list(None)).spellings.get(name).copied().unwrap_or(0)
    }

    fn exports_of(&self, program: &Program<'_>, folder: &Path, list: &FileList) -> Arc<Exports> {
        let version = FileVersion { real_path: folder.into(), stamp: list.stamp(program.files()) };
        self.exports.get_or_make(&version, || Arc::new(self.read(program, &list.paths)))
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
            words.imports.iter().for_each(|name| *exports.spellings.entry(name.clone()).or_default() += 1);
        }
        exports
    }
}
