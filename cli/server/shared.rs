//! What the server's threads have in common.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use gen_lsp_types::SymbolInformation;
use tree_sitter_koka::check::NameChecker;
use tree_sitter_koka::program::{FileCache, ModuleStore, Program};

use super::files::EditorFiles;
use super::library::LibraryFinder;
use super::settings::Settings;

pub struct Shared {
    pub library: Arc<LibraryFinder>,
    modules: ModuleStore,
    pub name_checker: NameChecker,
    pub symbols: FileCache<Arc<[SymbolInformation]>>,
    listing_epoch: AtomicU64,
}

impl Default for Shared {
    fn default() -> Self {
        Self {
            library: Arc::default(),
            modules: ModuleStore::default(),
            name_checker: NameChecker::with_unused(),
            symbols: FileCache::default(),
            listing_epoch: AtomicU64::default(),
        }
    }
}

impl Shared {
    pub fn program<'a>(&'a self, files: &'a EditorFiles<'a>, settings: &Settings) -> Program<'a> {
        Program::new(files, &self.library.folders(settings, files.folders()), &self.modules)
    }

    /// The number of times that the lists of files have been forgotten.
    pub fn listing_epoch(&self) -> u64 {
        self.listing_epoch.load(Ordering::Relaxed)
    }

    /// For when the files on the disk may have changed.
    pub fn forget_listings(&self) {
        self.listing_epoch.fetch_add(1, Ordering::Relaxed);
    }
}
