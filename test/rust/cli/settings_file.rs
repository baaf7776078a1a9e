//! `koka-syntax.toml`, on the command line and in the server.

use std::fs;

use serde_json::json;
use tempfile::TempDir;

use crate::support::client::Client;
use crate::support::command::{command, finish, folder};
use crate::support::root;

const LONG: &str = "val x = [11111, 22222, 33333]\n";
const NEWER: &str = "val x = mask<a,b>\n";

fn run_in(files: &TempDir, arguments: &str, input: &str) -> (i32, String, String) {
    finish(command(files.path(), &arguments.split(' ').collect::<Vec<_>>()), input.as_bytes())
}

#[test]
fn the_nearest_file_gives_the_width_and_a_flag_wins() {
    let files = folder(&[("koka-syntax.toml", b"width = 20"), ("wide/koka-syntax.toml", b"")]);
    for (arguments, is_broken) in [
        ("format -", true),
        ("format --stdin-filename new/deep/a.kk -", true),
        ("format --stdin-filename wide/a.kk -", false),
        ("format --width 100 -", false),
    ] {
        assert_eq!(run_in(&files, arguments, LONG).1 != LONG, is_broken, "{arguments}");
    }
}

#[test]
fn it_makes_the_check_strict_unless_a_flag_says_otherwise() {
    let files = folder(&[("koka-syntax.toml", b"strict = true"), ("src/a.kk", NEWER.as_bytes())]);
    assert_eq!(["check .", "check --no-strict ."].map(|it| run_in(&files, it, "").0), [1, 0]);
}

#[test]
fn an_excluded_file_is_left_alone_even_if_it_is_named() {
    let files = folder(&[
        ("koka-syntax.toml", b"exclude = ['vendor/', '*.gen.kk']"),
        ("vendor/a.kk", b")"),
        ("b.gen.kk", b"val x=1"),
    ]);
    assert_eq!(run_in(&files, "check .", ""), (0, String::new(), String::new()));
    let (status, _, errors) = run_in(&files, "format vendor/a.kk b.gen.kk", "");
    assert!(status == 0 && errors.contains("vendor/a.kk: skipped"), "{errors}");
    assert_eq!(fs::read(files.path().join("b.gen.kk")).unwrap(), b"val x=1");
    assert_eq!(run_in(&files, "format --stdin-filename vendor/c.kk -", "val x=1").1, "val x=1");
}

#[test]
fn a_pattern_may_start_with_the_current_folder() {
    let settings = b"exclude = ['./old/*', '!./old/kept.kk']";
    let files =
        folder(&[("koka-syntax.toml", settings), ("old/a.kk", b")"), ("old/kept.kk", b")"), ("src/old/b.kk", b")")]);
    let output = run_in(&files, "check .", "").1;
    assert_eq!(["a.kk", "kept.kk", "b.kk"].map(|it| output.contains(it)), [false, true, true], "{output}");
}

#[test]
fn a_missing_folder_is_told_and_stops_nothing() {
    let settings = b"# not scr\ninclude = [\n  'src',\n  'scr',\n]";
    let files = folder(&[("koka-syntax.toml", settings), ("src/a.kk", b"val x=1")]);
    let (status, _, errors) = run_in(&files, "format .", "");
    assert!(status == 0 && errors.lines().count() == 1 && errors.contains(":4: `include` names"), "{errors}");
    assert_eq!(fs::read(files.path().join("src/a.kk")).unwrap(), b"val x = 1\n");
}

#[test]
fn a_byte_of_another_encoding_is_told_with_its_line() {
    let files = folder(&[("koka-syntax.toml", b"width = 80\n# caf\xE9")]);
    let (status, _, errors) = run_in(&files, "check -", "");
    assert!(status == 2 && errors.contains("koka-syntax.toml:2:6: the byte 0xE9"), "{errors}");
}

