//! A program is written as one text, in which `--- PATH` starts each file. `§` marks the cursor, and `¤` each place
//! that is expected. The library is the stand-in in test/library.

use std::path::{Path, PathBuf};

use tree_sitter_koka::Document;
use tree_sitter_koka::program::{Folders, MemoryFiles, Module, ModuleStore, Program};

use super::{marked, parse, root};

pub struct Sample {
    pub files: Vec<(PathBuf, Document)>,
    pub folders: Folders,
    cursor: (PathBuf, usize),
    pub marks: Vec<(PathBuf, usize)>,
}

impl Sample {
    /// A relative path is below `/work`. A text without a path is `main.kk`, or `m.kk` if it says `module m`.
    /// Without a `§`, the cursor is in the first file.
    pub fn new(text: &str) -> Self {
        let name = if text.split_whitespace().take(2).eq(["module", "m"]) { "m" } else { "main" };
        let text = if text.starts_with("--- ") { format!("\n{text}") } else { format!("\n--- {name}.kk\n{text}") };
        let mut folders = Folders::new("/work");
        folders.library = Some("/lib".into());
        let mut sample = Self { files: Vec::new(), folders, cursor: Default::default(), marks: Vec::new() };
        for (name, source) in text.split("\n--- ").skip(1).map(|file| file.split_once('\n').unwrap_or((file, ""))) {
            let (path, (plain, cursor, marks)) = (Path::new("/work").join(name), marked(source));
            if source.contains('§') {
                sample.cursor = (path.clone(), cursor);
            }
            sample.marks.extend(marks.into_iter().map(|mark| (path.clone(), mark)));
            sample.files.push((path, Document::deferred(plain, name.ends_with(".md")).unwrap()));
        }
        for name in ["core.kk", "core/list.kk", "core/types.kk", "os/path.kk"] {
            let text = std::fs::read_to_string(root().join("test/library/std").join(name)).unwrap();
            sample.files.push((Path::new("/lib/std").join(name), parse(&text)));
        }
        if sample.cursor.0.as_os_str().is_empty() {
            sample.cursor.0.clone_from(&sample.files[0].0);
        }
        sample.marks.sort();
        sample
    }

    pub fn ask<T>(&self, question: impl FnOnce(&Program<'_>, &Module, usize) -> T) -> T {
        let files = MemoryFiles::new(self.files.iter().map(|(path, document)| (path, document)));
        let store = ModuleStore::default();
        let program = Program::new(&files, &self.folders, &store);
        question(&program, &program.module(&self.cursor.0).unwrap(), self.cursor.1)
    }
}
