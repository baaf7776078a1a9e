//! Neighbouring parts as one text, and the way back from a place in that to the file.

use std::ops::Range;

use super::part::Part;
use crate::features::check::Report;

#[derive(Clone, Copy)]
pub(super) struct PlacedPart<'a> {
    pub part: &'a Part,
    pub index: usize,
    /// Its offset in the file.
    start: usize,
}

pub(super) fn placed(parts: &[Part]) -> impl Iterator<Item = PlacedPart<'_>> {
    parts.iter().enumerate().scan(0, |next, (index, part)| {
        Some(PlacedPart { part, index, start: std::mem::replace(next, *next + part.text.len()) })
    })
}

pub(super) struct Excerpt<'a> {
    pub text: String,
    /// Each with its offset in the text.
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

    /// What the rules have found in its parts, with offsets into its text.
    pub fn reports(&self) -> Vec<Report> {
        let reports = self.parts.iter().flat_map(|&(shift, placed)| {
            placed.part.reports.iter().map(move |it| moved(it, |bytes| shift + bytes.start..shift + bytes.end))
        });
        reports.collect()
    }

    /// An empty range stays with what is before it.
    pub fn in_file(&self, bytes: &Range<usize>) -> Range<usize> {
        let [start, end] = [(bytes.start, bytes.is_empty()), (bytes.end, true)].map(|(offset, is_end)| {
            let passed = self.parts.partition_point(|&(shift, _)| shift + usize::from(is_end) <= offset);
            let (shift, placed) = self.parts[passed.saturating_sub(1)];
            placed.start + placed.part.short.original(offset - shift, is_end)
        });
        start..end
    }
}

pub(super) fn moved(report: &Report, place: impl Fn(&Range<usize>) -> Range<usize>) -> Report {
    Report { bytes: place(&report.bytes), related: report.related.as_ref().map(place), ..report.clone() }
}
