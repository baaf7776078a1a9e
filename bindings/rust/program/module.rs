//! One file of a program, and the store that keeps each of them until it changes.

use std::any::Any;
use std::cell::LazyCell;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicU64, Ordering};
use std::sync::{Arc, Mutex, RwLock};

use foldhash::{HashMap, HashSet};

use super::import_graph::ImportGraph;
use super::imports::FoundImport;
use super::listing::FileList;
use super::parsed::ParsedFile;
use super::summary::Summary;
use super::{FileCache, FileSystem, FileVersion};
use crate::tree::document::Document;
use crate::tree::scopes::Scopes;

/// One version of a file. A copy is cheap, and two are equal if they come from the same reading.
#[derive(Clone)]
pub struct Module(Arc<ModuleContents>);

struct ModuleContents {
    path: PathBuf,
    summary: Summary,
    read_error: Option<String>,
    serial: u64,
}

impl Module {
    pub(crate) fn new(path: PathBuf, document: &Document, scopes: &Scopes<'_>) -> Self {
        Self::with_contents(path, Summary::new(document, scopes), None)
    }

    pub(super) fn unreadable(path: PathBuf, cause: String) -> Self {
        Self::with_contents(path, Summary::default(), Some(cause))
    }

    fn with_contents(path: PathBuf, summary: Summary, read_error: Option<String>) -> Self {
        static COUNT: AtomicU64 = AtomicU64::new(0);
        Self(Arc::new(ModuleContents { path, summary, read_error, serial: COUNT.fetch_add(1, Ordering::Relaxed) }))
    }

    /// A number that no other reading of any file has.
    pub(crate) fn serial(&self) -> u64 {
        self.0.serial
    }

    /// Its path, without links.
    pub fn path(&self) -> &Path {
        &self.0.path
    }

    /// The text in which all offsets count.
    pub fn text(&self) -> &str {
        self.summary().text()
    }

    /// Why the file could not be read. Its text is then empty.
    pub fn read_error(&self) -> Option<&str> {
        self.0.read_error.as_deref()
    }

    pub(crate) fn summary(&self) -> &Summary {
        &self.0.summary
    }

    /// The name in its `module` line.
    pub(crate) fn declared_name(&self) -> Option<&str> {
        self.summary().module_name.map(|name| self.summary().get(name))
    }

    /// The compiler requires that the name by which a module is imported ends with the one that it declares.
    pub(crate) fn can_be_imported_as(&self, name: &str) -> bool {
        self.declared_name().is_none_or(|declared| name.ends_with(declared))
    }

    pub(crate) fn folder(&self) -> &Path {
        self.path().parent().unwrap_or(Path::new(""))
    }

    /// The path without `.kk` or `.kk.md`. The module's name is some last parts of it.
    pub(crate) fn path_as_name(&self) -> &str {
        let path = self.path().to_str().unwrap_or_default();
        path.rsplit_once(".kk").map_or(path, |(name, _)| name)
    }
}

impl PartialEq for Module {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.0, &other.0)
    }
}

impl Eq for Module {}

impl Hash for Module {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        Arc::as_ptr(&self.0).hash(hasher);
    }
}

/// It is written as its path.
#[cfg(feature = "serde")]
impl serde::Serialize for Module {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(&self.path().display())
    }
}

impl std::fmt::Debug for Module {
    fn fmt(&self, formatter: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        formatter.debug_tuple("Module").field(&self.path()).finish()
    }
}

/// The modules that have been read. Keep it from one [`Program`](super::Program) to the next, so that only the files
/// which have changed are parsed again. Several threads can share it.
#[derive(Debug, Default)]
pub struct ModuleStore {
    modules: FileCache<Module>,
    /// Those in each settings file.
    pub(super) named_folders: FileCache<Arc<[PathBuf]>>,
    pub(super) lists: FileCache<Arc<FileList>>,
    pub(super) import_graphs: FileCache<Arc<Mutex<ImportGraph>>>,
    /// What a higher layer has worked out about each module.
    pub(super) derived: FileCache<Arc<dyn Any + Send + Sync>>,
    pub(super) unchanging_imports: Option<RwLock<HashMap<Module, Arc<[FoundImport]>>>>,
}

impl ModuleStore {
    /// One for programs that all have the same folders, and files of which none changes. It follows each import once.
    pub fn for_unchanging_files() -> Self {
        Self { unchanging_imports: Some(RwLock::default()), ..Self::default() }
    }

    /// The module, if this version of it has been read.
    pub(super) fn get(&self, version: &FileVersion) -> Option<Module> {
        self.modules.get(version)
    }

    /// If the file had to be parsed, the result has its tree too.
    pub(super) fn get_or_read(
        &self,
        version: &FileVersion,
        files: &dyn FileSystem,
    ) -> (Module, Option<Arc<ParsedFile>>) {
        let mut parsed = None;
        let module = self.modules.get_or_make(version, || match files.read(&version.real_path) {
            Ok(document) => {
                let file = parsed.insert(ParsedFile::of_document(document.into_owned()));
                Module::new(version.real_path.clone(), file.document(), file.scopes())
            }
            Err(error) => Module::unreadable(version.real_path.clone(), error.to_string()),
        });
        (module, parsed)
    }

    /// The module of a document whose scopes are at hand, if this version of its file is the same as the document.
    pub(super) fn get_or_adopt(
        &self,
        version: &FileVersion,
        (document, scopes): (&Document, &Scopes<'_>),
        files: &dyn FileSystem,
    ) -> Option<Module> {
        let module = self.get(version).or_else(|| {
            files.read(&version.real_path).ok().filter(|file| file.has_same_source(document))?;
            Some(self.modules.get_or_make(version, || Module::new(version.real_path.clone(), document, scopes)))
        });
        module.filter(|it| it.read_error().is_none() && it.summary().is_of(document))
    }

    /// Forgets the modules whose files are gone. Those of the program are known to be there.
    pub(super) fn forget_deleted(&self, program: &[Module], files: &dyn FileSystem) {
        let current = LazyCell::new(|| program.iter().collect::<HashSet<_>>());
        self.modules
            .forget_others(program.len(), |path, module| current.contains(module) || files.find(path).is_some());
        self.derived.forget_others(program.len(), |path, _| files.find(path).is_some());
    }
}
