//! One file with its locals, which a summary leaves out, and what the name at a place in it stands for.

use std::path::Path;

use super::sight::{Global, Sight};
use super::summary::{Derivation, LocalRival, Reference};
use super::targets::{Target, names};
use super::{Module, Program};
use crate::tree::document::Document;
use crate::tree::scopes::{DefinitionKind, LocalId, Meaning, Mention, MentionId, Owner, Scopes};

pub(crate) struct ResolvedFile<'a> {
    pub document: &'a Document,
    pub scopes: &'a Scopes<'a>,
    pub sight: Sight<'a>,
}

/// What a name stands for.
pub(crate) enum Subject {
    Local(LocalId),
    /// It may also be the local, if it is the short name of an implicit or qualified one.
    Targets(Vec<Target>, Option<LocalId>),
}

impl Program<'_> {
    /// Asks about the names in one module.
    pub(crate) fn resolve<T>(&self, module: &Module, question: impl FnOnce(&ResolvedFile<'_>) -> T) -> T {
        let parsed = self.parsed(module);
        self.ask_about(module, parsed.document(), parsed.scopes(), question)
    }

    /// The same for a document that stands for the file at a path, whatever the file system has there.
    pub(crate) fn resolve_document<T>(
        &self,
        path: &Path,
        document: &Document,
        question: impl FnOnce(&ResolvedFile<'_>) -> T,
    ) -> T {
        let files = self.files();
        let unsaved = || files.real_folder(path.parent().unwrap_or(path)).join(path.file_name().unwrap_or_default());
        let (scopes, version) = (Scopes::new(document), files.find(path));
        // The files that import this one then need not parse it, and if one has done so, its summary is used here.
        let shared = version.as_ref().filter(|_| document.has_fresh_tree());
        let module = shared
            .and_then(|version| self.store.get_or_adopt(version, (document, &scopes), files))
            .unwrap_or_else(|| Module::new(version.map_or_else(unsaved, |it| it.real_path), document, &scopes));
        self.ask_about(&module, document, &scopes, question)
    }

    fn ask_about<T>(
        &self,
        module: &Module,
        document: &Document,
        scopes: &Scopes<'_>,
        question: impl FnOnce(&ResolvedFile<'_>) -> T,
    ) -> T {
        let (sight, mut corrected) = (Sight::new(self, module), None);
        for mention in unpacked_fields(scopes, &sight) {
            corrected.get_or_insert_with(|| scopes.clone()).give_to_unpacked_field(mention);
        }
        question(&ResolvedFile { document, scopes: corrected.as_ref().unwrap_or(scopes), sight })
    }
}

impl<'a> ResolvedFile<'a> {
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
pub(crate) fn unpacked_fields(scopes: &Scopes<'_>, sight: &Sight<'_>) -> Vec<MentionId> {
    let in_doubt = sight.own().summary().references.iter().filter(|it| it.local != LocalRival::None);
    in_doubt.filter(|it| sight.unpacked_field(it).is_some()).filter_map(|it| scopes.mention_at(it.start())).collect()
}
