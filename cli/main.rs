//! `koka-syntax`: the library's capabilities on the command line.

mod commands;
mod io;
mod server;

use std::process::ExitCode;

use clap::{ColorChoice, CommandFactory, Parser, Subcommand};
use tree_sitter_koka::terminal::printable;

use commands::{check, completions, doc, folds, format, highlight, layout, mdbook, outline, parse, query};
use io::batch::Status;
use io::input::Files;

#[derive(Parser)]
#[command(
    name = "koka-syntax",
    version,
    about = "Parse, highlight, query, check, format and document Koka source",
    after_help = "Exit status: 0 if all is well, 1 if a file has errors or a dry run would change one, 2 if an argument or file cannot be used."
)]
struct Arguments {
    #[command(subcommand)]
    command: Command,
    /// When to use colours; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    color: ColorChoice,
}

#[derive(Subcommand)]
enum Command {
    /// Print the syntax tree
    Parse(parse::ParseOptions),
    /// Print the source in colour, or as HTML
    Highlight(highlight::HighlightOptions),
    /// List the ranges of lines that can be folded
    Folds(Files),
    /// List the declarations
    Outline(Files),
    /// Print what a tree-sitter query captures
    #[command(override_usage = "koka-syntax query [OPTIONS] <QUERY|--file FILE> <PATHS>...")]
    Query(query::QueryOptions),
    /// Print the source with its inserted braces and semicolons
    Layout(Files),
    /// Report mistakes in syntax, and with --names in names too; fix the safe ones with --fix
    Check(check::CheckOptions),
    /// Rewrite files in the standard style
    Format(format::FormatOptions),
    /// Write the documentation of a project, as a static site
    Doc(doc::DocOptions),
    /// Highlight the `koka` fences of a book, as a preprocessor of mdBook
    Mdbook(mdbook::MdbookOptions),
    /// Serve an editor over LSP, on standard input and output
    Server {
        /// Has no effect; some editors always pass it
        #[arg(long, hide = true)]
        stdio: bool,
    },
    /// Print a script that completes the arguments in a shell
    Completions { shell: clap_complete::Shell },
}

fn main() -> ExitCode {
    env_logger::Builder::from_env("KOKA_SYNTAX_LOG").format_target(false).init();
    let arguments = Arguments::parse();
    match arguments.color {
        ColorChoice::Auto => {}
        ColorChoice::Always => anstream::ColorChoice::Always.write_global(),
        ColorChoice::Never => anstream::ColorChoice::Never.write_global(),
    }
    let status = match &arguments.command {
        Command::Parse(options) => parse::run(options),
        Command::Highlight(options) => highlight::run(options),
        Command::Folds(files) => folds::run(files),
        Command::Outline(files) => outline::run(files),
        Command::Query(options) => query::run(options),
        Command::Layout(files) => layout::run(files),
        Command::Check(options) => check::run(options),
        Command::Format(options) => format::run(options),
        Command::Doc(options) => doc::run(options),
        Command::Mdbook(options) => mdbook::run(options),
        Command::Server { .. } => Ok(server::run()),
        Command::Completions { shell } => completions::run(*shell, Arguments::command()),
    };
    let status = status.unwrap_or_else(|error| {
        io::output::complain(&printable(&format!("{error:#}")));
        Status::Failure
    });
    ExitCode::from(status as u8)
}
