//! The `highlight` subcommand.

use std::path::PathBuf;

use anyhow::{Result, bail};
use clap::Args;
use serde::Serialize;
use tree_sitter_koka::document::{Layout, Location};
use tree_sitter_koka::highlight::{self, Classes, Highlights};
use tree_sitter_koka::markdown;
use tree_sitter_koka::source::StoredFile;
use tree_sitter_koka::terminal::printable;

use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::{self, Stdin};
use crate::io::output::{print, uses_colour};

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
    /// Print an HTML fragment; for a *.md file, do as --markdown
    #[arg(long, group = "web")]
    pub html: bool,
    /// Read the input as Markdown, and print it with each `koka` fence as HTML
    #[arg(long, group = "web")]
    pub markdown: bool,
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

pub fn run(options: &HighlightOptions) -> Result<Status> {
    #[derive(Serialize)]
    struct JsonSpan<'a> {
        capture: &'a str,
        text: &'a str,
        range: Location,
    }

    let classes = if options.github { Classes::GitHub } else { Classes::Captures };
    if options.css {
        print(highlight::stylesheet(classes).as_bytes())?;
        return Ok(Status::Clean);
    }
    let inputs = input::find(&options.paths, &options.stdin);
    if options.page && inputs.len() > 1 {
        bail!("--page makes one page, so it takes one file");
    }
    let is_plain = !(options.json || options.page || options.html || options.markdown || uses_colour());
    for_each_input(&inputs, Headings::unless(options.json || options.html), |input, output| {
        if is_plain {
            output.text(&printable(&input.read()?.text))?;
            return Ok(Outcome::default());
        }
        if options.markdown || (options.html && input.path().is_some_and(markdown::is_markdown)) {
            // The text between the fences keeps its line ends.
            let stored = StoredFile::decode(&input.bytes()?)?;
            output.source(&markdown::highlight_fences(stored.text(), classes)?)?;
            return Ok(Outcome::default());
        }
        let document = input.document(Layout::On)?;
        let highlights = Highlights::new(&document);
        if options.json {
            let spans = highlights.spans().iter().map(|span| JsonSpan {
                capture: span.capture(),
                text: &document.text()[span.bytes.clone()],
                range: document.locate(span.bytes.clone()),
            });
            output.json_list("spans", spans)?;
        } else if options.page {
            output.source(&highlights.html_page(&input.name(), classes))?;
        } else if options.html && inputs.len() > 1 {
            output.source(&(highlights.html_figure(&input.name(), classes) + "\n"))?;
        } else if options.html {
            output.source(&highlights.html_fragment(classes))?;
        } else {
            output.text(&highlights.ansi())?;
        }
        let warning = |cause| format!("{}: warning: {cause}; it is left uncoloured", input.shown_name());
        Ok(Outcome { complaint: highlights.uncoloured().map(warning), status: Status::Clean })
    })
}
