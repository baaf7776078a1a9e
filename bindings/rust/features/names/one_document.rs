//! The names of one document, without the modules that it imports.

use std::path::PathBuf;
use std::sync::OnceLock;

use super::document_set::DocumentSet;
use super::{RenameError, Renaming};
use crate::program::resolved::unpacked_fields;
use crate::program::sight::{Global, Sight};
use crate::program::summary::{Declared, Summary};
use crate::program::{Folders, MemoryFiles, Module, ModuleStore, Program};
use crate::tree::document::{Document, Location};
use crate::tree::qualified_name::QualifiedName;
use crate::tree::scopes::{DeclarationKind, DefinitionKind, LocalId, Meaning, Mention, Namespace, Scopes, Usage};

/// The names of one document.
#[derive(Clone, Debug)]
pub struct Names<'a> {
    document: &'a Document,
    scopes: Scopes<'a>,
    module: OnceLock<Module>,
}

/// A name as it is written in one place. It can be looked for in other documents too.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Name<'a> {
    /// All before its last part, such as `list/` or `?`.
    pub qualifier: &'a str,
    /// The last part. An operator is without its parentheses, and the name of a module is all one part.
    pub stem: &'a str,
    /// Where it is, with its qualifier.
    pub range: Location,
    namespace: Namespace,
    is_argument: bool,
}

impl Name<'_> {
    /// Whether it names a module.
    pub fn is_module(&self) -> bool {
        self.namespace == Namespace::Module
    }

    fn declared_namespace(&self) -> Namespace {
        if self.is_argument { Namespace::Field } else { self.namespace }
    }

    fn qualified(&self) -> QualifiedName<'_> {
        QualifiedName { qualifier: self.qualifier, stem: self.stem }
    }
}

/// What binds a local name.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Definition {
    /// What sort of thing binds it.
    pub kind: DefinitionKind,
    /// The name there. For `resume` it is the name of the clause.
    pub range: Location,
    #[cfg_attr(feature = "serde", serde(skip))]
    local: LocalId,
}

/// One use of a local.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Use {
    /// Where it is.
    pub range: Location,
    /// Whether it stands before `:=`.
    pub is_assignment: bool,
}

/// A name that is declared at the top level.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Declaration {
    /// What it declares.
    pub kind: DeclarationKind,
    /// The name, with its qualifier.
    pub range: Location,
}

/// A module that a document imports.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Import<'a> {
    /// Its name, such as `std/os/path`.
    pub module: &'a str,
    /// The other name that the import gives it.
    pub alias: Option<&'a str>,
    /// Whether the importers of this document get it too.
    pub is_public: bool,
}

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

impl<'a> Names<'a> {
    /// Resolves a document, in one walk over its tree.
    pub fn new(document: &'a Document) -> Self {
        let mut names = Self { document, scopes: Scopes::new(document), module: OnceLock::new() };
        if !names.scopes.unpacked.is_empty() {
            for mention in names.ask(|sight| unpacked_fields(&names.scopes, sight)) {
                names.scopes.give_to_unpacked_field(mention);
            }
        }
        names
    }

