//! Where a command writes. Nothing holds a whole file's output.

use std::io::{self, IsTerminal, Write};
use std::sync::atomic::{AtomicBool, Ordering::Relaxed};
use std::sync::mpsc::SyncSender;

use anstream::{AutoStream, ColorChoice};
use serde::Serialize;
use tree_sitter_koka::terminal::{is_obeyed, printable};

const CHUNK: usize = 64 << 10;

#[derive(Default)]
pub struct Chunk {
    pub bytes: Vec<u8>,
    pub is_for_standard_error: bool,
}

/// The standard output of one input. It goes in chunks to the thread that prints the inputs in order.
pub struct Output {
    /// Of the input.
    name: String,
    chunk: Chunk,
    chunks: SyncSender<Chunk>,
}

impl Output {
    pub fn new(name: String, chunks: SyncSender<Chunk>) -> Self {
        Self { name, chunk: Chunk::default(), chunks }
    }

    /// All that is written from here on goes to standard error.
    pub fn switch_to_standard_error(&mut self) -> io::Result<()> {
        self.flush()?;
        self.chunk.is_for_standard_error = true;
        Ok(())
    }

    pub fn text(&mut self, text: &str) -> io::Result<()> {
        self.write_all(text.as_bytes())
    }

    /// For a text that holds the source and is usually saved to a file: it is exact, except on a terminal.
    pub fn source(&mut self, text: &str) -> io::Result<()> {
        if io::stdout().is_terminal() { self.text(&printable(text)) } else { self.text(text) }
    }

    pub fn json(&mut self, value: &(impl Serialize + ?Sized)) -> io::Result<()> {
        Ok(value.serialize(&mut serde_json::Serializer::with_formatter(self, PrintableJson))?)
    }

    /// One line of JSON: an object with the input's path and one more member, which `value` writes.
    pub fn json_line(&mut self, key: &str, value: impl FnOnce(&mut Self) -> io::Result<()>) -> io::Result<()> {
        self.text("{\"path\":")?;
        self.json(&self.name.clone())?;
        write!(self, ",\"{key}\":")?;
        value(self)?;
        self.text("}\n")
    }

    /// The same, where the member is a list.
    pub fn json_list(&mut self, key: &str, items: impl IntoIterator<Item: Serialize>) -> io::Result<()> {
        self.json_line(key, |output| {
            let mut serializer = serde_json::Serializer::with_formatter(output, PrintableJson);
            Ok(serde::Serializer::collect_seq(&mut serializer, items)?)
        })
    }
}

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        if self.chunk.bytes.len() == CHUNK {
            self.flush()?;
        }
        let taken = bytes.len().min(CHUNK - self.chunk.bytes.len());
        self.chunk.bytes.extend_from_slice(&bytes[..taken]);
        Ok(taken)
    }

    fn flush(&mut self) -> io::Result<()> {
        if self.chunk.bytes.is_empty() {
            return Ok(());
        }
        let chunk = Chunk { bytes: std::mem::take(&mut self.chunk.bytes), ..self.chunk };
        self.chunks.send(chunk).map_err(|_| io::ErrorKind::BrokenPipe.into())
    }
}

/// Also escapes the control characters that JSON leaves as they are.
struct PrintableJson;

impl serde_json::ser::Formatter for PrintableJson {
    fn write_string_fragment<W: Write + ?Sized>(&mut self, writer: &mut W, fragment: &str) -> io::Result<()> {
        if fragment.is_ascii() && !fragment.contains('\x7F') {
            return writer.write_all(fragment.as_bytes());
        }
        fragment.chars().try_for_each(|c| {
            if is_obeyed(c) { write!(writer, "\\u{:04x}", u32::from(c)) } else { write!(writer, "{c}") }
        })
    }
}

pub fn uses_colour() -> bool {
    AutoStream::choice(&io::stdout()) != ColorChoice::Never
}

/// `1 file`, or `2 files`.
pub fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

pub fn complain(message: &str) {
    _ = writeln!(io::stderr(), "koka-syntax: {message}");
}

static IS_CLOSED: AtomicBool = AtomicBool::new(false);

/// Whether the reader of standard output has closed the pipe, which is no error.
pub fn is_closed() -> bool {
    IS_CLOSED.load(Relaxed)
}

pub fn print(bytes: &[u8]) -> io::Result<()> {
    // An older Windows console needs escapes turned into calls. Anywhere else the bytes pass as they are.
    let translates = cfg!(windows) && io::stdout().is_terminal() && uses_colour();
    let choice = if translates { ColorChoice::Always } else { ColorChoice::AlwaysAnsi };
    let mut stdout = AutoStream::new(io::stdout().lock(), choice);
    match stdout.write_all(bytes).and_then(|()| stdout.flush()) {
        Err(error) if error.kind() == io::ErrorKind::BrokenPipe => IS_CLOSED.store(true, Relaxed),
        written => written?,
    }
    Ok(())
}
