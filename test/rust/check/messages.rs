//! What a finding says, and that one mistake has one.

use std::collections::HashSet;
use std::fs;

use expect_test::expect_file;
use serde_json::{Value, json};
use tree_sitter_koka::check::{Applicability, Code, Finding, Mode, Severity, check};
use tree_sitter_koka::document::Layout;
use tree_sitter_koka::{Document, edit};

use crate::support::command::{command, finish, run};
use crate::support::{corpus, examples, parse, root};

fn lines(findings: &[Finding]) -> Vec<String> {
    findings.iter().map(|it| format!("{} {}: {}", it.range.start, it.code, it.message)).collect()
}

/// Each text has exactly these findings, of which only the start is given.
fn assert_findings(cases: &[(&str, &[&str])]) {
    let misses = cases.iter().filter_map(|(text, wanted)| {
        let found = lines(&check(&parse(text), Mode::Lenient));
        let fits =
            found.len() == wanted.len() && found.iter().zip(*wanted).all(|(line, start)| line.starts_with(start));
        (!fits).then(|| format!("{text:?}: {found:#?}\n"))
    });
    let misses: String = misses.collect();
    assert!(misses.is_empty(), "{misses}");
}

#[test]
fn a_body_in_the_column_of_its_return_clause_is_told_to_move() {
    assert_findings(&[
        ("fun f()\n  with handler\n    return(x)\n    x\n  g()", &["4:5 indented-too-little"]),
        ("val h = handler\n  return(x)\n  val y = x\n  y\n  fun op() 1", &["3:3 indented-too-little"]),
        ("val h = handler\n  return(x)\n  [x]\n  val width = 1", &["3:3 indented-too-little"]),
        ("val h = handler\n  return(x)\n  fun op() 1", &["2:12 missing-body"]),
    ]);
}

#[test]
fn a_syntax_error_says_what_was_expected() {
    assert_findings(&[
        ("val x = 1 + * 2", &["1:13 stray-token: unexpected `*`; remove it, or write an expression"]),
        ("val x : = 1", &["1:9 unexpected: unexpected `=`; expected a type"]),
        ("val x 1", &["1:7 unexpected: unexpected `1`; expected `=`"]),
        ("val x = g(1 2)", &["1:13 unexpected: unexpected `2`; expected `,` or an operator"]),
        ("val x = match a { -> 1 }", &["1:19 unexpected: unexpected `->`; expected a pattern"]),
        ("val x = match a { A ) 1 }", &["1:21 unmatched-bracket: unexpected `)`"]),
        ("val x = match a { A }", &["1:21 unexpected: unexpected `}`; expected `,`, `->` or a guard"]),
        ("val x = if a + then b", &["1:16 unexpected: unexpected `then`; expected an expression"]),
        ("fun f(a : list<int) 1", &["1:19 unexpected: unexpected `)`; expected `>`"]),
        ("fun f\n  1", &["1:6 unexpected-block: unexpected indentation before `1`; the line above needs `(`"]),
        ("type tt\n  1 2", &["2:3 unexpected: unexpected `1`; expected a constructor"]),
        ("effect ee\n  op() : a", &["2:3 unexpected: unexpected `op`; expected `fun`, `ctl` or `val`"]),
        ("fun f()\n  var := 1\n  g()", &["2:7 unexpected: unexpected `:=`; expected a name"]),
        ("val x = with g\n  h()", &["2:6 unfinished-after-block"]),
        ("import", &["1:7 ends-too-soon: the code ends too soon after `import`; expected the name of a module"]),
        ("pub", &["1:4 ends-too-soon: the code ends too soon after `pub`; expected a declaration"]),
        ("fun f()\n  a\n  then b", &["3:3 missing-if"]),
        ("fun f()\n  g()\n    A -> 1\n    B -> 2", &["3:7 missing-match"]),
    ]);
}

#[test]
fn a_bracket_is_blamed_where_the_parser_stops() {
    assert_findings(&[
        ("fun f(a : int : int\n  a", &["1:15 unclosed-bracket: unclosed bracket: the `(` at 1:6"]),
        ("fun f()\n  if g(a then 1 else 2", &["2:10 unclosed-bracket: unclosed bracket: the `(` at 2:7"]),
        ("fun f()\n  g(fn()\n    1\n  h()", &["3:6 unclosed-bracket: unclosed bracket: the `(` at 2:4"]),
        ("val x = g([1, 2)", &["1:16 unclosed-bracket: unclosed bracket: the `[` at 1:11"]),
        ("val x = g\"a\")", &["1:10 missing-opener: a `(` is missing"]),
        ("fun f()\n  g(a,\n    b\n    c)", &["4:5 missing-comma"]),
    ]);
}

