//! An import with the files that it leads to.

use std::sync::Arc;

use super::Module;
use super::summary::ImportLine;

/// The module that every other one imports without saying so.
pub(crate) const CORE: &str = "std/core";

/// An import, and what it leads to.
#[derive(Clone, Debug)]
pub(crate) struct FoundImport {
    /// `None` for an import that is not written.
    pub line: Option<ImportLine>,
    /// It is empty if the module is missing. There are several if each is only a guess, and the nearest comes first.
    pub modules: FoundModules,
    pub is_guess: bool,
    /// Whether it is the import of the core library that is not written.
    pub is_core: bool,
}

pub(super) type FoundModules = Arc<[Module]>;

impl FoundImport {
    pub fn is_public(&self) -> bool {
        self.line.is_some_and(|line| line.is_public)
    }

    pub fn name<'m>(&self, importer: &'m Module) -> &'m str {
        self.line.map_or(CORE, |line| importer.summary().get(line.name))
    }
}
