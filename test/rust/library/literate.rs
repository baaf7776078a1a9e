use tree_sitter_koka::check::{Mode, check};
use tree_sitter_koka::highlight::Highlights;
use tree_sitter_koka::{Document, layout, literate};

use crate::support::command::{command, finish, folder, run};
use crate::support::{corpus, examples, nodes, parse};

const GUIDE: &str =
    "# Café (1\n```\nfun one()\n  1\n```\n```c\nint x;\n```\n- item\n  ```koka\n  val two = n-1\n  ```\n";

fn code(text: &str) -> Vec<&str> {
    literate::fences(text).into_iter().map(|fence| &text[fence.bytes]).collect()
}

#[test]
fn fences_follow_the_compilers_rule() {
    assert_eq!(code(GUIDE), ["fun one()\n  1\n", "  val two = n-1\n"]);
    assert_eq!(code("\u{FEFF}``` \r\na\r\n```\r\n"), ["a\r\n"]);
    assert_eq!(code("```\nshown\n ////\nrun\n```"), ["run\n"]);
    assert_eq!(code("```kokaish\na\n```c\nb\n```"), ["a\n```c\nb\n"]);
    for prose in ["````\na\n````", "~~~\na\n~~~", "``` koka\na\n```", "```\nnever closed\n"] {
        assert_eq!(code(prose), [""; 0], "{prose}");
    }
}

#[test]
fn code_in_fences_of_any_indentation_reads_like_a_file() {
    let hanging = "val x = g { a\n            b }\n".to_owned();
    for text in examples().iter().chain(&corpus()).chain([&hanging]) {
        let (plain, indented) = (parse(text), text.lines().map(|line| format!("   {line}\n")).collect::<String>());
        let kinds = |document: &Document| document.nodes().map(|visit| (visit.depth, visit.kind)).collect::<Vec<_>>();
        let tokens = |document| layout::insertions(document).iter().map(|it| it.token).collect::<Vec<_>>();
        let fenced = Document::parse_literate(format!("Prose é.\n   ```\n{indented}   ```\nMore.")).unwrap();
        assert_eq!(kinds(&fenced), kinds(&plain), "{text}");
        assert_eq!(tokens(&fenced), tokens(&plain), "{text}");
    }
}

#[test]
fn a_declaration_may_go_on_in_the_next_fence() {
    let document = Document::parse_literate("```\nfun f()\n  a\n```\nThen:\n  ```\n    b\n  ```\n").unwrap();
    assert_eq!(document.root().to_sexp(), parse("fun f()\n  a\n  b").root().to_sexp());
    assert!(check(&document, Mode::Strict).is_empty());
}

#[test]
fn prose_has_no_colour() {
    let document = Document::parse_literate(GUIDE).unwrap();
    let highlights = Highlights::new(&document);
    let coloured: String = highlights.spans().iter().map(|span| &GUIDE[span.bytes.clone()]).collect();
    assert_eq!(coloured, "funone()1valtwo=n-1");
}

#[test]
fn an_edit_anywhere_gives_the_tree_of_a_fresh_parse() {
    let text = GUIDE.replace("n-1", "2");
    for (at, character) in text.char_indices() {
        for replacement in ["", "\n", "\n```\n"] {
            let mut document = Document::parse_literate(&text).unwrap();
            document.edit(at..at + character.len_utf8(), replacement).unwrap();
            let fresh = Document::parse_literate(document.text()).unwrap();
            assert_eq!(document.root().has_error(), fresh.root().has_error());
            assert!(fresh.root().has_error() || nodes(&document) == nodes(&fresh), "{}", document.text());
        }
    }
}

#[test]
fn the_command_line_finds_and_reads_literate_files() {
    let folder = folder(&[
        ("a.kk.md", GUIDE.as_bytes()),
        ("b.kk.mdk", b"```\nval b = 1\n```"),
        ("c.md", b"```\nval c = 1\n```"),
    ]);
    let output = |arguments: &[&str]| finish(command(folder.path(), arguments), b"").1;
    let names = "./a.kk.md:3:5: @n one\n./a.kk.md:11:7: @n two\n./b.kk.mdk:2:5: @n b\n";
    assert_eq!(output(&["query", "name: (_) @n", "."]), names);
    let findings = output(&["check", "."]);
    assert!(findings.starts_with("./a.kk.md:11:13: error") && findings.lines().count() == 1, "{findings}");
    assert_eq!(output(&["folds", "a.kk.md"]), "3-4 code\n");
    assert!(output(&["layout", "a.kk.md"]).starts_with("# Café (1\n```\nfun one() {\n  1;\n};\n```\n"));
    assert_eq!(
        run(&["outline", "--stdin-filename", "x.kk.md", "-"], GUIDE).1,
        "3:1 function fun one()\n11:3 value val two\n"
    );
}
