//! The `format` subcommand.

use std::io::{self, Write};
use std::path::PathBuf;
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use anyhow::Result;
use clap::Args;
use clap::builder::RangedU64ValueParser;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::format::{self, FormatError, Options};
use tree_sitter_koka::source::StoredFile;
use tree_sitter_koka::terminal::printable;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::{self, Input, Stdin};
use crate::io::output::{Output, counted, is_closed, print};
use crate::io::project::InputProjects;
use crate::io::rewrite;

#[derive(Args)]
pub struct FormatOptions {
    /// Files, folders to search for *.kk, *.kk.md and *.kk.mdk, or - for standard input to standard output
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    stdin: Stdin,
    /// Write nothing: list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
    /// Write nothing: print the changes for `patch -p0`, and exit with 1 if there are any
    #[arg(long)]
    diff: bool,
    /// Break the lines that are longer than this [default: `width` in koka-syntax.toml, or 100]
    #[arg(long, value_name = "COLUMNS")]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=u16::MAX.into()))]
    width: Option<usize>,
}

impl FormatOptions {
    fn is_dry_run(&self) -> bool {
        self.check || self.diff
    }
}

pub fn run(options: &FormatOptions) -> Result<Status> {
    let mut inputs = input::find_to_rewrite(&options.paths, &options.stdin);
    let projects = InputProjects::new(&mut inputs, &options.paths);
    projects.require_no_mistakes()?;
    let (changed, unchanged) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let status = for_each_input(&inputs, Headings::NotNeeded, |input, output| {
        match format_one(input, options, &projects, output) {
            Ok(changes) => {
                if changes { &changed } else { &unchanged }.fetch_add(1, Relaxed);
                let status = if changes && options.is_dry_run() { Status::Findings } else { Status::Clean };
                Ok(Outcome { complaint: None, status })
            }
            Err(error) => error.downcast().map(|error| refusal(input, &error)),
        }
    })?;

    // Once the reader has left, the other files are not visited.
    if !is_closed() && !inputs.iter().any(|input| matches!(input, Input::Stdin(_))) {
        let summary = summary(options, changed.into_inner(), unchanged.into_inner(), inputs.len());
        if options.is_dry_run() {
            _ = io::stderr().write_all(summary.as_bytes());
        } else {
            print(summary.as_bytes())?;
        }
    }
    Ok(status)
}

/// Returns whether the formatted text differs.
fn format_one(input: &Input, options: &FormatOptions, projects: &InputProjects, output: &mut Output) -> Result<bool> {
    let stored = StoredFile::decode(&input.bytes()?)?;
    let document = input.parse(stored.text().to_owned(), Layout::On)?;
    let width = options.width.or(projects.of(input).settings.width.map(usize::from));
    let formatted = if projects.excludes(input) {
        document.text().to_owned()
    } else {
        format::format(&document, width.map_or_else(Options::default, Options::with_width))?
    };
    let changes = formatted != document.text();
    if !options.check || options.diff {
        rewrite::deliver(input, &stored, &formatted, options.diff, output)?;
    } else if changes {
        writeln!(output, "{}", input.shown_name())?;
    }
    Ok(changes)
}

fn refusal(input: &Input, error: &FormatError) -> Outcome {
    let is_syntax_error = matches!(error, FormatError::Syntax(_) | FormatError::LeftOfFence(_));
    let complaint = format!("{}:{}: error: {}", input.shown_name(), error.position(), printable(&error.to_string()));
    Outcome { complaint: Some(complaint), status: if is_syntax_error { Status::Findings } else { Status::Failure } }
}

fn summary(options: &FormatOptions, changed: usize, unchanged: usize, all: usize) -> String {
    let verb = if options.is_dry_run() { "would change" } else { "changed" };
    let refused = match all - changed - unchanged {
        0 => String::new(),
        refused => format!(", {refused} could not be formatted"),
    };
    format!("{} {verb}, {unchanged} already formatted{refused}\n", counted(changed, "file"))
}
