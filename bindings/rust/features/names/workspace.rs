//! Names across the files of a workspace.

use std::cell::OnceCell;
use std::collections::HashMap;
use std::path::Path;

use super::{Definition, Names, OtherFile, RenameError, Renaming};
use crate::tree::document::{Document, Location};

/// Some files that may import one another. A file is known by its index in the list.
///
/// A question resolves only the files that can bear on it, so the others may stay [deferred](Document::deferred).
///
/// ```
/// use std::path::Path;
/// use tree_sitter_koka::{Document, names::Workspace};
///
/// let (main, util) = (Document::parse("import util\nval x = one")?, Document::parse("pub val one = 1")?);
/// let workspace = Workspace::new([(Path::new("main.kk"), &main), (Path::new("util.kk"), &util)]);
/// let found = workspace.definitions(0, main.text().len());
/// assert_eq!((found[0].file, found[0].range.bytes.clone()), (1, 8..11));
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
#[derive(Debug)]
pub struct Workspace<'a> {
    files: Vec<Member<'a>>,
    /// The files by their names up to the first dot.
    by_stem: HashMap<&'a str, Vec<usize>>,
}

#[derive(Debug)]
struct Member<'a> {
    path: &'a Path,
    document: &'a Document,
    names: OnceCell<Names<'a>>,
}

/// A place where a name is written.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Occurrence {
    /// The index of its file.
    pub file: usize,
    /// Where it is in that file.
    pub range: Location,
    /// What happens to the name there.
    pub kind: OccurrenceKind,
}

/// What happens to a name in one place.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum OccurrenceKind {
    /// It is bound or declared.
    Definition,
    /// It is a local before `:=`.
    Assignment,
    /// Anything else.
    Use,
}

impl<'a> Workspace<'a> {
    /// Takes each file's path and document. A buffer without a file may have an empty path.
    pub fn new(files: impl IntoIterator<Item = (&'a Path, &'a Document)>) -> Self {
        let member = |(path, document)| Member { path, document, names: OnceCell::new() };
        let (files, mut by_stem) = (files.into_iter().map(member).collect::<Vec<_>>(), HashMap::<_, Vec<_>>::new());
        for (index, file) in files.iter().enumerate() {
            if let Some(stem) = file.path.file_name().and_then(|name| name.to_str()?.split('.').next()) {
                by_stem.entry(stem).or_default().push(index);
            }
        }
        Self { files, by_stem }
    }

    /// For a local, its binder. For a module, the start of its file. For another name, its candidates in
    /// the file and in the modules that it imports.
    pub fn definitions(&self, file: usize, offset: usize) -> Vec<Occurrence> {
        let names = self.names(file);
        let at = |file, range| Occurrence { file, range, kind: OccurrenceKind::Definition };
        let Some(name) = names.name(offset) else { return Vec::new() };
        if let Some(local) = names.definition(offset) {
            return vec![at(file, local.range)];
        }
        if name.is_module() {
            let aliased = names.imports().into_iter().find(|import| import.alias == Some(name.stem));
            let modules = self.files_of(aliased.map_or(name.stem, |import| import.module), file).into_iter();
            return modules.map(|module| at(module, self.files[module].document.locate(0..0))).collect();
        }
        let mut found: Vec<_> = names.possible_definition(offset).map(|it| at(file, it.range)).into_iter().collect();
        found.extend(names.declarations_of(&name).into_iter().map(|declaration| at(file, declaration.range)));
        for module in self.visible_from(file) {
            let names = self.names(module);
            let exported = names.declarations_of(&name).into_iter().filter(|it| names.is_exported(it));
            found.extend(exported.map(|declaration| at(module, declaration.range)));
        }
        found
    }

    /// For a local, its binder and exactly its uses. For another name, each place that has its last part and is no local.
    pub fn occurrences(&self, file: usize, offset: usize) -> Vec<Occurrence> {
        let names = self.names(file);
        if let Some(local) = names.definition(offset) {
            let uses = names.uses(&local).into_iter().map(|it| {
                let kind = if it.is_assignment { OccurrenceKind::Assignment } else { OccurrenceKind::Use };
                Occurrence { file, range: it.range, kind }
            });
            let binder = Occurrence { file, range: local.range, kind: OccurrenceKind::Definition };
            return [binder].into_iter().chain(uses).collect();
        }
        let Some(name) = names.name(offset) else { return Vec::new() };
        let in_file = |file: usize| {
            let declared = self.names(file).declarations_of(&super::Name { qualifier: "", ..name.clone() });
            self.names(file).places_of(&name).into_iter().map(move |range| {
                let is_declared = declared.binary_search_by_key(&range.bytes.start, |it| it.range.bytes.start).is_ok();
                let kind = if is_declared { OccurrenceKind::Definition } else { OccurrenceKind::Use };
                Occurrence { file, range, kind }
            })
        };
        self.containing(&[name.stem]).flat_map(in_file).collect()
    }

