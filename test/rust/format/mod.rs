//! Tests of the formatter. `UPDATE_EXPECT=1` rewrites the snapshots in test/format/expected.

mod cli;
mod comments;
mod long_lines;
mod properties;
mod rows;
mod safety;

use std::fs;

use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Mode, Severity, check};
use tree_sitter_koka::format::{FormatError, Options, format};

use crate::support::{parse, root};

fn try_at(width: usize, text: &str) -> Result<String, FormatError> {
    format(&parse(text), Options::with_width(width))
}

fn has_error(text: &str) -> bool {
    check(&parse(text), Mode::Strict).iter().any(|finding| finding.severity == Severity::Error)
}

/// Also checks that the result is stable, and has an error only if the source has one.
#[track_caller]
fn formatted_at(width: usize, text: &str) -> String {
    let once = try_at(width, text).unwrap_or_else(|error| panic!("{error:?} at width {width} for\n{text}"));
    assert_eq!(try_at(width, &once).as_ref(), Ok(&once), "a second run at width {width} changes it");
    assert!(!has_error(&once) || has_error(text), "a new error at width {width} in\n{once}");
    once
}

#[track_caller]
fn formatted(text: &str) -> String {
    formatted_at(Options::DEFAULT_WIDTH, text)
}

/// The name and text of each untidy file in test/format.
fn samples() -> Vec<(String, String)> {
    let paths = fs::read_dir(root().join("test/format")).unwrap().map(|entry| entry.unwrap().path());
    let sample = |path: std::path::PathBuf| Some((path.file_name()?.to_str()?.into(), fs::read_to_string(path).ok()?));
    let mut samples: Vec<(String, String)> = paths.filter_map(sample).collect();
    samples.sort();
    assert!(!samples.is_empty());
    samples
}

#[test]
fn the_samples_give_their_snapshots() {
    for (name, text) in samples() {
        expect_test::expect_file![root().join("test/format/expected").join(name)].assert_eq(&formatted(&text));
    }
}

#[test]
fn the_examples_in_the_manual_are_true() {
    let page = fs::read_to_string(root().join("docs/formatting.md")).unwrap();
    let examples: Vec<_> = page.split("```koka\n").skip(1).map(|rest| rest.split_once("```").unwrap().0).collect();
    assert!(examples.len() >= 8);
    for example in examples {
        let (before, rest) = example.strip_prefix("// Before\n").unwrap().split_once("\n// After").unwrap();
        let (heading, after) = rest.split_once('\n').unwrap();
        let width = heading.strip_prefix(", with --width ").map_or(Options::DEFAULT_WIDTH, |it| it.parse().unwrap());
        assert_eq!(formatted_at(width, before), after);
    }
}

#[test]
fn a_file_ends_with_one_line_break_unless_it_is_empty() {
    for (text, expected) in [("", ""), (" \n\n", ""), ("a", "a\n"), ("// c", "// c\n"), ("\n\na  \n\n\n", "a\n")] {
        assert_eq!(formatted(text), expected);
    }
}

#[test]
fn tabs_become_spaces_but_in_strings() {
    assert_eq!(formatted("\t/* a\nb\n\tc */"), "/* a\nb\n  c */\n");
    let text = "fun f()\n\t/* a\n\t\tb */\n\tif a then\t// c\n\t\tr\"\t\"\n\tb\n";
    assert_eq!(formatted(text), "fun f()\n  /* a\n    b */\n  if a then // c\n    r\"\t\"\n  b\n");
}

#[test]
fn each_line_keeps_its_line_end() {
    assert_eq!(formatted("\u{FEFF}a+1\r\nb /* c \r\n*/\nr\"d \r\n\""), "\u{FEFF}a + 1\r\nb /* c\r\n*/\nr\"d \r\n\"\n");
    assert_eq!(formatted("/* a \r \n*/"), "/* a\n*/\n");
    assert_eq!(formatted_at(12, "val name = value\r\n"), "val name =\r\n  value\r\n");
}

#[test]
fn width_is_what_a_terminal_shows_and_layout_counts_bytes() {
    assert_eq!(
        formatted_at(16, "val x = \"ééééé\"\nval y = \"漢字漢字\""),
        "val x = \"ééééé\"\nval y =\n  \"漢字漢字\"\n"
    );
    assert_eq!(formatted("f( \"é\" ) { a\n            b }"), "f(\"é\") { a\n          b }\n");
}

#[test]
fn a_prefix_stays_apart_from_an_implicit_name() {
    assert_eq!(formatted_at(12, "val ready = ! ?ok"), "val ready =\n  ! ?ok\n");
}

#[test]
fn an_operator_of_koka_2_is_never_put_at_the_end_of_a_line() {
    assert_eq!(formatted_at(16, "a +\nb ?! a-very-long-operand"), "a +\nb ?! a-very-long-operand\n");
}

#[test]
fn a_directive_stays_at_the_margin_and_off_the_first_line() {
    assert_eq!(formatted("\n\n#line 1\nfun f()\n    a\n#line 9\n    b\n"), "\n#line 1\nfun f()\n  a\n#line 9\n  b\n");
}

#[test]
fn protected_lines_hold_the_blocks_that_they_depend_on() {
    let text = "f( x ) { a\n// format: off\n         b  +  c\n// format: on\n}";
    assert_eq!(
        formatted(text),
        "f(x) {\n         a\n         // format: off\n         b  +  c\n         // format: on\n}\n"
    );
    let text = "if a then\n          b\n// format: off\n      else  c  ";
    assert_eq!(formatted(text), "if a then\n        b\n// format: off\n      else  c  ");
}

#[test]
fn only_the_code_of_a_literate_file_changes() {
    let literate = |text: &str| format(&Document::parse_literate(text).unwrap(), Options::with_width(20));
    let text = "Prose  \n```koka\nfun f( x )\n      a\n```\n\n\n\n```js\nx=1\n```\n```\n      b+1\n```\n\
                - An item\n  ```\n  hidden( )\n  ////\n  val name=value+other\n   \n  val y=2\n  ```\nEnd";
    let expected = "Prose  \n```koka\nfun f(x)\n  a\n```\n\n\n\n```js\nx=1\n```\n```\n  b + 1\n```\n\
                - An item\n  ```\n  hidden( )\n  ////\n  val name =\n    value + other\n\n  val y = 2\n  ```\nEnd";
    assert_eq!(literate(text).as_deref(), Ok(expected));
    assert_eq!(literate(expected).as_deref(), Ok(expected));
    assert_eq!(literate(&text.replace('\n', "\r\n")), Ok(expected.replace('\n', "\r\n")));
    assert_eq!(literate("No code.  ").as_deref(), Ok("No code.  "));

    let error = literate("Prose\n  ```\n  a\nxyz\n  ```\n").unwrap_err();
    assert!(matches!(error, FormatError::LeftOfFence(at) if at.line == 4), "{error:?}");
    assert_eq!(literate("Prose\n\n```\nval x=-1\n```\n").unwrap_err().position().line, 4);
}
