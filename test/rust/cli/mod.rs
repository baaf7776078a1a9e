//! `koka-syntax` as a program.

mod file_search;
mod markdown;
mod server_and_disk;
mod server_assist;
mod server_renames;
mod server_session;
mod server_types;
mod settings_file;
mod subcommands;
#[cfg(unix)]
mod terminal;
