//! Snippets that have `...` or `…` in place of some code.

use tree_sitter_koka::Document;
use tree_sitter_koka::check::{Mode, check};
use tree_sitter_koka::highlight::Highlights;

use crate::support::parse;

/// What stands between `«` and `»` is left out of the snippet.
const CASES: &[&str] = &[
    "fun f(x : int) : int\n  «h()»\n  g(x)\n",
    "fun f(x)\n  val y = x\n  «h()»\n  g(x)\n  «h()»\nfun k(z) z\n",
    "fun f(x)\n  «h()»\n\nfun g(y) y\n",
    "fun f(x : int) : int «1»\nfun g(y : a) : e list<a> «[]»\n",
    "fun f(x) { «h()» }\n",
    "import a\n«val b = 1»\nfun g(y) y\n",
    "fun f(x, «y») g(x, «1»)\n",
    "fun f(«y») g(«1»)\n",
    "fun f(«y», x : int) : exn int\n  x\n",
    "val xs = [1, 2, «3»]\nval y = «1»\nval z = f(«1») + «2»\n",
    "fun f(x)\n  if «True» then g(x) else «1»\n",
    "fun f(x)\n  x.map fn(y) «1»\n  g(x)\n",
    "type colour\n  Red\n  «Green»\n  Mixed(a : int)\nfun f(x) x\n",
    "type colour { «Green» }\nfun f(x) x\n",
    "struct point(x : int, «y : int»)\nstruct line\n  from : point\n  «to : point»\n",
    "effect state<a>\n  fun get() : a\n  «fun put() : a»\n  ctl stop() : b\nfun f() get()\n",
    "effect state\n  «fun put() : a»\nfun f(x) x\n",
    "fun f(x)\n  match x\n    Nil -> g(x)\n    «One -> 1»\n    Cons(y, «_») -> «1»\n    «_ -> 2»\n",
    "fun f(x)\n  match x\n    «_ -> 2»\n  g(x)\n",
    "fun f(x)\n  with handler\n    fun get() x\n    «fun put() 1»\n    ctl stop() resume(«1»)\n  g(x)\n",
    "fun f(x : «int», y : list<«int»>) : <exn|«e»> int\n  g(x)\n",
    "fun f(x)\n  «h()» // the rest\n  g(x, \"...\") // ...\n",
    "fun f(x)\r\n  «h()»\r\n  g(x)\r\n",
    "fun f(x)\n  g(x«, 1»)\n  h(«1, »x)\n",
    "fun f(x:«int»)\n  val y =«1»\n  match x\n    A ->«1»\n  g(x)\n",
    "extern now() : int\n  «c \"now\"»\nfun f(x) x\n",
];

/// The text with something in place of each marked part, and the colours outside those parts.
fn coloured(case: &str, ellipsis: Option<&str>) -> (Document, Vec<(String, &'static str)>) {
    let (mut text, mut gaps) = (String::new(), Vec::new());
    for (index, part) in case.split(['«', '»']).enumerate() {
        let start = text.len();
        text += ellipsis.filter(|_| index % 2 == 1).unwrap_or(part);
        gaps.extend((index % 2 == 1).then_some(start..text.len()));
    }
    let document = parse(&text);
    let highlights = Highlights::new(&document);
    let outside = highlights.spans().iter().filter(|span| !gaps.iter().any(|gap| gap.contains(&span.bytes.start)));
    let colours = outside.map(|span| (text[span.bytes.clone()].to_owned(), span.capture())).collect();
    (document, colours)
}

#[test]
fn a_snippet_has_the_colours_of_the_whole() {
    for case in CASES {
        let (whole, expected) = coloured(case, None);
        assert!(!whole.root().has_error(), "{case}");
        for ellipsis in ["...", "…"] {
            assert_eq!(coloured(case, Some(ellipsis)).1, expected, "{ellipsis} in {case}");
        }
    }
}

#[test]
fn check_still_reports_it() {
    for ellipsis in ["...", "…"] {
        assert!(!check(&coloured(CASES[0], Some(ellipsis)).0, Mode::Lenient).is_empty());
    }
}

fn captures_of_dots(document: &Document) -> Vec<&'static str> {
    let highlights = Highlights::new(document);
    let dots = highlights.spans().iter().filter(|span| document.text()[span.bytes.clone()].contains("..."));
    dots.map(|span| span.capture()).collect()
}

#[test]
fn an_operator_of_three_dots_stays_one() {
    assert_eq!(captures_of_dots(&parse("val r = 1 ... 5\nval s = f(...)\n")), ["operator", "punctuation.delimiter"]);
    assert_eq!(captures_of_dots(&parse("fun (...)(a, b) a\nval r = 1\n  ...\n  5\n")), ["function", "operator"]);
}

#[test]
fn a_literate_file_and_a_range_are_filled_too() {
    let document = Document::parse_literate("Well...\n\n```\nfun f(x) : int\n  ...\n  g(x)\n```\n").unwrap();
    assert_eq!(captures_of_dots(&document), ["punctuation.delimiter"]);
    let start = document.text().find("..\n  g").unwrap();
    let highlights = Highlights::in_range(&document, start..start + 6);
    let spans: Vec<_> =
        highlights.spans().iter().map(|it| (&document.text()[it.bytes.clone()], it.capture())).collect();
    assert_eq!(spans, [("..", "punctuation.delimiter"), ("g", "function.call")]);
}
