//! Turns the edits that the rules and the diagnosis propose into fixes that can be handed over.

mod alignment;
mod clauses;
mod proof;
mod proposals;
mod qualified_uses;
mod renaming;
mod rivals;
pub(super) mod same_syntax;
mod tabs;
mod top_level;

use std::collections::HashSet;

use super::{Applicability, Code, Report, lines, message};
use crate::features::layout::TokenStream;
use crate::program::resolved::ResolvedFile;
use crate::text::edit::{Edit, Replacement};
use crate::tree::document::Document;
use alignment::HangingBlocks;

/// The edits that mend a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Fix {
    /// A short title, for people.
    pub message: String,
    /// Whether [`fix`](super::fix) applies it. If not, it is only the likely meaning.
    pub safe: bool,
    /// In order, for [`edit::apply`](crate::text::edit::apply).
    pub edits: Vec<Edit>,
}

/// Applies as many safe fixes as can be proved together. Gives the new document and their number, unless that is none.
pub(super) fn apply_safe(
    document: &Document,
    tokens: &TokenStream<'_>,
    file: Option<&ResolvedFile<'_>>,
    mut reports: Vec<Report>,
) -> Option<(Document, usize)> {
    reports.retain(is_safe);
    complete(document, tokens, file, &mut reports);
    let blocks = HangingBlocks::new(document.code(), tokens);
    let proved = proof::batches(document, tokens, &blocks, with_safe_edits(&reports)).next()?;
    Some((proved.document, proved.reports.len()))
}

/// The fix of each report, if it has one.
pub(super) fn offer(
    document: &Document,
    tokens: &TokenStream<'_>,
    file: Option<&ResolvedFile<'_>>,
    reports: &mut [Report],
) -> Vec<Option<Fix>> {
    complete(document, tokens, file, reports);
    if reports.iter().all(|report| report.fix.is_empty()) {
        return vec![None; reports.len()];
    }
    let blocks = HangingBlocks::new(document.code(), tokens);
    let mut proved = HashSet::new();
    for batch in proof::batches(document, tokens, &blocks, with_safe_edits(reports)) {
        proved.extend(batch.reports.iter().map(|report| (report.code, report.bytes.start)));
    }

    let offer = |report: &Report| {
        let (safe, (_, title)) = (is_safe(report), report.code.entry().fix?);
        let is_offered = !report.fix.is_empty() && (!safe || proved.contains(&(report.code, report.bytes.start)));
        is_offered.then(|| Fix {
            message: message::fill(title, report, document),
            safe,
            edits: document.locate_edits(blocks.realign(report.fix.clone())),
        })
    };
    reports.iter().map(offer).collect()
}

/// The further fixes of a report, which differ from its first only in their text.
pub(super) fn others(first: &Fix, report: &Report, document: &Document) -> Vec<Fix> {
    let Some(((_, title), edit)) = report.code.entry().fix.zip(first.edits.first()) else { return Vec::new() };
    let other = |text: &String| Fix {
        message: message::fill(title, &report.code.at(report.bytes.clone()).with("fix", text), document),
        safe: false,
        edits: vec![Edit { range: edit.range.clone(), text: text.clone() }],
    };
    report.other_fixes.iter().map(other).collect()
}

fn is_safe(report: &Report) -> bool {
    report.code.fix() == Some(Applicability::Safe) && !report.is_fix_in_doubt
}

fn with_safe_edits(reports: &[Report]) -> Vec<&Report> {
    reports.iter().filter(|report| is_safe(report) && !report.fix.is_empty()).collect()
}

/// Adds the edits that depend on the whole file, and takes away those that must not be made.
fn complete(document: &Document, tokens: &TokenStream<'_>, file: Option<&ResolvedFile<'_>>, reports: &mut [Report]) {
    proposals::propose(document, tokens, file, reports);
    let text = document.code();
    for report in reports {
        if let Some(file) = file.filter(|_| report.code == Code::DuplicateDeclaration && is_safe(report)) {
            report.is_fix_in_doubt = qualified_uses::has_qualified_use(file, report.bytes.start);
        }
        let is_misread = || is_safe(report) && document.item_around(report.bytes.start).has_error();
        let is_harmful = |edit: &Replacement| {
            (drops_comment(text, tokens, edit) && !report.code.is_unused()) || document.has_prose(edit.bytes.clone())
        };
        if report.fix.is_empty()
            || report.code.fix().is_none()
            || !Replacement::are_ordered(&report.fix)
            || report.fix.iter().any(is_harmful)
            || is_misread()
        {
            report.fix.clear();
        }
        report.fix.retain(|edit| text[edit.bytes.clone()] != edit.text);
        report.fix.iter_mut().for_each(|edit| lines::adapt_line_breaks(document, edit));
    }
}

/// Whether an edit takes in a whole comment, and does not write it again.
fn drops_comment(text: &str, tokens: &TokenStream<'_>, edit: &Replacement) -> bool {
    for index in tokens.index_at(edit.bytes.start)..=tokens.index_at(edit.bytes.end) {
        // Between two lexemes, a slash can only belong to a comment.
        let gap = tokens.end_before(index).max(edit.bytes.start)..tokens.start_of(index).min(edit.bytes.end);
        if text.get(gap).is_some_and(|gap| gap.contains('/') && !edit.text.contains(gap.trim())) {
            return true;
        }
    }
    false
}
