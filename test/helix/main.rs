//! Runs queries/helix with tree-house, Helix's own query engine.

mod edits;
mod enter;
mod typing;

use std::cell::RefCell;
use std::time::Duration;

use ropey::Rope;
use tree_house::highlighter::{Highlight, Highlighter};
use tree_house::text_object::TextObjectQuery;
use tree_house::tree_sitter::query::{InvalidPredicateError, UserPredicate};
use tree_house::tree_sitter::{Grammar, InactiveQueryCursor, Query, RopeInput};
use tree_house::{InjectionLanguageMarker, Language, LanguageConfig, LanguageLoader, Syntax};

fn grammar() -> Grammar {
    tree_sitter_koka::LANGUAGE.try_into().unwrap()
}

fn source(kind: &str) -> String {
    std::fs::read_to_string(format!("{}/../../queries/helix/{kind}.scm", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// Compiles a query, and like Helix refuses any predicate but the given ones.
fn compile(kind: &str, predicates: &[&str]) -> Query {
    let accept = |_, predicate: UserPredicate<'_>| match &predicate {
        UserPredicate::Other(other) if predicates.contains(&other.name()) => Ok(()),
        UserPredicate::IsPropertySet { key, .. } if predicates.contains(key) => Ok(()),
        _ => Err(InvalidPredicateError::unknown(predicate)),
    };
    Query::new(grammar(), &source(kind), accept).unwrap_or_else(|error| panic!("{kind}: {error}"))
}

struct Loader {
    config: LanguageConfig,
    scopes: Vec<String>,
    injected: RefCell<Vec<String>>,
}

impl Loader {
    fn new() -> Self {
        Self::with(
            LanguageConfig::new(grammar(), &source("highlights"), &source("injections"), &source("locals")).unwrap(),
        )
    }

    fn with(config: LanguageConfig) -> Self {
        let mut scopes = Vec::new();
        config.configure(|scope| {
            scopes.push(scope.to_owned());
            Some(Highlight::new(scopes.len() as u32 - 1))
        });
        Self { config, scopes, injected: RefCell::default() }
    }

    fn parse(&self, text: &Rope) -> Syntax {
        Syntax::new(text.slice(..), Language::new(0), Duration::from_secs(60), self).unwrap()
    }
}

impl LanguageLoader for Loader {
    fn language_for_marker(&self, marker: InjectionLanguageMarker<'_>) -> Option<Language> {
        if let InjectionLanguageMarker::Name(name) = marker {
            self.injected.borrow_mut().push(name.to_owned());
        }
        None
    }

    fn get_config(&self, _: Language) -> Option<&LanguageConfig> {
        Some(&self.config)
    }
}

/// Each word is looked for after the one before it.
fn assert_highlights(text: &str, expected: &[(&str, &str)]) {
    let (loader, rope) = (Loader::new(), Rope::from(text));
    let syntax = loader.parse(&rope);
    let mut highlighter = Highlighter::new(&syntax, rope.slice(..), &loader, ..);
    let mut from = 0;
    for (word, scope) in expected {
        let at = from + text[from..].find(word).unwrap();
        while highlighter.next_event_offset() as usize <= at {
            highlighter.advance();
        }
        let innermost = highlighter.active_highlights().next_back().map(|highlight| &*loader.scopes[highlight.idx()]);
        assert_eq!(innermost, Some(*scope), "{word} at {at}");
        from = at + word.len();
    }
}

/// The text of each node with a capture.
fn captured(query: &Query, name: &str, text: &str) -> Vec<String> {
    let rope = Rope::from(text);
    let syntax = Loader::new().parse(&rope);
    let mut cursor = InactiveQueryCursor::new(0..u32::MAX, 256).execute_query(
        query,
        &syntax.tree().root_node(),
        RopeInput::new(rope.slice(..)),
    );
    let mut found = Vec::new();
    while let Some(matched) = cursor.next_match() {
        let nodes = matched.nodes_for_capture(query.get_capture(name).unwrap());
        found.extend(nodes.map(|node| text[node.start_byte() as usize..node.end_byte() as usize].to_owned()));
    }
    found
}

#[test]
fn declarations_are_highlighted() {
    assert_highlights(
        "import std/os\npub effect ask<a>\n  ctl get() : int // c\nfun io/run() : <ask<a>|e> tree\n  Leaf",
        &[
            ("import", "keyword.control.import"),
            ("std", "namespace"),
            ("pub", "keyword.storage.modifier"),
            ("effect", "keyword.storage.type"),
            ("ask", "type.effect"),
            ("a", "type.parameter"),
            ("get", "function.special"),
            ("int", "type.builtin"),
            ("//", "comment.line"),
            ("fun", "keyword.function"),
            ("io/", "namespace"),
            ("run", "function"),
            ("ask", "type.effect"),
            ("tree", "type"),
            ("Leaf", "constructor"),
        ],
    );
}

#[test]
fn names_keep_the_colour_of_their_binding() {
    assert_highlights(
        "fun f(p, q, r)\n  p.map(1.5).size\n  with ctl op(k) resume(k, rcontext, \"\\n\")\n  with q <- each\n  match q\n    Just(r) -> r\n    _ -> r",
        &[
            ("p,", "variable.parameter"),
            ("p.", "variable.parameter"),
            ("map", "function"),
            ("1.5", "constant.numeric.float"),
            ("size", "variable.other.member"),
            ("resume", "function.builtin"),
            ("k", "variable.parameter"),
            ("rcontext", "variable.builtin"),
            ("\\n", "constant.character.escape"),
            ("match", "keyword.control.conditional"),
            ("q", "variable"),
            ("->", "operator"),
            ("r", "variable"),
            ("->", "operator"),
            ("r", "variable.parameter"),
        ],
    );
}

#[test]
fn parameters_effects_and_operations_are_told_apart() {
    assert_highlights(
        "effect clock\n  fun tick(step : int) : int\nfun f((a, Just(b), _), resume) : std/core/st<h> ()\n  resume(a, b, tick(step))",
        &[
            ("tick", "function.special"),
            ("a,", "variable.parameter"),
            ("b)", "variable.parameter"),
            ("_", "comment.unused"),
            ("resume", "variable.parameter"),
            ("st<", "type.effect"),
            ("resume", "variable.parameter"),
            ("a,", "variable.parameter"),
            ("b,", "variable.parameter"),
            ("tick", "function.special"),
            ("step", "variable"),
        ],
    );
}

#[test]
fn a_bare_fence_in_a_literate_file_is_injected() {
    let markdown: Grammar = tree_sitter_md::LANGUAGE.try_into().unwrap();
    let injections = include_str!("../../editors/helix/queries/koka-literate/injections.scm");
    let loader = Loader::with(LanguageConfig::new(markdown, "", injections, "").unwrap());
    for (text, expected) in [("```\nx\n```\n", &["koka"][..]), ("```c\nx\n```\n", &[]), ("~~~\nx\n~~~\n", &[])] {
        loader.parse(&Rope::from(text));
        assert_eq!(loader.injected.take(), expected, "{text}");
    }
}

#[test]
fn inline_code_and_comments_are_injected() {
    let loader = Loader::new();
    loader.parse(&Rope::from(
        "// c\nextern f() : a\n  c inline \"1\"\n  c \"name\"\n  cs inline \"2\"\n  js inline r\"3\"",
    ));
    assert_eq!(*loader.injected.borrow(), ["comment", "c", "c-sharp", "javascript"]);
}

#[test]
fn text_objects_select_whole_constructs() {
    let text = "type tt\n  A\nfun test-f(a, b)\n  a\n";
    let (rope, objects) = (Rope::from(text), TextObjectQuery { query: compile("textobjects", &[]) });
    let syntax = Loader::new().parse(&rope);
    for (name, expected) in [
        ("function.around", "fun test-f(a, b)\n  a"),
        ("function.inside", "  a"),
        ("class.around", "type tt\n  A"),
        ("parameter.around", "a,"),
        ("entry.around", "A"),
        ("test.inside", "  a"),
    ] {
        let cursor = InactiveQueryCursor::new(0..u32::MAX, 256);
        let first =
            objects.capture_nodes(name, syntax.tree().root_node(), rope.slice(..), cursor).unwrap().next().unwrap();
        assert_eq!(&text[first.start_byte()..first.end_byte()], expected, "{name}");
    }
}

#[test]
fn tags_and_rainbows_capture_what_they_should() {
    let tags = compile("tags", &["local"]);
    let functions = captured(&tags, "definition.function", "fun f() 1\n// Doc.\nfun g() 2\neffect ctl op() : a");
    assert_eq!(functions, ["fun f() 1", "fun g() 2", "ctl op() : a"]);
    let rainbows = compile("rainbows", &[]);
    assert_eq!(captured(&rainbows, "rainbow.bracket", "val x : l<a> = [a < b]"), ["<", ">", "[", "]"]);
}

#[test]
fn a_line_that_opens_a_block_is_outdented() {
    let indents = compile("indents", &["not-kind-eq?", "same-line?", "not-same-line?"]);
    for text in
        ["fun f()\n  a", "fun f()", "match x", "val x =", "val h = handler", "type tt", "effect ee", "if a then b else"]
    {
        let first = text.split(' ').next().unwrap();
        assert!(captured(&indents, "outdent", text).iter().any(|node| node == first), "{text}");
    }
    assert_eq!(captured(&indents, "outdent", "val x = 1"), Vec::<String>::new());
}
