//! The `check` subcommand.

use std::fmt::Write;
use std::io::{self, IsTerminal};
use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use anstyle::AnsiColor;
use anyhow::Result;
use serde_json::{Value, json};
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{self, Code, Mode, Related, Severity};
use tree_sitter_koka::document::{Location, Position};
use tree_sitter_koka::source::{DecodeError, Encoding, printable};

use crate::arguments::CheckOptions;
use crate::inputs::Input;
use crate::output::uses_colour;
use crate::run::{Headings, Report, Status, for_each_input};

/// A finding of the library, or one about the file's encoding.
struct Finding {
    severity: Severity,
    code: Code,
    message: String,
    start: Position,
    end: Position,
    related: Option<Box<Related>>,
    excerpt: String,
}

impl Finding {
    fn about_encoding(at: Position, message: String) -> Self {
        let (severity, code) = (Severity::Error, Code::Encoding);
        Self { severity, code, message, start: at, end: at, related: None, excerpt: String::new() }
    }

    fn json(&self) -> Value {
        let Self { severity, code, message, start, end, related, .. } = self;
        let range = json!({"start": start, "end": end});
        json!({"severity": severity, "code": code, "message": message, "range": range, "related": related})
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
            output.json_list(input, "findings", findings.iter().map(Finding::json))?;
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
        code: finding.code,
        related: finding.related,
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

/// The finding's first line with the place marked, and the same for the related place.
fn excerpt(renderer: &Renderer, document: &Document, finding: &check::Finding) -> String {
    let mut marks = vec![(&finding.range, None)];
    marks.extend(finding.related.iter().map(|related| (&related.range, Some(related.message.as_str()))));
    marks.sort_by_key(|(range, _)| range.bytes.start);
    let text = document.text();
    let shares_line = |(first, _): &Mark<'_>, (second, _): &Mark<'_>| second.bytes.start <= shown(text, first).end;

    let snippets = marks.chunk_by(shares_line).map(|marks| {
        let (first, last) = (marks[0].0, marks[marks.len() - 1].0);
        let line = shown(text, first).start..shown(text, last).end;
        // A control character grows when it is made printable.
        let place = |offset: usize| printable(&text[line.start..offset.min(line.end)]).len();
        let annotations = marks.iter().map(|&(range, label)| {
            let kind = if label.is_some() { AnnotationKind::Context } else { AnnotationKind::Primary };
            kind.span(place(range.bytes.start)..place(range.bytes.end)).label(label)
        });
        Snippet::source(printable(&text[line.clone()])).line_start(first.start.line).annotations(annotations)
    });
    let level = if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    renderer.render(&[Group::with_level(level).elements(snippets)]) + "\n\n"
}

/// A place, with a label unless it is the finding's own.
type Mark<'a> = (&'a Location, Option<&'a str>);

/// The line on which a range starts. Takes only what fits a screen from a long one.
fn shown(text: &str, range: &Location) -> Range<usize> {
    const CONTEXT: usize = 200;
    let (before, after) = text.split_at(range.bytes.start);
    let length = |line: &mut dyn Iterator<Item = char>| -> usize {
        line.take(CONTEXT).take_while(|&c| c != '\n').map(char::len_utf8).sum()
    };
    before.len() - length(&mut before.chars().rev())..before.len() + length(&mut after.chars())
}
