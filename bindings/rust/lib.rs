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
//! | `document` | Text and tree kept in step through edits; also `ast`, `edit`, `kinds`, `literate`, `position`, `source` and `terminal` |
//! | `highlight` | Spans, terminal colours and HTML |
//! | `folds` | Folding ranges, as LSP wants them |
//! | `outline` | Nested symbols with signatures and doc comments |
//! | `query` | Tree-sitter queries |
//! | `layout` | The braces and semicolons that indentation stands for |
//! | `program` | The modules of a program and of Koka's library, as the compiler finds them |
//! | `types` | The types of values, without their effects |
//! | `check` | Syntax errors, as the compiler would find them |
//! | `names` | The definitions and uses of a name, and renaming |
//! | `assist` | Completion, hover and signature help |
//! | `format` | The source in one style, proved to be the same program |
//! | `markdown` | Markdown with its `koka` fences as HTML |
//! | `site` | The documentation of a program, as a static site |
//!
//! `serde` makes the results serializable, `full` is all of these, and `cli` builds `koka-syntax`.
//!
//! [Koka]: https://koka-lang.github.io/
//! [tree-sitter]: https://tree-sitter.github.io/

#![cfg_attr(docsrs, feature(doc_cfg))]

// The layers, from the lowest. Each imports only from those before it.
mod grammar;

#[cfg(feature = "document")]
mod text;

#[cfg(feature = "document")]
mod tree;

#[cfg(feature = "program")]
pub mod program;

#[cfg(feature = "types")]
pub mod types;

mod features;

#[allow(unused_imports, reason = "there may be no features")]
pub use features::*;
pub use grammar::*;
#[cfg(feature = "document")]
pub use {text::*, tree::ast, tree::document, tree::document::Document};

/// The version of tree-sitter whose types the other modules use.
#[cfg(feature = "document")]
pub use tree_sitter;

#[cfg(all(doctest, feature = "full"))]
#[doc = include_str!("../../README.md")]
#[doc = include_str!("../../docs/library.md")]
struct ManualExamples;
