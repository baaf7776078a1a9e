use tree_sitter_koka::{LANGUAGE, LOCALS_QUERY, TAGS_QUERY};
use tree_sitter_tags::{TagsConfiguration, TagsContext};

use crate::support::assertions;

fn docs(text: &str) -> Vec<String> {
    let configuration = TagsConfiguration::new(LANGUAGE.into(), TAGS_QUERY, LOCALS_QUERY).unwrap();
    let mut context = TagsContext::new();
    let (tags, _) = context.generate_tags(&configuration, text.as_bytes(), None).unwrap();
    tags.map(Result::unwrap).map(|tag| format!("{}: {}", &text[tag.name_range], tag.docs.unwrap_or_default())).collect()
}

#[test]
fn definitions_carry_their_doc_comments() {
    let text = "// far\n\n// One.\n// Two.\nfun f() 1\n/* Kinds. */\ntype tt\n  // First.\n  A\n  B\n// Stops.\neffect ctl stop() : a\n";
    assert_eq!(docs(text), ["f: One.\nTwo.", "tt: Kinds.", "A: First.", "B: ", "stop: Stops."]);
}

#[test]
fn only_a_value_at_the_top_level_is_a_constant() {
    let text = "// A.\nval a = 1\nfun f()\n  // B.\n  val b = 2\n  // G.\n  fun g() 3\n  // C.\n  val c/d = 4\n  5\n";
    assert_eq!(docs(text), ["a: A.", "f: ", "g: G."]);
}

#[test]
fn each_alternative_of_an_import_is_a_reference() {
    assert_eq!(docs("import a\n  c[os=linux] a/b\n  a/d"), ["a: ", "a/b: ", "a/d: "]);
}

#[test]
fn each_marked_name_has_its_tag() {
    let configuration = TagsConfiguration::new(LANGUAGE.into(), TAGS_QUERY, LOCALS_QUERY).unwrap();
    assertions::check_folder("test/tags", |text| {
        let mut context = TagsContext::new();
        let (tags, _) = context.generate_tags(&configuration, text.as_bytes(), None).unwrap();
        let describe = |tag: tree_sitter_tags::Tag| {
            let role = if tag.is_definition { "definition" } else { "reference" };
            (tag.name_range, format!("{role}.{}", configuration.syntax_type_name(tag.syntax_type_id)))
        };
        tags.map(Result::unwrap).map(describe).collect()
    });
}
