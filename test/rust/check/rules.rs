use tree_sitter_koka::check::{Mode, check};

use crate::support::{examples, parse};

fn findings(text: &str, mode: Mode) -> Vec<String> {
    check(&parse(text), mode).iter().map(|it| format!("{}: {}: {}", it.range.start, it.severity, it.message)).collect()
}

/// Each text has exactly one finding: an error at the place, whose message holds the words.
fn assert_errors(cases: &[(&str, &str, &str)]) {
    for (text, place, words) in cases {
        let found = findings(text, Mode::Lenient);
        let fits = |it: &String| it.starts_with(&format!("{place}: error")) && it.contains(words);
        assert!(found.len() == 1 && fits(&found[0]), "{text:?}: {found:#?}");
    }
}

#[test]
fn valid_files_have_no_findings() {
    let unusual = [
        "module a import b infix 1 (+) fun f() { fun a() {} fun b() {} return a }",
        "{ import a; pub val x/y = \"\\\\\" }",
        "fun f(x :?int, y : ? int) : list<a> [x.lazy(1), a < lazy, (1,), if a return b]",
        "\u{FEFF}val x = 1\r\n#line 1\r\nval y = r#\"\t\"#",
    ];
    for text in examples().iter().map(String::as_str).chain(unusual) {
        assert_eq!(findings(text, Mode::Strict), Vec::<String>::new(), "{text}");
    }
}

#[test]
fn lexical_errors() {
    assert_errors(&[
        ("fun f()\n\t\ta", "2:1", "tab"),
        ("val x = n-x-1", "1:9", "`n-x - 1`"),
        ("val x = n -1", "1:11", "`- 1`"),
        ("val x=-1", "1:6", "`=-` as one token"),
        ("struct pt(:<>)", "1:10", "as one token"),
        ("val x = a >> b", "1:11", "`<`, `>` and `|` alone"),
        ("val x = \"a\nval y = 1", "1:9", "unclosed string"),
        ("val x = r#\"a\"", "1:9", "unclosed raw string"),
        ("val x = r\"a\"#", "1:13", "more `#`"),
        ("val x = 1 /* a /* b */", "1:11", "unclosed comment"),
        ("/**/ val x = 1", "1:1", "put a space before `*/`"),
        ("val x = \"\\x4\"", "1:10", "bad escape `\\x`"),
        ("val x = 'ab'", "1:9", "one character"),
        ("val x = \"\u{202E}\"", "1:10", "bidirectional control character U+202E"),
        ("val é = 1", "1:5", "U+00E9"),
        ("val unsafe = 1", "1:5", "reserved word"),
    ]);
}

#[test]
fn layout_errors() {
    assert_errors(&[
        ("fun f() {\n    a\n  b\n}", "3:3", "too little indentation"),
        ("fun f()\n    a\n  b", "3:3", "too little indentation"),
        ("fun f() {\na\n}", "1:9", "too little indentation"),
        ("fun f() {\n  a\nfun g() 1", "2:4", "closed by a dedent"),
        ("fun f() {\n  a", "2:4", "unclosed brace"),
        ("val x = 1\n}", "2:1", "unmatched closing brace"),
        ("fun f()\n  a\n  /* c */ b", "3:3", "comment cannot stand in the indentation"),
        ("fun f()\n  a;\n    b", "3:5", "unexpected indentation"),
    ]);
}

#[test]
fn syntax_errors() {
    assert_errors(&[
        ("fun f()\n  g(1\n  b", "2:6", "`(` at 2:4 is never closed"),
        ("val x = [1,\nval y = 2", "2:1", "`[` at 1:9 is never closed"),
        ("val x = f(1))", "1:13", "unexpected `)`"),
        ("fun f()\nval x = 1", "1:8", "no body"),
        ("fun f()\n  match x", "2:10", "no rules"),
        ("val x =\nval y = 1", "1:8", "too soon after `=`"),
        ("type aa type bb", "1:9", "expected `;`"),
    ]);
}

