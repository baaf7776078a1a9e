//! Puts a report in words, by filling the blanks of its code's message.

use std::borrow::Borrow;

use super::codes::blanks;
use super::report::{Report, excerpt};
use crate::tree::document::Document;

pub(super) fn fill(wording: &str, report: &Report, document: &Document) -> String {
    fill_blanks(wording, |blank| {
        let words = words_for(blank, report, document);
        debug_assert!(words.is_some() || !blanks::is_blank(blank), "a report of {} lacks {{{blank}}}", report.code);
        words
    })
}

/// The report's own words for a blank come first. A few blanks are otherwise filled from its places.
fn words_for(blank: &str, report: &Report, document: &Document) -> Option<String> {
    if let Some((_, words)) = report.details.iter().find(|(name, _)| *name == blank) {
        return Some(words.clone());
    }
    match blank {
        "found" => document.text().get(report.bytes.clone()).map(excerpt),
        "place" => Some(document.position(report.related.as_ref()?.start).to_string()),
        "line" => Some(document.position(report.related.as_ref()?.start).line.to_string()),
        "column" => Some((report.column? + document.fence_indentation(report.bytes.start)).to_string()),
        _ => None,
    }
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

/// Joins some words with commas, and the last two with a conjunction.
pub(super) fn listed<T: Borrow<str>>(words: &[T], conjunction: &str) -> String {
    match words {
        [others @ .., last] if !others.is_empty() => format!("{} {conjunction} {}", others.join(", "), last.borrow()),
        _ => words.concat(),
    }
}
