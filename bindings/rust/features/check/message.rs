//! Puts a report in words. A word in braces is a blank that the report fills. Unless it does,
//! `{found}` is the source at the finding, and `{place}` and `{line}` are the related place.

use super::report::{Report, excerpt};
use crate::tree::document::{Document, Position};

pub(super) fn message(report: &Report, document: &Document) -> String {
    let fill = |blank: &str| match (report.details.iter().find(|(name, _)| *name == blank), blank) {
        (Some((_, words)), _) => Some(words.clone()),
        (None, "found") => document.text().get(report.bytes.clone()).map(excerpt),
        (None, "place") => report.related.as_ref().map(|bytes| document.position(bytes.start).to_string()),
        (None, "line") => report.related.as_ref().map(|bytes| document.position(bytes.start).line.to_string()),
        (None, "column") => report.column.map(|column| (column + fence_indentation(report, document)).to_string()),
        _ => None,
    };
    let mut pieces = report.code.wording().split('{');
    let mut message = pieces.next().unwrap_or_default().to_owned();
    for piece in pieces {
        match piece.split_once('}').and_then(|(blank, rest)| Some((fill(blank)?, rest))) {
            Some((words, rest)) => message.extend([words.as_str(), rest]),
            None => message.extend(["{", piece]),
        }
    }
    message
}

/// The layout rule does not count it, but an editor does.
fn fence_indentation(report: &Report, document: &Document) -> usize {
    let line = document.position(report.bytes.start).line;
    let start = document.offset(Position { line, column: 1 });
    document.code()[start..].bytes().take_while(|&byte| byte == b'\r').count()
}
