//! Doc comments as Markdown.

use expect_test::expect;

use super::{between, links_in, page_of, site_of, text_of};

const DECLARATIONS: &str = "pub type tree\n  Leaf\npub fun walk(t : tree) : int\n  1\nfun secret() 1\n";

fn first_doc(source: &str) -> String {
    between(&page_of(source), "<div class=\"doc\">", "</div>").next().unwrap_or_default().trim().to_owned()
}

/// The HTML of a module's comment.
fn doc(comment: &str) -> String {
    first_doc(&format!("/* {comment}\n*/\nmodule a\n{DECLARATIONS}"))
}

#[test]
fn code_links_to_what_it_means() {
    let html = doc("`walk` `Leaf` `:tree` `:list<tree>` `:console ()` `secret` `module std/os/path` `list/map` `walk(Leaf)`
``walk`` `unknown` `:a` `show-it(length)` [`walk`](https://example.org) [old](std_core_list.html#sep_fs_join) [own](a.html#walk)");
    expect![[r#"
        walk → #walk
        Leaf → #Leaf
        tree → #type.tree
        list → koka:std_core_types.html#type_space_list
        tree → #type.tree
        console → koka:std_core_types.html#type_space_console
        secret → ../source/a.html#L9
        std/os/path → koka:std_os_path.html
        list/map → koka:std_core_list.html#map
        walk → #walk
        Leaf → #Leaf
        walk → https://example.org
        old → koka:std_core_list.html#sep_fs_join
        own → #walk"#]]
    .assert_eq(&links_in(&html).join("\n"));
    assert!(text_of(&html).starts_with("walk Leaf tree list<tree> console () secret std/os/path "), "{html}");
}

#[test]
fn a_parameter_hides_a_function_of_its_name() {
    let html = first_doc(&format!("// Calls `walk`, as in `walk(1)`.\npub fun f(walk) 1\n{DECLARATIONS}"));
    assert!(links_in(&html).is_empty() && html.contains("kk-variable-parameter"), "{html}");
}

#[test]
fn fences_are_koka_unless_they_say_otherwise() {
    for fence in ["```", "```koka", "```unchecked"] {
        let html = doc(&format!("Use:\n{fence}\nval hidden = 1\n////\n> walk(Leaf)\n1\n> walk(...)\n```"));
        assert_eq!(links_in(&html), ["walk → #walk", "Leaf → #Leaf", "walk → #walk"]);
        assert_eq!(text_of(&html), "Use:\n> walk(Leaf)\n1\n> walk(...)\n");
    }
    for (start, end) in [("````", "````"), ("```c", "```")] {
        assert!(doc(&format!("Use:\n{start}\n~\nwalk(1)\n{end}")).ends_with("<pre><code>~\nwalk(1)\n</code></pre>"));
    }
}

#[test]
fn madoko_degrades_to_text() {
    let html = doc(r#"It is 10^-3^, x~i~ or 2^`n`^ &ie; [small]{.tiny} [@one;@two].\

## Notes {-}

~ Begin Figure { #fig; caption:"Two \
  rows." }
|---|---|
| A | B |{.head}
+---|--:+
| 1 | 2 |
|---|---|
{ width:70%; }
~ End Figure

~~ BibItem { #one; bibitem-label:"[1]" }
A.\ Writer. [pdf]
~~

[pdf]: https://example.org/a.pdf { target:top }
\/"#);
    expect![[r#"
        <p>It is 10<sup>-3</sup>, x<sub>i</sub> or 2<sup><code class="koka">n</code></sup> i.e. small [one; two].</p>
        <h3 id="doc.notes">Notes</h3>
        <p>Two rows.</p>
        <table><thead><tr><th>A</th><th>B</th></tr></thead><tbody>
        <tr><td>1</td><td>2</td></tr>
        </tbody></table>
        <p><strong>[one]</strong>
        A. Writer. <a href="https://example.org/a.pdf">pdf</a></p>"#]]
    .assert_eq(&html);
}

#[test]
fn text_that_only_looks_like_madoko_stays() {
    for text in
        ["a^2+b^2 and 2^r", "from ~/x/~ or ~~that~~", "{a: 1}", "~ Approximately", r"C:\dir\ x[i]{a:b}", "$5 or $6"]
    {
        assert_eq!(text_of(&doc(text)), text);
    }
    assert!(text_of(&doc("| a |\n|---|\n| b | kept |")).contains("kept"));
}

#[test]
fn a_licence_is_no_doc() {
    for (comment, expected) in [
        (
            "/*------\n  Copyright 2024, Someone.\n\n  This is free software; see the terms of\n  the Foo License.\n------*/",
            "",
        ),
        ("/*------\n  Copyright (c) Us. SPDX-License-Identifier: MIT\n\n    Reads files.\n------*/", "Reads files."),
        ("// Copyright 2024 Someone\n// Reads files.", "Reads files."),
        ("// Licensed under the Foo License, and not to be\n// used otherwise.\n//\n// Reads files.", "Reads files."),
        ("// Copyright notices, from the license of a package.", "Copyright notices, from the license of a package."),
    ] {
        assert_eq!(text_of(&first_doc(&format!("{comment}\nmodule a\n"))), expected);
        assert_eq!(text_of(&first_doc(&format!("{comment}\npub fun f() 1\n"))), expected);
    }
}

#[test]
fn the_title_of_a_part_of_the_file_is_no_doc() {
    assert_eq!(
        text_of(&first_doc("module a\n// ------\n// Walks\n// ------\n// The first.\npub fun f() 1\n")),
        "The first."
    );
}

#[test]
fn a_comment_is_never_markup() {
    let attacks = [
        "<script>alert(1)</script>",
        "a <img src=x onerror=alert(1)>",
        "<div onerror=alert(1)>",
        "[a](javascript:alert(1))",
        "<javascript:alert(1)>",
        "<!-- onerror",
    ];
    let hidden = [
        "[a](JaVa&#115;cript:x) ![b](data:text/html,x) [c][d] [e](//example.org) [f](../../x) [g](#none)\n\n[d]: javascript:x",
        "[a](<https://example.org/\" onerror=\"x>) https://example.org/\"onerror=x [![b](https://example.org/b.png)](https://example.org)",
        "# <script> {onerror=x}\n```\"><script>\n</code><script>\n```\n`<script>` `:<script>` `module <script>` [^<script>]\n\n[^<script>]: x",
    ];
    for comment in attacks.iter().chain(&hidden) {
        let source = format!("/* {comment} */\nmodule a\n/* {comment} */\npub fun f(x = \"<script>\") x\n");
        let site = site_of(&[("a.kk", &source)]);
        assert!(!site["search-index.js"].contains('<'));
        for name in ["index.html", "modules/a.html", "source/a.html"] {
            let main = site[name].split_once("</header>").unwrap().1;
            for tag in between(main, "<", ">") {
                let outside_values = tag.split('"').step_by(2).collect::<String>();
                let is_harmless = ["script", "img", "onerror", "!--"].iter().all(|it| !outside_values.contains(it));
                assert!(is_harmless, "<{tag}> in {name}, from {comment}");
            }
        }
        if attacks.contains(comment) {
            assert!(text_of(&site["modules/a.html"]).matches(comment).count() >= 2, "{comment}");
        }
    }
}
