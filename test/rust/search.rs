//! Which files of a folder the command line takes.

use std::path::Path;
use std::process::Command;

use crate::cli::{command, finish, folder};

fn git(folder: &Path, arguments: &[&str]) {
    assert!(Command::new("git").args(arguments).current_dir(folder).output().unwrap().status.success());
}

/// Every file here is broken, so `check` names each one that it reads.
fn checked(folder: &Path) -> Vec<String> {
    let (_, output, errors) = finish(command(folder, &["check", "."]), b"");
    assert_eq!(errors, "");
    output.lines().map(|line| line.split(':').next().unwrap().replace('\\', "/")).collect()
}

#[test]
fn a_repository_ignores_what_git_ignores() {
    let files = folder(&[
        (".gitignore", b"lib/\n[z-a]\n{"),
        ("lib/outer.kk", b")"),
        ("repo/.gitignore", b"out/"),
        ("repo/.ignore", b"vendored.kk"),
        ("repo/lib/b.kk", b")"),
        ("repo/out/built.kk", b")"),
        ("repo/out/tracked.kk", b")"),
        ("repo/out/vendored.kk", b")"),
    ]);
    let repository = files.path().join("repo");
    git(&repository, &["init"]);
    git(&repository, &["add", "--force", "out/tracked.kk", "out/vendored.kk"]);
    assert_eq!(checked(&repository), ["./lib/b.kk", "./out/tracked.kk"]);
    assert_eq!(checked(&repository.join("lib")), ["./b.kk"]);
    assert_eq!(checked(files.path()), ["./repo/lib/b.kk", "./repo/out/tracked.kk"]);
}
