use tree_sitter_koka::assist::{Assistant, Description};

use super::ask;

fn shown(case: &str) -> String {
    let line = |it: Description| {
        let parts =
            [Some(it.signature), it.inferred_type, it.module, Some(it.documentation).filter(|it| !it.is_empty())];
        parts.into_iter().flatten().collect::<Vec<_>>().join(" | ")
    };
    ask(case, Assistant::hover).into_iter().flat_map(|it| it.descriptions).map(line).collect::<Vec<_>>().join("\n")
}

#[test]
fn a_name_shows_what_is_written_and_what_is_inferred() {
    let cases = [
        ("val x = §println(\"a\")", "pub fun string/println(text : string) : console () | std/core"),
        (
            "// Twice.\nfun twice(n : int) n + n\nval x = 1.twi§ce",
            "fun twice(n : int) | (n : int) -> _ int | main | Twice.",
        ),
        ("val §names = [\"a\"]", "val names | list<string> | main"),
        ("val §n : int = 1", "val n : int | main"),
        ("fun f()\n  val xs = [1]\n  xs§", "val xs : list<int>"),
        ("fun f()\n  val g = fn() println(1)\n  §g", "val g : () -> _ ()"),
        ("fun f(g : () -> console int) §g()", "g : () -> console int"),
        ("fun f(xs : list<int>) xs.map(fn(x) g(§x\nfun g(x) x", "x : int"),
        ("fun f()\n  // Inner.\n  fun g(n : int) n\n  §g(1)", "fun g(n : int) | (n : int) -> _ int | Inner."),
        ("struct point\n  // Across.\n  x : int\nfun f(p : point) p.§x", "x : int | main | Across."),
        ("val x = §Just(1)", "Just(value : a) | std/core/types"),
        ("fun f(x : §maybe<int>) 1", "pub type maybe<a> | std/core/types"),
        ("effect ask\n  // Asks.\n  fun one() : int\nval h = handler fun §one() 1", "fun one() : int | main | Asks."),
        ("val x = 1 §+ 2", "pub fun (+)(left : int, right : int) : int | std/core"),
        ("import §util\n--- util.kk\n// Tools.\nmodule util", "module util | Tools."),
        (
            "fun a/f(n : int) : int 1\nfun b/f(s : string) : int 1\nval x = §f",
            "fun a/f(n : int) : int | main\nfun b/f(s : string) : int | main",
        ),
        ("--- a.kk.md\nText.\n```\nval x = [].§length(\n```", "pub fun length(items : list<a>) : int | std/core/list"),
        ("val x = §unknown", ""),
        ("// §println\nval x = 1", ""),
    ];
    assert_eq!(cases.map(|(case, _)| shown(case)), cases.map(|(_, wanted)| wanted));
}

#[test]
fn a_doc_comment_becomes_markdown_in_which_markup_stays_text() {
    let case = "// A `:list<a>` or `:=`, <script>.\n// ```\n// a < b\n// ```\nval §x : int = 1";
    assert_eq!(shown(case), "val x : int | main | A `list<a>` or `:=`, &lt;script>.\n```koka\na < b\n```");
}
