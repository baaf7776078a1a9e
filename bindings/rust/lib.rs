//! The [Koka] grammar for [tree-sitter].
//!
//! With default features this is an ordinary grammar crate:
//!
//! ```
//! let mut parser = tree_sitter::Parser::new();
//! parser.set_language(&tree_sitter_koka::LANGUAGE.into())?;
//! let tree = parser.parse("fun main()\n  println(1)\n", None).unwrap();
//! assert!(!tree.root_node().has_error());
//! # Ok::<(), tree_sitter::LanguageError>(())
//! ```
//!
//! Each feature adds the module of the same name, and a dependency on `tree-sitter` 0.27:
//!
//! | Feature | Gives |
//! | --- | --- |
//! | `document` | Text and tree kept in step through edits; also `kinds`, `literate`, `position`, `source` and `terminal` |
//! | `highlight` | Spans, terminal colours and HTML |
//! | `folds` | Folding ranges, as LSP wants them |
//! | `outline` | Nested symbols with signatures and doc comments |
//! | `query` | Tree-sitter queries |
//! | `layout` | The braces and semicolons that indentation stands for |
//! | `check` | Syntax errors, as the compiler would find them |
//! | `format` | The source in one style, proved to be the same program |
//!
//! `serde` makes the results serializable, `full` is all of these, and `cli` builds `koka-syntax`.
//!
//! [Koka]: https://koka-lang.github.io/
//! [tree-sitter]: https://tree-sitter.github.io/

#![cfg_attr(docsrs, feature(doc_cfg))]

use tree_sitter_language::LanguageFn;

#[cfg(any(feature = "highlight", feature = "query"))]
mod captures;
#[cfg(feature = "check")]
pub mod check;
#[cfg(feature = "document")]
pub mod document;
#[cfg(feature = "folds")]
pub mod folds;
#[cfg(feature = "format")]
pub mod format;
#[cfg(feature = "highlight")]
pub mod highlight;
#[cfg(feature = "document")]
pub mod kinds;
#[cfg(feature = "layout")]
pub mod layout;
#[cfg(feature = "document")]
mod limits;
#[cfg(feature = "document")]
pub mod literate;
#[cfg(any(feature = "highlight", feature = "query"))]
mod locals;
#[cfg(feature = "outline")]
pub mod outline;
#[cfg(feature = "document")]
pub mod position;
#[cfg(feature = "query")]
pub mod query;
#[cfg(feature = "document")]
pub mod source;
#[cfg(feature = "document")]
pub mod terminal;

#[cfg(feature = "document")]
pub use document::Document;
/// The version of tree-sitter whose types the other modules use.
#[cfg(feature = "document")]
pub use tree_sitter;

unsafe extern "C" {
    fn tree_sitter_koka() -> *const ();
}

/// The tree-sitter [`LanguageFn`] for this grammar.
// SAFETY: the function is the one that tree-sitter generated.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_koka) };

/// The content of `node-types.json`, which lists every node with its fields.
pub const NODE_TYPES: &str = include_str!("../../src/node-types.json");

/// The query for syntax highlighting.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../queries/highlights.scm");

/// The query for foreign code in strings, and for comments.
pub const INJECTIONS_QUERY: &str = include_str!("../../queries/injections.scm");

/// The query for scopes, and the names that they bind and use.
pub const LOCALS_QUERY: &str = include_str!("../../queries/locals.scm");

/// The query for definitions and references.
pub const TAGS_QUERY: &str = include_str!("../../queries/tags.scm");

/// The query for foldable nodes.
pub const FOLDS_QUERY: &str = include_str!("../../queries/folds.scm");

#[cfg(all(doctest, feature = "full"))]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/library.md")]
struct ManualExamples;
