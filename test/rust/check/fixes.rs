//! The fixes of findings. `UPDATE_EXPECT=1` rewrites the snapshots in test/fixes/expected.

use std::fs;

use serde_json::{Value, json};
use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Code, Mode, check, fix};
use tree_sitter_koka::edit::apply;

use crate::support::command::{command, finish, folder, run};
use crate::support::{parse, root};

fn fixed(text: &str) -> String {
    fix(&parse(text)).document.text().to_owned()
}

#[test]
fn the_samples_give_their_snapshots() {
    for (name, left) in [("deprecated.kk", &[Code::PrivateInPublicType; 1][..]), ("koka-2.kk", &[])] {
        let text = fs::read_to_string(root().join("test/fixes").join(name)).unwrap();
        let result = fixed(&text);
        expect_test::expect_file![root().join("test/fixes/expected").join(name)].assert_eq(&result);
        let mut codes: Vec<_> = check(&parse(&result), Mode::Strict).iter().map(|finding| finding.code).collect();
        codes.dedup();
        assert_eq!(codes, left);
        assert_eq!(fixed(&text.replace('\n', "\r\n")), result.replace('\n', "\r\n"));
    }
}

#[test]
fn the_tabs_around_a_comment_go_at_once_and_those_in_it_stay() {
    let text = format!("val x =\t/*\t*/{}1", "\t".repeat(50));
    let result = fix(&parse(&text));
    assert_eq!((result.count, result.document.text().matches('\t').count()), (1, 1));
}

#[test]
fn a_comma_that_is_missing_between_lines_is_one_finding_with_its_fix() {
    for (open, close) in [("[", "]"), ("f(", ")")] {
        let text = format!("val l = {open}\n  A(1),\n  E\n{}  D(4)\n{close}\n", "  B(2),\n".repeat(30));
        let [finding] = &check(&parse(&text), Mode::Strict)[..] else { panic!("not one finding in {text}") };
        assert_eq!(apply(&text, &finding.fix.as_ref().unwrap().edits), text.replace("E\n", "E,\n"));
    }
}

#[test]
fn what_has_no_safe_fix_stays() {
    for text in [
        "private fun f() 1",
        "module m\npub type tt { private A }",
        "fun f()\n  let x = 1\n  x",
        "fun f()\n  n += 1",
        // The width of the tab decides which block the last line is in.
        "fun f()\n\ta\n  b",
        // The arrow would become a part of the type.
        "val x = match a { y : int { 3 } }",
        "type list<a>\nval x : [a] = 1",
        "effect fun list() : int\nval x : [a] = 1",
        "fun f<list>(xs : [int], y : list) 1",
        "alias list = int\nalias other = []<int>",
        // The backslash would escape the one of `\t`.
        "val x = \"a\\\tb\"",
        "fun f()\n  with x // why\n    = g\n  x",
        "public module m\nfun f( 1",
        // At the margin, the operator would start a directive.
        " val a = b\n # c\n val d = 1\n",
        "fun f()\n  if (a) b else g(1 2)",
    ] {
        assert_eq!(fixed(text), text);
        assert!(
            check(&parse(text), Mode::Strict).iter().all(|it| it.fix.as_ref().is_none_or(|fix| !fix.safe)),
            "{text}"
        );
    }
}

/// The text after the fix of the first finding with a code, and whether that fix is safe.
fn offered(text: &str, code: Code) -> Option<(String, bool)> {
    let findings = check(&parse(text), Mode::Strict);
    let finding = findings.into_iter().find(|it| it.code == code).unwrap_or_else(|| panic!("no {code} in {text}"));
    finding.fix.map(|fix| (apply(text, &fix.edits), fix.safe))
}

