//! One version of a file, and the translation of places in it.

use std::ops::Range;
use std::path::{Path, PathBuf};
use std::sync::atomic::{AtomicBool, AtomicU64, Ordering};
use std::sync::{Arc, OnceLock};

use gen_lsp_types::{self as lsp, TextDocumentContentChangeEvent as Change, Uri};
use tree_sitter_koka::document::TooLarge;
use tree_sitter_koka::edit::Edit;
use tree_sitter_koka::position::{ProtocolLines, Unit};
use tree_sitter_koka::{Document, literate};
use url::Url;

use super::changes;

/// It is parsed afresh when a request first needs its tree. With a syntax error in it, a tree that was
/// edited step by step would depend on the steps.
pub struct Snapshot {
    pub uri: Uri,
    /// `None` for a file that is not open.
    pub version: Option<i32>,
    /// No other snapshot has the same.
    pub stamp: u64,
    /// A text that is too large is kept, since later changes may shorten it.
    contents: Result<Document, (TooLarge, String)>,
    is_literate: bool,
    unit: Unit,
    lines: OnceLock<ProtocolLines>,
    /// All versions of the file share it.
    was_on_disk: Arc<AtomicBool>,
}

pub fn path_of(uri: &Uri) -> Option<PathBuf> {
    Url::parse(&uri.0).ok().filter(|url| url.scheme() == "file")?.to_file_path().ok()
}

pub fn uri_of(path: &Path) -> Uri {
    let Ok(url) = Url::from_file_path(path) else { return path.display().to_string().into() };
    // `Url` leaves these in a path, as browsers do. RFC 3986 forbids them, and some editors reject them.
    let escaped = url.path().replace('[', "%5B").replace(']', "%5D").replace('|', "%7C").replace('^', "%5E");
    format!("{}{escaped}", &url[..url::Position::BeforePath]).into()
}

impl Snapshot {
    pub fn opened(item: lsp::TextDocumentItem, unit: Unit) -> Self {
        let is_literate = literate::is_literate(&item.uri.0)
            || matches!(item.language_id.to_string().as_str(), "markdown" | "koka-literate");
        let file = Self::new(item.uri, Some(item.version), item.text, is_literate, unit);
        file.note_presence(path_of(&file.uri).is_some_and(|path| path.exists()));
        file
    }

    pub fn of_closed_file(uri: Uri, document: Document, unit: Unit) -> Self {
        let is_literate = document.is_literate();
        Self {
            uri,
            version: None,
            stamp: 0,
            contents: Ok(document),
            is_literate,
            unit,
            lines: OnceLock::new(),
            was_on_disk: Arc::default(),
        }
    }

    fn new(uri: Uri, version: Option<i32>, text: String, is_literate: bool, unit: Unit) -> Self {
        let contents = match TooLarge::check(text.len()) {
            Ok(()) => Document::deferred(text, is_literate).map_err(|error| (error, String::new())),
            Err(error) => Err((error, text)),
        };
        static COUNT: AtomicU64 = AtomicU64::new(1);
        let stamp = COUNT.fetch_add(1, Ordering::Relaxed);
        Self { uri, version, stamp, contents, is_literate, unit, lines: OnceLock::new(), was_on_disk: Arc::default() }
    }

    pub fn changed(&self, version: i32, changes: Vec<Change>) -> Self {
        let text = match &changes[..] {
            // One key makes one change, for which a rope is not worth building.
            [Change::TextDocumentContentChangePartial(part)] => {
                let bytes = self.bytes(part.range);
                [&self.text()[..bytes.start], &part.text, &self.text()[bytes.end..]].concat()
            }
            _ => changes::apply(self.text(), changes, self.unit),
        };
        let changed = Self::new(self.uri.clone(), Some(version), text, self.is_literate, self.unit);
        Self { was_on_disk: Arc::clone(&self.was_on_disk), ..changed }
    }

    /// Takes whether the file is on the disk now, and gives that back.
    pub fn note_presence(&self, is_on_disk: bool) -> bool {
        self.was_on_disk.fetch_or(is_on_disk, Ordering::Relaxed);
        is_on_disk
    }

    /// Whether it has been there at some time since it was opened.
    pub fn was_on_disk(&self) -> bool {
        self.was_on_disk.load(Ordering::Relaxed)
    }

    pub fn document(&self) -> Result<&Document, TooLarge> {
        self.contents.as_ref().map_err(|&(error, _)| error)
    }

    pub fn text(&self) -> &str {
        self.contents.as_ref().map_or_else(|(_, text)| text.as_str(), Document::text)
    }

    pub fn lines(&self) -> &ProtocolLines {
        self.lines.get_or_init(|| ProtocolLines::new(self.text(), self.unit))
    }

    pub fn offset(&self, position: lsp::Position) -> usize {
        self.bytes(lsp::Range::new(position, position)).start
    }

    pub fn bytes(&self, range: lsp::Range) -> Range<usize> {
        bytes_in(self.lines(), range)
    }

    pub fn position(&self, offset: usize) -> lsp::Position {
        self.range(&(offset..offset)).start
    }

    pub fn range(&self, bytes: &Range<usize>) -> lsp::Range {
        range_in(self.lines(), bytes)
    }

    pub fn location(&self, bytes: &Range<usize>) -> lsp::Location {
        lsp::Location::new(self.uri.clone(), self.range(bytes))
    }

    pub fn text_edits(&self, edits: &[Edit]) -> Vec<lsp::TextEdit> {
        edits.iter().map(|edit| lsp::TextEdit::new(self.range(&edit.range.bytes), edit.text.clone())).collect()
    }
}

pub fn range_in(lines: &ProtocolLines, bytes: &Range<usize>) -> lsp::Range {
    let [start, end] = [bytes.start, bytes.end].map(|offset| {
        let (line, units) = lines.position(offset);
        lsp::Position::new(line as u32, units as u32)
    });
    lsp::Range::new(start, end)
}

/// A range whose ends are the wrong way round is turned.
pub fn bytes_in(lines: &ProtocolLines, range: lsp::Range) -> Range<usize> {
    let [start, end] = [range.start, range.end].map(|it| lines.offset(it.line as usize, it.character as usize));
    start.min(end)..start.max(end)
}
