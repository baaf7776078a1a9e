//! On any text, the formatter gives a result that it then leaves alone, or blames the text.

#![no_main]

use libfuzzer_sys::{Corpus, fuzz_target};
use tree_sitter_koka::Document;
use tree_sitter_koka::format::{FormatError, Options, format};

const WIDTHS: [usize; 3] = [Options::DEFAULT_WIDTH, 40, 16];

fuzz_target!(|bytes: &[u8]| -> Corpus {
    let Ok(text) = str::from_utf8(bytes) else { return Corpus::Reject };
    let parse = |it: &str| if text.contains("```") { Document::parse_literate(it) } else { Document::parse(it) };
    let document = parse(text).expect("the input is small");
    // Most mutants are not Koka, and would only steer the search towards `check`.
    if document.root().has_error() {
        return Corpus::Reject;
    }
    for options in WIDTHS.map(Options::with_width) {
        match format(&document, options) {
            Ok(once) => {
                let twice = format(&parse(&once).expect("the output is small"), options);
                assert_eq!(twice.as_ref(), Ok(&once), "{options:?} of {text:?}");
            }
            Err(fault @ FormatError::Fault { .. }) => panic!("{fault:?} with {options:?} of {text:?}"),
            Err(_) => return Corpus::Reject,
        }
    }
    Corpus::Keep
});
