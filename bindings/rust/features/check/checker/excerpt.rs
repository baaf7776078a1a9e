//! Joins neighbouring parts into one text, and finds the way back from a place in that text to the file.

use std::ops::Range;

use super::part::Part;
use crate::features::check::Report;

/// A part, together with where it is in the file.
#[derive(Clone, Copy)]
pub(super) struct PlacedPart<'a> {
    pub part: &'a Part,
    pub index: usize,
    /// This is the offset of the part in the file.
    start: usize,
}

pub(super) fn placed(parts: &[Part]) -> Vec<PlacedPart<'_>> {
    let mut placed = Vec::with_capacity(parts.len());
    let mut start = 0;
    for (index, part) in parts.iter().enumerate() {
        placed.push(PlacedPart { part, index, start });
        start += part.text.len();
    }
    placed
}

/// The abridged texts of neighbouring parts, one after the other.
pub(super) struct Excerpt<'a> {
    pub text: String,
    /// Each part comes with its offset in the text.
    parts: Vec<(usize, PlacedPart<'a>)>,
}

impl<'a> Excerpt<'a> {
    pub fn of(row: &[PlacedPart<'a>]) -> Self {
        let (mut text, mut parts) = (String::new(), Vec::new());
        for &placed in row {
            parts.push((text.len(), placed));
            text += &placed.part.short.text;
        }
        Self { text, parts }
    }

    /// Gives what the rules have found in the parts, with offsets into the excerpt's text.
    pub fn reports(&self) -> Vec<Report> {
        let mut reports = Vec::new();
        for &(shift, placed) in &self.parts {
            for report in &placed.part.reports {
                reports.push(moved(report, |bytes| shift + bytes.start..shift + bytes.end));
            }
        }
        reports
    }

    /// Gives the place in the file of a range of the excerpt. An empty range stays with what is before it.
    pub fn in_file(&self, bytes: &Range<usize>) -> Range<usize> {
        self.offset_in_file(bytes.start, bytes.is_empty())..self.offset_in_file(bytes.end, true)
    }

    /// Between two parts, an end belongs to the first and a start belongs to the second.
    fn offset_in_file(&self, offset: usize, is_end: bool) -> usize {
        let passed = self.parts.partition_point(|&(shift, _)| shift + usize::from(is_end) <= offset);
        let (shift, placed) = self.parts[passed.saturating_sub(1)];
        placed.start + placed.part.short.original(offset - shift, is_end)
    }
}

/// Copies a report, and gives each of its ranges a new place.
pub(super) fn moved(report: &Report, place: impl Fn(&Range<usize>) -> Range<usize>) -> Report {
    Report { bytes: place(&report.bytes), related: report.related.as_ref().map(place), ..report.clone() }
}
