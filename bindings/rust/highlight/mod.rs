//! Syntax highlighting: as spans, for a terminal, or as HTML.
//!
//! ```
//! let spans = tree_sitter_koka::highlight::spans("val x = 1")?;
//! assert_eq!((spans[0].bytes.clone(), spans[0].capture()), (0..3, "keyword.declaration"));
//! # Ok::<(), tree_sitter_koka::highlight::HighlightError>(())
//! ```

mod html;
mod theme;

use std::fmt::Write;
use std::ops::Range;
use std::sync::LazyLock;

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};

use crate::document::TooLarge;
use crate::source::printable;
pub use html::{Classes, html_fragment, html_page, stylesheet};
use theme::{STYLES, Style};

/// Why a text could not be highlighted. A syntax error is never a reason.
#[derive(Debug, thiserror::Error)]
#[non_exhaustive]
pub enum HighlightError {
    /// The text is too large.
    #[error(transparent)]
    TooLarge(#[from] TooLarge),
    /// tree-sitter-highlight failed.
    #[error(transparent)]
    Highlighter(#[from] tree_sitter_highlight::Error),
}

/// Text of one colour.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Span {
    /// Offsets into the text.
    pub bytes: Range<usize>,
    style: &'static Style,
}

impl Span {
    /// The name of the capture in the highlights query, such as `function.call`.
    pub fn capture(&self) -> &'static str {
        self.style.capture
    }
}

static CONFIGURATION: LazyLock<HighlightConfiguration> = LazyLock::new(|| {
    let (highlights, locals) = (crate::HIGHLIGHTS_QUERY, crate::LOCALS_QUERY);
    let mut configuration = HighlightConfiguration::new(crate::LANGUAGE.into(), "koka", highlights, "", locals)
        .expect("the highlights and locals queries are valid");
    configuration.configure(&STYLES.iter().map(|style| style.capture).collect::<Vec<_>>());
    configuration
});

/// The spans of a text, in order and without overlap. White space is in none.
pub fn spans(text: &str) -> Result<Vec<Span>, HighlightError> {
    TooLarge::check(text.len())?;
    let mut highlighter = Highlighter::new();
    let (mut spans, mut styles) = (Vec::new(), Vec::new());
    for event in highlighter.highlight(&CONFIGURATION, text.as_bytes(), None, None, |_| None)? {
        match event? {
            HighlightEvent::HighlightStart(highlight) => styles.push(&STYLES[highlight.0]),
            HighlightEvent::HighlightEnd => _ = styles.pop(),
            HighlightEvent::Source { start, end } => {
                spans.extend(styles.last().map(|&style| Span { bytes: start..end, style }));
            }
        }
    }
    Ok(spans)
}

/// The whole text in pieces, each with its style if it has one. A line break is a piece of its own,
/// so that no style runs over one.
fn pieces(text: &str) -> Result<Vec<(&str, Option<&'static Style>)>, HighlightError> {
    let mut pieces = Vec::new();
    let mut add = |bytes: Range<usize>, style| {
        for line in text[bytes].split_inclusive('\n') {
            let content = line.strip_suffix("\r\n").or(line.strip_suffix('\n')).unwrap_or(line);
            pieces.extend([(content, style), (&line[content.len()..], None)]);
        }
    };
    let mut done = 0;
    for span in spans(text)? {
        add(done..span.bytes.start, None);
        done = span.bytes.end;
        add(span.bytes, Some(span.style));
    }
    add(done..text.len(), None);
    pieces.retain(|(piece, _)| !piece.is_empty());
    Ok(pieces)
}

/// The text with a terminal's 16 colours, and with its own control characters made harmless.
///
/// ```
/// assert_eq!(tree_sitter_koka::highlight::ansi("1")?, "\x1B[36m1\x1B[0m");
/// # Ok::<(), tree_sitter_koka::highlight::HighlightError>(())
/// ```
pub fn ansi(text: &str) -> Result<String, HighlightError> {
    let mut coloured = String::new();
    for (piece, style) in pieces(text)? {
        let colour = style.map(|style| style.terminal).unwrap_or_default();
        _ = write!(coloured, "{colour}{}{colour:#}", printable(piece));
    }
    Ok(coloured)
}
