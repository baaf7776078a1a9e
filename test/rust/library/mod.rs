//! The library's smaller modules.

mod decoding;
mod document;
mod folds;
mod highlight;
mod layout;
mod limits;
mod literate;
mod markdown;
mod outline;
mod query;
mod snippets;
mod typed_tree;
