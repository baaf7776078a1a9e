//! The folder that a site is written to. A list in it says which of its files are the site's.

use std::collections::BTreeSet;
use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};
use std::{fs, io};

use super::addresses::can_be_in_site;

const LIST: &str = ".koka-syntax-doc";
const LIST_HEADING: &str = "# `koka-syntax doc` wrote these files, and may replace or remove them.\n";

/// Why a site was not written.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum SiteError {
    /// The site needs the place of something that it did not write. Nothing was changed.
    #[error("{} is in the way, and was not written by `doc`; move it, or choose another folder", .0.display())]
    InTheWay(PathBuf),
    /// The system refused.
    #[error("cannot write {}: {cause}", path.display())]
    CannotWrite {
        /// The file or folder.
        path: PathBuf,
        /// What the system said.
        cause: io::Error,
    },
}

pub(super) struct OutputFolder {
    path: PathBuf,
    /// What an earlier run wrote, and what this one may write.
    claimed: BTreeSet<String>,
    written: Mutex<BTreeSet<String>>,
}

impl OutputFolder {
    /// Lists the files before any is written, so that a run which is cut short leaves nothing that the next one must refuse.
    pub fn claim(path: &Path, names: impl Iterator<Item = String>) -> Result<Self, SiteError> {
        if path.exists() && !path.is_dir() {
            return Err(SiteError::InTheWay(path.to_owned()));
        }
        let mut folder = Self { path: path.to_owned(), claimed: BTreeSet::new(), written: Mutex::default() };
        folder.claimed = folder.read_list()?;
        // What has since become a link or a folder is no longer ours.
        folder.claimed = folder.claimed.iter().filter(|it| folder.obstacle(it, true).is_none()).cloned().collect();
        let mut folders = BTreeSet::from([path.to_owned()]);
        for name in names {
            folders.extend(path.join(&name).parent().map(Path::to_owned));
            if !folder.claimed.contains(&name) {
                folder.obstacle(&name, false).map_or(Ok(()), |it| Err(SiteError::InTheWay(it)))?;
                folder.claimed.insert(name);
            }
        }
        folders.iter().try_for_each(|it| fs::create_dir_all(it).map_err(cannot_write(it)))?;
        folder.write_list(&folder.claimed)?;
        Ok(folder)
    }

    pub fn write(&self, name: &str, text: &str) -> Result<(), SiteError> {
        let path = self.path.join(name);
        fs::write(&path, text).map_err(cannot_write(&path))?;
        self.written.lock().unwrap_or_else(PoisonError::into_inner).insert(name.to_owned());
        Ok(())
    }

    /// Removes what the site no longer has.
    pub fn finish(self) -> Result<(), SiteError> {
        let written = self.written.lock().unwrap_or_else(PoisonError::into_inner);
        for name in self.claimed.difference(&written) {
            let path = self.path.join(name);
            match fs::remove_file(&path) {
                Err(cause) if cause.kind() != io::ErrorKind::NotFound => return Err(cannot_write(&path)(cause)),
                // Only an empty folder can be removed.
                _ => _ = folders_of(name).try_for_each(|folder| fs::remove_dir(self.path.join(folder))),
            }
        }
        self.write_list(&written)
    }

    fn read_list(&self) -> Result<BTreeSet<String>, SiteError> {
        let path = self.path.join(LIST);
        self.obstacle(LIST, true).map_or(Ok(()), |it| Err(SiteError::InTheWay(it)))?;
        let list = match fs::read(&path) {
            Err(cause) if cause.kind() == io::ErrorKind::NotFound => Vec::new(),
            read => read.map_err(cannot_write(&path))?,
        };
        Ok(String::from_utf8_lossy(&list).lines().filter(|it| can_be_in_site(it)).map(str::to_owned).collect())
    }

    fn write_list(&self, names: &BTreeSet<String>) -> Result<(), SiteError> {
        let (path, lines) = (self.path.join(LIST), names.iter().flat_map(|name| [name, "\n"]));
        fs::write(&path, [LIST_HEADING].into_iter().chain(lines).collect::<String>()).map_err(cannot_write(&path))
    }

    /// What keeps a file from being written. A link does, since it may lead out of the folder.
    fn obstacle(&self, name: &str, is_ours: bool) -> Option<PathBuf> {
        let kind = |path: &Path| path.symlink_metadata().ok().map(|it| it.file_type());
        let mut folders = folders_of(name).map(|folder| self.path.join(folder));
        let file = Some(self.path.join(name)).filter(|path| kind(path).is_some_and(|it| !is_ours || !it.is_file()));
        folders.find(|path| kind(path).is_some_and(|it| !it.is_dir())).or(file)
    }
}

/// From the innermost.
fn folders_of(name: &str) -> impl Iterator<Item = &str> {
    name.rmatch_indices('/').map(|(end, _)| &name[..end])
}

fn cannot_write(path: &Path) -> impl FnOnce(io::Error) -> SiteError {
    move |cause| SiteError::CannotWrite { path: path.to_owned(), cause }
}
