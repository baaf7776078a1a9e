//! `koka-syntax format`.

use std::fs;
use std::process::{Command, Stdio};

use tempfile::TempDir;

use crate::support::command::{command, finish, folder, run};

const UNTIDY: &[u8] = b"val x=1";
const TIDY: &[u8] = b"val x = 1\n";

fn format_in(folder: &TempDir, arguments: &[&str]) -> (i32, String, String) {
    finish(command(folder.path(), &[&["format"], arguments].concat()), b"")
}

fn read(folder: &TempDir, name: &str) -> Vec<u8> {
    fs::read(folder.path().join(name)).unwrap()
}

#[test]
fn it_rewrites_what_changes_and_goes_on_after_an_error() {
    let files = folder(&[("a.kk", b"fun f("), ("b.kk", UNTIDY), ("c.kk", TIDY), ("d/e.kk.md", b"a=1\n```\na+1\n```")]);
    let modified = || fs::metadata(files.path().join("c.kk")).unwrap().modified().unwrap();
    let before = modified();
    let (status, output, errors) = format_in(&files, &["."]);
    assert_eq!((status, output.as_str()), (1, "2 files changed, 1 already formatted, 1 could not be formatted\n"));
    assert_eq!(errors, format!("koka-syntax: {}", finish(command(files.path(), &["check", "./a.kk"]), b"").1));
    assert_eq!([read(&files, "a.kk"), read(&files, "b.kk")], [b"fun f(", TIDY]);
    assert_eq!(read(&files, "d/e.kk.md"), b"a=1\n```\na + 1\n```");
    assert_eq!((modified(), fs::read_dir(&files).unwrap().count()), (before, 4));
}

#[test]
fn standard_input_goes_to_standard_output() {
    assert_eq!(run(&["format", "-"], UNTIDY), (0, "val x = 1\n".into(), String::new()));
    assert_eq!(run(&["format", "-"], TIDY).1, "val x = 1\n");
    assert_eq!(run(&["format", "--width", "8", "-"], UNTIDY).1, "val x =\n  1\n");
    assert_eq!(run(&["format", "--stdin-filename", "a.kk.md", "-"], "```\na+1\n```").1, "```\na + 1\n```");
    let (status, output, errors) = run(&["format", "--stdin-filename", "a.kk", "-"], "val a = 1\n)");
    assert!(status == 1 && output.is_empty() && errors.contains("a.kk:2:1: error: "), "{errors}");
}

#[test]
fn check_lists_the_files_that_would_change() {
    let files = folder(&[("a.kk", UNTIDY), ("b.kk", TIDY)]);
    let summary = "1 file would change, 1 already formatted\n";
    assert_eq!(format_in(&files, &["--check", "a.kk", "b.kk"]), (1, "a.kk\n".into(), summary.into()));
    assert_eq!((format_in(&files, &["--check", "b.kk"]).0, read(&files, "a.kk")), (0, UNTIDY.into()));
    assert_eq!(run(&["format", "--check", "-"], UNTIDY), (1, "<stdin>\n".into(), String::new()));
}

#[test]
#[ignore = "needs git and patch"]
fn git_and_patch_apply_the_diff_however_the_files_were_named() {
    let crlf = b"\xEF\xBB\xBFa+1\r\n// \xC3\xA9\r\nb\r\n";
    let odd_name = if cfg!(unix) { "é \"\t.kk" } else { "é.kk" };
    for tool in [&["git", "apply", "-p0"][..], &["patch", "-p0"]] {
        for argument in [".", "d/..", ""] {
            let files = folder(&[("a b.kk", UNTIDY), ("d/c.kk", crlf), ("e.kk", TIDY), (odd_name, UNTIDY)]);
            let argument = if argument.is_empty() { files.path().to_str().unwrap() } else { argument };
            let (status, diff, _) = format_in(&files, &["--diff", argument]);
            assert_eq!((status, read(&files, "a b.kk")), (1, UNTIDY.into()));
            let mut apply = Command::new(tool[0]);
            apply.args(&tool[1..]).current_dir(&files);
            apply.stdin(Stdio::piped()).stdout(Stdio::piped()).stderr(Stdio::piped());
            assert_eq!(finish(apply, diff.as_bytes()).0, 0, "{tool:?}: {diff}");
            let summary = "0 files would change, 4 already formatted\n";
            assert_eq!(format_in(&files, &["--diff", "."]), (0, String::new(), summary.into()));
        }
    }
}

