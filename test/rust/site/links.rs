//! Where the names in code lead.

use expect_test::expect;

use super::{between, document, links_in, page_of, read_site, site_of};
use crate::support::command::folder;

const SHAPES: &str = "module shapes
pub struct point(x : int)
pub fun int/area(side : int) : int
  side
pub fun point/area(p : point) : int
  p.x
";

#[test]
fn each_name_in_the_source_leads_to_its_definition() {
    let main = "import shapes\npub fun f(n : int, any)\n  val p = Point(x = n)\n  area(p) + area(side = p.x) + missing\n  any.area\n";
    let site = site_of(&[("src/shapes.kk", SHAPES), ("src/main.kk", main)]);
    let code = between(&site["source/src/main.html"], "<code>", "</code>").next().unwrap();
    expect![[r#"
        shapes → ../../source/src/shapes.html
        f → ../../modules/src/main.html#f
        int → koka:std_core_types.html#type_space_int
        Point → ../../source/src/shapes.html#L2
        x → ../../source/src/shapes.html#L2
        n → #L2
        area → ../../source/src/shapes.html#L5
        p → #L3
        + → koka:std_core.html#_plus_
        area → ../../source/src/shapes.html#L3
        side → ../../source/src/shapes.html#L3
        p → #L3
        x → ../../source/src/shapes.html#L2
        + → koka:std_core.html#_plus_
        any → #L2
        area → ../../source/src/shapes.html#L3"#]]
    .assert_eq(&links_in(code).join("\n"));
    let doubts: Vec<_> = between(code, "class=\"doubt\" title=\"", "\"").collect();
    assert_eq!(doubts, ["This is one of 2: int/area of shapes, point/area of shapes"]);
}

#[test]
fn each_type_in_a_signature_is_a_link() {
    let main =
        "module main\nimport shapes\ntype own\npub fun f(p : list<point>, o : own, a : a, s = \"\")\n  Just(p)\n";
    let site = site_of(&[("shapes.kk", SHAPES), ("main.kk", main)]);
    let head = between(&site["modules/main.html"], "<div class=\"head\">", "</div>").next().unwrap();
    expect![[r#"
        f → #f
        list → koka:std_core_types.html#type_space_list
        point → ../modules/shapes.html#type.point
        own → ../source/main.html#L3
        list → koka:std_core_types.html#type_space_list
        point → ../modules/shapes.html#type.point
        own → ../source/main.html#L3
        string → koka:std_core_types.html#type_space_string
        maybe → koka:std_core_types.html#type_space_maybe
        list → koka:std_core_types.html#type_space_list
        point → ../modules/shapes.html#type.point
        Source → ../source/main.html#L4"#]]
    .assert_eq(&links_in(head).join("\n"));
}

#[test]
fn an_inferred_type_is_not_mistaken_for_its_namesake() {
    let page = page_of("module a\npub type list\npub val ones = [1]\n");
    let inferred = links_in(between(&page, "class=\"inferred\"", "</pre>").next().unwrap());
    assert_eq!(inferred[0], "list → koka:std_core_types.html#type_space_list");
}

#[test]
fn the_address_of_the_library_can_be_changed() {
    let project = folder(&[("a.kk", b"val x = Just(1).is-just.show.println")]);
    document(project.path(), &["--library-url", "https://example.org/a\"b"]);
    let links = links_in(&read_site(project.path())["source/a.html"]);
    for place in ["Just → https://example.org/a&quot;b/std_core_types.html#con_space_Just", "types.html#is_just"] {
        assert!(links.iter().any(|it| it.ends_with(place)), "{links:?}");
    }
}

#[test]
fn included_folders_and_the_settings_count() {
    let settings = b"include = [\"lib\"]\nexclude = [\"lib/private.kk\"]\n";
    let project = folder(&[
        ("koka-syntax.toml", settings),
        ("app/main.kk", b"import shapes\nimport private\nimport far\npub val p = Point(near)\npub val q = away"),
        ("lib/shapes.kk", SHAPES.as_bytes()),
        ("lib/private.kk", b"pub val near = 1"),
        (".vendor/far.kk", b"pub val away = \"\""),
    ]);
    assert_eq!(document(project.path(), &["--include", ".vendor"]).0, 0);
    let site = read_site(project.path());
    super::assert_no_broken_link(&site);
    let types: Vec<_> =
        between(&site["modules/app/main.html"], "class=\"inferred\"", "</pre>").flat_map(links_in).collect();
    assert_eq!(
        types,
        ["point → ../../modules/lib/shapes.html#type.point", "string → koka:std_core_types.html#type_space_string"]
    );
    assert!(!site.keys().any(|name| name.contains("private") || name.contains("far")));
}
