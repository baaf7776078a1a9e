//! What all subcommands have in common, and the output of each.

use std::fs;
use std::io::Write;
use std::path::Path;

use serde_json::{Value, json};

use crate::support::command::{command, finish, folder, run};

const PROGRAM: &str = "// Doc é.\nfun f()\n  1\n";
const COMMANDS: [&[&str]; 8] = [
    &["parse"],
    &["highlight"],
    &["highlight", "--html"],
    &["folds"],
    &["outline"],
    &["query", "(block) @b"],
    &["layout"],
    &["check"],
];

#[test]
fn each_command_prints_its_text_form() {
    for (arguments, expected) in [
        (&["folds", "-"][..], "2-3 code\n"),
        (&["outline", "-"], "2:1 function fun f()\n"),
        (&["query", "(identifier) @name", "-"], "<stdin>:2:5: @name f\n"),
        (&["layout", "-"], "// Doc é.\nfun f() {\n  1;\n}\n"),
        (&["highlight", "-"], PROGRAM),
        (&["check", "-"], ""),
    ] {
        assert_eq!(run(arguments, PROGRAM), (0, expected.into(), String::new()));
    }
    let tree = "(source_file 1:1-1:4\n  (call_expression 1:1-1:4\n    function: (identifier 1:1-1:2)\n    \
                arguments: (arguments 1:2-1:4\n      (integer_literal 1:3-1:4)\n      (MISSING \")\" 1:4-1:4))))\n";
    let (status, output, _) = run(&["parse", "-"], "f(1");
    assert_eq!((status, output.as_str()), (1, tree));
}

#[test]
fn each_command_prints_its_json_form() {
    let range =
        |from: usize, to: usize| json!({"start": {"line": 2, "column": from}, "end": {"line": 2, "column": to}});
    for (arguments, pointer, expected) in [
        (
            &["parse"][..],
            "/tree/children/1/children/1",
            json!({
                "kind": "identifier", "named": true, "missing": false, "field": "name", "range": range(5, 6), "text": "f", "children": [],
            }),
        ),
        (&["highlight"], "/spans/2", json!({"capture": "function", "text": "f", "range": range(5, 6)})),
        (&["folds"], "/folds", json!([{"startLine": 1, "endLine": 2, "kind": "code"}])),
        (&["outline"], "/symbols/0/doc", json!("Doc é.")),
        (
            &["query", "(identifier) @n"],
            "/captures/0",
            json!({"name": "n", "pattern": 0, "match": 0, "kind": "identifier", "text": "f", "range": range(5, 6)}),
        ),
        (&["layout"], "/insertions/0", json!({"token": "{", "position": {"line": 2, "column": 8}})),
        (&["check"], "/findings", json!([])),
    ] {
        let line: Value = serde_json::from_str(&run(&[arguments, &["--json", "-"]].concat(), PROGRAM).1).unwrap();
        assert_eq!((line.pointer(pointer), &line["path"]), (Some(&expected), &json!("<stdin>")));
    }
}

#[test]
fn windows_files_give_the_same_output() {
    let windows = format!("\u{FEFF}{}", PROGRAM.replace('\n', "\r\n"));
    let utf16: Vec<_> = windows.encode_utf16().flat_map(u16::to_le_bytes).collect();
    for arguments in COMMANDS.map(|arguments| [arguments, &["-"]].concat()) {
        let clean = run(&arguments, PROGRAM);
        assert_eq!(run(&arguments, &windows), clean);
        let needs_utf8 =
            (1, "<stdin>:1:1: error: the file is UTF-16, but the compiler needs UTF-8\n".into(), String::new());
        assert_eq!(run(&arguments, &utf16), if arguments[0] == "check" { needs_utf8 } else { clean });
    }
}

#[test]
fn a_legacy_encoding_is_named_with_its_place() {
    let cause = "the byte 0xE9 is not valid UTF-8; save the file as UTF-8\n";
    assert_eq!(run(&["parse", "-"], b"// caf\xE9"), (2, String::new(), format!("koka-syntax: <stdin>:1:7: {cause}")));
    assert_eq!(run(&["check", "-"], b"// caf\xE9"), (1, format!("<stdin>:1:7: error: {cause}"), String::new()));
}

