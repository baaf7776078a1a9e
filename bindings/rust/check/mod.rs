//! Finds what the compiler's lexer, layout rule and parser would reject, and names the cause.
//!
//! ```
//! use tree_sitter_koka::check::{Mode, check};
//!
//! let document = tree_sitter_koka::Document::parse("fun less(n)\n  n-1\n")?;
//! let findings = check(&document, Mode::Strict);
//! assert!(findings[0].message.contains("`n - 1`"));
//! # Ok::<(), tree_sitter_koka::document::TooLarge>(())
//! ```

mod code;
mod context;
mod declarations;
mod diagnosis;
mod effects;
mod expressions;
mod items;
mod lexical;
mod lookalikes;
mod modifiers;
mod parameters;
mod report;
mod survey;
mod targets;
mod tokens;
mod types;
mod whole_file;
mod wording;

use std::fmt;

use crate::Document;
use crate::document::Location;
use crate::layout::TokenStream;
use code::Class;
pub use code::Code;
use report::Report;

/// How to treat forms that the Koka 3.1.3 compiler rejects but another version accepts.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Mode {
    /// Those of current Koka pass, and the others are warnings.
    #[default]
    Lenient,
    /// All are errors.
    Strict,
}

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize), serde(rename_all = "lowercase"))]
pub enum Severity {
    /// The file does not compile.
    Error,
    /// The form is deprecated, belongs to another version of Koka, or cannot be what was meant.
    Warning,
}

impl fmt::Display for Severity {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str(match self {
            Self::Error => "error",
            Self::Warning => "warning",
        })
    }
}

/// One thing that is wrong.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub severity: Severity,
    /// One line, for people. The wording may change.
    pub message: String,
    /// Where it is.
    pub range: Location,
    /// Its cause, for programs.
    pub code: Code,
    /// Another place that bears on it, such as the bracket that was opened.
    pub related: Option<Box<Related>>,
}

/// A second place in a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Related {
    /// A few words on what is there.
    pub message: String,
    /// Where it is.
    pub range: Location,
}

/// The findings in a document, in order.
pub fn check(document: &Document, mode: Mode) -> Vec<Finding> {
    let tokens = TokenStream::new(document);
    let reports = diagnosis::refine(document, &tokens, survey::survey(document, &tokens));
    let finding = |report: Report| {
        Some(Finding {
            severity: mode.severity(report.class)?,
            message: wording::message(&report, document),
            code: report.code,
            related: (report.related).map(|bytes| {
                Box::new(Related { message: wording::label(report.code).into(), range: document.locate(bytes) })
            }),
            range: document.locate(report.bytes),
        })
    };
    whole_file::correct(document, reports).into_iter().filter_map(finding).collect()
}

/// What the rules find, without a search for causes: each code with the index of its lexeme.
#[cfg(feature = "format")]
pub(crate) fn sightings(document: &Document, tokens: &TokenStream<'_>) -> Vec<(Code, usize)> {
    let reports = survey::survey(document, tokens);
    reports.iter().map(|report| (report.code, tokens.index_at(report.bytes.start))).collect()
}

impl Mode {
    fn severity(self, class: Class) -> Option<Severity> {
        match (class, self) {
            (Class::Current, Self::Lenient) => None,
            (Class::Warning, _) | (Class::Dialect, Self::Lenient) => Some(Severity::Warning),
            _ => Some(Severity::Error),
        }
    }
}

impl Code {
    /// The severity that a finding with this code has, or `None` if the mode does not report it.
    ///
    /// A habit from another language is only a warning where the compiler's parser lets it pass.
    pub fn severity(self, mode: Mode) -> Option<Severity> {
        mode.severity(self.class())
    }
}
