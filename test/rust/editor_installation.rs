//! editors/install. test/neovim runs what it installs for Neovim.

use std::fs::{self, Permissions};
use std::os::unix::fs::PermissionsExt;
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::support::root;

fn installer(config: &Path) -> Command {
    let mut command = Command::new(root().join("editors/install"));
    command.env("HOME", config.join("home")).env("XDG_CONFIG_HOME", config);
    command
}

fn install(config: &Path, arguments: &[&str]) -> Output {
    installer(config).args(arguments).output().unwrap()
}

/// Saves the seconds that the parser takes to compile.
fn install_without_parser(config: &Path) -> Output {
    installer(config).arg("helix").env("CC", "true").output().unwrap()
}

#[test]
fn a_second_install_replaces_the_first_but_not_the_users_work() {
    let config = TempDir::new().unwrap();
    let helix = config.path().join("helix");
    let (languages, highlights) = (helix.join("languages.toml"), helix.join("runtime/queries/koka/highlights.scm"));
    let read = |path: &Path| fs::read_to_string(path).unwrap();

    assert!(install(config.path(), &["helix"]).status.success());
    assert!(helix.join("runtime/grammars/koka.so").exists() && !config.path().join("home").exists());
    assert!(read(&languages).contains(&format!("path = \"{}\"", root().display())));
    let ours = read(&highlights);

    fs::write(&languages, "# mine").unwrap();
    let again = install(config.path(), &["helix"]);
    assert!(again.status.success() && String::from_utf8_lossy(&again.stdout).contains("[[language]]"));

    fs::write(&highlights, "; mine").unwrap();
    let refused = install(config.path(), &["helix"]);
    assert!(!refused.status.success() && String::from_utf8_lossy(&refused.stderr).contains("highlights.scm"));
    assert_eq!(read(&highlights), "; mine");

    assert!(install(config.path(), &["helix", "--force"]).status.success());
    assert_eq!((read(&highlights), read(&highlights.with_extension("scm.bak"))), (ours, "; mine".into()));
    assert_eq!(read(&languages), "# mine");
}

const FIRST_RELEASED_ENTRY: &str = r#"[[language]]
name = "koka"
scope = "source.koka"
injection-regex = "koka|kk"
file-types = ["kk"]
comment-token = "//"
block-comment-tokens = { start = "/*", end = "*/" }
indent = { tab-width = 2, unit = "  " }

# `'` is left out, because it ends names such as `x'`.
[language.auto-pairs]
'(' = ')'
'[' = ']'
'{' = '}'
'"' = '"'

# Without this, `hx --grammar build` would put Helix's own Koka grammar back.
[[grammar]]
name = "koka"
source = { path = "/an/old/checkout" }
"#;

#[test]
fn an_entry_that_an_earlier_install_wrote_is_updated_unless_the_user_changed_it() {
    let config = TempDir::new().unwrap();
    let languages = config.path().join("helix/languages.toml");
    fs::create_dir(languages.parent().unwrap()).unwrap();

    let changed = FIRST_RELEASED_ENTRY.replace("tab-width = 2", "tab-width = 4");
    fs::write(&languages, &changed).unwrap();
    assert!(String::from_utf8_lossy(&install_without_parser(config.path()).stdout).contains("koka-literate"));
    assert_eq!(fs::read_to_string(&languages).unwrap(), changed);

    fs::write(&languages, FIRST_RELEASED_ENTRY).unwrap();
    assert!(install_without_parser(config.path()).status.success());
    let updated = fs::read_to_string(&languages).unwrap();
    assert!(updated.contains("koka-literate") && updated.contains(root().to_str().unwrap()));
}

#[test]
fn a_file_that_is_no_longer_installed_is_removed_unless_the_user_changed_it() {
    let config = TempDir::new().unwrap();
    let runtime = config.path().join("helix/runtime");
    fs::create_dir_all(&runtime).unwrap();
    fs::write(runtime.join("stale"), "").unwrap();
    fs::write(runtime.join("changed"), "mine").unwrap();
    // What `cksum` gives for an empty file.
    fs::write(runtime.join("tree-sitter-koka.installed"), "4294967295 0 stale\n4294967295 0 changed\n").unwrap();

    assert!(install_without_parser(config.path()).status.success());
    assert_eq!((runtime.join("stale").exists(), runtime.join("changed").exists()), (false, true));
}

fn program(folder: &Path, name: &str, script: &str) {
    fs::write(folder.join(name), format!("#!/bin/sh\n{script}\n")).unwrap();
    fs::set_permissions(folder.join(name), Permissions::from_mode(0o755)).unwrap();
}

