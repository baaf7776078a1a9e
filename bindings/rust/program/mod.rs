//! A whole Koka program: its modules as the compiler finds them, and Koka's library.
//!
//! ```
//! use tree_sitter_koka::Document;
//! use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore, Program};
//!
//! let (main, util) = (Document::parse("import util")?, Document::parse("pub val one = 1")?);
//! let files = MemoryFiles::new([("/app/main.kk", &main), ("/app/util.kk", &util)]);
//! let store = ModuleStore::default();
//! let program = Program::new(&files, &Folders::new("/app"), &store);
//! let main = program.module("/app/main.kk").unwrap();
//! assert_eq!(program.find_import(&main, "util")[0].text(), "pub val one = 1");
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```
//!
//! The module `names` follows and renames names in a [`Program`].

// Without `names`, only a part of this is used.
#![cfg_attr(not(feature = "names"), allow(dead_code, unused_imports))]

mod cache;
mod circles;
mod files;
mod found_import;
mod import_graph;
pub(crate) mod imports;
mod installation;
mod kept_files;
pub(crate) mod listing;
pub(crate) mod memory;
mod module;
mod parsed;
pub(crate) mod rename;
pub(crate) mod resolved;
mod settings;
pub(crate) mod sight;
mod store;
pub(crate) mod summary;
pub(crate) mod targets;
mod unpacking;
pub(crate) mod uses;
pub(crate) mod workspace;

use std::cell::{Cell, OnceCell, RefCell};
use std::ffi::OsString;
use std::path::{Path, PathBuf};
use std::rc::Rc;
use std::sync::Arc;

use foldhash::HashMap;

pub use cache::FileCache;
pub use files::{DiskFiles, FileSystem, FileVersion};
use imports::{FoundImport, ImportCorrection, SearchesFromFolder};
pub use installation::{NoLibrary, included_by_environment, installed_library};
pub use memory::MemoryFiles;
pub use module::Module;
use parsed::ParsedFile;
pub use settings::{ProjectSettings, SettingsMistake};
pub use store::ModuleStore;

/// The folders in which a module is looked for, after that of the file which imports it.
///
/// A program finds further ones by itself: see [`Program::find_import`].
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub struct Folders {
    /// The folders in which the compiler is started. Those that hold the importer count, or else the first.
    pub workspace: Vec<PathBuf>,
    /// The folder that has `std/core.kk`. See [`installed_library`].
    pub library: Option<PathBuf>,
    /// What the compiler gets with `-i`. See [`included_by_environment`].
    pub include: Vec<PathBuf>,
}

impl Folders {
    /// One folder of the workspace, and no library.
    pub fn new(workspace: impl Into<PathBuf>) -> Self {
        Self { workspace: vec![workspace.into()], ..Self::default() }
    }
}

/// The files as they are at one moment. It reads each only once, so make a new one after any may have changed.
pub struct Program<'a> {
    files: &'a dyn FileSystem,
    /// Without links.
    folders: Folders,
    store: &'a ModuleStore,
    correct_imports: ImportCorrection<'a>,
    /// The latest comes first.
    kept_files: RefCell<Vec<(Module, Arc<ParsedFile>)>>,
    /// The new versions of some modules, in a program that tries out edits.
    replaced: HashMap<Module, Module>,
    /// The first version that was seen of each file, by its real path, before any replacement.
    modules_by_path: Rc<RefCell<HashMap<OsString, Module>>>,
    /// By the folder of the importer.
    searches: RefCell<HashMap<OsString, SearchesFromFolder>>,
    folders_in_settings: RefCell<HashMap<PathBuf, Rc<[PathBuf]>>>,
    imports: RefCell<HashMap<Module, Arc<[FoundImport]>>>,
    /// Whether it has the files as they are, so that its imports are those of any other such program.
    shares_imports: bool,
    workspace: OnceCell<Vec<Module>>,
    latest_reached: Cell<Option<Rc<[Module]>>>,
    listing_stamp: OnceCell<u64>,
}

impl<'a> Program<'a> {
    /// Reads nothing yet.
    pub fn new(files: &'a dyn FileSystem, folders: &Folders, store: &'a ModuleStore) -> Self {
        let real = |folders: &[PathBuf]| folders.iter().map(|folder| files.real_folder(folder)).collect();
        Self {
            files,
            folders: Folders {
                workspace: real(&folders.workspace),
                library: folders.library.as_ref().map(|folder| files.real_folder(folder)),
                include: real(&folders.include),
            },
            store,
            correct_imports: &|_, _, _| {},
            kept_files: RefCell::default(),
            replaced: HashMap::default(),
            modules_by_path: Rc::default(),
            searches: RefCell::default(),
            folders_in_settings: RefCell::default(),
            imports: RefCell::default(),
            shares_imports: true,
            workspace: OnceCell::new(),
            latest_reached: Cell::default(),
            listing_stamp: OnceCell::new(),
        }
    }

    /// The module in the file at a path, if there is such a file.
    pub fn module(&self, path: impl AsRef<Path>) -> Option<Module> {
        // A question about this file is likely to follow.
        self.find_or_read(path.as_ref(), |module, parsed| _ = self.keep(module, parsed))
    }

    /// The same, for a file whose tree is not needed.
    pub(crate) fn module_at(&self, path: &Path) -> Option<Module> {
        self.find_or_read(path, |_, _| {})
    }

    fn find_or_read(&self, path: &Path, take_tree: impl FnOnce(&Module, Arc<ParsedFile>)) -> Option<Module> {
        let known = |path: &Path| self.modules_by_path.borrow().get(path.as_os_str()).cloned();
        let module = known(path).or_else(|| {
            let version = self.files.find(path)?;
            known(&version.real_path).or_else(|| {
                let (module, parsed) = self.store.get_or_read(&version, self.files);
                if let Some(parsed) = parsed {
                    take_tree(&module, parsed);
                }
                self.modules_by_path.borrow_mut().insert(version.real_path.into(), module.clone());
                Some(module)
            })
        })?;
        Some(self.current_version(module))
    }

    /// The same program, in which a caller has the last word on the imports. Nothing may have been asked of it yet.
    pub(crate) fn with_import_correction(self, correct_imports: ImportCorrection<'a>) -> Self {
        Self { correct_imports, shares_imports: false, ..self }
    }

    /// Whether a module lies in the folder of Koka's library.
    pub fn is_in_library(&self, module: &Module) -> bool {
        self.is_library_path(module.path())
    }

    pub(crate) fn is_library_path(&self, path: &Path) -> bool {
        let Some(library) = self.folders.library.as_ref().filter(|it| path.starts_with(it)) else { return false };
        // A workspace may lie within the folder that is named as the library.
        let is_own = |folder: &PathBuf| folder.starts_with(library) && path.starts_with(folder);
        path.starts_with(library.join("std")) || !self.folders.workspace.iter().any(is_own)
    }

    /// What a higher layer keeps in the store for a module, until it asks with another stamp.
    pub(crate) fn derived<T: Default + Send + Sync + 'static>(&self, module: &Module, stamp: u64) -> Arc<T> {
        let version = FileVersion { real_path: module.path().to_owned(), stamp };
        self.store.derived.get_or_make(&version, || Arc::new(T::default())).downcast().unwrap_or_default()
    }

    pub(crate) fn files(&self) -> &'a dyn FileSystem {
        self.files
    }

    pub(crate) fn folders(&self) -> &Folders {
        &self.folders
    }

    /// The same program with new versions of some modules, each by its old one.
    pub(crate) fn with_replaced(&self, replaced: HashMap<Module, Module>) -> Self {
        Self {
            folders: self.folders.clone(),
            kept_files: RefCell::default(),
            replaced,
            modules_by_path: Rc::clone(&self.modules_by_path),
            searches: RefCell::default(),
            folders_in_settings: RefCell::default(),
            imports: RefCell::default(),
            shares_imports: false,
            workspace: OnceCell::new(),
            latest_reached: Cell::default(),
            listing_stamp: self.listing_stamp.clone(),
            ..*self
        }
    }

    /// The same program with other files. Some modules stand for the files at their paths.
    pub(crate) fn with_files<'f>(&self, files: &'f dyn FileSystem, modules: impl Iterator<Item = Module>) -> Program<'f>
    where
        'a: 'f,
    {
        let program = Program { shares_imports: false, ..Program::new(files, &self.folders, self.store) };
        program.modules_by_path.borrow_mut().extend(modules.map(|it| (it.path().into(), it)));
        program
    }

    pub(crate) fn current_version(&self, module: Module) -> Module {
        self.replaced.get(&module).cloned().unwrap_or(module)
    }
}

impl std::fmt::Debug for Program<'_> {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_struct("Program").field("folders", &self.folders).finish_non_exhaustive()
    }
}
