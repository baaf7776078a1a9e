//! What the subcommands share: finding and reading files, printing, and writing files back.

pub mod batch;
pub mod diff;
pub mod input;
pub mod output;
mod replace;
pub mod rewrite;
pub mod search;
