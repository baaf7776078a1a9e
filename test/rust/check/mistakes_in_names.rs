//! The findings about names. A program is written as in support/sample.rs, and its first file is checked.

use tree_sitter_koka::check::{Code, NameChecker};
use tree_sitter_koka::edit::apply;

use crate::support::command::{command, finish, folder};
use crate::support::findings::{assert_fixes, findings, findings_of, only};
use crate::support::root;
use crate::support::sample::Sample;

#[test]
fn a_misspelt_name_gets_the_nearest_in_sight() {
    for (case, wrong, right) in [
        ("fun f(total) totl", "totl", "total"),
        ("fun f() printn(1)", "printn", "println"),
        ("fun f(my-total) myTotal + my_total'", "myTotal + my_total'", "my-total + my_total'"),
        ("val printe = 1\nval x = printl", "printl", "printe"),
        ("fun f() true", "true", "True"),
        ("fun f(m) match m { Nothign -> 1 }", "Nothign", "Nothing"),
        ("fun f() NOTHING", "NOTHING", "Nothing"),
        ("fun f(a) a.Length", "Length", "length"),
        ("fun f() None", "None", "Nothing"),
        ("fun f(a : strng) a", "strng", "string"),
        ("fun f() : <consol> () ()", "consol>", "console>"),
        ("fun f(a) lsit/length(a)", "lsit/", "list/"),
        ("fun f(a) list/lenght(a)", "lenght", "length"),
        ("fun f(a) a +++ a", "+++", "++"),
        ("effect fun emit() : ()\nval h = handler fun emitt() ()", "emitt", "emit"),
        ("fun f(factor) 1\nval x = f(facter = 1)", "facter", "factor"),
        ("fun f()\n  fun g(factor) 1\n  g(facter = 1)", "facter", "factor"),
        ("struct box(width : int)\nfun f(b) match b { Box(witdh = w) -> w }", "witdh", "width"),
        ("fun f(a, b) a-b", "a-b", "a - b"),
        ("fun f(xs, first-n) xs.length-first-n", "length-first-n", "length - first-n"),
        ("fun f(a : double) a", "double", "float64"),
        ("import std/os/paht", "paht", "path"),
        ("import path", "import path", "import std/os/path"),
    ] {
        let fix = findings(case).remove(0).fix.unwrap_or_else(|| panic!("{case} has no fix"));
        assert_eq!((apply(case, &fix.edits), fix.safe), (case.replace(wrong, right), false));
    }
}

#[test]
fn a_missing_import_is_added_in_its_place() {
    let code = Code::MissingImport;
    assert_fixes(
        NameChecker::default,
        &[
            ("// Says.\nval x = basename", code, "import std/os/path\n\n// Says.\nval x = basename"),
            ("module m\r\n\r\nval x = basename", code, "module m\r\n\r\nimport std/os/path\r\n\r\nval x = basename"),
            (
                "import a\nimport c\nval x = one\n--- a.kk\n--- b.kk\nval one = 1\n--- c.kk\n",
                code,
                "import a\nimport b\nimport c\nval x = one",
            ),
            (
                "import a // why\nval x = Dot\n--- a.kk\n--- lib/b.kk\ntype tt\n  Dot",
                code,
                "import a // why\nimport lib/b\nval x = Dot",
            ),
            (
                "val x = to-grid\n--- a.kk\nval to-grid = 1\n--- grid.kk\nval to-grid = 2",
                code,
                "import grid\n\nval x = to-grid",
            ),
            ("val x = one\n--- b.kk\n/*\nmodule notes\n*/\nval one = 1", code, "import b\n\nval x = one"),
            (
                "val x = sqrt\n--- /lib/std/num/big.kk\nval sqrt = 1\n--- /lib/std/num/float64.kk\nval sqrt = 1",
                code,
                "import std/num/float64\n\nval x = sqrt",
            ),
            ("import a\nval x = basename\n--- a.kk\n", code, "import std/os/path\nimport a\nval x = basename"),
            (
                "module m { val x = 1 <+> 2 }\n--- b.kk\nfun (<+>)(a, b) a",
                code,
                "module m { import b; val x = 1 <+> 2 }",
            ),
            (
                "--- a.kk.md\nText\n\n  ```\n  val x = basename\n  ```\n",
                code,
                "Text\n\n  ```\n  import std/os/path\n  \n  val x = basename\n  ```\n",
            ),
        ],
    );
    // Files that cannot be imported by their names, or that keep the name private, do not crowd out the right one.
    let others =
        (0..30).map(|n| format!("--- a{n}.kk\nmodule x\npub val one = 1\n--- b{n}.kk\nmodule b{n}\nval one = 1\n"));
    let crowded = format!("val x = one\n{}--- z/last.kk\nmodule z/last\npub val one = 1", others.collect::<String>());
    assert_fixes(NameChecker::default, &[(&crowded, code, "import z/last\n\nval x = one")]);
    // The compiler would not find a literate module.
    assert_eq!(only(findings("val x = other\n--- b.kk.md\n```\nval other = 1\n```"), "").code, Code::UnknownName);
    // An import would make a circle.
    assert_eq!(only(findings("val x = other\n--- b.kk\nimport main\nval other = 1"), "").code, Code::UnknownName);
}

