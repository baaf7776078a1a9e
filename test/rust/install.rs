//! editors/install. test/neovim runs what it installs for Neovim.

use std::fs;
use std::path::Path;
use std::process::{Command, Output};

use tempfile::TempDir;

use crate::support::root;

fn install(config: &Path, arguments: &[&str]) -> Output {
    let mut command = Command::new(root().join("editors/install"));
    command.args(arguments).env("HOME", config.join("home")).env("XDG_CONFIG_HOME", config).output().unwrap()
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
