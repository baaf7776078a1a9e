//! The server follows the files on the disk.

use std::fs;

use serde_json::json;

use crate::support::client::Client;
use crate::support::command::folder;

#[test]
fn a_deleted_file_is_no_module_but_one_that_was_never_saved_is() {
    let files = folder(&[("saved.kk", b"fun one() 1")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("saved.kk", "import fresh\nfun one() two()");
    client.open("fresh.kk", "fun two() 2");
    client.open("main.kk", "import fresh\nimport saved\nval x = one() + two() + three");
    client.wait_for_codes("main.kk", &["unknown-name"]);

    fs::remove_file(files.path().join("saved.kk")).unwrap();
    client.wait_for_codes("main.kk", &["unknown-module"]);
    let renamed = client.ask_at("rename", "fresh.kk", (0, 4), json!({"newName": "zwei"}));
    assert!(!format!("{renamed:?}").contains("saved.kk"), "{renamed:?}");
    assert_eq!(client.ask_at("definition", "saved.kk", (1, 11), json!({})).unwrap().as_array().unwrap().len(), 1);
}

#[test]
fn advice_follows_a_module_that_appears_moves_and_goes() {
    let files = folder(&[("b/other.kk", b"")]);
    let mut client = Client::start(files.path(), json!({}));
    let wait_for_advice = |client: &mut Client, advice: &str| {
        client.wait_for("textDocument/publishDiagnostics", |it| it["diagnostics"].to_string().contains(advice));
    };
    client.open("main.kk", "val x = summary");
    wait_for_advice(&mut client, "declare it");
    fs::write(files.path().join("report.kk"), "val summary = 1").unwrap();
    wait_for_advice(&mut client, "`import report`");
    fs::rename(files.path().join("report.kk"), files.path().join("b/report.kk")).unwrap();
    wait_for_advice(&mut client, "`import b/report`");
    fs::remove_file(files.path().join("b/report.kk")).unwrap();
    wait_for_advice(&mut client, "declare it");
}

#[test]
fn a_module_that_has_just_been_written_is_found_at_once() {
    let files = folder(&[("src/other.kk", b"")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("main.kk", "import util\nval x = one");
    client.wait_for_codes("main.kk", &["unknown-module"]);
    fs::write(files.path().join("src/util.kk"), "val one = 1").unwrap();
    assert_eq!(client.ask_at("definition", "main.kk", (1, 9), json!({})).unwrap().as_array().unwrap().len(), 1);
    client.wait_for_codes("main.kk", &[]);
}

#[test]
fn a_long_circle_is_found_in_a_pause() {
    let files = folder(&[]);
    for index in 1..300 {
        fs::write(files.path().join(format!("m{index}.kk")), format!("import m{}", (index + 1) % 300)).unwrap();
    }
    let mut client = Client::start(files.path(), json!({}));
    client.open("m0.kk", "import m1\nval x = no");
    client.wait_for_codes("m0.kk", &["unknown-name"]);
    client.wait_for_codes("m0.kk", &["circular-import", "unknown-name"]);
}

#[test]
fn a_file_whose_names_are_not_checked_says_why() {
    let files = folder(&[("util.kk", b"// caf\xE9")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("main.kk", "\nimport util\nval x = no");
    assert_eq!(client.wait_for_codes("main.kk", &["names-unchecked"])[0]["range"]["start"]["line"], 1);
}

#[test]
fn a_wrong_library_is_told_each_time_that_it_is_set() {
    let files = folder(&[("std/core.kk", b"")]);
    let mut client = Client::start(files.path(), json!({}));
    for _ in 0..2 {
        for library in ["nowhere", "."] {
            client.notify("workspace/didChangeConfiguration", json!({"settings": {"library": library}}));
        }
        client.wait_for("window/showMessage", |it| it["message"].as_str().unwrap().contains("nowhere"));
    }
}
