//! The folders that a project's own settings name. They are only ever read.

mod other_tools;
mod own_file;

use std::io;
use std::path::{MAIN_SEPARATOR_STR, Path, PathBuf};
use std::rc::Rc;

use super::{FileSystem, FileVersion, Program};
pub use own_file::{ProjectSettings, SettingsMistake};

fn text_of(version: &FileVersion, files: &dyn FileSystem) -> io::Result<String> {
    files.read(&version.real_path).map(|file| file.text().to_owned())
}

/// Settings are shared between systems, so one that was written on Windows has its backslashes everywhere.
fn folder_below(start: &Path, written: impl AsRef<Path>) -> PathBuf {
    start.join(written.as_ref().to_string_lossy().replace('\\', MAIN_SEPARATOR_STR))
}

impl Program<'_> {
    /// Those for the files in a folder, in order. The workspace's count too, since it may import a file outside itself.
    pub(crate) fn folders_in_settings(&self, folder: &Path) -> Rc<[PathBuf]> {
        if let Some(known) = self.folders_in_settings.borrow().get(folder) {
            return Rc::clone(known);
        }
        let is_outside = !self.folders.workspace.iter().any(|root| folder.starts_with(root));
        let roots = self.folders.workspace.iter().map(PathBuf::as_path).filter(|_| is_outside);
        let (starts, mut named) = ([folder].into_iter().chain(roots), Vec::new());
        for (path, version) in starts.clone().filter_map(|start| ProjectSettings::find(start, self.files)) {
            let read = || ProjectSettings::read(&path, &version, self.files).include.into();
            named.extend_from_slice(&self.store.named_folders.get_or_make(&version, read));
        }
        for (name, folders_in) in other_tools::READERS {
            for above in starts.clone().flat_map(Path::ancestors) {
                let Some(version) = self.files.find(&above.join(name)) else { continue };
                let read = || folders_in(&text_of(&version, self.files).unwrap_or_default(), above).into();
                named.extend_from_slice(&self.store.named_folders.get_or_make(&version, read));
            }
        }
        let folders: Rc<[_]> = named.iter().map(|it| self.files.real_folder(it)).collect();
        self.folders_in_settings.borrow_mut().insert(folder.into(), Rc::clone(&folders));
        folders
    }
}
