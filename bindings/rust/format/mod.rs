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
mod draft;
mod indentation;
mod literate;
mod output;
mod passes;
mod proof;
mod protection;
mod rules;
mod syntax;

use crate::Document;
use crate::check::{Finding, Mode, Severity, check};
use crate::document::{MAX_BYTES, Position, TooDeep};
use crate::kinds::Kind;
use syntax::{Node, Syntax};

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
    /// The first syntax error.
    #[error("{}", .0.message)]
    Syntax(Finding),
    /// A line of a literate file starts in the indentation that the compiler drops.
    #[error("this line is indented less than its fence, so the compiler drops its start")]
    LeftOfFence(Position),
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
            Self::LeftOfFence(position) | Self::TooLarge(position) | Self::Fault { position, .. } => *position,
        }
    }
}

/// The formatted text of a document. Only white space differs, and line ends keep their kind.
///
/// Whatever the grammar reads is formatted, even if [`check`] rejects it, but for two cases: indentation
/// that nothing takes, and text that the compiler would read differently once it is formatted.
pub fn format(document: &Document, options: Options) -> Result<String, FormatError> {
    let result = if document.root().has_error() {
        Err(Failure::Differs("tree", 0))
    } else {
        document.check_depth()?;
        let is_rejected = || syntax_error(document).is_some();
        if document.is_literate() {
            literate::format(document, |program, margin| {
                format_program(program, &|offset| options.width.saturating_sub(margin(offset)), is_rejected)
            })
        } else {
            format_program(document, &|_| options.width, is_rejected)
        }
    };
    result.map_err(|failure| match failure {
        Failure::Differs(what, offset) => syntax_error(document)
            .map_or(FormatError::Fault { what, position: document.position(offset) }, FormatError::Syntax),
        Failure::TooLarge(offset) => FormatError::TooLarge(document.position(offset)),
        Failure::LeftOfFence(offset) => FormatError::LeftOfFence(document.position(offset)),
    })
}

/// A [`FormatError`] whose place is still an offset.
enum Failure {
    /// The fault is the source's if that has a syntax error, and otherwise the formatter's.
    Differs(&'static str, usize),
    TooLarge(usize),
    LeftOfFence(usize),
}

fn format_program(
    document: &Document,
    width_at: &dyn Fn(usize) -> usize,
    is_rejected: impl Fn() -> bool,
) -> Result<String, Failure> {
    let syntax = Syntax::new(document);
    if document.root().has_error() || (syntax.nodes().any(is_stray_block) && is_rejected()) {
        return Err(Failure::Differs("tree", 0));
    }
    let text = passes::rewrite(&syntax, width_at).map_err(Failure::TooLarge)?;
    if text != document.text() {
        let output = Document::parse_with(text.as_str(), document.layout());
        proof::compare(document, &syntax, &output.map_err(|_| Failure::TooLarge(document.text().len()))?)?;
    }
    Ok(text)
}

fn is_stray_block(node: Node<'_>) -> bool {
    use Kind::*;
    node.is(Block) && matches!(node.parent().kind(), SourceFile | Block | ModuleBody | MatchBody | HandlerBody)
}

/// The first error, but for a tab that formatting would mend.
fn syntax_error(document: &Document) -> Option<Finding> {
    let mut errors = check(document, Mode::Lenient);
    errors.retain(|finding| finding.severity == Severity::Error);
    let is_tab = |finding: &&Finding| document.text().get(finding.range.bytes.clone()) == Some("\t");
    let unmended = errors.iter().find(|finding| !is_tab(finding));
    unmended.or(errors.first().filter(|_| document.root().has_error())).cloned()
}
