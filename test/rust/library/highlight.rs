use std::ops::Range;

use tree_sitter::Node;
use tree_sitter_highlight::{HighlightConfiguration, HighlightEvent, Highlighter};
use tree_sitter_koka::Document;
use tree_sitter_koka::document::{Layout, Visit};
use tree_sitter_koka::highlight::{Classes, Highlights, ansi, html_fragment, html_page, spans, stylesheet};
use tree_sitter_koka::kinds::{Field, Kind, TypedNode};

use crate::support::{corpus, examples, parse};

fn captures(text: &str) -> Vec<(&str, &'static str)> {
    spans(text).unwrap().into_iter().map(|span| (&text[span.bytes.clone()], span.capture())).collect()
}

fn without_tags(html: &str) -> String {
    let text: String = html.split('<').map(|part| part.split_once('>').map_or(part, |(_, text)| text)).collect();
    text.replace("&lt;", "<").replace("&gt;", ">").replace("&quot;", "\"").replace("&#39;", "'").replace("&amp;", "&")
}

#[test]
fn an_escape_splits_its_string() {
    let expected = [("\"a", "string"), ("\\n", "string.escape"), ("b\"", "string")];
    assert_eq!(captures("\"a\\nb\""), expected);
}

#[test]
fn a_parameter_keeps_its_colour_until_it_is_shadowed() {
    let names = captures("fun f(x)\n  x\n  val x = 1\n  x\nval y = x").into_iter().filter(|(text, _)| *text == "x");
    let expected = ["variable.parameter", "variable.parameter", "variable", "variable", "variable"];
    assert_eq!(names.map(|(_, capture)| capture).collect::<Vec<_>>(), expected);
}

#[test]
fn every_capture_of_the_query_has_a_style() {
    let css = stylesheet(Classes::Captures);
    let query = tree_sitter_koka::tree_sitter::Query::new(
        &tree_sitter_koka::LANGUAGE.into(),
        tree_sitter_koka::HIGHLIGHTS_QUERY,
    )
    .unwrap();
    let unstyled =
        query.capture_names().iter().filter(|name| !css.contains(&format!(".kk-{} ", name.replace('.', "-"))));
    assert_eq!(
        unstyled.copied().collect::<Vec<_>>(),
        ["variable", "operator", "punctuation.delimiter", "punctuation.bracket"]
    );
}

#[test]
fn html_without_its_tags_is_the_source() {
    let awkward =
        ["", "\n\nx", "a\r\n// <b> & 'c'\r\n", "/* a\n\nb */ \"</pre><script>", "fun f(\u{7}` é"].map(String::from);
    for text in examples().iter().chain(&awkward) {
        for classes in [Classes::Captures, Classes::GitHub] {
            assert_eq!(&without_tags(&html_fragment(text, classes).unwrap()), text);
            let page = html_page(text, "t", classes).unwrap();
            assert_eq!(&without_tags(&page[page.find("<pre").unwrap()..page.rfind("</pre>").unwrap()]), text);
        }
    }
}

#[test]
fn a_page_links_its_lines_and_escapes_its_title() {
    let page = html_page("/* a\nb */\n", "<x>", Classes::Captures).unwrap();
    assert!(page.contains("<title>&lt;x&gt;</title>") && page.contains("prefers-color-scheme: dark"));
    let second = r##"<span class="line" id="L2"><a href="#L2" data-line="2"></a><span class="kk-comment">b */</span>"##;
    assert!(page.contains(second) && !page.contains("L3"), "{page}");
}

#[test]
fn a_terminal_gets_no_control_character_from_the_source() {
    assert_eq!(ansi("\"\x1B[2J\"").unwrap(), "\x1B[32m\"␛[2J\"\x1B[0m");
}

/// Also the files in the folder that `KOKA_SOURCES` names, if it is set.
#[test]
fn the_spans_are_those_of_tree_sitter_highlight() {
    use tree_sitter_koka::{HIGHLIGHT_LOCALS_QUERY, HIGHLIGHTS_QUERY, LANGUAGE};
    let mut configuration =
        HighlightConfiguration::new(LANGUAGE.into(), "koka", HIGHLIGHTS_QUERY, "", HIGHLIGHT_LOCALS_QUERY).unwrap();
    let names: Vec<_> = configuration.names().iter().map(|name| name.to_string()).collect();
    configuration.configure(&names);
    let more =
        std::env::var("KOKA_SOURCES").into_iter().flat_map(ignore::Walk::new).map(|entry| entry.unwrap().into_path());
    let more = more.filter(|path| path.extension() == Some("kk".as_ref())).flat_map(std::fs::read_to_string);
    let mut differences = String::new();
    for text in examples().into_iter().chain(corpus()).chain(more) {
        let (mut expected, mut open) = (Vec::new(), Vec::new());
        for event in Highlighter::new().highlight(&configuration, text.as_bytes(), None, None, |_| None).unwrap() {
            match event.unwrap() {
                HighlightEvent::HighlightStart(highlight) => open.push(names[highlight.0].as_str()),
                HighlightEvent::HighlightEnd => _ = open.pop(),
                HighlightEvent::Source { start, end } => expected.extend(open.last().map(|&name| (start..end, name))),
            }
        }
        let (document, found) = (parse(&text), spans(&text).unwrap());
        assert_eq!(found.len(), expected.len(), "{text}");
        for (span, (bytes, capture)) in found.iter().zip(expected) {
            assert_eq!(span.bytes, bytes, "{text}");
            if span.capture() != capture && !is_beyond_a_locals_query(&document, bytes.clone()) {
                let line = text.lines().nth(document.position(bytes.start).line - 1).unwrap();
                differences += &format!("{} is {}, not {capture}, in: {line}\n", &text[bytes], span.capture());
            }
        }
    }
    assert!(differences.is_empty(), "{differences}");
}

