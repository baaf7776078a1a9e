//! Finds Koka's library and the included folders, and tells the user once about each that is missing.

use std::collections::HashSet;
use std::path::{Path, PathBuf};
use std::sync::{Arc, Mutex, OnceLock, PoisonError};

use tree_sitter_koka::program::{self, Folders, NoLibrary};

use super::settings::Settings;
use super::transport::show_warning;

/// What stays the same when the settings change.
#[derive(Default)]
pub struct LibraryFinder {
    installed: OnceLock<Result<PathBuf, NoLibrary>>,
    shown_warnings: Mutex<HashSet<String>>,
}

impl LibraryFinder {
    /// Reports the folders in new settings that do not exist. If the compiler must be asked, nothing waits for that.
    pub fn prepare(self: &Arc<Self>, settings: &Settings, editor_folders: &[PathBuf]) {
        if settings.library.is_none() {
            let finder = Arc::clone(self);
            super::spawn("koka --version", move || _ = finder.installed.get_or_init(program::installed_library));
        }
        let named =
            settings.library.iter().map(|it| ("library", it)).chain(settings.include.iter().map(|it| ("include", it)));
        for (option, folder) in named {
            // Without a workspace, only a file can tell what a relative folder means.
            let folder = in_workspace(folder, editor_folders);
            if folder.is_absolute() {
                self.existing(option, folder);
            }
        }
    }

    /// For when an option has changed, so that a wrong folder is told again each time that it is set.
    pub fn forget_warnings_about(&self, option: &str) {
        let start = format!("the option `{option}`");
        self.shown_warnings.lock().unwrap_or_else(PoisonError::into_inner).retain(|it| !it.starts_with(&start));
    }

    /// The folders for a workspace. This waits for the compiler's answer if that is needed.
    pub fn folders(&self, settings: &Settings, workspace: Vec<PathBuf>) -> Folders {
        let mut folders = Folders::default();
        folders.library = match &settings.library {
            Some(folder) => self.existing("library", in_workspace(folder, &workspace)),
            None => self.installed(),
        };
        let named = settings.include.iter().filter_map(|it| self.existing("include", in_workspace(it, &workspace)));
        let inherited = program::included_by_environment().into_iter().map(|it| in_workspace(&it, &workspace));
        folders.include = named.chain(inherited).collect();
        folders.workspace = workspace;
        folders
    }

    fn installed(&self) -> Option<PathBuf> {
        let found = self.installed.get_or_init(program::installed_library).as_ref();
        let warn = |cause: &&NoLibrary| {
            self.warn_once(format!(
                "Koka's library was not found, since {cause}. Unknown names are not reported, and only locals can be renamed, \
                 until the option `library` names the folder that has std/core.kk."
            ));
        };
        found.inspect_err(warn).ok().cloned()
    }

    fn existing(&self, option: &str, folder: PathBuf) -> Option<PathBuf> {
        if !folder.is_dir() {
            self.warn_once(format!("the option `{option}` names {}, which is not a folder", folder.display()));
            return None;
        }
        if option == "library" && !folder.join("std/core.kk").is_file() {
            self.warn_once(format!("the option `library` names {}, which has no std/core.kk", folder.display()));
        }
        Some(folder)
    }

    fn warn_once(&self, message: String) {
        if self.shown_warnings.lock().unwrap_or_else(PoisonError::into_inner).insert(message.clone()) {
            show_warning(message);
        }
    }
}

/// A folder may start with `~`. A relative one is below the first folder of the workspace that has it.
fn in_workspace(folder: &Path, workspace: &[PathBuf]) -> PathBuf {
    if let (Ok(rest), Some(home)) = (folder.strip_prefix("~"), std::env::home_dir()) {
        return home.join(rest);
    }
    let mut choices = workspace.iter().map(|root| root.join(folder));
    choices.clone().find(|it| it.is_dir()).or_else(|| choices.next()).unwrap_or_else(|| folder.to_owned())
}
