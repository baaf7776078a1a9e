//! The `format` subcommand.

use std::io::{self, IsTerminal, Write};
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicUsize, Ordering::Relaxed};

use anyhow::{Result, anyhow};
use clap::Args;
use clap::builder::RangedU64ValueParser;
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::format::{self, FormatError, Options};
use tree_sitter_koka::source;
use tree_sitter_koka::terminal::printable;

use crate::arguments::Stdin;
use crate::diff;
use crate::inputs::{self, Input};
use crate::output::{Output, is_closed, print};
use crate::replace::replace;
use crate::run::{Headings, Report, Status, for_each_input};

#[derive(Args)]
pub struct FormatOptions {
    /// Files, folders to search for *.kk, *.kk.md and *.kk.mdk, or - for standard input to standard output
    #[arg(required = true)]
    paths: Vec<PathBuf>,
    #[command(flatten)]
    stdin: Stdin,
    /// Write nothing: list the files that would change, and exit with 1 if there are any
    #[arg(long)]
    check: bool,
    /// Write nothing: print the changes for `patch -p0`, and exit with 1 if there are any
    #[arg(long)]
    diff: bool,
    /// Break the lines that are longer than this
    #[arg(long, value_name = "COLUMNS", default_value_t = Options::DEFAULT_WIDTH)]
    #[arg(value_parser = RangedU64ValueParser::<usize>::new().range(1..=u16::MAX.into()))]
    width: usize,
}

impl FormatOptions {
    fn is_dry_run(&self) -> bool {
        self.check || self.diff
    }
}

pub fn format(options: &FormatOptions) -> Result<Status> {
    let inputs = inputs::find_to_rewrite(&options.paths, &options.stdin);
    let (changed, unchanged) = (AtomicUsize::new(0), AtomicUsize::new(0));
    let status =
        for_each_input(&inputs, Headings::NotNeeded, |input, output| match format_one(input, options, output) {
            Ok(changes) => {
                if changes { &changed } else { &unchanged }.fetch_add(1, Relaxed);
                let status = if changes && options.is_dry_run() { Status::Findings } else { Status::Clean };
                Ok(Report { complaint: None, status })
            }
            Err(error) => error.downcast().map(|error| refusal(input, &error)),
        })?;

    // Once the reader has left, the other files are not visited.
    if !is_closed() && !inputs.iter().any(|input| matches!(input, Input::Stdin(_))) {
        let summary = summary(options, changed.into_inner(), unchanged.into_inner(), inputs.len());
        if options.is_dry_run() {
            _ = io::stderr().write_all(summary.as_bytes());
        } else {
            print(summary.as_bytes())?;
        }
    }
    Ok(status)
}

/// Returns whether the formatted text differs.
fn format_one(input: &Input, options: &FormatOptions, output: &mut Output) -> Result<bool> {
    let bytes = input.bytes()?;
    let encoding = Encoding::of(&bytes)?;
    let document = input.parse(encoding.decode(&bytes), Layout::On)?;
    let formatted = format::format(&document, Options::with_width(options.width))?;
    let changes = formatted != document.text();
    match input {
        _ if options.is_dry_run() && !changes => {}
        _ if options.diff => {
            output.source(&diff::unified(input.path().unwrap_or(Path::new("<stdin>")), document.text(), &formatted))?;
        }
        _ if options.check => writeln!(output, "{}", input.shown_name())?,
        Input::Stdin(_) if io::stdout().is_terminal() => output.source(&formatted)?,
        Input::Stdin(_) => output.write_all(&encoding.encode(formatted))?,
        Input::File(path) if changes => {
            replace(path, &bytes, &encoding.encode(formatted)).map_err(|error| anyhow!("{error:#}"))?;
        }
        _ => {}
    }
    Ok(changes)
}

fn refusal(input: &Input, error: &FormatError) -> Report {
    let is_syntax_error = matches!(error, FormatError::Syntax(_) | FormatError::LeftOfFence(_));
    let complaint = format!("{}:{}: error: {}", input.shown_name(), error.position(), printable(&error.to_string()));
    Report { complaint: Some(complaint), status: if is_syntax_error { Status::Findings } else { Status::Failure } }
}

fn summary(options: &FormatOptions, changed: usize, unchanged: usize, all: usize) -> String {
    let files = |count| format!("{count} file{}", if count == 1 { "" } else { "s" });
    let verb = if options.is_dry_run() { "would change" } else { "changed" };
    let refused = match all - changed - unchanged {
        0 => String::new(),
        refused => format!(", {refused} could not be formatted"),
    };
    format!("{} {verb}, {unchanged} already formatted{refused}\n", files(changed))
}

/// Unlike [`source::decode`], this keeps the byte-order mark and the line ends in the text.
#[derive(Clone, Copy)]
enum Encoding {
    Utf8,
    Utf16 { is_big_endian: bool },
}

impl Encoding {
    fn of(bytes: &[u8]) -> Result<Self> {
        let is_utf8 = source::decode(bytes)?.encoding == source::Encoding::Utf8;
        Ok(if is_utf8 { Self::Utf8 } else { Self::Utf16 { is_big_endian: bytes.starts_with(&[0xFE]) } })
    }

    fn decode(self, bytes: &[u8]) -> String {
        let Self::Utf16 { is_big_endian } = self else { return String::from_utf8_lossy(bytes).into_owned() };
        let unit = if is_big_endian { u16::from_be_bytes } else { u16::from_le_bytes };
        String::from_utf16_lossy(&bytes.as_chunks().0.iter().copied().map(unit).collect::<Vec<_>>())
    }

    fn encode(self, text: String) -> Vec<u8> {
        let Self::Utf16 { is_big_endian } = self else { return text.into_bytes() };
        text.encode_utf16().flat_map(if is_big_endian { u16::to_be_bytes } else { u16::to_le_bytes }).collect()
    }
}