#[test]
fn a_fix_that_may_be_wrong_is_only_suggested() {
    use Code::{BracketedListType, IndexFunctionName, SeveralPatterns};
    for (code, text, old, new, is_safe) in [
        (BracketedListType, "import std/os/path\nval x : [a] = y", "[a]", "list<a>", true),
        (BracketedListType, "fun list(x : [a]) x", "[a]", "list<a>", true),
        // That module may have its own `list`.
        (BracketedListType, "import mine\nval x : [a] = y", "[a]", "list<a>", false),
        (IndexFunctionName, "fun [](a, i) 1\nfun grid/@index(a, i, j) 2", "[]", "@index", true),
        (IndexFunctionName, "fun [](a, i) 1\nfun [,](a, i, j) 2", "[]", "@index", false),
        (IndexFunctionName, "fun [](a, i) 1\nfun @index(a, i, j) 2", "[]", "@index", false),
        (SeveralPatterns, "val x = match (a, b) { 1, 2 -> 3 }", "1, 2", "(1, 2)", true),
        (SeveralPatterns, "val x = match (a, b) { (0, 0), 2 -> 3 }", "(0, 0), 2", "((0, 0), 2)", true),
        // These may be meant as alternatives.
        (SeveralPatterns, "val x = match a { 1, 2 -> 3 }", "1, 2", "(1, 2)", false),
        (SeveralPatterns, "val x = match (a, b, c) { 1, 2 -> 3 }", "1, 2", "(1, 2)", false),
        (SeveralPatterns, "val x = match (a, b) { (0, 0), (1, 1) -> 3 }", "(0, 0), (1, 1)", "((0, 0), (1, 1))", false),
    ] {
        assert_eq!(offered(text, code), Some((text.replace(old, new), is_safe)));
        assert_eq!(fixed(text) != text, is_safe, "{text}");
    }
}

#[test]
fn a_clause_takes_the_keyword_of_its_operation() {
    let (safe, suggested) = (|keyword| Some((keyword, true)), |keyword| Some((keyword, false)));
    for (effect, handler, body, expected) in [
        ("effect fun op() : int", "handler", "1", safe("fun")),
        ("effect ctl op() : int", "handler", "1", safe("ctl")),
        ("effect control op() : int", "handler", "resume(1)", safe("ctl")),
        ("effect final ctl op() : int", "handler", "1", safe("final ctl")),
        ("effect brk op() : int", "handler", "1", safe("final ctl")),
        ("linear effect fun op() : int", "handler", "1", safe("fun")),
        ("effect fun op() : int", "handler<op>", "1", safe("fun")),
        ("effect own<a> { fun op() : a }", "handler<own<int>>", "1", safe("fun")),
        // Only `ctl` binds `resume`.
        ("effect fun op() : int", "handler", "resume(1)", safe("ctl")),
        ("effect fun op() : int", "handler", "g(fn(resume) resume(1))", safe("fun")),
        ("effect final ctl op() : int", "handler", "resume(1)", suggested("ctl")),
        ("effect ctl op() : int", "handler", "rcontext.resume(1)", suggested("raw ctl")),
        // The operation is not in sight, or has a rival.
        ("import other", "handler", "1", suggested("ctl")),
        ("import other\neffect fun op() : int", "handler<other>", "1", suggested("ctl")),
        ("effect aa { fun a/op() : int }\neffect bb { ctl b/op() : int }", "handler", "1", suggested("ctl")),
        // The compiler would reject each keyword.
        ("effect val op : int", "handler", "resume(1)", None),
        ("pub /* effect */ linear effect fun op() : int", "handler", "resume(1)", None),
    ] {
        let text = |keyword: &str| format!("{effect}\nval h = {handler}\n  {keyword}op() {body}\n");
        let expected = expected.map(|(keyword, is_safe)| (text(&format!("{keyword} ")), is_safe));
        assert_eq!(offered(&text(""), Code::ClauseWithoutKeyword), expected, "{}", text(""));
    }
}

#[test]
fn a_fix_that_renames_edits_only_the_name_that_is_meant() {
    use Code::{CapitalName, MalformedDeclaredName, NewlyReservedWord, ReservedWord};
    // In each text, `§` marks the places that are renamed.
    for (code, marked, old, new) in [
        (CapitalName, "val §Red = 1\nval y = §Red + 1", "Red", "red"),
        (CapitalName, "type color { Red }\nval §Red = 1\nfun f(c) match c { Red -> Red }", "Red", "red"),
        (CapitalName, "import color\nval §Red = 1\nfun f(c) match c { Red -> 1 }", "Red", "red"),
        (CapitalName, "val §Left = 1\nval y = Left(2)", "Left", "left"),
        (CapitalName, "fun §Twice(x) x\nval y = §Twice(1) // Twice", "Twice", "twice"),
        (NewlyReservedWord, "fun f(§use) §use\nfun g(use) use\nval y = f(§use = 1)", "use", "use'"),
        (NewlyReservedWord, "fun f(§use, use') §use + use'", "use", "use''"),
        (NewlyReservedWord, "val §prefix = 1\nfun f() §prefix\nfun g(prefix) prefix", "prefix", "prefix'"),
        (ReservedWord, "fun f(§interface) §interface + 1", "interface", "interface'"),
        (MalformedDeclaredName, "fun §step-1(x) x\nval y = §step-1(2)", "step-1", "step1"),
    ] {
        let expected = marked.replace(&format!("§{old}"), new);
        assert_eq!(offered(&marked.replace('§', ""), code), Some((expected, false)));
    }
    // The new name would be taken for another.
    assert_eq!(offered("val red = 2\nval Red = 1\nval y = Red + red", CapitalName), None);
    assert_eq!(offered("fun f(step1)\n  val step-1 = 2\n  step-1 + step1", MalformedDeclaredName), None);
}

