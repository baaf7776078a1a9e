//! The `check` subcommand.

mod excerpt;

use std::fmt::Write;
use std::io::{self, IsTerminal};

use annotate_snippets::Renderer;
use anstyle::AnsiColor;
use anyhow::Result;
use clap::Args;
use serde_json::{Value, json};
use tree_sitter_koka::check::{self, Code, Mode, Related, Severity};
use tree_sitter_koka::document::Position;
use tree_sitter_koka::source::{DecodeError, Encoding};

use super::parse::ParseOptions;
use crate::io::batch::{Headings, Outcome, Status, for_each_input};
use crate::io::input::Input;
use crate::io::output::uses_colour;
use excerpt::excerpt;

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

/// A finding of the library, or one about the file's encoding.
struct PrintedFinding {
    severity: Severity,
    code: Code,
    message: String,
    start: Position,
    end: Position,
    related: Option<Box<Related>>,
    excerpt: String,
}

impl PrintedFinding {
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

pub fn run(options: &CheckOptions) -> Result<Status> {
    let files = &options.parse.files;
    let uses_colour = uses_colour();
    let renderer = if uses_colour { Renderer::styled() } else { Renderer::plain() };
    let renderer = (io::stdout().is_terminal() && !files.json).then_some(&renderer);

    for_each_input(&files.inputs(), Headings::NotNeeded, |input, output| {
        let findings = findings(input, options, renderer)?;
        let fails = findings.iter().any(|finding| finding.severity == Severity::Error || options.deny_warnings);
        if files.json {
            output.json_list("findings", findings.iter().map(PrintedFinding::json))?;
        } else {
            output.text(&lines(input, &findings, uses_colour))?;
        }
        Ok(Outcome { complaint: None, status: if fails { Status::Findings } else { Status::Clean } })
    })
}

fn findings(input: &Input, options: &CheckOptions, renderer: Option<&Renderer>) -> Result<Vec<PrintedFinding>> {
    let source = match input.read() {
        Ok(source) => source,
        Err(error) => {
            let Some(position) = error.downcast_ref().and_then(DecodeError::position) else { return Err(error) };
            return Ok(vec![PrintedFinding::about_encoding(position, error.to_string())]);
        }
    };
    let mut findings = Vec::new();
    if source.encoding != Encoding::Utf8 {
        let message = "the file is UTF-16, but the compiler needs UTF-8".into();
        findings.push(PrintedFinding::about_encoding(Position { line: 1, column: 1 }, message));
    }
    let document = input.parse(source.text, options.parse.layout())?;
    let mode = if options.strict { Mode::Strict } else { Mode::Lenient };
    findings.extend(check::check(&document, mode).into_iter().map(|finding| PrintedFinding {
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

fn lines(input: &Input, findings: &[PrintedFinding], uses_colour: bool) -> String {
    let (path, mut output) = (input.shown_name(), String::new());
    for PrintedFinding { severity, message, start, excerpt, .. } in findings {
        let colour = if *severity == Severity::Error { AnsiColor::Red } else { AnsiColor::Yellow };
        let style = if uses_colour { colour.on_default().bold() } else { anstyle::Style::new() };
        _ = write!(output, "{path}:{start}: {style}{severity}{style:#}: {message}\n{excerpt}");
    }
    output
}
