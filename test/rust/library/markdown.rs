//! The `koka` fences of a Markdown text.

use pulldown_cmark::{Options, Parser, html};
use tree_sitter_koka::highlight::Classes;
use tree_sitter_koka::markdown::{highlight_chapter, highlight_fences};

fn highlighted(markdown: &str) -> String {
    highlight_fences(markdown, Classes::Captures).unwrap()
}

/// The page that a site generator makes, without the colours.
fn page(markdown: &str) -> String {
    let mut page = String::new();
    html::push_html(&mut page, Parser::new_ext(markdown, Options::ENABLE_FOOTNOTES));
    let plain = page.split_inclusive('>').map(|part| match part.rsplit_once('<') {
        Some((text, tag)) if tag.starts_with("span") || tag == "/span>" => text.to_owned(),
        Some((text, tag)) if tag.starts_with("pre") || tag.starts_with("code") => format!("{}<c>", text.trim_end()),
        _ => part.to_owned(),
    });
    let page = plain.collect::<String>().replace("&#10;", "\n").replace("&quot;", "\"");
    page.replace("\r\n", "\n").replace(">\n", ">")
}

#[test]
fn a_generator_makes_the_same_page_but_for_the_colours() {
    for markdown in [
        "Text\n```koka\nfun f(x)\n\n  x * y * \"</pre>\"\n```\n*more*\n",
        "- one\n  ```koka\n  fun f()\n\n    1\n  ```\n- two\n",
        "1. ```koka\n   val x = 1\n   ```\n   after\n",
        "> ```koka\n> fun f()\n>\n>   1\n> ```\n> after\n",
        "> - a\n>\n>   ~~~koka\n>   val x = 1\n>   ~~~\n",
        "-\ta\n\n\t```koka\n\tfun f()\n\t\t1\n\t```\n",
        "  ```koka\n  fun f()\n    1\n  ```\n",
        "````koka\n// ```\n````\n",
        "> ```koka\n> val open = 1\n\nafter\n",
        "> - ```koka\n>   val open = 1\n> after\n",
        "- ```koka\n  val open = 1\n- next\n",
        "```koka\nval open = 1",
        "```koka\n```\n",
        "a[^1]\n\n[^1]: note\n\n    ```koka\n    val x = 1\n    ```\n",
        "a\r\n\r\n```koka\r\nfun f()\r\n  1\r\n```\r\nb\r\n",
        "a\n\n---\n```koka\nval x = 1\n```\n---\n",
    ] {
        let result = highlighted(markdown);
        assert_eq!(result.matches("<pre class=\"koka\">").count(), 1, "{markdown}");
        assert_eq!(page(&result), page(markdown), "{markdown}");
    }
}

#[test]
fn all_else_is_untouched() {
    for markdown in [
        "fun f() `koka` <b>&amp;\r\n\r\n```\nval x = 1\n```\n```kokain\nx\n```\n",
        "````markdown\n```koka\nval x = 1\n```\n````\n",
        "    ```koka\n    val x = 1\n    ```\n",
        "<!--\n```koka\nval x = 1\n```\n-->\n",
        "---\nsummary: |\n  ```koka\n  val x = 1\n  ```\n---\n",
    ] {
        assert_eq!(highlighted(markdown), markdown);
    }
    let one = "<pre class=\"koka\"><code><span class=\"kk-number\">1</span>&#10;</code></pre>";
    assert_eq!(highlighted("\u{FEFF}```koka\r\n1\r\n```\r\n\r\né  \r\n"), format!("\u{FEFF}{one}\r\n\r\né  \r\n"));
}

#[test]
fn the_language_may_have_options() {
    for info in ["koka,ignore", "koka title=\"a\"", " Koka", "{.koka}", "koka{1-2}"] {
        assert!(highlighted(&format!("```{info}\n1\n```")).contains("kk-number"), "{info}");
    }
}

#[test]
fn a_style_comes_once_and_only_with_a_fence() {
    let styled = |text: &str| highlight_chapter(text).unwrap().text;
    let two = styled("- ```koka\n  1\n  ```\n\n```koka\n2\n```\n");
    assert!(two.starts_with("- <style>") && two.matches("<style>").count() == 1 && two.lines().count() == 3, "{two}");
    assert_eq!(styled("# Prose\n"), "# Prose\n");
}
