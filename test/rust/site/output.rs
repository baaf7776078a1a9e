//! What the command does to the folder, and what it says.

use std::fs;

use super::{assert_no_broken_link, document, read_site, site_of};
use crate::support::command::{command, finish, folder};
use crate::support::examples;

#[test]
fn the_same_files_give_the_same_bytes() {
    let texts = examples();
    let with = |change: fn(&str) -> String| {
        let sources: Vec<_> =
            texts.iter().zip(["a.kk", "b.kk", "c/d.kk"]).map(|(text, name)| (name, change(text))).collect();
        site_of(&sources.iter().map(|(name, text)| (*name, text.as_str())).collect::<Vec<_>>())
    };
    let first = with(str::to_owned);
    assert!(first == with(str::to_owned) && first == with(|text| format!("\u{FEFF}{}", text.replace('\n', "\r\n"))));
}

#[test]
fn it_removes_its_old_pages_and_nothing_else() {
    let project =
        folder(&[("a.kk", b""), ("old/b.kk", b""), ("site/CNAME", b"mine"), ("site/modules/mine.html", b"mine")]);
    assert_eq!(document(project.path(), &[]), (0, "2 modules documented in site/index.html\n".into()));
    fs::remove_file(project.path().join("old/b.kk")).unwrap();
    // A list that has been tampered with reaches nothing else.
    let list = project.path().join("site/.koka-syntax-doc");
    fs::write(&list, fs::read_to_string(&list).unwrap() + "CNAME\n../a.kk\nmodules/../../x.html\n").unwrap();
    fs::write(project.path().join("x.html"), "").unwrap();
    assert_eq!(document(project.path(), &[]).0, 0);
    let names = read_site(project.path()).into_keys().collect::<Vec<_>>().join(" ");
    let expected =
        ".koka-syntax-doc CNAME index.html modules/a.html modules/mine.html search-index.js search.js site.css";
    assert_eq!(names, format!("{expected} source/a.html"));
    assert_eq!(["site/modules/old", "a.kk", "x.html"].map(|it| project.path().join(it).exists()), [false, true, true]);
}

#[test]
fn it_writes_nothing_if_a_file_of_another_is_in_the_way() {
    for name in ["site/index.html", "site/source/a.html", "site/modules"] {
        let project = folder(&[("a.kk", b""), (name, b"mine")]);
        let (status, complaint) = document(project.path(), &[]);
        assert!(status == 2 && complaint.contains("is in the way"), "{complaint}");
        assert_eq!(read_site(project.path()).into_values().collect::<Vec<_>>(), ["mine"]);
    }
}

#[test]
fn no_name_places_a_file_outside_or_on_another() {
    let site = site_of(&[
        ("index.kk", "module ../../../out"),
        ("a.kk", "module same"),
        ("a.kk.md", "```\nmodule same\n```\n"),
        ("a.html/b c#%'é.kk", "pub val x = 1"),
    ]);
    let pages: Vec<_> = site.keys().filter_map(|it| it.strip_prefix("modules/")).collect();
    assert_eq!(pages, ["a.html", "a.kk.md~.html", "a~2ehtml/b~20c~23~25~27é.html", "index.html"]);
}

#[cfg(unix)]
#[test]
fn it_follows_no_link_out_of_the_folder() {
    let project = folder(&[("a.kk", b""), ("outside/a.html", b"mine")]);
    assert_eq!(document(project.path(), &[]).0, 0);
    fs::remove_dir_all(project.path().join("site/modules")).unwrap();
    std::os::unix::fs::symlink("../outside", project.path().join("site/modules")).unwrap();
    assert_eq!(document(project.path(), &[]).0, 2);
    assert_eq!(fs::read(project.path().join("outside/a.html")).unwrap(), b"mine");
}

#[test]
fn a_syntax_error_is_a_warning_and_an_unreadable_file_a_failure() {
    let project = folder(&[("a.kk", b"import latin\nfun f("), ("latin.kk", b"val x = \"\xE9\"")]);
    let (status, complaints) = document(project.path(), &["a.kk"]);
    assert!(status == 0 && complaints.contains("a.kk: warning: it is documented as far as it parses"), "{complaints}");
    let (status, complaints) = document(project.path(), &[]);
    assert!(status == 2 && complaints.contains("latin.kk: the byte 0xE9 is not valid UTF-8"), "{complaints}");
    assert!(complaints.contains("1 module documented"), "{complaints}");
    assert_no_broken_link(&read_site(project.path()));
}

#[test]
fn a_wrong_argument_leaves_the_old_site() {
    let project =
        folder(&[("a.kk", b""), ("empty/readme", b""), ("b/koka-syntax.toml", b"exclud = []"), ("b/b.kk", b"")]);
    document(project.path(), &["a.kk"]);
    let before = read_site(project.path());
    for (argument, cause) in [
        ("typo", "no such file"),
        ("empty", "no module to document"),
        ("-", "standard input"),
        ("b", "no setting `exclud`"),
    ] {
        let (status, complaint) = document(project.path(), &[argument]);
        assert!(status == 2 && complaint.contains(cause), "{complaint}");
    }
    assert!(before.len() > 5 && read_site(project.path()) == before);
}

#[test]
fn it_needs_no_compiler() {
    let project = folder(&[("app/a.kk", b"pub fun f(x : int) x")]);
    let mut doc = command(project.path(), &["doc", "app", "-o", "site"]);
    doc.env("PATH", "").env("HOME", project.path()).env_remove("XDG_BIN_DIR");
    let (status, _, complaints) = finish(doc, b"");
    assert!(status == 0 && complaints.contains("Its names are not linked"), "{complaints}");
    assert!(read_site(project.path())["modules/a.html"].contains("<title>a · app</title>"));
}

#[cfg(unix)]
#[test]
fn a_terminal_is_shown_the_progress() {
    use std::io::Read;
    let (project, pty) = (folder(&[("a.kk", b""), ("b.kk", b"")]), rustix_openpty::openpty(None, None).unwrap());
    let mut child = command(project.path(), &["doc", "-o", "site"]).stderr(pty.user).spawn().unwrap();
    let mut screen = Vec::new();
    // Linux reports the end of the output as an error.
    _ = fs::File::from(pty.controller).read_to_end(&mut screen);
    child.wait().unwrap();
    let screen = String::from_utf8(screen).unwrap();
    assert!(screen.contains("Documenting: 1 of 2\r") && screen.contains("  \r2 modules documented"), "{screen:?}");
}
