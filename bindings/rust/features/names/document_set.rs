//! Makes a program of some documents, for `Names` and `Workspace`, which know no folders.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use foldhash::{HashMap, HashSet};

use super::{RefusedRename, RenameError};
use crate::program::imports::FoundImport;
use crate::program::{FileSystem, FileVersion, Folders, Module, ModuleStore, Program};
use crate::text::edit::Edit;
use crate::tree::document::Document;

/// The edits of a rename, each list in order.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Renaming {
    /// For the document itself.
    pub edits: Vec<Edit>,
    /// For those of the other files that have any, each with its index.
    pub edits_elsewhere: Vec<(usize, Vec<Edit>)>,
}

/// Documents that are known by their index.
#[derive(Debug)]
pub(super) struct DocumentSet<'a> {
    files: Vec<(PathBuf, &'a Document)>,
    index_by_path: HashMap<PathBuf, usize>,
    /// Pairs of an importer and a module that it is taken to import.
    assumed_imports: Vec<(PathBuf, PathBuf)>,
    /// Nothing says where the compiler is started, so a module may be below any folder that holds a file.
    folders: Vec<PathBuf>,
    store: ModuleStore,
}

/// A set of documents whose workspace has only those with one of some words, so that the others stay unparsed.
struct FilesWithWords<'s> {
    set: &'s DocumentSet<'s>,
    words: &'s [&'s str],
}

impl<'a> DocumentSet<'a> {
    pub fn new<'p>(documents: impl IntoIterator<Item = (&'p Path, &'a Document)>) -> Self {
        let (mut files, mut index_by_path) = (Vec::new(), HashMap::default());
        for (index, (path, document)) in documents.into_iter().enumerate() {
            let is_distinct = path.file_name().is_some() && !index_by_path.contains_key(path);
            let path = if is_distinct { path.to_owned() } else { format!("<document {index}>").into() };
            index_by_path.insert(path.clone(), index);
            files.push((path, document));
        }
        let folders: HashSet<_> = files.iter().flat_map(|(path, _)| path.ancestors().skip(1)).collect();
        let mut folders: Vec<_> = folders.into_iter().map(Path::to_owned).collect();
        folders.sort();
        Self { files, index_by_path, assumed_imports: Vec::new(), folders, store: ModuleStore::default() }
    }

    /// The first document sees all the others, since nothing says which of them it imports. Each of those comes
    /// with whether it imports the first.
    pub fn around(document: &'a Document, others: &[(&'a Document, bool)]) -> Self {
        let documents = [document].into_iter().chain(others.iter().map(|&(other, _)| other));
        let mut set = Self::new(documents.map(|document| (Path::new(""), document)));
        let own = &set.files[0].0;
        for (&(_, is_importer), (path, _)) in others.iter().zip(&set.files[1..]) {
            set.assumed_imports.push((own.clone(), path.clone()));
            let seen = set.files.iter().filter(|_| is_importer);
            set.assumed_imports.extend(seen.map(|(seen, _)| (path.clone(), seen.clone())));
        }
        set
    }

    pub fn document(&self, file: usize) -> &'a Document {
        self.files[file].1
    }

    pub fn index_of(&self, path: &Path) -> usize {
        self.index_by_path[path]
    }

    /// Asks about one file. Of the files that it does not import, only those with one of the words are read.
    pub fn ask<T>(&self, file: usize, words: &[&str], question: impl FnOnce(&Program<'_>, &Module) -> T) -> T {
        let files = FilesWithWords { set: self, words };
        let correct = |program: &Program<'_>, importer: &Module, imports: &mut Vec<FoundImport>| {
            self.correct_imports(program, importer, imports);
        };
        let program = Program::new(&files, &Folders::new(""), &self.store).with_import_correction(&correct);
        question(&program, &program.module(&self.files[file].0).expect("each document has a path"))
    }

    /// The documents are all that there is, so an import that leads to none of them is left out.
    fn correct_imports(&self, program: &Program<'_>, importer: &Module, imports: &mut Vec<FoundImport>) {
        for import in imports.iter_mut().filter(|import| import.modules.is_empty()) {
            let name = import.name(importer);
            import.modules = self.folders.iter().filter_map(|folder| program.module_below(folder, name)).collect();
        }
        for (_, imported) in self.assumed_imports.iter().filter(|(from, _)| from == importer.path()) {
            let modules = program.module_at(imported).into_iter().collect();
            imports.push(FoundImport { line: None, modules, is_guess: false, is_core: false });
        }
        imports.retain(|import| !import.modules.is_empty());
    }

    pub fn prepare_rename(&self, file: usize, offset: usize, old_name: &str) -> Result<(), RenameError> {
        let prepared = self.ask(file, &[old_name], |program, module| super::prepare_rename(program, module, offset));
        prepared.map(drop).map_err(|refusal| self.reason_of(refusal))
    }

    pub fn rename(&self, file: usize, offset: usize, old_name: &str, new_name: &str) -> Result<Renaming, RenameError> {
        let words = [old_name, new_name];
        let renamed = self.ask(file, &words, |program, module| super::rename(program, module, offset, new_name));
        let mut renaming = Renaming { edits: Vec::new(), edits_elsewhere: Vec::new() };
        for (module, edits) in renamed.map_err(|refusal| self.reason_of(refusal))?.edits {
            match self.index_of(module.path()) {
                index if index == file => renaming.edits = edits,
                index => renaming.edits_elsewhere.push((index, edits)),
            }
        }
        renaming.edits_elsewhere.sort_by_key(|&(index, _)| index);
        Ok(renaming)
    }

    fn reason_of(&self, refusal: RefusedRename) -> RenameError {
        match refusal.reason {
            RenameError::DoubtfulCall { position, .. } => {
                RenameError::DoubtfulCall { file: refusal.path.map(|path| self.index_of(&path)), position }
            }
            reason => reason,
        }
    }
}

impl FileSystem for FilesWithWords<'_> {
    fn find(&self, path: &Path) -> Option<FileVersion> {
        self.set.index_by_path.get_key_value(path).map(|(path, _)| FileVersion { real_path: path.clone(), stamp: 0 })
    }

    fn read(&self, real_path: &Path) -> io::Result<Cow<'_, Document>> {
        Ok(Cow::Borrowed(self.set.document(self.set.index_of(real_path))))
    }

    fn workspace_files(&self) -> Vec<PathBuf> {
        // The letter case and the `is-` differ between a name and those that are generated from it.
        let words: Vec<_> = self.words.iter().map(|it| it.trim_start_matches("is-").to_ascii_lowercase()).collect();
        let has_word = |document: &Document| {
            let text = document.text().to_ascii_lowercase();
            words.iter().any(|word| text.contains(word))
        };
        self.set.files.iter().filter(|(_, document)| has_word(document)).map(|(path, _)| path.clone()).collect()
    }
}
