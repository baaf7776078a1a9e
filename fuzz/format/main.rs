//! On any text, the formatter blames the text, or gives a result that has no new error and that it then leaves alone.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Mode, Severity, check};
use tree_sitter_koka::format::{FormatError, Options, format};

const WIDTHS: [usize; 3] = [Options::DEFAULT_WIDTH, 40, 16];

fn has_error(document: &Document) -> bool {
    check(document, Mode::Strict).iter().any(|finding| finding.severity == Severity::Error)
}

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Ok(text) = str::from_utf8(bytes) else { return Corpus::Reject };
    let parse = |it: &str| if text.contains("```") { Document::parse_literate(it) } else { Document::parse(it) };
    let document = parse(text).expect("the input is small");
    // Most mutants are not Koka, and would only steer the search towards `check`.
    if document.root().has_error() {
        return Corpus::Reject;
    }
    let is_valid = !has_error(&document);
    for options in WIDTHS.map(Options::with_width) {
        match format(&document, options) {
            Ok(once) => {
                let result = parse(&once).expect("the output is small");
                assert_eq!(format(&result, options).as_ref(), Ok(&once), "{options:?} of {text:?}");
                assert!(!(is_valid && has_error(&result)), "a new error with {options:?} of {text:?}");
            }
            Err(fault @ FormatError::Fault { .. }) => panic!("{fault:?} with {options:?} of {text:?}"),
            Err(_) => return Corpus::Reject,
        }
    }
    Corpus::Keep
});
