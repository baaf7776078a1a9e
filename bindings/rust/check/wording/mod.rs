//! The words for each cause. A word in braces is a blank that the report fills. Unless it does,
//! `{found}` is the source at the finding, and `{place}` and `{line}` are the related place.

mod habits;
mod lexemes;
mod rules;
mod syntax;
mod versions;

use std::sync::LazyLock;

use super::Code;
use super::report::{Report, excerpt};
use crate::Document;
use crate::document::Position;

impl Code {
    /// The message of such a finding, with a word in braces for each part that varies.
    pub fn wording(self) -> &'static str {
        static BY_CODE: LazyLock<Vec<&str>> = LazyLock::new(|| {
            let mut by_code: Vec<_> = Code::ALL.iter().map(|code| code.name()).collect();
            let tables = [lexemes::WORDING, syntax::WORDING, habits::WORDING, rules::WORDING, versions::WORDING];
            tables.into_iter().flatten().for_each(|&(code, wording)| by_code[code as usize] = wording);
            by_code
        });
        BY_CODE[self as usize]
    }
}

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

/// What stands at the related place.
pub(super) fn label(code: Code) -> &'static str {
    match code {
        Code::MissingOpener => "closes nothing",
        Code::IndentedTooFar | Code::IndentedTooLittle => "line it up with this",
        Code::IndentedAfterElement | Code::IndentedAfterValue => "this takes the line as a block",
        Code::LineTooFar | Code::LineTooLittle => "move this line",
        _ => "opened here",
    }
}
