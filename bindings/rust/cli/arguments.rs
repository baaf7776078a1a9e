//! The command line's grammar.

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand, ValueEnum};
use tree_sitter_koka::document::Layout;

#[derive(Parser)]
#[command(
    name = "koka-syntax",
    version,
    about = "Parse, highlight, query, check and format Koka source",
    after_help = "Exit status: 0 if all is well, 1 if a file has errors, 2 if an argument or file cannot be used."
)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
    /// When to use colours; `auto` means on a terminal, unless NO_COLOR is set
    #[arg(long, global = true, value_name = "WHEN", default_value = "auto")]
    pub color: Color,
}

#[derive(Clone, Copy, ValueEnum)]
pub enum Color {
    Auto,
    Always,
    Never,
}

impl From<Color> for anstream::ColorChoice {
    fn from(color: Color) -> Self {
        match color {
            Color::Auto => Self::Auto,
            Color::Always => Self::Always,
            Color::Never => Self::Never,
        }
    }
}

#[derive(Subcommand)]
pub enum Command {
    /// Print the syntax tree
    Parse(ParseOptions),
    /// Print the source in colour, or as HTML
    Highlight(HighlightOptions),
    /// List the ranges of lines that can be folded
    Folds(Files),
    /// List the declarations
    Outline(Files),
    /// Print what a tree-sitter query captures
    #[command(override_usage = "koka-syntax query [OPTIONS] <QUERY|--file FILE> <PATHS>...")]
    Query(QueryOptions),
    /// Print the source with its inserted braces and semicolons
    Layout(Files),
    /// Report syntax errors
    Check(CheckOptions),
    /// Rewrite files in the standard style
    Format(crate::format::FormatOptions),
    /// Print a script that completes the arguments in a shell
    Completions { shell: clap_complete::Shell },
}

#[derive(Args)]
pub struct Stdin {
    /// Name standard input after this file, and read it as literate if the name says so
    #[arg(long, value_name = "NAME")]
    pub stdin_filename: Option<PathBuf>,
}

#[derive(Args)]
pub struct Files {
    /// Files, folders to search for *.kk, *.kk.md and *.kk.mdk, or - for standard input
    #[arg(required = true)]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub stdin: Stdin,
    /// Print one line of JSON for each file
    #[arg(long)]
    pub json: bool,
}

#[derive(Args)]
pub struct ParseOptions {
    #[command(flatten)]
    pub files: Files,
    /// Insert no braces or semicolons
    #[arg(long)]
    nolayout: bool,
}

impl ParseOptions {
    pub fn layout(&self) -> Layout {
        if self.nolayout { Layout::Off } else { Layout::On }
    }
}

#[derive(Args)]
pub struct CheckOptions {
    #[command(flatten)]
    pub parse: ParseOptions,
    /// Make an error of whatever the Koka 3.1.3 compiler rejects
    #[arg(long)]
    pub strict: bool,
    /// Exit with 1 for warnings too
    #[arg(long)]
    pub deny_warnings: bool,
}

#[derive(Args)]
pub struct HighlightOptions {
    /// Files, folders to search for *.kk, *.kk.md and *.kk.mdk, or - for standard input
    #[arg(required_unless_present = "css", conflicts_with = "css")]
    pub paths: Vec<PathBuf>,
    #[command(flatten)]
    pub stdin: Stdin,
    /// Print the spans, as one line of JSON for each file
    #[arg(long, conflicts_with = "web")]
    pub json: bool,
    /// Print an HTML fragment
    #[arg(long, group = "web")]
    pub html: bool,
    /// Print a whole HTML page with light and dark themes and line numbers
    #[arg(long, group = "web")]
    pub page: bool,
    /// Print a stylesheet for fragments
    #[arg(long, group = "web")]
    pub css: bool,
    /// Use GitHub's pl-* classes
    #[arg(long, requires = "web")]
    pub github: bool,
}

#[derive(Args)]
pub struct QueryOptions {
    /// The query, unless --file gives it; then files, folders, or - for standard input
    #[arg(required = true, value_name = "QUERY> <PATHS")]
    pub operands: Vec<PathBuf>,
    #[command(flatten)]
    pub stdin: Stdin,
    /// Read the query from a file
    #[arg(short, long)]
    pub file: Option<PathBuf>,
    /// Print one line of JSON for each file
    #[arg(long)]
    pub json: bool,
}