#[test]
fn there_is_no_summary_once_the_reader_has_left() {
    let files = folder(&[("a.kk", UNTIDY), ("b.kk", UNTIDY)]);
    let (reader, writer) = std::io::pipe().unwrap();
    drop(reader);
    let output = command(files.path(), &["format", "--diff", "."]).stdout(writer).output().unwrap();
    assert_eq!(String::from_utf8_lossy(&output.stderr), "");
}

#[cfg(unix)]
#[test]
fn a_search_rewrites_nothing_outside_its_folder() {
    let files = folder(&[("outside.kk", UNTIDY), ("inside/a.kk", TIDY)]);
    std::os::unix::fs::symlink("../outside.kk", files.path().join("inside/link.kk")).unwrap();
    let (status, _, errors) = format_in(&files, &["inside"]);
    assert_eq!((status, read(&files, "outside.kk")), (0, UNTIDY.into()));
    assert!(errors.contains("link.kk: skipped"), "{errors}");
    assert_eq!((format_in(&files, &["inside/link.kk"]).0, read(&files, "outside.kk")), (0, TIDY.into()));
}

#[test]
fn the_encoding_stays() {
    let encodings: [fn(&str) -> Vec<u8>; 3] = [
        |text| text.into(),
        |text| text.encode_utf16().flat_map(u16::to_le_bytes).collect(),
        |text| text.encode_utf16().flat_map(u16::to_be_bytes).collect(),
    ];
    for encode in encodings {
        let files = folder(&[("a.kk", &encode("\u{FEFF}val x=\"😀\"\r\n"))]);
        assert_eq!(format_in(&files, &["a.kk"]).0, 0);
        assert_eq!(read(&files, "a.kk"), encode("\u{FEFF}val x = \"😀\"\r\n"));
    }
}

#[test]
fn what_cannot_be_used_is_named() {
    let files = folder(&[("latin.kk", b"a+1 // \xE9")]);
    let (status, _, errors) = format_in(&files, &["latin.kk", "absent.kk"]);
    assert!(
        status == 2 && errors.contains("latin.kk:1:8: the byte 0xE9") && errors.contains("absent.kk: "),
        "{errors}"
    );
    assert_eq!(format_in(&files, &["--width", "0", "latin.kk"]).0, 2);
    assert_eq!(read(&files, "latin.kk"), b"a+1 // \xE9");
}

#[cfg(unix)]
#[test]
fn permissions_and_links_stay() {
    use std::os::unix::fs::{PermissionsExt, symlink};
    let files = folder(&[("real/a.kk", UNTIDY)]);
    let (real, link) = (files.path().join("real/a.kk"), files.path().join("link.kk"));
    fs::set_permissions(&real, fs::Permissions::from_mode(0o751)).unwrap();
    symlink("real/a.kk", &link).unwrap();
    assert_eq!(format_in(&files, &["link.kk", "real"]).1, "1 file changed, 0 already formatted\n");
    assert!(link.is_symlink() && read(&files, "real/a.kk") == TIDY);
    assert_eq!(fs::metadata(&real).unwrap().permissions().mode() & 0o777, 0o751);
}

/// A limit on the size of files stands in for a full disk. Its signal, unless ignored, kills in mid-write.
#[cfg(unix)]
#[test]
fn a_failed_write_or_a_kill_loses_nothing() {
    let text = "val x=1\n".repeat(1000);
    for (trap, status) in [("trap '' XFSZ;", Some(2)), ("", None)] {
        let files = folder(&[("a.kk", text.as_bytes())]);
        let script = format!("{trap} ulimit -c 0; ulimit -f 1; exec \"$0\" format a.kk");
        let mut shell = Command::new("sh");
        let output =
            shell.args(["-c", &script, env!("CARGO_BIN_EXE_koka-syntax")]).current_dir(&files).output().unwrap();
        assert_eq!((output.status.code(), read(&files, "a.kk")), (status, text.clone().into()));
        if status.is_some() {
            assert!(String::from_utf8_lossy(&output.stderr).contains("a.kk: cannot write the formatted text: "));
            assert_eq!(fs::read_dir(&files).unwrap().count(), 1);
        }
    }
}
