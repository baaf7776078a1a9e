//! Guards the code below a `#line` directive, which sets the numbers of the lines after it.
//!
//! The compiler's layout rule compares those numbers. So what it reads there depends on how many lines are above.

use crate::features::layout::TokenStream;
use crate::grammar::kinds::Kind;
use crate::tree::document::Document;

const DIRECTIVE: &str = "#line ";

/// Where in the source the compiler would first read the formatted text otherwise, because lines have moved.
pub(super) fn first_change(source: &Document, formatted: &str) -> Option<usize> {
    if !formatted.contains(DIRECTIVE) {
        return None;
    }
    let result = source.with_text(formatted.to_owned()).ok()?;
    let mut pairs = readings(source).into_iter().zip(readings(&result));
    pairs.find(|((_, before), (_, after))| before != after).map(|((offset, _), _)| offset)
}

/// What the compiler concludes from the line number of a lexeme or directive.
#[derive(PartialEq, Eq)]
enum LineReading {
    AsWritten,
    /// It starts a line, but its number is not above that of the lexeme before it.
    Joined,
    /// It has the number of the line on which the last comment ended, so that comment seems to be in its indentation.
    AfterComment,
}

/// Each comes with its offset.
fn readings(document: &Document) -> Vec<(usize, LineReading)> {
    let comments = document.nodes().filter(|visit| visit.kind.is_comment());
    let mut pieces: Vec<_> = comments.map(|visit| (visit.node.byte_range(), Some(visit.kind), false)).collect();
    pieces.extend(TokenStream::new(document).lexemes.iter().map(|lexeme| (lexeme.bytes(), None, lexeme.starts_line)));
    pieces.sort_by_key(|(bytes, ..)| bytes.start);

    let (mut shift, mut readings) = (0, Vec::new());
    // The numbers of the lines on which the last lexeme, the last lexeme or directive, and the last comment ended.
    let (mut lexeme_end, mut code_end, mut comment_end) = (i64::MIN, 0, None);
    for (bytes, comment, starts_line) in pieces {
        let [mut start, mut end] = [bytes.start, bytes.end].map(|it| document.position(it).line as i64 + shift);
        if comment == Some(Kind::Directive) {
            // A directive takes in the line breaks on both sides of it.
            let below = number_in(&document.text()[bytes.clone()]).map_or(end + 1, i64::from);
            shift += below - (end + 1);
            (start, end) = (below.min(start - 1), below.max(start - 1));
        } else if comment.is_some() {
            comment_end = (comment == Some(Kind::BlockComment)).then_some(end);
            continue;
        }
        let reading = if start > code_end && comment_end == Some(start) {
            LineReading::AfterComment
        } else if starts_line && start <= lexeme_end {
            LineReading::Joined
        } else {
            LineReading::AsWritten
        };
        readings.push((bytes.start, reading));
        code_end = end;
        if comment.is_none() {
            lexeme_end = end;
        }
    }
    readings
}

/// The compiler takes `#line 7 "file"`, and `#line (7, 1)` with a column.
fn number_in(directive: &str) -> Option<u32> {
    let rest = directive.strip_prefix(DIRECTIVE)?.trim_start_matches([' ', '\t', '(']);
    rest.split(|it: char| !it.is_ascii_digit()).next()?.parse().ok()
}
