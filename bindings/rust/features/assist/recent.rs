//! Keeps the tree of the latest question. The next one is mostly about nearly the same text.

use std::path::{Path, PathBuf};
use std::sync::{Mutex, PoisonError};

use crate::program::Program;
use crate::program::resolved::ResolvedFile;
use crate::tree::document::Document;

#[derive(Debug, Default)]
pub(super) struct RecentTree(Mutex<Option<(PathBuf, Document)>>);

/// The file that a question is about.
#[derive(Clone, Copy)]
pub(super) struct AskedFile<'a> {
    pub program: &'a Program<'a>,
    pub path: &'a Path,
    pub recent: &'a RecentTree,
}

impl AskedFile<'_> {
    /// Asks about the names in a text that stands for the file. Only what differs from the latest one is parsed.
    pub fn resolve<T>(self, text: &Document, question: impl FnOnce(&ResolvedFile<'_>) -> T) -> T {
        let lock = || self.recent.0.lock().unwrap_or_else(PoisonError::into_inner);
        let is_alike = |old: &Document| (old.layout(), old.is_literate()) == (text.layout(), text.is_literate());
        let earlier = lock().take().filter(|(path, old)| path == self.path && is_alike(old));
        let edited = earlier.and_then(|(_, mut old)| old.edit_into(text.text()).ok().map(|_| old));
        let document = edited.unwrap_or_else(|| text.clone());
        let answer = self.program.resolve_document(self.path, &document, question);
        *lock() = Some((self.path.to_owned(), document));
        answer
    }
}