#[test]
fn misplaced_items() {
    assert_errors(&[
        ("fun f()\n  val x = 1", "2:12", "ends in a declaration"),
        ("val x = 1\nimport a", "2:1", "late import"),
        ("val x = 1\ninfix 1 (+)", "2:1", "a fixity must come"),
        ("import a\nmodule b", "2:1", "must come first"),
        ("module a { }\nval x = 1", "2:1", "outside the module"),
        ("f(1)", "1:1", "only declarations"),
        ("val (a, b) = p", "1:5", "not a pattern"),
        ("fun f()\n  type tt\n  1", "2:3", "only at the top level"),
        ("fun f()\n  val x = 1 in x", "2:3", "takes no `in`"),
    ]);
}

#[test]
fn errors_in_declarations() {
    assert_errors(&[
        ("infixl 101 (+)", "1:8", "between 0 and 100"),
        ("inline pub fun f() 1", "1:8", "out of order"),
        ("value fun f() 1", "1:1", "cannot modify"),
        ("fun f()\n  pub val x = 1\n  x", "2:3", "local declaration"),
        ("fip(m) fun f() 1", "1:5", "or `n`"),
        ("type a/bb", "1:6", "`extend type`"),
        ("type tt { A -> 1 }", "1:16", "only a `lazy`"),
        ("type tt { lazy A }", "1:11", "needs `->`"),
        ("extern f() { \"f\" }", "1:9", "result type"),
        ("extern f : int { \"f\" }", "1:12", "function type"),
        ("extern f() : a { go \"f\" }", "1:18", "unknown target `go`"),
        ("extern f(_ : l<_>) : a { \"f\" }", "1:16", "open with `_`"),
        ("extern f(x) : a { \"f\" }", "1:10", "needs a type"),
        ("inline extern f(x : a = 1) : a { \"f\" }", "1:25", "default"),
        ("extern import\n  c file \"a\"\n    b = \"c\"", "2:13", "unexpected indentation"),
        ("fun f(: int) 1", "1:7", "needs a name"),
        ("linear effect ctl op() : a", "1:15", "linear effect"),
        ("effect raw ctl op() : a", "1:8", "raw"),
        ("effect fun op() : io a", "1:19", "cannot have an effect"),
        ("effect fun op : a", "1:8", "list of parameters"),
        ("effect ee in ff { }", "1:14", "`named`"),
    ]);
}

#[test]
fn errors_in_expressions_and_types() {
    assert_errors(&[
        ("val h = handler { return(x) x; return(y) y }", "1:32", "at most one `return`"),
        ("val h = handler { return(x, y) x }", "1:25", "exactly one parameter"),
        ("val h = handler { fun op((a, b)) a }", "1:26", "not a pattern"),
        ("val h = named handler override { }", "1:23", "cannot override"),
        ("val x = mask<exn>(a, b)", "1:18", "exactly one action"),
        ("val x = if a return b else c", "1:23", "no other branch"),
        ("val x = match a { _ | otherwise -> 1 }", "1:23", "not `otherwise`"),
        ("val x : <e,exn> = 1", "1:10", "effect variable `e`"),
        ("val x : a -> b -> c = 1", "1:14", "needs parentheses"),
        ("val x : ? int = 1", "1:9", "optional type"),
        ("type tt :: Q", "1:12", "unknown kind `Q`"),
    ]);
}

