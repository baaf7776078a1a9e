use tree_sitter_koka::Document;
use tree_sitter_koka::document::{EditError, Layout, MAX_BYTES};
use tree_sitter_koka::position::{Position, Utf16Position};

use crate::support::{nodes, parse};

#[test]
fn an_edit_reports_where_the_syntax_changed() {
    let mut document = parse("val a = 1\nval b = 2\n");
    let changed = document.edit(18..19, "f(\n  2)").unwrap();
    assert!(!changed.is_empty() && changed.iter().all(|range| range.start >= 10), "{changed:?}");
    assert_eq!(nodes(&document), nodes(&parse("val a = 1\nval b = f(\n  2)\n")));
    assert_eq!(document.position(23).to_string(), "3:3");
}

#[test]
fn a_refused_edit_changes_nothing() {
    let mut document = parse("\"é\"");
    assert_eq!(document.edit(2..3, ""), Err(EditError::InvalidRange(2..3)));
    assert_eq!(document.edit(0..9, ""), Err(EditError::InvalidRange(0..9)));
    assert!(matches!(document.edit(0..0, &" ".repeat(MAX_BYTES)), Err(EditError::TooLarge(_))));
    assert_eq!(nodes(&document), nodes(&parse("\"é\"")));
}

#[test]
fn a_selection_at_the_end_of_a_line_starts_from_its_code() {
    let text = "fun f()\n  a.g(h(1))\n  b + c\n  d";
    let document = parse(text);
    let least = |after: &str| {
        let ranges = document.ranges_around(text.rfind(after).unwrap() + after.len());
        &text[ranges[0].bytes.clone()]
    };
    assert_eq!([least("))"), least("+ c"), least("d"), least("h(")], ["a.g(h(1))", "c", "d", "1"]);
}

#[test]
fn too_much_text_is_refused() {
    assert!(Document::parse(" ".repeat(MAX_BYTES + 1)).unwrap_err().to_string().contains("32 MiB"));
}

#[test]
fn columns_count_characters_but_no_byte_order_mark() {
    let document = parse("\u{FEFF}é€x\ny");
    let places = [0, 3, 4, 5, 8, 10, 99].map(|byte| document.position(byte).to_string());
    assert_eq!(places, ["1:1", "1:1", "1:1", "1:2", "1:3", "2:1", "2:2"]);
}

#[test]
fn without_layout_a_line_break_is_only_white_space() {
    let parse_flat = |text| Document::parse_with(text, Layout::Off).unwrap();
    assert!(parse_flat("fun f()\n  a\n  b\n").root().has_error());
    let mut document = parse_flat("fun f() {\na\n      (1);\n  b }");
    assert_eq!(document.root().to_sexp(), parse("fun f() { a(1); b }").root().to_sexp());
    document.edit(10..10, "\n").unwrap();
    assert!(!document.root().has_error());
}

#[test]
fn every_character_is_found_again_from_its_position() {
    let text = "é€😀x\r\n\n😀😀 y\nlast";
    let document = parse(text);
    for (byte, _) in text.char_indices().chain([(text.len(), ' ')]).filter(|&(at, _)| !text[..at].ends_with('\r')) {
        let character = text[..byte].rsplit('\n').next().unwrap().encode_utf16().count();
        let expected = Utf16Position { line: text[..byte].matches('\n').count(), character };
        assert_eq!(document.utf16_position(byte), expected);
        assert_eq!((document.utf16_offset(expected), document.offset(document.position(byte))), (byte, byte));
    }
}

#[test]
fn a_position_outside_the_text_is_moved_into_it() {
    let document = parse("\u{FEFF}😀x\r\ny");
    let utf16 = [(0, 0), (0, 2), (0, usize::MAX), (9, 0)].map(|(line, character)| Utf16Position { line, character });
    assert_eq!(utf16.map(|position| document.utf16_offset(position)), [0, 3, 8, 11]);
    let plain = [(0, 0), (1, 2), (1, usize::MAX), (3, 1)].map(|(line, column)| Position { line, column });
    assert_eq!(plain.map(|position| document.offset(position)), [3, 7, 8, 11]);
}

#[test]
fn a_copy_shares_the_tree_until_one_of_them_is_edited() {
    let original = Document::deferred("val x = 1", false).unwrap();
    let mut copy = original.clone();
    assert!(std::ptr::eq(copy.tree(), original.tree()));
    copy.edit(8..9, "f(2)").unwrap();
    assert_eq!((original.root().end_byte(), copy.root().end_byte()), (9, 12));
}