#[test]
fn a_message_names_the_cause_and_the_related_place() {
    for (case, words, related) in [
        (
            "import a\nval x = secret\n--- a.kk\nmodule a\nval secret = 1",
            "write `pub` before its declaration (/work/a.kk:2:5)",
            Some(13),
        ),
        ("import std/os/path\nval x = Path", "its type is `abstract`", Some(36)),
        ("fun f()\n  g()\n  fun g() 1\n  2", "bound further down, at 3:7", Some(20)),
        ("fun f(a)\n  if a then\n    val b = 1\n    ()\n  b", "known only in its own block", Some(29)),
        ("import gone", "in /work or /lib; add its folder to `include` in koka-syntax.toml", None),
        ("fun f(n : int)\n  n := 1", "`var n := n`", Some(6)),
        ("val n = 0\nfun f()\n  n := 1", "only a function can have a `var`", Some(4)),
        ("struct crate<item>(content : item)", "a type variable is one letter", Some(13)),
        ("fun f(x : item) x", "a type variable is one letter", None),
        ("effect fun ask() : int\nval h = handler fun ask() resume(1)", "with `ctl`", None),
        ("effect fun ask() : int\nval h = handler { fun ask() 1; fun ask() 2 }", "already, at 2:23", Some(45)),
        ("struct box(a : int)\nstruct box(a : int)", "`box` is declared at 1:8 too", Some(7)),
        ("fun f(a : int) a\nfun f(b : int) b", "rename one of them", Some(4)),
    ] {
        let finding = only(findings(case), case);
        assert!(finding.message.contains(words), "{case}: {}", finding.message);
        assert_eq!(finding.related.map(|it| it.range.bytes.start), related, "{case}");
    }
}

#[test]
fn a_value_becomes_a_variable_and_a_handler_gets_its_clauses() {
    let effect = "effect st { fun get() : int; ctl put(x : int) : () }\n";
    let put = "ctl put(x) impossible(\"`put` is not written yet\")";
    assert_fixes(
        NameChecker::default,
        &[("fun f()\n  val n : int = 0\n  n := 1", Code::AssignmentToValue, "fun f()\n  var n : int := 0\n  n := 1")],
    );
    for (handler, expected) in [
        ("val h = handler\n  fun get() 1 // one\n", format!("val h = handler\n  fun get() 1 // one\n  {put}\n")),
        ("val h = handler { fun get() 1 }", format!("val h = handler {{ {put}; fun get() 1 }}")),
        ("val h = handler fun get() 1", format!("val h = handler {{ fun get() 1; {put} }}")),
        (
            "fun f()\n  with fun get()\n    1\n  2",
            format!("fun f()\n  with handler\n    fun get()\n      1\n    {put}\n  2"),
        ),
    ] {
        assert_fixes(
            NameChecker::default,
            &[(&format!("{effect}{handler}"), Code::MissingClause, &format!("{effect}{expected}"))],
        );
    }
}

#[test]
fn only_overloads_that_their_first_parameter_tells_apart_are_qualified_safely() {
    for (case, expected) in [
        (
            "fun f(a : int) 1\nfun f(a : string) 1\nfun f(a : list<a>) 1",
            "fun f(a : int) 1\nfun string/f(a : string) 1\nfun list/f(a : list<a>) 1",
        ),
        (
            "fun (+)(a : bool, b) a\nfun (+)(a : (int, int), b) a",
            "fun (+)(a : bool, b) a\nfun tuple2/(+)(a : (int, int), b) a",
        ),
        ("fun is-a(x : int) 1\ntype tt { A; B }", "fun int/is-a(x : int) 1\ntype tt { A; B }"),
        ("fun f(a : int) 1\nval f = 2", "fun int/f(a : int) 1\nval f = 2"),
        ("fun f(a : int, b : int) 1\nfun f(a : int, b : bool) 1", ""),
        ("fun f(a) 1\nfun f(a : int) 1", ""),
        ("fun f(a : int) 1\nfun f(a : bool) 1\nval x = main/f(1)", ""),
        ("fun f(a : int) 1\nfun f(a : int) 2", ""),
        (
            "import log\nval h = handler note(x) ()\n--- log.kk\n// final\neffect fun note(x : int) : ()",
            "import log\nval h = handler fun note(x) ()",
        ),
    ] {
        let sample = Sample::new(case);
        let fixed =
            sample.ask(|program, module, _| NameChecker::default().fix(program, module.path(), &sample.files[0].1));
        assert_eq!(fixed.document.text(), if expected.is_empty() { case } else { expected });
    }
}