#[test]
fn a_line_in_the_wrong_place_is_named_with_its_column() {
    assert_findings(&[
        (
            "fun f()\n  match a\n    A -> 1\n     B -> 2\n    C -> 3",
            &["4:6 indented-too-far: unexpected indentation: this line is too far right; start it at column 5"],
        ),
        (
            "fun f()\n  a\n b\n  c",
            &["3:2 indented-too-little: too little indentation: this line is too far left; start it at column 3"],
        ),
        ("type tt\n  A\n\n  fun f()\n    1", &["4:3 indented-too-far"]),
        ("import a\n  import b", &["2:3 indented-too-far"]),
        ("fun f()\n  val a = g()\n\n b\n  c", &["2:14 line-too-little: too little indentation in line 4"]),
        ("fun f()\nval (a, b) = p\n  a", &["1:8 missing-body"]),
        ("fun f()\n  1; fun g()\n  2", &["2:6 missing-line-break"]),
        ("fun f()\ng()\nh()", &["1:8 missing-body"]),
        ("fun f()\n  val\n    a = 1\n  a", &["2:6 split-line"]),
        (
            "fun f()\n  match a A -> 1\n    B -> 2",
            &["2:11 missing-line-break: expected a new line before `A`, starting at column 5"],
        ),
    ]);
}

#[test]
fn what_follows_from_a_mistake_is_silent() {
    assert_findings(&[
        ("fun f()\n  if x = 1 then 2 else 3", &["2:8 comparison-with-equals"]),
        ("-- my module\nimport a\nimport b", &["1:1 foreign-comment"]),
        ("fun f()\n  g(\"a)\n  h()", &["2:5 unclosed-string"]),
        ("fun f(in : int)\n  g(in)\n  h(in, 1)", &["1:7 reserved-word"]),
        ("fun f() {\n  match a {\n    A -> 1\n  B -> 2\n    C -> 3\n  }\n}", &["3:11 brace-closed-by-dedent"]),
    ]);
}

#[test]
fn each_of_several_mistakes_is_found() {
    assert_findings(&[
        (
            "def f(a):\n  let b = 1\n  println \"b\"\n  if a and b then\n    g(a,, b)\n  val c = (1\n  if (c) 1 else 2",
            &[
                "1:1 foreign-function",
                "2:3 foreign-value",
                "3:11 call-without-parentheses",
                "4:8 foreign-operator",
                "5:9 unexpected",
                "6:13 unclosed-bracket",
                "7:3 if-without-then",
            ],
        ),
        ("val a = )\nval b = n-1\nimport c\nfun d(: int) 1", &["1:9", "2:9 malformed-name", "3:1 late-import", "4:7"]),
    ]);
}

#[test]
fn a_block_after_a_value_is_a_warning() {
    assert_findings(&[
        ("val xs = [\n  1,\n  2\n  3\n]", &["4:3 indented-after-element: a `,` is missing"]),
        ("val x = g(a,\n  (1, 2)\n  b\n)", &["3:3 indented-after-element"]),
        ("fun f()\n  n := n + 1\n   g()\n  h()", &["3:4 indented-after-value: this line is indented too far"]),
        ("fun f()\n  if a then b\n    else []\n    g()", &["4:5 indented-after-value"]),
        // These can be called, or the block is not theirs.
        (
            "fun f()\n  val a = repeat(3)\n    g()\n  if a == 1 then\n    (g)\n      h()\n  match 1\n    _ -> 1 { 2 }",
            &[],
        ),
    ]);
    assert_eq!(check(&parse("val x = 1\n  g()"), Mode::Strict)[0].severity, Severity::Warning);
}

#[test]
fn a_minus_that_starts_the_last_line_is_the_cause() {
    assert_findings(&[
        ("fun f(n)\n  val m = n * 2\n  -m", &["3:3 minus-starts-line"]),
        ("fun f(n)\n  val m = n\n    - 2", &["3:8 ends-in-declaration"]),
    ]);
}

