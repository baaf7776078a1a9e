//! Every subcommand but `check`: each calls the library and formats the result.

use std::fmt::Write;
use std::io::{self, IsTerminal};

use anstyle::AnsiColor;
use anyhow::{Context, Result, anyhow, bail};
use serde_json::json;
use tree_sitter_koka::highlight::{self, Classes};
use tree_sitter_koka::outline::{self, Symbol};
use tree_sitter_koka::query::Query;
use tree_sitter_koka::source::printable;
use tree_sitter_koka::{Document, folds, layout};

use crate::arguments::{Files, HighlightOptions, ParseOptions, QueryOptions};
use crate::inputs::{self, Input};
use crate::run::{self, Headings, Report, Status, for_each_input, json_line, json_line_of_text, shown_name};
use crate::tree;

fn read_document(input: &Input) -> Result<Document> {
    Ok(Document::parse(input.read()?.text)?)
}

fn headings_unless(is_self_describing: bool) -> Headings {
    if is_self_describing { Headings::NotNeeded } else { Headings::Needed }
}

/// For output that holds the source and is usually saved to a file.
fn exact_unless_on_terminal(output: String) -> String {
    if io::stdout().is_terminal() { printable(&output).into_owned() } else { output }
}

fn noting_syntax_errors(input: &Input, document: &Document, output: String) -> Report {
    if !document.root().has_error() {
        return output.into();
    }
    let complaint = format!("{} has syntax errors; `koka-syntax check` lists them", shown_name(input));
    Report { output, complaint: Some(complaint), status: Status::Findings }
}

pub fn parse(options: &ParseOptions) -> Result<Status> {
    let Files { paths, json } = &options.files;
    for_each_input(paths, headings_unless(*json), |input| {
        let document = Document::parse_with(input.read()?.text, options.layout())?;
        let output =
            if *json { json_line_of_text(input, "tree", &tree::json(&document)) } else { tree::text(&document) };
        Ok(noting_syntax_errors(input, &document, output))
    })
}

pub fn highlight(options: &HighlightOptions) -> Result<Status> {
    let classes = if options.github { Classes::GitHub } else { Classes::Captures };
    if options.css {
        run::print(&[&highlight::stylesheet(classes)])?;
        return Ok(Status::Clean);
    }
    if options.page && inputs::find(&options.paths).len() > 1 {
        bail!("--page makes one page, so it takes one file");
    }
    let uses_colour = run::uses_colour();
    for_each_input(&options.paths, headings_unless(options.json || options.html), |input| {
        let text = input.read()?.text;
        Ok(Report::from(if options.json {
            let document = Document::parse(text)?;
            let spans = highlight::spans(document.text())?.into_iter().map(|span| {
                let text = &document.text()[span.bytes.clone()];
                json!({"capture": span.capture(), "text": text, "range": document.locate(span.bytes)})
            });
            json_line(input, "spans", &spans.collect::<Vec<_>>())?
        } else if options.page {
            exact_unless_on_terminal(highlight::html_page(&text, &input.name(), classes)?)
        } else if options.html {
            exact_unless_on_terminal(highlight::html_fragment(&text, classes)?)
        } else if uses_colour {
            highlight::ansi(&text)?
        } else {
            printable(&text).into_owned()
        }))
    })
}

pub fn folds(files: &Files) -> Result<Status> {
    for_each_input(&files.paths, headings_unless(files.json), |input| {
        let folds = folds::folds(&read_document(input)?);
        let line = |fold: &folds::Fold| format!("{}-{} {}\n", fold.start_line + 1, fold.end_line + 1, fold.kind.name());
        Ok(Report::from(if files.json { json_line(input, "folds", &folds)? } else { folds.iter().map(line).collect() }))
    })
}

pub fn outline(files: &Files) -> Result<Status> {
    // `outline::MAX_DEPTH` bounds the recursion.
    fn lines(symbols: &[Symbol], depth: usize) -> String {
        let line = |symbol: &Symbol| {
            let (indentation, kind, place) = ("  ".repeat(depth), symbol.kind.name(), symbol.range.start);
            format!(
                "{indentation}{place} {kind} {}\n{}",
                printable(&symbol.signature),
                lines(&symbol.children, depth + 1)
            )
        };
        symbols.iter().map(line).collect()
    }
    for_each_input(&files.paths, headings_unless(files.json), |input| {
        let symbols = outline::outline(&read_document(input)?);
        Ok(Report::from(if files.json { json_line(input, "symbols", &symbols)? } else { lines(&symbols, 0) }))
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
    let uses_colour = run::uses_colour();
    let paint = |colour: AnsiColor| if uses_colour { colour.on_default() } else { anstyle::Style::new() };
    let (for_path, for_name) = (paint(AnsiColor::Magenta), paint(AnsiColor::Cyan));

    for_each_input(paths, Headings::NotNeeded, |input| {
        let document = read_document(input)?;
        let captures = query.captures(&document);
        if options.json {
            return Ok(json_line(input, "captures", &captures)?.into());
        }
        let (path, mut output) = (shown_name(input), String::new());
        for capture in captures {
            let (place, name) = (capture.range.start, capture.name);
            let first_line = printable(capture.text.lines().next().unwrap_or_default());
            writeln!(output, "{for_path}{path}{for_path:#}:{place}: {for_name}@{name}{for_name:#} {first_line}")?;
        }
        Ok(output.into())
    })
}

pub fn layout(files: &Files) -> Result<Status> {
    for_each_input(&files.paths, headings_unless(files.json), |input| {
        let document = read_document(input)?;
        let output = if files.json {
            let describe =
                |it: layout::Insertion| json!({"token": it.token.text(), "position": document.position(it.offset)});
            json_line(
                input,
                "insertions",
                &layout::insertions(&document).into_iter().map(describe).collect::<Vec<_>>(),
            )?
        } else {
            exact_unless_on_terminal(layout::elaborate(&document))
        };
        Ok(noting_syntax_errors(input, &document, output))
    })
}