#[test]
fn nothing_is_reported_where_a_name_may_be_right() {
    for case in [
        "import a\nval x = hidden\n--- a.kk\npub fun hidden( ) )",
        "import a\nval x = Hidden\n--- a.kk\npub struct hidden(,",
        "import a\nval x = hidden\n--- a.kk\npub import gone",
        "import app/util\nval x = hidden\n--- old/app/util.kk\n--- new/app/util.kk\n",
        "fun myTotal(myArg) 1\nval x = mytotal(myarg = 1)",
        "fun f(?size) size(kk-line)",
        "struct num(one : int)\nfun f(.?num : num) one",
        "fun f(p) p(anything = 1)",
        "fun f<item>(a : item) a",
        "fun f(r : ref<h, int>, s, t : a)\n  val u = f\n  r := 1\n  s := 1\n  t := 1\n  u := 1",
        "alias cell = ref<h, int>\nfun f(r : cell)\n  r := 1",
        "effect ctl ask() : int\nval h = handler ctl ask() resume(1)",
        "struct point(x : int)\nstruct size(x : int)\nfun x() 1\nfun int/x() 1\ntype xy\nfun xy() 1",
        "effect one { fun a() : int; fun b() : int }\neffect two { fun c() : int }\nval h = handler fun c() 1",
    ] {
        assert_eq!(findings(case), [], "{case}");
    }
    for case in [
        "fun f()\n  let total = 1\n  total + totl",
        "fun helper( ) )\nval x = helper()",
        "fun f(n) n-1",
        "import gone\nval x = anything",
    ] {
        assert_ne!(only(findings(case), case).code, Code::UnknownName, "{case}");
    }
}

#[test]
fn without_a_library_only_what_is_certain_is_reported() {
    let mut sample = Sample::new("import std/os/path\nfun f(n : int)\n  n := printn(1)\nfun f(a : string) a");
    sample.folders.library = None;
    let codes: Vec<_> = findings_of(&NameChecker::default(), &sample).iter().map(|it| it.code).collect();
    assert_eq!(codes, [Code::AssignmentToParameter, Code::DuplicateDeclaration]);
}