#[test]
fn a_heading_in_a_comment_may_move_to_the_margin() {
    assert_eq!(fixed(" val a = 1\n /*\n # Part\n */\n val b = 2\n"), "val a = 1\n/*\n# Part\n*/\nval b = 2\n");
}

#[test]
fn an_error_elsewhere_stops_no_fix() {
    assert_eq!(fixed("val a = )\nval b = if (c) 1 else 2"), "val a = )\nval b = if (c) then 1 else 2");
}

#[test]
fn blocks_that_start_in_mid_line_stay_aligned() {
    let text = "val x = if (a) { if (b) { c\n                          d }\n                 e }";
    let expected =
        "val x = if (a) then { if (b) then { c\n                                    d }\n                      e }";
    assert_eq!(fixed(text), expected);
    assert_eq!(fixed("public fun f() { a\n                 b }"), "pub fun f() { a\n              b }");
}

#[test]
fn only_the_fences_of_a_literate_file_change() {
    let text = "if (a) b\n  ```\n  val x = f(1,\n  ```\nprose,\n  ```\n  )\n  val y = if (a) b\n  ```\n";
    let result = fix(&Document::parse_literate(text).unwrap());
    assert_eq!(result.document.text(), text.replace("1,", "1").replace("= if (a)", "= if (a) then"));
}

#[test]
fn a_suggested_fix_is_what_the_author_meant() {
    let in_function = |statement: &str| format!("fun f()\n  {}\n  done()\n", statement.replace('\n', "\n  "));
    let statements = [
        ("let (x, y) = p", "val (x, y) = p"),
        ("let mut x = 1", "var x := 1"),
        ("int x = 1", "val x : int = 1"),
        ("x = 2", "x := 2"),
        ("var x = 1", "var x := 1"),
        ("i--", "i := i - 1"),
        ("n *= a + b", "n := n * (a + b)"),
        ("n-=1", "n := n - 1"),
        ("# it's a note", "// it's a note"),
        ("g() (* a note *)", "g() /* a note */"),
        ("if x < 0:\n  g()", "if x < 0 then\n  g()"),
        ("if not a then b", "if !a then b"),
        ("if a = 1 then b", "if a == 1 then b"),
        ("g(a > b ? a : b, 1)", "g(if a > b then a else b, 1)"),
        ("for (k, v) in pairs:\n  g(k)", "pairs.foreach fn((k, v))\n  g(k)"),
        ("while i < 9:\n  g()", "while { i < 9 }\n  g()"),
        ("g(|x, y| x)", "g(fn(x, y) x)"),
        ("g((x, y) => x)", "g(fn(x, y) x)"),
        ("g(fn(x) : int => x)", "g(fn(x) : int -> x)"),
        ("fun h(x) : int = x * 2", "fun h(x) : int\n  x * 2"),
        ("add 1 (x + 2)", "add(1, (x + 2))"),
        ("g(1 2)", "g(1, 2)"),
        ("g(h(1)", "g(h(1))"),
        ("g(1))", "g(1)"),
        ("g(fn(x)\n  x)", "g(fn(x)\n  x\n)"),
        ("g('hello', 1)", "g(\"hello\", 1)"),
        ("g(“hi”)", "g(\"hi\")"),
        ("g(n-1)", "g(n - 1)"),
        ("g(- n)", "g(~n)"),
        ("val a = 1\n val b = 2", "val a = 1\nval b = 2"),
        ("match x\n  Just(y) => y", "match x\n  Just(y) -> y"),
        ("match x\n  [y, ..rest] -> y", "match x\n  Cons(y, rest) -> y"),
        ("match x\n  y->1", "match x\n  y ->1"),
        ("with fun ask() : list<int> [1]", "with fun ask() [1]"),
        ("val hole = 1\ng(hole)", "val hole' = 1\ng(hole')"),
        ("val next-1 = 1\ng(next-1)", "val next1 = 1\ng(next1)"),
    ];
    let declarations = [
        ("type color = Red | Green", "type color { Red; Green }"),
        ("type tree =\n  | Leaf\n  | Node", "type tree\n  Leaf\n  Node"),
        ("type id = int", "alias id = int"),
        ("val MAX = 1\nval y = MAX", "val max = 1\nval y = max"),
        ("import std/os/path as p", "import p = std/os/path"),
        ("fun f(x) -> int\n  x", "fun f(x) : int\n  x"),
        (
            "fun f(ctx) ctx(1)\nval y = f(ctx = g)\nval z = ctx hole",
            "fun f(ctx') ctx'(1)\nval y = f(ctx' = g)\nval z = ctx hole",
        ),
        ("val xs = [\n  1\n  2\n]", "val xs = [\n  1,\n  2\n]"),
    ];
    let statements = statements.map(|(text, meant)| (in_function(text), in_function(meant)));
    for (text, meant) in statements.into_iter().chain(declarations.map(|(text, meant)| (text.into(), meant.into()))) {
        let offered = check(&parse(&text), Mode::Lenient).remove(0).fix.unwrap_or_else(|| panic!("no fix for {text}"));
        assert_eq!((apply(&text, &offered.edits), offered.safe), (meant.clone(), false));
        assert!(!offered.message.contains(['{', '}']) && check(&parse(&meant), Mode::Strict).is_empty(), "{text}");
    }
}

