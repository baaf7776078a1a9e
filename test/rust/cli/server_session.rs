//! A whole session of the language server. test/server has the details of the protocol.

use serde_json::json;

use crate::support::client::Client;
use crate::support::command::folder;

#[test]
fn a_mistake_is_shown_and_fixed_and_a_name_is_followed_and_renamed() {
    let files = folder(&[("util.kk", b"pub fun twice(n) n + n\n")]);
    let mut client = Client::start(files.path(), json!({}));
    client.open("main.kk", "import util\nfun main()\n  println(twicce(1))\n");
    let range = client.wait_for_codes("main.kk", &["unknown-name"])[0]["range"].clone();

    let (main, util) = (client.uri("main.kk"), client.uri("util.kk"));
    let params = json!({"textDocument": {"uri": main}, "range": range, "context": {"diagnostics": []}});
    let fix = client.ask("textDocument/codeAction", params).unwrap()[0]["edit"]["changes"][&main][0].clone();
    assert_eq!(fix["newText"], "twice");
    let change = json!({"range": fix["range"], "text": fix["newText"]});
    client.unread.clear();
    client.notify(
        "textDocument/didChange",
        json!({"textDocument": {"uri": main, "version": 1}, "contentChanges": [change]}),
    );
    client.wait_for_codes("main.kk", &[]);

    let definitions = client.ask_at("definition", "main.kk", (2, 11), json!({})).unwrap();
    assert!(definitions[0]["uri"].as_str().unwrap().ends_with("util.kk"));
    let renamed = client.ask_at("rename", "main.kk", (2, 11), json!({"newName": "double"})).unwrap();
    assert_eq!([&main, &util].map(|file| &renamed["changes"][file][0]["newText"]), ["double"; 2]);
    assert_eq!(client.stop(), Some(0));
}