/// The names whose binder the compiler finds, and a locals query cannot. This looks only at the tree.
fn is_beyond_a_locals_query(document: &Document, bytes: Range<usize>) -> bool {
    let name = &document.text()[bytes.clone()];
    let is_named = |node: Node<'_>| node.field(Field::Name).is_some_and(|it| document.text_of(it) == name);
    let holds_name = |node: Node<'_>| document.text_of(node).split(|c| " ,()[]:".contains(c)).any(|it| it == name);
    let node = document.root().descendant_for_byte_range(bytes.start, bytes.end).unwrap();
    let mut ancestors = std::iter::successors(node.parent(), Node::parent);
    let is_later_operation = |it: Visit<'_>| {
        it.kind == Kind::OperationDeclaration && is_named(it.node) && it.node.start_byte() > bytes.start
    };
    // A query compares whole words, so it knows no operators and no qualifiers.
    node.is(Kind::OperatorIdentifier)
        || node.parent().is_some_and(|parent| parent.is(Kind::QualifiedIdentifier))
        || document.nodes().any(is_later_operation)
        || ancestors.any(|outer| {
            let is_own_value = outer.field(Field::Pattern).is_some_and(holds_name)
                && outer.field(Field::Value).is_some_and(|value| value.start_byte() <= bytes.start);
            let is_own_default = outer.field(Field::Default).is_some() && is_named(outer);
            let mut cursor = outer.walk();
            let mut items = outer.children(&mut cursor).filter(|_| outer.is(Kind::Block));
            is_own_value || is_own_default || items.any(|item| item.is(Kind::FunctionDeclaration) && is_named(item))
        })
}

#[test]
fn a_use_has_the_colour_of_the_binder_that_the_compiler_finds() {
    for (text, expected) in [
        ("fun f(x)\n  val x = x\n  1", "variable.parameter"),
        ("fun f(x)\n  val (x, y) = x\n  1", "variable.parameter"),
        ("fun f(x) y.x", "variable.parameter"),
        ("fun f(x)\n  fun x() 1\n  x()", "function.call"),
        ("fun f(x = x) 1", "variable"),
        ("fun f(x) Point(y.a/x)", "property"),
        ("effect fun x() : a\nval y = x()", "function.operation"),
    ] {
        assert_eq!(captures(text).into_iter().rfind(|(name, _)| *name == "x").unwrap().1, expected, "{text}");
    }
}

#[test]
fn a_range_has_the_spans_of_the_whole_document() {
    let snippet = "with (p, q) <- e\nfun f(x)\n  \"é\\n\" ++ x /* a\nb */\nfun g(p) p\nval z = p(q, x)\n".to_owned();
    let mut random = fastrand::Rng::with_seed(3);
    for text in examples().iter().chain(&corpus()).chain([&snippet; 20]) {
        let document = parse(text);
        let whole = Highlights::new(&document);
        let boundaries: Vec<_> = (0..=text.len()).filter(|&at| text.is_char_boundary(at)).collect();
        for _ in 0..10 {
            let [a, b] = [(); 2].map(|()| *random.choice(&boundaries).unwrap());
            let (start, end) = (a.min(b), a.max(b));
            let cut = whole.spans().iter().map(|it| (it.bytes.start.max(start)..it.bytes.end.min(end), it.capture()));
            let part = Highlights::in_range(&document, start..end);
            let found: Vec<_> = part.spans().iter().map(|span| (span.bytes.clone(), span.capture())).collect();
            assert_eq!(found, cut.filter(|(bytes, _)| !bytes.is_empty()).collect::<Vec<_>>(), "{start}..{end} {text}");
            assert_eq!(without_tags(&part.html_fragment(Classes::Captures)), text[start..end]);
        }
    }
}

#[test]
fn any_range_is_safe() {
    let document = parse("\"é\"");
    let text = |start, end| without_tags(&Highlights::in_range(&document, start..end).html_fragment(Classes::GitHub));
    assert_eq!([text(2, 99), text(0, 2), text(3, 1), text(50, 99)], ["é\"", "\"é", "", ""]);
}

#[test]
fn a_document_is_highlighted_with_its_own_layout() {
    let first = |layout| Highlights::new(&Document::parse_with("f\n(1)", layout).unwrap()).spans()[0].capture();
    assert_eq!([first(Layout::On), first(Layout::Off)], ["variable", "function.call"]);
}
