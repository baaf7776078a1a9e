//! The `query` subcommand.

use std::io::Write;
use std::path::PathBuf;

use anstyle::AnsiColor;
use anyhow::{Context, Result, anyhow, bail};
use clap::Args;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::query::Query;
use tree_sitter_koka::terminal::printable;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::{self, Input, Stdin};
use crate::io::output::uses_colour;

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

pub fn run(options: &QueryOptions) -> Result<Status> {
    let (origin, source, paths) = match (&options.file, &options.operands[..]) {
        (Some(file), paths) => {
            let input = Input::File(file.clone());
            (input.name(), input.read().with_context(|| input.name())?.text, paths)
        }
        (None, [query, paths @ ..]) if !paths.is_empty() => {
            ("query".into(), query.to_string_lossy().into_owned(), paths)
        }
        (None, _) => bail!("expected a query and then at least one path"),
    };
    let query = Query::new(&source).map_err(|error| anyhow!("{origin}:{error}"))?;
    let uses_colour = uses_colour();
    let paint = |colour: AnsiColor| if uses_colour { colour.on_default() } else { anstyle::Style::new() };
    let (for_path, for_name) = (paint(AnsiColor::Magenta), paint(AnsiColor::Cyan));

    for_each_input(&input::find(paths, &options.stdin), Headings::NotNeeded, |input, output| {
        let document = input.document(Layout::On)?;
        document.check_depth()?;
        let captures = query.captures(&document);
        if options.json {
            output.json_list("captures", captures)?;
        } else {
            let path = input.shown_name();
            for capture in captures {
                let (place, name) = (capture.range.start, capture.name);
                let first_line = printable(capture.text.lines().next().unwrap_or_default());
                writeln!(output, "{for_path}{path}{for_path:#}:{place}: {for_name}@{name}{for_name:#} {first_line}")?;
            }
        }
        Ok(Outcome::default())
    })
}
