//! One version of a file, and the translation of places in it.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::OnceLock;

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change, Uri};
use tree_sitter_koka::document::TooLarge;
use tree_sitter_koka::edit::Edit;
use tree_sitter_koka::position::{ProtocolLines, Unit};
use tree_sitter_koka::{Document, literate};
use url::Url;

/// It is parsed afresh when a request first needs its tree. With a syntax error in it, a tree that was
/// edited step by step would depend on the steps.
#[derive(Clone)]
pub struct Snapshot {
    pub uri: Uri,
    /// `None` for a file that is not open.
    pub version: Option<i32>,
    /// A text that is too large is kept, since later changes may shorten it.
    contents: Result<Document, (TooLarge, String)>,
    is_literate: bool,
    unit: Unit,
    lines: OnceLock<ProtocolLines>,
}

pub fn path_of(uri: &Uri) -> Option<PathBuf> {
    Url::parse(&uri.0).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()
}

impl Snapshot {
    pub fn opened(item: lsp::TextDocumentItem, unit: Unit) -> Self {
        let is_literate = literate::is_literate(&item.uri.0)
            || matches!(item.language_id.to_string().as_str(), "markdown" | "koka-literate");
        Self::new(item.uri, Some(item.version), item.text, is_literate, unit)
    }

    /// An editor does not count a byte-order mark.
    pub fn of_file(path: &Path, text: &str, unit: Unit) -> Option<Self> {
        let uri = String::from(Url::from_file_path(path).ok()?).into();
        let text = text.strip_prefix('\u{FEFF}').unwrap_or(text);
        Some(Self::new(uri, None, text.to_owned(), literate::is_literate(path), unit))
    }

    fn new(uri: Uri, version: Option<i32>, text: String, is_literate: bool, unit: Unit) -> Self {
        let contents = match TooLarge::check(text.len()) {
            Ok(()) => Document::deferred(text, is_literate).map_err(|error| (error, String::new())),
            Err(error) => Err((error, text)),
        };
        Self { uri, version, contents, is_literate, unit, lines: OnceLock::new() }
    }

    pub fn changed(&self, version: i32, changes: Vec<Change>) -> Self {
        let mut text = self.text().to_owned();
        for (index, change) in changes.into_iter().enumerate() {
            match change {
                Change::TextDocumentContentChangeWholeDocument(whole) => text = whole.text,
                Change::TextDocumentContentChangePartial(part) if index == 0 => {
                    text.replace_range(self.bytes(part.range), &part.text);
                }
                Change::TextDocumentContentChangePartial(part) => {
                    text.replace_range(bytes_in(&ProtocolLines::new(&text, self.unit), part.range), &part.text);
                }
            }
        }
        Self::new(self.uri.clone(), Some(version), text, self.is_literate, self.unit)
    }

    pub fn document(&self) -> Result<&Document, TooLarge> {
        self.contents.as_ref().map_err(|&(error, _)| error)
    }

    fn text(&self) -> &str {
        self.contents.as_ref().map_or_else(|(_, text)| text.as_str(), Document::text)
    }

    fn lines(&self) -> &ProtocolLines {
        self.lines.get_or_init(|| ProtocolLines::new(self.text(), self.unit))
    }

    pub fn offset(&self, position: lsp::Position) -> usize {
        self.bytes(lsp::Range::new(position, position)).start
    }

    pub fn bytes(&self, range: lsp::Range) -> Range<usize> {
        bytes_in(self.lines(), range)
    }

    pub fn position(&self, offset: usize) -> lsp::Position {
        let (line, units) = self.lines().position(offset);
        lsp::Position::new(line as u32, units as u32)
    }

    pub fn range(&self, bytes: &Range<usize>) -> lsp::Range {
        lsp::Range::new(self.position(bytes.start), self.position(bytes.end))
    }

    pub fn location(&self, bytes: &Range<usize>) -> lsp::Location {
        lsp::Location::new(self.uri.clone(), self.range(bytes))
    }

    pub fn text_edits(&self, edits: &[Edit]) -> Vec<lsp::TextEdit> {
        edits.iter().map(|edit| lsp::TextEdit::new(self.range(&edit.range.bytes), edit.text.clone())).collect()
    }
}

/// A range whose ends are the wrong way round is turned.
fn bytes_in(lines: &ProtocolLines, range: lsp::Range) -> Range<usize> {
    let [start, end] = [range.start, range.end].map(|it| lines.offset(it.line as usize, it.character as usize));
    start.min(end)..start.max(end)
}