#[test]
fn advice_on_visibility_never_changes_what_is_exported() {
    assert_findings(&[
        ("public module queue", &["1:1 public-module"]),
        ("fun f()\n  public val x = 1\n  x", &["2:3 local-modifier"]),
        ("private fun f() 1", &["1:1 private-without-module"]),
        ("type tt { private A }", &["1:11 private-without-module"]),
        ("private import a", &["1:1 deprecated-private"]),
        ("abstract struct box(private item : a)", &["1:21 deprecated-private"]),
        ("module m\nprivate fun f() 1", &["2:1 deprecated-private"]),
        ("module m\nval a = 1\nval b = 2\nprivate fun f() )", &["4:17"]),
        ("module m\npub type tt { private A }", &["2:15 private-in-public-type"]),
        ("module m\ntype tt { pub A(private x : a) }", &["2:17 private-in-public-type"]),
    ]);
}

#[test]
fn a_missing_then_is_shown_at_its_keyword() {
    assert_findings(&[(
        "fun f()\n  if (a)\n    1\n  elif (b)\n    2",
        &["2:3 if-without-then", "4:3 if-without-then"],
    )]);
}

#[test]
fn a_mistake_in_a_long_item_is_explained_as_in_a_short_one() {
    let statements = "  val a = g(1, 2)\n".repeat(3000);
    let elements = "  (1, \"a\"),\n".repeat(3000);
    assert_findings(&[
        (
            &format!("fun f()\n{statements}  let b = 1\n{statements}  g(1 2)"),
            &["3002:3 foreign-value", "6003:7 unexpected"],
        ),
        (&format!("fun f()\n  /*{statements}*/\n  g(1 2)"), &["3003:7 unexpected"]),
        (&format!("val xs = [\n{elements}  (1 2),\n{elements}]"), &["3002:6 unexpected"]),
    ]);
}

#[test]
fn past_the_budget_errors_are_still_reported() {
    let found = check(&parse(&"fun f(a)\n  g(a 1 =)\n".repeat(3000)), Mode::Lenient);
    assert!(found.iter().map(|it| it.range.start.line).eq((1..=3000).map(|function| 2 * function)));
    assert!(found[30].code != Code::Unexplained && found[2999].code == Code::Unexplained);
}

#[test]
fn literate_files_and_those_without_layout_are_explained_too() {
    let literate = |text| lines(&check(&Document::parse_literate(text).unwrap(), Mode::Lenient));
    let found = literate("Let é.\n\n  ```\n  fun f()\n    let a = 1\n    val b = a\n     val c = b\n    c\n  ```\n");
    assert!(found.len() == 2 && found[0].starts_with("5:5 foreign-value"), "{found:?}");
    assert!(found[1].starts_with("7:6 indented-too-far") && found[1].ends_with("column 5"), "{found:?}");
    let found = literate("```\nval a = 1\n```\n\n```koka\nval b = 2\n");
    assert!(found.len() == 1 && found[0].starts_with("5:1 unclosed-fence"), "{found:?}");
    assert_eq!(literate("```\nval a = 1\n```\n```c\nint b;\n"), Vec::<String>::new());

    let document = Document::parse_with("fun f() {\nlet a = 1;\ng(a)\nh(a) };\nval b = 2;", Layout::Off).unwrap();
    let found = lines(&check(&document, Mode::Lenient));
    assert!(found.len() == 2 && found[0].starts_with("2:1 foreign-value") && found[1].starts_with("4:1"), "{found:?}");
}

#[test]
fn json_has_the_code_and_the_related_place() {
    let findings = |text: &[u8]| {
        serde_json::from_str::<Value>(&run(&["check", "--json", "-"], text).1).unwrap()["findings"].take()
    };
    let found = findings(b"val x = g(1");
    assert_eq!(found[0]["code"], "unclosed-bracket");
    let range = json!({"start": {"line": 1, "column": 10}, "end": {"line": 1, "column": 11}});
    assert_eq!(found[0]["related"], json!({"message": "opened here", "range": range}));
    assert_eq!(findings(b"\xE9")[0]["code"], "encoding");
}

