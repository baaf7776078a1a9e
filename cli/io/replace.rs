//! Replaces a file's content so that, whatever happens, it has either all of the old or all of the new.

use std::fs::{self, File, Metadata};
use std::io::Write;
use std::path::Path;

use anyhow::{Context, Result, ensure};

/// Fails if the file no longer holds `old`. A symbolic link stays, and what it points to is replaced.
pub fn replace(path: &Path, old: &[u8], new: &[u8]) -> Result<()> {
    let path = fs::canonicalize(path)?;
    let metadata = fs::metadata(&path)?;
    ensure!(metadata.is_file(), "this is not a regular file; give - to use standard input");
    // A rename would get past the file's own permissions.
    File::options().write(true).open(&path).context("cannot write to it")?;

    let folder = path.parent().unwrap_or(&path);
    let copy = tempfile::Builder::new().prefix(".koka-syntax-").suffix(".tmp").tempfile_in(folder);
    let copy = copy.context("cannot create a temporary file beside it")?;
    let mut file = copy.as_file();
    file.write_all(new).and_then(|()| file.sync_all()).context("cannot write the formatted text")?;
    copy_owner(&metadata, file);
    file.set_permissions(metadata.permissions()).context("cannot keep its permissions")?;

    ensure!(fs::read(&path)? == old, "it changed in the meantime");
    copy.persist(&path).map_err(|error| error.error).context("cannot replace it")?;
    Ok(())
}

/// As far as this user may: only root gives a file away.
#[cfg(unix)]
fn copy_owner(from: &Metadata, to: &File) {
    use std::os::unix::fs::{MetadataExt, fchown};
    _ = fchown(to, Some(from.uid()), Some(from.gid())).or_else(|_| fchown(to, None, Some(from.gid())));
}

#[cfg(not(unix))]
fn copy_owner(_: &Metadata, _: &File) {}
