//! Files that are held in memory.

use std::borrow::Cow;
use std::collections::BTreeMap;
use std::hash::{DefaultHasher, Hash, Hasher};
use std::io;
use std::path::{Path, PathBuf};

use super::{FileSystem, FileVersion, Folders, Module, ModuleStore, Program};
use crate::tree::document::Document;

/// Documents that stand for files. All of them belong to the workspace.
#[derive(Clone, Debug, Default)]
pub struct MemoryFiles<'a> {
    documents: BTreeMap<PathBuf, &'a Document>,
}

impl<'a> MemoryFiles<'a> {
    /// Takes each file's path and document.
    pub fn new<P: Into<PathBuf>>(files: impl IntoIterator<Item = (P, &'a Document)>) -> Self {
        Self { documents: files.into_iter().map(|(path, document)| (path.into(), document)).collect() }
    }
}

impl FileSystem for MemoryFiles<'_> {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        let (path, document) = self.documents.get_key_value(path)?;
        let mut hasher = DefaultHasher::new();
        document.text().hash(&mut hasher);
        Some(FileVersion { real_path: path.clone(), stamp: hasher.finish() })
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        self.documents.get(real_path).map(|&document| Cow::Borrowed(document)).ok_or(io::ErrorKind::NotFound.into())
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        self.documents.keys().cloned().collect()
    }
}

/// Asks about a program that has only one document. All that it imports is missing.
pub(crate) fn with_one_document<T>(document: &Document, question: impl FnOnce(Program<'_>, &Module) -> T) -> T {
    const PATH: &str = "<document>";
    let (files, store) = (MemoryFiles::new([(PATH, document)]), ModuleStore::default());
    let program = Program::new(&files, &Folders::default(), &store);
    let module = program.module(PATH).expect("the document has this path");
    question(program, &module)
}
