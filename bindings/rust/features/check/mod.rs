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

mod checker;
mod codes;
mod diagnosis;
mod fixes;
mod lines;
mod lists;
mod message;
mod names;
mod report;
mod rules;
mod spacing;
mod spelling;
mod tokens;
mod types;
mod whole_file;

use std::fmt;

use crate::features::layout::TokenStream;
use crate::program::Module;
use crate::program::resolved::ResolvedFile;
use crate::tree::document::{Document, Location};
pub use checker::{Checked, Checker};
pub use codes::{Applicability, Code};
use codes::{Category, Trait};
use diagnosis::Goal;
pub use fixes::Fix;
#[cfg(feature = "names")]
pub(crate) use fixes::same_syntax::replace_names;
pub use names::{NameChecker, NameFindings, Unchecked};
use report::Report;
#[cfg(feature = "assist")]
pub(crate) use {lines::adapt_line_breaks, names::missing_imports::add_import, names::module_paths};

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
    /// The edits that mend it, if they are known.
    pub fix: Option<Box<Fix>>,
    /// Further fixes that are as likely as that one, such as each other qualifier for an ambiguous name.
    #[cfg_attr(feature = "serde", serde(skip_serializing_if = "Vec::is_empty"))]
    pub other_fixes: Vec<Fix>,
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
    /// Its file, if that is not the one that was checked.
    #[cfg_attr(feature = "serde", serde(rename = "path", skip_serializing_if = "Option::is_none"))]
    pub module: Option<Module>,
}

/// The findings in a document, in order, each with its fix if it has one.
pub fn check(document: &Document, mode: Mode) -> Vec<Finding> {
    let tokens = TokenStream::new(document);
    findings_with_fixes(document, &tokens, None, reports(document, &tokens, Goal::Fixes), mode)
}

/// The file is the same document with its names resolved, if its program is known.
fn findings_with_fixes(
    document: &Document,
    tokens: &TokenStream<'_>,
    file: Option<&ResolvedFile<'_>>,
    mut reports: Vec<Report>,
    mode: Mode,
) -> Vec<Finding> {
    reports.retain(|report| mode.severity(report.category).is_some());
    let fixes = fixes::offer(document, tokens, file, &mut reports);
    let mut findings = Vec::new();
    for (report, fix) in reports.into_iter().zip(fixes) {
        let other_fixes = fix.iter().flat_map(|first| fixes::others(first, &report, document)).collect();
        if let Some(finding) = finding(document, report, mode) {
            findings.push(Finding { fix: fix.map(Box::new), other_fixes, ..finding });
        }
    }
    findings
}

/// The result of [`fix`].
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Fixed {
    /// With the new text.
    pub document: Document,
    /// How many findings were fixed.
    pub count: usize,
}

/// Applies the safe fixes until none is left. The result has no finding that the source had not.
///
/// ```
/// let document = tree_sitter_koka::Document::parse("public fun sign(n) if (n < 0) -1 else 1")?;
/// let fixed = tree_sitter_koka::check::fix(&document);
/// assert_eq!((fixed.document.text(), fixed.count), ("pub fun sign(n) if (n < 0) then -1 else 1", 2));
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
pub fn fix(document: &Document) -> Fixed {
    fix_in_rounds(document, |document, tokens| {
        fixes::apply_safe(document, tokens, None, reports(document, tokens, Goal::Causes))
    })
}

/// A round gives the new document and the number of its fixes, or `None` if nothing is left to fix.
fn fix_in_rounds(
    document: &Document,
    round: impl Fn(&Document, &TokenStream<'_>) -> Option<(Document, usize)>,
) -> Fixed {
    /// A round leaves only the fixes that touch another, and those that it uncovers. Real code needs three.
    const MAX_ROUNDS: usize = 32;
    let mut fixed = Fixed { document: document.clone(), count: 0 };
    for _ in 0..MAX_ROUNDS {
        let Some((document, count)) = round(&fixed.document, &TokenStream::new(&fixed.document)) else { break };
        fixed = Fixed { document, count: fixed.count + count };
    }
    fixed
}

/// Runs both stages, and then corrects what depends on the rest of the file.
fn reports(document: &Document, tokens: &TokenStream<'_>, goal: Goal) -> Vec<Report> {
    whole_file::correct(document, diagnosis::explain(rules::apply(document, tokens), document, tokens, goal))
}

/// What the rules find, without a search for causes: each code with the index of its lexeme.
fn unexplained_findings(document: &Document, tokens: &TokenStream<'_>) -> Vec<(Code, usize)> {
    rules::apply(document, tokens).iter().map(|report| (report.code, tokens.index_at(report.bytes.start))).collect()
}

/// The findings of a rewritten text that its source does not have. Both have the same number of lexemes.
pub(crate) fn new_findings(
    (source, before): (&Document, &TokenStream<'_>),
    (result, after): (&Document, &TokenStream<'_>),
) -> Vec<(Code, usize)> {
    let known = std::cell::LazyCell::new(|| foldhash::HashSet::from_iter(unexplained_findings(source, before)));
    unexplained_findings(result, after).into_iter().filter(|finding| !known.contains(finding)).collect()
}

/// The error nearest to an offset, and a tab only if there is no other. Searches for no more causes than that takes.
#[cfg(feature = "format")]
pub(crate) fn nearest_error(document: &Document, offset: usize) -> Option<Finding> {
    let reports = reports(document, &TokenStream::new(document), Goal::ErrorNearest(offset));
    let errors = reports.into_iter().filter(|report| report.category.is_error());
    let nearest = errors.min_by_key(|error| (error.code == Code::Tab, error.bytes.start.abs_diff(offset)));
    finding(document, nearest?, Mode::Lenient)
}

fn finding(document: &Document, report: Report, mode: Mode) -> Option<Finding> {
    let related = |bytes| {
        let module = report.related_module.clone();
        let range = match &module {
            Some(module) => module.summary().document().locate(bytes),
            None => document.locate(bytes),
        };
        Related { message: report.code.entry().label.into(), range, module }
    };
    Some(Finding {
        severity: mode.severity(report.category)?,
        message: message::fill(report.code.wording(), &report, document),
        code: report.code,
        related: report.related.clone().map(related).map(Box::new),
        range: document.locate(report.bytes),
        fix: None,
        other_fixes: Vec::new(),
    })
}

impl Mode {
    fn severity(self, category: Category) -> Option<Severity> {
        match (category, self) {
            (Category::Newer, Self::Lenient) => None,
            (Category::Warning, _) | (Category::Rejected, Self::Lenient) => Some(Severity::Warning),
            _ => Some(Severity::Error),
        }
    }
}

impl Code {
    /// The severity that a finding with this code has, or `None` if the mode does not report it.
    ///
    /// A habit from another language is only a warning where the compiler's parser lets it pass.
    pub fn severity(self, mode: Mode) -> Option<Severity> {
        mode.severity(self.entry().category)
    }
}
