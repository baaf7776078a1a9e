use tree_sitter_koka::assist::Assistant;
use tree_sitter_koka::edit::apply;

use super::ask;

const SHAPES: &str = "type shape\n  Circle(radius : int)\n  Square(side : int)\nstruct point(x : int, y : int)\n";
const STATE: &str = "effect state\n  fun get() : int\n  fun put(n : int) : ()\neffect fun ask() : int\n";

fn offered(case: &str) -> Vec<String> {
    ask(case, Assistant::completions).items.into_iter().map(|it| it.text).collect()
}

/// Each case has the offers that come first, and some that are not made.
#[track_caller]
fn assert_offers(prelude: &str, cases: &[(&str, &[&str], &[&str])]) {
    let wrong = cases.iter().filter_map(|(case, first, absent)| {
        let found = offered(&format!("{prelude}{case}"));
        let is_right =
            found.iter().take(first.len()).eq(first.iter()) && !found.iter().any(|it| absent.contains(&&**it));
        (!is_right).then(|| format!("{case:?} has {:?}", &found[..found.len().min(12)]))
    });
    assert_eq!(wrong.collect::<Vec<_>>(), [""; 0]);
}

#[test]
fn the_locals_in_sight_come_first() {
    assert_offers(
        "",
        &[
            ("fun f(total)\n  val tiny = 1\n  t§\n  val tail-end = 2", &["tiny", "total"], &["tail-end", "type"]),
            ("fun f(total)\n  g(1, [h(to§\nfun g(a, b) 1", &["total"], &[]),
            ("fun f(xs)\n  xs.map(fn(item) item + it§\n  done()", &["item"], &[]),
            ("fun f(xs)\n  match xs\n    Cons(first, _) | fi§\n    Nil -> 1", &["first"], &[]),
            ("fun f(ready)\n  if re§", &["ready"], &[]),
            ("fun f(ready) {\n  g(if re§\n}", &["ready"], &[]),
            ("fun f(ready)\n  match re§", &["ready"], &[]),
            ("fun f(ready) re§", &["ready"], &[]),
            ("fun f(count, c)\n  if c < co§", &["count"], &[]),
            ("fun f(count)\n  val cost = co§", &["count"], &["cost"]),
            ("fun f(?key/compare)\n  co§", &["compare"], &[]),
            ("effect ctl stop() : a\nval h = handler\n  ctl stop() res§", &["resume"], &[]),
            ("fun f()\n  in§", &[], &["internal"]),
            ("fun f()\n  la§\nfun later() 1", &["later"], &[]),
            ("fun f(wide)\r\n  g(w§\r\n", &["wide"], &[]),
        ],
    );
}

#[test]
fn after_a_dot_the_receiver_decides() {
    assert_offers(
        SHAPES,
        &[
            ("fun f(p : point)\n  p.§", &["x", "y"], &["val", "if", "point"]),
            ("fun f(ps : list<point>)\n  g(ps.map(fn(p) p.§", &["x", "y"], &[]),
            ("fun f()\n  Point(1, 2)\n    .§", &["x", "y"], &[]),
            ("fun jump(n : int) 1\nfun f()\n  jump(1)\n  [\"a\"].j§", &["join", "Just", "jump"], &[]),
            ("fun jump(n) n + 1\nfun f(xs : list<int>)\n  xs.length.j§", &["jump"], &[]),
            ("fun f(p : point)\n  p.x.sh§", &["show"], &[]),
        ],
    );
}

#[test]
fn each_place_gets_its_own_sort_of_name() {
    assert_offers(
        &format!("{SHAPES}{STATE}alias both = <state, ask>\n"),
        &[
            ("fun f(s : sh§", &["shape"], &["show", "state"]),
            ("fun f(s : list<maybe<po§", &["point"], &["put"]),
            ("fun f(s : int) : <ask, s§", &["state"], &["shape", "show"]),
            ("fun f(s : int) : <b§> int\n  1", &["both"], &["bool"]),
            ("fun f(s : int) : stat§", &["state"], &["show"]),
            ("fun f(s : int) : ask st§", &["string"], &["state"]),
            ("struct line(from : po§", &["point"], &[]),
            ("fun f()\n  val s : sh§", &["shape"], &["show"]),
            ("fun f(s : shape)\n  match s\n    §", &["Circle", "Square"], &["show", "s"]),
            ("fun f(s : maybe<shape>)\n  match s\n    Nothing -> 1\n    Just(C§", &["Circle", "Cons"], &[]),
            ("fun f()\n  with handler\n    fun get() 1\n    fun §", &["put", "ask"], &["get", "println"]),
            ("fun f()\n  with fun a§", &["ask"], &[]),
            ("fun f()\n  with handler\n    fun get() 1\n    r§", &["return", "raw"], &["radius"]),
            ("fun f(p : point)\n  p(x = 1, §", &["y = "], &["x = "]),
            ("fun pad(s, width = 1) s\nfun f()\n  \"a\".pad(wid§", &["width = "], &["s = "]),
            ("fun f()\n  list/§", &[], &["show", "val"]),
            ("fun f()\n  std/core/list/le§", &["length"], &[]),
            ("fun f()\n  point/x§", &["x"], &["radius"]),
            ("st§", &["struct"], &["state", "show"]),
            ("pub ef§", &["effect"], &[]),
            ("effect other\n  c§", &["ctl"], &["Circle"]),
            ("fun f(b)\n  va§", &["val", "var"], &[]),
            ("fun f(b)\n  if b t§", &["then"], &["True"]),
        ],
    );
}

