//! The lowest layer: the generated parser, its queries, and the names of its nodes.

#[cfg(feature = "document")]
pub mod kinds;

use tree_sitter_language::LanguageFn;

unsafe extern "C" {
    fn tree_sitter_koka() -> *const ();
    #[cfg(feature = "document")]
    fn tree_sitter_koka_without_layout() -> *const ();
}

/// The tree-sitter [`LanguageFn`] for this grammar.
// SAFETY: the function is the one that tree-sitter generated.
pub const LANGUAGE: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_koka) };

/// The same language with the layout rule off. Each call of it makes a language that is never freed.
// SAFETY: no_layout.c returns a complete copy of the generated language.
#[cfg(feature = "document")]
pub(crate) const WITHOUT_LAYOUT: LanguageFn = unsafe { LanguageFn::from_raw(tree_sitter_koka_without_layout) };

/// The longest operator that can end a line. It is `MAX_OPERATOR_LENGTH` in src/scanner/words.h.
#[cfg(feature = "layout")]
pub(crate) const MAX_OPERATOR_LENGTH: usize = 64;

/// The content of `node-types.json`, which lists every node with its fields.
pub const NODE_TYPES: &str = include_str!("../../../src/node-types.json");

/// The query for syntax highlighting.
pub const HIGHLIGHTS_QUERY: &str = include_str!("../../../queries/highlights.scm");

/// The query for foreign code in strings, and for comments.
pub const INJECTIONS_QUERY: &str = include_str!("../../../queries/injections.scm");

/// The query for scopes, and the names that they bind and use.
pub const LOCALS_QUERY: &str = include_str!("../../../queries/locals.scm");

/// The locals query for tree-sitter-highlight alone. It also says that a name is not yet bound in its own
/// value, with a capture that tree-sitter-tags refuses.
pub const HIGHLIGHT_LOCALS_QUERY: &str = include_str!("../../../queries/highlight-locals.scm");

/// The query for definitions and references.
pub const TAGS_QUERY: &str = include_str!("../../../queries/tags.scm");

/// The query for foldable nodes.
pub const FOLDS_QUERY: &str = include_str!("../../../queries/folds.scm");
