//! Formats Koka in one style, and proves that the result is the same program.
//!
//! ```
//! use tree_sitter_koka::format::{Options, format};
//!
//! let document = tree_sitter_koka::Document::parse("fun add( a:int,b:int ):int\n    a+b")?;
//! assert_eq!(format(&document, Options::default())?, "fun add(a : int, b : int) : int\n  a + b\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod alignment;
mod breaking;
mod comments;
mod draft;
mod edits;
mod indentation;
mod literate;
mod open_block;
mod output;
mod passes;
mod proof;
mod protection;
mod renumbering;
mod rows;
mod ruler;
mod rules;
mod source_faults;
mod syntax;

use crate::features::check::{self, Code, Finding};
use crate::tree::document::{Document, MAX_BYTES, Position, TooDeep};

pub use edits::{edits, edits_in_range};
use syntax::Syntax;

/// The one choice of style.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Options {
    /// The columns beyond which a line is broken.
    pub width: usize,
}

impl Options {
    /// The width unless another is given.
    pub const DEFAULT_WIDTH: usize = 100;

    /// The style at another width.
    pub const fn with_width(width: usize) -> Self {
        Self { width }
    }
}

impl Default for Options {
    fn default() -> Self {
        Self::with_width(Self::DEFAULT_WIDTH)
    }
}

/// Why there is no formatted text.
#[derive(Clone, Debug, PartialEq, Eq, thiserror::Error)]
#[non_exhaustive]
pub enum FormatError {
    /// A syntax error.
    #[error("{}", .0.message)]
    Syntax(Finding),
    /// A line of a literate file starts in the indentation that the compiler drops.
    #[error("this line is indented less than its fence, so the compiler drops its start")]
    LeftOfFence(Position),
    /// The compiler and the grammar read the source differently here, and [`check`](check::check) does not say why.
    #[error("the compiler does not read this as the grammar does; put spaces between its symbols, or join its lines")]
    Ambiguous(Position),
    /// Formatting would add or remove lines above a `#line` directive, and the compiler would then read this differently.
    #[error("the compiler would read this line differently once formatted, because of a `#line` directive above it")]
    Renumbered(Position),
    /// The tree is past the limit of depth.
    #[error(transparent)]
    TooDeep(#[from] TooDeep),
    /// The text grew beyond [`MAX_BYTES`] at this place.
    #[error("formatted, the text up to here would be larger than the limit of {} MiB", MAX_BYTES >> 20)]
    TooLarge(Position),
    /// The result was not the same program.
    #[error("formatting would change the {what} here; this is a fault of the formatter, please report it")]
    Fault {
        /// For people: `tree`, `comments` and the like.
        what: &'static str,
        /// Where in the source the two part.
        position: Position,
    },
}

impl FormatError {
    /// Its place in the source.
    pub fn position(&self) -> Position {
        match self {
            Self::Syntax(finding) => finding.range.start,
            Self::TooDeep(error) => error.range.start,
            Self::LeftOfFence(position)
            | Self::Ambiguous(position)
            | Self::Renumbered(position)
            | Self::TooLarge(position)
            | Self::Fault { position, .. } => *position,
        }
    }
}

/// The formatted text of a document. Only white space differs, and line ends keep their kind.
///
/// Whatever the grammar reads is formatted, even if [`check`](check::check) rejects it, but for two cases: indentation
/// that nothing takes, and text that the compiler would read differently once it is formatted.
pub fn format(document: &Document, options: Options) -> Result<String, FormatError> {
    let is_rejected = || syntax_error(document, 0).is_some();
    let result = if let Some(offset) = source_faults::first_error(document) {
        Err(Refusal(RefusalReason::Source, offset))
    } else if document.is_literate() {
        document.check_depth()?;
        literate::format(document, |program, margin| {
            format_program(program, &|offset| options.width.saturating_sub(margin(offset)), is_rejected)
        })
    } else {
        document.check_depth()?;
        format_program(document, &|_| options.width, is_rejected)
    };
    let text = result.map_err(|Refusal(cause, offset)| {
        let position = document.position(offset);
        match cause {
            RefusalReason::Source => {
                syntax_error(document, offset).map_or(FormatError::Ambiguous(position), FormatError::Syntax)
            }
            RefusalReason::LeftOfFence => FormatError::LeftOfFence(position),
            RefusalReason::TooLarge => FormatError::TooLarge(position),
            RefusalReason::Differs(what) => FormatError::Fault { what, position },
        }
    })?;
    match renumbering::first_change(document, &text) {
        Some(offset) => Err(FormatError::Renumbered(document.position(offset))),
        None => Ok(text),
    }
}

/// A [`FormatError`] whose place is still an offset.
struct Refusal(RefusalReason, usize);

enum RefusalReason {
    Source,
    LeftOfFence,
    TooLarge,
    Differs(&'static str),
}

fn format_program(
    document: &Document,
    width_at: &dyn Fn(usize) -> usize,
    is_rejected: impl Fn() -> bool,
) -> Result<String, Refusal> {
    let in_source = |offset| Refusal(RefusalReason::Source, offset);
    if let Some(offset) = source_faults::first_error(document) {
        return Err(in_source(offset));
    }
    let syntax = Syntax::new(document);
    if let Some(offset) = source_faults::stray_block(&syntax).filter(|_| is_rejected()) {
        return Err(in_source(offset));
    }

    let text = passes::rewrite(&syntax, width_at).map_err(|offset| Refusal(RefusalReason::TooLarge, offset))?;
    if text != document.text() {
        let output = Document::parse_with(text.as_str(), document.layout());
        let output = output.map_err(|_| Refusal(RefusalReason::TooLarge, document.text().len()))?;

        proof::compare(document, &syntax, &output)
            .map_err(|fault| source_faults::first_disagreement(document, &syntax).map_or(fault, in_source))?;
    }
    Ok(text)
}

/// The error nearest to an offset, but for a tab that formatting would mend.
fn syntax_error(document: &Document, offset: usize) -> Option<Finding> {
    check::nearest_error(document, offset).filter(|error| error.code != Code::Tab || document.root().has_error())
}