#[test]
fn only_errors_fail_a_check_unless_warnings_are_denied() {
    let statuses =
        [&[][..], &["--strict"], &["--deny-warnings"]].map(|flags| run(&[&["check", "-"], flags].concat(), "type t").0);
    assert_eq!(statuses, [0, 1, 1]);
    assert_eq!(run(&["check", "--nolayout", "-"], "fun f()\n  a\n  b").0, 1);
    assert_eq!(run(&["check"], "").0, 2);
}

#[test]
fn a_folder_is_searched_in_order_and_one_bad_file_stops_nothing() {
    let folder = folder(&[
        ("b.kk", b"val b = 1"),
        ("a/a.kk", b"val a = 1"),
        ("c.txt", b"c"),
        ("out/d.kk", b"d"),
        (".gitignore", b"out"),
    ]);
    fs::File::create(folder.path().join("a/huge.kk")).unwrap().set_len(33 << 20).unwrap();
    let (status, output, errors) = finish(command(folder.path(), &["query", "(identifier) @n", "gone.kk", "."]), b"");
    assert_eq!((status, output.as_str()), (2, "./a/a.kk:1:5: @n a\n./b.kk:1:5: @n b\n"));
    assert!(
        errors.contains("gone.kk: No such file")
            && errors.contains("huge.kk: the input is larger than the limit of 32 MiB"),
        "{errors}"
    );
}

#[test]
fn a_query_may_come_from_a_file() {
    let folder = folder(&[("good.scm", b"(identifier) @n"), ("bad.scm", b"\n(nope) @n")]);
    let query = |file| finish(command(folder.path(), &["query", "--file", file, "-"]), b"x");
    assert_eq!(query("good.scm"), (0, "<stdin>:1:1: @n x\n".into(), String::new()));
    assert_eq!(
        query("bad.scm"),
        (2, String::new(), "koka-syntax: bad.scm:2:2: Koka has no node named \"nope\"\n".into())
    );
}

#[test]
fn colour_follows_the_flag_and_then_the_environment() {
    let is_coloured = |flags: &[&str], variables: &[&str]| {
        let mut command = command(Path::new("."), &[&["highlight", "-"], flags].concat());
        command.envs(variables.iter().map(|name| (name, "1")));
        finish(command, b"1").1.contains('\x1B')
    };
    assert!(!is_coloured(&[], &[]) && is_coloured(&[], &["CLICOLOR_FORCE"]));
    assert!(!is_coloured(&[], &["CLICOLOR_FORCE", "NO_COLOR"]) && is_coloured(&["--color", "always"], &["NO_COLOR"]));
}

#[test]
fn control_characters_in_the_source_never_reach_a_terminal() {
    let text = "val x = \"\x1B[2J\u{9B}\"\nfun f(a = \"\x1B\") 1";
    for arguments in
        [&["highlight"][..], &["outline"], &["check"], &["query", "(string_literal) @s"], &["parse", "--json"]]
    {
        let output = run(&[arguments, &["-"]].concat(), text).1;
        assert!(!output.is_empty() && !output.contains(['\x1B', '\u{9B}']), "{output:?}");
    }
}

#[test]
fn a_closed_pipe_ends_the_run_quietly() {
    let mut child = command(Path::new("."), &["parse", "-"]).spawn().unwrap();
    drop(child.stdout.take());
    child.stdin.take().unwrap().write_all(PROGRAM.as_bytes()).unwrap();
    let output = child.wait_with_output().unwrap();
    assert_eq!((output.status.code(), output.stderr), (Some(0), Vec::new()));
}

