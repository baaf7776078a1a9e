//! One module for each subcommand, with its options and a function `run`.

pub mod check;
pub mod completions;
pub mod doc;
pub mod folds;
pub mod format;
pub mod highlight;
pub mod layout;
pub mod mdbook;
pub mod outline;
pub mod parse;
pub mod query;
