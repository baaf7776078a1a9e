//! Finds the file of an imported module, as the compiler does.

use std::path::{Path, PathBuf};
use std::sync::{Arc, PoisonError};

use foldhash::HashMap;

use super::found_import::FoundModules;
pub(crate) use super::found_import::{CORE, FoundImport};
use super::summary::ImportLine;
use super::{Module, Program};

/// Changes the imports that the compiler's rules give a module, for a caller that knows better.
pub(crate) type ImportCorrection<'a> = &'a dyn Fn(&Program<'_>, &Module, &mut Vec<FoundImport>);

/// What is known of the imports of all files in one folder.
pub(super) struct SearchesFromFolder {
    given_folders: Vec<PathBuf>,
    /// By the number of slashes in the importer's `module` line, and then by the name of a module.
    results: HashMap<usize, HashMap<Box<str>, FoundModules>>,
}

impl Program<'_> {
    /// The file that an import of a module such as `std/os/path` leads to.
    ///
    /// After the [`Folders`](super::Folders) come those that the project's settings name, and one folder higher for each
    /// slash in the importer's `module` line. If it is in none of them, the result has each file of the workspace whose
    /// path ends with that name and whose `module` line does not say otherwise, from the nearest.
    pub fn find_import(&self, importer: &Module, name: &str) -> Vec<Module> {
        self.search(importer, name).to_vec()
    }

    /// The imports of a module, in order, with that of the core library last.
    pub(crate) fn imports_of(&self, importer: &Module) -> Arc<[FoundImport]> {
        if let Some(known) = self.imports.borrow().get(importer) {
            return Arc::clone(known);
        }
        let shared = self.store.unchanging_imports.as_ref().filter(|_| self.shares_imports);
        if let Some(known) =
            shared.and_then(|all| all.read().unwrap_or_else(PoisonError::into_inner).get(importer).cloned())
        {
            return known;
        }
        let summary = importer.summary();
        let find = |line: Option<ImportLine>| {
            let modules = self.search(importer, line.map_or(CORE, |line| summary.get(line.name)));
            FoundImport { line, is_guess: modules.len() > 1, modules, is_core: line.is_none() }
        };
        let mut imports: Vec<_> = summary.imports.iter().map(|&line| find(Some(line))).collect();
        if !is_part_of_core(importer) {
            imports.push(find(None));
        }
        (self.correct_imports)(self, importer, &mut imports);
        let imports: Arc<[_]> = imports.into();
        match shared {
            Some(all) => {
                all.write().unwrap_or_else(PoisonError::into_inner).insert(importer.clone(), Arc::clone(&imports))
            }
            None => self.imports.borrow_mut().insert(importer.clone(), Arc::clone(&imports)),
        };
        imports
    }

    /// The folders that are searched for the imports of a module, in order.
    pub(crate) fn searched_folders(&self, importer: &Module) -> Vec<PathBuf> {
        let mut folders = Vec::new();
        for folder in self.given_folders(importer.path()).into_iter().chain(self.project_folders(importer)) {
            if !folders.contains(&folder) {
                folders.push(folder);
            }
        }
        folders
    }

    /// Those of them that are surely searched for a file of the user's, since they do not rest on its `module` line.
    pub(crate) fn named_folders(&self, importer: &Path) -> Vec<PathBuf> {
        [&self.given_folders(importer)[..], &self.folders_in_settings(importer.parent().unwrap_or(importer))].concat()
    }

    /// The importer's own, and those that the caller has given.
    fn given_folders(&self, importer: &Path) -> Vec<PathBuf> {
        let mut around: Vec<_> = self.folders.workspace.iter().filter(|it| importer.starts_with(it)).collect();
        around.sort_by_key(|folder| std::cmp::Reverse(folder.as_os_str().len()));
        if around.is_empty() {
            around.extend(self.folders.workspace.first());
        }
        let others = around.into_iter().chain(&self.folders.library).chain(&self.folders.include);
        let mut folders: Vec<_> =
            [importer.parent().unwrap_or(Path::new("")).to_owned()].into_iter().chain(others.cloned()).collect();
        folders.dedup();
        folders
    }

    /// Those that the project's settings name, and those that the importer's `module` line tells.
    fn project_folders(&self, importer: &Module) -> Vec<PathBuf> {
        let mut folders = Vec::new();
        if !self.is_in_library(importer) {
            folders.extend_from_slice(&self.folders_in_settings(importer.folder()));
        }
        let higher: Vec<_> = importer.folder().ancestors().skip(1).take(slashes_in_name(importer)).collect();
        folders.extend(higher.into_iter().rev().map(Path::to_owned));
        folders
    }

    fn search(&self, importer: &Module, name: &str) -> FoundModules {
        let found = self.search_from_folder(importer, name);
        // No module imports itself, so that is no rival of another guess.
        if found.len() > 1 && found.contains(importer) {
            return found.iter().filter(|it| *it != importer).cloned().collect();
        }
        found
    }

    /// The files of one folder share the result.
    fn search_from_folder(&self, importer: &Module, name: &str) -> FoundModules {
        let (mut searches, folder) = (self.searches.borrow_mut(), importer.folder().as_os_str());
        let SearchesFromFolder { given_folders, results } = match searches.get_mut(folder) {
            Some(known) => known,
            None => searches.entry(folder.into()).or_insert(SearchesFromFolder {
                given_folders: self.given_folders(importer.path()),
                results: HashMap::default(),
            }),
        };
        let results = results.entry(slashes_in_name(importer)).or_default();
        if let Some(known) = results.get(name) {
            return known.clone();
        }
        let first_in = |folders: &[PathBuf]| folders.iter().find_map(|it| self.module_below(it, name));
        let found = first_in(given_folders).or_else(|| first_in(&self.project_folders(importer)));
        let result: FoundModules = found.map_or_else(|| self.in_workspace(importer, name).into(), |it| [it].into());
        results.insert(name.into(), result.clone());
        result
    }

    /// The author may start the compiler in any folder of the workspace, or name any with `-i`.
    fn in_workspace(&self, importer: &Module, name: &str) -> Vec<Module> {
        let is_in_workspace = |folder: &&Path| self.folders.workspace.iter().any(|root| folder.starts_with(root));
        // The list leaves out what git ignores.
        let above = importer.path().ancestors().skip(2).take_while(is_in_workspace);
        let mut found: Vec<_> = above.filter_map(|folder| self.module_below(folder, name)).collect();
        // Every file imports the core library, so looking for that would have each request list the workspace.
        if name != CORE && !self.is_in_library(importer) {
            let (list, ending) = (self.list(None), PathBuf::from(format!("{name}.kk")));
            for module in list.ending_with(&ending).filter(is_in_workspace).filter_map(|path| self.module_at(path)) {
                if !found.contains(&module) {
                    found.push(module);
                }
            }
        }
        found.retain(|module| module.can_be_imported_as(name));
        let shared = |module: &Module| module.path().iter().zip(importer.folder()).take_while(|(a, b)| a == b).count();
        found.sort_by_cached_key(|module| (std::cmp::Reverse(shared(module)), module.path().iter().count()));
        found
    }

    pub(crate) fn module_below(&self, folder: &Path, name: &str) -> Option<Module> {
        let mut path = folder.join(name).into_os_string();
        [".kk", ".md"].into_iter().find_map(|ending| {
            path.push(ending);
            self.module_at(path.as_ref())
        })
    }
}

fn slashes_in_name(module: &Module) -> usize {
    module.declared_name().map_or(0, |name| name.matches('/').count())
}

/// The modules of the core library import one another by name only.
pub(super) fn is_part_of_core(module: &Module) -> bool {
    let rest = module.declared_name().and_then(|name| name.strip_prefix(CORE));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
