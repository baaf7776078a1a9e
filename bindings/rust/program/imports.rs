//! Finds the file of an imported module, as the compiler does.

use std::path::{Path, PathBuf};
use std::rc::Rc;

use foldhash::HashMap;

use super::summary::ImportLine;
use super::{Module, Program};

/// The module that every other one imports without saying so.
pub(crate) const CORE: &str = "std/core";

/// An import, and what it leads to.
#[derive(Clone, Debug)]
pub(crate) struct FoundImport {
    /// `None` for an import that is not written.
    pub line: Option<ImportLine>,
    /// It is empty if the module is missing. There are several if each is only a guess.
    pub modules: Rc<[Module]>,
    pub is_guess: bool,
    /// Whether it is the import of the core library that is not written.
    pub is_core: bool,
}

/// Changes the imports that the compiler's rules give a module, for a caller that knows better.
pub(crate) type ImportCorrection<'a> = &'a dyn Fn(&Program<'_>, &Module, &mut Vec<FoundImport>);

/// What is known of the imports of all files in one folder.
pub(super) struct SearchesFromFolder {
    searched_folders: Vec<PathBuf>,
    /// By the name of a module, its files and whether they are guesses.
    results: HashMap<Box<str>, (Rc<[Module]>, bool)>,
}

impl FoundImport {
    pub fn is_public(&self) -> bool {
        self.line.is_some_and(|line| line.is_public)
    }

    pub fn name<'m>(&self, importer: &'m Module) -> &'m str {
        self.line.map_or(CORE, |line| importer.summary().get(line.name))
    }
}

impl Program<'_> {
    /// The file that an import of a module such as `std/os/path` leads to.
    ///
    /// If it is in none of the [`Folders`](super::Folders), the compiler may be started in a folder between the
    /// workspace's and the importer's. The result then has the file from each of those that has one.
    pub fn find_import(&self, importer: &Module, name: &str) -> Vec<Module> {
        self.search(importer, name).0.to_vec()
    }

    /// The imports of a module, in order, with that of the core library last.
    pub(crate) fn imports_of(&self, importer: &Module) -> Rc<[FoundImport]> {
        if let Some(known) = self.imports.borrow().get(importer) {
            return Rc::clone(known);
        }
        let summary = importer.summary();
        let find = |line: Option<ImportLine>| {
            let (modules, is_guess) = self.search(importer, line.map_or(CORE, |line| summary.get(line.name)));
            FoundImport { line, modules, is_guess, is_core: line.is_none() }
        };
        let mut imports: Vec<_> = summary.imports.iter().map(|&line| find(Some(line))).collect();
        if !is_part_of_core(importer) {
            imports.push(find(None));
        }
        (self.correct_imports)(self, importer, &mut imports);
        let imports: Rc<[_]> = imports.into();
        self.imports.borrow_mut().insert(importer.clone(), Rc::clone(&imports));
        imports
    }

    /// The folders that are searched for the imports of a module, in order.
    pub(crate) fn searched_folders<'s>(&'s self, importer: &'s Module) -> Vec<&'s Path> {
        let mut around: Vec<_> = self.folders.workspace.iter().filter(|it| importer.path().starts_with(it)).collect();
        around.sort_by_key(|folder| std::cmp::Reverse(folder.as_os_str().len()));
        if around.is_empty() {
            around.extend(self.folders.workspace.first());
        }
        let others = around.into_iter().chain(&self.folders.library).chain(&self.folders.include);
        let mut folders: Vec<_> = [importer.folder()].into_iter().chain(others.map(PathBuf::as_path)).collect();
        folders.dedup();
        folders
    }

    /// The modules, and whether they are guesses.
    fn search(&self, importer: &Module, name: &str) -> (Rc<[Module]>, bool) {
        let (mut searches, folder) = (self.searches.borrow_mut(), importer.folder().as_os_str());
        let from_folder = match searches.get_mut(folder) {
            Some(known) => known,
            None => searches.entry(folder.into()).or_insert(SearchesFromFolder {
                searched_folders: self.searched_folders(importer).into_iter().map(Path::to_owned).collect(),
                results: HashMap::default(),
            }),
        };
        if let Some(known) = from_folder.results.get(name) {
            return known.clone();
        }
        let result = match from_folder.searched_folders.iter().find_map(|it| self.module_below(it, name)) {
            Some(found) => (Rc::from([found]), false),
            None => (self.guesses(importer, name).into(), true),
        };
        from_folder.results.insert(name.into(), result.clone());
        result
    }

    fn guesses(&self, importer: &Module, name: &str) -> Vec<Module> {
        let is_in_workspace = |folder: &&Path| self.folders.workspace.iter().any(|root| folder.starts_with(root));
        let between = importer.path().ancestors().skip(2).take_while(is_in_workspace);
        between.filter_map(|folder| self.module_below(folder, name)).collect()
    }

    pub(crate) fn module_below(&self, folder: &Path, name: &str) -> Option<Module> {
        let mut path = folder.join(name).into_os_string();
        [".kk", ".md"].into_iter().find_map(|ending| {
            path.push(ending);
            self.module_at(path.as_ref())
        })
    }
}

/// The modules of the core library import one another by name only.
pub(super) fn is_part_of_core(module: &Module) -> bool {
    let summary = module.summary();
    let rest = summary.module_name.and_then(|name| summary.get(name).strip_prefix(CORE));
    rest.is_some_and(|rest| rest.is_empty() || rest.starts_with('/'))
}
