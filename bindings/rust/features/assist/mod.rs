//! Completion, hover and signature help, also in code that is half typed.
//!
//! ```
//! use tree_sitter_koka::Document;
//! use tree_sitter_koka::assist::Assistant;
//! use tree_sitter_koka::program::{Folders, MemoryFiles, ModuleStore, Program};
//!
//! let (files, store) = (MemoryFiles::default(), ModuleStore::default());
//! let program = Program::new(&files, &Folders::new("/app"), &store);
//! let main = Document::parse("struct point(x : int)\nfun f(p : point)\n  g(p.")?;
//! let found = Assistant::default().completions(&program, "/app/main.kk".as_ref(), &main, main.text().len());
//! assert_eq!(found.items[0].name, "x");
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

mod catalog;
mod completion;
mod description;
mod draft;
mod hover;
mod markdown;
mod recent;
mod signature;

use std::path::Path;

use crate::program::Program;
use crate::tree::document::Document;
use catalog::CatalogSlot;
pub use completion::{Completion, CompletionKind, Completions};
use description::Describer;
pub use description::Description;
pub use hover::Hover;
use recent::{AskedFile, RecentTree};
pub use signature::{CallSignature, SignatureHelp};

/// Answers questions about one place in a document.
///
/// Each method takes the path from which the document's imports are looked for. No file need be there, and the
/// document need not be parsed yet. Keep the assistant, so that it reads the docs of each module only once. Several
/// threads can share it.
#[derive(Debug, Default)]
pub struct Assistant {
    describer: Describer,
    catalog: CatalogSlot,
    recent: RecentTree,
}

impl Assistant {
    /// What can be written at an offset, with the likeliest first.
    ///
    /// It offers the workspace's modules, and those of their names that are not imported, only after a
    /// [`survey`](Self::survey).
    pub fn completions(&self, program: &Program<'_>, path: &Path, document: &Document, offset: usize) -> Completions {
        completion::find(
            &self.describer,
            &self.catalog,
            AskedFile { program, path, recent: &self.recent },
            document,
            offset,
        )
        .unwrap_or_default()
    }

    /// What the name at an offset is.
    pub fn hover(&self, program: &Program<'_>, path: &Path, document: &Document, offset: usize) -> Option<Hover> {
        hover::find(&self.describer, AskedFile { program, path, recent: &self.recent }, document, offset)
    }

    /// The functions that the call around an offset can still be of.
    pub fn signature_help(
        &self,
        program: &Program<'_>,
        path: &Path,
        document: &Document,
        offset: usize,
    ) -> Option<SignatureHelp> {
        signature::find(&self.describer, AskedFile { program, path, recent: &self.recent }, document, offset)
    }

    /// Reads all modules that could be imported. That takes long in a large workspace, so an editor does it on another
    /// thread, and again when files may have changed. Until it ends, the other methods use the survey before.
    pub fn survey(&self, program: &Program<'_>) {
        // Any completion may show the docs of any module of the library.
        for module in self.catalog.latest(program).modules.iter().filter(|it| program.is_in_library(it)) {
            self.describer.heads_of(program, module);
        }
        self.catalog.survey(program);
    }
}
