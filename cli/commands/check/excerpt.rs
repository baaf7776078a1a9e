//! The lines of source that follow a finding on a terminal.

use std::ops::Range;

use annotate_snippets::{AnnotationKind, Group, Level, Renderer, Snippet};
use tree_sitter_koka::check::{Finding, Severity};
use tree_sitter_koka::document::{Document, Location};
use tree_sitter_koka::terminal::printable;

/// The finding's first line with the place marked, and the same for the related place.
pub fn excerpt(renderer: &Renderer, document: &Document, finding: &Finding) -> String {
    let mut marks = vec![(&finding.range, None)];
    let in_this_file = finding.related.iter().filter(|related| related.module.is_none());
    marks.extend(in_this_file.map(|related| (&related.range, Some(related.message.as_str()))));
    marks.sort_by_key(|(range, _)| range.bytes.start);
    let text = document.text();
    let shares_line =
        |(first, _): &MarkedPlace<'_>, (second, _): &MarkedPlace<'_>| second.bytes.start <= shown(text, first).end;

    let snippets = marks.chunk_by(shares_line).map(|marks| {
        let (first, last) = (marks[0].0, marks[marks.len() - 1].0);
        let line = shown(text, first).start..shown(text, last).end;
        // A control character grows when it is made printable.
        let place = |offset: usize| printable(&text[line.start..offset.min(line.end)]).len();
        let annotations = marks.iter().map(|&(range, label)| {
            let kind = if label.is_some() { AnnotationKind::Context } else { AnnotationKind::Primary };
            kind.span(place(range.bytes.start)..place(range.bytes.end)).label(label)
        });
        Snippet::source(printable(&text[line.clone()])).line_start(first.start.line).annotations(annotations)
    });
    let level = if finding.severity == Severity::Error { Level::ERROR } else { Level::WARNING };
    renderer.render(&[Group::with_level(level).elements(snippets)]) + "\n\n"
}

/// A place, with a label unless it is the finding's own.
type MarkedPlace<'a> = (&'a Location, Option<&'a str>);

/// The line on which a range starts. Takes only what fits a screen from a long one.
fn shown(text: &str, range: &Location) -> Range<usize> {
    const CONTEXT: usize = 200;
    let (before, after) = text.split_at(range.bytes.start);
    let length = |line: &mut dyn Iterator<Item = char>| -> usize {
        line.take(CONTEXT).take_while(|&c| c != '\n').map(char::len_utf8).sum()
    };
    before.len() - length(&mut before.chars().rev())..before.len() + length(&mut after.chars())
}
