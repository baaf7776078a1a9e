//! What each name refers to, and renaming.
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
//! [`Names`] knows one document. The functions of this module know a whole [`Program`](crate::program::Program).
//!
//! A local name has one definition. Koka overloads all other names by type, so those have candidates.
//! Wherever a function takes an offset, that may be in the name or just after it.

mod document_set;
mod moves;
mod narrowing;
mod navigation;
mod one_document;
mod rename;
mod rivals;
mod workspace;

pub use crate::program::rename::moves::FileMove;
pub use crate::program::rename::{RefusedRename, RenameError};
pub use crate::tree::scopes::{DeclarationKind, DefinitionKind};
pub use document_set::Renaming;
pub use moves::{move_files, prepare_module_rename, rename_module};
#[cfg(feature = "site")]
pub(crate) use narrowing::narrowed_by;
#[cfg(feature = "assist")]
pub(crate) use narrowing::narrowed_subject;
#[cfg(any(feature = "assist", feature = "site"))]
pub(crate) use navigation::modules_named;
pub use navigation::{OccurrenceKind, Place, definitions, references, references_in_module};
pub use one_document::{Declaration, Definition, Import, Name, Names, OtherFile, Use};
pub use rename::{ProgramRenaming, prepare_rename, rename};
pub use workspace::{Occurrence, Workspace};
