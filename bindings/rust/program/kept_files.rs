//! A program keeps the last few files that it has parsed, so that one request builds their scopes once.

use std::borrow::Cow;
use std::sync::Arc;

use super::parsed::ParsedFile;
use super::{FileSystem, Module, Program};

/// A request is about one file, and may lead to the one that declares its name. A tree takes much memory.
const MOST_KEPT: usize = 4;

/// The file system's document is taken if it has not changed, since that may be parsed already.
pub(super) fn parse_again(module: &Module, files: &dyn FileSystem) -> Arc<ParsedFile> {
    let current = files.read(module.path()).ok().filter(|document| document.text() == module.text());
    ParsedFile::of_document(current.map_or_else(|| module.summary().document(), Cow::into_owned))
}

impl Program<'_> {
    pub(crate) fn parsed(&self, module: &Module) -> Arc<ParsedFile> {
        self.kept_file(module).unwrap_or_else(|| self.keep(module, parse_again(module, self.files)))
    }

    pub(super) fn kept_file(&self, module: &Module) -> Option<Arc<ParsedFile>> {
        self.kept_files.borrow().iter().find(|(kept, _)| kept == module).map(|(_, parsed)| Arc::clone(parsed))
    }

    pub(super) fn keep(&self, module: &Module, parsed: Arc<ParsedFile>) -> Arc<ParsedFile> {
        let mut kept = self.kept_files.borrow_mut();
        kept.truncate(MOST_KEPT - 1);
        kept.insert(0, (module.clone(), Arc::clone(&parsed)));
        parsed
    }
}
