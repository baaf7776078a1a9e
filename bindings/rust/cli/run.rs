//! Runs a command on many inputs in parallel, and prints the results in order.

use std::io::{self, Write};
use std::path::PathBuf;

use anstream::{AutoStream, ColorChoice};
use anyhow::Result;
use rayon::prelude::*;
use tree_sitter_koka::source::{DecodeError, printable};

use crate::inputs::{self, Input};

/// The exit status. A run has the worst of its files.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Clean = 0,
    Findings = 1,
    Failure = 2,
}

/// What a command has to say about one input.
#[derive(Default)]
pub struct Report {
    pub output: String,
    pub complaint: Option<String>,
    pub status: Status,
}

impl From<String> for Report {
    fn from(output: String) -> Self {
        Self { output, ..Self::default() }
    }
}

/// Whether the output of several files needs their names above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Headings {
    Needed,
    NotNeeded,
}

pub fn uses_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

/// The input's name for a person: on one line, and safe to print.
pub fn shown_name(input: &Input) -> String {
    printable(&input.name()).replace('\n', "␊")
}

pub fn complain(message: &str) {
    _ = writeln!(io::stderr(), "koka-syntax: {message}");
}

/// One line of JSON: an object with the input's path and one more member.
pub fn json_line(input: &Input, key: &str, value: &impl serde::Serialize) -> Result<String> {
    Ok(json_line_of_text(input, key, &serde_json::to_string(value)?))
}

pub fn json_line_of_text(input: &Input, key: &str, json: &str) -> String {
    let line = format!("{{\"path\":{},\"{key}\":{json}}}\n", serde_json::Value::from(input.name()));
    // JSON leaves some control characters as they are, and they can only be inside its strings.
    if printable(&line) == line {
        return line;
    }
    let escape = |c: char| {
        if printable(c.encode_utf8(&mut [0; 4])).starts_with(c) { c.into() } else { format!("\\u{:04x}", u32::from(c)) }
    };
    line.chars().map(escape).collect()
}

pub fn for_each_input(
    paths: &[PathBuf],
    headings: Headings,
    command: impl Fn(&Input) -> Result<Report> + Sync,
) -> Result<Status> {
    // Bounds the output that waits in memory, and the work that a closed pipe wastes.
    const BATCH: usize = 256;

    let inputs = inputs::find(paths);
    if inputs.is_empty() {
        complain("found no *.kk files");
    }
    let mut status = Status::Clean;
    for batch in inputs.chunks(BATCH) {
        let reports: Vec<_> =
            batch.par_iter().map(|input| command(input).unwrap_or_else(|error| failure(input, &error))).collect();
        for (input, report) in batch.iter().zip(reports) {
            status = status.max(report.status);
            let has_heading = headings == Headings::Needed && inputs.len() > 1 && report.status != Status::Failure;
            let heading = if has_heading { format!("==> {} <==\n", shown_name(input)) } else { String::new() };
            let ending =
                if has_heading && !report.output.is_empty() && !report.output.ends_with('\n') { "\n" } else { "" };
            if !print(&[&heading, &report.output, ending])? {
                return Ok(status);
            }
            if let Some(complaint) = report.complaint {
                complain(&complaint);
            }
        }
    }
    Ok(status)
}

/// Returns false if the reader has closed the pipe, which is no error.
pub fn print(parts: &[&str]) -> io::Result<bool> {
    let mut stdout = io::stdout().lock();
    match parts.iter().try_for_each(|part| stdout.write_all(part.as_bytes())).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => Ok(false),
        written => written.map(|()| true),
    }
}

fn failure(input: &Input, error: &anyhow::Error) -> Report {
    let place = error.downcast_ref().and_then(DecodeError::position).map(|at| format!(":{at}")).unwrap_or_default();
    let complaint = format!("{}{place}: {}", shown_name(input), printable(&error.to_string()));
    Report { output: String::new(), complaint: Some(complaint), status: Status::Failure }
}
