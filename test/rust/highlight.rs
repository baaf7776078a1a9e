use tree_sitter_koka::highlight::{Classes, ansi, html_fragment, html_page, spans, stylesheet};

use crate::support::examples;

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
