//! The command line on a pseudo-terminal.

use std::io::Read;
use std::path::Path;

use rustix_openpty::openpty;

use crate::support::command::{command, folder};

/// What the terminal receives, with `\n` for its line ends.
pub fn on_terminal(folder: &Path, arguments: &[&str]) -> String {
    let pty = openpty(None, None).unwrap();
    let mut child = command(folder, arguments).env("TERM", "xterm").stdout(pty.user).spawn().unwrap();
    let mut screen = Vec::new();
    // Linux reports the end of the output as an error.
    _ = std::fs::File::from(pty.controller).read_to_end(&mut screen);
    child.wait().unwrap();
    String::from_utf8(screen).unwrap().replace("\r\n", "\n")
}

#[test]
fn a_finding_is_followed_by_its_line_with_the_place_marked() {
    let folder = folder(&[("a.kk", "fun f()\n  g(\"é\", n-1)\n".as_bytes())]);
    let screen = on_terminal(folder.path(), &["check", "--color=never", "a.kk"]);
    assert!(screen.starts_with("a.kk:2:10: error: "), "{screen}");
    assert!(screen.contains("2 |   g(\"é\", n-1)\n  |          ^^^"), "{screen}");
}

#[test]
fn an_excerpt_is_short_and_harmless() {
    let text = format!("val x = [{}\"\x1B[2J\"]", "1, ".repeat(5000));
    let screen = on_terminal(folder(&[("a.kk", text.as_bytes())]).path(), &["check", "--color=never", "a.kk"]);
    assert!(screen.contains("␛[2J") && !screen.contains('\x1B') && screen.len() < 1000, "{screen}");
}

#[test]
fn colour_is_on_and_html_is_made_harmless() {
    let folder = folder(&[("a.kk", b"1 // \x07")]);
    assert!(on_terminal(folder.path(), &["highlight", "a.kk"]).starts_with("\x1B[36m1\x1B[0m"));
    assert!(on_terminal(folder.path(), &["highlight", "--html", "a.kk"]).contains("// ␇"));
}

#[test]
fn the_related_place_is_marked_too() {
    let shown =
        |text: &str| on_terminal(folder(&[("a.kk", text.as_bytes())]).path(), &["check", "--color=never", "a.kk"]);
    let screen = shown("fun f()\n  g(\"é\", [1)\n");
    assert!(
        screen.contains("2 |   g(\"é\", [1)\n  |          - ^\n  |          |\n  |          opened here"),
        "{screen}"
    );
    let screen = shown("fun f()\n  println(show(x)\n");
    assert!(screen.matches("println").count() == 1 && screen.contains("-       ^"), "{screen}");
    let screen = shown("val xs = [\n  1,\n  2,\n  3,\nval y = 2\n");
    assert!(screen.contains("1 | val xs = [\n  |          - opened here\n"), "{screen}");
    assert!(screen.contains("5 | val y = 2\n") && !screen.contains("  2,"), "{screen}");
}

#[test]
fn a_terminal_is_told_the_code_and_what_can_be_fixed() {
    let screen = on_terminal(folder(&[("a.kk", b"public val x = f(1,)")]).path(), &["check", "--color=never", "a.kk"]);
    assert!(screen.contains("write `pub` [deprecated-keyword]\n"), "{screen}");
    assert!(screen.ends_with("2 findings can be fixed with `check --fix`\n"), "{screen}");
}
