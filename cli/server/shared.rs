//! What the server's threads have in common.

use std::sync::Arc;
use std::sync::atomic::{AtomicU64, Ordering};

use gen_lsp_types::{SymbolInformation, Uri};
use tree_sitter_koka::assist::Assistant;
use tree_sitter_koka::check::NameChecker;
use tree_sitter_koka::program::{FileCache, ModuleStore, Program};

use super::files::EditorFiles;
use super::library::LibraryFinder;
use super::progress::ProgressTokens;
use super::settings::Settings;
use super::snapshot::path_of;
use super::transport::show_warning;
use crate::io::project::{Project, Projects};

pub struct Shared {
    pub library: Arc<LibraryFinder>,
    modules: ModuleStore,
    name_checker: NameChecker,
    pub assistant: Assistant,
    pub symbols: FileCache<Arc<[SymbolInformation]>>,
    projects: Projects,
    pub progress_tokens: Arc<ProgressTokens>,
    listing_epoch: AtomicU64,
}

impl Default for Shared {
    fn default() -> Self {
        Self {
            library: Arc::default(),
            modules: ModuleStore::default(),
            name_checker: NameChecker::with_unused(),
            assistant: Assistant::default(),
            symbols: FileCache::default(),
            projects: Projects::default(),
            progress_tokens: Arc::default(),
            listing_epoch: AtomicU64::default(),
        }
    }
}

impl Shared {
    pub fn name_checker(&self, settings: &Settings) -> NameChecker {
        if settings.wants_types { self.name_checker.with_types() } else { self.name_checker.clone() }
    }

    pub fn program<'a>(&'a self, files: &'a EditorFiles<'a>, settings: &Settings) -> Program<'a> {
        Program::new(files, &self.library.folders(settings, files.folders()), &self.modules)
    }

    /// What the settings file says about a file, and whether it leaves that out.
    pub fn project(&self, file: &Uri) -> (Arc<Project>, bool) {
        let Some(path) = path_of(file) else { return (Arc::clone(&self.projects.without_file), false) };
        let project = self.projects.around(&path, |mistake| show_warning(mistake.into()));
        let is_excluded = project.excludes(&path);
        (project, is_excluded)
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
