//! Tests of the parser, the library and `koka-syntax`. One that needs another program is ignored unless you ask for it.

mod assist;
mod check;
mod cli;
mod crate_structure;
#[cfg(unix)]
mod editor_installation;
mod format;
mod grammar;
mod library;
mod names;
mod site;
mod support;
mod types;
