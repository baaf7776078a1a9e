//! Text that has been edited, and remembers where each byte came from.

use std::ops::Range;

use crate::features::check::Report;
use crate::text::edit::Replacement;

/// The bytes of the original that a byte stands for. One that an edit wrote stands for none.
type Origin = Range<u32>;

pub(super) struct EditedText {
    pub text: String,
    /// One more than the text has bytes.
    origins: Vec<Origin>,
}

impl EditedText {
    /// A region of an original text, which has at most `MAX_BYTES`.
    pub fn new(original: &str, bytes: Range<usize>) -> Self {
        let (start, end) = (bytes.start as u32, bytes.end as u32);
        let origins = (start..=end).map(|offset| offset..end.min(offset + 1)).collect();
        Self { text: original[bytes].to_owned(), origins }
    }

    /// The edits are in order, and apart.
    pub fn edited(&self, edits: &[Replacement]) -> Self {
        let (mut text, mut origins, mut done) = (String::new(), Vec::new(), 0);
        for edit in edits {
            text.extend([&self.text[done..edit.bytes.start], &edit.text]);
            origins.extend_from_slice(&self.origins[done..edit.bytes.start]);
            let place = self.origins[edit.bytes.start].start;
            origins.resize(text.len(), place..place);
            done = edit.bytes.end;
        }
        text += &self.text[done..];
        origins.extend_from_slice(&self.origins[done..]);
        Self { text, origins }
    }

    /// The same place in the original. An empty range stays with what is before it.
    pub fn original(&self, bytes: &Range<usize>) -> Range<usize> {
        let start = self.origins[bytes.start].start as usize;
        let end = bytes.end.checked_sub(1).map_or(start, |last| self.origins[last].end as usize);
        start.min(end)..end
    }

    pub fn restore(&self, report: Report) -> Report {
        let related = report.related.as_ref().map(|bytes| self.original(bytes));
        let fix = report.fix.into_iter().map(|edit| Replacement { bytes: self.original(&edit.bytes), ..edit });
        Report { bytes: self.original(&report.bytes), related, fix: fix.collect(), ..report }
    }

    /// Whether an edit wrote the start of this.
    pub fn is_written(&self, bytes: &Range<usize>) -> bool {
        self.origins[if bytes.is_empty() { bytes.start.saturating_sub(1) } else { bytes.start }].is_empty()
    }
}