#[test]
fn no_fix_is_offered_that_would_invent_or_drop_code() {
    for statement in ["g(i--)", "xs[next()] += 1", "g(1 +)", "for x in 0..9 { g(x) }", "g(1 + if a then 1 else 2, 3)"] {
        let found = check(&parse(&format!("fun f()\n  {statement}")), Mode::Lenient);
        assert!(found.len() == 1 && found[0].fix.is_none(), "{statement}: {found:?}");
    }
}

#[test]
fn json_has_the_fix() {
    let line: Value = serde_json::from_str(&run(&["check", "--json", "-"], "public val x = 1\nval y = 1 +").1).unwrap();
    let range = json!({"start": {"line": 1, "column": 1}, "end": {"line": 1, "column": 7}});
    let fix = json!({"message": "Write `pub`", "safe": true, "edits": [{"range": range, "text": "pub"}]});
    assert_eq!([&line["findings"][0]["fix"], &line["findings"][1]["fix"]], [&fix, &Value::Null]);
}

#[test]
fn the_command_rewrites_files_and_reports_what_remains() {
    let utf16 = |text: &str| text.encode_utf16().flat_map(u16::to_le_bytes).collect::<Vec<_>>();
    let files = folder(&[("a.kk", b"\xEF\xBB\xBFpublic val x = f(1,)\r\nlet y = 2\n")]);
    let check = |arguments: &[&str]| finish(command(files.path(), &[&["check", "--fix"], arguments].concat()), b"");
    let read = |name| fs::read(files.path().join(name)).unwrap();

    let (status, diff, errors) = check(&["--diff", "./a.kk"]);
    assert!(status == 1 && diff.starts_with("--- a.kk") && diff.contains("pub val x = f(1)\r\n"), "{diff}");
    assert!(
        errors.ends_with("2 findings would be fixed in 1 file\n") && read("a.kk").ends_with(b"(1,)\r\nlet y = 2\n")
    );

    let (status, output, errors) = check(&["a.kk"]);
    assert_eq!((status, errors.as_str()), (1, "2 findings fixed in 1 file\n"));
    assert!(output.starts_with("a.kk:2:1: error: `let`") && output.lines().count() == 1, "{output}");
    assert_eq!(read("a.kk"), b"\xEF\xBB\xBFpub val x = f(1)\r\nlet y = 2\n");

    fs::write(files.path().join("b.kk"), utf16("\u{FEFF}public val x = \"é\"")).unwrap();
    assert!(check(&["b.kk"]).1.contains("UTF-16"));
    assert_eq!(read("b.kk"), utf16("\u{FEFF}pub val x = \"é\""));
}

#[test]
fn standard_input_is_filtered() {
    let (status, output, errors) = run(&["check", "--fix", "-"], "public val x = 1\nlet y = 2\n");
    assert_eq!((status, output.as_str()), (1, "pub val x = 1\nlet y = 2\n"));
    assert!(errors.starts_with("<stdin>:2:1: error") && errors.ends_with("1 finding fixed in 1 file\n"), "{errors}");
    assert_eq!(run(&["check", "--fix", "-"], "a\rb\r").1, "a\rb\r");
}