#[test]
fn a_mistake_is_told_once_with_its_line_and_nothing_is_rewritten() {
    for (settings, expected) in [
        ("strict = true\nwidth = 0", ":2:1: `width` must be"),
        ("strict = true\n\nwidht = 1", ":3:1: there is no setting `widht`"),
        ("strict = true\ninclude = 'src'", ":2:1: `include` must be a list"),
        ("strict = true\nexclude = ['[z-a]']", ":2: in `exclude`"),
        ("strict = true\nwidth = ", ":2:9: this is not valid TOML"),
    ] {
        let files =
            folder(&[("koka-syntax.toml", settings.as_bytes()), ("a.kk", NEWER.as_bytes()), ("b/c.kk", b"val x=1")]);
        let (status, output, errors) = run_in(&files, "check .", "");
        assert!(status == 2 && errors.lines().count() == 1 && errors.contains(expected), "{settings}: {errors}");
        assert!(output.contains("a.kk:1"), "the other settings hold");
        assert_eq!(run_in(&files, "format .", "").0, 2);
        assert_eq!(fs::read(files.path().join("b/c.kk")).unwrap(), b"val x=1");
    }
}

#[test]
fn the_server_follows_it_unless_the_editor_has_chosen_otherwise() {
    let files = folder(&[("koka-syntax.toml", b"width = 20\nstrict = true")]);
    for (options, is_broken) in
        [(json!({}), true), (json!({"width": 100, "strict": false}), true), (json!({"width": 80}), false)]
    {
        let mut client = Client::start(files.path(), options);
        client.open("a.kk", LONG);
        let params =
            json!({"textDocument": {"uri": client.uri("a.kk")}, "options": {"tabSize": 2, "insertSpaces": true}});
        assert_eq!(client.ask("textDocument/formatting", params).unwrap() != json!([]), is_broken);
    }
    let mut client = Client::start(files.path(), json!({"strict": false}));
    client.open("b.kk", NEWER);
    client.wait_for_codes("b.kk", &["several-masked-effects"]);
    fs::write(files.path().join("koka-syntax.toml"), "strict = 1").unwrap();
    client.wait_for("window/showMessage", |it| it["message"].as_str().unwrap().contains("koka-syntax.toml:1:1"));
    client.wait_for_codes("b.kk", &[]);
}

#[test]
fn one_bad_option_of_the_server_costs_only_itself() {
    let (files, elsewhere) = (folder(&[]), folder(&[("util.kk", b"val one = 1")]));
    let mut client = Client::start(files.path(), json!({"width": 0, "colour": 1, "include": [elsewhere.path()]}));
    for option in ["`width`", "`colour`"] {
        client.wait_for("window/showMessage", |it| it["message"].as_str().unwrap().contains(option));
    }
    client.open("a.kk", "import util\nval x = onee");
    client.wait_for_codes("a.kk", &["unknown-name"]);
}

#[test]
fn an_import_that_cannot_be_read_is_told_once() {
    let user: &[u8] = b"import util\nval x = misspelt";
    let files = folder(&[("a.kk", user), ("b.kk", user), ("util.kk", b"// caf\xE9")]);
    let library = root().join("test/library");
    let (_, _, errors) = finish(
        command(files.path(), &["check", "--names", "--library", library.to_str().unwrap(), "a.kk", "b.kk"]),
        b"",
    );
    assert!(
        errors.lines().count() == 1 && errors.contains("a.kk and 1 other file") && errors.contains("UTF-8"),
        "{errors}"
    );
}

#[cfg(unix)]
#[test]
fn the_compiler_is_found_where_it_installs_itself() {
    use std::os::unix::fs::PermissionsExt;
    for (variable, below) in [("HOME", ".local/bin/koka"), ("XDG_BIN_DIR", "koka"), ("LOCALAPPDATA", "koka/bin/koka")] {
        let files = folder(&[(below, b"#!/bin/sh\necho \"share: $PWD\""), ("lib/std/core.kk", b"module std/core")]);
        fs::set_permissions(files.path().join(below), fs::Permissions::from_mode(0o755)).unwrap();
        let mut check = command(files.path(), &["check", "--names", "-"]);
        check.env_clear().env("HOME", "/nowhere").env(variable, files.path());
        let (status, _, errors) = finish(check, b"val x = unknown");
        assert_eq!((status, errors.as_str()), (1, ""), "{variable}");
    }
}
