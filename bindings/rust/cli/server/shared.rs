//! What the server's threads have in common.

use std::sync::{Arc, Mutex, PoisonError};

use gen_lsp_types::Uri;
use tree_sitter_koka::check::NameChecker;
use tree_sitter_koka::program::{ModuleStore, Program};

use super::files::EditorFiles;
use super::library::LibraryFinder;
use super::settings::Settings;

#[derive(Default)]
pub struct Shared {
    pub library: Arc<LibraryFinder>,
    modules: ModuleStore,
    /// With the file for which it was last used.
    name_checker: Mutex<Option<(Uri, Arc<NameChecker>)>>,
}

impl Shared {
    pub fn program<'a>(&'a self, files: &'a EditorFiles<'a>, settings: &Settings) -> Program<'a> {
        Program::new(files, &self.library.folders(settings, files.folders()), &self.modules)
    }

    /// A checker remembers which other files declare which names. That holds while the user stays in one file.
    pub fn name_checker(&self, file: &Uri) -> Arc<NameChecker> {
        let mut kept = self.name_checker.lock().unwrap_or_else(PoisonError::into_inner);
        kept.take_if(|(earlier, _)| earlier != file);
        Arc::clone(&kept.get_or_insert_with(|| (file.clone(), Arc::new(NameChecker::with_unused()))).1)
    }

    /// For when the other files or the folders may have changed.
    pub fn forget_name_checker(&self) {
        *self.name_checker.lock().unwrap_or_else(PoisonError::into_inner) = None;
    }
}
