//! Makes a program of some documents, for [`Names`] and [`Workspace`](super::Workspace), which know no folders.

use std::borrow::Cow;
use std::io;
use std::path::{Path, PathBuf};

use foldhash::{HashMap, HashSet};

use super::{Definition, DefinitionKind, Names, RefusedRename, RenameError};
use crate::program::{FileSystem, FileVersion, Folders, Module, ModuleStore, Program};
use crate::text::edit::Edit;
use crate::tree::document::Document;
use crate::tree::scopes::Meaning;

/// Another file of the same workspace. Its implicit parameters and named arguments bear on a rename.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct OtherFile<'a> {
    /// Its names.
    pub names: &'a Names<'a>,
    /// Whether it imports the document in which the name is renamed, directly or through a `pub import`.
    pub is_importer: bool,
}

impl<'a> OtherFile<'a> {
    /// See the fields.
    pub fn new(names: &'a Names<'a>, is_importer: bool) -> Self {
        Self { names, is_importer }
    }
}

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

    /// The first document sees all the others, since nothing says which of them it imports.
    pub fn around(document: &'a Document, others: &[OtherFile<'a>]) -> Self {
        let documents = [document].into_iter().chain(others.iter().map(|other| other.names.document));
        let mut set = Self::new(documents.map(|document| (Path::new(""), document)));
        let own = &set.files[0].0;
        for (other, (path, _)) in others.iter().zip(&set.files[1..]) {
            set.assumed_imports.push((own.clone(), path.clone()));
            let seen = set.files.iter().filter(|_| other.is_importer);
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
        let mut program = Program::new(&files, &Folders::new(""), &self.store);
        program.assumptions.has_all_modules = true;
        program.assumptions.guessed_folders.clone_from(&self.folders);
        program.assumptions.imports.clone_from(&self.assumed_imports);
        question(&program, &program.module(&self.files[file].0).expect("each document has a path"))
    }

    /// The names are those of the file.
    pub fn prepare_rename(&self, file: usize, names: &Names<'_>, offset: usize) -> Result<Definition, RenameError> {
        let (definition, old_name) = local_at(names, offset)?;
        let prepared = self.ask(file, &[old_name], |program, module| super::prepare_rename(program, module, offset));
        prepared.map(|_| definition).map_err(|refusal| self.reason_of(refusal))
    }

    /// The names are those of the file.
    pub fn rename(
        &self,
        file: usize,
        names: &Names<'_>,
        offset: usize,
        new_name: &str,
    ) -> Result<Renaming, RenameError> {
        let words = [local_at(names, offset)?.1, new_name];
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

/// The definition of the local at an offset, and its name.
fn local_at<'a>(names: &Names<'a>, offset: usize) -> Result<(Definition, &'a str), RenameError> {
    let mention = names.mention(offset).ok_or(RenameError::NoName)?;
    let written = || names.document.text()[mention.bytes.clone()].to_owned();
    match names.definition(offset).filter(|it| it.kind != DefinitionKind::Field) {
        Some(definition) => Ok((definition, mention.name.stem)),
        None if matches!(mention.meaning, Meaning::MayUse(_)) => Err(RenameError::NotPlain(written())),
        None => Err(RenameError::NotLocal(written())),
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
