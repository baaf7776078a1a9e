//! Runs a command on many inputs in parallel, and prints the results in order.

use std::io::Write;
use std::sync::mpsc::{self, Receiver};

use anyhow::Result;
use tree_sitter_koka::Document;
use tree_sitter_koka::source::DecodeError;
use tree_sitter_koka::terminal::printable;

use super::input::Input;
use super::output::{Chunk, Output, complain, is_closed, print};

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
pub struct Outcome {
    /// For standard error.
    pub complaint: Option<String>,
    pub status: Status,
}

impl Outcome {
    pub fn noting_syntax_errors(input: &Input, document: &Document) -> Self {
        let complaint = format!("{} has syntax errors; `koka-syntax check` lists them", input.shown_name());
        if document.root().has_error() {
            Self { complaint: Some(complaint), status: Status::Findings }
        } else {
            Self::default()
        }
    }
}

/// Whether the output of several files needs their names above it.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Headings {
    Needed,
    NotNeeded,
}

impl Headings {
    pub fn unless(is_self_describing: bool) -> Self {
        if is_self_describing { Self::NotNeeded } else { Self::Needed }
    }
}

pub fn for_each_input(
    inputs: &[Input],
    headings: Headings,
    command: impl Fn(&Input, &mut Output) -> Result<Outcome> + Sync,
) -> Result<Status> {
    // These bound the output that waits in memory, and the work that a closed pipe wastes.
    const BATCH: usize = 256;
    const WAITING_CHUNKS: usize = 16;

    let has_headings = headings == Headings::Needed && inputs.len() > 1;
    let mut status = Status::Clean;
    for batch in inputs.chunks(BATCH).take_while(|_| !is_closed()) {
        // The inputs start in order, so the one that is being printed never waits for a thread.
        rayon::in_place_scope_fifo(|scope| {
            let mut started = Vec::new();
            for input in batch {
                let (to_chunks, chunks) = mpsc::sync_channel(WAITING_CHUNKS);
                let (to_outcome, outcome) = mpsc::channel();
                let command = &command;
                scope.spawn_fifo(move |_| {
                    let mut output = Output::new(input.name(), to_chunks);
                    let result =
                        command(input, &mut output).and_then(|outcome| Ok(output.flush().map(|()| outcome)?));
                    _ = to_outcome.send(result.unwrap_or_else(|error| failure(input, &error)));
                });
                started.push((input, chunks, outcome));
            }
            for (input, chunks, outcome) in started.into_iter().take_while(|_| !is_closed()) {
                let heading = has_headings.then(|| format!("==> {} <==\n", input.shown_name()));
                status = status.max(print_one(heading, &chunks, &outcome)?);
            }
            anyhow::Ok(())
        })?;
    }
    Ok(status)
}

fn print_one(mut heading: Option<String>, chunks: &Receiver<Chunk>, outcome: &Receiver<Outcome>) -> Result<Status> {
    let has_heading = heading.is_some();
    let mut print_heading = || heading.take().map_or(Ok(()), |heading| print(heading.as_bytes()));
    let mut ends_line = true;
    for Chunk { bytes, is_for_standard_error } in chunks {
        if is_for_standard_error {
            _ = std::io::stderr().write_all(&bytes);
            continue;
        }
        print_heading()?;
        print(&bytes)?;
        ends_line = bytes.ends_with(b"\n");
    }
    let outcome = outcome.recv()?;
    if outcome.status != Status::Failure {
        print_heading()?;
    }
    if has_heading && !ends_line {
        print(b"\n")?;
    }
    if let Some(complaint) = outcome.complaint.filter(|_| !is_closed()) {
        complain(&complaint);
    }
    Ok(outcome.status)
}

fn failure(input: &Input, error: &anyhow::Error) -> Outcome {
    let place = error.downcast_ref().and_then(DecodeError::position).map(|at| format!(":{at}")).unwrap_or_default();
    let complaint = format!("{}{place}: {}", input.shown_name(), printable(&error.to_string()));
    Outcome { complaint: Some(complaint), status: Status::Failure }
}
