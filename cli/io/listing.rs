//! The result of a search, and what belongs in it.

use std::path::{Path, PathBuf};

use tree_sitter_koka::literate;

/// What a search found.
#[derive(Default)]
pub struct Listing {
    /// In the order of their names.
    pub files: Vec<PathBuf>,
    /// For the parts that could not be listed.
    pub errors: Vec<ignore::Error>,
}

pub(super) fn is_repository(folder: &Path) -> bool {
    folder.join(".git").exists()
}

/// A broken link counts, so that it is reported. A pipe does not, since reading it could block.
pub(super) fn is_koka_file(path: &Path) -> bool {
    has_koka_name(path) && (path.is_file() || !path.exists())
}

pub(super) fn has_koka_name(path: &Path) -> bool {
    path.extension().is_some_and(|extension| extension == "kk") || literate::is_literate(path)
}
