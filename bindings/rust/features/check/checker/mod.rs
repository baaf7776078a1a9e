//! Checks a file again after each key, at the cost of the declaration that changed.

mod abridgement;
mod excerpt;
mod part;

use std::ops::Range;

use foldhash::HashMap;

use super::diagnosis::{self, Goal};
use super::{Finding, Mode, Report, finding, whole_file};
use crate::features::layout::TokenStream;
use crate::tree::depth::Excess;
use crate::tree::document::{Document, Layout, TooDeep};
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
    /// Those of the last version, in order.
    parts: Vec<Part>,
    /// The causes that were found in the last version, by the text that was examined.
    diagnosed: HashMap<String, Vec<Report>>,
}

/// What a [`Checker`] found.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Checked {
    /// In order, and without their fixes, which [`check`](super::check) gives.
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
            let too_deep = |placed: PlacedPart<'_>| {
                placed.part.too_deep.as_ref().map(|bytes| Excerpt::of(&[placed]).in_file(bytes))
            };
            let deep = placed(&self.parts).find_map(too_deep);
            (whole_file::correct(document, self.reports()), deep)
        } else {
            let deep = Excess::find(document.root(), &(0..document.text().len())).deep;
            (super::reports(document, &TokenStream::new(document), Goal::Causes), deep)
        };
        Checked {
            findings: reports.into_iter().filter_map(|report| finding(document, report, self.mode)).collect(),
            too_deep: document.describe(&Excess { deep, unparsed: None }),
        }
    }

    /// Brings the parts up to date. Fails for a file that is indented as a whole, since that has none.
    fn update(&mut self, text: &str) -> bool {
        let (mut rest, count) = (text, self.parts.len());
        let first =
            self.parts.iter().take_while(|part| rest.strip_prefix(&part.text).map(|it| rest = it).is_some()).count();
        let later = self.parts[first..].iter().rev();
        let last = later.take_while(|part| rest.strip_suffix(&part.text).map(|it| rest = it).is_some()).count();
        // A change can join its part to either neighbour.
        self.replace_parts(text, first.saturating_sub(1)..count - last.saturating_sub(1))
            || self.replace_parts(text, 0..count)
    }

    /// Divides afresh what the text now has in the place of some parts. Fails if that bears on the others.
    fn replace_parts(&mut self, text: &str, old: Range<usize>) -> bool {
        let length = |parts: &[Part]| parts.iter().map(|part| part.text.len()).sum::<usize>();
        let text = &text[length(&self.parts[..old.start])..text.len() - length(&self.parts[old.end..])];
        let document = Document::deferred(text, false).expect("a part is no larger than its document");
        let tokens = TokenStream::new(&document);
        let ranges = part::divide(text, &tokens);
        let ends_as_before = || ranges.last().is_some_and(|last| text[last.clone()] == self.parts[old.end - 1].text);
        if !tokens.lexemes.first().is_some_and(|first| first.column == 1 && !first.is("{"))
            || (old.start > 0 && (part::end_of_heading(&tokens) > 0 || !tokens.starts_declaration(0)))
            || (old.end < self.parts.len() && (ranges.len() < 2 || !ends_as_before()))
        {
            return false;
        }

        let take_text = |mut part: Part| (std::mem::take(&mut part.text), part);
        let mut replaced: HashMap<_, _> = self.parts.drain(old.clone()).map(take_text).collect();
        let reuse = |bytes: &Range<usize>| {
            replaced.remove_entry(&text[bytes.clone()]).map(|(text, part)| Part { text, ..part })
        };
        let reused: Vec<_> = ranges.iter().map(reuse).collect();
        let sound = replaced.into_values().map(|part| part.sound).max_by_key(|sound| sound.len()).unwrap_or_default();
        let parts = reused
            .into_iter()
            .zip(ranges)
            .map(|(part, bytes)| part.unwrap_or_else(|| Part::new(text, &tokens, bytes, &sound)));
        self.parts.splice(old.start..old.start, parts);
        true
    }

    /// The causes of what the rules have found in the parts.
    fn reports(&mut self) -> Vec<Report> {
        let parts: Vec<_> = placed(&self.parts).collect();
        let has_many_faults = self.parts.iter().filter(|part| part.needs_diagnosis).count() > MAX_FAULTY_PARTS;
        // A faulty part is diagnosed with its neighbours, since a line in the wrong column splits a declaration.
        let is_examined = |&PlacedPart { index, .. }: &PlacedPart<'_>| {
            let near = &self.parts[index.saturating_sub(1)..self.parts.len().min(index + 2)];
            has_many_faults || near.iter().any(|part| part.needs_diagnosis)
        };
        let (mut reports, mut diagnosed) = (Vec::new(), HashMap::default());
        let rows = parts.chunk_by(|a, b| is_examined(a) && is_examined(b));
        for row in rows.filter(|row| is_examined(&row[0]) || !row[0].part.reports.is_empty()) {
            let excerpt = Excerpt::of(row);
            let mut found = excerpt.reports();
            if is_examined(&row[0]) {
                found = self.diagnosed.get(&excerpt.text).cloned().unwrap_or_else(|| {
                    let document = Document::deferred(&excerpt.text, false).expect("it is no larger than its document");
                    diagnosis::explain(found, &document, &TokenStream::new(&document), Goal::Causes)
                });
                diagnosed.insert(excerpt.text.clone(), found.clone());
            }
            reports.extend(found.iter().map(|report| moved(report, |bytes| excerpt.in_file(bytes))));
        }
        self.diagnosed = diagnosed;
        reports
    }
}
