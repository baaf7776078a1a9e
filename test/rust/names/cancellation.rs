//! A request that is no longer wanted stops working, and gives no part of a rename.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering};

use tree_sitter_koka::Document;
use tree_sitter_koka::names::{self, RenameError};
use tree_sitter_koka::program::{FileSystem, FileVersion, MemoryFiles, ModuleStore, Program};

use crate::support::sample::Sample;

const USERS: usize = 100;

struct ImpatientFiles<'a> {
    files: MemoryFiles<'a>,
    reads: AtomicUsize,
    most_reads: usize,
}

impl FileSystem for ImpatientFiles<'_> {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        self.files.find(path)
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        self.reads.fetch_add(1, Ordering::Relaxed);
        self.files.read(real_path)
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        self.files.workspace_files()
    }

    fn is_cancelled(&self) -> bool {
        self.reads.load(Ordering::Relaxed) >= self.most_reads
    }
}

#[test]
fn a_rename_stops_while_it_reads_the_workspace_and_while_it_proves() {
    let users: String = (0..USERS).map(|n| format!("\n--- user{n}.kk\nimport main\nval x = one")).collect();
    let sample = Sample::new(&format!("val one = 1{users}"));
    for most_reads in [10, USERS + 20] {
        let files = MemoryFiles::new(sample.files.iter().map(|(path, document)| (path, document)));
        let (files, store) = (ImpatientFiles { files, reads: AtomicUsize::new(0), most_reads }, ModuleStore::default());
        let program = Program::new(&files, &sample.folders, &store);
        let refusal = names::rename(&program, &program.module("/work/main.kk").unwrap(), 4, "two").unwrap_err();
        assert_eq!(refusal.reason, RenameError::Cancelled);
        // Each thread may be in the middle of one.
        assert!(files.reads.into_inner() <= most_reads + rayon::current_num_threads());
    }
}
