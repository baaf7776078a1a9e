//! `koka-syntax` as a program.

mod file_search;
mod server_session;
mod subcommands;
#[cfg(unix)]
mod terminal;