#[test]
fn unused_code_is_removed_or_marked_but_no_call_is_dropped() {
    use Code::*;
    assert_fixes(
        NameChecker::with_unused,
        &[
            ("fun f()\n  val a = [1] // why\n  2", UnusedLocal, "fun f()\n  // why\n  2"),
            ("fun f()\n  val a = f()\n  2", UnusedLocal, "fun f()\n  val _a = f()\n  2"),
            (
                "effect val w : int\nfun f()\n  val a = w\n  2",
                UnusedLocal,
                "effect val w : int\nfun f()\n  val _a = w\n  2",
            ),
            ("fun f()\n  var a := 1 + 2\n  2", UnusedLocal, "fun f()\n  val _a = 1 + 2\n  2"),
            ("fun f() { val a = 1; 2 }", UnusedLocal, "fun f() { 2 }"),
            ("fun f()\n  fun g()\n    g()\n  2", UnusedLocal, "fun f()\n  2"),
            (
                "import a\nimport b\nval x = one\n--- a.kk\nval two = 2\n--- b.kk\nval one = 1",
                UnusedImport,
                "import b\nval x = one",
            ),
            ("module m\n\n// Helps.\nfun f() f()\n\npub val x = 1\n", UnusedDeclaration, "module m\n\npub val x = 1\n"),
            ("module m\n\ntype tt\n  A\n  B\n", UnusedDeclaration, "module m\n"),
            (
                "import a\nval x = println(\"s\")\n--- a.kk\nfun bool/show(b : bool) \"\"",
                UnusedImport,
                "val x = println(\"s\")",
            ),
        ],
    );
    let unused = |case| findings_of(&NameChecker::with_unused(), &Sample::new(case));
    let with_call = only(unused("module m\nval x = 1 + 1"), "a value with a call");
    assert_eq!((with_call.code, with_call.fix), (UnusedDeclaration, None));
    for needed in [
        "import a\n--- a.kk\nimport b\n--- b.kk\nval ready = println(\"s\")",
        "import a\nfun f(p) p()\n--- a.kk\nstruct point(x : int)",
        "import tools\nextern f() : int { js inline \"$tools.one()\" }\n--- tools.kk\nfun one() 1",
        "import a\nval x = println(True)\n--- a.kk\nfun bool/show(b : bool) \"\"",
        "import a\nfun f()\n  val k = 2\n  pick()(1)\n--- a.kk\nmodule a\nfun g(x, ?k) x\npub fun pick() g",
    ] {
        assert_eq!(unused(needed), [], "{needed}");
    }
    for case in [
        "fun f(xs)\n  fun show(x) 1\n  println(xs)",
        "module m\nfun int/show(x) 1\nfun main() 1\nfun example2() 1\nfun test/sum() 1",
        "module m\nstruct point(x : int)\npub fun f(p) p.x",
        "module m\neffect fun ask() : int\npub val h = handler fun ask() 1",
        "import a\nval x = println(1)\n--- a.kk\nfun tree/show(x) 1",
        "import a\nval x = 1\n--- a.kk\nfun @default-io(action) 1",
        "import a\nval x = one\n--- a.kk\npub import b\n--- b.kk\nval one = 1",
        "pub import a\n--- a.kk\n",
        "fun f(a)\n  with b <- a\n  val (c, d) = a\n  match a { Just(e) -> 1 }",
    ] {
        assert_eq!(findings_of(&NameChecker::with_unused(), &Sample::new(case)), [], "{case}");
    }
}

#[test]
fn the_command_line_reports_names_only_when_asked() {
    let folder =
        folder(&[("main.kk", b"import util\nfun f()\n  val a = 1\n  onee\n"), ("vendor/util.kk", b"val one = 1\n")]);
    let library = root().join("test/library");
    let check = |options: &[&str]| finish(command(folder.path(), &[&["check", "main.kk"], options].concat()), b"");
    let known = ["--library", library.to_str().unwrap(), "--include", "vendor"];
    assert_eq!(check(&[]), (0, String::new(), String::new()));
    let (status, found, _) = check(&[&["--names"], &known[..]].concat());
    assert_eq!(
        (status, found.as_str()),
        (1, "main.kk:4:3: error: there is no value `onee` in sight; did you mean `one`?\n")
    );
    assert!(check(&[&["--unused"], &known[..]].concat()).1.starts_with("main.kk:3:7: warning: `a` is never used\n"));

    let (status, found, complaint) = check(&["--names", "--library", "vendor", "--include", "vendor"]);
    assert_eq!((status, found.as_str(), complaint.matches("--library").count()), (0, "", 1));
    assert!(check(&["--names", "--include", "gone"]).2.contains("--include names gone, which is not a folder"));
    assert_eq!(check(&known).0, 2);
}

#[test]
fn an_input_that_an_earlier_one_imports_is_checked_as_it_would_be_alone() {
    let files: [(&str, &[u8]); 3] = [
        ("a.kk", b"import b\nimport c\nval x = one + twoo\n"),
        ("b.kk", b"val one = 1\r\nval two = onee\r\n"),
        ("c.kk", b"import b\nfun f()\n  val a = 1\n  a + tow\n"),
    ];
    let (folder, library) = (folder(&files), root().join("test/library"));
    for options in [&[][..], &["--nolayout"]] {
        let check = |path| {
            let arguments = [&["check", "--names", "--library", library.to_str().unwrap(), path], options].concat();
            finish(command(folder.path(), &arguments), b"").1.replace("./", "")
        };
        let alone = files.map(|(path, _)| check(path));
        assert!(alone[1..].iter().all(|found| !found.is_empty()), "{alone:?}");
        assert_eq!(check("."), alone.concat());
    }
}

