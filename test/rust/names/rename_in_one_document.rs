//! In each text, `§` marks the name to rename and `¤` each other name that must change.

use tree_sitter_koka::edit::apply;
use tree_sitter_koka::kinds::Kind;
use tree_sitter_koka::names::{Names, OtherFile, RenameError};

use crate::support::{corpus, examples, marked, parse, texts_in};

fn renamed(text: &str, offset: usize, new_name: &str) -> Result<String, RenameError> {
    Ok(apply(text, &Names::new(&parse(text)).rename(offset, new_name, &[])?.edits))
}

#[test]
fn a_rename_edits_the_binder_the_uses_and_the_named_arguments() {
    for case in [
        "fun f(¤x)\n  val x = §x.g(¤x)\n  x",
        "fun f(§x) Point(x = ¤x)",
        "fun f(§x = 1) ¤x\nval y = f(¤x = 2) + 1.f(¤x = 3) + other(x = 4)",
        "fun f(§x) 1\nfun list/f(y) 1\nval y = f(¤x = 2)",
        "fun g()\n  fun f(§x) 1\n  f(¤x = 1)\nval y = f(x = 2)",
        "fun g()\n  val f = fn(§x) 1\n  f(¤x = 1)",
        "effect fun op(§x : int) : a\nval y = op(¤x = 1)",
        "fun f(§x) ¤x\nfun g(point) point(x = 1)",
        "fun f(§x)\n  ¤x + 1\nfun g(x) x +* )",
    ] {
        let (text, cursor, mut expected) = marked(case);
        let edits =
            Names::new(&parse(&text)).rename(cursor, "fresh", &[]).unwrap_or_else(|it| panic!("{case}: {it}")).edits;
        expected.push(cursor);
        expected.sort();
        assert_eq!(edits.iter().map(|edit| edit.range.bytes.start).collect::<Vec<_>>(), expected, "{case}");
    }
}

#[test]
fn a_rename_that_cannot_be_proved_right_is_refused_with_its_reason() {
    for (case, new_name, reason) in [
        ("fun f() §1", "y", "no name"),
        ("fun §f() 1", "y", "not a local"),
        ("struct box(a : int, b : int = §a)", "y", "not a local"),
        ("val h = handler ctl op() §resume(1)", "y", "bound by its clause"),
        ("fun f(?size) §size", "y", "without being written"),
        ("fun f(§(+)) 1", "y", "without being written"),
        ("fun f(xs)\n  val §cmp = g\n  xs.sort", "y", "implicit parameter has the name `cmp`"),
        ("fun f(§x) x", "show", "implicit parameter has the name `show`"),
        ("fun f(§size) 1\nfun g(?size) 1", "y", "implicit parameter"),
        ("fun f(§x) x", "Y", "cannot be the name"),
        ("fun f(§x) x", "ctx", "cannot be the name"),
        ("fun f(§x) x", "y-1", "cannot be the name"),
        ("fun f(§x) x", "a b", "cannot be the name"),
        ("fun f(§x) x", "", "cannot be the name"),
        ("fun f(§x) x", "lazy", "read differently"),
        ("fun f(§x) x + y", "y", "clash with the name at 1:14"),
        ("fun f(§x) fn(y) x", "y", "clash with the name at 1:16"),
        ("fun f(§x, y) 1", "y", "clash with the name at 1:10"),
        ("fun f(§x) handler ctl op() x", "resume", "clash"),
        ("fun f(§x) 1\nfun list/f(x) 1\nval y = f(x = 2)", "y", "at 3:11 may or may not"),
        ("fun f(§x) 1\nval g = f\nval y = g(x = 2)", "y", "may or may not"),
        ("fun make() fn(§x) 1\nval y = make()(x = 2)", "y", "may or may not"),
        ("fun f(§x) 1\nval y = f(y = 2)", "y", "may or may not"),
        ("fun f(§x)\n  g(1 x x)", "y", "syntax error"),
    ] {
        let (text, cursor, _) = marked(case);
        let error = renamed(&text, cursor, new_name).expect_err(case).to_string();
        assert!(error.contains(reason), "{case}: {error}");
    }
}

#[test]
fn a_block_that_hangs_from_the_line_moves_with_it() {
    let text = "fun f(x) { a\n           b }";
    assert_eq!(renamed(text, 6, "longer").unwrap(), "fun f(longer) { a\n                b }");
}

#[test]
fn other_files_are_heeded() {
    let (text, cursor, _) = marked("module m\npub fun area(§width) width");
    let document = parse(&text);
    let rename = |other: &str, is_importer| {
        let other = parse(other);
        let renaming =
            Names::new(&document).rename(cursor, "wide", &[OtherFile::new(&Names::new(&other), is_importer)]);
        renaming.map(|it| it.edits_elsewhere.iter().map(|(_, edits)| apply(other.text(), edits)).collect::<String>())
    };
    assert_eq!(rename("val a = area(width = 1)", true).unwrap(), "val a = area(wide = 1)");
    assert_eq!(rename("val a = area(width = 1)", false).unwrap(), "");
    let rival = rename("fun box/area(width) 1\nval a = area(width = 1)", true);
    assert!(matches!(rival, Err(RenameError::DoubtfulCall { file: Some(0), .. })));
    assert_eq!(rename("fun f(?width) 1", false), Err(RenameError::Implicit("width".into())));
}

#[test]
fn every_local_can_be_renamed_and_back() {
    let mut done = 0;
    for text in [examples(), corpus(), texts_in("test/highlight"), texts_in("test/format/expected")].concat() {
        let document = parse(&text);
        let names = Names::new(&document);
        let starts = document.nodes().filter(|it| it.kind == Kind::Identifier).map(|it| it.node.byte_range());
        for binder in starts.filter(|name| names.definition(name.start).is_some_and(|it| it.range.bytes == *name)) {
            let renaming = match names.rename(binder.start, "fresh-name", &[]) {
                Err(RenameError::Implicit(_) | RenameError::NotPlain(_)) => continue,
                renaming => renaming.unwrap_or_else(|error| panic!("{error} in\n{text}")),
            };
            let earlier = renaming.edits.iter().filter(|edit| edit.range.bytes.start < binder.start).count();
            let moved = binder.start + earlier * "fresh-name".len() - earlier * binder.len();
            let changed = apply(&text, &renaming.edits);
            assert_ne!(changed, text);
            assert_eq!(renamed(&changed, moved, &text[binder]).as_ref(), Ok(&text));
            done += 1;
        }
    }
    assert!(done > 150, "only {done} were renamed");
}
