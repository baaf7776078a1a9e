//! On any text, the formatter and the fixes neither panic nor bring in an error, and a second run changes nothing.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use tree_sitter_koka::check::{Mode, Severity, check, fix};
use tree_sitter_koka::format::{FormatError, Options, format};
use tree_sitter_koka::{Document, edit};

const WIDTHS: [usize; 3] = [Options::DEFAULT_WIDTH, 40, 16];

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Ok(text) = str::from_utf8(bytes) else { return Corpus::Reject };
    let document = parse(text, text.contains("```"));
    // Most mutants are not Koka, and would only steer the search towards the diagnosis. A few are tried all the same.
    if document.root().has_error() {
        if text.len() % 16 == 0 {
            try_fixes(&document);
        }
        return Corpus::Reject;
    }
    let is_valid = try_fixes(&document);
    for options in WIDTHS.map(Options::with_width) {
        match format(&document, options) {
            Ok(once) => {
                let result = parse(&once, document.is_literate());
                assert_eq!(format(&result, options).as_ref(), Ok(&once), "{options:?} of {text:?}");
                assert!(!(is_valid && has_error(&result, Mode::Strict)), "a new error with {options:?} of {text:?}");
            }
            Err(fault @ FormatError::Fault { .. }) => panic!("{fault:?} with {options:?} of {text:?}"),
            Err(_) => return Corpus::Reject,
        }
    }
    Corpus::Keep
});

/// Returns whether the text has no error.
fn try_fixes(document: &Document) -> bool {
    let (text, findings) = (document.text(), check(document, Mode::Strict));
    let mut is_fixable = false;
    for offered in findings.iter().filter_map(|finding| finding.fix.as_ref()) {
        assert_ne!(edit::apply(text, &offered.edits), text, "{offered:?} changes nothing");
        is_fixable |= offered.safe;
    }
    if is_fixable {
        let fixed = fix(document).document;
        assert_eq!(fix(&fixed).count, 0, "a second run fixes more of {text:?}");
        assert_eq!(comments(&fixed), comments(document), "a comment of {text:?} is lost");
        for mode in [Mode::Lenient, Mode::Strict] {
            assert!(!has_error(&fixed, mode) || has_error(document, mode), "a new error in {text:?}");
        }
    }
    findings.iter().all(|finding| finding.severity != Severity::Error)
}

fn parse(text: &str, is_literate: bool) -> Document {
    if is_literate { Document::parse_literate(text) } else { Document::parse(text) }.expect("the text is small")
}

fn has_error(document: &Document, mode: Mode) -> bool {
    check(document, mode).iter().any(|finding| finding.severity == Severity::Error)
}

/// Without their white space.
fn comments(document: &Document) -> Vec<String> {
    let comments = document.nodes().filter(|visit| visit.kind.is_comment());
    comments.map(|visit| document.text_of(visit.node).split_whitespace().collect()).collect()
}
