//! The symbols of the files that are not open. Each file is read when it is first needed, and again once it has changed.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::Arc;

use gen_lsp_types::SymbolInformation;
use rayon::prelude::*;
use tree_sitter_koka::program::FileVersion;

type Symbols = Arc<[SymbolInformation]>;

#[derive(Default)]
pub struct SymbolCache {
    /// With the stamp of each file, by its real path.
    known: RefCell<HashMap<PathBuf, (u64, Symbols)>>,
}

impl SymbolCache {
    /// The symbols of each of some files. All other files are forgotten.
    pub fn of_files(
        &self,
        files: Vec<FileVersion>,
        read: impl Fn(&FileVersion) -> Vec<SymbolInformation> + Sync,
    ) -> Vec<Symbols> {
        let earlier = self.known.take();
        let current = |file: FileVersion| {
            let unchanged = earlier.get(&file.real_path).filter(|(stamp, _)| *stamp == file.stamp);
            let symbols = unchanged.map_or_else(|| read(&file).into(), |(_, symbols)| Arc::clone(symbols));
            (file.real_path, (file.stamp, symbols))
        };
        let current: Vec<_> = files.into_par_iter().map(current).collect();
        let symbols = current.iter().map(|(_, (_, symbols))| Arc::clone(symbols)).collect();
        self.known.replace(current.into_iter().collect());
        symbols
    }
}
