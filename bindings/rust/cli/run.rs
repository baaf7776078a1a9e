//! Runs a command on many inputs in parallel, and prints the results in order.

use std::io::Write;
use std::sync::mpsc::{self, Receiver};

use anyhow::Result;
use tree_sitter_koka::source::DecodeError;
use tree_sitter_koka::terminal::printable;

use crate::inputs::Input;
use crate::output::{Output, complain, is_closed, print};

/// The exit status. A run has the worst of its files.
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Status {
    #[default]
    Clean = 0,
    Findings = 1,
    Failure = 2,
}

/// How a command ended for one input.
#[derive(Default)]
pub struct Report {
    /// For standard error.
    pub complaint: Option<String>,
    pub status: Status,
}

/// Whether the output of several files needs their names above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Headings {
    Needed,
    NotNeeded,
}

pub fn for_each_input(
    inputs: &[Input],
    headings: Headings,
    command: impl Fn(&Input, &mut Output) -> Result<Report> + Sync,
) -> Result<Status> {
    // These bound the output that waits in memory, and the work that a closed pipe wastes.
    const BATCH: usize = 256;
    const WAITING_CHUNKS: usize = 16;

    let has_headings = headings == Headings::Needed && inputs.len() > 1;
    let mut status = Status::Clean;
    for batch in inputs.chunks(BATCH).take_while(|_| !is_closed()) {
        // The inputs start in order, so the one that is being printed never waits for a thread.
        rayon::in_place_scope_fifo(|scope| {
            let start = |input| {
                let ((to_chunks, chunks), (to_report, report)) = (mpsc::sync_channel(WAITING_CHUNKS), mpsc::channel());
                let command = &command;
                scope.spawn_fifo(move |_| {
                    let mut output = Output::new(to_chunks);
                    let outcome = command(input, &mut output).and_then(|report| Ok(output.flush().map(|()| report)?));
                    _ = to_report.send(outcome.unwrap_or_else(|error| failure(input, &error)));
                });
                (input, chunks, report)
            };
            let started: Vec<_> = batch.iter().map(start).collect();
            for (input, chunks, report) in started.into_iter().take_while(|_| !is_closed()) {
                let heading = has_headings.then(|| format!("==> {} <==\n", input.shown_name()));
                status = status.max(print_one(heading, &chunks, &report)?);
            }
            anyhow::Ok(())
        })?;
    }
    Ok(status)
}

fn print_one(mut heading: Option<String>, chunks: &Receiver<Vec<u8>>, report: &Receiver<Report>) -> Result<Status> {
    let has_heading = heading.is_some();
    let mut print_heading = || heading.take().map_or(Ok(()), |heading| print(heading.as_bytes()));
    let mut ends_line = true;
    for chunk in chunks {
        print_heading()?;
        print(&chunk)?;
        ends_line = chunk.ends_with(b"\n");
    }
    let report = report.recv()?;
    if report.status != Status::Failure {
        print_heading()?;
    }
    if has_heading && !ends_line {
        print(b"\n")?;
    }
    if let Some(complaint) = report.complaint.filter(|_| !is_closed()) {
        complain(&complaint);
    }
    Ok(report.status)
}

fn failure(input: &Input, error: &anyhow::Error) -> Report {
    let place = error.downcast_ref().and_then(DecodeError::position).map(|at| format!(":{at}")).unwrap_or_default();
    let complaint = format!("{}{place}: {}", input.shown_name(), printable(&error.to_string()));
    Report { complaint: Some(complaint), status: Status::Failure }
}
