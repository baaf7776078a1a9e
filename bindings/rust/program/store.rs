//! Keeps each module, and what is worked out from it, until its file changes.

use std::any::Any;
use std::cell::LazyCell;
use std::path::PathBuf;
use std::sync::{Arc, Mutex, RwLock};

use foldhash::{HashMap, HashSet};

use super::found_import::FoundImport;
use super::import_graph::ImportGraph;
use super::listing::FileList;
use super::parsed::ParsedFile;
use super::{FileCache, FileSystem, FileVersion, Module};
use crate::tree::document::Document;
use crate::tree::scopes::Scopes;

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
