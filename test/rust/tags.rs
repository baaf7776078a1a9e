use tree_sitter_koka::{LANGUAGE, LOCALS_QUERY, TAGS_QUERY};
use tree_sitter_tags::{TagsConfiguration, TagsContext};

#[test]
fn definitions_carry_their_doc_comments() {
    let text = "// far\n\n// One.\n// Two.\nfun f() 1\n/* Kinds. */\ntype tt\n  // First.\n  A\n  B\n// Stops.\neffect ctl stop() : a\n";
    let configuration = TagsConfiguration::new(LANGUAGE.into(), TAGS_QUERY, LOCALS_QUERY).unwrap();
    let mut context = TagsContext::new();
    let (tags, _) = context.generate_tags(&configuration, text.as_bytes(), None).unwrap();
    let docs: Vec<_> = tags
        .map(Result::unwrap)
        .map(|tag| format!("{}: {}", &text[tag.name_range], tag.docs.unwrap_or_default()))
        .collect();
    assert_eq!(docs, ["f: One.\nTwo.", "tt: Kinds.", "A: First.", "B: ", "stop: Stops."]);
}
