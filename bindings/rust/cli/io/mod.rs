//! What the subcommands share: finding and reading files, printing, and writing files back.

pub mod batch;
mod diff;
pub mod input;
pub mod output;
mod replace;
pub mod rewrite;
mod search;
