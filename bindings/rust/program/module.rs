//! One file of a program.

use std::hash::{Hash, Hasher};
use std::path::{Path, PathBuf};
use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use super::summary::Summary;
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