#[test]
fn any_edit_gives_findings_that_are_well_formed() {
    let mut random = fastrand::Rng::with_seed(12);
    let sources = [examples(), corpus()].concat();
    let noise: Vec<_> =
        "( ) [ ] { } ; , = => : | \\ ? let for if val fn é \" ' # \t \r \n \n\u{A0}".split(' ').collect();
    let rounds = std::env::var("KOKA_EDITS").map_or(400, |rounds| rounds.parse().unwrap());
    let mut faults = String::new();
    for _ in 0..rounds {
        let mut text = random.choice(&sources).unwrap().clone();
        for _ in 0..random.usize(1..4) {
            let boundaries: Vec<_> = (0..=text.len()).filter(|&offset| text.is_char_boundary(offset)).collect();
            let first = random.usize(..boundaries.len());
            let last = (first + random.usize(..4).pow(2)).min(boundaries.len() - 1);
            text.replace_range(boundaries[first]..boundaries[last], random.choice(&noise).unwrap());
        }
        let document =
            Document::parse_with(&*text, if random.u8(..8) == 0 { Layout::Off } else { Layout::On }).unwrap();
        let found = check(&document, Mode::Strict);
        assert!(!document.root().has_error() || found.iter().any(|it| it.severity == Severity::Error), "{text:?}");
        for Finding { message, range, code, fix, .. } in &found {
            if fix.as_ref().is_some_and(|fix| edit::apply(&text, &fix.edits) == text || fix.message.contains("``")) {
                faults += &format!("{text:?}: {fix:?}\n");
            }
            let mut blanks = code.wording().split('{').skip(1).filter_map(|rest| rest.split_once('}'));
            let is_unfilled = |(blank, _): (&str, _)| {
                blank.starts_with(char::is_alphabetic) && message.contains(&format!("{{{blank}}}"))
            };
            let is_vague = *code == Code::Unexplained || message.contains(" ``");
            if blanks.any(is_unfilled) || is_vague || text.get(range.bytes.clone()).is_none() {
                faults += &format!("{text:?}: {}: {message}\n", range.start);
            }
        }
    }
    assert!(faults.is_empty(), "{faults}");
}

/// Run with `UPDATE_EXPECT=1` to write the list. The examples after it come from a test beside the habits.
#[test]
fn the_manual_lists_every_code() {
    const HEADER: &str = "| Code | Severity | Fix | Message |\n| --- | --- | --- | --- |\n";
    let path = root().join("docs/codes.md");
    let old_manual = fs::read_to_string(&path).unwrap();
    let examples = &old_manual[old_manual.find("\n## Examples").unwrap()..];
    let mut manual = old_manual.split_once(HEADER).unwrap().0.to_owned() + HEADER;
    let mut wordings = HashSet::new();
    for code in Code::ALL {
        assert!(code.wording() != code.name() && wordings.insert(code.wording()), "{code} has no wording of its own");
        let severity = match (code.severity(Mode::Lenient), code.severity(Mode::Strict)) {
            (None, _) => "newer".to_owned(),
            (Some(lenient), strict) if Some(lenient) != strict => "rejected".to_owned(),
            (Some(severity), _) => severity.to_string(),
        };
        let fix = code.fix().map_or("", |it| if it == Applicability::Safe { "safe" } else { "suggested" });
        let has_example = examples.contains(&format!("### `{code}`"));
        let name = if has_example { format!("[`{code}`](#{code})") } else { format!("`{code}`") };
        manual += &format!("| {name} | {severity} | {fix} | {} |\n", code.wording().replace('|', "\\|"));
    }
    assert_eq!(Code::ALL.iter().map(|code| code.name()).collect::<HashSet<_>>().len(), Code::ALL.len());
    expect_file![path].assert_eq(&(manual + examples));
}

#[test]
fn the_log_tells_which_causes_were_tried() {
    let mut check = command(root(), &["check", "-"]);
    check.env("KOKA_SYNTAX_LOG", "debug");
    let log = finish(check, b"let x = 1").2;
    assert!(log.contains("a missing closing bracket: does not fit") && log.contains("foreign-value wins"), "{log}");
}

#[test]
fn a_row_of_junk_is_not_searched_at_each_symbol() {
    let mut check = command(root(), &["check", "-"]);
    check.env("KOKA_SYNTAX_LOG", "debug");
    let (_, found, log) = finish(check, format!("val x = a {} b", ">".repeat(60)).as_bytes());
    assert_eq!(found.lines().count(), 1, "{found}");
    assert!((1..=3).contains(&log.matches("a sure habit").count()), "{log}");
}

#[test]
fn the_mistakes_after_an_illegal_character_are_still_explained() {
    for illegal in ["@", "@@", "@ 1 @", "`", "§", "\u{1}", "\r"] {
        let text = format!("fun f()\n  val a = 1 {illegal} 2\n  a\nfun g()\n  let c = 1\n  c\n");
        let found = finish(command(root(), &["check", "-"]), text.as_bytes()).1;
        assert!(found.lines().count() == 2 && found.contains("`val`"), "{found}");
    }
}
