//! Moves, renames of modules and the tidying of imports, through the server.

use serde_json::{Value, json};

use crate::support::client::Client;
use crate::support::command::folder;

const FILES: &[(&str, &[u8])] =
    &[("util.kk", b"module util\npub val one = 1"), ("main.kk", b"import util\nval x = one")];

#[test]
fn a_move_gets_its_edits_or_a_message() {
    let files = folder(FILES);
    let mut client = Client::start(files.path(), json!({}));
    let mut move_to = |new| {
        let params = json!({"files": [{"oldUri": client.uri("util.kk"), "newUri": client.uri(new)}]});
        client.ask("workspace/willRenameFiles", params).unwrap()
    };
    let (edit, refused) = (move_to("new/tools.kk"), move_to("Tools.kk"));
    assert_eq!(["util.kk", "main.kk"].map(|it| &edit["changes"][client.uri(it)][0]["newText"]), ["new/tools"; 2]);
    assert_eq!(refused, Value::Null);
    client.wait_for("window/showMessage", |it| it["message"].as_str().unwrap().contains("`Tools` cannot be"));
}

#[test]
fn a_module_is_renamed_only_in_an_editor_that_can_move_its_file() {
    let files = folder(FILES);
    let rename = |client: &mut Client| client.ask_at("rename", "main.kk", (0, 8), json!({"newName": "tools"}));
    assert!(rename(&mut Client::start(files.path(), json!({}))).unwrap_err().contains("move or rename the file"));
    let able = json!({"workspace": {"workspaceEdit": {"documentChanges": true, "resourceOperations": ["rename"]}}});
    let mut client = Client::with_capabilities(files.path(), json!({}), able);
    let moved = json!({"kind": "rename", "oldUri": client.uri("util.kk"), "newUri": client.uri("tools.kk")});
    assert_eq!(rename(&mut client).unwrap()["documentChanges"][2], moved);
}

#[test]
fn an_importer_that_is_ignored_is_edited_if_it_is_open() {
    let files = folder(&[FILES[0], (".ignore", b"scratch.kk"), ("scratch.kk", FILES[1].1)]);
    let mut client = Client::start(files.path(), json!({}));
    let count = |client: &mut Client| {
        let edit = client.ask_at("rename", "util.kk", (1, 8), json!({"newName": "unit-value"})).unwrap();
        edit["changes"].as_object().unwrap().len()
    };
    assert_eq!(count(&mut client), 1);
    client.open("scratch.kk", "import util\nval x = one");
    assert_eq!(count(&mut client), 2);
}

#[test]
fn imports_are_organized_in_one_step() {
    let files = folder(&[FILES[0], ("a.kk", b""), ("b.kk", b"")]);
    let mut client = Client::start(files.path(), json!({}));
    let text =
        "import std/os/path // Paths.\n\nimport a\nimport b\n\n// Ours.\nimport util\nimport util\n\nval x = one\n";
    client.open("main.kk", text);
    let start = json!({"line": 0, "character": 0});
    let params = json!({"range": {"start": start, "end": start}, "context": {"diagnostics": [], "only": ["source.organizeImports"]}});
    let actions = client.ask_at("codeAction", "main.kk", (0, 0), params).unwrap();
    let offset = |at: &Value| {
        let before: usize = text.split_inclusive('\n').take(at["line"].as_u64().unwrap() as usize).map(str::len).sum();
        before + at["character"].as_u64().unwrap() as usize
    };
    let mut result = text.to_owned();
    for edit in actions[0]["edit"]["changes"][client.uri("main.kk")].as_array().unwrap().iter().rev() {
        result.replace_range(
            offset(&edit["range"]["start"])..offset(&edit["range"]["end"]),
            edit["newText"].as_str().unwrap(),
        );
    }
    assert_eq!(result, "// Paths.\n\n// Ours.\nimport util\n\nval x = one\n");
}