#[test]
fn other_versions_of_koka_are_errors_only_when_strict() {
    for text in [
        "val x = f(1,)",
        "val x = mask<exn,>",
        "val context = 1",
        "val x = lazy.y",
        "val x = a ?? b",
        "val x = a.[1]",
        "val x = a[]",
        "val x : [a] = 1",
        "val x = match a { b, c -> 1 }",
        "val x = fn(^a) a",
        "type t",
        "type ()",
        "struct pt(x)",
        "effect ee",
        "abstract effect ee { }",
        "val x = handler { finally (a) }",
        "effect ee { pub val v : a }",
        "fun [](a) a",
        "fun f() {\n}",
        "  val x = 1\n  val y = 2",
        "#line 1\nval x = 1",
        "val x = 1\n/* alone */\n#line 4\nval y = 2",
        "//.word\nval x = 1",
        "//.word\n\n// apart\nval x = 1",
        "// apart\n  //.word\nval x = 1",
    ] {
        let (lenient, strict) = (findings(text, Mode::Lenient), findings(text, Mode::Strict));
        assert!(lenient.len() == 1 && lenient[0].contains(": warning: "), "{text:?}: {lenient:#?}");
        assert_eq!(strict, [lenient[0].replace(": warning: ", ": error: ")]);
    }
}

#[test]
fn a_dotted_word_is_a_comment_if_it_is_joined_with_another_or_cut_short() {
    for text in ["//.word\n// below\nval x = 1", "val x = 1 // above\r\n//.word\r\n", "val x = 1\n//.word"] {
        assert_eq!(findings(text, Mode::Strict), Vec::<String>::new(), "{text}");
    }
}

#[test]
fn current_koka_passes_unless_strict() {
    for text in [
        "import a\n  c[os=linux] b\n  default d",
        "extern f() : a { c[os=linux] \"f\" }",
        "extern import { default file \"f\" }",
        "val h = override handler { }",
        "val h = override handle(a) { }",
        "val h = named fun get() 1",
        "val h = with x <- override fun get() 1 in x",
        "val h = handler<ee> scoped { }",
        "fun f() { val a/b = 1; 2 }",
        "fun f(a/b) 1",
        "fun f((a/b, c)) 1",
        "val x = match a { b/c as _ -> 1 }",
        "val x = with a/b <- c in 1",
        "fun f() with a in b",
        "val x = f(a._(1))",
        "val x = mask<exn,div>(a)",
    ] {
        assert_eq!(findings(text, Mode::Lenient), Vec::<String>::new(), "{text}");
        let strict = findings(text, Mode::Strict);
        assert!(strict.len() == 1 && strict[0].contains("error") && strict[0].contains("newer"), "{text}: {strict:?}");
    }
}

#[test]
fn the_forms_of_current_koka_have_their_limits() {
    assert_errors(&[
        ("import a\n  go b", "2:3", "unknown target `go`"),
        ("import a\n  js", "2:3", "expected a module"),
        ("val h = override<ee> { }", "1:9", "expected `handler`"),
        ("val h = handler { fun op(a/b) 1 }", "1:26", "qualified"),
    ]);
}

#[test]
fn deprecated_forms_are_always_warnings() {
    for text in [
        "public val x = 1",
        "struct box(private : int)",
        "val x = if (a) b else c",
        "val x = with y = a in y",
        "val x = handler { brk op() 1 }",
        "val x = handler { op() 1 }",
        "val x = handler { return y -> y }",
        "val x = match a { _ { 1 } }",
        "val x = inject<exn>(a)",
    ] {
        let found = findings(text, Mode::Strict);
        assert!(
            found.len() == 1 && found[0].contains("warning") && found[0].contains("deprecated"),
            "{text:?}: {found:#?}"
        );
    }
}

#[test]
fn a_comment_alone_may_part_two_words() {
    for text in [
        "pub inline/* c */fip/* c */fun/* c */f() 1",
        "fip(1\n#line 3\n  ) fun f() 1",
        "value/* c */struct/* c */point(x : int)",
        "  struct/* c */box\n  low\n    : int\n  high : int",
        "fun f()\n  fun g() 1 fun/* c */h() 2\n  ctx/* c */Cons(1, hole)",
    ] {
        assert_eq!(findings(text, Mode::Strict), Vec::<String>::new(), "{text}");
    }
}

#[test]
fn an_indented_semicolon_does_not_indent_the_file() {
    assert_eq!(findings(" ; val a =\n 1\nval b = 2", Mode::Strict), Vec::<String>::new());
}
