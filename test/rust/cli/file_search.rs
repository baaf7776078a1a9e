//! Which files of a folder the command line takes.

use std::fs;
use std::path::Path;
use std::process::Command;

use tempfile::TempDir;

use crate::support::command::{command, finish, folder};

fn git(folder: &Path, arguments: &[&str]) -> String {
    let output = Command::new("git").args(arguments).current_dir(folder).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    String::from_utf8(output.stdout).unwrap()
}

fn broken(names: &[&str]) -> TempDir {
    folder(&names.iter().map(|&name| (name, &b")"[..])).collect::<Vec<_>>())
}

/// Every file here is broken, so `check` names each one that it reads.
fn checked(folder: &Path) -> Vec<String> {
    checked_by(command(folder, &["check", "."]))
}

fn checked_by(check: Command) -> Vec<String> {
    let (_, output, errors) = finish(check, b"");
    assert!(errors.is_empty() || output.is_empty() && errors.contains("found no *.kk files"), "{errors}");
    output.lines().map(|line| line.split(':').next().unwrap().replace('\\', "/")).collect()
}

#[test]
#[ignore = "needs git"]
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

#[track_caller]
fn assert_as_git(folder: &Path, case: &str) {
    let listed = git(folder, &["ls-files", "-z", "--cached", "--others", "--exclude-standard", "*.kk"]);
    let mut kept: Vec<_> = listed.split_terminator('\0').map(|name| format!("./{name}")).collect();
    let mut found = checked(folder);
    kept.sort();
    found.sort();
    assert_eq!(found, kept, "in {} with {case:?}", folder.display());
}

const NAMES: &[&str] = &[
    "a.kk",
    "b.kk",
    "{a,b}.kk",
    "{.kk",
    "1.kk",
    "Big.kk",
    "é.kk",
    "a b.kk",
    "#c.kk",
    "!d.kk",
    "[a].kk",
    "-.kk",
    "].kk",
    "src/a.kk",
    "src/Big.kk",
    "src/gen/a.kk",
    "src/gen/deep/b.kk",
    "gen/b.kk",
    "gen/tracked.kk",
    "src/tracked.kk",
];

const PATTERNS: &[&str] = &[
    "{a,b}.kk",
    "{.kk",
    "*.{kk,md}",
    "{src,gen}/",
    "[[:digit:]].kk",
    "[[:upper:]]*",
    "[^a].kk",
    "[!a].kk",
    "[z-a].kk",
    "[a-].kk",
    "[]].kk",
    "[\\]].kk",
    "[a.kk",
    "[a].kk",
    "\\[a].kk",
    "?.kk",
    "??.kk",
    "src[/]a.kk",
    "src[!x]a.kk",
    "a.kk ",
    "a.kk\t",
    "a.kk\r",
    "a\\ b.kk",
    "a.kk\\",
    "\\#c.kk",
    "#c.kk",
    "\\!d.kk",
    "\u{FEFF}a.kk",
    "big.kk",
    "SRC/",
    "/a.kk",
    "gen/",
    "/gen",
    "gen/*",
    "gen/**",
    "**/gen/a.kk",
    "src/**/b.kk",
    "src/***/b.kk",
    "src**/b.kk",
    "src/**.kk",
    "src//a.kk",
    "./a.kk",
    "a.kk/",
    "*.kk",
    "*",
    "!*/",
    "!a.kk",
    "!{a,b}.kk",
    "!gen/",
    "!src/gen/a.kk",
    "!",
];

#[test]
#[ignore = "needs git"]
fn the_search_finds_what_git_lists() {
    let files = broken(NAMES);
    let top = files.path();
    git(top, &["init"]);
    git(top, &["add", "gen/tracked.kk", "src/tracked.kk"]);
    for pattern in PATTERNS {
        fs::write(top.join(".gitignore"), format!("{pattern}\n")).unwrap();
        assert_as_git(top, pattern);
    }
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..40 {
        let mut texts = Vec::new();
        for file in [".gitignore", "src/.gitignore", ".git/info/exclude"] {
            let text: String = (0..2).map(|_| format!("{}\n", random.choice(PATTERNS).unwrap())).collect();
            fs::write(top.join(file), &text).unwrap();
            texts.push(text);
        }
        git(top, &["config", "core.ignorecase", if random.bool() { "true" } else { "false" }]);
        assert_as_git(top, &format!("{texts:?}"));
        let is_ignored = Command::new("git").args(["check-ignore", "--no-index", "src"]).current_dir(top).output();
        if !is_ignored.unwrap().status.success() {
            assert_as_git(&top.join("src"), &format!("{texts:?}"));
        }
    }
}

