//! Puts a report in words. A word in braces is a blank that the report fills. Unless it does,
//! `{found}` is the source at the finding, and `{place}` and `{line}` are the related place.

use super::report::{Report, excerpt};
use crate::tree::document::{Document, Position};

pub(super) fn fill(wording: &str, report: &Report, document: &Document) -> String {
    let words_for = |blank: &str| match (report.details.iter().find(|(name, _)| *name == blank), blank) {
        (Some((_, words)), _) => Some(words.clone()),
        (None, "found") => document.text().get(report.bytes.clone()).map(excerpt),
        (None, "place") => report.related.as_ref().map(|bytes| document.position(bytes.start).to_string()),
        (None, "line") => report.related.as_ref().map(|bytes| document.position(bytes.start).line.to_string()),
        (None, "column") => {
            report.column.map(|column| (column + fence_indentation(document, report.bytes.start)).to_string())
        }
        _ => None,
    };
    fill_blanks(wording, words_for)
}

/// Braces around anything that is no blank stay.
pub(super) fn fill_blanks(wording: &str, words_for: impl Fn(&str) -> Option<String>) -> String {
    let mut pieces = wording.split('{');
    let mut message = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}').and_then(|(blank, rest)| Some((words_for(blank)?, rest))) {
            Some((words, rest)) => message.extend([words.as_str(), rest]),
            None => message.extend(["{", piece]),
        }
    }
    message
}

/// The layout rule does not count it, but an editor does.
pub(super) fn fence_indentation(document: &Document, offset: usize) -> usize {
    let line = document.position(offset).line;
    let start = document.offset(Position { line, column: 1 });
    document.code()[start..].bytes().take_while(|&byte| byte == b'\r').count()
}
