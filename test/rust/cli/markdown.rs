//! `highlight` on Markdown, and `mdbook`. test/web runs the real mdBook.

use serde_json::{Value, json};

use crate::support::command::{command, finish, folder, run};

const POST: &str = "A fun post\r\n\r\n```koka\r\nval x = 1\r\n```\r\n";

#[test]
fn markdown_comes_back_with_its_fences_as_html() {
    let folder = folder(&[("post.md", POST.as_bytes()), ("post.kk.md", POST.as_bytes())]);
    let printed = |arguments: &[&str]| finish(command(folder.path(), arguments), POST.as_bytes()).1;
    let post = printed(&["highlight", "--html", "post.md"]);
    assert!(post.starts_with("A fun post\r\n\r\n<pre class=\"koka\">") && post.ends_with("</pre>\r\n"), "{post}");
    assert_eq!(printed(&["highlight", "--markdown", "-"]), post);
    assert_eq!(printed(&["highlight", "--markdown", "post.kk.md"]), post);
    assert!(printed(&["highlight", "--html", "post.kk.md"]).starts_with("<pre class=\"koka\"><code>A fun post\n"));
    assert!(printed(&["highlight", "--html", "--github", "post.md"]).contains("\"pl-k\""));
}

#[test]
fn each_chapter_is_highlighted_and_the_rest_of_the_book_stays() {
    for list in ["items", "sections"] {
        let inner = json!({"Chapter": {"name": POST, "content": POST, "sub_items": [], "new": [1]}});
        let outer = json!({"Chapter": {"content": "# Prose", "sub_items": [inner]}});
        let book = json!({list: ["Separator", {"PartTitle": "One"}, outer], "__non_exhaustive": null});
        let (status, printed, _) = run(&["mdbook"], json!([{"renderer": "html"}, book]).to_string());
        let mut result: Value = serde_json::from_str(&printed).unwrap();
        let content = &mut result[list][2]["Chapter"]["sub_items"][0]["Chapter"]["content"];
        assert!(content.as_str().unwrap().contains("</style><pre class=\"koka\">"));
        *content = POST.into();
        assert_eq!((status, result), (0, book));
    }
}

#[test]
fn an_include_that_is_yet_to_be_replaced_is_left_for_mdbook() {
    let book = json!({"items": [{"Chapter": {"content": "```koka\n{{#include a.kk}}\n```\n"}}]});
    let (status, printed, warning) = run(&["mdbook"], json!([{}, book]).to_string());
    assert_eq!((status, serde_json::from_str::<Value>(&printed).unwrap()), (0, book));
    assert!(warning.contains("after = [\"links\"]"), "{warning}");
}

#[test]
fn only_html_is_supported() {
    assert_eq!(["html", "markdown"].map(|renderer| run(&["mdbook", "supports", renderer], "").0), [0, 1]);
}

#[test]
fn what_is_no_book_is_refused() {
    for input in ["", "# Title", "[{}, {}]", "[{}, 1]"] {
        let (status, printed, complaint) = run(&["mdbook"], input);
        assert!(status == 2 && printed.is_empty() && complaint.contains("[preprocessor.koka]"), "{complaint}");
    }
}