#[test]
#[ignore = "needs git"]
fn a_repository_has_settings_of_its_own() {
    let files = broken(&["repo/a.kk", "repo/Big.kk", "repo/sub/b.kk", "repo/sub/c.kk"]);
    let (top, excludes) = (files.path().join("repo"), files.path().join("excludes"));
    git(&top, &["init"]);
    git(&top, &["config", "core.ignorecase", "false"]);
    fs::write(&excludes, "b.kk\nbig.kk\n").unwrap();
    git(&top, &["config", "core.excludesFile", excludes.to_str().unwrap()]);
    assert_eq!(checked(&top), ["./Big.kk", "./a.kk", "./sub/c.kk"]);
    git(&top, &["config", "core.ignorecase", "true"]);
    assert_eq!(checked(files.path()), ["./repo/a.kk", "./repo/sub/c.kk"]);
    assert_as_git(&top, "");
    assert_as_git(&top.join("sub"), "");

    // These are what git gives a hook.
    let mut in_hook = command(&top.join("sub"), &["check", "."]);
    in_hook.env("GIT_DIR", ".git").env("GIT_INDEX_FILE", ".git/index");
    assert_eq!(checked_by(in_hook), ["./c.kk"]);
}

#[test]
#[ignore = "needs git"]
fn hidden_files_and_other_ignore_files_count_the_same_without_git() {
    let files = broken(&[
        "repo/a.kk",
        "repo/.hidden.kk",
        "repo/.cache/a.kk",
        "repo/.shown/a.kk",
        "repo/.wanted/a.kk",
        "repo/above.kk",
        "repo/only/x.gen.kk",
        "repo/only/back.gen.kk",
        "repo/out/a.kk",
        "repo/out/x.gen.kk",
        "repo/back/a.kk",
        "repo/back/x.gen.kk",
        "repo/sub/above.kk",
        "repo/sub/a.kk",
        "repo/inner/x.gen.kk",
        "repo/inner/own.kk",
        "repo/out/inner/a.kk",
    ]);
    let top = files.path().join("repo");
    for (name, text) in [
        ("../.ignore", "above.kk"),
        (".gitignore", "*.gen.kk\nout/\nback/\n!.shown/"),
        (".ignore", "!back.gen.kk\n!back/\n!.wanted/"),
        ("sub/.ignore", "/a.kk\n!above.kk"),
        ("inner/.gitignore", "own.kk"),
    ] {
        fs::write(top.join(name), text).unwrap();
    }
    for repository in [".", "inner", "out/inner"] {
        git(&top.join(repository), &["init"]);
    }
    let everything = [
        "./.shown/a.kk",
        "./.wanted/a.kk",
        "./a.kk",
        "./back/a.kk",
        "./inner/x.gen.kk",
        "./only/back.gen.kk",
        "./sub/above.kk",
    ];
    for (start, expected) in [
        (".", &everything[..]),
        ("out", &["./a.kk", "./inner/a.kk"]),
        ("only", &["./back.gen.kk"]),
        (".cache", &["./a.kk"]),
    ] {
        assert_eq!(checked(&top.join(start)), expected, "in {start}");
        let mut without_git = command(&top.join(start), &["check", "."]);
        without_git.env("PATH", "");
        assert_eq!(checked_by(without_git), expected, "in {start}");
    }
}

#[cfg(unix)]
#[test]
#[ignore = "needs git"]
fn no_program_that_a_repository_names_is_run() {
    use std::os::unix::fs::PermissionsExt;

    let files = broken(&["repo/a.kk", "repo/sub/a.kk", "repo/sub/b.kk"]);
    let (top, program, trace) = (files.path().join("repo"), files.path().join("program"), files.path().join("trace"));
    fs::write(&program, format!("#!/bin/sh\ntouch '{}'\nexit 1\n", trace.display())).unwrap();
    fs::set_permissions(&program, fs::Permissions::from_mode(0o755)).unwrap();
    git(&top, &["init"]);
    // A partial clone fetches a `.gitignore` that it has neither checked out nor stored.
    let absent = format!("100644,{},sub/.gitignore", git(&top, &["hash-object", "a.kk"]).trim());
    git(&top, &["update-index", "--add", "--cacheinfo", &absent]);
    git(&top, &["update-index", "--skip-worktree", "sub/.gitignore"]);
    git(&top, &["config", "remote.origin.url", files.path().to_str().unwrap()]);
    git(&top, &["config", "remote.origin.promisor", "true"]);
    for setting in ["remote.origin.uploadpack", "core.fsmonitor"] {
        git(&top, &["config", setting, program.to_str().unwrap()]);
        assert_eq!((checked(&top).len(), checked(&top.join("sub")).len()), (3, 2));
        assert!(!trace.exists(), "{setting}");
        // Git on its own does run it.
        let mut plain = Command::new("git");
        plain.args(["ls-files", "--others", "--exclude-standard"]).env_remove("GIT_NO_LAZY_FETCH");
        plain.current_dir(&top).output().unwrap();
        fs::remove_file(&trace).expect(setting);
        git(&top, &["config", "--unset", setting]);
    }
}

#[cfg(unix)]
#[test]
#[ignore = "needs git"]
fn an_ignore_file_that_is_a_pipe_is_passed_over() {
    for (pipe, is_repository) in
        [(".gitignore", false), ("a/.ignore", false), (".gitignore", true), ("a/.gitignore", true)]
    {
        let files = broken(&["a/b.kk"]);
        if is_repository {
            git(files.path(), &["init", "--quiet"]);
        }
        assert!(Command::new("mkfifo").arg(files.path().join(pipe)).status().unwrap().success());
        assert_eq!(checked(files.path()), ["./a/b.kk"], "{pipe}");
    }
}
