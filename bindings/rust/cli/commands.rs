//! The subcommands that call the library once and print the result.

use std::io::{self, Write};

use anstyle::AnsiColor;
use anyhow::{Context, Result, anyhow, bail};
use clap::CommandFactory;
use serde::Serialize;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::highlight::{self, Classes, Highlights};
use tree_sitter_koka::outline::{self, Symbol};
use tree_sitter_koka::position::{Location, Position};
use tree_sitter_koka::query::Query;
use tree_sitter_koka::terminal::printable;
use tree_sitter_koka::{Document, folds, layout};

use crate::arguments::{Arguments, Files, HighlightOptions, ParseOptions, QueryOptions};
use crate::inputs::{self, Input};
use crate::output::{Output, print, uses_colour};
use crate::run::{Headings, Report, Status, for_each_input};
use crate::tree;

fn headings_unless(is_self_describing: bool) -> Headings {
    if is_self_describing { Headings::NotNeeded } else { Headings::Needed }
}

fn noting_syntax_errors(input: &Input, document: &Document) -> Report {
    if !document.root().has_error() {
        return Report::default();
    }
    let complaint = format!("{} has syntax errors; `koka-syntax check` lists them", input.shown_name());
    Report { complaint: Some(complaint), status: Status::Findings }
}

pub fn parse(options: &ParseOptions) -> Result<Status> {
    let files = &options.files;
    for_each_input(&files.inputs(), headings_unless(files.json), |input, output| {
        let document = input.document(options.layout())?;
        if files.json {
            output.json_line(input, "tree", |output| tree::json(&document, output))?;
        } else {
            tree::text(&document, output)?;
        }
        Ok(noting_syntax_errors(input, &document))
    })
}

pub fn highlight(options: &HighlightOptions) -> Result<Status> {
    #[derive(Serialize)]
    struct Span<'a> {
        capture: &'a str,
        text: &'a str,
        range: Location,
    }

    let classes = if options.github { Classes::GitHub } else { Classes::Captures };
    if options.css {
        print(highlight::stylesheet(classes).as_bytes())?;
        return Ok(Status::Clean);
    }
    let inputs = inputs::find(&options.paths, &options.stdin);
    if options.page && inputs.len() > 1 {
        bail!("--page makes one page, so it takes one file");
    }
    let is_plain = !(options.json || options.page || options.html || uses_colour());
    for_each_input(&inputs, headings_unless(options.json || options.html), |input, output| {
        if is_plain {
            output.text(&printable(&input.read()?.text))?;
            return Ok(Report::default());
        }
        let document = input.document(Layout::On)?;
        let highlights = Highlights::new(&document);
        if options.json {
            let spans = highlights.spans().iter().map(|span| Span {
                capture: span.capture(),
                text: &document.text()[span.bytes.clone()],
                range: document.locate(span.bytes.clone()),
            });
            output.json_list(input, "spans", spans)?;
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
        Ok(Report { complaint: highlights.uncoloured().map(warning), status: Status::Clean })
    })
}

pub fn folds(files: &Files) -> Result<Status> {
    for_each_input(&files.inputs(), headings_unless(files.json), |input, output| {
        let folds = folds::folds(&input.document(Layout::On)?);
        if files.json {
            output.json_list(input, "folds", folds)?;
        } else {
            for fold in folds {
                writeln!(output, "{}-{} {}", fold.start_line + 1, fold.end_line + 1, fold.kind.name())?;
            }
        }
        Ok(Report::default())
    })
}

pub fn outline(files: &Files) -> Result<Status> {
    // `outline::MAX_DEPTH` bounds the recursion.
    fn write_lines(symbols: &[Symbol], depth: usize, output: &mut Output) -> io::Result<()> {
        for Symbol { kind, signature, range, children, .. } in symbols {
            writeln!(output, "{}{} {} {}", "  ".repeat(depth), range.start, kind.name(), printable(signature))?;
            write_lines(children, depth + 1, output)?;
        }
        Ok(())
    }
    for_each_input(&files.inputs(), headings_unless(files.json), |input, output| {
        let symbols = outline::outline(&input.document(Layout::On)?);
        if files.json {
            output.json_list(input, "symbols", &symbols)?
        } else {
            write_lines(&symbols, 0, output)?
        }
        Ok(Report::default())
    })
}

pub fn query(options: &QueryOptions) -> Result<Status> {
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

    for_each_input(&inputs::find(paths, &options.stdin), Headings::NotNeeded, |input, output| {
        let document = input.document(Layout::On)?;
        document.check_depth()?;
        let captures = query.captures(&document);
        if options.json {
            output.json_list(input, "captures", captures)?;
        } else {
            let path = input.shown_name();
            for capture in captures {
                let (place, name) = (capture.range.start, capture.name);
                let first_line = printable(capture.text.lines().next().unwrap_or_default());
                writeln!(output, "{for_path}{path}{for_path:#}:{place}: {for_name}@{name}{for_name:#} {first_line}")?;
            }
        }
        Ok(Report::default())
    })
}

pub fn layout(files: &Files) -> Result<Status> {
    #[derive(Serialize)]
    struct Insertion {
        token: &'static str,
        position: Position,
    }

    for_each_input(&files.inputs(), headings_unless(files.json), |input, output| {
        let document = input.document(Layout::On)?;
        if files.json {
            let describe =
                |it: layout::Insertion| Insertion { token: it.token.text(), position: document.position(it.offset) };
            output.json_list(input, "insertions", layout::insertions(&document).into_iter().map(describe))?;
        } else {
            output.source(&layout::elaborate(&document))?;
        }
        Ok(noting_syntax_errors(input, &document))
    })
}

pub fn completions(shell: clap_complete::Shell) -> Result<Status> {
    let mut script = Vec::new();
    clap_complete::generate(shell, &mut Arguments::command(), env!("CARGO_BIN_NAME"), &mut script);
    print(&script)?;
    Ok(Status::Clean)
}
