//! What the pages list.

use expect_test::expect;

use super::{between, links_in, page_of, site_of, text_of};
use crate::support::corpus;

/// The lines of the page, with a mark before each heading.
fn outline(source: &str) -> String {
    let page = page_of(source).replace(">Source</a>", "></a>").replace("<h3>", "# ");
    let text = text_of(page.split_once("</div>").unwrap().1);
    text.lines().filter(|line| !line.is_empty()).flat_map(|line| [line, "\n"]).collect()
}

#[test]
fn a_type_has_its_public_constructors_and_fields() {
    let source = "module a
// A shape.
pub type shape
  // It is round.
  Circle { r : int; name : string }
  Square(int, name : string)
type hidden
  pub Shown(x : int)
  Secret(secret : int)
abstract struct opaque(secret : int)
abstract type closed
  Secret2
pub struct mixed(open : int, private secret : int)
pub struct block
  // The first.
  a : list<int> = { val x = 1; [x] }
pub open type wide
pub extend type wide
  More
pub alias many<a> = list<a>
struct secret(x : int)
";
    expect![[r#"
        Types
        # shape
        pub type shape
        A shape.
        Constructors
        Circle
        It is round.
        Fields
        r : int
        name : string
        Square(int, name : string)
        This also declares is-circle, is-square, shape/name.
        # hidden
        type hidden
        Constructors
        pub Shown(x : int)
        This also declares is-shown.
        # opaque
        abstract struct opaque
        # closed
        abstract type closed
        # mixed
        pub struct mixed
        Fields
        open : int
        This also declares Mixed, mixed/open.
        # block
        pub struct block
        Fields
        a : list<int> = { … }
        The first.
        This also declares Block, block/a.
        # wide
        pub open type wide
        pub extend type wide
        Constructors
        More
        This also declares is-more.
        # many
        pub alias many<a> = list<a>
    "#]]
    .assert_eq(&outline(source));
}

#[test]
fn an_effect_has_its_operations() {
    let source = "module a\n// Asks.\npub effect fun ask() : int\npub named effect file\n  // Reads.\n  fun read() : string\n  ctl stop() : a\n";
    expect![[r#"
        Effects
        # ask
        pub effect fun ask() : int
        Asks.
        This also declares :ask.
        # file
        pub named effect file
        Operations
        fun read() : string
        Reads.
        ctl stop() : a
    "#]]
    .assert_eq(&outline(source));
}

#[test]
fn overloads_stand_together_and_long_signatures_are_broken() {
    let source = "module a
pub infixr 5 (<%>)
pub fun int/size( x : int ) : int
  x
fun secret() 1
pub fun (<%>)(a : int, b : int) : int
  a
pub extern text/size(x : string) : int
  c \"size\"
pub fun long(first-parameter : int, // gone
   second-parameter : (int) -> int = fn(x) { x }, /* gone */ third : string = \"a  b\") : int
  1
";
    expect![[r#"
        Functions
        # size
        pub fun int/size(x : int) : int
        pub extern text/size(x : string) : int
        # (<%>)
        pub fun (<%>)(a : int, b : int) : int
        It binds as infixr 5.
        # long
        pub fun long(
          first-parameter : int,
          second-parameter : (int) -> int = fn(x) { … },
          third : string = "a  b"
        ) : int
    "#]]
    .assert_eq(&outline(source));
}

#[test]
fn an_inferred_result_never_reads_as_total() {
    let source = "module a
pub val one = 1
pub val unknown = missing
pub fun say(text : string) println(text)
pub fun single(x) [x]
pub fun adder(x : int) fn(y : int) x + y
pub fun pad(text = \"\") text
pub fun unknown(x : int) missing(x)
";
    expect![[r#"
        Values
        # one
        pub val one : int
        # unknown
        pub val unknown
        Functions
        # say
        pub fun say(text : string) : _ ()
        # single
        pub fun single(x)
          has the type (x : a) -> _ list<a>
        # adder
        pub fun adder(x : int) : _ ((y : int) -> _ int)
        # pad
        pub fun pad(text = "")
          has the type (text : ? string) -> _ string
        # unknown
        pub fun unknown(x : int)
        A type in italics is inferred. A _ in it stands for an effect, or for a type that is not known.
    "#]]
    .assert_eq(&outline(source));
}

#[test]
fn re_exports_are_listed() {
    let page = page_of("module a\npub import std/os/path\nimport std/core/list\npub import nowhere\n");
    let list = between(&page, "<ul class=\"re-exports\">", "</ul>").next().unwrap();
    assert_eq!(text_of(list), "\nstd/os/path\nnowhere\n");
    assert_eq!(links_in(list), ["std/os/path → koka:std_os_path.html"]);
}

#[test]
fn the_front_page_has_each_first_sentence() {
    let site = site_of(&[
        ("src/b.kk", "// Reads `:int` values, e.g. from\n// a [file](https://example.org). Not this.\nmodule b"),
        ("src/a.kk", "/* # Title\n\nIt has 1.5 parts.\nNot this. */\nmodule a"),
        ("test/one/main.kk", "module main"),
        ("test/two/main.kk", "module main"),
        ("loose.kk", "val x = 1"),
    ]);
    let main = between(&site["index.html"], "<main>", "</main>").next().unwrap();
    expect![[r#"
        Test
        Modules
        loose: 
        Modules in src
        a: It has 1.5 parts.
        b: Reads int values, e.g. from a file.
        Modules in test
        main test/one/main.kk: 
        main test/two/main.kk:"#]]
    .assert_eq(text_of(&main.replace("<dd>", ": ")).replace("\n\n", "\n").trim());
}

#[test]
fn the_index_has_each_public_name() {
    let site = site_of(&[("a.kk", "module a\n// A <b>. More.\npub struct p(x : int)\npub fun (%)(a, b) a\nfun g() 1")]);
    expect![[r##"
        globalThis.kokaSearchIndex = [
        ["a","modules/a.html","",[["p","struct","#type.p","A \u003cb>."],["x","field","#field.p.x",""],["(%)","function","#(%25)",""]]],
        ];
    "##]].assert_eq(&site["search-index.js"]);
}

#[test]
fn a_broken_file_is_documented_as_far_as_it_parses() {
    let text = outline(
        "module a\n// Good.\npub fun good() : int\n  1\npub fun bad(x : )\n  match (\n// Late.\npub val late : int = 2\n",
    );
    assert!(["# good", "Good.", "# bad", "# late", "Late."].iter().all(|it| text.contains(it)), "{text}");
}

#[test]
fn no_link_is_broken_in_any_form_of_the_language_whole_or_cut() {
    let whole = corpus();
    let cut = |text: &String| text.chars().take(text.chars().count() * 2 / 3).collect::<String>();
    let texts = whole.iter().cloned().chain(whole.iter().map(cut));
    let sources: Vec<_> = texts.enumerate().map(|(index, text)| (format!("m{index}.kk"), text)).collect();
    let site = site_of(&sources.iter().map(|(name, text)| (name.as_str(), text.as_str())).collect::<Vec<_>>());
    for (name, text) in &sources {
        let page = &site[&format!("source/{}", name.replace(".kk", ".html"))];
        let shown = text_of(between(page, "<code>", "</code>").next().unwrap());
        assert!(shown.lines().eq(text.lines()), "{text}");
    }
}