/// With the folder's own programs first on the PATH, and a compiler that makes an empty parser. Gives all that it prints.
fn install_with_programs(folder: &Path, arguments: &str) -> String {
    program(folder, "cc", r#"for last; do :; done; : >"$last""#);
    let mut command = installer(folder);
    command.args(arguments.split(' ')).env("PATH", format!("{}:/usr/bin:/bin", folder.display())).env_remove("CC");
    command.env("APPDATA", folder.join("Roaming")).env("LOCALAPPDATA", folder.join("Local"));
    let output = command.env_remove("XDG_DATA_HOME").env_remove("NVIM_APPNAME").output().unwrap();
    String::from_utf8([output.stdout, output.stderr].concat()).unwrap()
}

fn write(path: &Path, text: &str) {
    fs::create_dir_all(path.parent().unwrap()).unwrap();
    fs::write(path, text).unwrap();
}

#[test]
fn helix_takes_definitions_from_kokas_server_if_that_is_installed() {
    let folder = TempDir::new().unwrap();
    let exceptions = || {
        install_with_programs(folder.path(), "helix");
        let languages = fs::read_to_string(folder.path().join("helix/languages.toml")).unwrap();
        languages.matches(r#"{ name = "koka-syntax", except-features = ["goto-definition"] }"#).count()
    };
    assert_eq!(exceptions(), 0);
    program(folder.path(), "koka", "exit 1");
    assert_eq!(exceptions(), 1, "a literate file has only our server");
    fs::remove_file(folder.path().join("koka")).unwrap();
    assert_eq!(exceptions(), 0);
}

#[test]
fn it_warns_of_another_parsers_files_in_neovims_folders() {
    let folder = TempDir::new().unwrap();
    let (config, data) = (folder.path().join("nvim"), folder.path().join("home/.local/share/nvim"));
    write(&config.join("after/queries/koka/folds.scm"), "; extends (mine)\n((block) @fold (#eq? @fold \"(x\"))\n");
    assert!(!install_with_programs(folder.path(), "neovim").contains("warning"));

    let strangers = [config.join("queries/koka/highlights.scm"), data.join("lazy/a plugin/parser/koka.so")];
    strangers.iter().for_each(|path| write(path, "(varid) @variable\n"));
    let printed = install_with_programs(folder.path(), "neovim");
    let named: Vec<_> =
        printed.split_once("warning").unwrap().1.lines().skip(1).map(|it| Path::new(it.trim())).collect();
    assert_eq!(named, [&strangers[1], &strangers[0]]);
}

#[test]
fn a_linked_folder_of_queries_is_set_aside_as_a_whole() {
    let folder = TempDir::new().unwrap();
    let (plugin, queries) = (folder.path().join("plugin"), folder.path().join("home/.local/share/nvim/site/queries"));
    write(&plugin.join("highlights.scm"), "; theirs");
    write(&plugin.join("locals.scm"), "; theirs");
    fs::create_dir_all(&queries).unwrap();
    std::os::unix::fs::symlink(&plugin, queries.join("koka")).unwrap();

    assert!(install_with_programs(folder.path(), "neovim").contains("nothing was installed"));
    assert!(install_with_programs(folder.path(), "neovim --force").contains("Installed"));
    assert_eq!(fs::read_link(queries.join("koka.bak")).unwrap(), plugin);
    assert_eq!(fs::read_dir(&plugin).unwrap().count(), 2);
    assert_eq!(fs::read_to_string(plugin.join("highlights.scm")).unwrap(), "; theirs");
}

#[test]
fn it_hands_over_to_the_script_for_vs_code() {
    let editors = TempDir::new().unwrap();
    fs::create_dir(editors.path().join("vscode")).unwrap();
    program(&editors.path().join("vscode"), "install", r#"printf '[%s]' "$@"; exit 7"#);
    fs::copy(root().join("editors/install"), editors.path().join("install")).unwrap();
    let output =
        Command::new("sh").arg(editors.path().join("install")).args(["vscode", "--help", "a b"]).output().unwrap();
    assert_eq!((output.status.code(), &output.stdout[..]), (Some(7), &b"[--help][a b]"[..]));
}

#[test]
fn it_says_how_to_get_a_missing_server() {
    let folder = TempDir::new().unwrap();
    assert!(install_with_programs(folder.path(), "helix").contains("is not on the PATH"));
    program(folder.path(), "koka-syntax", "exit 2");
    assert!(install_with_programs(folder.path(), "neovim").contains("is too old"));
    program(folder.path(), "koka-syntax", "exit 0");
    assert!(!install_with_programs(folder.path(), "helix").contains("cargo install"));
}

#[test]
fn under_git_bash_it_writes_where_native_editors_look() {
    let folder = TempDir::new().unwrap();
    program(folder.path(), "uname", "echo MINGW64_NT-10.0");
    program(folder.path(), "cygpath", r#"if [ "$1" = -m ]; then echo "C:$2"; else echo "$2"; fi"#);
    for (editor, parser) in
        [("helix", "Roaming/helix/runtime/grammars/koka.dll"), ("neovim", "Local/nvim-data/site/parser/koka.so")]
    {
        install_with_programs(folder.path(), editor);
        assert!(folder.path().join(parser).exists(), "{parser}");
    }
    assert!(fs::read_to_string(folder.path().join("Roaming/helix/languages.toml")).unwrap().contains(r#"path = "C:/"#));
}
