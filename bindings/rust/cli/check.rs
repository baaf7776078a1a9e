//! The `check` subcommand.

use std::fmt::Write;
use std::io::{self, IsTerminal};

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstyle::AnsiColor;
use anyhow::Result;
use serde_json::json;
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{self, Mode, Severity};
use tree_sitter_koka::document::Position;
use tree_sitter_koka::source::{DecodeError, Encoding, printable};

use crate::arguments::CheckOptions;
use crate::inputs::Input;
use crate::output::uses_colour;
use crate::run::{Headings, Report, Status, for_each_input};

/// A finding of the library, or one about the file's encoding.
struct Finding {
    severity: Severity,
    message: String,
    start: Position,
    end: Position,
    excerpt: String,
}

impl Finding {
    fn about_encoding(at: Position, message: String) -> Self {
        Self { severity: Severity::Error, message, start: at, end: at, excerpt: String::new() }
    }
}

pub fn check(options: &CheckOptions) -> Result<Status> {
    let files = &options.parse.files;
    let uses_colour = uses_colour();
    let renderer = if uses_colour { Renderer::styled() } else { Renderer::plain() };
    let renderer = (io::stdout().is_terminal() && !files.json).then_some(&renderer);

    for_each_input(&files.inputs(), Headings::NotNeeded, |input, output| {
        let findings = findings(input, options, renderer)?;
        let fails = findings.iter().any(|finding| finding.severity == Severity::Error || options.deny_warnings);
        if files.json {
            let describe = |it: &Finding| json!({"severity": it.severity, "message": it.message, "range": {"start": it.start, "end": it.end}});
            output.json_list(input, "findings", findings.iter().map(describe))?;
        } else {
            output.text(&lines(input, &findings, uses_colour))?;
        }
        Ok(Report { complaint: None, status: if fails { Status::Findings } else { Status::Clean } })
    })
}

fn findings(input: &Input, options: &CheckOptions, renderer: Option<&Renderer>) -> Result<Vec<Finding>> {
    let source = match input.read() {
        Ok(source) => source,
        Err(error) => {
            let Some(position) = error.downcast_ref().and_then(DecodeError::position) else { return Err(error) };
            return Ok(vec![Finding::about_encoding(position, error.to_string())]);
        }
    };
    let mut findings = Vec::new();
    if source.encoding != Encoding::Utf8 {
        let message = "the file is UTF-16, but the compiler needs UTF-8".into();
        findings.push(Finding::about_encoding(Position { line: 1, column: 1 }, message));
    }
    let document = input.parse(source.text, options.parse.layout())?;
    let mode = if options.strict { Mode::Strict } else { Mode::Lenient };
    findings.extend(check::check(&document, mode).into_iter().map(|finding| Finding {
        excerpt: renderer.map(|renderer| excerpt(renderer, &document, &finding)).unwrap_or_default(),
        severity: finding.severity,
        message: finding.message,
        start: finding.range.start,
        end: finding.range.end,
    }));
    Ok(findings)
}

fn lines(input: &Input, findings: &[Finding], uses_colour: bool) -> String {
    let (path, mut output) = (input.shown_name(), String::new());
    for Finding { severity, message, start, excerpt, .. } in findings {
        let colour = if *severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
        let style = if uses_colour { colour.on_default().bold() } else { anstyle::Style::new() };
        _ = write!(output, "{path}:{start}: {style}{severity}{style:#}: {message}\n{excerpt}");
    }
    output
}

/// The finding's first line with the place marked. Takes only what fits a screen from a long line.
fn excerpt(renderer: &Renderer, document: &Document, finding: &check::Finding) -> String {
    const CONTEXT: usize = 200;
    let (before, after) = document.text().split_at(finding.range.bytes.start);
    let length = |line: &mut dyn Iterator<Item = char>| -> usize {
        line.take(CONTEXT).take_while(|&c| c != '\n').map(char::len_utf8).sum()
    };
    let (before, after) =
        (&before[before.len() - length(&mut before.chars().rev())..], &after[..length(&mut after.chars())]);
    let (marked, after) = after.split_at(finding.range.bytes.len().min(after.len()));
    let [before, marked, after] = [before, marked, after].map(printable);

    let snippet = Snippet::source(format!("{before}{marked}{after}"))
        .line_start(finding.range.start.line)
        .annotation(AnnotationKind::Primary.span(before.len()..before.len() + marked.len()));
    let level = if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    renderer.render(&[Group::with_level(level).element(snippet)]) + "\n\n"
}
