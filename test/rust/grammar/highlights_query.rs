//! The cases of test/highlight, through tree-sitter's own highlighter.

use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use tree_sitter_koka::{HIGHLIGHTS_QUERY, LANGUAGE, LOCALS_QUERY};

use crate::support::assertions;

#[test]
fn each_marked_character_has_its_capture() {
    let mut configuration =
        HighlightConfiguration::new(LANGUAGE.into(), "koka", HIGHLIGHTS_QUERY, "", LOCALS_QUERY).unwrap();
    let names: Vec<_> = configuration.names().iter().map(|name| name.to_string()).collect();
    configuration.configure(&names);
    assertions::check_folder("test/highlight", |text| {
        let (mut highlighter, mut open, mut spans) = (Highlighter::new(), Vec::new(), Vec::new());
        for event in highlighter.highlight(&configuration, text.as_bytes(), None, None, |_| None).unwrap() {
            match event.unwrap() {
                HighlightEvent::HighlightStart(capture) => open.push(capture.0),
                HighlightEvent::HighlightEnd => drop(open.pop()),
                HighlightEvent::Source { start, end } => {
                    spans.extend(open.last().map(|&it| (start..end, names[it].clone())))
                }
            }
        }
        spans
    });
}
