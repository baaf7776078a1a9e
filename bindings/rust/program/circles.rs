//! Finds the imports that lead back to their own module.

use std::path::PathBuf;
use std::sync::{Arc, PoisonError};

use foldhash::HashSet;

use super::{Module, Program};

impl Program<'_> {
    /// For each circle, the names of its imports, starting with the module's own.
    ///
    /// That needs all modules which it imports, however indirectly. If more than some number of them have not been
    /// looked at since the files were listed, it gives none.
    pub(crate) fn circles_through(&self, own: &Module, most_new: usize) -> Vec<Vec<Box<str>>> {
        let graph = self.store.import_graphs.get_or_make(&self.listing_version(None), Arc::default);
        let locked = || graph.lock().unwrap_or_else(PoisonError::into_inner);
        let (mut pending, mut found) = (vec![own.clone()], Vec::new());
        let mut seen = HashSet::from_iter([own.path().to_owned()]);
        while let Some(importer) = pending.pop() {
            let mut edges = Vec::<(PathBuf, Box<str>)>::new();
            for import in self.imports_of(&importer).iter().filter(|it| !it.is_guess) {
                // An alternative is imported only for some targets, and the library imports no module of the user's.
                let (Some(line), [module]) = (import.line, &import.modules[..]) else { continue };
                if line.is_alternative || (self.is_in_library(module) && !self.is_in_library(own)) {
                    continue;
                }
                if seen.insert(module.path().to_owned()) && !locked().has(module.path()) {
                    pending.push(module.clone());
                }
                edges.push((module.path().to_owned(), import.name(&importer).into()));
            }
            found.push((importer, edges));
            if found.len() > most_new {
                return Vec::new();
            }
        }
        let mut graph = locked();
        found.into_iter().for_each(|(importer, edges)| graph.set_imports(importer.path(), edges));
        graph.circles_through(own.path())
    }
}
