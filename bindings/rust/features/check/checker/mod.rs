//! Checks a file again after each key, at the cost of the declaration that changed.
//!
//! The file is cut into parts, each of which is one declaration. A part keeps what the rules found in it for as long
//! as its text stays the same.

mod abridgement;
mod excerpt;
mod part;

use std::ops::Range;
use std::sync::Arc;

use foldhash::HashMap;

use super::diagnosis::{self, Goal};
use super::{Finding, Mode, Report, finding, whole_file};
use crate::features::layout::TokenStream;
use crate::tree::depth::Excess;
use crate::tree::document::{Document, Layout, TooDeep};
use abridgement::SoundPassages;
use excerpt::{Excerpt, PlacedPart, moved, placed};
use part::Part;

/// With more faulty parts than this, the file is diagnosed as one, within one budget.
const MAX_FAULTY_PARTS: usize = 16;

/// Checks one version of a file after another. It parses each declaration on its own, and only if its text is new.
///
/// In a very long declaration it also passes over the items that were sound before.
///
/// ```
/// use tree_sitter_koka::Document;
/// use tree_sitter_koka::check::{Checker, Mode};
///
/// let mut checker = Checker::new(Mode::Lenient);
/// for (text, count) in [("val a = 1\nval b = f(", 1), ("val a = 1\nval b = f(a)", 0)] {
///     assert_eq!(checker.check(&Document::deferred(text, false)?).findings.len(), count);
/// }
/// # Ok::<(), tree_sitter_koka::document::TooLarge>(())
/// ```
#[derive(Debug, Default)]
pub struct Checker {
    mode: Mode,
    /// These are the parts of the last version, in order.
    parts: Vec<Part>,
    /// These are the causes that were found in the last version. The key is the text that was examined.
    diagnosed: HashMap<String, Vec<Report>>,
}

/// What a [`Checker`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// The findings are in order. They lack their fixes, which [`check`](super::check) gives.
    pub findings: Vec<Finding>,
    /// The first place that is nested too deeply to be highlighted or formatted.
    pub too_deep: Option<TooDeep>,
}

impl Checker {
    /// A checker that has seen nothing yet.
    pub fn new(mode: Mode) -> Self {
        Self { mode, ..Self::default() }
    }

    /// Checks the next version. Pass a [deferred](Document::deferred) document, since its tree is seldom needed.
    pub fn check(&mut self, document: &Document) -> Checked {
        let is_plain = !document.is_literate() && document.layout() == Layout::On;
        let (reports, deep) = if is_plain && self.update(document.text()) {
            (whole_file::correct(document, self.reports()), self.first_too_deep())
        } else {
            let deep = Excess::find(document.root(), &(0..document.text().len())).deep;
            (super::reports(document, &TokenStream::new(document), Goal::Causes), deep)
        };
        Checked {
            findings: reports.into_iter().filter_map(|report| finding(document, report, self.mode)).collect(),
            too_deep: document.describe(&Excess { deep, unparsed: None }),
        }
    }

    /// Brings the parts up to date. This fails for a file that is indented as a whole, since that has no parts.
    fn update(&mut self, text: &str) -> bool {
        let count = self.parts.len();
        let (same_at_start, same_at_end) = self.count_unchanged_parts(text);
        // A change can join its part to either neighbour, so those two are divided again as well.
        let changed = same_at_start.saturating_sub(1)..count - same_at_end.saturating_sub(1);
        self.replace_parts(text, changed) || self.replace_parts(text, 0..count)
    }

    /// Counts the parts with which the new text still starts, and then those with which the rest of it still ends.
    fn count_unchanged_parts(&self, text: &str) -> (usize, usize) {
        let mut rest = text;
        let mut at_start = 0;
        for part in &self.parts {
            let Some(after) = rest.strip_prefix(&part.text) else { break };
            rest = after;
            at_start += 1;
        }
        let mut at_end = 0;
        for part in self.parts[at_start..].iter().rev() {
            let Some(before) = rest.strip_suffix(&part.text) else { break };
            rest = before;
            at_end += 1;
        }
        (at_start, at_end)
    }

