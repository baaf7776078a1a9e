//! What the subcommands share: finding and reading files, printing, and writing files back.

pub mod batch;
pub mod diff;
mod git;
pub mod input;
mod listing;
pub mod output;
pub mod program;
pub mod progress;
pub mod project;
mod replace;
pub mod rewrite;
pub mod search;
mod shared_files;
mod walk;
