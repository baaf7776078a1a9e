//! Tests of the parser, the library and `koka-syntax`.

mod check;
mod checker;
mod cli;
mod cuts;
mod document;
mod findings;
mod fixes;
mod folds;
mod format;
mod habits;
mod highlight;
mod incremental;
#[cfg(unix)]
mod install;
mod interface;
mod layout;
mod limits;
mod literate;
mod name_findings;
mod names;
mod outline;
mod program;
mod program_rename;
mod query;
mod recovery;
mod rename;
mod scanner;
mod search;
mod shapes;
mod source;
mod structure;
mod support;
mod tags;
#[cfg(unix)]
mod terminal;