#[test]
fn nothing_is_offered_in_text_or_for_a_new_name() {
    for case in [
        "fun f()\n  // pr§",
        "fun f()\n  /* a\n  pr§",
        "fun f()\n  \"a.§\"",
        "fun f()\n  \"pr§",
        "fun f()\n  'p§'",
        "fun f()\n  1.5§",
        "fun f()\n  12§",
        "fun f()\n  12.§",
        "fun f(a)\n  a /§",
        "fun pr§",
        "pub fun list/§",
        "fun f(le§",
        "fun f(a : int, le§)\n  1",
        "fun f()\n  val le§",
        "fun f()\n  val (a, le§",
        "fun f()\n  var le§ := 1",
        "fun f(xs)\n  xs.map(fn(le§",
        "fun f(xs)\n  match xs\n    Cons(le§",
        "type li§",
        "type shape\n  C§",
        "type shape\n  Circle(le§",
        "struct point\n  le§",
        "effect reader\n  fun le§",
        "module le§",
        "val h = handler\n  fun ask(le§",
        "--- a.kk.md\nSome pr§\n```\nval x = 1\n```",
    ] {
        assert_eq!(offered(case), [""; 0], "{case}");
    }
}

#[test]
fn a_word_is_replaced_whole_and_keeps_its_qualifier() {
    for (case, replaced, first) in [
        ("fun is-even(n) 1\nval x = 1.is-§", "is-", "is-even"),
        ("fun is-even(n) 1\nval x = 1 -is-e§ven", "is-e", "is-even"),
        ("fun f(next'')\n  next'§", "next'", "next''"),
        ("val x = list/le§", "le", "length"),
        ("import std/o§", "std/o", "std/os/path"),
        ("import §\n--- util/text.kk\n--- user.kk\nimport main", "", "util/text"),
        ("--- a.kk.md\nSome.\n\n```\nfun f(word)\n  g(wo§\n```\nMore.\n```\nfun g(x) x\n```", "wo", "word"),
    ] {
        let (found, text) =
            (ask(case, Assistant::completions), case.trim_start_matches("--- a.kk.md\n").replace('§', ""));
        assert_eq!((&text[found.bytes], found.items.first().map(|it| &*it.text)), (replaced, Some(first)), "{case}");
    }
}

#[test]
fn a_name_that_is_not_imported_comes_last_and_brings_its_import() {
    let others =
        "\n--- util.kk\nmodule util\npub fun lengthen() 1\nfun lengthy() 1\n--- user.kk\nimport main\nfun lens() 1";
    for (case, imported) in [
        ("// Doc.\nfun f()\n  len§", "import util\n\n// Doc.\nfun f()\n  len"),
        ("import std/os/path\r\nval x = g(len§", "import std/os/path\r\nimport util\r\nval x = g(len"),
        ("val x = g(len§\nimport zoo\n--- zoo.kk", "val x = g(len\nimport util\nimport zoo"),
    ] {
        let found = ask(&format!("{case}{others}"), Assistant::completions).items;
        let imports: Vec<_> = found.iter().filter(|it| it.import.is_some()).collect();
        assert_eq!((&*found[0].name, imports.len(), &*imports[0].name), ("length", 1, "lengthen"));
        assert_eq!(found.last(), Some(imports[0]));
        let text = case.trim_end_matches("\n--- zoo.kk").replace('§', "");
        assert_eq!(apply(&text, &[imports[0].import.clone().unwrap().1]), imported);
    }
}

#[test]
fn an_offer_has_the_signature_and_the_doc_of_the_overload_that_fits() {
    let case = "// Of a number.\nfun a/size(n : int) : int 1\n// Of a text.\nfun b/size(s : string) : int 1\nval x = \"a\".si§";
    let found = ask(case, Assistant::completions).items.remove(0).description.unwrap();
    assert_eq!((&*found.signature, &*found.documentation), ("fun b/size(s : string) : int", "Of a text."));
}

#[test]
fn a_name_in_sight_that_does_not_fit_gives_way_to_the_one_that_does() {
    let found = ask("val x = 1.5.sho§\n--- real.kk\nfun show(x : float64) 1", Assistant::completions).items;
    let shows = found.iter().filter(|it| it.name == "show");
    assert_eq!(shows.map(|it| it.import.as_ref().map(|(module, _)| &**module)).collect::<Vec<_>>(), [Some("real")]);
}
