//! Names across a list of documents.

use std::cell::OnceCell;
use std::path::Path;

use super::document_set::DocumentSet;
use super::{Definition, Names, OccurrenceKind, Place, RenameError, Renaming};
use crate::program::{Module, Program};
use crate::tree::document::{Document, Location};

/// Some files that may import one another. A file is known by its index in the list.
///
/// It knows no library and no folders, so `a/b` may be any file whose path ends so. A [`Program`] finds modules as the
/// compiler does.
///
/// A question resolves only the files that can bear on it, so the others may stay [deferred](Document::deferred).
///
/// ```
/// use std::path::Path;
/// use tree_sitter_koka::{Document, names::Workspace};
///
/// let (main, util) = (Document::parse("import util\nval x = one")?, Document::parse("pub val one = 1")?);
/// let workspace = Workspace::new([(Path::new("main.kk"), &main), (Path::new("util.kk"), &util)]);
/// let found = workspace.definitions(0, main.text().len());
/// assert_eq!((found[0].file, found[0].range.bytes.clone()), (1, 8..11));
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
#[derive(Debug)]
pub struct Workspace<'a> {
    documents: DocumentSet<'a>,
    names: Vec<OnceCell<Names<'a>>>,
}

/// A place where a name is written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Occurrence {
    /// The index of its file.
    pub file: usize,
    /// Where it is in that file.
    pub range: Location,
    /// What happens to the name there.
    pub kind: OccurrenceKind,
}

impl<'a> Workspace<'a> {
    /// Takes each file's path and document. A buffer without a file may have an empty path.
    pub fn new(files: impl IntoIterator<Item = (&'a Path, &'a Document)>) -> Self {
        let files: Vec<_> = files.into_iter().collect();
        Self { names: vec![OnceCell::new(); files.len()], documents: DocumentSet::new(files) }
    }

    /// See [`definitions`](super::definitions).
    pub fn definitions(&self, file: usize, offset: usize) -> Vec<Occurrence> {
        self.search(file, offset, super::definitions)
    }

    /// See [`references`](super::references). They are in the order of the files.
    pub fn occurrences(&self, file: usize, offset: usize) -> Vec<Occurrence> {
        let mut occurrences = self.search(file, offset, super::references);
        occurrences.sort_by_key(|occurrence| occurrence.file);
        occurrences
    }

    /// [`Names::prepare_rename`], heeding the other files.
    pub fn prepare_rename(&self, file: usize, offset: usize) -> Result<Definition, RenameError> {
        let (definition, old_name) = self.names(file).local_at(offset)?;
        self.documents.prepare_rename(file, offset, old_name).map(|()| definition)
    }

    /// [`Names::rename`], heeding the other files. Each index of a file in the result or error is the workspace's.
    pub fn rename(&self, file: usize, offset: usize, new_name: &str) -> Result<Renaming, RenameError> {
        self.documents.rename(file, offset, self.names(file).local_at(offset)?.1, new_name)
    }

    /// The names of one file, which is resolved only once.
    pub fn names(&self, file: usize) -> &Names<'a> {
        self.names[file].get_or_init(|| Names::new(self.documents.document(file)))
    }

    fn search(
        &self,
        file: usize,
        offset: usize,
        find: fn(&Program<'_>, &Module, usize) -> Vec<Place>,
    ) -> Vec<Occurrence> {
        let Some(name) = self.names(file).name(offset) else { return Vec::new() };
        let last_part = if name.is_module() { name.stem.rsplit('/').next().unwrap_or_default() } else { name.stem };
        let occurrence = |Place { module, bytes, kind }| {
            let file = self.documents.index_of(module.path());
            Occurrence { file, range: self.documents.document(file).locate(bytes), kind }
        };
        let places = self.documents.ask(file, &[last_part], |program, module| find(program, module, offset));
        places.into_iter().map(occurrence).collect()
    }
}
