//! One file of a program, and the store that keeps each of them until it changes.

use std::ffi::OsString;
use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, MutexGuard, PoisonError};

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
    /// With the stamp of each, by its real path.
    modules: Mutex<HashMap<OsString, (u64, Module)>>,
}

impl ModuleStore {
    /// The module, if this version of it has been read.
    pub(super) fn get(&self, version: &FileVersion) -> Option<Module> {
        let modules = self.lock();
        let (stamp, module) = modules.get(version.real_path.as_os_str())?;
        (*stamp == version.stamp).then(|| module.clone())
    }

    pub(super) fn get_or_read(&self, version: &FileVersion, files: &dyn FileSystem) -> Module {
        if let Some(module) = self.get(version) {
            return module;
        }
        let path = version.real_path.clone();
        let module = match files.read(&path) {
            Ok(document) => Module::new(path, &document, &Scopes::new(&document)),
            Err(error) => Module::unreadable(path, error.to_string()),
        };
        self.insert(version.stamp, module)
    }

    /// Keeps a module that was made elsewhere, if this version of its file has the same text and is not known yet.
    pub(super) fn offer(&self, version: &FileVersion, module: &Module, files: &dyn FileSystem) {
        if self.get(version).is_none() && files.read(&version.real_path).is_ok_and(|file| file.text() == module.text())
        {
            self.insert(version.stamp, module.clone());
        }
    }

    /// Gives the module that is in the store afterwards, since another thread may have read the same version.
    fn insert(&self, stamp: u64, module: Module) -> Module {
        let mut modules = self.lock();
        let entry = modules.entry(module.path().into()).or_insert_with(|| (stamp, module.clone()));
        if entry.0 != stamp {
            *entry = (stamp, module);
        }
        entry.1.clone()
    }

    /// Forgets the modules whose files are gone. Those of the program are known to be there.
    pub(super) fn forget_deleted(&self, program: &[Module], files: &dyn FileSystem) {
        let mut modules = self.lock();
        if modules.len() > program.len() {
            let is_current: HashSet<_> = program.iter().collect();
            modules.retain(|_, (_, module)| is_current.contains(module) || files.find(module.path()).is_some());
        }
    }

    fn lock(&self) -> MutexGuard<'_, HashMap<OsString, (u64, Module)>> {
        self.modules.lock().unwrap_or_else(PoisonError::into_inner)
    }
}
