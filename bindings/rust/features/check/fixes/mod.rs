//! Turns the edits that the rules and the diagnosis propose into fixes that can be handed over.

mod alignment;
mod clauses;
mod proof;
mod renaming;
mod rivals;
pub(super) mod spacing;
mod tabs;
mod whole_file;

use std::collections::HashSet;

use super::diagnosis::Goal;
use super::{Applicability, Report, message};
use crate::features::layout::TokenStream;
use crate::text::edit::{Edit, Replacement};
use crate::tree::document::Document;
pub(crate) use alignment::HangingBlocks;

/// The edits that mend a finding.
#[derive(Clone, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "serde", derive(serde::Serialize))]
#[non_exhaustive]
pub struct Fix {
    /// A short title, for people.
    pub message: String,
    /// Whether [`fix`] applies it. If not, it is only the likely meaning.
    pub safe: bool,
    /// In order, for [`edit::apply`](crate::text::edit::apply).
    pub edits: Vec<Edit>,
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
    /// A round leaves only the fixes that touch another, and those that it uncovers. Real code needs three.
    const MAX_ROUNDS: usize = 32;
    let mut fixed = Fixed { document: document.clone(), count: 0 };
    for _ in 0..MAX_ROUNDS {
        let tokens = TokenStream::new(&fixed.document);
        let mut reports = super::reports(&fixed.document, &tokens, Goal::Causes);
        reports.retain(is_safe);
        complete(&fixed.document, &tokens, &mut reports);
        let blocks = HangingBlocks::new(fixed.document.code(), &tokens);
        let candidates: Vec<_> = reports.iter().filter(|report| is_safe(report) && !report.fix.is_empty()).collect();
        let Some(proved) = proof::batches(&fixed.document, &tokens, &blocks, candidates).next() else { break };
        fixed = Fixed { document: proved.document, count: fixed.count + proved.reports.len() };
    }
    fixed
}

/// The fix of each report, if it has one.
pub(super) fn offer(document: &Document, tokens: &TokenStream<'_>, reports: &mut [Report]) -> Vec<Option<Fix>> {
    complete(document, tokens, reports);
    if reports.iter().all(|report| report.fix.is_empty()) {
        return vec![None; reports.len()];
    }
    let blocks = HangingBlocks::new(document.code(), tokens);
    let candidates = reports.iter().filter(|report| is_safe(report) && !report.fix.is_empty()).collect();
    let proved = proof::batches(document, tokens, &blocks, candidates).flat_map(|batch| batch.reports);
    let proved: HashSet<_> = proved.map(|report| (report.code, report.bytes.start)).collect();

    let offer = |report: &Report| {
        let (safe, (_, title)) = (is_safe(report), report.code.entry().fix?);
        let is_offered = !report.fix.is_empty() && (!safe || proved.contains(&(report.code, report.bytes.start)));
        let locate = |edit: Replacement| Edit { range: document.locate(edit.bytes), text: edit.text };
        is_offered.then(|| Fix {
            message: message::fill(title, report, document),
            safe,
            edits: blocks.realign(report.fix.clone()).into_iter().map(locate).collect(),
        })
    };
    reports.iter().map(offer).collect()
}

fn is_safe(report: &Report) -> bool {
    report.code.fix() == Some(Applicability::Safe) && !report.is_fix_in_doubt
}

/// Adds the edits that depend on the whole file, and takes away those that must not be made.
fn complete(document: &Document, tokens: &TokenStream<'_>, reports: &mut [Report]) {
    whole_file::propose(document, tokens, reports);
    let text = document.code();
    let line_break = if document.text().contains("\r\n") { "\r\n" } else { "\n" };
    for report in reports {
        let is_misread = || is_safe(report) && whole_file::item_around(document, report.bytes.start).has_error();
        let is_harmful = |edit: &Replacement| drops_comment(text, tokens, edit) || touches_prose(document, edit);
        if report.fix.is_empty()
            || report.code.fix().is_none()
            || !Replacement::are_ordered(&report.fix)
            || report.fix.iter().any(is_harmful)
            || is_misread()
        {
            report.fix.clear();
        }
        report.fix.retain(|edit| text[edit.bytes.clone()] != edit.text);
        for edit in report.fix.iter_mut().filter(|edit| edit.text.starts_with('\n')) {
            let indentation = " ".repeat(message::fence_indentation(document, edit.bytes.start));
            edit.text.replace_range(..1, &format!("{line_break}{indentation}"));
        }
    }
}

/// Whether an edit takes in a whole comment, and does not write it again.
fn drops_comment(text: &str, tokens: &TokenStream<'_>, edit: &Replacement) -> bool {
    let lexemes = tokens.index_at(edit.bytes.start)..=tokens.index_at(edit.bytes.end);
    let gaps =
        lexemes.map(|index| tokens.end_before(index).max(edit.bytes.start)..tokens.start_of(index).min(edit.bytes.end));
    gaps.filter_map(|gap| text.get(gap)).any(|gap| gap.contains('/') && !edit.text.contains(gap.trim()))
}

/// In the code of a literate file, prose looks like white space.
fn touches_prose(document: &Document, edit: &Replacement) -> bool {
    let written = document.text().as_bytes()[edit.bytes.clone()].iter();
    written
        .zip(&document.code().as_bytes()[edit.bytes.clone()])
        .any(|(written, read)| written != read && *read != b'\r')
}
