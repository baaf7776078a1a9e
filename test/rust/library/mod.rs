//! The library's smaller modules.

mod decoding;
mod document;
mod folds;
mod highlight;
mod layout;
mod limits;
mod literate;
mod outline;
mod query;
mod typed_tree;
