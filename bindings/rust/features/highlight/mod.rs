//! Syntax highlighting: as spans, for a terminal, or as HTML.
//!
//! ```
//! let document = tree_sitter_koka::Document::parse("val x = 1")?;
//! let highlights = tree_sitter_koka::highlight::Highlights::new(&document);
//! let first = &highlights.spans()[0];
//! assert_eq!((first.bytes.clone(), first.capture()), (0..3, "keyword.declaration"));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```
//!
//! The functions that take a text parse it and do the same. A snippet that has `...` or `…` in place of some code gets the
//! colours that it would have if it were whole.

mod ellipses;
pub(crate) mod html;
mod spans;
mod theme;

use std::fmt::Write;
use std::ops::Range;

use crate::text::size::TooLarge;
use crate::text::terminal::printable;
use crate::tree::depth::{Excess, TooDeep};
use crate::tree::document::Document;
use crate::tree::scopes::Scopes;
use ellipses::FilledSnippet;
pub use html::{Classes, html_fragment, html_page, stylesheet};
use theme::CaptureStyle;

/// Why a text could not be highlighted. A syntax error is never a reason.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum HighlightError {
    /// The text is too large.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// Never returned. It stays for the programs that name it.
    #[error(transparent)]
    Highlighter(#[from] tree_sitter_highlight::Error),
}

/// Text of one colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    /// Offsets into the text.
    pub bytes: Range<usize>,
    style: &'static CaptureStyle,
}

impl Span {
    /// The name of the capture in the highlights query, such as `function.call`.
    pub fn capture(&self) -> &'static str {
        self.style.capture
    }
}

/// The colours of a document, or of a range of it, from the tree that it already has.
#[derive(Clone, Debug)]
pub struct Highlights<'a> {
    text: &'a str,
    bytes: Range<usize>,
    spans: Vec<Span>,
    uncoloured: Option<TooDeep>,
}

impl<'a> Highlights<'a> {
    /// Highlights a whole document.
    pub fn new(document: &'a Document) -> Self {
        Self::in_range(document, 0..document.text().len())
    }

    /// Highlights a range of bytes, widened to whole characters and cut at the end of the text.
    ///
    /// The spans are those of the whole document, cut at the ends of the range.
    pub fn in_range(document: &'a Document, bytes: Range<usize>) -> Self {
        let text = document.text();
        let start = (0..=bytes.start.min(text.len())).rfind(|&at| text.is_char_boundary(at)).unwrap_or(0);
        let end = (bytes.end.max(start)..text.len()).find(|&at| text.is_char_boundary(at)).unwrap_or(text.len());
        Self::with_scopes(document, start..end, None)
    }

    /// The range is one of whole characters. A caller that has the document's scopes saves a walk over its tree.
    pub(crate) fn with_scopes(document: &'a Document, bytes: Range<usize>, scopes: Option<&Scopes<'_>>) -> Self {
        let filled = FilledSnippet::of(document);
        let parsed = filled.as_ref().map_or(document, |it| &it.document);
        let excess = Excess::find(parsed.root(), &bytes);
        let mut spans = match scopes.filter(|_| filled.is_none()) {
            Some(scopes) => spans::spans(parsed, scopes, &bytes, &excess),
            None => spans::spans(parsed, &Scopes::around(parsed, bytes.clone()), &bytes, &excess),
        };
        if let Some(filled) = &filled {
            filled.restore_ellipses(&mut spans, &bytes);
        }
        Self { text: document.text(), bytes, spans, uncoloured: document.describe(&excess) }
    }

    /// The spans, in order and without overlap. White space and a literate file's prose are in none.
    pub fn spans(&self) -> &[Span] {
        &self.spans
    }

    /// The first place that was left without colour because it is past the limits, if there is one.
    pub fn uncoloured(&self) -> Option<&TooDeep> {
        self.uncoloured.as_ref()
    }

    /// The text with a terminal's 16 colours, and with its own control characters made harmless.
    pub fn ansi(&self) -> String {
        let mut coloured = String::new();
        self.for_each_piece(|piece, style| {
            let colour = style.map(|style| style.terminal).unwrap_or_default();
            _ = write!(coloured, "{colour}{}{colour:#}", printable(piece));
        });
        coloured
    }

    /// Visits the text in pieces, each with its style if it has one. A line break is a piece of its
    /// own, so that no style runs over one.
    fn for_each_piece(&self, mut visit: impl FnMut(&str, Option<&'static CaptureStyle>)) {
        let mut add = |bytes: Range<usize>, style| {
            for line in self.text[bytes].split_inclusive('\n') {
                let content = line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(line);
                let pieces = [(content, style), (&line[content.len()..], None)];
                pieces
                    .into_iter()
                    .filter(|(piece, _)| !piece.is_empty())
                    .for_each(|(piece, style)| visit(piece, style));
            }
        };
        let mut done = self.bytes.start;
        for span in &self.spans {
            add(done..span.bytes.start, None);
            add(span.bytes.clone(), Some(span.style));
            done = span.bytes.end;
        }
        add(done..self.bytes.end, None);
    }
}

/// The spans of a text, in order and without overlap. White space is in none.
pub fn spans(text: &str) -> Result<Vec<Span>, HighlightError> {
    Ok(Highlights::new(&Document::parse(text)?).spans)
}

/// The text with a terminal's 16 colours, and with its own control characters made harmless.
///
/// ```
/// assert_eq!(tree_sitter_koka::highlight::ansi("1")?, "\x1B[36m1\x1B[0m");
/// # Ok::<(), tree_sitter_koka::highlight::HighlightError>(())
/// ```
pub fn ansi(text: &str) -> Result<String, HighlightError> {
    Ok(Highlights::new(&Document::parse(text)?).ansi())
}
