//! One file of a program, and the store that keeps each of them until it changes.

use std::ffi::OsString;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, OnceLock, PoisonError};

use foldhash::{HashMap, HashSet};

use super::summary::Summary;
use super::{FileSystem, FileVersion};
use crate::tree::document::Document;
use crate::tree::scopes::Scopes;

/// One version of a file. A copy is cheap, and two are equal if they come from the same reading.
#[derive(Clone)]
pub struct Module(Arc<ModuleContents>);

struct ModuleContents {
    path: PathBuf,
    summary: Summary,
    read_error: Option<String>,
}

impl Module {
    pub(crate) fn new(path: PathBuf, document: &Document, scopes: &Scopes<'_>) -> Self {
        Self(Arc::new(ModuleContents { path, summary: Summary::new(document, scopes), read_error: None }))
    }

    pub(super) fn unreadable(path: PathBuf, cause: String) -> Self {
        Self(Arc::new(ModuleContents { path, summary: Summary::default(), read_error: Some(cause) }))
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
    /// By their real paths.
    modules: Mutex<HashMap<OsString, StoredModule>>,
}

#[derive(Debug)]
struct StoredModule {
    stamp: u64,
    /// It is empty while one thread reads the file, for which any other waits.
    module: Arc<OnceLock<Module>>,
}

impl ModuleStore {
    /// The module, if this version of it has been read.
    pub(super) fn get(&self, version: &FileVersion) -> Option<Module> {
        let modules = self.lock();
        modules.get(version.real_path.as_os_str()).filter(|it| it.stamp == version.stamp)?.module.get().cloned()
    }

    pub(super) fn get_or_read(&self, version: &FileVersion, files: &dyn FileSystem) -> Module {
        self.get_or_make(version, || match files.read(&version.real_path) {
            Ok(document) => Module::new(version.real_path.clone(), &document, &Scopes::new(&document)),
            Err(error) => Module::unreadable(version.real_path.clone(), error.to_string()),
        })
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
            Some(self.get_or_make(version, || Module::new(version.real_path.clone(), document, scopes)))
        });
        module.filter(|it| it.read_error().is_none() && it.summary().is_of(document))
    }

    fn get_or_make(&self, version: &FileVersion, make: impl FnOnce() -> Module) -> Module {
        if let Some(module) = self.get(version) {
            return module;
        }
        let unread = || StoredModule { stamp: version.stamp, module: Arc::default() };
        let mut modules = self.lock();
        let stored = modules.entry(version.real_path.clone().into()).or_insert_with(unread);
        if stored.stamp != version.stamp {
            *stored = unread();
        }
        let module = Arc::clone(&stored.module);
        drop(modules);
        module.get_or_init(make).clone()
    }

    /// Forgets the modules whose files are gone. Those of the program are known to be there.
    pub(super) fn forget_deleted(&self, program: &[Module], files: &dyn FileSystem) {
        let mut modules = self.lock();
        if modules.len() > program.len() {
            let current: HashSet<_> = program.iter().collect();
            let is_there = |module: &Module| current.contains(module) || files.find(module.path()).is_some();
            modules.retain(|_, stored| stored.module.get().is_none_or(is_there));
        }
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<OsString, StoredModule>> {
        self.modules.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