    /// [`Names::prepare_rename`], heeding the other files.
    pub fn prepare_rename(&self, file: usize, offset: usize) -> Result<Definition, RenameError> {
        let names = self.names(file);
        names.prepare_rename(offset, &[])?;
        let old_name = names.name(offset).map_or("", |name| name.stem);
        let others = self.containing(&[old_name]).filter(|&other| self.files[other].document.text().contains('?'));
        names.prepare_rename(offset, &others.map(|other| OtherFile::new(self.names(other), false)).collect::<Vec<_>>())
    }

    /// [`Names::rename`], heeding the other files. Each index of a file in the result or error is the workspace's.
    pub fn rename(&self, file: usize, offset: usize, new_name: &str) -> Result<Renaming, RenameError> {
        let names = self.names(file);
        names.prepare_rename(offset, &[])?;
        let old_name = names.name(offset).map_or("", |name| name.stem);
        let indices: Vec<_> = self.containing(&[old_name, new_name]).filter(|&other| other != file).collect();
        let other_file = |&other: &usize| OtherFile::new(self.names(other), self.visible_from(other).contains(&file));
        match names.rename(offset, new_name, &indices.iter().map(other_file).collect::<Vec<_>>()) {
            Ok(mut renaming) => {
                renaming.edits_elsewhere.iter_mut().for_each(|(other, _)| *other = indices[*other]);
                Ok(renaming)
            }
            Err(RenameError::DoubtfulCall { file, position }) => {
                Err(RenameError::DoubtfulCall { file: file.map(|other| indices[other]), position })
            }
            Err(error) => Err(error),
        }
    }

    /// The names of one file, which is resolved only once.
    pub fn names(&self, file: usize) -> &Names<'a> {
        self.files[file].names.get_or_init(|| Names::new(self.files[file].document))
    }

    fn containing(&self, words: &[&str]) -> impl Iterator<Item = usize> + use<> {
        let has_word = |&file: &usize| words.iter().any(|word| self.files[file].document.text().contains(word));
        (0..self.files.len()).filter(has_word).collect::<Vec<_>>().into_iter()
    }

    /// The other files whose exports a file sees: its imports, and whatever those import publicly.
    fn visible_from(&self, file: usize) -> Vec<usize> {
        let (mut visible, mut done) = (vec![file], 0);
        while let Some(&importer) = visible.get(done) {
            let imports = self.names(importer).imports().into_iter().filter(|it| it.is_public || importer == file);
            // Each module imports the core library without saying so.
            for module in imports.map(|import| import.module).chain((importer == file).then_some("std/core")) {
                let new: Vec<_> =
                    self.files_of(module, importer).into_iter().filter(|it| !visible.contains(it)).collect();
                visible.extend(new);
            }
            done += 1;
        }
        visible.split_off(1)
    }

    /// The module `a/b` is a file `a/b.kk` in the nearest folder around its importer. If there is none, the
    /// compiler's include path decides, so it may be any file whose path ends so.
    fn files_of(&self, module: &str, importer: usize) -> Vec<usize> {
        let (folders, stem) = module.rsplit_once('/').unwrap_or(("", module));
        let root_of = |&file: &usize| {
            let folder = self.files[file].path.parent().filter(|folder| folder.ends_with(folders))?;
            Some((file, folder.ancestors().nth(Path::new(folders).components().count())?))
        };
        let matches: Vec<_> = self.by_stem.get(stem).into_iter().flatten().filter_map(root_of).collect();
        let around = matches.iter().filter(|(_, root)| self.files[importer].path.starts_with(root));
        match around.max_by_key(|(_, root)| root.components().count()) {
            Some(&(nearest, _)) => vec![nearest],
            None => matches.into_iter().map(|(file, _)| file).collect(),
        }
    }
}