#[test]
fn the_html_of_several_files_carries_their_names() {
    let folder = folder(&[("a.kk", b"1"), ("<b>.kk", b"2")]);
    let output = finish(command(folder.path(), &["highlight", "--html", "a.kk", "<b>.kk"]), b"").1;
    let captions: Vec<_> = output.lines().map(|line| line.split_once("</figcaption><pre").unwrap().0).collect();
    let figure = r#"<figure class="koka-file"><figcaption>"#;
    assert_eq!(captions, [format!("{figure}a.kk"), format!("{figure}&lt;b&gt;.kk")]);
    assert!(finish(command(folder.path(), &["highlight", "--html", "a.kk"]), b"").1.starts_with("<pre"));
}

#[test]
fn each_folder_without_koka_is_named() {
    let folder = folder(&[("some/a.kk", b"val a = 1"), ("none/a.md", b"")]);
    let (status, output, errors) = finish(command(folder.path(), &["check", "some", "none"]), b"");
    assert_eq!((status, output.as_str(), errors.lines().count()), (0, "", 1));
    assert!(errors.contains("none: found no *.kk files"), "{errors}");
}

#[test]
fn long_outputs_come_whole_and_in_order() {
    let long = "val x = 1\n".repeat(8000);
    let folder = folder(&[("a.kk", long.as_bytes()), ("b.kk", b""), ("c.kk", long.as_bytes())]);
    for threads in ["1", "3"] {
        let mut command = command(folder.path(), &["parse", "--json", "."]);
        command.env("RAYON_NUM_THREADS", threads);
        let lines: Vec<Value> =
            finish(command, b"").1.lines().map(|line| serde_json::from_str(line).unwrap()).collect();
        let sizes: Vec<_> = lines.iter().map(|line| line["tree"]["children"].as_array().unwrap().len()).collect();
        assert_eq!(sizes, [8000, 0, 8000]);
    }
}

#[test]
fn completions_know_the_subcommands_and_their_options() {
    for shell in ["bash", "zsh", "fish"] {
        let (status, script, _) = run(&["completions", shell], "");
        assert!(status == 0 && script.contains("outline") && script.contains("deny-warnings"), "{shell}");
    }
}

#[test]
fn github_gets_paths_from_its_workspace() {
    let files = folder(&[("work/top.kk", b")"), ("work/sub/c.kk", b")"), ("other/d.kk", b")")]);
    let named = |workspace: &Path, arguments: &[&str]| {
        let mut check = command(&files.path().join("work/sub"), &["check", "--output-format", "github"]);
        check.args(arguments).env("GITHUB_WORKSPACE", workspace);
        finish(check, b")").1.split(['=', ',']).nth(1).unwrap().to_owned()
    };
    let workspace = files.path().join("work");
    for (arguments, expected) in [
        (&["."][..], "sub/c.kk"),
        (&["c.kk"], "sub/c.kk"),
        (&["../top.kk"], "top.kk"),
        (&[workspace.join("top.kk").to_str().unwrap()], "top.kk"),
        (&["--stdin-filename", "new/e.kk", "-"], "sub/new/e.kk"),
        (&["--stdin-filename", "../e.kk", "-"], "e.kk"),
        (&["-"], "<stdin>"),
        (&["../../other/d.kk"], "../../other/d.kk"),
    ] {
        assert_eq!(named(&workspace, arguments), expected);
    }
    for useless in [Path::new(""), &files.path().join("gone"), &files.path().join("other")] {
        assert_eq!(named(useless, &["."]), "c.kk");
    }
    #[cfg(unix)]
    {
        std::os::unix::fs::symlink(&workspace, files.path().join("link")).unwrap();
        assert_eq!(named(&files.path().join("link"), &["."]), "sub/c.kk");
    }
}

#[test]
fn github_gets_annotations_with_its_escapes() {
    let folder = folder(&[("a,b 100%.kk", b"val x = a mod 2\nval y = r\"\n")]);
    let (status, output, _) = finish(command(folder.path(), &["check", "--output-format", "github", "."]), b"");
    let first = "::error file=a%2Cb 100%25.kk,line=1,col=11,endColumn=13,title=foreign-operator::\
                 Koka has no operator `mod`; write `%25`\n";
    assert!(status == 1 && output.starts_with(first) && output.lines().count() == 2, "{output}");
}
