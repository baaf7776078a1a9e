//! What each name refers to, as far as that needs no types.
//!
//! ```
//! use tree_sitter_koka::names::{DefinitionKind, Names};
//!
//! let document = tree_sitter_koka::Document::parse("fun shout(name)\n  val name = name ++ \"!\"\n  name\n")?;
//! let names = Names::new(&document);
//! let definition = names.definition(document.text().find("name ++").unwrap()).unwrap();
//! assert_eq!((definition.kind, names.uses(&definition).len()), (DefinitionKind::Parameter, 1));
//!
//! let renaming = names.rename(definition.range.bytes.start, "word", &[])?;
//! let renamed = tree_sitter_koka::edit::apply(document.text(), &renaming.edits);
//! assert_eq!(renamed, "fun shout(word)\n  val name = word ++ \"!\"\n  name\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! A local name has one definition. Koka overloads all other names by type, so those have candidates.
//! Wherever a method takes an offset, that may be in the name or just after it.

mod arguments;
mod library;
mod rename;
mod workspace;

use crate::grammar::kinds::{Field, Kind, TypedNode};
use crate::tree::document::{Document, Location};
pub use crate::tree::scopes::{DeclarationKind, DefinitionKind};
use crate::tree::scopes::{LocalId, Meaning, Mention, MentionId, Namespace, Scopes, Usage};
pub use rename::{OtherFile, RenameError, Renaming};
pub use workspace::{Occurrence, OccurrenceKind, Workspace};

/// The names of one document.
#[derive(Clone, Debug)]
pub struct Names<'a> {
    document: &'a Document,
    scopes: Scopes<'a>,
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

impl<'a> Names<'a> {
    /// Resolves a document, in one walk over its tree.
    pub fn new(document: &'a Document) -> Self {
        Self { document, scopes: Scopes::new(document) }
    }

    /// The name at an offset, of whatever sort.
    pub fn name(&self, offset: usize) -> Option<Name<'a>> {
        let mention @ &Mention { qualifier, stem, namespace, meaning, .. } = self.mention(offset)?;
        let is_argument = matches!(meaning, Meaning::Argument(_));
        Some(Name { qualifier, stem, range: self.locate(mention), namespace, is_argument })
    }

    /// The definition of the name at an offset, if that binds or uses a local.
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
        let uses = self.scopes.mentions.iter().filter(|mention| mention.meaning == Meaning::Uses(definition.local));
        uses.map(|mention| Use { range: self.locate(mention), is_assignment: mention.usage == Usage::Assigned })
            .collect()
    }

    /// The top-level declarations of this document that the name at an offset may mean. A local has none.
    pub fn candidates(&self, offset: usize) -> Vec<Declaration> {
        let name = self.name(offset).filter(|_| self.definition(offset).is_none());
        name.map(|name| self.declarations_of(&name)).unwrap_or_default()
    }

    /// The top-level declarations of this document that a name from any document may mean.
    pub fn declarations_of(&self, name: &Name<'_>) -> Vec<Declaration> {
        let mut found: Vec<_> =
            self.scopes.globals.iter().filter(|&&(id, kind)| declares(&self.scopes.mentions[id], kind, name)).collect();
        // `list/show` prefers a declaration that is written so, but any other qualifier may be a module's or a type's.
        let is_written_so = |&&(id, _): &&(MentionId, _)| {
            let own = self.scopes.mentions[id].qualifier;
            !own.is_empty()
                && !name.qualifier.is_empty()
                && (name.qualifier.ends_with(own) || own.ends_with(name.qualifier))
        };
        if found.iter().any(is_written_so) {
            found.retain(is_written_so);
        }
        found
            .into_iter()
            .map(|&(id, kind)| Declaration { kind, range: self.locate(&self.scopes.mentions[id]) })
            .collect()
    }

    /// Whether other modules can use one of this document's declarations.
    pub fn is_exported(&self, declaration: &Declaration) -> bool {
        self.exports(declaration.range.bytes.start)
    }

    /// Each place in this document that has the same last part as a name, and is no local. Declarations are among them.
    pub fn places_of(&self, name: &Name<'_>) -> Vec<Location> {
        let is_same =
            |it: &&Mention<'_>| it.stem == name.stem && it.namespace == name.namespace && it.local().is_none();
        self.scopes.mentions.iter().filter(is_same).map(|mention| self.locate(mention)).collect()
    }

    /// The name in the `module` line, if there is one.
    pub fn module(&self) -> Option<&'a str> {
        let name = self.document.root().child_of_kind(Kind::ModuleDeclaration)?.field(Field::Name);
        name.map(|name| self.document.text_of(name))
    }

    /// The imports in order, with each alternative of a conditional one.
    pub fn imports(&self) -> Vec<Import<'a>> {
        let text = |node| self.document.text_of(node);
        let import = |mention: &Mention<'a>| {
            let path = self.ancestors(mention.bytes.start);
            let declaration = *path.iter().rfind(|node| node.is(Kind::ImportDeclaration))?;
            let alias = declaration.field(Field::Alias);
            let is_public = declaration.child_of_kind(Kind::VisibilityModifier).is_some_and(|it| text(it) != "private");
            let is_alias = alias.is_some_and(|alias| alias.byte_range() == mention.bytes);
            (!is_alias).then(|| Import { module: mention.stem, alias: alias.map(text), is_public })
        };
        self.scopes
            .mentions
            .iter()
            .filter(|mention| mention.namespace == Namespace::Module)
            .filter_map(import)
            .collect()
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

    /// From the root to the token that starts at an offset.
    fn ancestors(&self, offset: usize) -> Vec<tree_sitter::Node<'a>> {
        let token = self.document.root().descendant_for_byte_range(offset, offset + 1);
        std::iter::successors(Some(self.document.root()), |outer| {
            outer.child_with_descendant(token.filter(|it| it != outer)?)
        })
        .collect()
    }

    /// The nearest word of visibility decides. Without one, only a file that has no `module` line exports.
    fn exports(&self, name: usize) -> bool {
        let path = self.ancestors(name);
        let holders = path.iter().rev().filter(|node| !node.is(Kind::ModuleDeclaration));
        let mut words = holders.filter_map(|node| Some((node, node.child_of_kind(Kind::VisibilityModifier)?)));
        match words.next().map(|(holder, word)| (holder, self.document.text_of(word))) {
            Some((holder, "abstract")) => holder.field(Field::Name).is_some_and(|own| own.start_byte() == name),
            Some((_, word)) => word != "private",
            None => self.module().is_none(),
        }
    }
}

/// The compiler also declares `Point` for `struct point`, and `is-point` for that constructor.
fn declares(declared: &Mention<'_>, kind: DeclarationKind, name: &Name<'_>) -> bool {
    use DeclarationKind::*;
    let letters = |word: &'_ str| {
        word.bytes().filter(|&byte| byte != b'-').map(|byte| byte.to_ascii_lowercase()).collect::<Vec<_>>()
    };
    match (name.namespace, kind) {
        _ if name.is_argument => kind == Field && declared.stem == name.stem,
        (Namespace::Value, Function | Value | Operation | Field)
        | (Namespace::Constructor, Constructor)
        | (Namespace::Type, Type | Struct | Effect) => declared.stem == name.stem,
        (Namespace::Constructor, Struct) => declared.stem.eq_ignore_ascii_case(name.stem),
        (Namespace::Value, Constructor | Struct) => {
            name.stem.strip_prefix("is-").is_some_and(|tested| letters(tested) == letters(declared.stem))
        }
        _ => false,
    }
}
