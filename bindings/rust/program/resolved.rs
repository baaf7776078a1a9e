//! One file with its locals, which a summary leaves out, and what the name at a place in it stands for.

use std::borrow::Cow;
use std::path::Path;

use super::sight::{Global, Sight};
use super::summary::{Derivation, LocalRival, Reference};
use super::targets::{Target, names};
use super::{FileSystem, Module, Program};
use crate::tree::document::Document;
use crate::tree::scopes::{DefinitionKind, LocalId, Meaning, Mention, Owner, Scopes};

pub(crate) struct ResolvedFile<'a> {
    pub document: &'a Document,
    pub scopes: Scopes<'a>,
    pub sight: Sight<'a>,
}

/// What a name stands for.
pub(crate) enum Subject {
    Local(LocalId),
    /// It may also be the local, if it is the short name of an implicit or qualified one.
    Targets(Vec<Target>, Option<LocalId>),
}

/// The document of a module. The file system's is taken if it has not changed, since that may be parsed already.
pub(crate) fn document_of<'f>(module: &Module, files: &'f dyn FileSystem) -> Cow<'f, Document> {
    let current = files.read(module.path()).ok().filter(|document| document.text() == module.text());
    current.unwrap_or_else(|| Cow::Owned(module.summary().document()))
}

impl<'a> ResolvedFile<'a> {
    /// The document is the module's.
    pub fn new(program: &'a Program<'a>, module: &Module, document: &'a Document) -> Self {
        let (mut scopes, sight) = (Scopes::new(document), Sight::new(program, module));
        give_names_to_unpacked_fields(&mut scopes, &sight);
        Self { document, scopes, sight }
    }

    /// Takes a document for the file at a path, whatever the file system has there.
    pub fn of_document(program: &'a Program<'a>, path: &Path, document: &'a Document) -> Self {
        let files = program.files();
        let unsaved = || files.real_folder(path.parent().unwrap_or(path)).join(path.file_name().unwrap_or_default());
        let mut scopes = Scopes::new(document);
        let version = files.find(path);
        // The files that import this one then need not parse it, and if one has done so, its summary is used here.
        let shared = version.as_ref().filter(|_| document.has_fresh_tree());
        let module = shared
            .and_then(|version| program.store.get_or_adopt(version, (document, &scopes), files))
            .unwrap_or_else(|| Module::new(version.map_or_else(unsaved, |it| it.real_path), document, &scopes));
        let sight = Sight::new(program, &module);
        give_names_to_unpacked_fields(&mut scopes, &sight);
        Self { document, scopes, sight }
    }

    pub fn module(&self) -> &Module {
        self.sight.own()
    }

    pub fn mention_at(&self, offset: usize) -> Option<&Mention<'a>> {
        self.scopes.mention_at(offset).map(|id| &self.scopes.mentions[id])
    }

    pub fn reference(&self, mention: &Mention<'_>) -> Option<&Reference> {
        self.module().summary().reference_at(mention.name.stem, mention.bytes.start)
    }

    /// The declaration that a mention writes.
    pub fn declaration(&self, mention: &Mention<'_>) -> Option<Global> {
        let mut alike = self.module().summary().declarations_of(mention.name.stem);
        let found =
            alike.find(|(_, it)| it.derivation == Derivation::Written && it.written.start() == mention.bytes.start);
        found.map(|(id, _)| Global { module: self.module().clone(), id })
    }

    pub fn subject(&self, mention: &Mention<'_>) -> Subject {
        let declared = |mention| {
            let target = self.declaration(mention).map(|global| Target { global, parameter: None });
            Subject::Targets(target.into_iter().collect(), None)
        };
        if let Some(local) = mention.local().or_else(|| self.parameter_of_local_function(mention)) {
            // A field is also a local, in the default values after it.
            let is_field = self.scopes.locals[local].kind == DefinitionKind::Field;
            return if is_field { declared(self.scopes.binder(local)) } else { Subject::Local(local) };
        }
        match self.reference(mention) {
            Some(reference) => Subject::Targets(self.sight.targets(reference), mention.likely_local()),
            None => declared(mention),
        }
    }

    /// The parameter that a named argument is for, if it stands in a call of a local function.
    pub fn parameter_of_local_function(&self, argument: &Mention<'_>) -> Option<LocalId> {
        let Meaning::Argument(Some(call)) = argument.meaning else { return None };
        let function = self.scopes.mentions[self.scopes.calls[call].callee?].local()?;
        let (owner, locals) = (Owner::Named(self.scopes.locals[function].binder), &self.scopes.locals);
        // A function's parameters are bound after the function itself.
        let signature = (function + 1..locals.len()).filter(|&id| locals[id].owner == Some(owner));
        let mut parameters = signature.filter(|&id| locals[id].kind == DefinitionKind::Parameter);
        locals[function]
            .is_function
            .then(|| parameters.find(|&id| names(argument.name, self.scopes.binder(id).name)))?
    }

    /// A local as a parameter of a function at the top level, if it is one.
    pub fn as_target(&self, local: LocalId) -> Option<Target> {
        let Some(Owner::Named(function)) = self.scopes.locals[local].owner else { return None };
        let global = self.declaration(&self.scopes.mentions[function])?;
        let start = self.scopes.binder(local).bytes.start;
        let parameters = self.module().summary().parameters_of(global.declared())?;
        let index = parameters.iter().position(|it| it.name.start() == start)?;
        Some(Target { global, parameter: Some(index) })
    }
}

/// The scopes of a file cannot know the fields that an unpacked parameter binds, since its struct may be imported.
pub(crate) fn give_names_to_unpacked_fields(scopes: &mut Scopes<'_>, sight: &Sight<'_>) {
    let summary = sight.own().summary();
    for reference in summary.references.iter().filter(|it| it.local != LocalRival::None) {
        if sight.unpacked_field(reference).is_some()
            && let Some(mention) = scopes.mention_at(reference.start())
        {
            scopes.give_to_unpacked_field(mention);
        }
    }
}
