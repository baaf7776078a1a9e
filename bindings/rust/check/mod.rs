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

mod context;
mod declarations;
mod effects;
mod expressions;
mod items;
mod lexical;
mod modifiers;
mod parameters;
mod syntax_errors;
mod targets;
mod types;

use std::fmt;

use crate::Document;
use crate::document::Location;
use crate::layout::TokenStream;
use context::{Class, Context};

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
    /// The form is deprecated, or belongs to another version of Koka.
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
}

/// The findings in a document, in order.
pub fn check(document: &Document, mode: Mode) -> Vec<Finding> {
    let tokens = TokenStream::new(document);
    let mut context = Context::new(document, &tokens);
    lexical::report_faults(&mut context);
    let mut agreement = lexical::Agreement::default();
    let unclosed = syntax_errors::unclosed_brackets(&context);

    for visit in document.nodes() {
        context.enter(visit);
        agreement.compare(&mut context, visit.node);
        if syntax_errors::is_fault(visit.node) {
            syntax_errors::report(&mut context, visit.node, &unclosed);
        } else if visit.node.is_named() && !context.is_inside_error() {
            for rules in [
                items::check,
                modifiers::check,
                declarations::check,
                targets::check,
                effects::check,
                parameters::check,
                expressions::check,
                types::check,
            ] {
                rules(&mut context, visit.node);
            }
        }
    }
    agreement.finish(&mut context);

    let finding = |(class, range, message)| {
        let is_warning = class == Class::Deprecated || (class == Class::Dialect && mode == Mode::Lenient);
        Finding { severity: if is_warning { Severity::Warning } else { Severity::Error }, message, range }
    };
    context
        .into_reports()
        .into_iter()
        .filter(|(class, ..)| *class != Class::Current || mode == Mode::Strict)
        .map(finding)
        .collect()
}
