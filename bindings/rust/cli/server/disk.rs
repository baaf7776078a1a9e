//! The workspace's files as they are on disk. Each is read when it is first needed, and again once it has changed.

use std::cell::RefCell;
use std::collections::HashMap;
use std::path::PathBuf;
use std::sync::{Arc, OnceLock};
use std::time::SystemTime;

use tree_sitter_koka::outline::{Symbol, outline};
use tree_sitter_koka::position::Unit;

use super::snapshot::Snapshot;
use crate::io::input::Input;
use crate::io::search;

#[derive(Default)]
pub struct Disk {
    known: RefCell<HashMap<PathBuf, Arc<DiskFile>>>,
}

pub struct DiskFile {
    pub path: PathBuf,
    /// Without links, which tells that two paths are one file.
    pub real_path: PathBuf,
    /// The time of its last change, and its length.
    stamp: (SystemTime, u64),
    /// Only copies of it are parsed, since a tree takes many times the memory of its text.
    unparsed: Snapshot,
    symbols: OnceLock<Vec<Symbol>>,
}

impl Disk {
    /// Asks the file system each time, since not every editor reports changes. Leaves out what cannot be read.
    pub fn files(&self, folders: &[PathBuf], unit: Unit) -> Vec<Arc<DiskFile>> {
        let mut earlier = self.known.take();
        let current = |path: PathBuf| {
            let metadata = path.metadata().ok()?;
            let stamp = (metadata.modified().ok()?, metadata.len());
            earlier.remove(&path).filter(|file| file.stamp == stamp).or_else(|| {
                let unparsed = Snapshot::of_file(&path, &Input::File(path.clone()).read().ok()?.text, unit)?;
                let real_path = path.canonicalize().ok()?;
                Some(Arc::new(DiskFile { path, real_path, stamp, unparsed, symbols: OnceLock::new() }))
            })
        };
        let files: Vec<_> = folders.iter().flat_map(|it| search::koka_files(it).files).filter_map(current).collect();
        self.known.replace(files.iter().map(|file| (file.path.clone(), Arc::clone(file))).collect());
        files
    }
}

impl DiskFile {
    pub fn snapshot(&self) -> Snapshot {
        self.unparsed.clone()
    }

    pub fn symbols(&self) -> &[Symbol] {
        self.symbols.get_or_init(|| self.snapshot().document().map(outline).unwrap_or_default())
    }
}
