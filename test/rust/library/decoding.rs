use tree_sitter_koka::source::{Encoding, StoredFile, decode, printable};

#[test]
fn marked_encodings_and_line_ends_give_the_same_text() {
    let units = || "\u{FEFF}é\r\n😀".encode_utf16();
    for (bytes, encoding) in [
        ("\u{FEFF}é\r\n😀".as_bytes().to_vec(), Encoding::Utf8),
        (units().flat_map(u16::to_le_bytes).collect(), Encoding::Utf16),
        (units().flat_map(u16::to_be_bytes).collect(), Encoding::Utf16),
    ] {
        let source = decode(&bytes).unwrap();
        assert_eq!((source.text.as_str(), source.encoding), ("é\n😀", encoding));
    }
}

#[test]
fn other_bytes_get_a_cause_and_a_place() {
    for (bytes, place, cause) in [
        (&b"a\ncaf\xE9"[..], "2:4", "0xE9 is not valid UTF-8"),
        (b"ab\rc\r", "1:3", "carriage return alone"),
        (b"a\0b\0", "1:2", "binary"),
        (b"\x89PNG\0", "1:5", "binary"),
        (b"\xFF\xFEa\0\0\xD8", "1:2", "not valid UTF-16"),
        (b"\xFF\xFEa\0b", "1:2", "not valid UTF-16"),
        (b"\xFF\xFE\0\0a\0\0\0", "1:1", "UTF-32"),
    ] {
        let error = decode(bytes).unwrap_err();
        assert_eq!(error.position().unwrap().to_string(), place);
        assert!(error.to_string().contains(cause), "{error}");
    }
}

#[test]
fn control_characters_become_visible() {
    assert_eq!(printable("a\tb\r\n\r\x07\x7F\u{9B}\u{202E}"), "a\tb\n␍␇␡��");
}

#[test]
fn a_stored_file_takes_a_new_text_back_in_its_own_encoding() {
    let big_endian = |text: &str| text.encode_utf16().flat_map(u16::to_be_bytes).collect::<Vec<_>>();
    let file = StoredFile::decode(&big_endian("\u{FEFF}a\r\nb\n")).unwrap();
    assert_eq!((file.text(), file.source().text.as_str()), ("\u{FEFF}a\r\nb\n", "a\nb\n"));
    assert_eq!(file.encode("\u{FEFF}é\r\n"), big_endian("\u{FEFF}é\r\n"));
}