    /// The name at an offset, of whatever sort.
    pub fn name(&self, offset: usize) -> Option<Name<'a>> {
        let mention @ &Mention { name: QualifiedName { qualifier, stem }, namespace, meaning, .. } =
            self.mention(offset)?;
        let is_argument = matches!(meaning, Meaning::Argument(_));
        Some(Name { qualifier, stem, range: self.locate(mention), namespace, is_argument })
    }

    /// The definition of the name at an offset, if that binds or uses a local or a type variable.
    pub fn definition(&self, offset: usize) -> Option<Definition> {
        self.mention(offset)?.local().map(|local| self.define(local))
    }

    /// The implicit or qualified local that a short name may mean, as `show` may mean `?show`. Only types tell
    /// that from the name's [candidates](Self::candidates).
    pub fn possible_definition(&self, offset: usize) -> Option<Definition> {
        let Meaning::MayUse(local) = self.mention(offset)?.meaning else { return None };
        Some(self.define(local))
    }

    /// The uses of one of this document's definitions, in order.
    pub fn uses(&self, definition: &Definition) -> Vec<Use> {
        let uses = self
            .scopes
            .mentions_of(definition.local)
            .filter(|mention| mention.meaning == Meaning::Uses(definition.local));
        uses.map(|mention| Use { range: self.locate(mention), is_assignment: mention.usage == Usage::Assigned })
            .collect()
    }

    /// The local values that can be used at an offset, from the innermost, each with its qualifier and its last part.
    pub fn visible_at(&self, offset: usize) -> Vec<(String, Definition)> {
        let describe =
            |(name, local): (QualifiedName<'_>, _)| ([name.qualifier, name.stem].concat(), self.define(local));
        self.scopes.visible_at(offset).into_iter().map(describe).collect()
    }

    /// The top-level declarations of this document that the name at an offset may mean. A local has none.
    pub fn candidates(&self, offset: usize) -> Vec<Declaration> {
        let Some(name) = self.name(offset).filter(|_| self.definition(offset).is_none()) else { return Vec::new() };
        self.ask(|sight| self.describe(sight.look_up(name.qualified(), name.declared_namespace())))
    }

    /// The top-level declarations of this document that a name from any document may mean.
    pub fn declarations_of(&self, name: &Name<'_>) -> Vec<Declaration> {
        let (written, namespace) = (name.qualified(), name.declared_namespace());
        self.ask(|sight| {
            let found = sight.look_up(written, namespace);
            // Another document may know this one by any alias.
            let through_alias = || {
                let alike = sight.look_up(QualifiedName::plain(written.stem), namespace);
                alike.into_iter().filter(|it| it.name().is_short_for(written)).collect()
            };
            self.describe(if found.is_empty() { through_alias() } else { found })
        })
    }

    /// Asks about a program that has no other file.
    fn ask<T>(&self, question: impl FnOnce(&Sight<'_>) -> T) -> T {
        let (files, store) = (MemoryFiles::default(), ModuleStore::default());
        question(&Sight::new(&Program::new(&files, &Folders::default(), &store), self.as_module()))
    }

    fn describe(&self, globals: Vec<Global>) -> Vec<Declaration> {
        let describe = |global: Global| {
            let Declared { kind, written, .. } = *global.declared();
            Declaration { kind, range: self.document.locate(self.summary().bytes_of(written)) }
        };
        let mut declarations: Vec<_> = globals.iter().flat_map(Global::as_written).map(describe).collect();
        declarations.sort_by_key(|it| it.range.bytes.start);
        declarations.dedup();
        declarations
    }

    /// Whether other modules can use one of this document's declarations.
    pub fn is_exported(&self, declaration: &Declaration) -> bool {
        let start = declaration.range.bytes.start;
        let mut alike = self.mention(start).into_iter().flat_map(|it| self.summary().declarations_of(it.name.stem));
        alike.find(|(_, it)| it.written.start() == start).is_some_and(|(_, it)| it.is_exported)
    }

    /// Each place in this document that has the same last part as a name, and is no local. Declarations are among them.
    pub fn places_of(&self, name: &Name<'_>) -> Vec<Location> {
        let is_same =
            |it: &&Mention<'_>| it.name.stem == name.stem && it.namespace == name.namespace && it.local().is_none();
        self.scopes.mentions.iter().filter(is_same).map(|mention| self.locate(mention)).collect()
    }

    /// The name in the `module` line, if there is one.
    pub fn module(&self) -> Option<&'a str> {
        self.summary().module_name.map(|name| &self.document.text()[name.bytes()])
    }

    /// The imports in order, with each alternative of a conditional one.
    pub fn imports(&self) -> Vec<Import<'a>> {
        let text = self.document.text();
        let lines = self.summary().imports.iter();
        lines
            .map(|line| Import {
                module: &text[line.name.bytes()],
                alias: line.alias.map(|alias| &text[alias.bytes()]),
                is_public: line.is_public,
            })
            .collect()
    }

    /// The definition of the local at an offset, or else why no new name would do for it.
    pub fn prepare_rename(&self, offset: usize, others: &[OtherFile<'_>]) -> Result<Definition, RenameError> {
        let (definition, old_name) = self.local_at(offset)?;
        self.with_others(others).prepare_rename(0, offset, old_name).map(|()| definition).map_err(among_others)
    }

    /// Renames the local at an offset. For a parameter, that takes in the named arguments in calls of its function.
    ///
    /// This is [`rename`](super::rename()) for a program that has only these documents. It cannot know that a
    /// named argument is for a function of Koka's library which has the same name and parameter as one of theirs.
    pub fn rename(&self, offset: usize, new_name: &str, others: &[OtherFile<'_>]) -> Result<Renaming, RenameError> {
        let (_, old_name) = self.local_at(offset)?;
        let mut renaming = self.with_others(others).rename(0, offset, old_name, new_name).map_err(among_others)?;
        renaming.edits_elsewhere.iter_mut().for_each(|(index, _)| *index -= 1);
        Ok(renaming)
    }

    fn with_others<'s>(&'s self, others: &[OtherFile<'s>]) -> DocumentSet<'s> {
        let others: Vec<_> = others.iter().map(|other| (other.names.document, other.is_importer)).collect();
        DocumentSet::around(self.document, &others)
    }

    /// The definition of the local at an offset and its name, or else why that is no local to rename.
    pub(super) fn local_at(&self, offset: usize) -> Result<(Definition, &'a str), RenameError> {
        let mention = self.mention(offset).ok_or(RenameError::NoName)?;
        let written = || self.document.text()[mention.bytes.clone()].to_owned();
        match self.definition(offset).filter(|it| it.kind != DefinitionKind::Field) {
            Some(definition) => Ok((definition, mention.name.stem)),
            None if matches!(mention.meaning, Meaning::MayUse(_)) => Err(RenameError::NotPlain(written())),
            None => Err(RenameError::NotLocal(written())),
        }
    }

    fn as_module(&self) -> &Module {
        self.module.get_or_init(|| Module::new(PathBuf::new(), self.document, &self.scopes))
    }

    fn summary(&self) -> &Summary {
        self.as_module().summary()
    }

    fn mention(&self, offset: usize) -> Option<&Mention<'a>> {
        self.scopes.mention_at(offset).map(|id| &self.scopes.mentions[id])
    }

    fn locate(&self, mention: &Mention<'_>) -> Location {
        self.document.locate(mention.bytes.clone())
    }

    fn define(&self, local: LocalId) -> Definition {
        let bound = &self.scopes.locals[local];
        Definition { kind: bound.kind, range: self.locate(&self.scopes.mentions[bound.binder]), local }
    }
}

/// Counts the file of an error from the first of the other files, and not from the document itself.
fn among_others(error: RenameError) -> RenameError {
    match error {
        RenameError::DoubtfulCall { file, position } => {
            RenameError::DoubtfulCall { file: file.map(|it| it - 1), position }
        }
        other => other,
    }
}