#[test]
fn a_removal_takes_the_doc_comment_and_keeps_a_comment_that_trails() {
    let util = "\n--- util.kk\npub val one = 1";
    for (case, code, expected) in [
        (
            "module m\n/* Doc of old. */\nfun old() 1\npub fun new() 2\n",
            Code::UnusedDeclaration,
            "module m\npub fun new() 2\n",
        ),
        ("module m\n/* a\n */\nfun old() 1\n", Code::UnusedDeclaration, "module m\n"),
        ("module m\nval limit = 10 // see 12\n", Code::UnusedDeclaration, "module m\n// see 12\n"),
        (
            "module m\r\nval limit = 10 // see 12\r\npub fun f() 1\r\n",
            Code::UnusedDeclaration,
            "module m\r\n// see 12\r\n\r\npub fun f() 1\r\n",
        ),
        ("fun f()\n  // Why.\n  val x = 1 /* c */\n  2", Code::UnusedLocal, "fun f()\n  // Why.\n  /* c */\n  2"),
        ("fun f()\n  // Doc.\n  fun g() 1\n  2", Code::UnusedLocal, "fun f()\n  2"),
        ("fun f() { val x = 1; 2 }", Code::UnusedLocal, "fun f() { 2 }"),
        (&format!("import util; pub import std/os/path // c{util}"), Code::UnusedImport, "pub import std/os/path // c"),
        (&format!("pub import std/os/path; import util // c{util}"), Code::UnusedImport, "pub import std/os/path // c"),
    ] {
        assert_fixes(NameChecker::with_unused, &[(case, code, expected)]);
    }
}

#[test]
fn an_import_is_found_however_its_module_is_laid_out_and_goes_above_a_doc_comment() {
    for util in [
        "module util\npub val a = 1; pub fun thing() 1",
        "  module util\n  pub fun thing() 1",
        "module util {\n  pub fun (+++)(a, b) a\n  pub fun thing() 1\n}",
    ] {
        let case = format!("/* Doc. */\r\nfun f() thing()\r\n\n--- util.kk\n{util}");
        let expected = "import util\r\n\r\n/* Doc. */\r\nfun f() thing()\r\n";
        assert_fixes(NameChecker::default, &[(&case, Code::MissingImport, expected)]);
    }
}

#[test]
fn the_command_line_gives_edits_with_the_line_ends_of_the_file() {
    let files = folder(&[("main.kk", b"fun f() one\r\n"), ("util.kk", b"pub val one = 1")]);
    let library = root().join("test/library");
    let arguments = ["check", "--names", "--json", "--library", library.to_str().unwrap(), "main.kk"];
    let (_, output, _) = finish(command(files.path(), &arguments), b"");
    assert!(output.contains(r#""text":"import util\r\n\r\n""#), "{output}");
}

#[test]
fn advice_names_only_what_could_be_meant() {
    for (case, advice) in [
        ("type tt { @None; Other }\nval x = is-online", "declare it"),
        ("type thing { Named(s : string) }\nfun f(name) match name { Name(_) -> 1 }", "`Named`"),
        ("type thing { Named }\nfun f(name) Name", "`Named`"),
        ("fun f(name) Name", "`name`"),
        ("fun f(name) Name(1)", "declare it"),
        ("type shape { Circle; Square }\nfun shape() 1\nval x = Shape()", "made with `Circle` or `Square`"),
        ("val x = pi\n--- numbers.kk\nval pi = 3", "`import numbers`"),
        ("fun f(a : id) a\n--- keys.kk\nalias id = int", "`import keys`"),
        ("val a = xs\n--- other.kk\nstruct pair(xs : int)", "declare it"),
        ("fun a/f(x, up) 1\nfun b/f(x, down) 1\nval y = f(1, zzz = 2)", "none of its 2 overloads"),
        ("fun a/f(x) 1\nfun b/f(x, ?f) 1\nfun c/f(x, ?f) 1\nval y = f(1, zzz = 2)", "none of its 3 overloads"),
        ("fun a/f(x, up) 1\nfun b/f(x, up) 1\nval y = f(1, zzz = 2)", "write `up`"),
        ("fun a/f(x) 1\nfun b/f(x, down) 1\nval y = f(1, zzz = 2)", "write `down`"),
    ] {
        let message = only(findings(case), case).message;
        assert!(message.contains(advice), "{case}: {message}");
    }
}

#[test]
fn a_slip_in_a_keyword_gets_the_keyword() {
    for (case, wrong, right) in [
        ("fun f(x)\n  mtach x\n    Just(y) -> 1\n    Nothing -> 2", "mtach", "match"),
        ("fun f()\n  vall y = 1\n  y", "vall", "val"),
        ("improt std/os/path\nfun f() 1", "improt", "import"),
        ("fun f(x) if x then 1 esle 2", "esle", "else"),
        ("fun f(x)\n  retrun x", "retrun", "return"),
        ("strcut point(x : int)", "strcut", "struct"),
    ] {
        assert_fixes(NameChecker::default, &[(case, Code::MisspeltKeyword, &case.replace(wrong, right))]);
    }
}
