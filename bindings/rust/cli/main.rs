//! `koka-syntax`: the library's capabilities on the command line.

mod arguments;
mod check;
mod commands;
mod diff;
mod format;
mod inputs;
mod output;
mod replace;
mod run;
mod tree;
mod walk;

use std::process::ExitCode;

use clap::Parser;
use tree_sitter_koka::terminal::printable;

use arguments::{Arguments, Command};
use run::Status;

fn main() -> ExitCode {
    let arguments = Arguments::parse();
    anstream::ColorChoice::from(arguments.color).write_global();
    let outcome = match &arguments.command {
        Command::Parse(options) => commands::parse(options),
        Command::Highlight(options) => commands::highlight(options),
        Command::Folds(options) => commands::folds(options),
        Command::Outline(options) => commands::outline(options),
        Command::Query(options) => commands::query(options),
        Command::Layout(options) => commands::layout(options),
        Command::Check(options) => check::check(options),
        Command::Format(options) => format::format(options),
        Command::Completions { shell } => commands::completions(*shell),
    };
    let status = outcome.unwrap_or_else(|error| {
        output::complain(&printable(&format!("{error:#}")));
        Status::Failure
    });
    ExitCode::from(status as u8)
}