    /// Replaces the `old` parts with those that the file now has in their place.
    /// This fails, and changes nothing, if the new text would change how the other parts are read.
    fn replace_parts(&mut self, file: &str, old: Range<usize>) -> bool {
        let length = |parts: &[Part]| parts.iter().map(|part| part.text.len()).sum::<usize>();
        let text = &file[length(&self.parts[..old.start])..file.len() - length(&self.parts[old.end..])];
        let document = Document::deferred(text, false).expect("a part is no larger than its document");
        let tokens = TokenStream::new(&document);
        let ranges = part::divide(text, &tokens);

        let starts_at_margin = tokens.lexemes.first().is_some_and(|first| first.column == 1 && !first.is("{"));
        if !starts_at_margin {
            return false;
        }
        // The text must neither go on with the declaration above it, nor belong to the file's heading.
        if old.start > 0 && (part::end_of_heading(&tokens) > 0 || !tokens.starts_declaration(0)) {
            return false;
        }
        // If the last part is still a part of its own, no comment or string has run on into the parts below it.
        if old.end < self.parts.len() {
            let ends_as_before =
                matches!(&ranges[..], [_, .., last] if text[last.clone()] == self.parts[old.end - 1].text);
            if !ends_as_before {
                return false;
            }
        }

        let mut replaced = HashMap::default();
        for mut part in self.parts.drain(old.clone()) {
            replaced.insert(std::mem::take(&mut part.text), part);
        }
        let mut reused = Vec::new();
        for bytes in &ranges {
            reused.push(replaced.remove_entry(&text[bytes.clone()]).map(|(text, part)| Part { text, ..part }));
        }
        // Of the parts that are gone, the longest is most likely the earlier version of a long new one.
        let sound: Arc<SoundPassages> =
            replaced.into_values().map(|part| part.sound).max_by_key(|sound| sound.len()).unwrap_or_default();
        let mut parts = Vec::new();
        for (part, bytes) in reused.into_iter().zip(ranges) {
            parts.push(part.unwrap_or_else(|| Part::new(text, &tokens, bytes, &sound)));
        }
        self.parts.splice(old.start..old.start, parts);
        true
    }

    /// Finds the first place in the file that is nested too deeply.
    fn first_too_deep(&self) -> Option<Range<usize>> {
        for placed in placed(&self.parts) {
            if let Some(bytes) = &placed.part.too_deep {
                return Some(Excerpt::of(&[placed]).in_file(bytes));
            }
        }
        None
    }

    /// Finds the causes of what the rules have found in the parts, and gives them with their places in the file.
    fn reports(&mut self) -> Vec<Report> {
        let parts = placed(&self.parts);
        let has_many_faults = self.parts.iter().filter(|part| part.needs_diagnosis).count() > MAX_FAULTY_PARTS;
        // A faulty part is diagnosed with its neighbours, since a line in the wrong column splits a declaration.
        let is_examined = |&PlacedPart { index, .. }: &PlacedPart<'_>| {
            let near = &self.parts[index.saturating_sub(1)..self.parts.len().min(index + 2)];
            has_many_faults || near.iter().any(|part| part.needs_diagnosis)
        };
        let mut reports = Vec::new();
        let mut diagnosed = HashMap::default();
        // A row is either a run of parts that are examined together, or one part that needs no diagnosis.
        for row in parts.chunk_by(|a, b| is_examined(a) && is_examined(b)) {
            let needs_diagnosis = is_examined(&row[0]);
            if !needs_diagnosis && row[0].part.reports.is_empty() {
                continue;
            }
            let excerpt = Excerpt::of(row);
            let found = if needs_diagnosis { self.causes_in(&excerpt) } else { excerpt.reports() };
            for report in &found {
                reports.push(moved(report, |bytes| excerpt.in_file(bytes)));
            }
            if needs_diagnosis {
                diagnosed.insert(excerpt.text, found);
            }
        }
        self.diagnosed = diagnosed;
        reports
    }

    /// Diagnoses an excerpt, unless the last version had one with the same text.
    fn causes_in(&self, excerpt: &Excerpt<'_>) -> Vec<Report> {
        if let Some(causes) = self.diagnosed.get(&excerpt.text) {
            return causes.clone();
        }
        let document = Document::deferred(&excerpt.text, false).expect("an excerpt is no larger than its document");
        diagnosis::explain(excerpt.reports(), &document, &TokenStream::new(&document), Goal::Causes)
    }
}
