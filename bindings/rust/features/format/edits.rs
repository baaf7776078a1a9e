//! The formatter's result as small edits, which leave an editor's cursors and folds where they are.

use std::ops::Range;

use super::{FormatError, Options, format};
use crate::features::layout::TokenStream;
use crate::text::edit::{Edit, Replacement};
use crate::tree::document::Document;

/// The edits that [`format()`] a document, in order. Each changes only white space.
///
/// ```
/// use tree_sitter_koka::format::{Options, edits};
///
/// let edits = edits(&tree_sitter_koka::Document::parse("val x =1\n")?, Options::default())?;
/// assert_eq!((edits.len(), edits[0].range.bytes.clone(), edits[0].text.as_str()), (1, 7..7, " "));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn edits(document: &Document, options: Options) -> Result<Vec<Edit>, FormatError> {
    edits_in_range(document, 0..document.text().len(), options)
}

/// The same for the top-level declarations that a range of bytes touches.
///
/// A syntax error elsewhere is no obstacle, unless the file is literate or turns formatting off above the range.
pub fn edits_in_range(document: &Document, bytes: Range<usize>, options: Options) -> Result<Vec<Edit>, FormatError> {
    let text = document.text();
    let range = widen(document, bytes);
    let mut changes = match format(document, options) {
        Ok(formatted) => differences(text, &formatted, 0),
        Err(error) if range.len() == text.len() => return Err(error),
        Err(error) if document.is_literate() || text[..range.start].contains("format:") => return Err(error),
        Err(error) => {
            // At the start of a text, blank lines would be removed.
            let blank = text[range.clone()].split_inclusive('\n').take_while(|line| line.trim().is_empty());
            let start = range.start + blank.map(str::len).sum::<usize>();
            let part = document.with_text(text[start..range.end].to_owned()).map_err(|_| error.clone())?;
            differences(part.text(), &format(&part, options).map_err(|_| error)?, start)
        }
    };
    changes.retain(|change| range.start <= change.bytes.start && change.bytes.start <= range.end);
    changes.retain(|change| change.bytes.start < range.end || range.end == text.len());
    Ok(changes.into_iter().map(|change| Edit { range: document.locate(change.bytes), text: change.text }).collect())
}

/// Whole lines, which hold each declaration whole or not at all.
fn widen(document: &Document, bytes: Range<usize>) -> Range<usize> {
    let (text, tokens) = (document.text().as_bytes(), TokenStream::new(document));
    let line_start = |at: usize| text[..at].iter().rposition(|&byte| byte == b'\n').map_or(0, |end| end + 1);
    let line_end = |at: usize| text[at..].iter().position(|&byte| byte == b'\n').map_or(text.len(), |end| at + end + 1);
    let start = bytes.start.min(text.len());
    // A range that ends at the start of a line holds none of that line.
    let last = bytes.end.min(text.len()).saturating_sub(1).max(start);

    // The comments between two declarations go with the second.
    let starts = tokens.declarations_at_margin().filter(|&index| index > 0).map(|index| {
        let (end, next) = (tokens.end_before(index), line_start(tokens.start_of(index)));
        let may_be_in_comment = text[end..line_end(end)].windows(2).any(|pair| pair == b"/*");
        if may_be_in_comment { next } else { line_end(end) }
    });
    let cuts: Vec<_> = starts.collect();
    let before = cuts.iter().rfind(|&&cut| cut <= start).map_or(0, |&cut| cut);
    before..cuts.iter().find(|&&cut| cut > last).map_or(text.len(), |&cut| cut)
}

/// The two texts differ only in white space. `old` starts at `origin` in its document.
fn differences(old: &str, new: &str, origin: usize) -> Vec<Replacement> {
    let gap_at = |text: &str, at: usize| text.as_bytes()[at..].iter().take_while(|it| it.is_ascii_whitespace()).count();
    let (mut changes, mut in_old, mut in_new) = (Vec::new(), 0, 0);
    loop {
        let (old_end, new_end) = (in_old + gap_at(old, in_old), in_new + gap_at(new, in_new));
        let next = old[old_end..].chars().next();
        // Should anything else differ, the rest is replaced whole.
        let is_in_step = next == new[new_end..].chars().next();
        let (old_end, new_end) = if is_in_step { (old_end, new_end) } else { (old.len(), new.len()) };
        let (mut removed, mut added) = (&old[in_old..old_end], &new[in_new..new_end]);
        if removed != added {
            let mut start = origin + in_old;
            while let Some(shared) = SPACES.iter().find(|&it| removed.starts_with(it) && added.starts_with(it)) {
                (removed, added, start) = (&removed[shared.len()..], &added[shared.len()..], start + shared.len());
            }
            while removed.ends_with(' ') && added.ends_with(' ') {
                (removed, added) = (&removed[..removed.len() - 1], &added[..added.len() - 1]);
            }
            changes.push(Replacement::new(start..start + removed.len(), added));
        }
        let Some(next) = next.filter(|_| is_in_step) else { return changes };
        (in_old, in_new) = (old_end + next.len_utf8(), new_end + next.len_utf8());
    }
}

/// An editor cannot name the place within `\r\n`.
const SPACES: [&str; 3] = [" ", "\r\n", "\n"];
